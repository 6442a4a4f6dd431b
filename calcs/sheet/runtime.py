"""What an instrumented calculation calls as its lines run."""

import ast
import copy
import dataclasses
import operator
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

import numpy as np

from ...units.errors import UnitError
from ...units.spelling import read_unit
from ...units.unit import Unit, is_quantity, to_si, unit_of
from ..mechanics.roots import bisect
from .dimensions import Analysis, Measure, measure_of
from .errors import CalculationError, Place
from .evaluate import (
    Operands,
    compute,
    enter,
    gather,
    measure,
    no_number,
    outside_value,
    stated_value,
    unprintable,
    utilisation,
)
from .expression import NEGATED, OPERAND, formula, holds
from .records import Check, Comparison, Equation, Paragraph, Status, Step
from .sheet import Position, Recorder, recorder
from .text import Text, as_text, is_number
from .translate import Expression
from .variants import Variants, adopted, agreed, as_variants

_PYTHON_RELATIONS = {
    "<": operator.lt, "≤": operator.le, ">": operator.gt, "≥": operator.ge, "=": operator.eq, "≠": operator.ne,
}  # fmt: skip
_SOLVED_WITHIN = 1e-7


class Line(NamedTuple):
    """The statement being run: where it is, the name it assigns and its comment."""

    place: Place
    name: str
    text: Text | None


def line(place: Place, name: str, wording: str, values: dict[str, Any] | None = None) -> Line:
    return Line(place, name, Text(wording, **(values or {})) if wording else None)


def operands(expression: Expression, *values: Any) -> Operands:
    return Operands(expression, values)


def value(expression: Expression, *values: Any) -> Any:
    """Computes arithmetic. The result gets its line once it is assigned or used."""
    given = Operands(expression, values)
    if not given.is_numeric:
        return _not_numbers(given)
    run = recorder()
    return run.issue(compute(run, given))


def _not_numbers(given: Operands) -> Any:
    """Lists and strings are joined with the same operators as numbers."""
    expression = given.expression
    by_source = {ast.dump(leaf.source): value for leaf, value in zip(expression.leaves, given.values, strict=True)}

    def run(node: ast.expr) -> Any:
        if ast.dump(node) in by_source:
            return by_source[ast.dump(node)]
        if isinstance(node, ast.Constant):
            return node.value
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add | ast.Mult):
            left, right = run(node.left), run(node.right)
            if not isinstance(left, bool) and not isinstance(right, bool):
                return left + right if isinstance(node.op, ast.Add) else left * right
        raise unprintable(expression.source, expression.place)

    result = run(expression.source)
    if is_number(result):
        raise unprintable(expression.source, expression.place)
    return result


def item(container: Any, index: Any, name: str, place: Place) -> Any:
    """`container[index]`, which prints with its index if it has no symbol of its own."""
    if isinstance(getattr(container, "magnitude", container), Variants):
        raise CalculationError("an array argument holds variants; pass a list to index into", place)
    found, run = container[index], recorder()
    if not is_number(found) or np.ndim(to_si(found)):
        return found
    known = run.origin(found)
    if known is not None and known.symbol:
        return found
    step = known or stated_value(found, place)
    symbol = "_".join([name, *map(str, index if isinstance(index, tuple) else (index,))])
    if known is None:
        step = run.constants.setdefault((symbol, step.value, step.unit), step)
    if not step.symbol:
        enter(run, step, symbol)
    return run.issue(step)


def attribute(owner: Any, name: str, place: Place) -> Any:
    if is_quantity(owner):
        raise CalculationError(f".{name} strips a unit; for an empirical formula use step(..., assumes=(units))", place)
    return getattr(owner, name)


def _unit(text: Any, place: Place) -> Unit | None:
    try:
        return None if text is None else read_unit(text) if isinstance(text, str) else unit_of(1 * text)
    except UnitError as error:
        raise CalculationError(str(error), place) from None


def _optional(text: str | Text | None) -> Text | None:
    return as_text(text) if text else None


def _record(
    run: Recorder,
    made: Step,
    at: Line,
    key: str | None = None,
    *,
    symbol: str | None = None,
    text: str | Text | None = None,
    clause: str | Text | None = None,
    status: Status | None = None,
) -> Any:
    made.text, made.clause, made.status = _optional(text) or at.text, _optional(clause), status
    enter(run, made, symbol or at.name)
    if key:
        run.file_result(key, made)
    _note_name(run, at.name, made)
    return run.issue(made)


