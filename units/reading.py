"""Reads a typed quantity. The text is matched against patterns and never evaluated."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Any, Literal

import numpy as np

from .conversion import convert, rescaled
from .errors import UnitError, doubt
from .parts import read_parts
from .registry import Quantity
from .spelling import read_unit
from .unit import LENGTH, Unit, as_difference, as_quantity, is_quantity, with_unit

DecimalMark = Literal["comma", "point"]

_MARKS: dict[str, DecimalMark] = {",": "comma", ".": "point"}
_TIDY = str.maketrans(
    dict.fromkeys("\u00a0\u202f\u2009\u2007\t", " ") | dict.fromkeys("−–", "-") | {"\u200b": "", "\ufeff": ""}
)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[1-9]\d{0,2}(?: \d{3})+(?![\d/])(?:[.,]\d+)?|\d[\d.,]*|[.,]\d+)"
    r"(?:[eE](?P<e>[-+]?\d+)| ?[x×*·] ?10(?:(?:\^|\*\*)(?P<caret>[-+]?\d+)|(?P<raised>[⁻⁺]?[⁰¹²³⁴-⁹]+)))?",
    re.ASCII,
)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_DECIMAL = re.compile(r"\d*(?:([.,])\d*)?")
_GROUPED = re.compile(r"[1-9]\d{0,2}(?P<group>[., ])\d{3}(?:(?P=group)\d{3})*(?:(?!(?P=group))([.,])\d+)?")
_LONGEST = 200
_LABEL = re.compile(r"(?:[Øø⌀∅]|N\.?A\.?P\.?) *")  # a diameter, or a level above the Dutch datum
_DATUM = re.compile(r"(\S+?) *(?:([-+])|t\.?o\.?v\.?)? *N\.?A\.?P\.?")


def _match(text: str) -> tuple[re.Match[str] | None, str]:
    tidy = text.translate(_TIDY).strip()
    tidy = tidy[label.end() :] if (label := _LABEL.match(tidy)) else tidy
    match = _NUMBER.match(tidy) if len(tidy) <= _LONGEST else None
    return match, tidy[match.end() :].strip() if match else ""


def _ambiguous_separator(match: re.Match[str]) -> str:
    found = _EITHER_WAY.fullmatch(match["digits"])
    has_exponent = match["e"] or match["caret"] or match["raised"]
    return found[1] if found and not has_exponent else ""


@lru_cache(maxsize=1024)
def ambiguous_mark(text: str) -> DecimalMark | None:
    """The separator in a number such as 8.964, which may be a decimal mark or group thousands."""
    match, _ = _match(text)
    return _MARKS.get(_ambiguous_separator(match)) if match else None


def evident_mark(text: str) -> DecimalMark | None:
    """The decimal mark that `text` shows beyond doubt, if any."""
    match, _ = _match(text)
    if match is None or _ambiguous_separator(match):
        return None
    if decimal := _DECIMAL.fullmatch(match["digits"]):
        return _MARKS.get(decimal[1])
    grouped = _GROUPED.fullmatch(match["digits"])
    return _MARKS.get(grouped[2]) if grouped else None


def agreed_mark(texts: Iterable[str]) -> DecimalMark | None:
    """The decimal mark that these numbers show, unless they show none or both."""
    marks: set[DecimalMark] = {mark for text in texts if (mark := evident_mark(text))}
    return marks.pop() if len(marks) == 1 else None


def read_number(text: str, decimal: DecimalMark | None = None) -> tuple[float, float, str]:
    """The number that opens `text`, the worth of its last digit, and the rest of the text."""
    tidy = text.translate(_TIDY).strip()
    label = _LABEL.match(tidy)
    parts = read_parts(tidy[label.end() if label else 0 :]) if len(tidy) <= _LONGEST else None
    value, last_digit, rest = parts or _plain_number(tidy, decimal)
    datum = _DATUM.fullmatch(rest) if len(rest) > 3 else None
    if datum:
        if label or (datum[2] and tidy[0] in "+-"):
            raise UnitError("a level has one sign, as in NAP -1.20 m", "een peil heeft één teken, zoals NAP -1,20 m")
        value, rest = -value if datum[2] == "-" else value, datum[1]
    if (label or datum) and read_unit(rest).dimensions != LENGTH:
        raise UnitError("a diameter or a level needs a unit of length", "een diameter of peil vraagt een lengtemaat")
    return value, last_digit, rest


def _plain_number(text: str, decimal: DecimalMark | None) -> tuple[float, float, str]:
    match, rest = _match(text)
    if match is None:
        raise UnitError("expected a finite number first", "verwacht is eerst een eindig getal")
    digits = match["digits"]
    if separator := _ambiguous_separator(match):
        if decimal is None:
            whole = digits.replace(separator, "")
            raise UnitError(
                f'{digits} may mean {whole} or {digits}0; type one of these, or set decimal = "comma" or '
                '"point" at the top of the case file',
                f'{digits} kan {whole} of {digits}0 zijn; typ een van beide, of zet decimal = "comma" of '
                '"point" bovenaan het bestand',
            )
        if _MARKS[separator] != decimal:
            digits = digits.replace(separator, "")
    elif not _DECIMAL.fullmatch(digits):
        grouped = _GROUPED.fullmatch(digits)
        if grouped is None:
            raise UnitError(f"{digits} is not a number", f"{digits} is geen getal")
        digits = digits.replace(grouped["group"], "")
    digits = digits.replace(",", ".")
    exponent = int(match["e"] or match["caret"] or (match["raised"] or "0").translate(_SUPERSCRIPTS))
    value = float(f"{match['sign']}{digits}e{exponent}")
    if not math.isfinite(value) or (value == 0 and float(digits)):
        raise UnitError("the number is out of range", "het getal valt buiten het bereik")
    return value, float(f"1e{exponent - len(digits.partition('.')[2])}"), rest


@lru_cache(maxsize=1024)
def read_quantity(text: str, due: Unit | None = None, decimal: DecimalMark | None = None) -> tuple[float, Unit]:
    """The magnitude and the unit in `text`."""
    magnitude, _, rest = read_number(text, decimal)
    return magnitude, read_unit(rest, due)


def Q(value: Any, unit: str | None = None, *, decimal: DecimalMark | None = None) -> Quantity:
    """A quantity: `Q("0,7 m")`, `Q(5, "kNm")` or `Q([1, 2, 3], "mm")`.

    Text with a unit is converted to it, and kg counts as a force if the unit is one:
    `Q("8 t", "kN")`. As in Python itself, a point is a decimal point unless `decimal` says otherwise.
    """
    value = as_quantity(value)
    if is_quantity(value):
        return convert(value, unit) if unit is not None else value
    if not isinstance(value, str):
        magnitude = np.asarray(value, dtype=float) if isinstance(value, list | tuple) else value
        return with_unit(magnitude, read_unit(unit or ""))
    due = None if unit is None else read_unit(unit)
    if decimal is None and ambiguous_mark(value) == "point":
        decimal = "point"
    magnitude, typed = read_quantity(value, due, decimal)
    if due is None:
        return with_unit(magnitude, typed)
    if typed.symbol in ("°C", "°F") and due.symbol == "K":
        doubt(
            f'{value} is taken for a difference; Q("{value}").to("K") gives the temperature.',
            f'{value} is opgevat als een verschil; Q("{value}").to("K") geeft de temperatuur.',
        )
        typed = as_difference(typed)
    return rescaled(magnitude, typed, due)
