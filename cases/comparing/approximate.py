"""A unit-aware `approx` for tests."""

import math
from typing import Any

import numpy as np
import pint.compat

from ...calcs.sheet.text import is_number
from ...units.errors import UnitError
from ...units.numbers import NOISE
from ...units.reading import ambiguous_mark, read_number
from ...units.spelling import read_unit
from ...units.unit import PLAIN, Unit, same_kind, to_si, unit_of

_RELATIVE = 1e-6


class Approximate:
    __array_ufunc__ = None  # so that numpy leaves the comparison to this class

    def __init__(self, expected: Any, rel: float | None, abs: Any) -> None:
        self._expected, self._relative = _Typed(expected), rel
        self._absolute = None if abs is None else _Typed(abs)
        if not (rel or 0) >= 0 or (self._absolute and not np.all(self._absolute.magnitude >= 0)):
            raise ValueError("a tolerance cannot be negative")
        self._margin(self._expected.unit_for(None))

    def _margin(self, unit: Unit) -> Any:
        size = np.abs(self._expected.magnitude)
        if self._absolute is None and self._relative is None:
            return self._expected.last_digit or _RELATIVE * size
        absolute = self._absolute.magnitude * self._absolute.unit_for(unit).scale / unit.scale if self._absolute else 0
        return np.maximum((self._relative or 0) * size, absolute)

    def __eq__(self, actual: object) -> bool:
        if not is_number(actual):
            return False
        try:
            unit = self._expected.unit_for(unit_of(actual))
        except UnitError:
            return False
        value, expected = to_si(actual) / unit.scale, self._expected.magnitude
        if np.ndim(expected) and np.shape(value) != np.shape(expected):
            return False
        is_close = np.abs(value - expected) <= self._margin(unit) + NOISE * np.abs(expected)
        return bool(np.size(value) and np.all(is_close))

    def __repr__(self) -> str:
        unit = self._expected.unit_for(None)
        return f"{self._expected.magnitude} ± {np.max(self._margin(unit)):.2g} {unit}".strip()


class _Typed:
    """A quantity, or text whose kg may yet turn out to be a force."""

    def __init__(self, value: Any) -> None:
        self.magnitude: Any
        if isinstance(value, str):
            decimal = "point" if ambiguous_mark(value) == "point" else None
            self.magnitude, self.last_digit, self.spelling = read_number(value, decimal)
            self.unit = read_unit(self.spelling)
        elif is_number(value) and np.all(np.abs(to_si(value)) < math.inf):
            self.magnitude, self.last_digit, self.spelling = getattr(value, "magnitude", value), 0.0, ""
            self.unit = unit_of(value)
        else:
            raise TypeError(f'expected a finite number, a quantity or text such as "4.31 N/mm2", not {value!r}')

    def unit_for(self, due: Unit | None) -> Unit:
        if due is None or same_kind(self.unit, due):
            return self.unit
        if self.unit is PLAIN or not self.spelling:
            raise UnitError(f"expected a unit such as {due}, not {str(self.unit) or 'a bare number'}")
        return read_unit(self.spelling, due)


# pint answers False for any type that it has not been told to defer to.
pint.compat.upcast_type_map[f"{__name__}.Approximate"] = Approximate  # pyright: ignore[reportIndexIssue]


def approx(expected: Any, *, rel: float | None = None, abs: Any = None) -> Any:
    """`assert stress == approx("4.31 N/mm2")`, in whatever unit the stress is.

    Text holds to one unit of its last digit, a quantity or number to one part in a million. `rel` (a fraction)
    and `abs` (with its unit) replace that; given both, the wider counts. Another dimension is never equal.
    """
    return Approximate(expected, rel, abs)
