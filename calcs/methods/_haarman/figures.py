"""The section of the angles, and the graph that gives c / a."""

import numpy as np

from ... import Chart, Drawing, Q, Quantity, Text
from ...evaluation.roots import bisect
from ...sheet.figures import Colour, Point
from .._labels import labelled
from .._sketching import box, metres
from .leg import Leg
from .lever import beyond_root


def upright_dimension(sketch: Drawing, low: float, high: float, text: Text, start: float, x: float) -> None:
    """Drawn at x with lines from `start`. Its text stands beside it, where even a short one has room."""
    for y in (low, high):
        sketch.line([(start, y), (x, y)], "grey", "dotted")
    sketch.dimension((x, low), (x, high), "")
    sketch.label((x, (low + high) / 2), text, "left" if x < start else "right")


def turning_arrow(sketch: Drawing, arc: list[Point], colour: Colour) -> None:
    sketch.line(arc[:-3], colour)
    sketch.arrow(arc[-6], arc[-1], colour)


def _rivet(sketch: Drawing, axis: float, start: float, end: float, diameter: float, upright: bool) -> None:
    """A shank from `start` to `end` with a round head on each."""
    r, angles = diameter / 2, np.linspace(0, np.pi, 17)
    head = [(0.8 * diameter * np.cos(angle), 0.55 * diameter * np.sin(angle)) for angle in angles]
    outline = [(r, end), *((u, end + v) for u, v in head), (-r, end)]
    outline += [(-r, start), *((-u, start - v) for u, v in head), (r, start)]
    sketch.area([(axis + u, v) if upright else (v, axis + u) for u, v in outline], "grey", "thin")


def angle_section(
    thickness: Quantity, support: Leg, z: Quantity, member: Leg | None = None, z_1: Quantity | None = None
) -> Drawing:
    """The origin is the heel of the right-hand angle. Without `member` there is one angle, with equal legs."""
    d, a, b, d_n, t, contact = metres(thickness, support.a, support.b, support.d_n, support.t, z)
    b_1, t_1 = metres(member.b, member.t) if member else (b, 0.0)
    sketch, margin = Drawing(height=85 if member else 70), 0.12 * b
    left = -t_1 - b if member else 0.0
    if t:
        sketch.area(box(left - margin, -t, b + margin, 0), "concrete", "thin")
    sketch.line([(left - margin, 0), (b + margin, 0)])
    profile = [(0, 0), (b, 0), (b, d), (d, d), (d, b_1), (0, b_1)]
    sketch.area(profile, "steel")
    _rivet(sketch, a, -t, d, d_n, upright=True)
    top = b_1
    if member and z_1 is not None:
        a_1, d_n_1, contact_1 = metres(member.a, member.d_n, z_1)
        top += margin
        sketch.area([(-t_1 - x, y) for x, y in profile], "steel")
        sketch.area(box(-t_1, 0.2 * d, 0, top), "concrete", "thin")
        _rivet(sketch, -t_1 - a, -t, d, d_n, upright=True)
        _rivet(sketch, a_1, -t_1 - d, d, d_n_1, upright=False)
        edge = left - 2 * margin
        for y in (a_1, b_1):
            sketch.line([(edge, y), (-t_1 - d, y)], "grey", "thin")
        sketch.dimension((edge, 0), (edge, a_1), labelled("a_1", member.a))
        sketch.dimension((edge, 0), (edge, b_1), labelled("b_1", member.b), 24)
        sketch.dots([(0, a_1 + contact_1)], "second")
        side = d + 0.55 * d_n_1 + margin / 2
        for start, y in ((d, a_1), (0, a_1 + contact_1)):
            sketch.line([(start, y), (side, y)], "grey", "thin")
        sketch.line([(side, a_1), (side, a_1 + contact_1)], "second", "thick")
        sketch.label((side, a_1 + contact_1 / 2), labelled("z_1", z_1), "right", "second")
    sketch.arrow((-t_1 / 2, top), (-t_1 / 2, top + 2 * margin), "accent")
    sketch.label((-t_1 / 2, top + 1.5 * margin), "2`p`" if member else "`p`", "right", "accent")

    under = -t - 0.55 * d_n - margin / 2
    over = d + 0.55 * d_n + margin / 2
    for x, start, end in ((0, 0, under), (a, over, under), (b, 0, under), (a + contact, over, 0)):
        sketch.line([(x, start), (x, end)], "grey", "thin")
    sketch.dots([(a + contact, 0)], "second")
    sketch.dimension((0, under), (a, under), labelled("a", support.a), -5)
    sketch.dimension((0, under), (b, under), labelled("b", support.b), -12)
    sketch.line([(a, over), (a + contact, over)], "second", "thick")
    sketch.label((a + contact, over), labelled("z", z), "right", "second")
    sketch.line([(b, d / 2), (b + 1.2 * margin, d / 2)], "grey", "thin")
    sketch.label((b + 1.2 * margin, d / 2), labelled("d", thickness), "right")
    if t:
        sketch.label((left - margin, -t / 2), labelled("t", support.t), "below left" if member else "left")
    if member:
        sketch.label((-t_1, top - margin / 3), labelled("t_1", member.t), "left")
    return sketch


