"""Warns of an input that lies outside what its method was made for."""

from functools import cache
from typing import Any

import numpy as np

from ...units.reading import Q
from ...units.unit import Unit, to_si
from ..sheet.expression import holds
from ..sheet.records import Step
from ..sheet.schema import Field
from ..sheet.text import Text
from .structure import warn

_WORDING = {
    "<": "{label} ({key}) is {value}; the method is meant for at least {bound}. || "
    "{label} ({key}) is {value}; de methode is bedoeld voor ten minste {bound}.",
    ">": "{label} ({key}) is {value}; the method is meant for at most {bound}. || "
    "{label} ({key}) is {value}; de methode is bedoeld voor ten hoogste {bound}.",
}


@cache
def _bound(typed: float | str, unit: Unit) -> tuple[Any, float]:
    bound = Q(typed, str(unit)) if isinstance(typed, str) else typed
    return bound, to_si(bound)


def warn_if_unusual(field: Field, step: Step) -> None:
    for (relation, wording), typed in zip(_WORDING.items(), field.usual, strict=True):
        if typed is not None:
            bound, size = _bound(typed, field.unit)
            beyond = holds(step.value, relation, size)
            if beyond is not False and np.any(beyond):
                warn(Text(wording, label=field.label, key=step.key, value=step.quantity, bound=bound), when=beyond)
