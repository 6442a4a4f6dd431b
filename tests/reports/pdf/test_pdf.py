"""The pages of every example, from both engines."""

import io
import json
import re
import subprocess
from functools import cache

import pypdf
import pytest

from rekennota.calcs import InputError, OutputError
from rekennota.cases import Case, load_case
from rekennota.cases.reading.files import parse_toml
from rekennota.reports import render_report, write_report
from rekennota.reports.latex import engine as engines
from rekennota.reports.latex.notation import LatexNotation
from support import EXAMPLES, example, run_example
from support.beam import beam
from support.pages import both_engines, needs_latex, needs_poppler, picture

QUICK = ("pe100-dike", "canal", "wall-130", "joint-80")  # the other examples are paged in the long run
POINTS = 72 / 25.4
LEFT, RIGHT, FOOT = 20 * POINTS, 195 * POINTS, 277 * POINTS
AWKWARD = r"50% & a_b #1 \input{x} $y$ <b> @me ~ ^ [z] // *s* -- `q` σ Ø ë"


def words_by_page(pdf):
    """Each word with its left, top, right and bottom edge, leaving out the page's footer."""
    xml = subprocess.run(["pdftotext", "-bbox", "-", "-"], input=pdf, capture_output=True, check=True).stdout.decode()
    pattern = r'xMin="([-\d.]+)" yMin="([-\d.]+)" xMax="([-\d.]+)" yMax="([-\d.]+)">([^<]*)<'
    pages = [[(*map(float, box), word) for *box, word in re.findall(pattern, page)] for page in xml.split("<page ")[1:]]
    return [[word for word in page if word[1] < FOOT + 10] for page in pages]


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(pdf)).pages).split())


def assert_sound_pages(pdf):
    pages = words_by_page(pdf)
    for number, words in enumerate(pages, 1):
        assert [word for word in words if word[0] < LEFT - 2 or word[2] > RIGHT + 2] == [], f"page {number}"
        assert number == len(pages) or max(word[3] for word in words) > FOOT / 4, f"page {number} is nearly empty"
    reader = pypdf.PdfReader(io.BytesIO(pdf))
    assert reader.outline
    for bookmark in flattened(reader.outline):
        top = float(reader.pages[0].mediabox.height) - float(bookmark.top)
        below = [word for word in pages[reader.get_destination_page_number(bookmark)] if word[3] > top + 30]
        assert below, f"the heading {bookmark.title!r} is stranded"


def flattened(outline):
    return [entry for item in outline for entry in (flattened(item) if isinstance(item, list) else [item])]


@cache
def pe_report(engine):
    return render_report(run_example("pe100-dike-derived"), engine=engine)


@needs_poppler
@both_engines
@pytest.mark.parametrize(
    "path",
    [pytest.param(path, marks=[pytest.mark.long] * (path.stem not in QUICK), id=path.stem) for path in EXAMPLES],
)
def test_nothing_runs_past_the_margin_and_no_heading_is_stranded(path, engine):
    # Each example meets both languages, and its widest display.
    language, units = ("nl", "both") if engine == "typst" else ("en", "si")
    assert_sound_pages(render_report(load_case(path).run(), engine=engine, language=language, units=units))


@both_engines
def test_the_first_page_holds_the_conclusion_and_its_warnings(engine):
    reader = pypdf.PdfReader(io.BytesIO(pe_report(engine)))
    first = " ".join(reader.pages[0].extract_text().split())
    assert "Aan alle 15 toetsen wordt voldaan" in first
    assert "is een schatting" in first
    assert f"pagina 1 van {len(reader.pages)}" in first
    titles = [bookmark.title for bookmark in flattened(reader.outline)]
    assert titles[:4] == ["Conclusie", "Inhoud", "Situatie", "Invoergegevens"]
    assert [title.split()[0] for title in titles[4:29]] == [str(number) for number in range(1, 26)]
    assert titles[29:] == [
        "Uitgangspunten en aannamen",
        "Niet beschouwd",
        "Bronnen",
        "Symbolen",
    ]


