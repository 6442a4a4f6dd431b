"""Degrees, radians, revolutions and hertz."""

import contextlib
import math
import random

import pytest

from rekennota.calcs import CalculationError
from rekennota.cases.comparing.expected import Listed
from support.plain import answer, printed, sheet_of

INPUTS = {
    "alpha": "30 deg", "r": "2 m", "x": 0.5, "phi": 30.0, "k": "10 kNm/deg", "n": "1500 rpm", "P": "10 kW",
    "f": "5 Hz", "omega": "20 rad/s",
}  # fmt: skip
ANGLES = ("b = asin(x)", "g = degrees(b)")


@pytest.mark.parametrize(
    ("formula", "result"),
    [
        ("asin(x)", "30°"),
        ("0.5 * atan2(r, Q('2000 mm'))", "22.5°"),
        ("0.4 * atan(1)", "0.3142"),
        ("pi - b", "150°"),
        ("b + 1", "1.524"),
        ("exp(-b)", "0.5924"),
        ("tan(Q('45 deg') - b / 2) ** 2", "0.3333"),
        ("tan(45 - g / 2) ** 2", "0.3333"),
        ("tan(radians(45 - g / 2)) ** 2", "0.3333"),
        ("0.8 * (60 - g) / 30", "0.8"),
        ("1 - 0.005 * g", "0.85"),
        ("g + alpha", "60°"),
        ("g * r", "60 m"),
        ("sin(g / 57.296)", "0.5000"),
        ("step(degrees(asin(x)), 'deg')", "30°"),
        ("step(g, 'rad')", "0.5236 rad"),
        ("step(x, 'deg')", "28.65°"),
        ("step(phi / 2, 'deg')", "15°"),
        ("given(30, 'deg')", "30°"),
        ("step(30, 'deg')", "30°"),
        ("step(phi / (20 * phi), 'deg')", "2.865°"),
        ("sin(phi * x / 30)", "0.4794"),
        ("step(sin(b) * alpha, assumes=('deg',))", "15"),
        ("alpha * pi / 180", "0.5236"),
        ("sin(np.deg2rad(alpha))", "0.5"),
        ("sin(radians(phi))", "0.5"),
        ("alpha * 180 / pi", "30°"),
        ("alpha / 360 * pi * r**2", "1.047 m²"),
        ("k * alpha", "300 kNm"),
        ("2 * pi * f", "31.42 rad/s"),
        ("omega / (2 * pi)", "3.183 Hz"),
        ("omega.to('Hz')", "3.183 Hz"),
        ("f.to('rad/s')", "31.42 rad/s"),
        ("f.to('rpm')", "300 rpm"),
        ("n.to('Hz')", "25 Hz"),
        ("2 * pi * n", "157.1 rad/s"),
        ("2 * pi * n / 60", "157.1 rad/s"),
        ("P / n", "63.66 Nm"),
        ("60 * P / (2 * pi * n)", "63.66 Nm"),
        ("pi * r * n", "157.1 m/s"),
        ("n * Q('2 min')", "3000"),
    ],
)
def test_gives_what_the_engineer_meant(tmp_path, formula, result):
    sheet = sheet_of(tmp_path, INPUTS, *ANGLES, f"y = {formula}")
    assert (answer(sheet), sheet.warnings) == (result, [])


@pytest.mark.parametrize(
    ("line", "warning"),
    [
        ("y = tan(45 - phi / 2)", 'write Q("30 deg")'),
        ("y = sin(30)", 'write Q("30 deg")'),
        ("y = step(phi / 10, 'deg')", "taken for radians"),
        ("y = alpha / 90", 'write Q("90 deg")'),
        ("y = alpha / 57.3", "needs no factor"),
        ("y = given(0.5, 'deg')", "taken for radians"),
        ("check(asin(x) <= 25)", 'write Q("25 deg")'),
        ("y = 9550 * P / n", "no factor for minutes"),
        ("y = r * n", "angular speed"),
        ("y = step(2 * pi * f, 'Hz')", "not in Hz"),
    ],
)
def test_a_doubt_is_a_warning_that_says_what_to_write(tmp_path, line, warning):
    (given,) = sheet_of(tmp_path, INPUTS, line).warnings
    assert warning in given


