"""The ring with its load and bedding, to scale."""

import math

from ... import Drawing, Quantity, Text
from .._labels import labelled
from .inputs import Installation
from .service import RingSection

RING_CAPTION = "Cross-section with the load and bedding angles || Dwarsdoorsnede met belasting- en opleghoek"


def ring_sketch(
    D_i: Quantity, wall: Text, t: Quantity, installation: Installation, sections: list[RingSection]
) -> Drawing:
    """The origin is the pipe's axis; `wall` is the label of the wall."""
    r_i = D_i.m_as("m") / 2
    r_e = r_i + t.m_as("m")
    sketch = Drawing(height=72)
    sketch.area(Drawing.arc((0, 0), r_e), "concrete")
    sketch.area(Drawing.arc((0, 0), r_i), "water")
    _spread_load(sketch, r_e, installation.load_angle, 1, "alpha")
    _spread_load(sketch, r_e, installation.bedding_angle, -1, "beta")
    sketch.dimension((-r_i, 0), (r_i, 0), labelled("D_i", D_i))
    crown, springline, invert = (found.place.name for found in sections)
    sketch.label((0, r_i), crown, "below")
    sketch.label((0, -r_i), invert, "above")
    sketch.label((-r_e, 0), springline, "left")
    sketch.line([((r_i + r_e) / 2, 0), (1.25 * r_e, -0.3 * r_e)], stroke="thin")
    sketch.label((1.25 * r_e, -0.3 * r_e), wall, "right")
    return sketch


def _spread_load(sketch: Drawing, radius: float, angle: Quantity, up: int, symbol: str) -> None:
    """Arrows onto an arc at the top (`up` is 1) or at the bottom (-1)."""
    colour = "accent" if up > 0 else "second"
    half, middle, start = angle.m_as("rad") / 2, up * math.pi / 2, up * 1.25 * radius
    width = radius * math.sin(half)
    gaps = round(10 * math.sin(half))
    for x in (width * (2 * i / gaps - 1) if gaps else 0 for i in range(gaps + 1)):
        sketch.arrow((x, start), (x, up * math.sqrt(max(radius**2 - x**2, 0))), colour)
    if half > 0:
        sketch.line([(-width, start), (width, start)], colour)
        sketch.line(Drawing.arc((0, 0), radius, middle - half, middle + half), colour, "thick")
    wording = (
        "top load over {angle} || bovenbelasting over {angle}"
        if up > 0
        else "bedding over {angle} || oplegging over {angle}"
    )
    sketch.label((0, start), Text(wording, angle=labelled(symbol, angle)), "above" if up > 0 else "below", colour)
