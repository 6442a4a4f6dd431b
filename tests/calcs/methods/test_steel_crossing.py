"""The steel crossing beyond its example: other cases, each branch and each limit."""

import math

import numpy as np
import pytest
import tomlkit

from rekennota.calcs import InputError, Q
from rekennota.calcs.sheet.records import Figure, Heading
from rekennota.calcs.sheet.variants import as_variants, partition
from rekennota.cases import Case
from rekennota.cli import main
from support.wiericke import OPTIONAL, PIPE_ONLY, SAFE, changed, failures, run, table, value


@pytest.fixture(scope="module")
def wiericke():
    return run()


def test_of_the_sources_checks_wiericke_fails_its_floor_piles_and_its_test_pressure(wiericke):
    of_source = {key for key in failures(wiericke) if not wiericke.checks[key].supplementary}
    assert of_source == {"floor.woerden.pile_load", "floor.katwijk.pile_load", "water_test.pressure"}
    warnings = " ".join(wiericke.warnings)
    for part in ("16 of the 48 piles", "17 of the 65 piles", "107 bar is too high", "103.1 bar", "favourable"):
        assert part in warnings
    assert sum(len(table(wiericke, f"Piles of floor {name}").rows) for name in ("Woerden", "Katwijk")) == 66


def test_strengthened_and_with_every_limit_given_wiericke_passes():
    sheet = run(SAFE)
    assert sheet.passed
    assert len(sheet.warnings) == 1
    assert not any("(no input)" in str(text) for text in sheet.not_checked)


def test_a_saddle_beam_shows_the_label_of_the_stretch_that_it_names(wiericke):
    rows = {row.key: row for group in wiericke.inputs for row in group.rows}
    assert rows["supports.saddle_beams.2.stretch"].values[0].plain("nl") == "gebogen"


def test_ring_theory_confirms_spanglers_table(wiericke):
    rows = np.array([[cell.value for cell in row[1:]] for row in table(wiericke, "Spangler's coefficients").rows])
    assert rows.shape == (7, 8)
    assert rows[:, ::2] == pytest.approx(rows[:, 1::2], abs=0.001)


@pytest.mark.parametrize("omitted", [*([name] for name in OPTIONAL), list(OPTIONAL)], ids="+".join)
def test_an_omitted_chapter_leaves_the_others_with_their_letters_and_values(wiericke, omitted):
    sheet = run(dict.fromkeys(omitted))
    chapters = [block.number for block in sheet.blocks if isinstance(block, Heading) and block.level == 1]
    assert chapters == [letter for letter in "ABCDEFG" if letter not in map(OPTIONAL.get, omitted)]
    assert all(step.value == wiericke.steps[key].value for key, step in sheet.steps.items())
    not_checked = " ".join(map(str, sheet.not_checked))
    assert all(f"(chapter {OPTIONAL[name]})" in not_checked for name in omitted)


@pytest.mark.parametrize(
    "omitted, gone",
    [
        (["supports.saddle_beams"], ("saddle_beam.",)),
        (["supports.abutment_roof"], ("abutment_roof.",)),
        (["supports.hanger"], ("hanger.", "sinking.hanger_correction")),
        (["supports.pile_cap", "crossing.saddles.piles"], ("pile_cap.", "saddles.")),
        (["land.stretches.1.piles"], ("land.straight.pile_load",)),
        (["supports.hanger.spreader_length"], ("hanger.spreader_slenderness",)),
        (["supports.saddle_beams.1.top_bars"], ("saddle_beam.on_piles.top.",)),
        (["sheet_piling.toes"], ("sheet_piling.toe.",)),
        (["execution.test_pressure"], ()),
    ],
)
def test_an_omitted_part_takes_only_its_own_results_and_is_said_not_to_be_checked(wiericke, omitted, gone):
    sheet = run(dict.fromkeys(omitted))
    assert sheet.steps.keys() == {key for key in wiericke.steps if not key.removeprefix("water_test.").startswith(gone)}
    assert len({*map(str, sheet.not_checked)} - {*map(str, wiericke.not_checked)}) == len(omitted)


def test_without_a_prescribed_test_pressure_only_the_limit_is_given():
    sheet = run({"execution.test_pressure": None})
    assert "water_test.pressure_limit" in sheet.steps and "water_test.pressure" not in sheet.checks


