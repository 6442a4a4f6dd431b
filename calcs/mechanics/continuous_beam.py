"""A beam on rigid supports with both ends fixed, under loads that vary linearly in each span.

Moments are positive when hogging. A span is seen from one of its ends, the near one. The formulas
return unnamed; moment distribution (Cross) works on plain numbers or arrays of variants.
"""

from collections.abc import Iterator, Sequence
from typing import TypeAlias

import numpy as np

from .. import Quantity, calculation

Plain: TypeAlias = float | np.ndarray  # without a unit


@calculation
def near_fixed_end_moment(q_near: Quantity, q_far: Quantity, L: Quantity) -> Quantity:
    return (3 * q_near + 2 * q_far) * L**2 / 60


@calculation
def near_end_shear(q_near: Quantity, q_far: Quantity, L: Quantity, M_near: Quantity, M_far: Quantity) -> Quantity:
    """The upward force that the near support gives this span."""
    return (2 * q_near + q_far) * L / 6 + (M_near - M_far) / L


@calculation
def load_at(q_near: Quantity, q_far: Quantity, L: Quantity, x: Quantity) -> Quantity:
    return q_near + (q_far - q_near) * x / L


@calculation
def shear_at(V_near: Quantity, q_near: Quantity, q_x: Quantity, x: Quantity) -> Quantity:
    return V_near - (q_near + q_x) * x / 2


@calculation
def moment_at(M_near: Quantity, V_near: Quantity, q_near: Quantity, q_x: Quantity, x: Quantity) -> Quantity:
    return M_near - V_near * x + (2 * q_near + q_x) * x**2 / 6


# Below, lists run over the span ends from left to right, two to a span. An end moment is positive
# anticlockwise, so hogging is positive at a left end and negative at a right end. The distribution
# factors of the two fixed ends are zero.


def distribution_rounds(
    fixed: Sequence[Plain], factors: Sequence[Plain]
) -> Iterator[tuple[Sequence[Plain], Sequence[Plain]]]:
    """Without end: the moments that balance all joints at once, and what those carry over."""
    added: list[Plain] = list(fixed)
    while True:
        balancing: list[Plain] = [0 * moment for moment in added]
        for left in range(1, len(added) - 1, 2):
            excess = added[left] + added[left + 1]
            balancing[left], balancing[left + 1] = -factors[left] * excess, -factors[left + 1] * excess
        added = [balancing[end ^ 1] / 2 for end in range(len(added))]
        yield balancing, added


def balancing_moments(fixed: Sequence[Plain], factors: Sequence[Plain]) -> list[Plain]:
    """For each inner joint, the sum of all that endless distribution would balance there.

    Each joint sends half of a span's share to its neighbour, so the system is tridiagonal. It is
    diagonally dominant by columns and needs no pivoting.
    """
    eliminated: list[tuple[Plain, Plain]] = []
    upper, value = 0.0, 0.0
    for left in range(1, len(fixed) - 1, 2):
        from_left, from_right = factors[left - 1] / 2, factors[left + 2] / 2
        pivot = 1 - from_left * upper
        upper, value = from_right / pivot, (-fixed[left] - fixed[left + 1] - from_left * value) / pivot
        eliminated.append((upper, value))
    totals: list[Plain] = [0.0]
    for upper, value in reversed(eliminated):
        totals.insert(0, value - upper * totals[0])
    return totals[:-1]
