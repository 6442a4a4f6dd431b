"""Chapter C: the strength of the pipe, on land and in the crossing."""

from dataclasses import replace

from .... import (
    Column,
    Quantity,
    calculation,
    check,
    each,
    figure,
    paragraph,
    result,
    scope,
    section,
    step,
    table,
)
from ....sheet.structs import struct
from ..inputs.dossier import Dossier
from ..stages import SERVICE
from ..theory.chapter import Theory
from ..theory.examined import Examined, Place
from ..theory.ring_figures import mohr_circle, ring_moments
from ..theory.stresses import check_stress, examine, stress_tables
from ..theory.yielding import check_yield
from . import faces, prose
from .beam import Beam, reactions_by_pair, solve_beam
from .beam_figures import moment_diagram, shear_diagram
from .doubt import spangler_bedding
from .elongation import Elongation, elongation
from .free_pipe import collapse, free_places
from .geometry import Profile, profile
from .land import Land, land_stretches
from .piles import Reactions, foundations


@struct
class Strength:
    """What the later chapters take from this one."""

    land: Land
    profile: Profile
    offsets: faces.Offsets
    beam: Beam
    elongation: Elongation
    reactions: Reactions
    abutment_volume: Quantity
    abutment_load: Quantity
    saddle_load: Quantity | None  # on the piles of C or D, concrete included


def strength(case: Dossier, theory: Theory, allowable: Quantity) -> Strength:
    crossing, tube = case.crossing, theory.tube
    with section("Strength of the pipe || Sterkte van de buis", number="C"):
        paragraph(prose.INTRODUCTION)
        land = land_stretches(case, theory, allowable)
        with section("Shape and loads of the crossing || Vorm en belasting van de kruising", "crossing"):
            paragraph(prose.SHAPE)
            shape = profile(crossing, tube, land.Q_1)
            offsets = faces.face_offsets(theory, crossing, shape.alpha)
        with section("The continuous beam A-F || De doorgaande ligger A-F", clause="source C II || bron C II"):
            beam = solve_beam(shape.spans)
            figure(prose.MOMENTS_CAPTION, lambda: moment_diagram(beam))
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
            paragraph(prose.PAIRS)
            found = faces.places(theory, crossing, shape.alpha, offsets, beam)
            paragraph(prose.FREE_PIPE)
            found += free_places(theory, beam, found[0][1], found[-1][1])
            places = [replace(place, restraint=stretched.restraints[name]) for name, place in found]
            _force_table(places)
        with section("Stresses in the crossing || Spanningen in de kruising"):
            examined = _crossing_stresses(theory, places, allowable)
        with section("Safety against rupture || Veiligheid tegen breuk"):
            _rupture_safety(case, land.stresses, [one.rho for one in examined if not one.place.supplementary])
            _rupture_safety_of_added(case, [one.rho for one in examined if one.place.supplementary])
        with section("Yield and collapse || Vloeien en implosie", "service"):
            paragraph(prose.YIELD)
            loadings = [loading for one in (*land.examined, *examined) for loading in (one.empty, one.pressurised)]
            check_yield(SERVICE.name, loadings, case.steel.yield_strength)
            collapse(case, tube)
        with section("The governing section || De maatgevende doorsnede"):
            _governing_figures([*land.examined, *examined], allowable)
        with section("Sensitivity to the indirect load || Gevoeligheid voor de indirecte belasting"):
            supported = [one for one in examined if one.place.key.startswith("support")]
            spangler_bedding(theory, [*land.examined[::3], *supported], allowable)
        with section("Loads on piles and sheet piles || Belasting van palen en damplanken"):
            reactions = Reactions(SERVICE, land.runs, *reactions_by_pair(beam))
            borne = foundations(case, reactions)
    return Strength(land, shape, offsets, beam, stretched, reactions, *borne)


def _force_table(places: list[Place]) -> None:
    table(
        "Forces in the sections examined; subscript p is from elongation "
        "|| Krachten in de onderzochte doorsneden; index p is door verlenging",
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
            check_stress(one.place.name, one.rho, allowable, one.place.supplementary)
    return examined


@calculation
def _rupture_safety(case: Dossier, on_land: list[Quantity], in_crossing: list[Quantity]) -> None:
    paragraph(prose.RUPTURE)
    # Highest stress on land || Hoogste spanning op het land
    rho_L = step(max(on_land), "kgf/cm2")
    # Highest stress in the crossing || Hoogste spanning in de kruising
    rho_K = step(max(in_crossing), "kgf/cm2")
    # Safety against rupture || Veiligheid tegen breuk
    n_br = step(case.steel.tensile_strength / max(rho_L, rho_K), key="rupture_safety")
    check(n_br >= case.steel.required_rupture_safety)


@calculation
def _rupture_safety_of_added(case: Dossier, stresses: list[Quantity]) -> None:
    # Safety against rupture, added sections || Veiligheid tegen breuk, toegevoegde doorsneden
    n_br_a = step(case.steel.tensile_strength / max(stresses), key="rupture_safety_of_added_sections")
    check(n_br_a >= case.steel.required_rupture_safety, supplementary=True)


def _governing_figures(sections: list[Examined], allowable: Quantity) -> None:
    def worst() -> Examined:
        return max(sections, key=lambda one: float(f"{one.rho.m_as('Pa'):.10e}"))

    paragraph(prose.GOVERNING_SECTION)
    figure(prose.RING_CAPTION, lambda: ring_moments(worst()))
    figure(
        "Mohr's circle at the governing point || Cirkel van Mohr in het maatgevende punt",
        lambda: mohr_circle(worst(), allowable),
    )
