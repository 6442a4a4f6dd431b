"""The cross-section, and the stress that its material allows."""

from ... import Quantity, Value, calculation, scope, step
from ...mechanics.section import tube_area, tube_second_moment, wall_second_moment, wall_section_modulus
from ...sheet.structs import struct
from .tube import Tube


@struct
class Section(Tube):
    D_i: Quantity
    D_g: Quantity
    D_o: Quantity
    r_e: Quantity
    r_i: Quantity
    r_g: Quantity
    I_b: Quantity
    W_b: Quantity
    I_w: Quantity
    W_w: Quantity


@calculation
def section_properties(tube: Tube) -> Section:
    D_e, d_n = tube.D_e, tube.d_n
    with scope("section"):
        # Inner diameter || Inwendige middellijn
        D_i = step(D_e - 2 * d_n, "mm", "inner_diameter")
        # Mean diameter || Gemiddelde middellijn
        D_g = step((D_e + D_i) / 2, "mm", "mean_diameter")
        # Outer diameter with coating || Uitwendige middellijn met bekleding
        D_o = step(D_e + 2 * tube.e, "mm", "coated_diameter")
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
    return Section(
        **vars(tube), D_i=D_i, D_g=D_g, D_o=D_o, r_e=r_e, r_i=r_i, r_g=r_g, I_b=I_b, W_b=W_b, I_w=I_w, W_w=W_w
    )


@calculation
def own_weight(pipe: Section, gamma_PE: Quantity) -> tuple[Quantity, Quantity]:
    """Returns the wall's area and the weight per length."""
    # Area of the wall || Oppervlakte van de wand
    A = step(tube_area(pipe.D_e, pipe.D_i), "mm2", "section.area")
    # Weight of the empty pipe || Gewicht van de lege leiding
    w = step(gamma_PE * A, "N/mm", "section.weight")
    return A, w


@calculation
def allowable_stress(pipe: Section, S: Value) -> Quantity:
    with scope("material"):
        # Long-term design strength || Toelaatbare langeduurspanning
        sigma_t = step(pipe.MRS / pipe.gamma_M, "N/mm2", "design_strength")
        # Allowable stress in the crossing || Toelaatbare spanning in de kruising
        sigma_bar = step(sigma_t * S, "N/mm2", "allowable_stress")
    return sigma_bar
