"""What a format whose markup is a string must say about writing text and mathematics."""

import re
from abc import abstractmethod
from collections.abc import Iterable, Mapping, Sequence
from contextvars import ContextVar
from functools import lru_cache
from typing import ClassVar

from ...calcs.sheet.expression import Node
from ...calcs.sheet.records import Block
from ...calcs.sheet.symbols import Symbol, read_symbol
from ...units.display import unit_text
from ...units.numbers import Language, Printed
from ...units.unit import Unit
from .breaking import Line, Piece
from .chain import Atom, Number, Part
from .patterns import bases, pattern
from .typesetter import Typesetter, printable

_PRINTED_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log": "ln"}
_DUTCH_NAMES = {"if": "als", "and": "en", "or": "of"}
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻·", "0123456789-.")
_UNIT_POWER = re.compile(r"(⁻?[⁰¹²³⁴-⁹]+(?:·[⁰¹²³⁴-⁹]+)?)")
# Not held by a notation, which all reports and threads share.
_links: ContextVar[tuple[Mapping[Block, str], Block] | None] = ContextVar("links", default=None)


class Notation(Typesetter[str]):
    """Keep one instance per format and language: patterns are cached by instance."""

    left: ClassVar[str]  # brackets that grow with their content
    right: ClassVar[str]
    minus: ClassVar[str]
    newline: ClassVar[str] = " "  # within a table cell
    operators: ClassVar[Mapping[str, str]]  # + - · / and the relations
    # Markup with {0} and {1} for pi, div, slash, pow, raised, sqrt, cbrt, abs, floor, ceil, norm,
    # transpose and total; integral, maximum and minimum take a body, its variable and two bounds.
    constructs: ClassVar[Mapping[str, str]]
    # The signs of a part that is broken over lines: open, close, and root with {0} for its degree.
    loose: ClassVar[Mapping[str, str]]

    def __init__(self, language: Language) -> None:
        super().__init__(language)
        self._names: dict[str, str] = {}
        self._units: dict[Unit, str] = {}

    @abstractmethod
    def escape(self, text: str) -> str:
        """Text in which nothing is markup."""

    @abstractmethod
    def symbol(self, symbol: Symbol) -> str: ...

    @abstractmethod
    def digits(self, digits: str) -> str:
        """An unsigned number, with its decimal mark and thin spaces."""

    @abstractmethod
    def unit(self, factors: Sequence[tuple[str, str]]) -> str:
        """A unit behind a number, from runs of text and the exponent that follows each."""

    @abstractmethod
    def function(self, name: str) -> str: ...

    @abstractmethod
    def matrix(self, rows: Sequence[Sequence[str]]) -> str: ...

    @abstractmethod
    def separator(self) -> str:
        """Between arguments: a semicolon in Dutch."""

    @abstractmethod
    def result(self, maths: str) -> str: ...

    @abstractmethod
    def indent(self, lead: str, is_deeper: bool) -> str:
        """Blank space as wide as `lead`."""

    def link(self, anchor: str, symbol: str) -> str:
        """A symbol that leads to where it is given, in a format that has links."""
        return symbol

    def construct(self, name: str, args: Sequence[str]) -> str:
        if name == "group":
            return f"{self.left}{args[0]}{self.right}"
        if name == "call":  # of the calculation's own function, whose symbol comes first
            return f"{args[0]} {self.construct('group', [self.separator().join(args[1:])])}"
        if self.language == "nl":
            name = _DUTCH_NAMES.get(name, name)
        if name == "measured":  # a matrix and the unit of all its items
            return "".join(args)
        if name.startswith("matrix"):  # with the number of its columns
            columns = int(name.removeprefix("matrix"))
            return self.matrix([args[start : start + columns] for start in range(0, len(args), columns)])
        if name in self.constructs:
            return re.sub(r"\{(\d)\}", lambda found: args[int(found[1])], self.constructs[name])
        return self.function(_PRINTED_NAMES.get(name, name)) + self.construct("group", [self.separator().join(args)])

    def atom(self, atom: Atom) -> str:
        if isinstance(atom, Number):
            return _number(self, atom.printed, atom.unit)
        name, step = atom
        if (markup := self._names.get(name)) is None:
            markup = self._names[name] = self.symbol(read_symbol(name))
        if step and (links := _links.get()) and step is not links[1] and (anchor := links[0].get(step)):
            return self.link(anchor, markup)
        return markup

    def number(self, printed: Printed, unit: Unit) -> str:
        markup = self.digits(printed.digits(self.language)) if printed.mantissa else ""
        if exponent := printed.exponent:
            power = self.minus * (exponent < 0) + self.digits(str(abs(exponent)))
            markup += f" {self.operators['·']} {self.construct('pow', [self.digits('10'), power])}"
        if not unit.factors:
            return markup
        if unit not in self._units:
            runs = [*_UNIT_POWER.split(unit_text(unit, self.language)), ""]
            pairs = zip(runs[::2], runs[1::2], strict=True)
            self._units[unit] = self.unit([(text, power.translate(_LOWERED)) for text, power in pairs if text])
        return markup + self._units[unit]

    def pattern(self, tree: Node, compound: frozenset[int]) -> Sequence[str | int]:
        return pattern(tree, self, compound)

    def part(self, part: Part) -> str:
        tree, atoms, is_result = part
        if tree.op == "slot":
            markup = self.atom(atoms[tree.value])
        else:
            if compound := bases(tree):
                compound = frozenset([index for index in compound if _is_compound(atoms[index])])
            found = self.pattern(tree, compound)
            markup = "".join([item if isinstance(item, str) else self.atom(atoms[item]) for item in found])
        return self.result(markup) if is_result else markup

    def piece(self, piece: Piece) -> str:
        if isinstance(piece, Part):
            return self.part(piece)
        match piece.kind:
            case "relation" | "operator":
                return self.operators[piece.text]
            case "minus":
                return self.minus
            case "separator":
                return self.separator()
            case "function":
                return self.function(_PRINTED_NAMES.get(piece.text, piece.text)) + self.loose["open"]
            case _:
                return self.loose[piece.kind].replace("{0}", piece.text)

    def line(self, line: Line) -> str:
        maths = " ".join(map(self.piece, line.pieces))
        if line.lead is None and not line.is_deeper:
            return maths
        return self.indent(self.part(line.lead) if line.lead else "", line.is_deeper) + maths

    def linked(self, line: Line, anchors: Mapping[Block, str], own: Block) -> str:
        token = _links.set((anchors, own))
        try:
            return self.line(line)
        finally:
            _links.reset(token)

    def words(self, text: str) -> str:
        return _escaped(self, text)

    def joined(self, parts: Iterable[str], between: str = "") -> str:
        return (between and self.words(between)).join(parts)

    def stacked(self, lines: Iterable[str]) -> str:
        return self.newline.join(lines)


@lru_cache(maxsize=8192)
def _escaped(notation: Notation, text: str) -> str:
    return notation.escape(printable(text))


@lru_cache(maxsize=32768)
def _number(notation: Notation, printed: Printed, unit: Unit) -> str:
    return notation.number(printed, unit)


def _is_compound(atom: Atom) -> bool:
    if isinstance(atom, Number):
        return bool(atom.printed.exponent or atom.unit.factors)
    return bool(read_symbol(atom.name).marks)
