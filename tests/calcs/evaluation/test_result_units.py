"""The unit of a result: expected, asked for, or delivered by an empirical formula."""

import pytest

from rekennota.calcs import CalculationError
from support import latex
from support.plain import answer, case_of, printed, sheet_of
from support.pocket import check_report

WEB = {"f": "25 MPa", "b": "200 mm", "d": "500 mm"}
JOIST = {"w": "1.2 kip/ft", "L": "20 ft", "S": "64.7 in3"}


@pytest.mark.parametrize(
    ("inputs", "line", "result"),
    [
        ({"gamma": "18 kN/m3", "h": "3 m"}, "sigma_v = gamma * h", "54 kN/m²"),
        ({"rho": "1.25 kg/m3", "v": "27 m/s"}, "q = rho * v**2 / 2", "455.6 N/m²"),
        ({"F": "600 kN", "B": "2 m"}, "q = F / B**2", "150 kN/m²"),
        ({"M": "50 kNm", "W": "0.0005 m3"}, "sigma = M / W", "100 N/mm²"),
        ({"d": "10 mm", "s": "150 mm"}, "a_s = pi * d**2 / 4 / s", "523.6 mm²/m"),
        ({"q": "8 kN/m2", "L": "5 m"}, "m_Ed = q * L**2 / 8", "25 kNm/m"),
        ({"q": "8 kN/m2", "L": "5 m"}, "F = q * L**2 / 8", "25 kN"),
        ({"M": "60 kNm", "b": "1.5 m"}, "mx = M / b", "40 kNm/m"),
        ({"M": "60 kNm", "z": "0.4 m"}, "N_s = M / z", "150 kN"),
        ({"q": "200 psf", "L": "20 ft"}, "M = q * L**2 / 8", "10 kip·ft/ft"),
        ({"A": "500 mm2", "U": "100 mm"}, "R = A / U", "5 mm"),
        ({"p": "196.2 kPa", "V": "100 m3/h"}, "P = p * V", "5.45 kW"),
        ({"k": "0.035 W/mK", "t": "100 mm"}, "U = k / t", "0.35 W/(m²·K)"),
        ({"P": "2 kW", "t": "3 h"}, "E = P * t", "21.6 MJ"),
        ({"U": "0.05 kg*m", "omega": "100 rad/s"}, "F = U * omega**2", "500 N"),
        ({"F": "10 ton"}, "G = F.to('kN')", "98.07 kN"),
        ({"b": "30 cm", "h": "50 cm"}, "I = (b * h**3 / 12).to('cm4')", "312 500 cm⁴"),
        ({"G": "5 tf", "L": "6 m"}, "M = (G * L / 4).to('kNm')", "73.55 kNm"),
        ({"G": "5 tf", "L": "6 m"}, "M = G * L / 4", "7.5 tf·m"),
        ({"p": "4 barg"}, "p_d = 1.5 * p", "6 barg"),
        ({"p": "4 barg"}, "dp = p - Q('1 bar(o)')", "3 bar"),
        ({"p": "4 barg"}, "p_a = p.to('bara')", "5.013 bara"),
        ({"p": "4 barg"}, "sigma = p * Q('100 mm') / Q('5 mm')", "8 N/mm²"),
        (JOIST, "V = w * L / 2", "12 kip"),
        (JOIST, "M = w * L**2 / 8", "60 kip·ft"),
        (JOIST, "f_b = w * L**2 / 8 / S", "11.13 ksi"),
        (JOIST, "d = w * L**4 / (Q('29000 ksi') * Q('510 in4')) * 5 / 384", "0.2921 in"),
        ({"p": "513 psf", "A": "5 ft2"}, "F = p * A", "2.565 kip"),
        ({}, "L = 600 * u.cm", "600 cm"),
        ({}, "q = -5 * u.kN / u.m**2", "−5 kN/m²"),
    ],
)
def test_a_result_comes_in_the_unit_that_is_expected(tmp_path, inputs, line, result):
    sheet = sheet_of(tmp_path, inputs, line)
    assert (answer(sheet), sheet.warnings) == (result, [])


def test_electrical_results(tmp_path):
    case = case_of(tmp_path, {"U": "230 V", "R": "4.7 kohm"}, "I = U / R", "P = U * I", "Z = U / I")
    assert [line.rpartition(" = ")[2] for line in printed(case.run())] == ["48.94 mA", "11.26 W", "4.7 kΩ"]


