"""Judges a number such as 6,300, whose two readings lie a factor of a thousand apart."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from ...calcs import InputError, Method, Text
from ...calcs.sheet.errors import Problem
from ...calcs.sheet.schema import Field
from ...units.reading import DecimalMark, ambiguous_mark, evident_mark
from .files import Doubtful
from .marks import MARKS, as_decimal, as_thousands, remarked
from .sizes import example_sizes, is_usual, known_sizes, size_of, times_off
from .validation import typed_numbers, value_at
from .values import as_typed

_ALIKE = 10  # a reading within this factor of a known size fits it
_OUT_OF_ALL_PROPORTION = 300
_WARNING = (
    "{key} = {typed} is read as {read}. If {other} is meant, type that. || "
    "{key} = {typed} is gelezen als {read}. Als {other} bedoeld is, typ dat dan."
)
_REFUSAL = (
    "the separator would group thousands here, which makes this far larger than is usual; type {other} or {read} || "
    "het scheidingsteken zou hier duizendtallen aangeven, en dan is dit veel groter dan gebruikelijk; "
    "typ {other} of {read}"
)


class Doubt(NamedTuple):
    text: Text
    refuses: bool


def warnings_about(method: Method, data: dict[str, Any], stored: dict[str, Any], is_stated: bool) -> list[Text]:
    """Of a valid case, whose `decimal` is stated or was inferred. Raises InputError for a plain misreading.

    `data` is `stored` with its overrides and defaults, which say nothing of how its author writes numbers.
    """
    decimal, warnings, problems = data.get("decimal"), [], []
    marks = {evident_mark(raw) for _, _, raw in typed_numbers(method.inputs, stored) if isinstance(raw, str)}
    for key, field, raw in typed_numbers(method.inputs, data):
        if isinstance(raw, Doubtful):
            doubt = doubt_about(method, key, field, f"{raw:.3f}", "point", is_mixed=decimal == "comma")
        elif isinstance(raw, str) and (separator := ambiguous_mark(raw)):
            # Whoever changes a value, or edits a copy of an example, need not share the habits of its author.
            is_foreign = separator != decimal and (
                raw != value_at(stored, key) or (decimal == "point" and not is_stated)
            )
            is_mixed = is_foreign or bool(marks - {None, decimal})
            doubt = doubt_about(method, key, field, raw, data["decimal"], is_mixed=is_mixed)
        else:
            continue
        if doubt and doubt.refuses:
            problems.append(Problem(key, doubt.text, as_typed(raw)))
        elif doubt:
            warnings.append(doubt.text)
    if problems:
        raise InputError(problems)
    return warnings


def doubt_about(
    method: Method,
    key: str,
    field: Field,
    typed: str,
    decimal: DecimalMark,
    *,
    is_mixed: bool,
    also_known: Sequence[float] = (),
) -> Doubt | None:
    """What there is to say of reading `typed` with this decimal mark, judging by the size that the input usually has.

    `is_mixed` says that its author has been seen to use the other mark too.
    """
    if (separator := ambiguous_mark(typed)) is None:
        return None
    is_thousands = separator != decimal
    readings = (as_thousands(typed), as_decimal(typed))[:: 1 if is_thousands else -1]
    size, other = (size_of(field, text, None) for text in readings)
    if size is None:
        return None  # refused as it is
    likely = "read" if other is None else _likelier(field, size, other, [*also_known, *known_sizes(method, key, field)])
    values = {
        "key": key,
        "typed": typed,
        "read": _in_each_notation(readings[0]),
        "other": _in_each_notation(readings[1]),
    }
    if likely == "other":
        examples = example_sizes(method, key)
        is_absurd = (
            is_thousands and bool(examples) and times_off(size, [*also_known, *examples]) >= _OUT_OF_ALL_PROPORTION
        )
        return Doubt(Text(_REFUSAL if is_absurd else _WARNING, **values), is_absurd)
    # Its size, a separator that is the decimal mark, and an author of one habit: any two of these settle it.
    is_settled = (likely == "read") + (not is_thousands) + (not is_mixed) >= 2
    return None if is_settled else Doubt(Text(_WARNING, **values), False)


def _likelier(field: Field, size: float, other: float, known: list[float]) -> Literal["read", "other", "either"]:
    for fits in (lambda own: times_off(own, known) <= _ALIKE, lambda own: is_usual(field, own)):
        if fits(size) != fits(other):
            return "read" if fits(size) else "other"
    return "other" if times_off(size, known) > 100 * times_off(other, known) else "either"


def _in_each_notation(text: str) -> Text:
    return Text("{en} || {nl}", **{language: remarked(text, None, mark) for language, mark in MARKS.items()})
