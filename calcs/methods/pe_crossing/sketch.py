"""The sketches."""

import math

from ... import Drawing, Quantity, Text
from .._labels import labelled
from .._pe_pipes.section import Section
from .._short import Short
from .inputs import Crossing


def cross_section(case: Crossing, pipe: Section) -> Drawing:
    """The origin is the pipe's axis."""
    r, r_e = pipe.D_o.m_as("m") / 2, pipe.D_e.m_as("m") / 2
    r_i, H = r_e - pipe.d_n.m_as("m"), case.installation.cover.m_as("m")
    alpha, beta = case.installation.load_angle, case.installation.bedding_angle
    ground, bottom = r + H, -r - 0.3 * (H + 2 * r)
    side = 1.15 * (ground - bottom)
    sketch = Drawing(height=56)
    sketch.area([(-side, ground), (side, ground), (side, bottom), (-side, bottom)], "soil", "none")
    sketch.line([(-side, ground), (side, ground)], stroke="thick")
    sketch.label((-side, ground), "ground level || maaiveld", "above right")
    z_w = case.soil.groundwater_depth
    if z_w is not None:
        # A level outside the picture is drawn at its edge.
        level = min(max(ground - z_w.m_as("m"), bottom), ground + 0.3 * side)
        sketch.line([(-side, level), (side, level)], "accent", "dashed")
        sketch.label(
            (side, level), Text("water table, `z_w` = {z} || grondwater, `z_w` = {z}", z=z_w), "right", "accent"
        )
    if case.traffic.load != "none":
        for x in (-0.1 * side, 0, 0.1 * side):
            sketch.arrow((x, ground + 0.1 * side), (x, ground), "accent")
        sketch.label((0.12 * side, ground), "traffic || verkeer", "above right", "accent")

    sketch.area(Drawing.arc((0, 0), r), "grey")
    sketch.area(Drawing.arc((0, 0), r_e), "steel")
    sketch.area(Drawing.arc((0, 0), r_i), "white")
    reach = r + 0.07 * side
    for angle, middle, symbol in ((alpha, 90, "alpha"), (beta, -90, "beta")):
        colour = "accent" if middle > 0 else "second"
        half, centre = angle.m_as("rad") / 2, math.radians(middle)
        arc = Drawing.arc((0, 0), reach, centre - half, centre + half)
        sketch.line([arc[0], (0, 0), arc[-1]], colour, "thin")
        sketch.line(arc, colour, "thick")
        sketch.label(
            (0, math.copysign(reach, middle)),
            labelled(symbol, angle),
            "above" if middle > 0 else "below",
            colour,
        )

    left, right = -reach - 0.15 * side, reach + 0.15 * side
    for x, y in ((left, r), (left, -r)):
        sketch.line([(0, y), (x, y)], "grey", "thin")
    sketch.dimension((left, r), (left, ground), labelled("H", case.installation.cover))
    sketch.dimension((left, -r), (left, r), labelled("D_o", pipe.D_o))
    wall = (r_e + r_i) / 2
    sketch.line([(wall * math.cos(-0.3), wall * math.sin(-0.3)), (right, -r)], stroke="thin")
    sketch.label((right, -r), labelled("d_n", pipe.d_n), "right")
    return sketch


def dike_profile(case: Crossing, D_o: Quantity, zone: Quantity) -> Drawing:
    """The origin is the toe of the dike."""
    height, width = case.dike.crest_height.m_as("m"), zone.m_as("m")
    depth = (case.installation.cover + D_o / 2).m_as("m")
    end, foot = 1.15 * width, 6 * height
    ground = [(-foot - height, 0), (-foot, 0), (-4 * height, height), (-2 * height, height), (0, 0), (end, 0)]
    bottom = -depth - D_o.m_as("m") / 2 - 0.3 * height
    sketch = Drawing(height=48)
    sketch.area([*ground, (end, bottom), (ground[0][0], bottom)], "soil", "none")
    sketch.line(ground, stroke="thick")
    sketch.line([(ground[0][0], -depth), (end, -depth)], "accent", "thick")
    cover = labelled("H", case.installation.cover)
    sketch.label((end, -depth), Text("pipe, {cover} || leiding, {cover}", cover=cover), "right", "accent")
    sketch.line([(-2 * height, height), (0, height)], "grey", "thin")
    sketch.dimension((0, 0), (0, height), labelled("H_werk", case.dike.crest_height), offset=-0.01)
    sketch.line([(0, 0), (0, bottom)], "grey", "dashed")
    sketch.line([(width, 0), (width, bottom)], "grey", "dashed")
    sketch.dimension((0, bottom), (width, bottom), Text("`Z_v` = {zone}", zone=Short(zone, "m")), offset=-2.5)
    return sketch


def settling_span(case: Crossing) -> Drawing:
    """The span is 1 long, and its sag is enlarged."""
    sag, side, bottom = 0.07, 0.35, -0.13
    sketch = Drawing(width=120, height=26)
    ground = [(-side, 0), (0, 0), (0, -sag), (1, -sag), (1, 0), (1 + side, 0)]
    sketch.area([*ground, (1 + side, bottom), (-side, bottom)], "soil", "none")
    sketch.line(ground, stroke="thin")
    bent = [(n / 40, -sag * math.sin(math.pi * n / 40) ** 2) for n in range(41)]
    sketch.line([(-side, 0), *bent, (1 + side, 0)], "accent", "thick")
    for x in (0, 1):
        sketch.arrow((x, 0.08), (x, 0), "second")
        sketch.label((x, 0.08), Text("`Q_d`"), "right" if x else "left", "second")
    settled = case.settlement
    differences = Text(
        "`f_v` = {early}; `f_z` = {late}", early=settled.construction_difference, late=settled.consolidation_difference
    )
    sketch.label((0.5, 0), differences, "above")
    sketch.dimension((0, bottom), (1, bottom), labelled("L", settled.length), offset=-2.5)
    return sketch
