"""What the source leaves unchecked in the gas pipe: in service, in its pressure test and empty."""

from ... import Quantity, calculation, check, note, paragraph, scope, section, step
from .._verdict import Verdict
from . import prose, remarks
from .inputs import Crossing


def gas_strength(case: Crossing, D_i: Quantity, sigma_b: Quantity, sigma_t: Quantity, sigma_p: Quantity) -> Verdict:
    with section("Supplementary checks || Aanvullende toetsen"), scope(subscript="g"):
        holds = _in_service(case, sigma_b, sigma_t, sigma_p)
        if case.gas_pipe.test_pressure is None:
            note("not checked", remarks.NO_TEST_PRESSURE)
        else:
            holds = holds & _in_test(case, D_i, case.gas_pipe.test_pressure)
        if case.soil.water_head is None:
            note("not checked", remarks.NO_WATER_HEAD)
        else:
            holds = holds & _empty(case, case.soil.water_head)
    return holds


@calculation
def _in_service(case: Crossing, sigma_b: Quantity, sigma_t: Quantity, sigma_p: Quantity) -> Verdict:
    pipe, n_eis = case.gas_pipe, case.requirements.rupture_safety_factor
    paragraph(prose.GAS_IN_SERVICE)
    # Safety of the gas pipe against bursting || Veiligheid van de gasbuis tegen barsten
    is_safe = check(n_eis * sigma_t <= pipe.tensile_strength, "hoop_stress", supplementary=True)
    # Combined stress in the gas pipe || Vergelijkingsspanning in de gasbuis
    sigma_v = step(max(sigma_t, sigma_p + sigma_b, sigma_t - sigma_p + sigma_b), "kgf/cm2", "combined_stress")
    # Gas pipe below yield || Gasbuis onder de vloeigrens
    is_elastic = check(sigma_v < pipe.yield_strength, supplementary=True)
    return is_safe & is_elastic


@calculation
def _in_test(case: Crossing, D_i: Quantity, p_test: Quantity) -> Verdict:
    pipe = case.gas_pipe
    paragraph(prose.GAS_IN_TEST)
    # Hoop stress in the pressure test || Omtreksspanning bij het beproeven
    sigma_t_bp = step(p_test * D_i / (2 * pipe.wall_thickness), "kgf/cm2", "test_stress")
    # Gas pipe below yield in the pressure test || Gasbuis onder de vloeigrens bij het beproeven
    holds = check(sigma_t_bp < pipe.yield_strength, supplementary=True)
    return holds


@calculation
def _empty(case: Crossing, h_w: Quantity) -> Verdict:
    t, D_u = case.gas_pipe.wall_thickness, case.gas_pipe.outer_diameter
    paragraph(prose.GAS_EMPTY)
    # Water pressure on the gas pipe || Waterdruk op de gasbuis
    p_w = step(case.soil.water_unit_weight * (h_w + case.casing.outer_diameter), "kgf/cm2", "water_pressure")
    # Pressure at which the gas pipe collapses || Implosiedruk van de gasbuis
    p_kr = step(
        min(2 * case.steel.elastic_modulus * (t / (D_u - t)) ** 3, 2 * case.gas_pipe.yield_strength * t / D_u),
        "kgf/cm2",
        "collapse_pressure",
    )
    # Empty gas pipe against collapse || Drukloze gasbuis tegen implosie
    holds = check(p_w < p_kr, "collapse", supplementary=True)
    return holds
