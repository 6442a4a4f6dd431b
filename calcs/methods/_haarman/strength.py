"""The ways to fail that the dissertation leaves out, for a strip of angle under a line load p.

A function that returns its formula unnamed leaves symbol, unit and key to the method that calls it.
"""

from ... import Quantity, Value, calculation, check, paragraph, pi, sqrt, step
from ...sheet.structs import struct
from .._verdict import exceeds
from . import prose
from .inputs import Steel
from .joint import Joint
from .leg import Leg

SUPPLEMENTARY = "Supplementary checks || Aanvullende toetsen"
AT_HOLES = "Bending stress between the holes, support leg || Buigspanning tussen de gaten, opgelegd been"
AT_HOLES_1 = "Stress between the holes, member leg || Spanning tussen de gaten, aangesloten been"
LEG_SHEAR = "Shear stress across a leg, by prying || Schuifspanning dwars op een been, door hefboomwerking"
PUNCHING = "Punching stress around a rivet head || Ponsspanning rond een nagelkop"
TEAR_OUT = "Shear stress between a hole and the toe || Schuifspanning tussen een gat en de teen"
BEARING = "Largest bearing pressure in a hole || Grootste stuikdruk in een gat"


@struct
class Limits:
    sigma_e: Quantity
    tau_e: Quantity
    sigma_s_e: Quantity


@calculation
def shear_limit(steel: Steel) -> Quantity:
    paragraph(prose.LIMITS)
    # Elastic limit in shear || Elasticiteitsgrens bij afschuiving
    tau_e = step(steel.elastic_limit / sqrt(3), "tf/cm2")
    return tau_e


@calculation
def limits_of(steel: Steel) -> Limits:
    tau_e = shear_limit(steel)
    if steel.bearing_limit is not None:
        return Limits(steel.elastic_limit, tau_e, steel.bearing_limit)
    paragraph(prose.BEARING_DEFAULT)
    # Limit of the bearing pressure in a hole || Grens van de stuikdruk in een gat
    sigma_s_e = step(steel.elastic_limit, "tf/cm2")
    return Limits(steel.elastic_limit, tau_e, sigma_s_e)


@calculation
def check_holes(d: Quantity, legs: list[Leg]) -> None:
    """A hole must cut neither the toe nor the other leg."""
    check(
        max(leg.d_n / (2 * min(leg.b - leg.a, leg.a - d)) for leg in legs) < 1,
        "holes_within_legs",
        text="Room for the rivet holes || Ruimte voor de nagelgaten",
        supplementary=True,
    )


@calculation
def spread_arm(d: Quantity, leg: Leg, c: Quantity | None, f_q: Value) -> Quantity:
    """The largest moment over p, where the rivet force f_q p is spread over w. The shear is nil w / f_q into it."""
    paragraph(prose.HOLES)
    a, d_n = leg.a, leg.d_n
    # Width over which the rivet force spreads || Breedte waarover de nagelkracht zich spreidt
    w = step(min(d_n + d, 2 * a) if c is None else min(d_n + d, 2 * (a - c)), "cm")
    # Arm of the pull at the rivet line, after spreading || Arm van de trekkracht op de nagellijn, na spreiding
    a_w = step(a - w * (1 - 1 / f_q) / 2 if c is None else a - c - w * (1 - 1 / f_q) / 2, "cm")
    return a_w


@calculation
def member_arm(joint: Joint) -> Quantity:
    """The reaction at the point of contact, times z₁, over p."""
    a_1, z_1 = joint.member.a, joint.z_1
    # Arm of the pull at the rivet line, member leg || Arm van de trekkracht op de nagellijn, aangesloten been
    a_w_1 = step(joint.c * a_1**2 / ((z_1 + a_1) * (z_1 + 2 * a_1)), "cm")
    return a_w_1


@calculation
def support_leg_stress(p: Quantity, d: Quantity, leg: Leg, a_w: Quantity) -> Quantity:
    return 6 * p * a_w * leg.s / (d**2 * (leg.s - leg.d_n))


@calculation
def member_leg_stress(p: Quantity, d: Quantity, leg: Leg, a_w_1: Quantity) -> Quantity:
    """Bending and the pull itself."""
    return p * (6 * a_w_1 + d) * leg.s / (d**2 * (leg.s - leg.d_n))


@calculation
def prying_shear(p: Quantity, d: Quantity, f_q: Value, f_q_1: Value | None = None) -> Quantity:
    """The support leg carries p before its rivets and (f_q - 1) p behind them; the member leg less than f_q_1 p."""
    if f_q_1 is None:
        return 3 * p * max(1, f_q - 1) / (2 * d)
    return 3 * p * max(1, f_q - 1, f_q_1) / (2 * d)


@calculation
def punching_stress(N: Quantity, d: Quantity, leg: Leg) -> Quantity:
    return N / (pi * (leg.d_n + d) * d)


@calculation
def punching_of_both(joint: Joint, sigma_b: Quantity, sigma_b_1: Quantity) -> Quantity:
    """The larger of the two legs, from the tensile stresses in their rivets."""
    d, d_n, d_n_1 = joint.d, joint.support.d_n, joint.member.d_n
    return max(sigma_b * joint.F_n / (d_n + d), sigma_b_1 * joint.F_n_1 / (d_n_1 + d)) / (pi * d)


@calculation
def tear_out_stress(Q: Quantity, d: Quantity, leg: Leg) -> Quantity:
    """On two planes, from the sides of the hole to the toe."""
    return Q / (2 * d * (leg.b - leg.a))


def has_plate(leg: Leg) -> bool:
    return bool(exceeds(leg.t, 0 * leg.t))


@calculation
def bearing_pressure(Q: Quantity, d: Quantity, leg: Leg) -> Quantity:
    """`Q` acts in one shear plane. The plate lies between two of them."""
    if has_plate(leg):
        return Q / (leg.d_n * min(d, leg.t / 2))
    return Q / (leg.d_n * d)
