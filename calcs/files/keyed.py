"""Reads a table whose first column holds the keys of its rows, and whose heads may carry units."""

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from ...units.errors import UnitError
from ...units.reading import DecimalMark, agreed_mark, ambiguous_mark, read_number
from ...units.spelling import measures_same, read_unit
from ...units.unit import PLAIN, Unit, with_unit
from ..sheet.errors import InputError
from .cells import Cell, NoNumber, Percentage, cell_number, is_unit
from .tables import Row, readings_of, unmerged

_HEAD = re.compile(r"(.*?)\s*(?:\[([^\]]*)\]|\((.*)\))", re.DOTALL)
_POWER_OF_TEN = re.compile(r"[x×*·]? ?(10(?:\^|\*\*|[⁻⁰¹²³⁴-⁹]).*)")
_EMPTY = ("", "-", "–", "—")


class TableError(Exception):
    pass


class Measure(NamedTuple):
    """What the numbers of a column count: 10⁴ mm⁴, say."""

    unit: Unit = PLAIN
    factor: float = 1


class Label(NamedTuple):
    """A key or a head: what it stands for, and how it is written."""

    value: Any
    text: str


class Keyed(NamedTuple):
    heads: list[Label]
    rows: list[tuple[Label, list[Any]]]  # an empty cell is None


def read_keyed(path: Path, sheet: str | None, unit: str, decimal: DecimalMark | None) -> Keyed:
    """`unit` is that of the columns that state none. Raises TableError or InputError."""
    head, rows, delimiter = _grid(path, sheet)
    corner, _, across = str(head.cells[0]).partition("\\")
    names, units = map(list, zip(*map(_split_head, [corner, *head.cells[1:]]), strict=True))
    if len(rows) > 1 and _holds_units(rows[0], rows[1:]):
        stated = [re.sub(r"^\[(.*)\]$|^\((.*)\)$", r"\1\2", str(cell)) for cell in rows.pop(0).cells]
        stated[0] *= is_unit(stated[0])
        units = [own or other for own, other in zip(units, stated, strict=True)]
    measures = [_measure(own or unit * bool(at), names[at]) for at, own in enumerate(units)]
    columns = [[row.cells[at] for row in rows] for at in range(len(names))]
    shared = _mark([*names[1:], *(cell for column in columns for cell in column)])
    # A spreadsheet that saves semicolons has decimal commas, and a point elsewhere may be that of bolt class 8.8.
    numbers = _Numbers(decimal, None if (delimiter, shared) == (";", "point") else shared)
    places = [f"row {row.number}" for row in rows]
    keys = numbers.labels(columns[0], measures[0], places)
    heads = numbers.labels(names[1:], _measure(_split_head(across)[1], across), [f"row {head.number}"] * len(names))
    values = [
        numbers.column(columns[at], measures[at], [f"{place}, column {names[at]}" for place in places])
        for at in range(1, len(names))
    ]
    return Keyed(heads, [(key, list(cells)) for key, *cells in zip(keys, *values, strict=True)])


def _grid(path: Path, sheet: str | None) -> tuple[Row, list[Row], str]:
    """The heads and the rows, all of one width. A line of one cell is a title or a remark."""
    refused = None
    for reading in readings_of(path, sheet):
        try:
            rows = list(reading.rows)
        except InputError as error:
            refused = refused or error
            continue
        wide = [row for row in rows if len(row.cells) > 1]
        if len(wide) > 1 and 2 * len(wide) >= len(rows):
            break
    else:
        raise refused or TableError("a table needs a row of heads, a column of keys, and values beside them")
    head, *rows = unmerged(wide, 0, reading.layout())
    named = [at for at, cell in enumerate(head.cells) if cell != ""]
    is_first_used = any(row.cells[at] != "" for row in rows for at in range(min(named[0], len(row.cells))))
    named = [named[0] - 1] * is_first_used + named  # the corner may be empty
    for row in rows:
        if stray := [at for at, cell in enumerate(row.cells) if cell != "" and at not in named]:
            raise TableError(
                f"row {row.number} has a value in column {stray[0] + 1}, which has no head in row {head.number}; "
                "name the column, or put a value with a comma in quotes"
            )
    head, *rows = (
        Row(row.number, tuple(row.cells[at] if at < len(row.cells) else "" for at in named)) for row in (head, *rows)
    )
    return head, [row for row in rows if row.cells != head.cells], reading.delimiter


