"""A unit as it is written. pint cancels mm⁴/mm to mm³; a report must not."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

import pint

from .catalogue import (
    ARC,
    COUNT,
    DEGREES,
    FORCES,
    MARKED,
    PINT_NAMES,
    RADIANS,
    SYMBOLS,
    UNSURE,
    ZEROS,
)
from .errors import UnitError
from .foreign import foreign_factors, is_foreign
from .registry import Quantity, ureg

Factors = tuple[tuple[str, float], ...]
Dimensions = tuple[float, ...]

BASE_DIMENSIONS = ("[length]", "[mass]", "[time]", "[temperature]", "[current]", "[substance]", "[luminosity]")
BASE_UNITS = ("m", "kg", "s", "K", "A", "mol", "cd")


def dimensions_of(*exponents: float) -> Dimensions:
    """From the exponents of length, mass, time and so on, as far as they are not nil."""
    return (*exponents, *[0] * (len(BASE_DIMENSIONS) - len(exponents)))


NO_DIMENSIONS, LENGTH, MASS = dimensions_of(), dimensions_of(1), dimensions_of(0, 1)
FORCE, STRESS, MOMENT = dimensions_of(1, 1, -2), dimensions_of(-1, 1, -2), dimensions_of(2, 1, -2)
RATE, TEMPERATURE = dimensions_of(0, 0, -1), dimensions_of(0, 0, 0, 1)
_SPELT = {ARC: "deg", COUNT: ""} | {unsure: symbol for symbol, unsure in UNSURE.items()}


@dataclass(frozen=True, eq=False)
class Unit:
    """Made by `compose`, so equal units are one object."""

    factors: Factors
    scale: float  # of one unit, in coherent SI
    dimensions: Dimensions
    pint: Any
    symbol: str  # if the unit is one symbol and no more
    zero: float  # of a scale of temperature, in K. Values count from it, so 20 °C is held as 20

    def power_of(self, *symbols: str) -> float:
        return sum(power for symbol, power in self.factors if symbol in symbols)

    @property
    def is_angle(self) -> bool:
        return self.dimensions == NO_DIMENSIONS and self.power_of(*DEGREES, *RADIANS) == 1

    @property
    def is_bare(self) -> bool:
        """Whether Python sees a value in this unit as a plain number."""
        return not self.factors or self.symbol in (ARC, COUNT)

    @property
    def mark(self) -> str:
        """g for a gauge pressure and a for an absolute one, where the unit says so."""
        return MARKED[self.symbol][1] if self.symbol in MARKED else ""

    def __str__(self) -> str:
        """The spelling for files, such as kN*m/m."""
        factors = [(_SPELT.get(symbol, symbol), power) for symbol, power in self.factors]
        above = [symbol + _exponent(power) for symbol, power in factors if power > 0]
        below = [symbol + _exponent(-power) for symbol, power in factors if power < 0]
        if not below:
            return "*".join(above)
        divisor = below[0] if len(below) == 1 else f"({'*'.join(below)})"
        return f"{'*'.join(above) or '1'}/{divisor}"

    def __reduce__(self) -> tuple[Any, ...]:
        return compose, (self.factors,)


def _exponent(power: float) -> str:
    if power == 1:
        return ""
    return f"{power:g}" if power == int(power) else f"^{power:.12g}"


@cache
def _base(symbol: str) -> tuple[float, Dimensions, Any]:
    unit = ureg.Unit(PINT_NAMES.get(symbol, symbol))
    if not Quantity(0, unit)._is_multiplicative:  # pyright: ignore[reportAttributeAccessIssue]
        raise UnitError(f"{symbol} is a scale with an offset or a logarithm; use another unit")
    if set(unit.dimensionality) - set(BASE_DIMENSIONS):
        raise UnitError(f"{symbol} is not built from the base units of the SI")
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
    alone = factors[0][0] if len(factors) == 1 and factors[0][1] == 1 else ""
    if alone in ZEROS:
        product = ureg.Unit(PINT_NAMES[alone].removeprefix("delta_"))
    return Unit(factors, scale, dimensions, product, alone, ZEROS.get(alone, 0.0))


def single(symbol: str) -> Unit:
    return compose(((symbol, 1),))


def respelt(unit: Unit, symbols: Mapping[str, str]) -> Unit:
    """`unit` with some of its symbols replaced."""
    return compose(tuple((symbols.get(symbol, symbol), power) for symbol, power in unit.factors))


def as_difference(unit: Unit) -> Unit:
    """Δ°C for °C; any other unit stays."""
    return single(f"Δ{unit.symbol[:2]}") if unit.zero else unit


PLAIN = compose(())


@cache
def _from_pint(powers: Factors) -> Unit:
    factors = [(SYMBOLS.get(name) or _other_symbol(name), _tidy(power)) for name, power in powers]
    return compose(tuple(sorted(factors, key=lambda factor: (factor[1] < 0, factor[0] not in FORCES))))


def _from_foreign(value: Any) -> Unit:
    units = [compose(tuple((symbol, _tidy(power)) for symbol, power in found)) for found in foreign_factors(value)]
    return next(unit for unit in units if unit.dimensions == units[-1].dimensions)


def _other_symbol(name: str) -> str:
    """pint's symbol for a unit outside the catalogue, unless that would be read as another unit."""
    if name in ("ton", "short_ton"):
        return "short_ton"
    symbol = ureg.get_symbol(name)
    try:
        return symbol if symbol not in PINT_NAMES and ureg.get_name(symbol) == name else name
    except pint.PintError:
        return name


