"""Gives a formula its unit and its value, and refuses what does not measure what it should.

A conversion that takes more than a scale is written into the formula, so the printed line shows it.
"""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from ...units.catalogue import ARC, COUNT, DEGREES, TURNS
from ...units.conversion import rescaled
from ...units.errors import UnitError
from ...units.spelling import as_force, is_angular, is_frequency, read_unit
from ...units.unit import NO_DIMENSIONS, PLAIN, RATE, TEMPERATURE, Unit, as_difference, single, to_si, unit_of
from ..sheet.errors import CalculationError, Place
from ..sheet.expression import CIRCULAR, OPERAND, Formula, Node
from ..sheet.records import Step
from ..sheet.schema import names_difference
from ..sheet.sheet import Recorder
from ..sheet.variants import agreed, as_variants
from .angles import TAKEN_AS_RADIANS, Angles
from .bare_units import BareUnit, join_bare_units
from .dimensions import Analysis, Measure, NeedsValues, has_broken_power, measure_of
from .draft import Draft, caution, changed, nodes, numeral, over, times
from .empirical import doubt_broken_power, settle_empirical
from .natural import angle_unit, natural_unit, unit_by_name
from .rotation import settle_rotation
from .temperatures import (
    KELVIN,
    KELVIN_AS_DIFFERENCE,
    Temperatures,
    as_named,
    is_absolute,
    is_reading,
    names_temperature,
)  # fmt: skip
from .weights import decide_masses, is_unsure, marked_unit, settle_pressure, settle_weight

_HALF_TO_EVEN = (
    "{value} lies halfway and is rounded to the even side, as Python does. To round up, write floor(x + 0.5). || "
    "{value} ligt halverwege en is naar de even kant afgerond, zoals Python doet. Naar boven gaat met floor(x + 0.5)."
)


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


@lru_cache(maxsize=16384)
def _doubts(of: Formula, units: tuple[Unit, ...], stated: Unit | None) -> frozenset[str]:
    """What has to be looked at beyond dimensions. For most formulas that is nothing."""
    parts, every = list(nodes(of.tree)), (*units, stated or PLAIN)
    ops = {part.op for part in parts}
    try:
        found = _measure(of, units).dimensions
    except (NeedsValues, UnitError):
        found = None
    has_degrees = any(unit.power_of(*DEGREES, COUNT) for unit in every) or 180 in map(numeral, parts)
    topics = {
        "rounding": "round" in ops,
        "masses": any(map(is_unsure, units)),
        "weight": stated is not None and (is_unsure(stated) or found not in (None, stated.dimensions)),
        "rotation": found == RATE or any(unit.power_of(*TURNS) or is_frequency(unit) for unit in units),
        "angles": has_degrees or not ops.isdisjoint(CIRCULAR),
        "temperatures": any(unit.zero for unit in every) or (found == TEMPERATURE and KELVIN in units),
        "pressure": any(unit.mark for unit in every),
    }
    return frozenset(topic for topic, applies in topics.items() if applies)


def settle(
    run: Recorder,
    step: Step,
    unit: Unit | None = None,
    assumes: Sequence[Unit] | None = None,
    *,
    delivers: Unit | None = None,
    name: str = "",
) -> None:
    """Fills in the unit and the value of a step that has its formula and operands. Raises UnitError.

    Its formula and operands may change. `name` is what it will be called, if that is known.
    """
    if BareUnit in map(type, step.operands):
        draft = Draft(run, step)
        join_bare_units(draft)
        draft.commit()
    if assumes is not None:
        settle_empirical(Draft(run, step), unit, assumes, delivers)
    elif delivers is not None:
        raise UnitError("`delivers` belongs to an empirical formula; add assumes=(...)")
    else:
        _settle_formula(run, step, unit, name)
    if isinstance(step.value, np.ndarray):
        step.value = as_variants(step.value)


