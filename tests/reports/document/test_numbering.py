"""Line numbers, the links to them, and the list of symbols."""

import io
import re
from collections import Counter

import pypdf
import pytest

from rekennota.calcs import Column, InputError, Q, calculation, check, paragraph, table, tabulated
from rekennota.calcs.sheet.records import Display
from rekennota.calcs.sheet.symbols import read_symbol
from rekennota.reports import explain, render_report
from rekennota.reports.appearance.style import Style
from rekennota.reports.appearance.theme import Theme
from rekennota.reports.document.anatomy import build_document
from rekennota.reports.document.numbering import anchors, line_numbers
from support import run_example
from support.pages import both_engines, page_texts, shown_text
from support.runs import Maths, RunsTypesetter


@calculation
def spread(a=Q("2 m")):
    b = 2 * a  # First
    with tabulated():
        c = 3 * b  # Hidden
    table("Rows", [Column("c", "m")], [[c]])
    for _ in range(60):
        paragraph("Filler")
    d = a + b + c  # Second
    check(d <= 10 * a, "limit")


def test_printed_lines_count_from_one_and_the_others_hang_on():
    # Line 2 repeats c from the table.
    assert list(line_numbers(spread.sheet()).values()) == ["1", "1.1", "2", "3", "4"]


@both_engines
def test_the_pdf_prints_the_numbers_and_links_each_symbol_to_its_origin(engine):
    pdf = render_report(spread.sheet(), engine=engine, language="en")
    text = " ".join(page_texts(pdf))
    assert re.search(r"1 ?First.* 3 ?Second.* 4 ?Check: Second", text)
    reader = pypdf.PdfReader(io.BytesIO(pdf))

    def target(link):
        place = link.get("/Dest") or link["/A"]["/D"]
        place = place.get_object()
        page, _, _, top = (reader.named_destinations[place].dest_array if isinstance(place, str) else place)[:4]
        return reader.get_page_number(page.get_object()), round(top)

    links = [link.get_object() for link in reader.pages[-1]["/Annots"]]
    links = links[-5:]
    a, b, c, d, a_again = map(target, links)
    assert a == a_again
    assert (a[0], b[0], c[0], d[0]) == (0, 0, len(reader.pages) - 1, len(reader.pages) - 1)
    assert a[1] > b[1], "the input table stands above line 1"
    assert c[1] > d[1]
    assert 0 < d[1] - links[0]["/Rect"][1] < 35, "d is given in the line that holds the first link"


def test_the_numbers_are_the_same_in_every_format_and_in_explain():
    sheet = run_example("pe100-dike")
    numbers = [number for number in line_numbers(sheet).values() if "." not in number]
    tex = render_report(sheet, "tex", language="en", units="technical").decode()
    page = render_report(sheet, "html").decode().partition("</main>")[0]
    assert re.findall(r"\\rknumber\{line-\d+\}\{(\d+)\}", tex) == list(dict.fromkeys(numbers))
    assert re.findall(r'"line-number">(\d+)<', page) == list(dict.fromkeys(numbers))
    number = re.search(r'id="result-section.second_moment"[^>]*><span class="line-number">(\d+)', page)[1]
    assert f"({number}) Second moment of the pipe  [section.second_moment]" in explain(sheet, number, language="en")


@pytest.mark.parametrize("typed", [3, "3", "(3)"])
def test_explain_takes_a_line_number(typed):
    text = explain(spread.sheet(), typed, language="en")
    assert text.startswith("Line 3: Second")
    assert re.findall(r"^  \(([\d.]+)\)", text, re.MULTILINE) == ["1", "1.1", "3"]


def test_explain_refuses_a_line_that_is_not_there():
    with pytest.raises(InputError, match="5: no line has this number; the report has 4"):
        explain(spread.sheet(), "5")


def test_the_items_of_a_display_are_given_by_its_line():
    sheet = spread.sheet()
    hidden = sheet.steps["c"]
    sheet.blocks.insert(sheet.blocks.index(hidden) + 1, display := Display(symbol="v", gives=(hidden,)))
    numbers = line_numbers(sheet)
    assert (numbers[display], numbers[hidden], numbers[sheet.steps["d"]]) == ("2", "2", "4")
    assert anchors(sheet, numbers)[hidden] == "line-2"


def listed_symbols(sheet):
    """Each entry's symbols and meaning."""
    document = build_document(sheet, RunsTypesetter("en"), Style("en", "si"), Theme.load(None), "")
    cells = [cell.text for row in document.items[-1].rows for cell in row.cells]
    return [
        (
            [
                run.line.pieces[0].atoms[0].name if isinstance(run, Maths) else run.strip()
                for run in names
                if run != ", "
            ],
            "".join(map(str, meaning)),
        )
        for names, meaning in zip(cells[::2], cells[1::2], strict=True)
        if names
    ]


@pytest.mark.parametrize("name", ["pe100-dike", "arkel", "railway-bridge"])
def test_the_list_of_symbols_has_each_once_and_the_inputs_too(name):
    sheet, listed = run_example(name), []
    for names, _ in listed_symbols(sheet):
        if "…" not in names:
            listed += map(read_symbol, names)
            continue
        first, last = read_symbol(names[0]), read_symbol(names[-1])
        series = range(int(first.subscripts[-1]), int(last.subscripts[-1]) + 1)
        listed += [first._replace(subscripts=(*first.subscripts[:-1], str(n))) for n in series]
    inputs = {row.symbol for group in sheet.inputs for row in group.rows if hasattr(row.values[0], "symbol")}
    worked = {block.symbol for block in sheet.blocks if block.shown and getattr(block, "symbol", "")}
    assert max(Counter(listed).values()) == 1
    assert set(listed) >= set(map(read_symbol, inputs | worked))


def test_an_input_is_explained_with_its_table():
    assert (["D_e"], "Pipe: Outer diameter\u00a0(input)") in listed_symbols(run_example("pe100-dike"))


def test_symbols_of_one_letter_and_meaning_share_an_entry():
    meanings = {name: (names, meaning) for names, meaning in listed_symbols(run_example("wiericke")) for name in names}
    assert "M_A_w" in meanings["M_A"][0] and "M_A_u" not in meanings["M_A"][0]
    assert meanings["m_AB"][1].startswith("Fixed-end moment at …") and "m_FE" in meanings["m_AB"][0]
    assert meanings["P_max_1"][1].startswith("Highest load on a floor pile"), "only a check prints it"
    assert "m" not in meanings, "its columns are headed left and right"


@calculation
def tabulated_checks(a=Q("2 m")):
    table("Before", [Column("a", "m")], [[a]])
    with tabulated():
        c = 3 * a
        check(c <= 4 * a, text="Reach")
    table("Rows", [Column("c", "m")], [[c]])


def test_paper_cites_the_table_for_a_line_that_it_does_not_print():
    sheet = tabulated_checks.sheet()
    text = " ".join(page_texts(render_report(sheet, engine="typst", language="en")))
    assert re.search(r"Reach\s+table\s2", text) and re.search(r"Table 2\. Rows", text)
    assert re.search(r"Reach\s*0\.2", shown_text(render_report(sheet, "html", language="en"), "html")), "it unfolds"
