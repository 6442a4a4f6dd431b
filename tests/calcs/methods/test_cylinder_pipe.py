"""The steel-cylinder and the reinforced pipe beyond their examples, against a wall of thin fibres."""

from dataclasses import dataclass

import numpy as np
import pytest

from rekennota.calcs import InputError, Q
from rekennota.calcs.methods.cylinder_pipe import outlines
from rekennota.calcs.methods.cylinder_pipe.wall import wall_section
from rekennota.calcs.sheet.variants import as_variants, partition
from rekennota.cases import Case
from rekennota.cli import main
from rekennota.reports import render_report
from rekennota.units.unit import to_si
from support import example, run_example
from support.pocket import check_report

FIBRES = (np.arange(2000) + 0.5) / 2000  # from the outer face
SIDES = {"inner_tension": 1, "outer_tension": -1}


def root(function, low, high):
    """Of a function that rises."""
    for _ in range(44):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return middle


@dataclass
class FibreWall:
    """In SI. A layer is its area, its distance from the outer face and its yield strength."""

    h: float
    strength: float
    layers: dict
    E: float = 210e9

    @property
    def threshold(self):
        return -0.1 * self.h * self.strength

    def forces(self, outer, inner, eta=1.0):
        stress = eta * self.strength * np.clip((outer + (inner - outer) * FIBRES) / 0.0025, -1, 0)
        N, M = stress.mean() * self.h, (stress * (FIBRES - 0.5)).mean() * self.h**2
        for area, y, f in self.layers.values():
            pull = area * max(-min(f, 420e6), min(self.E * (outer + (inner - outer) * y / self.h), f))
            N, M = N + pull, M + pull * (y - self.h / 2)
        return N, M

    def crushed(self, sign, x, eta=1.0):
        return self.forces(*(-0.0035, 0.0035 * (self.h / x - 1))[::sign], eta)

    def eta(self, N):
        return 0.75 if self.threshold > N else 1.0

    def capacity(self, sign, N):
        x = root(lambda x: N - self.crushed(sign, x, self.eta(N))[0], 0, 3.5 * self.h)
        return self.crushed(sign, x, self.eta(N))[1]

    def holds(self, N, M):
        within_tips = self.forces(-1, -1, 0.75)[0] <= N <= self.forces(1, 1)[0]
        return within_tips and self.capacity(-1, N) <= M <= self.capacity(1, N)

    def strain_usage(self, N, M):
        """Of the layer or face nearest its limit, in the plane that carries N and M."""

        def plane(tilt):
            mean = root(lambda mean: self.forces(mean - tilt, mean + tilt, self.eta(N))[0] - N, -0.1, 0.1)
            return mean - tilt, mean + tilt

        outer, inner = plane(root(lambda tilt: self.forces(*plane(tilt), self.eta(N))[1] - M, -0.05, 0.05))
        stresses = [(self.E * (outer + (inner - outer) * y / self.h), f) for _, y, f in self.layers.values()]
        return max(-min(outer, inner) / 0.0035, *(max(s / f, -s / min(f, 420e6)) for s, f in stresses))

    def case(self, points=(), **safety):
        area, y, f = self.layers["ring_bars"]
        data = {
            "method": "cylinder-pipe",
            "decimal": "point",
            "wall": {"thickness": f"{self.h} m"},
            "concrete": {"compressive_strength": f"{self.strength} Pa"},
            "steel": {"elastic_modulus": f"{self.E} Pa"},
            "ring_bars": {"area": f"{area} m2/m", "distance_from_outer_face": f"{y} m", "yield_strength": f"{f} Pa"},
            "safety": safety,
        }
        if "cylinder" in self.layers:
            area, y, f = self.layers["cylinder"]
            distance = f"{self.h - y} m"
            data["cylinder"] = {
                "area": f"{area} m2/m",
                "distance_from_inner_face": distance,
                "yield_strength": f"{f} Pa",
            }
        if points:
            data["service_points"] = [{"normal_force": f"{N} N/m", "moment": f"{M} N*m/m"} for N, M in points]
        return Case(data)


