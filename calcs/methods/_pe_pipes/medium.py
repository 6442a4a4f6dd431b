"""What the gas or the liquid does to the wall: pressure and temperature."""

from functools import reduce

import numpy as np

from ... import Q, Quantity, Text, Value, calculation, check, note, paragraph, scope, step, warn
from ...mechanics.section import lame_hoop_stress
from .._short import Short
from . import prose
from .section import Section


@calculation
def pressure_stresses(pipe: Section, p_d: Quantity) -> tuple[Quantity, Quantity]:
    """Returns the hoop and the axial stress."""
    paragraph(prose.PRESSURE)
    with scope("pressure"):
        # Ratio of diameter to wall || Verhouding van middellijn en wanddikte
        n = step(pipe.D_g / pipe.d_n, key="diameter_to_wall_ratio")
        if n <= 20:  # thick-walled pipe || dikwandige leiding
            # Hoop stress from pressure || Omtreksspanning door inwendige druk
            sigma_p = step(lame_hoop_stress(p_d, pipe.r_e, pipe.r_i), "N/mm2", "hoop_stress")
        else:  # thin-walled pipe || dunwandige leiding
            note("departure", prose.THIN_WALL)
            # Hoop stress from pressure || Omtreksspanning door inwendige druk
            sigma_p = step(p_d * pipe.D_g / (2 * pipe.d_n), "N/mm2", "hoop_stress")
        # Axial stress from pressure || Langsspanning door inwendige druk
        sigma_pl = step(pipe.nu * sigma_p, "N/mm2", "axial_stress")
    return sigma_p, sigma_pl


@calculation
def thermal_stress(pipe: Section, Delta_t: Quantity) -> Quantity:
    assert pipe.alpha_g is not None
    paragraph(prose.TEMPERATURE)
    # Axial stress from temperature || Langsspanning door temperatuurverschil
    sigma_ax = step(abs(Delta_t) * pipe.alpha_g * pipe.E, "N/mm2", "temperature.axial_stress")
    return sigma_ax


@calculation
def further_hoop_stresses(
    where: Text, pipe: Section, sigma_p: Quantity, sigma_y2: Quantity, f_rr: Value, allowable: Quantity
) -> list[Value]:
    """Two states that the sources leave out: no pressure, and both stresses at once. Returns each with its verdict."""
    # Hoop stress without pressure, {where} || Omtreksspanning zonder druk, {where}
    sigma_y0 = step(sigma_y2 / f_rr, "N/mm2", "unpressurised_hoop_stress")
    holds_empty = check(sigma_y0 <= allowable, supplementary=True)
    # Hoop stress from pressure and bending, {where} || Omtreksspanning door druk en buiging, {where}
    sigma_y = step(sigma_p + sigma_y2, "N/mm2", "combined_hoop_stress")
    holds_both = check(sigma_y <= pipe.MRS, supplementary=True)
    return [sigma_y0, holds_empty, sigma_y, holds_both]


def doubt_the_sums(
    pipe: Section, sigma_p: Quantity, sigma_pl: Quantity, states: list[tuple[Quantity, Quantity]], allowable: Quantity
) -> None:
    """The sources check each stress alone. `states` holds the hoop stress from bending and the whole axial stress."""
    hoop, axial = sigma_p.m_as("MPa"), sigma_pl.m_as("MPa")
    swings = [(sigma_y2.m_as("MPa"), sigma_x.m_as("MPa") - axial) for sigma_y2, sigma_x in states]
    total = Q(hoop + reduce(np.maximum, (around for around, _ in swings)), "N/mm2")
    only_added = (total > allowable) & (total <= pipe.MRS) & (hoop > 0)
    warn(prose.HOOP_SUM, when=only_added, total=Short(total, "N/mm2"), allowable=Short(allowable, "N/mm2"))
    # Bending and temperature act either way; pressure only stretches.
    corners = [(hoop + i * around, axial + j * along) for around, along in swings for i in (1, -1) for j in (1, -1)]
    worst = Q(np.sqrt(reduce(np.maximum, (y**2 - y * x + x**2 for y, x in corners))), "N/mm2")
    warn(prose.BOTH_WAYS, when=worst > pipe.MRS, stress=Short(worst, "N/mm2"))
