import html
import re
import sys

import nbclient
import pytest
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output
from nbformat.v4 import new_code_cell, new_notebook
from traitlets.config import Config

from rekennota.calcs import CalculationError, Q
from rekennota.reports.jupyter import handcalc, options
from support.readers import assert_checks_out

FORALLPEOPLE = """\
from math import *
import forallpeople
forallpeople.environment("structural")
from forallpeople import MPa, kN, m, mm
"""


class Notebook:
    def __init__(self, shell):
        self.shell, self.names = shell, shell.user_ns

    def run(self, source, cell=None, fails=False):
        """What the cell shows, as text without spaces."""
        with capture_output() as output:
            result = self.shell.run_cell(source, store_history=True, cell_id=cell)
        assert result.success != fails, output.stdout
        shown = "".join(own.data.get("text/html", "") for own in output.outputs)
        return output.stdout + "".join(html.unescape(re.sub(r"<style.*?</style>|<[^>]*>", "", shown)).split())

    def sheet(self):
        return self.shell.run_line_magic("report", "en")


@pytest.fixture
def book(tmp_path, monkeypatch):
    monkeypatch.setenv("IPYTHONDIR", str(tmp_path / "ipython"))
    monkeypatch.chdir(tmp_path)
    monkeypatch.setitem(sys.modules, "__main__", sys.modules["__main__"])
    monkeypatch.setattr(options, "_chosen", {})
    book = Notebook(InteractiveShell.instance(config=Config({"HistoryManager": {"hist_file": ":memory:"}})))
    book.run("%load_ext rekennota.reports.jupyter\nfrom rekennota.calcs import *")
    yield book
    InteractiveShell.clear_instance()


INPUT = '%%calc en\nq = Q("5 kN/m")  # Line load\nL = Q("{} m")'
MOMENT = "%%calc en\nM = q * L**2 / 8  # Moment\ncheck(M <= Q('30 kNm'))"


def test_values_go_from_cell_to_cell_with_their_symbols(book):
    assert "Lineload" in book.run(INPUT.format(6))
    shown = book.run(MOMENT)
    assert "22.5" in shown and "given" not in shown
    assert book.names["M"] == Q("22.5 kNm")
    book.run("%%calc\nw = step(2 * L, symbol='w_max')")
    assert "wmax" in book.run("%%calc\nv = 2 * w")


@pytest.mark.parametrize("change", ['L = Q("8 m")', 'L.ito("mm"); L._magnitude = 8000'])
def test_a_value_that_a_plain_cell_changed_is_stated_anew(book, change):
    book.run(INPUT.format(6))
    book.run(change)
    shown = book.run(MOMENT)
    assert "given" in shown and book.names["M"].m_as("kN*m") == pytest.approx(40)


@pytest.mark.parametrize("ids", [("a", "b"), (None, None)])
def test_the_report_holds_the_last_run_of_each_cell_or_is_refused(book, ids):
    book.run(INPUT.format(6), ids[0])
    book.run(MOMENT, ids[1])
    book.run(INPUT.format(6), ids[0])
    assert book.sheet().passed
    book.run(INPUT.format(8), ids[0])
    with pytest.raises(CalculationError, match=r"In \[3\] used a value of L that has changed since"):
        book.sheet()
    book.run(MOMENT, ids[1])
    sheet = book.sheet()
    assert sheet.results["M"] == Q("40 kNm") and len(sheet.checks) == 1 and not sheet.passed
    assert [row.key for row in sheet.inputs[0].rows] == ["q", "L"]
    assert_checks_out(sheet)


def test_a_stale_value_is_found_through_plain_cells_and_functions(book):
    cells = {
        "a": INPUT.format(6),
        "b": "k = float(L.m) / 3",
        "c": "def f(x):\n    return k * x",
        "d": "%%calc\ny = f(q)",
    }
    for cell, source in cells.items():
        book.run(source, cell)
    assert book.sheet().results["y"] == Q("10 kN/m")
    book.run(INPUT.format(9), "a")
    book.run(cells["d"], "d")
    with pytest.raises(CalculationError, match=r"In \[3\] used a value of L"):
        book.sheet()
    book.run(cells["b"], "b")
    with pytest.raises(CalculationError, match="used a value of k"):
        book.sheet()
    book.run(cells["d"], "d")
    assert book.sheet().results["y"] == Q("15 kN/m")


def test_a_cell_that_was_added_later_comes_before_the_one_that_uses_it(book, tmp_path):
    book.run("%%calc\ny = 2 + 3", "b")
    book.run("%%calc\nx = 4 * 5\nv = Q([1, 2], 'm') * x", "a")
    book.run("%%calc\ny = x + 3\ns = sum(v)", "b")
    before = dict(book.names)
    assert [key for key in book.sheet().results if key.isalpha()] == ["x", "y", "s"]
    assert all(book.names[name] is before[name] for name in "xyv") and book.names["v"].m_as("m").tolist() == [20, 40]
    assert "Wrote a b.html" in book.run('%report "a b.html" en --title "Floor beam"')
    assert "Floor beam" in (tmp_path / "a b.html").read_text(encoding="utf-8")


