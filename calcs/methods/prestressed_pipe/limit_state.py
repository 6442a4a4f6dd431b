"""What rupture and cracking have in common: three sections, of which the one that allows the least pressure governs."""

from collections.abc import Callable, Sequence

import numpy as np

from ... import Q, Quantity, calculation, each, given, scope, tabulated
from ...sheet.structs import struct
from .._concrete_pipes.places import RingSection

GOVERNING = (
    "{name}, the governing section, at the pressure given: || {name}, de maatgevende doorsnede, bij de opgegeven druk:"
)


@struct
class Capacity:
    """The moment that a section takes at the pressure given."""

    compression: Quantity
    depth: Quantity
    moment: Quantity


@struct
class Limit:
    """The state in which a section just takes its moment."""

    depth: Quantity
    compression: Quantity
    normal_force: Quantity
    pressure: Quantity


@struct
class LimitState:
    limits: list[Limit]  # one for each section
    printed: int  # the section that is worked out
    pressure: Quantity


def each_section(sections: Sequence[RingSection], work: Callable[[RingSection], Limit]) -> tuple[list[Limit], int]:
    """Prints the section that allows the least pressure."""

    def marked(found: RingSection) -> Limit:
        with scope(subscript=found.place.subscript):
            return work(found)

    return each(sections, marked, lambda limit: -limit.pressure)


@calculation
def file_governing_force(limits: list[Limit], key: str) -> None:
    """Gives a result key to a number that the table of sections shows already."""
    with tabulated():
        # Limit normal force of the governing section || Grensnormaalkracht van de maatgevende doorsnede
        N_lim = given(_governing_force(limits), "kN/m", key, status=None)


def _governing_force(limits: list[Limit]) -> Quantity:
    """Chooses per variant, which an `if` would do only by splitting the run."""
    pressures = np.broadcast_arrays(*(limit.pressure.m_as("Pa") for limit in limits))
    forces = [limit.normal_force.m_as("N/m") for limit in limits]
    return Q(np.choose(np.argmin(pressures, axis=0), forces), "N/m")
