"""The formulas of steps 13 to 19, 23 and 24: loads against capacity, and the stresses."""

from ... import Quantity, Text, calculation, check, given, paragraph, section, sqrt, step, warn
from . import prose
from .inputs import Crossing
from .pipe import Ring, Section
from .settlement import Span


@calculation
def total_load(period: Text, Q_soil: Quantity, Q_v: Quantity, Q_d: Quantity, Q_we: Quantity) -> None:
    # Total load on the soil, {period} || Totale bovenbelasting, {period}
    Q_tot = step(Q_soil + Q_v + Q_d, "N/mm", "total_load")
    check(Q_tot <= Q_we)


@calculation
def ring_bending(pipe: Section, ring: Ring, Q_soil: Quantity, Q_v: Quantity, Q_d: Quantity) -> Quantity:
    # Moment from soil and traffic || Moment door grond en verkeer
    M_q = step(ring.K_b * (Q_soil + Q_v) * pipe.r_g, "N*mm/mm", "direct_moment")
    # Moment from the indirect load || Moment door de indirecte belasting
    M_qd = step(ring.K_b_ind * Q_d * pipe.r_g, "N*mm/mm", "indirect_moment")
    # Bending stress in the ring || Buigspanning in de ring
    sigma_q = step(ring.f_rr * (M_q + M_qd) / pipe.W_w, "N/mm2", "ring_bending_stress")
    return sigma_q


@calculation
def beam_bending(case: Crossing, span: Span, f: Quantity) -> Quantity:
    E, k_v_gem = case.material.short_term_modulus, case.soil.mean_subgrade_modulus
    # Bending stress along the pipe || Buigspanning in langsrichting
    sigma_bx = step(span.C_z * f * sqrt(E * k_v_gem / case.pipe.wall_thickness), "N/mm2", "beam_bending_stress")
    return sigma_bx


@calculation
def thermal_stress(case: Crossing) -> Quantity:
    E, alpha_g = case.material.short_term_modulus, case.material.thermal_expansion
    with section("Stress from temperature || Spanning door temperatuurverschil", "temperature"):
        paragraph(prose.TEMPERATURE)
        # Axial stress from temperature || Langsspanning door temperatuurverschil
        sigma_ax = step(abs(case.gas.temperature_difference) * alpha_g * E, "N/mm2", "axial_stress")
    return sigma_ax


@calculation
def bend_factors() -> None:
    with section("Stress intensification in bends || Spanningsverhogingsfactoren van de bocht", "bend"):
        paragraph(prose.STRAIGHT)
        # Axial stress from bending || Langsspanning door buiging
        i_x = given(1, key="axial_factor", status=None)
        # Hoop stress from bending || Omtreksspanning door buiging
        i_y = given(0, key="hoop_factor", status=None)
        # Axial stress from bending, under pressure || Langsspanning door buiging, onder druk
        i_xp = given(1, key="axial_pressure_factor", status=None)
        # Hoop stress from bending, under pressure || Omtreksspanning door buiging, onder druk
        i_yp = given(0, key="hoop_pressure_factor", status=None)


@calculation
def total_stresses(
    period: Text,
    alpha_sigma: float,
    sigma_q: Quantity,
    sigma_p: Quantity,
    sigma_pl: Quantity,
    sigma_bx: Quantity,
    sigma_ax: Quantity,
    allowable: Quantity,
) -> None:
    # Hoop stress from the top loads, {period} || Omtreksspanning door bovenbelasting, {period}
    sigma_y2 = step(alpha_sigma * sigma_q, "N/mm2", "hoop_stress")
    check(sigma_y2 <= allowable)
    _warn_of_their_sum(period, sigma_p, sigma_y2, allowable)
    # Axial stress, {period} || Langsspanning, {period}
    sigma_x = step(sigma_pl + alpha_sigma * sigma_bx + sigma_ax, "N/mm2", "axial_stress")
    check(sigma_x <= allowable)


def _warn_of_their_sum(period: Text, sigma_p: Quantity, sigma_y2: Quantity, allowable: Quantity) -> None:
    warn(
        prose.HOOP_SUM,
        when=(sigma_p + sigma_y2 > allowable) & (sigma_p <= allowable) & (sigma_y2 <= allowable),
        period=period,
    )
