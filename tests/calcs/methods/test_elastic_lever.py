"""The elastic lever beyond its examples. Plain numbers are in kgf and cm."""

import numpy as np
import pytest

from rekennota.calcs.sheet.records import Equation
from rekennota.cli import main
from support import example, run_example
from support.haarman import (
    Frame,
    assert_same_results,
    assert_thousandfold_is_noticed,
    drawings,
    failing,
    node_at,
    refused_keys,
    stations,
    values,
    varied,
)
from support.weakening import assert_green_is_safe, unlisted_stresses

EI, Q = 100000 * 128, 50
# The elements can touch the floor at their nodes only.
MESH = 2e-3


def lift(a=250, b=450, P=None, M=None, h=None, name="x"):
    actions = {"end_force": (P, "kgf"), "end_moment": (M, "kgf*cm"), "lift_height": (h, "cm")}
    given = {key: f"{value:.12e} {unit}" for key, (value, unit) in actions.items() if value is not None}
    return {"name": name, "load_distance": f"{a:.12e} cm", "tail_length": f"{b:.12e} cm", **given}


def raised(**details):
    return varied("free-end", lifts=[lift(**details)]).run()


def laid_out(a, b, tip_load=40):
    return varied("plank", layouts=[lift(a, b)], overhang={"tip_load": f"{tip_load:.12e} kgf"}).run()


def on_floor(a, b, overhang=0):
    """The lever from its tail at -b, over the load at 0, to the end or edge at a."""
    places = stations((-b, 0, 70), (0, a, 10), (a, a + overhang, 1))
    frame = Frame()
    w, slopes = frame.beam(places, EI)
    frame.resting = list(w[places <= a + 1e-9])
    frame.loads[w[node_at(places, 0)]] = -Q
    return frame, places, w, slopes


def largest_actions(places, forces):
    """Moment and shear force, summed from the tail."""
    return abs(np.maximum(places[:, None] - places, 0) @ forces).max(), abs(np.cumsum(forces)).max()


@pytest.mark.parametrize(
    ("a", "b", "P", "M"),
    [(250, 450, 20, None), (80, 200, 33, None), (300, 120, None, 4500), (150, 400, 12, 5000), (250, 300, 25, -1500),
     (100, 150, -10, 6000)],
)  # fmt: skip
def test_a_free_end_agrees_with_finite_elements(a, b, P, M):
    frame, places, w, slopes = on_floor(a, b)
    frame.loads[[w[-1], slopes[-1]]] = P or 0, M or 0
    u, reactions = frame.solve()
    result = values(raised(a=a, b=b, P=P, M=M), "x")
    assert result("load_lift", "cm") == pytest.approx(u[w[node_at(places, 0)]], rel=MESH)
    assert result("end_lift", "cm") == pytest.approx(u[w[-1]], rel=MESH)
    assert result("end_rotation") == pytest.approx(u[slopes[-1]], rel=MESH)
    assert result("floor_reaction", "kgf") == pytest.approx(reactions[w].sum(), rel=MESH)
    assert result("contact_distance", "cm") == pytest.approx(-np.average(places, weights=reactions[w]), rel=MESH)
    moment, shear = largest_actions(places, reactions[w] + frame.loads[w])
    assert result("bending_stress", "kgf/cm2") == pytest.approx(moment / 64, rel=MESH)
    assert result("shear_stress", "kgf/cm2") == pytest.approx(1.5 * shear / 96, rel=MESH)


@pytest.mark.parametrize(("a", "b", "h"), [(250, 450, 5), (40, 900, 30), (250, 100, 5)])
def test_the_force_for_a_lift_raises_the_elements_that_far(a, b, h):
    """The end is moved by the calculated amount. The last lever stands on its tip."""
    result = values(raised(a=a, b=b, h=h), "x")
    frame, places, w, slopes = on_floor(a, b)
    frame.resting.pop()
    frame.held = {w[-1]: result("end_lift", "cm")}
    u, reactions = frame.solve()
    assert u[w[node_at(places, 0)]] == pytest.approx(h, rel=MESH)
    assert result("needed_force", "kgf") == pytest.approx(reactions[w[-1]], rel=MESH)
    assert result("end_rotation") == pytest.approx(u[slopes[-1]], rel=MESH)


