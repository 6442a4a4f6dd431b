"""Typst for a tagged PDF, in which every formula also has a text to be read aloud."""

from collections.abc import Iterable, Mapping

from ...calcs.sheet.records import Block
from ..maths.breaking import Line
from ..maths.typesetter import Typesetter
from ..text.notation import TextNotation
from .notation import TypstNotation, string


class Described(Typesetter[str]):
    """Serves one document."""

    def __init__(self, notation: TypstNotation) -> None:
        super().__init__(notation.language)
        self._notation, self._plain = notation, TextNotation(notation.language)
        self._texts: dict[str, str] = {}

    def _noted(self, markup: str, line: Line) -> str:
        self._texts[markup] = self._plain.line(line).strip()
        return markup

    def equation(self, markup: str, is_display: bool = True) -> str:
        maths = f"display({markup})" if is_display else markup.strip()
        return f"described({string(self._texts[markup])}, ${maths}$)"

    def line(self, line: Line) -> str:
        return self._noted(self._notation.line(line), line)

    def linked(self, line: Line, anchors: Mapping[Block, str], own: Block) -> str:
        return self._noted(self._notation.linked(line, anchors, own), line)

    def inline(self, maths: str) -> str:
        return f"#{self.equation(maths, is_display=False)};"

    def words(self, text: str) -> str:
        return self._notation.words(text)

    def joined(self, parts: Iterable[str], between: str = "") -> str:
        return self._notation.joined(parts, between)

    def stacked(self, lines: Iterable[str]) -> str:
        return self._notation.stacked(lines)
