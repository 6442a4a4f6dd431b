"""What the stringer connection adds to its source's checks, the bracket, and the advice. Numbers are in tf and cm."""

import numpy as np
import pytest

from rekennota.calcs.sheet.records import Paragraph, Table
from rekennota.cases import load_case
from support import example, run_example
from support.haarman import assert_thousandfold_is_noticed, drawings, failing, shear_limit, values, varied
from support.weakening import assert_green_is_safe, unlisted_stresses

LIGHT = {"load.uniform_load": "0.019 tf/cm"}
AREA = np.pi * 2.3**2 / 4


def said(sheet):
    return " ".join(block.text.plain() for block in sheet.blocks if isinstance(block, Paragraph))


@pytest.mark.parametrize(
    ("overrides", "key"),
    [
        (LIGHT | {"web_rivets.distances_from_axis": ["3 cm"]}, "plain.web_rivets_combined"),
        ({"angle.leg_thickness": "0.5 mm"}, "plain.legs_in_shear"),
        ({"angle.leg_thickness": "3 mm", "support_leg.rivet_heights": ["35 cm"]}, "plain.girder_rivets_combined"),
        (LIGHT | {"stringer.web_thickness": "4 mm"}, "extended_both.bearing"),
        (LIGHT | {"stringer.web_thickness": "3 mm"}, "extended_both.web_in_bending"),
        (LIGHT | {"stringer.web_thickness": "1 mm"}, "stringer.web_in_shear"),
        (LIGHT | {"stringer.second_moment": "5000 cm4"}, "stringer.bending"),
        (LIGHT | {"support_leg.rivet_pitch": "4 cm"}, "plain.legs_in_bending"),
        (LIGHT | {"support_leg.gauge": "22 mm"}, "stringer.holes_within_legs"),
        (LIGHT | {"web_rivets.distances_from_axis.4": "22 cm"}, "stringer.rivets_on_angles"),
        (LIGHT | {"connections.2.extra_web_rivets": ["22 cm"]}, "extended_up.rivets_on_angles"),
        (LIGHT | {"connections.4.extra_web_rivets": ["23.5 cm"]}, "extended_both.rivets_on_angles"),
        (LIGHT | {"connections.2.upper_extension": "7 cm"}, "extended_up.upper_rivets_on_angles"),
        (LIGHT | {"support_leg.rivet_heights.4": "39.5 cm"}, "stringer.girder_rivets_on_angles"),
        (LIGHT | {"bridge.chord_stress": "2.5 tf/cm2"}, "stringer.chords_elastic"),
    ],
)
def test_each_supplementary_check_can_fail(overrides, key):
    sheet = run_example("railway-bridge", overrides)
    assert key in failing(sheet) and sheet.checks[key].supplementary and not sheet.passed


def test_more_web_rivets_than_the_leg_has_room_for_are_warned_of():
    crowded = run_example("railway-bridge", LIGHT | {"web_rivets.distances_from_axis": ["14 cm"] * 12})
    assert "do not fit: 12 lie" in " ".join(crowded.warnings)
    assert not run_example("railway-bridge", LIGHT | {"web_rivets.distances_from_axis": ["7 cm", "14 cm"] * 2}).warnings


