"""Records the lines that relate two values: conditions, checks and equations."""

import copy
import operator
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from ...units.unit import Unit, is_quantity, unit_of
from ..sheet.errors import CalculationError, Place
from ..sheet.expression import NEGATED, OPERAND, formula, holds
from ..sheet.records import Comparison, Equation, Paragraph, Step
from ..sheet.sheet import Recorder, recorder
from ..sheet.text import Text, optional_text
from ..sheet.variants import agreed, as_variants, require_single
from .arrays.arithmetic import Work, has_arrays
from .arrays.conditions import Mask, compared
from .arrays.vector import holds_variants, is_data, shape_of
from .assignments import record, summed_up, value
from .evaluate import Operands, compute, require_number
from .measuring import comparable, on_scale, stated_unit
from .roots import bisect
from .source import Line
from .terms import opened

_PYTHON_RELATIONS = {
    "<": operator.lt, "≤": operator.le, ">": operator.gt, "≥": operator.ge, "=": operator.eq, "≠": operator.ne,
}  # fmt: skip
_SOLVED_WITHIN = 1e-7
_PUT_BACK = Text("Solution put back || Oplossing ingevuld")


def sides_of(run: Recorder, left: Operands, right: Operands) -> tuple[Step, Step, Unit]:
    """Both sides of a comparison, and the unit to show them in."""
    return finite_sides(run, [compute(run, left), compute(run, right)], left.expression.place)


def finite_sides(run: Recorder, sides: list[Step], place: Place) -> tuple[Step, Step, Unit]:
    for side in sides:
        require_number(side)
    return comparable(run, sides, place)


def as_vectors(run: Recorder, *sides: Operands) -> tuple[Work, list[Any]]:
    work = Work(run, sides[0].expression.place, " and ".join(str(side.expression) for side in sides))

    def part(side: Operands) -> Any:
        if has_arrays(run, side):
            return work.part(side.values[0], side.expression.source, side.expression.leaves[0].name)
        return opened(compute(run, side))

    return work, list(map(part, sides))


def compare(at: Line, left: Operands, relation: str, right: Operands) -> Any:
    """A branch's condition. What is printed is the relation that does hold."""
    run = recorder()
    left, right = summed_up(run, left), summed_up(run, right)
    values = (*left.values, *right.values)
    if any(map(is_data, values)) and all(shape_of(value) is not None for value in values):
        work, (first, second) = as_vectors(run, left, right)
        return compared(work, first, relation, second, at.text)
    if not (left.is_numeric and right.is_numeric):
        if any(map(holds_variants, values)):
            require_single()  # a column of pandas may be as long as they are many
        return _PYTHON_RELATIONS[relation](_as_python(left), _as_python(right))
    first, second, unit = sides_of(run, left, right)
    truth = agreed(holds(first.value, relation, second.value))
    stated = relation if truth else NEGATED[relation]
    run.conditions.append(
        run.add(Comparison(first, stated, second, unit, uses=tuple(run.conditions[-1:]), text=at.text))
    )
    return truth


def truth(at: Line, given: Operands, nil: Operands) -> Any:
    """`if x:` is a condition on a number too: x ≠ 0."""
    return compare(at, given, "≠", nil) if given.is_numeric else _as_python(given)


def _as_python(side: Operands) -> Any:
    return side.values[0] if side.expression.formula is OPERAND else value(side.expression, *side.values)


@contextmanager
def branch(lasting: bool) -> Iterator[int]:
    """Steps inside rest on its conditions; so do those after it, if an arm may leave early."""
    run = recorder()
    before = len(run.conditions)
    try:
        yield before
    finally:
        if not lasting:
            del run.conditions[before:]


def arm(at: Line, before: int) -> None:
    run = recorder()
    if len(run.conditions) > before:
        run.conditions[-1].outcome = at.text
    else:
        paragraph(at)


def paragraph(at: Line) -> None:
    recorder().add(Paragraph(text=at.text))


