"""Makes table cells and fits tables to the page."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, Generic

from ...calcs.sheet.records import Column, Step, Table
from ...calcs.sheet.symbols import printed_symbol
from ...calcs.sheet.text import Text, as_text
from ...units.display import unit_text
from ...units.numbers import NOISE, Printed, fixed, rounded
from ...units.spelling import read_unit
from ..appearance.measure import PAGE_WIDTH, POINT, text_width
from ..appearance.style import Style
from ..maths.typesetter import M, Typesetter
from .model import Cell, Grid, Row

PADDING = 3.0  # mm per column
_SIZES = (9, 8.5, 8, 7.5, 7)
_BOLD = 1.16
_BEFORE_UNIT = re.compile(r"(?<=[\d⁰¹²³⁴-⁹]) ")


@lru_cache(maxsize=16384)
def _widths(text: str) -> tuple[float, float]:
    """Of its longest word, and of the whole."""
    text = text.replace("_", "")
    return max(text_width(word[:32]) for word in text.split(" ")), text_width(text)


class Tables(Generic[M]):
    def __init__(self, notation: Typesetter[M], style: Style) -> None:
        self.notation, self.style = notation, style

    def cell(self, text: Text | str, **details: Any) -> Cell[M]:
        """A string is plain text."""
        if isinstance(text, str):
            return Cell(self.notation.words(text), *_widths(text), **details)
        plain = self.style.plain(text)
        if text.values:
            plain = _BEFORE_UNIT.sub("\u00a0", plain)  # a value is set with its unit, in one piece
        return Cell(self.notation.text(text, self.style), *_widths(plain), **details)

    def symbol_cell(self, name: str) -> Cell[M]:
        return Cell(self.notation.name(name), *_widths(printed_symbol(name))) if name else self.cell("")

    def number_cell(self, printed: Printed, source: Step | None = None) -> Cell[M]:
        return self.cell(printed.text(self.style.language).replace("-", "−"), source=source)

    def verdict_cell(self, passed: bool) -> Cell[M]:
        return self.outcome_cell(self.style.say("passes" if passed else "fails"), "good" if passed else "bad")

    def outcome_cell(self, outcome: str, tone: str) -> Cell[M]:
        cell = self.cell(outcome, tone=tone)
        cell.narrowest = cell.widest = cell.widest * _BOLD
        return cell

    def of_sheet(self, table: Table, caption: M) -> list[Grid[M]]:
        columns = [self._column(column, [row[i] for row in table.rows]) for i, column in enumerate(table.columns)]
        alignments = "".join(self._alignment([row[i] for row in table.rows], i) for i in range(len(columns)))
        rows = [
            Row([cells[i] for _, cells in columns], i in table.bold, i in table.rules) for i in range(len(table.rows))
        ]
        grids = self.fit(alignments, [head for head, _ in columns], rows, caption=caption)
        for grid in grids:
            grid.source = table
        return grids

    def _alignment(self, values: Sequence[Any], index: int) -> str:
        """Numbers stand flush right, also where each comes as text with a unit of its own."""
        texts = [self.style.plain(value) for value in values if isinstance(value, Text)]
        figures = sum(bool(re.match(r"[-+−]?\d", text)) and len(text) < 28 for text in texts)
        is_numeric = any(isinstance(value, Step) for value in values) or (index and figures > len(texts) / 2)
        return "r" if is_numeric else "l"

    def head(self, *phrases: str) -> list[Cell[M]]:
        return [self.cell(self.style.phrase(key)) for key in phrases]

    def heading(self, title: str | Text, symbol: str, unit: str) -> Cell[M]:
        """Of a column: its title, and below that its symbol and unit."""
        lines = [self.cell(as_text(title))] if title else []
        measure = [self.symbol_cell(symbol)] if symbol else []
        measure += [self.cell(f"[{unit}]")] if unit else []
        width = sum(cell.widest for cell in measure) + 0.4
        if lines and len(measure) == 2 and width <= lines[0].narrowest + 1:
            measure = [Cell(self.notation.joined((cell.text for cell in measure), "\u00a0"), width, width)]
        lines += measure
        return Cell(
            self.notation.stacked(line.text for line in lines),
            max((line.narrowest for line in lines), default=0),
            max((line.widest for line in lines), default=0),
        )

    def _column(self, column: Column, values: Sequence[Any]) -> tuple[Cell[M], list[Cell[M]]]:
        unit = self.style.unit(read_unit(column.unit))
        head = self.heading(column.title, column.symbol, unit_text(unit, self.style.language) if unit.factors else "")
        sizes = [value.value / unit.scale for value in values if isinstance(value, Step)]
        largest = max(map(abs, sizes), default=0) or 1
        decimals = max(0, column.digits - 1 - math.floor(math.log10(largest) + 1e-9))
        while decimals and all(abs(round(size, decimals - 1) - size) <= NOISE * largest for size in sizes):
            decimals -= 1

        def cell(value: Any) -> Cell[M]:
            if isinstance(value, Step):
                size = value.value / unit.scale
                size = 0 if abs(size) <= NOISE * largest else size
                is_plain = 1e-4 <= largest < 1e7 and size != 0
                return self.number_cell(fixed(size, decimals) if is_plain else rounded(size, column.digits), value)
            if value is None or isinstance(value, Text):
                return self.cell(value or "")
            return self.verdict_cell(bool(value))

        return head, list(map(cell, values))

    def fit(
        self,
        alignments: str,
        head: list[Cell[M]],
        rows: list[Row[M]],
        stretch: Sequence[int] = (),
        size: float = 9,
        caption: M | None = None,
        role: str = "data",
    ) -> list[Grid[M]]:
        """Shrinks the type if need be; a table that is still too wide continues below, first column repeated.

        The columns in `stretch` share what room is left over.
        """
        caption = caption or self.notation.words("")
        count = len(alignments)
        full = [row for row in rows if len(row.cells) == count]

        def needs(column: int) -> tuple[float, float]:
            cells = [(row.cells[column], _BOLD if row.bold else 1) for row in full]
            narrowest = max(cell.narrowest * weight for cell, weight in [*cells, (head[column], _BOLD)])
            # A long heading wraps before it widens a column of numbers.
            heading = head[column].widest * _BOLD
            body = max((cell.widest * weight for cell, weight in cells), default=0)
            return narrowest, max(narrowest, body, heading if heading < 9 else max(9, heading / 1.8))

        ems = [needs(column) for column in range(count)]
        for points in (points for points in _SIZES if points <= size):
            em = points * POINT * (1.03 + 0.02 * (9 - points))  # small type is cut wider
            least, most = ([pair[i] * em + PADDING for pair in ems] for i in (0, 1))
            comfortable = sum(
                max(low, min(high, 30 if alignment == "l" else 0))
                for low, high, alignment in zip(least, most, alignments, strict=True)
            )
            if comfortable <= PAGE_WIDTH or (points == _SIZES[-1] and (sum(least) <= PAGE_WIDTH or count <= 2)):
                return [Grid(caption, alignments, _shared(least, most, stretch), points, head, rows, role)]
        halves = (range(count // 2 + 1), (0, *range(count // 2 + 1, count)))
        return [
            grid
            for kept, title in zip(halves, (caption, None), strict=True)
            for grid in self.fit(
                "".join(alignments[i] for i in kept),
                [head[i] for i in kept],
                [
                    Row([row.cells[i] for i in kept], row.bold, row.rule) if len(row.cells) == count else row
                    for row in rows
                ],
                caption=title,
                role=role,
            )
        ]


def _shared(least: list[float], most: list[float], stretch: Sequence[int]) -> list[float]:
    if sum(most) <= PAGE_WIDTH:
        spare = (PAGE_WIDTH - sum(most)) / (len(stretch) or len(most))
        extra = [(spare if i in stretch else 0) if stretch else min(spare, 4) for i in range(len(most))]
        return [width + more for width, more in zip(most, extra, strict=True)]
    if sum(least) >= PAGE_WIDTH:
        return [width * PAGE_WIDTH / sum(least) for width in least]
    # Short columns get all they want first; the longest texts wrap.
    widths, spare = list(least), PAGE_WIDTH - sum(least)
    order = sorted(range(len(most)), key=lambda i: most[i] - least[i])
    for done, i in enumerate(order):
        more = min(most[i] - least[i], spare / (len(order) - done))
        widths[i], spare = widths[i] + more, spare - more
    return widths
