"""The stringer or bracket: its end moment (chapter V), and its web where the angles take hold (IV a 6 and VIII)."""

from ... import Quantity, Value, calculation, given, paragraph, result, sqrt, step
from ...mechanics.span import line_load_moment
from ...sheet.structs import struct
from .._haarman.joint import Joint
from . import prose
from .inputs import StringerCase
from .stiffness import Shape


@struct
class Span:
    """What holds for every connection. `n_w` web rivets lie within h, `n_e` of them in the line nearest the heel."""

    sigma_0: Quantity
    V: Quantity
    W_l: Quantity
    J_n: Quantity
    n_w: int
    n_e: Value
    i_n: Quantity
    r_max: Quantity


@struct
class Web:
    M_l: Quantity
    W_n: Quantity
    tau_n: Quantity
    sigma_b_w: Quantity
    sigma_l: Quantity | None
    Delta_L: Quantity | None


@calculation
def _simple_span(case: StringerCase) -> tuple[Quantity, Quantity]:
    beam, g, L = case.stringer, case.load.uniform_load, case.stringer.span
    assert g is not None and L is not None
    paragraph(prose.SIMPLE_SPAN)
    # Moment at midspan if simply supported || Veldmoment bij vrije oplegging
    M_0 = step(line_load_moment(g, L), "tf*cm", "simple_span_moment", clause="VI")
    # Bending stress if simply supported || Buigspanning bij vrije oplegging
    sigma_0 = step(M_0 * beam.depth / (2 * beam.second_moment), "tf/cm2", "simple_span_stress", clause="VI")
    # Shear force at the end || Dwarskracht aan het einde
    V = step(g * L / 2, "tf", "end_shear", clause="VIII")
    return sigma_0, V


@calculation
def _bracket(case: StringerCase) -> tuple[Quantity, Quantity]:
    beam, M, V = case.stringer, case.load.end_moment, case.load.end_shear
    assert M is not None and V is not None
    paragraph(prose.BRACKET)
    # Bending stress in the bracket || Buigspanning in de console
    sigma_0 = step(M * beam.depth / (2 * beam.second_moment), "tf/cm2", "bracket_stress")
    result("end_shear", V)
    return sigma_0, V


@calculation
def span_constants(case: StringerCase, joint: Joint) -> Span:
    beam, distances = case.stringer, case.web_rivets.distances_from_axis
    sigma_0, V = _bracket(case) if case.is_bracket else _simple_span(case)
    # Section modulus of the web without flanges || Weerstandsmoment van het lijf zonder flenzen
    W_l = step(beam.web_thickness * beam.depth**2 / 6, "cm3", "coped_web_modulus", clause="VIII")
    # Second moment of the web rivets, in double shear || Traagheidsmoment van de lijfnagels, dubbelsnedig
    J_n = step(4 * joint.F_n_1 * sum(r**2 for r in distances), "cm4", clause="VIII")
    # Number of web rivets within `h` || Aantal lijfnagels binnen `h`
    n_w = given(_mirrored(distances), status=None)
    # Radius of gyration of the web rivets || Traagheidsstraal van de lijfnagels
    i_n = step(sqrt(J_n / (2 * n_w * joint.F_n_1)), "cm")
    # Distance of the outermost web rivet within `h` || Afstand van de buitenste lijfnagel binnen `h`
    r_max = step(max(distances), "cm")
    paragraph(prose.FIRST_LINE)
    # Number of web rivets in the nearest line || Aantal lijfnagels in de eerste nagellijn
    n_e = step(min(n_w, case.angle.length / joint.member.s), "")
    return Span(sigma_0, V, W_l, J_n, n_w, n_e, i_n, r_max)


def _mirrored(distances: list[Quantity]) -> int:
    return 2 * len(distances)


@calculation
def end_moment(case: StringerCase, alpha_1: Quantity) -> tuple[Quantity, Value]:
    E, g = case.steel.elastic_modulus, case.load.uniform_load
    L, I = case.stringer.span, case.stringer.second_moment
    if g is None or L is None:
        # End moment of the bracket || Inklemmingsmoment van de console
        M = step(case.load.end_moment, "tf*cm", "end_moment")
    else:
        # End moment at which stringer and connection turn equally || Inklemmingsmoment bij gelijke hoekverdraaiing
        M = step(g * L**3 / (12 * (L + 2 * E * I * alpha_1)), "tf*cm", "end_moment", clause="V 2")
    # Rotation of the connection || Hoekverdraaiing van de verbinding
    alpha_h = step(M * alpha_1, "", "end_rotation", clause="V 1")
    return M, alpha_h


@calculation
def _web_rivet_tension(joint: Joint, span: Span, shape: Shape, M: Quantity) -> Quantity:
    """As on the cross girder, tension goes with the distance to S and has its arm to R."""
    h, lower, n_e, i_n = shape.h, shape.lower, span.n_e, span.i_n
    # Moment that the tension in the web rivets must give || Moment dat de trek in de lijfnagels moet leveren
    M_q_w = step(joint.f_q_1 * M / 2, "tf*cm", "web_rivet_group_moment", clause="IV a 6")
    highest = "Tension in the highest web rivet || Trekkracht in de hoogste lijfnagel"
    if lower is None:
        N_w = step(M_q_w * (h / 2 + span.r_max) / (n_e * (h**2 / 4 + i_n**2)), "tf", text=highest)
    else:
        N_w = step(
            M_q_w * (h / 2 + lower.h_0 + span.r_max) / (n_e * ((h / 2 + lower.h_0) * (h / 2 + lower.h_1) + i_n**2)),
            "tf",
            text=highest,
        )
    # Tensile stress in the highest web rivet || Trekspanning in de hoogste lijfnagel
    sigma_b_w = step(N_w / joint.F_n_1, "tf/cm2", "web_rivet_stress")
    return sigma_b_w


@calculation
def web_stresses(
    case: StringerCase, joint: Joint, span: Span, shape: Shape, extra: list[Quantity], M: Quantity, alpha_h: Value
) -> Web:
    extended, lower = shape.extended, shape.lower
    # Moment on the web rivets || Moment op de lijfnagels
    M_l = step(M - span.V * case.web_rivets.eccentricity, "tf*cm", "web_moment", clause="VIII")
    modulus = "Section modulus of the web rivets || Weerstandsmoment van de lijfnagels"
    if extra and extended is not None:
        W_n = step(
            (span.J_n + 2 * extended.n * joint.F_n_1 * sum(u**2 for u in extra)) / max(span.r_max, *extra),
            "cm3",
            "web_rivet_modulus",
            text=modulus,
        )
    else:
        W_n = step(span.J_n / span.r_max, "cm3", "web_rivet_modulus", text=modulus)
    # Shear stress in the outermost web rivet || Schuifspanning in de buitenste lijfnagel
    tau_n = step(abs(M_l) / W_n, "tf/cm2", "web_rivet_shear", clause="VIII")
    sigma_b_w = _web_rivet_tension(joint, span, shape, M)
    sigma_l, Delta_L = None, None
    if extended is not None:
        # Bending stress in the coped web || Buigspanning in het lijf zonder flenzen
        sigma_l = step(abs(M_l) / span.W_l, "tf/cm2", "coped_web_stress", clause="VIII")
    if not case.is_bracket:
        # Increase in the spacing of the cross girders || Vergroting van de afstand tussen de dwarsdragers
        Delta_L = step(
            (shape.h if lower is None else shape.h + 2 * lower.h_0) * alpha_h, "cm", "spacing_increase", clause="VIII"
        )
    return Web(M_l, W_n, tau_n, sigma_b_w, sigma_l, Delta_L)
