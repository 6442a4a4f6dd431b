"""Runs rekennota, or its tests, from a checkout on a machine that has only Python.

    python3 start.py report examples/pe-crossing/pe100-dike.toml
    python3 start.py test

The first run installs what it needs into .venv beside this file.
"""

import contextlib
import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(extra: str) -> None:
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = VENV / f"installed-{extra or 'base'}"
    if stamp.exists() and stamp.read_text() == wanted:
        return
    print(f"Installing into {VENV} ...", file=sys.stderr)
    if not PYTHON.with_name("pip" + PYTHON.suffix).exists():
        subprocess.run([sys.executable, "-m", "venv", VENV], check=True)
    target = f".[{extra}]" if extra else "."
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", target]
    subprocess.run(pip, cwd=ROOT, check=True, stdout=sys.stderr)
    # pip compiles what it copies, but not an editable checkout.
    subprocess.run([PYTHON, "-m", "compileall", "-q", "-x", r"\.venv|tests", "."], cwd=ROOT, check=False)
    stamp.write_text(wanted)


def run(command: "list[str | Path]", folder: Path) -> int:
    """Ctrl+C reaches the command too, which ends in its own way."""
    with subprocess.Popen(command, cwd=folder) as process:
        while True:
            with contextlib.suppress(KeyboardInterrupt):
                return process.wait()


def main(arguments: "list[str]") -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        print("rekennota needs Python 3.11 or later.", file=sys.stderr)
        return 2
    is_test = arguments[:1] == ["test"]
    try:
        install("test" if is_test else "")
    except subprocess.CalledProcessError:
        print("The installation failed; the cause stands above.", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    if is_test:
        return run([PYTHON, "-m", "pytest", "-q", "-n", "auto", *arguments[1:]], ROOT)
    return run([PYTHON, "-m", "rekennota.cli", *arguments], Path.cwd())


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
