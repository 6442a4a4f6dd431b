"""Writes .pdf. Only the engine that is used gets imported."""

from dataclasses import replace

from ...calcs import OutputError
from ..latex.engine import latex_is_installed, run_latex
from ..request import Rendered, Request


def render(request: Request) -> Rendered:
    engine = request.engine
    if request.pdfa:
        from .archive import archival_pdf

        return Rendered(archival_pdf(request))
    if engine == "latex" or (engine == "auto" and latex_is_installed()):
        from ..latex import writer

        source, files = writer.render(replace(request, logo_stem="logo"))
        try:
            return Rendered(run_latex(source.decode(), files)[0])
        except OutputError:
            # A TeX that is installed but broken is no reason to fail; a firm's broken template is.
            if engine == "latex" or request.theme.replaces("report.tex.j2"):
                raise
    return Rendered(_by_typst(request))


def _by_typst(request: Request) -> bytes:
    from ..typst.engine import run_typst
    from ..typst.links import with_jumps
    from ..typst.source import typst_document, typst_files, typst_source

    document = typst_document(request.sheet, request.style, request.theme)
    return with_jumps(run_typst(typst_source(document, request.theme), typst_files(document)))
