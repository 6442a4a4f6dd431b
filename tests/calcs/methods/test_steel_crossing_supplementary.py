"""What the steel crossing checks beyond its source, and what it tells the site."""

import math
from contextlib import suppress

import numpy as np
import pytest

from rekennota.calcs import InputError, Q
from rekennota.calcs.methods.steel_crossing.inputs.common import LEVELS
from rekennota.calcs.sheet.text import Text
from rekennota.cases import Case
from rekennota.cases.reading.validation import typed_numbers
from support.weakening import assert_green_is_safe
from support.wiericke import MENDED, PIPE_ONLY, SAFE, changed, failures, run, table, value

ROW = "relieving_floor.sides.1.pile_rows.4"


@pytest.fixture(scope="module")
def mended():
    return run(MENDED)


def test_the_supports_that_do_in_service_fail_in_the_water_test(mended):
    parts = ["land.straight.pile_load", "land.curved.pile_load", "hanger.sling_stress"]
    parts += [f"{member}.reinforcement" for member in ("saddle_beam.on_piles", "pile_cap.across", "pile_cap.along")]
    assert failures(mended) == {f"water_test.{part}" for part in parts}
    assert not mended.passed and all(mended.checks[key].supplementary for key in failures(mended))
    full = 2500 + 7800 * math.pi / 4 * (0.9144**2 - 0.88353**2) + 1000 * math.pi / 4 * 0.88353**2
    assert value(mended, "water_test.land.straight.pile_load", "kgf") == pytest.approx((5 * full + 0.38 * 2400) / 2)
    hanger = value(mended, "water_test.support_e.reaction", "kgf")
    assert value(mended, "water_test.hanger.sling_stress") == pytest.approx(hanger / math.sqrt(2) / 5.77)


def test_under_little_soil_the_crossings_own_test_governs_the_hangers():
    sheet = run({"land.soil_load": "200 kgf/m", "crossing.hangers.soil_load": "100 kgf/m"})
    own, finished = (value(sheet, f"water_test.{test}support_b.reaction", "tf") for test in ("first.", ""))
    assert value(sheet, "water_test.hanger.load", "tf") == pytest.approx(own) and own > finished


def test_an_abutment_without_its_neighbours_is_checked_or_warned_of(mended):
    assert "61 tf on an abutment, against 13.4 tf in service" in " ".join(mended.warnings)
    sheet = run(SAFE | {"crossing.abutments.sheet_pile_capacity": "5 tf"})
    assert failures(sheet) == {"support_loss.abutments.sheet_pile_load"}
    block = 2.4 * (1.4 * 1.45 - math.pi / 4 * 0.9144**2)
    expected = (value(sheet, "support_loss.reaction_at_a", "tf") + block) / 7
    assert value(sheet, "support_loss.abutments.sheet_pile_load", "tf") == pytest.approx(expected)


@pytest.mark.parametrize(
    "changes, failing",
    [
        ({"execution.test_pressure": "5 bar", "execution.test_pressure_factor": None}, "water_test.least_pressure"),
        ({"execution.test_pressure": "80 bar"}, "water_test.least_pressure"),
        ({"execution.test_pressure": None, "execution.test_yield_fraction": 0.6}, "water_test.least_pressure"),
        ({"execution.test_pressure": "104 bar"}, "water_test.pressure_in_added_sections"),
        ({f"{ROW}.end_lengths": ["0.45 m", "2 m"]}, "floor.woerden.cantilever_stress"),
        ({"relieving_floor.sides.1.pile_rows.1.end_lengths": ["0.56 m", "0.65 m"]}, "floor.woerden.end_pile_load"),
        ({"relieving_floor.allowable_timber_shear": "8 kgf/cm2"}, "floor.woerden.timber_shear"),
        ({"supports.hanger.spreader_length": "200 cm"}, "hanger.spreader_buckling"),
        ({"supports.saddle_beams.1.width": "16 cm"}, "concrete.shear_stress"),
        ({"supports.allowable_concrete_stress": "30 kgf/cm2"}, "concrete.stress"),
        ({"sheet_piling.toes.1.level": "-11 m"}, "sheet_piling.toe.woerden.depth"),
        ({"relieving_floor.pile_rake": 0}, "floor.woerden.pile_rake"),
        (
            {"land.stretches.1.saddle_length": "1 m", "land.stretches.2.saddle_length": "1 m"}
            | {"crossing.hangers.clamp_length": "40 cm", "steel.required_rupture_safety": 2.365},
            "rupture_safety_of_added_sections",
        ),
    ],
)
def test_a_design_that_meets_the_sources_checks_fails_a_supplementary_one(changes, failing):
    sheet = run(SAFE | changes)
    assert failing in failures(sheet)
    assert all(sheet.checks[key].supplementary for key in failures(sheet))