def _note_name(run: Recorder, name: str, step: Step) -> None:
    run.named[".".join([*run.calls[1:], name])] = step


def assign(at: Line, result: Any, source: ast.expr | None, copies: bool) -> Any:
    """`name = result`. With `copies`, a value that has a line already gets another: M = M_1."""
    run = recorder()
    if isinstance(result, list | tuple):
        for position, part in enumerate(result, 1):
            waiting = run.origin(part)
            if waiting is not None and not waiting.symbol:
                waiting.text = at.text
                _note_name(run, f"{at.name}_{position}", enter(run, waiting, f"{at.name}_{position}"))
        return result
    if not is_number(result) or isinstance(result, Position):
        return result
    known = run.origin(result)
    if known is None:
        if np.ndim(to_si(result)) and not isinstance(to_si(result), Variants):
            return result  # an array of data: its items get their lines when they are used
        if source is not None:
            raise unprintable(source, at.place)
        return _record(run, outside_value(result, at.place), at)
    if not known.symbol:
        return _record(run, known, at)
    if not copies and at.text is None:
        _note_name(run, at.name, known)
        return result
    alias = Step(known.value, known.unit, "formula", "", OPERAND, (known,), names=(known.symbol,), place=at.place)
    return _record(run, alias, at)


def step(
    at: Line,
    given: Operands,
    unit: Any = None,
    key: str | None = None,
    *,
    assumes: Sequence[str] | None = None,
    **details: Any,
) -> Any:
    run = recorder()
    due = _unit(unit, at.place)
    waiting = run.origin(given.values[0]) if given.expression.formula is OPERAND else None
    if waiting is not None and not waiting.symbol and waiting.assumes is None and assumes is None:
        # A formula that another calculation returned: print it here, under this name.
        made = _in_unit(waiting, due, at.place)
    else:
        assumed = None if assumes is None else [read_unit(text) for text in assumes]
        made = compute(run, given, due, assumed)
    return _record(run, made, at, key, **details)


def _in_unit(made: Step, unit: Unit | None, place: Place) -> Step:
    if unit is not None:
        try:
            found = measure(made) if made.formula else measure_of(made.unit)
            Analysis([made.unit]).require_unit(found, unit)
        except UnitError as error:
            raise CalculationError(str(error), place) from None
        made.unit = unit
    return made


def given(
    at: Line,
    arguments: tuple[Any, ...],
    result: Any,
    unit: str | None = None,
    key: str | None = None,
    *,
    status: Status | None = "given",
    uses: Sequence[Any] = (),
    **details: Any,
) -> Any:
    if not is_number(result):
        raise CalculationError(f"given(...) needs a number, not {result!r}", at.place)
    run = recorder()
    made = _in_unit(outside_value(adopted(result), at.place), _unit(unit, at.place), at.place)
    made.uses = tuple(dict.fromkeys(_steps_in(run, (result, arguments, tuple(uses)))))
    return _record(run, made, at, key, status=status, **details)


def _steps_in(run: Recorder, holder: Any) -> Iterator[Step]:
    if (known := run.origin(holder)) is not None:
        yield known
    elif isinstance(holder, list | tuple | dict):
        for part in holder.values() if isinstance(holder, dict) else holder:
            yield from _steps_in(run, part)
    elif dataclasses.is_dataclass(holder) and not isinstance(holder, type):
        yield from _steps_in(run, [getattr(holder, field.name) for field in dataclasses.fields(holder)])


def _sides(run: Recorder, left: Operands, right: Operands) -> tuple[Step, Step, Unit]:
    """Both sides of a comparison, and the unit to show them in."""
    sides = [compute(run, left), compute(run, right)]
    for side in sides:
        if not agreed(np.isfinite(side.value)):
            raise no_number(side)
    measures = [_side_measure(side) for side in sides]
    try:
        Analysis([side.unit for side in sides]).common(measures, "compare")
    except UnitError as error:
        raise CalculationError(str(error), left.expression.place) from None
    first, second = (side.operands[0] if side.formula is OPERAND else side for side in sides)
    candidates = [side for side, found in zip((first, second), measures, strict=True) if not found.nil]
    best = min(candidates or [first], key=_unit_rank)
    return first, second, best.unit


