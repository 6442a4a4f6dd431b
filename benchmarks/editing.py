"""The time that the workbench takes to answer an edit, as it is and as it was released."""

import contextlib
import http.client
import io
import itertools
import json
import os
import re
import subprocess
import tarfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from timing import EXAMPLES, rekennota

RELEASE = "d8ec02d"
_ENTRY = re.compile(r'<input [^>]*?\bname="([^"]+)"[^>]*? value="([^"]*)"')
_CHOICE = re.compile(r'<select [^>]*?\bname="([^"]+)".*?value="([^"]*)" selected', re.DOTALL)
_ANSWERS = {"verdict": "verdict", "update": "report"}


def released(folder: Path) -> Path:
    """Unpacks the release as a package in `folder`, and gives its examples."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=EXAMPLES.parent, stdout=subprocess.PIPE, check=True)
    package = folder.resolve() / "rekennota"
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(package, filter="data")
    (package / "__init__.py").touch()  # or it would share the namespace of the installed one
    return package / "examples"


@contextlib.contextmanager
def editing(case: Path, key: str, value: str, path: Path | None = None) -> Iterator[Callable[..., None]]:
    """Opens a case in a workbench, of the package in `path` if that is given.

    Gives a function that types a new value, by putting a count into `value`, and asks for these actions in turn.
    """
    command = rekennota("serve", "--no-browser", "--port", "0")
    environment = os.environ | ({"PYTHONPATH": str(path.resolve())} if path else {})
    with subprocess.Popen(command, cwd=case.parent, env=environment, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"127\.0\.0\.1:\d+", server.stdout.readline() if server.stdout else "")
            if address is None:
                raise RuntimeError("the workbench did not start")
            yield _editor(address[0], case, key, value)
        finally:
            server.terminate()


def _editor(address: str, case: Path, key: str, value: str) -> Callable[..., None]:
    def ask(action: str, **request: Any) -> dict[str, Any]:
        with contextlib.closing(http.client.HTTPConnection(address, timeout=60)) as connection:
            connection.request("POST", f"/_/{action}", json.dumps(request), {"Content-Type": "application/json"})
            return json.load(connection.getresponse())

    opened, counts = ask("open", file=case.name), itertools.count(1)
    entries = dict(_ENTRY.findall(opened["form"]) + _CHOICE.findall(opened["form"]))
    if key not in entries:
        raise RuntimeError(f"the form has no {key}")

    def edit(*actions: str) -> None:
        draft = opened["draft"] | {"entries": entries | {key: value.format(next(counts))}}
        for action in actions:
            if _ANSWERS[action] not in (answer := ask(action, draft=draft)):
                raise RuntimeError(f"the edit gave no {_ANSWERS[action]}: {answer}")

    return edit
