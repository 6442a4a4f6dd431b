"""How far a connection turns under a unit moment (chapters IV and VII).

The end of the stringer turns about a line S, h₀ below the height h, and the angles bear on the cross girder along a
line R, h₁ below it. The source's five types are this one model with extensions left out, and n angles extended.
"""

from ... import Quantity, Value, calculation, given, note, solve, sqrt, step
from ...sheet.structs import struct
from .._haarman.joint import Joint
from .clauses import clauses_for
from .parts import Angle, Connection
from .remarks import AS_A_PAIR

_BEARING = "Distance of the bearing line R below `h` || Afstand van de druklijn R onder `h`"
_PIVOT = "Distance of the pivot S below `h` || Afstand van het draaipunt S onder `h`"


@struct
class Extended:
    """The section of the extended angles."""

    n: int
    J: Quantity
    W_J: Quantity


@struct
class Upper:
    e_2: Quantity
    h_2: Quantity
    mu_1: Value
    h_w: Quantity


@struct
class Lower:
    h_0: Quantity
    h_1: Quantity
    is_short: bool


@struct
class Shape:
    """`h_S` and `h_R` reach from the top of `h` to S and to R. `clauses` gives this type's equation numbers."""

    h: Quantity
    h_S: Quantity
    h_R: Quantity
    h_t: Quantity
    extended: Extended | None
    upper: Upper | None
    lower: Lower | None
    clauses: dict[str, str]


def connection_shape(angle: Angle, joint: Joint, connection: Connection) -> Shape:
    h, extended, upper, lower = angle.length, None, None, None
    if connection.is_extended:
        extended = _extended_angles(angle, connection)
        if connection.upper_extension is not None:
            upper = _upper_extension(joint, extended, connection)
        if connection.lower_extension is not None:
            lower = _lower_extension(h, joint, extended.J, upper, connection)
    if connection.is_asymmetric and (upper is None or lower is None or lower.is_short):
        note("departure", AS_A_PAIR)
    h_S, h_R, h_t = _heights(h, upper, lower)
    clauses = clauses_for(connection, lower is not None and lower.is_short)
    return Shape(h, h_S, h_R, h_t, extended, upper, lower, clauses)


@calculation
def _extended_angles(angle: Angle, connection: Connection) -> Extended:
    assert angle.second_moment is not None and angle.extreme_fibre_distance is not None
    if connection.extended_angles is None:
        # Number of extended angles || Aantal verlengde hoekijzers
        n = given(2, status=None)
    else:
        n = connection.extended_angles
    # Section modulus of the extension, without a filler || Weerstandsmoment van de verlenging, zonder vulplaat
    W_J = step(n * angle.second_moment / angle.extreme_fibre_distance, "cm3", clause="IV c")
    J = angle.second_moment if connection.is_asymmetric else angle.pair_second_moment
    assert J is not None
    return Extended(n, J, W_J)


@calculation
def _upper_extension(joint: Joint, extended: Extended, connection: Connection) -> Upper:
    e_2, h_2, n, J = connection.upper_extension, connection.upper_rivet_distance, extended.n, extended.J
    assert e_2 is not None and h_2 is not None
    # Reduction for the bending of the upper extension || Reductie door het afbuigen van de bovenste verlenging
    mu_1 = step(
        joint.A * J / (joint.A * J + 2 * n * joint.i * h_2**3 * e_2),
        "",
        "upper_rivet_factor",
        clause=clauses_for(connection)["upper rivet factor"],
    )
    # Effective upper extension, as a pair of angles || Werkzame bovenste verlenging, als paar hoekijzers
    h_w = step(n * mu_1 * e_2 / 2, "cm")
    return Upper(e_2, h_2, mu_1, h_w)


def _beyond_root(T: Quantity) -> Quantity:
    """S x³ + T x² rises from nil for positive x, and is past 4 here."""
    return 2 / sqrt(T)


