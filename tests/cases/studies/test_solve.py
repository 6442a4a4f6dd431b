import json
import math

import numpy as np
import pytest

from rekennota.calcs import InputError
from rekennota.cases import load_case, solve_for
from rekennota.cli import main
from support import example


def answers(solution):
    return [(boundary.text(), boundary.safe_side) for boundary in solution.boundaries]


def test_rounds_to_the_safe_side_of_the_exact_answer(beam):
    random = np.random.default_rng(5)
    for load in random.uniform(6, 400, 6):
        case = load_case(beam, {"q": f"{load:.6e} kN/m"})
        span, modulus = math.sqrt(8 * 235e6 * 200e-6 / (load * 1e3)), load * 1e3 * 36 / 8 / 235e6 / 2
        longest, least = solve_for(case, "L", "0.1 m", "8 m"), solve_for(case, "W", "1 m3", "1 cm3")
        assert span * 0.999 <= longest.value.m_as("m") <= span and longest.check == "bending"
        assert modulus <= least.value.m_as("m**3") <= modulus * 1.001


def test_a_round_answer_stays_round(own_case):
    assert answers(solve_for(own_case("check(x <= 2.5)"), "x", 0, 7)) == [("2.5", "below")]
    assert answers(solve_for(own_case("check(x < 2.5)"), "x", 0, 7)) == [("2.4990", "below")]
    assert answers(solve_for(own_case("check(x <= 7.0)"), "x", 7, 9)) == [("7", "below")]
    assert answers(solve_for(own_case("check(x >= -3.0)"), "x", -9, 9)) == [("-3", "above")]
    assert answers(solve_for(own_case("check(x >= 0.0)"), "x", -9, 8)) == [("0", "above")]


@pytest.mark.parametrize("decimal", ["comma", "point"])
@pytest.mark.parametrize("language", ["nl", "en"])
def test_the_answer_reads_the_same_under_either_decimal_mark(beam, decimal, language):
    case = load_case(beam, {"decimal": decimal, "q": "7 kN/m"})
    (boundary,) = solve_for(case, "L", "1 m", "8 m").boundaries
    assert case.changed({"L": boundary.text(language)}).inputs.L.m_as("m") == pytest.approx(7.329)


def test_finds_a_passing_stretch_far_narrower_than_its_scan(own_case):
    solution = solve_for(own_case("check(x >= 3.33331)", "check(x <= 3.33334)"), "x", 0, 100)
    assert answers(solution) == [("3.33331", "above"), ("3.33334", "below")]
    assert solution.value is None and "several" in solution.describe()


def test_finds_the_answer_in_a_range_that_is_far_too_wide(own_case):
    case = own_case("require(x < 100, 'x', 'too much')", "check(x >= 13.5)")
    assert (
        answers(solve_for(case, "x", 1e-300, 1e300)) == answers(solve_for(case, "x", -1e6, 1e6)) == [("13.5", "above")]
    )


def test_says_why_there_is_no_such_value(beam, own_case):
    case = load_case(beam)
    assert "met over the whole range" in solve_for(case, "L", "1 m", "2 m").describe()
    assert "No value in the range meets" in solve_for(case, "W", "1 cm3", "2 cm3").describe()
    limited = solve_for(own_case("require(x < 5, 'x', 'too much')", "check(x <= 9.0)"), "x", 1, 20)
    assert limited.value is None
    assert "up to a limit of the method" in limited.describe() and "x: too much" in limited.describe()
    with pytest.raises(InputError, match="whole range is refused"):
        solve_for(case, "L", "20 m", "30 m")
    with pytest.raises(InputError, match="no checks"):
        solve_for(own_case("y = 2 * x"), "x", 1, 2)


def test_says_where_the_utilisation_jumps(own_case):
    jumping = own_case("y = x / 10", "if x > 4:", "    y = x", "check(y <= 1.0)")
    assert "jumps there from 0.400" in solve_for(jumping, "x", 1, 9).describe()
    appearing = own_case("if x > 4:", "    check(x <= 1.0, 'late')")
    solution = solve_for(appearing, "x", 1, 9)
    assert solution.check == "late" and "applies only beyond" in solution.describe()


def test_solves_for_a_whole_number(beam):
    assert answers(solve_for(load_case(beam, {"q": "1234 kN/m"}), "n", 1, 1000)) == [("237", "above")]


def test_the_command_warns_of_a_table_value_held_fixed(capsys):
    command = ["solve", str(example("pe100-dike")), "--for", "installation.cover", "--between"]
    assert main([*command, "0,5 m", "5 m", "--json"]) == 0
    answer = json.loads(capsys.readouterr().out)
    assert answer["unit"] == "m" and any("traffic_pressure is held" in warning for warning in answer["warnings"])
    sheet = load_case(example("pe100-dike"), {"installation.cover": f"{answer['value']:.17e} m"}).run()
    assert sheet.passed and sheet.checks[answer["check"]].utilisation >= 0.999
    assert main([*command, "-1m", "0.7 m", "--lang", "en"]) == 1
    assert "traffic_pressure is held" in capsys.readouterr().out
    assert main([*command, "1", "2"]) == 2
