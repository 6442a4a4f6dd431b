"""What stands between the formulas: sections, prose, warnings and tables.

These work in a calculation and in the plain functions around it.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar, get_args

import numpy as np

from ...units.spelling import read_unit
from ...units.unit import to_si
from ..evaluation.assignments import chosen_digits
from ..evaluation.evaluate import outside_value
from ..evaluation.measuring import in_column
from ..rewriting.marks import marked
from ..sheet.errors import CalculationError, InputError, Problem
from ..sheet.records import Caution, Column, Heading, NoteKind, Paragraph, Step, Table
from ..sheet.sheet import Position, active_recorder, recorder
from ..sheet.text import Text, as_text, is_number, optional_text, verbatim
from ..sheet.variants import adopted, agreed

T = TypeVar("T")
R = TypeVar("R")


@contextmanager
def scope(key: str = "", subscript: str = "") -> Iterator[None]:
    """Puts `key.` before the result and check keys inside, and a subscript on the new symbols."""
    run = recorder()
    before = run.prefix, run.subscript
    run.prefix += f"{key}." if key else ""
    run.subscript = "_".join(filter(None, (subscript, run.subscript)))
    try:
        yield
    finally:
        run.prefix, run.subscript = before


@contextmanager
def section(
    title: str | Text, key: str = "", *, number: str | None = None, clause: str | Text | None = None
) -> Iterator[None]:
    """A numbered section; sections nest. `key` works as in `scope`; `number` overrides the count."""
    run = recorder()
    run.section_counts[-1] += 1
    run.numbers.append(number or ".".join([*run.numbers[-1:], str(run.section_counts[-1])]))
    run.section_counts.append(0)
    run.add(Heading(len(run.numbers), run.numbers[-1], text=as_text(title), clause=optional_text(clause)))
    try:
        with scope(key):
            yield
    finally:
        run.numbers.pop()
        run.section_counts.pop()


def paragraph(text: str | Text, /, **values: Any) -> None:
    """A sentence or two of reasoning."""
    recorder().add(Paragraph(text=as_text(text, **values)))


def note(kind: NoteKind, text: str | Text, /, **values: Any) -> None:
    """An item for the closing lists. One that is "not checked" stands beside the verdict instead."""
    if kind not in get_args(NoteKind):
        raise CalculationError(f"a note is one of {', '.join(map(repr, get_args(NoteKind)))}, not {kind!r}")
    recorder().sheet.notes.append((kind, as_text(text, **values)))


@marked("guard")
def warn(text: str | Text, /, when: Any = True, **values: Any) -> None:
    """A warning, printed where it arises and again in the conclusion."""
    when = recorder().guard("warn", when, text, values)
    if when is not False and np.any(np.asarray(when)):
        recorder().add(Caution(when, text=as_text(text, **values)))


@marked("guard")
def require(condition: Any, key: str, message: str | Text, /, **values: Any) -> None:
    """Refuses the case, naming the input `key`, unless the condition holds."""
    if agreed(recorder().guard("require", condition, message, values)):
        return
    problem, run = Problem(key, as_text(message, **values)), recorder()
    if run.problems is None:
        raise InputError([problem])
    run.problems.append(problem)


def _line_of(value: Any, purpose: str) -> Step:
    step = recorder().origin(value)
    if step is None or not step.symbol:
        raise CalculationError(f"{purpose} has no line on the sheet; make it a step or given(...)")
    return step


def result(key: str, value: Any) -> None:
    """Files a value that already has its line under a result key."""
    if run := active_recorder():
        run.file_result(key, _line_of(value, f"the result {key!r}"))


def headline(*values: Any, text: str | Text | None = None, digits: int | None = None) -> None:
    """Repeats results on the conclusion page, to the `digits` that they deserve: the answers that are no verdict."""
    if run := active_recorder():
        for step in (_line_of(value, "a headline") for value in values):
            step.headline_digits = chosen_digits(digits, step.place)
            run.sheet.headlines.append((step, optional_text(text)))


@contextmanager
def tabulated() -> Iterator[None]:
    """The lines inside are computed, keyed and checked as usual, but left for a table to show."""
    run = recorder()
    start = len(run.sheet.blocks)
    yield
    for block in run.sheet.blocks[start:]:
        if isinstance(block, Heading):
            raise CalculationError("a section cannot stand inside tabulated or repeated work")
        block.shown = isinstance(block, Caution)


def each(items: Iterable[T], work: Callable[[T], R], governing: Callable[[R], Any]) -> tuple[list[R], int]:
    """Does `work` for every item, and prints only the one for which `governing` is largest.

    Returns all outcomes and the index of the printed one. That index is for presentation only:
    with arrays it is that of the first variant. Take the governing value with max(...) in a step.
    """
    blocks = recorder().sheet.blocks
    outcomes, hidden = [], []
    for item in items:
        start = len(blocks)
        with tabulated():
            outcomes.append(work(item))
            hidden.append([block for block in blocks[start:] if block.shown])
    worst = recorder().largest([to_si(governing(outcome)) for outcome in outcomes])
    for block in hidden[worst]:
        block.shown = True
    return outcomes, Position(worst)


def table(
    caption: str | Text,
    columns: Sequence[Column],
    rows: Iterable[Sequence[Any]],
    *,
    bold: Iterable[int] = (),
    rules: Iterable[int] = (),
) -> None:
    """A cell is a number, a quantity, a Text, a verdict (bool), None, or a string printed as it is.

    `bold` lists rows to stress and `rules` rows to draw a line above, counted from 0.
    """
    run = recorder()

    def cell(value: Any, column: Column) -> Any:
        if not is_number(value):
            return verbatim(value) if isinstance(value, str) else value
        step = run.origin(value) or outside_value(adopted(value), None)
        if step.unit.dimensions != read_unit(column.unit).dimensions and np.any(np.asarray(step.value)):
            raise CalculationError(f"{value} does not fit the column {column.title or column.symbol!r}")
        return in_column(run, step, read_unit(column.unit))

    cells = [[cell(value, column) for value, column in zip(row, columns, strict=True)] for row in rows]
    run.add(Table(tuple(columns), cells, frozenset(bold), frozenset(rules), text=as_text(caption)))
