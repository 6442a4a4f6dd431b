"""From a case to the form and back."""

import base64
import io
import re
import tomllib
import zipfile
from pathlib import Path

import pytest
from hypothesis import assume, given, reject, settings
from hypothesis import strategies as st
from PIL import Image

from rekennota.calcs import InputError, RekennotaError, Text
from rekennota.calcs.sheet.schema import Field
from rekennota.cases import load_case, method_names
from rekennota.cases.reading.marks import shown_number
from rekennota.units.reading import read_number
from rekennota.units.spelling import read_unit
from rekennota.workbench.numbers import is_doubtful, stored_number
from rekennota.workbench.wording import HERE, phrases
from support import EXAMPLES

BEAM = '''
from rekennota.calcs import Q, calculation, check

@calculation
def beam(L=Q("6 m"), loads=Q([2, 3], "kN/m"), M_Rd=Q("45 kNm"), gamma=1.125, braced=True):
    """A beam."""
    M = gamma * (loads[0] + loads[1]) * L**2 / 8
    check(M <= M_Rd)
'''


def cover_in_metres(editor, folder):
    editor.ask("save")
    return load_case(folder / "dike.toml").inputs.installation.cover.m_as("m")


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_opens_shows_its_result_and_comes_back_unchanged(path, edit):
    editor = edit(example=f"{path.parent.name}/{path.stem}")
    answer = editor.ask("update")
    assert (answer["problems"], answer["changed"]) == ([], False)
    sheet = load_case(path).run()
    assert f"verdict {'grey' if not sheet.checks else 'good' if sheet.passed else 'bad'}" in answer["report"]
    assert editor.text() == path.read_text(encoding="utf-8")
    editor.ask("form", language="en")
    assert editor.text() == path.read_text(encoding="utf-8")


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_an_example_typed_into_an_empty_form_gives_the_same_results(path, edit, folder):
    wanted = edit(example=f"{path.parent.name}/{path.stem}").entries
    editor = edit(method=path.parent.name)
    rows = {key: "" for key in wanted if any(other.startswith(key + ".") for other in wanted)}
    editor.draft["entries"] = wanted | rows
    editor.ask("save", name="typed")
    assert load_case(folder / "typed.toml").run().to_json() == load_case(path).run().to_json()


@pytest.mark.parametrize("method", method_names())
def test_an_empty_form_asks_for_its_fields(method, edit):
    editor = edit(method=method)
    problems = editor.problems()
    assert problems and all(key in editor.entries and problem["blank"] for key, problem in problems.items())


@pytest.mark.parametrize(
    ("language", "typed", "metres"),
    [
        ("nl", "0,8 m", 0.8),
        ("nl", "1,250 m", 1.25),
        ("nl", "1,257 m", 1.257),
        ("nl", "0.8 m", 0.8),
        ("nl", "1.250,5 mm", 1.2505),
        ("nl", "1 250 mm", 1.25),
        ("en", "1.250 m", 1.25),
        ("en", "0,8 m", 0.8),
    ],
)
@pytest.mark.parametrize("setting", ["", 'decimal = "point"\n', 'decimal = "comma"\n'])
def test_a_typed_number_is_saved_as_it_was_meant(language, typed, metres, setting, edit, folder):
    path = folder / "dike.toml"
    path.write_text(setting + path.read_text(encoding="utf-8"), encoding="utf-8")
    editor = edit(file="dike.toml", language=language).type({"installation.cover": typed})
    assert cover_in_metres(editor, folder) == pytest.approx(metres, rel=1e-12)


