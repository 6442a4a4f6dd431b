"""The cased crossing beyond its two examples: other geometries, every branch and every limit."""

import math

import numpy as np
import pytest
from anastruct import SystemElements

from rekennota.calcs import InputError, Q
from rekennota.calcs.sheet.records import Figure, Paragraph
from rekennota.calcs.sheet.variants import as_variants, partition
from rekennota.cases import Case, load_case
from rekennota.cli.main import main
from rekennota.reports import write_report
from support import example, run_example

KGF = 9.80665

# A smaller crossing in SI that shares no size with the examples.
ROAD = {
    "method": "cased-crossing",
    "crossing": {"span": "20 m", "end_restraint_factor": 1, "load_sharing": "exact"},
    "soil": {
        "mean_load": "18 kN/m",
        "load_shape": "uniform",
        "settlement_rate": "5 mm/year",
        "water_unit_weight": "10 kN/m3",
    },
    "steel": {"elastic_modulus": "210 GPa", "unit_weight": "78.5 kN/m3"},
    "casing": {
        "outer_diameter": "711 mm",
        "wall_thickness": "12.5 mm",
        "yield_strength": "355 MPa",
        "tensile_strength": "490 MPa",
        "bedding_angle": "180 deg",
    },
    "support_pipe": {
        "outer_diameter": "660 mm",
        "wall_thickness": "10 mm",
        "yield_strength": "415 MPa",
        "tensile_strength": "520 MPa",
    },
    "gas_pipe": {
        "outer_diameter": "219.1 mm",
        "wall_thickness": "6.3 mm",
        "yield_strength": "245 MPa",
        "tensile_strength": "415 MPa",
        "design_pressure": "40 bar",
        "clearance_allowance": "0 mm",
    },
    "concrete_coating": {"thickness": "25 mm", "unit_weight": "24 kN/m3", "modular_ratio": 10},
    "requirements": {"rupture_safety_factor": 2.3},
}


def values(sheet):
    """Every result in coherent SI."""
    return {key: step.value for key, step in sheet.steps.items()}


def failed(sheet):
    return {key for key, check in sheet.checks.items() if not check.passed and not check.supplementary}


def warns(sheet, words):
    return any(words in warning for warning in sheet.warnings)


def promises_unlimited_life(sheet):
    return any("sets no limit" in str(block.text) for block in sheet.blocks if isinstance(block, Paragraph))


def beam(length, stiffness, line_load, point_load):
    """Midspan deflection and largest moment of a simply supported beam, by anaStruct. Loads act downward."""
    frame = SystemElements(EI=stiffness, EA=1e3 * stiffness, mesh=1001)
    frame.add_sequential_elements([[0, 0], [length / 2, 0], [length, 0]])
    frame.add_support_hinged(1)
    frame.add_support_roll(3)
    if line_load:
        frame.q_load(-line_load, [1, 2], direction="y")
    frame.point_load(2, Fy=-point_load)
    frame.solve()
    moment = max(max(abs(element["Mmin"]), abs(element["Mmax"])) for element in frame.get_element_results())
    return abs(frame.get_node_displacements(2)["uy"]), moment


def test_exact_sharing_closes_the_gap_in_a_frame_solver():
    found = values(Case(ROAD).run())
    reaction = found["sharing.support_load"]
    casing, _ = beam(20, 210e9 * found["casing.second_moment"], 18e3, -reaction)
    support, _ = beam(20, 210e9 * found["support_pipe.second_moment"], 0, reaction)
    assert reaction > 0
    assert casing - support == pytest.approx(0.026, rel=1e-5)
    assert found["support_pipe.soil_deflection"] == pytest.approx(support, rel=1e-5)


def test_approximate_sharing_closes_the_gap_if_the_reaction_is_spread_over_the_casing():
    found = values(Case(ROAD, {"crossing.load_sharing": "approximate"}).run())
    reaction = found["sharing.support_load"]
    casing, _ = beam(20, 210e9 * found["casing.second_moment"], 18e3 - reaction / 20, 0)
    support, _ = beam(20, 210e9 * found["support_pipe.second_moment"], 0, reaction)
    assert casing - support == pytest.approx(0.026, rel=1e-5)


