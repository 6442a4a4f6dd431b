"""Steps 10 to 12: the pipe spans a settling stretch and presses its load into the soil beside it."""

from ... import (
    Quantity,
    Text,
    Value,
    agreed,
    at_most,
    atan,
    calculation,
    cos,
    exp,
    given,
    note,
    paragraph,
    pi,
    require,
    section,
    sin,
    sqrt,
    step,
    warn,
)
from ...sheet.structs import struct
from .._pe_pipes.doubts import aside, compare
from .._pe_pipes.section import Section
from . import prose, remarks
from .inputs import Crossing
from .standard import Standard

_TABLE = "NEN 3651, 8.5.2.4, table 5 || NEN 3651, 8.5.2.4, tabel 5"
_SHORTEST = 7  # below this, bending at midspan governs and the derivation ends


@struct
class Span:
    x: Value
    i: Value
    B_z: Value
    C_z: Value


@calculation
def settling_span(case: Crossing, pipe: Section) -> Span:
    E, k_v_gem = pipe.E, case.soil.mean_subgrade_modulus
    with section("Stiffness ratio of soil and pipe || Stijfheidsverhouding van grond en leiding", "settlement"):
        paragraph(prose.SPAN)
        # Characteristic of pipe on soil || Karakteristiek van leiding op bedding
        lambda_ = step((pipe.D_o * k_v_gem / (4 * E * pipe.I_b)) ** (1 / 4), "1/mm", "characteristic")
        # Relative settlement length || Relatieve zettingslengte
        x_L = step(lambda_ * case.settlement.length, key="relative_length")
        return _derived(x_L) if case.standard.fixity is None else _read(case.standard, x_L)


@calculation
def _read(standard: Standard, x_L: Value) -> Span:
    # Relative length used || Gebruikte relatieve lengte
    x = step(x_L, key="relative_length_used")
    # Degree of fixity || Inklemmingsgraad
    i = given(standard.fixity, key="fixity")
    # Load coefficient || Belastingcoëfficiënt
    B_z = given(standard.settlement_load_coefficient, key="load_coefficient", clause=_TABLE)
    # Stress coefficient || Spanningscoëfficiënt
    C_z = given(standard.settlement_stress_coefficient, key="stress_coefficient")
    _compare_with_derived(standard, x_L)
    return Span(x, i, B_z, C_z)


def _compare_with_derived(read: Standard, x_L: Value) -> None:
    if agreed(at_most(_SHORTEST, x_L)):
        own = aside(_derived, x_L)
        compare("standard.fixity", read.fixity, own.i)
        compare("standard.settlement_load_coefficient", read.settlement_load_coefficient, own.B_z)
        compare("standard.settlement_stress_coefficient", read.settlement_stress_coefficient, own.C_z)


@calculation
def _derived(x_L: Value) -> Span:
    _state_limits(x_L)
    # Relative length used, at most the table's end || Gebruikte relatieve lengte, ten hoogste het einde van de tabel
    x = step(min(x_L, 20.9), key="relative_length_used")
    # Degree of fixity || Inklemmingsgraad
    i = step((x**2 - 6) / (x * (x + 2)), key="fixity", status="derived", clause="Hetényi")
    # Load coefficient || Belastingcoëfficiënt
    B_z = step(96 / ((5 - 4 * i) * x**4), key="load_coefficient", status="derived", clause=_TABLE)
    # Ratio of end shear to end moment || Verhouding van dwarskracht en moment aan het einde
    v = 6 / (i * x)
    # Place of the peak moment in the bed, in radians || Plaats van het grootste moment in de bedding, in radialen
    u = step(atan(v / (2 + v)), "rad")
    # Stress coefficient || Spanningscoëfficiënt
    C_z = step(
        exp(-u) * (cos(u) + (1 + v) * sin(u)) * i * B_z * x**2 / (3 * sqrt(2 * pi)),
        key="stress_coefficient",
        status="derived",
        clause="Hetényi",
    )
    return Span(x, i, B_z, C_z)


def _state_limits(x_L: Value) -> None:
    require(at_most(_SHORTEST, x_L), "settlement.length", prose.SHORT_SPAN, x=x_L)
    # Within the rounding of the table's last row nothing is cut off worth a warning.
    warn(prose.CAPPED, when=x_L >= 20.95)
    note("assumption", remarks.DERIVED_SPAN)
    note("reference", remarks.HETENYI)


@calculation
def early_difference(case: Crossing) -> Quantity:
    # Differential settlement in the first two years || Zakkingsverschil in de eerste twee jaar
    f = step(case.settlement.construction_difference, "mm", "settlement_difference")
    return f


@calculation
def late_difference(case: Crossing) -> Quantity:
    f_v, f_z = case.settlement.construction_difference, case.settlement.consolidation_difference
    # Differential settlement after two years || Zakkingsverschil na twee jaar
    f = step(f_v + case.settlement.consolidation_factor * f_z, "mm", "settlement_difference")
    return f


@calculation
def indirect_load(period: Text, case: Crossing, D_o: Quantity, span: Span, f: Quantity) -> Quantity:
    # Load that bends the span with the soil, {period} || Belasting die de overspanning doet meezakken, {period}
    Q_z = step(span.B_z * f * D_o * case.soil.mean_subgrade_modulus, "N/mm", "span_load")
    # Indirect load beside the span, {period} || Indirecte belasting naast de overspanning, {period}
    Q_d = step(Q_z * span.x * (span.i + span.i * span.x / 6), "N/mm", "indirect_load")
    return Q_d
