"""The forces and stresses in the angles and in the rivets on the cross girder, for a known rotation."""

from ... import Quantity, Text, Value, at_most, calculation, cbrt, check, label_of, note, step, warn
from ...sheet.structs import struct
from .._haarman.inputs import Steel
from .._haarman.joint import Joint, rivet_line_stress, warn_of_rivet_line
from .._short import Short
from .._verdict import exceeds
from . import prose
from .parts import Connection
from .remarks import LOWER_PEAK
from .stiffness import Shape

_LARGEST = "Largest deflection of the angles || Grootste uitwijking van de hoekijzers"
_BEARING = "Bearing force on the cross girder || Drukkracht op de dwarsdrager"


@struct
class Forces:
    P_t: Quantity
    P_h2: Quantity | None


@struct
class Heel:
    """`delta_h2` is the deflection at the upper rivet, if there is one."""

    sigma_im: Quantity
    delta_m: Quantity
    delta_h2: Quantity | None


@struct
class Rivets:
    """`tensions` is that of one rivet in each row: the listed heights, then the upper extension."""

    sigma_b: Quantity
    tensions: list[Quantity]


@calculation
def angle_forces(E: Quantity, joint: Joint, shape: Shape, alpha_h: Value) -> Forces:
    i, A, upper, clauses = joint.i, joint.A, shape.upper, shape.clauses
    if upper is None:
        P_t = step(
            _pull(E, joint, shape, alpha_h), "tf", "bearing_force", text=_BEARING, clause=clauses["bearing force"]
        )
        return Forces(P_t, None)
    # Pull of the angles over the height `h` || Trekkracht van de hoekijzers over de hoogte `h`
    P_h = step(_pull(E, joint, shape, alpha_h), "tf")
    # Pull of the upper extension || Trekkracht van de bovenste verlenging
    P_h2 = step(
        12 * E * i * upper.h_w * (shape.h_S + upper.h_2) * alpha_h / A,
        "tf",
        "upper_extension_force",
        clause=clauses["upper force"],
    )
    P_t = step(P_h + P_h2, "tf", "bearing_force", text=_BEARING, clause=clauses["bearing force"])
    return Forces(P_t, P_h2)


@calculation
def _pull(E: Quantity, joint: Joint, shape: Shape, alpha_h: Value) -> Quantity:
    if shape.lower is None:
        return 6 * E * joint.i * shape.h**2 * alpha_h / joint.A
    return 6 * E * joint.i * shape.h * (shape.h + 2 * shape.lower.h_0) * alpha_h / joint.A


@calculation
def heel_stress(E: Quantity, joint: Joint, delta: Quantity) -> Quantity:
    """III 8."""
    return 3 * E * joint.c * joint.d * delta / joint.A


@calculation
def leg_stress(
    steel: Steel, joint: Joint, shape: Shape, forces: Forces, alpha_h: Value, connection: Connection
) -> Heel:
    E, upper, clauses = steel.elastic_modulus, shape.upper, shape.clauses
    delta_h2 = None
    if upper is None:
        delta_m = step(alpha_h * shape.h_S, "cm", "deflection", text=_LARGEST, clause=clauses["deflection"])
    else:
        # Deflection at the top of `h` || Uitwijking aan de bovenkant van `h`
        delta_h = step(alpha_h * shape.h_S, "cm")
        # Stress in the heel at the top of `h` || Spanning in de nek aan de bovenkant van `h`
        sigma_i = step(heel_stress(E, joint, delta_h), "tf/cm2", "leg_stress_at_stringer_top", clause="III 8")
        # Deflection at the upper rivet || Uitwijking bij de bovenste nagel
        delta_h2 = step(upper.mu_1 * (shape.h_S + upper.h_2) * alpha_h, "cm", clause=clauses["upper rivet deflection"])
        if connection.is_asymmetric:
            delta_m = step(max(delta_h, delta_h2), "cm", "deflection", text=_LARGEST)
        else:
            delta_m = _peak_of_pair(E, joint, shape, forces, alpha_h)
            _warn_of_missed_peak(label_of(connection), delta_h2, delta_m)
    # Largest bending stress in the heel || Grootste buigspanning in de nek
    sigma_im = step(heel_stress(E, joint, delta_m), "tf/cm2", "leg_stress", clause=clauses["leg stress"])
    # Bending stress at the rivet line, not spread by the heads || Buigspanning op de nagellijn, zonder spreiding
    sigma_i_n = step(rivet_line_stress(sigma_im, joint), "tf/cm2", "leg_stress_at_rivet_line")
    subject = Text("Connection “{name}” || Verbinding “{name}”", name=label_of(connection))
    warn_of_rivet_line(subject, steel.elastic_limit, sigma_im, sigma_i_n)
    return Heel(sigma_im, delta_m, delta_h2)


@calculation
def _peak_of_pair(E: Quantity, joint: Joint, shape: Shape, forces: Forces, alpha_h: Value) -> Quantity:
    """The pull of the upper extension is spread evenly over its length, which bends back under it."""
    upper, extended, P_h2, h_S = shape.upper, shape.extended, forces.P_h2, shape.h_S
    assert upper is not None and extended is not None and P_h2 is not None
    e_2, J = upper.e_2, extended.J
    # Factor for the bending of the top || Factor voor het afbuigen van de top
    mu_2 = step(
        upper.mu_1 * joint.i * (h_S + upper.h_2) * e_2**3 / (joint.A * J),
        "",
        "upper_bending_factor",
        clause=shape.clauses["bending factor"],
    )
    if mu_2 <= 0.5:  # the top deflects most || de top wijkt het meest uit
        delta_m = step(
            alpha_h * (h_S + e_2 * (1 - 1.5 * mu_2)),
            "cm",
            "deflection",
            text=_LARGEST,
            clause=shape.clauses["deflection"],
        )
    else:  # the largest deflection lies below the top || de grootste uitwijking ligt onder de top
        note("departure", LOWER_PEAK)
        # Height of the largest deflection above `h` || Hoogte van de grootste uitwijking boven `h`
        xi = step(e_2 * (1 - cbrt(1 - 1 / (2 * mu_2))), "cm")
        delta_m = step(
            alpha_h * (h_S + xi) - P_h2 * xi**2 * (6 * e_2**2 - 4 * e_2 * xi + xi**2) / (24 * E * J * e_2),
            "cm",
            "deflection",
            text=_LARGEST,
        )
    return delta_m


