"""One worksheet, filled from the top down."""

import math
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.format import Format

from ...calcs import OutputError
from ...calcs.sheet.symbols import read_symbol
from ..maths.typesetter import ZERO_WIDTH_SPACE, printable

HEAD_ROWS = 4  # title, verdict, notice and column heads
IN_ORDER = "·"  # the remark of a row that is in order; any longer one withholds the verdict
_LONGEST_FORMULA = 8192
_LONGEST_PARAGRAPH = 1500  # a row is at most 409 points high


class Looks:
    """Cell formats, one for each set of properties. A colour is named as in the theme."""

    def __init__(self, workbook: Workbook, colours: Mapping[str, str]) -> None:
        self._workbook, self._colours = workbook, {"input": "#fff6cc", **colours}
        self._made: dict[tuple[Any, ...], Format] = {}

    def __call__(self, **look: Any) -> Format:
        key = tuple(look.items())
        if key not in self._made:
            properties = {name: self._colours[value] if "color" in name else value for name, value in key}
            if look.get("indent"):  # or XlsxWriter takes it for a vertical one
                properties.setdefault("align", "left")
            self._made[key] = self._workbook.add_format(properties)
        return self._made[key]


def plain_text(text: str) -> str:
    return printable(text).replace(ZERO_WIDTH_SPACE, "")


def quoted(text: str) -> str:
    """One of the workbook's own phrases, within a formula."""
    return '"' + text.replace('"', '""') + '"'


def number_format(value: float) -> str:
    """About five digits, at the size that the number has in the report."""
    if value == 0 or (value == round(value) and abs(value) < 1e9):
        return "General"
    order = math.floor(math.log10(abs(value)))
    return "0.0000E+00" if not -4 <= order < 7 else ("0." + "0" * (4 - order)).removesuffix(".")


class Page:
    """`row` is the one being written, counted from 1; a column is its letter."""

    def __init__(self, workbook: Workbook, looks: Looks, name: str, widths: Sequence[float]) -> None:
        self.name, self.looks, self.row = name, looks, HEAD_ROWS
        self.sheet: Any = workbook.add_worksheet(name)
        self.widths = widths
        for index, width in enumerate(self.widths):
            self.sheet.set_column(index, index, width)
        self.sheet.hide_gridlines(2)
        self.sheet.freeze_panes(HEAD_ROWS, 0)
        self.sheet.outline_settings(symbols_below=False)
        self.sheet.set_landscape()
        self.sheet.set_paper(9)
        self.sheet.fit_to_pages(1, 0)
        self.sheet.repeat_rows(1, HEAD_ROWS - 1)
        self.sheet.set_footer("&L&A&R&P / &N")

    def next_row(self, is_detail: bool = False) -> int:
        self.row += 1
        if is_detail:
            self.sheet.set_row(self.row - 1, options={"level": 1})
        return self.row

    def address(self, column: str, row: int | None = None) -> str:
        return f"{self.name}!${column}${row or self.row}"

    def span(self, column: str) -> str:
        return f"{self.name}!${column}${HEAD_ROWS + 1}:${column}${max(self.row, HEAD_ROWS + 1)}"

    def _at(self, column: str | int) -> tuple[int, int]:
        return self.row - 1, column if isinstance(column, int) else ord(column) - ord("A")

    def text(self, column: str | int, text: str, **look: Any) -> None:
        """Never a formula, whatever it starts with."""
        text = plain_text(text)
        if text.startswith("<r>"):  # XlsxWriter would take it for its own markup
            text = ZERO_WIDTH_SPACE + text
        if text.startswith(("=", "+", "-", "@")):
            look["quote_prefix"] = True
        if text:
            self.sheet.write_string(*self._at(column), text, self.looks(valign="top", **look))

    def symbol(self, column: str, name: str) -> None:
        if not name:
            return
        symbol = read_symbol(name)
        base = symbol._replace(subscripts=()).plain()
        if not symbol.subscripts:
            return self.text(column, base, italic=True)
        below = (self.looks(font_script=2), ",".join(symbol.subscripts))
        self.sheet.write_rich_string(*self._at(column), self.looks(italic=True), base, *below, self.looks(valign="top"))

    def number(self, column: str | int, value: float, **look: Any) -> None:
        self.sheet.write_number(*self._at(column), value + 0.0, self.looks(valign="top", **look))

    def formula(self, column: str | int, text: str, stored: Any, **look: Any) -> None:
        """`stored` is for programs that show a workbook without calculating it."""
        if len(text) > _LONGEST_FORMULA:
            raise OutputError(f"the formula for row {self.row} of {self.name} is too long for Excel")
        self.sheet.write_formula(*self._at(column), text, self.looks(**{"valign": "top", **look}), stored)

    def remark(self, column: str, tests: Sequence[tuple[str, str]], failure: str) -> None:
        """Says what belongs to the first test that is false, or `failure` if a test has no value."""
        text = quoted(IN_ORDER)
        for test, remark in reversed(tests):
            text = f"IF({test},{text},{quoted(remark)})"
        self.formula(column, f"=IFERROR({text},{quoted(failure)})", IN_ORDER, font_color="white")

    def heads(self, titles: Sequence[str], right: Sequence[int] = ()) -> None:
        for index, title in enumerate(titles if any(titles) else ()):
            look = {"bold": True, "bottom": 1, "text_wrap": True, "align": "right" if index in right else "left"}
            look["indent"] = int(index - 1 in right and index not in right)
            self.sheet.write_blank(*self._at(index), None, self.looks(**look))
            self.text(index, title, **look)

    def heading(self, text: str, number: str = "", level: int = 1) -> None:
        self.next_row()
        look = {"bold": True, "font_color": "accent", "font_size": 13 if level == 1 else 11}
        self.row += level == 1 and self.row > HEAD_ROWS + 1
        self.text("A", number, **look)
        self.text("B", text, **look)

    def merge(self, first: int, last: int, length: int) -> None:
        """Merged cells do not grow with their text, so the height is set for so many characters."""
        self.sheet.merge_range(self.row - 1, first, self.row - 1, last, "", self.looks())
        self._make_room(length, sum(self.widths[first : last + 1]))

    def _make_room(self, length: int, width: float) -> None:
        self.sheet.set_row(self.row - 1, min(15 * (math.ceil(1.05 * length / width) or 1) + 1, 409))

    def sentence(self, text: str) -> None:
        """Opens a row with a text that may take several lines."""
        self.next_row()
        self._make_room(len(text), self.widths[1])
        self.text("B", text, text_wrap=True)

    def paragraph(self, text: str, last: int = 5, **look: Any) -> None:
        for part in textwrap.wrap(text, _LONGEST_PARAGRAPH) if len(text) > _LONGEST_PARAGRAPH else [text]:
            self.next_row()
            self.merge(1, last, len(part))
            self.text("B", part, text_wrap=True, **look)

    def when(self, cells: str, test: str, **look: Any) -> None:
        self.sheet.conditional_format(cells, {"type": "formula", "criteria": f"={test}", "format": self.looks(**look)})

    def cells(self, first: str, last: str = "") -> str:
        return f"{first}{HEAD_ROWS + 1}:{last or first}{max(self.row, HEAD_ROWS + 1)}"

    def stress_remarks(self, column: str) -> None:
        self.when(self.cells(column), f"LEN(${column}{HEAD_ROWS + 1})>1", font_color="bad", bold=True)
