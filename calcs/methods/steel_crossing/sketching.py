"""What the sketches share. Plain numbers are metres."""

from ... import Drawing, Quantity, Text
from ...sheet.figures import Point


def plain(value: Quantity) -> Text:
    return Text("{value}", value=value)


def pipe_section(sketch: Drawing, centre: Point, radius: float) -> None:
    """The wall is drawn thicker than it is."""
    sketch.area(Drawing.arc(centre, radius), "steel")
    sketch.area(Drawing.arc(centre, 0.93 * radius), "white", "thin")


def bearing(sketch: Drawing, x: float, y: float, size: float) -> None:
    sketch.area([(x, y), (x - 0.6 * size, y - size), (x + 0.6 * size, y - size)], "grey")