def _warn_of_missed_peak(name: Text, delta_h2: Quantity, delta_m: Quantity) -> None:
    warn(prose.MISSED_PEAK, when=exceeds(delta_h2, delta_m), name=name)


@calculation
def rivet_tension(joint: Joint, shape: Shape, heights: list[Quantity], M: Quantity) -> Rivets:
    upper, lower, extended = shape.upper, shape.lower, shape.extended
    # Moment that the rivets must give about R || Moment dat de nagels om R moeten leveren
    M_q = step(joint.f_q * M, "tf*cm", "rivet_group_moment", clause=shape.clauses["rivet moment"])
    total = "Sum over the rivets of distance to S times arm to R || Som over de nagels van afstand tot S maal arm tot R"
    if lower is None:
        Sigma_y = step(2 * sum(y**2 for y in heights), "cm2", text=total)
    else:
        Sigma_y = step(2 * sum((y + lower.h_0) * (y + lower.h_1) for y in heights), "cm2", text=total)
    if upper is not None and extended is not None:
        # Sum of distance times arm, with the upper rivet row || Som van afstand maal arm, met de bovenste nagelrij
        Sigma_y = step(
            Sigma_y + extended.n * upper.mu_1 * (shape.h_S + upper.h_2) * (shape.h_R + upper.h_2),
            "cm2",
            symbol="Sigma_y_t",
        )
    # Tension in a rivet per unit of distance to S || Trekkracht in een nagel per eenheid van afstand tot S
    q = step(M_q / Sigma_y, "tf/cm")
    tensions = _row_tensions(shape, heights, q)
    # Tension in the highest rivet within `h` || Trekkracht in de hoogste nagel binnen `h`
    N = step(q * max(heights) if lower is None else q * (max(heights) + lower.h_0), "tf")
    largest = "Largest tensile stress in a rivet || Grootste trekspanning in een nagel"
    if upper is None:
        sigma_b = step(N / joint.F_n, "tf/cm2", "rivet_stress", text=largest)
        return Rivets(sigma_b, tensions)
    # Tension in a rivet of the upper extension || Trekkracht in een nagel van de bovenste verlenging
    N_h2 = step(q * upper.mu_1 * (shape.h_S + upper.h_2), "tf")
    sigma_b = step(max(N, N_h2) / joint.F_n, "tf/cm2", "rivet_stress", text=largest)
    return Rivets(sigma_b, [*tensions, N_h2])


def _row_tensions(shape: Shape, heights: list[Quantity], q: Quantity) -> list[Quantity]:
    """For the figure."""
    return [(q * (y + shape.h_S - shape.h)).to("tf") for y in heights]


@calculation
def extension_stresses(shape: Shape, forces: Forces) -> tuple[Quantity | None, Quantity | None]:
    """Bending in the plane of the web, of the upper and of the lower extension."""
    upper, lower, extended, clauses = shape.upper, shape.lower, shape.extended, shape.clauses
    sigma_J_2, sigma_J_t = None, None
    if extended is not None and upper is not None and forces.P_h2 is not None:
        # Bending stress in the upper extension || Buigspanning in de bovenste verlenging
        sigma_J_2 = step(
            forces.P_h2 * upper.h_2 / extended.W_J, "tf/cm2", "upper_extension_stress", clause=clauses["upper stress"]
        )
    if extended is not None and lower is not None:
        # Bending stress in the lower extension || Buigspanning in de onderste verlenging
        sigma_J_t = step(
            forces.P_t * lower.h_1 / extended.W_J, "tf/cm2", "lower_extension_stress", clause=clauses["lower stress"]
        )
    return sigma_J_2, sigma_J_t


@calculation
def check_elastic(
    name: Text, sigma_e: Quantity, sigma_im: Quantity, sigma_b: Quantity, extensions: list[Quantity]
) -> None:
    # Bending stress in the heel, {name} || Buigspanning in de nek, {name}
    check(sigma_im <= sigma_e, "leg_elastic")
    # Tensile stress in the rivets, {name} || Trekspanning in de nagels, {name}
    check(sigma_b <= sigma_e, "rivets_elastic")
    if extensions:
        # Bending stress in the extension, {name} || Buigspanning in de verlenging, {name}
        check(max(extensions) <= sigma_e, "extensions_elastic")


def warn_of_upper_row(
    name: Text, sigma_e: Quantity, joint: Joint, shape: Shape, forces: Forces, sigma_b: Quantity
) -> None:
    """The source credits the whole upper extension with stiffness, yet loads its one rivet row like any other."""
    if forces.P_h2 is not None and shape.extended is not None:
        alone = joint.f_q * forces.P_h2 / (shape.extended.n * joint.F_n)
        doubtful = at_most(sigma_b, sigma_e) & exceeds(alone, sigma_e)
        warn(prose.UPPER_ROW, when=doubtful, name=name, stress=Short(alone, "tf/cm2"))
