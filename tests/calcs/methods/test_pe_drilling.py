"""The drilling away from its example."""

import numpy as np
import pytest

from rekennota.calcs import InputError, Q
from rekennota.reports import render_report
from support import run_example
from support.drilling import case_of, random_drilling, recomputed
from support.pe import assert_no_slip_of_a_thousand_is_silent, failed, values
from support.readers import assert_checks_out
from support.weakening import assert_green_is_safe


@pytest.mark.parametrize("seed", [*range(6), *(pytest.param(seed, marks=pytest.mark.long) for seed in range(6, 150))])
def test_other_paths_and_soils_follow_an_independent_recomputation(seed):
    """The geometry is walked, and the shape factor and the cavity's expansion are integrated."""
    drilling = random_drilling(seed)
    steps, expected = case_of(drilling).run().steps, recomputed(drilling)
    assert {key: steps[key].value for key in expected} == pytest.approx(expected, rel=2e-6, abs=1e-6)


@pytest.mark.parametrize("seed", range(3))
def test_any_drilling_gives_a_report_with_its_figures(seed):
    page = render_report(case_of(random_drilling(seed)).run(), "html", language="en").decode()
    assert all(words in page for words in ("Longitudinal profile", "place of the head", "mud pressure, reaming"))


@pytest.mark.parametrize(("yield_stress", "viscosity"), [(13.4, 0.009), (0, 0.02), (40, 0.001), (2, 0.15)])
def test_the_slot_gradient_drives_the_flow_through_a_bingham_slot(yield_stress, viscosity):
    found = values(
        "slip-road", {"mud.yield_stress": f"{yield_stress} Pa", "mud.plastic_viscosity": f"{viscosity} Pa*s"}
    )
    for way in ("mud.pilot.to_entry", "mud.reaming.to_exit", "mud.pulling.to_exit"):
        half, count = found[f"{way}.gap"] / 4, 200_000
        from_middle = half * (1 - (np.arange(count) + 0.5) / count)
        shear_rate = np.maximum(found[f"{way}.slot_gradient"] * from_middle - yield_stress, 0) / viscosity
        assert np.mean(np.cumsum(shear_rate) * half / count) == pytest.approx(found[f"{way}.velocity"], rel=1e-4)


def test_bingham_flow_warns_where_it_would_turn_the_verdict():
    def turned(yield_stress):
        sheet = run_example("slip-road", {"mud.yield_stress": yield_stress})
        return sheet.passed, [warning for warning in sheet.warnings if "would break out" in warning]

    assert turned("13.4 Pa") == (True, [])
    passed, (warning,) = turned("40 Pa")
    assert passed and "section s4 (pilot drilling)" in warning


def test_the_mud_gets_a_verdict_from_one_metre_of_cover():
    for cover, is_judged in (("999 mm", False), ("100 cm", True)):
        sheet = run_example("slip-road", {"sections.s6.cover": cover})
        assert ("sections.s6.pilot.needed_pressure" in sheet.checks) == is_judged
        assert any("less than 1 m" in str(text) for text in sheet.not_checked) != is_judged
        assert any("Section s6 has less than 1 m" in warning for warning in sheet.warnings) != is_judged


def test_little_cover_in_mid_path_is_checked_after_all():
    ditch = {"sections.s4.cover": "0.9 m"}
    sheet = run_example("slip-road", ditch)
    assert failed(sheet) == [f"sections.s4.{stage}.break_out" for stage in ("pilot", "reaming", "pulling")]
    assert all(sheet.checks[key].supplementary for key in failed(sheet))
    assert run_example(
        "slip-road", ditch | {"sections.s4.cohesion": "20 kPa", "sections.s4.reference_modulus": "30 MPa"}
    ).passed


