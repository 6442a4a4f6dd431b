"""PDFs, through the case and the results that they carry."""

import io
import json
import random
import shutil
from functools import cache

import pypdf
import pytest

from rekennota.calcs import InputError
from rekennota.cases import diff, load_case, verify
from rekennota.cases.comparing.attachments import outcome_of
from rekennota.cli import main
from rekennota.reports import render_report, write_report
from rekennota.units import Q
from rekennota.units.unit import unit_of
from support import EXAMPLES, example, run_example
from support.beam import BEAM, beam

CASE, RESULTS = "rekennota-case.toml", "rekennota-results.json"
DIKE = example("pe100-dike")


@cache
def report(engine="typst"):
    return render_report(run_example("pe100-dike", {"installation.cover": "1,2 m"}), engine=engine)


def pdf_with(*attachments, password=None):
    writer, file = pypdf.PdfWriter(), io.BytesIO()
    writer.add_blank_page(100, 100)
    for name, content in attachments:
        writer.add_attachment(name, content if isinstance(content, bytes) else content.encode())
    if password:
        writer.encrypt(password)
    writer.write(file)
    return file.getvalue()


def carrying(sheet, edit_case=str, edit_results=lambda results: None):
    results = sheet.to_json()
    edit_results(results)
    return pdf_with((CASE, edit_case(sheet.case_text)), (RESULTS, json.dumps(results)))


def saved(folder, content, name="report.pdf"):
    (folder / name).write_bytes(content)
    return folder / name


def text_of(path):
    return "".join("".join(page.extract_text().split()) for page in pypdf.PdfReader(path).pages)


@pytest.mark.parametrize(
    "engine", ["typst", pytest.param("latex", marks=pytest.mark.skipif(not shutil.which("pdflatex"), reason="no TeX"))]
)
def test_a_report_verifies_with_its_overrides(tmp_path, capsys, engine):
    path = saved(tmp_path, report(engine))
    assert main(["verify", str(path)]) == 0
    printed = capsys.readouterr().out
    assert "still hold" in printed and "not the ink" in printed
    assert printed.split()[-1] in text_of(path)  # the fingerprint
    assert [one.key for one in diff(DIKE, path).inputs] == ["installation.cover"]
    assert diff(path, load_case(DIKE, {"installation.cover": "120 cm"})).same


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_what_any_example_attaches_verifies(tmp_path, path):
    assert verify(saved(tmp_path, carrying(load_case(path).run()))).passed


def test_a_stored_kilogram_stays_a_mass():
    stored = {"method": "", "passed": True, "checks": {}, "warnings": []}
    value, unit = outcome_of(stored | {"results": {"a": {"value": 2, "unit": "kg*m"}}}).results["a"]
    assert value == 2 and unit.dimensions == unit_of(Q(1, "kg") * Q(1, "m")).dimensions


def test_a_report_that_another_program_added_to_still_verifies(tmp_path):
    writer = pypdf.PdfWriter(io.BytesIO(report()), incremental=True)
    writer.add_metadata({"/Subject": "Seen"})
    writer.write(tmp_path / "seen.pdf")
    assert verify(tmp_path / "seen.pdf").passed


def test_a_logo_is_not_needed_to_verify(tmp_path):
    assert verify(saved(tmp_path, carrying(run_example("pe100-dike", {"report.logo": "absent.png"})))).passed


def test_results_that_do_not_follow_from_the_case_are_listed(tmp_path):
    sheet = run_example("pe100-dike")

    def nudge(results):
        results["results"]["long_term.hoop_stress"]["value"] *= 1.00001

    found = verify(saved(tmp_path, carrying(sheet, edit_results=nudge)))
    assert not found.passed and [one.key for one in found.differences] == ["long_term.hoop_stress"]
    thinner = verify(saved(tmp_path, carrying(sheet, lambda text: text.replace("18.2 mm", "8 mm"))))
    assert (thinner.differences[0].old.passed, thinner.differences[0].new.passed) == (True, False)


def test_leaving_results_out_does_not_make_a_pdf_pass(tmp_path):
    failing = run_example("pe100-dike", {"pipe.wall_thickness": "8 mm"})
    without_checks = carrying(failing, edit_results=lambda results: results.update(checks={}, passed=True))
    empty = carrying(run_example("pe100-dike"), edit_results=lambda results: results.update(checks={}, results={}))
    assert not verify(saved(tmp_path, without_checks)).passed and not verify(saved(tmp_path, empty)).passed


