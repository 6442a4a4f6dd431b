"""Steps 5 and 22: the ring's coefficients and its deflection."""

from ... import Quantity, Value, calculation, check, given, paragraph, scope, section, step, warn
from ...mechanics.ring import Arc, arc_coefficients, rerounding_factor
from ...sheet.structs import struct
from .._pe_pipes.doubts import aside, compare
from .._pe_pipes.prose import REROUNDING
from .._pe_pipes.ring import allowable_deflection, deflection_coefficients
from .._pe_pipes.section import Section
from .._short import Short
from . import prose
from .inputs import Crossing
from .standard import Standard


@struct
class Ring:
    K_b: Value
    K_b_ind: Value
    f_rr: Value
    top: Arc
    bed: Arc


@calculation
def ring_coefficients(case: Crossing, pipe: Section) -> Ring:
    with section("Ring coefficients and rerounding || Ringcoëfficiënten en reroundingfactor", "ring"):
        paragraph(REROUNDING)
        top, bed = _arcs(case)
        K_b, K_b_ind, k_y = _coefficients(case.standard, top, bed)
        # Rerounding factor || Reroundingfactor
        f_rr = step(
            rerounding_factor(case.medium.design_pressure, pipe.r_g, k_y, pipe.E, pipe.I_w), key="rerounding_factor"
        )
    return Ring(K_b, K_b_ind, f_rr, top, bed)


def _arcs(case: Crossing) -> tuple[Arc, Arc]:
    """Printed where a coefficient rests on them; otherwise they only test the values given."""
    read = case.standard
    needs_top = read.moment_coefficient is None or read.deflection_coefficient is None
    needs_bed = needs_top or read.indirect_moment_coefficient is None
    top = _arc(case.installation.load_angle, "alpha", prose.TOP_ARC, needs_top)
    bed = _arc(case.installation.bedding_angle, "beta", prose.BEDDING_ARC, needs_bed)
    compare("standard.moment_coefficient", read.moment_coefficient, bed.near + top.far)
    compare("standard.indirect_moment_coefficient", read.indirect_moment_coefficient, bed.near)
    compare("standard.deflection_coefficient", read.deflection_coefficient, bed.deflection + top.deflection)
    return top, bed


def _arc(angle: Quantity, subscript: str, introduction: str, is_printed: bool) -> Arc:
    if not is_printed:
        return aside(arc_coefficients, angle)
    paragraph(introduction)
    with scope(subscript=subscript):
        return arc_coefficients(angle)


@calculation
def _coefficients(read: Standard, top: Arc, bed: Arc) -> tuple[Value, Value, Value]:
    if read.moment_coefficient is None:
        # Moment coefficient at the invert || Momentcoëfficiënt in de bodem
        K_b = step(bed.near + top.far, key="moment_coefficient", status="derived")
    else:
        # Moment coefficient at the invert || Momentcoëfficiënt in de bodem
        K_b = given(read.moment_coefficient, key="moment_coefficient")
    if read.indirect_moment_coefficient is None:
        # Moment coefficient for the indirect load || Momentcoëfficiënt voor de indirecte belasting
        K_b_ind = step(bed.near, key="indirect_moment_coefficient", status="derived")
    else:
        # Moment coefficient for the indirect load || Momentcoëfficiënt voor de indirecte belasting
        K_b_ind = given(read.indirect_moment_coefficient, key="indirect_moment_coefficient")
    if read.deflection_coefficient is None:
        # Deflection coefficient || Deflectiecoëfficiënt
        k_y = step(bed.deflection + top.deflection, key="deflection_coefficient", status="derived")
    else:
        # Deflection coefficient || Deflectiecoëfficiënt
        k_y = given(read.deflection_coefficient, key="deflection_coefficient")
    return K_b, K_b_ind, k_y


@calculation
def deflection(
    case: Crossing, pipe: Section, ring: Ring, K_0: Value, Q_n: Quantity, Q_v: Quantity, Q_d: Quantity
) -> None:
    with section("Deflection || Deflectie"):
        paragraph(prose.DEFLECTION)
        k = deflection_coefficients()
        # Lasting vertical load || Blijvende verticale belasting
        Q_b = step(Q_n + Q_v / 2, "N/mm")
        # Horizontal load || Horizontale belasting
        Q_h = step(K_0 * Q_b, "N/mm")
        # Vertical deflection || Verticale deflectie
        delta_Y = step(
            (k.vertical * Q_b - k.lateral * Q_h + k.indirect * Q_d) * pipe.r_g**3 / (pipe.E_prime * pipe.I_w),
            "mm",
            "deflection.vertical",
        )
        # Deflection as a share of the diameter || Deflectie als deel van de middellijn
        delta_rel = step(delta_Y / pipe.D_g, "%", "deflection.ratio")
        delta_bar = allowable_deflection(pipe, case.requirements)
        # Vertical deflection || Verticale deflectie
        check(abs(delta_Y) <= delta_bar, "deflection.vertical")
        _doubt_the_bedding(pipe, ring, k.lateral, Q_b, Q_h, Q_d, delta_Y, delta_bar)


def _doubt_the_bedding(
    pipe: Section,
    ring: Ring,
    k_y_h: Value,
    Q_b: Quantity,
    Q_h: Quantity,
    Q_d: Quantity,
    found: Quantity,
    allowable: Quantity,
) -> None:
    load = ring.top.deflection * Q_b + ring.bed.deflection * (Q_b + Q_d) - k_y_h * Q_h
    own = load * pipe.r_g**3 / (pipe.E_prime * pipe.I_w)
    turns = (own > allowable) & (abs(found) <= allowable)
    warn(prose.NARROW_BEDDING, when=turns, own=Short(own, "mm"), allowable=Short(allowable, "mm"))
