"""I d and I e: the lever rests on the edge of the floor and a loaded overhang turns it there."""

from ... import Quantity, Text, Value, calculation, check, label_of, paragraph, sqrt, step
from ...sheet.structs import struct
from . import prose
from .inputs import Layout, Overhang
from .state import CONTACT, LIFT, Beam, State, headline_for, stable
from .stresses import check_stresses

_REACTION = "Reaction of the floor behind the load || Reactie van de vloer achter de last"
_TIP = "Deflection of the tip || Doorbuiging van het uiteinde"
_ROTATION = "Rotation at the edge || Hoekverdraaiing op de rand"


@struct
class Cantilever:
    l: Quantity
    P_D: Quantity
    M: Quantity
    e: Quantity
    delta_0: Quantity


@struct
class Optimum:
    a: Quantity
    z: Quantity
    alpha_t: Value
    delta_D: Quantity


@calculation
def cantilever(beam: Beam, overhang: Overhang) -> Cantilever:
    l, P_D = overhang.length, overhang.tip_load
    paragraph(prose.OVERHANG)
    # Moment at the edge || Moment op de rand
    M_D = step(P_D * l, "kgf*cm", "moment")
    # Arm at which the load balances the overhang || Arm waarop de last evenwicht maakt met het overstek
    e = step(M_D / beam.Q, "cm", "moment_arm", clause="I d")
    # Deflection of the overhang by its own bending || Doorbuiging van het overstek door eigen buiging
    delta_0 = step(P_D * l**3 / (3 * beam.E * beam.I), "cm", "own_deflection", clause="I e")
    paragraph(prose.AT_THE_EDGE)
    check_stresses(beam, Text("overhang || overstek"), [M_D], [P_D, beam.Q])
    return Cantilever(l, P_D, M_D, e, delta_0)


@calculation
def _tip_deflection(overhang: Cantilever, alpha_t: Value, name: Text) -> Quantity:
    delta_D = step(overhang.l * alpha_t + overhang.delta_0, "cm", "tip_deflection", text=_TIP, clause="I e")
    headline_for(name, _TIP, delta_D)
    return delta_D


@calculation
def turn_on_edge(beam: Beam, overhang: Cantilever, layout: Layout) -> State | None:
    """None if the lever tips over."""
    E, I, Q, e = beam.E, beam.I, beam.Q, overhang.e
    a, b = layout.load_distance, layout.tail_length
    paragraph(prose.ARCHING)
    if not check(overhang.M < Q * a, "stable", text=stable(label_of(layout))):
        return None
    # Largest arm at which the tail lies flat || Grootste arm waarbij de staart vlak ligt
    e_max = step(a * (2 * a + b) * b / (a + b) ** 2, "cm", "limit_moment_arm", clause="I d 6")
    if e <= e_max:  # long lever, with its tail flat || lange hefboom, met vlak liggende staart
        # Share of `a` in the length that arches || Aandeel van `a` in de bol staande lengte
        r = step(sqrt(1 - e / a), "")
        z = step(a * (1 / r - 1), "cm", "contact_distance", text=CONTACT, clause="I d 1")
        R_1 = step(Q * r**3, "kgf", "floor_reaction", text=_REACTION, clause="I d 2")
        h = step(Q * a**3 * (1 - r) ** 3 / (6 * E * I), "cm", "load_lift", text=LIFT, clause="I d 4")
        alpha_t = step(Q * a**2 * (1 - r) / (2 * E * I), "", "edge_rotation", text=_ROTATION, clause="I d 5")
    else:  # short lever, standing on its tip || korte hefboom, die op zijn punt staat
        z = step(b, "cm", "contact_distance", text=CONTACT)
        R_1 = step(Q * (a - e) / (a + b), "kgf", "floor_reaction", text=_REACTION, clause="I d 7")
        h = step(
            Q * a * b * (e * (a + 2 * b) - 2 * a * b) / (6 * E * I * (a + b)),
            "cm",
            "load_lift",
            text=LIFT,
            clause="I d 9",
        )
        alpha_t = step(
            Q / (6 * E * I) * (2 * (a + b) * e - a * b * (a + 2 * b) / (a + b)),
            "",
            "edge_rotation",
            text=_ROTATION,
            clause="I d 10",
        )
    # Reaction of the edge, with the load at the tip || Reactie van de rand, met de last aan het uiteinde
    R_2 = step(Q - R_1 + overhang.P_D, "kgf", "edge_reaction", clause="I d 3")
    # Length that can be cut off without effect || Lengte die zonder gevolg kan worden afgezaagd
    Delta_b = step(b - z, "cm", "spare_length")
    return State(z, R_1, R_2, h, alpha_t, _tip_deflection(overhang, alpha_t, label_of(layout)))


@calculation
def best_position(beam: Beam, overhang: Cantilever) -> Optimum:
    e = overhang.e
    paragraph(prose.BEST_POSITION)
    # Best distance from the edge to the load || Gunstigste afstand van de rand tot de last
    a = step(9 * e / 8, "cm", "load_distance", clause="I d 5′")
    z = step(2 * a, "cm", "contact_distance", text=CONTACT, clause="I d 1")
    # Total length needed || Benodigde totale lengte
    L = step(overhang.l + a + z, "cm", "total_length")
    alpha_t = step(27 * beam.Q * e**2 / (64 * beam.E * beam.I), "", "edge_rotation", text=_ROTATION, clause="I d 5″")
    return Optimum(a, z, alpha_t, _tip_deflection(overhang, alpha_t, Text("best position || gunstigste plaats")))
