"""Reads a table as spreadsheets save it."""

import csv
import io
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ...calcs.sheet.errors import InputError, refusal
from ...units.errors import UnitError
from ...units.reading import DecimalMark, agreed_mark, ambiguous_mark, read_number
from .files import decode, read_bytes
from .values import folded
from .workbooks import Cell, Number, Percentage, worksheets

LARGEST_TABLE = 10_000_000
MOST_ROWS, MOST_COLUMNS = 100_000, 1000
_ROWS_SEARCHED_FOR_HEADER = 20
_DELIMITERS = ";\t,|"
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\ufeff"))


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: tuple[Cell, ...]


@dataclass(frozen=True)
class Table:
    """Every row has one trimmed cell for each name in `header`; an empty cell is ""."""

    path: Path
    header: tuple[str, ...]
    rows: list[Row]
    delimiter: str = ""  # empty for a workbook
    preamble: tuple[Row, ...] = ()  # what stands above the header

    def column(self, *names: str) -> int | None:
        """The position of the column with one of these names, in any letter case."""
        header = list(map(folded, self.header))
        return next((header.index(folded(name)) for name in names if folded(name) in header), None)

    def decimal_mark(self, columns: Iterable[int]) -> DecimalMark | None:
        """The mark that the numbers in these columns show, unless they show none or both."""
        cells = {row.cells[column] for column in columns for row in self.rows}
        return agreed_mark(cell for cell in cells if isinstance(cell, str) and not isinstance(cell, Percentage))


def cell_number(cell: Cell, decimal: DecimalMark | None) -> tuple[float, float, str]:
    """The number in a cell, the worth of its last digit, and what follows it. Raises UnitError."""
    if isinstance(cell, Number):
        return float(cell), cell.last_digit, ""
    if decimal is None and ambiguous_mark(cell):
        raise UnitError(
            "the separator may be a decimal mark or group thousands, and the table's other numbers do not tell; "
            "leave it out or add a digit",
            "het scheidingsteken kan decimalen of duizendtallen aangeven, en de andere getallen in de tabel geven "
            "geen uitsluitsel; laat het weg of voeg een cijfer toe",
        )
    return read_number(cell, decimal)


def read_table(path: str | os.PathLike[str], *, header_hint: Iterable[str] = ()) -> Table:
    """Reads a .csv, .tsv, .txt or .xlsx file. Raises InputError.

    `header_hint` lists names that the header may hold; they tell it from a title and pick the worksheet.
    """
    path, hints = Path(path), set(map(folded, header_hint))
    content = read_bytes(path, LARGEST_TABLE)
    try:
        if content.startswith(b"\xd0\xcf\x11\xe0") or path.suffix.lower() in (".ods", ".numbers"):
            raise refusal(
                "",
                "save this table as .xlsx or .csv, without a password || "
                "sla deze tabel op als .xlsx of .csv, zonder wachtwoord",
            )
        is_workbook = content.startswith(b"PK\x03\x04") or path.suffix.lower() in (".xlsx", ".xlsm")
        readings = [("", rows) for rows in worksheets(content)] if is_workbook else _text_readings(decode(content))
        return _best_reading(path, [(delimiter, _filled(rows)) for delimiter, rows in readings], hints)
    except InputError as error:
        raise InputError(error.problems, str(path)) from None


def _text_readings(text: str) -> list[tuple[str, Iterator[Sequence[Cell]]]]:
    stated = re.match(r'"?sep=(.)"?[^\w\n]*\n', text, re.IGNORECASE)
    body = text[stated.end() :] if stated else text
    return [(delimiter, _split(body, delimiter)) for delimiter in (stated[1] if stated else _DELIMITERS)]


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


def _best_reading(path: Path, readings: list[tuple[str, Iterator[Row]]], hints: set[str]) -> Table:
    """Of the delimiters or worksheets, the first with the most convincing header."""
    candidates, errors = [], []
    for delimiter, rows in readings:
        top: list[Row] = []
        error = None
        try:
            for row in islice(rows, _ROWS_SEARCHED_FOR_HEADER):
                top.append(row)
        except InputError as refused:
            errors.append(error := refused)
        if top:
            head = max(top, key=lambda row: _header_score(row, hints))
            known, named = _header_score(head, hints)
            # More names show the right delimiter, but not the right worksheet.
            candidates.append(((known, named if delimiter else 0), delimiter, top, top.index(head), rows, error))
    if not candidates:
        raise errors[0] if errors else refusal("", "the table is empty || de tabel is leeg")
    _, delimiter, top, position, rest, error = max(candidates, key=lambda candidate: candidate[0])
    if error:
        raise error
    return _table(path, top[position], [*top[position + 1 :], *rest], delimiter, tuple(top[:position]))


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