def test_the_cantilever_of_a_cap_beam_and_the_pile_that_it_levers():
    sheet = run({f"{ROW}.end_lengths": ["0.45 m", "2 m"], "relieving_floor.sides.1.pile_rows.4.soil_heights.5": "2 m"})
    q, inner = 1.8 * 1.55 * 2, 1.8 * 1.55 * (1.75 + 2) / 2 * 2.4**2 / 10
    assert value(sheet, "floor.woerden.cantilever_stress") == pytest.approx(q * 2**2 / 2 * 1e5 / 3125)
    # Moments about the next pile.
    assert value(sheet, "floor.woerden.end_pile_load", "tf") == pytest.approx((q * 4.4**2 / 2 - inner) / 2.4)
    assert value(sheet, "floor.woerden.timber_shear") == pytest.approx(1.5 * q * 2e3 / 750)


def test_the_shear_in_timber_is_that_beside_the_middle_support_of_two_spans(mended):
    q = 1.8 * 1.3 * (3.38 + 2.9) / 2
    shear = q * 1.5 / 2 + q * 1.5**2 / 8 / 1.5
    assert value(mended, "floor.woerden.timber_shear") == pytest.approx(1.5 * shear * 1e3 / 750)


def test_raked_piles_hold_their_rake_times_the_load_of_both_halves(mended):
    rows = table(mended, "Piles of floor Woerden").rows
    total = sum(row[4].value * (1 if str(row[0]).startswith("1.") else 2) for row in rows)
    assert value(mended, "floor.woerden.raked_pile_thrust", "N") == pytest.approx(total / 4)


def test_a_longer_abutment_puts_more_soil_on_its_roof():
    """Its bars are given by their spacing, so they too grow with the length."""
    longer = SAFE | {"crossing.abutments.block_length": "2 m", "supports.abutment_roof.bars.spacing": "35 cm"}
    sheet = run(longer)
    assert value(sheet, "abutment_roof.moment", "kgf*m") == pytest.approx(2500 / 0.9144 * 2 * 1.3**2 / 11)
    assert failures(sheet) == {"abutment_roof.reinforcement"}


@pytest.mark.parametrize("changes, prefix", [({}, "water_test."), ({"execution": None}, "")])
def test_the_pile_cap_is_set_against_the_equilibrium_of_its_piles(changes, prefix):
    sheet = run(changes)
    P = value(sheet, f"{prefix}saddles.total_load", "kgf")
    expected = P / 3 * (2 / 3 * 1.08) - P / 2 * 0.9144 / 4  # the apex pile, less half the load on its side
    assert value(sheet, f"{prefix}pile_cap.equilibrium_moment", "kgf*m") == pytest.approx(expected)
    assert sum("with its three piles" in warning for warning in sheet.warnings) == 1


def test_the_first_page_names_the_parts_that_no_input_describes(mended):
    named = " ".join(map(str, mended.not_checked))
    for part in ("Clamp and welds", "fixed-end moments", "Which floor piles are raked", "weight above water"):
        assert part in named


def test_timber_over_one_or_two_spans_has_the_moment_of_a_simple_span():
    row = {"soil_heights": ["3 m", "3 m"], "spacings": ["2 m"], "end_lengths": ["0.2 m", "0.2 m"]}
    floor = {"pile_rows": [row], "plank_spans": ["1.2 m"], "plank_soil_heights": ["3 m", "3 m"]}
    sheet = run({f"relieving_floor.sides.1.{key}": typed for key, typed in floor.items()})
    assert value(sheet, "floor.woerden.short_row_stress") == pytest.approx(1.8 * 1.2 * 3 * 2**2 / 8 * 1e5 / 3125)
    assert value(sheet, "floor.woerden.short_plank_stress") == pytest.approx(1.8 * 3 * 1.2**2 / 8 * 1e5 / 2400)
    assert "floor.woerden.short_row_stress" in failures(sheet) and sheet.checks["floor.woerden.cap_beam_stress"].passed


def test_von_mises_from_the_principal_stresses_of_each_table_row(mended):
    for caption in ("Stresses after loss", "Stresses over the saddles"):
        for row in table(mended, caption).rows:
            x, *faces, tau, _, equivalent = (cell.value if cell else 0 for cell in row[-6:])
            principals = [np.linalg.eigvalsh([[x, tau], [tau, y]]) for y in faces]
            assert equivalent == pytest.approx(max(math.sqrt(a * a - a * b + b * b) for a, b in principals))


