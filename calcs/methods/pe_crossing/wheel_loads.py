"""Where lorry 4 of Fatigue Load Model 2 presses hardest on a buried pipe, after Boussinesq.

Plain numbers in metres and newtons; they may be arrays.
"""

from typing import Any

import numpy as np

AXLE_POSITIONS = (0.0, 3.4, 9.4, 11.2)
AXLE_LOADS = (90e3, 190e3, 140e3, 140e3)
TRACK = 2.0
STRIP = 1.0  # the pressure is averaged over this length of pipe
# Places tried for the middle of the strip, 0.1 m apart: along the lorry, and from a wheel to its axis.
_ALONG = np.arange(0, 113) / 10
_ACROSS = np.arange(0, 11) / 10
_BATCH = 256


def _corner(x: Any, y: Any, depth: Any) -> Any:
    """The share of a point load that lands on a rectangle x by y with one corner beneath it."""
    R = np.sqrt(x**2 + y**2 + depth**2)
    spread = 1 / (x**2 + depth**2) + 1 / (y**2 + depth**2)
    return (np.arctan(x * y / (depth * R)) + x * y * depth / R * spread) / (2 * np.pi)


def _rectangle(x: Any, y: Any, depth: Any, width: Any) -> Any:
    return sum(i * j * _corner(x + i * width / 2, y + j * STRIP / 2, depth) for i in (-1, 1) for j in (-1, 1))


def wheel_shares(along: Any, across: Any, depth: Any, width: Any) -> list[tuple[Any, Any]]:
    """Per axle, the share of its near and its far wheel that lands on the strip."""
    return [
        (_rectangle(along - x, across, depth, width), _rectangle(along - x, across - TRACK, depth, width))
        for x in AXLE_POSITIONS
    ]


def _load(along: Any, across: Any, depth: Any, width: Any) -> Any:
    shares = wheel_shares(along, across, depth, width)
    return sum(load / 2 * (near + far) for load, (near, far) in zip(AXLE_LOADS, shares, strict=True))


def worst_place(depth: Any, width: Any) -> tuple[Any, Any]:
    """The place on the grid with the highest load on the strip."""
    depth, width = np.broadcast_arrays(np.asarray(depth, float), np.asarray(width, float))
    pairs, inverse = np.unique(depth.ravel() + 1j * width.ravel(), return_inverse=True)
    along, across = (axis.ravel() for axis in np.meshgrid(_ALONG, _ACROSS))
    best = np.concatenate(
        [
            _load(along, across, np.real(batch)[:, None], np.imag(batch)[:, None]).argmax(axis=1)
            for batch in np.split(pairs, range(_BATCH, len(pairs), _BATCH))
        ]
    )[inverse].reshape(depth.shape)
    return along[best], across[best]
