"""Pictures and plots, from a calculation and from a case file."""

import base64
import io
import re
import subprocess

import pytest
from PIL import Image

from rekennota.calcs import CalculationError, InputError, OutputError
from rekennota.calcs.sheet.images import read_image
from rekennota.calcs.sheet.records import Figure
from rekennota.cases import load_case, sweep
from rekennota.reports import render_report, write_report
from rekennota.reports.excel.course import follow
from support.pages import both_engines, drawing, needs_poppler, picture, shown_text

HEAD = 'from rekennota.calcs import *\n@calculation\ndef beam(L=Q("6 m"), q=Q("2 kN/m")):\n    y = 2 * L\n'
PLOTTED = """
from matplotlib.figure import Figure
def plotted():
    made = Figure(figsize=(2, 1), facecolor="#ff00ff")
    made.subplots().plot([0, 1], [0, 1])
    return made
"""


def case_of(folder, *lines, rest=""):
    """The lines are the fifth and on."""
    (folder / "beam.py").write_text(HEAD + "".join(f"    {line}\n" for line in lines) + rest, encoding="utf-8")
    return load_case(folder / "beam.py")


def drawn(sheet):
    return [block.draw() for block in sheet.blocks if isinstance(block, Figure)]


def every_kind(folder):
    picture(folder / "pictures" / "a.png", (300, 100), "#ff0000")
    picture(folder / "b.jpeg", (300, 100), "#0000fe")
    drawing(folder / "c.svg")
    lines = ['figure("A", r"pictures\\a.png")', 'figure("B", "b.jpeg")', 'figure("C", "c.svg", width=40)']
    return case_of(folder, *lines, 'figure("D", plotted)', rest=PLOTTED).run()


@needs_poppler
@both_engines
def test_every_kind_of_picture_is_on_the_page(tmp_path, engine):
    sheet = every_kind(tmp_path)
    pdf = render_report(sheet, engine=engine)
    subprocess.run(["pdftoppm", "-r", "30", "-png", "-", tmp_path / "page"], input=pdf, check=True)
    seen = {
        tuple(round(part / 51) for part in colour)
        for page in tmp_path.glob("page*.png")
        for count, colour in Image.open(page).convert("RGB").getcolors(10**6)
        if count > 50
    }
    assert {(5, 0, 0), (0, 0, 5), (0, 5, 0), (5, 0, 5)} <= seen
    assert render_report(every_kind(tmp_path), engine=engine) == pdf


def test_a_web_page_holds_its_pictures_and_a_tex_file_has_them_beside_it(tmp_path):
    sheet = every_kind(tmp_path)
    page = render_report(sheet, "html").decode().partition("</main>")[0]
    found = re.findall(r'<img alt="(\w)"[^>]* src="data:image/([^;]+);base64,([^"]+)"', page)
    assert [kind[:2] for kind in found] == [("A", "png"), ("B", "jpeg"), ("C", "svg+xml"), ("D", "svg+xml")]
    assert base64.b64decode(found[2][2]) == (tmp_path / "c.svg").read_bytes()
    source = write_report(sheet, tmp_path / "out" / "nota.tex").read_text(encoding="utf-8")
    named = re.findall(r"\\includegraphics\[.*?\]\{(.*?)\}", source)
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == sorted([*named, "nota.tex"])
    assert len(named) == 4


def test_a_report_never_replaces_its_own_picture(tmp_path):
    before = drawing(tmp_path / "plan.html").read_bytes()
    with pytest.raises(OutputError, match="one of the inputs"):
        write_report(case_of(tmp_path, 'figure("Plan", "plan.html")').run(), tmp_path / "plan.html")
    assert (tmp_path / "plan.html").read_bytes() == before


def test_a_photograph_is_turned_as_the_camera_was_held(tmp_path):
    exif = Image.Exif()
    exif[0x0112] = 6
    image = read_image(picture(tmp_path / "photo.jpg", (96, 192), exif=exif))
    assert Image.open(io.BytesIO(image.content)).size == (192, 96)
    assert (image.width, image.height) == pytest.approx((50.8, 25.4))