def test_the_bound_on_yield_in_the_water_test_lies_above_the_true_stress(mended):
    """Service at the test pressure, with the water as soil, is the test but for the slopes."""
    water = value(mended, "water_test.water_load", "kgf/m")
    soil = {"land.soil_load": 2500, "crossing.hangers.soil_load": 1000, "crossing.saddles.soil_load": 2000}
    full = {key: f"{load + water:.6f} kgf/m" for key, load in soil.items()}
    true = value(run(PIPE_ONLY | full | {"pipe.working_pressure": "100 bar"}), "service.equivalent_stress")
    assert true < value(mended, "water_test.equivalent_stress") < 1.2 * true


def test_a_thin_empty_pipe_collapses_under_deep_water():
    thin = {"pipe.classes.3.wall_thickness": "4 mm", "crossing.site": None, "crossing.saddles.soil_load": "500 kgf/m"}
    sheet = run(PIPE_ONLY | thin)
    assert value(sheet, "service.collapse_pressure") == pytest.approx(2 * 2.1e6 / 0.91 * (0.4 / 91.04) ** 3)
    assert value(sheet, "service.external_pressure") == pytest.approx(0.705 + 5 / 91.44)
    assert "service.external_pressure" in failures(sheet)


def test_the_figures_that_the_source_prints_beside_its_checks(mended):
    assert value(mended, "land.straight.zero_moment_distance", "m") == pytest.approx(2.5 - math.sqrt(6.25 - 25 / 6))
    assert value(mended, "hanger.spreader_slenderness", "") == pytest.approx(113.1 / math.sqrt(21.5 / 14.2))
    reaction = value(mended, "land.straight.reaction", "kgf")
    assert value(mended, "saddle_beam.on_piles.hogging_moment", "kgf*m") == pytest.approx(reaction * 0.8 / 12)
    assert value(mended, "saddle_beam.on_piles.shear_stress") == pytest.approx(1.5 * reaction / 2 / (50 * 80))


@pytest.mark.parametrize(
    "changes, wording",
    [
        ({"supports.hanger.spreader_length": "150 cm"}, "Read the factor anew"),
        ({"supports.saddle_beams.1.width": "4 cm"}, "may fail before the steel"),
        ({"supports.saddle_beams.1.width": "4 cm"}, "do not fit side by side"),
        ({"supports.saddle_beams.1.height": "5 cm"}, "above any usual limit"),
        ({"supports.abutment_roof.span": "0.8 m"}, "does not fit its abutment"),
        ({"crossing.abutments.bearing_length": "1.2 m"}, "the block is only 1 m long"),
        ({"relieving_floor.soil_unit_weight": "1.1 tf/m3"}, "Row 1 carries the difference"),
        ({"sheet_piling.toes.2.level": "-4 m"}, "above the underside of the pipe"),
        ({"land.stretches.1.span": "7 m", "land.stretches.2.span": "7 m"}, "Place the first saddle closer"),
        ({"relieving_floor.sides.1.pile_rows.2.soil_heights.1": "6 m"}, "soil heights given for the piles"),
        ({"relieving_floor.cap_beam_width": "8 cm", "relieving_floor.cap_beam_depth": "45 cm"}, "any usual limit"),
        ({"supports.saddle_beams.2.span": "6 m", "supports.saddle_beams.2.bars.count": 7}, "needs about 17.4 cm²"),
        ({"land.soil_load": "250 kgf/m"}, "under 0.8 m of cover"),
        ({"crossing.saddles.soil_load": "200 kgf/m"}, "under 2 m of cover"),
        ({"supports.hanger.beam_second_moment": "2174 cm4"}, "give a depth of 3.2 cm"),
        ({"supports.pile_cap.along.width": "3 m"}, "cannot lie on the triangle"),
        ({"relieving_floor.ties.weld_throat": "30 mm"}, "exceeds the strap's thickness"),
        ({"relieving_floor.sides.1.mound_height": "0 m"}, "the piles of row 1 carry more"),
        ({"relieving_floor.sides.2.floor_width": "6.5 m"}, "the planks span 11.8 m"),
    ],
)
def test_a_doubt_is_a_warning(mended, changes, wording):
    assert wording in " ".join(run(changes).warnings)
    assert wording not in " ".join(mended.warnings)


def test_a_stretch_without_a_saddle_beam_is_said_not_to_be_checked():
    sheet = run({"supports.saddle_beams.2.stretch": "straight"})
    assert "Saddle beam, stretch curved (no input)" in map(str, sheet.not_checked)


