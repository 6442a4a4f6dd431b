"""The moment and shear diagrams of the crossing."""

from collections.abc import Iterator

import numpy as np

from .... import Chart, Q
from ..sketching import plain
from .beam import SUPPORTS, Beam
from .geometry import Span


def positions(spans: list[Span]) -> list[float]:
    return [0.0, *np.cumsum([span.L.m_as("m") for span in spans])]


def _curves(beam: Beam) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
    """For each span: the distances from A in m, the hogging moments in kgf·m and the shears in kgf."""
    for start, span in zip(positions(beam.spans), beam.spans, strict=False):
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
    supports = [(Q(x, "m"), Q(0, unit)) for x in positions(beam.spans)]
    chart.dots(supports)
    for name, point in zip(SUPPORTS, supports, strict=True):
        chart.label(point, name, "below right" if name != "F" else "above left" if column == 2 else "below left")
    return chart


def moment_diagram(beam: Beam) -> Chart:
    chart = _diagram(beam, "`M`", "kgf*m", 1)
    for name, x in zip(SUPPORTS, positions(beam.spans), strict=True):
        side = "above right" if name in "AB" else "above left" if name in "EF" else "above"
        chart.label((Q(x, "m"), beam.moments[name]), plain(beam.moments[name]), side)
    return chart


def shear_diagram(beam: Beam) -> Chart:
    chart = _diagram(beam, "`V`", "kgf", 2)
    xs = positions(beam.spans)
    for span, left, right in zip(beam.spans, xs, xs[1:], strict=False):
        first, last = beam.ends[span.name].V, beam.ends[span.name[::-1]].V
        chart.label((Q(left, "m"), first), plain(first), "above right" if first.magnitude > 0 else "below right")
        chart.label((Q(right, "m"), -last), plain(-last), "below left" if last.magnitude > 0 else "above left")
    return chart
