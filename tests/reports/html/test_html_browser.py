"""The HTML report as a reviewer uses it, in headless Chromium."""

import io
import re

import pypdf
import pytest

from rekennota.calcs import Column, Q, calculation, check, each, scope, section, solve, step, table
from rekennota.cases import example_files, load_case, method_names
from rekennota.reports import render_report, write_report
from support import run_example
from support.browser import chromium, opened

HOOP = '[id="result-long_term.hoop_stress"]'
BENDING = '[id="result-long_term.ring_bending_stress"]'


@pytest.fixture(scope="module")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture(scope="module")
def crossing(tmp_path_factory):
    return write_report(run_example("pe100-dike"), tmp_path_factory.mktemp("html") / "pe.html", language="en").as_uri()


@pytest.fixture
def page(browser, crossing):
    with opened(browser, crossing, offline=True) as page:
        yield page


@calculation
def pile(F, A, f):
    sigma = step(F / A, "N/mm2", "stress", text="Stress in the pile")
    check(sigma <= f, text="Pile")
    return sigma


def numbered_pile(number, *arguments):
    with scope(f"pile{number}"):
        return pile(*arguments)


def all_piles(loads, A, f):
    stresses, _ = each(enumerate(loads, 1), lambda item: numbered_pile(*item, A, f), lambda stress: stress)
    table("Piles", [Column("Stress", "N/mm2")], [[stress] for stress in stresses])


@calculation
def piles(loads=(Q("10 kN"), Q("30 kN"), Q("20 kN")), A=Q("1000 mm2"), f=Q("25 N/mm2")):
    with section("Size"):
        # Side of the pile
        a = solve(lambda a: a**2 == A, Q("0 mm"), Q("100 mm"), "mm", "side")
        check(a >= Q("20 mm"), text="Size")
    with section("Piles"):
        all_piles(loads, A, f)


@pytest.fixture
def repeated(browser, tmp_path):
    with opened(browser, write_report(piles.sheet(), tmp_path / "piles.html", language="en").as_uri()) as page:
        yield page


def words(locator):
    return " ".join(locator.text_content().split())


def shown_ids(page):
    return set(page.locator("main [data-line]:visible").evaluate_all("all => all.map(line => line.id)"))


def is_in_sight(locator):
    box = locator.bounding_box()
    return box["y"] >= 45 and box["y"] + box["height"] <= locator.page.locator("#details").bounding_box()["y"]


def choose_check(page, title):
    page.select_option("#filter", page.locator("option", has_text=title).first.get_attribute("value"))


def test_it_loads_nothing_from_outside_and_has_its_fonts(page):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.reload()
    assert [url for url in requests if not url.startswith("data:")] == [page.url]
    assert page.evaluate("document.fonts.ready.then(fonts => [...fonts].map(font => font.status))") == ["loaded"] * 4


def test_pointing_at_a_symbol_or_its_number_shows_meaning_and_value(page):
    for atom in ("σq", "6.627"):
        page.locator(f"{HOOP} [data-ref]", has_text=atom).hover()
        assert re.fullmatch(r"σq,l = 6\.627N/mm2 Bending stress.*", words(page.locator("#tip:visible")))
    page.locator(f"{HOOP} [data-ref]", has_text="ασ").hover()
    assert words(page.locator("#tip")).startswith("ασ = 0.65 ")
    page.mouse.move(0, 0)
    assert page.locator("#tip").is_hidden()


def test_a_click_goes_to_the_definition_and_back_returns(page):
    page.locator(f"{HOOP} [data-ref]", has_text="σq").click()
    assert page.url.endswith("#result-long_term.ring_bending_stress") and is_in_sight(page.locator(BENDING))
    page.locator(f"{BENDING} [data-ref]", has_text="Ww").click()
    page.locator(".selected [data-ref]", has_text="dn").click()
    assert words(page.locator("#details .subject div")) == "dn = 18.2 mm Wall thickness"
    assert is_in_sight(page.locator('[id="input-pipe.wall_thickness"]'))
    for _ in range(3):
        page.go_back()
    assert is_in_sight(page.locator(f"{HOOP}.selected"))


def test_a_step_shows_what_uses_it(page):
    page.locator(f"{BENDING} .description").click()
    assert [words(entry).split()[0] for entry in page.locator("#rests-on a").all()] == ["frr", "Mq,l", "Mqd,l", "Ww"]
    page.locator("#used-by a", has_text="σy2").click()
    assert is_in_sight(page.locator(f"{HOOP}.selected"))
    assert words(page.locator("#used-by")).startswith("Check: Hoop stress")


def test_an_address_opens_at_its_step(browser, crossing):
    with opened(browser, crossing + "#result-long_term.hoop_stress") as page:
        assert is_in_sight(page.locator(f"{HOOP}.selected"))


def test_only_the_steps_behind_one_check(page):
    everything = shown_ids(page)
    choose_check(page, "Ring stiffness")
    assert shown_ids(page) == {
        *("input-pipe.outer_diameter", "input-pipe.wall_thickness", "input-material.short_term_modulus"),
        *("input-requirements.minimum_ring_stiffness", "result-section.inner_diameter", "result-section.mean_diameter"),
        *("result-section.wall_second_moment", "result-ring.stiffness", "check-ring.stiffness"),
    }
    assert page.locator(".verdict").is_visible() and "Ring stiffness" in words(page.locator("#extract:visible"))
    assert page.locator(".rekennota h2 .number:visible").all_text_contents() == ["1", "20"]
    assert page.locator(".contents a:visible").count() == page.locator(".rekennota h2:visible").count() == 4
    # Going to a step outside the extract ends it.
    page.locator('[id="result-section.inner_diameter"] .description').click()
    page.locator("#used-by a", has_text="Inner radius").click()
    assert shown_ids(page) == everything and page.input_value("#filter") == ""


