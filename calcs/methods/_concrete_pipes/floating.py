"""The empty pipe under groundwater, which the source leaves unchecked."""

from ... import Quantity, calculation, check, note, paragraph, pi, section, step
from ...mechanics.ring_forces import RingLoads
from . import prose
from .inputs import Groundwater, Loads


def check_floating(D_i: Quantity, t: Quantity, ring: RingLoads, loads: Loads) -> None:
    if loads.groundwater is None:
        note("not checked", prose.NO_GROUNDWATER)
    else:
        _floating(D_i, t, ring, loads.groundwater)


@calculation
def _floating(D_i: Quantity, t: Quantity, ring: RingLoads, water: Groundwater) -> None:
    with section("Floating || Opdrijven", "floating"):
        paragraph(prose.FLOATING)
        # Buoyancy || Opwaartse kracht
        F_op = step(water.unit_weight * pi * (D_i + 2 * t) ** 2 / 4, "kN/m", "buoyancy")
        # Weight of the empty pipe and the soil on it || Gewicht van de lege buis en de grond erop
        F_neer = step(2 * pi * ring.radius * ring.wall_weight + water.soil_pressure * (D_i + 2 * t), "kN/m", "ballast")
        # Empty pipe against floating || Lege buis tegen opdrijven
        check(F_op < F_neer, supplementary=True)
