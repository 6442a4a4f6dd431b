"""I a to I c: a free end raised by a force, a moment or both."""

import numpy as np

from ....units.unit import to_si
from ... import Quantity, Value, calculation, cbrt, check, label_of, note, paragraph, result, scope, step, warn
from .._haarman.lever import contact_distance
from .._verdict import exceeds
from . import prose
from .inputs import Lift
from .remarks import ON_ITS_TIP
from .state import CONTACT, LIFT, Beam, State, headline_for, mean_slope, stable, warn_of_large_rotation, warn_of_tipping
from .stresses import check_stresses

_REACTION = "Reaction of the floor || Reactie van de vloer"
_MOMENT = "Moment in the lever under the load || Moment in de hefboom onder de last"
_NEEDED = "Force needed at the end || Benodigde kracht aan het einde"
_SLOPE = "Slope under the load || Helling onder de last"
_END_LIFT = "Lift of the end || Verplaatsing van het einde"
_END_ROTATION = "Rotation of the end || Hoekverdraaiing van het einde"


def raise_end(beam: Beam, lift: Lift) -> State | None:
    """None if the lever tips over."""
    P, M = lift.end_force, lift.end_moment
    if lift.lift_height is not None:
        state = _to_height(beam, lift, lift.lift_height)
    elif P is not None:
        state = _by_force(beam, lift, P, M)
    else:
        assert M is not None
        state = _by_moment(beam, lift, M)
    if state is None:
        warn_of_tipping(label_of(lift))
        return None
    if lift.lift_height is None:
        headline_for(label_of(lift), LIFT, state.h)
    else:
        headline_for(label_of(lift), _NEEDED, state.P)
    warn_of_large_rotation(label_of(lift), _steepest(state, lift.load_distance))
    warn(prose.END_SINKS, when=state.delta.magnitude < 0, name=label_of(lift))
    return state


def _steepest(state: State, a: Quantity) -> Value:
    """An opposing moment flattens the end, so the mean slope from the load to the end counts too."""
    return np.maximum(abs(to_si(state.alpha_t)), abs(mean_slope(state.delta - state.h, a)))


@calculation
def _rigid_lever(Q: Quantity, a: Quantity, b: Quantity) -> Quantity:
    # Force that a rigid lever would need || Kracht die een starre hefboom zou vragen
    P_0 = step(Q * b / (a + b), "kgf", "rigid_lever_force", clause="I a 1")
    return P_0


@calculation
def _by_force(beam: Beam, lift: Lift, P: Quantity, M: Quantity | None) -> State | None:
    E, I, Q, a, b = beam.E, beam.I, beam.Q, lift.load_distance, lift.tail_length
    if M is None:
        paragraph(prose.BY_FORCE)
    else:
        paragraph(prose.BY_BOTH)
    if not exceeds(Q, P):
        check(P < Q, "stable", text=stable(label_of(lift)))
        return None
    M_C = step(P * a if M is None else P * a + M, "kgf*cm", text=_MOMENT)
    if not check(M_C <= (Q - P) * b, "stable", text=stable(label_of(lift))):
        return None
    _rigid_lever(Q, a, b)
    R = step(Q - P, "kgf", "floor_reaction", text=_REACTION, clause="I a 2" if M is None else "I c 1")
    z = step(M_C / R, "cm", "contact_distance", text=CONTACT, clause="I a 3" if M is None else "I c 2")
    h = step(_lift(R, z, E, I), "cm", "load_lift", text=LIFT, clause="I a 4" if M is None else "I c 3")
    alpha = step(_slope(R, z, E, I), "", text=_SLOPE)
    state = _end_under_force(beam, a, P, M, z, R, h, alpha)
    check_stresses(beam, label_of(lift), [M_C] if M is None else [M_C, M], [P, R])
    return state


@calculation
def _lift(R: Quantity, z: Quantity, E: Quantity, I: Quantity) -> Quantity:
    return R * z**3 / (6 * E * I)


@calculation
def _slope(R: Quantity, z: Quantity, E: Quantity, I: Quantity) -> Value:
    return R * z**2 / (2 * E * I)


