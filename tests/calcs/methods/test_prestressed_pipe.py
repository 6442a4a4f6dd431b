"""The prestressed pipe beyond its example, against a wall of thin fibres."""

import numpy as np
import pytest

from rekennota.calcs import InputError, Q
from rekennota.calcs.sheet.variants import as_variants, partition
from rekennota.cli import main
from rekennota.reports import render_report
from rekennota.units.unit import to_si
from support import example, run_example
from support.pocket import check_report

PLACES = ("crown", "springline", "invert")
FIBRES = (np.arange(20000) + 0.5) / 20000  # from the compressed face


def run(**overrides):
    return run_example("arkel", {key.replace("__", "."): value for key, value in overrides.items()})


def values(sheet):
    return {key: to_si(value) for key, value in sheet.results.items()}


def verdicts(sheet):
    return {key: check.passed for key, check in sheet.checks.items() if not check.supplementary}


def fibre_moment(compression, h, strength, plane):
    """The moment of the wall under `compression`; `plane(depth)` gives the fibres' shortening."""
    low, high = 0, 1
    for _ in range(40):
        depth = (low + high) / 2
        stress = strength * np.clip(plane(depth) / 0.0025, 0, 1)
        low, high = (depth, high) if stress.mean() * h < compression else (low, depth)
    return (stress * (0.5 - FIBRES)).mean() * h**2


def crushing_moment(compression, h, strength):
    return fibre_moment(compression, h, strength, lambda depth: 0.0035 * (1 - FIBRES / depth))


def crack_moment(compression, h, strength, tensile):
    stretch = 0.5 * tensile / (strength / 0.0025)
    return fibre_moment(compression, h, strength, lambda depth: stretch * (depth - FIBRES) / (1 - depth))


def random_pipe(seed):
    random = np.random.default_rng(seed)
    D = random.uniform(0.5, 2)
    h = D * random.uniform(0.06, 0.09)
    return {
        "pipe.inner_diameter": Q(D, "m"),
        "pipe.prestressed_thickness": Q(h, "m"),
        "pipe.wall_thickness": Q(h + random.uniform(0, 0.03), "m"),
        "concrete.compressive_strength": Q(random.uniform(36, 60), "N/mm2"),
        "concrete.tensile_strength": Q(random.uniform(1.5, 4), "N/mm2"),
        "wire.pitch": Q(random.uniform(1, 2.5) / h, "mm"),
        "installation.bedding_angle": Q(random.uniform(0, 180), "deg"),
        "installation.load_angle": Q(random.uniform(0, 180), "deg"),
        "loads.top_pressure": Q(random.uniform(0, 25), "kN/m2"),
        "loads.internal_pressure": Q(random.uniform(0, 5), "bar"),
        "safety.rupture_factor": random.uniform(1.3, 2),
    }


@pytest.mark.parametrize("seed", range(12))
def test_capacities_pressures_and_verdicts_are_those_of_a_wall_of_fibres(seed):
    pipe = random_pipe(seed)
    sheet = run_example("arkel", pipe)
    found, typed = values(sheet), {key.split(".")[1]: to_si(value) for key, value in pipe.items()}
    h, strength, gamma = typed["prestressed_thickness"], typed["compressive_strength"], typed["rupture_factor"]
    states = {
        "relative_strength": ("early_force", gamma, lambda C: crushing_moment(C, h, strength)),
        "rupture": ("final_force", gamma, lambda C: crushing_moment(C, h, strength)),
        "cracking": ("final_force", 1, lambda C: crack_moment(C, h, strength, typed["tensile_strength"])),
    }
    for state, (force, factor, moment_at) in states.items():

        def capacities(pressure, force=force, factor=factor, moment_at=moment_at):
            tensions = (found[f"{place}.normal_force"] + pressure * typed["inner_diameter"] / 2 for place in PLACES)
            return np.array([moment_at(-found[f"prestress.{force}"] - factor * N) for N in tensions])

        demands = factor * np.abs([found[f"{place}.moment"] for place in PLACES])
        at_pressure = capacities(typed["internal_pressure"])
        reported = [found[f"{state}.{place}_moment_capacity"] for place in PLACES]
        assert reported == pytest.approx(at_pressure, rel=1e-5, abs=1e-2)
        assert sheet.checks[state].passed == all(demands <= at_pressure)
        assert min(capacities(found[f"{state}.service_pressure"]) / demands) == pytest.approx(1, rel=1e-5)
    assert found["cracking_as_published.service_pressure"] > found["cracking.service_pressure"]


def test_at_the_published_limit_the_sources_own_criterion_gives_little_over_half_the_moment():
    assert crack_moment(346966 - 200000, 0.054, 48e6, 2.5e6) == pytest.approx(1750, abs=1)


def test_the_verdict_follows_the_corrected_crack_limit():
    sheet = run(loads__internal_pressure="1.3 bar")
    assert values(sheet)["cracking_as_published.service_pressure"] > 1.3e5
    assert verdicts(sheet) == {"relative_strength": True, "rupture": True, "cracking": False}


