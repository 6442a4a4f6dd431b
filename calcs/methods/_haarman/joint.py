"""The constants c, z, z₁ and A of a pair of angles in tension (chapter III)."""

from ... import (
    Quantity,
    Text,
    Value,
    at_most,
    calculation,
    check,
    confirm,
    figure,
    paragraph,
    scope,
    section,
    solve,
    step,
    warn,
)
from ...sheet.structs import struct
from .._short import Short
from .._verdict import exceeds
from . import prose
from .figures import inflection_graph
from .leg import Leg, contact_under_moment, leg_second_moment, rivet_force_per_moment, rivet_spring, warn_of_toe_contact


@struct
class Joint:
    """Names that end in 1 belong to the member leg. `f_q` is the rivet force per unit of pull."""

    d: Quantity
    i: Quantity
    support: Leg
    member: Leg
    c: Quantity
    z: Quantity
    z_1: Quantity
    A: Quantity
    F_n: Quantity
    F_n_1: Quantity
    f_q: Value
    f_q_1: Value


def _beyond_root(lambda_: Quantity, a: Quantity) -> Quantity:
    """From z = a on, the right-hand side is below λ³ (2 z / a)², which z³ passes at 4 λ³ / a²."""
    return a + 8 * lambda_**3 / a**2


@calculation
def joint_constants(d: Quantity, support: Leg, member: Leg) -> Joint:
    a, a_1 = support.a, member.a
    with section("The legs on their rivets || De benen op hun nagels", clause="II"):
        paragraph(prose.LEGS)
        i = leg_second_moment(d)
        spring = rivet_spring(support, d, i)
        with scope(subscript="1"):
            spring_1 = rivet_spring(member, d, i)
        z_1 = contact_under_moment(member, spring_1.lambda_, "member_contact_distance")
        # Length that measures how the member leg restrains the heel || Maat voor de inklemming van de nek
        D = step(a_1 * (z_1 + a_1) / (z_1 + 2 * a_1), "cm", "corner_restraint_length", clause="III 2")

    with section("The corner stays square || De hoek blijft recht", clause="III"):
        paragraph(prose.SQUARE_CORNER)
        lambda_ = spring.lambda_
        # From rivet line to point of contact, support leg || Afstand van nagellijn tot raakpunt, opgelegd been
        z = solve(
            lambda z: z**3 == lambda_**3 * (z + a) * (z + a + D) / (a * (a + D)),
            0,
            _beyond_root(lambda_, a),
            "cm",
            "support_contact_distance",
            clause="II b 1",
        )
        # Distance from the heel to the point of inflection || Afstand van de rug tot het buigpunt
        c = step(a * (z + a) / (z + 2 * a + D), "cm", "inflection_distance", clause="III 2")
        # Both legs turn equally || Beide benen draaien evenveel
        confirm((a / c - 1) * (z + a) - a == D, clause="III 2")
        figure(
            "Graphical solution: the curve `B` = (`a`/`c` − 1)(`z` + `a`) − `a` meets the line `D` || "
            "Grafische oplossing: de kromme `B` = (`a`/`c` − 1)(`z` + `a`) − `a` snijdt de lijn `D`",
            lambda: inflection_graph(lambda_, a, D, c, z),
        )
        # Constant of the connection || Constante van de verbinding
        A = step((a - c) * (z**2 + 3 * a * z + 2 * a**2) - a**2 * c, "cm3", "connection_constant", clause="III 3")
        # Rivet force per unit of pull, support leg || Nagelkracht per eenheid van trekkracht, opgelegd been
        f_q = step((a - c + z) / z, "", "support_prying_factor", clause="II b 2")
        # Rivet force per unit of moment, member leg || Nagelkracht per eenheid van moment, aangesloten been
        f_m = step(rivet_force_per_moment(a_1, z_1), "1/cm", clause="II c 3")
        # Rivet force per unit of pull, member leg || Nagelkracht per eenheid van trekkracht, aangesloten been
        f_q_1 = step(c * f_m, "", "member_prying_factor", clause="II c 3")
        # Position of the points of contact on the legs || Ligging van de raakpunten op de benen
        within_legs = check(max(z / (support.b - a), z_1 / (member.b - a_1)) <= 1, "contact_within_legs")
        warn_of_toe_contact(within_legs)
        _warn_of_unequal_moments(c, a)
    return Joint(d, i, support, member, c, z, z_1, A, spring.F_n, spring_1.F_n, f_q, f_q_1)


def _warn_of_unequal_moments(c: Quantity, a: Quantity) -> None:
    share = c.m_as("m") / a.m_as("m")
    warn(prose.UNEQUAL_MOMENTS, when=abs(share - 0.5) > 0.1, share=share)


@calculation
def rivet_line_stress(sigma_i: Quantity, joint: Joint) -> Quantity:
    """The moment is p c in the heel and p (a - c) at the rivet line."""
    return sigma_i * (joint.support.a - joint.c) / joint.c


def warn_of_rivet_line(name: Text, sigma_e: Quantity, sigma_i: Quantity, sigma_i_n: Quantity) -> None:
    doubtful = at_most(sigma_i, sigma_e) & exceeds(sigma_i_n, sigma_e)
    warn(prose.RIVET_LINE, when=doubtful, name=name, stress=Short(sigma_i_n, "tf/cm2"))
