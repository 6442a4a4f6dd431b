"""The page, used in headless Chromium on a laptop's screen."""

import re
import tomllib
from contextlib import ExitStack
from pathlib import Path

import pytest
from pypdf import PdfReader

from rekennota.cases import load_case
from support.browser import chromium, opened

expect = pytest.importorskip("playwright.sync_api").expect
expect.set_options(timeout=60_000)

WALL, COVER = '[name="pipe.wall_thickness"]', '[name="installation.cover"]'
SKETCH = "#summary figure:first-of-type svg"


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture
def visit(browser, serve):
    """Opens the workbench. It must load nothing from elsewhere, and nothing that its own policy blocks."""
    strays = []
    with ExitStack() as pages:

        def visit(case="dike.toml", query=""):
            address = serve(case and Path(case))
            page = pages.enter_context(opened(browser, "about:blank", viewport={"width": 1366, "height": 768}))
            page.set_default_timeout(60_000)
            own = (address, "data:", "blob:")
            page.on("request", lambda request: request.url.startswith(own) or strays.append(request.url))
            page.on("console", lambda message: "Security Policy" in message.text and strays.append(message.text))
            page.goto(address + query)
            return settled(page) if case else page

        yield visit
    assert not strays


def settled(page):
    page.wait_for_selector("#results[aria-busy=false]")
    return page


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def downloaded(page, name, folder):
    with page.expect_download() as download:
        page.locator(f"[data-download={name}]").click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_from_a_failing_check_by_way_of_a_bad_value_to_a_saved_case_and_its_pdf(visit, folder, tmp_path):
    page, before = visit(), (folder / "dike.toml").read_text(encoding="utf-8")
    for part in ("#verdict .good", "#summary .checks tbody tr:nth-child(10)", "[data-download=pdf]", "#language", WALL):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    expect(page.locator(SKETCH)).to_be_in_viewport()
    assert page.evaluate("[document.documentElement.scrollWidth, document.documentElement.scrollHeight]") == [1366, 768]

    page.fill(WALL, "7,3 mm")
    expect(page.locator("#verdict .bad")).to_contain_text("niet voldaan")
    expect(page.locator(SKETCH)).to_contain_text("7,3")

    page.fill(WALL, "13,7 kg")
    expect(page.locator(WALL)).to_have_accessible_description(re.compile("^Verwacht is een eenheid zoals mm, niet kg"))
    expect(page.locator("#trouble")).to_contain_text("Verouderd")
    expect(page.locator("#summary .bar.bad").first).to_be_visible()

    page.fill(WALL, "17.300 mm")
    button(page, "Gebruik 17,3 mm").click()
    expect(page.locator("#verdict .good")).to_be_visible()
    expect(page.locator("#trouble")).to_be_hidden()

    button(page, "Toevoegen: Rapport › Revisies").click()
    expect(page.locator('[name="report.revisions.1.number"]')).to_be_focused()
    page.keyboard.type("B")
    page.fill('[name="report.revisions.1.description"]', "Dunnere wand")
    page.click("#save")
    expect(page.locator("#unsaved")).to_be_hidden()
    revision = '\n[report]\n\n[[report.revisions]]\nnumber = "B"\ndescription = "Dunnere wand"\n'
    assert (folder / "dike.toml").read_text(encoding="utf-8") == before.replace("18.2 mm", "17.3 mm") + revision

    text = "".join(sheet.extract_text() for sheet in PdfReader(downloaded(page, "pdf", tmp_path)).pages)
    stress = load_case(folder / "dike.toml").run().results["long_term.hoop_stress"].m_as("MPa")
    assert "17,3" in text and f"{stress:.3f}".replace(".", ",") in text and "Dunnere wand" in text
    assert "18,2 mm" not in text


def test_by_keyboard_from_nothing_to_a_solved_and_saved_case(visit, folder):
    page = visit(None, "/?lang=en")
    keys = page.keyboard

    def tab_to(selector):
        for _ in range(40):
            keys.press("Tab")
            if page.evaluate("selector => document.activeElement.matches(selector)", selector):
                return
        pytest.fail(f"Tab does not reach {selector}")

    expect(page.locator("#start h1")).to_be_focused()
    tab_to('[value="pe-crossing/pe100-dike"]')
    keys.press("Enter")
    expect(page.locator("#search")).to_be_focused()
    keys.type("wall thick")
    expect(page.locator(COVER)).to_be_hidden()
    keys.press("Enter")
    keys.press("Alt+Enter")
    expect(page.locator("#found img")).to_be_visible()
    tab_to("#found button")
    keys.press("Enter")
    expect(page.locator("#verdict .good")).to_contain_text("1.00")

    keys.press("Control+s")
    keys.type("thinnest")
    keys.press("Enter")
    expect(page.locator("#name")).to_have_text("thinnest.toml")
    checks = load_case(folder / "thinnest.toml").run().checks.values()
    assert 0.99 < max(check.utilisation for check in checks) <= 1
    assert page.evaluate("[...document.querySelectorAll('#form input:not([type=hidden])')].every(i => i.labels.length)")


