"""The support pipe: what the casing sheds, and the deflection at which both come to rest."""

from dataclasses import dataclass

from ... import Quantity, at_most, calculation, check, paragraph, scope, section, sqrt, step, warn
from ...mechanics.span import line_load_deflection, line_load_moment, point_load_deflection, point_load_moment
from .inputs import Crossing, exceeds
from .pipes import Section, safety_factors
from .sharing import Load, Shares


@dataclass(frozen=True)
class Forces:
    P_s: Quantity
    M_eg: Quantity
    sigma_s: Quantity


@calculation
def support_stress(case: Crossing, load: Load, Q_m: Quantity, support: Section, g_s: Quantity) -> Forces:
    L, r = case.crossing.span, case.crossing.end_restraint_factor
    with section("Stress || Spanning", "support_pipe"), scope(subscript="s"):
        paragraph(
            "The soil load that the casing does not carry acts on the support pipe as a point load at midspan. || "
            "De grondbelasting die de mantelbuis niet draagt, werkt als puntlast in het midden van de steunbuis."
        )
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
    return Forces(P, M_eg, sigma)


@calculation
def deflections(
    case: Crossing, shares: Shares, support: Section, g_s: Quantity, P_s: Quantity
) -> tuple[Quantity, Quantity, bool]:
    """Returns the deflections of the support pipe and of the casing, and whether they touch."""
    L, r, E = case.crossing.span, case.crossing.end_restraint_factor, case.steel.elastic_modulus
    with section("Deflection at equilibrium || Evenwichtsdoorbuiging"):
        paragraph(
            "The pipes follow the soil down to this deflection. If the support pipe is still elastic then, the soil "
            "settles on past them and the stresses stop growing. || De buizen volgen de grond tot deze doorbuiging. "
            "Is de steunbuis dan nog elastisch, dan zakt de grond er verder langs en nemen de spanningen niet meer toe."
        )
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
) -> Quantity:
    """The stress in the support pipe without the source's double count. No verdict rests on it."""
    L, r, sigma_vl = case.crossing.span, case.crossing.end_restraint_factor, case.support_pipe.yield_strength
    title = "For information: the load counted once || Ter informatie: de belasting eenmaal geteld"
    with section(title, "point_contact"):
        paragraph(
            "The method takes `P_s` off the casing as a spread load but puts it on the support pipe as a point load, "
            "which has twice the moment. Below, the same point load acts on both pipes. It is the elastic reaction, or "
            "the one that keeps the casing's largest moment, to either side of midspan, at `M_vl`. This is not in the "
            "source, and no check uses it. || De methode haalt `P_s` als verdeelde last van de mantelbuis af, maar zet "
            "haar als puntlast op de steunbuis, met een tweemaal zo groot moment. Hieronder werkt dezelfde puntlast op "
            "beide buizen. Het is de elastische reactie, of de reactie die het grootste moment in de mantelbuis, aan "
            "weerszijden van het midden, op `M_vl` houdt. Dit staat niet in de bron en geen toets maakt er gebruik van."
        )
        # Elastic reaction || Elastische reactie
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
            "The verdict that the support pipe yields rests on the source's double count of its load. Counted once, "
            "the stress is {once} instead of {twice}, and below the yield strength. || Het oordeel dat de steunbuis "
            "vloeit, berust op de dubbeltelling van haar belasting in de bron. Eenmaal geteld is de spanning {once} in "
            "plaats van {twice}, en lager dan de vloeigrens.",
            when=exceeds(sigma_vl, sigma_s_star) & at_most(sigma_vl, forces.sigma_s),
            once=sigma_s_star,
            twice=forces.sigma_s,
        )
    return sigma_s_star