@pytest.mark.parametrize(
    ("a", "b", "tip_load"), [(250, 250, 40), (250, 100, 40), (180, 0, 40), (400, 300, 55), (90, 30, 20)]
)
def test_an_overhang_agrees_with_finite_elements(a, b, tip_load):
    frame, places, w, slopes = on_floor(a, b, 200)
    frame.loads[w[-1]] = -tip_load
    u, reactions = frame.solve()
    result, edge = values(laid_out(a, b, tip_load), "x"), node_at(places, a)
    assert result("tip_deflection", "cm") == pytest.approx(-u[w[-1]], rel=MESH)
    assert result("edge_rotation") == pytest.approx(-u[slopes[edge]], rel=MESH)
    assert result("load_lift", "cm") == pytest.approx(u[w[node_at(places, 0)]], rel=MESH)
    assert result("edge_reaction", "kgf") == pytest.approx(reactions[w[edge]], rel=MESH)
    assert result("floor_reaction", "kgf") == pytest.approx(reactions[w[:edge]].sum(), rel=MESH)
    moment, shear = largest_actions(places, reactions[w] + frame.loads[w])
    stress = values(laid_out(a, b, tip_load), "overhang")
    assert stress("bending_stress", "kgf/cm2") == pytest.approx(moment / 64, rel=MESH)
    assert 1 - MESH <= stress("shear_stress", "kgf/cm2") / (1.5 * shear / 96) <= 2


def test_the_cubic_takes_its_positive_root_among_one_or_three_real_ones():
    random, counts = np.random.default_rng(1), set()
    for a, h in 10 ** random.uniform((0.5, -4), (3, 2), (25, 2)):
        roots = np.roots([1, 0, -6 * EI * h / (a * Q), -6 * EI * h / Q])
        real = roots[abs(roots.imag) < 1e-9].real
        counts.add(len(real))
        sheet = raised(a=a, b=1e6, h=h)
        assert values(sheet, "x")("contact_distance", "cm") == pytest.approx(real.max(), rel=1e-9)
        assert any(isinstance(block, Equation) for block in sheet.blocks)
    assert counts == {1, 3}


def test_a_long_lever_passes_smoothly_into_a_short_one():
    b = 250 * (1 / 0.6 - 1)
    long, short = laid_out(250, b + 1e-9), laid_out(250, b - 1e-9)
    assert [sheet.steps["x.load_lift"].clause.en for sheet in (long, short)] == ["I d 4", "I d 9"]
    assert_same_results(long, short, 1e-5)


def test_a_lift_passes_smoothly_onto_the_tip():
    b = values(raised(h=5), "x")("contact_distance", "cm")
    flat, on_tip = raised(b=b + 1e-7, h=5), raised(b=b - 1e-7, h=5)
    assert len(on_tip.blocks) > len(flat.blocks)
    assert_same_results(flat, on_tip, 1e-7)


def test_force_and_moment_contain_each_alone_but_do_not_add_up():
    assert_same_results(raised(P=20), raised(P=20, M=0), 1e-12)
    assert_same_results(raised(M=4000), raised(P=0, M=4000), 1e-12)
    lifts = [
        values(raised(**action), "x")("load_lift", "cm") for action in ({"P": 20}, {"M": 4000}, {"P": 20, "M": 4000})
    ]
    assert lifts[2] > 4 * (lifts[0] + lifts[1])


def test_no_long_lever_deflects_less_than_the_optimum():
    best = values(laid_out(250, 250), "optimum")
    tips = {a: values(laid_out(a, 1e4), "x")("tip_deflection", "cm") for a in (165, 179, 180, 181, 400)}
    assert min(tips, key=tips.get) == pytest.approx(best("load_distance", "cm"))
    assert tips[180] == pytest.approx(best("tip_deflection", "cm"))


@pytest.mark.parametrize(
    "run",
    [
        lambda: raised(P=33),
        lambda: raised(P=60),
        lambda: raised(P=50, M=-12500),
        lambda: raised(M=22501),
        lambda: raised(P=20, M=8600),
        lambda: laid_out(160, 300),
    ],
)
def test_a_lever_that_tips_fails_and_has_no_results(run):
    sheet = run()
    assert not sheet.checks["x.stable"].passed
    assert [key for key in sheet.results if key.startswith("x.")] == []
    assert any("tips over" in warning for warning in sheet.warnings)
    assert len(drawings(sheet)) == 2


def test_warns_of_large_rotations_and_of_an_end_below_the_floor():
    assert raised(P=20).warnings == []
    assert ["0.1 rad" in warning for warning in raised(P=25).warnings] == [True]
    assert any("0.1 rad" in warning for warning in laid_out(400, 400, 60).warnings)
    assert ["below the floor" in warning for warning in raised(P=10, M=-2400).warnings] == [True]


def test_the_figure_follows_the_elastic_line():
    frame, places, w, _ = on_floor(250, 100, 200)
    frame.loads[w[-1]] = -40
    u, _ = frame.solve()
    x, y = np.transpose(max((shape.points for shape in drawings(laid_out(250, 100))[1].shapes), key=len))
    assert np.interp(places - 250, 100 * x, y) / y[-1] == pytest.approx(u[w] / u[w[-1]], abs=3e-3)


