"""Gives a formula its unit and its value, and refuses what does not measure what it should.

A conversion that takes more than a scale is written into the formula, so the printed line shows it.
"""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from ...units.catalogue import COUNT, DEGREES, TURNS
from ...units.errors import UnitError
from ...units.spelling import is_frequency
from ...units.unit import NO_DIMENSIONS, PLAIN, RATE, TEMPERATURE, Unit, as_difference
from ..sheet.expression import CIRCULAR, OPERAND, Formula, Node
from ..sheet.records import Step
from ..sheet.sheet import Recorder
from ..sheet.trees import changed, nodes, numeral, over, times
from ..sheet.variants import as_variants, in_variants
from .angles import Angles
from .bare_units import BareUnit, join_bare_units
from .dimensions import Analysis, Measure, NeedsValues, has_broken_power
from .draft import Draft
from .empirical import doubt_broken_power, settle_empirical
from .natural import angle_unit, natural_unit
from .rotation import settle_rotation
from .temperatures import (
    KELVIN,
    Temperatures,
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
    units = tuple([part.unit for part in step.operands])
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


@lru_cache(maxsize=16384)
def _evident_unit(of: Formula, units: tuple[Unit, ...], stated: Unit | None) -> Unit | None:
    """The unit of the result, where it follows whatever the values are, and with nothing to convert."""
    if _doubts(of, units, stated):
        return None
    try:
        found = _measure(of, units)
        if stated is not None:
            Analysis(units).require_unit(found, stated)
    except (NeedsValues, UnitError):
        return None
    return stated or _unit_without_a_choice(of, units, found)


def _unit_without_a_choice(of: Formula, units: tuple[Unit, ...], found: Measure) -> Unit | None:
    if of is OPERAND:
        return units[0]
    return angle_unit(found.degrees, found.counted, found.arc) if found.dimensions == NO_DIMENSIONS else None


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
    unit, is_chosen, units = stated, stated is None, tuple([part.unit for part in step.operands])
    if (evident := _evident_unit(step.formula, units, stated)) is not None:
        step.value = step.formula([part.value for part in step.operands])
        step.unit, step.unit_is_chosen = evident, is_chosen and step.formula is not OPERAND
        return
    if doubts := _doubts(step.formula, units, stated):
        draft = Draft(run, step)
        unit = _resolve(draft, doubts, stated, name)
        _mark_conversions(draft)
        draft.commit()
    found, units = measure(step), tuple([part.unit for part in step.operands])
    step.value = step.formula([part.value for part in step.operands])
    if unit is not None:
        Analysis(units).require_unit(found, unit)
    elif (unit := _unit_without_a_choice(step.formula, units, found)) is None:
        unit = natural_unit(found.dimensions, units, step.value)
        if unit.mark:
            unit = marked_unit(Draft(run, step), unit)
        elif has_broken_power(found.dimensions):
            doubt_broken_power(Draft(run, step), unit)
    step.unit, step.unit_is_chosen = unit, is_chosen and step.formula is not OPERAND


def _mark_conversions(draft: Draft) -> None:
    """Those that change the value. π / 180° is one, and a formula in symbols is true without it."""
    added, written = draft.operands[len(draft.step.operands) :], draft.step.formula
    if added and written and not in_variants():
        changes = not np.isclose(draft.value(draft.tree), draft.value(written.tree), rtol=1e-9, atol=0).all()
        for literal in added:
            literal.is_conversion = changes or literal.unit.symbol == COUNT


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
        (angles := Angles(draft, stated)).rewrite()
        if stated is None and angles.is_converted_by_hand:
            return angle_unit(0, 0, arc=True)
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
