"""The PE crossing in water, with a liquid, and where its source would pass an unsafe pipe."""

import math

import numpy as np
import pytest

from rekennota.calcs import InputError
from support import run_example
from support.pe import assert_no_slip_of_a_thousand_is_silent, failed, values
from support.weakening import assert_green_is_safe

WET = {"soil.groundwater_depth": "0 m", "soil.saturated_unit_weight": "10.5 kN/m3"}


def test_a_pipe_that_only_its_pressure_keeps_round_fails():
    thin = {"pipe.wall_thickness": "11.9 mm"}
    sheet = run_example("pe100-dike", thin | {"gas.design_pressure": "4 bar"})
    assert "long_term.unpressurised_hoop_stress" in failed(sheet)
    assert all(sheet.checks[key].supplementary for key in failed(sheet))
    nearly_empty = values("pe100-dike", thin | {"gas.design_pressure": "1 Pa"})["long_term.hoop_stress"]
    assert sheet.steps["long_term.unpressurised_hoop_stress"].value == pytest.approx(nearly_empty, rel=1e-5)


def test_hoop_stresses_that_pass_apart_fail_when_their_sum_passes_the_strength():
    assert failed(run_example("pe100-dike", {"gas.design_pressure": "14 bar"})) == ["long_term.combined_hoop_stress"]


def test_without_a_water_level_the_pipe_must_stand_water_up_to_the_crest():
    thin = {
        "pipe.wall_thickness": "7.7 mm",
        "standard.traffic_pressure": "0 kN/m2",
        "settlement.consolidation_difference": "0 mm",
    }
    sheet = run_example("pe100-dike", thin)
    assert "implosion.water_pressure" in failed(sheet)
    assert sheet.steps["implosion.water_pressure"].value == pytest.approx(10e3 * (1.75 + 0.7 + 0.2))
    assert any("uplift" in str(text) for text in sheet.not_checked)
    for depth, implodes in (("0 m", False), ("-1 m", True)):
        sheet = run_example("pe100-dike", thin | WET | {"soil.groundwater_depth": depth})
        assert ("implosion.water_pressure" in failed(sheet)) == implodes


@pytest.mark.parametrize("key", ["soil.unit_weight_factor", "settlement.consolidation_factor"])
def test_a_stored_factor_below_one_opens_but_fails(key):
    sheet = run_example("pe100-dike", {key: "0.9"})
    assert failed(sheet) == [f"load_factors.{key.partition('.')[0]}"]
    assert f"{key} is 0.9" in sheet.warnings[0] and "Set it to 1 or more" in sheet.warnings[0]
    assert run_example("pe100-dike", {key: "1"}).passed


def test_a_high_dike_over_a_shallow_cover_warns_with_the_stress_under_its_crest():
    (warning,) = run_example("pe100-dike", {"dike.crest_height": "9 m"}).warnings
    deep = values("pe100-dike", {"installation.cover": "9.7 m", "standard.traffic_pressure": "0 kPa"})
    assert "9.7 m of cover" in warning and f"{deep['long_term.unpressurised_hoop_stress'] / 1e6:.3g} N/mm²" in warning


def test_hoop_and_axial_stress_that_pass_the_strength_together_warn():
    sheet = run_example("pe100-dike", {"gas.temperature_difference": "40 K", "pipe.wall_thickness": "17 mm"})
    found = {key: step.value / 1e6 for key, step in sheet.steps.items()}
    tension = found["long_term.combined_hoop_stress"]
    compression = found["long_term.axial_stress"] - 2 * found["pressure.axial_stress"]
    mises = math.sqrt((tension**2 + compression**2 + (tension + compression) ** 2) / 2)
    assert sheet.passed and any(f"they reach {mises:.3g} N/mm²" in warning for warning in sheet.warnings)


def test_an_empty_pipe_floats_in_peat_and_its_own_weight_helps():
    assert failed(run_example("pe100-dike", WET)) == ["uplift.buoyancy"]
    check = run_example("pe100-dike", WET | {"material.unit_weight": "9.55 kN/m3"}).checks["uplift.buoyancy"]
    held = 500 * 0.7 * 0.2 + 9550 * math.pi * 0.1818 * 0.0182
    assert check.utilisation == pytest.approx(1e4 * math.pi * 0.01 / held)