@pytest.mark.parametrize(
    ("language", "typed", "offers"),
    [("en", "1,250 m", ["1.25 m", "1250 m"]), ("nl", "8.964 mm", ["8,9640 mm", "8964 mm"])],
)
def test_a_doubtful_number_is_neither_computed_nor_saved(language, typed, offers, edit, folder):
    before = (folder / "dike.toml").read_bytes()
    editor = edit(file="dike.toml", language=language).type({"installation.cover": typed, "pipe.wall_thickness": "9"})
    problems = editor.problems()
    assert problems["installation.cover"]["offers"] == offers
    assert problems["pipe.wall_thickness"]["offers"] == ["9 mm"]
    for action, request in (("save", {}), ("download", {"format": "toml"}), ("download", {"format": "tex"})):
        with pytest.raises(InputError, match="may mean"):
            editor.ask(action, **request)
    assert (folder / "dike.toml").read_bytes() == before


def test_the_form_shows_a_files_thousands_for_what_they_are(edit, folder):
    path = folder / "dike.toml"
    text = re.sub(r'"(\d+)\.(\d+) ', r'"\1,\2 ', path.read_text(encoding="utf-8")).replace("8964 mm", "8.964 mm")
    path.write_text(text, encoding="utf-8")
    editor = edit(file="dike.toml", language="en")
    assert (editor.entries["settlement.length"], editor.entries["installation.cover"]) == ("8964 mm", "0.7 m")
    assert editor.type({"installation.cover": "0.9 m"}).text() == text.replace('"0,7 m"', '"0,9 m"')


def test_editing_another_field_never_settles_or_unsettles_a_number(edit, folder):
    lines = 'method = "pe-crossing"\n[pipe]\nouter_diameter = "1.250 m"\nwall_thickness = "{}"\n'
    (folder / "open.toml").write_text(lines.format("18 mm"))
    editor = edit(file="open.toml").type({"pipe.wall_thickness": "18,2 mm"})
    assert editor.problems()["pipe.outer_diameter"]["offers"] == ["1,25 m", "1250 m"]
    (folder / "settled.toml").write_text(lines.format("18.2 mm"))
    assert 'decimal = "point"' in edit(file="settled.toml").type({"pipe.wall_thickness": "18 mm"}).text()


@settings(derandomize=True, max_examples=200, deadline=None)
@given(
    st.from_regex(r"-?[0-9]{1,4}([., ][0-9]{3}){0,2}([.,][0-9]{1,4})?(e-?[0-9])?", fullmatch=True),
    st.sampled_from(["", " kN.m", " 1/K"]),
    *[st.sampled_from(["comma", "point"])] * 3,
)
def test_a_number_keeps_its_value_from_form_to_file_to_form(digits, unit, page, file, other):
    try:
        meant, _, rest = read_number(digits + unit, page)
    except ValueError:
        reject()
    assume(rest == unit.strip())
    assert read_number(shown_number(digits + unit, page, other), other)[0] == meant
    if not is_doubtful(digits + unit, page):
        stored = stored_number(digits + unit, Field("x", "number", Text("x"), unit=read_unit(unit)), page, file)
        assert (read_number(stored)[0] if isinstance(stored, str) else stored) == meant
        assert read_number(shown_number(stored, file, other), other)[0] == meant


def test_a_limit_of_the_method_is_told_beside_its_field(edit):
    problems = edit(file="dike.toml").type({"pipe.wall_thickness": "150 mm"}).problems()
    assert "halve uitwendige middellijn, 100 mm" in problems["pipe.wall_thickness"]["message"]


def test_a_table_value_is_flagged_until_it_is_looked_up_again(edit):
    editor = edit(file="dike.toml").type({"installation.cover": "1 m"})
    editor.ask("save")
    assert [note["key"] for note in editor.ask("update")["notes"]] == ["standard.traffic_pressure"]
    assert editor.type({"standard.traffic_pressure": "40 kN/m2"}).ask("update")["notes"] == []


def test_a_misspelt_key_is_shown_and_stays_until_it_is_removed(edit, folder):
    path = folder / "dike.toml"
    path.write_text(path.read_text(encoding="utf-8").replace("# coating_thickness", "coating"), encoding="utf-8")
    editor = edit(file="dike.toml")
    assert list(editor.problems()) == ["pipe.coating"] and "\ncoating =" in editor.text()
    editor.ask("form", remove="pipe.?coating")
    assert not editor.problems() and "\ncoating =" not in editor.text()


