"""Runs the PDF engines, each in a folder of its own that is thrown away."""

import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

from ..calcs import OutputError

LATEX_TIME_LIMIT = 120  # seconds a pass
_LATEX_PACKAGES = ("lmodern", "amssymb", "xcolor", "colortbl", "fancyhdr", "geometry", "hyperref", "bookmark")


@contextmanager
def _workplace(files: Mapping[str, bytes]) -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="rekennota-") as name:
        for file, content in files.items():
            (Path(name) / file).write_bytes(content)
        yield Path(name)


@cache
def latex_is_installed() -> bool:
    """Whether pdflatex is there with the packages that the report needs."""
    if not (shutil.which("pdflatex") and shutil.which("kpsewhich")):
        return False
    try:
        command = ["kpsewhich", *(f"{name}.sty" for name in _LATEX_PACKAGES)]
        found = subprocess.run(command, capture_output=True, timeout=20, stdin=subprocess.DEVNULL, check=False)
    except (OSError, subprocess.TimeoutExpired):
        return False
    return len(found.stdout.splitlines()) == len(_LATEX_PACKAGES)


def run_latex(source: str, files: Mapping[str, bytes]) -> tuple[bytes, str]:
    """The PDF and the log. The first pass only finds the page numbers."""
    if shutil.which("pdflatex") is None:
        raise OutputError("pdflatex is not installed; use the engine typst, which needs no TeX")
    environment = os.environ | {"SOURCE_DATE_EPOCH": "0", "openin_any": "p", "openout_any": "p"}
    command = ["pdflatex", "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error"]
    with _workplace({**files, "report.tex": source.encode()}) as folder:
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


@cache
def _fonts(with_system_fonts: bool) -> Any:
    import typst

    return typst.Fonts(include_system_fonts=with_system_fonts)


def run_typst(source: str, files: Mapping[str, bytes]) -> bytes:
    import typst

    # The machine's own fonts are searched only for scripts that the embedded ones lack.
    fonts = _fonts(any("\u0530" <= letter < "\u1e00" or letter >= "\u2e80" for letter in set(source)))
    with _workplace({**files, "report.typ": source.encode()}) as folder:
        try:
            pdf = typst.Compiler(folder / "report.typ", root=folder, font_paths=fonts).compile(pdf_tags=False)
        except typst.TypstError as error:
            raise OutputError(f"Typst failed: {error.diagnostic or error}") from None
    assert isinstance(pdf, bytes)
    return pdf
