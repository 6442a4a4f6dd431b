"""The formulas of steps 13 to 19, 23 and 24: loads against capacity, and the stresses."""

import numpy as np

from ... import Quantity, Text, Value, calculation, check, given, note, paragraph, section, sqrt, step
from .._pe_pipes.section import Section
from . import prose, remarks
from .inputs import Crossing
from .ring import Ring
from .settlement import Span


@calculation
def total_load(period: Text, Q_soil: Quantity, Q_v: Quantity, Q_d: Quantity, Q_we: Quantity) -> None:
    # Total load on the soil, {period} || Totale bovenbelasting, {period}
    Q_tot = step(Q_soil + Q_v + Q_d, "N/mm", "total_load")
    if not np.all(check(Q_tot <= Q_we)):
        note("departure", remarks.OVERLOADED)


@calculation
def ring_bending(period: Text, pipe: Section, ring: Ring, Q_soil: Quantity, Q_v: Quantity, Q_d: Quantity) -> Quantity:
    # Moment from soil and traffic, {period} || Moment door grond en verkeer, {period}
    M_q = step(ring.K_b * (Q_soil + Q_v) * pipe.r_g, "N*mm/mm", "direct_moment")
    # Moment from the indirect load, {period} || Moment door de indirecte belasting, {period}
    M_qd = step(ring.K_b_ind * Q_d * pipe.r_g, "N*mm/mm", "indirect_moment")
    # Bending stress in the ring, {period} || Buigspanning in de ring, {period}
    sigma_q = step(ring.f_rr * (M_q + M_qd) / pipe.W_w, "N/mm2", "ring_bending_stress")
    return sigma_q


@calculation
def beam_bending(period: Text, case: Crossing, pipe: Section, span: Span, f: Quantity) -> Quantity:
    E, k_v_gem = pipe.E, case.soil.mean_subgrade_modulus
    # Bending stress along the pipe, {period} || Buigspanning in langsrichting, {period}
    sigma_bx = step(span.C_z * f * sqrt(E * k_v_gem / pipe.d_n), "N/mm2", "beam_bending_stress")
    return sigma_bx


@calculation
def bend_factors() -> None:
    with section("Stress intensification in bends || Spanningsverhogingsfactoren van de bocht", "bend"):
        paragraph(prose.STRAIGHT)
        # Bend factor on the axial stress || Bochtfactor op de langsspanning
        i_x = given(1, key="axial_factor", status=None)
        # Bend factor on the hoop stress || Bochtfactor op de omtreksspanning
        i_y = given(0, key="hoop_factor", status=None)
        # Bend factor on the axial stress, under pressure || Bochtfactor op de langsspanning, onder druk
        i_xp = given(1, key="axial_pressure_factor", status=None)
        # Bend factor on the hoop stress, under pressure || Bochtfactor op de omtreksspanning, onder druk
        i_yp = given(0, key="hoop_pressure_factor", status=None)


@calculation
def total_stresses(
    period: Text,
    alpha_sigma: Value,
    sigma_q: Quantity,
    sigma_pl: Quantity,
    sigma_bx: Quantity,
    sigma_ax: Quantity,
    allowable: Quantity,
) -> tuple[Quantity, Quantity]:
    """Returns the hoop and the axial stress."""
    # Hoop stress from the top loads, {period} || Omtreksspanning door bovenbelasting, {period}
    sigma_y2 = step(alpha_sigma * sigma_q, "N/mm2", "hoop_stress")
    check(sigma_y2 <= allowable)
    # Axial stress, {period} || Langsspanning, {period}
    sigma_x = step(sigma_pl + alpha_sigma * sigma_bx + sigma_ax, "N/mm2", "axial_stress")
    check(sigma_x <= allowable)
    return sigma_y2, sigma_x
