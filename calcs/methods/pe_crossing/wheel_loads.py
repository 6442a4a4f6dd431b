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
ALONG, ACROSS = (axis.ravel() for axis in np.meshgrid(np.arange(0, 113) / 10, np.arange(0, 11) / 10))
_FEW = 400  # pipes × places that cost less to try than to narrow down
_ROUNDING = 1e-6  # in N; far more than a load's rounding error
_SIDES = np.array([-1.0, 1.0])


def _corner(x: Any, y: Any, depth: Any) -> Any:
    """The share of a point load that lands on a rectangle x by y with one corner beneath it."""
    along, across = x**2 + depth**2, y**2 + depth**2
    ratio = x / depth * y / np.sqrt(along + y**2)
    return (np.arctan(ratio) + ratio * (depth**2 / along + depth**2 / across)) / (2 * np.pi)


def _rectangle(x: Any, y: Any, depth: Any, width: Any) -> Any:
    return sum(i * j * _corner(x + i * width / 2, y + j * STRIP / 2, depth) for i in (-1, 1) for j in (-1, 1))


def wheel_shares(along: Any, across: Any, depth: Any, width: Any) -> list[tuple[Any, Any]]:
    """Per axle, the share of its near and its far wheel that lands on the strip."""
    return [
        (_rectangle(along - x, across, depth, width), _rectangle(along - x, across - TRACK, depth, width))
        for x in AXLE_POSITIONS
    ]


def _loads(places: np.ndarray, depth: np.ndarray, width: np.ndarray) -> np.ndarray:
    """The load on the strip, by pipe and by place. All 32 corners go through numpy at once."""
    # The axes are: axle, wheel, end of the strip along, end across, pipe, place.
    along = (ALONG[places] - np.array(AXLE_POSITIONS)[:, None])[:, None, None, None, None, :]
    across = (ACROSS[places] - np.array([0, TRACK])[:, None])[:, None, None, None, :]
    x = along + _SIDES[:, None, None, None] * width[:, None] / 2
    y = across + _SIDES[:, None, None] * STRIP / 2
    corners = _corner(x, y, depth[:, None])
    wheels = corners[:, :, 0, 0] - corners[:, :, 0, 1] - corners[:, :, 1, 0] + corners[:, :, 1, 1]
    return sum(load / 2 * (near + far) for load, (near, far) in zip(AXLE_LOADS, wheels, strict=True))  # pyright: ignore[reportReturnType]


def _contenders(places: np.ndarray, depths: np.ndarray, widths: np.ndarray) -> tuple[np.ndarray, bool]:
    """The places that may be the worst anywhere between two depths and two widths.

    A place is out if another beats it at all four corners by more than their ratio can sag in between.
    A load is an integral of z³/R⁵ > 0, which bounds the curvature of its logarithm: between −2.5 and 6.25
    in log(depth), and within a band of 5q + 11.875q² in log(width), where q = width / (2 depth). A function
    with curvature c stays within c·h²/8 of its chord. Also says whether depth is the larger share of the sag.
    """
    q = widths[1] / (2 * depths[0])
    by_depth = 8.75 * np.log(depths[1] / depths[0]) ** 2 / 8
    by_width = (5 * q + 11.875 * q**2) * np.log(widths[1] / widths[0]) ** 2 / 8
    if by_depth + by_width < 1:
        loads = _loads(places, np.repeat(depths, 2), np.tile(widths, 2))
        highest = (loads + _ROUNDING) * np.exp(by_depth + by_width)
        leaders = loads[:, loads.argmax(axis=1)].T
        places = places[~(highest < leaders[:, :, None]).all(axis=1).any(axis=0)]
    return places, bool(by_depth > by_width)


def worst_place(depth: Any, width: Any) -> tuple[Any, Any]:
    """The place on the grid with the highest load on the strip.

    Pipes that are alike share their worst place, so they are halved into groups until few places contend.
    """
    depth, width = np.broadcast_arrays(np.asarray(depth, float), np.asarray(width, float))
    shape, depth, width = depth.shape, depth.ravel(), width.ravel()
    best = np.zeros(len(depth), int)
    groups = [(np.arange(len(depth)), np.arange(len(ALONG)))]
    while groups:
        pipes, places = groups.pop()
        z, b = depth[pipes], width[pipes]
        depths, widths = np.array([z.min(), z.max()]), np.array([b.min(), b.max()])
        if depths[0] == depths[1] and widths[0] == widths[1]:
            z, b = z[:1], b[:1]
        if len(z) <= 4 or len(z) * len(places) <= _FEW:
            best[pipes] = places[_loads(places, z, b).argmax(axis=1)]
            continue
        places, by_depth = _contenders(places, depths, widths)
        if len(places) == 1:
            best[pipes] = places[0]
            continue
        values, (low, high) = (z, depths) if by_depth or widths[0] == widths[1] else (b, widths)
        lower = (values <= np.sqrt(low) * np.sqrt(high)) & (values < high) | (values == low)
        groups += [(pipes[lower], places), (pipes[~lower], places)]
    return ALONG[best.reshape(shape)], ACROSS[best.reshape(shape)]