@pytest.mark.parametrize(("angle", "length", "is_end"), [(8, 6, True), (18, 8, False), (5, 10.5, False)])
def test_an_end_reaches_ten_metres_along_and_two_down(angle, length, is_end):
    start = {"bore.entry_angle": f"{angle} deg", "path.A.length": f"{length} m", "sections.s1.cover": "0.8 m"}
    assert ("sections.s1.pilot.break_out" not in run_example("slip-road", start).checks) == is_end


def test_nine_tenths_of_the_limit_pressure_bounds_a_deep_hole_in_clay():
    found = values("slip-road", {"sections.s4.kind": "clay"})
    allowed = found["sections.s4.pilot.allowable_pressure"]
    assert allowed == pytest.approx(0.9 * found["sections.s4.limit_pressure"])
    assert allowed < found["sections.s4.pilot.maximum_pressure"]


def test_the_rig_is_sized_on_the_greatest_force_even_if_that_is_the_first():
    found = values("slip-road")
    assert (found["rig.least_capacity"], found["rig.ample_capacity"]) == pytest.approx((6392.4, 9588.6), abs=0.1)
    easy = {"factors.ground_friction": "1", "factors.wall_friction": "0", "factors.mud_friction": "0 Pa"}
    found = values("slip-road", easy)
    assert found["rig.greatest_force"] == found["above_ground.force"] > found["pull.a.force"]
    assert failed(run_example("slip-road", {"bore.rig_capacity": "4.4 kN"})) == ["rig.capacity"]


@pytest.mark.parametrize(
    ("name", "changes", "key"),
    [
        ("slip-road", {"pipe.wall_thickness": "3 mm"}, "implosion.mud_pressure"),
        ("slip-road", {"sections.s2.groundwater_depth": "-20 m"}, "sections.s2.water_pressure"),
        (
            "slip-road",
            {
                "sections.s6.groundwater_depth": "0 m",
                "sections.s6.saturated_unit_weight": "12 kN/m3",
            },
            "sections.s6.buoyancy",
        ),
        ("waterway", {"pipe.wall_thickness": "9 mm"}, "sections.east.unpressurised_hoop_stress"),
        (
            "waterway",
            {"liquid.design_pressure": "11 bar", "pipe.wall_thickness": "13 mm"},
            "sections.east.combined_hoop_stress",
        ),
        ("waterway", {"liquid.design_pressure": "15.5 bar"}, "pressure.deepest_hoop_stress"),
    ],
)
def test_a_supplementary_check_fails(name, changes, key):
    sheet = run_example(name, changes)
    assert key in failed(sheet) and sheet.checks[key].supplementary


@pytest.mark.parametrize(
    ("name", "changes", "phrase"),
    [
        ("slip-road", {"bore.rig_capacity": "5 kN"}, "lighter than the 6.39 kN"),
        ("slip-road", {"sections.s1.shape_factor": "0.5"}, "sections.1.shape_factor is given as 0.5"),
        ("slip-road", {"sections.s1.traffic_pressure": "1 kPa"}, "this case is 3.44 kN/m²"),
        ("slip-road", {"pipe.wall_thickness": "7 mm"}, "s4 passes thanks to side support"),
        ("slip-road", {"sections.s4.side_support": "false", "pipe.wall_thickness": "9 mm"}, "deflection of section s4"),
        ("slip-road", {"path.A.length": "20 m"}, "ends 4.18 m below"),
        ("slip-road", {"path.A.length": "500 m", "path.B.radius": "12 m", "path.B.length": "3.77 m"}, "tightest bend"),
        ("slip-road", {"path.B.length": "40 m", "path.B.radius": "70 m"}, "deepest section lies at 4.41 m"),
        ("slip-road", {"path.A.length": "20 m", "path.E.length": "10 m", "sections.s2.cover": "2 m"}, "5.89 m below"),
        ("slip-road", {"bore.reamed_diameter": "125 mm"}, "does not count jamming"),
        ("slip-road", {"path.B.radius": "7 m", "path.B.length": "2.2 m"}, "Von Mises"),
        ("waterway", {}, "No printed example confirms"),
    ],
)
def test_warns(name, changes, phrase):
    assert any(phrase in warning for warning in run_example(name, changes).warnings)
    assert not any(phrase in warning for warning in run_example("slip-road").warnings)