def test_an_upload_is_read_in_any_encoding_and_belongs_to_no_file(edit, folder):
    text = (folder / "dike.toml").read_text(encoding="utf-8")
    editor = edit(upload="dike.toml", content=base64.b64encode(text.encode("utf-16")).decode())
    assert editor.text() == text
    with pytest.raises(InputError, match="exists already"):
        editor.ask("save")


def test_an_own_calculation_has_a_form_and_finds_its_file_from_a_subfolder(edit, folder):
    (folder / "beam.py").write_text(BEAM)
    editor = edit(Path("beam.py"), method="beam.py")
    assert (editor.entries["loads.2"], editor.problems()) == ("3 kN/m", {})
    assert 'placeholder="1,125"' in editor.form
    editor.type({"L": "8,125 m", "loads.2": "4 kN/m", "braced": "false"}).ask("save", name="cases/long")
    assert load_case(folder / "cases/long.toml").run().results["M"].m_as("kN*m") == pytest.approx(
        1.125 * 6 * 8.125**2 / 8
    )
    assert tomllib.loads(editor.text())["braced"] is False
    assert "verdict bad" in edit(Path("cases/long.toml"), file="cases/long.toml").ask("update")["report"]


def test_an_installed_method_is_listed_and_has_a_form(edit, folder, tmp_path, monkeypatch):
    (tmp_path / "firm_beams.py").write_text(BEAM)
    (info := tmp_path / "firm-1.0.dist-info").mkdir()
    (info / "METADATA").write_text("Name: firm\nVersion: 1.0\n")
    (info / "entry_points.txt").write_text("[rekennota.methods]\nfirm-beam = firm_beams:beam\nbroken = absent:beam\n")
    monkeypatch.syspath_prepend(tmp_path)
    editor = edit(method="firm-beam")
    assert 'value="firm-beam"' in editor.bench.catalogue({})["html"]
    assert "verdict good" in editor.ask("update")["report"]
    assert editor.ask("study", key="L")["offers"] == ["8 m"]  # 1.125 · 5 · 8² / 8 = 45


def test_a_fault_in_an_own_calculation_names_its_line(edit, folder):
    (folder / "beam.py").write_text(BEAM)
    editor = edit(Path("beam.py"), method="beam.py")
    editor.ask("form", remove="loads.2")
    assert "beam.py, line 7" in editor.problems()[""]["message"]


def test_a_tex_file_comes_with_its_logo(edit, folder):
    editor = edit(file="dike.toml")
    assert editor.ask("download", format="tex").name == "dike.tex"
    Image.new("RGB", (8, 8)).save(folder / "firm.png")
    download = editor.type({"report.logo": "firm.png"}).ask("download", format="tex")
    assert zipfile.ZipFile(io.BytesIO(download.content)).namelist() == ["dike.tex", "logo.png"]


def test_the_report_has_the_language_of_the_page_unless_the_case_states_one(edit):
    editor = edit(file="dike.toml", language="en")
    assert '<html lang="en">' in editor.ask("update")["report"]
    assert '<html lang="nl">' in editor.type({"report.language": "nl"}).ask("update")["report"]


def test_solving_widens_its_range_until_the_verdict_turns(edit):
    editor = edit(file="dike.toml").type({"pipe.wall_thickness": "4 mm"})
    answer = editor.ask("study", key="pipe.wall_thickness")
    (value,) = answer["offers"]
    assert read_number(answer["low"])[0] < 4 < 8 < read_number(value)[0] < read_number(answer["high"])[0]
    assert "verdict good" in editor.type({"pipe.wall_thickness": value}).ask("update")["report"]
    thinner = f"{read_number(value)[0] * 0.995:.4f} mm"
    assert "verdict bad" in editor.type({"pipe.wall_thickness": thinner}).ask("update")["report"]
    with pytest.raises(InputError, match="may mean"):
        editor.ask("study", key="pipe.wall_thickness", low="1.250 mm", high="20 mm")


