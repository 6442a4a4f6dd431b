"""The stringer connection beyond its examples. Plain numbers are in tf and cm."""

import numpy as np
import pytest

from rekennota.calcs.sheet.records import Table
from rekennota.cli import main
from support import example, run_example
from support.haarman import (
    Frame,
    assert_same_results,
    drawings,
    node_at,
    refused_keys,
    stations,
    values,
    varied,
)

E = 2150
# The elements can touch the girder at their nodes only, and the stringer's end is stiff, not rigid.
MESH = 2e-3
BRIDGES = {
    "heavy": {"h": 40, "d": 1.2, "J": {1: 649, 2: 1900}, "rows": [4.5, 15.5, 24.5, 35.5], "L": 500, "I": 56410},
    "light": {"h": 30, "d": 0.9, "J": {1: 200, 2: 450}, "rows": [25, 5, 15], "L": 380, "I": 29000},
}
# n, upper extension, its rivet distance, lower extension. The last four are those of short-extensions.toml.
TYPES = [
    (None, 0, 0, 0), (None, 11, 6.5, 0), (None, 0, 0, 25), (2, 11, 6.5, 25), (1, 11, 6.5, 25), (1, 11, 6.5, 0),
    (1, 0, 0, 25), (1, 0, 0, 5), (1, 40, 30, 25), (2, 45, 25, 4),
    (None, 0, 0, 12), (None, 11, 6.5, 10), (1, 11, 6.5, 8), (None, 36, 25, 0),
]  # fmt: skip


def cm(length):
    return f"{length:.12e} cm"


def connection(n=None, e_2=0, h_2=0, e_1=0, name="x"):
    lengths = {"upper_extension": e_2, "upper_rivet_distance": h_2, "lower_extension": e_1}
    return {"name": name, "extended_angles": n} | {key: cm(value) for key, value in lengths.items() if value}


def run(*details, h=40, d=1.2, J=BRIDGES["heavy"]["J"], rows=(4.5, 15.5, 24.5, 35.5), L=500, I=56410):
    return varied(
        "railway-bridge",
        stringer={"span": cm(L), "second_moment": cm(I) + "4"},
        angle={
            "length": cm(h),
            "leg_thickness": cm(d),
            "second_moment": cm(J[1]) + "4",
            "pair_second_moment": cm(J[2]) + "4",
        },
        support_leg={"rivet_heights": [cm(y) for y in rows]},
        connections=[connection(*details)],
    ).run()


def angles_on_springs(k, h, J, n, e_2, h_2, e_1):
    """The angles as an upright beam under a unit moment. `k` is the stiffness of one angle per cm of height."""
    places = stations((-e_1, 0, 60), (0, h, 2), (h, h + h_2, 1))
    within = (places[:-1] > -1e-9) & (places[1:] < h + 1e-9)
    frame = Frame()
    w, slopes = frame.beam(places, np.where(within, 1e11, J) * E)
    frame.resting = list(w)
    # Simpson's rule is exact for a straight line on a bed of springs.
    for y, weight in ((0, 1), (h / 2, 4), (h, 1)):
        frame.spring(w[node_at(places, y)], 2 * k * h * weight / 6)
    frame.spring(w[-1], n * k * e_2)
    frame.loads[slopes[node_at(places, h)]] = 1
    u, reactions = frame.solve()
    return places, u[w], u[slopes[node_at(places, h)]], reactions[w]


def end_rotation(L, I, flexibility):
    """Of the stringer on two rotational springs."""
    frame, places = Frame(), np.linspace(0, L, 5)
    w, slopes = frame.beam(places, E * I)
    frame.line_load(places, w, slopes, 0.0532)
    frame.held = {w[0]: 0, w[-1]: 0}
    for end in (0, -1):
        frame.spring(slopes[end], 1 / flexibility)
    return frame.solve()[0][slopes[0]]


def largest_deflection(start, slope, e_2, J, pull):
    """Of an upper extension with its pull spread evenly."""
    frame, places = Frame(), np.linspace(0, e_2, 41)
    w, slopes = frame.beam(places, E * J)
    frame.line_load(places, w, slopes, -pull / e_2)
    frame.held = {w[0]: start, slopes[0]: slope}
    return frame.solve()[0][w].max()


