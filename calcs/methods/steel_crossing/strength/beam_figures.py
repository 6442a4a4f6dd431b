"""The longitudinal profile of the crossing, and its moment and shear diagrams."""

from collections.abc import Iterator

import numpy as np

from .... import Chart, Drawing, Q, Quantity, Text
from ..inputs.dossier import Crossing
from .beam import SUPPORTS, Beam
from .geometry import Profile, Span


def _positions(spans: list[Span]) -> list[float]:
    return [0.0, *np.cumsum([span.L.m_as("m") for span in spans])]


def _value(value: Quantity) -> Text:
    return Text("{value}", value=value)


def longitudinal_profile(crossing: Crossing, profile: Profile, diameter: Quantity) -> Drawing:
    """The origin is the axis at A, on the level of C and D."""
    xs, rise, run = _positions(profile.spans), profile.l_3.m_as("m"), profile.l_1.m_as("m")
    length, r = xs[-1], diameter.m_as("m") / 2
    ys = [float(np.interp(x, (0, run, length - run, length), (rise, 0, 0, rise))) for x in xs]
    gap = length / 40  # sizes of symbols go with the whole, so that they keep their size on paper
    axis = [(-3 * gap, rise), *zip(xs, ys, strict=True), (length + 3 * gap, rise)]
    sketch = Drawing(height=85)
    for name, x, y in zip(SUPPORTS, xs, ys, strict=True):
        _support(sketch, crossing, name, (x, y), r, gap, rise)
    sketch.area([*((x, y + r) for x, y in axis), *((x, y - r) for x, y in reversed(axis))], "steel")
    sketch.line(axis, "grey", "dashed")

    base = rise + max(crossing.abutments.block_height.m_as("m") / 2, r + gap) + gap
    loads = [profile.spans[0].q_left, *(span.q_right for span in profile.spans)]
    tops = [base + 3 * gap * load.m_as("N/m") / max(loads).m_as("N/m") for load in loads]
    sketch.area([(0, base), *zip(xs, tops, strict=True), (length, base)], "accent", "thin", "accent")
    for x, top, load in zip(xs, tops, loads, strict=True):
        sketch.arrow((x, top), (x, base), "accent")
        sketch.label((x, top + 0.45 * gap), _value(load), "above", "accent")

    floor = -r - 4.2 * gap
    for span, left, right in zip(profile.spans, xs, xs[1:], strict=False):
        sketch.dimension((left, floor), (right, floor), _value(span.L))
    for x, y in zip(xs, ys, strict=True):
        sketch.line([(x, floor), (x, min(y - r - 3.6 * gap, floor + gap))], "grey", "thin")
    side = length + 4 * gap
    sketch.line([(length - run + 2 * gap, 0), (side, 0)], "grey", "thin")
    sketch.dimension((side, 0), (side, rise), Text("`l_3` = {rise}", rise=profile.l_3), offset=-0.01)
    sketch.label(
        (0, 0), Text("slope `alpha` = {angle} || helling `alpha` = {angle}", angle=profile.alpha), "below right"
    )
    return sketch


def _support(
    sketch: Drawing, crossing: Crossing, name: str, point: tuple[float, float], r: float, gap: float, rise: float
) -> None:
    x, y = point

    def box(width: float, low: float, high: float) -> list[tuple[float, float]]:
        return [(x - width / 2, low), (x + width / 2, low), (x + width / 2, high), (x - width / 2, high)]

    if name in "AF":
        half = crossing.abutments.block_height.m_as("m") / 2
        sketch.line([(x, y), (x, y - half - 2.5 * gap)], stroke="thick")
        sketch.area(box(crossing.abutments.block_length.m_as("m"), y - half, y + half), "concrete")
        sketch.label((x, y - half - gap), name, "left" if name == "A" else "right")
    elif name in "BE":
        sketch.line([(x, y), (x, rise + r)])
        sketch.line([(x - gap, rise + r), (x + gap, rise + r)], stroke="thick")
        sketch.area(box(crossing.hangers.clamp_length.m_as("m"), y - 1.5 * r, y + 1.5 * r), "grey")
        sketch.label((x, y - 1.5 * r - 0.2 * gap), name, "below")
    else:
        width = crossing.saddles.saddle_length.m_as("m")
        sketch.area(box(width / 2, y - r - 2.5 * gap, y), "timber")
        sketch.area(box(width, y - r - 0.7 * gap, y), "concrete")
        sketch.label((x, y + r + 0.3 * gap), name, "above")


def _curves(beam: Beam) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
    """For each span: the distances from A in m, the hogging moments in kgf·m and the shears in kgf."""
    for start, span in zip(_positions(beam.spans), beam.spans, strict=False):
        end, L = beam.ends[span.name], span.L.m_as("m")
        x, near, V = np.linspace(0, L, 41), end.q_near.m_as("kgf/m"), end.V.m_as("kgf")
        q = near + (end.q_far.m_as("kgf/m") - near) * x / L
        yield start + x, end.M.m_as("kgf*m") - V * x + (2 * near + q) * x**2 / 6, V - (near + q) * x / 2


def _diagram(beam: Beam, title: str, unit: str, column: int) -> Chart:
    curves = list(_curves(beam))
    xs, values = (np.concatenate([curve[index] for curve in curves]) for index in (0, column))
    points = [(Q(x, "m"), Q(value, unit)) for x, value in zip((0, *xs, xs[-1]), (0, *values, 0), strict=True)]
    chart = Chart("distance from A, on plan || horizontale afstand tot A", "m", title, unit, height=58)
    chart.area(points, "accent", colour="accent")
    labelled = (values.min(), values.max()) if column == 2 else (0, values.max())
    chart.line([(Q(0, "m"), Q(1.15 * peak, unit)) for peak in labelled], stroke="none")  # room for the labels
    supports = [(Q(x, "m"), Q(0, unit)) for x in _positions(beam.spans)]
    chart.dots(supports)
    for name, point in zip(SUPPORTS, supports, strict=True):
        chart.label(point, name, "below right" if name != "F" else "above left" if column == 2 else "below left")
    return chart


def moment_diagram(beam: Beam) -> Chart:
    chart = _diagram(beam, "`M`", "kgf*m", 1)
    for name, x in zip(SUPPORTS, _positions(beam.spans), strict=True):
        side = "above right" if name in "AB" else "above left" if name in "EF" else "above"
        chart.label((Q(x, "m"), beam.moments[name]), _value(beam.moments[name]), side)
    return chart


def shear_diagram(beam: Beam) -> Chart:
    chart = _diagram(beam, "`V`", "kgf", 2)
    xs = _positions(beam.spans)
    for span, left, right in zip(beam.spans, xs, xs[1:], strict=False):
        first, last = beam.ends[span.name].V, beam.ends[span.name[::-1]].V
        chart.label((Q(left, "m"), first), _value(first), "above right" if first.magnitude > 0 else "below right")
        chart.label((Q(right, "m"), -last), _value(-last), "below left" if last.magnitude > 0 else "above left")
    return chart
