"""What the two concrete pipes add to their source: supplementary checks, other supports and the field pipe."""

import math

import numpy as np
import pytest

from rekennota.calcs import InputError, Q
from rekennota.calcs.mechanics.ring_forces import RingLoads
from rekennota.calcs.mechanics.ring_supports import Support, influence, top_load
from rekennota.calcs.methods._concrete_pipes.earth import HALF_ARC, earth_coefficients
from rekennota.calcs.methods._concrete_pipes.solved_ring import Extras, SolvedRing
from rekennota.calcs.sheet.variants import as_variants, partition
from rekennota.cases import load_case
from rekennota.reports import render_report
from support import example, run_example
from support.pocket import check_report
from support.weakening import assert_green_is_safe

SPACED = {"installation.support_spacing": "2 m", "installation.support_length": "1 m"}
EARTH = {"loads.earth.cover": "2 m", "loads.earth.unit_weight": "18 kN/m3"}
SUPPORTS = {
    "bearers": {"installation.support": "bearers"},
    "radial bearers": {"installation.support": "bearers", "installation.reactions": "radial"},
    "bearers under earth": {"installation.support": "bearers", "installation.reactions": "mean"} | EARTH,
    "radial bedding": {"installation.reactions": "radial"},
    "spaced saddles under earth": {"installation.reactions": "cosine"} | SPACED | EARTH,
    "encasement": {"installation.support": "encasement"},
}
every_support = pytest.mark.parametrize("support", SUPPORTS.values(), ids=SUPPORTS)


def quick_and_long(first, *others):
    """The first example has a quick run, and all have a long one."""
    longer = [pytest.param(name, True, marks=pytest.mark.long) for name in (first, *others)]
    return pytest.mark.parametrize(("name", "long"), [(first, False), *longer])


def values(sheet):
    return {key: step.value for key, step in sheet.steps.items()}


def failed(sheet):
    return {key for key, check in sheet.checks.items() if not check.passed}


def gaps(sheet):
    return " ".join(map(str, sheet.not_checked))


def test_an_overwound_wire_fails_or_is_named_as_not_checked():
    overwound = {"wire.winding_stress": "2500 N/mm2"}
    assert failed(run_example("arkel", overwound)) == {"winding.wire"}
    unknown = run_example("arkel", overwound | {"wire.tensile_strength": ""})
    assert failed(unknown) == {"winding.wire"} and "wire.winding_stress" in unknown.warnings[0]
    usual = run_example("arkel", {"wire.tensile_strength": ""})
    assert "rupture of the wire" in gaps(usual) and "winding.wire" not in usual.checks


def test_a_core_that_crushes_before_the_losses_fails():
    wire = {"wire.pitch": "8 mm", "wire.winding_stress": "1000 N/mm2", "wire.relaxation_loss": "250 N/mm2"}
    soft = {
        "concrete.compressive_strength": "28 N/mm2",
        "concrete.elastic_modulus": "12000 N/mm2",
        "concrete.creep_factor": 0,
    }
    assert "winding.core_stress" in failed(run_example("arkel-1-bar", wire | soft | {"loads.top_pressure": "5 kN/m2"}))


@pytest.mark.parametrize(("name", "outer", "wall"), [("arkel-1-bar", 1.158, 0.079), ("wall-130-buried", 1.76, 0.13)])
def test_an_empty_pipe_without_soil_floats(name, outer, wall):
    assert "floating" in gaps(run_example(name))
    sheet = run_example(name, {"loads.groundwater.soil_pressure": "1 kN/m2"})
    weight = 25e3 * math.pi / 4 * (outer**2 - (outer - 2 * wall) ** 2) + 1e3 * outer
    assert sheet.checks["floating.buoyancy"].utilisation == pytest.approx(1e4 * math.pi / 4 * outer**2 / weight)
    assert failed(sheet) == {"floating.buoyancy"} and "floating" not in gaps(sheet)


