"""Options in seeded combinations, in every format, with awkward text wherever a user's text goes."""

import random
import string

import pytest
import tomlkit

from rekennota.calcs.sheet.cover import Cover
from rekennota.calcs.sheet.schema import fields_of
from rekennota.cli import main
from rekennota.reports.formats import FORMATS
from rekennota.reports.latex.engine import run_latex
from support import example
from support.pages import drawing, letters, needs_latex, needs_poppler, picture, shown_text

SIGNS = [*string.punctuation, *"·°²³‰€ëØσµ≤→–…“”"]
MARKUP = (
    r"// /* */ -- --- ,, !` ?` ''' << >> <% %> <# {{ {t} \\ \par \input{x} ^^M #let @ref <b> </p> &amp; ]]> =1+1 kN/m²"
)
TOKENS = SIGNS + MARKUP.split()
UNITS = list(fields_of(Cover)["units"].choices)
FIELDS = ("title", "project", "client", "number", "author", "checker", "date", "introduction", "closing")
WAYS = {
    "typst": ("pdf", ["--engine", "typst"]),
    "latex": ("pdf", ["--engine", "latex"]),
    "pdfa": ("pdf", ["--pdfa"]),
} | {format: (format, []) for format in FORMATS if format != "pdf"}
every_way = pytest.mark.parametrize(
    "way", [pytest.param(way, marks=[needs_latex] * (way in ("latex", "tex"))) for way in WAYS]
)
METHOD = """
from rekennota.calcs import *

@inputs
class Part:
    name: str = entry("Name")
    F: Quantity = entry("Load", "F", "kN")

@inputs
class Said:
    parts: list[Part] = entry("Part")
    words: list[str] = entry("Words")

@calculation
def calculate(case):
    def said(place):
        return Text("{text}", text=case.words[place])

    with section(said(0), clause=said(1)):
        paragraph(said(2))
        warn(said(3))
        note("not checked", said(4))
        note("assumption", said(5))
        S = step(case.parts[0].F + case.parts[1].F, "kN", "total", text=said(6))
        headline(S, text=said(7))
        check(S <= Q("1 kN"), "extra", text=said(8), supplementary=True)
        table(said(9), [Column(said(10)), Column("F", "kN")], [[said(11), S]])
        figure(said(12), lambda: sketch(said(13)))

def sketch(text):
    drawing = Drawing()
    drawing.line([(0, 0), (1, 0.1)], legend=text)
    return drawing

METHOD = Method(name="said", title="Said", inputs=Said, calculate=calculate)
"""


class Writer:
    """Makes texts that can be told apart, and remembers them."""

    def __init__(self, chance, whole):
        self.chance, self.whole, self.texts = chance, whole, []

    def __call__(self):
        tokens = self.chance.sample(TOKENS, len(TOKENS) if self.whole else 5)
        text = "".join(token + self.chance.choice(["", " ", " x"]) for token in tokens) + f"w{len(self.texts)}"
        self.texts.append(text.replace("||", "| |"))  # two bars part the languages
        return self.texts[-1]


def cover(folder, write, wanted):
    report = {name: write() for name in FIELDS if wanted()}
    if wanted():
        report["revisions"] = [{name: write() for name in ("number", "date", "description", "author")}]
    if wanted():
        report["logo"] = picture(folder / write.chance.choice(["our logo é.png", "l#1%.jpg"])).name
    if wanted():
        files = [picture(folder / "boring 1&2.png", mode="RGBA", colour="#ff000080"), drawing(folder / "plan_$.svg")]
        report["pictures"] = [{"file": file.name, "caption": write()} for file in files]
    return report


def theme(folder):
    picture(folder / "logo.png")
    (folder / "theme.toml").write_text('[colours]\naccent = "#7a1f3d"', encoding="utf-8")
    for kind, block in (("typ", "footer"), ("tex", "footer"), ("html", "style")):
        template = f'<% extends "rekennota/report.{kind}.j2" %><% block {block} %><< super() >> <% endblock %>'
        (folder / f"report.{kind}.j2").write_text(template, encoding="utf-8")
    return folder


def assert_comes_through(folder, way, seed, *, everything=False, whole=False, stock=False):
    chance = random.Random(f"{way} {seed}")
    write = Writer(chance, whole)

    def wanted():
        return everything or chance.random() < 0.6

    report = cover(folder, write, wanted)
    if stock:
        case, key = tomlkit.parse(example("pe100-dike").read_text(encoding="utf-8")).unwrap(), "section.inner_diameter"
        figure, earlier = "163 mm", {"pipe": case["pipe"] | {"wall_thickness": "20 mm"}}
    else:
        (folder / "said.py").write_text(METHOD, encoding="utf-8")
        parts = [{"name": write(), "F": f"{load} kN"} for load in (2, 3)]
        case, key = {"method": "said.py", "parts": parts, "words": [write() for _ in range(14)]}, "total"
        figure, earlier = "5.2 kN", {"parts": [parts[0], parts[1] | {"F": "4 kN"}], "words": case["words"][::-1]}
        report["accepted"] = [{"check": "extra", "reason": write()}]
    (folder / "case.toml").write_text(tomlkit.dumps(case | {"report": report}), encoding="utf-8")
    (folder / "old & #1.toml").write_text(tomlkit.dumps(case | earlier), encoding="utf-8")
    (folder / "their_$1.csv").write_text(f"key,value,unit\n{key},{figure.replace(' ', ',')}\n", encoding="utf-8")

    format, options = WAYS[way]
    options = [*options, chance.choice(["1a", "2b", "3b"])] if way == "pdfa" else [*options]
    options += ["--lang", chance.choice(["nl", "en"]), "--units", chance.choice(UNITS)]
    options += ["--theme", theme(folder / "firm")] * wanted() + ["--since", folder / "old & #1.toml"] * wanted()
    options += ["--against", folder / "their_$1.csv"] * wanted()
    output = folder / "out" / f"nota #1.{format}"
    assert main(list(map(str, ["report", folder / "case.toml", "-o", output, *options]))) in (0, 1)

    content = output.read_bytes()
    if format == "tex":
        beside = {path.name: path.read_bytes() for path in output.parent.iterdir() if path != output}
        content, format = run_latex(content.decode(), beside)[0], "pdf"
    shown = letters(shown_text(content, format))
    # The workbook holds the calculation without its prose and pictures, and Word gets a sketch as a picture.
    expected = {"xlsx": [report[name] for name in FIELDS[:7] if name in report], "docx": write.texts[:-2]}
    assert [text for text in expected.get(format, write.texts) if letters(text) not in shown] == []


@needs_poppler
@every_way
def test_every_option_at_once(tmp_path, way):
    assert_comes_through(tmp_path, way, 0, everything=True)


@needs_poppler
@pytest.mark.parametrize("seed", range(2))
def test_a_stock_case_with_some_options(tmp_path, seed):
    assert_comes_through(tmp_path, "typst", seed, stock=True)


@pytest.mark.long
@needs_poppler
@every_way
def test_every_sign_in_every_place(tmp_path, way):
    assert_comes_through(tmp_path, way, 0, everything=True, whole=True)


@pytest.mark.long
@needs_poppler
@every_way
@pytest.mark.parametrize("seed", range(1, 11))
def test_seeded_combinations(tmp_path, way, seed):
    assert_comes_through(tmp_path, way, seed, stock=seed % 5 == 0)