def test_rupture_governs_under_a_light_load():
    found = values(run(loads__top_pressure="3 kN/m2"))
    assert found["crossing.allowable_pressure"] == found["rupture.service_pressure"]
    assert found["rupture.service_pressure"] < found["cracking.service_pressure"]


def test_the_crown_governs_under_a_narrow_load_on_a_wide_bedding():
    sheet = run(installation__load_angle="30 deg", installation__bedding_angle="180 deg")
    found = values(sheet)
    assert found["crown.moment"] > found["invert.moment"]
    for key, factor in (("rupture.ultimate_normal_force", 1.7), ("cracking.normal_force", 1)):
        pressure = found[key.split(".")[0] + ".service_pressure"]
        assert found[key] == pytest.approx(factor * (found["crown.normal_force"] + pressure / 2))
    assert "Crown, the governing section" in render_report(sheet, "tex", language="en").decode()


def test_a_pipe_can_fail_with_no_pressure():
    sheet = run(loads__top_pressure="45 kN/m2", loads__internal_pressure="0 bar")
    assert values(sheet)["rupture.service_pressure"] < 0
    assert not any(verdicts(sheet).values())
    assert any("even without internal pressure" in warning for warning in sheet.warnings)


def test_a_tension_beyond_the_prestress_leaves_no_capacity():
    found = values(run(loads__internal_pressure="12 bar"))
    assert {value for key, value in found.items() if key.endswith("moment_capacity")} == {0}


def test_the_older_method_scales_the_factory_pressure_by_the_line_load_test():
    sheet = run(line_load_test__failure_load="45 kN/m")
    found, tested = values(sheet), 1.5 * 1975 * 0.5395**2 + 45000 * 0.5395 / np.pi
    equivalent = 3110.14 / tested * 6.31673e5
    assert found["older_method.equivalent_pressure"] == pytest.approx(equivalent, rel=1e-5)
    assert found["older_method.allowable_pressure"] == pytest.approx(2 / 3 * (6.94014e5 - equivalent), rel=1e-5)
    assert verdicts(sheet) == verdicts(run()) and sheet.warnings == run().warnings
    assert "does not apply" in run(line_load_test__failure_load="5 kN/m").warnings[-1]


def test_a_thick_wall_gets_a_warning():
    assert "thin ring" in run(pipe__inner_diameter="300 mm").warnings[0]


@pytest.mark.parametrize(
    "overrides",
    [
        {"installation.load_angle": "0 deg", "installation.bedding_angle": "0 deg"},
        {"loads.internal_pressure": "12 bar", "line_load_test.failure_load": "45 kN/m"},
        {"loads.top_pressure": "45 kN/m2", "loads.internal_pressure": "0 bar", "loads.fluid_unit_weight": "0 kN/m3"},
    ],
)
def test_every_line_of_the_other_branches_can_be_redone(overrides):
    assert check_report(render_report(run_example("arkel", overrides), "tex").decode()) > 60


def test_a_sweep_in_which_the_governing_section_changes_is_one_run():
    angles = np.linspace(10, 180, 9)

    def swept(angle):
        return run(installation__load_angle=Q(angle, "deg"), installation__bedding_angle="120 deg")

    ((_, together),) = partition(len(angles), lambda indices: swept(as_variants(angles[indices])))
    for key in ("cracking.normal_force", "rupture.ultimate_normal_force", "cracking_as_published.normal_force"):
        assert list(values(together)[key]) == pytest.approx([values(swept(float(angle)))[key] for angle in angles])


@pytest.mark.parametrize(
    ("overrides", "key"),
    [
        ({"pipe.inner_diameter": "0 mm"}, None),
        ({"pipe.prestressed_thickness": "80 mm"}, None),
        ({"concrete.tensile_strength": "0 N/mm2"}, None),
        ({"concrete.tensile_strength": "10 N/mm2"}, None),
        ({"concrete.shrinkage_strain": "-0.0002"}, None),
        ({"wire.pitch": "3.9 mm"}, None),
        ({"wire.relaxation_loss": "-1 N/mm2"}, None),
        ({"wire.winding_stress": "100 N/mm2"}, None),
        ({"installation.bedding_angle": "181 deg"}, None),
        ({"installation.load_angle": "-1 deg"}, None),
        ({"loads.internal_pressure": "-1 bar"}, None),
        ({"safety.rupture_factor": "0.9"}, None),
        ({"safety.relative_strength_factor": "0.9"}, None),
        ({"wire.pitch": "8 mm"}, "pipe.prestressed_thickness"),
        ({"loads.top_pressure": "75 kN/m2"}, None),
        ({"loads.top_pressure": "100 kN/m2", "safety.rupture_factor": "1"}, None),
    ],
)
def test_refuses_by_key(overrides, key, capsys):
    key = key or next(iter(overrides))
    with pytest.raises(InputError) as refusal:
        run_example("arkel", overrides)
    assert [problem.key for problem in refusal.value.problems] == [key]
    assert main(["run", str(example("arkel")), *(f"--set={name}={value}" for name, value in overrides.items())]) == 2
    assert key in capsys.readouterr().err
