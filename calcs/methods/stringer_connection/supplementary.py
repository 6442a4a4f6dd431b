"""The ways to fail that the source leaves out: those of the stringer, then those of each connection."""

from ... import (
    Column,
    Quantity,
    Value,
    calculation,
    check,
    each,
    given,
    key_for,
    paragraph,
    scope,
    section,
    sqrt,
    step,
    table,
    warn,
)
from ...mechanics import von_mises
from ...sheet.structs import struct
from .._haarman import strength
from .._haarman.joint import Joint
from .._haarman.strength import Limits
from .._verdict import exceeds
from . import prose
from .inputs import StringerCase
from .outcome import Outcome
from .room import check_rivet_room, check_room_in_extensions
from .stresses import heel_stress
from .stringer import Span


@struct
class Shared:
    """What the shear force does, and the arms of a strip. Both are the same for every connection."""

    limits: Limits
    a_w: Quantity
    a_w_1: Quantity
    tau_V: Quantity
    sigma_s_0: Quantity
    tau_0: Quantity


@struct
class Worst:
    """The largest stress of each kind, in the order of the table's columns. `nu` covers the source's checks too."""

    sigma_h: Quantity
    tau_h: Quantity
    sigma_v: Quantity
    sigma_v_w: Quantity
    sigma_s: Quantity
    sigma_w: Quantity
    nu: Value


def check_supplementary(case: StringerCase, joint: Joint, span: Span, outcomes: list[Outcome]) -> list[Value]:
    """Returns the highest utilisation of each connection."""
    with section("For every connection || Voor elke verbinding", "stringer"):
        shared = _shared(case, joint, span)

    def work(outcome: Outcome) -> Worst:
        with scope(key_for(outcome.connection.name), outcome.index):
            worst = _connection(case, joint, span, shared, outcome)
        elastic = worst.nu * case.steel.elastic_limit
        warn(prose.EARLIER_YIELD, when=exceeds(elastic, outcome.heel.sigma_im), name=outcome.name)
        return worst

    with section("Per connection || Per verbinding"):
        if len(outcomes) > 1:
            paragraph(prose.WORST_WORKED_OUT)
        found, worked_out = each(outcomes, work, lambda worst: worst.nu)
        if len(outcomes) > 1:
            _tabulate(outcomes, found, worked_out)
    return [worst.nu for worst in found]


@calculation
def _shared(case: StringerCase, joint: Joint, span: Span) -> Shared:
    limits, d, h, V = strength.limits_of(case.steel), joint.d, case.angle.length, span.V
    support, member, beam = joint.support, joint.member, case.stringer
    check_rivet_room(case, joint, span)
    paragraph(prose.MEMBER)
    # Bending of the stringer or bracket itself || Buiging van de langsdrager of console zelf
    check(span.sigma_0 <= limits.sigma_e, "bending", supplementary=True)
    # Shear stress in the web, between the holes || Schuifspanning in het lijf, tussen de gaten
    tau_l = step(
        3 * V / (2 * beam.web_thickness * beam.depth * (1 - member.d_n / member.s)), "tf/cm2", "web_shear_stress"
    )
    # Shear in the web || Afschuiving in het lijf
    check(tau_l <= limits.tau_e, "web_in_shear", supplementary=True)
    paragraph(prose.SHEAR_FORCE)
    # Shear stress in the legs by the shear force || Schuifspanning in de benen door de dwarskracht
    tau_V = step(
        3 * V / (4 * d * h * (1 - max(support.d_n / support.s, member.d_n / member.s))), "tf/cm2", "leg_shear_stress"
    )
    # Number of rivet rows on the cross girder within `h` || Aantal nagelrijen op de dwarsdrager binnen `h`
    n_r = given(len(case.support_leg.rivet_heights), status=None)
    # Shear force in a rivet on the cross girder || Schuifkracht in een nagel op de dwarsdrager
    Q_0 = step(V / (2 * n_r), "tf")
    # Shear stress in the rivets on the cross girder || Schuifspanning in de nagels op de dwarsdrager
    tau_0 = step(Q_0 / joint.F_n, "tf/cm2", "girder_rivet_shear")
    # Bearing pressure of a rivet on the cross girder || Stuikdruk van een nagel op de dwarsdrager
    sigma_s_0 = step(strength.bearing_pressure(Q_0, d, support), "tf/cm2")
    return Shared(
        limits, strength.spread_arm(d, support, joint.c, joint.f_q), strength.member_arm(joint), tau_V, sigma_s_0, tau_0
    )


