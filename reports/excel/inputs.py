"""The page of inputs: the cells to change, each with the limits that the schema sets."""

from collections.abc import Iterator
from typing import Any

from ...calcs import Sheet, Text
from ...calcs.sheet.expression import Node, holds, number
from ...calcs.sheet.records import InputRow, Step
from ...calcs.sheet.schema import Field, fields_of
from ...calcs.sheet.text import verbatim
from ...units.reading import read_quantity
from ...units.unit import with_unit
from .book import Book
from .log import Condition, agreeing
from .watched import leaf

Tests = list[tuple[str, str]]


def write_inputs(book: Book) -> None:
    page, sheet = book.inputs, book.course.sheet
    entered: list[tuple[int, InputRow, Tests]] = []
    changes: dict[str, list[str]] = {}
    for group in sheet.inputs:
        if group.title:
            page.heading(book.style.plain(group.title), level=2)
        for row in group.rows:
            for value in row.values:
                page.next_row()
                page.text("B", book.style.plain(row.label), text_wrap=True)
                page.text("I", value.key if isinstance(value, Step) else row.key, font_color="grey")
                tests = _number(book, value, _field(sheet, row.key)) if isinstance(value, Step) else _fixed(book, value)
                entered.append((page.row, row, tests))
                changes.setdefault(row.key, []).append(f"G{page.row}")
    last = page.row
    for page.row, row, tests in entered:
        field = _field(sheet, row.key)
        if behind := [cell for key in (field.read_for if field else ()) for cell in changes.get(key, ())]:
            tests.append((f"OR(G{page.row}=1,SUM({','.join(behind)})=0)", book.say("book_look_up")))
        page.remark("H", tests, book.say("book_not_a_number"))
    page.row = last
    page.stress_remarks("H")


def _field(sheet: Sheet, key: str) -> Field | None:
    table, field = sheet.method and sheet.method.inputs, None
    for name in (part for part in key.split(".") if not part.isdecimal()):
        field = fields_of(table).get(name) if table else None
        table = field and field.table
    return field


def _fixed(book: Book, value: Text) -> Tests:
    """A choice or a name steers the program, not a formula."""
    page = book.inputs
    page.text("D", book.style.plain(value), align="right", text_wrap=True)
    page.text("F", book.style.plain(value), align="right", text_wrap=True, font_color="grey")
    book.mark_change(page, f"IF(EXACT(D{page.row},F{page.row}),0,1)")
    return [(f"G{page.row}=0", book.say("book_fixed"))]


def _number(book: Book, step: Step, field: Field | None) -> Tests:
    page, unit = book.inputs, book.style.unit(step.unit)
    cell, size = f"D{page.row}", step.value / unit.scale
    page.number("D", size, bg_color="input", font_color="accent", border=1, border_color="rule")
    book.enter(page, step, unit, size)
    needs_number = book.say("book_not_a_number")
    rule = {"validate": "decimal", "criteria": "between", "minimum": -1e300, "maximum": 1e300}
    page.sheet.data_validation(cell, rule | {"error_message": needs_number})
    tests = [(f"ISNUMBER({cell})", needs_number)]
    if field:
        if field.kind == "whole":
            tests.append((f"{cell}=INT({cell})", book.say("book_not_whole")))
        for relation, bound in field.bounds:
            limit, tree = _beside(step, relation, bound, field)
            tests.append((book.formulas.tree(tree).text, book.say("book_beyond", relation=relation, limit=limit)))
        book.course.conditions += _unusual(book, step, field)
    return tests


def _beside(step: Step, relation: str, bound: float | str, field: Field) -> tuple[Any, Node]:
    """The bound as a value, and the step's relation to it. A temperature may be typed on another scale."""
    limit = with_unit(*read_quantity(bound, field.unit, "point")) if isinstance(bound, str) else bound
    level = field.level(limit) - (step.unit.zero - field.unit.zero)
    return limit, agreeing(leaf(step), relation, number(float(level)))


def _unusual(book: Book, step: Step, field: Field) -> Iterator[Condition]:
    """A value that is unusual already has its warning on the sheet."""
    for relation, bound in zip("<>", field.usual, strict=True):
        if bound is not None:
            limit, tree = _beside(step, relation, bound, field)
            if not holds(step.value, relation, float(tree.args[1].value)):
                side = verbatim(book.style.plain(Text("{relation} {limit}", relation=relation, limit=limit)))
                yield Condition(
                    "warn",
                    tree,
                    0,
                    book.style.phrase("book_unusual", label=field.label, name=step.key, side=side),
                    "",
                    False,
                )
