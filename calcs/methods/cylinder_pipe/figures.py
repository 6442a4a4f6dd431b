"""The wall to scale, and the two charts of bijlagen 3 and 4."""

import numpy as np

from ... import Chart, Drawing, Text
from .._concrete_pipes.chart_labels import ForcePoint, force_points, label_points
from .._labels import labelled
from . import outlines
from .envelope import Envelope, numbered_points, yield_name
from .inputs import Safety
from .safety import LoadPoint
from .wall import SIDES, WallSection

_ENVELOPE = "failure envelope || bezwijkfiguur"


def wall_sketch(wall: WallSection) -> Drawing:
    """A strip along the pipe, with the inner face at the bottom."""
    h = wall.thickness.m_as("m")
    length = 2.6 * h
    sketch = Drawing(height=48)
    sketch.area([(0, 0), (length, 0), (length, h), (0, h)], "concrete")
    sketch.label((length / 2, h), "outer face || buitenzijde", "above")
    sketch.label((length / 2, 0), "inner face || binnenzijde", "below")
    sketch.dimension((0, 0), (0, h), labelled("h_t", wall.thickness), offset=25)
    for layer in wall.layers:
        level = layer.from_inner_face.m_as("m")
        if layer.key == "cylinder":
            half = layer.area.m_as("m") / 2
            sketch.area([(0, level - half), (length, level - half), (length, level + half), (0, level + half)], "steel")
            sketch.dimension((0, 0), (0, level), labelled("d_k", layer.from_inner_face), offset=4)
        else:
            for x in np.linspace(0.1, 0.9, 5) * length:
                sketch.area(Drawing.arc((x, level), 0.035 * h), "steel")
            sketch.dimension((0, level), (0, h), labelled("d_r", layer.from_outer_face), offset=4)
        wording = Text(
            "{name}, {area} || {name}, {area}", name=layer.name, area=labelled(f"A_{layer.subscript}", layer.area)
        )
        sketch.label((length, level), wording, "right")
    return sketch


def _chart() -> Chart:
    return Chart("Normal force `N` || Normaalkracht `N`", "kN/m", "Moment `M` || Moment `M`", "kN*m/m", height=120)


def _failure_line(wall: WallSection, envelope: Envelope) -> np.ndarray:
    knees = [point.depth.m_as("m") for points in envelope.sides.values() for point in points]
    return outlines.failure_line(wall.numbers, wall.threshold.m_as("N/m"), knees)


def _number_points(chart: Chart, points: list[ForcePoint]) -> None:
    label_points(chart, [(point, Text(str(number))) for number, point in enumerate(points, 1)])


def envelope_chart(wall: WallSection, envelope: Envelope) -> Chart:
    numbers, threshold = wall.numbers, wall.threshold.m_as("N/m")
    outline = _failure_line(wall, envelope)
    chart = _chart()
    chart.line(force_points(outline), "ink", "thick", _ENVELOPE)
    for side in SIDES:
        legend = "the source's jump || sprong volgens de bron" if side.sign > 0 else None
        chart.line(force_points(outlines.overlap_line(numbers, side.sign, threshold)), "ink", "dotted", legend)
    for layer, steel in zip(wall.layers, numbers.layers, strict=True):
        for in_tension in (True, False):
            line = force_points(outlines.yield_line(numbers, steel, in_tension, threshold))
            colour = "accent" if layer.key == "cylinder" else "second"
            chart.line(line, colour, "solid" if in_tension else "dashed", yield_name(layer, in_tension))
    points = numbered_points(envelope)
    places = [(point.normal_force, point.moment) for point in points]
    chart.dots(places)
    _number_points(chart, places)
    return chart


def safe_region_chart(
    wall: WallSection, envelope: Envelope, safety: Safety, points: list[LoadPoint], passed: list[bool]
) -> Chart:
    outline, threshold = _failure_line(wall, envelope), wall.threshold.m_as("N/m")
    gamma_v = 1.0 if safety.yield_factor is None else safety.yield_factor
    region = outlines.safe_region(wall.numbers, threshold, outline, safety.rupture_factor, gamma_v)
    chart = _chart()
    chart.area(force_points(region), "good", colour="good", legend="safe region || veilig gebied")
    chart.line(force_points(outline), "ink", "thick", _ENVELOPE)
    first_yield = outlines.first_yield_line(wall.numbers, threshold)
    chart.line(force_points(first_yield), "second", "solid", "first yield || eerste vloeien")
    shrunk = force_points(outline / safety.rupture_factor)
    chart.line(shrunk, "ink", "dotted", "envelope divided by `gamma` || bezwijkfiguur gedeeld door `gamma`")
    places = [(point.normal_force, point.moment) for point in points]
    if good := [place for place, passes in zip(places, passed, strict=True) if passes]:
        chart.dots(good, "accent", "service point that passes || gebruikspunt dat voldoet")
    if bad := [place for place, passes in zip(places, passed, strict=True) if not passes]:
        chart.dots(bad, "bad", "service point that fails || gebruikspunt dat niet voldoet")
    _number_points(chart, places)
    return chart
