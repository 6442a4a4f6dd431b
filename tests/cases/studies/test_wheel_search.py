"""The narrowed search for the lorry's worst place finds what trying every place finds."""

import numpy as np
import pytest

from rekennota.calcs.methods.pe_crossing import wheel_loads
from rekennota.calcs.methods.pe_crossing.wheel_loads import ACROSS, ALONG, AXLE_LOADS, wheel_shares, worst_place


def load_at_every_place(depth, width):
    shares = wheel_shares(ALONG, ACROSS, depth, width)
    return sum(load / 2 * (near + far) for load, (near, far) in zip(AXLE_LOADS, shares, strict=True))


def full_search(depth, width):
    best = load_at_every_place(depth, width).argmax()
    return ALONG[best], ACROSS[best]


@pytest.mark.parametrize(
    ("depths", "widths"),
    [((0.3, 12), (0.2, 0.2)), ((4.0, 4.0), (0.03, 4)), ((0.1, 15), (0.03, 3)), ((1.5, 6), (0.1, 1.2))],
)
def test_finds_the_maximum_of_the_whole_grid(depths, widths):
    random = np.random.default_rng(11)
    depth, width = (np.sort(np.exp(random.uniform(*np.log(ends), 20_000))) for ends in (depths, widths))
    if depths[0] != depths[1]:
        width = random.permutation(width)
    along, across = worst_place(depth, width)
    # A wrong cut would show first where the worst place moves, so half of the sample is taken there.
    moves = np.flatnonzero((np.diff(along) != 0) | (np.diff(across) != 0))
    moves = random.permutation(moves)[:60]
    assert len(moves)
    for index in [*moves, *moves + 1, *random.integers(0, len(depth), 120)]:
        assert (along[index], across[index]) == full_search(depth[index], width[index])


def test_never_rules_out_a_place_that_is_the_worst_in_between():
    random = np.random.default_rng(12)
    for _ in range(40):
        corner = np.exp(random.uniform(np.log([0.1, 0.05]), np.log([15, 3])))
        depths, widths = (np.array([low, low * np.exp(random.uniform(0, 0.4))]) for low in corner)
        kept, _ = wheel_loads._contenders(np.arange(len(ALONG)), depths, widths)
        for _ in range(4):
            assert load_at_every_place(random.uniform(*depths), random.uniform(*widths)).argmax() in kept


def test_takes_one_pipe_equal_pipes_and_neighbouring_floats():
    assert worst_place(0.7, 0.2) == full_search(0.7, 0.2)
    depth = np.repeat([0.7, np.nextafter(0.7, 1)], 500)
    assert set(zip(*worst_place(depth, 0.2), strict=True)) == {full_search(0.7, 0.2)}
