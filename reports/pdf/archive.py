"""Writes PDF/A, with the embedded engine."""

from ...calcs.sheet.images import raster_image
from ..appearance.theme import Logo
from ..document.anatomy import attachments, build_document
from ..document.model import Document, Picture
from ..request import Request
from ..typst.described import Described
from ..typst.engine import TooLong, run_typst
from ..typst.pictures import opaque
from ..typst.source import notation, typst_files, typst_source
from .dates import UNDATED, case_date


def archival_pdf(request: Request) -> bytes:
    style, level = request.style, request.pdfa
    typesetter = Described(notation(style.language))
    document = build_document(request.sheet, typesetter, style, request.theme, "Typst")
    date = case_date(request.sheet.cover)
    remarks = ["undated"] * (date is None)
    if level == "3b":  # only part 3 of the standard lets a file carry others of any kind
        document.attachments = attachments(request.sheet)
    else:
        remarks.append("filing_copy")
    if level == "1a":
        _make_opaque(document)
    colophon = document.colophon

    def made(linked: bool) -> bytes:
        keys = remarks + ["unlinked"] * (not linked)
        document.colophon = typesetter.joined([colophon, *(typesetter.words(style.say(key)) for key in keys)], " ")
        source = typst_source(document, request.theme, described=typesetter, date=date or UNDATED, linked=linked)
        return run_typst(source, typst_files(document), pdf_standards=[f"a-{level}"], pdf_tags=True)

    try:
        return made(linked=True)
    except TooLong:  # PDF/A-1 has room for some 4000 links
        return made(linked=False)


def _make_opaque(document: Document[str]) -> None:
    for item in document.items:
        if isinstance(item, Picture) and item.scene.image:
            item.scene.image = opaque(item.scene.image)
    if document.logo:
        logo = opaque(raster_image(document.logo.content, "logo"))
        document.logo = Logo(logo.suffix, logo.content)
