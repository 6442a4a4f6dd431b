"""The steel section of a pipe, its weight under water and its safety factors."""

from ... import Quantity, Value, calculation, pi, step
from ...mechanics.section import tube_area, tube_second_moment
from ...sheet.structs import struct
from .inputs import Crossing, Pipe


@struct
class Section:
    D_i: Quantity
    F: Quantity
    I: Quantity
    W: Quantity


@calculation
def steel_section(pipe: Pipe) -> Section:
    D_u = pipe.outer_diameter
    # Inner diameter || Inwendige middellijn
    D_i = step(D_u - 2 * pipe.wall_thickness, "cm", "inner_diameter")
    # Area of the steel || Staaldoorsnede
    F = step(tube_area(D_u, D_i), "cm2", "steel_area")
    # Second moment of area || Traagheidsmoment
    I = step(tube_second_moment(D_u, D_i), "cm4", "second_moment")
    # Section modulus || Weerstandsmoment
    W = step(2 * I / D_u, "cm3", "section_modulus")
    return Section(D_i, F, I, W)


@calculation
def flooded_weight(case: Crossing, pipe: Pipe, steel: Section) -> Quantity:
    # Area within the outer face || Bruto buisdoorsnede
    F_u = step(pi * pipe.outer_diameter**2 / 4, "m2", "gross_area")
    # Own weight under water || Eigen gewicht onder water
    g = step(steel.F * (case.steel.unit_weight - case.soil.water_unit_weight), "kgf/m", "submerged_weight")
    return g


@calculation
def safety_factors(pipe: Pipe, sigma: Quantity) -> Value:
    """Returns the safety against rupture."""
    # Safety against yielding || Veiligheid tegen vloeien
    n_1 = step(pipe.yield_strength / sigma, key="yield_safety")
    # Safety against rupture || Veiligheid tegen breuk
    n_2 = step(pipe.tensile_strength / sigma, key="rupture_safety")
    return n_2
