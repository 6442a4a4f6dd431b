"""Records the lines that give a value: formulas, copies and values from elsewhere."""

import ast
import dataclasses
from collections.abc import Iterator, Sequence
from typing import Any, Literal, NamedTuple

import numpy as np

from ...units.unit import PLAIN, is_quantity, to_si
from ..sheet.errors import CalculationError, Place
from ..sheet.expression import OPERAND
from ..sheet.records import Status, Step
from ..sheet.sheet import Position, Recorder, recorder
from ..sheet.text import Text, is_number, optional_text
from ..sheet.variants import Variants, adopted
from .evaluate import (
    Operands,
    compute,
    enter,
    outside_value,
    stated_value,
    unprintable,
)
from .measuring import in_unit, stated_unit
from .source import Expression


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


def chosen_digits(digits: Any, place: Place | None) -> int | None:
    if digits is not None and (not isinstance(digits, int) or not 1 <= digits <= 12):
        raise CalculationError(f"digits is a whole number from 1 to 12, not {digits!r}", place)
    return digits and int(digits)


def record(
    run: Recorder,
    made: Step,
    at: Line,
    key: str | None = None,
    *,
    symbol: str | None = None,
    text: str | Text | None = None,
    clause: str | Text | None = None,
    status: Status | None = None,
    digits: int | None = None,
) -> Any:
    made.digits = chosen_digits(digits, at.place)
    made.text, made.clause, made.status = optional_text(text) or at.text, optional_text(clause), status
    enter(run, made, symbol or at.name)
    made.wish = made.symbol if symbol else ""  # a stated symbol is not for a caller to change
    if key:
        run.file_result(key, made)
    _note_name(run, at.name, made)
    return run.issue(made)


def _note_name(run: Recorder, name: str, step: Step) -> None:
    path = ".".join([*run.calls[1:], name])
    run.named[path] = step
    step.variable = step.variable or path


def _claims(run: Recorder, step: Step, at: Line) -> bool:
    """Lets a line of a helper print under the name that its caller gives it, unless the helper insists."""
    if step not in run.returned or step.wish == step.symbol or at.name == "_" or (step.key and at.text):
        return False
    run.returned.remove(step)
    symbol = f"{at.name}_{run.subscript}" if run.subscript else at.name
    if at.text:
        step.symbol, step.wish, step.text = symbol, "", at.text
    elif not step.variable.endswith(f".{at.name}"):  # else only the subscripts of a scope differ
        step.wish = symbol
    step.depth, step.variable = len(run.calls), ""
    return True


def assign(at: Line, result: Any, source: ast.expr | None, how: Literal["copied", "called", "held"]) -> Any:
    """`name = result`. A "copied" value that has a line already gets another: M = M_1."""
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
        return record(run, outside_value(result, at.place), at)
    if not known.symbol:
        return record(run, known, at)
    if (how == "called" and _claims(run, known, at)) or (how != "copied" and at.text is None):
        _note_name(run, at.name, known)
        return result
    alias = Step(known.value, known.unit, "formula", "", OPERAND, (known,), place=at.place)
    return record(run, alias, at)


def step(
    at: Line,
    given: Operands,
    unit: Any = None,
    key: str | None = None,
    *,
    assumes: Sequence[str] | None = None,
    delivers: str | None = None,
    **details: Any,
) -> Any:
    run = recorder()
    due = stated_unit(unit, at.place)
    waiting = run.origin(given.values[0]) if given.expression.formula is OPERAND else None
    if waiting is not None and not waiting.symbol and waiting.assumes is None and assumes is None:
        # A formula that another calculation returned: print it here, under this name.
        made = in_unit(run, waiting, due, at.place, at.name)
    else:
        assumed = (
            None
            if assumes is None
            else [stated_unit(text, at.place) or PLAIN for text in ([assumes] if isinstance(assumes, str) else assumes)]
        )
        made = compute(run, given, due, assumed, delivers=stated_unit(delivers, at.place), name=at.name)
    return record(run, made, at, key, **details)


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
    made = in_unit(run, outside_value(adopted(result), at.place), stated_unit(unit, at.place), at.place, at.name)
    made.uses = tuple(dict.fromkeys(_steps_in(run, (result, arguments, tuple(uses)))))
    return record(run, made, at, key, status=status, **details)


def _steps_in(run: Recorder, holder: Any) -> Iterator[Step]:
    if (known := run.origin(holder)) is not None:
        yield known
    elif isinstance(holder, list | tuple | dict):
        for part in holder.values() if isinstance(holder, dict) else holder:
            yield from _steps_in(run, part)
    elif dataclasses.is_dataclass(holder) and not isinstance(holder, type):
        yield from _steps_in(run, [getattr(holder, field.name) for field in dataclasses.fields(holder)])