@calculation
def _legs_in_bending(E: Quantity, joint: Joint, shared: Shared, outcome: Outcome) -> tuple[Quantity, Quantity]:
    """Returns the pull on the top strip and the largest stress."""
    d, heel, name = joint.d, outcome.heel, outcome.name
    # Largest pull on one angle || Grootste lijnlast op één hoekijzer
    p = step(
        6 * E * joint.i * (heel.delta_m if heel.delta_h2 is None else max(heel.delta_m, heel.delta_h2)) / joint.A,
        "tf/cm",
        clause="III 6",
    )
    sigma_g = step(
        strength.support_leg_stress(p, d, joint.support, shared.a_w),
        "tf/cm2",
        "leg_stress_at_holes",
        text=strength.AT_HOLES,
    )
    sigma_g_a = step(
        strength.member_leg_stress(p, d, joint.member, shared.a_w_1),
        "tf/cm2",
        "member_leg_stress",
        text=strength.AT_HOLES_1,
    )
    # Bending stress in the member legs, in their plane || Buigspanning in de aangesloten benen, in hun vlak
    sigma_M = step(
        3 * max(outcome.loaded.M, abs(outcome.web.M_l)) / (d * outcome.shape.h**2), "tf/cm2", "leg_stress_in_plane"
    )
    stresses = [sigma_g, sigma_g_a, sigma_M]
    if heel.delta_h2 is not None and _exceeds_peak(heel.delta_h2, heel.delta_m):
        # Stress in the heel at the upper rivet || Spanning in de nek bij de bovenste nagel
        sigma_i_h2 = step(heel_stress(E, joint, heel.delta_h2), "tf/cm2", "leg_stress_at_upper_rivet", clause="III 8")
        stresses.append(sigma_i_h2)
    # Largest stress in the legs that the source leaves out || Grootste spanning in de benen die de bron weglaat
    sigma_h = step(max(stresses), "tf/cm2")
    # Bending of the legs, {name} || Buiging van de benen, {name}
    check(sigma_h <= shared.limits.sigma_e, "legs_in_bending", supplementary=True)
    return p, sigma_h


def _exceeds_peak(delta_h2: Quantity, delta_m: Quantity) -> bool:
    return bool(exceeds(delta_h2, delta_m))


@calculation
def _rivets(joint: Joint, span: Span, shared: Shared, outcome: Outcome) -> tuple[Quantity, Quantity, Quantity]:
    """Returns the equivalent stress on the girder and in the web, and the force in one plane of a web rivet."""
    web, name, sigma_e = outcome.web, outcome.name, shared.limits.sigma_e
    # Equivalent stress in a rivet on the cross girder || Vergelijkingsspanning in een nagel op de dwarsdrager
    sigma_v = step(von_mises.with_shear(outcome.loaded.sigma_b, shared.tau_0), "tf/cm2", "rivet_equivalent_stress")
    # Tension with shear, rivets on the cross girder, {name} || Trek met afschuiving, nagels op de dwarsdrager, {name}
    check(sigma_v <= sigma_e, "girder_rivets_combined", supplementary=True)
    # Shear stress in a web rivet, with the shear force || Schuifspanning in een lijfnagel, met de dwarskracht
    tau_w = step(sqrt(web.tau_n**2 + (span.V / (2 * span.n_w * joint.F_n_1)) ** 2), "tf/cm2", "web_rivet_total_shear")
    # Equivalent stress in a web rivet || Vergelijkingsspanning in een lijfnagel
    sigma_v_w = step(von_mises.with_shear(web.sigma_b_w, tau_w), "tf/cm2", "web_rivet_equivalent_stress")
    # Tension with shear, web rivets, {name} || Trek met afschuiving, lijfnagels, {name}
    check(sigma_v_w <= sigma_e, "web_rivets_combined", supplementary=True)
    # Shear force in one plane of a web rivet || Schuifkracht per snede in een lijfnagel
    Q_w = step(tau_w * joint.F_n_1, "tf")
    return sigma_v, sigma_v_w, Q_w


