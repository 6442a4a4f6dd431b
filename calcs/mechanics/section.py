"""Section properties and pressure stresses of a round pipe.

Each function returns its formula unnamed, so the method that calls it gives symbol, unit and key.
"""

from .. import Quantity, Value, calculation, pi


@calculation
def tube_area(D_e: Quantity, D_i: Quantity) -> Quantity:
    return pi * (D_e**2 - D_i**2) / 4


@calculation
def tube_second_moment(D_e: Quantity, D_i: Quantity) -> Quantity:
    return pi * (D_e**4 - D_i**4) / 64


@calculation
def wall_second_moment(t: Quantity) -> Quantity:
    """Per unit length of pipe."""
    return t**3 / 12


@calculation
def wall_section_modulus(t: Quantity) -> Quantity:
    """Per unit length of pipe."""
    return t**2 / 6


@calculation
def lame_hoop_stress(p: Quantity, r_e: Quantity, r_i: Quantity) -> Quantity:
    """At the bore of a thick wall, where it is largest."""
    return (r_e**2 + r_i**2) / (r_e**2 - r_i**2) * p


@calculation
def inner_bend_factor(R: Quantity, r_i: Quantity) -> Value:
    """Hoop stress from pressure on the inside of a bend, over that in a straight pipe (Wilbur)."""
    return (R - r_i / 3) / (R - r_i)


@calculation
def outer_bend_factor(R: Quantity, r_i: Quantity) -> Value:
    """As `inner_bend_factor`, on the outside of the bend."""
    return (R + r_i / 3) / (R + r_i)
