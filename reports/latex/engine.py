"""Finds and runs pdflatex."""

import os
import re
import shutil
import subprocess
from collections.abc import Mapping
from functools import cache

from ...calcs import OutputError
from ..workplace import workplace

LATEX_TIME_LIMIT = 120  # seconds a pass
_LATEX_PACKAGES = ("lmodern", "amssymb", "xcolor", "colortbl", "fancyhdr", "geometry", "hyperref", "bookmark")


@cache
def _is_miktex(program: str) -> bool:
    try:
        said = subprocess.run(
            [program, "--version"], capture_output=True, timeout=20, stdin=subprocess.DEVNULL, check=False
        )
    except (OSError, subprocess.TimeoutExpired):
        return False
    return b"miktex" in said.stdout.lower()


def _no_dialogs(option: str) -> list[str]:
    """MiKTeX offers to install what is missing, in a dialog that nobody may be there to answer."""
    return [option] if _is_miktex(shutil.which("pdflatex") or "pdflatex") else []


@cache
def latex_is_installed() -> bool:
    """Whether pdflatex is there with the packages that the report needs."""
    if not (shutil.which("pdflatex") and shutil.which("kpsewhich")):
        return False
    try:
        command = [
            "kpsewhich",
            *_no_dialogs("--miktex-disable-installer"),
            *(f"{name}.sty" for name in _LATEX_PACKAGES),
        ]
        found = subprocess.run(command, capture_output=True, timeout=20, stdin=subprocess.DEVNULL, check=False)
    except (OSError, subprocess.TimeoutExpired):
        return False
    return len(found.stdout.splitlines()) == len(_LATEX_PACKAGES)


def run_latex(source: str, files: Mapping[str, bytes]) -> tuple[bytes, str]:
    """The PDF and the log. The first pass only finds the page numbers."""
    if shutil.which("pdflatex") is None:
        raise OutputError("pdflatex is not installed; use the engine typst, which needs no TeX")
    # Not every TeX heeds openin_any. A case cannot read a file either way, since all its text is escaped.
    environment = os.environ | {"SOURCE_DATE_EPOCH": "0", "openin_any": "p", "openout_any": "p"}
    command = [
        "pdflatex",
        *_no_dialogs("--disable-installer"),
        "-no-shell-escape",
        "-interaction=nonstopmode",
        "-halt-on-error",
    ]
    with workplace({**files, "report.tex": source.encode()}) as folder:
        log = ""
        for options in (["-draftmode"], []):
            try:
                done = subprocess.run(
                    [*command, *options, "report.tex"],
                    cwd=folder,
                    env=environment,
                    stdin=subprocess.DEVNULL,
                    capture_output=True,
                    timeout=LATEX_TIME_LIMIT,
                    check=False,
                )
            except subprocess.TimeoutExpired:
                raise OutputError(f"LaTeX did not finish within {LATEX_TIME_LIMIT} s") from None
            except OSError as error:
                raise OutputError(f"LaTeX could not be started: {error.strerror}") from None
            log = done.stdout.decode(errors="replace")
            if done.returncode:
                cause = re.search(r"^!.*(?:\n.*){0,3}", log, re.MULTILINE)
                raise OutputError(f"LaTeX failed: {cause[0] if cause else log[-400:]}")
        if not (folder / "report.pdf").exists():
            raise OutputError("LaTeX made no PDF")
        return (folder / "report.pdf").read_bytes(), log