def both(first: Any, second: Any) -> Any:
    """`a < x < b`, where x may be a vector. `second` is called for if need be."""
    return first & second() if isinstance(first, Mask) else first and second()


def confirm(
    at: Line,
    left: Operands,
    relation: str,
    right: Operands,
    *,
    text: str | Text | None = None,
    clause: str | Text | None = None,
) -> None:
    run = recorder()
    first, second, unit = sides_of(run, summed_up(run, left), summed_up(run, right))
    put_back(run, at, first, second, unit, text=optional_text(text) or at.text, clause=optional_text(clause))


def put_back(
    run: Recorder,
    at: Line,
    first: Step,
    second: Step,
    unit: Unit,
    reach: float = 0,
    text: Text | None = _PUT_BACK,
    clause: Text | None = None,
) -> None:
    """`reach` is how far the sides are apart away from the solution."""
    size = _largest_term(first) + _largest_term(second) + reach
    if not agreed(abs(first.value - second.value) <= _SOLVED_WITHIN * size):
        raise CalculationError(f"the two sides differ: {first.quantity} and {second.quantity}", at.place)
    if not isinstance(first.value - second.value, np.ndarray) and not holds(first.value, "=", second.value, 1e-6):
        # What is left of terms that cancel is the solver's noise, not a result.
        first, second = (side if side.symbol else _nil(side) for side in (first, second))
    run.add(Comparison(first, "=", second, unit, text=text, clause=clause))


def _nil(side: Step) -> Step:
    nil = copy.copy(side)
    nil.value = 0.0
    return nil


def _largest_term(side: Step) -> Any:
    if side.symbol or side.formula is None or side.formula.tree.op != "sum":
        return abs(side.value)
    values = [part.value for part in side.operands]
    return sum(abs(formula(term)(values)) for term in side.formula.tree.args)


def solve(
    at: Line,
    equation: Any,
    low: Any,
    high: Any,
    unit: str | None = None,
    key: str | None = None,
    *,
    symbol: str | None = None,
    text: str | Text | None = None,
    clause: str | Text | None = None,
) -> Any:
    run = recorder()
    unknown, low, high = unknown_between(run, at, low, high, unit, symbol)
    sides = [compute(run, summed_up(run, side)) for side in equation(run.issue(unknown))]
    comparable(run, sides, at.place)  # so that the equation holds its conversions before it is solved

    def residual(trial: Any) -> Any:
        left, right = (
            side.formula([trial if part is unknown else part.value for part in side.operands])  # pyright: ignore[reportOptionalCall]
            for side in sides
        )
        return left - right

    root = bisect(residual, low, high)
    unknown.uses = tuple(dict.fromkeys(part for side in sides for part in side.operands if part is not unknown))
    if not agreed(np.isfinite(root)):
        raise CalculationError(f"the equation for {unknown.symbol} has no single root between its bounds", at.place)
    unknown.value = as_variants(root) if isinstance(root, np.ndarray) else root
    wording = optional_text(text) or at.text
    run.add(Equation(*sides, text=wording, clause=optional_text(clause)))
    solution = record(run, unknown, at, key, symbol=symbol, text=wording, status="solved")
    put_back(run, at, *sides_of(run, *(summed_up(run, side) for side in equation(solution))))
    return solution


def unknown_between(run: Recorder, at: Line, low: Any, high: Any, unit: Any, symbol: Any) -> tuple[Step, Any, Any]:
    """The unknown at a trial value, and its bounds in SI."""
    due = stated_unit(unit, at.place) or unit_of(high)
    for bound in (low, high):
        if unit_of(bound).dimensions != due.dimensions and (is_quantity(bound) or bound != 0):
            raise CalculationError(f"the bound {bound} is not in a unit such as {due}", at.place)
    low, high = (on_scale(bound, due) for bound in (low, high))
    return Step(0.382 * low + 0.618 * high, due, "value", run.subscripted(symbol or at.name), place=at.place), low, high
