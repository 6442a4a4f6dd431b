"""Sketches of the supports. What has no dimension beside it is not to scale."""

import math

import numpy as np

from .... import Drawing, Quantity, Text
from ..._labels import labelled
from ..._sketching import box, metres
from ..inputs.crossing import Abutments
from ..inputs.supports import AbutmentRoof, Bars, Hanger, PileCap, SaddleBeam
from ..sketching import bearing, pipe_section

_MOST_DOTS = 12


def _bars_label(bars: Bars) -> Text:
    if bars.spacing is None:
        return Text("{count} Ø {diameter}", count=bars.count, diameter=bars.diameter)
    return Text(
        "Ø {diameter} at {spacing} || Ø {diameter} h.o.h. {spacing}", diameter=bars.diameter, spacing=bars.spacing
    )


def _layer(sketch: Drawing, bars: Bars, left: float, right: float, y: float) -> None:
    count = bars.count if bars.spacing is None else round((right - left) / bars.spacing.m_as("m"))
    places = np.linspace(left, right, min(int(count or 1), _MOST_DOTS) + 2)[1:-1]
    sketch.dots([(x, y) for x in places], "accent")
    sketch.label((right, y), _bars_label(bars), "right", "accent")


def saddle_beam(beam: SaddleBeam, diameter: Quantity) -> Drawing:
    L, B, h, r = metres(beam.span, beam.width, beam.effective_depth, diameter / 2)
    sketch, cover, end = Drawing(height=52), h / 10, max(0.62 * L, 1.15 * r)
    top = h + r / 2 if beam.height is None else max(beam.height.m_as("m") - cover, h)
    sketch.area(box(-end, -cover, end, top), "concrete")
    pipe_section(sketch, (0, h + r), r)
    sketch.line([(-0.95 * end, 0), (0.95 * end, 0)], "accent", "thick")
    size = (h + 2 * r) / 12
    for x in (-L / 2, L / 2):
        bearing(sketch, x, -cover, size)
    sketch.arrow((0, h + r), (0, h))
    sketch.label((0, h + r), "`R`", "above")
    sketch.dimension((-L / 2, -cover - size), (L / 2, -cover - size), labelled("L_zb", beam.span), -2)
    if beam.height is not None:
        sketch.dimension((-end, -cover), (-end, top), labelled("H_zb", beam.height), 3)
    left = end + 0.8 * (h + 2 * r)
    sketch.area(box(left, -cover, left + B, h), "concrete")
    _layer(sketch, beam.bars, left, left + B, 0)
    if beam.top_bars is not None:
        _layer(sketch, beam.top_bars, left, left + B, h - cover)
    sketch.dimension((left, h), (left + B, h), labelled("B_zb", beam.width), 3)
    sketch.dimension((left, 0), (left, h), labelled("h_zb", beam.effective_depth), 3)
    return sketch


def roof(slab: AbutmentRoof, block: Abutments, diameter: Quantity) -> Drawing:
    L, h, b, r = metres(slab.span, slab.effective_depth, block.block_width, diameter / 2)
    sketch, bars = Drawing(height=52), r + slab.effective_depth.m_as("m") / 2
    top = bars + h
    sketch.area(box(-b / 2, -1.2 * r, b / 2, top), "concrete")
    pipe_section(sketch, (0, 0), r)
    sketch.line([(-L / 2, bars), (L / 2, bars)], "accent", "thick")
    sketch.label((max(L, b) / 2, bars), _bars_label(slab.bars), "right", "accent")
    for x in np.linspace(-L / 2, L / 2, 7):
        sketch.arrow((x, top + r / 2), (x, top))
    sketch.label((0, top + r / 2), "`q_dek`", "above")
    sketch.dimension((-b / 2, bars), (-b / 2, top), labelled("h_dek", slab.effective_depth), 3)
    sketch.dimension((-L / 2, -1.2 * r), (L / 2, -1.2 * r), labelled("L_dek", slab.span), -2)
    return sketch


