"""The input that a study varies, and the values it takes."""

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

import numpy as np

from ...calcs import InputError, Quantity, Text
from ...calcs.sheet.errors import Problem, refusal
from ...calcs.sheet.schema import Field
from ...calcs.sheet.variants import as_variants
from ...units.errors import UnitError
from ...units.numbers import Language
from ...units.reading import ambiguous_mark, read_quantity
from ...units.spelling import measures_same, read_unit
from ...units.unit import PLAIN, Unit, to_si, unit_of, with_unit
from ..reading.case import Case
from ..reading.overrides import locate, require_plain_separator
from ..reading.values import Rejected, as_typed, read_value

AXIS_DIGITS = 12


@dataclass(frozen=True, eq=False)
class Axis:
    """`values` are in `unit`, which is the one they were typed in."""

    key: str
    field: Field
    unit: Unit
    values: np.ndarray

    @property
    def is_whole(self) -> bool:
        return self.field.kind == "whole"

    @property
    def quantity(self) -> Quantity:
        return with_unit(self.values, self.unit)

    def at(self, values: np.ndarray) -> "Axis":
        return replace(self, values=values)

    def override(self, indices: np.ndarray) -> Any:
        """These variants as an override. They must agree on a whole number, which may count things."""
        if self.is_whole:
            return int(self.values[indices[0]])
        chosen = self.values[indices]
        return with_unit(as_variants(chosen) if len(chosen) > 1 else float(chosen[0]), self.unit)


def typed(number: Decimal, unit: Unit, language: Language = "en") -> str:
    """Text that reads back as this value, whichever decimal mark the case file uses."""
    digits = f"{number.normalize() + 0:f}" if not number or -9 < number.adjusted() < 15 else f"{number.normalize():e}"
    digits += "0" * bool(ambiguous_mark(digits))
    return f"{digits.replace('.', ',') if language == 'nl' else digits} {unit}".strip()


def listed_axis(case: Case, key: str, values: Any) -> Axis:
    """An input at the given values: texts, numbers or quantities, or one quantity with an array."""
    key, field = _numeric_input(case, key)
    if isinstance(getattr(values, "magnitude", values), np.ndarray) and np.size(to_si(values)):
        magnitudes = np.array(getattr(values, "magnitude", values), dtype=float).ravel()
        unit = _read(case, key, field, with_unit(1, unit_of(values)))[1]
    else:
        read = [_read(case, key, field, raw) for raw in values]
        if not read:
            raise refusal(key, "needs at least one value || heeft ten minste één waarde nodig")
        unit = read[0][1]
        if len({field.unit_for(own).zero for _, own in read}) > 1:
            raise refusal(key, "give all temperatures on one scale || geef alle temperaturen op één schaal")
        magnitudes = np.array([number * (own.scale / unit.scale) for number, own in read])
    if not np.isfinite(magnitudes).all():
        raise refusal(key, "expected finite numbers || verwacht zijn eindige getallen")
    if field.kind == "whole" and (magnitudes % 1).any():
        raise refusal(key, "expected whole numbers || verwacht zijn gehele getallen")
    return Axis(key, field, unit, magnitudes)


def ends_of(case: Case, key: str, first: Any, last: Any) -> Axis:
    """An input at the two ends of a range."""
    axis = listed_axis(case, key, [first, last])
    if np.isclose(*axis.values, rtol=1e-9, atol=0):
        raise refusal(axis.key, "the ends of the range are equal || de grenzen van het bereik zijn gelijk")
    if not np.isfinite(float(axis.values[1]) - float(axis.values[0])):
        raise refusal(axis.key, "the range is too wide || het bereik is te groot")
    return axis


def spaced_axis(case: Case, key: str, first: Any, last: Any, count: int) -> Axis:
    """An input at `count` evenly spaced values, both ends included."""
    axis = ends_of(case, key, first, last)
    values, width = np.linspace(axis.values[0], axis.values[1], count), abs(axis.values[1] - axis.values[0])
    if axis.is_whole and width % (count - 1):
        wording = (
            "takes whole numbers, which {count} even steps do not give; a count of {every} takes each one || "
            "moet geheel zijn, en dat lukt niet met {count} gelijke stappen; met {every} komt elk getal aan bod"
        )
        raise refusal(axis.key, wording, count=str(count), every=f"{width + 1:.0f}")
    # Rounded, so that the value in the table is the value that was computed.
    decimals = AXIS_DIGITS - 1 - int(np.floor(np.log10(np.abs(values).max())))
    values[1:-1] = np.round(values[1:-1], 0 if axis.is_whole else min(decimals, 300))
    return axis.at(values + 0.0)


def _numeric_input(case: Case, key: str) -> tuple[str, Field]:
    key, field, is_item = locate(case.method.inputs, case.data, key)
    if field.kind not in ("number", "whole"):
        wording = (
            "only a number can be varied; use batch for other inputs || "
            "alleen een getal kan worden gevarieerd; gebruik batch voor andere invoer"
        )
        raise refusal(key, wording)
    if field.repeated and not is_item:
        raise refusal(key, "is a list; name one item, as in {key}.1 || is een lijst; kies er één: {key}.1", key=key)
    return key, field


def _read(case: Case, key: str, field: Field, raw: Any) -> tuple[float, Unit]:
    """A value as `--set` reads it, but without its bounds: a variant beyond those is marked later."""
    decimal = case.data.get("decimal")
    require_plain_separator(key, raw, decimal)
    try:
        value = read_value(replace(field, bounds=()), raw, decimal)
        if field.kind == "whole":
            return float(value), PLAIN
        if isinstance(raw, str):
            return read_quantity(raw, field.unit, decimal)
        unit = unit_of(raw) if measures_same(unit_of(raw), field.unit) else read_unit(str(unit_of(raw)), field.unit)
        return float(getattr(raw, "magnitude", raw)), unit
    except Rejected as rejection:
        raise InputError([Problem(key, rejection.message, as_typed(raw))]) from None
    except UnitError as error:
        raise InputError([Problem(key, Text("{why}", why=str(error)), as_typed(raw))]) from None
