"""A thin ring on any symmetric support, by the force method. It prints no lines.

The ring is cut at the crown. Statics gives the forces in one half, and least work the moment and thrust in the cut.
Angles are in radians from the crown. Every load weighs 1 in all and the radius is 1, so a moment is M / (W R) and a
normal force N / W, with the signs of `ring_forces`. Variants stand on the last axis.
"""

from collections.abc import Callable
from functools import partial
from itertools import pairwise
from math import pi
from typing import Literal, TypeAlias

import numpy as np
from numpy import cos, sin

from ..sheet.structs import struct

# The load between the crown and an angle: outward and upward force, and their moment about the axis.
Load: TypeAlias = Callable[[np.ndarray], tuple[np.ndarray, np.ndarray, np.ndarray]]
Influence: TypeAlias = Callable[[np.ndarray], tuple[np.ndarray, np.ndarray]]
Kind: TypeAlias = Literal["bedding", "bearers", "encasement"]
Reactions: TypeAlias = Literal["vertical", "radial", "cosine", "mean"]

BESIDE = 1e-9  # an angle that tells the two sides of a line load apart
_GAUSS_POINTS = 12


def top_load(half_arc: np.ndarray) -> Load:
    """Vertical, and even over the width of its arc."""
    edge = np.maximum(half_arc, BESIDE)

    def load(t: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        share = sin(np.minimum(t, edge)) / sin(edge)
        return 0 * share, -share / 2, -(share**2) * sin(edge) / 4

    return load


def own_weight(t: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    return 0 * t, -t / (2 * pi), (cos(t) - 1) / (2 * pi)


def liquid(t: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """A full pipe, without pressure at the crown."""
    return (1 - cos(t) - sin(t) ** 2 / 2) / pi, (sin(t) - t / 2 - sin(2 * t) / 4) / pi, 0 * t


def shear_flow(t: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """What the pipe, as a beam, hands to the ring that lies on a support."""
    return sin(t) ** 2 / (2 * pi), (sin(2 * t) / 4 - t / 2) / pi, (cos(t) - 1) / pi


@struct
class Support:
    kind: Kind
    reactions: Reactions
    half_arc: np.ndarray  # from the invert to the edge of the support, or to a bearer

    @property
    def edge(self) -> np.ndarray:
        return pi - self.half_arc

    def reaction(self, t: np.ndarray) -> np.ndarray:
        """As a `Load`. An encasement has none: the ring ends at its edges, where it is fixed."""
        if self.kind == "encasement":
            return np.zeros((3, *np.shape(t)))
        of = partial(_bearer if self.kind == "bearers" else _bedding, np.maximum(self.half_arc, 1000 * BESIDE), t)
        if self.reactions == "mean":
            return (of("vertical") + of("radial")) / 2
        return of(self.reactions)


def _bearer(b: np.ndarray, t: np.ndarray, reactions: Reactions) -> np.ndarray:
    half = (t > pi - b + BESIDE / 2) / 2
    return np.array([0 * half, half, half * sin(b)] if reactions == "vertical" else [-half * np.tan(b), half, 0 * half])


def _bedding(b: np.ndarray, t: np.ndarray, reactions: Reactions) -> np.ndarray:
    left = np.minimum(pi - t, b)  # the part of the arc that is still to come
    squares = sin(b) ** 2 - sin(left) ** 2
    if reactions == "vertical":
        return np.array([0 * left, sin(b) - sin(left), squares / 2]) / (2 * sin(b))
    if reactions == "radial":
        return np.array([cos(b) - cos(left), sin(b) - sin(left), 0 * left]) / (2 * sin(b))
    return np.array([-squares, b - left + (sin(2 * b) - sin(2 * left)) / 2, 0 * left]) / (2 * b + sin(2 * b))


def influence(load: Load, support: Support, kink: np.ndarray) -> Influence:
    """Moment and normal force at any angle. `kink` is where the load ends, in the upper half."""

    def when_cut(t: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        X, Y, turning = (part + reaction for part, reaction in zip(load(t), support.reaction(t), strict=True))
        return sin(t) * Y - cos(t) * X - turning, sin(t) * Y - cos(t) * X

    end = support.edge if support.kind == "encasement" else pi
    t, weight = _quadrature(np.broadcast_arrays(0.0, kink, support.edge, end))
    moment, lever = when_cut(t)[0], 1 - cos(t)

    def mean(values: np.ndarray) -> np.ndarray:
        return (weight * values).sum(axis=0) / weight.sum(axis=0)

    thrust = (mean(moment) * mean(lever) - mean(moment * lever)) / (mean(lever**2) - mean(lever) ** 2)
    crown_moment = -mean(moment) - thrust * mean(lever)

    def forces(t: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        M, N = when_cut(t + 0 * thrust)
        return M + crown_moment + thrust * (1 - cos(t)), N - thrust * cos(t)

    return forces


def _quadrature(edges: tuple[np.ndarray, ...]) -> tuple[np.ndarray, np.ndarray]:
    """Gauss points and weights on the first axis, a set for each stretch over which the moment is smooth."""
    points, weights = (a.reshape(-1, *[1] * edges[0].ndim) for a in np.polynomial.legendre.leggauss(_GAUSS_POINTS))
    stretches = [((low + high) / 2, (high - low) / 2) for low, high in pairwise(edges)]
    return (
        np.concatenate([middle + half * points for middle, half in stretches]),
        np.concatenate([half * weights for _, half in stretches]),
    )
