"""Puts a figure on the sheet."""

from collections.abc import Callable

from ..sheet.figures import Chart, Drawing
from ..sheet.records import Figure
from ..sheet.sheet import recorder
from ..sheet.text import Text, as_text


def figure(caption: str | Text, draw: Callable[[], Drawing | Chart], *, overview: bool = False) -> None:
    """`draw` is called only when a report is made. An overview stands before the input table."""
    recorder().add(Figure(draw, overview, text=as_text(caption)))