WALL_130 = FibreWall(0.13, 42e6, {"cylinder": (0.005, 0.0895, 220e6), "ring_bars": (0.001131, 0.031, 500e6)})
CENTRAL_CAGE = FibreWall(0.12, 36e6, {"ring_bars": (0.001, 0.06, 500e6)})


def random_wall(seed):
    random = np.random.default_rng(seed)
    h = random.uniform(0.06, 0.3)

    def layer(most, nearest, farthest):
        return h * random.uniform(0.002, most), h * random.uniform(nearest, farthest), random.uniform(220e6, 600e6)

    layers = {"ring_bars": layer(0.03, 0.1, 0.85)}
    if seed % 3:
        layers = {"cylinder": layer(0.06, 0.5, 0.9), "ring_bars": layer(0.03, 0.1, 0.45)}
    return FibreWall(h, random.uniform(20e6, 60e6), layers, random.uniform(190e9, 215e9))


def random_points(wall, seed, count):
    angles = 2 * np.pi * (np.arange(count) + np.random.default_rng(seed).random(count)) / count
    return [(0.1 * wall.h * wall.strength * np.cos(a), 0.03 * wall.h**2 * wall.strength * np.sin(a)) for a in angles]


def values(sheet):
    return {key: to_si(value) for key, value in sheet.results.items()}


def assert_forces(wall, found, expected):
    scale = wall.h * wall.strength
    assert (found[0] / scale, found[1] / scale / wall.h) == pytest.approx(
        (expected[0] / scale, expected[1] / scale / wall.h), abs=1e-5
    )


@pytest.mark.parametrize("seed", range(18))
def test_the_characteristic_points_are_those_of_a_wall_of_fibres(seed):
    wall = random_wall(seed)
    found = values(wall.case().run())

    def point(key):
        return found[f"{key}.normal_force"], found[f"{key}.moment"]

    assert_forces(wall, point("full_tension"), wall.forces(1, 1))
    assert_forces(wall, point("full_compression"), wall.forces(-1, -1, 0.75))
    assert sum(key.endswith("yield.depth") for key in found) == 4 * len(wall.layers)
    for side, sign in SIDES.items():
        for name, (_, y, f) in wall.layers.items():
            for kind, stress in (("tension", f), ("compression", -min(f, 420e6))):
                x = found[f"{side}.{name}_{kind}_yield.depth"]
                assert wall.E * 0.0035 * ((y if sign > 0 else wall.h - y) / x - 1) == pytest.approx(stress)
                eta = wall.eta(wall.crushed(sign, x)[0])
                assert_forces(wall, point(f"{side}.{name}_{kind}_yield"), wall.crushed(sign, x, eta))
        x = found[f"{side}.jump.depth"]
        assert found[f"{side}.before_jump.normal_force"] == pytest.approx(wall.threshold)
        assert_forces(wall, point(f"{side}.before_jump"), wall.crushed(sign, x))
        assert_forces(wall, point(f"{side}.after_jump"), wall.crushed(sign, x, 0.75))
        assert_forces(wall, (0, found[f"{side}.pure_bending.moment"]), (0, wall.capacity(sign, 0)))


@pytest.mark.parametrize("seed", range(12))
def test_a_point_leaves_the_envelope_of_fibres_at_its_safety_and_no_sooner(seed):
    wall = random_wall(seed)
    points = random_points(wall, seed, 6)
    sheet = wall.case(points).run()
    found = values(sheet)
    for number, (N, M) in enumerate(points, 1):
        safety = found[f"service_point_{number}.rupture_safety"]
        assert all(wall.holds(share * safety * N, share * safety * M) for share in (0.5, 0.8, 0.95, 0.999))
        assert not wall.holds(1.001 * safety * N, 1.001 * safety * M)
        assert sheet.checks[f"service_point_{number}.rupture"].passed == (safety >= 1.7)
        if (capacity := found.get(f"service_point_{number}.moment_capacity")) is not None:
            assert_forces(wall, (0, capacity), (0, wall.capacity(int(np.sign(M)), 1.7 * N)))
    assert all(check.supplementary == key.endswith("yield") for key, check in sheet.checks.items())


