"""The page of tables. Their numbers and verdicts follow the calculation."""

from typing import Any

from xlsxwriter.utility import xl_col_to_name, xl_rowcol_to_cell

from ...calcs import Text
from ...calcs.sheet.records import Column, Step, Table
from ...calcs.sheet.symbols import read_symbol
from ...calcs.sheet.text import as_text, is_number
from ...units.spelling import read_unit
from ...units.unit import Unit
from .book import EDITED, STRUCK, WITHHELD, Book
from .page import Page, number_format
from .watched import tree_of, value_of


def write_tables(book: Book, page: Page) -> None:
    tables = [block for block in book.course.sheet.blocks if isinstance(block, Table)]
    for table in tables:
        page.row += 1 + (table is not tables[0])
        page.text("A", book.style.plain(table.text), bold=True, font_color="accent")
        units = [book.style.unit(read_unit(column.unit)) for column in table.columns]
        page.next_row()
        heads = [_head(book, column, unit) for column, unit in zip(table.columns, units, strict=True)]
        numeric = [i for i in range(len(units)) if any(isinstance(row[i], Step) for row in table.rows)]
        page.heads(heads, numeric)
        for index, row in enumerate(table.rows):
            page.next_row()
            for column, (value, unit) in enumerate(zip(row, units, strict=True)):
                _cell(book, page, column, value, unit, bold=index in table.bold)
    last = xl_col_to_name(max(len(table.columns) for table in tables))
    page.when(page.cells("A", last), f"AND({WITHHELD},ISNUMBER({page.cells('A').partition(':')[0]}))", **STRUCK)
    book.colour_verdicts(page, "A", last)


def _head(book: Book, column: Column, unit: Unit) -> str:
    title = book.style.plain(as_text(column.title))
    measure = [column.symbol and read_symbol(column.symbol).plain(), unit.factors and f"[{book.unit_text(unit)}]"]
    return " ".join(part for part in (title, *measure) if part)


def _cell(book: Book, page: Page, column: int, value: Any, unit: Unit, **look: Any) -> None:
    if isinstance(value, Step):
        size = value.value / unit.scale
        formula = book.formulas.of(value).at(unit.scale).text
        page.formula(column, f"={formula}", size, num_format=number_format(size), **look)
    elif isinstance(value, Text):
        page.text(column, book.style.plain(value), text_wrap=True, **look)
        if any(map(is_number, value.parts(book.style.language))):
            page.when(xl_rowcol_to_cell(page.row - 1, column), f"{EDITED}>0", **STRUCK)
    elif value is not None:
        page.formula(column, *book.verdict(book.formulas.tree(tree_of(value)).text, bool(value_of(value))), **look)
