"""Writes .tex."""

from ..request import Rendered, Request
from .source import latex_document, latex_source


def render(request: Request) -> Rendered:
    document = latex_document(request.sheet, request.style, request.theme)
    files = {request.logo_stem + document.logo.suffix: document.logo.content} if document.logo else {}
    return Rendered(latex_source(document, request.theme, next(iter(files), "")).encode(), files)