def test_only_the_steps_behind_any_step(page):
    page.locator('[id="result-section.outer_radius"] .description').click()
    page.click("#isolate")
    assert shown_ids(page) == {"input-pipe.outer_diameter", "result-section.outer_radius"}
    page.click("#extract button")
    assert len(shown_ids(page)) > 100


def test_switching_units_keeps_the_place_the_selection_and_the_extract(page):
    choose_check(page, "Hoop stress from the top loads, after")
    page.locator(f"{HOOP} .description").click()
    shown, top = shown_ids(page), page.locator(HOOP).bounding_box()["y"]
    page.get_by_role("button", name="kg/cm²").click()
    assert words(page.locator(f"{HOOP} .result")) == "43.93kgf/cm2"  # 4.308 N/mm² over 0.0980665
    assert "43.93kgf/cm2" in words(page.locator("#details .subject"))
    assert shown_ids(page) == shown and page.locator(HOOP).bounding_box()["y"] == pytest.approx(top, abs=2)
    page.get_by_role("button", name="N/mm²").click()
    assert words(page.locator(f"{HOOP} .result")) == "4.308N/mm2" and shown_ids(page) == shown


def test_it_works_by_keyboard(page):
    def press(*keys):
        for key in keys:
            page.keyboard.press(key)
        return page.evaluate("document.activeElement.id")

    page.locator(".contents a").last.focus()
    assert press("Tab") == "result-section.inner_diameter"
    assert press("ArrowDown") == "result-section.mean_diameter"
    press("ArrowRight", "ArrowRight")
    assert words(page.locator("#tip:visible")) == "De = 200 mm Outer diameter"
    assert press("Enter") == "input-pipe.outer_diameter"
    assert press("Enter", "Tab", "Enter") == "result-section.inner_diameter"  # the first that uses it
    assert press("Escape") == "result-section.inner_diameter" and page.locator("#details").is_hidden()


def test_a_table_cell_leads_to_its_working_though_the_pdf_leaves_that_out(repeated):
    hidden = repeated.locator('[id="result-pile3.stress"]')
    assert hidden.is_hidden()
    repeated.locator(".data [data-ref]", has_text="20").click()
    assert is_in_sight(hidden) and words(hidden.locator(".result")) == "20N/mm2"
    assert words(hidden.locator(".description")) == "Stress in the pile pile3.stress"
    hidden.locator("[data-ref]", has_text="loads").click()
    assert words(repeated.locator("#details .subject .value")) == "loads3 = 20 kN"


def test_an_extract_holds_unprinted_lines_and_the_equation_of_a_solution(repeated):
    assert words(repeated.locator("optgroup option").first).startswith("NOT MET: Pile (1.20)")
    choose_check(repeated, "Pile (0.40)")
    assert shown_ids(repeated) == {"input-loads.1", "input-loads.2", "input-loads.3", "input-A", "input-f"} | {
        "result-pile1.stress",
        "check-pile1.stress",
    }
    choose_check(repeated, "Size")
    assert [words(line) for line in repeated.locator(".step:visible .description").all()] == [
        *("Side of the pile", "", "Solution put back", "Check: Size"),
    ]


def test_it_prints_on_a4_without_the_tools(page):
    page.locator(f"{HOOP} .description").click()
    pages = pypdf.PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
    texts = [sheet.extract_text() for sheet in pages]
    assert pages[0].mediabox.width == pytest.approx(595, abs=1)
    assert "All 15 checks are met" in texts[0] and f"page 2 of {len(pages)}" in texts[1]
    assert not any(tool in text for text in texts for tool in ("Used by", "The whole report", "Point at"))
    choose_check(page, "Ring stiffness")
    assert "Extract." in pypdf.PdfReader(io.BytesIO(page.pdf())).pages[0].extract_text()


def test_it_works_embedded_in_another_page(browser):
    with opened(browser, "about:blank") as page:
        page.set_content('<iframe width="1000" height="800"></iframe>')
        page.locator("iframe").evaluate(
            "(frame, html) => frame.srcdoc = html", render_report(piles.sheet(), "html").decode()
        )
        frame = page.frame_locator("iframe")
        frame.locator(".checks a", has_text="Size").click()
        assert "Size" in words(frame.locator(".check.selected"))


def test_without_scripts_it_is_still_a_report(browser, crossing):
    with opened(browser, crossing, java_script_enabled=False) as page:
        assert page.locator(HOOP).is_visible() and page.locator("#tools").is_hidden()


def test_a_phone_needs_no_sideways_scrolling(browser, crossing):
    with opened(browser, crossing, viewport={"width": 390, "height": 800}) as page:
        assert page.evaluate("document.documentElement.scrollWidth") <= 390


OVERFLOWING = """() => document.fonts.ready.then(() => [...document.querySelectorAll(".maths, .table, figure")]
    .filter(box => box.scrollWidth > box.clientWidth + 1).map(box => box.textContent.slice(0, 80)))"""


@pytest.mark.parametrize("method", method_names())
def test_nothing_runs_past_the_margin(browser, tmp_path, method):
    sheet = load_case(example_files(method)[0]).run()
    with opened(browser, write_report(sheet, tmp_path / "report.html").as_uri()) as page:
        assert page.evaluate(OVERFLOWING) == []
        page.click("#units [aria-pressed=false]")
        assert page.evaluate(OVERFLOWING) == []
