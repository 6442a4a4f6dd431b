"""The stiffness of the ring: against handling, implosion and deflection."""

from ... import Quantity, Value, calculation, check, given, headline, paragraph, section, step
from ...sheet.structs import struct
from . import prose
from .inputs import Requirements
from .section import Section


@struct
class Implosion:
    """The outside pressures that the empty pipe may take."""

    short_term: Quantity
    long_term: Quantity


@struct
class Deflections:
    """Δ E I / (Q r³) for a bedding of 120°."""

    vertical: Value
    lateral: Value
    indirect: Value


@calculation
def ring_stiffness(pipe: Section, demands: Requirements) -> None:
    with section("Ring stiffness || Ringstijfheid"):
        paragraph(prose.RING_STIFFNESS)
        # Ring stiffness || Ringstijfheid
        S_N = step(pipe.E * pipe.I_w / pipe.D_g**3, "kN/m2", "ring.stiffness")
        check(S_N >= demands.minimum_ring_stiffness)


@calculation
def implosion(pipe: Section, gamma_w: Quantity) -> Implosion:
    E, E_prime, nu = pipe.E, pipe.E_prime, pipe.nu
    with section("Implosion || Implosie", "implosion"):
        paragraph(prose.IMPLOSION)
        # Allowable outside pressure, short term || Toelaatbare alzijdige overdruk, korte duur
        p_o_k = step(24 * E * pipe.I_w / (1.5 * (1 - nu**2) * pipe.D_g**3), "N/mm2", "short_term_pressure")
        # Allowable outside pressure, long term || Toelaatbare alzijdige overdruk, lange duur
        p_o_l = step(24 * E_prime * pipe.I_w / (3 * (1 - nu**2) * pipe.D_g**3), "N/mm2", "long_term_pressure")
        # Water head above which the pipe may implode || Waterkolom waarboven kans op implosie bestaat
        h_w = step(p_o_l / gamma_w, "m", "water_head")
        headline(h_w, digits=3)
    return Implosion(p_o_k, p_o_l)


@calculation
def deflection_coefficients() -> Deflections:
    # Deflection coefficient for the top load, at 120° || Deflectiecoëfficiënt voor de bovenbelasting, bij 120°
    k_y_v = given(0.089, status=None, clause=prose.WORKED_EXAMPLE)
    # Deflection coefficient for side support, at 120° || Deflectiecoëfficiënt voor de steundruk, bij 120°
    k_y_h = given(0.095, status=None, clause=prose.WORKED_EXAMPLE)
    # Deflection coefficient for a reaction alone, at 120° || Deflectiecoëfficiënt voor alleen een reactie, bij 120°
    k_y_ind = given(0.048, status=None, clause=prose.WORKED_EXAMPLE)
    return Deflections(k_y_v, k_y_h, k_y_ind)


@calculation
def allowable_deflection(pipe: Section, demands: Requirements) -> Quantity:
    # Allowable deflection || Toelaatbare deflectie
    delta_bar = step(demands.allowable_deflection * demands.importance_factor * pipe.D_g, "mm", "deflection.allowable")
    return delta_bar
