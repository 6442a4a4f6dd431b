"""Chapter III: a member pulled through two angles, at the elastic limit and beside tensile tests."""

from ... import (
    Column,
    Quantity,
    Text,
    Value,
    calculation,
    check,
    each,
    headline,
    key_for,
    label_of,
    paragraph,
    scope,
    step,
    table,
    warn,
)
from ...sheet.structs import struct
from .._haarman.inputs import NAME
from .._haarman.joint import Joint, rivet_line_stress, warn_of_rivet_line
from . import prose
from .inputs import AngleCase, Measurement

# Rudeloff's own readings lie within 1 % of the limit load; well above it the joint yields.
_STILL_ELASTIC = 1.05


@struct
class AtLimit:
    """The joint when its heel reaches the elastic limit. Names that end in 1 belong to the member leg."""

    p: Quantity
    K: Quantity
    delta_l: Quantity
    sigma_b: Quantity
    sigma_b_1: Quantity
    tau_1: Quantity
    sigma_F: Quantity | None


@calculation
def elastic_limit(case: AngleCase, joint: Joint) -> AtLimit:
    support, member = joint.support, joint.member
    E, sigma_e, i = case.steel.elastic_modulus, case.steel.elastic_limit, joint.i
    paragraph(prose.ELASTIC_LIMIT)
    # Line load on one angle || Lijnlast op één hoekijzer
    p = step(2 * i * sigma_e / (joint.c * joint.d), "tf/cm", "line_load", clause="III 5")
    # Limit load of the joint || Grensbelasting van de verbinding
    K = step(2 * case.angle.length * p, "tf", "joint_load")
    # Deflection of a pair of angles at the limit load || Uitwijking van een paar hoekijzers bij de grensbelasting
    delta_l = step(p * joint.A / (6 * E * i), "cm", "deflection", clause="III 4")
    # Bending stress at the rivet line, not spread by the heads || Buigspanning op de nagellijn, zonder spreiding
    sigma_i_n = step(rivet_line_stress(sigma_e, joint), "tf/cm2", "leg_stress_at_rivet_line")
    warn_of_rivet_line(Text("At the limit load || Bij de grensbelasting"), sigma_e, sigma_e, sigma_i_n)
    # Tensile stress in the rivets of the support leg || Trekspanning in de nagels van het opgelegde been
    sigma_b = step(joint.f_q * p * support.s / joint.F_n, "tf/cm2", "support_rivet_stress", clause="II b 2")
    # Tensile stress in the rivets of the member leg || Trekspanning in de nagels van het aangesloten been
    sigma_b_1 = step(joint.f_q_1 * p * member.s / joint.F_n_1, "tf/cm2", "member_rivet_stress", clause="II c 3")
    # Shear stress in the rivets of the member leg || Schuifspanning in de nagels van het aangesloten been
    tau_1 = step(p * member.s / joint.F_n_1, "tf/cm2", "member_rivet_shear")
    # Tension in the rivets at the limit load || Trek in de nagels bij de grensbelasting
    check(max(sigma_b, sigma_b_1) <= sigma_e, "rivets_stronger_than_angle")
    sigma_F = None
    if case.member is not None:
        # Tensile stress in the member || Trekspanning in de staaf
        sigma_F = step(K / case.member.area, "tf/cm2", "member_stress")
    headline(K, digits=3)
    headline(delta_l, digits=2)
    return AtLimit(p, K, delta_l, sigma_b, sigma_b_1, tau_1, sigma_F)


@calculation
def _predicted(test: Measurement, K: Quantity, delta_l: Quantity) -> tuple[Quantity, Value]:
    # Calculated deflection under the test load || Berekende uitwijking bij de proefbelasting
    delta_t = step(delta_l * test.load / K, "cm", "predicted_deflection", clause="III 4")
    # Measured over calculated deflection || Gemeten gedeeld door berekende uitwijking
    eta = step(test.measured_deflection / delta_t, "", "measured_over_predicted")
    return delta_t, eta


def compare_with_tests(tests: list[Measurement], K: Quantity, delta_l: Quantity) -> None:
    paragraph(prose.TESTS)

    def row(test: Measurement) -> list[object]:
        with scope(key_for(test.name)):
            predicted, ratio = _predicted(test, K, delta_l)
        warn(
            prose.TEST_BEYOND_LIMIT,
            when=test.load > _STILL_ELASTIC * K,
            name=label_of(test),
        )
        return [label_of(test), test.load, test.measured_deflection, predicted, ratio]

    rows, _ = each(tests, row, lambda _: 0)
    columns = [
        Column(NAME),
        Column("Load || Belasting", "tf", "K_t"),
        Column("Measured || Gemeten", "cm", "delta_m", 3),
        Column("Calculated || Berekend", "cm", "delta_t", 3),
        Column("Ratio || Verhouding", "", "eta", 3),
    ]
    table("Measured and calculated deflections || Gemeten en berekende uitwijkingen", columns, rows)
