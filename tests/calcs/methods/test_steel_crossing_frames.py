"""The steel crossing against anaStruct, for its example and for other geometries."""

import math
from functools import cache
from itertools import pairwise
from types import SimpleNamespace

import numpy as np
import pytest
from anastruct import SystemElements
from scipy.integrate import cumulative_trapezoid

from rekennota.calcs.mechanics.ring import arc_coefficients
from rekennota.calcs.methods.steel_crossing.theory.ring_figures import arc_moments, indirect_moments
from rekennota.calcs.sheet.records import Table
from rekennota.units import Q
from support import run_example

KGF = 9.80665
# anaStruct keeps coordinates in single precision.
SOLVER = 2e-5
geometries = pytest.mark.parametrize("seed", range(4))


@cache
def crossing(seed):
    """Seed 0 has the example's shape. All values are in N and m."""
    random = np.random.default_rng(seed)
    run, bed, rise, to_b, to_e, overhang = 12.4, 6.87, 6.1356, 5.74, 5.34, 0.7
    if seed:
        run, bed, overhang = random.uniform(9, 16), random.uniform(5, 10), random.uniform(0, 2)
        rise, to_b, to_e = run * random.uniform(0.3, 0.9), *(run * random.uniform(0.4, 0.6, 2))
    sheet = run_example(
        "wiericke",
        {
            "crossing.slope_length": f"{run:.9f} m",
            "crossing.bed_length": f"{bed:.9f} m",
            "crossing.top_of_pipe_at_abutments": f"{rise + 0.9144 - 5.85:.9f} m",
            "crossing.hangers.distance_a_to_b": f"{to_b:.9f} m",
            "crossing.hangers.distance_f_to_e": f"{to_e:.9f} m",
            "execution.end_overhang": f"{overhang:.9f} m",
        },
    )
    length = 2 * run + bed
    xs = [0, to_b, run, run + bed, length - to_e, length]
    area, second_moment = math.pi / 4 * (0.9144**2 - 0.88353**2), math.pi / 64 * (0.9144**4 - 0.88353**4)
    on_land, E = (2500 + 7800 * area) * KGF, 2.1e10 * KGF
    return SimpleNamespace(
        sheet=sheet,
        value=lambda key: sheet.steps[key].value,
        points=[[x, float(np.interp(x, (0, run, run + bed, length), (rise, 0, 0, rise)))] for x in xs],
        loads=[on_land, 1200 * KGF, 2200 * KGF, 2200 * KGF, 1200 * KGF, on_land],
        overhang=overhang,
        EA=E * area,
        EI=E * second_moment,
    )


def frame_through(case, points):
    frame = SystemElements(EA=case.EA, EI=case.EI)
    for start, end in pairwise(points):
        frame.add_element([start, end])
    return frame


def cosine(start, end):
    return (end[0] - start[0]) / math.dist(start, end)


def node_moments(frame):
    elements = list(frame.element_map.values())
    return np.abs([elements[0].bending_moment[0], *(element.bending_moment[-1] for element in elements)])


@geometries
@pytest.mark.parametrize("prefix, water", [("", 0), ("water_test.", 1000 * KGF * math.pi / 4 * 0.88353**2)])
def test_support_moments_of_the_bent_beam(seed, prefix, water):
    case = crossing(seed)
    frame = frame_through(case, case.points)
    for number in range(1, 6):
        c = cosine(*case.points[number - 1 : number + 1])
        # Only the part square to the pipe bends it.
        frame.q_load([-(load * c + water) * c for load in case.loads[number - 1 : number + 1]], number)
    frame.add_support_fixed([1, 6])
    frame.add_support_hinged([2, 3, 4, 5])
    frame.solve()
    ours = [case.value(f"{prefix}support_{name}.hogging_moment") for name in "abcdef"]
    assert ours == pytest.approx(node_moments(frame), rel=SOLVER)
    if not water:
        carried = sum(case.value(f"support_{name}.reaction") / (2 if name in "af" else 1) for name in "abcdef")
        assert carried == pytest.approx(np.trapezoid(case.loads, [x for x, _ in case.points]))


@geometries
def test_elongation_by_pressure(seed):
    case = crossing(seed)
    a, _, c, d, _, f = case.points
    frame = frame_through(case, [a, c, d, f])
    # A free strain acts as the forces that would undo it; they fail to cancel only at the bends.
    force = case.EA * 0.4 * case.value("pressure.axial_stress") / (2.1e10 * KGF)
    inward, down = force * (cosine(a, c) - 1), force * math.sqrt(1 - cosine(a, c) ** 2)
    frame.point_load([2, 3], Fx=[inward, -inward], Fy=[-down, -down])
    frame.add_support_fixed([1, 4])
    frame.solve()
    drop = abs(frame.get_node_displacements(2)["uy"])
    thrust = force - abs(frame.element_map[2].axial_force[0])
    assert case.value("elongation.drop_at_c") == pytest.approx(drop, rel=SOLVER)
    assert case.value("elongation.sagging_moment") == pytest.approx(node_moments(frame)[1], rel=SOLVER)
    assert case.value("elongation.thrust") == pytest.approx(thrust, rel=10 * SOLVER)  # a small difference


