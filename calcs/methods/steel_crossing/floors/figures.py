"""Plans of a floor and a tie, the soil on a floor, and the loads on its piles."""

import math
from itertools import accumulate, pairwise

from .... import Chart, Drawing, Q, Quantity, Text, at_most
from ..._labels import labelled
from ..._sketching import box, metres
from ..inputs.floors import Floor, Ties
from . import prose


def plan(floor: Floor) -> Drawing:
    """The rows run from left to right, the first along the axis of the pipe at the bottom."""
    ys = [0.0, *accumulate(metres(*floor.plank_spans))]
    rows = [
        list(accumulate(metres(row.end_lengths[0], *row.spacings, row.end_lengths[1]), initial=0.0))
        for row in floor.pile_rows
    ]
    sketch, length = Drawing(height=80), max(row[-1] for row in rows)
    size = length / 110
    edge = [(row[-1], y) for row, y in zip([*rows, rows[-1]], ys, strict=True)]
    sketch.area([(0, 0), *edge, (0, ys[-1])], "timber", "thin")
    sketch.label((rows[-1][-1] / 2, ys[-1]), prose.OUTER_EDGE, "above")
    sketch.line([(0, 0), (1.04 * length, 0)], "grey", "dashed")
    for number, (row, xs, y) in enumerate(zip(floor.pile_rows, rows, ys, strict=False), 1):
        sketch.area(box(0, y - size, xs[-1], y + size), "white", "thin")
        sketch.dots([(x, y) for x in xs[1:-1]], "accent")
        name = "row {row}, under the pipe || rij {row}, onder de buis" if number == 1 else "row {row} || rij {row}"
        sketch.label((xs[-1] + size, y), Text(name, row=str(number)), "above right" if number == 1 else "right")
        for spacing, (left, right) in zip(row.spacings, pairwise(xs[1:-1]), strict=True):
            sketch.label(((left + right) / 2, y + size), Text("{s}", s=metres(spacing)[0]), "above")
        sketch.label((0, y - size), labelled("e", row.end_lengths[0]), "below right")
        sketch.label((xs[-1], y - size), labelled("e", row.end_lengths[1]), "below left")
    for span, (low, high) in zip(floor.plank_spans, pairwise(ys), strict=True):
        sketch.dimension((0, low), (0, high), labelled("a", span), 3)
    return sketch


def mound(floor: Floor) -> Drawing:
    B_v, h_k, B_g, h_g = metres(floor.floor_width, floor.retained_height, floor.mound_width, floor.mound_height)
    sketch = Drawing(width=130, height=42)
    sketch.area([(-B_g / 2, h_k), (B_g / 2, h_k), (0, h_k + h_g)], "soil")
    sketch.area(box(-B_v / 2, 0, B_v / 2, h_k), "soil")
    sketch.area(box(-B_v / 2, -B_v / 80, B_v / 2, 0), "timber")
    right = max(B_v, B_g) / 2
    sketch.dimension((-B_v / 2, 0), (B_v / 2, 0), labelled("B_v", floor.floor_width), -4)
    sketch.dimension((-B_g / 2, h_k + h_g), (B_g / 2, h_k + h_g), labelled("B_g", floor.mound_width), 2)
    sketch.dimension((-right, 0), (-right, h_k), labelled("h_k", floor.retained_height), 3)
    sketch.dimension((right, h_k), (right, h_k + h_g), labelled("h_g", floor.mound_height), -3)
    return sketch


def tie(ties: Ties) -> Drawing:
    """The straps are broken off; their length does not count."""
    L, b = metres(ties.channel_span, ties.strap_width)
    sketch, angle, reach = Drawing(height=50), ties.strap_angle.m_as("rad"), max(1.6 * L, 5 * b)
    for side in (-1, 1):
        along, across = (math.cos(angle), side * math.sin(angle)), (-side * math.sin(angle), math.cos(angle))
        corners = box(0, -b / 2, reach, b / 2)
        sketch.area([(u * along[0] + v * across[0], u * along[1] + v * across[1]) for u, v in corners], "steel")
    sketch.area(box(-L / 8, -0.6 * L, L / 16, 0.6 * L), "grey")
    sketch.line(
        [(-L / 8, -L), (-L / 8, -L / 2), (-L / 2, -L / 3), (-L / 2, L / 3), (-L / 8, L / 2), (-L / 8, L)],
        stroke="thick",
    )
    sketch.line([(0, 0), (reach, 0)], "grey", "dashed")
    sketch.line(Drawing.arc((0, 0), 0.8 * reach, 0, angle), stroke="thin")
    sketch.label((reach, 0), labelled("beta", ties.strap_angle), "right")
    strap = Text("strap, {b} × {d} || strip, {b} × {d}", b=ties.strap_width, d=ties.strap_thickness)
    sketch.label((reach * math.cos(angle) + b / 2, reach * math.sin(angle) + b / 2), strap, "above right")
    channel = Text("channel, {W} || U-profiel, {W}", W=labelled("W_u", ties.channel_section_modulus))
    sketch.label((0, -0.9 * L), channel, "below right")
    weld = Text(
        "weld, {length} × {throat} || las, {length} × {throat}", length=ties.weld_length, throat=ties.weld_throat
    )
    sketch.label((0, 0.9 * L), weld, "above right")
    sketch.line([(L / 16, b / 2), (L / 4, 0.9 * L)], "grey", "thin")
    sketch.line([(0, -0.6 * L), (L / 8, -0.9 * L)], "grey", "thin")
    sketch.label((-L / 8, L), "sheet piling || damwand", "below left")
    sketch.dimension((-L / 2, -L / 2), (-L / 2, L / 2), labelled("L_u", ties.channel_span), 3)
    return sketch


def floor_piles(piles: list[tuple[str, Quantity]], limit: Quantity) -> Chart:
    """Each pile's name is row.number."""
    chart = Chart("piles, row after row || palen, rij na rij", "", "`P`", "tf", height=58)
    points = [(position, load) for position, (_, load) in enumerate(piles, 1)]
    if within := [point for point in points if at_most(point[1], limit)]:
        chart.bars(within, "accent", "within the limit || voldoet")
    if over := [point for point in points if not at_most(point[1], limit)]:
        chart.bars(over, "bad", "overloaded || overbelast")
    legend = Text("`P_bar_v` = {limit}", limit=limit)
    chart.line([(0.5, limit), (len(piles) + 0.5, limit)], "ink", "dashed", legend)
    top = 1.15 * max(limit, *(load for _, load in piles))
    for position, (name, _) in enumerate(piles, 1):
        row, number = name.split(".")
        if number == "1":
            chart.line([(position - 0.5, Q(0, "tf")), (position - 0.5, top)], "grey", "thin")
            chart.label((position - 0.5, top), Text("row {row} || rij {row}", row=row), "below right")
    return chart
