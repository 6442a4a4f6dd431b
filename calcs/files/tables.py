"""Reads a table as spreadsheets save it."""

import csv
import io
import os
import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ...units.reading import DecimalMark, agreed_mark
from ..sheet.errors import InputError, refusal
from ..sheet.text import Text
from .cells import Cell, NoNumber, Percentage
from .text import decode, folded, read_bytes
from .workbooks import Layout, Worksheet, worksheets

LARGEST_TABLE = 10_000_000
MOST_ROWS, MOST_COLUMNS = 100_000, 1000
_ROWS_SEARCHED_FOR_HEADER = 20
_DELIMITERS = ";\t,|"
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\ufeff"))


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: tuple[Cell, ...]


class Reading(NamedTuple):
    """A text under one delimiter, or one worksheet."""

    rows: Iterator[Row]
    delimiter: str
    sheet: str = ""
    layout: Callable[[], Layout] = Layout


@dataclass(frozen=True)
class Table:
    """Every row has one trimmed cell for each name in `header`; an empty cell is ""."""

    path: Path
    header: tuple[str, ...]
    rows: list[Row]
    delimiter: str = ""  # empty for a workbook
    preamble: tuple[Row, ...] = ()  # what stands above the header
    remarks: tuple[Text, ...] = ()  # on what was left out, or read though it is hidden

    def column(self, *names: str) -> int | None:
        """The position of the column with one of these names, in any letter case."""
        header = list(map(folded, self.header))
        return next((header.index(folded(name)) for name in names if folded(name) in header), None)

    def decimal_mark(self, columns: Iterable[int]) -> DecimalMark | None:
        """The mark that the numbers in these columns show, unless they show none or both."""
        cells = {row.cells[column] for column in columns for row in self.rows}
        return agreed_mark(
            cell for cell in cells if isinstance(cell, str) and not isinstance(cell, Percentage | NoNumber)
        )


def read_table(path: str | os.PathLike[str], *, header_hint: Iterable[str] = (), sheet: str | None = None) -> Table:
    """Reads a .csv, .tsv, .txt or .xlsx file. Raises InputError.

    `header_hint` lists names that the header may hold; they tell it from a title and pick the worksheet,
    unless `sheet` names one.
    """
    path, hints = Path(path), set(map(folded, header_hint))
    try:
        return _best_reading(path, readings_of(path, sheet), hints)
    except InputError as error:
        raise InputError(error.problems, str(path)) from None


def readings_of(path: Path, sheet: str | None) -> list[Reading]:
    content = read_bytes(path, LARGEST_TABLE)
    if content.startswith(b"\xd0\xcf\x11\xe0") or path.suffix.lower() in (".ods", ".numbers"):
        raise refusal(
            "",
            "save this table as .xlsx or .csv, without a password || "
            "sla deze tabel op als .xlsx of .csv, zonder wachtwoord",
        )
    is_workbook = content.startswith(b"PK\x03\x04") or path.suffix.lower() in (".xlsx", ".xlsm")
    sheets = _chosen(worksheets(content) if is_workbook else [], sheet)
    readings = [Reading(_filled(own.rows), "", own.name, own.layout) for own in sheets]
    return readings if is_workbook else _text_readings(decode(content))


def _chosen(sheets: list[Worksheet], name: str | None) -> list[Worksheet]:
    chosen = [sheet for sheet in sheets if name is None or folded(sheet.name) == folded(name)]
    if name is not None and not chosen:
        wording = (
            "there is no worksheet {name}; the file has: {names} || "
            "er is geen werkblad {name}; het bestand heeft alleen: {names}"
        )
        raise refusal("", wording, name=name, names=", ".join(sheet.name for sheet in sheets) or Text("none || geen"))
    return chosen


def _text_readings(text: str) -> list[Reading]:
    stated = re.match(r'"?sep=(.)"?[^\w\n]*\n', text, re.IGNORECASE)
    body = text[stated.end() :] if stated else text
    return [
        Reading(_filled(_split(body, delimiter)), delimiter) for delimiter in (stated[1] if stated else _DELIMITERS)
    ]


def _split(text: str, delimiter: str) -> Iterator[Sequence[Cell]]:
    # Spaces after a closing quote are harmless; an open quote would swallow the rows below it.
    text = re.sub(rf'" +(?={re.escape(delimiter)}|$)', '"', text, flags=re.MULTILINE)
    count = 0
    try:
        for cells in csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True):
            count += 1
            yield cells
    except (csv.Error, ValueError) as error:
        wording = "row {row} cannot be read ({cause}); check its quotes || rij {row} is niet te lezen ({cause})"
        raise refusal("", wording, row=str(count + 1), cause=str(error)) from None


def _filled(rows: Iterator[Sequence[Cell]]) -> Iterator[Row]:
    """The rows that hold something, without their empty last cells."""
    count = 0
    for number, raw in enumerate(rows, 1):
        cells = [cell.translate(_INVISIBLE).strip() if type(cell) is str else cell for cell in raw[:16_385]]
        while cells and cells[-1] == "":
            cells.pop()
        count += bool(cells)
        if count > MOST_ROWS or number > 2**20 or len(cells) > MOST_COLUMNS:
            wording = (
                "the table has more than {rows} rows or {columns} columns || "
                "de tabel heeft meer dan {rows} rijen of {columns} kolommen"
            )
            raise refusal("", wording, rows=MOST_ROWS, columns=MOST_COLUMNS)
        if cells:
            yield Row(number, tuple(cells))


