"""The constants of the angles, each connection in turn, and their comparison."""

from functools import partial

from ... import Text, figure, key_for, paragraph, section
from .._haarman.figures import angle_section
from .._haarman.joint import Joint, joint_constants
from .._haarman.leg import Leg
from .comparison import Outcome, Response, at_elastic_limit, compare, warn_of_earlier_yield
from .inputs import Connection, StringerCase
from .remarks import remark_on
from .sketch import elevation
from .stiffness import connection_shape, rotation_per_moment
from .stresses import angle_forces, check_elastic, extension_stresses, leg_stress, rivet_tension
from .stringer import Span, end_moment, simple_span, web_stresses

_PLAIN = (
    "The angles end between the flanges. They turn about their lower end, which bears on the cross girder: the pivot "
    "S and the bearing line R coincide there. || De hoekijzers eindigen tussen de flenzen. Zij draaien om hun "
    "onderkant, die op de dwarsdrager drukt: het draaipunt S en de druklijn R vallen daar samen."
)
_ELEVATION = (
    "Connection {name} in elevation, with the tension per rivet; web rivets schematic || "
    "Verbinding {name} in aanzicht, met de trekkracht per nagel; lijfnagels schematisch"
)
# By whether the connection is extended upward and downward.
_EXTENDED = {
    (True, False): "{which} extended upward, where one more rivet row pulls at a long arm. The pivot S and the "
    "bearing line R lie at the lower end. || {which} naar boven verlengd, waar een extra nagelrij op een lange arm "
    "trekt. Het draaipunt S en de druklijn R liggen aan de onderkant.",
    (False, True): "{which} extended downward. The extension bends and bears on the cross girder along a line R; the "
    "stringer turns about a point S above that. || {which} naar beneden verlengd. De verlenging buigt en drukt langs "
    "een lijn R op de dwarsdrager; de langsdrager draait om een punt S daarboven.",
    (True, True): "{which} extended both ways. One more rivet row pulls at the top, the lower extension bears along a "
    "line R, and the stringer turns about a point S. || {which} naar boven en beneden verlengd. Bovenin trekt een "
    "extra nagelrij, de onderste verlenging drukt langs een lijn R en de langsdrager draait om een punt S.",
}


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
        paragraph(
            "Each horizontal strip of the connection is a pair of angles in tension. Its constants `c` and `A` give "
            "the stress and the deflection under a pull, and are the same at every height and for every connection. "
            "|| Elke horizontale strook van de verbinding is een paar hoekijzers op trek. De constanten `c` en `A` "
            "geven de spanning en de uitwijking bij een trekkracht en gelden op elke hoogte en voor elke verbinding."
        )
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
        paragraph(_PLAIN)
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
            Text(_ELEVATION, name=name),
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
