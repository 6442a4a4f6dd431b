"""Converts a value to another unit, also where that takes more than the ratio of their scales."""

import math
from typing import Any

from .errors import UnitError
from .registry import Quantity
from .spelling import as_force, is_angular, is_frequency, read_unit
from .unit import Unit, as_difference, as_quantity, is_quantity, unit_of, with_unit

ATMOSPHERE = 101_325.0  # Pa, the standard one
COLDEST = 200  # K. Less than this is far more often a difference than a temperature.


def rescaled(magnitude: Any, own: Unit, target: Unit) -> Quantity:
    """For units of the same dimensions. K is a temperature here, and Δ°C a difference."""
    factor, shift = own.scale / target.scale, 0.0
    if own.symbol.startswith("Δ"):
        target = as_difference(target)
    elif not target.symbol.startswith("Δ"):
        shift = own.zero - target.zero
    if is_angular(own) and is_frequency(target):
        factor /= math.tau
    elif is_frequency(own) and is_angular(target):
        factor *= math.tau
    elif {own.mark, target.mark} == {"g", "a"}:
        shift = ATMOSPHERE if own.mark == "g" else -ATMOSPHERE
    magnitude = magnitude if factor == 1 else magnitude * factor
    return with_unit(magnitude + shift / target.scale if shift else magnitude, target)


def convert(value: Any, unit: str) -> Quantity:
    """`value` in a unit spelt as in a case file: `convert(stress, "kg/cm²")`."""
    value = as_quantity(value)
    own, magnitude = unit_of(value), value.magnitude if is_quantity(value) else value
    try:
        target = read_unit(unit)
    except UnitError:
        target = read_unit(unit, own)
    if target.dimensions == own.dimensions:
        return rescaled(magnitude, own, target)
    if as_force(own).dimensions == target.dimensions and "lb" not in unit.replace("lbf", ""):
        return rescaled(magnitude, as_force(own), target)
    if not any(own.dimensions):
        raise UnitError(f"a plain number cannot be given in {unit}")
    return rescaled(magnitude, own, read_unit(unit, own))