def test_the_reader_may_ask_for_another_system(tmp_path):
    sheet = sheet_of(tmp_path, JOIST | {"q": "5 kN/m"}, "M = w * L**2 / 8", "V = q * Q('6 m') / 2")
    ends = {
        units: [line.split(" = ")[-1] for line in printed(sheet, units)] for units in ("si", "technical", "us", "both")
    }
    assert ends == {
        "si": ["81.35 kNm", "15 kN"],
        "technical": ["8.295 tf·m", "1.530 tf"],
        "us": ["60 kip·ft", "3.372 kip"],
        "both": ["81.35 kNm", "1.530 tf"],
    }
    assert all(check_report(latex(sheet, "nl", units)) >= 2 for units in ends)


def test_a_number_times_units_is_one_quantity(tmp_path):
    sheet = sheet_of(tmp_path, {"x": 2.0}, "A = 1500 * u.mm**2", "F = x * 3 * u.kN")
    assert printed(sheet) == ["A = 1500 mm²", "F = x · 3 kN = 2 · 3 = 6 kN"]


def test_takes_the_values_of_forallpeople(tmp_path):
    pytest.importorskip("forallpeople")
    head = "import forallpeople as si\nsi.environment('structural')\nSPAN = 20 * si.ft"
    sheet = sheet_of(
        tmp_path, {"W": _Source("500e3 * si.mm**3")}, "q = 5 * si.kN / si.m", "s = q * SPAN**2 / 8 / W", head=head
    )
    assert printed(sheet)[:2] == ["q = 5 kN/m", "SPAN = 20 ft"]
    assert sheet.results["s"].m_as("MPa") == pytest.approx(5 * 6096**2 / 8 / 500e3)


class _Source:
    def __init__(self, text):
        self.text = text

    def __str__(self):
        return self.text


def test_a_mass_times_a_length_is_a_moment_only_with_a_warning(tmp_path):
    sheet = sheet_of(tmp_path, {"M": "500 kg*m", "W": "100 cm3"}, "sigma = M / W")
    assert answer(sheet) == "500 kgf/cm²" and "taken for a moment" in sheet.warnings[0]


def test_a_gas_law_warns_of_a_gauge_pressure(tmp_path):
    sheet = sheet_of(tmp_path, {"p": "4 barg", "T": "300 K"}, "rho = p / (Q('287 J/kgK') * T)")
    assert "gauge pressure" in sheet.warnings[0]


@pytest.mark.parametrize(
    ("call", "result"),
    [
        ("0.4 * sqrt(f) * b * d, 'kN', assumes=('MPa', 'mm'), delivers='N'", "200 kN"),
        ("0.4 * sqrt(f) * b * d, 'N', assumes=('MPa', 'mm')", "200 000 N"),
        ("0.4 * sqrt(f) * b * d / 1000, 'kN', assumes=('MPa', 'mm')", "200 kN"),
        ("22 * (f / 10) ** 0.3, 'GPa', assumes=('MPa',), delivers='GPa'", "28.96 GPa"),
    ],
)
def test_an_empirical_formula_says_what_it_delivers(tmp_path, call, result):
    sheet = sheet_of(tmp_path, WEB, f"y = step({call})")
    assert (answer(sheet), sheet.warnings) == (result, [])


@pytest.mark.parametrize(
    ("formula", "warning"),
    [
        ("step(22 * (f / 10) ** 0.3, 'GPa', assumes=('MPa',))", "give MPa"),
        ("step(0.0004 * sqrt(f) * b * d, 'kN', assumes=('MPa', 'mm'))", "give N"),
        ("sqrt(f)", "assumes="),
    ],
)
def test_a_label_that_does_not_follow_is_a_warning(tmp_path, formula, warning):
    assert warning in case_of(tmp_path, WEB, f"y = {formula}").run().warnings[0]


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("step(0.4 * sqrt(f) * b * d, 'kN', assumes=('MPa', 'mm'))", 'delivers="N"'),
        ("step(0.1 * f * b * d**2, 'kNm', assumes=('MPa', 'mm'))", 'delivers="Nmm"'),
        ("step(sqrt(f), 'kN', assumes=('MPa',), delivers='mm')", "cannot be stated in kN"),
        ("0.3 * f ** (2 / 3)", "assumes="),
        ("step(sqrt(f), 'MPa')", "assumes="),
    ],
)
def test_an_evident_slip_is_refused(tmp_path, formula, cause):
    with pytest.raises(CalculationError, match=cause):
        sheet_of(tmp_path, WEB, f"y = {formula}")
