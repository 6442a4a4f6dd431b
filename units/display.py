"""The display systems: which unit a value is shown in, and how that unit is written."""

from functools import cache
from typing import Any, Literal

from .catalogue import ARC, COUNT, FORCES, LENGTHS, ZEROS
from .numbers import DIGITS, Language, raised, rounded
from .spelling import as_force, read_unit
from .unit import TEMPERATURE, Unit, respelt, to_si, unit_of

# "written" leaves each unit as its author wrote it; "other" is what follows such a unit in the `both` display.
System = Literal["si", "technical", "us", "written", "other"]
Units = Literal["si", "technical", "us", "both"]
UNITS: tuple[Units, ...] = ("si", "technical", "us", "both")

# Whole units first; any other is translated factor by factor. Metres stay metres in both metric systems.
_WHOLE: dict[System, dict[str, str]] = {
    "si": {
        "tf/cm2": "N/mm2", "kgf/mm2": "N/mm2", "at": "N/mm2", "kgf/m": "kN/m", "kgf/m2": "kN/m2",
        "kgf/m3": "kN/m3", "kgf*m": "kN*m", "kgf*m/m": "kN*m/m", "tf*cm": "kN*m", "tf/cm": "kN/m", "kgf": "kN",
        "psi": "N/mm2", "ksi": "N/mm2", "kip/in2": "N/mm2", "psf": "kN/m2", "ksf": "kN/m2", "plf": "kN/m",
        "klf": "kN/m", "pcf": "kN/m3", "kcf": "kN/m3", "pci": "MN/m3", "kip*in": "kN*m", "in*kip": "kN*m",
        "gpm": "l/s", "cfm": "m3/h", "cfs": "m3/s", "mph": "km/h", "Btu/h": "W", "Btu/(h*ft*°F)": "W/(m*K)",
        "Btu/(h*ft2*°F)": "W/(m2*K)", "h*ft2*°F/Btu": "m2*K/W", "ft2*°F*h/Btu": "m2*K/W",
    },
    "technical": {
        "MPa": "kgf/cm2", "GPa": "kgf/cm2", "MN/m2": "kgf/cm2", "bar": "kgf/cm2", "mbar": "kgf/m2",
        "kPa": "tf/m2", "Pa": "kgf/m2", "hPa": "kgf/m2", "kN/mm2": "tf/cm2",
    },
    "us": {
        "N/mm2": "ksi", "kN/mm2": "ksi", "MN/m2": "ksi", "kN/m2": "psf", "N/m2": "psf", "kN/m3": "pcf",
        "N/m3": "pcf", "MN/m3": "pci", "N/mm3": "pci", "l/s": "gpm", "l/min": "gpm", "m3/h": "gpm", "m3/s": "cfs",
        "km/h": "mph", "W/(m*K)": "Btu/(h*ft*°F)", "W/(m2*K)": "Btu/(h*ft2*°F)", "m2*K/W": "h*ft2*°F/Btu",
        "W/m2": "Btu/(h*ft2)", "W/K": "Btu/(h*°F)",
    },
}  # fmt: skip
_FACTORS: dict[System, dict[str, str]] = {
    "si": {
        "kgf": "N", "tf": "kN", "cm": "mm", "in": "mm", "ft": "m", "yd": "m", "mi": "km", "lbf": "N", "kip": "kN",
        "lbm": "kg", "slug": "kg", "oz": "g", "gal": "l", "acre": "ha", "hp": "kW", "Btu": "kJ", "psig": "barg",
        "psia": "bara", "psi": "MPa", "ksi": "MPa", "psf": "kPa", "ksf": "kPa", "°F": "K", "Δ°F": "K",
    },
    "technical": {"N": "kgf", "daN": "kgf", "kN": "tf", "MN": "tf", "mm": "cm"},
    "us": {
        "N": "lbf", "daN": "lbf", "kN": "kip", "MN": "kip", "mm": "in", "dm": "in", "m": "ft", "km": "mi",
        "kg": "lbm", "t": "lbm", "g": "oz", "l": "gal", "ha": "acre", "J": "Btu", "kJ": "Btu", "MJ": "Btu",
        "Pa": "psf", "hPa": "psf", "kPa": "psf", "MPa": "ksi", "GPa": "ksi", "bar": "psi", "mbar": "psi",
        "barg": "psig", "bara": "psia", "K": "°F", "°C": "°F", "Δ°C": "°F",
    },
}  # fmt: skip
US_SYMBOLS = frozenset(
    {*_FACTORS["si"], "plf", "klf", "pcf", "kcf", "pci", "gpm", "cfm", "cfs", "mph"} - {"kgf", "tf", "cm"}
)
_PRINTED = {"deg": "°", ARC: "°", COUNT: "°", "Δ°C": "°C", "Δ°F": "°F", "kgf?": "kgf", "tf?": "tf"}
_PRINTED |= {scale: scale[:2] for scale in ZEROS}
_DUTCH = {"year": "jaar", "day": "dag", "h": "uur", "rev": "omw"}


def is_us(unit: Unit) -> bool:
    return any(symbol in US_SYMBOLS for symbol, _ in unit.factors)


def is_technical(unit: Unit) -> bool:
    return any(symbol in ("kgf", "tf") for symbol, _ in unit.factors)


@cache
def display_unit(unit: Unit, system: System) -> Unit:
    """The counterpart of `unit` in `system`; itself if it belongs there. A temperature stays on its scale."""
    if system == "written" or unit.dimensions == TEMPERATURE:
        return unit
    if system == "other":
        return display_unit(unit, "si" if is_us(unit) or is_technical(unit) else "technical")
    if unit.power_of("Δ°F") and not any(unit.dimensions):
        return unit  # the 1.8 °F/°C of a conversion
    if unit.power_of("kgf?", "tf?"):
        unit = as_force(unit)
    if system != "si" and is_us(unit) == (system == "technical"):
        unit = display_unit(unit, "si")
    if whole := _WHOLE[system].get(str(unit)):
        return read_unit(whole)
    return unit if system == "us" and unit.power_of("W", "kW") else respelt(unit, _FACTORS[system])


def other_system(system: System) -> System:
    return "technical" if system == "si" else "other" if system == "written" else "si"


@cache
def unit_text(unit: Unit, language: Language = "en") -> str:
    """The unit as a report writes it: kNm/m, kgf·cm, N/mm², °."""

    def product(factors: list[tuple[str, float]]) -> str:
        text, previous = "", ""
        for symbol, power in factors:
            is_moment = previous in ("N", "kN", "MN") and symbol in LENGTHS and symbol not in US_SYMBOLS
            name = _PRINTED.get(symbol) or (_DUTCH.get(symbol, symbol) if language == "nl" else symbol)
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


def show(value: Any, units: System | None = None, language: Language = "en", digits: int = DIGITS) -> str:
    """A quantity as text, such as `4,308 N/mm²`; in its own unit unless a system is named."""
    unit = unit_of(value) if units is None else display_unit(unit_of(value), units)
    return join_unit(rounded(float(to_si(value)) / unit.scale, digits).text(language), unit, language)
