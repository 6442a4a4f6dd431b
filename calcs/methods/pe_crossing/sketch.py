"""The two sketches, to scale."""

import math

from ... import Drawing, Quantity, Text
from .._labels import labelled
from .inputs import Crossing


def cross_section(case: Crossing, D_o: Quantity) -> Drawing:
    """The origin is the pipe's axis."""
    r, r_e = D_o.m_as("m") / 2, case.pipe.outer_diameter.m_as("m") / 2
    r_i, H = r_e - case.pipe.wall_thickness.m_as("m"), case.installation.cover.m_as("m")
    alpha, beta = case.installation.load_angle, case.installation.bedding_angle
    ground, bottom = r + H, -r - 0.3 * (H + 2 * r)
    side = 1.15 * (ground - bottom)
    sketch = Drawing(height=56)
    sketch.area([(-side, ground), (side, ground), (side, bottom), (-side, bottom)], "soil", "none")
    sketch.line([(-side, ground), (side, ground)], stroke="thick")
    sketch.label((-side, ground), "ground level || maaiveld", "above right")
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
    sketch.dimension((left, -r), (left, r), labelled("D_o", D_o))
    wall = (r_e + r_i) / 2
    sketch.line([(wall * math.cos(-0.3), wall * math.sin(-0.3)), (right, -r)], stroke="thin")
    sketch.label((right, -r), labelled("d_n", case.pipe.wall_thickness), "right")
    return sketch


def dike_profile(case: Crossing, D_o: Quantity, G_L: Quantity, zone: Quantity) -> Drawing:
    """The origin is the toe of the dike."""
    height, width = case.dike.crest_height.m_as("m"), zone.m_as("m")
    depth = (case.installation.cover + D_o / 2).m_as("m")
    end, foot = 1.15 * width, 6 * height
    ground = [(-foot - height, 0), (-foot, 0), (-4 * height, height), (-2 * height, height), (0, 0), (end, 0)]
    bottom = -depth - D_o.m_as("m") / 2 - 0.3 * height
    sketch = Drawing(height=48)
    sketch.area([*ground, (end, bottom), (ground[0][0], bottom)], "soil", "none")
    sketch.line(ground, stroke="thick")
    sketch.line([(x, y - depth) for x, y in ground], "accent", "thick")
    sketch.label((end, -depth), "pipe || leiding", "right", "accent")
    sketch.line([(-2 * height, height), (0, height)], "grey", "thin")
    sketch.dimension((0, 0), (0, height), labelled("H_werk", case.dike.crest_height), offset=-0.01)
    sketch.line([(0, 0), (0, bottom)], "grey", "dashed")
    sketch.line([(width, 0), (width, bottom)], "grey", "dashed")
    wording = (
        "safety zone `Z_v` = {zone}, with `G_L` = {crater} || veiligheidszone `Z_v` = {zone}, met `G_L` = {crater}"
    )
    sketch.dimension((0, bottom), (width, bottom), Text(wording, zone=zone, crater=G_L), offset=-2.5)
    return sketch
