"""A figure on paper: paths and labels in millimetres, y upward."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from ...calcs.sheet.figures import Point, Shape
from ...calcs.sheet.images import Image
from ...calcs.sheet.text import Text
from ..appearance.measure import POINT, text_width
from ..appearance.style import Style

LABEL_SIZE = 8 * POINT
_LABEL_GAP = 1.1
_WIDTHS = {"solid": 0.25, "thin": 0.13, "thick": 0.5, "dashed": 0.22, "dotted": 0.25}
_DASHES = {"dashed": (1.6, 1.0), "dotted": (0.25, 0.8)}
_MATERIALS = ("soil", "water", "steel", "concrete", "timber", "white")


@dataclass(eq=False, repr=False)
class Path:
    points: list[Point]
    stroke: str | None = None  # the name of a theme colour
    width: float = 0.25
    dashes: tuple[float, ...] = ()
    fill: str | None = None
    closed: bool = False


@dataclass(eq=False, repr=False)
class Label:
    """`across` and `up` run from 0 to 1: which point of the label's box lies at x, y."""

    x: float
    y: float
    text: Text
    across: float = 0.5
    up: float = 0.5
    upright: bool = False  # turned a quarter, to read from below
    colour: str = "ink"

    def box(self, style: Style) -> tuple[float, float, float, float]:
        size = (text_width(style.plain(self.text).replace("_", "")) * LABEL_SIZE * 1.06, LABEL_SIZE)
        width, height = size[::-1] if self.upright else size
        left, bottom = self.x - self.across * width, self.y - self.up * height
        return left, bottom, left + width, bottom + height


@dataclass(eq=False, repr=False)
class Scene:
    style: Style
    paths: list[Path] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    width: float = 0
    height: float = 0
    image: Image | None = None  # made elsewhere; it fills the scene

    def line(self, points: Sequence[Point], colour: str = "ink", stroke: str = "solid") -> None:
        if stroke != "none":
            self.paths.append(Path(list(points), colour, _WIDTHS[stroke], _DASHES.get(stroke, ())))

    def label(self, point: Point, text: Text, side: str = "centre", colour: str = "ink", upright: bool = False) -> None:
        dx, dy = ("right" in side) - ("left" in side), ("above" in side) - ("below" in side)
        x, y = point[0] + dx * _LABEL_GAP, point[1] + dy * _LABEL_GAP
        self.labels.append(Label(x, y, text, (1 - dx) / 2, (1 - dy) / 2, upright, colour))

    def draw(self, shape: Shape, points: Sequence[Point]) -> None:
        """A shape whose points are on paper already."""
        if not points:
            return
        match shape.kind:
            case "line":
                self.line(points, shape.colour, shape.stroke)
            case "area":
                fill = shape.fill and (shape.fill if shape.fill in _MATERIALS else f"{shape.fill}-tint")
                stroke = None if shape.stroke == "none" else shape.colour
                width, dashes = _WIDTHS.get(shape.stroke, 0), _DASHES.get(shape.stroke, ())
                self.paths.append(Path(list(points), stroke, width, dashes, fill, True))
            case "dots":
                for x, y in points:
                    ring = [
                        (x + 0.7 * math.cos(i * math.pi / 6), y + 0.7 * math.sin(i * math.pi / 6)) for i in range(12)
                    ]
                    self.paths.append(Path(ring, fill=shape.colour, closed=True))
            case "arrow":
                self._arrow(points[0], points[1], shape.colour)
            case "label" if shape.text:
                self.label(points[0], shape.text, shape.side, shape.colour)
            case "dimension" if shape.text:
                self._dimension(points[0], points[1], shape.text, shape.offset)

    def _arrow(self, tail: Point, tip: Point, colour: str) -> None:
        length = math.dist(tail, tip)
        if not length:
            return
        ux, uy = (tip[0] - tail[0]) / length, (tip[1] - tail[1]) / length
        head = min(2.0, length)
        x, y, half = tip[0] - head * ux, tip[1] - head * uy, 0.3 * head
        self.line([tail, (x, y)], colour)
        self.paths.append(
            Path([tip, (x - half * uy, y + half * ux), (x + half * uy, y - half * ux)], fill=colour, closed=True)
        )

    def _dimension(self, start: Point, end: Point, text: Text, offset: float) -> None:
        length = math.dist(start, end)
        if not length:
            return
        nx, ny = (start[1] - end[1]) / length, (end[0] - start[0]) / length
        ends = [(x + offset * nx, y + offset * ny) for x, y in (start, end)]
        if offset < 0:
            nx, ny = -nx, -ny
        self.line(ends, stroke="thin")
        for origin, (x, y) in zip((start, end), ends, strict=True):
            foot = origin if abs(offset) > 1 else (x - nx, y - ny)
            self.line([foot, (x + nx, y + ny)], stroke="thin")
            self.line([(x - 0.6, y - 0.6), (x + 0.6, y + 0.6)])
        side = ("above" if ny > 0.3 else "below" if ny < -0.3 else "") + (
            "right" if nx > 0.3 else "left" if nx < -0.3 else ""
        )
        self.label(((ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2), text, side)

    def bounds(self) -> tuple[float, float, float, float]:
        """Left, bottom, width and height of all that is drawn, labels included."""
        points = [point for path in self.paths for point in path.points]
        for label in self.labels:
            left, bottom, right, top = label.box(self.style)
            points += [(left, bottom), (right, top)]
        xs, ys = zip(*points or [(0.0, 0.0)], strict=True)
        left, bottom = min(xs) - 0.5, min(ys) - 0.5
        return left, bottom, max(xs) + 0.5 - left, max(ys) + 0.5 - bottom

    def cropped(self, bounds: tuple[float, float, float, float]) -> "Scene":
        """Moves everything so that the drawing starts at the origin."""
        left, bottom, self.width, self.height = bounds
        for path in self.paths:
            path.points = [(x - left, y - bottom) for x, y in path.points]
        for label in self.labels:
            label.x, label.y = label.x - left, label.y - bottom
        return self

    def legend(self, shapes: Sequence[Shape], left: float, top: float, width: float) -> None:
        x, y = left, top
        named = {self.style.plain(s.text): s for s in shapes if s.text and s.kind not in ("label", "dimension")}
        for wording, shape in named.items():
            needed = 8 + text_width(wording) * LABEL_SIZE * 1.06
            if x > left and x + needed > left + width:
                x, y = left, y - 4.2
            box = [(x, y - 1.1), (x + 6, y - 1.1), (x + 6, y + 1.1), (x, y + 1.1)]
            if shape.kind == "bars":
                self.paths.append(Path(box, fill=shape.colour, closed=True))
            else:
                self.draw(shape, {"line": [(x, y), (x + 6, y)], "dots": [(x + 3, y)]}.get(shape.kind, box))
            self.label((x + 6.3, y), shape.text or Text(""), "right")
            x += needed + 5
