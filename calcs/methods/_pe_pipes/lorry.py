"""Lorry 4 of Fatigue Load Model 2 above a buried pipe, after Boussinesq.

Plain numbers in metres and newtons; depth and width may be arrays.
"""

from typing import NamedTuple, TypeAlias

import numpy as np

Number: TypeAlias = float | np.ndarray
PATCH = 1.0  # the pressure is averaged over this length along the lorry, by the pipe's diameter across it
_AXLES = ((0.0, 190e3), (-3.4, 90e3), (6.0, 140e3), (7.8, 140e3))
_TRACK = 2.0


class Wheel(NamedTuple):
    """Measured from the middle of the patch."""

    load: float
    along: float
    across: float


# The first stands right above the patch.
WHEELS = tuple(Wheel(load / 2, along, across) for along, load in _AXLES for across in (0.0, _TRACK))


def _corner(x: Number, y: Number, depth: Number) -> Number:
    """The share of a point load that lands on a rectangle x by y with one corner beneath it."""
    along, across = x**2 + depth**2, y**2 + depth**2
    ratio = x / depth * y / np.sqrt(along + y**2)
    return (np.arctan(ratio) + ratio * (depth**2 / along + depth**2 / across)) / (2 * np.pi)


def _edges(distance: float, size: Number) -> list[tuple[int, Number]]:
    """The patch's two edges with their signs. On its axis the halves are alike."""
    return [(1, distance + size / 2), (-1, distance - size / 2)] if distance else [(2, size / 2)]


def share(wheel: Wheel, depth: Number, width: Number) -> Number:
    """How much of the wheel's load lands on the patch."""
    return sum(
        i * j * _corner(x, y, depth) for i, x in _edges(wheel.along, PATCH) for j, y in _edges(wheel.across, width)
    )


def pressure(depth: Number, width: Number) -> Number:
    if np.ndim(depth) and not np.ndim(width):  # a sweep over two inputs meets each depth many times
        depths, places = np.unique(np.asarray(depth), return_inverse=True)
        each = np.empty_like(depth, float)
        each[...] = np.asarray(_pressure(depths, width))[places]
        return each
    return _pressure(depth, width)


def _pressure(depth: Number, width: Number) -> Number:
    return sum(wheel.load * share(wheel, depth, width) for wheel in WHEELS) / (PATCH * width)
