"""Quantities as engineers type them, and numbers as a report prints them."""

import math
import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rekennota.units import Q, UnitError, convert, show, ureg
from rekennota.units.catalogue import ARC, COUNT, PINT_NAMES, UNSURE
from rekennota.units.display import display_unit, unit_text
from rekennota.units.numbers import rounded, utilisation
from rekennota.units.reading import read_number, read_quantity
from rekennota.units.spelling import read_unit
from rekennota.units.unit import single, to_si, unit_of

quick = settings(derandomize=True, max_examples=300, deadline=None, database=None)
G = 9.80665


@pytest.mark.parametrize(
    ("typed", "due", "size"),
    [
        ("0,7 m", "m", 0.7),
        ("18,2 mm", "mm", 18.2),
        ("18,2mm", "mm", 18.2),
        ("\u00a0−18,2\u00a0mm ", "mm", -18.2),
        ("8 964 mm", "m", 8.964),
        ("1.234,5 mm", "mm", 1234.5),
        ("1,234.5 mm", "mm", 1234.5),
        ("2.100.000 kg/cm2", "kgf/cm2", 2.1e6),
        ("0,125 m", "mm", 125),
        ("2,1e6 kgf/cm2", "kgf/cm2", 2.1e6),
        ("2,1·10⁶ kg/cm²", "kgf/cm2", 2.1e6),
        ("16 x 10^-5 mm/(mm·K)", "1/K", 16e-5),
        ("5 kNm", "N*m", 5000),
        ("5 Nm", "N*m", 5),
        ("5 Nmm", "N*m", 0.005),
        ("5 kN.m", "N*m", 5000),
        ("5 KN m", "N*m", 5000),
        ("100 kgcm", "N*m", G),
        ("1 kgm", "N*m", G),
        ("1 tm", "kN*m", G),
        ("2 kNm2", "N*m2", 2000),
        ("1 ton", "kg", 1000),
        ("8 t", "kN", 8 * G),
        ("2440 kg/cm²", "N/mm2", 2440 * 0.0980665),
        ("1 ton/cM²", "N/mm2", 98.0665),
        ("1 K.G./cM².", "N/mm2", 0.0980665),
        ("12 mM.", "mm", 12),
        ("0.833 kg/m3", "kg/m3", 0.833),
        ("1800 kg/m³", "kN/m3", 1.8 * G),
        ("10 N/mm2", "MPa", 10),
        ("100 mbar", "N/mm2", 0.01),
        ("1 cm⁴", "mm4", 1e4),
        ("1 tf/cm**2", "N/mm**2", 98.0665),
        ("1000 kg/m'", "kN/m", G),
        ("2,5 t/m1", "kN/m", 2.5 * G),
        ("3 N/mm1", "kN/m", 3),
        ("5 kNm/m’", "N*mm/mm", 5000),
        ('36"', "mm", 914.4),
        ("36”", "mm", 914.4),
        ("70°", "rad", math.radians(70)),
        ("3,5 ‰", "", 0.0035),
        ("8 %", "", 0.08),
        ("10 Δ°C", "K", 10),
        ("68 °F", "°C", 20),
        ("0,16 mm/m°C", "1/K", 16e-5),
        ("0.3 W/m2K", "W/(m2*K)", 0.3),
        ("Ø 200 mm", "mm", 200),
        ("ø200 mm", "mm", 200),
        ("NAP +1,20 m", "m", 1.2),
        ("N.A.P. - 1,20 m", "m", -1.2),
        ("1,20 m -NAP", "m", -1.2),
        ("-1,20 m NAP", "m", -1.2),
        ("22° 30'", "deg", 22.5),
        ("-22°30′36″", "deg", -22.51),
        ("4 bar(o)", "kPa", 400),
        ("4 bar (g)", "barg", 4),
        ("2 m waterkolom", "kPa", 2 * G),
        ("2 m w.k.", "kPa", 2 * G),
        ("2 mH2O", "kPa", 2 * G),
        ("2 mmwk", "Pa", 2 * G),
        ("5 ft 6 in", "in", 66),
        ("5'-7 1/2\"", "in", 67.5),
        ("-5' 6\"", "ft", -5.5),
        ("3/4 in", "mm", 19.05),
        ("1¾ inch", "in", 1.75),
        ("2 kip-ft", "lbf*in", 24000),
        ("1 lb", "kg", 0.45359237),
        ("1 lb", "N", 0.45359237 * G),
        ("144 psf", "psi", 1),
        ("1 kWh", "MJ", 3.6),
        ("1 MW", "mW", 1e9),
        ("60 rpm", "rad/s", math.tau),
        ("3.6 m3/h", "L/s", 1),
        ("1 mPa*s", "cP", 1),
        ("2 kV*mA", "W", 2),
        ("5 nm", "Nm", 5),
        ("5 nm", "µm", 0.005),
        ("0,0023 mm⁻¹", "1/m", 2.3),
        ("2 1/m", "1/mm", 0.002),
        ("2 cm/jaar", "mm/year", 20),
    ],
)
def test_reads_what_an_engineer_means(typed, due, size):
    assert Q(typed, due).magnitude == pytest.approx(size, rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "due", "cause"),
    [
        ("200", "mm", "such as mm, not a bare number"),
        ("70", "deg", "such as deg, not a bare number"),
        ("8", "%", "such as %, not a bare number"),
        ("70 %", "deg", "such as deg"),
        ("0.4 deg", "", "plain number"),
        ("10 °", "K", "such as K"),
        ("5 kN", "mm", "such as mm, not kN"),
        ("8 kN/m3", "kg/m3", "such as kg/m3"),
        ("10 mPa", "MPa", "not a known unit"),
        ("10 mN", "N", "not a known unit"),
        ("1 mm/mm K", "1/K", "brackets"),
        ("2*3 m", "m", "not a known unit"),
        ("1 m + 2 m", "m", "not a known unit"),
        ("1 2 m", "m", "not a known unit"),
        ("1 3/4 mm", "m", "not a known unit"),
        ("13/4 in", "m", "must be less than 4"),
        ("22° 75'", "deg", "must be less than 60"),
        ("Ø 5 kN", "kN", "unit of length"),
        ("10 rad/s", "Hz", "such as Hz"),
        ("5 bara", "barg", "such as barg"),
        ("1,2,3 m", "m", "not a number"),
        ("nan m", "m", "finite"),
        ("inf m", "m", "finite"),
        ("1e999 m", "m", "out of range"),
        ("1e-999 m", "m", "out of range"),
        ("__import__('os').getcwd()", "m", "finite number"),
        ("8,964 mm", "mm", "may mean 8964 or 8,9640"),
    ],
)
def test_refuses_the_rest(typed, due, cause):
    with pytest.raises(UnitError, match=cause):
        Q(typed, due)


