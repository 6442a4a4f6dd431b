"""Whether every other part is still elastic at the limit load that the source finds."""

from ... import Quantity, calculation, check, headline, note, paragraph, sqrt, step
from ...mechanics import von_mises
from .._haarman import strength
from .._haarman.inputs import Steel
from .._haarman.joint import Joint
from .._haarman.leg import Leg
from . import prose
from .inputs import AngleCase
from .pulled import AtLimit
from .remarks import MEMBER_PLATE, MEMBER_SECTION
from .single import Pried

_LEG_STRESS = "Stress in the legs at the rivet holes || Spanning in de benen bij de nagelgaten"
_LEG_SHEAR = "Shear in the legs || Afschuiving in de benen"
_HIGHEST = "Highest utilisation at the limit load || Hoogste benutting bij de grensbelasting"
_FIRST = "Load at which the first part reaches its limit || Belasting waarbij het eerste onderdeel zijn grens bereikt"


@calculation
def check_single_angle(steel: Steel, d: Quantity, leg: Leg, pried: Pried) -> None:
    sigma_e, tau_e, p_e, f_q = steel.elastic_limit, strength.shear_limit(steel), pried.p_e, pried.f_q
    strength.check_holes(d, [leg])
    a_w = strength.spread_arm(d, leg, None, f_q)
    sigma_g = step(
        strength.support_leg_stress(p_e, d, leg, a_w), "tf/cm2", "leg_stress_at_holes", text=strength.AT_HOLES
    )
    check(sigma_g <= sigma_e, "legs_at_holes", text=_LEG_STRESS, supplementary=True)
    # Tension in a rivet || Trekkracht in een nagel
    N = step(f_q * p_e * leg.s, "tf")
    tau_q = step(strength.prying_shear(p_e, d, f_q), "tf/cm2", "prying_shear", text=strength.LEG_SHEAR)
    tau_k = step(strength.punching_stress(N, d, leg), "tf/cm2", "punching_shear", text=strength.PUNCHING)
    check(max(tau_q, tau_k) <= tau_e, "legs_in_shear", text=_LEG_SHEAR, supplementary=True)
    paragraph(prose.FIRST_LIMIT)
    nu = step(
        max(1, max(pried.sigma_k_p * p_e, sigma_g) / sigma_e, max(tau_q, tau_k) / tau_e),
        "",
        text=_HIGHEST,
    )
    p_min = step(p_e / nu, "tf/cm", "first_limit_line_load", text=_FIRST)
    headline(p_min, digits=3)


@calculation
def check_joint(case: AngleCase, joint: Joint, state: AtLimit) -> None:
    limits, d, p, support, member = strength.limits_of(case.steel), joint.d, state.p, joint.support, joint.member
    strength.check_holes(d, [support, member])
    a_w, a_w_1 = strength.spread_arm(d, support, joint.c, joint.f_q), strength.member_arm(joint)
    sigma_g = step(
        strength.support_leg_stress(p, d, support, a_w), "tf/cm2", "leg_stress_at_holes", text=strength.AT_HOLES
    )
    sigma_g_1 = step(
        strength.member_leg_stress(p, d, member, a_w_1), "tf/cm2", "member_leg_stress", text=strength.AT_HOLES_1
    )
    check(max(sigma_g, sigma_g_1) <= limits.sigma_e, "legs_at_holes", text=_LEG_STRESS, supplementary=True)

    # Shear force in one plane of a rivet of the member leg || Schuifkracht per snede in een nagel, aangesloten been
    Q_1 = step(p * member.s, "tf")
    tau_q = step(strength.prying_shear(p, d, joint.f_q, joint.f_q_1), "tf/cm2", "prying_shear", text=strength.LEG_SHEAR)
    tau_k = step(
        strength.punching_of_both(joint, state.sigma_b, state.sigma_b_1),
        "tf/cm2",
        "punching_shear",
        text=strength.PUNCHING,
    )
    tau_t = step(strength.tear_out_stress(Q_1, d, member), "tf/cm2", "tear_out_shear", text=strength.TEAR_OUT)
    check(max(tau_q, tau_k, tau_t) <= limits.tau_e, "legs_in_shear", text=_LEG_SHEAR, supplementary=True)

    # Equivalent stress in the rivets of the member leg || Vergelijkingsspanning in de nagels van het aangesloten been
    sigma_v_1 = step(von_mises.with_shear(state.sigma_b_1, state.tau_1), "tf/cm2", "member_rivet_equivalent_stress")
    # Tension with shear in the rivets || Trek met afschuiving in de nagels
    check(sigma_v_1 <= limits.sigma_e, "rivets_combined", supplementary=True)
    sigma_s = step(strength.bearing_pressure(Q_1, d, member), "tf/cm2", "bearing_pressure", text=strength.BEARING)
    # Bearing in the rivet holes || Stuik in de nagelgaten
    check(sigma_s <= limits.sigma_s_e, "bearing", supplementary=True)

    in_member = _member_stresses(case, member, state, Q_1)
    if in_member:
        # Stress in the member || Spanning in de staaf
        check(max(in_member) <= limits.sigma_e, "member_elastic", supplementary=True)
    paragraph(prose.FIRST_LIMIT)
    normal = [state.sigma_b, sigma_g, sigma_g_1, sigma_v_1, *in_member]
    nu = step(
        max(1, max(normal) / limits.sigma_e, max(tau_q, tau_k, tau_t) / limits.tau_e, sigma_s / limits.sigma_s_e),
        "",
        text=_HIGHEST,
    )
    K_min = step(state.K / nu, "tf", "first_limit_load", text=_FIRST)
    headline(K_min, digits=3)


@calculation
def _member_stresses(case: AngleCase, leg: Leg, state: AtLimit, Q_1: Quantity) -> list[Quantity]:
    """Within the joint the member is a plate as wide as the angles are long, which reaches to their heel."""
    stresses = [] if state.sigma_F is None else [state.sigma_F]
    if state.sigma_F is None:
        note("not checked", MEMBER_SECTION)
    if not strength.has_plate(leg):
        note("not checked", MEMBER_PLATE)
        return stresses
    # Tensile stress in the member between the holes || Trekspanning in de staaf tussen de gaten
    sigma_F_g = step(2 * Q_1 / (leg.t * (leg.s - leg.d_n)), "tf/cm2", "member_net_stress")
    # Equivalent stress between a hole and the member's end || Vergelijkingsspanning tussen een gat en het staafeinde
    sigma_F_t = step(sqrt(3) * Q_1 / (leg.t * leg.a), "tf/cm2", "member_end_stress")
    return [*stresses, sigma_F_g, sigma_F_t]