def test_another_pipe_typed_in_si_units():
    """A 24 inch pipe in a hog on a bedding between two rows of the table, recomputed here in N and mm."""
    sheet = run(
        PIPE_ONLY
        | {
            "steel.yield_strength": "290 N/mm2",
            "steel.tensile_strength": "480 MPa",
            "steel.elastic_modulus": "210 GPa",
            "unit_weights.steel": "77 kN/m3",
            "pipe.outer_diameter": "610 mm",
            "pipe.working_pressure": "40 bar",
            "pipe.classes": [{"name": "C", "wall_thickness": "12 mm"}, {"name": "thin", "wall_thickness": "7 mm"}],
            "land.soil_load": "15 kN/m",
            "land.stretches.2.span": "6000 mm",
            "land.stretches.2.bedding_angle": "100 deg",
            "land.stretches.2.bend": {"radius": "2 m", "shape": "hog"},
        }
    )
    r, r_i, t = 299, 293, 12
    Q = 15 + 77e-6 * 2 * math.pi * r * t
    Q_D, hoop = Q * 5400 / 600, 4 * (305**2 + r_i**2) / (305**2 - r_i**2)
    k_top, k_bottom, k_y = 0.135, 0.157 - 0.019 / 3, 0.096 - 0.007 / 3
    bending = r / (t**2 / 6) / (1 + 2 * 4 * r**3 * k_y / (210e3 * t**3 / 12))
    outside, inside = (2000 + r_i / 3) / (2000 + r_i), (2000 - r_i / 3) / (2000 - r_i)
    beam = Q * (6000**2 / 12 - 3000 * 300 + 300**2 / 2) / (math.pi / 32 * (610**4 - 586**4) / 610)
    expected = {
        "steel.allowable_stress": 1.15 * 290 * 14 / 24,
        "pipe_class.burst_pressure": 480 * 14 / (1.18 * 596),
        "land.curved.top.hoop_stress": outside * hoop + k_top * (Q + 0.208 * Q_D) * bending + 0.119 * Q_D / t,
        "land.curved.bottom.hoop_stress": inside * hoop + k_bottom * Q * bending - 0.119 * Q_D / t,
        "land.curved.top.axial_stress": hoop * (0.5 + 0.3 * (outside - 1)) + beam,
        "land.curved.bottom.axial_stress": hoop * (0.5 + 0.3 * (inside - 1)) - beam,
    }
    assert {key: value(sheet, key, "N/mm2") for key in expected} == pytest.approx(expected, rel=1e-9)


def test_swapping_the_hangers_mirrors_every_result(wiericke):
    sheet = run({"crossing.hangers.distance_a_to_b": "5.34 m", "crossing.hangers.distance_f_to_e": "5.74 m"})
    pairs = [*((f"support_{a}.", f"support_{b}.") for a, b in ("af", "be", "cd")), ("bend_c.", "bend_d.")]
    compared = [(key, key.replace(a, b)) for a, b in pairs for key in wiericke.steps if a in key]
    assert len(compared) > 60
    for key, mirrored in compared:
        assert sheet.steps[mirrored].value == pytest.approx(wiericke.steps[key].value), key
        assert sheet.steps[key].value == pytest.approx(wiericke.steps[mirrored].value), key


def test_each_hanger_is_examined_at_the_face_with_the_larger_shear():
    """With B close to A the right face governs; in the example the left one does."""
    sheet = run(PIPE_ONLY | {"crossing.hangers.distance_a_to_b": "4 m"})
    both_faces = value(sheet, "support_b.indirect_load", "kgf/cm") * 24
    assert both_faces / 2 < value(sheet, "support_b.face_shear", "kgf") < both_faces


def test_the_empty_pipe_can_govern():
    """Under a heavy load, rerounding takes away more than a low pressure adds."""
    sheet = run(PIPE_ONLY | {"pipe.working_pressure": "10 kgf/cm2", "land.soil_load": "5.6 tf/m"})
    empty, pressurised = (value(sheet, f"land.straight.governing_stress{end}") for end in ("_unpressurised", ""))
    assert pressurised < value(sheet, "steel.allowable_stress") < empty
    assert {"land.straight.stress", "rupture_safety"} <= failures(sheet)
    assert value(sheet, "rupture_safety", "") == pytest.approx(5600 / empty)


@pytest.mark.parametrize("name", ["A", "B"])
def test_a_thinner_class_fails(name):
    assert "pipe_class" in failures(run(PIPE_ONLY | {"pipe.wall_class": name}))


