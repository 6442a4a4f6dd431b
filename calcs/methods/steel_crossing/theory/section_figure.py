"""The cross-section of the pipe."""

import math

from .... import Drawing, Quantity
from ..._labels import labelled
from ..._sketching import metres
from ..sketching import pipe_section


def cross_section(diameter: Quantity, wall: Quantity, bedding: Quantity) -> Drawing:
    (r,), half = metres(diameter / 2), max(bedding.m_as("rad") / 2, 0.02)
    sketch, bed = Drawing(height=50), (-math.pi / 2 - half, -math.pi / 2 + half)
    pipe_section(sketch, (0, 0), r)
    sketch.line(Drawing.arc((0, 0), 1.06 * r, *bed), "second", "thick")
    sketch.label((0, -1.08 * r), labelled("phi_B_C", bedding), "below", "second")
    points = [(0, 0.965 * r), (0.965 * r, 0), (0, -0.965 * r)]
    sketch.dots(points, "accent")
    sketch.label((0, 0.9 * r), "top (T) || top (T)", "below", "accent")
    sketch.label((1.08 * r, 0), "side (S) || zijkant (S)", "right", "accent")
    sketch.label((0, -0.9 * r), "bottom (Bo) || bodem (Bo)", "above", "accent")
    sketch.dimension((-r, -r), (-r, r), labelled("D_u", diameter), 5)
    sketch.arrow((r, r), (0.71 * r, 0.71 * r))
    sketch.label((r, r), labelled("t", wall), "right")
    return sketch