def test_the_moment_beside_the_springline_is_checked():
    overrides = {
        "service_points": "",
        "concrete.unit_weight": "25 kN/m3",
        "pipe.inner_diameter": "1500 mm",
        "installation.bedding_angle": "0 deg",
        "installation.load_angle": "180 deg",
        "loads.top_pressure": "19 kN/m2",
        "loads.fluid_unit_weight": "10 kN/m3",
        "loads.internal_pressure": "0 bar",
        "ring_bars.distance_from_outer_face": "90 mm",
    }
    sheet = run_example("reinforced-120", overrides)
    found = values(sheet)
    assert found["service_point_2.rupture_safety"] > 1.7 > found["service_point_4.rupture_safety"]
    assert failed(sheet) == {"service_point_4.rupture"} and sheet.checks["service_point_4.rupture"].supplementary


def test_steel_that_yields_in_service_fails_though_no_margin_is_asked():
    sheet = run_example(
        "wall-130",
        {
            "safety.yield_factor": "",
            "cylinder.yield_strength": "100 N/mm2",
            "ring_bars.area": "3000 mm2/m",
            "ring_bars.distance_from_outer_face": "70 mm",
            "service_points.1.normal_force": "100 kN/m",
            "service_points.1.moment": "45 kN*m/m",
        },
    )
    assert failed(sheet) == {"service_point_1.yield"}


def test_without_a_field_pipe_the_two_pressures_are_set_side_by_side():
    sheet = run_example("arkel-1-bar")
    assert sheet.passed and "field pipe" in gaps(sheet)
    assert "2.267 bar" in sheet.warnings[0] and "1.083 bar" in sheet.warnings[0]
    assert failed(run_example("arkel-1-bar", {"field_pipe.wire_pitch": "32.3 mm"})) == {"crossing.relative_strength"}


def test_the_field_pipe_is_the_same_calculation_as_a_case_of_its_own():
    alone, sheet = values(run_example("arkel-1-bar")), run_example("arkel-crossing")
    assert values(sheet)["crossing.design_pressure"] == pytest.approx(
        alone["relative_strength.crossing_design_pressure"]
    )
    assert sheet.passed and not sheet.warnings and "field pipe" not in gaps(sheet)


@pytest.mark.parametrize(
    ("pressure", "checks"),
    [("0.9 bar", {"field_pipe.service_pressure"}), ("3 bar", set()), ("5 bar", {"crossing.relative_strength"})],
)
def test_a_field_pipe_of_another_kind_is_given_by_its_pressure(pressure, checks):
    assert failed(run_example("arkel-crossing", {"field_pipe": "", "field_pipe.service_pressure": pressure})) == checks


@pytest.mark.parametrize(
    ("overrides", "key"),
    [
        ({"field_pipe.prestressed_thickness": "80 mm"}, None),
        ({"field_pipe.wire_pitch": "3 mm"}, None),
        ({"field_pipe.winding_stress": "90 N/mm2"}, None),
        ({"field_pipe.top_pressure": "100 kN/m2"}, None),
        ({"field_pipe.service_pressure": "2 bar"}, None),
        ({"installation.reactions": "cosine"}, None),
        ({"installation.bedding_angle": "160 deg"}, None),
        ({"installation.support_spacing": "2 m"}, "installation.support_length"),
        (SPACED | {"installation.support_length": "3 m"}, "installation.support_length"),
        ({"installation.support": "encasement"}, "installation.reactions"),
        ({"installation.support": "encasement", "installation.reactions": ""}, "loads.earth"),
    ],
)
def test_refuses_by_key(overrides, key):
    with pytest.raises(InputError) as refusal:
        run_example("arkel-crossing", overrides)
    assert [problem.key for problem in refusal.value.problems] == [key or next(iter(overrides))]


def test_supports_that_touch_are_a_continuous_bedding():
    plain = values(run_example("arkel"))
    solved = values(run_example("arkel", SPACED | {"installation.support_length": "2 m"}))
    assert {key: solved[key] for key in plain} == pytest.approx(plain, rel=1e-8)


def test_a_ring_on_a_spaced_support_bears_as_if_it_weighed_what_it_takes_over():
    sheet = run_example("arkel-1-bar", {"installation.support_spacing": "6 m", "installation.support_length": "5 m"})
    found = values(sheet)
    total = 16700 * 1.158 + 2 * math.pi * 0.5395 * 1975 + math.pi * 0.5395**2 * 1e4
    assert found["invert.spacing_moment"] == pytest.approx(0.840153 / (2 * math.pi) * 0.2 * total * 0.5395, rel=1e-5)
    modulus = math.pi / 64 * (1.108**4 - 1) / 0.554
    assert found["lengthwise.stress"] == pytest.approx(total * 6**2 / 8 / modulus)
    assert "lengthwise.stress" in failed(sheet)