@pytest.mark.parametrize("seed", range(6))
def test_the_fibres_first_yield_at_the_safety_against_yielding(seed):
    wall = random_wall(seed)
    points = random_points(wall, seed, 3)
    found = values(wall.case(points, yield_factor=1.5).run())
    for number, (N, M) in enumerate(points, 1):
        safety = found[f"service_point_{number}.yield_safety"]
        assert safety <= found[f"service_point_{number}.rupture_safety"] * (1 + 1e-12)
        assert wall.strain_usage(0.999 * safety * N, 0.999 * safety * M) < 1
        assert wall.strain_usage(1.001 * safety * N, 1.001 * safety * M) > 1


def test_with_the_whole_wall_in_tension_the_layers_share_the_force_by_the_lever_rule():
    found = values(WALL_130.case([(500e3, 5e3)], yield_factor=1.5).run())
    in_cylinder = (5e3 + 500e3 * 0.034) / (0.0245 + 0.034)
    assert found["service_point_1.yield_safety"] == pytest.approx(220e6 * 0.005 / in_cylinder)


def test_where_the_envelope_folds_the_nearest_crossing_counts():
    wall = FibreWall(0.1, 12e6, {"cylinder": (0.0035, 0.075, 400e6), "ring_bars": (0.0003, 0.062, 1400e6)})
    N, M = np.transpose([wall.crushed(sign, x) for sign in (1, -1) for x in np.linspace(0.002, 0.05, 150)])
    N, M = N[wall.threshold < N], M[wall.threshold < N]
    factors = wall_section(wall.case().inputs).numbers.first_limit(N, M, False, 1.0)[0]
    # Every point lies on the envelope, so no ray may get past its own; some meet the fold sooner.
    assert factors.min() < 0.95 and factors.max() < 1.005


def test_a_point_can_leave_through_the_step():
    found = values(WALL_130.case([(-273e3, -36e3)]).run())
    assert found["service_point_1.rupture_safety"] == pytest.approx(2)


def test_a_central_cage_without_moment_reaches_the_tips():
    found = values(CENTRAL_CAGE.case([(100e3, 0), (-1000e3, 0)], yield_factor=1.5).run())
    assert found["service_point_1.rupture_safety"] == pytest.approx(5)
    assert found["service_point_1.yield_safety"] == pytest.approx(5)
    assert found["service_point_2.rupture_safety"] == pytest.approx(0.75 * 36 * 0.12 + 0.42)
    assert found["service_point_2.yield_safety"] == pytest.approx(0.75 * 0.8 * 36 * 0.12 + 0.42)


def test_near_a_tip_a_moment_can_be_too_small_and_beyond_it_there_is_no_capacity():
    sheet = WALL_130.case([(970e3, 0), (970e3, 4.5e3), (1000e3, 4.6e3)]).run()
    assert [check.passed for check in sheet.checks.values()][:3] == [False, True, False]
    assert values(sheet)["service_point_1.moment_capacity"] > 0
    assert "service_point_3.moment_capacity" not in sheet.results


def test_a_cylinder_without_area_is_a_reinforced_pipe():
    cylinder = {"area": "0 mm2/m", "distance_from_inner_face": "20 mm", "yield_strength": "100 N/mm2"}
    overrides = {f"cylinder.{key}": value for key, value in cylinder.items()}
    assert values(run_example("reinforced-120", overrides)) == values(run_example("reinforced-120"))


def test_without_service_points_the_report_says_that_nothing_is_checked():
    sheet = WALL_130.case().run()
    assert not sheet.checks and "nothing is checked" in sheet.warnings[0]


def test_points_from_loads_are_checked_with_and_without_pressure():
    found = values(run_example("wall-130-buried"))
    points = [
        (found[f"{place}.{force}"], found[f"{place}.moment"])
        for force in ("normal_force_with_pressure", "normal_force")
        for place in ("crown", "springline", "invert")
    ]
    given = values(WALL_130.case(points, yield_factor=1.5).run())
    assert {key: found[key] for key in given} == pytest.approx(given)
    assert len(run_example("wall-130-buried", {"loads.internal_pressure": "0 bar"}).checks) == 8


