"""Chapter C: the strength of the pipe, on land and in the crossing."""

from dataclasses import dataclass, replace

from ... import Column, Quantity, calculation, check, each, figure, paragraph, result, scope, section, step, table
from . import faces
from .beam import Beam, solve_beam
from .beam_figures import moment_diagram, shear_diagram
from .doubt import spangler_bedding
from .elongation import Elongation, elongation
from .examined import Examined, Place
from .geometry import Profile, profile
from .inputs import Dossier
from .land import Land, land_stretches
from .piles import foundations
from .ring_figures import mohr_circle, ring_moments
from .stresses import check_stress, examine, stress_tables
from .theory import Theory


@dataclass(frozen=True)
class Strength:
    """What the later chapters take from this one."""

    land: Land
    profile: Profile
    offsets: faces.Offsets
    beam: Beam
    elongation: Elongation
    saddle_load: Quantity | None  # on the piles of C or D, concrete included


def strength(case: Dossier, theory: Theory, allowable: Quantity) -> Strength:
    crossing, tube = case.crossing, theory.tube
    with section("Strength of the pipe || Sterkte van de buis", number="C"):
        paragraph(
            "The theory of chapter B is applied first to the pipe on land and then to the crossing, where the pipe "
            "dips under the canal on six supports. || De rekenwijze van hoofdstuk B wordt eerst toegepast op de "
            "strekkingen op het land en dan op de kruising, waar de buis als zinker op zes steunpunten onder het "
            "water door gaat."
        )
        land = land_stretches(case, theory, allowable)
        with section("Shape and loads of the crossing || Vorm en belasting van de kruising", "crossing"):
            paragraph(
                "The axis is taken as straight from A to C and from D to F. Loads are vertical, per metre on plan, "
                "and vary linearly between the supports. || De as is recht aangenomen van A tot C en van D tot F. De "
                "belastingen zijn verticaal, gelden per horizontale meter en verlopen lineair tussen de steunpunten."
            )
            shape = profile(crossing, tube, land.Q_1)
            offsets = faces.face_offsets(theory, crossing, shape.alpha)
        with section("The continuous beam A-F || De doorgaande ligger A-F", clause="source C II || bron C II"):
            beam = solve_beam(shape.spans)
            figure(
                "Moments from the load, drawn on the side in tension || "
                "Momentenlijn door de belasting, getekend aan de getrokken zijde",
                lambda: moment_diagram(beam),
            )
            figure(
                "Vertical shear from the load || Verticale dwarskracht door de belasting", lambda: shear_diagram(beam)
            )
        with section(
            "Elongation by pressure || Verlenging door de druk", "elongation", clause="source B II.3 || bron B II.3"
        ):
            stretched = elongation(tube, shape, crossing.hangers, theory.R, offsets.abutment)
        with section(
            "Forces at the supports || Krachten bij de steunpunten", clause="source C II.a-d || bron C II.a-d"
        ):
            paragraph(
                "Of each pair of supports the more heavily loaded is worked out; the table gives all. || "
                "Van elk paar steunpunten is het zwaarst belaste uitgewerkt; de tabel geeft alle."
            )
            found = faces.places(theory, crossing, shape.alpha, offsets, beam)
            places = [replace(place, restraint=stretched.restraints[name]) for name, place in found]
            _force_table(places)
        with section("Stresses in the crossing || Spanningen in de kruising"):
            examined = _crossing_stresses(theory, places, allowable)
        with section("Safety against rupture || Veiligheid tegen breuk"):
            _rupture_safety(case, land.stresses, [one.rho for one in examined])
        with section("The governing section || De maatgevende doorsnede"):
            _governing_figures([*land.examined, *examined], allowable)
        with section("Sensitivity to the indirect load || Gevoeligheid voor de indirecte belasting"):
            supported = [one for one in examined if one.place.key.startswith("support")]
            spangler_bedding(theory, [*land.examined[::3], *supported], allowable)
        with section("Loads on piles and sheet piles || Belasting van palen en damplanken"):
            saddle_load = foundations(case, land, beam)
    return Strength(land, shape, offsets, beam, stretched, saddle_load)


def _force_table(places: list[Place]) -> None:
    table(
        "Forces in the sections examined; subscript p is from elongation || "
        "Krachten in de onderzochte doorsneden; index p is door verlenging",
        [
            Column("Section || Doorsnede"),
            Column("", "deg", "phi_B", 3),
            Column("", "kgf/cm", "Q"),
            Column("", "kgf/cm", "Q_D"),
            Column("", "kgf*m", "M_d"),
            Column("", "kgf", "D_d"),
            Column("", "kgf*m", "M_p"),
            Column("", "kgf", "N_p"),
            Column("", "kgf", "D_p"),
        ],
        [
            (one.name, one.bedding.angle, one.Q, one.Q_D, one.M, one.D, added.M, added.N, added.D)
            for one in places
            if (added := one.restraint) is not None
        ],
    )


def _crossing_stresses(theory: Theory, places: list[Place], allowable: Quantity) -> list[Examined]:
    examined, _ = each(places, lambda place: examine(theory, place, in_full=False), lambda one: one.rho)
    stress_tables(theory, examined)
    for one in examined:
        with scope(one.place.key):
            result("governing_stress_unpressurised", one.empty.rho)
            result("governing_stress", one.pressurised.rho)
            result("stress", one.rho)
            check_stress(one.place.name, one.rho, allowable)
    return examined


@calculation
def _rupture_safety(case: Dossier, on_land: list[Quantity], in_crossing: list[Quantity]) -> None:
    paragraph(
        "The first demand of chapter A is checked on the highest stress in service, with or without pressure. || "
        "De eerste eis van hoofdstuk A wordt getoetst aan de hoogste spanning in bedrijf, met of zonder druk."
    )
    # Highest stress on land || Hoogste spanning op het land
    rho_L = step(max(on_land), "kgf/cm2")
    # Highest stress in the crossing || Hoogste spanning in de kruising
    rho_K = step(max(in_crossing), "kgf/cm2")
    # Safety against rupture || Veiligheid tegen breuk
    n_br = step(case.steel.tensile_strength / max(rho_L, rho_K), key="rupture_safety")
    check(n_br >= case.steel.required_rupture_safety)


def _governing_figures(sections: list[Examined], allowable: Quantity) -> None:
    def worst() -> Examined:
        return max(sections, key=lambda one: float(f"{one.rho.m_as('Pa'):.10e}"))

    paragraph(
        "The figures show the section with the highest stress of all, on land or in the crossing. || "
        "De figuren tonen de doorsnede met de hoogste spanning van alle, op het land of in de kruising."
    )
    figure(
        "Ring moments in the governing section, before rerounding, drawn on the side in tension || "
        "Ringmomenten in de maatgevende doorsnede, vóór rerounding, getekend aan de getrokken zijde",
        lambda: ring_moments(worst()),
    )
    figure(
        "Mohr's circle at the governing point || Cirkel van Mohr in het maatgevende punt",
        lambda: mohr_circle(worst(), allowable),
    )
