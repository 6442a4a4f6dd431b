"""Writes rows to a workbook in which text never becomes a formula."""

import io
import math
import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_TEXT = 32_767


class Link(NamedTuple):
    file: str  # beside the workbook


class Field(NamedTuple):
    title: str
    width: int = 14
    number_format: str = ""


class Page(NamedTuple):
    title: str
    fields: Sequence[Field]
    rows: Iterable[Sequence[Any]]
    alarming: tuple[int, str] | None = None  # a column, and the one text in it that is not shown in red


def workbook_bytes(pages: Sequence[Page]) -> bytes:
    from openpyxl import Workbook

    book, file = Workbook(write_only=True), io.BytesIO()
    book.properties.creator = "rekennota"
    for page in pages:
        _fill(book.create_sheet(page.title), page)
    book.save(file)
    return file.getvalue()


def _fill(sheet: Any, page: Page) -> None:
    from urllib.parse import quote

    from openpyxl.cell import WriteOnlyCell
    from openpyxl.formatting.rule import CellIsRule
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    def text_cell(text: str) -> Any:
        made = WriteOnlyCell(sheet, _NOT_IN_XML.sub(" ", text)[:_LONGEST_TEXT])
        made.data_type = "s"
        if text[:1] in "=+-@":
            made.quotePrefix = True  # so that it stays text when someone edits the cell
        return made

    def cell(value: Any, field: Field) -> Any:
        if isinstance(value, Link):
            made = text_cell(value.file)
            made.hyperlink, made.font = quote(value.file), Font(underline="single", color="174A7C")
            return made
        if isinstance(value, str):
            return text_cell(value) if value else None
        if value is None or math.isnan(value):
            return None
        if math.isinf(value):
            return "∞"
        if not field.number_format:
            return value
        made = WriteOnlyCell(sheet, value)
        made.number_format = field.number_format
        return made

    for column, field in enumerate(page.fields, 1):
        sheet.column_dimensions[get_column_letter(column)].width = field.width
    sheet.freeze_panes = "A2"
    header = [text_cell(field.title) for field in page.fields]
    for title in header:
        title.font, title.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
    sheet.append(header)
    last = 1
    for row in page.rows:
        sheet.append(list(map(cell, row, page.fields)))
        last += 1
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(page.fields))}{last}"
    if page.alarming and last > 1:
        letter, harmless = get_column_letter(page.alarming[0] + 1), page.alarming[1]
        rule = CellIsRule(operator="notEqual", formula=[f'"{harmless}"'], font=Font(bold=True, color="B3261E"))
        sheet.conditional_formatting.add(f"{letter}2:{letter}{last}", rule)