@pytest.mark.parametrize("bridge", BRIDGES)
@pytest.mark.parametrize(("n", "e_2", "h_2", "e_1"), TYPES)
def test_every_type_agrees_with_finite_elements(bridge, n, e_2, h_2, e_1):
    sizes = BRIDGES[bridge]
    sheet = run(n, e_2, h_2, e_1, **sizes)
    result, constants = values(sheet, "x"), values(sheet, "angle")
    n, h, d = n or 2, sizes["h"], sizes["d"]
    k, J = E * d**3 / 2 / constants("connection_constant", "cm3"), sizes["J"][n]
    places, w, flexibility, reactions = angles_on_springs(k, h, J, n, e_2, h_2, e_1)
    alpha = end_rotation(sizes["L"], sizes["I"], flexibility)
    M = alpha / flexibility
    w, reactions, bearing = M * w, M * reactions, np.average(places, weights=reactions)
    top, pull = w[node_at(places, h)], n * k * e_2 * w[-1]
    deflection = largest_deflection(top, alpha, e_2, J, pull) if e_2 and n == 2 else max(top, w[-1])

    # Rivet forces go with the deflection, and balance the prying moment about the bearing line.
    rivets = [(2, y) for y in sizes["rows"]] + [(n, h + h_2)] * bool(e_2)
    moment = sum(count * np.interp(y, places, w) * (y - bearing) for count, y in rivets)
    tension = max(np.interp(y, places, w) for _, y in rivets) * M * constants("support_prying_factor") / moment
    expected = {
        ("rotation_per_moment", "1/(tf*cm)"): flexibility,
        ("end_moment", "tf*cm"): M,
        ("end_rotation", ""): alpha,
        ("bearing_force", "tf"): reactions.sum(),
        ("deflection", "cm"): deflection,
        ("leg_stress", "tf/cm2"): k * deflection * constants("inflection_distance", "cm") / (d**2 / 6),
        ("rivet_stress", "tf/cm2"): tension / (np.pi * 2.3**2 / 4),
        ("spacing_increase", "cm"): 2 * w[node_at(places, h / 2)],
    }
    # The same for the web rivets, of which the share in the nearest line is pulled.
    web = h / 2 + np.outer([-1, 1], [3.5, 7, 10.5, 14]).ravel()
    at_web = w[node_at(places, 0)] + alpha * web
    pulled = M / 2 * constants("member_prying_factor") * at_web.max() / (h / 10 / 8 * at_web @ (web - bearing))
    expected["web_rivet_stress", "tf/cm2"] = pulled / (np.pi * 2.3**2 / 4)
    modulus = n * sizes["J"][1] / 10.11
    if e_2:
        expected["upper_extension_force", "tf"] = pull
        expected["upper_extension_stress", "tf/cm2"] = pull * h_2 / modulus
        expected["extension_shear_stress", "tf/cm2"] = 1.5 * pull / (n * d * 15)
    if e_1:
        expected["extension_shear_stress", "tf/cm2"] = 1.5 * reactions.sum() / (n * d * 15)
        expected["bearing_distance", "cm"] = -bearing
        expected["pivot_distance", "cm"] = w[node_at(places, 0)] / alpha
        expected["lower_extension_stress", "tf/cm2"] = -reactions.sum() * bearing / modulus
    assert {key: result(*key) for key in expected} == pytest.approx(expected, rel=MESH)
    assert len(drawings(sheet)) == 5


def test_the_needed_extension_is_the_positive_root_among_one_or_three_real_ones():
    counts = set()
    for h, J in ((40, 1900), (40, 500), (15, 9000), (47, 20), (12, 1e6)):
        sheet = run(None, 0, 0, 25, h=h, J={1: J / 2, 2: J}, rows=[h / 2])
        A = values(sheet, "angle")("connection_constant", "cm3")
        roots = np.roots([1, 1.5 * h, 0, -A * J / (2 * 0.144 * h)])
        real = roots[abs(roots.imag) < 1e-9].real
        counts.add(len(real))
        assert values(sheet, "x")("needed_extension", "cm") == pytest.approx(real.max(), rel=1e-9)
    assert counts == {1, 3}


