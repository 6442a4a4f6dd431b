"""The HTML report as a file: it says what the LaTeX says, and every reference in it leads somewhere."""

import json
from functools import cache
from html import unescape
from html.parser import HTMLParser
from xml.etree.ElementTree import TreeBuilder

import pytest
from PIL import Image

from rekennota.calcs import Q, calculation
from rekennota.cases import example_files, load_case, method_names
from rekennota.reports import render_report
from rekennota.reports.appearance.style import Style
from rekennota.reports.appearance.theme import Theme
from rekennota.reports.document.lineage import Line
from rekennota.reports.html.page import html_source
from support import latex, run_example
from support.algebra import KNOWN_FUNCTIONS, chain
from support.formulas import every_notation, random_case
from support.mathml import mathml_tokens, symbol_text
from support.pocket import check_line
from support.reading import latex_lines, latex_tokens

every_method = pytest.mark.parametrize("method", method_names())
AWKWARD = """</title></script><!-- <b onclick="x()">&amp; % _ # \\ $x$ <<7>> σ Ø ë'"""


class Reader(HTMLParser):
    """Builds a tree, and is stricter than a browser: every element must be closed, in order."""

    def __init__(self):
        super().__init__()
        self.builder = TreeBuilder()

    def handle_starttag(self, tag, attributes):
        self.builder.start(tag, dict(attributes))
        if tag in ("meta", "link", "br", "wbr", "col", "img"):
            self.builder.end(tag)

    def handle_endtag(self, tag):
        assert self.builder.end(tag).tag == tag

    def handle_data(self, text):
        self.builder.data(text)


def parsed(content):
    reader = Reader()
    reader.feed(content.decode())
    return reader.builder.close()


@cache
def example_page(method):
    sheet = load_case(example_files(method)[0]).run()
    return sheet, parsed(render_report(sheet, "html", language="nl"))


def views(page):
    return {article.get("data-units"): article for article in page.iter("article")}


def having(root, name):
    return [element for element in root.iter() if name in element.get("class", "").split()]


def text(element):
    return "".join(element.itertext())


def line_of(step):
    return chain(mathml_tokens(having(step, "maths")[0]))


def assert_says_what_latex_says(sheet, page, language):
    for units, view in views(page).items():
        printed = [step for step in having(view, "step") if "unprinted" not in step.get("class")]
        expected = latex_lines(latex(sheet, language, units))
        assert printed
        for step, (line, _) in zip(printed, expected, strict=True):
            assert line_of(step) == chain(latex_tokens(line)), line


@every_method
def test_the_mathml_says_what_the_latex_says_in_both_unit_systems(method):
    sheet, page = example_page(method)
    assert {"si", "technical"} <= set(views(page))
    assert_says_what_latex_says(sheet, page, "nl")


@pytest.mark.parametrize("seed", range(4))
def test_so_it_does_for_random_formulas(tmp_path, seed):
    sheet, _ = random_case(tmp_path, seed)
    language = ("nl", "en")[seed % 2]
    page = parsed(render_report(sheet, "html", language=language, units="both"))
    assert list(views(page)) == ["both", "si", "technical"]
    assert_says_what_latex_says(sheet, page, language)


@every_method
def test_lines_left_to_a_table_can_be_redone_too(method):
    sheet, page = example_page(method)
    unprinted = having(views(page)["si"], "unprinted")
    assert len(unprinted) == sum(isinstance(block, Line) and not block.shown for block in sheet.blocks)
    for step in unprinted:
        check_line(line_of(step), "(empiri" in text(step))


@every_method
def test_every_reference_leads_to_one_element(method):
    _, page = example_page(method)
    lines = json.loads(page.find(".//script[@id='lines']").text)
    for view in views(page).values():
        ids = [element.get("id") for element in view.iterfind(".//*[@id]")]
        assert len(ids) == len(set(ids))
        assert {link.get("href") for link in view.iter("a")} <= {f"#{name}" for name in ids}
        defined = {int(element.get("data-line")): element for element in view.iterfind(".//*[@data-line]")}
        assert sorted(defined) == list(range(len(lines)))
        for step in having(view, "step"):
            number = int(step.get("data-line"))
            if any(number in line.get("with", ()) for line in lines):
                continue  # an equation names its unknown before the line that solves it
            maths = having(step, "maths")[0]
            named = {int(atom.get("data-ref")) for atom in maths.iterfind(".//*[@data-ref]")}
            assert named <= {number, *lines[number].get("uses", ())}
            names = [token[1] for token in mathml_tokens(unlinked(maths)) if token[0] == "symbol"]
            assert all(map(KNOWN_FUNCTIONS.fullmatch, names)), text(maths)


