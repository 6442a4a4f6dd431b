"""The page of conditions: what the program decided outside the formulas, and from that the state of the workbook."""

from typing import NamedTuple

from ...calcs import Text
from ...calcs.sheet.symbols import read_symbol
from ...calcs.sheet.text import SymbolName, verbatim
from .book import DOUBT_FROM, EDITED, WITHHELD, Book
from .log import Condition
from .page import HEAD_ROWS, Page, quoted
from .watched import leaves

_NO_ROW = 9_999_999
_MOST_NAMES = 8


class State(NamedTuple):
    reason: str  # the cell that says why the verdict is withheld
    new_warning: str  # the cell that gives a warning which the report does not have
    warnings: dict[str, list[str]]  # those of the report by their text, with the cells that tell if they still apply


def write_conditions(book: Book, rows: list[int]) -> State:
    """`rows` tells where each block of the calculation starts."""
    page = book.conditions
    found = sorted(book.course.conditions, key=lambda condition: condition.position)
    page.heading(book.say("book_must_hold"), level=2)
    for condition in found:
        if condition.kind != "warn":
            _condition(book, condition, rows[min(condition.position, len(rows) - 1)])
    page.stress_remarks("D")
    remarks, warnings = page.span("D"), [condition for condition in found if condition.kind == "warn"]
    page.heading(book.say("book_may_warn"))
    reported: dict[str, list[str]] = {}
    for warning in (warning for warning in warnings if warning.applies):
        reported.setdefault(book.style.plain(warning.text), []).append(_warning(book, warning))
    dormant = [_warning(book, warning) for warning in warnings if not warning.applies]
    page.heading(book.say("book_state"))
    return State(_state(book, remarks), _new_warning(book, dormant), reported)


def _warning(book: Book, warning: Condition) -> str:
    page, test = book.conditions, book.formulas.tree(warning.tree).text
    assert warning.text
    page.sentence(book.style.plain(warning.text if warning.applies else _without_numbers(book, warning.text)))
    page.formula("C", f"=IFERROR({test},TRUE)", warning.applies)
    page.text("E", warning.place, font_color="grey")
    page.when(f"B{page.row}:C{page.row}", f"$C{page.row}", font_color="caution", bold=True)
    return page.address("C")


def _new_warning(book: Book, dormant: list[str]) -> str:
    page, text = book.conditions, '" "'
    if dormant:
        tests = f"{dormant[0]}:{dormant[-1].rpartition('!')[2]}"
        first, count = f"INDEX({tests.replace('$C$', '$B$')},MATCH(TRUE,{tests},0))", f"SUMPRODUCT({tests}*1)"
        more = f'IF({count}>1,{quoted(" " + book.say("book_more_warnings"))},"")'
        text = f'IF({count}>0,{quoted(book.say("warning") + ": ")}&{first}&{more}," ")'
    page.next_row()
    page.formula("B", f"={text}", " ", text_wrap=True)
    return page.address("B")


def _without_numbers(book: Book, text: Text) -> Text:
    """They are those of the report, in which it does not apply."""
    return verbatim("".join(_as_words(part) for part in text.parts(book.style.language)))


def _as_words(part: object) -> str:
    return read_symbol(part.name).plain() if isinstance(part, SymbolName) else part if isinstance(part, str) else "…"


def _condition(book: Book, condition: Condition, row: int) -> None:
    page, steps = book.conditions, book.named_behind(leaves(condition.tree))
    is_held = condition.kind in ("held", "unfollowed")
    test = book.unchanged(steps) if is_held else book.formulas.tree(condition.tree).text
    symbols = list(dict.fromkeys(read_symbol(step.symbol).plain() for step in steps))
    names = ", ".join(symbols[:_MOST_NAMES]) + " …" * (len(symbols) > _MOST_NAMES)
    message = (
        Text("{names}: {text}", names=names, text=_without_numbers(book, condition.text)) if condition.text else ""
    )
    page.sentence(book.say(f"book_{condition.kind}", names=names, text=message))
    page.formula("A", f"=ROW({book.calculation.address('A', row)})", row, align="left", font_color="grey")
    page.formula("C", f"={test}", True)
    failure = book.say(f"book_{condition.kind}_fails")
    page.remark("D", [(f"C{page.row}", failure)], failure)
    page.text("E", condition.place, font_color="grey")


def _state(book: Book, own_remarks: str) -> str:
    page = book.conditions

    def line(label: str, formula: str, stored: object) -> str:
        page.next_row()
        page.text("B", label)
        page.formula("C", formula, stored, num_format=f'[={_NO_ROW}]"–";General', align="right")
        return page.address("C")

    def first_remark(of: Page, remarks: str) -> str:
        formula = f"{{=MIN(IF(LEN({remarks})>1,ROW({remarks}),{_NO_ROW}))}}"
        return line(book.say("book_first_doubt", page=of.name), formula, _NO_ROW)

    def reason(of: Page, row: str, column: str) -> str:
        description, symbol, remark = (f"INDEX({of.name}!${letter}:${letter},{row})" for letter in ("B", "C", column))
        description = description if of is page else f'TRIM({description}&" "&{symbol})'
        return f'{remark}&" ("&LEFT({description},150)&{quoted(f"; {of.name}, {row_word} ")}&{row}&")."'

    inputs, calculation, row_word = book.inputs, book.calculation, book.say("book_row")
    book.define(EDITED, line(book.say("book_is_edited"), f"=SUM({inputs.span('G')})", 0))
    typed, computed = first_remark(inputs, inputs.span("H")), first_remark(calculation, calculation.span("H"))
    decided = first_remark(page, own_remarks)
    from_row = f"IF({decided}<{_NO_ROW},INDEX($A:$A,{decided}),{_NO_ROW})"
    doubt = f"=IF({typed}<{_NO_ROW},{HEAD_ROWS + 1},MIN({computed},{from_row}))"
    book.define(DOUBT_FROM, line(book.say("book_doubt_from"), doubt, _NO_ROW))
    book.define(WITHHELD, line(book.say("book_no_verdict"), f"=IFERROR({DOUBT_FROM}<{_NO_ROW},TRUE)", False))
    later = f"IF({computed}={DOUBT_FROM},{reason(calculation, computed, 'H')},{reason(page, decided, 'D')})"
    page.next_row()
    why = f'=IF({WITHHELD},IFERROR(IF({typed}<{_NO_ROW},{reason(inputs, typed, "H")},{later})," ")," ")'
    page.formula("B", why, " ", text_wrap=True)
    return page.address("B")
