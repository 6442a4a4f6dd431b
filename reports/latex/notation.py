"""Text and mathematics in LaTeX."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from types import MappingProxyType

from pylatex.utils import escape_latex

from ...calcs.sheet.symbols import GREEK, Symbol
from ...units.numbers import THIN_SPACE
from ..maths.notation import Notation
from ..maths.typesetter import ZERO_WIDTH_SPACE

_LATIN_LOOKALIKES = dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True))
_MATHS = (
    {letter: f"\\{name} " for name, letter in reversed(GREEK.items())}  # other spellings follow the proper one
    | {letter: rf"\mathrm{{{latin}}}" for letter, latin in _LATIN_LOOKALIKES.items()}
    | {"φ": r"\varphi ", "ϕ": r"\phi ", "ε": r"\varepsilon ", "ϵ": r"\epsilon ", "ς": r"\varsigma ", "ϑ": r"\vartheta "}
    | {"≤": r"\le ", "≥": r"\ge ", "≠": r"\ne ", "≈": r"\approx ", "∞": r"\infty ", "−": "-", "∆": r"\Delta "}
    | {"→": r"\rightarrow ", "←": r"\leftarrow ", "↔": r"\leftrightarrow ", "⇒": r"\Rightarrow ", "√": r"\surd "}
    | {"′": "'", "″": "''", "∑": r"\Sigma ", "∅": r"\varnothing ", "⌀": r"\varnothing ", "✓": r"\checkmark "}
    | {"·": r"\cdot ", "⋅": r"\cdot ", "∂": r"\partial ", "∫": r"\int ", "ℓ": r"\ell ", "Ω": r"\Omega "}
)
_TEXT = (
    {letter: rf"\ensuremath{{{{{maths}}}}}" for letter, maths in _MATHS.items()}
    | {high: rf"\textsuperscript{{{low}}}" for high, low in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁺", "0123456789+", strict=True)}
    | {small: rf"\textsubscript{{{digit}}}" for small, digit in zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True)}
    | {"⁻": r"\textsuperscript{\ensuremath{-}}", THIN_SPACE: r"\,", "\u2009": r"\,", ZERO_WIDTH_SPACE: r"\allowbreak{}"}
    | {"<": r"\textless{}", ">": r"\textgreater{}", '"': r"\textquotedbl{}", "`": r"\textasciigrave{}"}
    | {"'": r"\textquotesingle{}", "^": r"\textasciicircum{}", "\u0304": ""}
)
_LIGATURE = re.compile(",(?=,)")  # two commas would make a quotation mark
_IN_THE_FONT = "‰€–—‘’‚“”„…•†‡™‹›"
_NOT_IN_THE_FONT = "ĦħĸĿŀŉŦŧſ"


@lru_cache(maxsize=1024)
def _letter(letter: str) -> str:
    if letter in _TEXT:
        return _TEXT[letter]
    if letter in _IN_THE_FONT or (ord(letter) < 0x17F and letter not in _NOT_IN_THE_FONT):
        return str(escape_latex(letter))
    return f"{{[}}U+{ord(letter):04X}{{]}}"  # pdfLaTeX has no glyph for it; say so, do not drop it


def _upright(word: str) -> str:
    if word.isascii() and word.isalnum():
        return rf"\mathrm{{{word}}}"
    return "".join(_MATHS.get(letter) or rf"\text{{{_letter(letter)}}}" for letter in word)


class LatexNotation(Notation):
    left, right, minus = r"\left(", r"\right)", "-"
    newline = r"\endgraf "
    operators = MappingProxyType(
        {sign: sign for sign in "+-/=<>"} | {"·": r"\cdot", "≤": r"\le", "≥": r"\ge", "≠": r"\ne", ";": r";\qquad"}
    )
    constructs = MappingProxyType(
        {
            "pi": r"\pi",
            "div": r"\dfrac{{0}}{{1}}",
            "slash": "{0}/{1}",
            "pow": "{0}^{{1}}",
            "raised": r"\bigr)^{{0}}",
            "sqrt": r"\sqrt{{0}}",
            "cbrt": r"\sqrt[3]{{0}}",
            "abs": r"\left\lvert {0}\right\rvert ",
            "norm": r"\left\lVert {0}\right\rVert ",
            "transpose": r"{0}^{\mathsf{T}}",
            "total": r"\sum {0}",
            "integral": r"\int_{{2}}^{{3}} {0}\,\mathrm{d}{1}",
            "maximum": r"\max_{{2} \le {1} \le {3}} {0}",
            "minimum": r"\min_{{2} \le {1} \le {3}} {0}",
            "floor": r"\left\lfloor {0}\right\rfloor ",
            "ceil": r"\left\lceil {0}\right\rceil ",
        }
    )
    loose = MappingProxyType({"open": r"\bigl(", "close": r"\bigr)", "root": r"\bigr)^{1/{0}}"})

    def construct(self, name: str, args: Sequence[str]) -> str:
        if name in ("pow", "raised"):
            args = [*args[:-1], args[-1].replace(r"\dfrac", r"\frac")]
        return super().construct(name, args)

    def escape(self, text: str) -> str:
        return _LIGATURE.sub(",{}", "".join(map(_letter, unicodedata.normalize("NFC", text))))

    def inline(self, maths: str) -> str:
        return f"${maths}$"

    def symbol(self, symbol: Symbol) -> str:
        letters = symbol.base.lstrip("ΔΣ")
        if len(letters) <= 1 and all(
            letter in _MATHS or (letter.isascii() and letter.isalpha()) for letter in symbol.base
        ):
            markup = "".join(_MATHS.get(letter, letter) for letter in symbol.base)
        else:
            markup = _upright(symbol.base)
        if symbol.bar:
            markup = rf"\bar{{{markup}}}"
        if symbol.marks:
            markup += "^{" + symbol.marks.replace("′", r"\prime ") + "}"
        return markup + (f"_{{{','.join(map(_upright, symbol.subscripts))}}}" if symbol.subscripts else "")

    def link(self, anchor: str, symbol: str) -> str:
        return rf"\rkto{{{anchor}}}{{{symbol}}}"

    def digits(self, digits: str) -> str:
        return digits.replace(",", "{,}").replace(THIN_SPACE, r"\,")

    def unit(self, factors: Sequence[tuple[str, str]]) -> str:
        if list(factors) == [("°", "")]:
            return r"\rkdegree "
        signs = {"·": r"{\cdot}", "%": r"\%", "°": r"{}^{\circ}"}
        runs = (
            "".join(
                signs.get(letter) or (letter if letter.isascii() else rf"\text{{{_letter(letter)}}}") for letter in text
            )
            + (f"^{{{power}}}" if power else "")
            for text, power in factors
        )
        return rf"\rkunit{{{''.join(runs)}}}"

    def function(self, name: str) -> str:
        return rf"\operatorname{{{name}}}\!"

    def matrix(self, rows: Sequence[Sequence[str]]) -> str:
        gap = r"\noalign{\vskip0.5ex}" * any("frac{" in item for row in rows for item in row)
        body = rf" \cr {gap}".join(" & ".join(row) for row in rows).replace(r"\dfrac", r"\frac")
        return rf"\left[\begin{{array}}{{{'r' * len(rows[0])}}}{body}\end{{array}}\right]"

    def separator(self) -> str:
        return r";\, " if self.language == "nl" else r",\, "

    def result(self, maths: str) -> str:
        return rf"\rkresult{{{maths}}}"

    def indent(self, lead: str, is_deeper: bool) -> str:
        return rf"\rkindent{{{lead}}}" + r"\quad{}" * is_deeper + " "