def unlinked(element):
    """The symbols in a formula that refer to nothing."""
    for child in element:
        if symbol_text(child):
            yield child
        elif child.get("data-ref") is None:
            yield from unlinked(child)


def test_figures_are_inline_with_their_labels():
    page = parsed(render_report(run_example("pe100-dike", {"installation.cover": "0.9 m"}), "html", language="en"))
    for units, diameter in (("si", "200\u00a0mm"), ("technical", "20\u00a0cm")):
        labels = [text(label) for label in having(views(page)[units], "overview")[0].iter("text")]
        assert "H = 0.9\u00a0m" in labels and any(label.endswith(diameter) for label in labels)


def test_a_users_text_stays_text():
    fields = ("title", "project", "client", "number", "author")
    content = render_report(run_example("pe100-dike", {f"report.{name}": AWKWARD for name in fields}), "html")
    page = parsed(content)
    assert text(page.find(".//title")) == text(page.find(".//h1")) == AWKWARD
    assert [text(cell) for cell in having(page, "facts")[0].iter("td")].count(AWKWARD) == 4
    assert page.find(".//b") is None and len(page.findall(".//script")) == 2


def test_a_calculations_own_wording_and_keys_stay_text(tmp_path):
    source = f"""from rekennota.calcs import *
TEXT = {AWKWARD!r}
def drawing():
    sketch = Drawing()
    sketch.line([(0, 0), (1, 1)])
    sketch.label((0, 0), TEXT)
    return sketch
@calculation
def awkward(a=2.0):
    with section(TEXT, clause=TEXT):
        b = step(2 * a, key=TEXT, text=TEXT, symbol="b_<i>")
        check(a < b, TEXT, text=TEXT)
        warn(TEXT)
        table(TEXT, [Column(TEXT)], [[TEXT]])
        figure(TEXT, drawing)
"""
    (tmp_path / "awkward.py").write_text(source, encoding="utf-8")
    page = parsed(render_report(load_case(tmp_path / "awkward.py").run(), "html"))
    assert page.find(".//b") is None and page.find(".//i") is None and page.find(".//*[@onclick]") is None
    assert json.loads(page.find(".//script[@id='lines']").text)[1]["key"] == AWKWARD
    for tag in ("caption", "figcaption", "text", "option", "th", "td", "h2"):
        assert any(AWKWARD in text(element) for element in page.iter(tag)), tag


def test_a_calculation_of_nothing_but_a_formula_has_a_report():
    @calculation
    def double(a=Q("2 m")):
        return 2 * a

    (step,) = having(views(parsed(render_report(double.sheet(), "html")))["si"], "step")
    assert line_of(step)[-1] == ("=", ("number", "4", "m"))


def test_it_can_hold_just_its_own_unit_system():
    sheet = run_example("pe100-dike", {"installation.cover": "0.9 m"})
    page = parsed(html_source(sheet, Style("en", "technical"), Theme.load(None), switchable=False).encode())
    assert list(views(page)) == ["technical"] and page.find(".//*[@id='units']") is None
    assert "All 15 checks are met" in text(having(page, "verdict")[0])
    assert len(having(page, "checks")[0].find("tbody")) == 17


def test_the_same_case_gives_the_same_bytes():
    assert render_report(run_example("pe100-dike"), "html") == render_report(run_example("pe100-dike"), "html")


def test_a_theme_sets_colours_logo_and_blocks(tmp_path):
    (tmp_path / "theme.toml").write_text('[colours]\naccent = "#aa0055"\n')
    Image.new("RGB", (4, 2), "red").save(tmp_path / "logo.png")
    (tmp_path / "report.html.j2").write_text(
        '<% extends "rekennota/report.html.j2" %><% block style %>h1 { color: red }<% endblock %>'
        "<% block title %><p>Our firm</p><< super() >><% endblock %>"
    )
    source = unescape(render_report(run_example("pe100-dike"), "html", theme=tmp_path).decode())
    assert "--accent: #aa0055" in source and "h1 { color: red }" in source
    assert source.count("<p>Our firm</p>") == source.count('src="data:image/png;base64,iVBORw0KGgo') == 2


def test_the_mathml_of_functions_and_matrices_says_what_the_latex_says(tmp_path):
    sheet = every_notation(tmp_path)
    assert_says_what_latex_says(sheet, parsed(render_report(sheet, "html", language="nl", units="si")), "nl")
