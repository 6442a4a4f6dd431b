"""Text in HTML and mathematics in MathML Core."""

import html
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache
from types import MappingProxyType

from ...calcs.sheet.expression import Node
from ...calcs.sheet.records import Block
from ...calcs.sheet.symbols import Symbol
from ...units.numbers import Language
from ..maths.breaking import Line
from ..maths.chain import Atom, Name
from ..maths.notation import Notation
from ..maths.typesetter import ZERO_WIDTH_SPACE

_OPEN, _CLOSE = '<mo stretchy="false">(</mo>', '<mo stretchy="false">)</mo>'
_INNERMOST_BRACKETS = re.compile(r"<mrow><mo>\(</mo>((?:(?!<mo>\(</mo>|<mfrac>|<msqrt>|<mroot>).)*?)<mo>\)</mo></mrow>")
_THIN = '<mspace width="0.17em"></mspace>'

References = Mapping[Block | str, int]
_references: ContextVar[References] = ContextVar("references", default=MappingProxyType({}))


@contextmanager
def referring(references: References) -> Iterator[None]:
    """Inside, a symbol or number carries as data-ref the number of its line; in prose it is found by name.

    The notation itself cannot hold these, because all reports share it and its cached patterns.
    """
    token = _references.set(references)
    try:
        yield
    finally:
        _references.reset(token)


def is_italic(base: str) -> bool:
    """One letter is, after a leading Δ or Σ; a word is not, nor is a Greek capital."""
    letter = base.lstrip("ΔΣ")
    return len(letter) == 1 and letter.isalpha() and (letter.isascii() or letter.islower())


def _upright(word: str) -> str:
    tag = "mn" if word.isdigit() else "mi"
    variant = ' mathvariant="normal"' if len(word) == 1 and tag == "mi" else ""
    return f"<{tag}{variant}>{html.escape(word)}</{tag}>"


def _fenced(left: str, right: str) -> str:
    return f'<mrow><mo form="prefix">{left}</mo><mrow>{{0}}</mrow><mo form="postfix">{right}</mo></mrow>'


@lru_cache(maxsize=16384)
def _with_fixed_brackets(pattern: tuple[str | int, ...]) -> tuple[str | int, ...]:
    """Chromium gives a bracket that may grow the width of its largest size, so only those that must, may."""
    markup, count = "\0".join(map(str, pattern)), 1
    while count:
        markup, count = _INNERMOST_BRACKETS.subn(rf"<mrow>{_OPEN}\1{_CLOSE}</mrow>", markup)
    return tuple(int(part) if index % 2 else part for index, part in enumerate(markup.split("\0")))


