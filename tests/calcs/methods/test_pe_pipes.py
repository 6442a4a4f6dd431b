"""What the two PE methods share: the traffic estimate, and a pipe named as it is ordered."""

import numpy as np
import pytest

from rekennota.calcs import InputError, Q
from rekennota.calcs.sheet.records import Step
from rekennota.cases import load_case, sweep
from support import example, run_example
from support.pe import values

UNNAMED = {"pipe.outer_diameter": "", "pipe.wall_thickness": "", "material": ""}


def traffic(cover, diameter, load="graph II"):
    changes = {"installation.cover": Q(cover, "m"), "pipe.outer_diameter": Q(diameter, "m"), "traffic.load": load}
    return values("pe100-dike-derived", changes | {"settlement.length": "30 m"})["traffic.pressure"] / 1000


@pytest.mark.parametrize(
    ("cover", "diameter", "load", "printed"),
    [
        (0.17, 0.11, "half graph II", 165.80),
        (0.70, 0.20, "graph II", 66.23),
        (3.24, 0.11, "half graph II", 3.44),
        (5.28, 0.11, "half graph II", 1.88),
    ],
)
def test_the_traffic_estimate_meets_the_four_printed_points(cover, diameter, load, printed):
    assert traffic(cover, diameter, load) == pytest.approx(printed, abs=0.01)


@pytest.mark.parametrize(("cover", "diameter"), [(0.4, 0.063), (1.2, 0.63), (2.5, 0.315), (9, 1.0)])
def test_the_traffic_estimate_is_the_mean_of_boussinesq_over_the_patch(cover, diameter):
    grid = (np.arange(400) + 0.5) / 400 - 0.5
    x, y = 3.4 + grid[:, None], diameter * grid
    expected = sum(
        np.mean(1.5 / np.pi * axle / 2 * cover**3 / ((x - at) ** 2 + (y - side) ** 2 + cover**2) ** 2.5)
        for at, axle in ((0, 90), (3.4, 190), (9.4, 140), (11.2, 140))
        for side in (0, 2)
    )
    assert traffic(cover, diameter) == pytest.approx(expected, rel=1e-5)


def test_a_sweep_keeps_the_figures_in_a_warning():
    study = sweep(load_case(example("pe100-dike")), {"installation.cover": Q([0.3, 0.7], "m")})
    assert any("this case is 18" in warning for warning in study.warnings)


def named(designation, changes=None):
    return run_example("pe100-dike", UNNAMED | {"pipe.designation": designation} | (changes or {}))


def derived(sheet):
    return {b.symbol: b.value for b in sheet.blocks if isinstance(b, Step) and b.status == "derived" and not b.key}


@pytest.mark.parametrize(
    "designation", ["PE 100, SDR 11, Ø 200", "PE100 SDR11 ø200 mm", "200 mm pe-100 sdr 11", "PE100 SDR11,DN200"]
)
def test_a_named_pipe_is_the_pipe_of_the_worked_example(designation):
    sheet = named(designation)
    assert {key: step.value for key, step in sheet.steps.items()} == pytest.approx(values("pe100-dike"), rel=1e-12)
    assert list(derived(sheet)) == ["D_e", "d_n", "MRS", "gamma_M", "E", "E_prime", "nu", "alpha_g", "alpha_sigma"]


@pytest.mark.parametrize(
    ("size", "wall"),
    [
        ("SDR 17 Ø 200", 11.9),
        ("SDR 13,6 Ø 110", 8.1),
        ("SDR 11 Ø 250", 22.7),
        ("SDR 11 Ø 315", 28.6),
        ("SDR 25 Ø 200", 8),
    ],
)
def test_the_wall_is_the_makers_or_else_rounded_down(size, wall):
    assert derived(named(f"PE 100 {size}"))["d_n"] == pytest.approx(wall / 1000)


def test_given_values_win_and_one_that_contradicts_the_name_is_pointed_out():
    sheet = named("PE 100 SDR 11 Ø 200", {"material.long_term_modulus": "175 MPa", "pipe.wall_thickness": "18.2 mm"})
    assert sheet.steps["deflection.vertical"].value == pytest.approx(2 * values("pe100-dike")["deflection.vertical"])
    assert not {"E_prime", "d_n"} & derived(sheet).keys() and not any("designation says" in w for w in sheet.warnings)
    sheet = named("PE 100 SDR 11 Ø 200", {"pipe.wall_thickness": "20 mm"})
    assert sheet.steps["section.inner_diameter"].value == pytest.approx(0.16)
    assert any("wall_thickness is given as 20 mm" in warning for warning in sheet.warnings)


def test_the_wall_follows_the_diameter_through_a_sweep():
    case = load_case(
        example("pe100-dike"), UNNAMED | {"pipe.designation": "PE 100 SDR 11"} | {"pipe.outer_diameter": "1 m"}
    )
    study = sweep(case, {"pipe.outer_diameter": Q([110, 160, 315], "mm")}, show=["section.inner_diameter"])
    assert study.results["section.inner_diameter"].m_as("mm") == pytest.approx([90, 130.8, 257.8])


@pytest.mark.parametrize(
    ("designation", "changes", "key"),
    [
        ("PE 90 SDR 11 Ø 200", {}, "pipe.designation"),
        ("PE 100 SDR 11 Ø 1.200", {}, "pipe.designation"),
        ("PE 100 PN 16 Ø 200", {}, "pipe.designation"),
        ("PE 100 SDR 11 SDR 17 Ø 200", {}, "pipe.designation"),
        ("PE 100 SDR 2 Ø 200", {}, "pipe.designation"),
        ("PE 100 Ø 200", {}, "pipe.wall_thickness"),
        ("PE 100 SDR 11", {}, "pipe.outer_diameter"),
        ("PE 80 SDR 11 Ø 200", {}, "material.short_term_modulus"),
        ("PE 100-RC SDR 11 Ø 200", {}, "material.short_term_modulus"),
        ("PE 100 Ø 200", {"pipe.wall_thickness": "100 mm"}, "pipe.wall_thickness"),
        ("PE 100 SDR 11 Ø 200", {"material.short_term_modulus": "300 MPa"}, "material.long_term_modulus"),
    ],
)
def test_what_no_source_gives_is_refused(designation, changes, key):
    with pytest.raises(InputError) as refused:
        named(designation, changes)
    assert refused.value.problems[0].key == key