@pytest.mark.parametrize(
    ("formula", "cause"), [("tan(45 - alpha / 2)", 'write Q\\("45 deg"\\)'), ("omega + f", "no frequency")]
)
def test_unlike_things_do_not_add(tmp_path, formula, cause):
    with pytest.raises(CalculationError, match=cause):
        sheet_of(tmp_path, INPUTS, f"y = {formula}")


def test_an_empirical_sine_takes_no_number_of_degrees(tmp_path):
    with pytest.raises(CalculationError, match="cannot take a number of degrees"):
        sheet_of(tmp_path, INPUTS, "y = step(sin(pi / 4 + alpha / 2), assumes=('deg',))")


def test_the_shape_factor_of_a_snow_load_is_a_number(tmp_path):
    sheet = sheet_of(tmp_path, {"alpha": "40 deg"}, "mu = 0.8 * (Q('60 deg') - alpha) / 30", "s = mu * Q('0.7 kN/m2')")
    assert answer(sheet) == "0.3733 kN/m²" and "read as 30°" in sheet.warnings[0]


def test_the_line_shows_degrees_turn_into_radians(tmp_path):
    assert printed(sheet_of(tmp_path, INPUTS, "s = r * alpha")) == [
        "s = r · (α · π / (180°)) = 2 · (30° · π / (180°)) = 1.047 m"
    ]


@pytest.mark.parametrize(
    ("comparison", "passed"),
    [
        ("b <= Q('25 deg')", False), ("b <= Q('35 deg')", True), ("b <= 0.5", False), ("b <= 0.6", True),
        ("g <= 25", False), ("g <= Q('35 deg')", True), ("g <= Q('0.5 rad')", False), ("omega <= f", True),
    ],
)  # fmt: skip
def test_an_angle_compares_with_an_angle_and_with_its_number(tmp_path, comparison, passed):
    assert sheet_of(tmp_path, INPUTS, *ANGLES, f"check({comparison})").passed is passed


def test_stored_values_are_the_numbers_that_python_gives(tmp_path):
    sheet = sheet_of(tmp_path, INPUTS, *ANGLES)
    assert sheet.to_json()["results"] == {
        "b": {"value": math.asin(0.5), "unit": ""},
        "g": {"value": pytest.approx(30), "unit": ""},
    }
    assert all(Listed(key, 1.0).unit_for(step.unit).scale == 1 for key, step in sheet.steps.items())


def _plain_formula(chance, depth, names):
    if not depth:
        return chance.choice([*names, *names, "2", "0.4", "45", "30", "pi"])
    a, b = (_plain_formula(chance, depth - 1 - chance.randrange(depth) * side, names) for side in (0, 1))
    return chance.choice(
        [f"({a} {operator} {b})" for operator in "+-*/*/"]
        + [f"atan({a})", f"degrees({a})", f"radians({a})", f"sin(radians({a}))", f"sqrt(abs({a}))", f"max({a}, {b})"]
        + [f"atan2({a}, {b})", f"({a} ** 2)", f"(-{a})", f"({a} * 180 / pi)", f"({a} * pi / 180)"]
    )


@pytest.mark.parametrize("seed", [*range(3), *(pytest.param(n, marks=pytest.mark.long) for n in range(3, 60))])
def test_a_calculation_in_plain_numbers_keeps_the_values_of_python(tmp_path, seed):
    chance, values, lines = random.Random(seed), {"x": 0.37, "phi": 32.5}, []
    while len(lines) < 30:
        formula = _plain_formula(chance, chance.choice((1, 2, 3)), list(values))
        with contextlib.suppress(ArithmeticError):
            if 1e-3 < abs(value := eval(formula, vars(math) | values)) < 1e4:
                lines.append(f"y_{len(lines)} = {formula}")
                values[f"y_{len(lines) - 1}"] = value
    results = sheet_of(tmp_path, {"x": 0.37, "phi": 32.5}, *lines).to_json()["results"]
    for line in lines:
        key = line.partition(" ")[0]
        assert results[key]["value"] == pytest.approx(values[key]), line


def test_a_table_that_lists_an_angular_speed_in_hertz_keeps_its_number(tmp_path):
    step = sheet_of(tmp_path, INPUTS, "w = 2 * pi * f").steps["w"]
    assert step.value / Listed("w", 31.4159, "Hz").unit_for(step.unit).scale == pytest.approx(31.4159)
