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
        paragraph(
            "All forces are per metre of pipe. A normal force is positive in tension; a moment is positive where it "
            "stretches the inner face. || Alle krachten gelden per meter buis. Een normaalkracht is positief bij "
            "trek; een moment is positief als het de binnenzijde rekt."
        )
        ring, N_p = _ring_loads(D_i, t, unit_weight, loads)
    with section("Ring coefficients || Ringcoëfficiënten", clause="annex 2 || bijlage 2"):
        coefficients = _coefficients(installation)
    with section("Service points || Gebruikspunten", clause="annex 1 || bijlage 1"):
        paragraph(
            "The section with the largest moment is worked out; the table gives all three, with subscripts c, s and "
            "i for crown, springline and invert. Internal pressure adds "
            "tension and leaves the moments as they are. || De doorsnede met het grootste moment is uitgeschreven; "
            "de tabel geeft ze alle drie, met de indices c, s en i voor top, zijkant en bodem. "
            "De inwendige druk voegt trek toe en laat de momenten ongewijzigd."
        )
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
    warn(
        "The wall is thicker than a fifth of the bore, so the theory of a thin ring is only a rough guide. || "
        "De wand is dikker dan een vijfde van de inwendige middellijn; de theorie van de dunne ring is dan slechts "
        "een ruwe benadering.",
        when=t > D_i / 5,
    )


def _coefficients(installation: Installation) -> dict[Place, Coefficients]:
    paragraph(
        "The coefficients follow from the theory of a thin ring, as the sum of a loaded and a supported arc. The top "
        "load is spread over the angle `alpha`: || De coëfficiënten volgen uit de theorie van de dunne ring, als som "
        "van een belaste en een ondersteunde boog. De bovenbelasting is verdeeld over de hoek `alpha`:"
    )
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
        "The pipe is a thin ring, full of liquid, without side support from the soil. Top load and reaction are "
        "vertical and spread evenly over the width of their arcs. || De buis is een dunne ring, geheel gevuld en "
        "zonder horizontale steundruk van de grond. Bovenbelasting en oplegreactie zijn verticaal en gelijkmatig "
        "verdeeld over de breedte van hun boog.",
    )
    note(
        "assumption",
        "The springline is taken on the horizontal diameter, as in the source's tables. Where the load and bedding "
        "angles differ much, the largest negative moment lies somewhat above or below it and is up to 13 % larger. "
        "|| De zijkant ligt op de horizontale middellijn, zoals in de tabellen van de bron. Verschillen belasting- en "
        "opleghoek sterk, dan ligt het grootste negatieve moment iets daarboven of daaronder en is het tot 13 % "
        "groter.",
    )
    note(
        "departure",
        "The ring coefficients are calculated for the angles given; the source reads them from the tables of Guerrin "
        "and Daniel. || De ringcoëfficiënten zijn berekend voor de opgegeven hoeken; de bron leest ze af uit de "
        "tabellen van Guerrin en Daniel.",
    )
