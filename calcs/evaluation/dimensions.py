"""Checks a formula's dimensions, and picks a unit for a result that states none."""

import math
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from ...units.display import unit_text
from ...units.errors import UnitError
from ...units.spelling import read_unit
from ...units.unit import LENGTHS, NO_DIMENSIONS, PLAIN, Dimensions, Unit, coherent_unit, compose
from ..sheet.expression import Node, formula


class Measure(NamedTuple):
    """What a part of a formula measures."""

    dimensions: Dimensions = NO_DIMENSIONS
    degrees: float = 0  # pint takes an angle for a bare number; 45 - φ/2 must not pass
    radians: bool = False  # evidently an angle in radians: holds π, an arc function or a value in rad
    nil: bool = False  # a bare zero, which fits any dimension


class NeedsValues(Exception):
    """The dimension depends on a value, as in L**n."""


def measure_of(unit: Unit) -> Measure:
    if unit.dimensions != NO_DIMENSIONS:
        return Measure(unit.dimensions)
    return Measure(degrees=unit.power_of("deg"), radians=bool(unit.power_of("rad", "mrad")))


class Analysis:
    """`values` is given only when the units alone do not settle the matter."""

    def __init__(self, units: Sequence[Unit], values: Sequence[object] | None = None) -> None:
        self.units = units
        self.values = values

    def measure(self, node: Node) -> Measure:
        if node.op == "slot":
            unit = self.units[node.value]
            value = self.values[node.value] if self.values else None
            is_nil = unit is PLAIN and isinstance(value, int | float) and value == 0
            return Measure(nil=True) if is_nil else measure_of(unit)
        if node.op in ("number", "pi"):
            return Measure(radians=node.op == "pi", nil=node.op == "number" and float(node.value) == 0)
        parts = [self.measure(arg) for arg in node.args]
        match node.op:
            case "sum":
                return self.common(parts, "add or subtract")
            case "min" | "max":
                return self.common(parts, "compare")
            case "neg" | "abs":
                return parts[0]
            case "mul" if node.value:
                self._require_plain(parts[0], node.value)
                return Measure(radians=node.value == "radians")
            case "mul" | "div":
                return _product(parts[0], _raised(parts[1], 1 if node.op == "mul" else -1))
            case "sqrt" | "cbrt":
                return _raised(parts[0], 1 / 2 if node.op == "sqrt" else 1 / 3)
            case "pow":
                self._require_plain(parts[1], "an exponent")
                is_plain = parts[0].dimensions == NO_DIMENSIONS and not parts[0].degrees
                return Measure() if is_plain else _raised(parts[0], self.exponent(node.args[1]))
            case "sin" | "cos" | "tan":
                self._require_plain(parts[0]._replace(degrees=parts[0].degrees not in (0, 1)), node.op)
                return Measure()
            case _:
                self._require_plain(parts[0], node.op)
                return Measure(radians=node.op in ("asin", "acos", "atan"))

    def exponent(self, node: Node) -> float:
        try:
            power = formula(node)(self.values or ())
        except IndexError:
            raise NeedsValues from None
        if not isinstance(power, int | float) or not math.isfinite(power):
            raise UnitError("a quantity with a unit needs one finite exponent")
        return power

    def common(self, parts: Sequence[Measure], action: str) -> Measure:
        first, *others = [part for part in parts if not part.nil] or [parts[0]]
        for other in others:
            if other.dimensions != first.dimensions:
                raise UnitError(f"cannot {action} {self.name(first)} and {self.name(other)}")
            if other.degrees != first.degrees:
                angle, bare = (first, other) if first.degrees else (other, first)
                if angle.degrees != 1 or bare.degrees or not bare.radians:
                    raise UnitError(f'cannot {action} a bare number and an angle in degrees; write Q("45 deg") for 45')
                first = angle
            elif other.radians:
                first = other
        return first

    def _require_plain(self, measure: Measure, subject: str) -> None:
        if measure.dimensions != NO_DIMENSIONS or measure.degrees:
            raise UnitError(f"{subject} needs a plain number, not {self.name(measure)}")

    def name(self, measure: Measure) -> str:
        return unit_text(natural_unit(measure, tuple(self.units))) or "a plain number"

    def require_unit(self, measure: Measure, unit: Unit) -> None:
        lost_angle = measure.degrees and not (unit.is_angle and measure.degrees == 1)
        if not measure.nil and (measure.dimensions != unit.dimensions or lost_angle):
            raise UnitError(f"the result is {self.name(measure)}, not {unit_text(unit) or 'a plain number'}")


def _raised(measure: Measure, power: float) -> Measure:
    dimensions = tuple(_snapped(exponent * power) for exponent in measure.dimensions)
    return Measure(dimensions, measure.degrees * power, measure.radians and power == 1, measure.nil and power > 0)


def _product(left: Measure, right: Measure) -> Measure:
    dimensions = tuple(_snapped(a + b) for a, b in zip(left.dimensions, right.dimensions, strict=True))
    # Times a length, an angle is an arc.
    degrees = left.degrees + right.degrees if dimensions == NO_DIMENSIONS else 0
    return Measure(dimensions, degrees, left.radians or right.radians, left.nil or right.nil)


def _snapped(exponent: float) -> float:
    return round(exponent) if abs(exponent - round(exponent)) < 1e-6 else round(exponent, 9)


_USUAL: dict[Dimensions, str] = {
    (1, 1, -2, 0): "kN",
    (2, 1, -2, 0): "kN*m",
    (3, 1, -2, 0): "kN*m2",
    (0, 1, -2, 0): "kN/m",
    (-1, 1, -2, 0): "N/mm2",
    (-2, 1, -2, 0): "kN/m3",
}


@cache
def natural_unit(measure: Measure, operands: tuple[Unit, ...]) -> Unit:
    """An operand's unit if one measures the same, else the unit an engineer would pick."""
    dimensions = measure.dimensions
    if dimensions == NO_DIMENSIONS:
        return compose((("deg", measure.degrees),)) if measure.degrees else PLAIN
    for unit in operands:
        if unit.dimensions == dimensions:
            return unit
    if dimensions in _USUAL:
        return read_unit(_USUAL[dimensions])
    if not any(dimensions[1:]):
        lengths = [symbol for unit in operands for symbol, _ in unit.factors if symbol in LENGTHS]
        smallest = min(lengths or ["m"], key=lambda symbol: read_unit(symbol).scale)
        return compose(((smallest, dimensions[0]),))
    return coherent_unit(compose(tuple(zip(("m", "kg", "s", "K"), dimensions, strict=True))))
