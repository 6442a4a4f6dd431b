"""Gives a formula its unit and its value, and refuses what does not measure what it should."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from ...units.errors import UnitError
from ...units.spelling import measures_same, read_unit
from ...units.unit import PLAIN, Unit, unit_of
from ..sheet.errors import CalculationError, Place
from ..sheet.expression import OPERAND, Formula, Node
from ..sheet.records import Step
from ..sheet.sheet import Recorder
from ..sheet.variants import as_variants
from .dimensions import Analysis, Measure, NeedsValues, measure_of, natural_unit


@lru_cache(maxsize=16384)
def _measure(of: Formula, units: tuple[Unit, ...]) -> Measure:
    return Analysis(units).measure(of.tree)


def measure(step: Step) -> Measure:
    """What a formula step measures."""
    assert step.formula is not None
    units = tuple(part.unit for part in step.operands)
    try:
        return _measure(step.formula, units)
    except (NeedsValues, UnitError):
        return Analysis(units, [part.value for part in step.operands]).measure(step.formula.tree)


def settle(run: Recorder, step: Step, unit: Unit | None = None, assumes: Sequence[Unit] | None = None) -> None:
    """Fills in the unit and the value of a step that has its formula and operands. Raises UnitError."""
    assert step.formula is not None
    values = [part.value for part in step.operands]
    if assumes is not None:
        step.unit = unit or PLAIN
        step.assumes = tuple(_assumed_unit(part, assumes) for part in step.operands)
        if any(own.power_of("deg") for own in step.assumes) and _takes_radians(step.formula.tree):
            raise UnitError("sin, cos and tan cannot take a number of degrees; give them a step of their own")
        numbers = [value / own.scale for value, own in zip(values, step.assumes, strict=True)]
        step.value = step.formula(numbers) * step.unit.scale
    else:
        found, units = measure(step), tuple(part.unit for part in step.operands)
        if unit is not None:
            Analysis(units).require_unit(found, unit)
        step.unit = unit or (units[0] if step.formula is OPERAND else natural_unit(found, units))
        step.value = step.formula(values)
    if isinstance(step.value, np.ndarray):
        step.value = as_variants(step.value)


def _assumed_unit(step: Step, assumes: Sequence[Unit]) -> Unit:
    for unit in assumes:
        if step.unit.factors and measures_same(step.unit, unit):
            return unit
    if any(step.unit.dimensions):
        raise UnitError(f"`assumes` names no unit for {step.symbol}, which is in {step.unit}")
    return read_unit("rad") if step.unit.is_angle else PLAIN


def _takes_radians(node: Node) -> bool:
    return node.op in ("sin", "cos", "tan") or any(map(_takes_radians, node.args))


def stated_unit(text: Any, place: Place) -> Unit | None:
    try:
        return None if text is None else read_unit(text) if isinstance(text, str) else unit_of(1 * text)
    except UnitError as error:
        raise CalculationError(str(error), place) from None


def in_unit(run: Recorder, made: Step, unit: Unit | None, place: Place) -> Step:
    if unit is not None:
        try:
            found = measure(made) if made.formula else measure_of(made.unit)
            Analysis([made.unit]).require_unit(found, unit)
        except UnitError as error:
            raise CalculationError(str(error), place) from None
        made.unit = unit
    return made


def comparable(run: Recorder, sides: Sequence[Step], place: Place) -> tuple[Step, Step, Unit]:
    """Both sides of a comparison, and the unit to show them in."""
    measures = [_side_measure(side) for side in sides]
    try:
        Analysis([side.unit for side in sides]).common(measures, "compare")
    except UnitError as error:
        raise CalculationError(str(error), place) from None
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