@pytest.mark.parametrize(
    ("bedding", "cover_terms", "radius_terms"),
    [(60, (0.142, -0.156, 0.240), (-0.053, 0.047, -0.033)), (120, (0.123, -0.133, 0.150), (-0.055, 0.049, -0.041))],
)
def test_the_earth_load_gives_the_rows_of_the_table_that_it_was_not_taken_from(bedding, cover_terms, radius_terms):
    at, support = np.array([0, np.pi / 2, np.pi]), Support("bedding", "vertical", np.radians(bedding / 2))
    a, b = earth_coefficients(influence(top_load(HALF_ARC), support, HALF_ARC)(at)[0], at)
    # The scan's last digits are unsure: its 60° row for a vertical load is off by as much.
    assert a == pytest.approx(cover_terms, abs=7e-3) and b == pytest.approx(radius_terms, abs=2e-3)


@every_support
def test_no_section_has_a_larger_moment_than_those_examined(support):
    random = np.random.default_rng(1981)
    for _ in range(6):
        angles = {f"installation.{name}_angle": Q(random.uniform(5, 150), "deg") for name in ("bedding", "load")}
        case = load_case(example("wall-130-buried"), support | angles).inputs
        ring = RingLoads(Q(0.8, "m"), Q(random.uniform(0, 60), "kN/m"), Q(3, "kN/m2"), Q(10, "kN/m3"))
        passed_on = None if case.installation.support_spacing is None else Q(random.uniform(0, 90), "kN/m")
        solved = SolvedRing(case.installation, ring, Extras(case.loads.earth, None, passed_on))
        end = solved.support.edge if solved.support.kind == "encasement" else np.pi
        everywhere, examined = (
            solved.moment(t) for t in (np.linspace(0, end, 721), np.array([*solved.angles().values()]))
        )
        assert (examined.min(), examined.max()) == pytest.approx((everywhere.min(), everywhere.max()), rel=2e-2)
        assert examined.max() >= 0.999 * everywhere.max() and examined.min() <= 0.999 * everywhere.min()


@every_support
def test_an_array_of_variants_on_another_support_equals_the_single_runs(support):
    angles = np.array([40.0, 75.0, 140.0])

    def run(angle):
        return run_example(
            "arkel-1-bar",
            support
            | {
                "installation.bedding_angle": Q(angle, "deg"),
                "loads.top_pressure": "3 kN/m2",
                "pipe.wall_thickness": "100 mm",
                "pipe.prestressed_thickness": "80 mm",
            },
        )

    for indices, sheet in partition(3, lambda indices: run(as_variants(angles[indices]))):
        for key, value in values(run(float(angles[indices[-1]]))).items():
            assert np.ravel(sheet.steps[key].value)[-1] == pytest.approx(value, rel=1e-8, abs=1e-6), key


@pytest.mark.parametrize(
    ("name", "overrides"),
    [
        ("wall-130-buried", SUPPORTS["spaced saddles under earth"] | {"safety.yield_factor": ""}),
        ("wall-130-buried", {"installation.load_angle": "0 deg", "installation.bedding_angle": "180 deg"}),
        ("arkel-1-bar", SUPPORTS["encasement"]),
        ("arkel-1-bar", SPACED | {"loads.top_pressure": "0 kN/m2"}),  # no moment at all between the supports
    ],
)
def test_every_line_of_the_other_branches_can_be_redone(name, overrides):
    assert check_report(render_report(run_example(name, overrides), "tex").decode()) > 60


@pytest.mark.parametrize("key", ["loads.internal_pressure", "loads.top_pressure", "loads.fluid_unit_weight"])
def test_a_load_that_is_a_thousand_times_too_small_is_warned_of(key):
    size, unit = load_case(example("arkel-crossing")).data["loads"][key.partition(".")[2]].split()
    assert "check its unit" in run_example("arkel-crossing", {key: Q(float(size) / 1000, unit)}).warnings[0]


