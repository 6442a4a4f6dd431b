"""The force method against a ring of beam elements, and against the legible rows of Guerrin and Daniel."""

import numpy as np
import pytest

from rekennota.calcs.mechanics import ring_supports as rings
from rekennota.calcs.mechanics.ring_supports import Support, influence, top_load

COUNT = 90  # elements in half a ring
NODES = np.linspace(0, np.pi, COUNT + 1)
OUTWARD, DOWNWARD = np.column_stack([np.sin(NODES), np.cos(NODES)]), np.array([0.0, -1.0])
PLACES = np.array([0, np.pi / 2, np.pi])


def lumped(intensity, direction, total, start=0, end=COUNT):
    """Nodal forces on half a ring, scaled to the downward `total` of the whole."""
    weights = np.zeros(COUNT + 1)
    weights[start : end + 1] = 1
    weights[[start, end]] = 0.5
    forces = (weights * intensity)[:, None] * direction
    return forces * total / (-2 * forces[:, 1].sum())


def by_beam_elements(forces, fixed_from):
    """Moment and normal force in the middle of each element, by the stiffness method."""
    length, stiffness, elements = 2 * np.sin(np.pi / COUNT / 2), np.zeros((3 * COUNT + 3,) * 2), []
    local = np.zeros((6, 6))
    local[np.ix_([0, 3], [0, 3])] = 1e6 / length * np.array([[1, -1], [-1, 1]])
    scale = np.array([1, length, 1, length])
    bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    local[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = bending * np.outer(scale, scale) / length**3
    for i in range(COUNT):
        c, s = (OUTWARD[i + 1] - OUTWARD[i]) / length
        turn = np.kron(np.eye(2), [[c, s, 0], [-s, c, 0], [0, 0, 1]])
        stiffness[3 * i : 3 * i + 6, 3 * i : 3 * i + 6] += turn.T @ local @ turn
        elements.append(local @ turn)
    free, moves = [1, *range(3, 3 * fixed_from)], np.zeros(3 * COUNT + 3)
    loads = np.column_stack([forces, 0 * NODES]).ravel()
    moves[free] = np.linalg.solve(stiffness[np.ix_(free, free)], loads[free])
    ends = np.array([element @ moves[3 * i : 3 * i + 6] for i, element in enumerate(elements)])
    return (ends[:, 5] - ends[:, 2]) / 2, ends[:, 3]


LOADS = {
    "top": (top_load(np.radians(60)), lumped(np.cos(NODES), DOWNWARD, 1, end=30)),
    "weight": (rings.own_weight, lumped(1, DOWNWARD, 1)),
    "liquid": (rings.liquid, lumped(1 - np.cos(NODES), OUTWARD, 1)),
    "shear": (rings.shear_flow, lumped(np.sin(NODES), OUTWARD[:, ::-1] * [1, -1], 1)),
}
SUPPORTS = [
    *(("bedding", reactions) for reactions in ("vertical", "radial", "cosine", "mean")),
    *(("bearers", reactions) for reactions in ("vertical", "radial", "mean")),
    ("encasement", "vertical"),
]


def reaction(kind, reactions, edge):
    if reactions == "mean":
        return (reaction(kind, "vertical", edge) + reaction(kind, "radial", edge)) / 2
    intensity = 1 if reactions == "radial" else np.cos(NODES)
    return lumped(
        intensity, DOWNWARD if reactions == "vertical" else OUTWARD, -1, edge, edge if kind == "bearers" else COUNT
    )


@pytest.mark.parametrize(("kind", "reactions"), SUPPORTS)
@pytest.mark.parametrize("half_arc", [24, 70])
def test_every_load_on_every_support_is_that_of_beam_elements(kind, reactions, half_arc):
    edge, support = COUNT - half_arc // 2, Support(kind, reactions, np.radians(half_arc))
    end = edge if kind == "encasement" else COUNT
    for load, forces in LOADS.values():
        M, N = by_beam_elements(forces if kind == "encasement" else forces + reaction(kind, reactions, edge), end)
        found = influence(load, support, np.radians(60))((NODES[1:] + NODES[:-1]) / 2)
        assert found[0][:end] == pytest.approx(M[:end], abs=2e-4)
        assert found[1][:end] == pytest.approx(N[:end], abs=5e-4)


def test_the_legible_rows_of_guerrin_and_daniel():
    half = np.array(np.pi / 2)

    def over_180(support, at):
        return influence(top_load(half), support, half)(at)[0]

    assert over_180(Support("encasement", "vertical", half), PLACES[:2]) == pytest.approx([0.024, 0.054], abs=1e-3)
    assert over_180(Support("bedding", "vertical", np.radians(60)), PLACES)[:2] == pytest.approx(
        [0.131, -0.133], abs=1e-3
    )