def test_at_the_test_limit_the_hoop_stress_is_the_set_share_of_yield(wiericke):
    """The water is added to the loads by other means here, as far as a stretch on land goes."""
    heavy = {"land.stretches.1.span": "7 m"}
    tested = run(heavy)
    limit, water = value(tested, "water_test.pressure_limit"), value(tested, "water_test.water_load", "kgf/m")
    assert limit < value(wiericke, "water_test.pressure_limit")
    full = {"pipe.working_pressure": f"{limit:.10f} kgf/cm2", "land.soil_load": f"{2500 + water:.10f} kgf/m"}
    assert value(run(PIPE_ONLY | heavy | full), "land.straight.top.hoop_stress") == pytest.approx(0.9 * 4000)


def test_no_test_pressure_is_allowed_where_the_water_alone_reaches_the_limit():
    sheet = run({"execution.test_yield_fraction": 0.3})
    assert value(sheet, "water_test.pressure_limit") == 0
    assert "water_test.pressure" in failures(sheet)


def test_a_long_level_part_sags_more_than_the_ends_hog_while_sinking():
    light = {"crossing.saddles.soil_load": "1 kgf/m", "crossing.hangers.soil_load": "20 tf/m"}  # or B lifts off
    hangers = {"crossing.hangers.distance_a_to_b": "3.5 m", "crossing.hangers.distance_f_to_e": "3.5 m"}
    sheet = run(light | hangers | {"crossing.slope_length": "7 m", "crossing.bed_length": "26 m"})
    sagging = 2 * 2600**2 / 8 - value(sheet, "sinking.hogging_moment", "kgf*cm")
    assert value(sheet, "sinking.stress") == pytest.approx(sagging / value(sheet, "section.section_modulus", "cm3"))


@pytest.mark.parametrize("overhang, force, moment", [("0.2 m", 10, 2.4), ("1.5 m", 12.5, 5.625)])
def test_a_waling_on_two_anchors(overhang, force, moment):
    sheet = run({"sheet_piling.walls.2.waling_overhang": overhang})
    assert value(sheet, "sheet_piling.middle.anchor_force", "tf") == pytest.approx(force)
    assert value(sheet, "sheet_piling.middle.waling_moment", "tf*m") == pytest.approx(moment)


def test_a_floor_of_two_plumb_piles():
    row = {"soil_heights": ["2 m", "3 m"], "spacings": ["2 m"], "end_lengths": ["0.9 m", "0.5 m"]}
    floor = {"pile_rows": [row], "plank_spans": ["1.2 m"], "plank_soil_heights": ["3 m", "2 m"], "mound_height": "0 m"}
    sheet = run({"relieving_floor.pile_rake": 0} | {f"relieving_floor.sides.1.{key}": v for key, v in floor.items()})
    assert value(sheet, "floor.woerden.pile_load", "tf") == pytest.approx(1.8 * 1.2 * 3 * 1.5)
    assert sheet.checks["floor.woerden.pile_load"].utilisation == pytest.approx(0.972)
    assert value(sheet, "floor.woerden.earth_thrust", "tf") == pytest.approx(0.5 * 1.8 * 0.95**2 / 2 * 16.2)


@pytest.mark.parametrize(
    "changes, wording",
    [
        ({"crossing.saddles.piles.count": 4}, "triangle on three piles"),
        ({"crossing.top_of_pipe_at_abutments": "-3.5 m"}, "beyond the end of its bend"),
    ],
)
def test_warns_where_the_method_is_stretched(wiericke, changes, wording):
    assert wording in " ".join(run(changes).warnings)
    assert wording not in " ".join(wiericke.warnings)


@pytest.mark.parametrize(
    "changes",
    [
        {"crossing.saddles.bedding_angle": "0 deg", "land.stretches.1.bedding_angle": "180 deg"},
        {"pipe.working_pressure": "1 bar", "land.stretches.1.piles": None, "relieving_floor.pile_capacity": "1 tf"},
        {"land.stretches.2.bend": {"radius": "1.4 m", "shape": "hog"}, "relieving_floor.pile_capacity": "30 tf"},
        {
            "crossing.site": None,
            "supports.hanger.spreader_length": None,
            "supports.hanger.sling_angle": "0 deg",
            "execution.end_overhang": "0 m",
        },
    ],
)
def test_every_figure_can_be_drawn_for_extreme_inputs(changes):
    figures = [block.draw() for block in run(changes).blocks if isinstance(block, Figure) and block.shown]
    assert len(figures) >= 27
    assert all(np.isfinite(shape.points).all() for figure in figures for shape in figure.shapes)


