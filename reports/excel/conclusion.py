"""The first page, and the verdict that stands above every page."""

from typing import get_args

from ...calcs import Sheet, Text
from ...calcs.sheet.cover import Cover
from ...calcs.sheet.records import Check, NoteKind
from ...calcs.sheet.schema import fields_of
from ...calcs.sheet.text import bilingual
from ..document.verdict import outcome_text, remarks, verdict_phrase, verdict_tone
from .book import EDITED, STRUCK, TONE, WITHHELD, Book
from .calculation import Calculation, check_name, stored_utilisation
from .conditions import State
from .page import HEAD_ROWS, Page, number_format, quoted

_LAST = 7  # column


def title_of(book: Book, sheet: Sheet) -> str:
    return (sheet.cover and sheet.cover.title) or book.style.plain(Text(sheet.method.title if sheet.method else ""))


class Conclusion:
    """`sheet` is the one that was asked for: it has the title block, and the warnings about the case file."""

    def __init__(self, book: Book, sheet: Sheet, calculation: Calculation, state: State) -> None:
        self.book, self.page, self.sheet, self.calculation, self.state = (
            book,
            book.conclusion,
            sheet,
            calculation,
            state,
        )
        self.plain = book.style.plain

    def write(self) -> None:
        book, page, cover = self.book, self.page, self.sheet.cover
        for name in ("project", "client", "number", "date", "author", "checker"):
            if stated := getattr(cover, name, ""):
                page.paragraph(f"{self.plain(fields_of(Cover)[name].label)}: {stated}", _LAST)
        if self.sheet.method and self.sheet.method.source:
            page.paragraph(f"{book.say('method')}: {self.plain(Text(self.sheet.method.source))}", _LAST)
        page.paragraph(book.say("book_usage"), _LAST, font_color="grey")
        self._remarks()
        first = page.row + 1
        verdict = self._checks()
        self._headlines()
        page.when(f"C{first}:G{max(first, page.row)}", f"AND({WITHHELD},ISNUMBER(C{first}))", **STRUCK)
        book.colour_verdicts(page, "H")
        self._prose()
        for other in filter(None, (page, book.inputs, book.calculation, book.tables, book.conditions)):
            self._banner(other, *verdict)

    def _remarks(self) -> None:
        page = self.page
        page.next_row()
        for remark in remarks(self.sheet, self.book.style):
            if remark.role != "accepted":  # these stand under their checks, failed or not
                text = "; ".join(self.plain(text).removesuffix(".") for text in remark.texts) + "."

                page.paragraph(f"{self.plain(remark.lead)}: {text}", _LAST, font_color=remark.tone)
                if tests := self.state.warnings.get(self.plain(remark.texts[0])):
                    page.formula("A", f'=IF(OR({",".join(tests)}),"!","–")', "!", align="right", font_color="caution")
                    page.when(f"B{page.row}", f'$A{page.row}<>"!"', **STRUCK)

    def _checks(self) -> tuple[str, str]:
        """Returns a formula for the verdict in words, and those words as they stand."""
        book, page, say = self.book, self.page, self.book.say
        checks = list(book.course.sheet.checks.values())
        first = page.row + 1
        if checks:
            page.heading(say("checks"))
            page.next_row()
            keys = ("book_number", "check", "value", "", "book_limit", "unit", "utilisation", "verdict")
            page.heads([key and say(key) for key in keys], (2, 4, 6))
        for check in checks:
            self._check(check)
        verdicts, usages = (f"{page.address(column, first)}:${column}${max(first, page.row)}" for column in "HG")
        failed, accepted = (f"COUNTIF({verdicts},{quoted(say(key))})" for key in ("fails", "accepted"))
        met = f"COUNTIF({verdicts},{quoted(say('passes'))})"
        self._tone(f'IF({failed}>0,"bad",IF({met}={len(checks)},"{"good" if checks else "grey"}","caution"))')

        def counted(key: str, number: str) -> str:
            before, _, after = say(key, failed="\0", count=len(checks)).partition("\0")
            return f"{quoted(before)}&{number}&{quoted(after)}"

        all_met = say({0: "no_checks", 1: "one_passes", 2: "both_pass"}.get(len(checks), "all_pass"), count=len(checks))
        words = f"IF({failed}>0,{counted('book_failed', f'({failed}+{accepted})')},"
        words += f"IF({accepted}>0,{counted('book_only_accepted', accepted)},{quoted(all_met)}))"
        if checks:
            unbounded = f'COUNTIF({usages},"∞")>0'
            words += "&" + quoted(f" {say('book_highest')} ") + f'&IF({unbounded},"∞",FIXED(MAX({usages}),3))'
        withheld = f"{quoted(say('book_no_verdict') + ' ')}&{self.state.reason}"
        return f"=IF({WITHHELD},{withheld},{words})", self.plain(verdict_phrase(self.sheet, book.style))

    def _tone(self, formula: str) -> None:
        page = self.book.conditions
        page.next_row()
        page.text("B", self.book.say("verdict"))
        page.formula("C", f'=IF({WITHHELD},"caution",{formula})', verdict_tone(self.sheet), align="right")
        self.book.define(TONE, page.address("C"))

    def _check(self, check: Check) -> None:
        book, page, cells = self.book, self.page, self.calculation.checks[check.key]
        unit = book.style.unit(check.unit)
        page.next_row()
        page.text("A", self.calculation.numbers.get(check, ""), font_color="grey")
        page.text("B", check_name(book, check), text_wrap=True)
        for column, cell, side in (("C", cells.left, check.left), ("E", cells.right, check.right)):
            size = side.value / unit.scale
            page.formula(column, f"={cell}", size, num_format=number_format(size))
        page.text("D", check.relation, align="center")
        page.text("F", book.unit_text(unit), indent=1)
        page.formula("G", f"={cells.utilisation}", stored_utilisation(check), num_format="0.000", align="right")
        page.formula("H", f"={cells.verdict}", outcome_text(check, book.style), indent=1)
        if check.accepted:
            page.paragraph(book.say("book_if_failing", reason=bilingual(check.accepted)), _LAST, font_color="caution")

    def _headlines(self) -> None:
        book, page = self.book, self.page
        if book.course.sheet.headlines:
            page.heading(book.say("results"))
        for step, text in book.course.sheet.headlines:
            unit = book.style.unit(step.unit)
            size = step.value / unit.scale
            page.next_row()
            page.text("A", self.calculation.numbers.get(step, ""), font_color="grey")
            page.text("B", self.plain(text or step.text) or step.key, text_wrap=True)
            page.formula("C", f"={book.formulas.of(step).at(unit.scale).text}", size, num_format=number_format(size))
            page.text("D", " " + book.unit_text(unit))

    def _prose(self) -> None:
        cover, notes = self.sheet.cover, self.sheet.notes
        parts = {key: [bilingual(text)] for key in ("introduction", "closing") if (text := getattr(cover, key, ""))}
        parts |= {kind: [text for own, text in notes if own == kind] for kind in get_args(NoteKind)}
        for key, texts in parts.items():
            if texts and key != "not checked":
                self.page.heading(self.book.say(key))
                for text in dict.fromkeys(map(self.plain, texts)):
                    for line in filter(str.strip, text.split("\n\n")):
                        self.page.paragraph(line, _LAST)

    def _banner(self, page: Page, verdict: str, stored: str) -> None:
        book, last_row = self.book, page.row
        last = min(_LAST, len(page.widths) - 1)
        page.row = 1
        page.text("A", title_of(book, self.sheet), bold=True, font_size=14, font_color="accent")
        page.row = 2
        page.merge(0, last, 170)
        is_first = page is self.page
        formula = verdict if is_first else f"={self.page.address('A', 2)}"
        page.formula("A", formula, stored, bold=True, text_wrap=True, valign="vcenter")
        for tone in ("good", "bad", "caution", "grey"):
            page.when("A2", f'{TONE}="{tone}"', font_color=tone, bg_color=f"{tone}-tint")
        page.row = HEAD_ROWS - 1
        page.merge(0, last, 260)
        standing = book.say("book_see_remarks") if remarks(self.sheet, book.style) and not is_first else " "
        edited = f"{quoted(book.say('book_edited') + ' ')}&{self.state.new_warning}&{quoted(' ' + standing)}"
        page.formula(
            "A", f"=IF({EDITED}>0,{edited},{quoted(standing)})", standing, text_wrap=True, font_color="caution"
        )
        page.row = last_row
