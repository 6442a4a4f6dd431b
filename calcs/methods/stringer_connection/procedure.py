"""The constants of the angles, each connection in turn, and their comparison."""

from functools import partial

from ... import Text, figure, key_for, paragraph, section
from .._haarman.figures import angle_section
from .._haarman.joint import Joint, joint_constants
from .._haarman.leg import Leg
from . import prose
from .comparison import Outcome, Response, at_elastic_limit, compare, warn_of_earlier_yield
from .inputs import Connection, StringerCase
from .remarks import remark_on
from .sketch import elevation
from .stiffness import connection_shape, rotation_per_moment
from .stresses import angle_forces, check_elastic, extension_stresses, leg_stress, rivet_tension
from .stringer import Span, end_moment, simple_span, web_stresses

# By whether the connection is extended upward and downward.
_EXTENDED = {(True, False): prose.UPWARD, (False, True): prose.DOWNWARD, (True, True): prose.BOTH_WAYS}


def calculate(case: StringerCase) -> None:
    d, on_girder, on_web = case.angle.leg_thickness, case.support_leg, case.member_leg
    support = Leg(
        "support",
        on_girder.width,
        on_girder.gauge,
        on_girder.rivet_diameter,
        on_girder.plate_thickness,
        on_girder.rivet_pitch,
    )
    member = Leg(
        "member", on_web.width, on_web.gauge, on_web.rivet_diameter, case.stringer.web_thickness, on_web.rivet_pitch
    )
    with section("Constants of the angles || Constanten van de hoekijzers", "angle"):
        paragraph(prose.STRIPS)
        joint = joint_constants(d, support, member)
    with section("The stringer || De langsdrager", "stringer"):
        span = simple_span(case, joint)
    outcomes = []
    for connection in case.connections:
        title = Text("Connection {name} || Verbinding {name}", name=connection.name)
        with section(title, key_for(connection.name)):
            outcomes.append(_connection(case, joint, span, connection))
    with section("Comparison || Vergelijking" if len(outcomes) > 1 else "Summary || Overzicht", clause="VIII"):
        compare(outcomes)
    figure(
        "Horizontal section through the angles, with the cross girder below and the stringer's web between them || "
        "Horizontale doorsnede over de hoekijzers, met onder de dwarsdrager en ertussen het lijf van de langsdrager",
        lambda: angle_section(d, support, joint.z, member, joint.z_1),
        overview=True,
    )
    remark_on(case)


def _describe(connection: Connection) -> None:
    if not connection.is_extended:
        paragraph(prose.PLAIN)
        return
    which = (
        "One angle is || Eén hoekijzer is" if connection.is_asymmetric else "Both angles are || Beide hoekijzers zijn"
    )
    paragraph(
        _EXTENDED[connection.upper_extension is not None, connection.lower_extension is not None], which=Text(which)
    )


def _connection(case: StringerCase, joint: Joint, span: Span, connection: Connection) -> Outcome:
    E, sigma_e, name = case.steel.elastic_modulus, case.steel.elastic_limit, connection.name
    _describe(connection)
    with section("Stiffness and end moment || Stijfheid en inklemmingsmoment"):
        shape = connection_shape(case.angle, joint, connection)
        M, alpha_h = end_moment(case, rotation_per_moment(E, joint, shape))
    with section("Angles and rivets || Hoekijzers en nagels"):
        forces = angle_forces(E, joint, shape, alpha_h)
        sigma_im = leg_stress(case.steel, joint, shape, forces, alpha_h, connection)
        sigma_J_2, sigma_J_t = extension_stresses(shape, forces)
        rivets = rivet_tension(joint, shape, case.support_leg.rivet_heights, M)
        figure(
            Text(prose.ELEVATION, name=name),
            partial(elevation, case, connection, shape, rivets.tensions, forces.P_t),
        )
        extensions = [stress for stress in (sigma_J_2, sigma_J_t) if stress is not None]
        check_elastic(name, sigma_e, sigma_im, rivets.sigma_b, extensions)
        loaded = Response(M, alpha_h, sigma_im, rivets.sigma_b, forces.P_t, sigma_J_t)
        at_limit = at_elastic_limit(name, sigma_e, loaded)
        warn_of_earlier_yield(name, sigma_im, [rivets.sigma_b, *extensions])
    with section("Web of the stringer || Lijf van de langsdrager"):
        web = web_stresses(case, joint, span, shape, connection.extra_web_rivets, M, alpha_h)
    return Outcome(name, shape.h_t, loaded, at_limit, web)
