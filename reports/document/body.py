"""Sets a sheet's blocks as items of a document."""

from collections.abc import Iterable
from itertools import count
from typing import Generic

from ...calcs import Sheet
from ...calcs.sheet.mentions import mentioned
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
from ...calcs.sheet.text import Text
from ...units.display import unit_text
from ...units.unit import Unit
from ..appearance.measure import DESCRIPTION_WIDTH, GUTTER, MARGIN_WIDTH, MATHS_SIZE, NUMBER_WIDTH, PAGE_WIDTH
from ..appearance.style import Style
from ..figures.layout import lay_out
from ..maths.breaking import break_lines, needs_splitting, part_widths
from ..maths.chain import Chain, comparison_chain, equation_chain, step_chain
from ..maths.displays import display_chain
from ..maths.typesetter import ZERO_WIDTH_SPACE, M, Typesetter, printable
from .model import Callout, Item, Picture, Prose, Title, Working
from .numbering import anchors, line_numbers
from .tables import Tables
from .verdict import check_title, check_tone, outcome_text, utilisation_text

_WIDE_ROOM = (PAGE_WIDTH - NUMBER_WIDTH - GUTTER) / MATHS_SIZE
_ROOM = (PAGE_WIDTH - DESCRIPTION_WIDTH - 2 * GUTTER) / MATHS_SIZE
_LINES_KEPT_TOGETHER = 8