@pytest.mark.parametrize("upper", [(None, 0, 0), (None, 11, 6.5), (1, 11, 6.5), (1, 0, 0)])
def test_a_long_extension_passes_smoothly_into_a_short_one(upper):
    needed = values(run(*upper, 25), "x")("needed_extension", "cm")
    long, short = run(*upper, needed + 1e-7), run(*upper, needed - 1e-7)
    assert long.steps["x.pivot_distance"].clause.en != short.steps["x.pivot_distance"].clause.en
    assert_same_results(long, short, 1e-6)
    assert_same_results(long, run(*upper, 100), 1e-12)


@pytest.mark.parametrize("details", [(None, 0, 0, 1e-6), (None, 2e-6, 1e-6, 0), (1, 2e-6, 1e-6, 1e-6)])
def test_a_vanishing_extension_gives_the_plain_connection(details):
    plain, extended = run().steps, run(*details).steps
    for key in ("x.end_moment", "x.deflection", "x.leg_stress", "x.bearing_force", "x.spacing_increase"):
        assert extended[key].value == pytest.approx(plain[key].value, rel=1e-6)


def test_the_largest_deflection_leaves_the_top_smoothly():
    """With the rivet row in its place, μ₂ goes with e³ / (A J + 4 i h₂³ e)."""
    A = values(run(), "angle")("connection_constant", "cm3")
    e_2 = np.roots([2 * 0.144 * 65, 0, -4 * 0.144 * 25**3, -A * 1900]).real.max()
    below, above = run(None, e_2 - 1e-8, 25), run(None, e_2 + 1e-8, 25)
    assert values(below, "x")("upper_bending_factor") < 0.5 < values(above, "x")("upper_bending_factor")
    assert_same_results(below, above, 1e-7)


def test_at_the_load_of_its_elastic_limit_a_connection_has_those_results():
    first = values(run_example("railway-bridge"), "asymmetric")
    load = 0.0532 * first("elastic_limit_moment", "tf*cm") / first("end_moment", "tf*cm")
    second = values(run_example("railway-bridge", {"load.uniform_load": f"{load:.15e} tf/cm"}), "asymmetric")
    assert second("leg_stress", "tf/cm2") == pytest.approx(2)
    for key, unit in (("rivet_stress", "MPa"), ("bearing_force", "tf"), ("lower_extension_stress", "MPa")):
        assert second(key, unit) == pytest.approx(first(f"elastic_limit_{key}", unit))


def test_a_light_load_passes_every_check():
    sheet = run_example("railway-bridge", {"load.uniform_load": "0.02 tf/cm"})
    assert sheet.passed
    # The plain connection has 1.80 tf/cm² in the heel and 2.05 at the rivet line.
    (warning,) = sheet.warnings
    assert warning.startswith("Connection “plain”: the heel stays elastic")


def test_a_web_moment_that_changes_sign_still_gives_positive_stresses():
    result = values(run_example("railway-bridge", {"web_rivets.eccentricity": "60 cm"}), "extended_up")
    assert result("web_moment", "tf*cm") == pytest.approx(680.883 - 798, rel=1e-5)
    assert result("web_rivet_shear", "tf/cm2") == pytest.approx(117.117 / 436.249, rel=1e-5)
    assert result("coped_web_stress", "tf/cm2") == pytest.approx(117.117 / 643.031, rel=1e-5)


def test_any_number_of_connections_stand_side_by_side():
    many = [connection(None, 0, 0, e_1, f"Down {e_1}") for e_1 in range(2, 26, 2)]
    sheet = varied("railway-bridge", connections=many).run()
    assert [len(block.rows) for block in sheet.blocks if isinstance(block, Table)] == [12] * 5
    moments = [values(sheet, f"down_{e_1}")("elastic_limit_moment", "tf*cm") for e_1 in range(2, 26, 2)]
    assert moments == sorted(moments)


def test_a_plain_connection_needs_no_section_of_the_angles():
    bare = dict.fromkeys(("second_moment", "extreme_fibre_distance", "pair_second_moment"))
    assert_same_results(varied("railway-bridge", angle=bare, connections=[connection()]).run(), run(), 1e-12)


def test_warns_where_the_model_is_stretched():
    assert run_example("railway-bridge").warnings == []
    assert any("before the heel" in warning for warning in run(None, 36, 25).warnings)
    assert any("deflects more at its rivet" in warning for warning in run(None, 70, 10).warnings)
    assert any("outside the length" in warning for warning in run(h=25, rows=[5, 20]).warnings)