def test_the_load_counted_once_holds_the_casing_at_its_yield_moment_in_a_frame_solver():
    found = values(Case(ROAD, {"casing.yield_strength": "100 MPa"}).run())
    load, reaction = 18e3 + found["casing.submerged_weight"], found["point_contact.support_load"]
    assert reaction > found["sharing.support_load"]
    assert beam(20, 1e8, load, -reaction)[1] == pytest.approx(found["casing.yield_moment"], rel=1e-5)
    _, moment = beam(20, 1e8, found["support_pipe.submerged_weight"], reaction)
    assert found["point_contact.support_stress"] == pytest.approx(moment / found["support_pipe.section_modulus"])


def test_another_geometry_in_si_against_a_plain_recomputation():
    sheet = Case(ROAD).run()
    found = values(sheet)
    steel, concrete = math.pi / 64 * (0.2191**4 - 0.2065**4), math.pi / 64 * (0.2691**4 - 0.2191**4)
    weight = math.pi / 4 * (78.5e3 * (0.2191**2 - 0.2065**2) + 24e3 * (0.2691**2 - 0.2191**2) - 1e4 * 0.2691**2)
    pressure = 4e6 * 0.2065 / (4 * 0.0063)
    stiffness, modulus = 210e9 * (steel + concrete / 10), steel / (0.2191 / 2)
    safe_sag = 5 * (415e6 / 2.3 - pressure) * modulus * 20**2 / (48 * stiffness)
    expected = {
        "gas_pipe.axial_stress": weight * 20**2 / 8 / modulus + pressure,
        "gas_pipe.deflection": beam(20, stiffness, weight, 0)[0],
        # A ring between two even pressures has M = Q r / 8 and flattens by Q r³ / (12 E I).
        "casing_ring.stress": 18e3 * 0.34925 / 8 / (0.0125**2 / 6),
        "casing_ring.deflection": 18e3 * 0.34925**3 / (210e9 * 0.0125**3),
    }
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=1e-5)
    assert sheet.results["service_life.total_time"].m_as("year") == pytest.approx((0.026 + 0.3709 + safe_sag) / 0.005)
    assert not any(key.startswith("gas_in_support") for key in found)
    assert sheet.passed and promises_unlimited_life(sheet) and sheet.warnings == []


def test_a_casing_that_stays_elastic_keeps_its_elastic_share():
    found = values(Case(ROAD).run())
    assert found["support_pipe.soil_load"] == pytest.approx(found["sharing.support_load"])
    assert found["casing.stress"] < 355e6


def test_an_open_gap_leaves_the_support_pipe_unloaded():
    found = values(run_example("canal", {"soil.mean_load": "0.3 tf/m"}))
    assert found["support_pipe.soil_load"] == found["sharing.remaining_load"] == 0
    assert found["casing.soil_load"] == pytest.approx(300 * KGF * 35)
    assert found["casing.deflection"] == found["casing_alone.deflection"] < found["contact.gap"]


def test_a_casing_that_yields_before_the_gap_closes_still_loads_the_support_pipe():
    found = values(run_example("canal", {"soil.mean_load": "0.5 tf/m", "casing.yield_strength": "800 kgf/cm2"}))
    assert found["sharing.support_load"] == 0 < found["support_pipe.soil_load"]
    assert found["casing.deflection"] == pytest.approx(found["support_pipe.deflection"] + 0.0856)


def test_a_gas_pipe_that_rests_on_the_support_pipe_keeps_the_whole_clearance_and_its_stress():
    light, loaded = values(run_example("canal", {"soil.mean_load": "0.3 tf/m"})), values(run_example("canal"))
    assert light["gas_pipe.deflection"] > light["support_pipe.deflection"]
    assert light["gas_pipe.remaining_clearance"] == pytest.approx(0.8835 - 0.38922 - 0.015)
    assert light["gas_pipe.axial_stress"] == loaded["gas_pipe.axial_stress"]


def test_given_ring_coefficients_replace_the_derived_ones():
    derived = values(run_example("canal"))
    one = values(run_example("canal", {"standard.moment_coefficient": 0.2}))
    both = values(run_example("canal", {"standard.moment_coefficient": 0.2, "standard.deflection_coefficient": 0.1}))
    assert one["casing_ring.moment"] == both["casing_ring.moment"] == pytest.approx(0.2 * 2550 * KGF * 0.50635)
    assert one["casing_ring.deflection"] == derived["casing_ring.deflection"]
    scale = 0.1 / derived["casing_ring.deflection_coefficient"]
    assert both["casing_ring.deflection"] == pytest.approx(scale * derived["casing_ring.deflection"])