@pytest.mark.parametrize("seed", range(3))
def test_the_charts_show_the_limits_that_are_checked(seed):
    wall = random_wall(seed)
    numbers = wall_section(wall.case().inputs).numbers
    envelope = outlines.failure_line(numbers, wall.threshold, [])
    assert envelope[0] == pytest.approx(envelope[-1])
    edge = outlines.safe_region(numbers, wall.threshold, envelope, 1.7, 1.5)[5::45]
    checks = list(wall.case(edge.tolist(), yield_factor=1.5).run().checks.values())
    usage = np.reshape([check.utilisation for check in checks], (2, -1)).max(axis=0)
    assert list(usage) == pytest.approx([1] * len(edge))


def test_each_yield_line_joins_two_knees_and_the_tension_lines_cross_the_all_tension_range():
    numbers, found = wall_section(WALL_130.case().inputs).numbers, values(run_example("wall-130"))
    for name, layer in zip(WALL_130.layers, numbers.layers, strict=True):
        for kind in ("tension", "compression"):
            line = outlines.yield_line(numbers, layer, kind == "tension", WALL_130.threshold)
            for side, end in zip(SIDES, line[[0, -1]], strict=True):
                knee = f"{side}.{name}_{kind}_yield"
                assert_forces(WALL_130, end, (found[f"{knee}.normal_force"], found[f"{knee}.moment"]))
            if kind == "tension":
                strain = layer.tensile_strength / WALL_130.E
                assert np.abs(line - WALL_130.forces(strain, strain)).sum(axis=1).min() < 1e-3


@pytest.mark.parametrize(
    ("wall", "points"),
    [
        (WALL_130, [(-273e3, -36e3), (-3000e3, 0), (0, 30e3)]),
        (WALL_130, [(-1000e3, 50e3)]),
        (WALL_130, [(970e3, 4.5e3)]),
        (CENTRAL_CAGE, [(100e3, 0), (-1000e3, 0)]),
        (CENTRAL_CAGE, []),
    ],
)
def test_every_line_of_the_other_branches_can_be_redone(wall, points):
    assert check_report(render_report(wall.case(points, yield_factor=1.5).run(), "tex").decode()) > 15


def test_a_sweep_of_the_thickness_needs_few_runs():
    thickness = np.linspace(100, 250, 200)

    def swept(indices):
        return run_example("wall-130", {"wall.thickness": Q(as_variants(thickness[indices]), "mm")})

    outcomes = [outcome for _, outcome in partition(len(thickness), swept)]
    assert len(outcomes) <= 3 and not any(isinstance(outcome, Exception) for outcome in outcomes)


@pytest.mark.parametrize(
    ("overrides", "keys"),
    [
        ({"wall.thickness": "0 mm"}, None),
        ({"concrete.compressive_strength": "0 N/mm2"}, None),
        ({"ring_bars.area": "0 mm2/m"}, None),
        ({"cylinder.area": "-1 mm2/m"}, None),
        ({"cylinder.yield_strength": "0 N/mm2"}, None),
        ({"ring_bars.distance_from_outer_face": "130 mm"}, None),
        ({"cylinder.distance_from_inner_face": "99 mm"}, None),
        ({"cylinder.distance_from_inner_face": "2 mm"}, None),
        ({"steel.elastic_modulus": "160000 N/mm2"}, None),
        ({"safety.rupture_factor": "0.9"}, None),
        ({"safety.yield_factor": "0.9"}, None),
        ({"safety.yield_factor": "1.8"}, None),
        ({"service_points.2.moment": "0 kN*m/m", "service_points.2.normal_force": "0 kN/m"}, None),
        ({"pipe.inner_diameter": "1500 mm"}, ["installation", "loads", "concrete.unit_weight"]),
    ],
)
def test_refuses_by_key(overrides, keys, capsys):
    keys = keys or [next(iter(overrides))]
    with pytest.raises(InputError) as refusal:
        run_example("wall-130", overrides)
    assert [problem.key for problem in refusal.value.problems] == keys
    assert main(["run", str(example("wall-130")), *(f"--set={key}={value}" for key, value in overrides.items())]) == 2
    assert keys[0] in capsys.readouterr().err