def test_a_mistake_in_a_cell_shows_no_traceback_and_holds_up_the_report(book):
    book.run(INPUT.format(6), "a")
    book.run(MOMENT, "b")
    shown = book.run("%%calc\nM = q * L**2 / 8\ncheck(M <= M_Rd)", "b", fails=True)
    assert shown.strip() == "In [4], line 3: NameError: name 'M_Rd' is not defined; give it a value before this line"
    assert "In [4] ended in an error" in book.run("%report", fails=True)
    assert "wide is no option" in book.run("%%calc wide\na = 1", fails=True)


def test_a_failed_cell_without_an_id_holds_up_the_report_until_it_is_mended(book):
    book.run(INPUT.format(6))
    book.run("%%calc\nM = q * L**2 / 8\ncheck(M <= M_Rd)", fails=True)
    assert "In [3] ended in an error" in book.run("%report", fails=True)
    book.run("%%calc\nM_Rd = Q('20 kNm')\nM = q * L**2 / 8\ncheck(M <= M_Rd)")
    assert not book.sheet().passed


def test_a_handcalcs_cell_keeps_its_own_values(book):
    book.run(FORALLPEOPLE)
    shown = book.run("%%render params 1 # Loads\n# Parameters\nF = 12 * kN  # Point load\nL = (4.5*m); b = 200*mm")
    assert "Parameters" not in shown and "Pointload" in shown
    shown = book.run("%%render long 3\nL\nif F < 1*kN: k = 0\nelif L > b: k = 2; M = k * F * L / 7\nelse: k = 1")
    assert "15.429" in shown and "given" not in shown and "Python" not in shown
    assert book.names["M"].prefix("k").value == pytest.approx(108e3 / 7)
    assert book.run("%%tex\nV = F / 2").startswith("$$\n\\begin{aligned}\n& V = \\dfrac{F}{2}")
    book.run("class section: D = 209.6\nimport numpy as np\nx = np.array([1.0, 3.0])")
    shown = book.run("%%render\nD = section.D * mm\nA = (D * b).prefix('c')\ny = 2 * x\ns = sum(y)")
    assert shown.startswith("D=209.6mm") and "A=D⋅b" in shown and "Python" not in shown and shown.count("given") == 2
    assert "Figure" in book.run("%%render\nplot(lambda x: F * (L - x), 0, L)")
    sheet = book.sheet()
    assert sheet.results["M"].m_as("kN*m") == pytest.approx(108 / 7)
    assert_checks_out(sheet)


def test_where_python_gives_another_value_than_the_formula_that_is_stated_with_a_warning(book):
    book.run(FORALLPEOPLE + "\nstack = [1, 2]")
    shown = book.run("%%render\nf_c = 25*MPa\nv = 0.2 * sqrt(f_c) * MPa\nn = stack.pop()")
    assert book.names["v"].value == pytest.approx(1e6) and (book.names["n"], book.names["stack"]) == (2, [1])
    assert shown.count("computedbyPython") == 2


def test_a_handcalcs_function_shows_itself(book):
    book.run(
        "from rekennota.reports.jupyter import handcalc\n@handcalc(jupyter_display=True, precision=2)\n"
        "def area(b, h=3):\n    A = b * h / 7\n    return locals()"
    )
    assert "1.71" in book.run("found = area(4)")
    assert book.names["found"] == {"b": 4, "h": 3, "A": 12 / 7}


def test_a_handcalcs_function_returns_latex_and_its_result():
    factor = 1.5

    @handcalc(override="long", left="\\[", right="\\]")
    def load(g, q):
        # Long
        w = 1.2 * g + factor * q  # 100% of `q`
        return w, 2 * w

    latex, result = load(Q("5 kN/m"), Q("2 kN/m"))
    assert result == (Q("9 kN/m"), Q("18 kN/m"))
    assert latex.startswith("\\[\n\\begin{aligned}") and r"9\,\mathrm{kN/m}" in latex and r"100\% of" in latex
    assert "\\rk" not in latex and "$" not in latex and "Long" not in latex


def test_in_a_real_kernel_the_magics_stay_ours_once_handcalcs_is_imported(tmp_path):
    sources = ["import rekennota.reports.jupyter", "import handcalcs", "%%render 2\na = 2\nb = a / 3", "%report a.html"]
    book = new_notebook(cells=list(map(new_code_cell, sources)))
    nbclient.NotebookClient(book, resources={"metadata": {"path": str(tmp_path)}}).execute()
    assert 'class="rekennota' in book.cells[2].outputs[0].data["text/html"]
    assert "0,67" in (tmp_path / "a.html").read_text(encoding="utf-8")
