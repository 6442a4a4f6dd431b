import json
import runpy
from textwrap import dedent

import pytest

from rekennota.calcs import CalculationError, InputError, Q
from rekennota.cases import Case, load_case
from rekennota.cli.main import main
from rekennota.workbench.followed import Followed
from support.readers import assert_checks_out

HEAD = "from rekennota.calcs import *\n"
BEAM = '''\
#!/usr/bin/env python
"""Floor beam.

On two supports."""
from math import *
from rekennota.calcs import Q, check, read_table, section, step

SECTIONS = read_table("sections.csv")
name = "B"  # Section
# Line load
q = Q("5 kN/m")
profile = SECTIONS[name]
L = Q("6 m")  # Span
gamma = 1


def M(x):
    return gamma * q * x * (L - x) / 2


# %%
with section("Strength"):
    M_Ed = step(M(L / 2), "kNm")  # Moment
    sigma = M_Ed / profile.W
    f_y = Q("235 MPa")
    check(sigma <= f_y)
r = sqrt(profile.W / L**3)
k = 2
if sigma > f_y:
    print("Take a larger section")
print(f"{sigma.m_as('MPa'):.1f}")

if __name__ == "__main__":
    print("done")
'''


@pytest.fixture
def write(tmp_path):
    def write(text, name="beam.py"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(dedent(text), encoding="utf-8")
        return tmp_path / name

    write("name;W [cm3]\nA;50\nB;225\n", "sections.csv")
    return write


def inputs_of(sheet):
    return {row.key: str(row.label) for group in sheet.inputs for row in group.rows}


def test_the_leading_values_of_a_script_are_its_inputs(write, capsys):
    sheet = load_case(write(BEAM)).run()
    assert inputs_of(sheet) == {"name": "Section", "q": "Line load", "L": "Span", "gamma": "gamma"}
    assert (sheet.method.title, sheet.method.summary) == ("Floor beam", "On two supports.")
    assert sheet.results["sigma"].m_as("MPa") == pytest.approx(100) and sheet.passed
    assert not capsys.readouterr().out
    assert "%%" not in str([block.text for block in sheet.blocks])
    assert_checks_out(sheet)


def test_a_changed_input_reaches_helpers_and_tables(write):
    sheet = load_case(write(BEAM), {"L": "4 m", "name": "A", "gamma": "1.5"}).run()
    assert sheet.results["sigma"].m_as("MPa") == pytest.approx(300) and not sheet.passed
    assert str(sheet.blocks[-1].text) == "Take a larger section"


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ("a = 1\nb = 2 * a\nx = 3\n", "line 3 sets this after the first formula"),
        ("x = 1\nx = 2\nb = 2 * x\n", "line 2 gives this a value once more"),
        ("x = 0\nfor i in range(3):\n    x += 2\n", "line 2 gives this a value once more"),
        ("from math import *\nx = 1\nfrom math import e as x\nb = 2 * x\n", "line 3 gives this a value once more"),
        ("x = 1\nb = 2 * x\nfrom math import e as x\n", "line 3 gives this a value once more"),
        ("x = 1\ndef f():\n    global x\n    x = 2\nf()\nb = 2 * x\n", "a value once more"),
        ("a = 1\nx = 2 / 3\nb = a * x\n", "line 2 computes this"),
    ],
)
def test_a_line_that_is_no_input_is_not_set(write, lines, words):
    with pytest.raises(InputError, match=words):
        load_case(write(lines), {"x": "5"})


@pytest.mark.parametrize(
    "lines",
    [
        'import forallpeople as si\nsi.environment("structural")\nq = 5 * si.kN / si.m\nL = 6 * si.m\n',
        'import pint\nu = pint.UnitRegistry()\nkN = u.kN\nq = 0.5 * 10**1 * kN / u.m\nL = u.Quantity(6, "m")\n',
        HEAD + 'kN = Q("1 kN")\nm = Q("1 m")\nq = 5 * kN / m\nL = 6 * m\n',
        'from rekennota.units import Q, ureg\nq = 5 * ureg("kN/m")\nL: float = Q(6, "m")\n',
    ],
)
def test_inputs_in_any_library_of_units(write, lines):
    sheet = load_case(write(lines + "M = q * L**2 / 8\n"), {"L": "4 m"}).run()
    assert list(inputs_of(sheet)) == ["q", "L"] and sheet.results["M"].m_as("kN*m") == pytest.approx(10)


