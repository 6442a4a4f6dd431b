"""Writes .tex."""

from ..request import Rendered, Request
from ..typst.pictures import as_pdf
from .source import image_file, latex_document, latex_source


def render(request: Request) -> Rendered:
    document = latex_document(request.sheet, request.style, request.theme)
    files = {request.logo_stem + document.logo.suffix: document.logo.content} if document.logo else {}
    source = latex_source(document, request.theme, next(iter(files), ""))
    files |= {
        image_file(image): as_pdf(image) if image.suffix == ".svg" else image.content for image in document.images
    }
    return Rendered(source.encode(), files)
