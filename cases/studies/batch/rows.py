"""Turns the rows of a table into overrides."""

import math
import re
from decimal import Decimal
from pathlib import Path

from ....calcs import Text
from ....calcs.files.cells import Cell, Number, Percentage, cell_number, cell_text
from ....calcs.files.tables import Table, read_table
from ....calcs.sheet.errors import Problem, refusal
from ....units.errors import UnitError
from ....units.numbers import Language
from ....units.reading import DecimalMark, ambiguous_mark
from ....units.unit import PLAIN
from ...reading.case import Case
from ...reading.sizes import size_of
from ...reading.thousands import Doubt, doubt_about
from ...reading.validation import value_at
from ...reading.values import as_typed
from ..axes import typed
from .columns import NAME_COLUMNS, Column, input_keys, is_row_of_units, read_columns, with_units
from .entry import Entry
from .names import distinct, file_stem
from .totals import point_out_what_is_no_case


def read_entries(
    case: Case, path: Path, sheet: str | None = None, format: str = "pdf", language: Language = "en"
) -> tuple[Table, list[Entry]]:
    """Raises InputError if the table as a whole cannot be used; a bad row only gets its problems."""
    table = read_table(path, header_hint=[*NAME_COLUMNS, *input_keys(case.method.inputs, case.data)], sheet=sheet)
    columns, name_column, rows = read_columns(case, table), table.column(*NAME_COLUMNS), table.rows
    if rows and is_row_of_units(rows[0], columns, name_column):
        columns, rows = with_units(rows[0], columns, table), [row for row in rows if row.cells != rows[0].cells]
    named = [(row, "" if name_column is None else " ".join(str(row.cells[name_column]).split())) for row in rows]
    named = [(row, name) for row, name in named if not re.match(r"# (?!\d)", name)]
    if not named:
        raise refusal("", "there are no rows below the header || onder de kop staan geen rijen", str(path))
    stems = [file_stem(name) or f"row-{row.number:03}" for row, name in named]
    stems = distinct(["summary", *stems])[1:] if format == "xlsx" else distinct(stems)
    entries = [Entry(row, name, f"{stem}.{format}") for (row, name), stem in zip(named, stems, strict=True)]
    reader = _Reader(case, table, columns, language)
    for entry in entries:
        reader.fill(entry)
    point_out_what_is_no_case(entries, columns, reader.decimal)
    return table, entries


class _Reader:
    def __init__(self, case: Case, table: Table, columns: list[Column], language: Language) -> None:
        self.case, self.columns, self.delimiter = case, columns, table.delimiter
        self.language: Language = language
        self.name_column = table.column(*NAME_COLUMNS)
        self.decimal: DecimalMark | None = table.decimal_mark(own.position for own in columns if own.is_number)
        self.base = {
            key: size_of(field, value_at(case.data, key), case.data.get("decimal"))
            for key, field, _ in (column.target for column in columns if column.is_number)
        }

    def fill(self, entry: Entry) -> None:
        places = [(own.target.key, own.position, own) for own in self.columns]
        for key, position, column in places + ([] if self.name_column is None else [("name", self.name_column, None)]):
            cell = entry.row.cells[position]
            try:
                if column is None:
                    cell_text(cell)
                elif cell == "":
                    entry.empty.append(key)
                elif column.is_number:
                    self._take_number(entry, column, cell)
                else:
                    entry.overrides[key] = cell_text(cell, self.language)
            except UnitError as error:
                message = Text("{english} || {dutch}", english=str(error), dutch=error.dutch)
                entry.problems.append(Problem(key, message, as_typed(str(cell)[:80])))

    def _take_number(self, entry: Entry, column: Column, cell: Cell) -> None:
        """As text that reads the same whichever decimal mark the case file uses."""
        (key, field, _), decimal = column.target, self.decimal
        if isinstance(cell, str) and decimal == "point" and self.delimiter != "," and ambiguous_mark(cell) == "comma":
            decimal = None  # a stray point elsewhere must not turn 1,250 m into 1250 m
        number, _, own_unit = cell_number(cell, decimal)
        text = f"{typed(Decimal(f'{number:.15g}'), PLAIN)} {own_unit or column.unit}".strip()
        doubt = self._doubt(column, cell, own_unit)
        if doubt and doubt.refuses:
            entry.problems.append(Problem(key, doubt.text, as_typed(str(cell)[:80])))
        elif doubt:
            entry.warnings.append(doubt.text)
        size, base = size_of(field, text, None), self.base[key]
        # Where the base case has this value already, no warning should say that it changes.
        if size is None or base is None or not math.isclose(size, base, rel_tol=1e-14):
            entry.overrides[key] = text

    def _doubt(self, column: Column, cell: Cell, own_unit: str) -> Doubt | None:
        key, field, _ = column.target
        if isinstance(cell, Number):
            # A spreadsheet gives this format to a cell in which it took a typed 6,300 for thousands.
            if not (cell.is_grouped and cell.is_integer()):
                return None
            text, decimal = f"{cell:,.0f} {own_unit or column.unit}", "point"
        elif self.decimal is None or isinstance(cell, Percentage):
            return None
        else:
            text, decimal = cell if own_unit else f"{cell} {column.unit}", self.decimal
        known = [base] if (base := self.base[key]) else []
        doubt = doubt_about(self.case.method, key, field, text.strip(), decimal, is_mixed=False, also_known=known)
        return doubt if doubt and (doubt.refuses or isinstance(cell, str)) else None
