"""Fits a drawing to its room, and gives a chart its axes."""

import math
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from ...calcs import Chart, Drawing, Text
from ...calcs.sheet.images import Image
from ...calcs.sheet.text import as_text, verbatim
from ...units.display import unit_text
from ...units.numbers import rounded
from ...units.spelling import read_unit
from ...units.unit import Unit
from ..appearance.measure import PAGE_WIDTH, text_width
from ..appearance.style import Style
from .scene import LABEL_SIZE, Path, Scene

_TALLEST = 215.0


def lay_out(figure: Drawing | Chart | Image, style: Style) -> Scene:
    if isinstance(figure, Image):
        scale = min(1, PAGE_WIDTH / figure.width, _TALLEST / figure.height)
        return Scene(style, width=scale * figure.width, height=scale * figure.height, image=figure)
    width, height = min(figure.width, PAGE_WIDTH), min(figure.height, _TALLEST)
    draw: Callable[..., Scene] = _drawing if isinstance(figure, Drawing) else _chart
    share = 1.0
    # Labels keep their size, so how far the geometry must shrink shows only once it is drawn.
    while True:
        scene = draw(figure, style, share * width, share * height)
        bounds = scene.bounds()
        excess = max(bounds[2] / width, bounds[3] / height if isinstance(figure, Drawing) else 0)
        if excess <= 1 or share < 0.4:
            return scene.cropped(bounds)
        share /= excess * 1.01


def _extent(figure: Drawing | Chart, axis: int) -> tuple[float, float]:
    values = [point[axis] for shape in figure.shapes for point in shape.points] or [0.0]
    if axis == 1 and any(shape.kind == "bars" for shape in figure.shapes):
        values.append(0.0)
    return min(values), max(values)


def _drawing(drawing: Drawing, style: Style, width: float, height: float) -> Scene:
    (left, right), (bottom, top) = _extent(drawing, 0), _extent(drawing, 1)
    scale = 1 / (max((right - left) / width, (top - bottom) / height) or 1)
    scene = Scene(style)
    for shape in drawing.shapes:
        scene.draw(shape, [(x * scale, y * scale) for x, y in shape.points])
    if any(shape.text and shape.kind not in ("label", "dimension") for shape in drawing.shapes):
        left, bottom, drawn_width, _ = scene.bounds()
        scene.legend(drawing.shapes, left, bottom - 3.5, max(drawn_width, width))
    return scene


class _Axis(NamedTuple):
    unit: Unit
    low: float  # in the displayed unit
    high: float
    ticks: list[float]


def _axis(low: float, high: float, unit: Unit, length: float, spacing: float) -> _Axis:
    low, high = low / unit.scale, high / unit.scale
    if high - low <= 1e-9 * max(abs(low), abs(high)):
        low, high = min(0, 2 * low), max(0, 2 * high) or float(low == 0)
    rough = (high - low) / max(2, length / spacing)
    magnitude = 10 ** math.floor(math.log10(rough))
    step = next(n * magnitude for n in (1, 2, 2.5, 5, 10) if n * magnitude >= rough * (1 - 1e-9))
    first, last = math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6)
    return _Axis(unit, first * step, last * step, [n * step for n in range(first, last + 1)])


def _title(title: str | Text, unit: Unit, style: Style) -> Text:
    wording = "{title} [{unit}]" if unit.factors else "{title}"
    return Text(wording, title=as_text(title), unit=unit_text(unit, style.language))


def _chart(chart: Chart, style: Style, width: float, height: float) -> Scene:
    width, height = width - (17 if chart.y_title else 6), height - 11
    left, right = _extent(chart, 0)
    bar_places = sorted({x for shape in chart.shapes if shape.kind == "bars" for x, _ in shape.points})
    pitch = min((b - a for a, b in pairwise(bar_places)), default=(right - left) / 8 or 1)
    x_axis = _axis(left, right, style.unit(read_unit(chart.x_unit)), width, 14)
    if bar_places:
        margin = 0.7 * pitch / x_axis.unit.scale
        low, high = left / x_axis.unit.scale - margin, right / x_axis.unit.scale + margin
        whole = all(place.is_integer() for place in bar_places) and not x_axis.unit.factors
        ticks = [tick for tick in x_axis.ticks if low <= tick <= high and (not whole or tick % 1 == 0)]
        x_axis = _Axis(x_axis.unit, low, high, ticks)
    y_axis = _axis(*_extent(chart, 1), style.unit(read_unit(chart.y_unit)), height, 8)
    spans = [(axis.high - axis.low) * axis.unit.scale for axis in (x_axis, y_axis)]
    if chart.equal_scales:
        scale = min(width / spans[0], height / spans[1])
        width, height = spans[0] * scale, spans[1] * scale
        x_axis = x_axis._replace(ticks=x_axis.ticks[:: math.ceil(12 * len(x_axis.ticks) / (width + 12))])

    def across(x: float) -> float:
        return (x - x_axis.low * x_axis.unit.scale) / spans[0] * width

    def up(y: float) -> float:
        rise = (y - y_axis.low * y_axis.unit.scale) / spans[1] * height
        return height - rise if chart.y_downward else rise

    def tick_text(tick: float) -> Text:
        return verbatim(rounded(tick, 8).text(style.language).replace("-", "−"))

    scene = Scene(style)
    for tick in x_axis.ticks:
        x = across(tick * x_axis.unit.scale)
        scene.line([(x, 0), (x, height if chart.y_title else 1)], "rule" if tick and chart.y_title else "grey", "thin")
        scene.label((x, -0.3), tick_text(tick), "below")
    scene.label((width / 2, -4.6), _title(chart.x_title, x_axis.unit, style), "below")
    if chart.y_title:
        for tick in y_axis.ticks:
            y = up(tick * y_axis.unit.scale)
            scene.line([(0, y), (width, y)], "grey" if tick == 0 else "rule", "thin")
            scene.label((0, y), tick_text(tick), "left")
        inset = max(text_width(style.plain(tick_text(tick))) for tick in y_axis.ticks) * LABEL_SIZE * 1.06 + 2
        scene.label((-inset, height / 2), _title(chart.y_title, y_axis.unit, style), "left", upright=True)
        scene.paths.append(Path([(0, 0), (width, 0), (width, height), (0, height)], "grey", 0.2, closed=True))
    else:
        scene.line([(0, 0), (width, 0)])
    for shape in chart.shapes:
        if shape.kind != "bars":
            scene.draw(shape, [(across(x), up(y)) for x, y in shape.points])
            continue
        for x, y in shape.points:
            first, second = across(x - 0.36 * pitch), across(x + 0.36 * pitch)
            outline = [(first, up(0)), (second, up(0)), (second, up(y)), (first, up(y))]
            scene.paths.append(Path(outline, fill=shape.colour, closed=True))
    scene.legend(chart.shapes, 0, -12, max(width, 110))
    return scene
