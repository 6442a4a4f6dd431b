"""Moments and deflections of one prismatic span, as magnitudes.

The span is simply supported unless the name says otherwise. A line load covers all of it and a point
load stands in the middle. Where a factor `r` is given, it allows for partly fixed ends. Each function
returns its formula unnamed, so the method that calls it gives symbol, unit and key.
"""

from .. import Quantity, Value, calculation


@calculation
def line_load_moment(q: Quantity, L: Quantity, r: Value | None = None) -> Quantity:
    """At midspan."""
    if r is None:
        return q * L**2 / 8
    return r * q * L**2 / 8


@calculation
def line_load_for_moment(M: Quantity, L: Quantity, r: Value | None = None) -> Quantity:
    """The line load that gives the moment M at midspan."""
    if r is None:
        return 8 * M / L**2
    return 8 * M / (r * L**2)


@calculation
def line_load_deflection(q: Quantity, L: Quantity, E: Quantity, I_y: Quantity, r: Value | None = None) -> Quantity:
    """At midspan."""
    if r is None:
        return 5 * q * L**4 / (384 * E * I_y)
    return 5 * r * q * L**4 / (384 * E * I_y)


@calculation
def point_load_moment(P: Quantity, L: Quantity, r: Value | None = None) -> Quantity:
    """Under the load."""
    if r is None:
        return P * L / 4
    return r * P * L / 4


@calculation
def point_load_deflection(P: Quantity, L: Quantity, E: Quantity, I_y: Quantity, r: Value | None = None) -> Quantity:
    """Under the load."""
    if r is None:
        return P * L**3 / (48 * E * I_y)
    return r * P * L**3 / (48 * E * I_y)


@calculation
def fixed_end_moment(q: Quantity, L: Quantity) -> Quantity:
    """At either end of a span with both ends fixed, under a line load."""
    return q * L**2 / 12


@calculation
def cantilever_moment(q: Quantity, L: Quantity) -> Quantity:
    """At the root of an overhang, under a line load."""
    return q * L**2 / 2
