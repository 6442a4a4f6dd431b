"""What users stored with the release d8ec02d still opens, and keeps its values.

That version wrote everything in stored/. Never write it again: list a corrected result in corrected.toml.
"""

import json
import shutil
import tomllib
from concurrent.futures import ThreadPoolExecutor
from fnmatch import fnmatchcase
from io import BytesIO
from pathlib import Path

import pytest
from pypdf import PdfReader

from rekennota.cases import batch, diff, load_case, verify
from rekennota.reports import render_report

STORED = Path(__file__).with_name("stored")
CASES = sorted(path.stem for path in STORED.glob("*.toml"))
CORRECTED = tomllib.loads(STORED.with_name("corrected.toml").read_text("utf-8")).get("corrected", [])


def corrected(case):
    return [pattern for entry in CORRECTED if case in entry["cases"] and entry["reason"] for pattern in entry["keys"]]


def is_kept(was, now):
    return now == (pytest.approx(was, rel=1e-8, abs=1e-12) if isinstance(was, float) else was)


def unexplained(keys, case):
    return sorted(key for key in keys if not any(fnmatchcase(key, pattern) for pattern in corrected(case)))


@pytest.mark.parametrize("case", CASES)
def test_a_stored_case_keeps_its_json_and_its_expected_values(case):
    stored, verification = json.loads((STORED / f"{case}.json").read_bytes()), verify(STORED / f"{case}.toml")
    now = verification.sheet.to_json()
    assert stored.keys() <= now.keys() and (now["format"], now["method"]) == (stored["format"], stored["method"])
    changed = {
        key
        for part in ("results", "checks")
        for key, was in stored[part].items()
        if not all(is_kept(value, now[part].get(key, {}).get(name)) for name, value in was.items())
    }
    assert unexplained(changed, case) == []
    assert [own for own in corrected(case) if not any(fnmatchcase(key, own) for key in changed)] == []
    assert unexplained((one.key for one in verification.differences if one.key in stored["results"]), case) == []
    assert all(one.key in changed or one.key not in stored["checks"] for one in verification.differences)


@pytest.mark.parametrize(("engine", "case"), [("typst", "joint-80"), ("latex", "plank")])
def test_a_stored_pdf_is_recomputed_and_compared(engine, case):
    pdf = STORED / f"{engine}.pdf"
    assert unexplained((one.key for one in verify(pdf).differences if one.old is not None), case) == []
    assert diff(pdf, STORED / f"{case}.toml").inputs == []


def test_a_stored_batch_folder_is_taken_over_and_its_report_kept(tmp_path):
    folder, table = shutil.copytree(STORED / "batch", tmp_path / "batch"), tmp_path / "beams.csv"
    table.write_text("name;L [m]\nshort;4,5\n", "utf-8")
    with ThreadPoolExecutor(1) as executor:
        batch(load_case(STORED / "beam.py"), table, folder, executor=executor)
    # Only the record tells that long.pdf and the summary were the batch's own.
    assert [path.name for path in folder.glob("*.pdf")] == ["short.pdf"]
    assert [path.read_bytes() for path in (folder / "superseded").iterdir()] == [
        (STORED / "batch/long.pdf").read_bytes()
    ]


@pytest.mark.parametrize("engine", ["typst", "latex"])
def test_a_stored_theme_shapes_a_pdf(engine):
    if engine == "latex" and not shutil.which("pdflatex"):
        pytest.skip("needs pdflatex")
    pdf = render_report(load_case(STORED / "beam.toml").run(), engine=engine, theme=STORED / "firm")
    pages = PdfReader(BytesIO(pdf)).pages
    text = "".join("".join(page.extract_text() for page in pages).split())
    assert all(words in text for words in ("Firmtitle", "Firmfooter", "Hal3")) and pages[0].images


def test_a_stored_theme_shapes_the_html():
    html = render_report(load_case(STORED / "beam.toml").run(), "html", theme=STORED / "firm").decode()
    assert "<p>Firm title</p>" in html and ".firm { color: #7a1f3d }" in html
