"""Slips that users of calculation tools report. Each gets the right value, a warning or a refusal.

Those that concern symbols are in ../sheet/test_symbols.py.
"""

import pytest

from rekennota.calcs import RekennotaError
from support.plain import answer, case_of, plain_lines, sheet_of

SOIL = {"phi": "35 deg"}
RIGHT = {
    "design angle": (SOIL, ["f = atan(tan(phi) / 1.2)", 'K = tan(Q("45 deg") - f / 2) ** 2'], "0.3298"),
    "design angle in degrees": (SOIL, ["f = degrees(atan(tan(phi) / 1.2))", "K = tan(45 - f / 2) ** 2"], "0.3298"),
    "degrees twice": ({"x": 1.0}, ['a = step(degrees(atan(x)), "deg")'], "45°"),
    "given in degrees": ({}, ['a = given(25, "deg")'], "25°"),
    "roof": ({"a": "45 deg", "s": "1 kN/m2"}, ['p = 0.8 * (Q("60 deg") - a) / 30 * s'], "0.4 kN/m²"),
    "heated vessel": ({"T_1": "10 °C", "T_2": "70 °C", "p": "5 bar"}, ["p_2 = p * T_2 / T_1"], "6.060 bar"),
    "gas law": ({"p": "1e5 Pa", "R": "287 J/(kg*K)", "T": "15 °C"}, ["rho = p / (R * T)"], "1.209 kg/m³"),
    "fire curve": ({"n": 481}, ['theta = step(Q("20 °C") + Q("345 °C") * math.log10(n), "°C")'], "945.3 °C"),
    "number times unit": ({}, ["w = 7 * u.kN / u.m"], "7 kN/m"),
    "frequency": ({"omega": "100 rad/s"}, ['f = omega.to("Hz")'], "15.92 Hz"),
    "unbalance": ({"U": "0.02 kg*m", "omega": "50 rad/s"}, ["F = U * omega**2"], "50 N"),
    "unit asked for": ({"b": "20 cm"}, ['I = (b**4 / 16).to("cm4")'], "10 000 cm⁴"),
    "unit asked for beside tf": ({"G": "2 tf", "L": "5 m"}, ['M = (G * L).to("kNm")'], "98.07 kNm"),
}


@pytest.mark.parametrize(("inputs", "lines", "result"), RIGHT.values(), ids=RIGHT)
def test_gets_the_right_value(tmp_path, inputs, lines, result):
    assert answer(sheet_of(tmp_path, inputs, *lines)) == result


@pytest.mark.parametrize("unit", [None, "deg"])
def test_a_conversion_by_hand_is_not_made_again(tmp_path, unit):
    source = f'a = step(Q("360 deg") * s / (2 * pi * r), {unit!r})'
    (line,) = plain_lines(sheet_of(tmp_path, {"s": "2 m", "r": "4 m"}, source))
    assert line == "a = 360° · s / (2 · π · r) = 360° · 2 / (2 · π · 4) = 28.65°"


def test_a_ton_is_the_same_in_plain_python(tmp_path):
    sheet = sheet_of(tmp_path, {"m": "3000 kg"}, "n = given(count(m))", head='def count(m):\n    return m.m_as("ton")')
    assert answer(sheet) == "3"


@pytest.mark.parametrize(
    ("inputs", "lines", "warning"),
    [
        ({"phi": 35.0}, ["K = tan(45 - phi / 2) ** 2"], "taken for radians"),
        ({"T": "300 K"}, ['r = T / Q("100 °C")'], "100 °C is taken for a temperature difference"),
        ({"F": 3, "R": 2}, ["if F <= R:", '    state = "safe"', "else:", '    state = "unsafe"'], "“unsafe”"),
        ({"F": 3, "R": 2}, ["ok = F <= R"], "write check("),
    ],
)
def test_gets_a_warning(tmp_path, inputs, lines, warning):
    assert warning in " ".join(sheet_of(tmp_path, inputs, *lines).warnings)


@pytest.mark.parametrize(
    ("inputs", "line", "remedy"),
    [
        ({"f": "36 MPa", "b": "300 mm"}, 'V = step(0.2 * sqrt(f) * b * b, "kN", assumes=("MPa", "mm"))', "delivers="),
        ({"f": "25 MPa"}, "t = 0.3 * f ** (2 / 3)", "assumes="),
        ({"P": "3 k"}, "F = 2 * P", "not a known unit"),
    ],
)
def test_is_refused(tmp_path, inputs, line, remedy):
    with pytest.raises(RekennotaError, match=remedy):
        case_of(tmp_path, inputs, line).run()


def test_a_complex_number_is_printed(tmp_path):
    assert plain_lines(sheet_of(tmp_path, {"R": 5.0}, "Z = R + 2j"))[-1].endswith("(5+2j)")


def test_code_in_a_comment_is_no_description(tmp_path):
    assert sheet_of(tmp_path, {"L": "4 m"}, "# l = 0.5 * L", "l = 2 * L").steps["l"].text is None