def _settle_formula(run: Recorder, step: Step, stated: Unit | None, name: str) -> None:
    assert step.formula is not None
    unit, is_chosen = stated, stated is None
    if doubts := _doubts(step.formula, tuple([part.unit for part in step.operands]), stated):
        draft = Draft(run, step)
        unit = _resolve(draft, doubts, stated, name)
        draft.commit()
    found, units = measure(step), tuple([part.unit for part in step.operands])
    step.value = step.formula([part.value for part in step.operands])
    if unit is not None:
        Analysis(units).require_unit(found, unit)
    elif step.formula is OPERAND:
        unit = units[0]
    elif found.dimensions == NO_DIMENSIONS:
        unit = angle_unit(found.degrees, found.count, found.arc)
    else:
        unit = natural_unit(found.dimensions, units, step.value)
        if unit.mark:
            unit = marked_unit(Draft(run, step), unit)
        elif has_broken_power(found.dimensions):
            doubt_broken_power(Draft(run, step), unit)
    step.unit, step.unit_is_chosen = unit, is_chosen and step.formula is not OPERAND


def _resolve(draft: Draft, doubts: frozenset[str], stated: Unit | None, name: str) -> Unit | None:
    """Writes the conversions into the formula. Returns the unit of the result, if that follows."""
    if stated is None and draft.tree.op == "slot":
        return None
    if "rounding" in doubts:
        draft.tree = changed(draft.tree, lambda node: _rounded_in_own_unit(draft, node))
        _warn_of_halves(draft)
    if "masses" in doubts:
        decide_masses(draft)
    if "angles" in doubts:
        Angles(draft, stated).rewrite()
    if stated is not None and "weight" in doubts:
        stated = settle_weight(draft, stated)
    if "pressure" in doubts:
        settle_pressure(draft, stated)
    unit = settle_rotation(draft, stated) if "rotation" in doubts else None
    if "temperatures" in doubts:
        temperatures = Temperatures(draft)
        scale = temperatures.rewrite()
        if draft.measure(draft.tree).dimensions == TEMPERATURE:
            is_due = stated is not None and stated.dimensions == TEMPERATURE
            unit = temperatures.restate(scale or KELVIN, stated, name) if stated and is_due else stated or scale
    return unit or stated


def _rounded_in_own_unit(draft: Draft, node: Node) -> Node | None:
    """round(L, 2) rounds L in the unit that it is shown in, and the line says which."""
    part = draft.operand(node.args[0]) if node.op == "round" else None
    if part is None or part.unit.is_bare:
        return None
    one = draft.literal(1, as_difference(part.unit))
    return times(node._replace(args=(over(node.args[0], one), *node.args[1:])), one)


def _warn_of_halves(draft: Draft) -> None:
    for node in nodes(draft.tree):
        if node.op == "round":
            value, decimals = draft.value(node.args[0]), draft.value(node.args[1]) if node.args[1:] else 0
            # Where the even side is the far one, every way of rounding agrees.
            if np.any(np.abs(np.abs(value) * 10.0**decimals % 2 - 0.5) < 1e-9):
                draft.warn(_HALF_TO_EVEN, value=value)


def take_name(step: Step, name: str) -> None:
    """Lets a step's name settle what its dimensions leave open. Its value stays."""
    if step.unit.dimensions == TEMPERATURE:
        step.unit = as_named(step, name)
    elif step.unit_is_chosen:
        step.unit = unit_by_name(step.unit, name, [part.unit for part in step.operands])


def on_scale(value: Any, unit: Unit) -> Any:
    """The size in SI of a value that stands for one in `unit`; a temperature counts from the zero of that scale."""
    own = unit_of(value)
    return to_si(value) + (own.zero - unit.zero) if own.factors and own.zero != unit.zero else to_si(value)


def stated_unit(text: Any, place: Place) -> Unit | None:
    try:
        return None if text is None else read_unit(text) if isinstance(text, str) else unit_of(1 * text)
    except UnitError as error:
        raise CalculationError(str(error), place) from None


