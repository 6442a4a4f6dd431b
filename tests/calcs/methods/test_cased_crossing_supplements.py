"""What the cased crossing adds to its source's checks: strength, the soil profile, the addendum and the permit."""

import math

import numpy as np
import pytest

from rekennota.calcs import InputError
from rekennota.cases import load_case
from rekennota.reports import render_report
from support import example, run_example
from support.pocket import check_report
from support.weakening import assert_green_is_safe, unlisted_stresses

KGF, KGF_CM2 = 9.80665, 98066.5
AS_RELEASED = {"profile": "", "soil.water_head": ""}


def values(sheet):
    return {key: step.value for key, step in sheet.steps.items()}


def headlines(sheet):
    return " ".join(str(text) for _, text in sheet.headlines)


UNSAFE = {
    "gas pipe beyond yield": (
        {"gas_pipe.design_pressure": "115 kgf/cm2"},
        {"gas_pipe.hoop_stress", "gas_pipe.combined_stress"},
    ),
    "gas pipe without its safety": ({"gas_pipe.design_pressure": "90 kgf/cm2"}, {"gas_pipe.hoop_stress"}),
    "gas pipe of soft steel": ({"gas_pipe.yield_strength": "1000 kgf/cm2"}, {"gas_pipe.combined_stress"}),
    "test beyond yield": ({"gas_pipe.test_pressure": "115 kgf/cm2"}, {"gas_pipe.test_stress"}),
    "deep water": ({"soil.water_head": "600 m"}, {"gas_pipe.collapse"}),
    "casing bent both ways": (
        {"soil.mean_load": "7.5 tf/m", "crossing.span": "21 m"},
        {"casing.combined_stress", "support_pipe.combined_stress"},
    ),
    "support pipe of foil": (
        {"soil.mean_load": "0.3 tf/m", "support_pipe.wall_thickness": "0.1 mm", "concrete_coating.thickness": "2.2 cm"},
        {"support_pipe.wall_buckling"},
    ),
}


@pytest.mark.parametrize(("overrides", "checks"), UNSAFE.values(), ids=UNSAFE)
def test_fails_what_the_source_would_pass(overrides, checks):
    sheet = run_example("canal", AS_RELEASED | overrides)
    failed = {key: check for key, check in sheet.checks.items() if not check.passed}
    assert failed.keys() == checks and all(check.supplementary for check in failed.values())
    assert not sheet.passed and "unlimited" not in headlines(sheet)


def test_the_casing_is_left_the_axial_stress_that_brings_its_worst_corner_to_yield():
    found = values(run_example("canal"))
    axial, ring = found["casing.stress_beside_ring"], found["casing_ring.stress"]
    von_mises = max(math.sqrt(((a - r) ** 2 + a**2 + r**2) / 2) for a in (axial, -axial) for r in (ring, -ring))
    assert von_mises == pytest.approx(2100 * KGF_CM2)

    x, load, reaction = (
        np.linspace(0, 17.5, 20001),
        (2550 * KGF + found["casing.submerged_weight"]),
        found["support_pipe.combined_load"],
    )
    casing_moment = 0.8 * ((load * 35 - reaction) / 2 * x - load * x**2 / 2)
    assert casing_moment.max() == pytest.approx(axial * found["casing.section_modulus"])
    weight = found["support_pipe.submerged_weight"] + found["gas_pipe.submerged_weight"]
    moment = reaction * 35 / 5 + weight * 35**2 / 10
    assert found["support_pipe.combined_stress"] == pytest.approx(moment / found["support_pipe.section_modulus"])


def test_shear_and_buckling_against_the_textbook_forms():
    found, E, R, t = values(run_example("canal")), 2.1e6 * KGF_CM2, 0.50635, 0.0127
    shear = (2550 * KGF + found["casing.submerged_weight"]) * 17.5
    first_moment = (1.0254**3 - 1) / 12
    assert found["casing.shear_stress"] == pytest.approx(
        shear * first_moment / (found["casing.second_moment"] * 2 * t), rel=1e-3
    )
    # Brazier's moment is the top of M = E I κ (1 - 3 ζ / 2), with the flattening ζ = (κ R² / t)².
    curvature = np.linspace(0, t / R**2, 10001)
    stress = E * R * curvature * (1 - 1.5 * (curvature * R**2 / t) ** 2)
    assert found["casing.buckling_stress"] == pytest.approx(stress.max())
    assert found["casing_ring.buckling_load"] == pytest.approx(E * (t / R) ** 3 / 4 * 2 * R)
    assert found["gas_pipe.collapse_pressure"] == pytest.approx(E * (0.00711 / 0.156055) ** 3 / 4)


