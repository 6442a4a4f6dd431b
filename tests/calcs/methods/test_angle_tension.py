"""The angle in tension beyond its examples. Plain numbers are in tf and cm, per cm of angle."""

from typing import NamedTuple

import numpy as np
import pytest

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
    shear_limit,
    stations,
    values,
    varied,
)
from support.weakening import assert_green_is_safe, unlisted_stresses

E, LIMIT, LENGTH = 2150, 2, 40
# The elements can touch the plate at their nodes only.
MESH = 2e-3


class Leg(NamedTuple):
    b: float
    a: float
    n: int
    d_n: float
    t: float

    def table(self):
        lengths = {"width": self.b, "gauge": self.a, "rivet_diameter": self.d_n, "plate_thickness": self.t}
        return {key: f"{value:.12e} cm" for key, value in lengths.items()} | {"rivet_count": self.n}

    @property
    def area(self):
        """Of the rivets, per cm."""
        return self.n * np.pi * self.d_n**2 / 4 / LENGTH

    def spring(self, d):
        return E * self.area / (d + self.t / 2)

    def build(self, frame, d, heel_slope=None):
        """From the heel to the toe; reversed where it is joined to another leg. Returns heel, its slope and rivet."""
        places = stations((0, self.a, 6), (self.a, self.b, 70))
        order = 1 if heel_slope is None else -1
        w, slopes = (unknowns[::order] for unknowns in frame.beam(order * places[::order], E * d**3 / 12, heel_slope))
        frame.resting += list(w)
        frame.spring(w[node_at(places, self.a)], self.spring(d))
        return w[0], slopes[0], w[node_at(places, self.a)]


L100 = Leg(10, 5.5, 3, 2.1, 1)


def run(d, support, member=None):
    angle = {"leg_thickness": f"{d:.12e} cm", "length": f"{LENGTH} cm"}
    return varied("joint-80", angle=angle, support_leg=support.table(), member_leg=member and member.table()).run()


@pytest.mark.parametrize(("d", "leg"), [(1, L100), (0.6, Leg(6, 3.5, 5, 1.6, 0)), (1.6, Leg(16, 7, 4, 2.6, 4))])
def test_a_single_angle_agrees_with_finite_elements(d, leg):
    sheet = run(d, leg)
    frame = Frame()
    heel, _, rivet = leg.build(frame, d)
    frame.loads[heel] = 1
    u, _ = frame.solve()
    by_force = values(sheet, "by_force")
    assert by_force("deflection_factor") == pytest.approx(E * u[heel], rel=MESH)
    assert by_force("prying_factor") == pytest.approx(leg.spring(d) * u[rivet], rel=MESH)
    assert by_force("rivet_stress_per_line_load", "1/cm") == pytest.approx(
        leg.spring(d) * u[rivet] / leg.area, rel=MESH
    )

    frame = Frame()
    _, slope, rivet = leg.build(frame, d)
    frame.loads[slope] = 1
    u, _ = frame.solve()
    by_moment = values(sheet, "by_moment")
    assert by_moment("rivet_force_per_moment", "1/cm") == pytest.approx(leg.spring(d) * u[rivet], rel=MESH)


@pytest.mark.parametrize(
    ("d", "support", "member"),
    [
        (1, L100, Leg(10, 5.5, 4, 2.1, 1)),
        (0.8, Leg(8, 4, 6, 1.7, 0), Leg(13, 8, 3, 2.3, 2)),
        (1.4, Leg(15, 9, 3, 2.6, 3), Leg(12, 5, 5, 2, 1.2)),
        (1.5, Leg(18, 2.6, 2, 1.2, 4), Leg(14, 7, 5, 2.3, 1)),  # II b 1 has three real roots
    ],
)
def test_a_joint_agrees_with_finite_elements(d, support, member):
    sheet = run(d, support, member)
    assert sheet.checks["angle.contact_within_legs"].passed
    constants, limit = values(sheet, "angle"), values(sheet, "elastic_limit")
    p = limit("joint_load", "tf") / (2 * LENGTH)
    frame = Frame()
    heel, slope, rivet = support.build(frame, d)
    leg_alone = frame.stiffness[slope].copy()
    first = frame.count
    _, _, member_rivet = member.build(frame, d, slope)
    frame.loads[heel] = p
    u, reactions = frame.solve()
    moment = leg_alone[: frame.count] @ u
    assert moment / (d**2 / 6) == pytest.approx(LIMIT, rel=MESH)
    assert constants("inflection_distance", "cm") == pytest.approx(moment / p, rel=MESH)
    assert limit("deflection", "cm") == pytest.approx(u[heel], rel=MESH)
    for key, leg, stretch in (("support", support, u[rivet]), ("member", member, u[member_rivet])):
        assert limit(f"{key}_rivet_stress", "tf/cm2") == pytest.approx(E * stretch / (d + leg.t / 2), rel=MESH)

    # The reactions between toe and rivet give the moment on the member leg's rivet line.
    beyond = (member.b - member.a) * np.linspace(1, 0, 71)
    at_rivets = reactions[first : first + 71] @ beyond
    solid = 1 - member.n * member.d_n / LENGTH
    expected = (at_rivets / (d**2 / 6) + p / d) / solid
    assert limit("member_leg_stress", "tf/cm2") == pytest.approx(expected, rel=2 * MESH)
    shear = max(p, abs(reactions[heel : heel + 77].sum()), member.spring(d) * u[member_rivet])
    assert limit("prying_shear", "tf/cm2") == pytest.approx(1.5 * shear / d, rel=MESH)


