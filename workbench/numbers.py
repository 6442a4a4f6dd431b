"""Numbers between the form, which has the decimal mark of its language, and the file, which has its own."""

import re

from ..calcs import Text
from ..calcs.sheet.schema import Field
from ..cases.reading.marks import as_decimal, as_thousands, remarked
from ..units.errors import UnitError
from ..units.reading import DecimalMark, ambiguous_mark, read_number
from ..units.unit import PLAIN


def is_doubtful(text: str, page_mark: DecimalMark | None) -> bool:
    return ambiguous_mark(text) not in (None, page_mark)


def doubt(text: str, page_mark: DecimalMark) -> tuple[Text, list[str]]:
    """The question that a doubtful number raises, and its two answers."""
    readings = [remarked(as_decimal(text), None, page_mark), as_thousands(text)]
    wording = "may mean {first} or {second} || kan {first} of {second} betekenen"
    return Text(wording, first=readings[0], second=readings[1]), readings


def stored_number(text: str, field: Field, page_mark: DecimalMark, file_mark: DecimalMark) -> str | float:
    """What was typed, and is not doubtful, as a value that reads the same in any file."""
    text = remarked(as_decimal(text) if ambiguous_mark(text) else text, page_mark, file_mark)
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
