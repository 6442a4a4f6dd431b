"""The service points round the ring (bijlage 1), with coefficients from ring theory."""

from collections.abc import Callable

from ... import Column, Q, Quantity, calculation, each, paragraph, scope, section, step, table, warn
from ...mechanics.ring import arc_coefficients
from ...mechanics.ring_forces import (
    Coefficients,
    RingLoads,
    SectionForces,
    coefficients_at,
    crown_coefficients,
    invert_coefficients,
    section_forces,
    springline_coefficients,
)
from . import places, prose
from .inputs import Installation, Loads
from .once import explain_once
from .places import SECTION_COLUMN, Place, RingSection
from .solved_ring import Extras, SolvedRing
from .supports import extra_loads, section_angle, solved_coefficients, solved_forces

_CLOSED_FORMS = {
    places.CROWN: crown_coefficients,
    places.SPRINGLINE: springline_coefficients,
    places.INVERT: invert_coefficients,
}


def ring_sections(
    D_i: Quantity, t: Quantity, unit_weight: Quantity, installation: Installation, loads: Loads, *, sided: bool = False
) -> tuple[RingLoads, Extras, list[RingSection]]:
    """A `sided` wall differs for the two signs of moment, so its largest negative one matters on any support."""
    with section("Loads on the ring || Belastingen op de ring", clause="annex 1 || bijlage 1"):
        explain_once(prose.SIGNS)
        ring, N_p = _ring_loads(D_i, t, unit_weight, loads)
        warn(prose.THICK_WALL, when=t > D_i / 5)
        extras = extra_loads(installation, loads, ring)
    with section("Ring coefficients || Ringcoëfficiënten", clause="annex 2 || bijlage 2"):
        if installation.is_plain() and loads.earth is None:
            plain = _plain_coefficients(installation, ring, sided)
            found, forces_at = list(plain), lambda place: section_forces(plain[place], ring)
        else:
            solved = solved_coefficients(installation, ring, extras)
            found, forces_at = list(solved), lambda place: solved_forces(place, solved[place], ring, extras)
    with section("Service points || Gebruikspunten", clause="annex 1 || bijlage 1"):
        explain_once(prose.SERVICE_POINTS)
        sections, largest = each(found, lambda place: _service_point(place, forces_at, N_p), RingSection.severity)
        _forces_tables(sections, largest, extras)
    return ring, extras, sections


@calculation
def _ring_loads(D_i: Quantity, t: Quantity, unit_weight: Quantity, loads: Loads) -> tuple[RingLoads, Quantity]:
    # Mean radius || Gemiddelde buisstraal
    R = step((D_i + t) / 2, "m", "pipe.mean_radius")
    # Top load || Bovenbelasting
    Q = step(loads.top_pressure * (D_i + 2 * t), "kN/m", "loads.top_load")
    # Own weight of the wall || Eigen gewicht van de wand
    q = step(unit_weight * t, "kN/m2", "loads.wall_weight")
    # Normal force by internal pressure || Normaalkracht door inwendige druk
    N_p = step(loads.internal_pressure * D_i / 2, "kN/m", "loads.pressure_force")
    return RingLoads(R, Q, q, loads.fluid_unit_weight), N_p


def _plain_coefficients(installation: Installation, ring: RingLoads, sided: bool) -> dict[Place, Coefficients]:
    alpha, beta = installation.load_angle, installation.bedding_angle
    paragraph(prose.ARCS)
    with scope(subscript="alpha"):
        top = arc_coefficients(alpha, deflection=False)
    paragraph("The reaction is spread over the angle `beta`: || De oplegreactie is verdeeld over de hoek `beta`:")
    with scope(subscript="beta"):
        bed = arc_coefficients(beta, deflection=False)
    found = {}
    for place, formulas in _CLOSED_FORMS.items():
        with section(place.name), scope(place.key, place.subscript):
            found[place] = formulas(top, bed)
    if sided:
        peak = places.NEGATIVE_PEAK
        with section(peak.name), scope(peak.key, peak.subscript):
            paragraph(prose.NEGATIVE_PEAK)
            angle = SolvedRing(installation, ring, Extras()).peak(-1)
            theta = section_angle(Q(angle[()], "rad"), (installation, ring))
            found[peak] = coefficients_at(theta, top, bed, alpha, beta)
    return found


def _service_point(place: Place, forces_at: Callable[[Place], SectionForces], N_p: Quantity) -> RingSection:
    with scope(place.key, place.subscript):
        paragraph("{name}: || {name}:", name=place.name)
        forces = forces_at(place)
        return RingSection(place, forces, _with_pressure(forces.normal_force, N_p))


@calculation
def _with_pressure(N_0: Quantity, N_p: Quantity) -> Quantity:
    # Normal force with internal pressure || Normaalkracht met inwendige druk
    N = step(N_0 + N_p, "kN/m", "normal_force_with_pressure")
    return N


def _forces_tables(sections: list[RingSection], largest: int, extras: Extras) -> None:
    loads = ["Q", "q", "delta", *["grond"] * (extras.earth is not None), *["lambda"] * (extras.passed_on is not None)]
    table(
        "Moments in service || Momenten in de gebruikstoestand",
        [
            *(SECTION_COLUMN, Column("Subscript || Index")),
            *(Column("", "kN*m/m", symbol) for symbol in (*(f"M_{load}" for load in loads), "M")),
        ],
        [[at.place.name, at.place.subscript, *at.forces.moment_parts, at.forces.moment] for at in sections],
        bold=[largest],
    )
    table(
        "Normal forces in service || Normaalkrachten in de gebruikstoestand",
        [SECTION_COLUMN, *(Column("", "kN/m", symbol) for symbol in (*(f"N_{load}" for load in loads), "N_0", "N"))],
        [[at.place.name, *at.forces.normal_force_parts, at.forces.normal_force, at.normal_force] for at in sections],
        bold=[largest],
    )