def test_reads_the_source_s_own_spellings():
    spelt = {
        "steel.elastic_modulus": "2150 t/cM²", "stringer.span": "5000 mM.", "stringer.second_moment": "56410 cM⁴.",
        "load.uniform_load": "0,0532 ton/cM.", "angle.second_moment": "649 cM4", "stringer.depth": "47,5 cM.",
    }  # fmt: skip
    plain = run_example("railway-bridge")
    assert_same_results(plain, run_example("railway-bridge", spelt), 1e-12)
    assert_same_results(plain, run_example("railway-bridge", {"load.uniform_load": "53.2 K.G./cM."}), 1e-12)


@pytest.mark.parametrize(
    ("tables", "key"),
    [
        ({"stringer": {"span": "0 m"}}, "stringer.span"),
        ({"load": {"uniform_load": "0 kN/m"}}, "load.uniform_load"),
        ({"angle": {"length": "48 cm"}}, "angle.length"),
        ({"angle": {"pair_second_moment": "1297 cm4"}}, "angle.pair_second_moment"),
        ({"angle": {"pair_second_moment": None}}, "angle.pair_second_moment"),
        ({"angle": {"extreme_fibre_distance": None}}, "angle.extreme_fibre_distance"),
        ({"support_leg": {"rivet_heights": ["5 cm", "400 mm"]}}, "support_leg.rivet_heights.2"),
        ({"support_leg": {"rivet_heights": ["0 cm"]}}, "support_leg.rivet_heights.1"),
        ({"support_leg": {"rivet_heights": ["5 cm", "20 cm", "6 cm"]}}, "support_leg.rivet_heights.3"),
        ({"support_leg": {"rivet_heights": []}}, "support_leg.rivet_heights"),
        ({"support_leg": {"rivet_pitch": "23 mm"}}, "support_leg.rivet_pitch"),
        ({"support_leg": {"gauge": "100 mm"}}, "support_leg.gauge"),
        ({"support_leg": {"plate_thickness": "-1 mm"}}, "support_leg.plate_thickness"),
        ({"member_leg": {"gauge": "15 mm"}}, "member_leg.gauge"),
        ({"web_rivets": {"eccentricity": "-1 cm"}}, "web_rivets.eccentricity"),
        ({"web_rivets": {"distances_from_axis": ["24 cm"]}}, "web_rivets.distances_from_axis.1"),
        ({"connections": []}, "connections"),
        ({"stringer": {"span": None}}, "stringer.span"),
        ({"load": {"uniform_load": None}}, "load.uniform_load"),
        ({"load": {"end_moment": "1 tf*m"}}, "load.end_moment"),
        ({"load": {"end_shear": "1 tf"}}, "load.end_shear"),
        ({"load": {"uniform_load": None, "end_moment": "1 tf*m"}}, "load.end_shear"),
        (
            {"load": {"uniform_load": None, "end_moment": "1 tf*m", "end_shear": "1 tf"}, "bridge": None},
            "stringer.span",
        ),
        ({"bridge": {"length": "4 m"}}, "bridge.length"),
        ({"connections": [connection(None, 11)]}, "connections.1.upper_rivet_distance"),
        ({"connections": [connection(None, 0, 6)]}, "connections.1.upper_extension"),
        ({"connections": [connection(None, 6, 6)]}, "connections.1.upper_extension"),
        ({"connections": [connection(3, 0, 0, 20)]}, "connections.1.extended_angles"),
        ({"connections": [connection(2)]}, "connections.1.extended_angles"),
        ({"connections": [connection() | {"extra_web_rivets": ["19 cm"]}]}, "connections.1.extra_web_rivets"),
        ({"connections": [connection(e_1=9) | {"extra_web_rivets": ["30 cm"]}]}, "connections.1.extra_web_rivets.1"),
        ({"connections": [connection(), connection(name="X")]}, "connections.2.name"),
        ({"connections": [connection(name="stringer")]}, "connections.1.name"),
        ({"connections": [connection(name="angle")]}, "connections.1.name"),
    ],
)
def test_refuses_by_key(tables, key):
    assert refused_keys("railway-bridge", **tables) == [key]


def test_the_command_line_tells_refusal_from_a_failed_check(capsys):
    assert main(["run", str(example("railway-bridge")), "--set", "angle.length=50 cm"]) == 2
    assert "angle.length" in capsys.readouterr().err
    assert main(["run", str(example("railway-bridge"))]) == 1
