"""The ring's moment diagrams and Mohr's circle."""

import math

import numpy as np

from .... import Chart, Drawing, Q, Quantity, Text
from .examined import Examined

# From the top, down one side. A moment is positive with tension inside.
ANGLES = np.radians(np.arange(0, 181, 3))
_MARKED = (0, len(ANGLES) // 2, len(ANGLES) - 1)


def arc_moments(arc: float, x: np.ndarray) -> np.ndarray:
    """M / (Q r) for a load on an arc that shear in the wall balances, at x from the point opposite the arc."""
    b = max(arc / 2, 1e-9)
    s = math.sin(b)
    mean, varying = (b / s + 2 * b * s + 3 * math.cos(b)) / (8 * math.pi), (1 / 4 + s**2 / 6) / math.pi
    within = np.where(x > math.pi - b, (s - np.sin(x)) ** 2 / (4 * s), 0)
    return mean - varying * np.cos(x) - x * np.sin(x) / (2 * math.pi) - within


def indirect_moments(x: np.ndarray) -> np.ndarray:
    """M / (Q_D r) with the reaction gathered at the sides, at x from the top."""
    height = np.cos(x)
    horizontal = height**3 / (6 * math.pi) - height / (8 * math.pi)
    a = np.abs(math.pi / 2 - x)  # from the side
    carried = (3 * np.sin(a) + np.sin(a) ** 3 - 3 * a * np.cos(a)) / (6 * math.pi)
    return horizontal + 20 / (9 * math.pi**2) - np.cos(a) / 4 - carried


def _free_span() -> np.ndarray:
    return arc_moments(math.pi, math.pi - ANGLES)


def _ring(sketch: Drawing, centre: float, offsets: np.ndarray, labels: list[Text], bedding: float | None) -> None:
    """A ring of radius 1, with `offsets` inward."""
    half = [((1 - m) * math.sin(x), (1 - m) * math.cos(x)) for x, m in zip(ANGLES, offsets, strict=True)]
    outline = [(centre + x, y) for x, y in (*half, *((-x, y) for x, y in reversed(half)))]
    for (x, y), angle in list(zip(half, ANGLES, strict=True))[::2]:
        for side in (1, -1):
            on_ring = (centre + side * math.sin(angle), math.cos(angle))
            sketch.line([on_ring, (centre + side * x, y)], "accent", "thin")
    sketch.line(Drawing.arc((centre, 0), 1))
    sketch.line(outline, "accent")
    if bedding is not None:
        half_arc = max(bedding / 2, 0.02)
        sketch.line(Drawing.arc((centre, 0), 1.06, -math.pi / 2 - half_arc, -math.pi / 2 + half_arc), "second", "thick")
    for index, label, side in zip(_MARKED, labels, ("below", "right", "above"), strict=False):
        sketch.label((centre + half[index][0], half[index][1]), label, side, "accent")


def load_cases(angle: Quantity) -> Drawing:
    bedding = angle.m_as("rad")
    on_bedding = arc_moments(bedding, ANGLES)
    cases = (
        (Text("direct, on {angle} || direct, op {angle}", angle=angle), _free_span() + on_bedding, bedding),
        (Text("free span || vrij veld"), _free_span(), None),
        (Text("indirect, method || indirect, methode"), indirect_moments(ANGLES), None),
        (Text("indirect, on {angle} || indirect, op {angle}", angle=angle), on_bedding, bedding),
    )
    scale, sketch = 0.4 / np.max(cases[0][1]), Drawing(height=48)
    for position, (title, moments, bed) in enumerate(cases):
        labels = [Text("{k}", k=round(abs(float(moments[index])), 3)) for index in _MARKED]
        _ring(sketch, 3.6 * position, scale * moments, labels, bed)
        sketch.label((3.6 * position, -1.2), title, "below")
    return sketch


def ring_moments(examined: Examined) -> Drawing:
    """The curve is ring theory, raised as the method raises it; the labels are the values calculated."""
    place = examined.place
    bed, bedding = place.bedding, place.bedding.angle.m_as("rad")
    raised = np.interp(ANGLES, ANGLES[list(_MARKED)], np.array([bed.k_T, bed.k_S, bed.k_B])) / 0.125
    direct = place.Q.m_as("N/m") * (_free_span() + arc_moments(bedding, ANGLES))
    moments = direct + place.Q_D.m_as("N/m") * raised * indirect_moments(ANGLES)
    sketch = Drawing(height=62)
    top, side, bottom = (Text("{M}", M=point.M) for point in examined.ring)
    is_bedded = place.Q_D.magnitude > 0
    offsets = 0.35 * moments / np.max(np.abs(moments))
    _ring(sketch, 0, offsets, [], bedding if is_bedded else None)
    sketch.label((0, 1.02), top, "above", "accent")
    sketch.label((1.04 - offsets[_MARKED[1]], 0), side, "right", "accent")
    sketch.label((0, -1.1), bottom, "below", "accent")
    sketch.label((-1.5, 0.5), place.name, "left")
    sketch.label((-1.5, 0.2), Text("`Q` = {load}", load=place.Q), "left")
    sketch.label((-1.5, -0.1), Text("`Q_D` = {load}", load=place.Q_D), "left")
    sketch.label((-1.5, -0.4), Text("`phi_B` = {angle}", angle=bed.angle), "left", "second")
    return sketch


def mohr_circle(examined: Examined, allowable: Quantity) -> Chart:
    candidates = [
        (state, point, loading)
        for states, loading in (
            (examined.pressurised.states, Text("under pressure || onder druk")),
            (examined.empty.states, Text("without pressure || zonder druk")),
        )
        for state, point in zip(states, ("top || top", "side || zijkant", "bottom || bodem"), strict=True)
    ]
    state, point, loading = max(candidates, key=lambda candidate: candidate[0].rho)
    unit = "kgf/cm**2"

    def at(sigma: float, tau: float) -> tuple[Quantity, Quantity]:
        return Q(sigma, unit), Q(tau, unit)

    x, limit = state.sigma_x.m_as(unit), allowable.m_as(unit)
    tau = 0 if state.tau is None else state.tau.m_as(unit)
    surfaces = (state.sigma_y1.m_as(unit), state.sigma_y2.m_as(unit))
    y = max(surfaces, key=lambda y: abs(x + y) / 2 + math.hypot((x - y) / 2, tau))
    centre, radius = (x + y) / 2, math.hypot((x - y) / 2, tau)
    limit, reach = math.copysign(limit, centre), max(1.25 * radius, 0.2 * limit)
    chart = Chart("normal stress `sigma` || normaalspanning `sigma`", unit, "`tau`", unit, height=75, equal_scales=True)
    where = Text("{place}, {point}, {loading}", place=examined.place.name, point=Text(point), loading=loading)
    chart.line([at(*on) for on in Drawing.arc((centre, 0), radius)], "accent", legend=where)
    chart.line([at(limit, -reach), at(limit, reach)], "bad", "dashed", Text("`sigma_bar` = {limit}", limit=allowable))
    chart.line([at(0, 0), at(1.1 * limit, 0)], "grey", "thin")
    chart.line([at(x, tau), at(y, -tau)], "accent", "thin")
    chart.dots([at(x, tau), at(y, -tau)], "accent")
    chart.label(at(x, tau), Text("`sigma_x` = {value}", value=Q(x, unit)), "above left")
    chart.label(at(y, -tau), Text("`sigma_y` = {value}", value=Q(y, unit)), "below left" if x < y else "below right")
    return chart