def test_a_line_bedding_gives_spanglers_coefficients():
    found = values(run_example("canal", {"casing.bedding_angle": "0 deg"}))
    assert found["casing_ring.moment_coefficient"] == pytest.approx(0.294, abs=5e-4)


def test_the_addendum_says_what_its_verdict_rests_on():
    sheet = run_example("canal-addendum")
    assert failed(sheet) == {"support_pipe.yield_safety"}
    assert warns(sheet, "double count") and warns(sheet, "only notional") and warns(sheet, "life is limited")
    assert not promises_unlimited_life(sheet)
    assert not warns(run_example("canal-addendum", {"soil.mean_load": "4 tf/m"}), "double count")


SHORTFALLS = {
    "support pipe yields": ({"support_pipe.yield_strength": "3000 kgf/cm2"}, {"support_pipe.yield_safety"}, "limited"),
    "ring yields": ({"standard.moment_coefficient": 0.5}, {"casing_ring.yield_safety"}, "ring load"),
    "ring too flat": ({"standard.deflection_coefficient": 1}, {"casing_ring.deflection"}, "ring load"),
    "floats": ({"concrete_coating.thickness": "1.5 cm"}, {"gas_pipe.submerged_weight"}, "gas pipe floats"),
    "too heavy": ({"concrete_coating.thickness": "6 cm"}, {"gas_pipe.rupture_safety"}, "no service life"),
    "no clearance": ({"gas_pipe.clearance_allowance": "35 cm"}, {"gas_pipe.remaining_clearance"}, "limited"),
    "pressure too high": ({"gas_pipe.design_pressure": "180 kgf/cm2"}, {"gas_pipe.rupture_safety"}, "Pressure alone"),
}


@pytest.mark.parametrize(("overrides", "checks", "words"), SHORTFALLS.values(), ids=SHORTFALLS)
def test_each_check_can_fail(overrides, checks, words):
    sheet = run_example("canal", overrides)
    assert failed(sheet) == checks
    assert warns(sheet, words)
    assert not promises_unlimited_life(sheet)


@pytest.mark.parametrize(
    ("overrides", "words"),
    [
        ({"casing.yield_strength": "300 kgf/cm2"}, "cannot carry its own weight"),
        ({"comparison.support_pipe_hoop_stress": "5000 kgf/cm2"}, "allowable stress of the support pipe: it has no"),
        ({"standard.moment_coefficient": 0.125}, "of ring theory"),
        ({"standard.deflection_coefficient": 0.08}, "of ring theory"),
        ({"soil.mean_load": "2 tf/m"}, "follows from the profile"),
        ({"crossing.span": "30 m"}, "beyond the span"),
        ({"soil.settlement_rate": "10 cm/year"}, "A permit could run for only 9 year"),
        ({"requirements.rupture_safety_factor": 1.5}, "lies above its yield strength"),
    ],
)
def test_warns(overrides, words):
    assert warns(run_example("canal", overrides), words)
    assert not warns(run_example("canal"), words)


def test_a_floating_gas_pipe_is_stressed_by_the_size_of_its_net_weight():
    found = values(run_example("canal", {"concrete_coating.thickness": "1 cm"}))
    moment = -found["gas_pipe.submerged_weight"] * 35**2 / 10
    assert found["gas_pipe.bending_stress"] == pytest.approx(moment / found["gas_pipe.section_modulus"])
    assert moment > 0


def test_pressure_that_uses_up_the_allowable_stress_leaves_no_time():
    found = values(run_example("canal", {"gas_pipe.design_pressure": "180 kgf/cm2"}))
    assert found["bare_pipe.safe_time"] == found["service_life.reserve_time"] == 0


