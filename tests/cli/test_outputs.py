"""No output takes the place of an input or of a read-only file."""

import shutil
import stat
from pathlib import Path

import pytest
from PIL import Image

from rekennota.cli import main
from support import ROOT

SWEEP = ["sweep", "case.toml", "--vary", "L=4 m:5 m:2", "-o"]


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(ROOT / "tests/compatibility/stored/beam.py", tmp_path)
    for name in ("logo.png", "site.png"):
        Image.new("RGB", (8, 8)).save(name)
    text = 'method = "beam.py"\n[report]\nlogo = "logo.png"\n[[report.pictures]]\nfile = "site.png"\n'
    for name in ("case.toml", "case.html"):
        Path(name).write_text(text, "utf-8")
    Path("figures.tex").write_text("key,value,unit\nM,22.5,kNm\n", "utf-8")
    Path("rows.html").write_text("name,L [m]\nrows,4\n", "utf-8")
    for name in ("signed.pdf", "signed.csv"):
        Path(name).write_bytes(b"signed")
        Path(name).chmod(stat.S_IREAD)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ([*SWEEP, "logo.png"], "one of the inputs"),
        ([*SWEEP, "./site.png"], "one of the inputs"),
        ([*SWEEP, "signed.csv"], "read-only"),
        (["report", "case.toml", "-o", "signed.pdf"], "read-only"),
        (["report", "case.html", "-o", "case.html"], "one of the inputs"),
        (["report", "case.toml", "--against", "figures.tex", "-o", "figures.tex"], "one of the inputs"),
        (["batch", "case.toml", "rows.html", "--format", "html", "-o", "."], "would replace this input"),
    ],
)
def test_the_command_is_refused_and_nothing_changes(arguments, cause, capsys):
    def contents():
        return {path: path.read_bytes() for path in Path().iterdir() if path.is_file()}

    before = contents()
    assert main(arguments) == 2
    assert cause in capsys.readouterr().err and contents() == before
