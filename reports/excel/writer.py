"""Writes .xlsx."""

from datetime import datetime
from io import BytesIO

from xlsxwriter import Workbook

from ..request import Rendered, Request
from .book import Book
from .calculation import Calculation
from .conclusion import Conclusion, title_of
from .conditions import write_conditions
from .course import follow
from .inputs import write_inputs
from .page import plain_text
from .tables import write_tables

_CREATED = datetime(2000, 1, 1)  # the same case gives the same bytes


def render(request: Request) -> Rendered:
    sheet, file = request.sheet, BytesIO()
    workbook = Workbook(file, {"in_memory": True})
    book = Book(workbook, follow(sheet), request.style, request.theme)
    write_inputs(book)
    calculation = Calculation(book)
    calculation.write()
    if book.tables:
        write_tables(book, book.tables)
    Conclusion(book, sheet, calculation, write_conditions(book, calculation.rows)).write()
    stated = {"title": title_of(book, sheet), "author": sheet.cover.author if sheet.cover else ""}
    workbook.set_properties({name: plain_text(text) for name, text in stated.items()} | {"created": _CREATED})
    workbook.close()
    return Rendered(file.getvalue())