@pytest.mark.parametrize(
    ("tables", "figures"), [({"layouts": []}, 2), ({"lifts": [lift(P=0), lift(P=-5, M=3000, name="y")]}, 7)]
)
def test_an_overhang_may_stand_alone_or_beside_lifts(tables, figures):
    sheet = varied("plank", **tables).run()
    assert values(sheet, "optimum")("total_length", "m") == pytest.approx(7.4)
    assert len(drawings(sheet)) == figures


def test_reads_the_source_s_own_spellings():
    spelt = {
        "lever.width": "24 cM.", "lever.thickness": "40 mM.", "lever.elastic_modulus": "100000 K.G/cm²",
        "load.weight": "50 K.G.", "overhang.length": "2 M.", "layouts.1.load_distance": "2,5 M.",
    }  # fmt: skip
    assert_same_results(run_example("plank"), run_example("plank", spelt), 1e-12)
    assert_same_results(
        run_example("free-end"), run_example("free-end", {"lifts.2.end_moment": "4000 K.G. cM."}), 1e-12
    )


@pytest.mark.parametrize(
    ("tables", "key"),
    [
        ({"lever": {"width": "0 cm"}}, "lever.width"),
        ({"lever": {"thickness": "-4 cm"}}, "lever.thickness"),
        ({"lever": {"elastic_modulus": "0 MPa"}}, "lever.elastic_modulus"),
        ({"load": {"weight": "0 kgf"}}, "load.weight"),
        ({"overhang": {"length": "0 m"}}, "overhang.length"),
        ({"overhang": {"tip_load": "0 kgf"}}, "overhang.tip_load"),
        ({"overhang": None}, "overhang"),
        ({"overhang": None, "layouts": []}, "lifts"),
        ({"layouts": [lift(a=0)]}, "layouts.1.load_distance"),
        ({"layouts": [lift(b=-1)]}, "layouts.1.tail_length"),
        ({"layouts": [lift(), lift()]}, "layouts.2.name"),
        ({"layouts": [lift(name="Optimum")]}, "layouts.1.name"),
        ({"lifts": [lift(P=5, name="lever")]}, "lifts.1.name"),
        ({"lifts": [lift(P=5, name="")]}, "lifts.1.name"),
        ({"lifts": [lift(P=5, name="shortened")]}, "layouts.2.name"),
        ({"lifts": [lift(b=0, P=5)]}, "lifts.1.tail_length"),
        ({"lifts": [lift()]}, "lifts.1.end_force"),
        ({"lifts": [lift(h=0)]}, "lifts.1.lift_height"),
        ({"lifts": [lift(h=1, M=5)]}, "lifts.1.lift_height"),
        ({"lifts": [lift(P=-1)]}, "lifts.1.end_force"),
        ({"lifts": [lift(M=-1)]}, "lifts.1.end_moment"),
        ({"lifts": [lift(P=10, M=-2501)]}, "lifts.1.end_moment"),
        ({"lifts": [lift(P=-10, M=2499)]}, "lifts.1.end_force"),
    ],
)
def test_refuses_by_key(tables, key):
    assert refused_keys("plank", **tables) == [key]


def test_the_command_line_tells_refusal_from_tipping(capsys):
    assert main(["run", str(example("free-end")), "--set", "lifts.1.end_force=-1 kgf"]) == 2
    assert "lifts.1.end_force" in capsys.readouterr().err
    assert main(["run", str(example("free-end")), "--set", "lifts.1.end_force=40 kgf"]) == 1


def test_a_thin_plank_fails_in_bending_or_is_said_to_be_unchecked():
    assert failing(run_example("plank", {"lever.thickness": "3 cm"})) == ["overhang.bending"]
    assert failing(run_example("plank", {"lever.shear_strength": "0.5 kgf/cm2"})) == ["overhang.shear"]
    bare = run_example("plank", {"lever.thickness": "1 cm", "lever.bending_strength": "", "lever.shear_strength": ""})
    assert [text.en.split()[0] for text in bare.not_checked[:2]] == ["bending", "shear"]
    assert any("stretches by 2 %" in warning for warning in bare.warnings)


def test_a_departure_is_noted_only_where_it_applies():
    def departures(sheet):
        return [text.en for kind, text in sheet.notes if kind == "departure"]

    assert departures(raised(h=5)) == []
    assert ["about its tip" in text for text in departures(raised(b=100, h=5))] == [True]


@pytest.mark.parametrize("name", ["plank", "free-end"])
def test_an_input_a_thousand_times_off_is_noticed(name):
    assert_thousandfold_is_noticed(name)


@pytest.mark.parametrize("long", [False, pytest.param(True, marks=pytest.mark.long)])
@pytest.mark.parametrize("name", ["plank", "free-end"])
def test_no_weakened_case_is_green_beyond_its_strength(name, long):
    limits = {"*.bending_stress": "lever.bending_strength", "*.shear_stress": "lever.shear_strength"}
    assert_green_is_safe(name, limits, long=long)
    assert unlisted_stresses(name, limits) == []
