"""What the sketches share. Plain numbers are metres."""

from ... import Drawing, Quantity, Text

Point = tuple[float, float]


def metres(*lengths: Quantity) -> list[float]:
    return [float(length.m_as("m")) for length in lengths]


def plain(value: Quantity) -> Text:
    return Text("{value}", value=value)


def box(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def pipe_section(sketch: Drawing, centre: Point, radius: float) -> None:
    """The wall is drawn thicker than it is."""
    sketch.area(Drawing.arc(centre, radius), "steel")
    sketch.area(Drawing.arc(centre, 0.93 * radius), "white", "thin")


def bearing(sketch: Drawing, x: float, y: float, size: float) -> None:
    sketch.area([(x, y), (x - 0.6 * size, y - size), (x + 0.6 * size, y - size)], "grey")
