"""Labels the points of a chart, each on the side where it covers the least ink and is clear of other points."""

from collections.abc import Sequence

import numpy as np

from ... import Chart, Q, Quantity, Text
from ...sheet.figures import Side

ForcePoint = tuple[Quantity, Quantity]

_SIDES: dict[Side, tuple[int, int]] = {
    "above right": (1, 1), "above left": (-1, 1), "below right": (1, -1), "below left": (-1, -1),
    "above": (0, 1), "below": (0, -1), "right": (1, 0), "left": (-1, 0),
}  # fmt: skip
# Rough sizes on paper, in millimetres.
_LETTER, _HEIGHT, _GAP, _SAME_SPOT = 1.6, 2.8, 0.7, 1.3
_MARGIN = 0.04
_CROWDING = 10  # a dot or a label in the way counts as this much line


def force_points(rows: np.ndarray | list[np.ndarray]) -> list[ForcePoint]:
    """From rows of normal force and moment in SI."""
    return [(Q(force, "N/m"), Q(moment, "N*m/m")) for force, moment in np.asarray(rows).tolist()]


def label_points(chart: Chart, labels: Sequence[tuple[ForcePoint, Text]], from_zero: bool = False) -> None:
    """Call it last. Points that coincide share a label. `from_zero` leaves no margin below or to the left."""
    drawn = [(shape.kind, np.array(shape.points)) for shape in chart.shapes]
    everything = np.vstack([points for _, points in drawn])
    low, size = everything.min(axis=0), np.ptp(everything, axis=0)
    chart.line(force_points([low - (not from_zero) * _MARGIN * size, low + (1 + _MARGIN) * size]), stroke="none")
    scale = 0.75 * np.array([chart.width, chart.height]) / size

    ink = np.vstack([_ink(kind, (points - low) * scale) for kind, points in drawn])
    spots: list[tuple[ForcePoint, np.ndarray, Text]] = []
    for point, text in labels:
        place = (np.array([point[0].m_as("N/m"), point[1].m_as("N")]) - low) * scale
        twin = next((i for i, spot in enumerate(spots) if np.hypot(*(spot[1] - place)) < _SAME_SPOT), None)
        if twin is None:
            spots.append((point, place, text))
        else:
            spots[twin] = (*spots[twin][:2], Text("{a}, {b}", a=spots[twin][2], b=text))
    for point, place, text in spots:
        half = np.array([_LETTER * max(len(text.plain("en")), len(text.plain("nl"))), _HEIGHT]) / 2
        centres: dict[Side, np.ndarray] = {side: place + np.array(way) * (half + _GAP) for side, way in _SIDES.items()}
        others = np.array([spot[1] for spot in spots if spot[1] is not place]).reshape(-1, 2)
        covered: dict[Side, int] = {
            side: _inside(ink, at, half + 0.3) + _inside(others, at, half + 2) for side, at in centres.items()
        }
        is_outside = {side: from_zero and bool(np.any(at < half)) for side, at in centres.items()}
        side = min(covered, key=lambda side: (is_outside[side], covered[side]))
        chart.label(point, text, side)
        box = [centres[side] + half * (x, y) for x in np.linspace(-1, 1, 7) for y in (-1, 0, 1)]
        ink = np.vstack([ink, np.repeat(box, _CROWDING, axis=0)])


def _inside(points: np.ndarray, centre: np.ndarray, half: np.ndarray) -> int:
    return int(np.all(np.abs(points - centre) < half, axis=1).sum())


def _ink(kind: str, points: np.ndarray) -> np.ndarray:
    """Points about half a millimetre apart."""
    if kind == "dots":
        return np.repeat(points, _CROWDING, axis=0)
    along = np.r_[0, np.cumsum(np.hypot(*np.diff(points, axis=0).T))]
    return np.column_stack([np.interp(np.arange(0, along[-1], 0.5), along, values) for values in points.T])
