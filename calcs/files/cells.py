"""A spreadsheet's cell: what it holds, and what it shows."""

import datetime
import math
import re
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import Any

from ...units.errors import UnitError
from ...units.numbers import Language
from ...units.reading import DecimalMark, ambiguous_mark, read_number
from ...units.spelling import read_unit
from ..sheet.text import Text

_FORMAT_PART = re.compile(r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|(?P<unseen>\[[^\]]*\]|[_*].)|General|(.)\4*', re.I)
_LOCAL_DATES = ("mm-dd-yy", "m/d/yy h:mm")  # shown as the reader's computer is set
_MONTHS = Text(
    "January February March April May June July August September October November December || "
    "januari februari maart april mei juni juli augustus september oktober november december"
)
_DAYS = Text(
    "Monday Tuesday Wednesday Thursday Friday Saturday Sunday || "
    "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag"
)


class Number(float):
    """A numeric cell. `last_digit` is the worth of the last digit that the spreadsheet shows."""

    last_digit: float
    shown: str
    unit: str  # that its format adds
    is_grouped: bool

    def __str__(self) -> str:
        return self.shown


class Percentage(str):
    """A cell that holds 0.05 and shows 5%, as the text "5 %". Its point says nothing about typed numbers."""


class NoNumber(str):
    """A date, say, which is text where a number is due."""

    why: Text
    dutch: str = ""  # as a Dutch spreadsheet shows it, if that differs


class Unusable(NoNumber):
    """An error, or a formula without a value to trust. It matters only in a column that is read."""


Cell = str | Number


def unusable(shown: str, wording: str, **values: Any) -> Unusable:
    cell = Unusable(shown)
    cell.why = Text(wording, **values)
    return cell


def cell_text(cell: Cell, language: Language = "en") -> str:
    """As the spreadsheet shows it. Raises UnitError."""
    if isinstance(cell, Unusable):
        raise UnitError(cell.why.plain("en"), cell.why.plain("nl"))
    return (isinstance(cell, NoNumber) and language == "nl" and cell.dutch) or str(cell)


def cell_number(cell: Cell, decimal: DecimalMark | None) -> tuple[float, float, str]:
    """The number in a cell, the worth of its last digit, and what follows it. Raises UnitError."""
    if isinstance(cell, Number):
        return float(cell), cell.last_digit, cell.unit
    if isinstance(cell, NoNumber):
        raise UnitError(cell.why.plain("en"), cell.why.plain("nl"))
    if decimal is None and ambiguous_mark(cell):
        raise UnitError(
            "the separator may be a decimal mark or group thousands, and the table's other numbers do not tell; "
            "leave it out or add a digit",
            "het scheidingsteken kan decimalen of duizendtallen aangeven, en de andere getallen in de tabel geven "
            "geen uitsluitsel; laat het weg of voeg een cijfer toe",
        )
    return read_number(cell, decimal)


