"""The stringer: its end moment (chapter V), and its web where the angles take hold (chapter VIII)."""

from dataclasses import dataclass

from ... import Quantity, Value, calculation, paragraph, step, warn
from ...mechanics.span import line_load_moment
from .._haarman.inputs import exceeds
from .._haarman.joint import Joint
from . import prose
from .inputs import StringerCase
from .stiffness import Shape


@dataclass(frozen=True)
class Span:
    V: Quantity
    W_l: Quantity
    J_n: Quantity


@dataclass(frozen=True)
class Web:
    M_l: Quantity
    W_n: Quantity
    tau_n: Quantity
    sigma_l: Quantity | None
    Delta_L: Quantity


@calculation
def simple_span(case: StringerCase, joint: Joint) -> Span:
    beam, g = case.stringer, case.load.uniform_load
    paragraph(prose.SIMPLE_SPAN)
    # Moment at midspan if simply supported || Veldmoment bij vrije oplegging
    M_0 = step(line_load_moment(g, beam.span), "tf*cm", "simple_span_moment", clause="VI")
    # Bending stress if simply supported || Buigspanning bij vrije oplegging
    sigma_0 = step(M_0 * beam.depth / (2 * beam.second_moment), "tf/cm2", "simple_span_stress", clause="VI")
    # Shear force at the end || Dwarskracht aan het einde
    V = step(g * beam.span / 2, "tf", "end_shear", clause="VIII")
    # Section modulus of the web without flanges || Weerstandsmoment van het lijf zonder flenzen
    W_l = step(beam.web_thickness * beam.depth**2 / 6, "cm3", "coped_web_modulus", clause="VIII")
    # Second moment of the web rivets, in double shear || Traagheidsmoment van de lijfnagels, dubbelsnedig
    J_n = step(4 * joint.F_n_1 * sum(r**2 for r in case.web_rivets.distances_from_axis), "cm4", clause="VIII")
    _warn_of_stray_rivets(case)
    return Span(V, W_l, J_n)


def _warn_of_stray_rivets(case: StringerCase) -> None:
    for r in case.web_rivets.distances_from_axis:
        warn(
            prose.STRAY_RIVETS,
            when=exceeds(2 * r, case.angle.length),
            r=r,
        )


@calculation
def end_moment(case: StringerCase, alpha_1: Quantity) -> tuple[Quantity, Value]:
    E, g = case.steel.elastic_modulus, case.load.uniform_load
    L, I = case.stringer.span, case.stringer.second_moment
    # End moment at which stringer and connection turn equally || Inklemmingsmoment bij gelijke hoekverdraaiing
    M = step(g * L**3 / (12 * (L + 2 * E * I * alpha_1)), "tf*cm", "end_moment", clause="V 2")
    # Rotation of the stringer's end || Hoekverdraaiing van het einde van de langsdrager
    alpha_h = step(M * alpha_1, "", "end_rotation", clause="V 1")
    return M, alpha_h


@calculation
def web_stresses(
    case: StringerCase, joint: Joint, span: Span, shape: Shape, extra: list[Quantity], M: Quantity, alpha_h: Value
) -> Web:
    distances, extended, lower = case.web_rivets.distances_from_axis, shape.extended, shape.lower
    # Moment on the web rivets || Moment op de lijfnagels
    M_l = step(M - span.V * case.web_rivets.eccentricity, "tf*cm", "web_moment", clause="VIII")
    modulus = "Section modulus of the web rivets || Weerstandsmoment van de lijfnagels"
    if extra and extended is not None:
        W_n = step(
            (span.J_n + 2 * extended.n * joint.F_n_1 * sum(u**2 for u in extra)) / max(*distances, *extra),
            "cm3",
            "web_rivet_modulus",
            text=modulus,
        )
    else:
        W_n = step(span.J_n / max(distances), "cm3", "web_rivet_modulus", text=modulus)
    # Shear stress in the outermost web rivet || Schuifspanning in de buitenste lijfnagel
    tau_n = step(abs(M_l) / W_n, "tf/cm2", "web_rivet_shear", clause="VIII")
    sigma_l = None
    if extended is not None:
        # Bending stress in the coped web || Buigspanning in het lijf zonder flenzen
        sigma_l = step(abs(M_l) / span.W_l, "tf/cm2", "coped_web_stress", clause="VIII")
    # Increase in the spacing of the cross girders || Vergroting van de afstand tussen de dwarsdragers
    Delta_L = step(
        (shape.h if lower is None else shape.h + 2 * lower.h_0) * alpha_h, "cm", "spacing_increase", clause="VIII"
    )
    return Web(M_l, W_n, tau_n, sigma_l, Delta_L)
