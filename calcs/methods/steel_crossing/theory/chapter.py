"""Chapter B: the theory, each part worked out for the chosen pipe."""

from .... import Quantity, Value, calculation, figure, given, paragraph, pi, scope, section, step
from ....mechanics.ring import Arc, arc_coefficients
from ....sheet.structs import struct
from ..inputs.dossier import Dossier
from . import prose, spangler
from .pipe import Curve, Tube, chosen_pipe, curve, straight
from .ring_figures import load_cases
from .spangler import Bedding


@struct
class Theory:
    """What the later chapters take from this one."""

    tube: Tube
    R: Quantity  # of the bends in the crossing
    straight: Curve
    sag: Curve
    hog: Curve
    saddle: Bedding  # at C and D
    enclosed: Bedding  # 180°: abutments, clamps and free spans
    c_T: Value
    c_S: Value


def theory(case: Dossier) -> Theory:
    with section("Theory || Rekenwijze", number="B"):
        paragraph(prose.INTRODUCTION)
        tube = chosen_pipe(case)
        R, level, sag, hog = _bends(tube, case.crossing.bend_radius_in_diameters)
        angle = case.crossing.saddles.bedding_angle
        half_circle, load = _direct_load(angle)
        saddle, enclosed = _rerounding(tube, angle, half_circle)
        c_T, c_S = _indirect_load()
        _free_spans(load, angle)
        _combination()
    return Theory(tube, R, level, sag, hog, saddle, enclosed, c_T, c_S)


@calculation
def _bends(tube: Tube, n_R: float) -> tuple[Quantity, Curve, Curve, Curve]:
    with section("Bends || Bochten", clause="source B I.1b || bron B I.1b"):
        paragraph(prose.BENDS)
        # Radius of the bends in the crossing || Straal van de bochten in de kruising
        R = step(n_R * tube.D_u, "cm")
        sag, hog = curve(tube, R)
        level = straight()
        paragraph(prose.CONTRACTION)
        # Hoop stress on the inside of the bend || Omtreksspanning in de binnenbocht
        sigma_yp_t = step(sag.top * tube.sigma_yp, "kgf/cm2")
        # Axial stress on the inside of the bend || Langsspanning in de binnenbocht
        sigma_xp_t = step(tube.sigma_xp + tube.nu * (sag.top - 1) * tube.sigma_yp, "kgf/cm2")
    return R, level, sag, hog


def _direct_load(angle: Quantity) -> tuple[Quantity, Arc]:
    with section("Direct load: Spangler || Directe belasting: Spangler", clause="source B I.2a || bron B I.2a"):
        paragraph(prose.DIRECT_LOAD)
        paragraph(prose.TWO_ARCS)
        half_circle, load = spangler.full_arc()
        with scope(subscript="R"):
            bed = arc_coefficients(angle)
        spangler.arcs_table(
            ("reaction (R) || oplegreactie (R)", angle, bed), ("top load (Q) || bovenbelasting (Q)", half_circle, load)
        )
        spangler.ring_theory(load, bed)
        paragraph(prose.TABLE_CONFIRMED)
        spangler.comparison_table(load)
    return half_circle, load


def _rerounding(tube: Tube, angle: Quantity, half_circle: Quantity) -> tuple[Bedding, Bedding]:
    with section("Rerounding || Rerounding", clause="source B I.2a || bron B I.2a"):
        paragraph(prose.REROUNDING)
        with scope(subscript="C"):
            saddle = spangler.bedding(tube, angle)
        paragraph(prose.ENCLOSED)
        with scope(subscript="180"):
            return saddle, spangler.bedding(tube, half_circle)


@calculation
def _indirect_load() -> tuple[Value, Value]:
    with section("Indirect load || Indirecte belasting", clause="source B I.2a || bron B I.2a"):
        paragraph(prose.INDIRECT_LOAD)
        # Top coefficient, by horizontal shear || Topcoëfficiënt, door horizontale schuifkrachten
        c_h = 1 / (24 * pi)
        # Top coefficient, by vertical shear || Topcoëfficiënt, door verticale schuifkrachten
        c_v = 20 / (9 * pi**2) - 2 / (3 * pi)
        # Exact coefficient of the indirect load, top || Exacte coëfficiënt van de indirecte belasting, top
        c_prime_T = c_h + c_v
        # Exact coefficient of the indirect load, side || Exacte coëfficiënt van de indirecte belasting, zijkant
        c_prime_S = 1 / 4 - 20 / (9 * pi**2)
        # Coefficient of the normal force, top and bottom || Coëfficiënt van de normaalkracht, top en bodem
        n_prime_T = 3 / (8 * pi)
        paragraph(prose.ROUNDED_COEFFICIENTS)
        # Coefficient for the indirect load, top || Coëfficiënt voor de indirecte belasting, top
        c_T = given(0.026, status=None)
        # Coefficient for the indirect load, side || Coëfficiënt voor de indirecte belasting, zijkant
        c_S = given(0.025, status=None)
    return c_T, c_S


@calculation
def _free_spans(load: Arc, angle: Quantity) -> None:
    with section("Free spans || Vrije velden", clause="source B I.2b || bron B I.2b"):
        paragraph(prose.FREE_SPANS)
        # Moment coefficient of a free span, top || Momentcoëfficiënt van een vrij veld, top
        k_v_T = load.near
        # Moment coefficient of a free span, side || Momentcoëfficiënt van een vrij veld, zijkant
        k_v_S = 1 / 4 - load.mean
        # Moment coefficient of a free span, bottom || Momentcoëfficiënt van een vrij veld, bodem
        k_v_B = load.far
        paragraph(prose.FREE_SPANS_AS_BEDDED)
        paragraph(prose.REACTION_ALONE)
        figure(prose.RINGS_CAPTION, lambda: load_cases(angle))


def _combination() -> None:
    with section("Axial stress and combination || Langsspanning en combinatie", clause="source B II || bron B II"):
        paragraph(prose.AXIAL_STRESS)
        paragraph(prose.COMBINATION)