@pytest.mark.parametrize(
    "key, size, unit",
    [
        ("crossing.saddles.bedding_angle", 120, "deg"),
        ("land.stretches.1.saddle_length", 50, "cm"),
        ("relieving_floor.sides.1.pile_rows.1.soil_heights.1", 4.7, "m"),
    ],
)
def test_an_array_that_reaches_only_some_sections_takes_one_run(key, size, unit):
    """Where arrays and single numbers cannot be mixed, a study falls back on a run for each variant."""
    case, sizes = Case(changed({})), size * np.array([1, 0.9])
    ((_, sheet),) = partition(2, lambda indices: case.changed({key: Q(as_variants(sizes[indices]), unit)}).run())
    assert any(np.shape(check.utilisation) == (2,) for check in sheet.checks.values())


REFUSED = [
    ("steel.yield_strength", "5600 kgf/cm2"),
    ("steel.poisson_ratio", 0.5),
    ("steel.required_rupture_safety", 0.9),
    ("execution.test_pressure_factor", 0.9),
    ("crossing.site.water_level", "3 m"),
    ("crossing.site.bed_level", "-7 m"),
    ("sheet_piling.toes.1.level", "12.5 m"),
    ("unit_weights.concrete", "0.9 tf/m3"),
    ("pipe.working_pressure", "0 bar"),
    ("pipe.wall_class", "D"),
    ("pipe.classes.2.name", "A"),
    ("pipe.classes.3.wall_thickness", "4.6 cm"),
    ("land.soil_load", "-1 kgf/m"),
    ("land.stretches.1.bedding_angle", "181 deg"),
    ("land.stretches.1.saddle_length", "500 cm"),
    ("land.stretches.1.piles.count", 0),
    ("land.stretches.2.bend.radius", "1.3 m"),
    ("land.stretches.2.bend.shape", "flat"),
    ("crossing.top_of_pipe_at_abutments", "-5 m"),
    ("crossing.slope_length", "6.1 m"),
    ("crossing.bend_radius_in_diameters", 1.4),
    ("crossing.abutments.bearing_length", "4.2 m"),
    ("crossing.abutments.block_width", "91.44 cm"),
    ("crossing.abutments.block_height", "0.9 m"),
    ("crossing.hangers.distance_a_to_b", "12.4 m"),
    ("crossing.hangers.distance_a_to_b", "0.55 m"),
    ("crossing.hangers.distance_f_to_e", "12 m"),
    ("crossing.hangers.distance_a_to_b", "1 m"),  # A lifts off
    ("crossing.hangers.distance_f_to_e", "1 m"),
    ("crossing.saddles.saddle_length", "6.87 m"),
    ("crossing.saddles.bedding_angle", "-1 deg"),
    ("crossing.saddles.piles", None),
    ("supports.saddle_beams.1.stretch", "elsewhere"),
    ("supports.saddle_beams.1.bars.spacing", "20 cm"),
    ("supports.saddle_beams.1.bars.count", None),
    ("supports.hanger.sling_angle", "90 deg"),
    ("supports.hanger.spreader_buckling_factor", 1.1),
    ("sheet_piling.walls.1.anchor_spacing", "0 m"),
    ("relieving_floor.pile_rake", -0.1),
    ("relieving_floor.ties.strap_angle", "90 deg"),
    ("relieving_floor.sides.1.plank_spans", ["1 m"]),
    ("relieving_floor.sides.1.plank_soil_heights", ["1 m", "1 m"]),
    ("relieving_floor.sides.2.pile_rows.1.spacings", ["1 m"]),
    ("relieving_floor.sides.2.pile_rows.1.end_lengths", ["1 m"]),
    ("execution.test_yield_fraction", 1.01),
]


@pytest.mark.parametrize("key, typed", REFUSED, ids=lambda part: str(part))
def test_refuses_input_outside_the_limits_by_key(key, typed):
    with pytest.raises(InputError) as refusal:
        run({key: typed})
    assert key in [problem.key for problem in refusal.value.problems]


def test_a_support_that_lifts_off_gives_status_2_and_no_report(tmp_path, capsys):
    case = tmp_path / "case.toml"
    case.write_text(tomlkit.dumps(changed({"crossing.hangers.distance_a_to_b": "1 m"})), encoding="utf-8")
    assert main(["report", str(case), "-o", str(tmp_path / "case.tex"), "--lang", "en"]) == 2
    error = capsys.readouterr().err
    assert "crossing.hangers.distance_a_to_b" in error and "lifts off support A" in error
    assert list(tmp_path.iterdir()) == [case]
