"""The PE crossing away from its example."""

import math

import numpy as np
import pytest

from rekennota.calcs import InputError, Q
from rekennota.calcs.mechanics.ring import arc_coefficients
from support import example, rows, run_example

SAND = {"soil.kind": "sand", "standard.passive_displacement": "5 mm", "standard.bearing_pressure": "900 kN/m2"}
SETTLEMENT_TABLE = {
    "standard.fixity": "0.7",
    "standard.settlement_load_coefficient": "0.05",
    "standard.settlement_stress_coefficient": "0.2",
}


def values(overrides, name="pe100-dike-derived"):
    """Results in SI."""
    return {key: step.value for key, step in run_example(name, overrides).steps.items()}


def test_every_printed_figure_of_the_worked_example_is_held_to_its_last_digit():
    assert {row["status"] for row in rows(example("pe100-dike").with_suffix(".printed.csv"))} == {"agrees"}


def ring_by_integration(load_angle, bedding_angle):
    """Invert moment and vertical deflection of a unit ring, by Castigliano on its half."""
    t = (np.arange(40000) + 0.5) * np.pi / 40000  # from the crown
    x, moment = np.sin(t), 0
    for angle, in_arc, sign in (
        (load_angle, t < load_angle / 2, 1),
        (bedding_angle, t > np.pi - bedding_angle / 2, -1),
    ):
        force = np.abs(np.cos(t)) * in_arc if angle else 1.0 * (t == t[0 if sign > 0 else -1])
        force = sign * force / force.sum() / 2
        moment = moment - (x * np.cumsum(force) - np.cumsum(force * x))
    moment = moment - moment.mean() - 2 * np.mean(moment * np.cos(t)) * np.cos(t)
    return moment[-1], 2 * np.pi * np.mean(moment * (1 / np.pi - x / 2))


@pytest.mark.parametrize(("load", "bedding"), [(180, 70), (180, 120), (180, 180), (90, 30), (180, 0), (0, 0)])
def test_ring_coefficients_agree_with_numerical_integration(load, bedding):
    found = values({"installation.load_angle": f"{load} deg", "installation.bedding_angle": f"{bedding} deg"})
    expected = ring_by_integration(math.radians(load), math.radians(bedding))
    assert (found["ring.moment_coefficient"], found["ring.deflection_coefficient"]) == pytest.approx(expected, abs=1e-4)


def test_a_narrow_arc_tends_to_a_line_load():
    arc = arc_coefficients(Q([0, 0.01], "deg"))
    assert all(pair[0] == pytest.approx(pair[1], abs=1e-4) for pair in (arc.near, arc.far, arc.deflection))


def span_by_finite_differences(x):
    """Sag and moments of a unit-loaded span of length x between elastic beds, with λ = EI = 1."""
    count = 200
    h = x / 2 / count
    s = (np.arange(count + int(9 / h)) + 0.5) * h
    second = (np.eye(len(s), k=1) + np.eye(len(s), k=-1) - 2 * np.eye(len(s))) / h**2
    second[0, 0] += 1 / h**2  # symmetry at midspan
    w = np.linalg.solve(second @ second + np.diag(4.0 * (s > x / 2)), 1.0 * (s < x / 2))
    moment = second @ w
    return w[0] - np.interp(x / 2, s, w), np.interp(x / 2, s, moment), moment.max()


@pytest.mark.parametrize("length", ["3100 mm", "5 m", "8964 mm"])
def test_settlement_coefficients_agree_with_a_beam_on_springs(length):
    found = values({"settlement.length": length})
    x = found["settlement.relative_length_used"]
    sag, end_moment, peak = span_by_finite_differences(x)
    assert found["settlement.fixity"] == pytest.approx(end_moment / (x**2 / 12), rel=5e-3)
    assert found["settlement.stress_coefficient"] / found["settlement.load_coefficient"] == pytest.approx(
        4 * peak / math.sqrt(2 * math.pi), rel=5e-3
    )
    assert 1 / (4 * found["settlement.load_coefficient"]) == pytest.approx(sag, rel=5e-3)


