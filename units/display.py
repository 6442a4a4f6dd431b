"""The display systems: which unit a value is shown in, and how that unit is written."""

from collections.abc import Sequence
from functools import cache
from typing import Any, Literal

from .errors import UnitError
from .numbers import DIGITS, Language, raised, rounded
from .registry import Quantity
from .spelling import read_unit
from .unit import FORCES, LENGTHS, Unit, compose, to_si, unit_of, with_unit

System = Literal["si", "technical"]
Units = Literal["si", "technical", "both"]

# Whole units first; any other is translated factor by factor. Metres stay metres in both systems.
_WHOLE: dict[System, dict[str, str]] = {
    "si": {
        "tf/cm2": "N/mm2", "kgf/mm2": "N/mm2", "at": "N/mm2", "kgf/m": "kN/m", "kgf/m2": "kN/m2",
        "kgf/m3": "kN/m3", "kgf*m": "kN*m", "kgf*m/m": "kN*m/m", "tf*cm": "kN*m", "tf/cm": "kN/m", "kgf": "kN",
    },
    "technical": {
        "MPa": "kgf/cm2", "GPa": "kgf/cm2", "MN/m2": "kgf/cm2", "bar": "kgf/cm2", "mbar": "kgf/m2",
        "kPa": "tf/m2", "Pa": "kgf/m2", "hPa": "kgf/m2", "kN/mm2": "tf/cm2",
    },
}  # fmt: skip
_FACTORS: dict[System, dict[str, str]] = {
    "si": {"kgf": "N", "tf": "kN", "cm": "mm"},
    "technical": {"N": "kgf", "daN": "kgf", "kN": "tf", "MN": "tf", "mm": "cm"},
}
_DUTCH = {"year": "jaar", "day": "dag", "h": "uur"}


@cache
def display_unit(unit: Unit, system: System) -> Unit:
    """The counterpart of `unit` in `system`; itself if it belongs there."""
    if whole := _WHOLE[system].get(str(unit)):
        return read_unit(whole)
    return compose(tuple((_FACTORS[system].get(symbol, symbol), power) for symbol, power in unit.factors))


def system_of(inputs: Sequence[Unit]) -> System:
    """The system that a calculation with these inputs is written in."""
    return "technical" if any(symbol in ("kgf", "tf") for unit in inputs for symbol, _ in unit.factors) else "si"


def other_system(system: System) -> System:
    return "technical" if system == "si" else "si"


@cache
def unit_text(unit: Unit, language: Language = "en") -> str:
    """The unit as a report writes it: kNm/m, kgf·cm, N/mm², °."""

    def product(factors: list[tuple[str, float]]) -> str:
        text, previous = "", ""
        for symbol, power in factors:
            is_moment = previous in ("N", "kN", "MN") and symbol in LENGTHS
            name = "°" if symbol == "deg" else _DUTCH.get(symbol, symbol) if language == "nl" else symbol
            text += ("·" if text and not is_moment else "") + name + ("" if power == 1 else raised(power))
            previous = symbol if power == 1 and symbol in FORCES else ""
        return text

    if unit.factors in ((("year", 1),), (("day", 1),)) and language == "en":
        return f"{unit}s"
    above = product([factor for factor in unit.factors if factor[1] > 0])
    below = [(symbol, -power) for symbol, power in unit.factors if power < 0]
    if not below:
        return above
    if not above:
        return product(list(unit.factors))
    return f"{above}/" + (product(below) if len(below) == 1 else f"({product(below)})")


def join_unit(number: str, unit: Unit, language: Language = "en", space: str = " ") -> str:
    text = unit_text(unit, language)
    return number + (space if text and text != "°" else "") + text


def convert(value: Any, unit: str) -> Quantity:
    """`value` in a unit spelt as in a case file: `convert(stress, "kg/cm²")`."""
    own = unit_of(value)
    target = read_unit(unit) if not any(own.dimensions) else read_unit(unit, own)
    if target.dimensions != own.dimensions:
        raise UnitError(f"a plain number cannot be given in {unit}")
    return with_unit(to_si(value) / target.scale, target)


def show(value: Any, units: System | None = None, language: Language = "en", digits: int = DIGITS) -> str:
    """A quantity as text, such as `4,308 N/mm²`; in its own unit unless a system is named."""
    unit = unit_of(value) if units is None else display_unit(unit_of(value), units)
    return join_unit(rounded(float(to_si(value)) / unit.scale, digits).text(language), unit, language)
