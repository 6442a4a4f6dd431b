"""PDF/A, as it reads back and as veraPDF judges it."""

import io
import shutil
import subprocess
from collections import Counter
from datetime import date
from pathlib import Path

import pypdf
import pytest

from rekennota.calcs import OutputError
from rekennota.calcs.sheet.records import Figure
from rekennota.cases import load_case
from rekennota.reports import render_report
from rekennota.reports.pdf.dates import read_date
from support import EXAMPLES, ROOT, run_example
from support.beam import beam
from support.pages import drawing, page_texts, picture


def tags(node):
    node = node.get_object()
    if isinstance(node, list):
        return [tag for child in node for tag in tags(child)]
    return [node] * ("/S" in node) + tags(node["/K"]) if isinstance(node, dict) and "/K" in node else []


@pytest.mark.parametrize(("level", "attached"), [("1a", 0), ("2b", 0), ("3b", 2)])
def test_each_level_says_what_it_is_and_is_dated_by_the_case(tmp_path, level, attached):
    report = {"date": "3 maart 2025", "logo": str(picture(tmp_path / "logo.png", mode="RGBA", colour="#ff000080"))}
    report["pictures"] = [{"file": str(drawing(tmp_path / "plan.svg"))}]
    sheet = load_case(beam(tmp_path), {"report": report}).run()
    pdf = render_report(sheet, pdfa=level)
    reader = pypdf.PdfReader(io.BytesIO(pdf))
    metadata = reader.root_object["/Metadata"].get_data().decode()
    assert f"<pdfaid:part>{level[0]}<" in metadata
    assert f"<pdfaid:conformance>{level[1].upper()}<" in metadata
    assert reader.metadata.creation_date.date() == date(2025, 3, 3)
    assert reader.root_object["/OutputIntents"]
    assert len(reader.attachments) == attached
    assert ("geen bijgevoegde invoer" in page_texts(pdf)[-1]) == (not attached)
    assert level != "1a" or b"/SMask" not in pdf
    assert render_report(sheet, pdfa=level) == pdf


def test_headings_are_tagged_and_every_formula_and_figure_has_a_text():
    sheet = run_example("pe100-dike")
    reader = pypdf.PdfReader(io.BytesIO(render_report(sheet, pdfa="1a", language="en")))
    found = tags(reader.root_object["/StructTreeRoot"])
    counts = Counter(tag["/S"] for tag in found)
    assert counts["/H1"] == sum(not isinstance(entry, list) for entry in reader.outline) > 20
    assert counts["/Figure"] == sum(isinstance(block, Figure) for block in sheet.blocks) > 0
    texts = [tag.get("/Alt") for tag in found if tag["/S"] in ("/Formula", "/Figure")]
    assert all(texts)
    assert "D_i = D_e − 2 · d_n = 200 − 2 · 18.2 = 163.6 mm" in texts


@pytest.mark.long
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_every_example_meets_the_engines_rules_for_the_strictest_level(path):
    assert b"<pdfaid:part>1<" in render_report(load_case(path).run(), pdfa="1a")


@pytest.mark.long
@pytest.mark.verapdf
@pytest.mark.skipif(not shutil.which("verapdf"), reason="veraPDF is not installed")
def test_an_independent_validator_accepts_every_level_and_no_plain_pdf(tmp_path):
    text = 'Dijk <&> "x" #$ é ĳ Ø ≤ — \u00ad € \uf0b7'
    pictures = [
        picture(tmp_path / "clear.png", mode="RGBA", colour="#ff000080"),
        picture(tmp_path / "print.jpg", mode="CMYK", colour=(0, 200, 100, 0)),
        picture(tmp_path / "deep.png", mode="I;16", colour=30000),
        drawing(tmp_path / "plan.svg"),
    ]
    report = {"title": text, "author": text, "introduction": text, "logo": str(pictures[0])}
    report["pictures"] = [{"file": str(path)} for path in pictures]
    sheets = {"own": load_case(beam(tmp_path), {"report": report}).run(), "pe": run_example("pe100-dike")}
    sheets["frame"] = load_case(ROOT / "examples/worksheets/portal_frame.py").run()
    files = {
        f"{name}-{level}.pdf": render_report(sheet, pdfa=level)
        for name, sheet in sheets.items()
        for level in ("1a", "2b", "3b")
    }
    expected = {name: ("PASS", name[-6:-4]) for name in files} | {"plain.pdf": ("FAIL", "1b")}
    files["plain.pdf"] = render_report(sheets["own"], engine="typst")
    for name, content in files.items():
        (tmp_path / name).write_bytes(content)
    command = [shutil.which("verapdf"), "--format", "text", *files]
    lines = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=600).stdout.splitlines()
    assert {Path(line[5:-3]).name: (line[:4], line[-2:]) for line in lines} == expected


def test_a_case_without_a_date_says_so(tmp_path):
    pdf = render_report(load_case(beam(tmp_path)).run(), pdfa="2b", language="en")
    assert "1 January 1970" in page_texts(pdf)[-1]


@pytest.mark.parametrize(
    "text", ["2025-03-04", "4-3-2025", "04/03/2025", "4 maart 2025", "Delft, 4 mrt. 2025", "March 4th, 2025"]
)
def test_dates_as_people_write_them(text):
    assert read_date(text) == date(2025, 3, 4)


@pytest.mark.parametrize("text", ["", "concept", "31-2-2025", "4 foo 2025"])
def test_what_is_no_date(text):
    assert read_date(text) is None


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"pdfa": "4"}, "one of 1a, 2b, 3b"),
        ({"engine": "latex"}, "only the engine typst"),
        ({"format": "html"}, "html"),
    ],
)
def test_what_cannot_be_archival_is_refused(tmp_path, options, cause):
    with pytest.raises(OutputError, match=cause):
        render_report(load_case(beam(tmp_path)).run(), **{"pdfa": "3b"} | options)


def test_a_character_without_a_font_is_named(tmp_path):
    sheet = load_case(beam(tmp_path), {"report.title": "Dike \U000f1234"}).run()
    with pytest.raises(OutputError, match=r"no font here has .*f1234"):
        render_report(sheet, pdfa="2b")
