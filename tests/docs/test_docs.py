"""The manual's examples run as they stand, page by page, in a folder that holds `examples`.

A fence such as ```sh exit=0,1 gives the exit status of each of its commands, or one status for all.
"""

import os
import re
import runpy
import shlex
import shutil
import subprocess
import sys
from itertools import cycle

import pytest

from rekennota.cli import main
from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
FENCE = re.compile(r'^```(\w*)(?: title="([^"]+)")?(?: exit=([\d,]+))?\n(.*?)^```$', re.MULTILINE | re.DOTALL)


def actions(page):
    for language, title, statuses, text in FENCE.findall(page.read_text(encoding="utf-8")):
        if title:
            yield "file", title, text
        elif language == "python":
            yield "python", "", text
        elif language == "sh":
            lines = text.splitlines()
            for line, status in zip(lines, cycle((statuses or "0").split(","))):
                if re.match(r"(rekennota (?!serve)|pytest\b)", line):
                    yield "command", int(status), line


@pytest.mark.parametrize("page", [page for page in PAGES if any(actions(page))], ids=lambda page: page.stem)
def test_the_examples_on_a_page_run(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples", ignore=shutil.ignore_patterns("*.py", "__pycache__"))
    monkeypatch.chdir(tmp_path)
    names = {"__name__": "__main__"}
    for number, (kind, title, text) in enumerate(actions(page)):
        if kind == "file":
            (tmp_path / title).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / title).write_text(text, encoding="utf-8")
        elif kind == "python":
            script = tmp_path / f"block_{number}.py"
            script.write_text(text, encoding="utf-8")
            exec(compile(text, os.fspath(script), "exec"), names)
        else:
            program, *arguments = shlex.split(text)
            expected = title
            if program == "pytest":
                assert subprocess.run([sys.executable, "-m", "pytest", *arguments]).returncode == expected, text
            else:
                assert main(arguments) == expected, text


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_commands_mean_the_same_in_cmd_exe(page):
    blocks = (text for language, *_, text in FENCE.findall(page.read_text(encoding="utf-8")) if language == "sh")
    lines = [line for text in blocks for line in text.splitlines()]
    assert [line for line in lines if re.search(r"[#'\\$^;]", re.sub(r'"[^"]*"', "", line))] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    prose = FENCE.sub("", page.read_text(encoding="utf-8"))
    targets = re.findall(r"\]\((?!https?:|#)([^)#\s]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_validation_page_is_up_to_date():
    page = runpy.run_path(str(ROOT / "docs" / "make_validation.py"))["page"]()
    assert (ROOT / "docs" / "validation.md").read_text(encoding="utf-8") == page, "run docs/make_validation.py"
