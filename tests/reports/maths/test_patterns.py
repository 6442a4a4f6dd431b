"""The patterns that are kept between runs never change what is printed."""

import os
import subprocess
import sys

import pytest

from support import example

REPORT = """
import sys
from rekennota.cli import main
main(["report", sys.argv[1], "-o", sys.argv[2]])
sys.exit("handcalcs" in sys.modules)
"""


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no setting that moves a user's cache")
def test_a_second_run_prints_the_same_without_importing_handcalcs(tmp_path):
    environment = os.environ | {"XDG_CACHE_HOME": str(tmp_path), "HOME": str(tmp_path)}
    paths = [tmp_path / "first.tex", tmp_path / "second.tex"]
    commands = ([sys.executable, "-c", REPORT, example("plank"), path] for path in paths)
    assert [subprocess.run(command, env=environment, check=False).returncode for command in commands] == [1, 0]
    assert paths[0].read_bytes() == paths[1].read_bytes()