def hanger(parts: Hanger, diameter: Quantity) -> Drawing:
    L, r = metres(parts.beam_span, diameter / 2)
    half = 1.2 * r if parts.spreader_length is None else parts.spreader_length.m_as("m") / 2
    spreader = 1.6 * r
    knot = spreader + half / math.tan(max(parts.sling_angle.m_as("rad"), 0.2))
    sketch, beam, size = Drawing(height=72), knot + 1.5 * r, r / 3
    sketch.area(box(-L / 2 - size, beam, L / 2 + size, beam + 2 * size), "steel")
    for x in (-L / 2, L / 2):
        bearing(sketch, x, beam, size)
    sketch.dimension((-L / 2, beam + 2 * size), (L / 2, beam + 2 * size), labelled("L_l", parts.beam_span), 3)
    sketch.label((L / 2 + size, beam + size), labelled("W_l", parts.beam_section_modulus), "right")
    sketch.area(Drawing.arc((0, 0), 1.12 * r), "grey")
    pipe_section(sketch, (0, 0), r)
    sketch.line([(0, beam), (0, knot)], "accent", "thick")
    for side in (-1, 1):
        sketch.line([(0, knot), (side * half, spreader), (side * 1.12 * r, 0)], "accent", "thick")
    sketch.area(box(-half, spreader - size / 3, half, spreader + size / 3), "steel")
    sketch.line([(0, knot), (0, spreader)], "grey", "dashed")
    for point, name, size_of_it in (
        ((0, (knot + beam) / 2), "rod || hangstaaf", labelled("F_h", parts.rod_core_area)),
        (
            (half / 2 + size / 2, (knot + spreader) / 2),
            "sling || schuine staaf",
            labelled("F_s", parts.sling_core_area),
        ),
        ((half + size / 3, spreader), "spreader || drukstaaf", labelled("F_d", parts.spreader_area)),
        ((1.15 * r, -r / 3), "clamp round the pipe || beugel om de buis", labelled("D_u", diameter)),
    ):
        sketch.label(point, Text("{name}, {size}", name=Text(name), size=size_of_it), "right")
    sketch.label((-half / 2 - size / 2, (knot + spreader) / 2), labelled("theta", parts.sling_angle), "left")
    if parts.spreader_length is not None:
        sketch.dimension((-half, -1.12 * r), (half, -1.12 * r), labelled("l_d", parts.spreader_length), -2)
    return sketch


def pile_cap(cap: PileCap) -> Drawing:
    """The origin is the centroid. Strip 1 passes through it, so it spans two thirds of the base."""
    L_1, L_2 = metres(cap.across.span, cap.along.span)
    piles, sketch = [(-0.75 * L_1, -L_2 / 3), (0.75 * L_1, -L_2 / 3), (0, 2 * L_2 / 3)], Drawing(height=62)
    sketch.area([(1.4 * x, 1.4 * y) for x, y in piles], "concrete")
    for pile in piles:
        sketch.area(Drawing.arc(pile, min(L_1, L_2) / 10), "timber")
    sketch.area(piles, None, "dashed", "grey")
    for ends, strip, number in (
        ([(-L_1 / 2, 0), (L_1 / 2, 0)], cap.across, "1"),
        ([(0, -L_2 / 3), piles[2]], cap.along, "2"),
    ):
        sizes = Text(
            "{B}, {h}", B=labelled(f"B_p{number}", strip.width), h=labelled(f"h_p{number}", strip.effective_depth)
        )
        legend = Text(
            "strip {n}: {sizes}, {bars} || strook {n}: {sizes}, {bars}",
            n=number,
            sizes=sizes,
            bars=_bars_label(strip.bars),
        )
        sketch.line(ends, "accent" if number == "1" else "second", "thick", legend)
    for x in (-L_1 / 2, L_1 / 2):
        sketch.line([(x, 0), (x, -0.47 * L_2)], stroke="thin")
    sketch.dots([(0, 0)])
    sketch.label((0, 0), "`P_tot`", "above right")
    sketch.dimension((-L_1 / 2, -0.47 * L_2), (L_1 / 2, -0.47 * L_2), labelled("L_p1", cap.across.span), -2)
    sketch.dimension((1.05 * L_1, -L_2 / 3), (1.05 * L_1, 2 * L_2 / 3), labelled("L_p2", cap.along.span), -2)
    return sketch
