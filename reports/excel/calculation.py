"""The page of the calculation: a row for each step, and two or three for a comparison or a check."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from ...calcs import OutputError
from ...calcs.sheet.expression import Node, holds
from ...calcs.sheet.records import (
    Block,
    Caution,
    Check,
    Comparison,
    Display,
    Equation,
    Figure,
    Heading,
    Paragraph,
    Step,
    Table,
)
from ...units.unit import Unit
from ..document.numbering import line_numbers
from ..document.verdict import check_title
from ..maths.breaking import break_lines
from ..maths.chain import Chain, equation_chain
from ..maths.displays import display_chain
from ..text.notation import TextNotation
from . import terms
from .book import DOUBT_FROM, STRUCK, Book
from .formulas import of_cell
from .page import number_format, quoted
from .terms import Term

_SOLVED_WITHIN = 1e-7  # as `confirm`


class CheckCells(NamedTuple):
    left: str
    right: str
    utilisation: str
    verdict: str


class Calculation:
    def __init__(self, book: Book) -> None:
        self.book, self.page, self.style = book, book.calculation, book.style
        self._notation = TextNotation(self.style.language)
        self.numbers = line_numbers(book.course.sheet)
        self.rows: list[int] = []  # where each block starts, and where the last one ends
        self.checks: dict[str, CheckCells] = {}
        book.formulas.give_row = self._step

    def write(self) -> None:
        for block in self.book.course.sheet.blocks:
            self.rows.append(self.page.row + 1)
            self._block(block)
        self.rows.append(self.page.row + 1)
        self.page.when(self.page.cells("D"), f"ROW()>={DOUBT_FROM}", **STRUCK)
        self.page.stress_remarks("H")
        self.book.colour_verdicts(self.page, "E")

    def _block(self, block: Block) -> None:
        page, say, text = self.page, self.book.say, self.style.plain(block.text)
        match block:
            case Heading():
                page.heading(text, block.number, block.level)
                page.text("I", self.style.plain(block.clause), font_color="grey")
            case Paragraph():
                if block.shown:
                    page.paragraph(text, font_color="grey")
            case Step():
                self._step(block)
            case Equation():
                self._statement(block, equation_chain(block))
            case Display():
                if block.symbol or block.text:
                    self._statement(block, display_chain(block, self.style) if block.parameters else [])
                for step in block.gives:
                    self._step(step)
            case Comparison():
                self._comparison(block)
            case Check():
                self._check(block)
            case Table():
                page.paragraph(f"{say('table')}: {text} ({say('book_tables')})", font_color="grey")
            case Caution() | Figure():
                pass  # warnings come and go on the first page, and a figure would not follow an edit
            case _:
                raise OutputError(f"a workbook has no layout for {type(block).__name__}")

    def _start(self, block: Block, description: str, **look: object) -> None:
        page, status = self.page, getattr(block, "status", None)
        page.next_row(is_detail=not block.shown)
        page.text("A", self.numbers.get(block, ""), font_color="grey")
        page.text("B", description, text_wrap=True, **look)
        origin = [
            status and self.book.say("from_table" if status == "table" else status),
            self.style.plain(block.clause),
        ]
        page.text("I", "; ".join(filter(None, origin)), font_color="grey")

    def _statement(self, block: Equation | Display, chain: Chain) -> None:
        """What has no number of its own."""
        self._start(block, self.style.plain(block.text))
        if chain:
            self.page.text("C", self._notation.line(break_lines(chain, math.inf)[0]), italic=True)
        else:
            self.page.symbol("C", getattr(block, "symbol", ""))

    def _tests_of_formula(self, provisos: Iterable[str]) -> list[tuple[str, str]]:
        cell, say = f"D{self.page.row}", self.book.say
        tests = [(test, say("book_no_value")) for test in (f"ISNUMBER({cell})", *dict.fromkeys(provisos))]
        return [(f"_xlfn.ISFORMULA({cell})", say("book_overtyped")), *tests]

    def _step(self, step: Step) -> None:
        book, page = self.book, self.page
        if step in book.changes:
            return
        unit = self.style.unit(step.unit)
        size = step.value / unit.scale
        look = {"num_format": number_format(size)}
        is_live = step.formula is not None or step in book.course.derived
        if is_live:
            book.formulas.provisos.clear()
            formula = book.formulas.working(step).at(unit.scale).text
            self._start(step, self.style.plain(step.text))
            page.formula("D", f"={formula}", size, **look)
            tests = self._tests_of_formula(book.formulas.provisos)
        else:
            behind = book.named_behind(block for block in step.uses if not isinstance(block, Comparison))
            current = [(book.unchanged(behind), book.say("book_outdated"))] if behind else []
            self._start(step, self.style.plain(step.text))
            page.number("D", size, **look)
            tests = [(f"G{page.row}=0", book.say("book_fixed")), *current]
        book.enter(page, step, unit, size, is_live, **look)
        page.remark("H", tests, book.say("book_no_value"))

    def _sides(self, block: Comparison | Check, description: str, **look: object) -> tuple[Term, Term]:
        book, page, unit = self.book, self.page, self.style.unit(block.unit)
        book.formulas.provisos.clear()
        formulas = [book.formulas.of(side).at(unit.scale).text for side in (block.left, block.right)]
        self._start(block, description, **look)
        left = self._side(block.left, formulas[0], unit)
        page.next_row(is_detail=not block.shown)
        page.text("B", block.relation, align="right", indent=1)
        return left, self._side(block.right, formulas[1], unit)

    def _remark_on_sides(self, further: list[tuple[str, str]]) -> None:
        page, failure = self.page, self.book.say("book_no_value")
        page.remark("H", self._tests_of_formula(()), failure)
        page.row -= 1
        page.remark("H", [*self._tests_of_formula(self.book.formulas.provisos), *further], failure)
        page.row += 1

    def _side(self, side: Step, formula: str, unit: Unit) -> Term:
        page, size = self.page, side.value / unit.scale
        page.symbol("C", side.symbol)
        page.formula("D", f"={formula}", size, num_format=number_format(size))
        page.text("E", self.book.unit_text(unit), indent=1)
        page.number("F", size, num_format=number_format(size), font_color="grey")
        return of_cell(f"D{page.row}", unit)

    def _comparison(self, block: Comparison) -> None:
        book = self.book
        texts = [self.style.plain(block.text) or book.say("condition"), self.style.plain(block.outcome)]
        size = self._size_of_terms(block) if _is_put_back(block) else None
        left, right = self._sides(block, ": ".join(filter(None, texts)))
        if size:
            difference = terms.FORMS["abs"](terms.total("+-", [left, right]))
            test = terms.compared(difference, "≤", size._replace(scale=size.scale * _SOLVED_WITHIN))
        else:
            test = terms.holds(left, block.relation, right)
        self._remark_on_sides([(test.text, book.say("book_other_branch"))])

    def _size_of_terms(self, block: Comparison) -> Term:
        sizes = []
        for side in (block.left, block.right):
            if side.symbol or side.formula is None or side.formula.tree.op != "sum":
                sizes.append(terms.FORMS["abs"](self.book.formulas.of(side)))
            else:
                parts = tuple(Node("abs", (term,)) for term in side.formula.tree.args)
                sizes.append(self.book.formulas.tree(Node("sum", parts, "+" * len(parts)), side.operands))
        return terms.total("++", sizes)

    def _check(self, check: Check) -> None:
        book, page = self.book, self.page
        left, right = self._sides(check, f"{book.say('check')}: {check_name(book, check)}", bold=True)
        self._remark_on_sides([])
        sides = [page.address("D", page.row - 1), page.address("D")]
        test = terms.holds(left, check.relation, right).text
        demand, limit = (
            side.within(terms.ATOM) for side in ((left, right) if check.relation in "<≤" else (right, left))
        )
        page.next_row(is_detail=not check.shown)
        page.text("B", book.say("utilisation"), align="right", indent=1)
        usage = f"=IF({limit}>0,MAX({demand}/{limit},0),IF({test},0,{quoted('∞')}))"
        page.formula("D", usage, stored_utilisation(check), num_format="0.000", align="right", bold=True)
        page.formula("E", *book.verdict(test, bool(check.passed), bool(check.accepted)), indent=1)
        self.checks[check.key] = CheckCells(sides[0], sides[1], page.address("D"), page.address("E"))


def check_name(book: Book, check: Check) -> str:
    return book.style.plain(check_title(check)) + f" ({book.say('book_supplementary')})" * check.supplementary


def stored_utilisation(check: Check) -> float | str:
    return float(check.utilisation) if math.isfinite(check.utilisation) else "∞"


def _is_put_back(block: Comparison) -> bool:
    """An equality that was confirmed is allowed a solver's noise; that of a branch on a plain value is not."""
    sides = (block.left, block.right)
    is_plain = all(side.symbol or not side.operands for side in sides)
    return block.relation == "=" and (not is_plain or not holds(sides[0].value, "=", sides[1].value))