def test_failures_come_first():
    sheet = run_example("pe100-dike", {"settlement.consolidation_difference": "120 mm"})
    text = text_of(render_report(sheet, engine="typst", language="en"))
    assert "2 of the 15 checks are not met" in text
    assert re.search(r"Verdict [A-Za-z ]+ that are not met Hoop stress .{10,50} 2[45] .{10,44} not met", text)


@both_engines
def test_the_same_case_gives_the_same_bytes(engine):
    assert render_report(run_example("pe100-dike-derived"), engine=engine) == pe_report(engine)


@both_engines
def test_the_case_and_its_results_are_attached(engine):
    attachments = pypdf.PdfReader(io.BytesIO(pe_report(engine))).attachments
    again = Case(parse_toml(attachments["rekennota-case.toml"][0].decode())).run()
    assert json.loads(attachments["rekennota-results.json"][0]) == again.to_json()


@needs_poppler
@both_engines
def test_a_users_text_stays_text(tmp_path, engine):
    cover = dict.fromkeys(("title", "client", "number", "author", "date"), AWKWARD)
    cover |= {"project": "x" * 300, "logo": str(picture(tmp_path / "logo.png"))}
    cover["revisions"] = [{"number": "= 1.", "description": "- " + AWKWARD}]
    pdf = render_report(run_example("pe100-dike", {"report": cover}), engine=engine)
    reader = pypdf.PdfReader(io.BytesIO(pdf))
    page = subprocess.run(
        ["pdftotext", "-l", "1", "-", "-"], input=pdf, capture_output=True, check=True
    ).stdout.decode()
    assert "".join(page.split()).replace("𝜎", "σ").count("".join(AWKWARD.split())) >= 4
    assert reader.metadata.title == AWKWARD
    assert reader.pages[0].images
    assert_sound_pages(pdf)


@needs_poppler
@both_engines
def test_long_formulas_wrap_inside_the_margin(tmp_path, engine):
    terms = " + ".join(f"{n}.125 * F" for n in range(1, 31))
    (tmp_path / "long.py").write_text(
        "from rekennota.calcs import *\n@calculation\n"
        f"def long(F=Q('1234.5 kN'), many=[1.5] * 400):\n  S = {terms}\n  R = sqrt(({terms}) / ({terms} - F))\n"
        "  m = max(many) + sum(many)\n  check(S <= 1000 * F)\n",
        "utf-8",
    )
    pdf = render_report(load_case(tmp_path / "long.py").run(), engine=engine)
    assert_sound_pages(pdf)
    heights = {round(bottom - top) for page in words_by_page(pdf) for _, top, _, bottom, w in page if "30,125" in w}
    assert min(heights) >= 8, "wrapped, not shrunk"


@needs_latex
def test_the_tex_file_builds_on_its_own_without_overfull_lines():
    _, log = engines.run_latex(render_report(run_example("pe100-dike-derived"), "tex").decode(), {})
    assert not re.search(r"Overfull|undefined|Missing character", log)


def test_a_failed_build_leaves_an_earlier_report_untouched(tmp_path):
    (tmp_path / "theme").mkdir()
    (tmp_path / "theme" / "report.typ.j2").write_text("#undefined-function()")
    (tmp_path / "report.pdf").write_bytes(b"earlier")
    with pytest.raises(OutputError, match="Typst failed"):
        write_report(run_example("pe100-dike"), tmp_path / "report.pdf", engine="typst", theme=tmp_path / "theme")
    assert (tmp_path / "report.pdf").read_bytes() == b"earlier"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["report.pdf", "theme"]


@needs_latex
def test_latex_has_a_time_limit_and_no_shell(monkeypatch):
    _, log = engines.run_latex(
        r"\documentclass{article}\begin{document}\message{shell=\the\pdfshellescape}x\end{document}", {}
    )
    assert "shell=0" in log
    monkeypatch.setattr(engines, "LATEX_TIME_LIMIT", 0.5)
    with pytest.raises(OutputError, match="did not finish"):
        engines.run_latex(r"\def\again{\again}\again", {})