def test_the_supplementary_stresses_follow_from_statics():
    sheet = run_example("railway-bridge")
    result, beam, V = values(sheet, "plain"), values(sheet, "stringer"), 13.3
    M, solid = result("end_moment", "tf*cm"), 1 - 2.3 / 10
    # The rivet forces in the web must balance the moment about their centre, and the shear force.
    r = np.outer([-1, 1], [3.5, 7, 10.5, 14]).ravel()
    force = np.hypot((M - 10 * V) * 14 / (r @ r), V / 8)
    shared = {"web_shear_stress": 1.5 * V / (1.71 * 47.5 * solid), "leg_shear_stress": 1.5 * V / (2 * 1.2 * 40 * solid)}
    assert {key: beam(key, "tf/cm2") for key in shared} == pytest.approx(shared)
    expected = {
        "web_rivet_total_shear": force / (2 * AREA),
        "web_rivet_equivalent_stress": np.hypot(result("web_rivet_stress", "tf/cm2"), 3**0.5 * force / (2 * AREA)),
        "rivet_equivalent_stress": np.hypot(result("rivet_stress", "tf/cm2"), 3**0.5 * V / (8 * AREA)),
        "bearing_pressure": force / (2.3 * 1.71),
        "tear_out_shear": force / (4 * 1.2 * 9.5),
        "punching_shear": result("rivet_stress", "tf/cm2") * AREA / (np.pi * 3.5 * 1.2),
        "leg_stress_in_plane": M / (2 * 1.2 * 40**2 / 6),
        "web_stress": (M - 10 * V) / (1.71 * 47.5**2 / 6),
    }
    assert {key: result(key, "tf/cm2") for key in expected} == pytest.approx(expected)


def test_the_top_strip_is_the_joint_of_angle_tension():
    leg = {"gauge": "55 mm", "rivet_count": 4, "rivet_diameter": "23 mm"}
    joint = varied(
        "rudeloff-17",
        angle={"leg_thickness": "12 mm"},
        support_leg=leg | {"plate_thickness": "30 mm"},
        member_leg=leg | {"width": "150 mm", "plate_thickness": "1.71 cm"},
    ).run()
    at_limit, result = values(joint, "elastic_limit"), values(run_example("railway-bridge"), "extended_both")
    for key in ("leg_stress_at_holes", "member_leg_stress", "prying_shear"):
        assert result(key, "tf/cm2") == pytest.approx(at_limit(key, "tf/cm2") * result("leg_stress", "tf/cm2") / 2)


def test_the_heel_is_checked_at_an_upper_rivet_that_deflects_more_than_the_source_s_peak():
    tall = {"name": "x", "upper_extension": "70 cm", "upper_rivet_distance": "10 cm"}
    sheet = varied("railway-bridge", connections=[tall]).run()
    result = values(sheet, "x")
    assert result("leg_stress_at_upper_rivet", "tf/cm2") > result("leg_stress", "tf/cm2")
    assert sheet.checks["x.legs_in_bending"].utilisation > sheet.checks["x.leg_elastic"].utilisation


def test_a_bracket_under_a_stringer_s_end_forces_has_its_stresses():
    stringer = run_example("railway-bridge")
    moment = values(stringer, "extended_both")("end_moment", "tf*cm")
    load = {"uniform_load": None, "end_moment": f"{moment:.15e} tf*cm", "end_shear": "13.3 tf"}
    bracket = varied("railway-bridge", stringer={"span": None}, load=load, bridge=None).run()
    keys = [key for key in stringer.steps if key.startswith("extended_both.") and "spacing" not in key]
    assert {key: bracket.steps[key].value for key in keys} == pytest.approx(
        {key: stringer.steps[key].value for key in keys}
    )
    assert values(bracket, "plain")("bearing_force", "tf") == pytest.approx(1.5 * moment / 40)  # IV a 7
    assert values(bracket, "stringer")("bracket_stress", "tf/cm2") == pytest.approx(moment / (56410 / 23.75))
    assert len(drawings(bracket)) == 9 and "drifts" not in said(bracket)


def test_ranks_the_connections_as_the_source_does():
    sheet = run_example("railway-bridge")
    ranking = [block for block in sheet.blocks if isinstance(block, Table)][-1]
    assert [row[0].plain().split(".")[0] for row in ranking.rows] == ["4", "3", "5", "2", "1"]
    assert "“extended both ways” is to be preferred, but none stays elastic" in said(sheet)
    assert "stay within their limits" in said(run_example("railway-bridge", LIGHT))


