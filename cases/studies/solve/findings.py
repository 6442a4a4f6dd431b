"""What a search finds in its range."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, NamedTuple

from ....calcs import Quantity, Sheet, Text
from ....units.numbers import Language
from ....units.unit import Unit, with_unit
from ..axes import typed

State = Literal["met", "not met", "refused"]


@dataclass(frozen=True, eq=False)
class Boundary:
    """A value at which every check is met, and just beyond which `check` is not."""

    number: Decimal
    unit: Unit
    check: str
    title: Text
    safe_side: Literal["above", "below"]
    utilisation: float | None  # of that check; None if it applies only beyond the value
    sheet: Sheet  # the case, run with the value as it is printed

    @property
    def value(self) -> Quantity:
        return with_unit(float(self.number), self.unit)

    def text(self, language: Language = "en") -> str:
        """The value, to be typed into the case file."""
        return typed(self.number, self.unit, language)


class Stretch(NamedTuple):
    """A part of the range with one verdict and, if it is refused, one reason."""

    first: float
    last: float
    state: State
    reason: Text | None


@dataclass(frozen=True, eq=False)
class Findings:
    """`boundaries` has one entry if the question has one answer. `stretches` are in `unit`."""

    method: str
    key: str
    unit: Unit
    boundaries: list[Boundary]
    stretches: list[Stretch]
    closest: tuple[float, str, float] | None  # the point tried whose utilisation is nearest to 1, with its check
    warning_texts: list[Text]
    not_checked: list[Text]
