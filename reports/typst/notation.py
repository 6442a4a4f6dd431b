"""Text and mathematics in Typst."""

import re
from collections.abc import Sequence
from types import MappingProxyType

from ...calcs.sheet.symbols import Symbol
from ..maths.notation import Notation

# Every ASCII sign but , % ! and ?, which cannot start markup.
_SPECIAL = re.compile(r"[\"#$&-+\-./:->@\[-`{-~]")
# Typst would break kgf/cm² after its slash.
_UNIT = re.compile(r"(?<![^\s\[(])[A-Za-z·²³⁴]{1,7}\\/[A-Za-z²³⁴]{1,4}(?!\w)")


def string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _letters(word: str) -> str:
    is_greek = len(word) == 1 and "α" <= word <= "ω"
    return word if is_greek else f"upright({string(word)})"


class TypstNotation(Notation):
    left, right, minus = "(", ")", "-"
    newline = "#linebreak();"
    operators = MappingProxyType({sign: sign for sign in "+-=<>≤≥≠"} | {"·": "dot", "/": "slash", ";": r"\; wide"})
    constructs = MappingProxyType(
        {
            "pi": "pi ",
            "div": "frac({0}, {1}) ",
            "slash": "{0}#slash;{1}",
            "pow": "{0}^({1})",
            "raised": "paren.r^({0})",
            "sqrt": "sqrt({0}) ",
            "cbrt": "root(3, {0}) ",
            "abs": "abs({0})",
            "norm": "norm({0}) ",
            "transpose": '{0}^(sans("T")) ',
            "total": "sum {0}",
            "integral": "integral_({2})^({3}) {0} dif {1}",
            "maximum": "max_({2} ≤ {1} ≤ {3}) {0}",
            "minimum": "min_({2} ≤ {1} ≤ {3}) {0}",
            "floor": "floor({0}) ",
            "ceil": "ceil({0}) ",
        }
    )
    loose = MappingProxyType({"open": "paren.l", "close": "paren.r", "root": 'paren.r^("1" slash "{0}")'})

    def construct(self, name: str, args: Sequence[str]) -> str:
        if name in ("pow", "transpose"):
            args = [args[0].rstrip(), *args[1:]]
        elif name == "div":
            # As in a hand calculation, a fraction within a fraction keeps its size.
            args = [f"display({arg})" if "frac(" in arg else arg for arg in args]
        return super().construct(name, args)

    def escape(self, text: str) -> str:
        markup = _UNIT.sub(r"#box[\g<0>];", _SPECIAL.sub(r"\\\g<0>", text))
        return markup.replace("·", "#tight-dot;")

    def inline(self, maths: str) -> str:
        return f"${maths.strip()}$"

    def symbol(self, symbol: Symbol) -> str:
        is_letter = len(symbol.base.lstrip("ΔΣ")) <= 1 and symbol.base.isalpha()
        markup = " ".join(symbol.base) if is_letter else _letters(symbol.base)
        if symbol.bar:
            markup = f"macron({markup})"
        if symbol.marks:
            markup += "^(" + " ".join("prime" if mark == "′" else "ast" for mark in symbol.marks) + ")"
        subscripts = "\\,".join(map(_letters, symbol.subscripts))
        return f"{markup}_({subscripts})" if subscripts else markup

    def link(self, anchor: str, symbol: str) -> str:
        # Primes and subscripts stay outside, or they and an exponent would not stand above one another.
        base = re.split(r"[_^]\(", symbol)[0]
        return f'goto("{anchor}", {base}){symbol[len(base) :]}'

    def digits(self, digits: str) -> str:
        return f'"{digits}"'

    def unit(self, factors: Sequence[tuple[str, str]]) -> str:
        if list(factors) == [("°", "")]:
            return "degree "
        runs = (_letters(text) + (f"^({string(power.replace('-', '−'))})" if power else "") for text, power in factors)
        return f" unit({''.join(runs)}) "

    def function(self, name: str) -> str:
        return f'op("{name}") '

    def matrix(self, rows: Sequence[Sequence[str]]) -> str:
        gap = 0.6 if any("frac(" in item for row in rows for item in row) else 0.3
        start = f'mat(delim: "[", row-gap: #{gap}em, column-gap: #0.9em, align: #right, '
        return start + " ; ".join(", ".join(row) for row in rows) + ") "

    def separator(self) -> str:
        return r"\; " if self.language == "nl" else r"\, "

    def result(self, maths: str) -> str:
        return f"bold({maths})"

    def indent(self, lead: str, is_deeper: bool) -> str:
        return f"indent({lead or 'zws'})" + " quad zws" * is_deeper + " "