@pytest.mark.parametrize("seed", range(6))
def test_other_pipes_covers_and_soils_follow_a_plain_recomputation(seed):
    """A model-made recomputation in newtons and millimetres, from the given table values."""
    random = np.random.default_rng(seed)
    D, H, phi, e = random.uniform((63, 500, 15, 0), (400, 2500, 35, 4))
    t, p, k, fz = D / random.choice((11, 17.6, 26)), *random.uniform((0.003, 0.023, 0), (0.8, 0.06, 60))
    found = values(
        {
            "pipe.outer_diameter": Q(D, "mm"),
            "pipe.wall_thickness": Q(t, "mm"),
            "pipe.coating_thickness": Q(e, "mm"),
            "installation.cover": Q(H, "mm"),
            "soil.friction_angle": Q(phi, "deg"),
            "soil.mean_subgrade_modulus": Q(k, "N/mm3"),
            "gas.design_pressure": Q(p, "MPa"),
            "settlement.consolidation_difference": Q(fz, "mm"),
        }
        | SETTLEMENT_TABLE,
        "pe100-dike",
    )
    Do, Di, r, f = D + 2 * e, D - 2 * t, (D - t) / 2, 15 + 2 * fz
    x = 8964 * (Do * k / (4 * 975 * math.pi * (D**4 - Di**4) / 64)) ** 0.25
    Qn, Qv, Qd = 1.1 * 18e-6 * H * Do, 0.06623 * Do, 0.05 * f * Do * k * x * 0.7 * (1 + x / 6)
    rerounding = 1 / (1 + 24 * p * r**3 * 0.102 / (975 * t**3))
    hoop = p * r / t if 2 * r / t > 20 else p * (D**2 + Di**2) / (D**2 - Di**2)
    lasting = Qn + Qv / 2
    expected = {
        "long_term.hoop_stress": 0.65e6 * rerounding * (0.177 * (Qn + Qv) + 0.122 * Qd) * r * 6 / t**2,
        "long_term.axial_stress": 1e6 * (0.4 * hoop + 0.65 * 0.2 * f * math.sqrt(975 * k / t) + 1.56),
        "deflection.vertical": 12e-3
        * ((0.089 - 0.095 * (1 - math.sin(math.radians(phi)))) * lasting + 0.048 * Qd)
        * r**3
        / (350 * t**3),
        "bearing.capacity": 0.85 * 80 * (math.pi + 2) * (1.02 + 0.4 * math.atan(H / Do + 0.5)) * Do,
        "applicability.criterion": ((10 * p) ** (1 / 1.4) * 8e-6 * Di**2) ** 3 / (1.6e-3 * Di + H / 1000) ** 2,
    }
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=1e-10)


def test_a_thin_wall_takes_its_hoop_stress_from_equilibrium():
    assert values({"pipe.wall_thickness": "7.7 mm"})["pressure.hoop_stress"] == pytest.approx(1e4 * 192.3 / 15.4)


def test_stiff_backfill_cannot_press_harder_than_passive_soil():
    found = values({"soil.reference_modulus": "10 MPa"})
    assert found["soil.actual_pressure"] == found["soil.passive_pressure"]


def test_above_one_bar_the_pressure_adds_to_the_jet():
    found = values({"gas.design_pressure": "8 bar"})
    momentum = found["safety_zone.mass_flow"] * found["safety_zone.critical_velocity"]
    excess = (found["safety_zone.critical_pressure"] / 10 - 10000) * math.pi * 0.1636**2 / 4
    assert found["safety_zone.jet_force"] == pytest.approx(momentum + excess) and excess > 0


def test_a_long_span_is_capped_unless_its_coefficients_are_given():
    capped = run_example("pe100-dike", {"settlement.length": "20 m"})
    assert capped.steps["settlement.relative_length_used"].value == 20.9
    assert "capped" in capped.warnings[0]
    assert values({"settlement.length": "20 m"} | SETTLEMENT_TABLE)["settlement.relative_length_used"] > 46


def test_sand_takes_its_two_table_values_and_drops_the_steps_to_them():
    found = values(SAND | {"soil.reference_modulus": "", "soil.undrained_shear_strength": ""})
    assert found["bearing.capacity"] == pytest.approx(180e3)
    assert found["soil.passive_displacement"] == 0.005
    assert not {"soil.backfill_modulus", "bearing.depth_factor"} & found.keys()


def test_peat_is_clay_and_says_so():
    sheet = run_example("pe100-dike", {"soil.kind": "peat"})
    assert sheet.to_json() == run_example("pe100-dike").to_json()
    assert any("Peat" in str(text) for _, text in sheet.notes)


def test_no_traffic_gives_no_load_and_no_warning():
    sheet = run_example("pe100-dike-derived", {"traffic.load": "none"})
    assert (sheet.steps["traffic.load"].value, sheet.warnings) == (0, [])