def in_unit(run: Recorder, made: Step, unit: Unit | None, place: Place, name: str = "") -> Step:
    try:
        if unit is not None and made.formula is not None and made.assumes is None:
            settle(run, made, unit, name=name)
        elif unit is not None:
            _restate_value(run, made, unit, name)
    except UnitError as error:
        raise CalculationError(str(error), place) from None
    return made


def _restate_value(run: Recorder, made: Step, unit: Unit, name: str) -> None:
    """For a value without a formula, which has no line to show a conversion in."""
    own = made.unit
    if own is PLAIN and unit.power_of(*DEGREES) == 1 and unit.is_angle:
        if agreed((abs(made.value) > math.tau) | (made.value % 1 == 0)):
            made.value = made.value * unit.scale
        else:
            caution(run, TAKEN_AS_RADIANS, number=made.quantity)
    elif own.symbol == COUNT and unit.is_angle:
        made.value = made.value * single("deg").scale
    else:
        if own.dimensions != unit.dimensions and as_force(unit).dimensions == own.dimensions:
            unit = as_force(unit)
        Analysis([own]).require_unit(measure_of(own), unit)
        if own.dimensions == TEMPERATURE and (names_difference(name) or not (own.zero or is_absolute(made))):
            unit = as_difference(unit)
        elif own.zero or unit.zero or own.mark or own.dimensions == RATE:
            converted = rescaled(made.value / own.scale, own, unit)
            made.value, unit = to_si(converted), unit_of(converted)
    made.unit = unit


def comparable(run: Recorder, sides: Sequence[Step], place: Place) -> tuple[Step, Step, Unit]:
    """Both sides of a comparison, and the unit to show them in."""
    try:
        if sides[0].unit is not sides[1].unit:
            _on_one_footing(run, *sides)
            _on_one_footing(run, *reversed(sides))
        measures = [_side_measure(side) for side in sides]
        Analysis([side.unit for side in sides]).common(measures, "compare")
    except UnitError as error:
        raise CalculationError(str(error), place) from None
    first, second = (side.operands[0] if side.formula is OPERAND else side for side in sides)
    candidates = [side for side, found in zip((first, second), measures, strict=True) if not found.nil]
    best = min(candidates or [first], key=_unit_rank)
    return first, second, best.unit


def _on_one_footing(run: Recorder, side: Step, other: Step) -> None:
    """Converts `side` in print, where its number cannot be set beside that of `other`."""
    mine, theirs = (step.operands[0] if step.formula is OPERAND else step for step in (side, other))
    own, due = side.unit, other.unit
    if own.zero and due.dimensions == TEMPERATURE and own.zero != due.zero and is_reading(mine):
        if is_reading(theirs) or is_absolute(theirs):
            settle(run, side, due)
        elif due is KELVIN and (names_temperature(mine.symbol) or names_temperature(theirs.symbol)):
            caution(run, KELVIN_AS_DIFFERENCE, value=theirs)
    elif own.symbol == COUNT and due.is_angle:
        settle(run, side, single("deg"))
    elif own.symbol == ARC and not due.is_angle and due.symbol != COUNT and not _side_measure(other).nil:
        if due is PLAIN and not measure(other).radians and np.any(np.abs(other.value) > math.tau):
            caution(run, TAKEN_AS_RADIANS, number=other.quantity)
        settle(run, side, PLAIN)
    elif (is_angular(own) and is_frequency(due)) or (own.mark, due.mark) == ("g", "a"):
        settle(run, side, due)
    elif is_unsure(own) and side.formula is OPERAND:
        decide_masses(Draft(run, side))


def _unit_rank(side: Step) -> tuple[bool, ...]:
    """A unit that someone wrote goes before one that was picked for a formula."""
    is_copied = any(part.unit is side.unit for part in side.operands)
    return side.unit is PLAIN and not side.symbol, not side.symbol, not is_copied, not side.unit.factors


def _side_measure(side: Step) -> Measure:
    is_nil = not side.unit.factors and isinstance(side.value, int | float) and side.value == 0
    if side.unit.symbol == COUNT:
        return Measure()
    return Measure(nil=True) if is_nil else measure(side) if side.assumes is None else measure_of(side.unit)
