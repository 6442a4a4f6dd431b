"""Functions for formulas. They take numbers, quantities and arrays, inside a calculation or not.

Inside a calculation their namesakes from `math` and `numpy` serve equally well.
"""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from ...units.errors import UnitError
from ...units.unit import to_si, unit_of, with_unit
from ..rewriting.marks import marked
from ..sheet.expression import CIRCULAR, FUNCTIONS, holds

pi = math.pi


def _of_plain_number(name: str) -> Callable[[Any], Any]:
    def function(value: Any, /) -> Any:
        if any(unit_of(value).dimensions):
            raise UnitError(f"{name} needs a plain number, not {unit_of(value)}")
        return FUNCTIONS[name][isinstance(to_si(value), np.ndarray)](to_si(value))

    function.__name__ = name
    return marked("maths")(function)


@marked("maths")
def sqrt(value: Any, /) -> Any:
    return np.sqrt(value)


@marked("maths")
def cbrt(value: Any, /) -> Any:
    if not unit_of(value).factors:
        return np.cbrt(value)
    return np.cbrt(value.magnitude) * with_unit(1.0, unit_of(value)) ** (1 / 3)


sin, cos, tan, cot = map(_of_plain_number, CIRCULAR)
asin, acos, atan = map(_of_plain_number, ("asin", "acos", "atan"))
exp, log = map(_of_plain_number, ("exp", "log"))


def at_most(value: Any, limit: Any) -> Any:
    """`value <= limit` for input limits, where equal values typed in different units must tie."""
    if unit_of(value).dimensions != unit_of(limit).dimensions:
        raise UnitError(f"cannot compare {unit_of(value)} and {unit_of(limit)}")
    shift = unit_of(value).zero - unit_of(limit).zero if unit_of(value).zero and unit_of(limit).zero else 0
    return holds(to_si(value) + shift, "≤", to_si(limit))
