"""The search for strain planes, on plain numbers in SI. The sheet writes out and confirms what is found here.

A plane is the strain of the outer and of the inner face, positive in tension. Numbers number may be an
array of variants.
"""

from collections.abc import Callable
from itertools import product
from typing import Any, TypeAlias

import numpy as np

from ...evaluation.roots import bisect
from ...sheet.structs import struct
from .._concrete_pipes.concrete import CRUSHING_STRAIN, PROPORTIONAL_STRAIN

Numbers: TypeAlias = Any  # a plain number or an array of them, which numpy's stubs cannot follow through arithmetic
Plane = tuple[Numbers, Numbers]

# From this depth, as a multiple of the wall, the concrete is at full strength throughout.
FULL_DEPTH = CRUSHING_STRAIN / (CRUSHING_STRAIN - PROPORTIONAL_STRAIN)
_TINY = 1e-30
_SECTORS = 48


@struct
class SteelNumbers:
    area: Numbers
    position: Numbers  # from the outer face, as a share of the wall
    tensile_strength: Numbers
    compressive_strength: Numbers


@struct
class WallNumbers:
    thickness: Numbers
    strength: Numbers
    modulus: Numbers
    layers: tuple[SteelNumbers, ...]

    def forces(self, plane: Plane, reduction: Numbers = 1.0) -> tuple[Numbers, Numbers]:
        """Normal force, and moment about the middle of the wall."""
        outer, inner = plane
        force, moment = _concrete(-np.minimum(outer, inner), -np.maximum(outer, inner))
        scale = reduction * self.strength * self.thickness
        N, M = -scale * force, scale * moment * np.sign(inner - outer)
        for layer in self.layers:
            stress = self.modulus * (outer + (inner - outer) * layer.position)
            pull = layer.area * np.minimum(np.maximum(stress, -layer.compressive_strength), layer.tensile_strength)
            N, M = N + pull, M + pull * (layer.position - 0.5)
        return N, M * self.thickness

    def crushing_plane(self, side: int, depth: Numbers) -> Plane:
        """`side` is 1 where the outer face is compressed, and -1 where the inner face is."""
        far = CRUSHING_STRAIN * (self.thickness / np.maximum(depth, _TINY) - 1)
        return (-CRUSHING_STRAIN, far) if side > 0 else (far, -CRUSHING_STRAIN)

    def depth_at(self, side: int, normal_force: Numbers, reduction: Numbers = 1.0) -> Numbers:
        """The compression zone at crushing under a normal force, which falls steadily as the zone grows."""

        def excess(depth: Numbers) -> Numbers:
            return self.forces(self.crushing_plane(side, depth), reduction)[0] - normal_force

        lowest, highest = 0 * self.thickness, FULL_DEPTH * self.thickness
        depth = bisect(excess, lowest, highest)
        # At a tip, rounding can leave the force just outside the bracket.
        return np.where(np.isnan(depth), np.where(excess(lowest) <= 0, lowest, highest), depth)[()]

    def limit_plane(self, turn: Numbers, yielding: bool) -> Plane:
        """Goes once round all planes at which a face crushes or, with `yielding`, a layer yields first.

        `turn` runs from 0 to 4, from uniform tension through inner tension and uniform compression.
        """
        mean, tilt = np.abs(turn - 2) - 1, np.abs(np.abs(turn - 1) - 2) - 1
        outer, inner = mean - tilt, mean + tilt
        usage = np.maximum(-np.minimum(outer, inner) / CRUSHING_STRAIN, _TINY)
        for layer in self.layers if yielding else ():
            stress = self.modulus * (outer + (inner - outer) * layer.position)
            usage = np.maximum(usage, np.maximum(stress / layer.tensile_strength, -stress / layer.compressive_strength))
        return outer / usage, inner / usage

    def corners(self) -> list[Numbers]:
        """The turns at which a limit bends sharply: a layer yields while another does, or while a face is plastic."""
        steel = [
            (layer.position, stress / self.modulus)
            for layer in self.layers
            for stress in (layer.tensile_strength, -layer.compressive_strength)
        ]
        faces = product((0.0, 1.0), -np.linspace(PROPORTIONAL_STRAIN, CRUSHING_STRAIN, 7))
        turns = []
        for (here, first), (there, second) in (*product(steel, faces), *product(steel[:2], steel[2:])):
            tilt = (second - first) / (there - here) / 2
            mean = first + tilt * (1 - 2 * here)
            share = mean / (np.abs(mean) + np.abs(tilt))
            turns.append(np.where(tilt >= 0, 1 - share, 3 + share))
        return turns

    def first_limit(self, N: Numbers, M: Numbers, yielding: bool, reduction: float) -> tuple[Numbers, Plane]:
        """The least factor on N and M together that reaches a limit plane, and that plane."""
        lever = M / self.thickness

        def aim(turn: Numbers) -> tuple[Numbers, Numbers]:
            """How far a limit lies beside the ray through N and M, and at which factor along it."""
            force, moment = self.forces(self.limit_plane(turn, yielding), reduction)
            moment = moment / self.thickness
            return force * lever - moment * N, (force * N + moment * lever) / (N * N + lever * lever)

        turn = bisect(lambda turn: aim(turn)[0], *_nearest_crossing(aim, self.corners()))
        return aim(turn)[1], self.limit_plane(turn, yielding)


def _concrete(near: Numbers, far: Numbers) -> tuple[Numbers, Numbers]:
    """Compression over f' h and its moment over f' h², from the shortening of the two faces (near >= far)."""
    near, far = near / PROPORTIONAL_STRAIN, far / PROPORTIONAL_STRAIN
    span = np.maximum(near - far, _TINY)
    zone, plateau = (np.minimum(np.maximum(near - level, 0) / span, 1) for level in (0, 1))
    first, last = (np.minimum(np.maximum(strain, 0), 1) for strain in (near, far))
    slope = zone - plateau
    force = first * plateau + (first + last) * slope / 2
    about_face = (
        first * plateau * plateau / 2 + slope * (first * (2 * plateau + zone) + last * (plateau + 2 * zone)) / 6
    )
    return force, force / 2 - about_face


def _nearest_crossing(
    aim: Callable[[Numbers], tuple[Numbers, Numbers]], corners: list[Numbers]
) -> tuple[Numbers, Numbers]:
    """The two turns between which the limit crosses the ray closest to the origin.

    The limit also crosses the ray's backward extension, and it can fold back near a corner.
    """
    variants = np.zeros(np.shape(aim(0.0)[0]))
    turns = np.sort([turn + variants for turn in (*np.linspace(0, 4, _SECTORS + 1), *corners)], axis=0)
    beside, along = (np.asarray(values) for values in aim(turns))
    before, after = beside[:-1], beside[1:]
    share = np.abs(before) / np.maximum(np.abs(before - after), _TINY)
    factor = along[:-1] + share * (along[1:] - along[:-1])
    crosses = (np.sign(before) * np.sign(after) <= 0) & (factor > 0)
    nearest = np.argmin(np.where(crosses, factor, np.inf), axis=0, keepdims=True)
    return np.take_along_axis(turns, nearest, 0)[0], np.take_along_axis(turns, nearest + 1, 0)[0]