def face_stress(place):
    """In service without pressure, where the wall is most compressed. It takes no tension."""

    def stress(v):
        C, h = -v["prestress.early_force"] - v[f"{place}.normal_force"], v["pipe.prestressed_thickness"]
        e = abs(v[f"{place}.moment"]) / C
        return np.where(e < h / 6, C / h * (1 + 6 * e / h), 2 * C / (3 * np.maximum(h / 2 - e, 1e-12)))

    return stress, "concrete.compressive_strength"


PRESTRESSED = {
    "winding": (lambda v: v["wire.winding_stress"], "wire.tensile_strength"),
    "prestress.*_stress": "wire.tensile_strength",
    "winding.core_stress": "concrete.compressive_strength",
    "wire alone under pressure": (
        lambda v: v["loads.pressure_force"] / v["prestress.wire_area"],
        "wire.tensile_strength",
    ),
    **{place: face_stress(place) for place in ("crown", "springline", "invert")},
}


@quick_and_long("arkel-1-bar", "arkel-crossing")
def test_no_weakened_prestressed_pipe_is_green_beyond_its_strength(name, long):
    assert_green_is_safe(name, PRESTRESSED, long=long, mixed=300 if long else 60)


def steel_usage(v):
    """The highest steel stress over its strength, in service, by Newton's method on a wall of elastic fibres."""
    numbers = sorted({key.split(".")[1] for key in v if key.startswith("service_points.")})
    forces = [(v[f"service_points.{n}.normal_force"], v[f"service_points.{n}.moment"]) for n in numbers]
    places = [key.removesuffix(".normal_force_with_pressure") for key in v if key.endswith("with_pressure")]
    forces += [(v[f"{at}.normal_force{state}"], v[f"{at}.moment"]) for at in places for state in ("", "_with_pressure")]
    h, E = v["wall.thickness"], v["steel.elastic_modulus"]
    layers = [(v["ring_bars.area"], v["ring_bars.distance_from_outer_face"] / h - 0.5, v["ring_bars.yield_strength"])]
    if "cylinder.area" in v:
        layers.append(
            (v["cylinder.area"], 0.5 - v["cylinder.distance_from_inner_face"] / h, v["cylinder.yield_strength"])
        )
    fibres, fibre = ((np.arange(200) + 0.5) / 200 - 0.5)[:, None], v["concrete.compressive_strength"] / 0.0025 * h / 200
    usage = 0
    for N, M in forces:
        mean, tilt = -1.0, 0.0
        for _ in range(20):
            active = fibre * np.where(mean + tilt * fibres < 0, 1, 1e-9)
            A, S, I = ((active * fibres**n).sum(axis=0) + sum(E * a * y**n for a, y, _ in layers) for n in range(3))
            mean, tilt = (N * I - M / h * S) / (A * I - S**2), (M / h * A - N * S) / (A * I - S**2)
        for _, y, strength in layers:
            usage = np.maximum(usage, E * abs(mean + tilt * y) / strength)
    return usage


@quick_and_long("reinforced-120", "wall-130", "wall-130-buried")
def test_no_weakened_cylinder_pipe_is_green_beyond_its_strength(name, long):
    case = load_case(example(name), {"safety.yield_factor": ""})
    # The fibres put the strain off by up to a thousandth.
    assert_green_is_safe(case, {"steel": (steel_usage, lambda v: 1.001)}, long=long, mixed=100 if long else 20)


def test_a_service_point_in_the_wrong_unit_is_warned_of():
    (warning,) = run_example("wall-130", {"service_points.2.moment": "-15 N*m/m"}).warnings
    assert "service_points.2.moment" in warning


@every_support
@quick_and_long("arkel-1-bar", "wall-130-buried")
def test_the_empty_pipe_never_governs(support, name, long):
    def margin(weight, top):
        loads = {"loads.fluid_unit_weight": weight, "loads.top_pressure": top, "loads.internal_pressure": "0 bar"}
        found = values(run_example(name, support | loads))
        return min(value for key, value in found.items() if key.endswith(("_safety", "allowable_pressure")))

    for top in ("0 kPa", "2 kPa", "5 kPa") if long else ("0 kPa",):
        assert margin("0 kN/m3", top) > margin("10 kN/m3", top)
