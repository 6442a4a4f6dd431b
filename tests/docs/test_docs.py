"""The manual's examples run as they stand, page by page, in a folder that holds `examples`.

A fence says what to do with its text:

    ```sh exit=0,1             run each line, and expect these statuses in turn
    ```text output             find it in what those lines printed; … stands for anything
    ```python                  run it
    ```ipython                 run it as a notebook's cell
    ```csv title="a.csv"       write that file
    ```toml into="a.toml"      put these keys in that case
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
import tomllib
from itertools import cycle
from pathlib import Path

import pytest
import uvicorn

from rekennota.cases import load_case
from rekennota.cases.reading.values import toml_text
from rekennota.cli import main
from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
FENCE = re.compile(r'^```(\w*) ?(\w*)=?"?([^"\n]*)"?\n(.*?)^```$', re.MULTILINE | re.DOTALL)
# Too slow, or tried by .ci/run.
NOT_RUN = ("python3 start.py test", "pipx install .", ".venv/bin/python benchmarks/run.py")


def fences(page):
    return [fence for fence in FENCE.findall(page.read_text(encoding="utf-8")) if fence[:2] != ("text", "")]


def status_of(line):
    program, *arguments = shlex.split(line.replace("python3 start.py", "rekennota"))
    if program == "pytest":
        return subprocess.run([sys.executable, "-m", "pytest", *arguments]).returncode
    assert program == "rekennota"
    try:
        return main(arguments + ["--no-browser", "--port", "0"] * (arguments[0] == "serve"))
    except SystemExit as stop:
        return stop.code


def put_into(path, text):
    tables = tomllib.loads(path.read_text(encoding="utf-8"))
    for name, table in tomllib.loads(text).items():
        tables[name] = tables.get(name, {}) | table
    path.write_text(toml_text(tables), encoding="utf-8")
    load_case(path)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples", ignore=shutil.ignore_patterns("__*"))
    shutil.copy(ROOT / "docs" / "images" / "report.png", tmp_path / "logo.png")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", os.fspath(tmp_path))  # without TeX, which is slow
    monkeypatch.setattr(uvicorn.Server, "run", lambda *_: None)
    return tmp_path


@pytest.fixture
def shell(tmp_path, monkeypatch):
    from IPython.core.interactiveshell import InteractiveShell
    from traitlets.config import Config

    monkeypatch.setenv("IPYTHONDIR", os.fspath(tmp_path / "ipython"))
    monkeypatch.setitem(sys.modules, "__main__", sys.modules["__main__"])
    own = InteractiveShell.instance(config=Config({"HistoryManager": {"hist_file": ":memory:"}}))
    own.run_line_magic("load_ext", "rekennota.reports.jupyter")  # another test may have imported it already
    yield own
    InteractiveShell.clear_instance()


@pytest.mark.parametrize("page", [page for page in PAGES if fences(page)], ids=lambda page: page.stem)
def test_the_examples_on_a_page_run(page, folder, capsys, request):
    names, printed = {"__name__": "__main__"}, ""
    for number, (language, option, value, text) in enumerate(fences(page)):
        if option == "title":
            Path(value).parent.mkdir(parents=True, exist_ok=True)
            Path(value).write_text(text, encoding="utf-8")
        elif option == "into":
            put_into(Path(value), text)
        elif option == "output":
            for line in text.splitlines():
                assert re.search(".*".join(re.escape("".join(part.split())) for part in line.split("…")), printed), line
        elif language == "python":
            (script := folder / f"block_{number}.py").write_text(text, encoding="utf-8")
            exec(compile(text, os.fspath(script), "exec"), names)
        elif language == "ipython":
            request.getfixturevalue("shell").run_cell(text, store_history=True).raise_error()
        else:
            assert language == "sh", f"nothing runs this block: {text}"
            for line, status in zip(text.splitlines(), cycle((value or "0").split(","))):
                assert line in NOT_RUN or status_of(line) == int(status), line
            printed = "".join("".join(capsys.readouterr()).split())


def test_commands_mean_the_same_in_cmd_exe():
    lines = [line for page in PAGES for kind, *_, text in fences(page) if kind == "sh" for line in text.splitlines()]
    assert [line for line in lines if "%" in line or re.search(r"[#'\\$^;]", re.sub(r'"[^"]*"', "", line))] == []


def prose(page):
    return FENCE.sub("", page.read_text(encoding="utf-8"))


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_links_lead_somewhere_and_to_every_page():
    broken, reached = [], {ROOT / "README.md"}
    for page in PAGES:
        for path, anchor in re.findall(
            r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", re.sub(r"`[^`\n]*`", "", prose(page))
        ):
            target = (page.parent / path).resolve() if path else page
            reached.add(target)
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {path}#{anchor}")
    assert broken == [] and set(PAGES) - reached == set()
