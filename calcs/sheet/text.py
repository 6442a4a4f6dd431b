"""Wording in two languages, with symbols and values in it."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
import pint

from ...units.display import System, show
from ...units.foreign import is_foreign
from ...units.numbers import Language, digits_in_full
from .symbols import printed_symbol

_NUMBERS = (pint.Quantity, float, int, np.integer, np.floating)
_MARKUP = re.compile(r"`([^`\s]+)`|\{([\w.]+)\}")


class SymbolName(NamedTuple):
    name: str


class Symbolised:
    """Among the values of a text, one of these reads as the symbol that it is printed under in the end."""

    __slots__ = ()
    symbol: str


class Text:
    """`Text("Cover `H` is {cover} || De dekking `H` is {cover}", cover=H)`.

    English comes before `||` and Dutch after it; wording without it serves both. A name in backticks
    is set as a symbol. A value may be a number, a quantity, another Text, or a string, which stays
    exactly as it is: that is the way to pass on what a user typed.
    """

    __slots__ = ("en", "nl", "translated", "values")

    def __init__(self, wording: str, /, **values: Any) -> None:
        english, separator, dutch = wording.partition("||")
        self.en = english.strip()
        self.nl = dutch.strip() if separator else self.en
        self.translated = bool(separator)
        self.values = values

    def parts(self, language: Language) -> Iterable[Any]:
        """Strings, symbol names and numeric values, in reading order."""
        pieces, rest = _pieces(self.nl if language == "nl" else self.en, tuple(self.values))
        parts: list[Any] = []
        for words, mark in pieces:
            part = self.values[mark] if type(mark) is str else mark
            if type(part) is str or isinstance(part, SymbolName):
                parts += words, part
            elif isinstance(part, Text):
                parts += words, *part.parts(language)
            elif isinstance(part, Symbolised):
                parts += words, SymbolName(part.symbol)
            else:
                parts += words, part if is_number(part) else str(part)
        parts.append(rest)
        return parts

    def plain(self, language: Language = "en", units: System | None = None) -> str:
        if not self.values and "`" not in (wording := self.nl if language == "nl" else self.en):
            return wording
        return "".join([_plain(part, language, units) for part in self.parts(language)])

    def __str__(self) -> str:
        return self.plain()

    def __repr__(self) -> str:
        return f"Text({self.plain()!r})"


@lru_cache(maxsize=8192)
def _pieces(wording: str, names: tuple[str, ...]) -> tuple[list[tuple[str, str | SymbolName]], str]:
    """Each symbol or name of a value with the words before it, and the words after the last."""
    pieces, position = [], 0
    for match in _MARKUP.finditer(wording):
        if match[1] or match[2] in names:
            pieces.append((wording[position : match.start()], match[2] or SymbolName(match[1])))
            position = match.end()
    return pieces, wording[position:]


def _plain(part: Any, language: Language, units: System | None) -> str:
    if isinstance(part, str):
        return part
    return printed_symbol(part.name) if isinstance(part, SymbolName) else value_text(part, language, units)


def value_text(value: Any, language: Language, units: System | None) -> str:
    magnitude = getattr(value, "magnitude", value)
    if np.ndim(magnitude):
        return "…"  # differs from variant to variant
    if not np.isfinite(magnitude):
        return str(magnitude)
    return show(value, units, language, digits_in_full(float(magnitude), 6))


def is_number(value: Any) -> bool:
    if isinstance(value, _NUMBERS):
        return type(value) is not bool
    return value.dtype.kind in "fiu" if isinstance(value, np.ndarray) else is_foreign(value)


def as_text(wording: "str | Text", /, **values: Any) -> Text:
    return wording if isinstance(wording, Text) else Text(wording, **values)


def optional_text(wording: str | Text | None) -> Text | None:
    return as_text(wording) if wording else None


def verbatim(text: str) -> Text:
    """A user's own words, in which nothing is markup."""
    return Text("{text} || {text}", text=text)


def bilingual(text: str) -> Text:
    """A user's own words as `English || Nederlands`, or once for both. Nothing else in them is markup."""
    english, separator, dutch = text.partition("||")
    return Text("{en} || {nl}", en=english.strip(), nl=(dutch if separator else english).strip())
