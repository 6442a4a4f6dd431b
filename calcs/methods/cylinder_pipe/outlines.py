"""The lines of the charts, as rows of normal force and moment in SI."""

import numpy as np

from .._concrete_pipes.concrete import CRUSHING_STRAIN
from .planes import FULL_DEPTH, Plane, SteelNumbers, WallNumbers
from .wall import REDUCTION


def _trace(wall: WallNumbers, planes: Plane, threshold: float) -> np.ndarray:
    """The forces along a run of planes, at full strength up to the threshold and reduced beyond it.

    The two curves pass the threshold at different planes, so the line steps there.
    """
    full, reduced = (np.column_stack(wall.forces(planes, eta)) for eta in (1.0, REDUCTION))
    points = []
    for i in range(len(full) - 1):
        upper, lower = _clipped(full[i], full[i + 1], threshold, 1), _clipped(reduced[i], reduced[i + 1], threshold, -1)
        points += upper + lower if full[i + 1, 0] < full[i, 0] else lower + upper
    line = np.array(points)
    return line[np.r_[True, np.any(np.diff(line, axis=0), axis=1)]]


def _clipped(start: np.ndarray, end: np.ndarray, threshold: float, sign: int) -> list[np.ndarray]:
    """The part of a segment on one side of the threshold."""
    first, last = sign * (start[0] - threshold), sign * (end[0] - threshold)
    if first < 0 and last < 0:
        return []
    if first >= 0 and last >= 0:
        return [start, end]
    crossing = start + (end - start) * first / (first - last)
    return [start, crossing] if first >= 0 else [crossing, end]


def failure_line(wall: WallNumbers, threshold: float, knees: list[float]) -> np.ndarray:
    """The closed envelope; `knees` are depths that it must pass through."""
    depths = np.unique([*FULL_DEPTH * wall.thickness * np.linspace(0, 1, 70) ** 2, *knees])
    inner, outer = (_trace(wall, wall.crushing_plane(side, depths), threshold) for side in (1, -1))
    return np.vstack([inner, outer[::-1]])


def overlap_line(wall: WallNumbers, side: int, threshold: float) -> np.ndarray:
    """The source's jump, and its reduced branch from there back to the threshold."""
    start, end = (wall.depth_at(side, threshold, eta) for eta in (1.0, REDUCTION))
    reduced = np.column_stack(wall.forces(wall.crushing_plane(side, np.linspace(start, end, 12)), REDUCTION))
    return np.vstack([wall.forces(wall.crushing_plane(side, start)), reduced])


def yield_line(wall: WallNumbers, layer: SteelNumbers, in_tension: bool, threshold: float) -> np.ndarray:
    """All planes with the layer exactly at yield, from crushing of one face to crushing of the other."""
    strain = (layer.tensile_strength if in_tension else -layer.compressive_strength) / wall.modulus
    room = strain + CRUSHING_STRAIN
    fine = np.linspace(0, 1, 50) ** 1.5
    tilt = np.r_[room / layer.position * fine[::-1], -room / (1 - layer.position) * fine[1:]]
    return _trace(wall, (strain - tilt * layer.position, strain + tilt * (1 - layer.position)), threshold)


def first_yield_line(wall: WallNumbers, threshold: float) -> np.ndarray:
    """Closed: the innermost of the yield lines, or the envelope where the concrete crushes first."""
    return _trace(wall, wall.limit_plane(np.unique([*np.linspace(0, 4, 161), *wall.corners()]), True), threshold)


def safeties(wall: WallNumbers, threshold: float, points: np.ndarray, yielding: bool) -> np.ndarray:
    """As the sheet finds them, for many points at once."""
    N, M = points.T
    full, reduced = (wall.first_limit(N, M, yielding, eta)[0] for eta in (1.0, REDUCTION))
    return np.where(full * N >= threshold, full, np.maximum(reduced, threshold / np.minimum(N, -1e-30)))


def safe_region(
    wall: WallNumbers, threshold: float, envelope: np.ndarray, rupture: float, yielding: float
) -> np.ndarray:
    """The points that have just the safeties required."""
    points = np.vstack([envelope, first_yield_line(wall, threshold)])
    points = points[np.argsort(np.arctan2(points[:, 1] / wall.thickness, points[:, 0]))]
    factor = np.minimum(
        safeties(wall, threshold, points, False) / rupture, safeties(wall, threshold, points, True) / yielding
    )
    return points * factor[:, None]
