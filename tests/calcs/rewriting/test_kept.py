"""A kept function never outlives what it was made from. Each run is a process on a copy of the product."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from support import ROOT, example

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no setting that moves a user's cache")

RUN = """
import json, sys
from rekennota.cases import load_case
from rekennota.reports import explain
from rekennota.calcs.mechanics import section
{before}
sheet = load_case(sys.argv[1]).run()
lines = [explain(sheet, key) for key in list(sheet.results)[:12]]
print(json.dumps(["rekennota.calcs.rewriting.instrument" in sys.modules, sheet.to_json(), lines, section.__file__]))
"""


@pytest.fixture
def product(tmp_path):
    for name in ("calcs", "cases", "reports", "templates", "units"):
        shutil.copytree(ROOT / name, tmp_path / "rekennota" / name, ignore=shutil.ignore_patterns("__pycache__"))
    return tmp_path / "rekennota"


def run(product, before=""):
    home = str(product.parent)
    environment = os.environ | {"XDG_CACHE_HOME": home, "HOME": home, "PYTHONDONTWRITEBYTECODE": "1"}
    command = [sys.executable, "-c", RUN.format(before=before), example("pe100-dike")]
    done = subprocess.run(command, cwd=home, env=environment, capture_output=True, check=True)
    was_rewritten, results, lines, file = json.loads(done.stdout)
    assert file.startswith(str(product))
    return was_rewritten, results, "".join(lines)


def edit(path, old, new):
    """As hard to notice as an edit can be: the file keeps its size and its date."""
    state, text = path.stat(), path.read_bytes()
    assert old in text
    assert len(old) == len(new)
    path.write_bytes(text.replace(old, new))
    os.utime(path, ns=(state.st_atime_ns, state.st_mtime_ns))


def test_a_second_run_is_the_same_without_the_rewriter_and_every_change_is_seen(product):
    was_rewritten, results, lines = run(product)
    assert was_rewritten
    assert run(product) == (False, results, lines)

    assert run(product, before="section.pi = 3.0")[1] != results

    edit(product / "calcs/mechanics/section.py", b" / 64", b" / 32")
    _, edited, edited_lines = run(product)
    assert edited != results
    assert "/ 32" in edited_lines

    edit(product / "calcs/rewriting/translate.py", b"def translate(", b"def\ttranslate(")
    assert run(product) == (True, edited, edited_lines)
