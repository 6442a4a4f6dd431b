"""What a document asks of a format: to set text and mathematics in its own markup, be that a string or a tree."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from typing import Generic, TypeVar

from ...calcs.sheet.records import Block
from ...calcs.sheet.text import SymbolName, Text, value_text
from ...units.numbers import Language
from ..appearance.style import Style
from .breaking import Line
from .chain import symbol_part

M = TypeVar("M")  # markup; it is false when empty
ZERO_WIDTH_SPACE = "\u200b"
_WORD_BULLET = "\uf0b7"  # as it comes along when a list is pasted
_UNBROKEN = re.compile(r"\S{28}(?=\S{4})")
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Without control characters. A very long word may break, so that it cannot run past the margin."""
    return _UNBROKEN.sub(rf"\g<0>{ZERO_WIDTH_SPACE}", _CONTROL.sub(" ", text.replace(_WORD_BULLET, "•")))


class Typesetter(ABC, Generic[M]):
    widening: float = 1.0  # of its mathematics, beside the estimates

    def __init__(self, language: Language) -> None:
        self.language: Language = language

    @abstractmethod
    def words(self, text: str) -> M:
        """Plain text, in which nothing is markup."""

    @abstractmethod
    def line(self, line: Line) -> M:
        """One line of mathematics."""

    @abstractmethod
    def inline(self, maths: M) -> M:
        """Mathematics within text."""

    @abstractmethod
    def joined(self, parts: Iterable[M], between: str = "") -> M:
        """One after the other, with plain text between them."""

    @abstractmethod
    def stacked(self, lines: Iterable[M]) -> M:
        """One below the other, within a cell or a callout."""

    def linked(self, line: Line, anchors: Mapping[Block, str], own: Block) -> M:
        """A line of the block `own`, whose other symbols lead to their anchors if the format has links."""
        return self.line(line)

    def name(self, name: str) -> M:
        """A symbol within text."""
        return self.inline(self.line(Line([symbol_part(name)], 0.0)))

    def text(self, text: Text | None, style: Style) -> M:
        if text is None:
            return self.words("")
        wording = text.nl if self.language == "nl" else text.en
        if not text.values and "`" not in wording:
            return self.words(wording)
        markup = []
        for part in text.parts(self.language):
            if isinstance(part, str):
                markup += [self.words(part)] if part else []
            elif isinstance(part, SymbolName):
                markup.append(self.name(part.name))
            else:
                value = value_text(part, self.language, style.system)
                markup.append(self.words(value.replace(" ", "\u00a0").replace("-", "−")))
        return self.joined(markup)
