"""Turns the rows of a table into overrides and file names."""

import math
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from typing import Any, NamedTuple

from ....calcs import InputError, Text
from ....calcs.sheet.errors import Problem, refusal
from ....calcs.sheet.schema import fields_of
from ....units.errors import UnitError
from ....units.reading import DecimalMark, ambiguous_mark
from ....units.spelling import read_unit
from ....units.unit import PLAIN, to_si
from ...reading.case import Case
from ...reading.overrides import Target, locate
from ...reading.tables import Row, Table, cell_number, read_table
from ...reading.validation import value_at
from ...reading.values import Rejected, as_typed, folded, read_value
from ...reading.workbooks import Cell
from ..axes import typed

_NAME_COLUMNS = ("name", "naam")
_WITH_UNIT = re.compile(r"(.+?)\s*(?:\[([^\[\]]*)\]|\((.*)\))", re.DOTALL)
_DEVICES = re.compile(r"(con|prn|aux|nul|com\w|lpt\w)(\..*)?", re.IGNORECASE)  # no file may be called so on Windows
_LONGEST_STEM = 100  # bytes


class _Column(NamedTuple):
    position: int
    target: Target
    unit: str

    @property
    def is_number(self) -> bool:
        field = self.target.field
        return field.kind in ("number", "whole") and (self.target.is_item or not field.repeated)


@dataclass(frozen=True)
class Entry:
    """One row of the table. `problems` are those that show before the case is read."""

    row: Row
    name: str
    file: str
    overrides: dict[str, str]
    problems: list[Problem]


def read_entries(case: Case, path: Path) -> tuple[Table, list[Entry]]:
    """Raises InputError if the table as a whole cannot be used; a bad row only gets its problems."""
    table = read_table(path, header_hint=[*_NAME_COLUMNS, *_keys(case.method.inputs, case.data)])
    columns, name_column = _columns(case, table), table.column(*_NAME_COLUMNS)
    if not table.rows:
        raise refusal("", "there are no rows below the header || onder de kop staan geen rijen", str(path))
    decimal = table.decimal_mark(column.position for column in columns if column.is_number)
    names = ["" if name_column is None else " ".join(str(row.cells[name_column]).split()) for row in table.rows]
    stems = _distinct([file_stem(name) or f"row-{row.number:03}" for name, row in zip(names, table.rows, strict=True)])
    entries = []
    for row, name, stem in zip(table.rows, names, stems, strict=True):
        entry = Entry(row, name, f"{stem}.pdf", {}, [])
        for column in (column for column in columns if row.cells[column.position] != ""):
            key, cell = column.target.key, row.cells[column.position]
            try:
                text = _number_text(cell, column.unit, decimal, table.delimiter) if column.is_number else str(cell)
            except UnitError as error:
                message = Text("{english} || {dutch}", english=str(error), dutch=error.dutch)
                entry.problems.append(Problem(key, message, as_typed(str(cell)[:80])))
                continue
            if not (column.is_number and _is_unchanged(case, column.target, text)):
                entry.overrides[key] = text
        entries.append(entry)
    return table, entries


def _keys(table: type, data: Any, prefix: str = "") -> Iterator[str]:
    for name, field in fields_of(table).items():
        held = value_at(data, name)
        items = enumerate(held, 1) if field.repeated and isinstance(held, list) else ()
        for key, item in [(name, held), *((f"{name}.{number}", item) for number, item in items)]:
            yield from _keys(field.table, item, f"{prefix}{key}.") if field.kind == "table" else [prefix + key]


def _columns(case: Case, table: Table) -> list[_Column]:
    """An unknown column is refused: left out, a misspelt key would give a folder of wrong reports."""
    columns: dict[str, _Column] = {}
    problems: list[Problem] = []
    for position, title in enumerate(table.header):
        is_name = folded(title) in _NAME_COLUMNS and folded(title) not in fields_of(case.method.inputs)
        if is_name or title.startswith("#"):
            continue
        try:
            column = _column(case, position, title)
            if columns.setdefault(column.target.key, column) is not column:
                raise refusal(title, "another column sets this input too || een andere kolom geeft deze invoer ook")
        except InputError as error:
            problems += error.problems
    if problems:
        advice = (
            "a column is called name or by an input key; start its name with # to have it skipped || "
            "een kolom heet naam of draagt de sleutel van een invoer; begin de kop met # om haar over te slaan"
        )
        raise InputError([*problems, Problem("", Text(advice))], str(table.path))
    return list(columns.values())


def _column(case: Case, position: int, title: str) -> _Column:
    def found(key: str) -> Target:
        known = list(_keys(case.method.inputs, case.data))
        alike = [name for name in known if folded(name) == folded(key)]
        try:
            return locate(case.method.inputs, case.data, key if key in known or len(alike) != 1 else alike[0])
        except InputError:
            if longer := [name for name in known if name.endswith(f".{folded(key)}")]:
                wording = "unknown key; did you mean {key}? || onbekende sleutel; bedoelt u {key}?"
                raise refusal(key, wording, key=longer[0]) from None
            raise

    try:
        return _Column(position, found(title), "")
    except InputError:
        if not (parts := _WITH_UNIT.fullmatch(title)):
            raise
    column = _Column(position, found(parts[1]), (parts[2] or parts[3] or "").strip().strip("-–"))
    if column.unit and not column.is_number:
        raise refusal(title, "only a column of single numbers takes a unit || alleen bij getallen hoort een eenheid")
    try:
        if column.unit:
            read_unit(column.unit, column.target.field.unit)
    except UnitError as error:
        raise refusal(title, "{english} || {dutch}", english=str(error), dutch=error.dutch) from None
    return column


def _number_text(cell: Cell, unit: str, decimal: DecimalMark | None, delimiter: str) -> str:
    """The cell as text that reads the same whichever decimal mark the case file uses."""
    if isinstance(cell, str) and decimal == "point" and delimiter != "," and ambiguous_mark(cell) == "comma":
        decimal = None  # a stray point elsewhere must not turn 1,250 m into 1250 m
    number, _, own_unit = cell_number(cell, decimal)
    return f"{typed(Decimal(f'{number:.15g}'), PLAIN)} {own_unit or unit}".strip()


def _is_unchanged(case: Case, target: Target, text: str) -> bool:
    """Whether the base case has this value already, so that no warning should say it changes."""
    try:
        own, base = (
            to_si(read_value(target.field, raw, case.data.get("decimal")))
            for raw in (text, value_at(case.data, target.key))
        )
    except Rejected:
        return False
    return math.isclose(own, base, rel_tol=1e-14)


def file_stem(name: str) -> str:
    """A name as a file name that every system takes and that cannot leave its folder."""
    stem = re.sub(r"[^\w.+-]+|\.{2,}", "-", unicodedata.normalize("NFKC", name))
    stem = re.sub("-+", "-", stem).lstrip(".+-").encode()[:_LONGEST_STEM].decode(errors="ignore").rstrip(".-")
    return f"_{stem}" if _DEVICES.fullmatch(stem) else stem


def _distinct(stems: list[str]) -> list[str]:
    """Numbers the repeats, in any letter case, without taking a name that another row asks for."""
    asked, counts, result = {stem.upper().casefold() for stem in stems}, dict[str, int](), []
    for stem in stems:
        key = stem.upper().casefold()
        counts[key] = counts.get(key, 0) + 1
        while counts[key] > 1 and f"{key}-{counts[key]}" in asked:
            counts[key] += 1
        result.append(f"{stem}-{counts[key]}" if counts[key] > 1 else stem)
    return result