@geometries
def test_sinking(seed):
    case = crossing(seed)
    a, _, c, d, _, f = case.points
    points = [[-case.overhang, a[1]], a, c, d, f, [f[0] + case.overhang, f[1]]]
    frame = frame_through(SimpleNamespace(EA=1e3 * case.EA, EI=case.EI), points)  # the method counts bending only
    frame.q_load(-200 * KGF, [1, 2, 3, 4, 5], direction="y")
    frame.add_support_hinged(3)
    frame.add_support_roll(4)
    frame.solve()
    assert case.value("sinking.reaction") == pytest.approx(abs(frame.reaction_forces[3].Fy), rel=SOLVER)
    assert case.value("sinking.hogging_moment") == pytest.approx(node_moments(frame)[2], rel=SOLVER)
    assert case.value("sinking.end_deflection") == pytest.approx(abs(frame.get_node_displacements(5)["uy"]), rel=SOLVER)


@geometries
def test_the_crossings_own_water_test(seed):
    case = crossing(seed)
    a, *_, f = case.points
    points = [[-case.overhang, a[1]], *case.points, [f[0] + case.overhang, f[1]]]
    frame = frame_through(SimpleNamespace(EA=1e3 * case.EA, EI=case.EI), points)  # the method counts bending only
    frame.q_load(-200 * KGF - case.value("water_test.water_load"), list(range(1, 8)), direction="y")
    for node in (3, 5, 6):
        frame.add_support_roll(node)
    frame.add_support_hinged(4)
    frame.solve()
    for name, node in zip("bcde", range(3, 7), strict=True):
        assert abs(case.value(f"water_test.first.support_{name}.reaction")) == pytest.approx(
            abs(frame.reaction_forces[node].Fy),
            rel=10 * SOLVER,  # it rests on a difference of moments
        )


@geometries
def test_the_largest_sagging_moment_in_any_span(seed):
    """The moment line is integrated here from the loads and the support moments."""
    case, lowest = crossing(seed), 0
    moments = [case.value(f"support_{name}.hogging_moment") for name in "abcdef"]
    for (start, end), loads, ends in zip(pairwise(case.points), pairwise(case.loads), pairwise(moments), strict=True):
        x = np.linspace(0, end[0] - start[0], 4001)
        free = cumulative_trapezoid(cumulative_trapezoid(np.linspace(*loads, len(x)), x, initial=0), x, initial=0)
        lowest = min(lowest, np.min(free + np.linspace(ends[0], ends[1] - free[-1], len(x))))
    assert case.value("spans.hogging_moment") == pytest.approx(lowest, rel=1e-6)


@geometries
def test_loss_of_supports(seed):
    case = crossing(seed)
    frame = frame_through(case, [[x, 0] for x, _ in case.points])
    for number in range(1, 6):
        frame.q_load([-load for load in case.loads[number - 1 : number + 1]], number)
    frame.add_support_fixed([1, 6])
    frame.solve()
    for name, node in (("a", 1), ("f", 6)):
        moment, reaction = node_moments(frame)[node - 1], 2 * abs(frame.reaction_forces[node].Fy)
        assert case.value(f"support_loss.hogging_moment_at_{name}") == pytest.approx(moment, rel=SOLVER)
        assert case.value(f"support_loss.reaction_at_{name}") == pytest.approx(reaction, rel=SOLVER)


@geometries
@pytest.mark.parametrize("state, prefix", [(0, ""), (1, "water_test.")])
def test_the_distribution_table_adds_up_to_the_moments_that_are_used(seed, state, prefix):
    case = crossing(seed)
    tables = (block for block in case.sheet.blocks if isinstance(block, Table) and block.shown)
    table = [block for block in tables if str(block.text) == "Moment distribution"][state]
    *rounds, total, exact = np.array([[cell.value if cell else 0 for cell in row[1:]] for row in table.rows[1:]])
    assert np.sum(rounds, axis=0) == pytest.approx(total)
    assert total[1:-1:2] == pytest.approx(-total[2:-1:2])
    assert total == pytest.approx(exact, abs=2e-3 * np.abs(rounds[0]).max())
    used = [case.value(f"{prefix}support_{name}.hogging_moment") for name in "abbccddeef"]
    assert list(np.abs(exact)) == pytest.approx(used)


@pytest.mark.parametrize("degrees", [0, 45, 120, 180])
def test_the_drawn_ring_moments_pass_through_the_coefficients_and_close_the_ring(degrees):
    arc, x = arc_coefficients(Q(degrees, "deg")), np.linspace(0, math.pi, 2001)
    drawn, indirect = arc_moments(math.radians(degrees), x), indirect_moments(x)
    assert drawn[[0, 1000, -1]] == pytest.approx([arc.far, arc.mean - 1 / 4, arc.near])
    assert indirect[[0, 1000, -1]] == pytest.approx([0.026, -0.025, 0], abs=5e-4)
    for moments in (drawn, indirect):
        # A cut at the top may neither turn nor open.
        assert [np.trapezoid(moments, x), np.trapezoid(moments * np.cos(x), x)] == pytest.approx([0, 0], abs=1e-6)
