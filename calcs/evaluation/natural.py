"""The unit that an engineer expects for a result that states none."""

import re
from functools import cache, lru_cache
from typing import Any

import numpy as np

from ...units.catalogue import ARC, COUNT, DEGREES, FORCES, LENGTHS, RADIANS
from ...units.display import display_unit, is_technical, is_us
from ...units.spelling import read_unit
from ...units.unit import (
    BASE_UNITS,
    FORCE,
    LENGTH,
    MOMENT,
    NO_DIMENSIONS,
    PLAIN,
    RATE,
    STRESS,
    Dimensions,
    Unit,
    as_difference,
    coherent_unit,
    compose,
    dimensions_of,
    single,
)  # fmt: skip

# Each unit serves from the size in SI that follows it.
Ladder = tuple[tuple[Unit, float], ...]

_METRIC = (
    "kN*m", "kN*m2", "kN/m", "kN/m3", "W kW MW", "l/s m3/s", "g kg t", "W/m2 kW/m2", "W/m kW/m", "W/m3", "W/K",
    "W/(m*K)", "W/(m2*K)", "K/W", "m*K/W", "m2*K/W", "J/(kg*K) kJ/(kg*K)", "J/K kJ/K", "J/(m3*K) kJ/(m3*K)", "Pa*s",
    "N*s/m kN*s/m", "mA A kA", "mV V kV", "mΩ Ω kΩ MΩ", "pF nF µF mF F", "µH mH H", "C", "mT T", "Wb", "S", "Ω*m",
    "V/m", "A/mm2", "lx",
)  # fmt: skip
_US = (
    "lbf kip", "lbf*ft kip*ft", "kip*in2", "lbf/ft kip/ft", "pcf", "psi ksi", "lbm", "ft/s", "ft/s2", "gpm cfs",
    "lbm/ft", "lbm/ft3", "lbm/s", "Btu/(h*ft2)", "Btu/(h*ft*°F)", "Btu/(h*ft2*°F)", "h*ft2*°F/Btu", "Btu/(h*°F)",
)  # fmt: skip
_POWER, _VOLUME = dimensions_of(2, 1, -3), dimensions_of(3)
_LOADS = (dimensions_of(-2, 1, -2), dimensions_of(-3, 1))  # a unit weight or a density makes a pressure


@cache
def _ladder(spellings: str) -> Ladder:
    units = [read_unit(text) for text in spellings.split()]
    return tuple((unit, unit.scale if position else 0.0) for position, unit in enumerate(units))


@cache
def _ladders(table: tuple[str, ...]) -> dict[Dimensions, Ladder]:
    return {_ladder(row)[0][0].dimensions: _ladder(row) for row in table}


def natural_unit(dimensions: Dimensions, operands: tuple[Unit, ...], value: Any = None) -> Unit:
    """An operand's unit if one measures the same, else one that suits the operands and the size of the value."""
    ladder = _choices(dimensions, operands)
    if len(ladder) == 1 or value is None:
        return ladder[0][0]
    size = float(np.max(np.abs(value), initial=0)) * (1 + 1e-9)
    return next((unit for unit, least in reversed(ladder) if size >= least), ladder[0][0])


def angle_unit(degrees: float, count: float, arc: bool) -> Unit:
    if count or (arc and degrees in (0, 1)):
        return single(COUNT if count else ARC)
    return compose((("deg", degrees),)) if degrees else PLAIN


@lru_cache(maxsize=16384)
def _choices(dimensions: Dimensions, operands: tuple[Unit, ...]) -> Ladder:
    if dimensions == NO_DIMENSIONS:
        return ((PLAIN, 0),)
    measured = [unit for unit in operands if any(unit.dimensions)]
    is_scaled = all(unit.dimensions == dimensions for unit in measured)
    has_angle = any(unit.is_angle for unit in operands)
    for unit in measured:
        # mm²/m is no unit for a depth, nor kNm/rad for a moment.
        is_per_angle = bool(unit.power_of(*DEGREES, *RADIANS))
        is_special = is_per_angle or (dimensions == LENGTH and len(unit.factors) > 1)
        if unit.dimensions == dimensions and not (is_special and (not is_scaled or (is_per_angle and has_angle))):
            return _length_ladder(unit, measured) if dimensions == LENGTH else ((as_difference(unit), 0),)
    if not any(dimensions[1:]):
        return _length_ladder(_power_of_length(dimensions[0], measured), measured)
    if any(power != int(power) for power in dimensions):
        for unit in measured:
            power = next(mine / own for mine, own in zip(dimensions, unit.dimensions, strict=True) if own)
            if power and np.allclose(np.multiply(unit.dimensions, power), dimensions):
                return ((compose(tuple((symbol, own * power) for symbol, own in unit.factors)), 0),)
    in_us = any(map(is_us, measured)) and not any(_is_metric(unit) for unit in measured)
    ladder = _customary(dimensions, measured) if in_us else None
    ladder = ladder or _metric(dimensions, measured)
    has_newtons = any(symbol.endswith(("N", "Pa")) for unit in measured for symbol, _ in unit.factors)
    if any(map(is_technical, measured)) and not has_newtons:
        return tuple((display_unit(unit, "technical"), least) for unit, least in ladder)
    return ladder


def _is_metric(unit: Unit) -> bool:
    return not is_us(unit) and any(unit.dimensions[:2])


def _length_ladder(unit: Unit, measured: list[Unit]) -> Ladder:
    """A deflection or an expansion is in mm, though the span that it follows from is in m."""
    if unit.symbol in ("m", "ft") and any(any(own.dimensions[1:]) for own in measured):
        return ((single("mm"), 0), (unit, 0.1)) if unit.symbol == "m" else ((single("in"), 0), (unit, unit.scale))
    return ((unit, 0),)