def test_a_pdf_never_runs_the_program_that_it_names(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    program = beam(tmp_path, source=BEAM + "\nopen('ran', 'w').close()\n")
    old = write_report(load_case(program).run(), tmp_path / "old.pdf", engine="typst")
    new = write_report(load_case(program, {"L": "5 m"}).run(), tmp_path / "new.pdf", engine="typst")
    (tmp_path / "ran").unlink()
    (tmp_path / "figures.csv").write_text("key,value,unit\nM,22.5,kNm\n")
    assert main(["verify", str(old)]) == main(["verify", str(old), "--against", "figures.csv"]) == 2
    assert main(["diff", str(old), str(new), "--set", "L=4 m"]) == 2
    assert capsys.readouterr().err.count("never makes a program run") == 3
    found = diff(old, new)
    assert [one.key for one in found.inputs] == ["L"] and found.results[0].relative == pytest.approx(25 / 36 - 1)
    assert not (tmp_path / "ran").exists()
    assert diff(old, load_case(program, {"L": "600 cm"})).same


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: b"", "not a PDF"),
        (lambda: report()[:-3000], "damaged"),
        (lambda: b"%PDF-1.7\n" + b"1 0 obj " * 1_000_000 + b"\nstartxref\n9\n%%EOF\n", "damaged"),
        (lambda: b"%PDF-" + bytes(30_000_000), "larger than 30 MB"),
        (lambda: pdf_with(("other.txt", "x")), "carries no rekennota results"),
        (lambda: pdf_with((RESULTS, "{}"), password="secret"), "password"),
        (lambda: pdf_with((RESULTS, "{}"), (RESULTS, "[]")), "more than one"),
        (lambda: pdf_with((RESULTS, "[" * 100_000)), "results are damaged"),
        (lambda: pdf_with((RESULTS, '{"format": 2}')), "update rekennota"),
        (lambda: pdf_with((RESULTS, "{}"), (CASE, " " * 1_000_001)), "too large"),
        (lambda: carrying(run_example("pe100-dike"), lambda text: ""), "carries no case"),
        (lambda: carrying(run_example("pe100-dike"), lambda text: text + "[["), "not valid TOML"),
        (lambda: carrying(run_example("pe100-dike"), str, lambda stored: stored.update(passed=False)), "damaged"),
    ],
)
def test_a_pdf_that_cannot_be_verified_is_refused_with_its_cause(tmp_path, capsys, content, cause):
    assert main(["verify", str(saved(tmp_path, content()))]) == 2
    message = capsys.readouterr().err
    assert cause in message and "report.pdf" in message and "Traceback" not in message


def test_a_damaged_pdf_is_refused_or_judged_but_never_crashes(tmp_path):
    whole, chance, refused = carrying(run_example("pe100-dike")), random.Random(6), 0
    for _ in range(60):
        content = bytearray(whole)
        for _ in range(3):
            content[chance.randrange(len(content))] = chance.choice(b'0129e-"[{ /<')
        try:
            assert "attached" in verify(saved(tmp_path, content)).text()
        except InputError:
            refused += 1
    assert 0 < refused < 60


def test_a_revision_section_lists_the_changes_since_a_pdf(tmp_path):
    old, new = saved(tmp_path, report()), tmp_path / "b.pdf"
    assert main(["report", str(DIKE), "--since", str(old), "-o", str(new), "--engine", "typst", "--lang", "en"]) == 0
    text = text_of(new)
    assert "Changessincethepreviousversion" in text and "1.2m0.7m−41.7%" in text
    assert verify(new).passed


def test_a_revision_never_overwrites_the_version_it_is_compared_with(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    old = saved(tmp_path, report(), "pe100-dike.pdf")
    assert main(["report", str(DIKE), "--since", old.name]) == 2
    assert old.read_bytes() == report()


def test_a_pdf_that_only_restricts_editing_verifies(tmp_path):
    writer = pypdf.PdfWriter(clone_from=saved(tmp_path, report("typst")))
    writer.encrypt("", "owner", algorithm="AES-256")
    writer.write(tmp_path / "restricted.pdf")
    assert verify(tmp_path / "restricted.pdf").passed
