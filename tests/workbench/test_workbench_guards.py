"""What the workbench refuses, and its command. Every request goes to the test's own server on 127.0.0.1."""

import base64
import re
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import httpx
import pytest
from PIL import Image

from rekennota.calcs import InputError
from rekennota.cli import main
from rekennota.workbench.bench import Bench
from rekennota.workbench.server import LARGEST_REQUEST, listening_socket
from support import example

JSON = {"Content-Type": "application/json"}


@pytest.fixture
def client(serve):
    with httpx.Client(base_url=serve(), trust_env=False, timeout=60) as client:
        yield client


def test_only_the_own_host_and_origin_are_answered(client):
    port = client.base_url.port
    own = [{}, {"Origin": f"http://127.0.0.1:{port}"}, {"Host": f"localhost:{port}"}]
    foreign = [
        {"Host": f"other.example:{port}"},
        {"Host": f"localhost.other.example:{port}"},
        {"Host": f"other.example:{port}", "Origin": f"http://other.example:{port}"},
        {"Origin": "http://other.example"},
        {"Origin": f"http://127.0.0.1:{port + 1}"},
        {"Origin": "null"},
    ]
    for status, headers in [(200, headers) for headers in own] + [(403, headers) for headers in foreign]:
        assert client.get("/", headers=headers).status_code == status, headers
        assert client.post("/_/open", json={"file": "dike.toml"}, headers=headers).status_code == status, headers
    assert "default-src 'none'" in client.get("/").headers["Content-Security-Policy"]


def test_malformed_and_oversized_requests_are_refused(client):
    assert client.post("/_/open", content='{"file": "dike.toml"}').status_code == 415
    for body in ("", "[]", "[" * 100_000, '{"file": 1}', '{"file": "\\ud800"}', '{"upload": "a", "content": "é"}'):
        assert client.post("/_/open", content=body, headers=JSON).status_code == 400, body[:40]
    for action in ("form", "verdict", "update", "study", "save", "download"):
        assert client.post(f"/_/{action}", json={"draft": {"entries": {"a": 1}}}).status_code == 400
        assert client.post(f"/_/{action}", json={"draft": {"entries": {}, "text": "= ="}}).status_code == 422
    for path in ("/_/_start_with", "/_/folder"):
        assert client.post(path, json={}).status_code == 404
    assert client.get("/_/..%2Fbench.py").status_code == 404
    unannounced = iter([b" " * LARGEST_REQUEST, b"{}"])
    assert client.post("/_/catalogue", content=unannounced, headers=JSON).status_code == 413


@pytest.fixture
def outside(folder):
    """A folder beside the starting one, with a case and a logo."""
    (beside := folder.with_name("project-other")).mkdir()
    (beside / "case.toml").write_bytes((folder / "dike.toml").read_bytes())
    Image.new("RGB", (8, 8)).save(beside / "logo.png")
    return beside


@pytest.fixture(params=["paths", "links"])
def ways_out(request, folder, outside):
    """Names in the starting folder that lead to the case, to a new file and to the logo outside it."""
    if request.param == "paths":
        return [[f"../project-other/{name}", str(outside / name)] for name in ("case.toml", "new", "logo.png")]
    links = {"linked": "", "case.toml": "case.toml", "a b.png": "logo.png", "dangling.toml": "new.toml"}
    with suppress(OSError):
        for name, target in links.items():
            (folder / name).symlink_to(outside / target, target_is_directory=not target)
    if not (folder / "linked").is_symlink():
        pytest.skip("this account may not make symbolic links")
    return ["linked/case.toml", "case.toml"], ["linked/new", "dangling"], ["linked/logo.png", "a b.png", " a  b.png"]


def test_no_case_outside_the_folder_is_listed_read_or_written(edit, folder, outside, ways_out):
    listed = re.findall(r'data-open="file" value="([^"]+)"', Bench(folder).catalogue({})["html"])
    assert listed == ["dike.toml"]
    for name in ways_out[0]:
        with pytest.raises(InputError, match="outside the folder"):
            edit(file=name)
    for name in ways_out[1]:
        with pytest.raises(InputError, match="outside the folder"):
            edit(file="dike.toml").ask("save", name=name)
    assert sorted(path.name for path in outside.iterdir()) == ["case.toml", "logo.png"]


