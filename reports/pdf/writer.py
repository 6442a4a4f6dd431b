"""Writes .pdf. Only the engine that is used gets imported."""

from dataclasses import replace

from ...calcs import OutputError
from ..request import Rendered, Request


def render(request: Request) -> Rendered:
    if request.pdfa:
        from .archive import archival_pdf

        return Rendered(archival_pdf(request))
    return Rendered((request.engine != "typst" and _by_latex(request)) or _by_typst(request))


def _by_latex(request: Request) -> bytes | None:
    """None where the embedded engine is to step in."""
    from ..latex.engine import latex_is_installed, run_latex

    if request.engine == "auto" and not latex_is_installed():
        return None
    from ..latex import writer

    source, files = writer.render(replace(request, logo_stem="logo"))
    try:
        return run_latex(source.decode(), files)[0]
    except OutputError:
        # A TeX that is installed but broken is no reason to fail; a firm's broken template is.
        if request.engine == "latex" or request.theme.replaces("report.tex.j2"):
            raise
        return None


def _by_typst(request: Request) -> bytes:
    from ..typst.engine import run_typst
    from ..typst.links import with_jumps
    from ..typst.source import typst_document, typst_files, typst_source

    document = typst_document(request.sheet, request.style, request.theme)
    return with_jumps(run_typst(typst_source(document, request.theme), typst_files(document)))
