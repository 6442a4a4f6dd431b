"""Second opinions: figures that reach the report only in a warning."""

from collections.abc import Callable
from typing import ParamSpec, TypeVar

import numpy as np

from ....units.unit import to_si
from ... import Sheet, Text, Value, warn
from ...sheet.sheet import recording
from .._short import Short
from . import prose

P = ParamSpec("P")
R = TypeVar("R")


def aside(work: Callable[P, R], *args: P.args, **kwargs: P.kwargs) -> R:
    """Runs a calculation on scrap paper."""
    with recording(Sheet(), is_read=False):
        return work(*args, **kwargs)


def compare(name: str | Text, read: Value | None, own: Value, unit: str = "", within: float = 0.05) -> None:
    """Warns of a table value that lies further from the method's own than reading a table explains."""
    if read is not None:
        differs = np.abs(to_si(read) - to_si(own)) > within * np.abs(to_si(own))
        warn(prose.NOT_AS_ESTIMATED, when=differs, name=name, read=read, own=Short(own, unit))