def test_the_instructions_carry_the_figures_of_the_case_and_the_hold_points(mended):
    steps = [(str(work), hold) for _, work, hold in table(mended, "The order of work").rows]
    held = " ".join(work for work, hold in steps if isinstance(hold, Text))
    for figure in (
        "at least 7 mm",
        "lie 17 mm",
        "raise the hangers by 5 mm",
        "Lower the hangers by 3 mm",
        "100 bar",
        "90 %",
    ):
        assert figure in held
    assert {step.key for step, _ in mended.headlines} >= {"elongation.drop_at_c", "elongation.hanger_lowering"}
    bare = run({"relieving_floor": None, "supports": None, "pipe.working_pressure": "30 kgf/cm2"})
    other = " ".join(str(work) for _, work, _ in table(bare, "The order of work").rows)
    assert "107 bar" not in other
    assert "at least 4 mm" in other and "plus the deflection of their beam" in other and "floor" not in other


def test_no_value_a_thousand_times_off_passes_in_silence():
    """Only what the schema lets through is run. A level near the datum and a pile all but plumb are no faults."""
    case, silent = Case(changed(SAFE)), []
    for key, field, raw in typed_numbers(case.method.inputs, case.data):
        limits = [(">", field.usual[0]), ("<", field.usual[1]), *field.bounds]
        for factor in (1000,) if field.kind == "whole" or field.usual == LEVELS or "rake" in key else (1000, 1e-3):
            off = factor * (Q(raw) if isinstance(raw, str) else raw)
            within = (
                (off >= (Q(bound) if isinstance(bound, str) else bound)) == (relation in ">≥")
                for relation, bound in limits
                if bound is not None
            )
            if all(within):
                with suppress(InputError):
                    sheet = case.changed({key: off}).run()
                    silent += [key] * bool(sheet.passed and len(sheet.warnings) == 1)
    assert silent == []


LIMITS = {
    "*equivalent_stress": "steel.yield_strength",
    "*governing_stress*": "steel.yield_strength",
    "sinking.stress": "steel.yield_strength",
    "service.external_pressure": "service.collapse_pressure",
    **dict.fromkeys(
        ("*hanger.beam_stress", "*hanger.rod_stress", "*hanger.sling_stress"), "supports.allowable_steel_stress"
    ),
    "*hanger.spreader_stress": lambda v: (
        math.pi**2 * v["steel.elastic_modulus"] / v["hanger.spreader_slenderness"] ** 2
    ),
    "*.concrete_stress": "supports.allowable_concrete_stress",
    "*.bearing_stress": "supports.allowable_concrete_stress",
    **dict.fromkeys(("*saddle_beam.*.shear_stress", "*pile_cap.*.shear_stress"), "supports.allowable_concrete_shear"),
    "*.sheet_pile_load": "crossing.abutments.sheet_pile_capacity",
    "*land.straight.pile_load": "land.stretches.1.piles.capacity",
    "*saddles.pile_load": "crossing.saddles.piles.capacity",
    "*pile_cap.along.required_steel": "pile_cap.along.provided_steel",
    "*saddle_beam.on_piles.required_steel": "saddle_beam.on_piles.provided_steel",
    "sheet_piling.*.*_stress": "sheet_piling.allowable_stress",
    "floor.*.*pile_load": "relieving_floor.pile_capacity",
    **dict.fromkeys(
        ("floor.*.cap_beam_stress", "floor.*.cantilever_stress"), "relieving_floor.allowable_cap_beam_stress"
    ),
    "floor.*.plank_stress": "relieving_floor.allowable_plank_stress",
    "floor.*.timber_shear": "relieving_floor.allowable_timber_shear",
    **dict.fromkeys(
        ("floor.*.strap_stress", "floor.*.channel_stress", "floor.*.weld_stress"),
        "relieving_floor.ties.allowable_stress",
    ),
}


def test_weakened_or_overloaded_it_is_never_green_beyond_a_strength():
    """Each count, refusal and branch costs a run of its own, so this one leaves most of those to the long test."""
    costly = [
        "*count",
        "crossing.*",
        "land.*",
        "pipe.[oc]*",
        "steel.*",
        "unit_weights.*",
        "execution.*",
        "*.toes.*",
        "*.sides.2.*",
    ]
    assert_green_is_safe(Case(changed(SAFE)), LIMITS, mixed=30, fixed=costly)


@pytest.mark.long
def test_weakened_or_overloaded_in_every_input():
    assert_green_is_safe(Case(changed(SAFE)), LIMITS, mixed=100)
