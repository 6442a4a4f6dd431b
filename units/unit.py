"""A unit as it is written. pint cancels mm⁴/mm to mm³; a report must not."""

from dataclasses import dataclass
from functools import cache
from typing import Any

import pint

from .errors import UnitError
from .registry import Quantity, ureg

Factors = tuple[tuple[str, float], ...]
Dimensions = tuple[float, ...]

BASE_DIMENSIONS = ("[length]", "[mass]", "[time]", "[temperature]")
NO_DIMENSIONS: Dimensions = (0, 0, 0, 0)

# Every unit that typed text may name, with pint's name for it.
PINT_NAMES = {
    "µm": "micrometer", "mm": "millimeter", "cm": "centimeter", "dm": "decimeter", "m": "meter",
    "km": "kilometer", "in": "inch", "ft": "foot", "l": "liter",
    "g": "gram", "kg": "kilogram", "t": "metric_ton",
    "N": "newton", "daN": "decanewton", "kN": "kilonewton", "MN": "meganewton",
    "kgf": "force_kilogram", "tf": "force_metric_ton", "lbf": "force_pound", "kip": "kip",
    "Pa": "pascal", "hPa": "hectopascal", "kPa": "kilopascal", "MPa": "megapascal", "GPa": "gigapascal",
    "mbar": "millibar", "bar": "bar", "at": "technical_atmosphere", "atm": "standard_atmosphere",
    "psi": "pound_force_per_square_inch", "ksi": "kip_per_square_inch", "mwk": "meter_H2O",
    "s": "second", "min": "minute", "h": "hour", "day": "day", "year": "year", "Hz": "hertz",
    "J": "joule", "kJ": "kilojoule", "W": "watt", "kW": "kilowatt",
    "K": "kelvin", "deg": "degree", "rad": "radian", "mrad": "milliradian", "%": "percent", "‰": "permille",
}  # fmt: skip
_SYMBOLS = {name: symbol for symbol, name in PINT_NAMES.items()} | {"delta_degree_Celsius": "K"}
FORCES = frozenset({"N", "daN", "kN", "MN", "kgf", "tf", "lbf", "kip"})
LENGTHS = frozenset({"µm", "mm", "cm", "dm", "m", "km", "in", "ft"})


@dataclass(frozen=True, eq=False)
class Unit:
    """Made by `compose`, so equal units are one object."""

    factors: Factors
    scale: float  # of one unit, in coherent SI
    dimensions: Dimensions
    pint: Any

    def power_of(self, *symbols: str) -> float:
        return sum(power for symbol, power in self.factors if symbol in symbols)

    @property
    def is_angle(self) -> bool:
        return self.dimensions == NO_DIMENSIONS and self.power_of("deg", "rad", "mrad") == 1

    def __str__(self) -> str:
        """The spelling for files, such as kN*m/m."""
        above = [symbol + _exponent(power) for symbol, power in self.factors if power > 0]
        below = [symbol + _exponent(-power) for symbol, power in self.factors if power < 0]
        if not below:
            return "*".join(above)
        divisor = below[0] if len(below) == 1 else f"({'*'.join(below)})"
        return f"{'*'.join(above) or '1'}/{divisor}"


def _exponent(power: float) -> str:
    if power == 1:
        return ""
    return f"{power:g}" if power == int(power) else f"^{power:.12g}"


@cache
def _base(symbol: str) -> tuple[float, Dimensions, Any]:
    unit = ureg.Unit(PINT_NAMES.get(symbol, symbol))
    if unit.dimensionality == {"[temperature]": 1} and Quantity(0, unit).m_as("kelvin"):
        raise UnitError(f"{symbol} is a scale with an offset; give a temperature difference in K")
    if set(unit.dimensionality) - set(BASE_DIMENSIONS):
        raise UnitError(f"{symbol} is not built from length, mass, time and temperature")
    scale = float(ureg.get_base_units(unit)[0])
    return scale, tuple(unit.dimensionality[name] for name in BASE_DIMENSIONS), unit


@cache
def compose(factors: Factors) -> Unit:
    scale, dimensions, product = 1.0, NO_DIMENSIONS, ureg.Unit("")
    for symbol, power in factors:
        base_scale, base_dimensions, unit = _base(symbol)
        scale *= base_scale**power
        dimensions = tuple(round(a + b * power, 9) for a, b in zip(dimensions, base_dimensions, strict=True))
        product = product * unit**power
    return Unit(factors, scale, dimensions, product)


PLAIN = compose(())


@cache
def _from_pint(powers: Factors) -> Unit:
    factors = [(_SYMBOLS.get(name) or ureg.get_symbol(name), _tidy(power)) for name, power in powers]
    return compose(tuple(sorted(factors, key=lambda factor: (factor[1] < 0, factor[0] not in FORCES))))


def _tidy(power: float) -> float:
    return int(power) if power == int(power) else float(power)


def is_quantity(value: Any) -> bool:
    return isinstance(value, pint.Quantity)


def unit_of(value: Any) -> Unit:
    """The unit of a quantity, as written where that is known; `PLAIN` for a bare number."""
    if not isinstance(value, pint.Quantity):
        return PLAIN
    written = vars(value).get("written_unit")
    if written is not None and written[0] is value._units:
        return written[1]
    return _from_pint(tuple(value._units.items()))  # pyright: ignore[reportArgumentType]


def to_si(value: Any) -> Any:
    """The magnitude in coherent SI."""
    return value.magnitude * unit_of(value).scale if is_quantity(value) else value


def with_unit(magnitude: Any, unit: Unit) -> Quantity:
    quantity: Any = Quantity(magnitude, unit.pint._units)
    quantity.written_unit = (quantity._units, unit)
    return quantity


@cache
def coherent_unit(unit: Unit) -> Unit:
    """The unit of m, N, Pa, kg, s, K and rad that measures the same thing."""
    if unit.is_angle:
        return compose((("rad", 1),))
    length, mass, time, temperature = map(_tidy, unit.dimensions)
    if unit.dimensions == (-1, 1, -2, 0):
        return compose((("Pa", 1),))
    if mass and time == -2 * mass:
        factors = [("N", mass), ("m", length - mass), ("K", temperature)]
    else:
        factors = [("kg", mass), ("m", length), ("s", time), ("K", temperature)]
    return compose(tuple(factor for factor in factors if factor[1]))
