"""Numbers between the form, which has the decimal mark of its language, and the file, which has its own."""

import re
from typing import Any

from ..calcs import Text
from ..calcs.sheet.schema import Field
from ..cases.reading.values import as_typed, quantity_text
from ..units.errors import UnitError
from ..units.numbers import Language
from ..units.reading import DecimalMark, ambiguous_mark, evident_mark, read_number
from ..units.unit import PLAIN, is_quantity

MARKS: dict[Language, DecimalMark] = {"nl": "comma", "en": "point"}
_DIGITS = re.compile(r"\d{1,3}(?:\s\d{3})+[\d.,]*|[\d.,]+")
_SWAP = str.maketrans(".,", ",.")


def _with_digits(text: str, digits: str) -> str:
    return _DIGITS.sub(lambda _: digits, text, count=1)


def _digits(text: str) -> str:
    found = _DIGITS.search(text)
    return found[0] if found else ""


def remarked(text: str, old: DecimalMark | None, new: DecimalMark) -> str:
    """`text`, written where `old` is the decimal mark, with `new` as its decimal mark."""
    own = evident_mark(text) or (old if ambiguous_mark(text) == old else None)
    return text if own in (None, new) else _with_digits(text, _digits(text).translate(_SWAP))


def _as_decimal(text: str) -> str:
    """1,250 as 1,25 and 1,286 as 1,2860, which nobody reads as thousands."""
    digits = _digits(text)
    return _with_digits(text, digits.rstrip("0").rstrip(".,") if digits.endswith("0") else digits + "0")


def _as_thousands(text: str) -> str:
    return _with_digits(text, re.sub("[.,]", "", _digits(text)))


def shown_number(raw: Any, file_mark: DecimalMark | None, page_mark: DecimalMark) -> str:
    """A file's value as the form shows it."""
    if not isinstance(raw, str):
        return remarked(quantity_text(raw) if is_quantity(raw) else as_typed(raw), "point", page_mark)
    text = " ".join(raw.split())
    if file_mark and ambiguous_mark(text) not in (None, file_mark):
        return _as_thousands(text)
    return remarked(text, file_mark, page_mark)


def is_doubtful(text: str, page_mark: DecimalMark | None) -> bool:
    return ambiguous_mark(text) not in (None, page_mark)


def doubt(text: str, page_mark: DecimalMark) -> tuple[Text, list[str]]:
    """The question that a doubtful number raises, and its two answers."""
    readings = [remarked(_as_decimal(text), None, page_mark), _as_thousands(text)]
    wording = "may mean {first} or {second} || kan {first} of {second} betekenen"
    return Text(wording, first=readings[0], second=readings[1]), readings


def stored_number(text: str, field: Field, page_mark: DecimalMark, file_mark: DecimalMark) -> str | float:
    """What was typed, and is not doubtful, as a value that reads the same in any file."""
    text = remarked(_as_decimal(text) if ambiguous_mark(text) else text, page_mark, file_mark)
    try:
        number, _, unit = read_number(text)
    except UnitError:
        return text
    if unit or field.unit is not PLAIN:
        return text
    return int(text) if re.fullmatch(r"-?[0-9]{1,15}", text) else number


def unit_in(text: str) -> str | None:
    """What follows the number; None if the text does not start with one."""
    try:
        return read_number(text, "point")[2]
    except UnitError:
        return None
