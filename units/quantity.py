"""Makes a quantity mean outside a calculation what it means inside."""

import operator
from typing import Any

from .catalogue import ZEROS
from .conversion import convert
from .errors import UnitError, doubt
from .registry import ureg
from .unit import TEMPERATURE, as_difference, is_quantity, to_si, unit_of, with_unit

_CLASS: Any = ureg.Quantity  # pint makes one for each registry, so no other registry is touched
_PINT: Any = _CLASS.__mro__[1]
_SCALES = ("degree_Celsius", "degree_Fahrenheit")


def is_offset(kelvins: float) -> bool:
    """Whether it is what an engineer adds by hand to make a temperature absolute: 273.15 K or 273 K, 460 °F."""
    return any(abs(kelvins - zero) < 0.2 for zero in ZEROS.values())


def _is_reading(value: Any) -> bool:
    return is_quantity(value) and len(units := value._units) == 1 and next(iter(units)) in _SCALES


def _difference(value: Any) -> Any:
    return with_unit(value.magnitude, as_difference(unit_of(value))) if _is_reading(value) else value


def _absolute(value: Any) -> Any:
    return convert(value, "K") if _is_reading(value) else value


def _factor(value: Any) -> Any:
    if not _is_reading(value) or "abs" in unit_of(value).symbol:
        return _absolute(value)
    doubt(
        "A temperature in degrees is a factor, and is taken for a difference. Say so with the unit Δ°C or Δ°F.",
        "Een temperatuur in graden is een factor en is opgevat als een verschil. Leg dat vast met Δ°C of Δ°F.",
    )
    return _difference(value)


def _to(self: Any, other: Any = None, *contexts: Any, **options: Any) -> Any:
    if isinstance(other, str) and not contexts and not options:
        try:
            return convert(self, other)
        except UnitError:
            pass  # pint knows more units, and raises what its users expect
    return _PINT.to(self, other, *contexts, **options)


def _mul_div(self: Any, other: Any, magnitude_op: Any, units_op: Any = None) -> Any:
    if _is_reading(self) or _is_reading(other):
        if not is_quantity(other) and not isinstance(other, ureg.Unit):  # a mean stays on its scale
            return with_unit(magnitude_op(self.magnitude, other), unit_of(self))
        is_divisor = _is_reading(other) and magnitude_op is not operator.mul
        self, other = map(_absolute if is_divisor else _factor, (self, other))
    return _PINT._mul_div(self, other, magnitude_op, units_op)


def _add_sub(self: Any, other: Any, op: Any) -> Any:
    if op is operator.add and _is_reading(other) and not _is_reading(self) and is_quantity(self):
        self, other = other, self
    if _is_reading(self) and is_quantity(other) and unit_of(other).dimensions == TEMPERATURE:
        size = to_si(other)
        if op is operator.add and isinstance(size, float) and is_offset(size) and not _is_reading(other):
            return other + _difference(self)
        if op is operator.add:
            other = with_unit(size / unit_of(self).scale, as_difference(unit_of(self)))
    return _PINT._add_sub(self, other, op)


def _ito(self: Any, other: Any = None, *contexts: Any, **options: Any) -> None:
    if isinstance(other, str) and not contexts:
        vars(self).update(vars(_to(self, other, **options)))
    else:
        _PINT.ito(self, other, *contexts, **options)


def _reduce(self: Any) -> tuple[Any, ...]:
    try:
        return with_unit, (self.magnitude, unit_of(self))
    except UnitError:
        return _PINT.__reduce__(self)


def teach_quantities() -> None:
    _CLASS.to, _CLASS._mul_div, _CLASS._add_sub, _CLASS.__reduce__ = _to, _mul_div, _add_sub, _reduce
    _CLASS.ito = _ito
    _CLASS.__pow__ = lambda self, power: _PINT.__pow__(_absolute(self), power)
    _CLASS.__rtruediv__ = lambda self, other: _PINT.__rtruediv__(_absolute(self), other)