def test_the_decimal_mark_settles_a_number_that_reads_two_ways():
    assert [read_number("8.964", mark)[0] for mark in ("comma", "point")] == [8964, 8.964]
    assert [read_number("8,964", mark)[0] for mark in ("comma", "point")] == [8.964, 8964]


def test_with_nothing_due_kg_is_a_force_only_in_a_stress_or_a_moment():
    assert [show(Q(text)) for text in ("2 kg/cm²", "2 kgm", "2 kg/m³", "2 kg")] == [
        "2 kgf/cm²",
        "2 kgf·m",
        "2 kg/m³",
        "2 kg",
    ]


@pytest.mark.parametrize("typed", ["5 k", "5 n", "5 G", "5 mw", "5 k/ft", "5 mPa"])
def test_letter_case_picks_no_other_quantity(typed):
    with pytest.raises(UnitError, match="not a known unit"):
        Q(typed)


def test_capitals_are_electrical_only_where_that_is_evident():
    typed = ("2 m3/H", "2 T/m3", "2 M/S", "2 T", "2 S/m", "2 T*m/A")
    assert [show(Q(text)) for text in typed] == ["2 m³/h", "2 t/m³", "2 m/s", "2 T", "2 S/m", "2 T·m/A"]


def test_every_symbol_reads_as_itself_and_has_a_counterpart_in_each_system():
    for symbol in PINT_NAMES.keys() - {ARC, COUNT, "lb", "mPa", *UNSURE.values()}:
        unit = read_unit(symbol)
        assert unit is single(symbol)
        assert {display_unit(unit, system).dimensions for system in ("si", "technical", "us")} == {unit.dimensions}


