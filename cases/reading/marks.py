"""Writes a typed number again with another decimal mark, or so that it has one reading."""

import re
from typing import Any

from ...units.numbers import Language
from ...units.reading import DecimalMark, ambiguous_mark, evident_mark
from ...units.unit import is_quantity
from .values import as_typed, quantity_text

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


def as_decimal(text: str) -> str:
    """1,250 as 1,25 and 1,286 as 1,2860, which nobody reads as thousands."""
    digits = _digits(text)
    return _with_digits(text, digits.rstrip("0").rstrip(".,") if digits.endswith("0") else digits + "0")


def as_thousands(text: str) -> str:
    return _with_digits(text, re.sub("[.,]", "", _digits(text)))


def shown_number(raw: Any, file_mark: DecimalMark | None, mark: DecimalMark) -> str:
    """A file's value as text with the decimal mark `mark`."""
    if not isinstance(raw, str):
        return remarked(quantity_text(raw) if is_quantity(raw) else as_typed(raw), "point", mark)
    text = " ".join(raw.split())
    if file_mark and ambiguous_mark(text) not in (None, file_mark):
        return as_thousands(text)
    return remarked(text, file_mark, mark)
