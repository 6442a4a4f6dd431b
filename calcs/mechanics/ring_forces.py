"""Moment and normal force round a thin ring that is full of liquid.

The top load and the bedding reaction are vertical, each spread evenly over the horizontal projection
of its arc; the soil gives no side support. The liquid has no pressure at the crown. A normal force is
positive in tension, and a moment where it stretches the inner face.
"""

from collections.abc import Sequence

from .. import Q, Quantity, Value, calculation, cos, pi, sin, step
from ..sheet.structs import struct
from .ring import Arc


@struct
class RingLoads:
    radius: Quantity  # to the middle of the wall
    top_load: Quantity  # per unit length of pipe
    wall_weight: Quantity  # per unit area of wall
    liquid_weight: Quantity  # per unit volume


@struct
class Coefficients:
    """Of the moment (K) and the normal force (n), for top load Q, own weight q and liquid."""

    K_Q: Value
    K_q: Value
    K_delta: Value
    n_Q: Value
    n_q: Value
    n_delta: Value


@struct
class SectionForces:
    """The parts are those of top load, own weight, liquid and any further loads."""

    moment_parts: list[Quantity]
    normal_force_parts: list[Quantity]
    moment: Quantity
    normal_force: Quantity


@calculation
def crown_coefficients(top: Arc, bed: Arc) -> Coefficients:
    return _named(
        top.near + bed.far, 2 * pi * bed.far, top.varying - bed.varying, 1 - 2 * pi * bed.varying, 1 - pi * bed.varying
    )


@calculation
def springline_coefficients(top: Arc, bed: Arc) -> Coefficients:
    return _named(top.mean + bed.mean - 1 / 2, 2 * pi * bed.mean - pi / 2, -1 / 2, -pi / 2, 1 - pi / 4)


@calculation
def springline_from_crown(crown: Coefficients, alpha: Quantity) -> Coefficients:
    """On any support that stays in the lower half."""
    return _named(
        crown.K_Q - crown.n_Q - 1 / 2 + sin(alpha / 2) / 4,
        crown.K_q - crown.n_q - pi / 2 + 1,
        -1 / 2,
        -pi / 2,
        1 - pi / 4,
        crown.K_delta - crown.n_delta + 1 - pi / 4,
    )


@calculation
def invert_coefficients(top: Arc, bed: Arc) -> Coefficients:
    return _named(
        top.far + bed.near, 2 * pi * bed.near, bed.varying - top.varying, 2 * pi * bed.varying - 1, 1 + pi * bed.varying
    )


@calculation
def coefficients_at(theta: Quantity, top: Arc, bed: Arc, alpha: Quantity, beta: Quantity) -> Coefficients:
    """At any angle `theta` from the crown; `alpha` and `beta` are the whole arcs of `top` and `bed`."""
    # Angle from the crown, in radians || Hoek vanaf de top, in radialen
    b = step(theta, "rad")
    # Sine of the angle from the crown || Sinus van de hoek vanaf de top
    s = sin(b)
    # Cosine of the angle from the crown || Cosinus van de hoek vanaf de top
    c = cos(b)
    if theta < alpha / 2:  # within the loaded arc || binnen de belaste boog
        # Part of the top load beyond the section || Deel van de bovenbelasting voorbij de doorsnede
        v = 1 - s / sin(alpha / 2)
        # Moment term of the arc that is cut || Momentterm van de doorsneden boog
        u = sin(alpha / 2) * v**2 / 4
        return _named(
            top.mean + bed.mean + (top.varying - bed.varying) * c - s / 2 - u,
            2 * pi * (bed.mean - bed.varying * c) - b * s,
            (top.varying - bed.varying) * c - (1 - v) * s / 2,
            (1 - 2 * pi * bed.varying) * c - b * s,
            1 - pi * bed.varying * c - b * s / 2,
        )
    if theta > Q("180 deg") - beta / 2:  # within the supported arc || binnen de ondersteunde boog
        # Part of the reaction before the section || Deel van de oplegreactie vóór de doorsnede
        v = 1 - s / sin(beta / 2)
        # Moment term of the arc that is cut || Momentterm van de doorsneden boog
        u = sin(beta / 2) * v**2 / 4
        return _named(
            top.mean + bed.mean + (top.varying - bed.varying) * c - s / 2 - u,
            2 * pi * (bed.mean - bed.varying * c - u) - b * s,
            (top.varying - bed.varying) * c - (1 - v) * s / 2,
            (1 - 2 * pi * bed.varying) * c - (b - pi * v) * s,
            1 - pi * bed.varying * c - (b - pi * v) * s / 2,
        )
    return _named(
        top.mean + bed.mean + (top.varying - bed.varying) * c - s / 2,
        2 * pi * (bed.mean - bed.varying * c) - b * s,
        (top.varying - bed.varying) * c - s / 2,
        (1 - 2 * pi * bed.varying) * c - b * s,
        1 - pi * bed.varying * c - b * s / 2,
    )