@pytest.mark.parametrize(("depth", "dry"), [(-2, 0), (0, 0), (0.25, 0.25), (1, 1), (3, 1)])
def test_groundwater_lightens_the_cover_below_it(depth, dry):
    found = values("water-main", {"soil.groundwater_depth": f"{depth} m"})
    assert found["soil.neutral_pressure"] == pytest.approx(1100 * (17 * dry + 20 * (1 - dry)) - 1e4 * (1 - dry))
    assert found["implosion.water_pressure"] == pytest.approx(1e4 * max(1.16 - depth, 0))
    assert ("uplift.buoyancy" in found) == (depth < 1.16)


def test_sand_without_its_table_value_is_never_loaded_less_than_with_it():
    bound = values("water-main")["soil.actual_pressure"]
    given = [values("water-main", {"standard.passive_displacement": f"{z} mm"}) for z in (0.5, 5, 50)]
    assert max(found["soil.actual_pressure"] for found in given) == bound > given[-1]["soil.actual_pressure"]


def test_a_liquid_has_its_own_criterion_and_an_estimated_zone():
    changes = {"liquid.design_pressure": "9 bar", "liquid.density": "850 kg/m3", "standard.crater_length_factor": "2"}
    sheet = run_example("water-main", changes)
    criterion = (9e5 / 850 / 9.81) ** 3 * 0.1308**5
    assert failed(sheet) == ["applicability.criterion"]
    assert sheet.steps["safety_zone.width"].value == pytest.approx(7 + 16 * criterion**0.125)
    assert sheet.steps["safety_zone.width"].status == "estimated"


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"standard.applicability_limit": ""}, "standard.applicability_limit"),
        ({"standard.crater_length_factor": ""}, "standard.crater_length_factor"),
        (
            {
                "gas.design_pressure": "1 bar",
                "gas.density": "1 kg/m3",
                "gas.heat_capacity_ratio": "1.3",
                "gas.temperature_difference": "0 K",
            },
            "liquid",
        ),
    ],
)
def test_a_liquid_is_refused_without_its_table_values_or_beside_a_gas(changes, named):
    with pytest.raises(InputError) as refused:
        run_example("water-main", changes)
    assert [problem.key for problem in refused.value.problems] == [named]


def test_a_departure_is_noted_only_where_it_acts():
    def departures(changes):
        return [str(text) for kind, text in run_example("pe100-dike", changes).notes if kind == "departure"]

    assert departures({}) == []
    assert len(departures({"soil.reference_modulus": "10 MPa"})) == 1
    assert len(departures({"soil.undrained_shear_strength": "17 kPa", "pipe.wall_thickness": "9 mm"})) >= 2


STRENGTH = "material.minimum_required_strength"


def buckling_pressure(v):
    ratio = v["pipe.wall_thickness"] / v["section.mean_diameter"]
    return 2 * v["material.long_term_modulus"] * ratio**3 / (1 - v["material.poisson_ratio"] ** 2)


def unrounded_ring(v):
    moment = np.maximum(*(v[f"{s}_term.direct_moment"] + v[f"{s}_term.indirect_moment"] for s in ("short", "long")))
    return v["material.bending_stress_factor"] * 6 * moment / v["pipe.wall_thickness"] ** 2


LIMITS = {
    "*hoop_stress": STRENGTH,
    "*axial_stress": STRENGTH,
    "*_bending_stress": lambda v: v[STRENGTH] / v["material.bending_stress_factor"],
    "the ring without pressure": (unrounded_ring, STRENGTH),
    "implosion.water_pressure": buckling_pressure,
    "pressure under the pipe": (lambda v: v["long_term.total_load"] / v["section.coated_diameter"], "bearing.pressure"),
}


@pytest.mark.parametrize("long", [False, pytest.param(True, marks=pytest.mark.long)])
@pytest.mark.parametrize("name", ["pe100-dike", "pe100-dike-derived", "water-main"])
def test_no_weakened_pipe_passes_beyond_its_strength(name, long):
    assert_green_is_safe(name, LIMITS, long=long)


@pytest.mark.parametrize("name", ["pe100-dike", "water-main"])
def test_no_slip_of_a_thousand_is_silent(name):
    assert_no_slip_of_a_thousand_is_silent(name)