class MathmlNotation(Notation):
    left, right, minus = "<mrow><mo>(</mo>", "<mo>)</mo></mrow>", '<mo form="prefix">−</mo>'
    newline = "<br>"
    operators = MappingProxyType(
        {sign: f"<mo>{html.escape(sign)}</mo>" for sign in "/=<>≤≥≠"}
        # Stated, because a line that is continued starts with its operator.
        | {"+": '<mo form="infix">+</mo>', "-": '<mo form="infix">−</mo>', "·": "<mo>⋅</mo>"}
        | {";": '<mo lspace="0" rspace="1em">;</mo>'}
    )
    constructs = MappingProxyType(
        {
            "pi": "<mi>π</mi>",
            "div": "<mfrac><mrow>{0}</mrow><mrow>{1}</mrow></mfrac>",
            "slash": '{0}<mo lspace="0" rspace="0" stretchy="false">/</mo>{1}',
            "pow": "<msup><mrow>{0}</mrow><mrow>{1}</mrow></msup>",
            "raised": f"<msup>{_CLOSE}<mrow>{{0}}</mrow></msup>",
            "sqrt": "<msqrt>{0}</msqrt>",
            "cbrt": "<mroot><mrow>{0}</mrow><mn>3</mn></mroot>",
            "abs": _fenced("|", "|"),
            "norm": _fenced("‖", "‖"),
            "transpose": '<msup><mrow>{0}</mrow><mi mathvariant="normal">T</mi></msup>',
            "total": "<mo>∑</mo>{0}",
            "integral": "<msubsup><mo>∫</mo><mrow>{2}</mrow><mrow>{3}</mrow></msubsup>{0}"
            + _THIN
            + '<mi mathvariant="normal">d</mi>{1}',
            "maximum": "<munder><mi>max</mi><mrow>{2}<mo>≤</mo>{1}<mo>≤</mo>{3}</mrow></munder>" + _THIN + "{0}",
            "minimum": "<munder><mi>min</mi><mrow>{2}<mo>≤</mo>{1}<mo>≤</mo>{3}</mrow></munder>" + _THIN + "{0}",
            "floor": _fenced("⌊", "⌋"),
            "ceil": _fenced("⌈", "⌉"),
        }
    )
    loose = MappingProxyType(
        {
            "open": _OPEN,
            "close": _CLOSE,
            "root": constructs["raised"].format(constructs["slash"].format("<mn>1</mn>", "<mn>{0}</mn>")),
        }
    )

    def escape(self, text: str) -> str:
        return html.escape(text).replace(ZERO_WIDTH_SPACE, "<wbr>")

    def inline(self, maths: str) -> str:
        return f"<math>{maths}</math>"

    def atom(self, atom: Atom) -> str:
        markup = super().atom(atom)
        number = _references.get().get(atom.step or (atom.name if isinstance(atom, Name) else ""))
        return markup if number is None else f'<mrow data-ref="{number}">{markup}</mrow>'

    def linked(self, line: Line, anchors: Mapping[Block, str], own: Block) -> str:
        return self.line(line)  # the page's script makes the links, from the references

    def pattern(self, tree: Node, compound: frozenset[int]) -> tuple[str | int, ...]:
        return _with_fixed_brackets(tuple(super().pattern(tree, compound)))

    def symbol(self, symbol: Symbol) -> str:
        markup = _upright(symbol.base)
        if is_italic(symbol.base):
            markup = f"<mi>{symbol.base[-1]}</mi>"
            if prefix := symbol.base[:-1]:
                markup = f"<mrow>{_upright(prefix)}{markup}</mrow>"
        if symbol.bar:
            markup = f'<mover accent="true">{markup}<mo stretchy="false">¯</mo></mover>'
        below = _upright(",".join(symbol.subscripts)) if symbol.subscripts else ""
        above = f"<mo>{symbol.marks.replace('*', '∗')}</mo>" if symbol.marks else ""
        tag = "msubsup" if below and above else "msub" if below else "msup"
        return f"<{tag}>{markup}{below}{above}</{tag}>" if below or above else markup

    def digits(self, digits: str) -> str:
        return f"<mn>{digits}</mn>"

    def unit(self, factors: Sequence[tuple[str, str]]) -> str:
        runs = []
        for text, power in factors:
            run = f"<mtext>{html.escape(text)}</mtext>"
            runs.append(f"<msup>{run}<mn>{power.replace('-', '−')}</mn></msup>" if power else run)
        return _THIN * (list(factors) != [("°", "")]) + "".join(runs)

    def function(self, name: str) -> str:
        return f"<mi>{name}</mi>"

    def matrix(self, rows: Sequence[Sequence[str]]) -> str:
        cells = ("".join(f'<mtd style="text-align:-webkit-right">{item}</mtd>' for item in row) for row in rows)
        return _fenced("[", "]").format("<mtable>" + "".join(f"<mtr>{row}</mtr>" for row in cells) + "</mtable>")

    def separator(self) -> str:
        return "<mo>;</mo>" if self.language == "nl" else "<mo>,</mo>"

    def result(self, maths: str) -> str:
        return f'<mrow class="result">{maths}</mrow>'

    def indent(self, lead: str, is_deeper: bool) -> str:
        return f"<mphantom>{lead}</mphantom>" + '<mspace width="1em"></mspace>' * is_deeper


@cache
def notation(language: Language) -> MathmlNotation:
    return MathmlNotation(language)
