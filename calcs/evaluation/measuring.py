"""Brings a value to the unit that a name, a stated unit, a comparison or a table's column asks for."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...units.catalogue import ARC, COUNT, DEGREES
from ...units.conversion import rescaled
from ...units.errors import UnitError
from ...units.spelling import as_force, is_angular, is_frequency, read_unit
from ...units.unit import PLAIN, RATE, TEMPERATURE, Unit, as_difference, single, to_si, unit_of
from ..sheet.errors import CalculationError, Place
from ..sheet.expression import OPERAND
from ..sheet.records import Step
from ..sheet.schema import names_difference
from ..sheet.sheet import Recorder
from ..sheet.variants import agreed
from .angles import TAKEN_AS_RADIANS
from .dimensions import Analysis, Measure, measure_of
from .draft import Draft, caution
from .natural import unit_by_name
from .settling import measure, settle
from .temperatures import (
    KELVIN,
    KELVIN_AS_DIFFERENCE,
    as_named,
    is_absolute,
    is_reading,
    names_temperature,
)  # fmt: skip
from .weights import decide_masses, is_unsure

__all__ = ["comparable", "in_column", "in_unit", "measure", "on_scale", "settle", "stated_unit", "take_name"]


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
        names = [part.symbol for part in ((theirs,) if theirs.symbol else theirs.operands) if part.unit is KELVIN]
        is_evident = not any(names) or any(map(names_temperature, names))
        if is_reading(theirs) or (is_absolute(theirs) and (is_evident or names_temperature(mine.symbol))):
            settle(run, side, due)
        elif due is KELVIN and (is_absolute(theirs) or any(map(names_temperature, (mine.symbol, theirs.symbol)))):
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


def in_column(run: Recorder, step: Step, unit: Unit) -> Step:
    """A table's cell, converted where its column's unit differs by more than a scale."""
    own = step.unit
    is_shifted = own.zero != unit.zero and (is_reading(step) or is_absolute(step))
    is_turned = {is_angular(own), is_frequency(unit)} == {True} or {is_frequency(own), is_angular(unit)} == {True}
    if not (is_shifted or is_turned or (own.symbol == COUNT and unit.is_angle) or {own.mark, unit.mark} == {"g", "a"}):
        return step
    converted = Step(None, PLAIN, "formula", "", OPERAND, (step,), place=step.place)
    settle(run, converted, unit)
    return converted
