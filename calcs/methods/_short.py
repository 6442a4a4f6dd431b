"""A figure for a sentence."""

from collections.abc import Iterator

import numpy as np

from ...units.numbers import Language
from ...units.unit import to_si
from .. import Q, Text, Value


class Short(Text):
    """A value to three digits, for a sentence. It is rounded only when printed, so the run keeps no trace of that."""

    __slots__ = ("unit",)

    def __init__(self, value: Value, unit: str = "") -> None:
        super().__init__("{value}", value=value)
        self.unit = unit

    def parts(self, language: Language) -> Iterator[Value]:
        value = self.values["value"]
        if np.ndim(to_si(value)):
            yield value
        else:
            number = float(f"{to_si(value) / to_si(Q(1.0, self.unit)):.3g}")
            yield Q(number, self.unit) if self.unit else number