def test_c_and_z_meet_the_source_s_two_equations_in_every_regime():
    random, counts = np.random.default_rng(3), set()
    for _ in range(30):
        d = random.uniform(0.5, 2)
        support = Leg(60, d * random.uniform(1.05, 6), int(random.integers(1, 8)), *random.uniform((0.8, 0), (3, 6)))
        result = values(run(d, support, Leg(40, random.uniform(8, 20), 6, 2.5, 1)), "angle")
        a, D = support.a, result("corner_restraint_length", "cm")
        c, z = result("inflection_distance", "cm"), result("support_contact_distance", "cm")
        cube = E * d**3 / 2 / support.spring(d)
        roots = np.roots([1, 0, -cube / (a - c), -cube])
        real = roots[abs(roots.imag) < 1e-9].real
        counts.add(len(real))
        assert 0 < c < a and z == pytest.approx(real.max(), rel=1e-9)
        assert ((a - c) * (z + a) - a * c) / c == pytest.approx(D, rel=1e-9)
    assert counts == {1, 3}


def test_the_graph_crosses_at_the_solution_and_follows_the_source_s_table():
    sheet = run_example("rudeloff-18")
    result = values(sheet, "angle")
    shares, B = np.transpose(drawings(sheet)[1].shapes[0].points)
    for share, printed in ((0.3, 11.067), (0.4, 5.195), (0.5, 1.669), (0.6, -0.681)):
        # The source builds z from three factors of three decimals, so it is good to 0.003 cm; B multiplies that.
        assert np.interp(share, shares, 100 * B) == pytest.approx(printed, abs=0.003 * (1 / share - 1))
    at_solution = np.interp(result("inflection_distance", "cm") / 5.5, shares, B)
    assert at_solution == pytest.approx(result("corner_restraint_length", "m"), rel=2e-3)


@pytest.mark.parametrize(
    ("support", "member", "keys"),
    [
        (L100._replace(b=7.2), None, ["by_moment.contact_within_leg"]),
        (L100._replace(b=6.8), None, ["by_force.contact_within_leg", "by_moment.contact_within_leg"]),
        (L100._replace(b=7), L100, ["angle.contact_within_legs"]),
        (L100, L100._replace(b=7), ["angle.contact_within_legs"]),
        (L100._replace(b=20, n=2, d_n=1.4), None, ["by_force.rivets_stronger_than_angle"]),
        (
            L100._replace(b=40, n=1, d_n=1.4),
            None,
            [f"by_{load}.rivets_stronger_than_angle" for load in ("force", "moment")],
        ),
        (L100._replace(n=2, d_n=1.6), L100, ["elastic_limit.rivets_stronger_than_angle"]),
        (L100, L100._replace(b=40, n=1, d_n=1.2), ["elastic_limit.rivets_stronger_than_angle"]),
    ],
)
def test_each_check_can_fail(support, member, keys):
    sheet = run(1, support, member)
    assert [key for key, check in sheet.checks.items() if not check.passed and not check.supplementary] == keys
    assert any("on its toe" in warning for warning in sheet.warnings) == ("contact" in keys[0])
    assert drawings(sheet)


def test_warns_where_the_model_is_stretched():
    assert run(1, L100).warnings == []
    (warning,) = run_example("rudeloff-18").warnings
    assert "unspread it has 2.41 tf/cm²" in warning
    assert "outside 0.4 to 0.6" in run(1, L100, L100._replace(a=14, b=20)).warnings[0]
    assert run_example("rudeloff-18", {"tests.1.load": "12 tf"}).warnings[1].startswith("Test 18: the load")