def test_a_chart_is_shown_as_it_stood_and_survives_a_sweep(tmp_path):
    lines = ['chart = Chart("x", "m", "y", "m")', "chart.line([(0, 0), (L, y)])", 'figure("One", chart)']
    case = case_of(tmp_path, *lines, "chart.dots([(L, y)])", 'figure("Two", chart)', "plot(lambda x: q * x, 0, L)")
    assert [len(chart.shapes) for chart in drawn(case.run())[:2]] == [1, 2]
    assert sweep(case, {"L": ["1 m", "2 m"]}, show=["y"]).results["y"].m_as("m").tolist() == [2, 4]


def test_a_plot_holds_the_functions_values_and_leaves_no_lines(tmp_path):
    sheet = case_of(tmp_path, "for n in (1, 2):", "    plot(lambda x: n * q * x * (L - x) / 2, 0, L)").run()
    for n, chart in enumerate(drawn(sheet), 1):
        xs, ys = zip(*chart.shapes[-1].points, strict=True)
        assert (xs[0], xs[-1]) == (0, 6)
        assert ys == pytest.approx([n * 1000 * x * (6 - x) for x in xs])
    assert "x [m]" in shown_text(render_report(sheet, "html"), "html")
    assert len(sheet.blocks) < 10


@pytest.mark.parametrize(
    ("line", "number", "cause"),
    [
        ('figure("A", "absent.png")', 5, "there is no file"),
        ('figure("A", "beam.py")', 5, "is not a PNG, JPEG or SVG file"),
        ('figure("A", "cut.png")', 5, "is not a sound PNG"),
        ('figure("A", "linked.svg")', 5, "links to another file"),
        ('figure("A", [1, 2])', 5, "got a list"),
        ('figure("A", lambda: None)', 5, "got nothing"),
        ('figure(Drawing(), "A")', 5, "caption first"),
        ('figure("A", faulty)', 8, "colour is one of"),
        ("plot(lambda x: q / x, 0, L)", 5, "no value at 0"),
        ("plot(lambda x: q * x, 1, L)", 5, "give both a unit"),
        ("plot(y, 0, L)", 5, "takes a function"),
    ],
)
def test_a_mistake_is_reported_with_file_and_line(tmp_path, line, number, cause):
    (tmp_path / "cut.png").write_bytes(picture(tmp_path / "whole.png").read_bytes()[:50])
    drawing(tmp_path / "linked.svg", '<image href="whole.png" width="4" height="4"/>')
    rest = 'def faulty():\n    made = Drawing()\n    made.line([(0, 0), (1, 1)], "red")\n'
    with pytest.raises(CalculationError, match=rf"beam\.py, line {number}: .*{cause}"):
        render_report(case_of(tmp_path, line, rest=rest).run(), "html")


def test_a_case_adds_its_own_words_and_pictures(tmp_path):
    case_of(tmp_path)
    picture(tmp_path / "log.png")
    (tmp_path / "case.toml").write_text(
        'method = "beam.py"\n[report]\nintroduction = "Why || Waarom\\nregel\\n\\nalinea"\nclosing = "Tot slot"\n'
        '[[report.pictures]]\nfile = "log.png"\ncaption = "Boring log || Boorstaat"\n',
        encoding="utf-8",
    )
    page = render_report(load_case(tmp_path / "case.toml").run(), "html").decode()
    in_order = r"Inleiding.*<p>Waarom<br>regel</p>\n<p>alinea</p>.*Figuur 1. Boorstaat.*Berekening.*Slotopm.*Tot slot"
    assert re.search(in_order, page, re.DOTALL)
    (tmp_path / "log.png").write_bytes(b"text")
    with pytest.raises(InputError, match=r"report\.pictures\.1\.file.*log\.png"):
        render_report(load_case(tmp_path / "case.toml").run(), "html")


def test_a_plot_is_in_a_unit_that_an_engineer_expects(tmp_path):
    lines = ['E = Q("210 GPa")', 'I = Q("800 cm4")', "plot(lambda x: q * x**4 / (8 * E * I), 0, L)"]
    (chart,) = drawn(case_of(tmp_path, *lines).run())
    assert chart.y_unit in ("mm", "cm", "m")
    assert chart.shapes[-1].points[-1][1] == pytest.approx(2000 * 6**4 / (8 * 210e9 * 800e-8))


def test_a_figure_holds_no_input_of_the_workbook(tmp_path):
    lines = ["plot(lambda x: q * x, 0, L)", "made = Drawing()", "made.line([(0, 0), (L, y)])", 'figure("A", made)']
    assert [condition.kind for condition in follow(case_of(tmp_path, *lines).run()).conditions] == []
