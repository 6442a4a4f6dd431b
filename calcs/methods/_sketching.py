"""Plain numbers and outlines for the methods' sketches."""

from .. import Quantity
from ..sheet.figures import Point


def metres(*lengths: Quantity) -> list[float]:
    return [float(length.m_as("m")) for length in lengths]


def box(left: float, bottom: float, right: float, top: float) -> list[Point]:
    return [(left, bottom), (right, bottom), (right, top), (left, top)]