def test_a_quantity_converts_as_it_is_typed():
    assert Q("10000 kg").m_as("ton") == 10 and (5 * ureg.ton).m_as("kg") == 5000
    assert show((Q("5 kN") * Q("2 m")).to("kNm")) == "10 kNm"
    assert Q("2 MPa").m_as("N/mm2") == 2
    assert Q("62.83 rad/s").m_as("Hz") == pytest.approx(10, abs=1e-3)
    assert Q("1 mi").m_as("furlong") == pytest.approx(8, rel=1e-5)
    assert show(convert(ureg.Quantity(2, "kilotonne"), "t")) == "2000 t"


def test_a_temperature_means_the_same_in_plain_python():
    assert Q("20 °C").m_as("K") == 293.15 and show(Q("60 °C") - Q("20 °C")) == "40 °C"
    assert float(Q("60 °C") / Q("20 °C")) == pytest.approx(333.15 / 293.15)
    assert show((Q("20 °C") + Q("60 °C")) / 2) == "40 °C" and show(Q("20 °C") + Q("273.15 K"), digits=5) == "293.15 K"
    with pytest.warns(UserWarning, match="difference"):
        assert (Q("10 °C") * Q("2 mm/K")).m_as("mm") == pytest.approx(20)
    with pytest.warns(UserWarning, match="difference"):
        assert Q("10 °C", "K").magnitude == 10


@pytest.mark.parametrize("typed", ["5 kNm/m", "2 ton", "20 °C", "4 barg"])
def test_a_pickled_quantity_is_the_same_quantity(typed):
    again = pickle.loads(pickle.dumps(Q(typed)))
    assert unit_of(again) is unit_of(Q(typed)) and to_si(again - Q(typed)) == 0


def test_converts_between_the_systems():
    assert show(convert(Q("1 N/mm2"), "kg/cm²"), language="nl") == "10,20 kgf/cm²"
    assert show(Q("2440 kg/cm2"), "si") == "239.3 N/mm²"
    assert show(Q("5 kNm/m"), "technical") == "0.5099 tf·m/m"
    assert show(Q("5 mm4/mm"), "si") == "5 mm⁴/mm"


@pytest.mark.parametrize(
    ("value", "dutch"),
    [
        (163.6, "163,6"),
        (200.00000000000003, "200"),
        (3.59996, "3,600"),
        (-0.0, "0"),
        (-1.23456e-9, "-1,235·10⁻⁹"),
        (0.00016, "0,00016"),
        (13403.1, "13\u202f403"),
        (9999.96, "10\u202f000"),
        (433754.26, "433,8·10³"),
        (2.1e6, "2\u202f100\u202f000"),
    ],
)
def test_prints_significant_digits(value, dutch):
    assert rounded(value).text("nl") == dutch


def test_every_printed_digit_counts():
    assert rounded(1.273e-7, 2).text() == "1.3·10⁻⁷"
    assert rounded(160000.0).last_digit == 1


def test_a_failure_never_reads_as_one():
    assert utilisation(1.0003, False).text() == "1.0003"


@quick
@given(st.floats(1e-30, 1e30), st.sampled_from((1, -1)), st.integers(1, 12), st.sampled_from(("nl", "en")))
def test_a_printed_number_reads_back_to_half_a_last_digit(size, sign, digits, language):
    printed = rounded(sign * size, digits)
    read, _, rest = read_number(printed.text(language), "comma" if language == "nl" else "point")
    assert (read, rest) == (printed.value, "")
    assert 0 < abs(read) and abs(read - sign * size) <= 0.501 * printed.last_digit


@quick
@given(
    st.lists(st.tuples(st.sampled_from(("N", "kN", "kgf", "tf", "mm", "cm", "m", "K")), st.integers(-3, 4)), max_size=3)
)
def test_a_unit_reads_back_from_both_spellings_in_both_systems(factors):
    written = read_unit("*".join(f"{symbol}^{power}" for symbol, power in factors if power))
    for unit in (display_unit(written, "si"), display_unit(written, "technical")):
        for again in (read_unit(str(unit)), read_unit(unit_text(unit))):
            assert again.dimensions == written.dimensions
            assert again.scale == pytest.approx(unit.scale)


@quick
@given(st.text("0123456789.,-+e^ /*()mkNg°%²⁻'\"x", max_size=14))
def test_any_text_gives_a_finite_quantity_or_a_unit_error(text):
    try:
        size, unit = read_quantity(text, None, "point")
    except UnitError as error:
        assert str(error) and error.dutch
    else:
        assert math.isfinite(size) and unit.scale > 0