def test_every_phrase_is_in_both_languages_and_is_used():
    sources = "".join(path.read_text("utf-8") for kind in ("py", "js", "html") for path in HERE.rglob(f"*.{kind}"))
    assert [key for key, text in phrases().items() if not Text(text).translated] == []
    assert [key for key in phrases() if not re.search(f"[\"']{key}[\"']", sources)] == []
    assert set(re.findall(r"""say\(["'](\w+)["']""", sources)) <= phrases().keys()


def test_the_verdict_comes_without_the_report_and_hands_over_only_its_own_sheet(edit):
    editor = edit(file="dike.toml", language="en")
    answer = editor.ask("verdict")
    assert answer["verdict"]["tone"] == "good" and "report" not in answer
    assert "verdict bad" in editor.type({"pipe.wall_thickness": "8 mm"}).ask("update")["report"]


def test_a_served_calculation_is_followed_as_it_is_saved(edit, folder):
    source = "from rekennota.calcs import *\nfrom own_limits import MOST\n@calculation\ndef own({}): check(x <= MOST)"
    (folder / "own.py").write_text(source.format("x=2.0"), "utf-8")
    (folder / "own_limits.py").write_text("MOST = 3.0", "utf-8")
    editor = edit(Path("own.py"), method="own.py").type({"x": "2,5"})
    stamp = editor.ask("stamp")
    assert editor.ask("verdict")["verdict"]["tone"] == "good"
    (folder / "own_limits.py").write_text("MOST = 2.25", "utf-8")
    assert editor.ask("stamp") != stamp and "verdict bad" in editor.ask("update")["report"]
    (folder / "own.py").write_text(source.format("x=="), "utf-8")
    with pytest.raises(RekennotaError, match=r"own\.py, line 4"):
        editor.ask("verdict")
    (folder / "own.py").write_text(source.format("x=2.0, loads=(1.0, 4.0)"), "utf-8")
    editor.ask("form", follow=True, edited=True)
    assert (editor.entries["x"], editor.entries["loads.2"], editor.problems()) == ("2,5", "4,0", {})


def test_prose_pictures_and_acceptances_survive_an_edit(edit, folder):
    path, prose = folder / "dike.toml", "Eerste alinea.\n\nVariant A:\nde dijk."
    check = next(key for key, own in load_case(path).run().checks.items() if own.supplementary)
    report = f"""[report]\nintroduction = '''\n{prose}'''\n[[report.pictures]]\nfile = "foto\\noord.png"\n"""
    path.write_text(path.read_text("utf-8") + report, "utf-8")
    editor = edit(file="dike.toml")
    assert editor.entries["report.introduction"] == prose and not editor.ask("verdict")["changed"]
    editor.ask("form", add="report.accepted")
    editor.type({"report.closing": prose, "report.accepted.1.check": check, "report.accepted.1.reason": "Zo"}).ask(
        "save"
    )
    cover = load_case(path).cover
    assert (cover.introduction, cover.closing, cover.pictures[0].file) == (prose, prose, "foto/noord.png")
    assert (cover.accepted[0].check, cover.accepted[0].reason) == (check, "Zo")
    assert "report.pictures.1.file" in editor.type({"report.pictures.1.file": "../a.png"}).problems()


@pytest.mark.parametrize(
    ("format", "name", "mark"),
    [
        ("docx", "beam.docx", b"word/document.xml"),
        ("xlsx", "beam.xlsx", b"xl/workbook.xml"),
        ("pdfa", "beam.pdf", b"pdfaid:part"),
    ],
)
def test_word_excel_and_archival_reports_are_downloaded(edit, folder, format, name, mark):
    (folder / "beam.py").write_text(BEAM, "utf-8")
    download = edit(Path("beam.py"), method="beam.py").ask("download", format=format)
    assert download.name == name and mark in download.content
