"""The support pipe: what the casing sheds, and the deflection at which both come to rest."""

from ... import Quantity, at_most, calculation, check, paragraph, scope, section, sqrt, step, warn
from ...mechanics.span import line_load_deflection, line_load_moment, point_load_deflection, point_load_moment
from ...sheet.structs import struct
from .._verdict import exceeds
from . import cautions, prose
from .inputs import Crossing
from .pipes import Section, safety_factors
from .sharing import Load, Shares


@struct
class Forces:
    g_s: Quantity
    P_s: Quantity
    M_eg: Quantity
    sigma_s: Quantity


@struct
class PointContact:
    P_el_star: Quantity
    q_star: Quantity
    sigma_s_star: Quantity


@calculation
def support_stress(case: Crossing, load: Load, Q_m: Quantity, support: Section, g_s: Quantity) -> Forces:
    L, r = case.crossing.span, case.crossing.end_restraint_factor
    with section("Stress || Spanning", "support_pipe"), scope(subscript="s"):
        paragraph(prose.POINT_LOAD)
        # Soil load on the support pipe || Grondbelasting op de steunbuis
        P = step(load.Q - Q_m, "tf", "soil_load")
        # Moment from own weight || Moment door eigen gewicht
        M_eg = step(line_load_moment(g_s, L, r), "tf*m", "weight_moment")
        # Moment from the soil load || Moment door grondbelasting
        M_gr = step(point_load_moment(P, L, r), "tf*m", "soil_moment")
        # Total moment || Totaal moment
        M = step(M_eg + M_gr, "tf*m", "moment")
        # Stress in the support pipe || Spanning in de steunbuis
        sigma = step(M / support.W, "kgf/cm2", "stress")
        safety_factors(case.support_pipe, sigma)
        # Support pipe below yield, category a || Steunbuis onder de vloeigrens, categorie a
        check(sigma < case.support_pipe.yield_strength, "yield_safety")
    return Forces(g_s, P, M_eg, sigma)


@calculation
def deflections(
    case: Crossing, shares: Shares, support: Section, g_s: Quantity, P_s: Quantity
) -> tuple[Quantity, Quantity, bool]:
    """Returns the deflections of the support pipe and of the casing, and whether they touch."""
    L, r, E = case.crossing.span, case.crossing.end_restraint_factor, case.steel.elastic_modulus
    with section("Deflection at equilibrium || Evenwichtsdoorbuiging"):
        paragraph(prose.EQUILIBRIUM)
        with scope("support_pipe", subscript="s"):
            # Deflection from the soil load || Doorbuiging door grondbelasting
            f_gr = step(point_load_deflection(P_s, L, E, support.I, r), "cm", "soil_deflection")
            # Deflection from own weight || Doorbuiging door eigen gewicht
            f_eg = step(line_load_deflection(g_s, L, E, support.I, r), "cm", "weight_deflection")
            # Deflection of the support pipe || Doorbuiging van de steunbuis
            f = step(f_gr + f_eg, "cm", "deflection")
        if P_s > 0:  # the casing rests on the support pipe || de mantelbuis rust op de steunbuis
            # Deflection of the casing || Doorbuiging van de mantelbuis
            f_m = step(f + shares.contact.gap, "cm", "casing.deflection")
            in_contact = True
        else:  # the casing carries the soil alone || de mantelbuis draagt de grond alleen
            # Deflection of the casing || Doorbuiging van de mantelbuis
            f_m = step(shares.contact.f_0, "cm", "casing.deflection")
            in_contact = False
    return f, f_m, in_contact


@calculation
def point_contact(
    case: Crossing, load: Load, shares: Shares, casing: Section, support: Section, g_m: Quantity, forces: Forces
) -> PointContact:
    """The stress in the support pipe without the source's double count."""
    L, r, sigma_vl = case.crossing.span, case.crossing.end_restraint_factor, case.support_pipe.yield_strength
    title = "For information: the load counted once || Ter informatie: de belasting eenmaal geteld"
    with section(title, "point_contact"):
        paragraph(prose.COUNTED_ONCE)
        # Elastic reaction between the pipes || Elastische reactie tussen de buizen
        P_el_star = step(shares.Q_rest / (1.6 * (casing.I / support.I + 1)), "tf")
        # Soil load and weight of the casing || Grondbelasting en gewicht van de mantelbuis
        q_star = step(load.q + g_m, "tf/m")
        # Reaction under a yielding casing || Reactie onder een vloeiende mantelbuis
        P_vl_star = step(q_star * L - sqrt(8 * q_star * shares.M_vl / r), "tf")
        # Point load, counted once || Puntlast, eenmaal geteld
        P_s_star = step(max(P_el_star, P_vl_star), "tf", "support_load")
        # Moment, load counted once || Moment, last eenmaal geteld
        M_gr_star = step(point_load_moment(P_s_star, L, r), "tf*m")
        # Stress, load counted once || Spanning, last eenmaal geteld
        sigma_s_star = step((forces.M_eg + M_gr_star) / support.W, "kgf/cm2", "support_stress")
        warn(
            cautions.DOUBLE_COUNT,
            when=exceeds(sigma_vl, sigma_s_star) & at_most(sigma_vl, forces.sigma_s),
            once=sigma_s_star,
            twice=forces.sigma_s,
        )
    return PointContact(P_el_star, q_star, sigma_s_star)


@calculation
def under_a_triangle(
    case: Crossing, load: Load, shares: Shares, casing: Section, support: Section, forces: Forces
) -> Quantity:
    """The stress in the support pipe as the addendum would find it for a load that was entered as uniform."""
    L, r, contact = case.crossing.span, case.crossing.end_restraint_factor, shares.contact
    title = "If the load is triangular || Als de belasting driehoekig verloopt"
    with section(title, "addendum", clause="addendum || aanvulling"), scope(subscript="dr"):
        paragraph(prose.ADDENDUM)
        # Equivalent soil load of a triangle || Gelijkwaardige grondbelasting van een driehoek
        Q = step(4 / 3 * load.Q, "tf", "total_load")
        # Load before contact, triangular load || Belasting tot het contact, driehoekige belasting
        Q_1 = step(min(contact.gap / contact.f_0 * load.Q, Q), "tf")
        # Load on the support pipe, triangular load || Last op de steunbuis, driehoekige belasting
        P = step(max((Q - Q_1) / (1.6 * (casing.I / support.I + 1)), Q - shares.Q_net), "tf", "support_load")
        # Moment from the soil, triangular load || Moment door de grond, driehoekige belasting
        M_gr = step(point_load_moment(P, L, r), "tf*m")
        # Stress in the support pipe, triangular load || Spanning in de steunbuis, driehoekige belasting
        sigma_s = step((forces.M_eg + M_gr) / support.W, "kgf/cm2", "support_stress")
    return sigma_s
