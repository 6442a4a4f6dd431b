"""What the pages of a workbook share: their cells by step, and the names of its state."""

from collections.abc import Iterable
from typing import Any

from xlsxwriter import Workbook

from ...calcs.sheet.records import Block, Step, Table
from ...units.display import unit_text
from ...units.unit import Unit
from ..appearance.style import Style
from ..appearance.theme import Theme
from .formulas import Formulas, Names, of_cell
from .log import Course
from .page import HEAD_ROWS, Looks, Page, number_format, quoted

# Named cells: how many inputs differ, from which row the calculation is in doubt, whether it is, the verdict's colour.
EDITED, DOUBT_FROM, WITHHELD, TONE = "book_edited", "book_doubt_from", "book_withheld", "book_tone"
STRUCK = {"font_strikeout": True, "font_color": "grey"}
_MOST_CELLS_IN_A_SUM = 100


class Book:
    """Inputs and calculation share their columns: no., description, symbol, value, unit, report, changed, remark."""

    def __init__(self, workbook: Workbook, course: Course, style: Style, theme: Theme) -> None:
        self.workbook, self.course, self.style = workbook, course, style
        self.formulas, self._names = Formulas(course.derived, self._set_aside), Names()
        self.changes: dict[Step, str] = {}  # the cell that is 1 once the step differs from the report
        for name in (EDITED, DOUBT_FROM, WITHHELD, TONE):
            self._names.new(name)
        looks = Looks(workbook, theme.colours)

        def page(name: str, *columns: tuple[str, float]) -> Page:
            made = Page(workbook, looks, style.say(name), [width for _, width in columns])
            right = [index for index, (key, _) in enumerate(columns) if key in ("value", "book_as_reported")]
            made.heads([key and style.say(key) for key, _ in columns], right)
            return made

        common = [("description", 58), ("symbol", 14), ("value", 13), ("unit", 13), ("book_as_reported", 13), ("", 2)]
        self.conclusion = page("conclusion", *(("", width) for width in (7, 62, 13, 3, 13, 11, 11, 14)))
        self.inputs = page("book_inputs", ("", 2), *common, ("book_remark", 46), ("book_key", 36))
        self.calculation = page("calculation", ("book_number", 7), *common, ("book_remark", 46), ("book_source", 30))
        has_tables = any(isinstance(block, Table) for block in course.sheet.blocks)
        self.tables = page("book_tables", ("", 24), *[("", 15)] * 14) if has_tables else None
        self.conditions = page(
            "book_conditions", ("book_from_row", 9), ("description", 80), ("book_holds", 10), ("book_remark", 40),
            ("book_source", 24),
        )  # fmt: skip

    def say(self, key: str, **values: Any) -> str:
        return self.style.say(key, **values)

    def unit_text(self, unit: Unit) -> str:
        return unit_text(unit, self.style.language)

    def define(self, name: str, address: str) -> str:
        self.workbook.define_name(name, f"={address}")
        return name

    def enter(self, page: Page, step: Step, unit: Unit, size: float, may_drift: bool = False, **look: Any) -> None:
        """Makes the value in the current row that of the step. What a formula gives may drift in its last bits."""
        self.formulas.cells[step] = of_cell(self.define(self._names.new(step.symbol), page.address("D")), unit)
        page.symbol("C", step.symbol)
        page.text("E", self.unit_text(unit), indent=1)
        page.number("F", size, font_color="grey", **look)
        now, then = f"D{page.row}", f"F{page.row}"
        differs = f"AND({EDITED}>0,ABS({now}-{then})>1E-11*ABS({then}))" if may_drift else f"{now}<>{then}"
        self.changes[step] = self.mark_change(page, f"IF(ISNUMBER({now}),IF({differs},1,0),1)")

    def mark_change(self, page: Page, formula: str) -> str:
        page.formula("G", f"={formula}", 0, num_format='"•";;', font_color="second")
        return page.address("G")

    def named_behind(self, blocks: Iterable[Block]) -> list[Step]:
        """The nearest steps that have a cell."""
        found: dict[Block, None] = {}
        waiting = list(blocks)[::-1]
        while waiting:
            if (block := waiting.pop()) not in found:
                found[block] = None
                if block not in self.changes:
                    waiting += self.course.sources(block)[::-1]
        return [block for block in found if isinstance(block, Step) and block in self.changes]

    def unchanged(self, steps: Iterable[Step]) -> str:
        cells = [self.changes[step] for step in steps]
        while len(cells) > _MOST_CELLS_IN_A_SUM:
            cells[:_MOST_CELLS_IN_A_SUM] = [self._set_aside(f"SUM({','.join(cells[:_MOST_CELLS_IN_A_SUM])})", 0)]
        return f"SUM({','.join(cells)})=0" if cells else "TRUE"

    def verdict(self, holds: str, passed: bool, accepted: bool = False) -> tuple[str, str]:
        """A formula for the word, and the word as it stands."""
        met, failed = self.say("passes"), self.say("accepted" if accepted else "fails")
        words = f"IF({holds},{quoted(met)},{quoted(failed)})"
        return f"=IF({WITHHELD},{quoted(self.say('book_withheld'))},{words})", met if passed else failed

    def colour_verdicts(self, page: Page, first: str, last: str = "") -> None:
        tones = {"passes": "good", "fails": "bad", "accepted": "caution", "book_withheld": "caution"}
        for key, tone in tones.items():
            test = f"{first}{HEAD_ROWS + 1}={quoted(self.say(key))}"
            page.when(page.cells(first, last), test, font_color=tone, bold=True)

    def _set_aside(self, formula: str, value: float) -> str:
        page = self.calculation
        page.next_row(is_detail=True)
        page.text("B", self.say("book_part"), font_color="grey")
        page.formula("D", f"={formula}", value, num_format=number_format(value))
        return self.define(self._names.new("part"), page.address("D"))