def _power_of_length(power: float, measured: list[Unit]) -> Unit:
    lengths = [symbol for unit in measured for symbol, _ in unit.factors if symbol in LENGTHS]
    if any(unit.symbol in ("psi", "ksi") for unit in measured):
        lengths.append("in")
    if power == 3 and any(unit.power_of("l") for unit in measured):
        return single("l")
    other = "ft" if any(map(is_us, measured)) else "mm" if any(u.symbol in ("MPa", "GPa") for u in measured) else "m"
    return compose(((min(lengths or [other], key=lambda symbol: single(symbol).scale), power),))


def _is_energy(measured: list[Unit]) -> bool:
    """Whether force times length is work rather than a moment."""
    if any(unit.dimensions == _POWER for unit in measured) and any(unit.dimensions == RATE for unit in measured):
        return False  # power over speed is torque
    is_pumped = any(u.symbol.startswith(("bar", "l", "atm")) and u.dimensions in (STRESS, _VOLUME) for u in measured)
    has_heat = any(re.search("J|W|Btu|cal", symbol) for unit in measured for symbol, _ in unit.factors)
    is_moving = any(unit.dimensions[2] == -1 or any(unit.dimensions[4:]) for unit in measured)
    return is_pumped or has_heat or is_moving


def _is_on_ground(measured: list[Unit]) -> bool:
    """Whether force over area is a pressure of soil, water or wind rather than a stress."""
    return any(unit.dimensions in _LOADS for unit in measured)


def _metric(dimensions: Dimensions, measured: list[Unit]) -> Ladder:
    if dimensions == STRESS:
        if _is_on_ground(measured):
            return _ladder("N/m2 kN/m2")
        in_metres = all(symbol == "m" for unit in measured for symbol, _ in unit.factors if symbol in LENGTHS)
        stress = read_unit("N/mm2")
        return ((read_unit("kN/m2"), 0), (stress, 2e6)) if in_metres else ((stress, 0),)
    if dimensions == FORCE:
        is_structural = any(
            unit.power_of("kN", "MN", "tf", "kPa", "MPa") or unit.dimensions == STRESS for unit in measured
        )
        return _ladder("kN" if is_structural else "N kN")
    if dimensions == MOMENT and _is_energy(measured):
        return _ladder("J kJ MJ GJ")
    if dimensions == MOMENT and any(unit.dimensions == _POWER or unit.symbol == "N" for unit in measured):
        return _ladder("N*m kN*m")
    if (
        dimensions == dimensions_of(2, 0, -2)
        and _is_energy(measured)
        and any(u.dimensions[1] or u.dimensions[3] for u in measured)
    ):
        return _ladder("J/kg kJ/kg")
    if dimensions == dimensions_of(0, 1, -1) and not any(unit.power_of(*FORCES) for unit in measured):
        return _ladder("kg/s")  # a flow of mass, and no damping
    if dimensions == dimensions_of(0, 0, 1):
        return ((single("s"), 0), (single("h"), 7200))
    base = compose(tuple(zip(BASE_UNITS, dimensions, strict=True)))
    return _ladders(_METRIC).get(dimensions) or ((coherent_unit(base), 0),)


def _customary(dimensions: Dimensions, measured: list[Unit]) -> Ladder | None:
    has_inches = any(unit.power_of("in", "psi", "ksi") for unit in measured)
    has_heat = any(unit.power_of("Btu") for unit in measured)
    if dimensions == STRESS and (_is_on_ground(measured) or not has_inches):
        return _ladder("psf")
    has_kips = any(unit.power_of("kip", "ksi", "klf", "ksf") for unit in measured)
    if dimensions == STRESS and not has_kips:
        return _ladder("psi")
    if dimensions == _POWER:
        return _ladder("Btu/h" if has_heat else "hp")
    if dimensions == MOMENT and has_heat:
        return _ladder("Btu")
    if dimensions == MOMENT and not has_kips:
        return _ladder("lbf*ft")
    return _ladders(_US).get(dimensions)


_REINFORCEMENT = re.compile(r"[aA]_?s(?:$|[wxy_\d])")
_MOMENT_NAME = re.compile(r"[mM](?:[xy]{0,2}$|[xy]{0,2}[_\d])")
_STRESS_NAME = re.compile(r"(?:sigma|tau|σ|τ)(?:$|[_\d])")
_ANGULAR_NAME, _FREQUENCY_NAME = re.compile(r"(?:[oO]mega|ω)"), re.compile(r"f(?:$|[_\d]|req)")


def unit_by_name(unit: Unit, name: str, operands: list[Unit]) -> Unit:
    """Where dimensions leave a choice that the result's name settles: a_s is an area per length."""
    is_quotient = len([own for own in operands if any(own.dimensions)]) > 1
    if unit.dimensions == LENGTH and len(unit.factors) == 1 and is_quotient and _REINFORCEMENT.match(name):
        return read_unit("in2/ft" if is_us(unit) else "cm2/m" if unit.symbol == "cm" else "mm2/m")
    if unit.symbol in FORCES and is_quotient and _MOMENT_NAME.match(name):  # of a slab or a wall
        length = "ft" if is_us(unit) else "m"
        return compose(((unit.symbol, 1), (length, 1), (length, -1)))
    if unit.symbol in ("bar", "mbar") and _STRESS_NAME.match(name):
        return read_unit("N/mm2")
    if unit.factors == (("s", -1),) and (_ANGULAR_NAME.match(name) or _FREQUENCY_NAME.match(name)):
        return read_unit("rad/s" if _ANGULAR_NAME.match(name) else "Hz")
    return unit
