"""A value in °C or °F is a temperature or a difference. The sheet converts in print, warns or refuses."""

import random

import numpy as np
import pint
import pytest

from rekennota.calcs import CalculationError, Q, calculation
from rekennota.calcs.sheet.records import Table
from rekennota.calcs.sheet.schema import names_difference
from support.plain import answer, case_of, printed, sheet_of

INPUTS = {
    "T_1": "20 °C", "T_2": "60 °C", "T_K": "300 K", "T_F": "50 °F", "dT": "30 °C", "x": "30 °C", "T_g": "20 °C(abs)",
    "a": "0.01 mm/(m*K)", "L": "10 m", "p": "8 bar",
}  # fmt: skip


@pytest.mark.parametrize(
    ("formula", "result"),
    [
        ("T_2 - T_1", "40 °C"),
        ("(T_1 + T_2) / 2", "40 °C"),
        ("T_1 + dT", "50 °C"),
        ("T_1 + Q('5 K')", "25 °C"),
        ("a * L * dT", "3 mm"),
        ("a * L * (T_2 - T_1)", "4 mm"),
        ("L / dT", "0.3333 m/K"),
        ("(T_2 - T_1) / dT", "1.333"),
        ("p * T_2 / T_1", "9.092 bar"),
        ("p * T_2 / T_K", "8.884 bar"),
        ("(T_2 - T_1) / T_2", "0.1201"),
        ("sqrt(T_1 / Q('1 K'))", "17.12"),
        ("L / (T_1 - Q('10 °C(abs)'))", "1 m/K"),
        ("L / (T_1 - Q('10 Δ°C'))", "0.03532 m/K"),
        ("T_K - T_1", "6.85 K"),
        ("T_1 - T_F", "10 K"),
        ("max(T_1, T_K)", "300 K"),
        ("T_1 + Q('273.15 K')", "293.15 K"),
        ("p * (T_2 + Q('273 K')) / (T_1 + Q('273 K'))", "9.092 bar"),
        ("T_K - Q('273.15 K')", "26.85 °C"),
        ("1 + T_1 / Q('273.15 K')", "1.073"),
        ("2 * T_g", "586.3 K"),
        ("T_1.to('K')", "293.15 K"),
        ("T_1.to('°F')", "68 °F"),
        ("T_F.to('°C')", "10 °C"),
        ("T_K.to('degC')", "26.85 °C"),
        ("dT.to('K')", "30 K"),
        ("dT.to('°F')", "54 °F"),
        ("Q('20 °C') + Q('345 °C') * math.log10(241)", "841.8 °C"),
        ("step(T_1 / 2, assumes=('K',))", "146.6"),
        ("step(T_K / 2, assumes=('°C',))", "13.425"),
        ("given(Q('20 °C'), 'K')", "293.15 K"),
    ],
)
def test_what_is_evident_needs_no_warning(tmp_path, formula, result):
    sheet = sheet_of(tmp_path, INPUTS, f"y = {formula}")
    assert (answer(sheet), sheet.warnings) == (result, [])


@pytest.mark.parametrize(
    ("formula", "result", "warning"),
    [
        ("a * L * T_1", "2 mm", "T_1 is taken for a temperature difference"),
        ("L / (T_1 - Q('10 °C'))", "1 m/K", "subtracted as a temperature"),
        ("L / x", "0.03299 m/K", "x is taken for a temperature and converted"),
        ("T_1 / (T_1 + Q('237.3 °C'))", "0.07773", "T_1 is taken for a temperature difference"),
        ("(T_2 / Q('100 °C')) ** 2", "0.36", "as a number of degrees"),
        ("given(float((a * L * T_1).m_as('mm')))", "2", "is taken for a difference"),
    ],
)
def test_a_guess_is_a_warning(tmp_path, formula, result, warning):
    sheet = sheet_of(tmp_path, INPUTS, f"y = {formula}")
    assert answer(sheet) == result and warning in sheet.warnings[0]


def test_a_name_says_difference_only_where_it_cannot_be_a_temperature():
    assert all(map(names_difference, ("dT", "dT_1", "Delta_T", "DeltaT", "T_rise", "Tdiff", "temp_verschil")))
    assert not any(map(names_difference, ("T_d", "theta_d_t", "T_riser", "T_droplet", "T_diffuser", "T_exchange")))


