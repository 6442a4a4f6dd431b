"""Chapter II: one angle, pried by a force or by a moment. There is no load, so results are per unit of it."""

from ... import Quantity, Value, calculation, check, headline, paragraph, step
from ...sheet.structs import struct
from .._haarman.inputs import Steel
from .._haarman.leg import Leg, Spring, contact_under_moment, rivet_force_per_moment, warn_of_toe_contact
from .._haarman.lever import contact_distance
from . import prose


@struct
class Pried:
    z: Quantity
    f_q: Value
    p_e: Quantity
    sigma_k_p: Quantity


@calculation
def pried_by_force(steel: Steel, d: Quantity, i: Quantity, leg: Leg, spring: Spring) -> Pried:
    a, b = leg.a, leg.b
    paragraph(prose.BY_FORCE)
    z = contact_distance(spring.lambda_, a, "contact_distance", "II a 1")
    # Position of the point of contact, under a force || Ligging van het raakpunt, bij een kracht
    within_leg = check(z <= b - a, "contact_within_leg")
    warn_of_toe_contact(within_leg)
    # Rivet force per unit of pull || Nagelkracht per eenheid van trekkracht
    f_q = step((a + z) / z, "", "prying_factor", clause="II a 2")
    # Rivet force per unit of pull, were the leg rigid || Nagelkracht per eenheid van trekkracht bij een star been
    f_q_0 = step(b / (b - a), "", clause="II a")
    # Share of the rivet force that a rigid leg misses || Deel van de nagelkracht dat een star been mist
    Delta_f = step(1 - f_q_0 / f_q, "%", "rigid_lever_shortfall")
    # Tensile stress in the rivets per unit of `p` || Trekspanning in de nagels per eenheid van `p`
    sigma_k_p = step(f_q * leg.s / spring.F_n, "1/cm", "rivet_stress_per_line_load")
    # Bending stress at the rivet line per unit of `p` || Buigspanning op de nagellijn per eenheid van `p`
    sigma_b_p = step(6 * a / d**2, "1/cm", "leg_stress_per_line_load")
    # Rivet stress against leg stress, under a force || Nagelspanning tegenover buigspanning, bij een kracht
    check(sigma_k_p <= sigma_b_p, "rivets_stronger_than_angle")
    # Deflection of the heel per unit of `p`/`E` || Uitwijking van de nek per eenheid van `p`/`E`
    f_delta = step(a * (z + a) * (z + 2 * a) / (6 * i), "", "deflection_factor", clause="II a 4")
    # Line load at the elastic limit || Lijnlast bij de elasticiteitsgrens
    p_e = step(steel.elastic_limit / sigma_b_p, "tf/cm", "elastic_limit_line_load")
    # Deflection of the heel at the elastic limit || Uitwijking van de nek bij de elasticiteitsgrens
    delta_t = step(f_delta * p_e / steel.elastic_modulus, "cm", "elastic_limit_deflection", clause="II a 4")
    headline(f_q, p_e, digits=3)
    headline(delta_t, digits=2)
    return Pried(z, f_q, p_e, sigma_k_p)


@calculation
def pried_by_moment(d: Quantity, leg: Leg, spring: Spring) -> None:
    paragraph(prose.BY_MOMENT)
    z_1 = contact_under_moment(leg, spring.lambda_, "contact_distance")
    # Position of the point of contact, under a moment || Ligging van het raakpunt, bij een moment
    within_leg = check(z_1 <= leg.b - leg.a, "contact_within_leg")
    warn_of_toe_contact(within_leg)
    # Rivet force per unit of moment || Nagelkracht per eenheid van moment
    f_m = step(rivet_force_per_moment(leg.a, z_1), "1/cm", "rivet_force_per_moment", clause="II c 3")
    # Tensile stress in the rivets per unit of `m` || Trekspanning in de nagels per eenheid van `m`
    sigma_k_m = step(f_m * leg.s / spring.F_n, "1/cm2", "rivet_stress_per_line_moment")
    # Bending stress in the heel per unit of `m` || Buigspanning in de nek per eenheid van `m`
    sigma_b_m = step(6 / d**2, "1/cm2", "leg_stress_per_line_moment")
    # Rivet stress against leg stress, under a moment || Nagelspanning tegenover buigspanning, bij een moment
    check(sigma_k_m <= sigma_b_m, "rivets_stronger_than_angle")
    # Shear stress in the rivets per unit of `p` || Schuifspanning in de nagels per eenheid van `p`
    tau_p = step(leg.s / spring.F_n, "1/cm", "rivet_shear_per_line_load")
    # Distance `c` above which rivet tension exceeds shear || Afstand `c` waarboven de trekspanning overheerst
    c_0 = step(tau_p / sigma_k_m, "cm", "break_even_eccentricity", clause="II c")
