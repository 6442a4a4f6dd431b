"""Collects cases as tests. pytest loads this for every project, so it imports nothing of ours until asked."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest


def pytest_addoption(parser: pytest.Parser) -> None:
    summary = "test each rekennota case against its NAME.expected.csv"
    parser.getgroup("rekennota").addoption("--rekennota", action="store_true", help=summary)
    parser.addini("rekennota_cases", f"folders in which to {summary}", type="paths", default=[])


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    config = parent.config
    folders = config.getini("rekennota_cases")
    if not config.getoption("rekennota") and not any(file_path.resolve().is_relative_to(f.resolve()) for f in folders):
        return None

    from ..cases.comparing.verification import is_case_in_folder

    is_named = file_path.suffix.lower() in (".toml", ".pdf") and parent.session.isinitpath(file_path)
    return CaseFile.from_parent(parent, path=file_path) if is_named or is_case_in_folder(file_path) else None


class CaseFile(pytest.File):
    def collect(self) -> Iterator[pytest.Item]:
        yield CaseTest.from_parent(self, name="verify")


class CaseTest(pytest.Item):
    def runtest(self) -> None:
        from ..calcs import RekennotaError
        from ..cases import verify
        from ..units import UnitError

        try:
            verification = verify(self.path)
            failure = "" if verification.passed else verification.text()
        except (RekennotaError, UnitError) as error:
            failure = str(error)
        if failure:
            pytest.fail(failure, pytrace=False)

    def reportinfo(self) -> tuple[Any, int, str]:
        return self.path, 0, self.path.name
