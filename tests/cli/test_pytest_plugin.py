"""The pytest plugin and `approx`."""

import subprocess
import sys

import numpy as np
import pytest

from rekennota.cases import approx
from rekennota.units import Q, UnitError
from support.beam import beam

LIGHT = """
import sys

def test_nothing_heavy_is_loaded():
    assert "rekennota.cli.pytest_plugin" in sys.modules
    assert not {"pint", "rekennota.calcs", "rekennota.cases"} & set(sys.modules)
"""


def run_pytest(folder, *arguments):
    command = [sys.executable, "-m", "pytest", "-q", *arguments]
    return subprocess.run(command, cwd=folder, capture_output=True, text=True, encoding="utf-8").stdout


@pytest.fixture
def project(tmp_path):
    for name, expected in (("good", "M,22.5,kNm"), ("bad", "M,25.2,kNm")):
        (tmp_path / name).mkdir()
        beam(tmp_path / name, "key,value,unit\n" + expected)
    (tmp_path / "bad" / "new.toml").write_text('method = "beam.py"\n')
    (tmp_path / "bad" / "refused.toml").write_text('method = "beam.py"\nL = "6 kN"\n')
    return tmp_path


def test_the_plugin_is_idle_until_asked(project):
    (project / "test_light.py").write_text(LIGHT)
    assert run_pytest(project).splitlines()[-1].startswith("1 passed")


def test_the_flag_collects_every_case(project):
    printed = run_pytest(project, "--rekennota")
    assert "3 failed, 1 passed" in printed and "Traceback" not in printed
    assert "-10.7 %" in printed and "no expected values" in printed and 'L = "6 kN"' in printed


def test_the_setting_collects_the_cases_of_its_folders(project):
    (project / "pyproject.toml").write_text('[tool.pytest.ini_options]\nrekennota_cases = ["good"]\n')
    assert run_pytest(project).splitlines()[-1].startswith("1 passed")


@pytest.mark.parametrize(
    ("actual", "expected", "equal"),
    [
        (Q("4.309 MPa"), approx("4.31 N/mm2"), True),
        (Q("4.309 MPa"), approx("4,32 N/mm2"), False),
        (Q("4.309 MPa"), approx("43.9 kg/cm²"), True),
        (Q("78.45 kN"), approx("8.00 t"), True),
        (Q("1 m"), approx(Q("1000.0005 mm")), True),
        (Q("1 m"), approx(Q("1000.002 mm")), False),
        (Q("1 m"), approx("1.02 m", rel=0.02), True),
        (Q("1 m"), approx("1.02 m", rel=0.01), False),
        (Q("1 m"), approx("1.02 m", abs="20 mm"), True),
        (Q("1 m"), approx("1.02 m", abs=Q("19 mm")), False),
        (Q("1 m"), approx(1), False),
        (Q("0 m"), approx("0 kN"), False),
        (1.0, approx("1 m"), False),
        (np.float64(0.05), approx("5.0 %"), True),
        (Q("90 deg"), approx("1.571 rad"), True),
        (Q("90 deg"), approx("1.571"), False),
        (Q([1, 2], "m"), approx(Q([100, 200], "cm")), True),
        (Q([1, 2], "m"), approx(Q([100, 201], "cm")), False),
        (Q([1, 2], "m"), approx(Q([1, 2, 3], "m")), False),
        (Q(np.nan, "m"), approx("1 m"), False),
        (None, approx("1 m"), False),
    ],
)
def test_approx_compares_from_either_side(actual, expected, equal):
    assert (actual == expected) is (expected == actual) is equal
    assert (actual != expected) is not equal


def test_approx_shows_its_margin_and_refuses_one_that_does_not_fit():
    assert repr(approx("4.31 N/mm2")) == "4.31 ± 0.01 N/mm2"
    with pytest.raises(UnitError):
        approx("1 m", abs=0.1)
    with pytest.raises(ValueError, match="negative"):
        approx("1 m", rel=-1)