@calculation
def _named(
    load_moment: Value,
    weight_moment: Value,
    load_force: Value,
    weight_force: Value,
    liquid_force: Value,
    liquid_moment: Value | None = None,
) -> Coefficients:
    """Gives each formula its line."""
    # Moment coefficient, top load || Momentcoëfficiënt, bovenbelasting
    K_Q = step(load_moment, key="top_load_coefficient")
    # Moment coefficient, own weight || Momentcoëfficiënt, eigen gewicht
    K_q = step(weight_moment, key="own_weight_coefficient")
    if liquid_moment is None:
        # Moment coefficient, liquid || Momentcoëfficiënt, vulling
        K_delta = step(K_q / 2, key="water_coefficient")
    else:
        # Moment coefficient, liquid || Momentcoëfficiënt, vulling
        K_delta = step(liquid_moment, key="water_coefficient")
    # Force coefficient, top load || Krachtcoëfficiënt, bovenbelasting
    n_Q = step(load_force)
    # Force coefficient, own weight || Krachtcoëfficiënt, eigen gewicht
    n_q = step(weight_force)
    # Force coefficient, liquid || Krachtcoëfficiënt, vulling
    n_delta = step(liquid_force)
    return Coefficients(K_Q, K_q, K_delta, n_Q, n_q, n_delta)


@calculation
def section_forces(
    ring: Coefficients, loads: RingLoads, further: Sequence[tuple[Quantity, Quantity]] = ()
) -> SectionForces:
    """`further` holds the moment and the normal force of each other load."""
    R, Q_top, q, delta = loads.radius, loads.top_load, loads.wall_weight, loads.liquid_weight
    # Moment by the top load || Moment door de bovenbelasting
    M_Q = step(ring.K_Q * Q_top * R, "kN*m/m", "top_load_moment")
    # Moment by own weight || Moment door het eigen gewicht
    M_q = step(ring.K_q * q * R**2, "kN*m/m", "own_weight_moment")
    # Moment by the liquid || Moment door de vulling
    M_delta = step(ring.K_delta * delta * R**3, "kN*m/m", "water_moment")
    moments = [M_Q, M_q, M_delta, *(part[0] for part in further)]
    # Service moment || Gebruiksmoment
    M = step(sum(moments), "kN*m/m", "moment")
    # Normal force by the top load || Normaalkracht door de bovenbelasting
    N_Q = step(ring.n_Q * Q_top, "kN/m", "top_load_normal_force")
    # Normal force by own weight || Normaalkracht door het eigen gewicht
    N_q = step(ring.n_q * q * R, "kN/m", "own_weight_normal_force")
    # Normal force by the liquid || Normaalkracht door de vulling
    N_delta = step(ring.n_delta * delta * R**2, "kN/m", "water_normal_force")
    forces = [N_Q, N_q, N_delta, *(part[1] for part in further)]
    # Normal force without internal pressure || Normaalkracht zonder inwendige druk
    N_0 = step(sum(forces), "kN/m", "normal_force")
    return SectionForces(moments, forces, M, N_0)
