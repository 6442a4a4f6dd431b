"""Results that were stored before a check was added, or before it was accepted."""

import json
import shutil

import pytest
from pypdf import PdfWriter

from rekennota.cases import diff, load_case, verify
from rekennota.reports import write_report
from support import ROOT

STORED = ROOT / "tests/compatibility/stored"


@pytest.mark.parametrize(
    ("accepted", "span", "words", "is_in_order"),
    [
        ([], "4 m", "and is met", True),
        ([], "6 m", "and is NOT met", False),
        (["transport"], "6 m", "but accepted", True),
    ],
)
def test_an_added_check_is_named_and_fails_only_if_the_case_does(accepting, accepted, span, words, is_in_order):
    path = accepting(*accepted)
    case = load_case(path, {"L": span})
    older = case.run().to_json() | {"passed": True, "results": {}}
    del older["checks"]["transport"]
    path.with_suffix(".json").write_text(json.dumps(older), "utf-16")  # as PowerShell redirects it
    path.with_suffix(".expected.csv").write_text("key,value\nbending,true\n", "utf-8")
    verification, changes = verify(path, {"L": span}), diff(path.with_suffix(".json"), case)
    assert verification.passed == changes.same == is_in_order
    for text in (verification.text(), changes.text()):
        assert "A check was added" in text and f"{words}: transport" in text
    assert "Results were added: 1" in changes.text()


def test_a_released_pdf_is_told_of_the_checks_that_its_method_has_gained(tmp_path):
    writer = PdfWriter()
    writer.add_attachment("rekennota-case.toml", (STORED / "pe100-dike.toml").read_bytes())
    writer.add_attachment("rekennota-results.json", (STORED / "pe100-dike.json").read_bytes())
    writer.write(pdf := tmp_path / "released.pdf")
    verification, changes = verify(pdf), diff(pdf, STORED / "pe100-dike.toml")
    gained = [key for key, check in verification.sheet.checks.items() if check.supplementary]
    assert verification.passed and changes.same
    for text in (verification.text(), changes.text()):
        assert f"Checks were added, and are met: {', '.join(gained)}." in text


def test_an_acceptance_is_a_change_and_its_pdf_can_be_compared(accepting, tmp_path):
    strict = shutil.copy(accepting(), tmp_path / "strict.toml")
    pdf = write_report(load_case(path := accepting("transport")).run(), tmp_path / "accepted.pdf", engine="typst")
    assert diff(pdf, path).same
    assert [(own.key, own.old, own.new) for own in diff(strict, pdf).inputs] == [
        ("report.accepted.transport", None, "Welded on site")
    ]
