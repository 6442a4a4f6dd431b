"""Stoltzenburg's earth load on soft ground, from the table of Guerrin and Daniel in bijlage 2b.

The table gives moments as γ R² (a h₀ + b R) and not the pressures behind them. Its row for a line support is split
here into the moments of a vertical load over 180°, which ring theory moves to any support, and the relief from the
side, which does not depend on the support.
"""

from math import pi

import numpy as np

from ... import Quantity, calculation, given, paragraph, step
from ...mechanics.ring_supports import Support, influence, top_load
from . import prose
from .inputs import Earth

# The terms with h₀ and with R: the weight over γ R, and the moments at crown, springline and invert over γ R².
_WEIGHT = (1.66, 0.15)
_ON_A_LINE = ((0.153, -0.163, 0.408), (-0.052, 0.044, -0.019))
HALF_ARC = np.array(pi / 2)


@calculation
def earth_load(earth: Earth, R: Quantity) -> Quantity:
    paragraph(prose.EARTH)
    # Share of the cover in the earth load || Aandeel van de dekking in de grondbelasting
    c_h = given(_WEIGHT[0], status="table", clause="annex 2b || bijlage 2b")
    # Share of the radius in the earth load || Aandeel van de straal in de grondbelasting
    c_R = given(_WEIGHT[1], status="table", clause="annex 2b || bijlage 2b")
    # Earth load after Stoltzenburg || Grondbelasting volgens Stoltzenburg
    Q_grond = step(earth.unit_weight * R * (c_h * earth.cover + c_R * R), "kN/m", "loads.earth_load")
    return Q_grond


def earth_coefficients(vertical: np.ndarray, t: np.ndarray) -> list[np.ndarray]:
    """a and b at the angle `t`, where a vertical load over 180° has the moment coefficient `vertical`."""
    line = Support("bedding", "vertical", np.array(0.0))
    on_a_line = influence(top_load(HALF_ARC), line, HALF_ARC)(np.array([0, pi / 2, pi]))[0]
    found = []
    for weight, moments in zip(_WEIGHT, _ON_A_LINE, strict=True):
        crown, side, invert = moments - weight * on_a_line
        relief = (crown + invert) / 2 * np.cos(t) ** 2 + (crown - invert) / 2 * np.cos(t) + side * np.sin(t) ** 2
        found.append(weight * vertical + relief)
    return found
