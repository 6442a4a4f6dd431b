"""The generated pages are up to date, and what the reference lists is accepted."""

import re
import runpy
import tomllib

import pytest

from rekennota.calcs.sheet.schema import fields_of
from rekennota.cases import example_files, find_method, method_names
from rekennota.cases.reading.values import read_value
from rekennota.cli import main
from rekennota.units import Q
from support import ROOT
from support.plain import sheet_of

DOCS = ROOT / "docs"
REFERENCE = (DOCS / "reference.md").read_text(encoding="utf-8")

# How each function of vectors is called, if not with the vector v alone. Those of one number have their own test.
ARGUMENTS = {
    "3": "empty eye identity ones zeros arange",
    "A": "diagonal fliplr trace transpose linalg.det linalg.inv linalg.eig linalg.eigh linalg.eigvals linalg.eigvalsh "
    "eig eigh eigvals eigvalsh",
    "A, A": "matmul",
    "A, v[:2]": "linalg.solve",
    "v, v": "append cross dot inner meshgrid outer trapezoid",
    "[v, v]": "block column_stack concatenate hstack stack vstack",
    "v, 2": "delete repeat roll tile",
    "v, x": "full_like polyval searchsorted bisect.bisect_left bisect.bisect_right",
    "3, x": "full divmod",
    "v, 1, x": "insert clip",
    "v, (3, 1)": "reshape",
    "0, x, 3": "linspace",
    "x, v, v": "interp",
    "v > x": "count_nonzero",
    "v > x, v, x": "where",
    "[v > x], [v], x": "select",
    "a for a in v if a > x": "next",
    "lambda t: t**2 - x, 0, 9": "quad bisect brenth brentq ridder",
    "lambda t: t**2 - x, 1.0": "newton fsolve",
    "lambda t: t**2 - x, bracket=(0, 9)": "root_scalar",
    "lambda t: (t - x)**2, bounds=(0, 9)": "minimize_scalar",
    "[1, 3], [2, 5])(x": "interp1d",
    "([1, 3], [1, 3]), [[1, 2], [3, 5]])((x, x)": "RegularGridInterpolator",
}
IMPORTS = """import bisect as bisection, statistics, scipy.integrate, scipy.interpolate, scipy.linalg, scipy.optimize
from scipy.integrate import quad
from scipy.interpolate import *
from scipy.linalg import eig, eigh, eigvals, eigvalsh
from scipy.optimize import *"""


def section(title):
    return re.split(r"^#{2,3} ", REFERENCE.partition(f"# {title}\n")[2], flags=re.MULTILINE)[0]


def quoted(text):
    return re.findall(r"`([^`]+)`", text)


def test_the_reference_is_up_to_date():
    assert runpy.run_path(str(DOCS / "make_reference.py"))["page"]() == REFERENCE, "run docs/make_reference.py"


def test_the_validation_is_up_to_date():
    for name, text in runpy.run_path(str(DOCS / "make_validation.py"))["files"]().items():
        assert (DOCS / name).read_text(encoding="utf-8") == text, "run docs/make_validation.py"


def test_each_command_has_the_options_that_are_listed(capsys):
    shared = re.findall(r"^\| `(--\w+).*\| ([\w, ]+) \|$", section("Commands"), re.MULTILINE)
    for name in re.findall(r"^### (\w+)", REFERENCE.partition("## Units")[0], re.MULTILINE):
        with pytest.raises(SystemExit):
            main([name, "--help"])
        offered = re.findall(r"^  (?:-\w[^,]*, )?(--[\w-]+)", capsys.readouterr().out, re.MULTILINE)
        own = re.findall(r"^\| `(?:-\w, )?(--[\w-]+)", section(name), re.MULTILINE)
        assert {"--help", *own, *(flag for flag, users in shared if name in users.split(", "))} == set(offered)


def test_each_unit_can_be_typed():
    units = quoted(section("Units"))
    assert len(units) > 200 and [unit for unit in units if Q(f"2 {unit}").magnitude != 2] == []


@pytest.mark.parametrize(("remark", "prefix"), [("Of `numpy`", "np."), ("Of Python", ""), ("Of `scipy`", "")])
def test_each_function_of_vectors_prints(tmp_path, remark, prefix):
    (row,) = (row for row in section("Functions").splitlines() if f"| {remark}" in row)
    arguments = {name: text for text, names in ARGUMENTS.items() for name in names.split()}
    calls = [f"{prefix}{name}({arguments.get(name, 'v')})" for name in quoted(row.split("|")[1])]
    lines = [f"r_{index} = {call.replace('bisect.', 'bisection.')}" for index, call in enumerate(calls)]
    vectors = "v = np.array([1, x, 4])", "A = x * np.array([[2, 1], [1, 3]])"
    sheet = sheet_of(tmp_path, {"x": 2.25}, *vectors, *lines, head=IMPORTS)
    assert len(calls) > 5 and not sheet.warnings
    assert [str(block.symbol) for block in sheet.blocks if getattr(block, "status", None) == "given"] == []


def fields(table):
    for field in fields_of(table).values():
        yield from fields(field.table) if field.table else [field]


def keys(table):
    for name, value in table.items():
        yield name
        for item in value if isinstance(value, list) else [value]:
            yield from keys(item) if isinstance(item, dict) else ()


@pytest.mark.parametrize("method", method_names())
def test_the_inputs_take_their_defaults_choices_and_usual_ranges(method):
    for field in fields(find_method(method).inputs):
        for value in (*field.choices, *field.usual, None if field.required or field.repeated else field.default):
            assert value is None or read_value(field, value, "point") is not None
    listed = set(re.findall(r"\w+", " ".join(quoted(section(method) + section("any case")))))
    used = {key for case in example_files(method) for key in keys(tomllib.loads(case.read_text(encoding="utf-8")))}
    assert used - listed <= {"method", "decimal"}
