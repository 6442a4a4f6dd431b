"""One leg of an angle as an elastic lever on a line of rivets (chapter II)."""

from typing import Literal

import numpy as np

from ... import Quantity, Text, calculation, cbrt, pi, require, step, warn
from ...mechanics.section import wall_second_moment
from ...sheet.structs import struct
from .._verdict import Verdict, exceeds
from . import prose

Role = Literal["support", "member"]
ROLES = {"support": Text("support leg || opgelegd been"), "member": Text("member leg || aangesloten been")}


@struct
class Leg:
    """`s` is the rivet pitch, and `t` the plate of which the rivets stretch over half."""

    role: Role
    b: Quantity
    a: Quantity
    d_n: Quantity
    t: Quantity
    s: Quantity

    @property
    def name(self) -> Text:
        return ROLES[self.role]


@struct
class Spring:
    F_n: Quantity
    lambda_: Quantity


@calculation
def leg_second_moment(d: Quantity) -> Quantity:
    """The source writes i, which in a report counts the terms of a sum."""
    # Second moment of a leg per unit length || Traagheidsmoment van een been per lengte-eenheid
    i = step(wall_second_moment(d), "cm4/cm", symbol="i_b")
    return i


@calculation
def rivet_spring(leg: Leg, d: Quantity, i: Quantity) -> Spring:
    # Section of a rivet, {leg.name} || Nageldoorsnede, {leg.name}
    F_n = step(pi * leg.d_n**2 / 4, "cm2")
    # Stretched length of a rivet, {leg.name} || Reklengte van een nagel, {leg.name}
    l = step(d + leg.t / 2, "cm")
    # Stiffness of the rivets over `E`, {leg.name} || Veerstijfheid van de nagels gedeeld door `E`, {leg.name}
    kappa = step(F_n / (l * leg.s), "", f"{leg.role}_rivet_stiffness_ratio", clause="II a")
    # Characteristic length, {leg.name} || Karakteristieke lengte, {leg.name}
    lambda_ = step(cbrt(6 * i / kappa), "cm")
    return Spring(F_n, lambda_)


def _require_contact(leg: Leg, lambda_: Quantity) -> None:
    require(
        exceeds(leg.a, lambda_),
        f"{leg.role}_leg.gauge",
        "must exceed {least}, or a moment at the heel lifts the whole leg (II c 1); use a larger gauge, stiffer "
        "rivets or a thinner leg || moet groter zijn dan {least}, anders licht een moment aan de nek het hele been "
        "op (II c 1); neem een grotere wortelmaat, stijvere nagels of een dunner been",
        least=lambda_,
    )


@calculation
def contact_under_moment(leg: Leg, lambda_: Quantity, key: str) -> Quantity:
    _require_contact(leg, lambda_)
    # Rivet line to point of contact under a moment, {leg.name} || Nagellijn tot raakpunt bij een moment, {leg.name}
    z_1 = step(1 / (1 / lambda_ - 1 / leg.a), "cm", key, clause="II c 1")
    return z_1


@calculation
def rivet_force_per_moment(a_1: Quantity, z_1: Quantity) -> Quantity:
    """II c 3."""
    return (a_1 + z_1) ** 2 / (a_1 * z_1 * (z_1 + 2 * a_1))


def warn_of_toe_contact(within_leg: Verdict) -> None:
    warn(prose.TOE_CONTACT, when=np.logical_not(within_leg))
