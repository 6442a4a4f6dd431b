"""Sets a sheet's blocks as items of a document."""

from collections.abc import Iterable
from itertools import count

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
from ..appearance.measure import DESCRIPTION_WIDTH, GUTTER, MARGIN_WIDTH, MATHS_SIZE, PAGE_WIDTH
from ..appearance.style import Style
from ..figures.layout import lay_out
from ..maths.breaking import break_lines, needs_splitting, part_widths
from ..maths.chain import Chain, comparison_chain, equation_chain, step_chain
from ..maths.displays import display_chain
from ..maths.notation import Notation
from .model import Callout, Item, Picture, Prose, Title, Working
from .tables import Tables
from .verdict import check_title, utilisation_text

_WIDE_ROOM = (PAGE_WIDTH - 3 * GUTTER) / MATHS_SIZE
_ROOM = (PAGE_WIDTH - DESCRIPTION_WIDTH - 2 * GUTTER) / MATHS_SIZE
_LINES_KEPT_TOGETHER = 8


class Body:
    def __init__(self, notation: Notation, style: Style) -> None:
        self.notation, self.style = notation, style
        self.tables = Tables(notation, style)
        self.section_of: dict[Block, Title] = {}
        self._anchors, self._figures, self._captions = count(1), count(1), count(1)

    def text(self, text: Text | None) -> str:
        return self.notation.text(text, self.style)

    def phrase(self, key: str, **values: object) -> str:
        return self.text(self.style.phrase(key, **values))

    def title(self, text: Text | None, level: int = 1, number: str = "") -> Title:
        plain = f"{number} {self.style.plain(text)}".strip()
        anchor = f"s{next(self._anchors)}"
        return Title(min(level, 3), self.notation.words(number), self.text(text), plain, anchor)

    def items(self, blocks: Iterable[Block]) -> list[Item]:
        items: list[Item] = []
        section, is_solving = None, False
        for block in blocks:
            made = self._items(block, is_solving) if block.shown else []
            is_solving = isinstance(block, Equation)
            for item in made:
                item.source = block
                section = item if isinstance(item, Title) else section
            if section is not None:
                self.section_of[block] = section
            items += made
        return items

    def _items(self, block: Block, is_solving: bool) -> list[Item]:
        match block:
            case Heading():
                title = self.title(block.text, block.level, block.number)
                title.margin = self.text(block.clause)
                return [title]
            case Paragraph():
                return [Prose(self.text(block.text))]
            case Caution():
                return [self.warning(block.text)]
            case Step():
                # The equation above a solution has described it already.
                description = "" if is_solving else self.text(block.text)
                status = block.status and self.phrase("from_table" if block.status == "table" else block.status)
                margin = [status or "", self.text(block.clause)]
                return self._working(description + self._assumed_units(block), step_chain(block, self.style), margin)
            case Display():
                status = block.status and self.phrase("from_table" if block.status == "table" else block.status)
                margin = [status or "", self.text(block.clause)]
                return self._working(self.text(block.text), display_chain(block, self.style), margin)
            case Equation():
                return self._working(self.text(block.text), equation_chain(block), [self.text(block.clause)])
            case Comparison():
                description = self.text(block.text) or self.phrase("condition")
                if block.outcome:
                    description += self.notation.words(": ") + self.text(block.outcome)
                return self._working(description, comparison_chain(block, self.style), [self.text(block.clause)])
            case Check():
                return self._check(block)
            case Table():
                return [*self.tables.of_sheet(block, self._caption("table", next(self._captions), block.text))]
            case Figure():
                scene = lay_out(block.draw(), self.style)
                caption = self._caption("figure", next(self._figures), block.text)
                return [Picture(caption, scene, [self.text(label.text) for label in scene.labels])]
        raise TypeError(f"no layout for {type(block).__name__}")

    def warning(self, text: Text | None) -> Callout:
        return Callout("caution", self.notation.words(self.style.say("warning") + "."), self.text(text))

    def _caption(self, kind: str, number: int, text: Text | None) -> str:
        return self.notation.words(f"{self.style.say(kind)} {number}. ") + self.text(text)

    def _check(self, check: Check) -> list[Item]:
        description = self.notation.words(self.style.say("check") + ": ") + self.text(check_title(check))
        if check.clause:
            description += self.text(Text("{open}{clause})", open=" (", clause=check.clause))
        margin = [
            self.phrase("passes" if check.passed else "fails"),
            self.notation.words(utilisation_text(check, self.style)),
        ]
        return self._working(
            description, comparison_chain(check, self.style), margin, "good" if check.passed else "bad"
        )

    def _assumed_units(self, step: Step) -> str:
        """An empirical formula says in which units its operands enter."""
        groups: dict[Unit, list[str]] = {}
        for name, unit in zip(step.names, step.assumes or (), strict=False):
            if unit.factors and name:
                groups.setdefault(unit, []).append(self.notation.name(name))
        if step.assumes is None:
            return ""
        words, language = self.notation.words, self.style.language
        stated = [words(", ").join(names) + words(f" in {unit_text(unit, language)}") for unit, names in groups.items()]
        lead = words(f" ({self.style.say('empirical')}{': ' if stated else ''}")
        return lead + words("; ").join(stated) + words(")")

    def _working(self, description: str, chain: Chain, margin: list[str], tone: str = "") -> list[Item]:
        margin = list(filter(None, margin))
        taken = MARGIN_WIDTH / MATHS_SIZE if margin else 0
        widths = part_widths(chain)
        wide = needs_splitting(widths, _ROOM - taken)
        room = (_WIDE_ROOM if wide else _ROOM) - taken
        lines = break_lines(chain, room, widths)
        items: list[Item] = []
        for start in range(0, len(lines), _LINES_KEPT_TOGETHER):
            part = lines[start : start + _LINES_KEPT_TOGETHER]
            tight = any(line.width > 0.94 * room for line in part)
            maths = [self.notation.line(line) for line in part]
            items.append(Working(description, maths, margin, wide, tight, tone))
            description, margin = "", []
        return items
