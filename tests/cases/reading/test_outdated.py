"""Words of the title block that quote an input which an override has changed."""

import random

import pytest

from rekennota.cases import load_case
from rekennota.reports import render_report
from support import run_example
from support.pages import shown_text
from support.plain import calculation_file

NARROWER = {"pipe.outer_diameter": "160 mm"}


def test_a_title_that_quotes_the_old_value_is_warned_of_in_the_report_alone():
    sheet = run_example("pe100-dike", NARROWER)
    warning = "Titel: in de tekst staat nog 200 mm, maar pipe.outer_diameter heeft die waarde niet meer."
    assert warning in shown_text(render_report(sheet, "html", language="nl"), "html")
    assert not any("still says" in warning for warning in sheet.to_json()["warnings"])


@pytest.mark.parametrize(
    ("overrides", "expected"),
    [
        ({"report.title": "Leiding Ø200mm"}, ["Title: the text still says 200mm"]),
        ({"report.title": "Leiding", "report.closing": "De buis meet 0,2 m."}, ["Closing remarks: the text still"]),
        ({"report.title": "Van 200 mm naar 160 mm"}, []),
        ({"report.title": "Ø 1200 mm, 200 kN, 200 mm2, paal 200"}, []),
        ({"pipe.outer_diameter": "0.2 m"}, []),
        ({"installation.cover": "200 mm"}, []),
    ],
)
def test_only_a_measure_that_no_input_has_any_more_is_outdated(overrides, expected):
    found = [str(text) for text in run_example("pe100-dike", NARROWER | overrides).cover_warnings]
    assert len(found) == len(expected) and all(map(str.startswith, found, expected))


def test_the_default_of_a_calculation_counts_as_the_old_value(tmp_path):
    path = calculation_file(tmp_path, "M = F * L", 'F=Q("10 kN"), L=Q("4 m")')
    sheet = load_case(path, {"L": "5 m", "report.title": "Ligger van 4 m met 10 kN"}).run()
    assert list(map(str, sheet.cover_warnings)) == [
        "Title: the text still says 4 m, but L has been changed from that value."
    ]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(3))
def test_no_words_stop_a_case_or_change_its_results(seed):
    pick = random.Random(seed).choice
    numbers = ("200", "0", "1.750", "6,300", "007", "9" * 400, "٣")
    units = ("mm", "ton", "°C", "%", "e5", "e999", "m/", "mm//2", "m²", "kg/cm2", "december", "dB", "_", "m0", "½")
    words = " ".join(pick(numbers) + pick(("", " ", "\u00a0")) + pick(units) for _ in range(40))
    sheet = run_example("pe100-dike", NARROWER | {"report.introduction": words})
    assert sheet.to_json() == run_example("pe100-dike", NARROWER).to_json()
