"""Thin-ring theory for a load or reaction spread evenly over the horizontal projection of an arc.

A ring under a top load and a bedding reaction is the sum of two such arcs. Moments are given
as M / (Q r) and deflections as Δ E I / (Q r³), with Q the whole load per unit length of pipe.
"""

from typing import Any

from .. import Q, Quantity, Value, calculation, cos, pi, sin, step
from ..sheet.structs import struct


@struct
class Arc:
    """The share of one loaded arc in the ring's coefficients."""

    mean: Value  # g: the part of the moment that is the same at top, side and bottom
    varying: Value  # h
    near: Value  # moment in the middle of the arc
    far: Value  # moment opposite it
    deflection: Value  # shortening of the vertical diameter


@calculation
def arc_coefficients(theta: Quantity, deflection: bool = True) -> Arc:
    """`theta` is the whole arc; at 0° the load is a line load. Without `deflection` that share is None."""
    d: Any = None
    # Half the arc, in radians || Halve boog, in radialen
    b = step(theta / 2, "rad")
    if theta > Q("0 deg"):  # the load is spread || de last is verdeeld
        # Sine of the half arc || Sinus van de halve boog
        s = sin(b)
        # Cosine of the half arc || Cosinus van de halve boog
        c = cos(b)
        # Mean moment term || Gemiddelde momentterm
        g = (b / s + 2 * b * s + 3 * c) / (8 * pi)
        # Varying moment term || Variërende momentterm
        h = (1 / 4 + s**2 / 6) / pi
        # Moment coefficient in the middle of the arc || Momentcoëfficiënt midden in de boog
        k_1 = g + h - s / 4
        if deflection:
            # Share in the deflection coefficient || Aandeel in de deflectiecoëfficiënt
            d = pi / 8 - 2 * g + (s - b) / 4 + (2 - 3 * c + c**3) / (12 * s)
    else:  # Line load || Lijnlast
        # Mean moment term || Gemiddelde momentterm
        g = 1 / (2 * pi)
        # Varying moment term || Variërende momentterm
        h = 1 / (4 * pi)
        # Moment coefficient under the load || Momentcoëfficiënt onder de last
        k_1 = g + h
        if deflection:
            # Share in the deflection coefficient || Aandeel in de deflectiecoëfficiënt
            d = pi / 8 - 2 * g
    # Moment coefficient opposite the arc || Momentcoëfficiënt tegenover de boog
    k_2 = g - h
    return Arc(g, h, k_1, k_2, d)


@calculation
def rerounding_factor(p: Quantity, r: Quantity, k_y: Value, E: Quantity, I_w: Quantity) -> Value:
    """The share of a ring moment that is left when internal pressure pushes the ring back."""
    return 1 / (1 + 2 * p * r**3 * k_y / (E * I_w))