def formatted(value: Any, number_format: str) -> Cell:
    """The cell for a value of a workbook."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return _moment(value, number_format)
    if not isinstance(value, int | float) or not math.isfinite(value):
        return str(value)
    return _number(value, _parts(number_format))


def _parts(number_format: str) -> list[tuple[str, str]]:
    """The first section of a format, each part as a code or as literal text."""
    parts = []
    for part in _FORMAT_PART.finditer(number_format):
        if part[0].startswith(";"):
            break
        if not part["unseen"]:
            parts.append(("", part["quoted"] or part["escaped"] or "") if part.lastgroup else (part[0], ""))
    return parts


def _number(value: float, parts: list[tuple[str, str]]) -> Cell:
    pattern = "".join(code for code, _ in parts)
    digits = Decimal(f"{value * 100 if '%' in pattern else value:.15g}")
    place = exact = int(digits.as_tuple().exponent)
    if shown := re.search(r"0(?:\.([0#]+))?([eE])?(?!.*[0#]\.)", pattern):
        place = -len(shown[1] or "") + (digits.adjusted() if shown[2] else 0)
    if "%" in pattern:
        text = f"{digits:.{max(0, -place, -exact)}f}"
        return Percentage(text + "0" * bool(ambiguous_mark(text)) + " %")
    if re.search(r"[0#],(?![0#])", pattern):
        wording = (
            "the cell's format shows it in thousands; give it a plain format || "
            "de opmaak van de cel toont deze in duizendtallen; geef haar een gewone opmaak"
        )
        return unusable(str(digits), wording)
    figures = [position for position, (code, _) in enumerate(parts) if re.match("[0#?@]|general", code, re.I)] or [0]
    before, after = ("".join(map("".join, own)) for own in (parts[: figures[0]], parts[figures[-1] + 1 :]))
    number = Number(value)
    number.last_digit, number.is_grouped = float(f"1e{place}"), "#,#" in pattern
    number.shown = (before + _figures(digits, parts[figures[0] : figures[-1] + 1]) + after).strip()
    number.unit = after.strip() if is_unit(after) else ""
    return number


def _figures(digits: Decimal, parts: list[tuple[str, str]]) -> str:
    """With the zeros and the signs that the format puts among them, as in 007, 12.10 and 2026-01."""
    layout = "".join(code or text.replace(".", "\0") for code, text in parts).replace(",", "")
    whole, _, fraction = layout.partition(".")
    if "0" not in layout or re.search("[eE][-+]|/[?#]", layout):
        return f"{float(digits):.15g}"
    step = Decimal(1).scaleb(-len(re.findall("[0#?]", fraction)))
    left, _, right = f"{abs(digits).quantize(step, ROUND_HALF_UP, Context(prec=400)):f}".partition(".")
    right = right.rstrip("0").ljust(fraction.count("0"), "0")
    waiting, placed = list(left.lstrip("0")), ""
    for sign in reversed(whole):
        placed = (sign if sign not in "0#?" else waiting.pop() if waiting else sign.strip("#?")) + placed
    return "-" * (digits < 0) + "".join(waiting) + placed.replace("\0", ".") + "." * bool(right) + right


def is_unit(text: str) -> bool:
    try:
        return bool(read_unit(text.strip()).factors)
    except UnitError:
        return False


def _moment(value: Any, number_format: str) -> NoNumber:
    def written(language: Language) -> str:
        if not isinstance(value, datetime.datetime) or value.time() != datetime.time():
            return str(value)
        if number_format in _LOCAL_DATES or re.search("[hs]", "".join(code for code, _ in parts), re.I):
            return f"{value:%d-%m-%Y}" if language == "nl" else value.date().isoformat()
        return "".join(text or _date_part(value, code, language) for code, text in parts)

    parts = _parts(number_format)
    cell = NoNumber(written("nl" if re.search(r"\[\$-(0?[48]13|nl)", number_format) else "en"))
    cell.dutch = written("en" if re.search(r"\[\$-(0?[48]09|en)", number_format) else "nl")
    cell.why = Text(
        "the spreadsheet holds a date or a time here; type the number again in a cell with a number format || "
        "de werkmap bevat hier een datum of tijd; typ het getal opnieuw in een cel met getalnotatie"
    )
    return cell


def _date_part(date: datetime.date, code: str, language: Language) -> str:
    letter, length = code[:1].lower(), len(code)
    if letter == "y":
        return f"{date:%y}" if length < 3 else str(date.year)
    if letter not in ("d", "m"):
        return code
    if length < 3:
        return f"{date.day if letter == 'd' else date.month:0{length}}"
    name = (
        _DAYS.plain(language).split()[date.weekday()]
        if letter == "d"
        else _MONTHS.plain(language).split()[date.month - 1]
    )
    return name if length > 3 else "mrt" if name == "maart" else name[: 2 if (letter, language) == ("d", "nl") else 3]
