"""Recognises the values of forallpeople, without importing it."""

import math
import re
from typing import Any

from .catalogue import PINT_NAMES

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻μ", "0123456789-µ")
_FACTOR = re.compile(r"([^\d.-]+)(-?[\d.]+)?")
_SYMBOLS = {"inch": "in", "lb": "lbf", "lbft": "lbf·ft", "kipft": "kip·ft", "kipin": "kip·in"}
# In the order of its dimensions. It has only differences of temperature.
_BASE_UNITS = ("kg", "m", "s", "A", "cd", "K", "mol")


def is_foreign(value: Any) -> bool:
    return type(value).__name__ == "Physical" and type(value).__module__.startswith("forallpeople")


def foreign_factors(value: Any) -> list[tuple[tuple[str, float], ...]]:
    """The unit that the value prints itself in, if that can be read, and then the base units."""
    base = tuple((symbol, power) for symbol, power in zip(_BASE_UNITS, value.dimensions, strict=True) if power)
    if not math.isfinite(value.value):
        return [base]
    printed = repr(value).partition(" ")[2].translate(_RAISED)
    factors = []
    for side, product in zip((1, -1), _SYMBOLS.get(printed, printed).split("/", 1), strict=False):
        for part in product.split("·"):
            found = _FACTOR.fullmatch(part)
            if found is None or (symbol := _SYMBOLS.get(found[1], found[1])) not in PINT_NAMES:
                return [base]
            factors.append((symbol, side * float(found[2] or 1)))
    return [tuple(factors), base]