@calculation
def _end_under_force(
    beam: Beam, a: Quantity, P: Quantity, M: Quantity | None, z: Quantity, R: Quantity, h: Quantity, alpha: Value
) -> State:
    E, I = beam.E, beam.I
    if M is None:
        delta_t = step(h + a * alpha + P * a**3 / (3 * E * I), "cm", "end_lift", text=_END_LIFT, clause="I a 5")
        alpha_t = step(alpha + P * a**2 / (2 * E * I), "", "end_rotation", text=_END_ROTATION, clause="I c 5")
    else:
        delta_t = step(
            h + a * alpha + P * a**3 / (3 * E * I) + M * a**2 / (2 * E * I),
            "cm",
            "end_lift",
            text=_END_LIFT,
            clause="I c 4",
        )
        alpha_t = step(
            alpha + P * a**2 / (2 * E * I) + M * a / (E * I), "", "end_rotation", text=_END_ROTATION, clause="I c 5"
        )
    return State(z, R, P, h, alpha_t, delta_t)


@calculation
def _by_moment(beam: Beam, lift: Lift, M: Quantity) -> State | None:
    E, I, Q, a, b = beam.E, beam.I, beam.Q, lift.load_distance, lift.tail_length
    paragraph(prose.BY_MOMENT)
    if not check(M <= Q * b, "stable", text=stable(label_of(lift))):
        return None
    _rigid_lever(Q, a, b)
    R = step(Q, "kgf", "floor_reaction", text=_REACTION, clause="I b 1")
    z = step(M / Q, "cm", "contact_distance", text=CONTACT, clause="I b 2")
    h = step(_lift(R, z, E, I), "cm", "load_lift", text=LIFT, clause="I b 3")
    alpha = step(_slope(R, z, E, I), "", text=_SLOPE)
    delta_t = step(h + a * alpha + M * a**2 / (2 * E * I), "cm", "end_lift", text=_END_LIFT, clause="I b 4")
    alpha_t = step(alpha + M * a / (E * I), "", "end_rotation", text=_END_ROTATION, clause="I b 5")
    check_stresses(beam, label_of(lift), [M], [R])
    return State(z, R, None, h, alpha_t, delta_t)


@calculation
def _to_height(beam: Beam, lift: Lift, h: Quantity) -> State:
    E, I, Q, a, b = beam.E, beam.I, beam.Q, lift.load_distance, lift.tail_length
    paragraph(prose.TO_HEIGHT)
    _rigid_lever(Q, a, b)
    result("load_lift", h)
    # Characteristic length || Karakteristieke lengte
    lambda_ = step(cbrt(6 * E * I * h / Q), "cm", clause="I a 6")
    z_0 = _free_contact(lambda_, a)
    z = step(min(z_0, b), "cm", "contact_distance", text=CONTACT)
    P = step(Q * z / (a + z), "kgf", "needed_force", text=_NEEDED, clause="I a 3")
    R = step(Q - P, "kgf", "floor_reaction", text=_REACTION, clause="I a 2")
    M_C = step(P * a, "kgf*cm", text=_MOMENT)
    check(M_C <= R * b, "stable", text=stable(label_of(lift)))
    if z_0 <= b:  # the tail lies flat on the floor || de staart ligt vlak op de vloer
        alpha = step(_slope(R, z, E, I), "", text=_SLOPE)
    else:  # the lever stands on its tip || de hefboom staat op zijn punt
        note("departure", ON_ITS_TIP)
        # Lift of the load by bending alone || Hefhoogte van de last door buiging alleen
        h_0 = step(_lift(R, z, E, I), "cm", clause="I a 4")
        # Rigid turn about the tip || Starre draaiing om de punt
        theta = step((h - h_0) / b, "")
        alpha = step(theta + R * z**2 / (2 * E * I), "", text=_SLOPE)
    state = _end_under_force(beam, a, P, None, z, R, h, alpha)
    check_stresses(beam, label_of(lift), [M_C], [P, R])
    return state


def _free_contact(lambda_: Quantity, a: Quantity) -> Quantity:
    """Where a lever of unlimited length would touch down."""
    with scope(subscript="0"):
        return contact_distance(lambda_, a, None, "I a 6")
