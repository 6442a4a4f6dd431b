"""Refusals and warnings whose numbers may differ from variant to variant."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...calcs import InputError, RekennotaError, Text
from ...calcs.sheet.text import is_number, value_text, verbatim
from ...units.display import System
from ...units.numbers import Language
from ...units.unit import to_si, unit_of, with_unit


class Remark(NamedTuple):
    """An array in `text` has one value for each of the variants in `indices`."""

    indices: np.ndarray
    text: Text

    def only(self, chosen: np.ndarray | slice) -> "Remark":
        return Remark(self.indices[chosen], _picked(self.text, chosen))

    def of(self, position: int) -> Text:
        return _picked(self.text, position)

    def wordings(self, language: Language, units: System | None) -> tuple[list[str], np.ndarray]:
        """The distinct texts, and which of them each variant has."""
        arrays = [np.asarray(to_si(value)) for value in _numbers(self.text) if np.ndim(to_si(value))]
        if not arrays:
            return [self.text.plain(language, units)], np.zeros(len(self.indices), int)
        which = np.zeros(len(self.indices), int)
        for array in arrays:
            which = np.unique(which * len(array) + np.unique(array, return_inverse=True)[1], return_inverse=True)[1]
        firsts = np.unique(which, return_index=True)[1]
        return [self.of(first).plain(language, units) for first in firsts], which


def reason_of(error: RekennotaError) -> Text:
    """Why a case is refused, on one line and without its file."""
    if not isinstance(error, InputError):
        return verbatim(" ".join(str(error).split()))
    parts = {
        f"p{number}": Text("{key}: {message}", key=problem.key, message=problem.message)
        if problem.key
        else problem.message
        for number, problem in enumerate(error.problems)
    }
    return Text("; ".join(f"{{{name}}}" for name in parts), **parts)


def in_a_row(phrases: Iterable[str]) -> str:
    return "; ".join(phrase.removesuffix(".") for phrase in phrases)


def without_numbers(text: Text) -> Text:
    return _mapped(text, lambda _: "…")


def spanning(texts: Sequence[Text]) -> Text:
    """One text for several that differ only in their numbers; such a number becomes its range."""
    values = dict(texts[0].values)
    for name, first in texts[0].values.items():
        alike = [text.values[name] for text in texts if name in text.values]
        if isinstance(first, Text):
            values[name] = spanning([value for value in alike if isinstance(value, Text)])
        elif is_number(first):
            sizes = np.concatenate([np.ravel(to_si(value)) for value in alike if is_number(value)])
            low, high = (with_unit(size / unit_of(first).scale, unit_of(first)) for size in (sizes.min(), sizes.max()))
            is_one = value_text(low, "en", None) == value_text(high, "en", None)
            values[name] = low if is_one else Text("{low} … {high}", low=low, high=high)
    return Text(f"{texts[0].en} || {texts[0].nl}", **values)


def _picked(text: Text, chosen: Any) -> Text:
    def pick(value: Any) -> Any:
        magnitude = getattr(value, "magnitude", value)
        if not np.ndim(magnitude):
            return value
        part = np.asarray(magnitude)[chosen]
        return part if magnitude is value else with_unit(part, unit_of(value))

    return _mapped(text, pick)


def _mapped(text: Text, change: Callable[[Any], Any]) -> Text:
    values = {
        name: _mapped(value, change) if isinstance(value, Text) else change(value) if is_number(value) else value
        for name, value in text.values.items()
    }
    return Text(f"{text.en} || {text.nl}", **values)


def _numbers(text: Text) -> Iterator[Any]:
    return filter(is_number, text.parts("en"))
