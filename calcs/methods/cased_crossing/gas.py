"""The gas pipe: its weight under water, its stresses and the room left above it."""

from ... import Quantity, at_most, calculation, check, paragraph, pi, scope, section, step, warn
from ...mechanics.section import tube_area, tube_second_moment
from ...mechanics.span import line_load_deflection, line_load_moment
from ...sheet.structs import struct
from .._tiny import warn_if_tiny
from .._verdict import Verdict
from . import cautions, prose
from .gas_strength import gas_strength
from .inputs import Crossing
from .pipes import Section, safety_factors, steel_section


@struct
class Gas:
    g_g: Quantity
    M: Quantity
    W: Quantity
    I_tot: Quantity
    sigma_p: Quantity  # axial stress from pressure
    f_g: Quantity
    h_0: Quantity  # free height as laid
    h_rest: Quantity
    sound: Verdict  # it sinks and is strong enough


def gas_pipe(case: Crossing, support: Section, f_s: Quantity) -> Gas:
    with section("Gas pipe || Gasbuis", "gas_pipe", clause="part III || deel III"):
        paragraph(prose.GAS_PIPE)
        with section("Section and weight || Doorsnede en gewicht"):
            paragraph(prose.BALLAST)
            with scope(subscript="g"):
                steel = steel_section(case.gas_pipe)
            D_b, g_g, sinks = _weight(case, steel)
        M, sigma_b, sigma_t, sigma_p, is_safe = _stresses(case, steel, g_g)
        warn_if_tiny("gas_pipe.clearance_allowance", case.gas_pipe.clearance_allowance, "1 mm")
        I_tot, f_g, h_0, h_rest = _clearance(case, steel, D_b, g_g, support, f_s)
        holds = gas_strength(case, steel.D_i, sigma_b, sigma_t, sigma_p)
    return Gas(g_g, M, steel.W, I_tot, sigma_p, f_g, h_0, h_rest, sinks & is_safe & holds)


@calculation
def _weight(case: Crossing, steel: Section) -> tuple[Quantity, Quantity, Verdict]:
    D_u, coating = case.gas_pipe.outer_diameter, case.concrete_coating
    # Diameter over the coating || Middellijn met bekleding
    D_b = step(D_u + 2 * coating.thickness, "cm", "coated_diameter")
    # Area of the concrete || Betondoorsnede
    F_b = step(tube_area(D_b, D_u), "cm2", "concrete_area")
    # Weight of the steel || Gewicht van het staal
    g_st = step(steel.F * case.steel.unit_weight, "kgf/m", "steel_weight")
    # Weight of the concrete || Gewicht van het beton
    g_b = step(F_b * coating.unit_weight, "kgf/m", "concrete_weight")
    # Weight above water || Gewicht boven water
    g_tot = step(g_st + g_b, "kgf/m", "weight")
    # Buoyancy || Opwaartse kracht
    g_w = step(pi * D_b**2 / 4 * case.soil.water_unit_weight, "kgf/m", "buoyancy")
    # Weight under water || Gewicht onder water
    g_g = step(g_tot - g_w, "kgf/m", "submerged_weight")
    # Gas pipe against floating || Gasbuis tegen opdrijven
    sinks = check(g_w < g_tot, "submerged_weight")
    warn(cautions.FLOATS, when=at_most(g_tot, g_w))
    return D_b, g_g, sinks


@calculation
def _stresses(case: Crossing, steel: Section, g_g: Quantity) -> tuple[Quantity, Quantity, Quantity, Quantity, Verdict]:
    L, r, pipe = case.crossing.span, case.crossing.end_restraint_factor, case.gas_pipe
    n_eis = case.requirements.rupture_safety_factor
    with section("Stresses || Spanningen"), scope(subscript="g"):
        paragraph(prose.GAS_STRESSES)
        # Moment from own weight || Moment door eigen gewicht
        M = step(line_load_moment(g_g, L, r), "tf*m", "moment")
        # Bending stress || Buigspanning
        sigma_b = step(abs(M) / steel.W, "kgf/cm2", "bending_stress")
        # Hoop stress || Omtreksspanning
        sigma_t = step(pipe.design_pressure * steel.D_i / (2 * pipe.wall_thickness), "kgf/cm2", "hoop_stress")
        # Axial stress from pressure || Langsspanning door de gasdruk
        sigma_p = step(sigma_t / 2, "kgf/cm2", "pressure_axial_stress")
        # Total axial stress || Totale langsspanning
        sigma_ax = step(sigma_b + sigma_p, "kgf/cm2", "axial_stress")
        n_2 = safety_factors(pipe, sigma_ax)
        # Safety of the gas pipe against rupture || Veiligheid van de gasbuis tegen breuk
        is_safe = check(n_2 >= n_eis)
    return M, sigma_b, sigma_t, sigma_p, is_safe


@calculation
def _clearance(
    case: Crossing, steel: Section, D_b: Quantity, g_g: Quantity, support: Section, f_s: Quantity
) -> tuple[Quantity, Quantity, Quantity, Quantity]:
    L, r, E = case.crossing.span, case.crossing.end_restraint_factor, case.steel.elastic_modulus
    with section("Deflection and clearance || Doorbuiging en vrije hoogte"):
        paragraph(prose.CLEARANCE)
        # Second moment of the concrete || Traagheidsmoment van het beton
        I_b = step(tube_second_moment(D_b, case.gas_pipe.outer_diameter), "cm4", "concrete_second_moment")
        # Concrete converted to steel || Beton omgerekend op staal
        I_b_prime = step(I_b / case.concrete_coating.modular_ratio, "cm4", "transformed_second_moment")
        # Second moment of the coated pipe || Traagheidsmoment van de beklede buis
        I_tot = step(steel.I + I_b_prime, "cm4", "total_second_moment")
        # Deflection of the gas pipe || Doorbuiging van de gasbuis
        f_g = step(line_load_deflection(g_g, L, E, I_tot, r), "cm", "deflection")
        # Clearance as laid || Vrije hoogte bij aanleg
        h_0 = step(support.D_i - D_b - case.gas_pipe.clearance_allowance, "cm")
        # Clearance used up || Verbruikte vrije hoogte
        Delta_f = step(max(f_s - f_g, 0), "cm")
        # Remaining clearance || Blijvende vrije hoogte
        h_rest = step(h_0 - Delta_f, "cm", "remaining_clearance")
        # Clearance above the gas pipe || Vrije hoogte boven de gasbuis
        check(Delta_f < h_0, "remaining_clearance")
    return I_tot, f_g, h_0, h_rest
