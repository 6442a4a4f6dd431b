"""A calculation displays itself in Jupyter."""

import re

import nbformat
import pytest
from nbclient import NotebookClient

from rekennota.reports.html.notebook import notebook_html
from support import run_example
from support.browser import chromium, opened

BEAM = '''\
from rekennota.calcs import Q, calculation, check

@calculation
def beam(q=Q("5 kN/m"), L=Q("6 m"), W=Q("324 cm3"), f_y=Q("235 N/mm2")):
    """Steel beam."""
    M_Ed = q * L**2 / 8  # Moment, <b>100 %</b> for $5 or $6
    sigma = M_Ed / W
    check(sigma <= f_y)

beam
'''
CELLS = [
    BEAM,
    'beam.sheet(L=Q("12 m"))',
    BEAM.replace("/ 8", "/ 12"),
    "@calculation\ndef area(d):\n    return d**2\n\narea",
]


def words(html):
    return re.sub(r"<style>.*?</style>|<[^>]+>", "", html)


@pytest.fixture(scope="module")
def outputs(tmp_path_factory):
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, CELLS)))
    folder = tmp_path_factory.mktemp("notebook")
    NotebookClient(notebook, timeout=120, resources={"metadata": {"path": str(folder)}}).execute()
    assert [[output.output_type for output in cell.outputs] for cell in notebook.cells] == [["execute_result"]] * 4
    return [cell.outputs[0].data for cell in notebook.cells]


def test_a_calculation_defined_in_a_cell_shows_its_working(outputs):
    html = outputs[0]["text/html"]
    assert "MEd=q⋅L28=5⋅628=22,5kNm" in words(html).replace(" ", "") and "<mfrac>" in html
    assert "Aan de toets wordt voldaan" in html and "&lt;b&gt;100 %&lt;/b&gt; for $5 or $6" in html


def test_a_sheet_shows_its_own_arguments_and_verdict(outputs):
    text = words(outputs[1]["text/html"])
    assert "90kNm" in text and "Aan de toets wordt niet voldaan" in text


def test_an_edited_cell_shows_the_new_formula(outputs):
    assert "5⋅6212=15kNm" in words(outputs[2]["text/html"]).replace(" ", "")


def test_a_calculation_without_defaults_has_nothing_to_show(outputs):
    assert list(outputs[3]) == ["text/plain"]


def test_the_fragment_is_compact_and_has_no_script_id_or_link(outputs):
    assert len(outputs[0]["text/html"]) < 12_000
    html = notebook_html(run_example("pe100-dike"), language="en", units="technical")
    assert not re.search(r"<script|<a | id=|url\(", html)
    assert "43.93kgf/cm2" in words(html) and "<svg" in html and "Contents" not in html


def test_its_styles_do_not_leak_into_the_notebook(outputs):
    around = '<h2>a</h2><p class="step good">b<strong>c</strong></p><table><tr><td>d</table><math><mi>x</mi></math>'
    styles = """() => [...document.querySelectorAll("html, body, #around *")].map(element => {
        const style = getComputedStyle(element);
        const names = [...style].filter(name => !/height|block-size|origin/.test(name));
        return names.map(name => style.getPropertyValue(name)).join();
    })"""
    with chromium() as browser, opened(browser, "about:blank") as page:
        page.set_content(f'<div id="around">{around}</div><p>e</p>')
        before = page.evaluate(styles)
        page.set_content(f'<div id="around">{around}</div>{outputs[0]["text/html"]}<p>e</p>')
        assert page.evaluate(styles) == before
        assert page.locator(".rekennota h2").first.evaluate("e => getComputedStyle(e).color") == "rgb(23, 74, 124)"