def test_without_tex_the_embedded_engine_steps_in(monkeypatch):
    monkeypatch.setenv("PATH", "")
    monkeypatch.setattr(engines, "latex_is_installed", engines.latex_is_installed.__wrapped__)
    assert render_report(run_example("pe100-dike-derived")) == pe_report("typst")
    with pytest.raises(OutputError, match="pdflatex is not installed"):
        render_report(run_example("pe100-dike"), engine="latex")


def test_a_theme_sets_colours_logo_and_templates(tmp_path):
    (tmp_path / "theme.toml").write_text('[colours]\naccent = "#aa0055"')
    picture(tmp_path / "logo.png")
    (tmp_path / "report.tex.j2").write_text(
        '<% extends "rekennota/report.tex.j2" %><% block footer %>Our firm<% endblock %>'
    )
    source = write_report(run_example("pe100-dike"), tmp_path / "out" / "nota.tex", theme=tmp_path).read_text("utf-8")
    assert all(part in source for part in (r"{accent}{HTML}{AA0055}", "{Our firm}", "{nota-logo.png}"))
    assert (tmp_path / "out" / "nota-logo.png").exists()


@pytest.mark.parametrize("settings", ['[colours]\naccent = "red"', '[colours]\naccnt = "#000000"', "logo = 1", "["])
def test_a_faulty_theme_is_refused(tmp_path, settings):
    (tmp_path / "theme.toml").write_text(settings)
    with pytest.raises(InputError, match=r"theme\.toml"):
        render_report(run_example("pe100-dike"), "tex", theme=tmp_path)


def test_a_logo_that_is_no_image_is_refused_by_key():
    with pytest.raises(InputError, match=r"report\.logo"):
        render_report(run_example("pe100-dike", {"report.logo": example("pe100-dike").name}), "tex")


@pytest.mark.parametrize("banner", [b"MiKTeX-pdfTeX 4.19 (MiKTeX 24.4)", b"pdfTeX 3.141592653 (TeX Live 2025)"])
def test_miktex_is_told_to_open_no_install_dialog(monkeypatch, banner):
    commands = []

    def run(command, **options):
        commands.append(command)
        return subprocess.CompletedProcess(command, 0, banner if "--version" in command else b"")

    monkeypatch.setattr(engines.shutil, "which", str)
    monkeypatch.setattr(engines.subprocess, "run", run)
    monkeypatch.setattr(engines, "_is_miktex", engines._is_miktex.__wrapped__)
    engines.latex_is_installed.__wrapped__()
    with pytest.raises(OutputError, match="no PDF"):
        engines.run_latex("", {})
    told = [any("disable-installer" in part for part in own) for own in commands if "--version" not in own]
    assert told == [b"MiKTeX" in banner] * 3


@both_engines
def test_a_template_that_does_not_extend_ours_can_still_set_the_lines(tmp_path, engine):
    lines = "<% for item in document.items if item.kind == 'Working' %>$<< item.lines[0] >>$\n\n<% endfor %>"
    macros = r"\usepackage{amsmath}\def\rkresult#1{#1}\def\rkunit#1{\mathrm{#1}}"
    (tmp_path / "report.tex.j2").write_text(
        rf"\documentclass{{article}}{macros}\begin{{document}}{lines}\end{{document}}", "utf-8"
    )
    (tmp_path / "report.typ.j2").write_text(f"#let unit(body) = body\n{lines}", "utf-8")
    assert "22,5" in text_of(render_report(load_case(beam(tmp_path)).run(), engine=engine, theme=tmp_path)).replace(
        " ", ""
    )


def test_no_commas_run_together_in_latex():
    assert ",," not in LatexNotation("nl").words("a,,,,b")
