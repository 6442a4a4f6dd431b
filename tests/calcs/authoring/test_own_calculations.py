"""An engineer's own Python file gets every command."""

import json
import textwrap

import pytest

from rekennota.calcs import InputError
from rekennota.cases import Case, load_case, method_names
from rekennota.cases.reading.files import parse_toml
from rekennota.cli import main
from rekennota.reports import render_report
from support.algebra import chain
from support.pocket import check_report
from support.reading import latex_lines, latex_tokens

BEAM = '''\
from rekennota.calcs import Q, calculation, check


@calculation
def beam(
    q=Q("5 kN/m"),  # Line load
    L=Q("6 m"),  # Span
    W=Q("324 cm3"),
    f_y=Q("235 N/mm2"),
):
    """Steel beam."""
    M_Ed = q * L**2 / 8  # Moment, 100 % of σ's cause
    sigma = M_Ed / W
    check(sigma <= f_y)
'''

ORDINARY = """\
import math
import numpy as np
from rekennota.calcs import Q, calculation

GRAVITY = Q("9.81 m/s2")


@calculation
def area(d):
    return np.pi * d**2 / 4


@calculation
def ordinary(loads=[Q("2 kN"), Q("-7 kN"), Q("300 N")], d=Q("20 mm"), mass=Q("40 kg"), n=3, kind="bolt"):
    F = mass * GRAVITY
    F = 1.5 * F
    for load in loads:
        F += abs(load)
    if F > Q("100 kN"):
        k = 1.0
    elif F > Q("5 kN") and kind == "bolt":
        k = 1.2
    else:
        k = 1.5
    first = loads[0] + loads[-1]
    peak = max(abs(load) for load in loads) - min(loads)
    share = F / n if n > 1 else F
    sigma = (
        k * share
        / (area(d) + area(d / 2))
    )
    tau = (sigma / math.sqrt(3)).to("kgf/cm2")
    doubled = [2 * load for load in loads]
    for i in range(len(loads) - 1):
        step_up = doubled[i + 1] - doubled[i]
    rows = math.ceil(F / Q("4 kN"))
    while rows < 5:
        rows = rows + 1
"""


@pytest.fixture(autouse=True)
def beam_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "beam.py").write_text(BEAM, encoding="utf-8")


def test_a_file_is_a_case_with_its_defaults(capsys):
    assert main(["run", "beam.py", "--json", "--set", "L=12 m"]) == 1
    printed = json.loads(capsys.readouterr().out)
    assert printed["results"]["M_Ed"] == {"value": 90000, "unit": "N*m"}
    assert printed["checks"]["sigma"]["utilisation"] == pytest.approx(90e3 / 324e-6 / 235e6)


@pytest.mark.parametrize("output", ["beam.pdf", "beam.tex", "beam.html"])
def test_it_gets_every_format(tmp_path, output):
    assert main(["report", "beam.py", "-o", output, "--engine", "typst"]) == 0
    assert (tmp_path / output).stat().st_size > 2000


def test_its_comments_and_docstring_are_the_wording():
    source = render_report(load_case("beam.py").run(), "tex").decode()
    assert all(text in source for text in ("Steel beam}", "Line load", r"Moment, 100 \% of \ensuremath{{\sigma }}"))


def test_a_notebook_can_show_it_in_english_and_other_units():
    sheet = load_case("beam.py").run()
    assert "708.1" in sheet.styled(language="en", units="technical")._repr_html_()
    assert "69,44" in sheet._repr_html_()


def test_a_case_file_names_it_relative_to_itself(tmp_path):
    assert main(["new", "beam.py", "cases/long.toml"]) == 0
    path = tmp_path / "cases" / "long.toml"
    path.write_text(path.read_text(encoding="utf-8").replace('# L = "6 m"', 'L = "8 m"'), encoding="utf-8")
    assert load_case(path).run().results["M_Ed"].m_as("kN*m") == pytest.approx(40)


def test_the_effective_case_states_the_defaults_and_cannot_run_the_file():
    data = parse_toml(load_case("beam.py", {"L": "7 m"}).run().case_text)
    assert (data["method"], data["q"], data["L"]) == ("beam.py", "5 kN/m", "7 m")
    with pytest.raises(InputError, match="opened from disk"):
        Case(data)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_it_may_be_saved_as_windows_does(tmp_path, encoding):
    (tmp_path / "beam.py").write_bytes(BEAM.replace("\n", "\r\n").encode(encoding))
    assert load_case("beam.py").run().results["sigma"].m_as("MPa") == pytest.approx(69.444, abs=1e-3)


@pytest.mark.parametrize("units", ["si", "technical"])
def test_ordinary_python_prints_truthfully(tmp_path, units):
    (tmp_path / "ordinary.py").write_text(ORDINARY)
    sheet = load_case("ordinary.py").run()
    F = 1.5 * 40 * 9.81 + 9300
    sigma = 1.2 * F / 3 / (1.25 * 3.141592653589793e-4)
    expected = {"F": F, "k": 1.2, "first": 2300, "peak": 14000, "sigma": sigma, "tau": sigma / 3**0.5, "rows": 5}
    assert {key: sheet.steps[key].value for key in expected} == pytest.approx(expected)
    source = render_report(sheet, "tex", units=units).decode()
    assert check_report(source) > 20
    lines = [chain(latex_tokens(line)) for line, _ in latex_lines(source)]
    defined = [line[0][1][1] for line in lines if all(relation in "=" for relation, _ in line)]
    assert (defined.count("F"), defined.count("k"), defined.count("step_up")) == (5, 1, 2)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("M_Ed / W", "M_Ed + W", "beam.py, line 13: cannot add or subtract kNm and cm³"),
        ("sigma <= f_y", "sigma <= q", "beam.py, line 14: cannot compare N/mm² and kN/m"),
        ("M_Ed / W", "M_Ed / Wel", "beam.py, line 13: NameError"),
        ("M_Ed / W", "M_Ed / / W", "beam.py, line 13: invalid syntax"),
        ("M_Ed / W", "round(M_Ed / W)", "beam.py, line 13: round needs a plain number, not N/mm²; say to what"),
        ("M_Ed / W", "M_Ed / (W - W)", "beam.py, line 13"),
        ('"6 m"', '"6 furlong"', "beam.py, line 7: 'furlong' is not a known unit"),
        ('q=Q("5 kN/m")', "q", "beam.py, line 4: the parameter q: give it a default"),
    ],
)
def test_a_fault_names_the_file_and_its_line(tmp_path, capsys, old, new, cause):
    (tmp_path / "beam.py").write_text(BEAM.replace(old, new), encoding="utf-8")
    assert main(["run", "beam.py"]) == 2
    printed = capsys.readouterr().err
    assert cause in printed and "Traceback" not in printed


def test_an_installed_package_adds_a_method(tmp_path, monkeypatch):
    (tmp_path / "office_beams.py").write_text(BEAM, encoding="utf-8")
    metadata = tmp_path / "firm-1.0.dist-info"
    metadata.mkdir()
    (metadata / "METADATA").write_text("Metadata-Version: 2.1\nName: firm\nVersion: 1.0\n")
    (metadata / "entry_points.txt").write_text(
        textwrap.dedent("""\
        [rekennota.methods]
        firm-beam = office_beams:beam
        """)
    )
    monkeypatch.syspath_prepend(tmp_path)
    assert "firm-beam" in method_names()
    printed = Case({"method": "firm-beam", "L": "4 m"}).run().to_json()
    assert (printed["method"], printed["results"]["M_Ed"]["value"]) == ("firm-beam", 10000)
