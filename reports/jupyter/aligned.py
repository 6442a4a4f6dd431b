"""The lines of a sheet as one formula in plain LaTeX, which MathJax and KaTeX read too."""

import re
from collections.abc import Sequence
from functools import cache

from ...calcs import Sheet
from ...units.numbers import Language
from ..appearance.style import Style
from ..document.body import Body
from ..document.model import Callout, Prose, Title, Working
from ..latex.notation import LatexNotation

_IN_TEXT = {sign: "\\" + sign for sign in "&%#_{}$"} | {"\\": "/", "^": "ˆ", "~": "˜"}


class _Portable(LatexNotation):
    """Without the macros of our own preamble."""

    newline = " "

    def escape(self, text: str) -> str:
        return "".join(_IN_TEXT.get(letter, letter) for letter in text)

    def unit(self, factors: Sequence[tuple[str, str]]) -> str:
        return super().unit(factors).replace(r"\rkdegree ", r"{}^{\circ}").replace(r"\rkunit", r"\,\mathrm")

    def result(self, maths: str) -> str:
        return maths

    def indent(self, lead: str, is_deeper: bool) -> str:
        return r"\qquad "


_notation = cache(_Portable)


def aligned(sheet: Sheet, style: Style) -> str:
    language: Language = style.language
    rows = []
    for item in Body(_notation(language), style).items(sheet.blocks):
        if isinstance(item, Working):
            rows += item.lines
            if remark := "; ".join(filter(None, [item.description, *item.margin])):
                rows[-1] += r"\quad " + _words(f"({remark})")
        elif isinstance(item, Prose | Title | Callout):
            rows.append(_words(f"{getattr(item, 'lead', '')} {item.text}".strip()))
    return "\\begin{aligned}\n" + " \\\\[8pt]\n".join(f"& {row}" for row in rows) + "\n\\end{aligned}"


def _words(markup: str) -> str:
    """Symbols leave the text, as a dollar sign would end the formula around it."""
    parts = re.split(r"(?<!\\)\$", markup)
    return "".join(part if at % 2 else rf"\text{{{part}}}" for at, part in enumerate(parts) if part)