@calculation
def _lower_extension(h: Quantity, joint: Joint, J: Quantity, upper: Upper | None, connection: Connection) -> Lower:
    i, A, e_1, clauses = joint.i, joint.A, connection.lower_extension, clauses_for(connection)
    assert e_1 is not None
    # Coefficient of the cube of the extension needed || Coëfficiënt van de derde macht van de benodigde verlenging
    S = step(2 * i * (h if upper is None else h + upper.h_w) / (A * J), "1/cm3", clause=clauses["cubic term"])
    # Coefficient of the square of the extension needed || Coëfficiënt van het kwadraat van de benodigde verlenging
    T = step(
        3 * i * (h**2 if upper is None else h**2 + 2 * upper.h_w * (h + upper.h_2)) / (A * J),
        "1/cm2",
        clause=clauses["square term"],
    )
    # Lower extension needed, the positive root || Benodigde verlenging naar beneden, de positieve wortel
    x = solve(lambda x: S * x**3 + T * x**2 == 1, 0, _beyond_root(T), "cm", "needed_extension", clause=clauses["cubic"])
    if x <= e_1:  # long extension, flat below R || lange verlenging, die onder R vlak aanligt
        h_1 = step(x, "cm", "bearing_distance", text=_BEARING)
        h_0 = step(h_1 / 3, "cm", "pivot_distance", text=_PIVOT, clause=clauses["pivot"])
        return Lower(h_0, h_1, False)
    else:  # short extension, bearing on its end || korte verlenging, die op haar einde steunt
        h_1 = step(e_1, "cm", "bearing_distance", text=_BEARING)
        h_0 = step(
            h_1 * (3 - 2 * T * h_1**2) / (3 + 6 * S * h_1**3),
            "cm",
            "pivot_distance",
            text=_PIVOT,
            clause=clauses_for(connection, is_short=True)["pivot"],
        )
        return Lower(h_0, h_1, True)


@calculation
def _heights(h: Quantity, upper: Upper | None, lower: Lower | None) -> tuple[Quantity, Quantity, Quantity]:
    if lower is None:
        h_S, h_R = h, h
    else:
        # Top of `h` above the pivot S || Bovenkant van `h` boven het draaipunt S
        h_S = step(h + lower.h_0, "cm")
        # Top of `h` above the bearing line R || Bovenkant van `h` boven de druklijn R
        h_R = step(h + lower.h_1, "cm")
    # Effective height of the angles || Werkzame hoogte van de hoekijzers
    h_t = step(h_R if upper is None else h_R + upper.e_2, "cm", "effective_height")
    return h_S, h_R, h_t


@calculation
def _within_stringer(shape: Shape) -> Quantity:
    """The share of U that the height h gives."""
    h, lower = shape.h, shape.lower
    if lower is None:
        return h**3
    if lower.is_short:
        return h * (h**2 + 1.5 * (lower.h_0 + lower.h_1) * h + 3 * lower.h_0 * lower.h_1)
    return h * shape.h_R**2


@calculation
def rotation_per_moment(E: Quantity, joint: Joint, shape: Shape) -> Quantity:
    upper, clause = shape.upper, shape.clauses["stiffness"]
    whole = "Measure of the connection's stiffness || Maat voor de stijfheid van de verbinding"
    if upper is None:
        U = step(_within_stringer(shape), "cm3", text=whole, clause=clause)
    else:
        # Share of the height `h` in the stiffness || Aandeel van de hoogte `h` in de stijfheid
        U_h = step(_within_stringer(shape), "cm3")
        h_w, h_2, h_S, h_R = upper.h_w, upper.h_2, shape.h_S, shape.h_R
        if shape.lower is None:
            U = step(U_h + 3 * h_w * (shape.h + h_2) ** 2, "cm3", text=whole, clause=clause)
        else:
            U = step(U_h + 3 * h_w * (h_S + h_2) * (h_R + h_2), "cm3", text=whole, clause=clause)
    # Rotation per unit of moment || Hoekverdraaiing per eenheid van moment
    alpha_1 = step(
        joint.A / (4 * E * joint.i * U), "1/(tf*cm)", "rotation_per_moment", clause=shape.clauses["rotation"]
    )
    return alpha_1
