"""The pipes, drives and shells of Windows, imitated where the tests run elsewhere."""

import codecs
import errno
import io
import ntpath
import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from rekennota.cases import load_case
from rekennota.cli import main
from support import ROOT, example

CASE = str(example("pe100-dike"))


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_redirected_output_is_utf8_whatever_the_code_page(monkeypatch):
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(pipe := io.BytesIO(), "cp1252"))
    main(["run", CASE])
    assert "·10⁶ mm⁴" in pipe.getvalue().decode() and b"\\u" not in pipe.getvalue()


def test_a_closed_pipe_ends_the_command_without_a_traceback(monkeypatch, capsys):
    with open("pipe", "wb") as file, monkeypatch.context() as patch:

        class Closed(io.StringIO):
            fileno = file.fileno

            def write(self, _):
                raise OSError(errno.EINVAL, "Invalid argument")

        patch.setattr(sys, "stdout", Closed())
        assert main(["run", CASE]) == 2
    assert capsys.readouterr().err == ""


def test_a_new_case_finds_its_calculation_on_another_drive(monkeypatch):
    relative = ntpath.relpath
    with monkeypatch.context() as patch:
        patch.setattr(os.path, "relpath", lambda *_: relative("P:/beam.py", "C:/cases"))
        assert main(["new", str(ROOT / "tests/compatibility/stored/beam.py"), "case.toml"]) == 0
    assert load_case("case.toml").run().passed


def test_verify_expands_a_pattern_itself(capsys):
    for name in ("a", "b [old]"):
        for suffix in (".toml", ".expected.csv"):
            shutil.copy(example("plank").with_suffix(suffix), name + suffix)
    assert main(["verify", "*.toml"]) == main(["verify", "b [old]*.toml"]) == 0
    assert "Cases: 2; in order 2" in capsys.readouterr().out
    assert main(["verify", "c*.toml"]) == 2


def test_an_english_csv_tells_excel_its_encoding():
    main(["sweep", CASE, "--vary", "pipe.wall_thickness=18 mm:20 mm:2", "-o", "a.csv"])
    assert Path("a.csv").read_bytes().startswith(codecs.BOM_UTF8 + b"pipe.wall_thickness [mm],")


def test_the_starter_outlasts_ctrl_c_and_gives_the_status_of_its_command(monkeypatch, tmp_path):
    interruptions, wait = [KeyboardInterrupt()], subprocess.Popen.wait

    def interrupted(process):
        if interruptions:
            raise interruptions.pop()
        return wait(process)

    monkeypatch.setattr(subprocess.Popen, "wait", interrupted)
    run = runpy.run_path(str(ROOT / "start.py"))["run"]
    assert run([sys.executable, "-c", "raise SystemExit(3)"], tmp_path) == 3