def test_a_measured_deflection_may_be_nil():
    sheet = run_example("rudeloff-17", {"tests.2.load": "5 tf", "tests.2.measured_deflection": "0 cm"})
    result = values(sheet, "test_17a")
    assert result("measured_over_predicted") == 0
    assert result("predicted_deflection", "cm") == pytest.approx(0.0237826 * 5 / 10.8926, rel=1e-5)


def test_reads_the_source_s_own_spellings():
    spelt = {
        "steel.elastic_modulus": "2150 ton/cM²", "steel.elastic_limit": "2 ton/cM².", "angle.leg_thickness": "10 mM.",
        "angle.length": "40 c.M.", "support_leg.width": "100 m.M.", "support_leg.gauge": "5,5 cM.",
        "member.area": "61 cM².", "tests.1.load": "10,72 ton", "tests.2.load": "10720 K.G.",
    }  # fmt: skip
    assert_same_results(run_example("rudeloff-18"), run_example("rudeloff-18", spelt), 1e-12)


WEAK_RIVETS = {"gauge": "20 mm", "rivet_count": 1, "rivet_diameter": "8 mm"}


@pytest.mark.parametrize(
    ("name", "tables", "key"),
    [
        ("rudeloff-18", {"member_leg": WEAK_RIVETS}, "member_leg.gauge"),
        ("single-angle-100", {"support_leg": WEAK_RIVETS}, "support_leg.gauge"),
        ("rudeloff-18", {"support_leg": {"gauge": "1 cm"}}, "support_leg.gauge"),
        ("rudeloff-18", {"member_leg": {"gauge": "0.1 m"}}, "member_leg.gauge"),
        ("rudeloff-18", {"support_leg": {"rivet_count": 0}}, "support_leg.rivet_count"),
        ("rudeloff-18", {"support_leg": {"rivet_count": 2.5}}, "support_leg.rivet_count"),
        ("rudeloff-18", {"member_leg": {"rivet_count": 20}}, "member_leg.rivet_count"),
        ("rudeloff-18", {"member_leg": {"plate_thickness": "-1 mm"}}, "member_leg.plate_thickness"),
        ("rudeloff-18", {"support_leg": {"rivet_diameter": "0 mm"}}, "support_leg.rivet_diameter"),
        ("rudeloff-18", {"steel": {"elastic_limit": "0 MPa"}}, "steel.elastic_limit"),
        ("rudeloff-18", {"angle": {"length": "0 m"}}, "angle.length"),
        ("rudeloff-18", {"member": {"area": "0 cm2"}}, "member.area"),
        ("rudeloff-18", {"tests": [{"name": "angle", "load": "1 tf", "measured_deflection": "0 cm"}]}, "tests.1.name"),
        ("rudeloff-18", {"member_leg": None, "tests": []}, "member"),
        ("rudeloff-17", {"member_leg": None}, "tests"),
    ],
)
def test_refuses_by_key(name, tables, key):
    assert refused_keys(name, **tables) == [key]


def test_the_command_line_refuses_a_leg_that_lifts_off(capsys):
    weak = ["--set", "member_leg.gauge=20 mm", "--set", "member_leg.rivet_diameter=6 mm"]
    assert main(["run", str(example("joint-80")), *weak]) == 2
    assert "member_leg.gauge" in capsys.readouterr().err


@pytest.mark.parametrize(("d", "leg", "member"), [(1, L100, None), (1, L100, L100), (1.4, Leg(15, 9, 6, 2.6, 3), L100)])
def test_the_stress_between_the_holes_is_the_peak_of_the_moment_line(d, leg, member):
    sheet = run(d, leg, member)
    result, constants = values(sheet, "elastic_limit" if member else "by_force"), values(sheet, "angle")
    p = result("line_load" if member else "elastic_limit_line_load", "tf/cm")
    q = p * (constants("support_prying_factor") if member else result("prying_factor"))
    c, w = constants("inflection_distance", "cm") if member else 0, leg.d_n + d
    x = np.linspace(leg.a - w / 2, leg.a + w / 2, 2001)
    moments = p * (x - c) - q / w * (x - x[0]) ** 2 / 2
    modulus = (1 - leg.n * leg.d_n / LENGTH) * d**2 / 6
    assert result("leg_stress_at_holes", "tf/cm2") == pytest.approx(moments.max() / modulus, rel=1e-6)


