"""The constants of the angles, each connection in turn, and their comparison."""

from functools import partial

from ... import Text, figure, key_for, label_of, paragraph, scope, section, tabulated
from .._haarman.figures import angle_section
from .._haarman.joint import Joint, joint_constants
from .._haarman.leg import Leg
from .._haarman.numbering import indices, titled
from .._haarman.strength import SUPPLEMENTARY
from . import prose
from .advice import erection, rank
from .comparison import at_elastic_limit, compare
from .inputs import StringerCase
from .outcome import Outcome, Response
from .parts import Connection
from .plausibility import warn_of_contradictions
from .remarks import remark_on
from .sketch import elevation
from .stiffness import connection_shape, rotation_per_moment
from .stresses import angle_forces, check_elastic, extension_stresses, leg_stress, rivet_tension, warn_of_upper_row
from .stringer import Span, end_moment, span_constants, web_stresses
from .supplementary import check_supplementary
from .views import rivet_positions, side_view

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
    warn_of_contradictions(case)
    figure(prose.BRACKET_VIEW if case.is_bracket else prose.SPAN_VIEW, lambda: side_view(case), overview=True)
    with section("Constants of the angles || Constanten van de hoekijzers", "angle"):
        paragraph(prose.STRIPS)
        joint = joint_constants(d, support, member)
    with section("The bracket || De console" if case.is_bracket else "The stringer || De langsdrager", "stringer"):
        span = span_constants(case, joint)
        figure(prose.RIVET_POSITIONS, lambda: rivet_positions(case))
        if len(case.connections) > 1:
            paragraph(prose.NUMERALS)
    outcomes = []
    for connection, index in zip(case.connections, indices(len(case.connections)), strict=True):
        with (
            section(titled("Connection || Verbinding", index, connection), key_for(connection.name)),
            scope(subscript=index),
        ):
            outcomes.append(_connection(case, joint, span, connection, index))
    with section("Comparison || Vergelijking" if len(outcomes) > 1 else "Summary || Overzicht", clause="VIII"):
        compare(outcomes, case.is_bracket, label_of(_fullest(case.connections)))
    with section(SUPPLEMENTARY):
        utilisations = check_supplementary(case, joint, span, outcomes)
    if len(outcomes) > 1:
        with section("Ranking and recommendation || Rangorde en aanbeveling", "stringer", clause="VIII"):
            rank(outcomes, utilisations)
    if not case.is_bracket:
        with section("Erection || Montage", "stringer", clause="VIII"):
            erection(case, outcomes)
    figure(
        "Horizontal section through the angles, with the cross girder below and the stringer's web between them || "
        "Horizontale doorsnede over de hoekijzers, met onder de dwarsdrager en ertussen het lijf van de langsdrager",
        lambda: angle_section(d, support, joint.z, member, joint.z_1),
        overview=True,
    )
    remark_on(case, support)


def _fullest(connections: list[Connection]) -> Connection:
    """The one that is worked out for the tables of the comparison: it has the most terms and fills the most columns."""
    return max(
        connections, key=lambda one: (one.lower_extension is not None, one.is_extended, len(one.extra_web_rivets))
    )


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


def _connection(case: StringerCase, joint: Joint, span: Span, connection: Connection, index: str) -> Outcome:
    E, sigma_e, name = case.steel.elastic_modulus, case.steel.elastic_limit, label_of(connection)
    is_fullest = connection is _fullest(case.connections)
    _describe(connection)
    with section("Stiffness and end moment || Stijfheid en inklemmingsmoment"):
        shape = connection_shape(case.angle, joint, connection)
        M, alpha_h = end_moment(case, rotation_per_moment(E, joint, shape))
    with section("Angles and rivets || Hoekijzers en nagels"):
        forces = angle_forces(E, joint, shape, alpha_h)
        heel = leg_stress(case.steel, joint, shape, forces, alpha_h, connection)
        sigma_J_2, sigma_J_t = extension_stresses(shape, forces)
        rivets = rivet_tension(joint, shape, case.support_leg.rivet_heights, M)
        figure(
            Text(prose.ELEVATION, name=name),
            partial(elevation, case, connection, shape, rivets.tensions, forces.P_t),
        )
        extensions = [stress for stress in (sigma_J_2, sigma_J_t) if stress is not None]
        check_elastic(name, sigma_e, heel.sigma_im, rivets.sigma_b, extensions)
        warn_of_upper_row(name, sigma_e, joint, shape, forces, rivets.sigma_b)
        loaded = Response(M, alpha_h, heel.sigma_im, rivets.sigma_b, forces.P_t, sigma_J_t)
        at_limit = at_elastic_limit(name, sigma_e, loaded, worked_out=is_fullest)
    with section("The web and its rivets || Het lijf en zijn nagels") if is_fullest else tabulated():
        web = web_stresses(case, joint, span, shape, connection.extra_web_rivets, M, alpha_h)
    return Outcome(connection, index, shape, forces, heel, extensions, loaded, at_limit, web)
