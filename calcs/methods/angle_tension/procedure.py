"""A single angle (chapter II), or a joint (chapter III) where the case has a member leg."""

from ... import Quantity, calculation, figure, paragraph, scope, section, step
from .._haarman.figures import angle_section, rivet_pattern
from .._haarman.joint import joint_constants
from .._haarman.leg import ROLES, Leg, Role, leg_second_moment, rivet_spring
from .._haarman.strength import SUPPLEMENTARY
from .._tiny import warn_if_tiny
from . import prose
from .inputs import AngleCase, MemberLeg, SupportLeg
from .pulled import compare_with_tests, elastic_limit
from .remarks import remark_on_joint, remark_on_single_angle
from .single import pried_by_force, pried_by_moment
from .supplementary import check_joint, check_single_angle


def calculate(case: AngleCase) -> None:
    warn_if_tiny("support_leg.plate_thickness", case.support_leg.plate_thickness, "1 mm")
    for number, test in enumerate(case.tests, 1):
        warn_if_tiny(f"tests.{number}.measured_deflection", test.measured_deflection, "0.005 mm")
    if case.member_leg is None:
        _single_angle(case)
    else:
        _joint(case, case.member_leg)


@calculation
def _leg(role: Role, given: SupportLeg | MemberLeg, h: Quantity) -> Leg:
    name = ROLES[role]
    # Rivet pitch, {name} || Steek van de nagels, {name}
    s = step(h / given.rivet_count, "cm")
    return Leg(role, given.width, given.gauge, given.rivet_diameter, given.plate_thickness, s)


def _single_angle(case: AngleCase) -> None:
    d = case.angle.leg_thickness
    with section("The leg on its rivets || Het been op zijn nagels", "angle", clause="II"):
        paragraph(prose.SINGLE_LEG)
        leg = _leg("support", case.support_leg, case.angle.length)
        figure(prose.SINGLE_PATTERN, lambda: rivet_pattern(case.angle.length, [(leg, case.support_leg.rivet_count)]))
        i = leg_second_moment(d)
        spring = rivet_spring(leg, d, i)
    with section("Pried by a force || Gelicht door een kracht", "by_force", clause="II a"):
        pried = pried_by_force(case.steel, d, i, leg, spring)
    with section("Pried by a moment || Gelicht door een moment", "by_moment", clause="II c"):
        pried_by_moment(d, leg, spring)
    with section(SUPPLEMENTARY, "by_force"):
        check_single_angle(case.steel, d, leg, pried)
    figure(
        "Section of the angle, with the point of contact under a force; the upright leg is schematic || "
        "Doorsnede van het hoekijzer, met het raakpunt bij een kracht; het staande been is schematisch",
        lambda: angle_section(d, leg, pried.z),
        overview=True,
    )
    remark_on_single_angle()


def _joint(case: AngleCase, member_leg: MemberLeg) -> None:
    d, h = case.angle.leg_thickness, case.angle.length
    with section("Constants of the joint || Constanten van de verbinding", "angle"):
        paragraph(prose.EVEN_PITCH)
        support = _leg("support", case.support_leg, h)
        with scope(subscript="1"):
            member = _leg("member", member_leg, h)
        counted = [(support, case.support_leg.rivet_count), (member, member_leg.rivet_count)]
        figure(prose.PATTERN, lambda: rivet_pattern(h, counted))
        joint = joint_constants(d, support, member)
    with section("At the elastic limit || Bij de elasticiteitsgrens", "elastic_limit", clause="III"):
        state = elastic_limit(case, joint)
    with section(SUPPLEMENTARY, "elastic_limit"):
        check_joint(case, joint, state)
    if case.tests:
        with section("Comparison with tensile tests || Vergelijking met trekproeven"):
            compare_with_tests(case.tests, state.K, state.delta_l)
    figure(
        "Section of the joint, with the points of contact || Doorsnede van de verbinding, met de raakpunten",
        lambda: angle_section(d, support, joint.z, member, joint.z_1),
        overview=True,
    )
    remark_on_joint()