def test_the_stresses_around_a_rivet_follow_from_its_share_of_the_load():
    result = values(run(1, L100, Leg(9, 5, 2, 2.3, 1.4)), "elastic_limit")
    force, area = result("joint_load", "tf") / 2, np.pi * 2.3**2 / 4
    tension = result("support_rivet_stress", "tf/cm2") * np.pi * 2.1**2 / 4
    expected = {
        "bearing_pressure": force / (2.3 * 1.4),
        "tear_out_shear": force / (4 * 4 * 1),
        "punching_shear": tension / (np.pi * 3.1 * 1),
        "member_net_stress": 2 * force / (1.4 * (40 - 2 * 2.3)),
        "member_end_stress": 3**0.5 * force / (2 * 5 * 1.4),
        "member_rivet_equivalent_stress": np.hypot(
            result("member_rivet_stress", "tf/cm2"), 3**0.5 * force / (2 * area)
        ),
    }
    assert {key: result(key, "tf/cm2") for key in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("name", "overrides", "key"),
    [
        ("rudeloff-18", {"member.area": "5 cm2"}, "elastic_limit.member_elastic"),
        ("rudeloff-18", {"member_leg.plate_thickness": "5 mm"}, "elastic_limit.bearing"),
        ("rudeloff-18", {"support_leg.rivet_count": 9}, "elastic_limit.legs_at_holes"),
        ("rudeloff-18", {"member_leg.rivet_count": 16}, "elastic_limit.legs_at_holes"),
        ("single-angle-80", {"angle.length": "4 cm"}, "by_force.legs_at_holes"),
        ("single-angle-80", {"support_leg.gauge": "19 mm"}, "by_force.holes_within_legs"),
        ("rudeloff-18", {"member_leg.width": "59 mm"}, "elastic_limit.legs_in_shear"),
    ],
)
def test_each_supplementary_check_can_fail(name, overrides, key):
    sheet = run_example(name, overrides)
    assert key in failing(sheet) and sheet.checks[key].supplementary and not sheet.passed


def test_a_rivet_that_shears_off_fails_though_its_tension_passes():
    one = {"rivet_count": 1, "rivet_diameter": "19 mm", "width": "100 mm", "gauge": "55 mm"}
    sheet = varied("joint-80", member_leg=one, steel={"bearing_limit": "10 tf/cm2"}).run()
    assert values(sheet, "elastic_limit")("member_rivet_shear", "tf/cm2") == pytest.approx(2.385, abs=5e-4)
    assert sheet.checks["elastic_limit.rivets_stronger_than_angle"].passed
    assert "elastic_limit.rivets_combined" in failing(sheet)


def test_the_first_limit_load_is_that_of_the_weakest_part():
    """Two rivets of 21 mm bear on a plate of 10 mm."""
    assert values(run_example("joint-80"), "elastic_limit")("first_limit_load", "tf") == pytest.approx(2 * 2.1 * LIMIT)
    confined = run_example("joint-80", {"steel.bearing_limit": "4 tf/cm2"})
    result = values(confined, "elastic_limit")
    assert confined.passed and result("first_limit_load", "tf") == pytest.approx(result("joint_load", "tf"))


def test_says_which_part_of_the_member_is_not_checked():
    def gaps(name, overrides=None):
        return [text.en for text in run_example(name, overrides).not_checked if "member" in text.en]

    assert gaps("rudeloff-18") == []
    assert ["outside the joint" in gap for gap in gaps("rudeloff-17")] == [True]
    assert ["holes" in gap for gap in gaps("rudeloff-18", {"member_leg.plate_thickness": "0 mm"})] == [True]


def test_an_input_a_thousand_times_off_is_noticed():
    assert_thousandfold_is_noticed("rudeloff-18")


SINGLE_LIMITS = {
    "*.leg_stress_at_holes": "steel.elastic_limit",
    "*_shear": shear_limit,
    "rivet tension": (
        lambda v: v["by_force.rivet_stress_per_line_load"] * v["by_force.elastic_limit_line_load"],
        "steel.elastic_limit",
    ),
}
JOINT_LIMITS = {
    "*_stress": "steel.elastic_limit",
    "*.leg_stress_at_holes": "steel.elastic_limit",
    "*_shear": shear_limit,
    "*.bearing_pressure": lambda v: v.get("steel.bearing_limit", v["steel.elastic_limit"]),
}


@pytest.mark.parametrize("long", [False, pytest.param(True, marks=pytest.mark.long)])
@pytest.mark.parametrize("name", ["single-angle-80", "single-angle-100", "rudeloff-17", "rudeloff-18", "joint-80"])
def test_no_weakened_case_is_green_beyond_its_strength(name, long):
    case = varied(name, steel={"bearing_limit": "4 tf/cm2"} if name == "joint-80" else {})
    limits = SINGLE_LIMITS if "single" in name else JOINT_LIMITS
    assert_green_is_safe(case, limits, long=long)
    # The stress at the rivet line is that of a force without width; `leg_stress_at_holes` takes its place.
    assert unlisted_stresses(case, limits, ["tau_e", "sigma_s_e", "*.leg_stress_at_rivet_line"]) == []
