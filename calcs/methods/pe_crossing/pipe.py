"""Steps 1, 4 and 5: the section, the internal pressure and the ring coefficients."""

from dataclasses import dataclass

from ... import Quantity, Value, calculation, check, given, paragraph, scope, section, step
from ...mechanics.ring import arc_coefficients, rerounding_factor
from ...mechanics.section import (
    lame_hoop_stress,
    tube_second_moment,
    wall_second_moment,
    wall_section_modulus,
)
from . import prose
from .inputs import Crossing, Pipe


@dataclass(frozen=True)
class Section:
    D_i: Quantity
    D_g: Quantity
    D_o: Quantity
    r_e: Quantity
    r_i: Quantity
    r_g: Quantity
    I_b: Quantity
    I_w: Quantity
    W_w: Quantity


@dataclass(frozen=True)
class Ring:
    K_b: Value
    K_b_ind: Value
    f_rr: Value


@calculation
def section_properties(pipe: Pipe) -> Section:
    D_e, d_n = pipe.outer_diameter, pipe.wall_thickness
    with section("Properties of the pipe || Eigenschappen van de leiding", "section"):
        paragraph(prose.SECTION)
        # Inner diameter || Inwendige middellijn
        D_i = step(D_e - 2 * d_n, "mm", "inner_diameter")
        # Mean diameter || Gemiddelde middellijn
        D_g = step((D_e + D_i) / 2, "mm", "mean_diameter")
        # Outer diameter with coating || Uitwendige middellijn met bekleding
        D_o = step(D_e + 2 * pipe.coating_thickness, "mm", "coated_diameter")
        # Outer radius || Uitwendige straal
        r_e = step(D_e / 2, "mm", "outer_radius")
        # Inner radius || Inwendige straal
        r_i = step(D_i / 2, "mm", "inner_radius")
        # Mean radius || Gemiddelde straal
        r_g = step((r_e + r_i) / 2, "mm", "mean_radius")
        # Second moment of the pipe || Traagheidsmoment van de buis
        I_b = step(tube_second_moment(D_e, D_i), "mm4", "second_moment")
        # Section modulus of the pipe || Weerstandsmoment van de buis
        W_b = step(I_b / r_e, "mm3", "section_modulus")
        # Second moment of the wall || Wandtraagheidsmoment
        I_w = step(wall_second_moment(d_n), "mm4/mm", "wall_second_moment")
        # Section modulus of the wall || Wandweerstandsmoment
        W_w = step(wall_section_modulus(d_n), "mm3/mm", "wall_section_modulus")
    return Section(D_i, D_g, D_o, r_e, r_i, r_g, I_b, I_w, W_w)


@calculation
def pressure_stresses(case: Crossing, pipe: Section) -> tuple[Quantity, Quantity, Quantity]:
    """Returns the hoop and the axial stress from pressure and the allowable stress."""
    p_d, d_n, material = case.gas.design_pressure, case.pipe.wall_thickness, case.material
    with section("Stresses from internal pressure || Spanningen door inwendige druk"):
        paragraph(prose.PRESSURE)
        # Ratio of diameter to wall || Verhouding van middellijn en wanddikte
        n = step(pipe.D_g / d_n, key="pressure.diameter_to_wall_ratio")
        if n <= 20:  # thick-walled pipe || dikwandige leiding
            # Hoop stress from pressure || Omtreksspanning door inwendige druk
            sigma_p = step(lame_hoop_stress(p_d, pipe.r_e, pipe.r_i), "N/mm2", "pressure.hoop_stress")
        else:  # thin-walled pipe || dunwandige leiding
            # Hoop stress from pressure || Omtreksspanning door inwendige druk
            sigma_p = step(p_d * pipe.D_g / (2 * d_n), "N/mm2", "pressure.hoop_stress")
        # Axial stress from pressure || Langsspanning door inwendige druk
        sigma_pl = step(material.poisson_ratio * sigma_p, "N/mm2", "pressure.axial_stress")
        with scope("material"):
            # Long-term design strength || Toelaatbare langeduurspanning
            sigma_t = step(material.minimum_required_strength / material.material_factor, "N/mm2", "design_strength")
            # Allowable stress in the crossing || Toelaatbare spanning in de kruising
            sigma_bar = step(sigma_t * case.requirements.importance_factor, "N/mm2", "allowable_stress")
        check(sigma_p <= sigma_bar)
    return sigma_p, sigma_pl, sigma_bar


@calculation
def ring_coefficients(case: Crossing, pipe: Section) -> Ring:
    with section("Ring coefficients and rerounding || Ringcoëfficiënten en reroundingfactor", "ring"):
        paragraph(prose.REROUNDING)
        K_b, K_b_ind, k_y = _coefficients(case)
        E, p_d = case.material.short_term_modulus, case.gas.design_pressure
        # Rerounding factor || Reroundingfactor
        f_rr = step(rerounding_factor(p_d, pipe.r_g, k_y, E, pipe.I_w), key="rerounding_factor")
    return Ring(K_b, K_b_ind, f_rr)


@calculation
def _coefficients(case: Crossing) -> tuple[Value, Value, Value]:
    read = case.standard
    bed = top = None
    if read.moment_coefficient is None or read.deflection_coefficient is None:
        paragraph(prose.TOP_ARC)
        with scope(subscript="alpha"):
            top = arc_coefficients(case.installation.load_angle)
    if any(
        value is None
        for value in (read.moment_coefficient, read.indirect_moment_coefficient, read.deflection_coefficient)
    ):
        paragraph(prose.BEDDING_ARC)
        with scope(subscript="beta"):
            bed = arc_coefficients(case.installation.bedding_angle)
    if read.moment_coefficient is None:
        # Moment coefficient at the invert || Momentcoëfficiënt in de bodem
        K_b = step(bed.near + top.far, key="moment_coefficient", status="derived")
    else:
        # Moment coefficient at the invert || Momentcoëfficiënt in de bodem
        K_b = given(read.moment_coefficient, key="moment_coefficient")
    if read.indirect_moment_coefficient is None:
        # Moment coefficient for the indirect load || Momentcoëfficiënt voor de indirecte belasting
        K_b_ind = step(bed.near, key="indirect_moment_coefficient", status="derived")
    else:
        # Moment coefficient for the indirect load || Momentcoëfficiënt voor de indirecte belasting
        K_b_ind = given(read.indirect_moment_coefficient, key="indirect_moment_coefficient")
    if read.deflection_coefficient is None:
        # Deflection coefficient || Deflectiecoëfficiënt
        k_y = step(bed.deflection + top.deflection, key="deflection_coefficient", status="derived")
    else:
        # Deflection coefficient || Deflectiecoëfficiënt
        k_y = given(read.deflection_coefficient, key="deflection_coefficient")
    return K_b, K_b_ind, k_y
