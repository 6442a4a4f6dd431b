"""Steps 20 to 22: ring stiffness, implosion and deflection."""

from ... import Q, Quantity, calculation, check, headline, paragraph, section, sin, step
from . import prose
from .inputs import Crossing
from .pipe import Section


@calculation
def ring_stiffness(case: Crossing, pipe: Section) -> None:
    with section("Ring stiffness || Ringstijfheid"):
        paragraph(prose.RING_STIFFNESS)
        # Ring stiffness || Ringstijfheid
        S_N = step(case.material.short_term_modulus * pipe.I_w / pipe.D_g**3, "kN/m2", "ring.stiffness")
        check(S_N >= case.requirements.minimum_ring_stiffness)


@calculation
def implosion(case: Crossing, pipe: Section) -> None:
    E, E_prime, nu = (
        case.material.short_term_modulus,
        case.material.long_term_modulus,
        case.material.poisson_ratio,
    )
    with section("Implosion || Implosie", "implosion"):
        paragraph(prose.IMPLOSION)
        # Allowable outside pressure, short term || Toelaatbare alzijdige overdruk, korte duur
        p_o_k = step(24 * E * pipe.I_w / (1.5 * (1 - nu**2) * pipe.D_g**3), "N/mm2", "short_term_pressure")
        # Allowable outside pressure, long term || Toelaatbare alzijdige overdruk, lange duur
        p_o_l = step(24 * E_prime * pipe.I_w / (3 * (1 - nu**2) * pipe.D_g**3), "N/mm2", "long_term_pressure")
        # Water head above which the pipe may implode || Waterkolom waarboven kans op implosie bestaat
        h_w = step(p_o_l / Q("10 kN/m3"), "m", "water_head")
        headline(h_w)


@calculation
def deflection(case: Crossing, pipe: Section, Q_n: Quantity, Q_v: Quantity, Q_d: Quantity) -> None:
    E_prime, phi, demands = case.material.long_term_modulus, case.soil.friction_angle, case.requirements
    with section("Deflection || Deflectie", "deflection"):
        paragraph(prose.DEFLECTION)
        # Lasting vertical load || Blijvende verticale belasting
        Q_b = step(Q_n + Q_v / 2, "N/mm")
        # Horizontal load || Horizontale belasting
        Q_h = step((1 - sin(phi)) * Q_b, "N/mm")
        # Vertical deflection || Verticale deflectie
        delta_Y = step((0.089 * Q_b - 0.095 * Q_h + 0.048 * Q_d) * pipe.r_g**3 / (E_prime * pipe.I_w), "mm", "vertical")
        # Deflection as a share of the diameter || Deflectie als deel van de middellijn
        delta_rel = step(delta_Y / pipe.D_g, "%", "ratio")
        # Allowable deflection || Toelaatbare deflectie
        delta_bar = step(demands.allowable_deflection * demands.importance_factor * pipe.D_g, "mm", "allowable")
        # Vertical deflection || Verticale deflectie
        check(abs(delta_Y) <= delta_bar, "vertical")