def test_the_ranking_counts_the_supplementary_checks():
    """The stiffest connection attracts the largest moment, which a thin web cannot bear."""
    sheet = run_example("railway-bridge", LIGHT | {"stringer.web_thickness": "4 mm"})
    for name in ("plain", "extended_up", "extended_down", "extended_both", "asymmetric"):
        stresses = [c for key, c in sheet.checks.items() if key.startswith(f"{name}.") and "on_angles" not in key]
        assert values(sheet, name)("utilisation") == pytest.approx(max(check.utilisation for check in stresses))
    assert "“plain” is to be preferred" in said(sheet)


def test_the_erection_has_its_figures_and_the_rules_of_its_deck():
    sheet = run_example("railway-bridge", {"bridge.length": "50 m"})
    result = values(sheet, "stringer")
    assert result("panel_length_difference", "cm") == pytest.approx(0.8 / 2150 * 500)
    assert result("end_length_difference", "cm") == pytest.approx(0.8 / 2150 * 2500)
    assert result("tolerated_play", "cm") == pytest.approx(0.031, abs=5e-4)  # as the source prints it
    assert "before the stringers" in said(sheet) and "off its temporary supports" not in said(sheet)
    assert "off its temporary supports" in said(run_example("railway-bridge", {"bridge.deck": "top"}))
    assert "camber is not worked out" in said(run_example("short-extensions"))


@pytest.mark.parametrize(
    ("overrides", "words"),
    [
        ({"angle.second_moment": "900 cm4"}, "has about 656 cm⁴"),
        ({"angle.extreme_fibre_distance": "4.9 cm"}, "has about 10.1 cm"),
        ({"stringer.second_moment": "15000 cm4"}, "web alone, 15"),
        ({"support_leg.rivet_pitch": "20 cm"}, "stand 10 cm apart"),
        ({"web_rivets.distances_from_axis": ["14 cm"]}, "stand 20 cm apart"),
        ({"web_rivets.eccentricity": "30 cm"}, "between the gauge"),
        ({"load.uniform_load": "0.04 tf/cm", "connections.2.upper_extension": "36 cm"}, "extension alone"),
    ],
)
def test_warns_of_inputs_that_contradict_each_other(overrides, words):
    assert any(words in warning for warning in run_example("railway-bridge", overrides).warnings)


def test_a_departure_is_noted_only_where_it_applies():
    def departures(name):
        return " ".join(text.en for kind, text in run_example(name).notes if kind == "departure")

    for words in ("lies lower", "those of the pair"):
        assert words in departures("short-extensions") and words not in departures("railway-bridge")


@pytest.mark.parametrize("name", ["railway-bridge", "bracket"])
def test_an_input_a_thousand_times_off_is_noticed(name):
    assert_thousandfold_is_noticed(name)


LIMITS = {
    "*.[!e]*_stress": "steel.elastic_limit",  # all but elastic_limit_*, which belong to another load
    "*.leg_stress_at_[!r]*": "steel.elastic_limit",
    "*.leg_stress_in_plane": "steel.elastic_limit",
    "*.web_rivet*_shear": shear_limit,
    "*.*ing_shear": shear_limit,
    "*.tear_out_shear": shear_limit,
    "*.girder_rivet_shear": shear_limit,
    "*_shear_stress": shear_limit,
    "*.bearing_pressure": "steel.elastic_limit",
}
# Limits, the largest of listed stresses, and that of a rivet force without width.
HARMLESS = ["tau_e", "sigma_s_*", "sigma_h*", "tau_h*", "*.leg_stress_at_rivet_line", "*.elastic_limit_*"]


@pytest.mark.parametrize("long", [False, pytest.param(True, marks=pytest.mark.long)])
@pytest.mark.parametrize(
    ("name", "overrides"),
    [("bracket", {}), ("railway-bridge", LIGHT), ("short-extensions", {"load.uniform_load": "0.012 tf/cm"})],
)
def test_no_weakened_case_is_green_beyond_its_strength(name, overrides, long):
    case = load_case(example(name), overrides)
    assert_green_is_safe(case, LIMITS, long=long)
    assert unlisted_stresses(case, LIMITS, HARMLESS) == []
