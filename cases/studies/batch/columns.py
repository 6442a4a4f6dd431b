"""Finds the input and the unit of each column of a batch's table."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from ....calcs import InputError, Text
from ....calcs.files.cells import is_unit
from ....calcs.files.tables import Row, Table
from ....calcs.sheet.errors import Problem, refusal
from ....calcs.sheet.schema import fields_of
from ....units.errors import UnitError
from ....units.spelling import read_unit
from ...reading.case import Case
from ...reading.overrides import COVER_FIELD, Target, locate
from ...reading.validation import value_at
from ...reading.values import folded

NAME_COLUMNS = ("name", "naam")
_NO_NAME = ("", "unit", "units", "eenheid", "eenheden", "tekst", "text")
_WITH_UNIT = re.compile(r"(.+?)\s*(?:\[([^\[\]]*)\]|\((.*)\))", re.DOTALL)


class Column(NamedTuple):
    position: int
    target: Target
    unit: str

    @property
    def is_number(self) -> bool:
        field = self.target.field
        return field.kind in ("number", "whole") and (self.target.is_item or not field.repeated)


def input_keys(table: type, data: Any, prefix: str = "") -> Iterator[str]:
    for name, field in (fields_of(table) | ({} if prefix else {"report": COVER_FIELD})).items():
        held = value_at(data, name)
        items = enumerate(held, 1) if field.repeated and isinstance(held, list) else ()
        for key, item in [(name, held), *((f"{name}.{number}", item) for number, item in items)]:
            yield from input_keys(field.table, item, f"{prefix}{key}.") if field.kind == "table" else [prefix + key]


def read_columns(case: Case, table: Table) -> list[Column]:
    """An unknown column is refused: left out, a misspelt key would give a folder of wrong reports."""
    columns: dict[str, Column] = {}
    problems: list[Problem] = []
    for position, title in enumerate(table.header):
        is_name = folded(title) in NAME_COLUMNS and folded(title) not in fields_of(case.method.inputs)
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


def _column(case: Case, position: int, title: str) -> Column:
    def found(key: str) -> Target:
        known = list(input_keys(case.method.inputs, case.data))
        alike = [name for name in known if folded(name) == folded(key)]
        try:
            return locate(case.method.inputs, case.data, key if key in known or len(alike) != 1 else alike[0])
        except InputError:
            if longer := [name for name in known if name.endswith(f".{folded(key)}")]:
                wording = "unknown key; did you mean {key}? || onbekende sleutel; bedoelt u {key}?"
                raise refusal(key, wording, key=longer[0]) from None
            raise

    try:
        return Column(position, found(title), "")
    except InputError:
        if not (parts := _WITH_UNIT.fullmatch(title)):
            raise
    return _in_unit(Column(position, found(parts[1]), ""), _bare(parts[2] or parts[3] or ""), title)


def _bare(unit: object) -> str:
    text = str(unit).strip()
    return (text[1:-1] if text[:1] + text[-1:] in ("[]", "()") else text).strip().strip("-–")


def is_row_of_units(row: Row, columns: list[Column], name_column: int | None) -> bool:
    texts = [_bare(row.cells[column.position]) for column in columns if column.is_number]
    is_nameless = name_column is None or folded(_bare(row.cells[name_column])) in _NO_NAME
    shows_units = any(row.cells[column.position] != "" for column in columns if column.is_number)
    return (
        is_nameless
        and shows_units
        and all(not text or (is_unit(text) and not re.match(r"\d(?!/)", text)) for text in texts)
    )


def with_units(row: Row, columns: list[Column], table: Table) -> list[Column]:
    """The columns, with the units that a second row of the header gives them."""
    try:
        return [
            _in_unit(column, _bare(row.cells[column.position]), table.header[column.position])
            if column.is_number
            else column
            for column in columns
        ]
    except InputError as error:
        raise InputError(error.problems, str(table.path)) from None


def _in_unit(column: Column, unit: str, title: str) -> Column:
    if not unit:
        return column
    if not column.is_number:
        raise refusal(title, "only a column of single numbers takes a unit || alleen bij getallen hoort een eenheid")
    try:
        due = column.target.field.unit
        if read_unit(unit, due) is not read_unit(column.unit or unit, due):
            raise UnitError(f"the row below says {unit}", f"in de rij eronder staat {unit}")
    except UnitError as error:
        raise refusal(title, "{english} || {dutch}", english=str(error), dutch=error.dutch) from None
    return column._replace(unit=unit)