class Body(Generic[M]):
    def __init__(
        self, notation: Typesetter[M], style: Style, sheet: Sheet | None = None, is_paged: bool = False
    ) -> None:
        """With the `sheet`, lines have their numbers and symbols lead to where they are given."""
        self.notation, self.style, self.is_paged = notation, style, is_paged
        self.tables = Tables(notation, style)
        self.numbers = line_numbers(sheet) if sheet else {}
        self.anchors = anchors(sheet, self.numbers) if sheet else {}
        self._claimed: set[str] = set()
        self._table_numbers: dict[str, int] = {}  # by anchor, of the tables set so far
        self.section_of: dict[Block, Title[M]] = {}
        self._titles, self._figures, self._captions = count(1), count(1), count(1)

    def text(self, text: Text | None) -> M:
        return self.notation.text(text, self.style)

    def phrase(self, key: str, **values: object) -> M:
        return self.text(self.style.phrase(key, **values))

    def title(self, text: Text | None, level: int = 1, number: str = "", clause: Text | None = None) -> Title[M]:
        plain = f"{number} {self.style.plain(text)}".strip()
        anchor = f"s{next(self._titles)}"
        return Title(
            min(level, 3), self.notation.words(number), self.text(text), plain, self.text(clause), anchor=anchor
        )

    def prose(self, text: Text | None) -> Prose[M]:
        words = self.style.plain(text)
        return Prose(self.text(text), len(words) < 250, words.endswith(":"))

    def claim_anchor(self, block: Block) -> str:
        """The block's anchor, for the first item or cell that shows it."""
        anchor = self.anchors.get(block, "")
        is_first = anchor not in self._claimed
        self._claimed.add(anchor)
        return anchor if is_first else ""

    def reference(self, block: Block) -> tuple[str, str]:
        """Where a reader finds a value or a check, in words and as an anchor.

        On paper a line that is left to a table cannot be unfolded, so there it is the table.
        """
        number, anchor = self.numbers.get(block, ""), self.anchors.get(block, "")
        if isinstance(block, Step) and block.kind == "input":
            return self.style.say("as_input"), anchor
        if self.is_paged and not block.shown:
            for value in (block.left, block.right) if isinstance(block, Check) else (block,):
                if (table := self.anchors.get(value, "")) in self._table_numbers:
                    return f"{self.style.say('table').lower()}\u00a0{self._table_numbers[table]}", table
        return number, anchor

    def items(self, blocks: Iterable[Block]) -> list[Item]:
        items: list[Item] = []
        section, is_solving = None, False
        for block in blocks:
            made = self._items(block, is_solving) if block.shown else []
            is_solving = isinstance(block, Equation)
            if made and block in self.anchors:
                made[0].anchor = self.claim_anchor(block)
            for item in made:
                item.source = block
                section = item if isinstance(item, Title) else section
            if section is not None:
                self.section_of[block] = section
            items += made
        return items

    def _items(self, block: Block, is_solving: bool) -> list[Item]:
        match block:
            case Step():
                # The equation above a solution has described it already.
                description = self.text(None if is_solving else block.text)
                if block.assumes is not None:
                    description = self.notation.joined([description, self._assumed_units(block)])
                return self._working(block, description, step_chain(block, self.style), self._origin(block))
            case Heading():
                return [self.title(block.text, block.level, block.number, block.clause)]
            case Paragraph():
                return [self.prose(block.text)]
            case Caution():
                return [self.warning(block.text)]
            case Display():
                description = self.notation.joined([self.text(block.text), self._assumed_units(block)])
                return self._working(block, description, display_chain(block, self.style), self._origin(block))
            case Equation():
                return self._working(block, self.text(block.text), equation_chain(block), [self.text(block.clause)])
            case Comparison():
                description = self.text(block.text) or self.phrase("condition")
                if block.outcome:
                    description = self.notation.joined([description, self.text(block.outcome)], ": ")
                return self._working(block, description, comparison_chain(block, self.style), [self.text(block.clause)])
            case Check():
                return self._check(block)
            case Table():
                number = next(self._captions)
                if block in self.anchors:
                    self._table_numbers[self.anchors[block]] = number
                return [*self.tables.of_sheet(block, self._caption("table", number, block.text))]
            case Figure():
                scene = lay_out(block.draw(), self.style)
                caption = self._caption("figure", next(self._figures), block.text)
                alt = printable(self.style.plain(block.text) or self.style.say("figure")).replace(ZERO_WIDTH_SPACE, "")
                return [Picture(caption, scene, [self.text(label.text) for label in scene.labels], alt)]
        raise TypeError(f"no layout for {type(block).__name__}")

    def warning(self, text: Text | None) -> Callout[M]:
        return Callout("caution", self.notation.words(self.style.say("warning") + "."), self.text(text))

    def _caption(self, kind: str, number: int, text: Text | None) -> M:
        return self.notation.joined([self.notation.words(f"{self.style.say(kind)} {number}. "), self.text(text)])

    def _origin(self, block: Step | Display) -> list[M]:
        status = block.status and self.style.phrase("from_table" if block.status == "table" else block.status)
        return [self.text(status), self.text(block.clause)] if status or block.clause else []

    def _check(self, check: Check) -> list[Item]:
        kind = "supplementary_check" if check.supplementary else "check"
        description = self.notation.joined([self.phrase(kind), self.text(check_title(check))], ": ")
        if check.clause:
            description = self.notation.joined([description, self.text(Text("({clause})", clause=check.clause))], " ")
        margin = [self.notation.words(text(check, self.style)) for text in (outcome_text, utilisation_text)]
        return self._working(check, description, comparison_chain(check, self.style), margin, check_tone(check))

    def _assumed_units(self, line: Step | Display) -> M:
        """An empirical formula says in which units its operands enter."""
        steps = [line] if isinstance(line, Step) else line.gives if line.symbol else ()
        if all(step.assumes is None for step in steps):
            return self.text(None)
        # The items of a vector enter alike.
        wholes = {item: part for part in mentioned(line) if isinstance(part, Display) for item in part.gives}
        pairs = (pair for step in steps for pair in zip(step.operands, step.assumes or (), strict=False))
        groups: dict[Unit, list[M]] = {}
        for name, unit in dict.fromkeys((wholes.get(part, part).symbol, unit) for part, unit in pairs):
            if unit.factors and name:
                groups.setdefault(unit, []).append(self.notation.name(name))
        words, joined, language = self.notation.words, self.notation.joined, self.style.language
        stated = [
            joined([joined(names, ", "), words(f" in {unit_text(unit, language)}")]) for unit, names in groups.items()
        ]
        lead = words(f" ({self.style.say('empirical')}{': ' if stated else ''}")
        return joined([lead, joined(stated, "; "), words(")")])

    def _working(self, block: Block, description: M, chain: Chain, margin: list[M], tone: str = "") -> list[Item]:
        margin = list(filter(None, margin))
        taken = MARGIN_WIDTH / MATHS_SIZE if margin else 0
        widths = part_widths(chain)
        wide = needs_splitting(widths, (_ROOM - taken) / self.notation.widening)
        room = ((_WIDE_ROOM if wide else _ROOM) - taken) / self.notation.widening
        lines = break_lines(chain, room, widths)
        items: list[Item] = []
        number = self.numbers.get(block, "")
        for start in range(0, len(lines), _LINES_KEPT_TOGETHER):
            part = lines[start : start + _LINES_KEPT_TOGETHER]
            tight = max([line.width for line in part]) > 0.94 * room
            maths = [self.notation.linked(line, self.anchors, block) for line in part]
            if start:
                description, margin, number = self.text(None), [], ""
            items.append(Working(description, maths, margin, wide, tight, tone, number))
        return items
