"""Computes an expression from its operands, and keeps with the value how it was made."""

import ast
import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pint

from ...units.errors import UnitError
from ...units.numbers import NOISE
from ...units.unit import PLAIN, Unit, to_si, unit_of
from ..sheet.errors import CalculationError, InputError, Place, Problem
from ..sheet.expression import Formula, Node, formula, number, replace_slots, slot
from ..sheet.records import Step
from ..sheet.sheet import Recorder, behind, recorder
from ..sheet.text import Text, is_number
from ..sheet.variants import Variants, agreed
from .bare_units import bare_unit
from .measuring import settle, take_name
from .source import Expression, Leaf

_NEAREST_CONDITIONS = 8


class Operands(NamedTuple):
    """An expression whose operands Python has evaluated."""

    expression: Expression
    values: tuple[Any, ...]

    @property
    def is_numeric(self) -> bool:
        return all(map(is_number, self.values)) or all(
            leaf.kind == "spread" or is_number(value) or isinstance(value, pint.Unit)
            for leaf, value in zip(self.expression.leaves, self.values, strict=True)
        )


def unprintable(source: ast.expr, place: Place) -> CalculationError:
    return CalculationError(
        f"`{ast.unparse(source)}` cannot be printed as a formula. Write the formula out, mark the "
        "function it calls with @calculation, or state the number as given(...)",
        place,
    )


def outside_value(value: Any, place: Place | None, kind: Any = "value") -> Step:
    """A step for a number that no formula of the sheet made."""
    try:
        magnitude, unit = to_si(value), unit_of(value)
    except UnitError as error:
        raise CalculationError(str(error), place) from None
    if isinstance(magnitude, np.ndarray) and magnitude.ndim and not isinstance(magnitude, Variants):
        raise CalculationError("an array cannot be printed as one number; index it or loop over it", place)
    return recorder().stated(magnitude, unit, kind, place)


def stated_value(value: Any, place: Place) -> Step:
    """A number that turns up in a formula with no line behind it is marked, so that a checker asks where it is from."""
    step = outside_value(value, place)
    step.status = None if isinstance(step.value, int) and not step.unit.factors else "given"
    return step


def enter(run: Recorder, step: Step, symbol: str) -> Step:
    """Gives a step its symbol and its line on the sheet."""
    is_finite = np.isfinite(step.value) if isinstance(step.value, np.ndarray) else math.isfinite(step.value)
    take_name(step, symbol)
    step.symbol = f"{symbol}_{run.subscript}" if run.subscript else symbol
    if not agreed(is_finite):
        raise no_number(step)
    step.depth = len(run.calls) or 1
    # Each condition rests on the one before, so a long loop need not list them all.
    step.uses = (*step.uses, *run.conditions[-_NEAREST_CONDITIONS:])
    return run.add(step)


def no_number(step: Step) -> InputError | CalculationError:
    keys = sorted({block.key for block in behind(step) if isinstance(block, Step) and block.kind == "input"})
    wording = (
        "{name} has no finite value: a division by zero, an overflow or the root of a negative number{place}"
        " || {name} heeft geen eindige waarde: deling door nul, overloop of de wortel uit een negatief getal"
    )
    if not keys:
        return CalculationError(str(Text(wording, name=step.symbol or "a term", place="")), step.place)
    message = Text(wording, name=step.symbol or "a term", place=f" ({step.place})" if step.place else "")
    return InputError([Problem(", ".join(keys), message)])


