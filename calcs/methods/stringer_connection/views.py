"""The whole span or bracket, and the places of the rivets. x = 0 is the face of the cross girder."""

import math

import numpy as np

from ... import Drawing, Quantity, Text
from .._haarman.figures import turning_arrow, upright_dimension
from .._labels import labelled
from .._sketching import box, metres
from .inputs import StringerCase
from .sketch import web_rivets


def side_view(case: StringerCase) -> Drawing:
    """y = 0 is the axis of the beam."""
    beam, load = case.stringer, case.load
    H, h, b_1, t = metres(beam.depth, case.angle.length, case.member_leg.width, case.support_leg.plate_thickness)
    L = 2.5 * H + b_1 if beam.span is None else metres(beam.span)[0]
    sketch, t = Drawing(height=45), max(t, 0.004 * L)
    sketch.area(box(0, -H / 2, L, H / 2), "white")
    for x, side in [(0.0, 1)] if beam.span is None else [(0.0, 1), (L, -1)]:
        sketch.area(box(x - side * t, -H, x, H), "concrete", "thin")
        sketch.area(box(x, -h / 2, x + side * b_1, h / 2), "steel")
    if beam.span is None:
        assert load.end_moment is not None and load.end_shear is not None
        turning_arrow(sketch, Drawing.arc((b_1, 0), 0.45 * H, 1.0, -1.0), "accent")
        sketch.label((b_1 + 0.45 * H, 0), labelled("M_c", load.end_moment), "right", "accent")
        sketch.arrow((b_1 / 2, H), (b_1 / 2, H / 2), "accent")
        sketch.label((b_1 / 2, 0.85 * H), labelled("V", load.end_shear), "right", "accent")
    else:
        assert load.uniform_load is not None
        top = H / 2 + 0.06 * L
        for x in np.linspace(0.03 * L, 0.97 * L, 15):
            sketch.arrow((x, top), (x, H / 2), "accent")
        sketch.line([(0.03 * L, top), (0.97 * L, top)], "accent")
        sketch.label((L / 2, top), labelled("g", load.uniform_load), "above", "accent")
        for x, start in ((0, math.pi - 1), (L, 1.0)):
            turning_arrow(sketch, Drawing.arc((x, 0), t + 0.05 * L, start, start + (-2 if x else 2)), "second")
        sketch.label((-t - 0.05 * L, 0), "`M`", "left", "second")
        sketch.label((L + t + 0.05 * L, 0), "`M`", "right", "second")
        sketch.dimension((0, -H), (L, -H), labelled("L", beam.span), -6)
    x = L + 0.15 * H if beam.span is None else L / 2
    upright_dimension(sketch, -H / 2, H / 2, labelled("H", beam.depth), min(x, L), x)
    return sketch


def _heights(sketch: Drawing, places: list[tuple[float, Text]], start: float, x: float, room: float) -> None:
    """Labels rivets from the top down, as far as each has room."""
    last = math.inf
    for y, text in sorted(places, key=lambda place: -place[0]):
        if last - y > room:
            sketch.line([(start, y), (x, y)], "grey", "dotted")
            sketch.label((x, y), text, "left" if x < start else "right")
            last = y


def _numbered(symbol: str, lengths: list[Quantity], base: float) -> list[tuple[float, Text]]:
    return [(base + metres(length)[0], labelled(f"{symbol}_{n}", length)) for n, length in enumerate(lengths, 1)]


def rivet_positions(case: StringerCase) -> Drawing:
    """One angle unfolded about its heel; y = 0 is the foot of h."""
    support, web = case.support_leg, case.web_rivets
    h, b, a, d_n, b_1, e_n = metres(
        case.angle.length, support.width, support.gauge, support.rivet_diameter, case.member_leg.width, web.eccentricity
    )
    sketch = Drawing(height=68)
    sketch.area(box(-b, 0, 0, h), "steel")
    sketch.area(box(0, 0, b_1, h), "steel")
    for y in metres(*support.rivet_heights):
        sketch.area(Drawing.arc((-a, y), d_n / 2), "white", "thin")
    web_rivets(sketch, case, [], h, b_1)
    _heights(sketch, _numbered("y", support.rivet_heights, 0), -a, -b - 0.05 * h, 0.07 * h)
    _heights(sketch, _numbered("r", web.distances_from_axis, h / 2), 0, b_1 + 0.05 * h, 0.07 * h)
    sketch.line([(0, h / 2), (b_1 + 0.05 * h, h / 2)], "grey", "dashed")
    sketch.label((b_1 + 0.05 * h, h / 2), "axis || as", "right", "grey")
    if e_n:
        sketch.line([(e_n, 0), (e_n, h / 2)], "grey", "dotted")
        sketch.dimension((0, 0), (e_n, 0), "", -3)
        sketch.label((e_n / 2, -0.06 * h), labelled("e_n", web.eccentricity), "below")
    upright_dimension(sketch, 0, h, labelled("h", case.angle.length), b_1, b_1 + 0.6 * h)
    return sketch