def _header_score(row: Row, hints: set[str]) -> tuple[int, int]:
    """How many of the cells are known names, and how many are names at all."""
    names = [folded(cell) for cell in row.cells if isinstance(cell, str) and cell]
    known = sum(name in hints or re.split(r" ?[\[(]", name)[0] in hints for name in names)
    has_number = any(not isinstance(cell, str) or re.match(r"[-+]?\d", cell) for cell in row.cells)
    return known, 0 if has_number else len(names)


def _best_reading(path: Path, readings: list[Reading], hints: set[str]) -> Table:
    """Of the delimiters or worksheets, the first with the most convincing header."""
    candidates, errors = [], []
    for reading in readings:
        top: list[Row] = []
        error = None
        try:
            for row in islice(reading.rows, _ROWS_SEARCHED_FOR_HEADER):
                top.append(row)
        except InputError as refused:
            errors.append(error := refused)
        if top:
            head = max(top, key=lambda row: _header_score(row, hints))
            known, named = _header_score(head, hints)
            # More names show the right delimiter, but not the right worksheet.
            candidates.append(((known, named if reading.delimiter else 0), reading, top, top.index(head), error))
    if not candidates:
        raise errors[0] if errors else refusal("", "the table is empty || de tabel is leeg")
    _, best, top, position, error = max(candidates, key=lambda candidate: candidate[0])
    if error:
        raise error
    layout, rows = best.layout(), [*top, *best.rows]
    rows = unmerged(rows, position, layout)
    others = [own.sheet for (known, _), own, *_ in candidates if known and own.sheet != best.sheet]
    table = _table(path, rows[position], rows[position + 1 :], best.delimiter, tuple(rows[:position]))
    return replace(table, remarks=tuple(_remarks(best.sheet, others, rows[position:], layout)))


def unmerged(rows: list[Row], header: int, layout: Layout) -> list[Row]:
    """The rows with the value of a merged cell in each named column that it covers."""
    if not layout.merged:
        return rows
    numbers, width = [row.number for row in rows], max(len(row.cells) for row in rows)
    grid = [[*row.cells, *[""] * (width - len(row.cells))] for row in rows]
    for left, top, right, bottom in sorted(layout.merged, key=lambda merged: merged[1]):
        first, last = bisect_left(numbers, top), bisect_right(numbers, bottom)
        value = grid[first][left - 1] if first < last and numbers[first] == top and left <= width else ""
        if first <= header:  # a name may stand above the header's row, but is no value below it
            if header < last and value != "":
                grid[header][left - 1] = value
            continue
        named = [column for column, name in enumerate(grid[header]) if name != ""]
        is_caption = isinstance(value, str) and left - 1 <= min(named, default=0)  # across the table
        for cells in grid[first:last]:
            for column in (own for own in named if left - 1 <= own < (left if is_caption else right)):
                cells[column] = value
    return [Row(number, tuple(cells)) for number, cells in zip(numbers, grid, strict=True)]


def _remarks(sheet: str, others: list[str], rows: list[Row], layout: Layout) -> Iterator[Text]:
    """`rows` start with the header."""
    if others:
        wording = (
            "Only the worksheet {sheet} is read, and not: {others}. In a batch, --sheet chooses one. || "
            "Alleen het werkblad {sheet} is gelezen, en niet: {others}. Bij batch kiest u er een met --sheet."
        )
        yield Text(wording, sheet=sheet, others=", ".join(others))
    columns = [str(name) for at, name in enumerate(rows[0].cells, 1) if any(at in own for own in layout.hidden_columns)]
    hidden = {
        "Hidden rows are read too: {which}. || Verborgen rijen zijn ook gelezen: {which}.": [
            str(number) for number in sorted({row.number for row in rows}.intersection(layout.hidden_rows))
        ],
        "Hidden columns are read too: {which}. || Verborgen kolommen zijn ook gelezen: {which}.": [
            name for name in columns if name and not name.startswith("#")
        ],
    }
    for wording, which in hidden.items():
        if which:
            yield Text(wording, which=", ".join(which[:20]) + ", …" * (len(which) > 20))


def _table(path: Path, head: Row, rows: list[Row], delimiter: str, preamble: tuple[Row, ...]) -> Table:
    names = {column: str(cell) for column, cell in enumerate(head.cells) if cell != ""}
    seen: set[str] = set()
    for name in names.values():
        if folded(name) in seen:
            raise refusal(name[:80], "two columns have this name || twee kolommen hebben deze naam")
        seen.add(folded(name))
    kept = []
    for number, cells in rows:
        # A nameless first column numbers the rows. Any other may be half of a number.
        stray = next((i for i, cell in enumerate(cells) if i and cell != "" and i not in names), None)
        if stray is not None:
            wording = (
                "row {row} has a value in column {column}, which has no name in row {head}; "
                "name the column, or put a value with a comma in quotes || "
                "rij {row} heeft een waarde in kolom {column}, die in rij {head} geen naam heeft; "
                "geef de kolom een naam, of zet een waarde met een komma tussen aanhalingstekens"
            )
            raise refusal("", wording, row=str(number), column=str(stray + 1), head=str(head.number))
        if cells != head.cells:  # tables pasted together repeat their header
            kept.append(Row(number, tuple(cells[i] if i < len(cells) else "" for i in names)))
    return Table(path, tuple(names.values()), kept, delimiter, preamble)