REFUSED = [
    ("crossing.span", "0 m"),
    ("crossing.end_restraint_factor", 0.66),
    ("crossing.end_restraint_factor", 1.01),
    ("crossing.load_sharing", "plastic"),
    ("soil.mean_load", "0 tf/m"),
    ("soil.load_shape", "parabolic"),
    ("soil.settlement_rate", "0 cm/year"),
    ("steel.elastic_modulus", "0 kgf/cm2"),
    ("steel.unit_weight", "1 tf/m3"),
    ("casing.bedding_angle", "181 deg"),
    ("casing.bedding_angle", "-1 deg"),
    ("casing.wall_thickness", "512.7 mm"),
    ("casing.yield_strength", "3401 kgf/cm2"),
    ("support_pipe.outer_diameter", "1000 mm"),
    ("support_pipe.wall_thickness", "0 mm"),
    ("support_pipe.wall_thickness", "46 cm"),
    ("support_pipe.yield_strength", "5601 kgf/cm2"),
    ("gas_pipe.outer_diameter", "79.85 cm"),
    ("gas_pipe.wall_thickness", "16 cm"),
    ("gas_pipe.yield_strength", "4201 kgf/cm2"),
    ("gas_pipe.design_pressure", "-1 kgf/cm2"),
    ("gas_pipe.test_pressure", "39 kgf/cm2"),
    ("concrete_coating.thickness", "0 cm"),
    ("concrete_coating.modular_ratio", 0),
    ("requirements.rupture_safety_factor", 0.9),
]


@pytest.mark.parametrize(("key", "value"), REFUSED)
def test_refuses_by_key(key, value):
    with pytest.raises(InputError) as refusal:
        run_example("canal", {key: value})
    assert [problem.key for problem in refusal.value.problems] == [key]


def test_accepts_the_limits_themselves():
    limits = {"crossing.end_restraint_factor": 2 / 3, "casing.yield_strength": "3400 kgf/cm2"}
    assert values(run_example("canal", limits))["casing_alone.moment"] == pytest.approx(2550 * KGF * 35**2 / 12)


def test_exit_statuses(capsys):
    assert main(["run", str(example("canal"))]) == 0
    assert main(["run", str(example("canal-addendum"))]) == 1
    assert main(["run", str(example("canal")), "--set", "support_pipe.outer_diameter=101 cm"]) == 2
    assert "support_pipe.outer_diameter" in capsys.readouterr().err


@pytest.mark.parametrize("name", ["canal", "canal-addendum"])
def test_rules_that_hold_for_any_crossing(name):
    case, random, count = load_case(example(name)), np.random.default_rng(1965), 300
    ranges = {
        "crossing.span": (8, 60, "m"),
        "soil.mean_load": (0.1, 6, "tf/m"),
        "casing.wall_thickness": (6, 25, "mm"),
        "casing.yield_strength": (300, 3400, "kgf/cm2"),
        "support_pipe.outer_diameter": (60, 97, "cm"),
        "concrete_coating.thickness": (2, 6, "cm"),
    }
    drawn = {key: (random.uniform(low, high, count), unit) for key, (low, high, unit) in ranges.items()}

    def run(indices):
        return case.changed({key: Q(as_variants(all_[indices]), unit) for key, (all_, unit) in drawn.items()}).run()

    groups = list(partition(count, run))
    assert 5 < len(groups) < 30
    for _, sheet in groups:
        found = values(sheet)
        carried = found["casing.soil_load"] + found["support_pipe.soil_load"]
        assert np.allclose(carried, found["soil.total_load"])
        assert np.all(found["casing.yield_safety"] > 1 - 1e-9)
        assert np.all(found["support_pipe.soil_load"] >= found["sharing.support_load"] - 1e-6)
        # The source's double count never errs on the unsafe side.
        assert np.all(found["point_contact.support_stress"] <= found["support_pipe.stress"] * (1 + 1e-9))
        assert np.all(found["service_life.total_time"] > found["bare_pipe.safe_time"])


@pytest.mark.parametrize(
    ("overrides", "figures"),
    [
        ({}, 5),
        ({"soil.mean_load": "0.3 tf/m"}, 4),
        ({"concrete_coating.thickness": "1 cm"}, 3),
        ({"comparison.support_pipe_hoop_stress": "9000 kgf/cm2", "soil.load_shape": "triangular"}, 4),
    ],
)
def test_draws_only_the_figures_that_mean_something(overrides, figures, tmp_path):
    sheet = run_example("canal", overrides)
    assert sum(isinstance(block, Figure) for block in sheet.blocks) == figures
    write_report(sheet, tmp_path / "report.tex")
    assert (tmp_path / "report.tex").read_text(encoding="utf-8").count("Figuur") >= figures
