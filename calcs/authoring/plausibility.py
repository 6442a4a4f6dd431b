"""Warns of an input that lies outside what its method was made for."""

import numpy as np

from ...units.reading import Q
from ...units.unit import to_si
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


def warn_if_unusual(field: Field, step: Step) -> None:
    for (relation, wording), typed in zip(_WORDING.items(), field.usual, strict=True):
        if typed is not None:
            bound = Q(typed, str(field.unit)) if isinstance(typed, str) else typed
            beyond = holds(step.value, relation, to_si(bound))
            if np.any(beyond):
                warn(Text(wording, label=field.label, key=step.key, value=step.quantity, bound=bound), when=beyond)
