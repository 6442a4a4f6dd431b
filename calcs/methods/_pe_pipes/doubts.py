"""Second opinions: figures that reach the report only in a warning."""

from collections.abc import Callable, Iterator
from typing import ParamSpec, TypeVar

import numpy as np

from ....units.numbers import Language
from ....units.unit import to_si
from ... import Q, Sheet, Text, Value, warn
from ...sheet.sheet import recording
from . import prose

P = ParamSpec("P")
R = TypeVar("R")


def aside(work: Callable[P, R], *args: P.args, **kwargs: P.kwargs) -> R:
    """Runs a calculation on scrap paper."""
    with recording(Sheet()):
        return work(*args, **kwargs)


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


def compare(name: str | Text, read: Value | None, own: Value, unit: str = "", within: float = 0.05) -> None:
    """Warns of a table value that lies further from the method's own than reading a table explains."""
    if read is not None:
        differs = np.abs(to_si(read) - to_si(own)) > within * np.abs(to_si(own))
        warn(prose.NOT_AS_ESTIMATED, when=differs, name=name, read=read, own=Short(own, unit))
