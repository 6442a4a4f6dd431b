"""The commands methods, new, run and report, and their exit statuses."""

import json
import os
import subprocess
import sys

import pytest

from rekennota.cli import main
from support import example

CASE = str(example("pe100-dike"))


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_methods_lists_sources_and_examples(capsys):
    assert main(["methods"]) == 0
    listed = capsys.readouterr().out
    assert "pe-crossing" in listed and "NEN 3650" in listed and CASE in listed


def test_new_writes_a_case_that_runs_and_never_overwrites(tmp_path, capsys):
    assert main(["new", "pe-crossing", "--lang", "en"]) == 0
    written = (tmp_path / "pe-crossing.toml").read_text(encoding="utf-8")
    assert "# Wall thickness" in written and "# fixity = " in written
    assert main(["run", "pe-crossing.toml"]) == 0
    assert main(["new", "pe-crossing"]) == 2
    assert "exists already" in capsys.readouterr().err
    assert (tmp_path / "pe-crossing.toml").read_text(encoding="utf-8") == written


def test_new_names_the_next_command_as_it_must_be_typed_and_in_the_language_asked_for(capsys):
    assert main(["new", "pe-crossing", "mijn dijk.toml", "--lang", "nl"]) == 0
    assert capsys.readouterr().out.endswith('voer uit: rekennota report "mijn dijk.toml"\n')


def test_json_is_in_coherent_si_whatever_the_units(capsys):
    assert main(["run", CASE, "--json", "--units", "technical"]) == 0
    printed = json.loads(capsys.readouterr().out)
    assert list(printed) == ["format", "method", "passed", "results", "checks", "warnings", "not_checked"]
    assert (printed["format"], printed["method"], printed["passed"]) == (1, "pe-crossing", True)
    assert printed["results"]["long_term.hoop_stress"] == {"value": pytest.approx(4307640, abs=10), "unit": "Pa"}
    assert printed["results"]["deflection.ratio"] == {"value": pytest.approx(0.0178152, abs=1e-7), "unit": ""}
    assert printed["checks"]["long_term.hoop_stress"] == {"passed": True, "utilisation": pytest.approx(0.567, abs=1e-3)}


def test_run_follows_language_and_units(capsys):
    assert main(["run", CASE, "--units", "both"]) == 0
    assert "σ_y2,l = 4,308 N/mm² = 43,93 kgf/cm²" in capsys.readouterr().out
    assert main(["run", CASE, "--set", "report.language=en", "--set", "report.units=technical"]) == 0
    assert "σ_y2,l = 43.93 kgf/cm²" in capsys.readouterr().out


def test_a_failed_check_gives_status_1_and_still_a_report(tmp_path):
    assert main(["report", CASE, "--engine", "typst", "--set", "pipe.wall_thickness=8 mm"]) == 1
    assert (tmp_path / "pe100-dike.pdf").read_bytes().startswith(b"%PDF")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["run", "absent.toml"], "absent.toml: cannot be read"),
        (["run", "."], "not a file"),
        (["run", CASE, "--set", "pipe.wall=1 mm"], "pipe.wall: unknown key"),
        (["run", CASE, "--set", "installation.cover=1 kN"], 'installation.cover = "1 kN": expected a unit such as m'),
        (["run", CASE, "--set", "installation.cover=1", "--lang", "nl"], "verwacht is een eenheid zoals m"),
        (["run", CASE, "--set", "pipe.outer_diameter=1e200 m"], "pipe.outer_diameter"),
        (["report", CASE, "-o", "nota.odt"], "not .odt"),
        (["report", CASE, "-o", CASE + "/nota.tex"], "cannot be written"),
        (["new", "bridge"], "unknown method"),
    ],
)
def test_bad_input_gives_status_2_and_its_cause(arguments, cause, capsys, tmp_path):
    assert main(arguments) == 2
    printed = capsys.readouterr()
    assert cause in printed.err and "Traceback" not in printed.err
    assert not printed.out and not list(tmp_path.iterdir())


def test_works_beside_a_users_own_calcs_and_units_and_on_a_legacy_console(tmp_path):
    (tmp_path / "calcs").mkdir()
    for name in ("calcs/__init__.py", "units.py", "reports.py"):
        (tmp_path / name).write_text("raise SystemExit('the wrong module')")
    command = [sys.executable, "-m", "rekennota.cli", "run", CASE]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert (done.returncode, done.stderr) == (0, b"")
