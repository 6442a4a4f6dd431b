"""The ring with its load and bedding, to scale."""

import math

from ... import Drawing, Quantity, Text, figure
from .._labels import labelled
from . import places
from .inputs import Installation, Loads

RING_CAPTION = "Cross-section with the load and the support || Dwarsdoorsnede met belasting en oplegging"
SPACING_CAPTION = "Side view of the pipe on its supports || Zijaanzicht van de buis op haar steunen"
_SUPPORT_NAMES = {
    "bedding": "bedding over {angle} || oplegging over {angle}",
    "bearers": "bearers at {angle} || langsbalken onder {angle}",
    "encasement": "encased over {angle} || omstort over {angle}",
}


def ring_sketch(D_i: Quantity, wall: Text, t: Quantity, installation: Installation, loads: Loads) -> Drawing:
    """The origin is the pipe's axis; `wall` is the label of the wall."""
    r_i = D_i.m_as("m") / 2
    r_e = r_i + t.m_as("m")
    sketch = Drawing(height=72)
    _support(sketch, r_e, installation)
    sketch.area(Drawing.arc((0, 0), r_e), "concrete")
    sketch.area(Drawing.arc((0, 0), r_i), "water")
    _spread_load(sketch, r_e, installation.load_angle.m_as("rad") / 2, 1)
    angle = labelled("alpha", installation.load_angle)
    text = Text("top load over {angle} || bovenbelasting over {angle}", angle=angle)
    if loads.earth is not None:
        text = Text("{load}; earth, {h} || {load}; grond, {h}", load=text, h=labelled("h_0", loads.earth.cover))
    sketch.label((0, 1.25 * r_e), text, "above", "accent")
    sketch.dimension((-r_i, 0), (r_i, 0), labelled("D_i", D_i))
    sketch.label((0, r_i), places.CROWN.name, "below")
    sketch.label((0, -r_i), places.INVERT.name, "above")
    sketch.label((-r_e, 0), places.SPRINGLINE.name, "below left")
    sketch.line([((r_i + r_e) / 2, 0), (1.35 * r_e, 0.3 * r_e)], stroke="thin")
    sketch.label((1.35 * r_e, 0.3 * r_e), wall, "right")
    return sketch


def _support(sketch: Drawing, radius: float, installation: Installation) -> None:
    kind, half = installation.support or "bedding", installation.bedding_angle.m_as("rad") / 2
    level, floor, is_vertical = -radius * math.cos(half), -1.25 * radius, installation.reactions in (None, "vertical")
    if kind == "encasement":
        width = radius * (math.sin(half) + 0.25)
        sketch.area([(-width, level), (width, level), (width, floor), (-width, floor)], "grey")
    elif kind == "bedding" and is_vertical:
        _spread_load(sketch, radius, half, -1)
    else:
        gaps = 1 if kind == "bearers" else max(round(4 * half), 1) * 2
        for angle in (half * (2 * i / gaps - 1) for i in range(gaps + 1)):
            x, y = radius * math.sin(angle), -radius * math.cos(angle)
            size = 0.25 * (max(math.cos(angle), 0.2) if installation.reactions == "cosine" else 1)
            if is_vertical or installation.reactions == "mean":
                sketch.arrow((x, y - size * radius), (x, y), "second")
            if not is_vertical:
                sketch.arrow(((1 + size) * x, (1 + size) * y), (x, y), "second")
    text = Text(_SUPPORT_NAMES[kind], angle=labelled("beta", installation.bedding_angle))
    sketch.label((0, floor), text, "below", "second")


def _spread_load(sketch: Drawing, radius: float, half: float, up: int) -> None:
    """Vertical arrows onto an arc at the top (`up` is 1) or at the bottom (-1)."""
    colour = "accent" if up > 0 else "second"
    middle, start, width = up * math.pi / 2, up * 1.25 * radius, radius * math.sin(half)
    gaps = round(10 * math.sin(half))
    for x in (width * (2 * i / gaps - 1) if gaps else 0 for i in range(gaps + 1)):
        sketch.arrow((x, start), (x, up * math.sqrt(max(radius**2 - x**2, 0))), colour)
    if half > 0:
        sketch.line([(-width, start), (width, start)], colour)
        sketch.line(Drawing.arc((0, 0), 1.01 * radius, middle - half, middle + half), colour, "thick")


def show_spacing(D_i: Quantity, t: Quantity, installation: Installation) -> None:
    spacing, length = installation.support_spacing, installation.support_length
    if spacing is not None and length is not None:
        figure(SPACING_CAPTION, lambda: _side_view(D_i + 2 * t, spacing, length), overview=True)


def _side_view(D_u: Quantity, spacing: Quantity, length: Quantity) -> Drawing:
    D, l, c = (size.m_as("m") for size in (D_u, spacing, length))
    sketch = Drawing(height=42)
    sketch.area([(-c, 0), (l + c, 0), (l + c, D), (-c, D)], "concrete")
    for x in (0, l):
        sketch.area([(x - c / 2, 0), (x + c / 2, 0), (x + c / 2, -D / 4), (x - c / 2, -D / 4)], "grey")
    sketch.dimension((0, D), (l, D), labelled("l_st", spacing), offset=3)
    sketch.dimension((-c / 2, -D / 4), (c / 2, -D / 4), labelled("c_st", length), offset=-6)
    return sketch
