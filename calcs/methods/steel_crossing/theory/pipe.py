"""The chosen pipe: its section, and what pressure does to it."""

from .... import Quantity, Value, calculation, figure, given, paragraph, scope, section, step
from ....mechanics.section import (
    inner_bend_factor,
    outer_bend_factor,
    tube_area,
    tube_second_moment,
    wall_second_moment,
    wall_section_modulus,
)
from ....sheet.structs import struct
from ..inputs.dossier import Dossier
from . import prose
from .section_figure import cross_section


@struct
class Tube:
    """Subscript 1 is the pipe as a beam, 2 its wall as a ring."""

    E: Quantity
    nu: Value
    p: Quantity
    D_u: Quantity
    t: Quantity
    r_i: Quantity
    r: Quantity
    F_1: Quantity
    I_1: Quantity
    W_1: Quantity
    I_2: Quantity
    W_2: Quantity
    lame: Value
    sigma_yp: Quantity
    sigma_xp: Quantity


@struct
class Curve:
    """The factors on the hoop stress from pressure."""

    top: Value
    bottom: Value


@calculation
def chosen_pipe(case: Dossier) -> Tube:
    D_u, p = case.pipe.outer_diameter, case.pipe.working_pressure
    with section("The pipe as a beam and as a ring || De buis als ligger en als ring", "section"):
        paragraph(prose.SUBSCRIPTS)
        # Wall of the chosen class || Wanddikte van de gekozen klasse
        t = step(case.pipe.chosen.wall_thickness, "cm")
        figure(prose.SECTION_CAPTION, lambda: cross_section(D_u, t, case.crossing.saddles.bedding_angle))
        # Inner diameter || Inwendige middellijn
        D_i = step(D_u - 2 * t, "cm")
        # Inner radius || Inwendige straal
        r_i = step(D_i / 2, "cm")
        # Mean radius || Gemiddelde straal
        r = step((D_u - t) / 2, "cm")
        # Area of the section || Oppervlak van de doorsnede
        F_1 = step(tube_area(D_u, D_i), "cm2", "area")
        # Second moment of the section || Traagheidsmoment van de doorsnede
        I_1 = step(tube_second_moment(D_u, D_i), "cm4", "second_moment")
        # Section modulus || Weerstandsmoment van de doorsnede
        W_1 = step(2 * I_1 / D_u, "cm3", "section_modulus")
        # Second moment of the wall || Traagheidsmoment van de wand
        I_2 = step(wall_second_moment(t), "cm4/cm", "wall_second_moment")
        # Section modulus of the wall || Weerstandsmoment van de wand
        W_2 = step(wall_section_modulus(t), "cm3/cm", "wall_section_modulus")
    with section("Internal pressure || Inwendige druk", "pressure", clause="source B I.1a || bron B I.1a"):
        paragraph(prose.PRESSURE)
        # Hoop stress by the boiler formula || Omtreksspanning volgens de ketelformule
        sigma_y_k = step(p * r_i / t, "kgf/cm2")
        # Lamé's factor || Factor van Lamé
        lambda_ = (D_u**2 + D_i**2) / (D_u**2 - D_i**2)
        # Hoop stress from pressure || Omtreksspanning door inwendige druk
        sigma_yp = step(lambda_ * p, "kgf/cm2", "hoop_stress")
        # Axial stress from pressure || Langsspanning door inwendige druk
        sigma_xp = step(sigma_yp / 2, "kgf/cm2", "axial_stress")
    E, nu = case.steel.elastic_modulus, case.steel.poisson_ratio
    return Tube(E, nu, p, D_u, t, r_i, r, F_1, I_1, W_1, I_2, W_2, lambda_, sigma_yp, sigma_xp)


@calculation
def curve(tube: Tube, R: Quantity) -> tuple[Curve, Curve]:
    """A sag and a hog of radius R. The top of the pipe is the inside of a sag."""
    with scope("bend"):
        # Factor for the inside of the bend || Toeslagfactor voor de binnenbocht
        f_t = step(inner_bend_factor(R, tube.r_i), key="inner_factor")
        # Factor for the outside of the bend || Reductiefactor voor de buitenbocht
        f_r = step(outer_bend_factor(R, tube.r_i), key="outer_factor")
    return Curve(f_t, f_r), Curve(f_r, f_t)


@calculation
def straight() -> Curve:
    # Factor for straight pipe || Factor voor een rechte buis
    f_0 = given(1, status=None)
    return Curve(f_0, f_0)