def test_what_has_no_input_is_named_as_not_checked():
    def gaps(overrides):
        return " ".join(map(str, run_example("canal", overrides).not_checked))

    assert "pressure test" in gaps(AS_RELEASED) and "collapse" in gaps(AS_RELEASED)
    assert "pressure test" not in gaps({"gas_pipe.test_pressure": "60 kgf/cm2"}) and "collapse" not in gaps({})


def test_the_profile_gives_the_load_where_none_is_given():
    found = values(run_example("canal", {"soil.mean_load": "", "soil.load_shape": "triangular"}))
    assert found["soil.profile_weight"] == pytest.approx(37500 * KGF)
    load = 37500 * KGF * (1.0254 + 125 / 35 * math.tan(math.radians(20))) / 35
    assert found["soil.equivalent_load"] == pytest.approx(4 / 3 * load)
    assert found["casing_ring.load"] == pytest.approx(2 * load)
    with pytest.raises(InputError, match=r"soil\.mean_load"):
        run_example("canal", {"soil.mean_load": "", "profile": ""})


@pytest.mark.parametrize("load", ["0.3 tf/m", "0.55 tf/m", "1.2 tf/m", "2.55 tf/m"])
def test_a_uniform_load_is_also_worked_as_the_addendum_would(load):
    uniform, triangular = (values(run_example(name, {"soil.mean_load": load})) for name in ("canal", "canal-addendum"))
    assert uniform["addendum.support_stress"] == pytest.approx(triangular["support_pipe.stress"])


def test_an_unlimited_life_must_survive_the_addendum():
    sheet = run_example("canal")
    assert sheet.passed and "unlimited" not in headlines(sheet) and "withdrew" in sheet.warnings[0]
    terms = [sheet.results[f"permit.{design}term"].m_as("year") for design in ("", "bare_pipe_", "gas_in_support_")]
    assert terms == pytest.approx([46, 17, 9])

    stronger = run_example("canal", {"support_pipe.yield_strength": "5400 kgf/cm2"})
    assert "unlimited" in headlines(stronger) and not stronger.warnings and "permit.term" not in stronger.results


@pytest.mark.parametrize(
    "overrides",
    [
        AS_RELEASED | {"gas_pipe.test_pressure": "60 kgf/cm2", "standard.moment_coefficient": 0.5},
        {"soil.mean_load": "", "profile.parts.2.end_height": "0 m", "soil.water_head": "0 m"},
    ],
)
def test_every_line_of_the_other_branches_can_be_redone(overrides):
    assert check_report(render_report(run_example("canal", overrides), "tex").decode()) > 100


LIMITS = {
    "casing.stress": "casing.yield_strength",
    "casing.combined_stress": "casing.tensile_strength",  # it may yield
    "casing_ring.stress": "casing.yield_strength",
    "casing.shear_stress": lambda v: v["casing.yield_strength"] / 3**0.5,
    "support_pipe.stress": "support_pipe.yield_strength",
    "support_pipe.combined_stress": "support_pipe.yield_strength",
    "support_pipe.shear_stress": lambda v: v["support_pipe.yield_strength"] / 3**0.5,
    "point_contact.support_stress": "support_pipe.yield_strength",
    "gas_pipe.*_stress": "gas_pipe.yield_strength",
    "gas_pipe.water_pressure": "gas_pipe.collapse_pressure",
}
# Trials that suppose an elastic casing, other designs, and limits.
NOTIONAL = [
    "casing_alone.*",
    "contact.*",
    "sharing.*",
    "addendum.*",
    "bare_pipe.*",
    "gas_in_support.*",
    "*.buckling_stress",
    "casing.stress_beside_ring",
]


@pytest.mark.parametrize(
    ("name", "load", "long"),
    [
        ("canal", "2.55 tf/m", False),
        pytest.param("canal", "2.55 tf/m", True, marks=pytest.mark.long),
        pytest.param("canal-addendum", "1.8 tf/m", True, marks=pytest.mark.long),
    ],
)
def test_no_weakened_crossing_is_green_beyond_its_strength(name, load, long):
    case = load_case(example(name), {"soil.mean_load": load, "gas_pipe.test_pressure": "60 kgf/cm2"})
    assert_green_is_safe(case, LIMITS, long=long, fixed=["profile.*"])
    assert unlisted_stresses(case, LIMITS, NOTIONAL) == []


def test_a_ring_that_holds_only_under_a_uniform_load_warns():
    short = AS_RELEASED | {"soil.mean_load": "6.5 tf/m", "crossing.span": "21 m"}
    sheet, peaked = (run_example("canal", short | {"soil.load_shape": shape}) for shape in ("uniform", "triangular"))
    stress = round(peaked.steps["casing_ring.stress"].value / KGF_CM2, -1)
    assert sheet.passed and not peaked.checks["casing_ring.yield_safety"].passed
    assert any(f"its stress is {stress:.0f} kgf/cm²" in warning for warning in sheet.warnings)