def rivet_pattern(length: Quantity, legs: list[tuple[Leg, int]]) -> Drawing:
    """One angle unfolded about its heel, y = 0: the support leg below it and the member leg above."""
    (h,) = metres(length)
    sketch = Drawing(width=150, height=30 + 18 * len(legs))
    for (leg, count), side, index in zip(legs, (-1, 1), ("", "_1"), strict=False):
        a, b, d_n, s = metres(leg.a, leg.b, leg.d_n, leg.s)
        sketch.area(box(0, 0, h, side * b), "steel")
        sketch.line([(0, side * a), (h, side * a)], "grey", "dotted")
        for row in range(count):
            sketch.area(Drawing.arc(((row + 0.5) * s, side * a), d_n / 2), "white", "thin")
        if count > 1:
            sketch.dimension(
                (s / 2, side * b), (1.5 * s, side * b), labelled(f"s{index}", leg.s), 5 * side - (side < 0)
            )
        upright_dimension(sketch, 0, side * a, labelled(f"a{index}", leg.a), 0, -0.3 * b)
        sketch.label((1.01 * h, side * a), labelled(f"d_n{index}", leg.d_n), "right")
    toe = -metres(legs[0][0].b)[0]
    sketch.dimension((0, toe), (h, toe), labelled("h", length), -13 if legs[0][1] > 1 else -6)
    return sketch


def inflection_graph(lambda_: Quantity, a: Quantity, D: Quantity, c: Quantity, z: Quantity) -> Chart:
    """B and z against c / a, each z from the cubic II b 1."""
    spring, gauge, inflection = metres(lambda_, a, c)
    share = inflection / gauge
    shares = np.linspace(min(0.3, 0.75 * share), max(0.7, share + 0.25 * (1 - share)), 41)
    arms = gauge * (1 - shares)
    beyond = beyond_root(lambda_, Q(arms, "m")).m_as("m")
    contacts = bisect(lambda trial: trial**3 - spring**3 * (1 + trial / arms), 0.0, beyond)
    curve = (1 / shares - 1) * (contacts + gauge) - gauge

    chart = Chart("`c`/`a`", "", "Length || Lengte", "cm", width=125, height=62)
    chart.line([(x, Q(y, "m")) for x, y in zip(shares, curve, strict=True)], "accent", legend="`B`")
    chart.line([(shares[0], D), (shares[-1], D)], legend="`D`")
    chart.line([(x, Q(y, "m")) for x, y in zip(shares, contacts, strict=True)], "second", "dashed", legend="`z`")
    chart.line([(share, Q(min(curve[-1], 0), "m")), (share, D)], "grey", "dotted")
    chart.dots([(share, D), (share, z)])
    chart.label((share, D), Text("`c`/`a` = {share}", share=round(share, 4)), "above right")
    return chart
