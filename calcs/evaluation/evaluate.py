"""Computes an expression from its operands, and keeps with the value how it was made."""

import ast
import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pint

from ...units.errors import UnitError
from ...units.numbers import NOISE
from ...units.unit import PLAIN, Unit, same_kind, to_si, unit_of
from ..sheet.errors import CalculationError, InputError, Place, Problem
from ..sheet.expression import OPERAND, Node, number
from ..sheet.records import Step
from ..sheet.sheet import Recorder, behind, recorder
from ..sheet.text import Text, is_number
from ..sheet.variants import Variants, agreed
from .bare_units import bare_unit
from .measuring import take_name
from .source import Expression, Leaf
from .terms import NIL, Term, can_merge, held, opened, settled, unsettled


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
        f"`{ast.unparse(source)}` cannot be printed as a formula. Write the formula out, "
        "or state the number as given(...)",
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


def stated_value(value: Any, place: Place | None) -> Step:
    """A number that turns up in a formula with no line behind it is marked, so that a checker asks where it is from."""
    step = outside_value(value, place)
    step.status = None if isinstance(step.value, int) and not step.unit.factors else "given"
    return step


def enter(run: Recorder, step: Step, symbol: str) -> Step:
    """Gives a step its symbol and its line on the sheet."""
    take_name(step, symbol)
    step.symbol = run.subscripted(symbol)
    require_number(step)
    step.depth = len(run.calls) or 1
    if run.is_in_helper:
        run.from_elsewhere.add(step)
    if run.conditions:
        step.uses = (*step.uses, *run.nearest_conditions)
    return run.add(step)


def require_number(step: Step) -> None:
    value = step.value
    if not (agreed(np.isfinite(value)) if isinstance(value, np.ndarray) else math.isfinite(value)):
        raise no_number(step)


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
        if leaf.kind == "counter" and type(value) is int:
            return outside_value(value, place, "literal")
        if leaf.kind == "opaque":
            raise unprintable(leaf.source, place)
        step = stated_value(value, place)
        # Python shares plain numbers between names, so a plain one counts as known only under this name.
        key = (leaf.name + index, float(step.value) if np.ndim(step.value) == 0 else id(value), step.unit)
        step = run.constants.setdefault(key, step)
    if not step.symbol:
        enter(run, step, leaf.name + index)
    is_field = leaf.is_users and leaf.name == step.symbol and not step.hint
    if is_field and isinstance(leaf.source, ast.Attribute) and isinstance(leaf.source.value, ast.Name):
        step.hint = f"{leaf.name}_{leaf.source.value.id}"
    return step


def term_of(run: Recorder, value: Any, leaf: Leaf, place: Place) -> Term:
    """An operand as a part of a formula: its symbol, or its own formula where that is meant to go in."""
    step = run.origin(value)
    if step is not None and step.stated is not None and can_merge(step):
        return opened(step)
    return Term(*[held(operand(run, value, leaf, place))] * 2)


def listed_terms(run: Recorder, values: Any, leaf: Leaf, place: Place) -> list[Term]:
    """The terms of sum(...), min(...) or max(...) of a list."""
    if isinstance(getattr(values, "magnitude", values), Variants):
        raise CalculationError("an array argument holds variants; pass a list to sum over", place)
    terms = []
    for position, item in enumerate(values, 1):
        step = run.origin(item)
        if step is not None and can_merge(step):
            terms.append(opened(step))
            run.appended.pop(step, None)
        elif isinstance(item, bool | np.bool_):
            terms.append(Term(*[number(int(item))] * 2))
        elif not is_number(item) or (step is None and isinstance(leaf.source, ast.Call | ast.GeneratorExp)):
            raise unprintable(leaf.source, place)
        else:
            terms.append(Term(*[held(operand(run, item, leaf, place, f"_{position}"))] * 2))
    return terms


def joined(op: str, terms: Sequence[Term], place: Place) -> Term:
    if not terms and op != "sum":
        raise CalculationError(f"{op} of an empty list", place)
    if len(terms) < 2:
        return terms[0] if terms else Term(NIL, NIL)
    signs = "+" * len(terms) if op == "sum" else None
    return Term(*(Node(op, trees, signs) for trees in zip(*terms, strict=True)))


def _put_together(run: Recorder, operands: Operands) -> Step:
    """Writes out lists term by term, and takes in the formulas of calls and conversions."""
    expression, place = operands.expression, operands.expression.place

    def walk(node: Node) -> list[Term]:
        if node.op in ("slot", "spread"):
            given = (run, operands.values[node.value], expression.leaves[node.value], place)
            return [term_of(*given)] if node.op == "slot" else listed_terms(*given)
        terms = [term for arg in node.args for term in walk(arg)]
        if any(arg.op == "spread" for arg in node.args):
            return [joined(node.op, terms, place)]
        return [Term(*(node._replace(args=tuple(term[side] for term in terms)) for side in (0, 1)))]

    (term,) = walk(expression.tree)
    step = unsettled(term.worked, None if term.stated == term.worked else term.stated, place)
    merged = (part for part in map(run.origin, operands.values) if part is not None and not part.symbol)
    step.uses = tuple(dict.fromkeys((*step.uses, *(line for part in merged for line in part.uses))))
    return step


def gather(run: Recorder, operands: Operands) -> Step:
    """A step with its formula and operands, but no value yet."""
    expression = operands.expression
    if not operands.is_numeric:
        raise unprintable(expression.source, expression.place)
    if expression.formula is None or any(
        step and step.stated and can_merge(step) for step in map(run.origin, operands.values)
    ):
        return _put_together(run, operands)
    pairs = zip(operands.values, expression.leaves, strict=True)
    steps = tuple([operand(run, value, leaf, expression.place) for value, leaf in pairs])
    return Step(None, PLAIN, "formula", "", expression.formula, steps, place=expression.place)


def compute(
    run: Recorder, operands: Operands, unit: Unit | None = None, assumes: Sequence[Unit] | None = None, **details: Any
) -> Step:
    """The step for an expression, not yet named."""
    expression, values = operands
    if expression.formula is not None and expression.is_of_variables and (lines := run.lines_of(values)):
        step = Step(None, PLAIN, "formula", "", expression.formula, lines, place=expression.place)
        return settled(run, step, expression, unit, assumes, **details)
    step = settled(run, gather(run, operands), expression, unit, assumes, **details)
    if unit is None and assumes is None and step.formula is not OPERAND:
        for part in map(run.origin, operands.values):
            # (a + b).to("mm") * 2 is in millimetres.
            is_converted = part is not None and not part.symbol and part.is_converted
            if part and is_converted and same_kind(part.unit, step.unit) and not part.unit.zero:
                step.unit, step.unit_is_chosen = part.unit, False
    return step


def utilisation(demand: Any, limit: Any, passed: Any) -> Any:
    """Demand over limit. Where the limit is not positive the ratio would mislead: 0 or unbounded."""
    if not isinstance(passed, np.ndarray):
        ratio = max(demand / limit, 0.0) if limit > 0 else 0.0 if passed else math.inf
        return 1.0 if abs(ratio - 1) <= NOISE else ratio
    ratio = np.where(limit > 0, np.maximum(np.divide(demand, limit), 0), np.where(passed, 0.0, np.inf))
    return np.where(np.abs(ratio - 1) <= NOISE, 1.0, ratio)