def test_the_derivation_is_linked_and_keeps_its_place_while_typing(visit):
    page = visit()
    page.get_by_role("link", name="Verticale deflectie").click()
    frame = page.frame_locator("#derivation iframe:not(.loading)")
    check = frame.locator('[id="check-deflection.vertical"]')
    expect(check).to_be_in_viewport()
    expect(frame.locator("#details")).to_contain_text("deflection.vertical")
    page.fill(WALL, "10 mm")
    page.fill(COVER, "0,6 m")
    expect(page.locator("#notes").get_by_text("Verkeersdruk")).to_be_in_viewport()
    expect(check).to_contain_text("voldoet niet")
    expect(check).to_be_in_viewport()


def test_a_slow_answer_does_not_overwrite_a_newer_one(visit):
    page = visit()
    # The answer has arrived in full, so it is too late to abort it; it reaches the page when the test says so.
    page.evaluate("""() => {
        const real = fetch;
        window.fetch = async (...request) => {
            window.fetch = real;
            const response = await real(...request);
            const answer = await response.json();
            response.json = () => new Promise((give) => {
                window.release = () => give(answer);
                document.body.className = "holding";
            });
            return response;
        };
    }""")
    page.fill(WALL, "5 mm")
    page.wait_for_selector("body.holding")
    page.fill(WALL, "19,9 mm")
    expect(page.locator(SKETCH)).to_contain_text("19,9")
    page.evaluate("release(), new Promise((done) => setTimeout(done))")
    assert page.locator("#verdict .good").count() == 1 and "19,9" in page.text_content(SKETCH)


def test_unsaved_work_survives_a_reload_another_language_its_tab_and_a_change_on_disk(visit, folder):
    page, path = visit(), folder / "dike.toml"
    page.fill(COVER, "1,250 m")
    page.fill(WALL, "dik")
    page.reload()
    expect(page.locator("[aria-invalid]")).to_have_value("dik")
    page.click("#language")
    expect(page.locator(COVER)).to_have_value("1.250 m")
    page.fill(WALL, "20 mm")

    address, context = page.url, page.context
    page.close()
    (page := context.new_page()).goto(address)
    button(page, "Continue with it").click()
    expect(page.locator(WALL)).to_have_value("20 mm")

    path.write_bytes(theirs := path.read_bytes() + b"# checked\n")
    page.click("#save")
    expect(page.locator("#refusal")).to_contain_text("has changed on disk")
    page.fill("#file-name", "mine")
    page.keyboard.press("Enter")
    expect(page.locator("#name")).to_have_text("mine.toml")
    assert path.read_bytes() == theirs
    assert load_case(folder / "mine.toml").inputs.installation.cover.m_as("m") == 1.25
    assert page.evaluate("localStorage.length") == 0


def test_rows_lists_and_optional_parts_are_added_and_removed(visit, tmp_path):
    page = visit(None)
    page.click('[value="steel-crossing/wiericke"]')
    page.click('[data-add="pipe.classes"]')
    page.fill('[name="pipe.classes.4.name"]', "D")
    page.click('[data-remove="pipe.classes.1"]')
    button(page, "Ongedaan maken").click()
    expect(page.locator('[name="pipe.classes.1.name"]')).to_have_value("A")
    page.click('[data-remove="pipe.classes.2"]')
    page.click('[data-remove="execution"]')
    page.click('[data-add="land.stretches.1.bend"]')
    page.click('[data-add="relieving_floor.sides.2.pile_rows.4.spacings"]')
    page.fill('[name="relieving_floor.sides.2.pile_rows.4.spacings.8"]', "2,5 m")
    expect(page.locator('[name="land.stretches.1.bend.radius"]')).to_have_attribute("aria-invalid", "true")
    data = tomllib.loads(downloaded(page, "toml", tmp_path).read_text(encoding="utf-8"))
    assert [row["name"] for row in data["pipe"]["classes"]] == ["A", "C", "D"] and "execution" not in data
    assert data["relieving_floor"]["sides"][1]["pile_rows"][3]["spacings"][-2:] == ["2.40 m", "2.5 m"]


def test_a_users_text_stays_text(visit, folder):
    markup = '"></script><b class=mine>vet</b> & {{ 1 + 1 }}'
    page = visit(None)
    text = (folder / "dike.toml").read_text(encoding="utf-8") + f"[report]\ntitle = '{markup}'\n'{markup}' = 1\n"
    page.set_input_files("#upload", {"name": "<b class=mine>.toml", "mimeType": "text/plain", "buffer": text.encode()})
    expect(page.locator("#trouble")).to_contain_text(markup)
    expect(page.locator('[name="report.title"]')).to_have_value(markup)
    assert page.locator(".mine").count() == 0
    page.click('[data-remove^="report.?"]')
    page.click("#tab-derivation")
    expect(page.frame_locator("#derivation iframe:not(.loading)").locator("h1")).to_have_text(markup)


def test_the_page_follows_a_python_file_as_it_is_saved(visit, folder):
    source = "from rekennota.calcs import *\n@calculation\ndef own({}):\n    check(x <= 3.0)\n"
    (folder / "own.py").write_text(source.format("x=2.0"), "utf-8")
    page = visit("own.py")
    expect(page.locator("#verdict .good")).to_be_visible()
    (folder / "own.py").write_text(source.format("x=="), "utf-8")
    expect(page.locator("#trouble")).to_contain_text("line 3")
    (folder / "own.py").write_text(source.format("x=4.0, y=1.0"), "utf-8")
    expect(page.locator("#verdict .bad")).to_be_visible()
    expect(page.locator("[name=y]")).to_be_visible()
    expect(page.locator("#trouble")).to_be_hidden()
