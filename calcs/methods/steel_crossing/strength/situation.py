"""The longitudinal profile of the crossing, with its canal and dikes."""

import numpy as np

from .... import Drawing, Quantity, Text
from ....sheet.figures import Point
from ..._labels import labelled
from ..._sketching import box, metres
from ..inputs.crossing import Crossing
from ..sketching import plain
from .beam import SUPPORTS
from .beam_figures import positions
from .geometry import Profile


def longitudinal_profile(crossing: Crossing, profile: Profile, diameter: Quantity) -> Drawing:
    """The origin is the axis at A, on the level of C and D."""
    xs, rise, run = positions(profile.spans), profile.l_3.m_as("m"), profile.l_1.m_as("m")
    length, r = xs[-1], diameter.m_as("m") / 2
    ys = [float(np.interp(x, (0, run, length - run, length), (rise, 0, 0, rise))) for x in xs]
    gap = length / 40  # sizes of symbols go with the whole, so that they keep their size on paper
    axis = [(-3 * gap, rise), *zip(xs, ys, strict=True), (length + 3 * gap, rise)]
    sketch = Drawing(height=85)
    crest = _surroundings(sketch, crossing, xs, r, gap)
    for name, x, y in zip(SUPPORTS, xs, ys, strict=True):
        _support(sketch, crossing, name, (x, y), r, gap, rise)
    sketch.area([*((x, y + r) for x, y in axis), *((x, y - r) for x, y in reversed(axis))], "steel")
    sketch.line(axis, "grey", "dashed")

    base = max(rise + crossing.abutments.block_height.m_as("m") / 2, crest) + 1.6 * gap
    loads = [profile.spans[0].q_left, *(span.q_right for span in profile.spans)]
    tops = [base + 3 * gap * load.m_as("N/m") / max(loads).m_as("N/m") for load in loads]
    sketch.area([(0, base), *zip(xs, tops, strict=True), (length, base)], "accent", "thin", "accent")
    for x, top, load in zip(xs, tops, loads, strict=True):
        sketch.arrow((x, top), (x, base), "accent")
        sketch.label((x, top + 0.45 * gap), plain(load), "above", "accent")

    floor = -r - 5 * gap
    for span, left, right in zip(profile.spans, xs, xs[1:], strict=False):
        sketch.dimension((left, floor), (right, floor), plain(span.L))
    for x, y in zip(xs, ys, strict=True):
        sketch.line([(x, floor), (x, min(y - r - 3.6 * gap, floor + gap))], "grey", "thin")
    side = length + 4 * gap
    sketch.line([(length - run + 2 * gap, 0), (side, 0)], "grey", "thin")
    sketch.dimension((side, 0), (side, rise), labelled("l_3", profile.l_3), offset=-0.01)
    sketch.label(
        (gap / 2, -r - 1.2 * gap),
        Text("slope `alpha` = {angle} || helling `alpha` = {angle}", angle=profile.alpha),
        "below right",
    )
    return sketch


def _support(sketch: Drawing, crossing: Crossing, name: str, point: Point, r: float, gap: float, rise: float) -> None:
    x, y = point

    def block(width: float, low: float, high: float) -> list[Point]:
        return box(x - width / 2, low, x + width / 2, high)

    if name in "AF":
        half = crossing.abutments.block_height.m_as("m") / 2
        sketch.line([(x, y), (x, y - half - 2.5 * gap)], stroke="thick")
        sketch.area(block(crossing.abutments.block_length.m_as("m"), y - half, y + half), "concrete")
        sketch.label((x, y - half - gap), name, "left" if name == "A" else "right")
    elif name in "BE":
        sketch.line([(x, y), (x, rise + r)])
        sketch.line([(x - gap, rise + r), (x + gap, rise + r)], stroke="thick")
        sketch.area(block(crossing.hangers.clamp_length.m_as("m"), y - 1.5 * r, y + 1.5 * r), "grey")
        sketch.label((x, y - 1.5 * r - 0.2 * gap), name, "below")
    else:
        width = crossing.saddles.saddle_length.m_as("m")
        sketch.area(block(width / 2, y - r - 2.5 * gap, y), "timber")
        sketch.area(block(width, y - r - 0.7 * gap, y), "concrete")
        sketch.label((x, y + r + 0.3 * gap), name, "above")


def _surroundings(sketch: Drawing, crossing: Crossing, xs: list[float], r: float, gap: float) -> float:
    """Soil, water and levels; returns the height of the crest. Without `site` the canal is a guess, and says so."""
    low, high, site = crossing.underside_of_pipe_in_bed, crossing.top_of_pipe_at_abutments, crossing.site
    if site is None:
        bed, water, crest = (low + share * (high - low) for share in (0.45, 0.8, 1.1))
    else:
        bed, water, crest = site.bed_level, site.water_level, site.crest_level
    y_bed, y_water, y_crest, y_high = (y - r for y in metres(bed - low, water - low, crest - low, high - low))
    length, left, bottom = xs[-1], -3 * gap, -r - 3.2 * gap
    bank = [(left, y_crest), (min(gap, xs[1] / 4), y_crest), (xs[2] * 0.8, y_bed)]
    surface = [*bank, *((length - x, y) for x, y in reversed(bank))]
    sketch.area(box(0, y_bed, length, y_water), "water", "none")
    sketch.area([(left, bottom), *surface, (length - left, bottom)], "soil", "none")
    sketch.line(surface, "grey")
    for x in (0, length):
        sketch.label((x + (left / 2 if x == 0 else -left / 2), y_crest), "dike || dijk", "above")
    if site is None:
        sketch.label((length / 2, y_water), "canal and dikes: schematic || boezem en dijken: schematisch", "above")
    else:
        sketch.label(
            (length / 2, y_water), Text("water `z_w` = {level} || waterpeil `z_w` = {level}", level=water), "above"
        )
        sketch.label((length / 2, y_bed), Text("bed `z_b` = {level} || bodem `z_b` = {level}", level=bed), "above")
        sketch.label((left, y_crest), labelled("z_kr", crest), "above left")
    sketch.label((left, y_high), labelled("z_A", high), "below left")
    sketch.line([(left, -r), (xs[2], -r)], "grey", "thin")
    sketch.label((left, -r), labelled("z_C", low), "left")
    return y_crest