@calculation
def _legs_in_shear(joint: Joint, shared: Shared, outcome: Outcome, p: Quantity, Q_w: Quantity) -> Quantity:
    d, name = joint.d, outcome.name
    tau_q = step(strength.prying_shear(p, d, joint.f_q, joint.f_q_1), "tf/cm2", "prying_shear", text=strength.LEG_SHEAR)
    tau_k = step(
        strength.punching_of_both(joint, outcome.loaded.sigma_b, outcome.web.sigma_b_w),
        "tf/cm2",
        "punching_shear",
        text=strength.PUNCHING,
    )
    tau_t = step(strength.tear_out_stress(Q_w, d, joint.member), "tf/cm2", "tear_out_shear", text=strength.TEAR_OUT)
    stresses = [shared.tau_V, tau_q, tau_k, tau_t]
    shape, forces = outcome.shape, outcome.forces
    if shape.extended is not None:
        # Shear stress in the extension || Schuifspanning in de verlenging
        tau_J = step(
            3
            * (forces.P_t if shape.lower is not None or forces.P_h2 is None else forces.P_h2)
            / (2 * shape.extended.n * d * joint.member.b),
            "tf/cm2",
            "extension_shear_stress",
        )
        stresses.append(tau_J)
    # Largest shear stress in the legs || Grootste schuifspanning in de benen
    tau_h = step(max(stresses), "tf/cm2")
    # Shear in the legs, {name} || Afschuiving in de benen, {name}
    check(tau_h <= shared.limits.tau_e, "legs_in_shear", supplementary=True)
    return tau_h


@calculation
def _connection(case: StringerCase, joint: Joint, span: Span, shared: Shared, outcome: Outcome) -> Worst:
    limits, d, name, M = shared.limits, joint.d, outcome.name, outcome.loaded.M
    p, sigma_h = _legs_in_bending(case.steel.elastic_modulus, joint, shared, outcome)
    sigma_v, sigma_v_w, Q_w = _rivets(joint, span, shared, outcome)
    tau_h = _legs_in_shear(joint, shared, outcome, p, Q_w)
    # Bearing pressure of a web rivet || Stuikdruk van een lijfnagel
    sigma_s_w = step(strength.bearing_pressure(Q_w, d, joint.member), "tf/cm2")
    sigma_s = step(max(shared.sigma_s_0, sigma_s_w), "tf/cm2", "bearing_pressure", text=strength.BEARING)
    # Bearing in the rivet holes, {name} || Stuik in de nagelgaten, {name}
    check(sigma_s <= limits.sigma_s_e, "bearing", supplementary=True)
    # Largest bending stress in the web without flanges || Grootste buigspanning in het lijf zonder flenzen
    sigma_w = step(max(abs(outcome.web.M_l), abs(M - span.V * joint.member.b)) / span.W_l, "tf/cm2", "web_stress")
    # Bending of the web, {name} || Buiging van het lijf, {name}
    check(sigma_w <= limits.sigma_e, "web_in_bending", supplementary=True)
    check_room_in_extensions(case, outcome)
    normal = [outcome.heel.sigma_im, *outcome.extensions, sigma_h, sigma_v, sigma_v_w, sigma_w]
    # Highest utilisation of the connection || Hoogste benutting van de verbinding
    nu = step(max(max(normal) / limits.sigma_e, tau_h / limits.tau_e, sigma_s / limits.sigma_s_e), "", "utilisation")
    return Worst(sigma_h, tau_h, sigma_v, sigma_v_w, sigma_s, sigma_w, nu)


def _tabulate(outcomes: list[Outcome], found: list[Worst], worked_out: int) -> None:
    stresses = {
        "sigma_h": "Legs || Benen",
        "tau_h": "Legs || Benen",
        "sigma_v": "Girder rivets || Nagels dwarsdrager",
        "sigma_v_w": "Web rivets || Lijfnagels",
        "sigma_s": "Bearing || Stuik",
        "sigma_w": "Web || Lijf",
    }
    table(
        "The stresses of the supplementary checks || De spanningen van de aanvullende toetsen",
        [Column("Connection || Verbinding"), *(Column(title, "tf/cm2", symbol) for symbol, title in stresses.items())],
        [
            [outcome.row_title, *(getattr(worst, symbol) for symbol in stresses)]
            for outcome, worst in zip(outcomes, found, strict=True)
        ],
        bold=[worked_out],
    )
