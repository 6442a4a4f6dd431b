"""Checks a formula's dimensions."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ...units.catalogue import ARC, COUNT, DEGREES, RADIANS
from ...units.display import unit_text
from ...units.errors import UnitError
from ...units.unit import NO_DIMENSIONS, PLAIN, Dimensions, Unit
from ..sheet.expression import CIRCULAR, Node, formula
from .natural import angle_unit, natural_unit

_EMPIRICAL = "; if the formula is empirical, state its units with step(..., assumes=(...))"


class Measure(NamedTuple):
    """What a part of a formula measures."""

    dimensions: Dimensions = NO_DIMENSIONS
    degrees: float = 0  # pint takes an angle for a bare number; 45 - φ/2 must not pass
    radians: bool = False  # evidently an angle in radians: holds π, an arc function or a value in rad
    nil: bool = False  # a bare zero, which fits any dimension
    counted: float = 0  # the power of a number of degrees
    arc: bool = False  # an angle that comes from an inverse function


BARE = Measure()


class NeedsValues(Exception):
    """The dimension depends on a value, as in L**n."""


def measure_of(unit: Unit) -> Measure:
    if unit.dimensions != NO_DIMENSIONS:
        return Measure(unit.dimensions)
    degrees, radians = unit.power_of(*DEGREES), bool(unit.power_of(*RADIANS))
    return Measure(degrees=degrees, radians=radians, counted=unit.power_of(COUNT), arc=unit.symbol == ARC)


def has_broken_power(dimensions: Dimensions) -> bool:
    return any(power != int(power) for power in dimensions)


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
            case "neg" | "abs" | "copysign":
                return parts[0]
            case "sign":
                return BARE
            case "atan2":
                self.common(parts, "take atan2 of")
                return Measure(radians=True, arc=True)
            case "mul" | "div":
                if node.value:
                    self._require_plain(parts[0]._replace(degrees=0), node.value)
                found = _product(parts[0], _raised(parts[1], 1 if node.op == "mul" else -1))
                return found._replace(arc=_stays_an_arc(node, parts, found))
            case "sqrt" | "cbrt":
                return _raised(parts[0], 1 / 2 if node.op == "sqrt" else 1 / 3)
            case "pow":
                self._require_plain(parts[1], "an exponent")
                is_plain = parts[0].dimensions == NO_DIMENSIONS and not parts[0].degrees
                return Measure() if is_plain else _raised(parts[0], self.exponent(node.args[1]))
            case op if op in CIRCULAR:
                self._require_plain(parts[0]._replace(degrees=parts[0].degrees not in (0, 1)), node.op)
                return Measure()
            case _:
                for part in parts:
                    self._require_plain(part, node.op)
                is_inverse = node.op in ("asin", "acos", "atan")
                return Measure(radians=is_inverse, arc=is_inverse)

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
                raise UnitError(f"cannot {action} {self.name(first)} and {self.name(other)}{_hint(first, other)}")
            if other.degrees != first.degrees:
                angle, bare = (first, other) if first.degrees else (other, first)
                if angle.degrees != 1 or bare.degrees or not bare.radians:
                    raise UnitError(
                        f'cannot {action} a bare number and an angle in degrees; write Q("45 deg") for 45, and divide '
                        'by Q("1 deg") for a number of degrees'
                    )
                first = angle
            elif other.radians:
                first = other
        angles = [part for part in parts if not part.nil]
        is_soft = all(part.arc or (part.radians and not part.degrees) for part in angles)
        return first._replace(arc=is_soft and any(part.arc for part in angles))

    def _require_plain(self, measure: Measure, subject: str) -> None:
        if measure.dimensions != NO_DIMENSIONS or measure.degrees:
            raise UnitError(f"{subject} needs a plain number, not {self.name(measure)}{_remedy(subject)}")

    def name(self, measure: Measure) -> str:
        if measure.dimensions == NO_DIMENSIONS:
            return unit_text(angle_unit(measure.degrees, measure.counted, False)) or "a plain number"
        written = (unit for unit in self.units if unit.dimensions == measure.dimensions)
        return unit_text(next(written, None) or natural_unit(measure.dimensions, tuple(self.units)))

    def require_unit(self, measure: Measure, unit: Unit) -> None:
        lost_angle = measure.degrees and not (unit.is_angle and measure.degrees == 1)
        if not measure.nil and (measure.dimensions != unit.dimensions or lost_angle):
            due = unit_text(unit) or "a plain number"
            raise UnitError(f"the result is {self.name(measure)}, not {due}{_hint(measure)}")


def _hint(*measures: Measure) -> str:
    return _EMPIRICAL if any(has_broken_power(measure.dimensions) for measure in measures) else ""


def _remedy(subject: str) -> str:
    is_rounding = subject in ("round", "trunc", "floor", "ceil")
    return f'; say to what, as in {subject}(x / Q("5 mm")) * Q("5 mm")' if is_rounding else ""


def _stays_an_arc(node: Node, parts: Sequence[Measure], found: Measure) -> bool:
    """2·acos(x) and atan(x)/2 are angles, but 0.4·atan(x) is a factor. A named angle stays one."""
    if found.dimensions != NO_DIMENSIONS or found.counted:
        return False
    if any(part.degrees for part in parts):
        return bool(found.degrees) and all(part.arc for part in parts if part.degrees)
    left, right = node.args
    return (parts[0].arc and _is_simple(right)) or (node.op == "mul" and parts[1].arc and _is_simple(left))


def _is_simple(factor: Node) -> bool:
    if factor.op in ("div", "neg"):
        return all(map(_is_simple, factor.args))
    return factor.op == "number" and float(factor.value) in (0.5, 1, 2, 3, 4)


def _raised(measure: Measure, power: float) -> Measure:
    dimensions = tuple(_snapped(exponent * power) for exponent in measure.dimensions)
    is_radians, is_nil = measure.radians and power == 1, measure.nil and power > 0
    return Measure(dimensions, measure.degrees * power, is_radians, is_nil, measure.counted * power)


def _product(left: Measure, right: Measure) -> Measure:
    dimensions = tuple(_snapped(a + b) for a, b in zip(left.dimensions, right.dimensions, strict=True))
    # Times a length, an angle is an arc.
    count = left.counted + right.counted
    degrees = left.degrees + right.degrees if dimensions == NO_DIMENSIONS and count <= 0 else 0
    return Measure(dimensions, degrees, left.radians or right.radians, left.nil or right.nil, count)


def _snapped(exponent: float) -> float:
    return round(exponent) if abs(exponent - round(exponent)) < 1e-6 else round(exponent, 9)
