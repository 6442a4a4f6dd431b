"""The time that the workbench takes to answer one edit of the PE case, report included."""

import http.client
import json
import re
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

_PE = Path(__file__).resolve().parents[1] / "examples" / "pe-crossing" / "pe100-dike.toml"
_WARM_UPS, _EDITS = 3, 21
_ENTRY = re.compile(r'<input [^>]*?\bname="([^"]+)"[^>]*? value="([^"]*)"')
_CHOICE = re.compile(r'<select [^>]*?\bname="([^"]+)".*?value="([^"]*)" selected', re.DOTALL)


def update_seconds() -> float:
    """The median over edits that each give another wall thickness, from request to parsed answer."""
    command = [sys.executable, "-m", "rekennota.cli", "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, cwd=_PE.parent, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"127\.0\.0\.1:\d+", server.stdout.readline() if server.stdout else "")
            if address is None:
                raise RuntimeError("the workbench did not start")
            return statistics.median(_edit_times(http.client.HTTPConnection(address[0], timeout=60))[_WARM_UPS:])
        finally:
            server.terminate()


def _edit_times(connection: http.client.HTTPConnection) -> list[float]:
    def ask(action: str, **request: Any) -> dict[str, Any]:
        connection.request("POST", f"/_/{action}", json.dumps(request).encode(), {"Content-Type": "application/json"})
        return json.load(connection.getresponse())

    opened = ask("open", file=_PE.name)
    draft, entries = opened["draft"], dict(_ENTRY.findall(opened["form"]) + _CHOICE.findall(opened["form"]))
    times = []
    for edit in range(_WARM_UPS + _EDITS):
        start = time.perf_counter()
        answer = ask("update", draft=draft | {"entries": entries | {"pipe.wall_thickness": f"{10 + edit},5 mm"}})
        times.append(time.perf_counter() - start)
        if "report" not in answer:
            raise RuntimeError(f"the update gave no report: {answer}")
    connection.close()
    return times


if __name__ == "__main__":
    print(f"{update_seconds() * 1000:.1f} ms")