def _tidy(power: float) -> float:
    return int(power) if power == int(power) else float(power)


def same_kind(first: Unit, second: Unit) -> bool:
    """Whether stored values in these units compare. What an inverse function gives is a bare number too."""
    is_alike = first.is_angle == second.is_angle or ARC in (first.symbol, second.symbol)
    return is_alike and first.dimensions == second.dimensions


def is_quantity(value: Any) -> bool:
    return isinstance(value, pint.Quantity)


def unit_of(value: Any) -> Unit:
    """The unit of a quantity, as written where that is known; `PLAIN` for a bare number."""
    if not isinstance(value, pint.Quantity):
        return _from_foreign(value) if is_foreign(value) else PLAIN
    written = vars(value).get("written_unit")
    if written is not None and written[0] is value._units:
        return written[1]
    return _from_pint(tuple(value._units.items()))  # pyright: ignore[reportArgumentType]


def to_si(value: Any) -> Any:
    """The magnitude in coherent SI."""
    if is_quantity(value):
        return value.magnitude * unit_of(value).scale
    return value.value if is_foreign(value) else value


def as_quantity(value: Any) -> Any:
    """A value of forallpeople as one of ours; anything else stays."""
    return with_unit(value.value / unit_of(value).scale, unit_of(value)) if is_foreign(value) else value


def in_library_of(example: Any, size: float) -> Any:
    """A size in SI, as a value of the same library and unit as `example`."""
    if is_foreign(example):
        return type(example)(size, example.dimensions, example.factor)
    unit = unit_of(example)
    if isinstance(example, Quantity):
        return with_unit(size / unit.scale, unit)
    return type(example)(size / unit.scale, example.units)


def with_unit(magnitude: Any, unit: Unit) -> Quantity:
    quantity: Any
    if type(magnitude) is float:
        # Every line makes one, and pint takes ten times as long to find that a float needs no care.
        quantity = object.__new__(Quantity)
        quantity._magnitude, quantity._units = magnitude, unit.pint._units
    else:
        quantity = Quantity(magnitude, unit.pint._units)
    quantity.written_unit = (quantity._units, unit)
    return quantity


@cache
def coherent_unit(unit: Unit) -> Unit:
    """The unit of m, N, Pa, kg, s, K and rad that measures the same thing. A temperature keeps its scale."""
    if unit.zero:
        return single(unit.symbol[:2])
    if unit.is_angle and unit.symbol != ARC:
        return single("rad")
    if unit.dimensions == STRESS:
        return single("Pa")
    length, mass, time, *others = map(_tidy, unit.dimensions)
    if mass and time == -2 * mass:
        factors = [("N", mass), ("m", length - mass)]
    else:
        factors = [("kg", mass), ("m", length), ("s", time)]
    factors += zip(BASE_UNITS[3:], others, strict=True)
    return compose(tuple(factor for factor in factors if factor[1]))
