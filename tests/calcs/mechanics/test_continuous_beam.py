"""Moment distribution against an independent frame solver."""

from itertools import islice, pairwise

import numpy as np
import pytest
from anastruct import SystemElements

from rekennota.calcs import Q
from rekennota.calcs.mechanics.continuous_beam import (
    balancing_moments,
    distribution_rounds,
    load_at,
    moment_at,
    near_end_shear,
    near_fixed_end_moment,
    shear_at,
)


def random_beam(seed):
    random = np.random.default_rng(seed)
    count = 2 + seed % 5
    lengths, loads = random.uniform(3, 9, count).round(2), random.uniform(5, 30, (count, 2))
    fixed, factors = [], [0.0]
    for L, (left, right) in zip(lengths, loads, strict=True):
        for sign, near, far in ((1, left, right), (-1, right, left)):
            fixed.append(sign * near_fixed_end_moment(Q(near, "kN/m"), Q(far, "kN/m"), Q(L, "m")).m_as("kN*m"))
    for left, right in pairwise(lengths):
        factors += [right / (left + right), left / (left + right)]
    return lengths, loads, fixed, [*factors, 0.0]


def distributed(fixed, factors):
    rounds = list(islice(distribution_rounds(fixed, factors), 60))
    return np.array(fixed) + np.sum(rounds, axis=(0, 1)), np.sum([balancing for balancing, _ in rounds], axis=0)


@pytest.mark.parametrize("seed", range(5))
def test_distribution_gives_the_moments_and_reactions_of_a_frame_solver(seed):
    lengths, loads, fixed, factors = random_beam(seed)
    frame, xs = SystemElements(), [0, *np.cumsum(lengths)]
    for number, load in enumerate(loads, 1):
        frame.add_element([[xs[number - 1], 0], [xs[number], 0]])
        frame.q_load(list(-load), number)
    frame.add_support_fixed([1, len(xs)])
    frame.add_support_hinged(list(range(2, len(xs))))
    frame.solve()

    moments, _ = distributed(fixed, factors)
    reactions = np.zeros(len(xs))
    for index, (L, load) in enumerate(zip(lengths, loads, strict=True)):
        hogging = [moments[2 * index], -moments[2 * index + 1]]
        theirs = frame.element_map[index + 1].bending_moment
        assert np.abs(hogging) == pytest.approx(np.abs([theirs[0], theirs[-1]]), rel=1e-4)
        q, M = [Q(value, "kN/m") for value in load], [Q(value, "kN*m") for value in hogging]
        reactions[index] += near_end_shear(*q, Q(L, "m"), *M).m_as("kN")
        reactions[index + 1] += near_end_shear(*q[::-1], Q(L, "m"), *M[::-1]).m_as("kN")
    theirs = [abs(frame.reaction_forces[node].Fy) for node in range(1, len(xs) + 1)]
    assert np.abs(reactions) == pytest.approx(theirs, rel=1e-4)


@pytest.mark.parametrize("seed", range(5))
def test_the_exact_solution_is_the_limit_of_the_rounds(seed):
    _, _, fixed, factors = random_beam(seed)
    _, balanced = distributed(fixed, factors)
    assert balancing_moments(fixed, factors) == pytest.approx(balanced[1:-1:2] + balanced[2:-1:2], rel=1e-10)


def test_the_forces_along_a_span_arrive_at_its_far_end():
    near, far, L, M_near, M_far = Q("8 kN/m"), Q("20 kN/m"), Q("6 m"), Q("31 kNm"), Q("47 kNm")
    V, q = near_end_shear(near, far, L, M_near, M_far), load_at(near, far, L, L)
    assert moment_at(M_near, V, near, q, L).m_as("kN*m") == pytest.approx(47)
    assert shear_at(V, near, q, L).m_as("kN") == pytest.approx(-near_end_shear(far, near, L, M_far, M_near).m_as("kN"))