def operand(run: Recorder, value: Any, leaf: Leaf, place: Place, index: str = "") -> Step:
    """The step behind a value. One that has no line yet gets it now, so no symbol goes undefined."""
    if leaf.kind == "literal":
        return outside_value(value, place, "literal")
    step = run.origin(value)
    if step is None:
        if unit := bare_unit(value, leaf.name, place):
            return unit
        if leaf.kind == "opaque":
            raise unprintable(leaf.source, place)
        step = stated_value(value, place)
        # Python shares plain numbers between names, so a plain one counts as known only under this name.
        key = (leaf.name + index, float(step.value) if np.ndim(step.value) == 0 else id(value), step.unit)
        step = run.constants.setdefault(key, step)
    if not step.symbol:
        enter(run, step, leaf.name + index)
    if not step.hint and isinstance(leaf.source, ast.Attribute) and isinstance(leaf.source.value, ast.Name):
        step.hint = f"{leaf.name}_{leaf.source.value.id}" if leaf.name == step.symbol and leaf.is_users else ""
    return step


def _spread(run: Recorder, operands: Operands) -> tuple[Formula, list[Step]]:
    """Writes out sum(...), min(...) and max(...) of a list, term by term."""
    expression, place = operands.expression, operands.expression.place
    steps: list[Step] = []

    def use(step: Step) -> Node:
        steps.append(step)
        return slot(len(steps) - 1)

    def term(item: Any, leaf: Leaf, position: int) -> Node:
        step = run.origin(item)
        if step and not step.symbol and step.formula and step.assumes is None:
            inner = step
            return replace_slots(step.formula.tree, lambda node: use(inner.operands[node.value]))
        if not is_number(item) or (step is None and isinstance(leaf.source, ast.Call | ast.GeneratorExp)):
            raise unprintable(leaf.source, place)
        return use(operand(run, item, leaf, place, f"_{position}"))

    def walk(node: Node) -> list[Node]:
        if node.op in ("slot", "spread"):
            leaf, value = expression.leaves[node.value], operands.values[node.value]
            if node.op == "slot":
                return [use(operand(run, value, leaf, place))]
            if isinstance(getattr(value, "magnitude", value), Variants):
                raise CalculationError("an array argument holds variants; pass a list to sum over", place)
            return [term(item, leaf, position) for position, item in enumerate(list(value), 1)]
        args = tuple(part for arg in node.args for part in walk(arg))
        if not any(arg.op == "spread" for arg in node.args):
            return [node._replace(args=args)]
        if not args and node.op != "sum":
            raise CalculationError(f"{node.op} of an empty list", place)
        if len(args) < 2:
            return list(args) or [number(0)]
        return [Node(node.op, args, "+" * len(args) if node.op == "sum" else None)]

    return formula(walk(expression.tree)[0]), steps


def gather(run: Recorder, operands: Operands) -> Step:
    """A step with its formula and operands, but no value yet."""
    expression = operands.expression
    if not operands.is_numeric:
        raise unprintable(expression.source, expression.place)
    if expression.formula is None:
        made, steps = _spread(run, operands)
    else:
        made = expression.formula
        pairs = zip(operands.values, expression.leaves, strict=True)
        steps = [operand(run, value, leaf, expression.place) for value, leaf in pairs]
    return Step(None, PLAIN, "formula", "", made, tuple(steps), place=expression.place)


def compute(
    run: Recorder, operands: Operands, unit: Unit | None = None, assumes: Sequence[Unit] | None = None, **details: Any
) -> Step:
    """The step for an expression, not yet named."""
    step = gather(run, operands)
    try:
        settle(run, step, unit, assumes, **details)
    except UnitError as error:
        raise CalculationError(f"{error}, in `{ast.unparse(operands.expression.source)}`", step.place) from None
    return step


def utilisation(demand: Any, limit: Any, passed: Any) -> Any:
    """Demand over limit. Where the limit is not positive the ratio would mislead: 0 or unbounded."""
    if not isinstance(passed, np.ndarray):
        ratio = max(demand / limit, 0.0) if limit > 0 else 0.0 if passed else math.inf
        return 1.0 if abs(ratio - 1) <= NOISE else ratio
    ratio = np.where(limit > 0, np.maximum(np.divide(demand, limit), 0), np.where(passed, 0.0, np.inf))
    return np.where(np.abs(ratio - 1) <= NOISE, 1.0, ratio)
