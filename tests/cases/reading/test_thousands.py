"""A number such as 6,300 is never misread in silence."""

import re

import pytest

from rekennota.calcs import InputError
from rekennota.cases import Case, find_method, load_case, method_names, starter_text
from rekennota.cases.reading.files import parse_toml
from rekennota.cases.reading.overrides import replaced
from rekennota.cases.reading.starter import starter_data
from rekennota.cases.reading.validation import typed_numbers
from rekennota.units.reading import evident_mark, read_number

STRENGTH, LENGTH = "material.minimum_required_strength", "settlement.length"
OWN = """
from rekennota.calcs import Q, calculation

@calculation
def own(L=Q("6 m"), F=Q("0 kN"), n=5000.0):
    M = n * F * L
"""


def new(language, method="pe-crossing"):
    return parse_toml(starter_text(find_method(method), language))


def doubts(case):
    return [warning for warning in case.run().warnings if "is read as" in warning]


def edited(language, key, typed):
    return Case(replaced(new(language), key.split("."), typed))


@pytest.mark.parametrize("method", method_names())
@pytest.mark.parametrize(("language", "mark"), [("nl", "comma"), ("en", "point")])
def test_a_new_case_has_the_notation_of_its_language_and_the_values_of_its_example(method, language, mark):
    data = new(language, method)
    case, original = Case(data), Case(starter_data(find_method(method)))
    assert {evident_mark(str(raw)) for _, _, raw in typed_numbers(case.method.inputs, data)} <= {mark, None}
    sheet = case.run()
    assert sheet.to_json()["results"] == original.run().to_json()["results"]
    assert not any("is read as" in warning for warning in sheet.warnings)


def test_a_dutch_case_reads_a_dutch_number():
    case = edited("nl", STRENGTH, "6,300 N/mm2")
    assert case.inputs.material.minimum_required_strength.m_as("MPa") == 6.3 and not doubts(case)


@pytest.mark.parametrize(("language", "typed"), [("en", "6,300 N/mm2"), ("nl", "6.300 N/mm2")])
def test_thousands_out_of_all_proportion_are_refused_in_the_file_and_in_an_override(language, typed):
    for make in (lambda: edited(language, STRENGTH, typed), lambda: Case(new(language), {STRENGTH: typed})):
        with pytest.raises(InputError, match=re.escape("type 6.3 N/mm2 or 6300 N/mm2")):
            make()


@pytest.mark.parametrize(("language", "typed"), [("en", "8,964 mm"), ("nl", "8.964 mm")])
def test_thousands_that_fit_are_taken(language, typed):
    case = edited(language, LENGTH, typed)
    assert case.inputs.settlement.length.m_as("mm") == 8964 and not doubts(case)
    assert not doubts(case.changed({"pipe.wall_thickness": "18.5 mm", "installation.cover": "0,75 m"}))


@pytest.mark.parametrize(
    ("lines", "warning"),
    [
        ('decimal = "point"\nL = "6,300 m"', "L = 6,300 m is read as 6300 m. If 6.3 m is meant"),
        ('L = "6.300 mm"\nF = "0.5 kN"', "L = 6.300 mm is read as 6.3 mm. If 6300 mm is meant"),
        ('L = "6,5 m"\nF = "1.750 kN"', "F = 1.750 kN is read as 1750 kN"),
        ('decimal = "point"\nL = "6,5 m"\nF = "1.750 kN"', "F = 1.750 kN is read as 1.75 kN"),
        ("n = 2.000", "n = 2.000 is read as 2. If 2000 is meant"),
        ('L = "6.300 mm"\nF = "0,5 kN"', ""),
        ('L = "6.5 m"\nF = "1.750 kN"', ""),
    ],
)
def test_a_reading_that_its_size_or_its_neighbours_do_not_settle_gets_a_warning(tmp_path, lines, warning):
    (tmp_path / "own.py").write_text(OWN, "utf-8")
    (tmp_path / "case.toml").write_text(f'method = "own.py"\n{lines}\n', "utf-8")
    assert [own[: len(warning)] for own in doubts(load_case(tmp_path / "case.toml"))] == [warning] * bool(warning)


@pytest.mark.parametrize("language", ["nl", "en"])
def test_no_input_can_be_misread_by_a_thousand_in_silence(language):
    """Each value is typed again with the other language's separator, in the size that it has."""
    data, separator, tried = new(language), "." if language == "nl" else ",", 0
    for key, _, raw in typed_numbers(find_method("pe-crossing").inputs, data):
        number, _, unit = read_number(str(raw), data["decimal"])
        if 1 <= number < 1000:
            tried += 1
            with pytest.raises(InputError, match=re.escape(key)):
                edited(language, key, f"{number:.3f} {unit}".replace(".", separator))
    assert tried > 15
