"""One span of a stretch on land."""

import numpy as np

from .... import Drawing, Quantity
from ..._labels import labelled
from ..._sketching import box, metres
from ..inputs.land import Stretch


def land_span(stretch: Stretch, diameter: Quantity, hogging: Quantity, sagging: Quantity, zero: Quantity) -> Drawing:
    L, l_0, D, x_0 = metres(stretch.span, stretch.saddle_length, diameter, zero)
    sketch, gap = Drawing(width=130, height=58), L / 14
    for x in (0, L):
        sketch.area(box(x - l_0 / 2, -gap, x + l_0 / 2, D / 4), "concrete")
    sketch.area(box(-l_0 / 2 - gap, 0, L + l_0 / 2 + gap, D), "steel")
    sketch.dimension((0, D), (L, D), labelled("L_L", stretch.span), 3)
    sketch.dimension((L - l_0 / 2, -gap), (L + l_0 / 2, -gap), labelled("l_0", stretch.saddle_length), -2)
    axis, shares = -4.5 * gap, np.linspace(0, 1, 41)
    # Within a saddle the spread reaction takes off R l_0 / 8 at its centre, and nothing at its faces.
    within = np.maximum(0, 1 - 2 * np.minimum(shares, 1 - shares) * L / l_0)
    moments = 1 - 6 * shares * (1 - shares) - 1.5 * l_0 / L * within**2
    curve = list(zip(L * shares, axis + 1.8 * gap * moments, strict=True))
    sketch.area([(0, axis), *curve, (L, axis)], "accent", "thin", "accent")
    sketch.dots([(x_0, axis), (L - x_0, axis)])
    sketch.label(curve[0], labelled("M_h", hogging), "left", "accent")
    sketch.label(curve[20], labelled("M_v", sagging), "below", "accent")
    sketch.dimension((0, axis), (x_0, axis), labelled("x_0", zero), -4)
    return sketch