def _split_head(head: Cell) -> tuple[Any, str]:
    found = _HEAD.fullmatch(head.strip()) if isinstance(head, str) else None
    if found and (found[2] is not None or found[3] == "-" or is_unit(found[3]) or _POWER_OF_TEN.match(found[3])):
        return found[1], found[2] or found[3] or ""
    return head, ""


def _holds_units(row: Row, below: Sequence[Row]) -> bool:
    """Words above numbers are units, even if they are misspelt."""
    above = [row.cells[at] for at in range(1, len(row.cells)) if any(_is_numeric(own.cells[at]) for own in below)]
    words = [str(cell).strip("[]()") for cell in above if cell not in _EMPTY]
    if any(_is_numeric(word) and not _POWER_OF_TEN.match(word) for word in words) or _is_numeric(row.cells[0]):
        return False
    return str(row.cells[0]).strip("[]()") in _EMPTY or is_unit(str(row.cells[0])) or any(map(_is_measure, words))


def _is_measure(text: str) -> bool:
    return is_unit(text) or bool(_POWER_OF_TEN.match(text))


def _measure(text: str, column: object) -> Measure:
    try:
        power = _POWER_OF_TEN.fullmatch(text.strip())
        factor, _, rest = read_number(f"1×{power[1]}") if power else (1, 0, text.strip())
        return Measure(PLAIN if rest in _EMPTY else read_unit(rest), factor)
    except UnitError as error:
        raise TableError(f"column {column}: {error}") from None


def _is_numeric(cell: Cell) -> bool:
    if not isinstance(cell, str) or isinstance(cell, NoNumber):
        return not isinstance(cell, str)
    with suppress(UnitError):
        rest = read_number(cell, "point")[2]
        return not rest or is_unit(rest)
    return False


def _mark(cells: Sequence[Cell]) -> DecimalMark | None:
    return agreed_mark(
        cell for cell in cells if isinstance(cell, str) and not isinstance(cell, Percentage) and _is_numeric(cell)
    )


class _Numbers(NamedTuple):
    """A column shows its own decimal mark, or else follows the table."""

    stated: DecimalMark | None
    shared: DecimalMark | None

    def column(self, cells: Sequence[Cell], measure: Measure, places: Sequence[str]) -> list[Any]:
        mark = self.stated or _mark(cells) or self.shared
        return [_value(cell, measure, mark, place) for cell, place in zip(cells, places, strict=False)]

    def labels(self, cells: Sequence[Cell], measure: Measure, places: Sequence[str]) -> list[Label]:
        values = self.column(cells, measure, places) if all(map(_is_numeric, cells)) else list(map(str, cells))
        seen = set()
        for value, cell, place in zip(values, cells, places, strict=False):
            if cell == "":
                raise TableError(f"{place} has no key in its first column")
            if value in seen:
                raise TableError(f"{place}: {cell} stands in the table twice; keep one of them")
            seen.add(value)
        return [Label(value, str(cell)) for value, cell in zip(values, cells, strict=True)]


def _value(cell: Cell, measure: Measure, mark: DecimalMark | None, place: str) -> Any:
    if not _is_numeric(cell):
        if isinstance(cell, NoNumber) or (measure.unit.factors and re.match(r"[-+−]?\d", str(cell))):
            raise TableError(f"{place}: {cell} is not a number; type it again, or leave the cell empty")
        return None if cell in _EMPTY or measure.unit.factors else str(cell)
    if mark is None and isinstance(cell, str) and ambiguous_mark(cell):
        raise TableError(
            f"{place}: in {cell} the separator may be a decimal mark or group thousands; "
            'name the decimal mark, as in read_table(..., decimal="comma") or decimal="point"'
        )
    number, _, rest = cell_number(cell, mark)
    unit, factor = Measure(read_unit(rest)) if rest else measure
    if rest and measure.unit.factors and not measures_same(unit, measure.unit):
        raise TableError(f"{place}: {cell} does not fit in a column of {measure.unit}")
    size = number * factor
    size = int(size) if size.is_integer() and abs(size) < 1e15 and not unit.factors else size
    return with_unit(size, unit) if unit.factors else size
