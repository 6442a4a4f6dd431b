"""The service points at crown, springline and invert (bijlage 1), with coefficients from ring theory."""

from dataclasses import dataclass

from ... import Column, Quantity, Text, calculation, each, note, paragraph, scope, section, step, table, warn
from ...mechanics.ring import arc_coefficients
from ...mechanics.ring_forces import (
    Coefficients,
    RingLoads,
    SectionForces,
    crown_coefficients,
    invert_coefficients,
    section_forces,
    springline_coefficients,
)
from . import prose
from .inputs import Installation, Loads

SECTION_COLUMN = Column("Section || Doorsnede")


@dataclass(frozen=True)
class Place:
    key: str
    subscript: str
    name: Text


@dataclass(frozen=True)
class RingSection:
    place: Place
    forces: SectionForces  # without internal pressure
    normal_force: Quantity  # with it


_PLACES = {
    Place("crown", "c", Text("Crown || Top")): crown_coefficients,
    Place("springline", "s", Text("Springline || Zijkant")): springline_coefficients,
    Place("invert", "i", Text("Invert || Bodem")): invert_coefficients,
}


def ring_sections(
    D_i: Quantity, t: Quantity, unit_weight: Quantity, installation: Installation, loads: Loads
) -> tuple[RingLoads, list[RingSection]]:
    with section("Loads on the ring || Belastingen op de ring", clause="annex 1 || bijlage 1"):
        paragraph(prose.SIGNS)
        ring, N_p = _ring_loads(D_i, t, unit_weight, loads)
    with section("Ring coefficients || Ringcoëfficiënten", clause="annex 2 || bijlage 2"):
        coefficients = _coefficients(installation)
    with section("Service points || Gebruikspunten", clause="annex 1 || bijlage 1"):
        paragraph(prose.SERVICE_POINTS)
        sections, largest = each(
            _PLACES,
            lambda place: _service_point(place, coefficients[place], ring, N_p),
            lambda found: abs(found.forces.moment),
        )
        _forces_table(sections, largest)
    _state_remarks()
    return ring, sections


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
    _warn_if_thick(D_i, t)
    return RingLoads(R, Q, q, loads.fluid_unit_weight), N_p


def _warn_if_thick(D_i: Quantity, t: Quantity) -> None:
    warn(prose.THICK_WALL, when=t > D_i / 5)


def _coefficients(installation: Installation) -> dict[Place, Coefficients]:
    paragraph(prose.ARCS)
    with scope(subscript="alpha"):
        top = arc_coefficients(installation.load_angle, deflection=False)
    paragraph("The reaction is spread over the angle `beta`: || De oplegreactie is verdeeld over de hoek `beta`:")
    with scope(subscript="beta"):
        bed = arc_coefficients(installation.bedding_angle, deflection=False)
    found = {}
    for place, formulas in _PLACES.items():
        with section(place.name), scope(place.key, place.subscript):
            found[place] = formulas(top, bed)
    return found


@calculation
def _service_point(place: Place, coefficients: Coefficients, ring: RingLoads, N_p: Quantity) -> RingSection:
    with scope(place.key, place.subscript):
        paragraph("{name}: || {name}:", name=place.name)
        forces = section_forces(coefficients, ring)
        # Normal force with internal pressure || Normaalkracht met inwendige druk
        N = step(forces.normal_force + N_p, "kN/m", "normal_force_with_pressure")
    return RingSection(place, forces, N)


def _forces_table(sections: list[RingSection], largest: int) -> None:
    moments = [Column("", "kN*m/m", symbol) for symbol in ("M_Q", "M_q", "M_delta", "M")]
    forces = [Column("", "kN/m", symbol) for symbol in ("N_Q", "N_q", "N_delta", "N_0", "N")]
    rows = [
        [
            found.place.name,
            *found.forces.moment_parts,
            found.forces.moment,
            *found.forces.normal_force_parts,
            found.forces.normal_force,
            found.normal_force,
        ]
        for found in sections
    ]
    table(
        "Section forces in service || Snedekrachten in de gebruikstoestand",
        [SECTION_COLUMN, *moments, *forces],
        rows,
        bold=[largest],
    )


def _state_remarks() -> None:
    note(
        "assumption",
        prose.THIN_RING,
    )
    note(
        "assumption",
        prose.SPRINGLINE,
    )
    note(
        "departure",
        prose.CALCULATED_COEFFICIENTS,
    )
