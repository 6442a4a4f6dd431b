"""Figures as plain geometry. A method says what to draw; the reports decide how it looks."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, get_args

from ...units.conversion import COLDEST, convert
from ...units.errors import UnitError
from ...units.spelling import read_unit
from ...units.unit import is_quantity, to_si, unit_of
from .structs import struct
from .text import Text, as_text, optional_text
from .variants import Variants

Point = tuple[float, float]
Colour = Literal[
    "ink", "grey", "accent", "second", "good", "bad", "soil", "water", "steel", "concrete", "timber", "white"
]
Stroke = Literal["solid", "thin", "thick", "dashed", "dotted", "none"]
# Where a label lies, seen from its point.
Side = Literal["centre", "above", "below", "left", "right", "above left", "above right", "below left", "below right"]
_CHOICES = {
    "colour": get_args(Colour),
    "fill": (*get_args(Colour), None),
    "stroke": get_args(Stroke),
    "side": get_args(Side),
}


class FigureError(ValueError):
    """A mistake in what is to be drawn. Whoever catches it knows the author's file and line."""


def _size(value: Any) -> float:
    size = to_si(value)
    size = getattr(size, "unwatched", size)  # no result rests on a figure, so a workbook need not follow it
    return float(size.flat[0] if isinstance(size, Variants) else size)  # a sweep draws nothing, so any variant will do


def _pair(point: Any) -> Sequence[Any]:
    try:
        x, y = point
    except (TypeError, ValueError):
        raise FigureError("a point is a pair (x, y); for two lists of coordinates give zip(xs, ys)") from None
    return x, y


@struct
class Shape:
    """`kind` is line, area, arrow, dots, bars, label or dimension."""

    kind: str
    points: tuple[Point, ...]
    colour: Colour = "ink"
    stroke: Stroke = "solid"
    fill: Colour | None = None
    text: Text | None = None
    side: Side = "centre"
    offset: float = 0


@dataclass
class _Canvas:
    shapes: list[Shape] = field(default_factory=list, init=False)

    def _point(self, point: Sequence[Any]) -> Point:
        x, y = _size(point[0]), _size(point[1])
        if not math.isfinite(x + y):
            raise FigureError("a figure has a point that is not finite")
        return x, y

    def _add(self, kind: str, points: Iterable[Sequence[Any]], **style: Any) -> None:
        for name, value in style.items():
            if name in _CHOICES and value not in _CHOICES[name]:
                raise FigureError(f"{name} is one of {', '.join(map(repr, _CHOICES[name]))}, not {value!r}")
        self.shapes.append(Shape(kind, tuple(self._point(_pair(point)) for point in points), **style))

    def line(
        self,
        points: Iterable[Sequence[Any]],
        colour: Colour = "ink",
        stroke: Stroke = "solid",
        legend: str | Text | None = None,
    ) -> None:
        self._add("line", points, colour=colour, stroke=stroke, text=optional_text(legend))

    def area(
        self,
        points: Iterable[Sequence[Any]],
        fill: Colour | None,
        stroke: Stroke = "solid",
        colour: Colour = "ink",
        legend: str | Text | None = None,
    ) -> None:
        """A closed outline, filled with a light tint of `fill`."""
        self._add("area", points, colour=colour, stroke=stroke, fill=fill, text=optional_text(legend))

    def dots(self, points: Iterable[Sequence[Any]], colour: Colour = "ink", legend: str | Text | None = None) -> None:
        self._add("dots", points, colour=colour, text=optional_text(legend))

    def arrow(self, tail: Sequence[Any], tip: Sequence[Any], colour: Colour = "ink") -> None:
        self._add("arrow", (tail, tip), colour=colour)

    def label(self, point: Sequence[Any], text: str | Text, side: Side = "centre", colour: Colour = "ink") -> None:
        self._add("label", (point,), text=as_text(text), side=side, colour=colour)


@dataclass
class Drawing(_Canvas):
    """A sketch to scale, y upward. Coordinates are lengths, or plain numbers that count as metres.

    It is made as large as fits in `width` by `height` millimetres of paper, labels included.
    """

    width: float = 160
    height: float = 70

    @staticmethod
    def arc(centre: Sequence[Any], radius: Any, start: Any = 0.0, end: Any = 2 * math.pi) -> list[Point]:
        """The points of an arc, anticlockwise from the x axis; by default a whole circle."""
        x, y, r, first, last = map(_size, (*centre, radius, start, end))
        count = max(2, math.ceil(abs(last - first) / math.radians(4)))
        angles = (first + (last - first) * i / count for i in range(count + 1))
        return [(x + r * math.cos(angle), y + r * math.sin(angle)) for angle in angles]

    def dimension(self, start: Sequence[Any], end: Sequence[Any], text: str | Text, offset: float = 0) -> None:
        """A dimension line, `offset` millimetres of paper to the left of the way from start to end."""
        self._add("dimension", (start, end), text=as_text(text), offset=offset)


@dataclass
class Chart(_Canvas):
    """A graph with axes. Coordinates are quantities; the axes follow the report's unit system.

    With `y_title=None` there is no vertical axis, as for a time line.
    """

    x_title: str | Text
    x_unit: str
    y_title: str | Text | None
    y_unit: str = ""
    width: float = 160
    height: float = 70
    equal_scales: bool = False
    y_downward: bool = False

    def _point(self, point: Sequence[Any]) -> Point:
        for value, unit in zip(point, (self.x_unit, self.y_unit), strict=True):
            if unit_of(value).dimensions != read_unit(unit).dimensions and (is_quantity(value) or _size(value) != 0):
                raise UnitError(f"{value} does not fit an axis in {unit or 'plain numbers'}")
        return super()._point([_on_axis(*pair) for pair in zip(point, (self.x_unit, self.y_unit), strict=True)])

    def bars(
        self, points: Iterable[Sequence[Any]], colour: Colour = "accent", legend: str | Text | None = None
    ) -> None:
        self._add("bars", points, colour=colour, text=optional_text(legend))


def _on_axis(value: Any, unit: str) -> Any:
    """A temperature on the scale of its axis. A few kelvins are a difference."""
    own = unit_of(value)
    is_temperature = own.zero or (own.symbol == "K" and value.magnitude >= COLDEST)
    return convert(value, unit) if is_temperature and own.zero != read_unit(unit).zero else value