def test_cooling_stresses_the_pipe_as_warming_does():
    assert values({"gas.temperature_difference": "-10 °C"})["temperature.axial_stress"] == pytest.approx(1.56e6)


def test_weak_soil_fails_its_check_and_the_indirect_load_stays_whole():
    sheet = run_example("pe100-dike", {"soil.undrained_shear_strength": "17 kPa"})
    assert [key for key, check in sheet.checks.items() if not check.passed] == ["long_term.total_load"]
    assert sheet.steps["long_term.indirect_load"].value == pytest.approx(9854.87, abs=0.01)


@pytest.mark.parametrize(
    ("overrides", "phrase"),
    [
        ({}, "is an estimate"),
        ({"installation.cover": "0.4 m"}, "no point load"),
        ({"soil.backfill_shrinkage": "25 %"}, "above 0.2"),
        ({"gas.design_pressure": "10 bar"}, "indicative"),
        ({"gas.design_pressure": "9 bar"}, "Added up"),
        ({"standard.crater_length_factor": "1"}, "is not used"),
        ({"pipe.wall_thickness": "12 mm", "installation.bedding_angle": "0°"}, "its own bedding angle"),
        ({"soil.unit_weight": "11 kN/m3"}, "would float"),
        ({"pipe.wall_thickness": "7.7 mm", "soil.groundwater_depth": "2 m"}, "up to the crest"),
        ({"standard.traffic_pressure": "66 kPa", "installation.cover": "0.3 m"}, "this case is 182 kN/m²"),
        ({"standard.traffic_pressure": "5 kPa", "traffic.load": "graph I"}, "less than the 33.1 kN/m²"),
        ({"standard.moment_coefficient": "0.138"}, "this case is 0.177"),
        ({"standard.indirect_moment_coefficient": "0.083"}, "this case is 0.122"),
        ({"standard.deflection_coefficient": "0.2"}, "this case is 0.102"),
        ({"standard.passive_displacement": "0.39 m"}, "this case is 0.0389 m"),
        ({"standard.bearing_pressure": "900 kPa"}, "this case is 542 kN/m²"),
        (SETTLEMENT_TABLE, "this case is 0.0192"),
    ],
)
def test_warns(overrides, phrase):
    assert any(phrase in warning for warning in run_example("pe100-dike-derived", overrides).warnings)
    assert not any(phrase in warning for warning in run_example("pe100-dike").warnings)


@pytest.mark.parametrize(
    ("key", "typed", "named"),
    [
        ("pipe.wall_thickness", "100 mm", None),
        ("pipe.outer_diameter", "0 mm", None),
        ("gas.design_pressure", "0 bar", None),
        ("gas.density", "1000 kg/m3", None),
        ("gas.heat_capacity_ratio", "1", None),
        ("material.poisson_ratio", "0.6", None),
        ("material.long_term_modulus", "1000 MPa", None),
        ("installation.cover", "0 m", None),
        ("installation.load_angle", "181°", None),
        ("installation.load_angle", "60°", "installation.bedding_angle"),
        ("soil.friction_angle", "0°", None),
        ("soil.friction_angle", "90°", None),
        ("soil.minimum_subgrade_modulus", "0.03 N/mm3", None),
        ("soil.undrained_shear_strength", "", None),
        ("soil.kind", "sand", "standard.bearing_pressure"),
        ("settlement.consolidation_difference", "-1 mm", None),
        ("settlement.length", "2 m", None),
        ("requirements.importance_factor", "1.1", None),
        ("traffic.load", "graph I", "standard.traffic_pressure"),
        ("standard.fixity", "0.9", "standard.settlement_load_coefficient"),
        ("pipe.bend_radius", "2 m", None),
        ("soil.unit_weight_factor", "0", None),
        ("settlement.consolidation_factor", "-2", None),
        ("soil.groundwater_depth", "0.3 m", "soil.saturated_unit_weight"),
        ("soil.saturated_unit_weight", "9 kN/m3", None),
        ("standard.crater_factor", "", None),
        ("material.thermal_expansion", "", None),
        ("gas", "", None),
    ],
)
def test_refuses_by_key(key, typed, named):
    with pytest.raises(InputError) as refused:
        run_example("pe100-dike-derived", {key: typed})
    assert (named or key) in [problem.key for problem in refused.value.problems]