def _unit_rank(side: Step) -> tuple[bool, ...]:
    """A unit that someone wrote goes before one that was picked for a formula."""
    return not side.symbol, all(part.unit is not side.unit for part in side.operands), not side.unit.factors


def _side_measure(side: Step) -> Measure:
    is_nil = not side.unit.factors and isinstance(side.value, int | float) and side.value == 0
    return Measure(nil=True) if is_nil else measure(side)


def compare(at: Line, left: Operands, relation: str, right: Operands) -> bool:
    """A branch's condition. What is printed is the relation that does hold."""
    if not (left.is_numeric and right.is_numeric):
        return _PYTHON_RELATIONS[relation](_as_python(left), _as_python(right))
    run = recorder()
    first, second, unit = _sides(run, left, right)
    truth = agreed(holds(first.value, relation, second.value))
    stated = relation if truth else NEGATED[relation]
    run.conditions.append(run.add(Comparison(first, stated, second, unit, text=at.text)))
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


def check(
    at: Line,
    left: Operands,
    relation: str,
    right: Operands,
    key: str | None = None,
    *,
    text: str | Text | None = None,
    clause: str | Text | None = None,
) -> Any:
    run = recorder()
    first, second, unit = _sides(run, left, right)
    passed = holds(first.value, relation, second.value)
    passed = as_variants(passed) if isinstance(passed, np.ndarray) else bool(passed)
    demand, limit = (first, second) if relation in "<≤" else (second, first)
    checks = run.sheet.checks
    if key:
        key = run.prefix + key
        if key in checks:
            raise CalculationError(f"the check key {key!r} is used twice", at.place)
    else:
        is_result = first.key and first.kind != "input"
        stem = first.key if is_result else run.prefix + (re.sub(r"\W", "", first.symbol) or "check")
        key = next(k for n in range(1, len(checks) + 2) if (k := stem + f"_{n}" * (n > 1)) not in checks)
    usage = utilisation(demand.value, limit.value, passed)
    checks[key] = Check(key, first, relation, second, unit, passed, usage, tuple(run.conditions))
    checks[key].text, checks[key].clause = _optional(text) or at.text or first.text, _optional(clause)
    run.add(checks[key])
    return passed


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
    first, second, unit = _sides(run, left, right)
    size = _largest_term(first) + _largest_term(second)
    if not agreed(abs(first.value - second.value) <= _SOLVED_WITHIN * size):
        raise CalculationError(f"the two sides differ: {first.quantity} and {second.quantity}", at.place)
    if not isinstance(first.value - second.value, np.ndarray) and not holds(first.value, "=", second.value, 1e-6):
        # What is left of terms that cancel is the solver's noise, not a result.
        first, second = (side if side.symbol else _nil(side) for side in (first, second))
    run.add(Comparison(first, relation, second, unit, text=_optional(text) or at.text, clause=_optional(clause)))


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
    due = _unit(unit, at.place) or unit_of(high)
    for bound in (low, high):
        if unit_of(bound).dimensions != due.dimensions and (is_quantity(bound) or bound != 0):
            raise CalculationError(f"the bound {bound} is not in a unit such as {due}", at.place)
    name = symbol or at.name
    unknown = Step(1.0, due, "value", f"{name}_{run.subscript}" if run.subscript else name, place=at.place)
    sides = [gather(run, side) for side in equation(run.issue(unknown))]

    def residual(trial: Any) -> Any:
        left, right = (
            side.formula([trial if part is unknown else part.value for part in side.operands])  # pyright: ignore[reportOptionalCall]
            for side in sides
        )
        return left - right

    root = bisect(residual, to_si(low), to_si(high))
    unknown.uses = tuple(dict.fromkeys(part for side in sides for part in side.operands if part is not unknown))
    if not agreed(np.isfinite(root)):
        raise CalculationError(f"the equation for {name} has no single root between its bounds", at.place)
    unknown.value = as_variants(root) if isinstance(root, np.ndarray) else root
    wording = _optional(text) or at.text
    run.add(Equation(*sides, text=wording, clause=_optional(clause)))
    solution = _record(run, unknown, at, key, symbol=symbol, text=wording, status="solved")
    left, right = equation(solution)
    confirm(at, left, "=", right, text="Solution put back || Oplossing ingevuld")
    return solution
