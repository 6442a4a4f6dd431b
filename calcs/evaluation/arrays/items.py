"""The steps that a vector holds: numbers without a symbol, zeros, and the unit that they share."""

from typing import Any

import numpy as np

from ....units.unit import PLAIN, Unit
from ...sheet.errors import Place
from ...sheet.expression import OPERAND, Node, formula, number
from ...sheet.records import Step
from ...sheet.variants import require_single
from ..evaluate import outside_value
from ..terms import NIL


def objects(parts: Any, shape: tuple[int, ...]) -> np.ndarray:
    return np.fromiter(parts, object).reshape(shape)


def constant(value: Any, place: Place | None) -> Step:
    """A step that prints as the number itself."""
    literal = outside_value(value, place, "literal")
    if literal.unit.factors or isinstance(literal.value, np.ndarray) or not np.isfinite(literal.value):
        return Step(literal.value, literal.unit, "formula", "", OPERAND, (literal,), place=place)
    size = abs(literal.value)
    tree = NIL if size == 0 else number(int(size) if isinstance(size, int) or size == 1 else float(size))
    made = formula(Node("neg", (tree,)) if literal.value < 0 else tree)
    return Step(literal.value, PLAIN, "formula", "", made, place=place)


def is_constant(step: Step) -> bool:
    if step.formula is None or any(part.kind != "literal" for part in step.operands):
        return False
    tree = step.formula.tree
    return not (tree.args[0] if tree.op == "neg" else tree).args


def is_nil(step: Step) -> bool:
    """A zero that was written as one. It fits any unit, and is left out of sums and products."""
    return step.formula is not None and step.formula.tree == NIL


def is_fixed_zero(step: Step) -> bool:
    """A bare zero that no input can change, such as one in a list."""
    while step.formula is OPERAND:
        step = step.operands[0]
    is_fixed = step.kind != "input" and step.status != "solved" and not step.operands
    return is_fixed and step.unit is PLAIN and not np.any(step.value)


def common_unit(steps: Any) -> Unit | None:
    units = [step.unit for step in steps if step.unit.factors or np.any(step.value)]
    return None if any(unit.dimensions != units[0].dimensions for unit in units) else units[0] if units else PLAIN


def require_fixed(steps: Any) -> None:
    """What follows takes one number per item, so variants that differ in them run one by one."""
    if any(isinstance(step.value, np.ndarray) for step in steps):
        require_single()