def test_the_commands_take_a_script(write, tmp_path, monkeypatch, capsys):
    write(BEAM)
    monkeypatch.chdir(tmp_path)
    assert main(["run", "beam.py", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["results"]["M_Ed"]["value"] == pytest.approx(22500)
    assert main(["solve", "beam.py", "--for", "L", "--between", "2 m", "20 m", "--lang", "en"]) == 0
    assert "9.197" in capsys.readouterr().out
    assert main(["sweep", "beam.py", "--vary", "L=2 m:12 m:6", "-o", "sections.csv"]) == 2
    assert "one of the inputs" in capsys.readouterr().err
    assert main(["sweep", "beam.py", "--vary", "L=2 m:12 m:6", "-o", "spans.csv"]) == 1
    assert main(["new", "beam.py"]) == main(["report", "beam.toml", "-o", "beam.xlsx"]) == 0


def test_python_itself_runs_a_script(write, capsys):
    runpy.run_path(str(write(BEAM.replace('"B"', '"A"'))), run_name="__main__")
    printed = capsys.readouterr()
    assert printed.out.endswith("450.0\ndone\n") and "check on line 26 is not met" in printed.err


FUNCTION = 'def beam(q=Q("5 kN/m"), L=Q("6 m")):\n    M = q * L**2 / 8\n    return M\n'


@pytest.mark.parametrize(
    ("lines", "inputs"),
    [
        (FUNCTION, ["q", "L"]),
        ("a = 1\nb = 2 * a\n" + FUNCTION + "print(beam())\n", ["q", "L"]),
        (FUNCTION + 'def main():\n    print(beam())\nif __name__ == "__main__":\n    main()\n', ["q", "L"]),
        ("@calculation\n" + FUNCTION + 'a, b = Q("2 m"), 3\nM = beam(L=a * b)\ncheck(M >= 0)\n', ["a", "b"]),
        (FUNCTION + 'span = Q("6 m")\nM = beam(L=span)\n', ["span"]),
        ('w = Q("45 kN")\nM = w * Q("0.5 m")\ndef draw():\n    pass\n', ["w"]),
        ('if __name__ == "__main__":\n    w = Q("45 kN")\n    M = w * Q("0.5 m")\n', ["w"]),
    ],
)
def test_a_function_needs_no_decorator(write, lines, inputs):
    sheet = load_case(write(HEAD + lines)).run()
    assert list(inputs_of(sheet)) == inputs and sheet.results["M"].m_as("kN*m") == pytest.approx(22.5)


def test_each_run_draws_with_pyplot_afresh(write):
    import matplotlib.pyplot as plt

    lines = 'import matplotlib.pyplot as plt\nL = Q("2 m")\nx = Q([0, 1], "") * L\nplt.plot(x.magnitude, [0, L.m])\n'
    case = load_case(write(HEAD + lines + "n = given(len(plt.gca().lines))\n"))
    plt.close("all")
    assert [case.run().results["n"] for _ in range(2)] == [1, 1]


INNER_IMPORT = "def f(a=1.0):\n    from factors import k\n    b = k * a\n"


@pytest.mark.parametrize("lines", ["from factors import k\na = 1.0\nb = k * a\n", INNER_IMPORT])
def test_each_folder_has_its_own_modules(write, lines):
    for folder, k in (("one", 2), ("two", 3)):
        write(f"k = {k}\n", f"{folder}/factors.py")
    cases = [load_case(write(lines, f"{folder}/beam.py")) for folder in ("one", "two")]
    assert [case.run().results["b"] for case in cases * 2] == [2, 3, 2, 3]


@pytest.mark.parametrize("lines", ["import factors\na = 1.0\nb = factors.k * a\n", INNER_IMPORT])
def test_the_workbench_follows_modules_and_tables(write, lines):
    def result():
        return Case({}, method=followed.method()).run().results["b"]

    write("k = 2\n", "factors.py")
    followed = Followed(write(lines))
    assert result() == 2
    write("k = (\n", "factors.py")
    with pytest.raises(CalculationError, match=r"factors\.py, line 1"):
        result()
    write(HEAD + 'k = read_table("k.csv")["a"].k\n', "factors.py")
    for k in (30, 400):
        write(f"name;k\na;{k}\n", "k.csv")
        assert result() == k


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ('a = Q("1 m")\n', "line 1: NameError: name 'Q' is not defined; add: from rekennota.calcs import Q"),
        ("span = 1\nb = 2 * spam\n", "line 2: NameError: name 'spam' is not defined; did you mean span?"),
        ("a = 1\nb = tanh(a)\n", "add: from math import tanh"),
        ("a = 1\nb = (a\n", "line 2: '(' was never closed"),
        ("a = 1\nreturn a\n", "line 2: 'return' outside function"),
        ("import absent\na = 1\n", "line 1: ModuleNotFoundError: No module named 'absent'; install"),
        (HEAD + 'a = Q("1 kNn")\n', "line 2: "),
        (HEAD + 'a = Q("1 m")\nb = a + Q("1 kN")\n', "line 3: "),
        (HEAD + 'a = 1\nnote("remark", "x")\n', "line 3: a note is one of"),
        ("a = 1\nassert a > 2\n", "line 2: AssertionError; for a verdict in the report, write check"),
        ("import math\n", "has no formulas"),
    ],
)
def test_a_mistake_names_its_line(write, lines, words):
    with pytest.raises(CalculationError, match=r"beam\.py") as error:
        load_case(write(lines)).run()
    assert words in str(error.value)


def notebook(*cells):
    kinds = ["markdown" if cell.startswith("#") else "code" for cell in cells]
    return json.dumps(
        {"cells": [{"cell_type": k, "source": c.splitlines(True)} for k, c in zip(kinds, cells, strict=True)]}
    )


def test_a_notebook_is_one_report(write, capsys):
    cells = (
        "# Floor beam\n\nThe span $L$ is **small**.",
        "%load_ext rekennota.reports.jupyter\n" + HEAD + 'q = Q("5 kN/m")  # Load',
        "## Input",
        '%%calc en\nL = Q("6 m")',
        "k = float(L.m_as('m')) / 3\nfor _ in range(1):\n    print(k)",
        "## 1. Moment",
        "%%calc\nM = k * q * L**2 / 8\ncheck(M <= Q('50 kNm'))",
        "%report beam.pdf",
    )
    file = write(notebook(*cells), "beam.ipynb")
    sheet = load_case(file, {"L": "3 m"}).run()
    assert sheet.method.title == "Floor beam" and inputs_of(sheet) == {"q": "Load", "L": "L"}
    assert sheet.method.summary == "The span `L` is small."
    assert (sheet.blocks[0].number, str(sheet.blocks[0].text)) == ("1", "Moment")
    assert sheet.results["M"] == Q("5.625 kNm") and not capsys.readouterr().out
    assert_checks_out(sheet)
    with pytest.raises(CalculationError, match=r"beam\.ipynb, cell 2, line 3: NameError"):
        load_case(write(notebook("a = 1", "%%calc\nb = a\nc = d"), "beam.ipynb")).run()
