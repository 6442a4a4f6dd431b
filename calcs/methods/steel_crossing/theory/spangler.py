"""Spangler's ring coefficients for a top load over the full width, and the theory that confirms them."""

import numpy as np

from .... import Column, Q, Quantity, Text, Value, calculation, given, scope, step, table, tabulated
from ....mechanics.ring import Arc, arc_coefficients, rerounding_factor
from ....sheet.structs import struct
from .pipe import Tube

_ANGLES = (0, 30, 60, 90, 120, 150, 180)
_TOP = (0.150, 0.148, 0.143, 0.137, 0.131, 0.126, 0.125)
_SIDE = (0.153, 0.152, 0.147, 0.140, 0.133, 0.127, 0.125)
_BOTTOM = (0.294, 0.235, 0.189, 0.157, 0.138, 0.128, 0.125)
_VERTICAL = (0.116, 0.113, 0.105, 0.096, 0.089, 0.085, 0.083)


@struct
class Bedding:
    """The coefficients for one bedding angle, with the rerounding at working pressure."""

    angle: Quantity
    k_T: Value
    k_S: Value
    k_B: Value
    k_y: Value
    f_rr: Value


def _read(column: tuple[float, ...], angle: Quantity) -> Value:
    return np.interp(angle.m_as("deg"), _ANGLES, column)


@calculation
def bedding(tube: Tube, phi_B: Quantity) -> Bedding:
    # Moment coefficient, top || Momentcoëfficiënt, top
    k_T = given(_read(_TOP, phi_B), status="table")
    # Moment coefficient, side || Momentcoëfficiënt, zijkant
    k_S = given(_read(_SIDE, phi_B), status="table")
    # Moment coefficient, bottom || Momentcoëfficiënt, bodem
    k_B = given(_read(_BOTTOM, phi_B), status="table")
    # Coefficient of vertical deflection || Coëfficiënt van de verticale indrukking
    k_y = given(_read(_VERTICAL, phi_B), status="table")
    # Rerounding factor || Reroundingfactor
    f_rr = step(rerounding_factor(tube.p, tube.r, k_y, tube.E, tube.I_2))
    return Bedding(phi_B, k_T, k_S, k_B, k_y, f_rr)


@calculation
def full_arc() -> tuple[Quantity, Arc]:
    with tabulated():
        # Arc under the top load || Boog onder de bovenbelasting
        phi_Q = given(Q("180 deg"), status=None)
        with scope(subscript="Q"):
            return phi_Q, arc_coefficients(phi_Q)


def arcs_table(*arcs: tuple[str, Quantity, Arc]) -> None:
    table(
        "The two loaded arcs || De twee belaste bogen",
        [
            Column("Arc || Boog"),
            Column("", "deg", "phi"),
            *(Column("", "", symbol) for symbol in ("g", "h", "k_1", "k_2", "d")),
        ],
        [(Text(name), angle, arc.mean, arc.varying, arc.near, arc.far, arc.deflection) for name, angle, arc in arcs],
    )


@calculation
def ring_theory(load: Arc, bed: Arc) -> tuple[Value, Value, Value, Value]:
    # Moment coefficient by ring theory, top || Momentcoëfficiënt volgens de ringtheorie, top
    k_prime_T = load.near + bed.far
    # Moment coefficient by ring theory, side || Momentcoëfficiënt volgens de ringtheorie, zijkant
    k_prime_S = 1 / 2 - load.mean - bed.mean
    # Moment coefficient by ring theory, bottom || Momentcoëfficiënt volgens de ringtheorie, bodem
    k_prime_B = load.far + bed.near
    # Coefficient of deflection by ring theory || Coëfficiënt van de indrukking volgens de ringtheorie
    k_prime_y = load.deflection + bed.deflection
    return k_prime_T, k_prime_S, k_prime_B, k_prime_y


def comparison_table(load: Arc) -> None:
    rows = []
    for angle, *printed in zip(_ANGLES, _TOP, _SIDE, _BOTTOM, _VERTICAL, strict=True):
        with tabulated():
            derived = _theory_at(load, Q(angle, "deg"))
        rows.append([Q(angle, "deg"), *(value for pair in zip(printed, derived, strict=True) for value in pair)])
    columns = [Column("", "deg", "phi_B", 3)]
    for point in ("T", "S", "B", "y"):
        columns += [
            Column("Spangler || Spangler", "", f"k_{point}", 3),
            Column("theory || theorie", "", f"k_prime_{point}", 4),
        ]
    table(
        Text("Spangler's coefficients beside ring theory || De coëfficiënten van Spangler naast de ringtheorie"),
        columns,
        rows,
    )


@calculation
def _theory_at(load: Arc, angle: Quantity) -> tuple[Value, Value, Value, Value]:
    # Bedding angle || Opleghoek
    phi_B = given(angle, "deg", status=None)
    return ring_theory(load, arc_coefficients(phi_B))