@pytest.mark.parametrize("name", ["a\0b", "x" * 5000, "dike:b", "what?"], ids=range(4))
def test_an_impossible_file_name_is_refused(name, edit):
    with pytest.raises(InputError, match="no valid file name"):
        edit(file="dike.toml").ask("save", name=name)


def test_no_logo_outside_the_folder_is_read(edit, folder, ways_out):
    for name in ways_out[2]:
        path = folder / "logo.toml"
        path.write_text((folder / "dike.toml").read_text("utf-8") + f'[report]\nlogo = "{name}"\n', "utf-8")
        editor = edit(file="logo.toml", language="en")
        assert "outside the folder" in editor.problems()["report.logo"]["message"]
        with pytest.raises(InputError, match="outside the folder"):
            editor.ask("download", format="tex")


def test_no_request_runs_a_python_file(edit, folder):
    (folder / "mine.py").write_text(f"open({str(folder / 'ran')!r}, 'w').close()")
    (folder / "mine.toml").write_text(text := 'method = "mine.py"\n')
    upload = {"upload": "up.toml", "content": base64.b64encode(text.encode()).decode()}
    for request in ({"file": "mine.toml"}, {"method": "mine.py"}, upload):
        with pytest.raises(InputError, match="runs a Python file only if you start it"):
            edit(**request)
    with pytest.raises(InputError, match=r"ends in \.toml"):
        edit(file="mine.py")
    editor = edit(file="dike.toml")
    editor.draft["text"] = text
    for action in ("form", "update", "study", "save", "download"):
        with pytest.raises(InputError, match="runs a Python file only if you start it"):
            editor.ask(action)
    assert not (folder / "ran").exists()


def test_the_command_refuses_what_it_cannot_serve(folder, outside, monkeypatch, capsys):
    monkeypatch.chdir(folder)
    (folder / "bad.toml").write_text('method = "pe-crosing"')
    with listening_socket(0) as taken:
        assert taken.getsockname()[0] == "127.0.0.1"
        for argument, cause in (
            ("dike.toml", "in use"),
            ("missing.toml", "cannot be read"),
            ("bad.toml", "did you mean pe-crossing"),
            (str(outside / "case.toml"), "outside the folder"),
        ):
            assert main(["serve", argument, "--no-browser", "--port", str(taken.getsockname()[1])]) == 2
            assert cause in capsys.readouterr().err


def test_an_example_is_opened_as_a_copy_wherever_it_is_installed(folder):
    assert Bench(folder, example("pe100-dike")).first == {"example": "pe-crossing/pe100-dike"}
    assert Bench(folder, Path("dike.toml")).first == {"file": "dike.toml"}


def test_the_command_prints_its_address_and_stops_quietly(folder):
    # Windows cannot send Ctrl+C to one process, so this one raises it itself when a file appears.
    script = (
        "import os, signal, threading, time; from rekennota.cli.main import console\n"
        "def interrupt():\n"
        "    while not os.path.exists('stop'): time.sleep(0.05)\n"
        "    signal.raise_signal(signal.SIGINT)\n"
        "threading.Thread(target=interrupt, daemon=True).start(); console()"
    )
    command = [sys.executable, "-c", script, "serve", "--no-browser", "--port", "0", "--lang", "en"]
    pipes = dict.fromkeys(("stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(command, cwd=folder, encoding="utf-8", **pipes) as process:
        try:
            address = re.search(r"http://127\.0\.0\.1:\S+", process.stdout.readline())[0]
            assert '<html lang="en">' in httpx.get(address, trust_env=False, timeout=60).text
            (folder / "stop").touch()
            assert (process.communicate(timeout=60)[1], process.returncode) == ("", 0)
        finally:
            process.kill()


def test_other_commands_do_not_import_the_workbench(folder):
    script = (
        "import contextlib, sys; from rekennota.cli import main; main(['run', 'dike.toml'])\n"
        "with contextlib.suppress(SystemExit): main(['--help'])\n"
        "sys.exit(bool({'rekennota.workbench', 'starlette', 'uvicorn'} & sys.modules.keys()))"
    )
    assert subprocess.run([sys.executable, "-c", script], cwd=folder, capture_output=True).returncode == 0