def test_the_conversion_stands_in_the_line(tmp_path):
    assert printed(sheet_of(tmp_path, INPUTS, "p_2 = p * T_2 / T_1")) == [
        "p_2 = p · (T_2 + 273.15 K) / (T_1 + 273.15 K) = 8 · (60 + 273.15) / (20 + 273.15) = 9.092 bar"
    ]


def test_equal_temperatures_or_a_nil_factor_do_not_hide_the_conversion(tmp_path):
    sheet = sheet_of(tmp_path, {"T_1": "20 °C", "T_2": "20 °C", "k": 0.0}, "y = k * T_2 / T_1")
    assert "(T_2 + 273.15 K) / (T_1 + 273.15 K)" in printed(sheet)[0]


def test_temperatures_on_two_scales_do_not_add(tmp_path):
    with pytest.raises(CalculationError, match="two scales"):
        sheet_of(tmp_path, INPUTS, "y = T_1 + T_F")


@pytest.mark.parametrize(
    ("comparison", "passed"),
    [
        ("T_2 <= T_K", False),
        ("T_1 <= T_K", True),
        ("T_F <= T_1", True),
        ("T_1 <= T_F", False),
        ("dT <= Q('25 K')", False),
    ],
)
def test_a_check_compares_on_one_scale(tmp_path, comparison, passed):
    assert sheet_of(tmp_path, INPUTS, f"check({comparison})").passed is passed


def test_a_result_stays_a_temperature_or_a_difference(tmp_path):
    sheet = sheet_of(tmp_path, INPUTS, "T_3 = T_1 - Q('5 °C')", "gap = T_2 - T_1", "y = gap / T_3")
    assert sheet.results["y"].magnitude == pytest.approx(40 / 288.15)
    stored = sheet.to_json()["results"]
    assert (stored["T_3"], stored["gap"]) == ({"value": 15, "unit": "°C"}, {"value": 40, "unit": "K"})


@pytest.mark.parametrize(
    ("name", "typed", "result"), [("T", "68 °F", 293.15), ("T", "20 °C", 293.15), ("dT", "9 °F", 5)]
)
def test_an_input_may_be_typed_on_another_scale(tmp_path, name, typed, result):
    case = case_of(tmp_path, {name: "300 K"}, f"y = Q('1 K2') / {name}", overrides={name: typed})
    assert 1 / case.run().results["y"].m_as("K") == pytest.approx(result)


def test_an_equation_is_solved_with_its_conversions(tmp_path):
    sheet = sheet_of(tmp_path, INPUTS, "T = solve(lambda T: T**4 == 2 * T_1**4, T_1, Q('500 K'), '°C')")
    assert sheet.results["T"].m_as("K") == pytest.approx(293.15 * 2**0.25)


def test_a_column_shows_a_temperature_on_its_own_scale(tmp_path):
    sheet = sheet_of(tmp_path, INPUTS, "table('T', [Column('T', 'K')], [[T_1], [T_K]])")
    (table,) = (block for block in sheet.blocks if isinstance(block, Table))
    assert [cell.value for (cell,) in table.rows] == [293.15, 300]


def test_variants_are_converted_as_single_runs_are():
    @calculation
    def ratio(T_1, T_2):
        return T_2 / T_1

    assert ratio(Q("20 °C"), Q([0, 20, 60], "°C")) == pytest.approx(np.array([273.15, 293.15, 333.15]) / 293.15)


def test_any_mix_of_scales_gives_what_kelvins_give(tmp_path):
    theirs, chance = pint.UnitRegistry(), random.Random(13)
    formulas = ("T_1 / T_2", "(T_1 - T_2) / T_3", "(T_1**4 - T_2**4) / T_3**4", "(T_1 - T_2) / (T_3 - T_2)")
    formulas += ("((T_1 + T_2) / 2 / T_3) ** 0.5", "(T_1 + T_2) * (T_1**2 + T_2**2) / T_3**3", "max(T_1, T_2) / T_3")
    for _ in range(15):
        kelvins = {f"T_{n}": theirs.Quantity(chance.uniform(220, 900), "K") for n in (1, 2, 3)}
        scales = {name: chance.choice(("K", "degC", "degF")) for name in kelvins}
        typed = {name: f"{kelvins[name].m_as(scale)!r} {scale}" for name, scale in scales.items()}
        sheet = sheet_of(tmp_path, typed, *(f"y_{n} = {formula}" for n, formula in enumerate(formulas)))
        expected = [float(eval(formula, dict(kelvins))) for formula in formulas]
        assert [step.value for step in sheet.steps.values()] == pytest.approx(expected, rel=1e-9), typed
        assert sheet.warnings == []
