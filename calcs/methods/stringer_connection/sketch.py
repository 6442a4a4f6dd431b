"""A connection in elevation. x = 0 is the face of the cross girder, and y = 0 the foot of the height h."""

import math

from ... import Drawing, Quantity, Text
from .._haarman.figures import turning_arrow, upright_dimension
from .._labels import labelled
from .._sketching import box, metres
from .inputs import StringerCase
from .parts import Connection
from .stiffness import Shape

# A label needs this share of the drawing's height.
_LABEL = 0.055


def elevation(
    case: StringerCase, connection: Connection, shape: Shape, tensions: list[Quantity], P_t: Quantity
) -> Drawing:
    h, depth, b_1, t, d = metres(
        shape.h, case.stringer.depth, case.member_leg.width, case.support_leg.plate_thickness, case.angle.leg_thickness
    )
    e_1, e_2 = (0.0 if e is None else metres(e)[0] for e in (connection.lower_extension, connection.upper_extension))
    foot, head = (h - depth) / 2, (h + depth) / 2
    bottom, top = min(foot, -e_1) - 0.05 * depth, max(head, h + e_2) + 0.05 * depth
    size, end = top - bottom, b_1 + 0.5 * depth
    sketch = Drawing(height=min(78, 50 * size / depth))
    sketch.area(box(-t, bottom, 0, top), "concrete", "thin")
    sketch.area(box(0, foot, end, head), "white", "thin")
    for y, is_coped in ((foot, e_1 > 0), (head, e_2 > 0)):
        sketch.line([(1.1 * b_1 if is_coped else 0, y), (end, y)], stroke="thick")
    sketch.area(box(0, -e_1, b_1, h + e_2), "steel")
    sketch.line([(d, -e_1), (d, h + e_2)], stroke="thin")
    if connection.is_asymmetric:
        for y in (0, h):
            sketch.line([(0, y), (b_1, y)], stroke="dashed")
    web_rivets(sketch, case, connection.extra_web_rivets, h, b_1)

    rows = metres(*case.support_leg.rivet_heights) + (metres(shape.h + shape.upper.h_2) if shape.upper else [])
    _rivet_forces(sketch, rows, tensions, -t, d, size)
    h_0, h_1 = metres(shape.h_S - shape.h, shape.h_R - shape.h)
    sketch.arrow((-t - 0.3 * size, -h_1), (-t, -h_1), "second")
    sketch.label((-t - 0.3 * size, -h_1), labelled("P_t", P_t), "left", "second")
    sketch.dots([(0, -h_0), (0, -h_1)], "second")
    if h_1 - h_0 > _LABEL * size:
        sketch.label((-t, -h_0), "S", "left", "second")
        sketch.label((-t - 0.02 * size, -h_1), "R", "below left", "second")
    else:
        sketch.label((-t - 0.02 * size, -h_1), "S, R", "below left", "second")

    turning_arrow(sketch, Drawing.arc((b_1 + 0.12 * depth, h / 2), 0.2 * depth, math.pi / 3, -math.pi / 3), "accent")
    sketch.label((b_1 + 0.32 * depth, h / 2), "`M`", "right", "accent")
    _heights(sketch, shape, b_1, end + 0.12 * depth)
    _extensions(sketch, connection, h, b_1, end + 0.65 * size)
    return sketch


def web_rivets(sketch: Drawing, case: StringerCase, extra: list[Quantity], h: float, b_1: float) -> None:
    """Only their heights are known, so they alternate between the gauge line and a second line."""
    a_1, d_n = metres(case.member_leg.gauge, case.member_leg.rivet_diameter)
    lines = (a_1, a_1 + 0.6 * (b_1 - a_1))
    distances = sorted(metres(*case.web_rivets.distances_from_axis, *extra))
    for position, r in enumerate(distances):
        for y in (h / 2 + r, h / 2 - r):
            sketch.area(Drawing.arc((lines[position % 2], y), d_n / 2), "white", "thin")


def _rivet_forces(
    sketch: Drawing, rows: list[float], tensions: list[Quantity], back: float, d: float, size: float
) -> None:
    """Rows too close together for a label each are labelled from the top down."""
    largest, labelled = max(tension.m_as("N") for tension in tensions), math.inf
    for y, tension in sorted(zip(rows, tensions, strict=True), key=lambda row: -row[0]):
        tip = back - size * (0.03 + 0.27 * tension.m_as("N") / largest)
        sketch.line([(back, y), (d, y)], stroke="thick")
        sketch.arrow((back, y), (tip, y), "accent")
        if labelled - y > _LABEL * size:
            sketch.label((tip, y), Text("{tension}", tension=tension), "left", "accent")
            labelled = y


def _heights(sketch: Drawing, shape: Shape, start: float, x: float) -> None:
    h = metres(shape.h)[0]
    upright_dimension(sketch, 0, h, labelled("h", shape.h), start, x)
    if shape.upper:
        upright_dimension(sketch, h, h + metres(shape.upper.h_2)[0], labelled("h_2", shape.upper.h_2), start, x)
    if shape.lower:
        upright_dimension(sketch, -metres(shape.lower.h_1)[0], 0, labelled("h_1", shape.lower.h_1), start, x)


def _extensions(sketch: Drawing, connection: Connection, h: float, start: float, x: float) -> None:
    if (e_2 := connection.upper_extension) is not None:
        upright_dimension(sketch, h, h + metres(e_2)[0], labelled("e_2", e_2), start, x)
    if (e_1 := connection.lower_extension) is not None:
        upright_dimension(sketch, -metres(e_1)[0], 0, labelled("e_1", e_1), start, x)