@pytest.mark.parametrize(
    ("key", "typed", "named"),
    [
        ("path.A.radius", "50 m", "path.1.radius"),
        ("path.E.radius", "50 m", "path.7.radius"),
        ("sections.s2.after", "E", "path.2.radius"),
        ("sections.s2.after", "A", "sections.2.after"),
        ("sections.s2.after", "Z", "sections.2.after"),
        ("bore.entry_angle", "45 deg", "path"),
        ("path.D2.radius", "5 m", "path"),
        ("bore.reamed_diameter", "11 cm", None),
        ("pipe.coating_thickness", "30 mm", "bore.reamed_diameter"),
        ("bore.pilot_diameter", "5.2 cm", None),
        ("bore.pilot_diameter", "200 mm", "bore.reamed_diameter"),
        ("sections.s6.groundwater_depth", "0.1 m", "sections.6.saturated_unit_weight"),
        ("sections.s1.friction_angle", "0 deg", "sections.1.friction_angle"),
        ("sections.s2.traffic_pressure", "", "sections.2.traffic_pressure"),
        ("sections.s2.traffic", "none", "sections.2.traffic_pressure"),
        ("material.unit_weight", "", None),
        ("factors.pull", "0.9", None),
        ("factors.soil", "0.9", None),
        ("factors.bending_in_hole", "0.9", None),
        ("factors.radius", "1.1", None),
    ],
)
def test_refuses_by_key(key, typed, named):
    with pytest.raises(InputError) as refused:
        run_example("slip-road", {key: typed})
    assert (named or key) in [problem.key for problem in refused.value.problems]


def test_soil_that_its_factor_leaves_weightless_is_refused():
    with pytest.raises(InputError, match="can take no mud pressure"):
        run_example("waterway", {"sections.bed.saturated_unit_weight": "10.5 kN/m3"})


STRENGTH = "material.minimum_required_strength"


def buckling_pressure(modulus):
    def pressure(v):
        ratio = v["pipe.wall_thickness"] / v["section.mean_diameter"]
        return 2 * v[f"material.{modulus}_modulus"] * ratio**3 / (1 - v["material.poisson_ratio"] ** 2)

    return pressure


LIMITS = {
    "*.stress": STRENGTH,
    "*hoop_stress": STRENGTH,
    "*axial_stress": STRENGTH,
    "*bending_stress": lambda v: v[STRENGTH] / v["material.bending_stress_factor"],
    "implosion.*mud_pressure": buckling_pressure("short_term"),
    "sections.*.water_pressure": buckling_pressure("long_term"),
    "sections.s4.*.needed_pressure": "sections.s4.limit_pressure",
}


@pytest.mark.parametrize("long", [False, pytest.param(True, marks=pytest.mark.long)])
def test_no_weakened_drilling_passes_beyond_its_strength(long):
    fixed = [] if long else ["sections.[1356].*"]
    assert_green_is_safe("slip-road", LIMITS, long=long, mixed=1000 if long else 0, fixed=fixed)


@pytest.mark.long
def test_no_weakened_pressure_pipe_passes_beyond_its_strength():
    named = {"*.stress": Q("10 MPa"), "*hoop_stress": Q("10 MPa"), "*axial_stress": Q("10 MPa")}
    assert_green_is_safe("waterway", named, long=True, mixed=500)


@pytest.mark.parametrize("keys", ["[bmf]*", pytest.param("*", marks=pytest.mark.long)])
def test_no_slip_of_a_thousand_is_silent(keys):
    assert_no_slip_of_a_thousand_is_silent("slip-road", keys)


def test_a_checker_can_follow_a_section_under_a_ditch():
    assert_checks_out(run_example("slip-road", {"sections.s4.cover": "0.9 m"}))
