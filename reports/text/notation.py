"""Text and mathematics on one line of a terminal."""

import re
from collections.abc import Sequence
from types import MappingProxyType

from ...calcs.sheet.expression import Node
from ...calcs.sheet.symbols import Symbol
from ...units.display import join_unit
from ..maths.chain import Atom, Number, Part
from ..maths.notation import Notation
from ..maths.typesetter import ZERO_WIDTH_SPACE

# How firmly an expression holds together. A measure is a number with a unit or a power of ten.
_SUM, _QUOTIENT, _PRODUCT, _MEASURE, _POWER, _WHOLE = range(6)
_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


class TextNotation(Notation):
    """A fraction bar groups without brackets and a slash does not, so this walks the tree itself."""

    left, right, minus = "(", ")", "−"
    operators = MappingProxyType({sign: sign for sign in "+·/=<>≤≥≠;"} | {"-": "−"})
    constructs = MappingProxyType(
        {
            "pi": "π",
            "raised": ")^({0})",
            "sqrt": "√({0})",
            "cbrt": "∛({0})",
            "abs": "|{0}|",
            "norm": "‖{0}‖",
            "total": "Σ({0})",
            "integral": "∫[{2} … {3}] ({0}) d{1}",
            "maximum": "max[{2} ≤ {1} ≤ {3}] ({0})",
            "minimum": "min[{2} ≤ {1} ≤ {3}] ({0})",
            "floor": "⌊{0}⌋",
            "ceil": "⌈{0}⌉",
        }
    )
    loose = MappingProxyType({"open": "(", "close": ")", "root": ")^(1/{0})"})

    def escape(self, text: str) -> str:
        return text.replace(ZERO_WIDTH_SPACE, "")

    def inline(self, maths: str) -> str:
        return maths

    def symbol(self, symbol: Symbol) -> str:
        return symbol.plain()

    def digits(self, digits: str) -> str:
        return digits

    def unit(self, factors: Sequence[tuple[str, str]]) -> str:
        return " " + "".join(text + power.replace("-", "−").translate(_RAISED) for text, power in factors)

    def function(self, name: str) -> str:
        return name

    def matrix(self, rows: Sequence[Sequence[str]]) -> str:
        if len(rows[0]) == 1:
            return f"[{self.separator().join(row[0] for row in rows)}]"
        return "[" + self.separator().join(f"[{self.separator().join(row)}]" for row in rows) + "]"

    def separator(self) -> str:
        return "; " if self.language == "nl" else ", "

    def result(self, maths: str) -> str:
        return maths

    def indent(self, lead: str, is_deeper: bool) -> str:
        return " " * (len(lead) + 1 + 2 * is_deeper)

    def atom(self, atom: Atom) -> str:
        if isinstance(atom, Number):
            return join_unit(atom.printed.text(self.language), atom.unit, self.language)
        return super().atom(atom)

    def part(self, part: Part) -> str:
        return self._written(part.tree, part.atoms)[0]

    def _written(self, node: Node, atoms: Sequence[Atom]) -> tuple[str, int]:
        """The text, and how firmly it holds together."""

        def operand(index: int, least: int, follows: bool = True) -> str:
            text, firmness = self._written(node.args[index], atoms)
            return f"({text})" if firmness < least or (follows and text.startswith(self.minus)) else text

        match node.op:
            case "slot":
                atom = atoms[node.value]
                is_measure = isinstance(atom, Number) and (atom.printed.exponent or atom.unit.factors)
                return self.atom(atom), _MEASURE if is_measure else _WHOLE
            case "sum":
                terms = (f" {self.operators[sign]} {operand(i, _QUOTIENT)}" for i, sign in enumerate(node.value) if i)
                return operand(0, _SUM, False) + "".join(terms), _SUM
            case "neg":
                return self.minus + operand(0, _QUOTIENT), _QUOTIENT if node.args[0].op == "div" else _PRODUCT
            case "mul":
                return f"{operand(0, _PRODUCT, False)} · {operand(1, _PRODUCT)}", _PRODUCT
            case "div":
                return f"{operand(0, _PRODUCT, False)} / {operand(1, _POWER)}", _QUOTIENT
            case "pow":
                exponent = self._written(node.args[1], atoms)[0]
                raised = exponent.translate(_RAISED) if re.fullmatch(r"−?\d+", exponent) else f"^{operand(1, _WHOLE)}"
                return operand(0, _WHOLE) + raised, _POWER
            case "transpose":
                return operand(0, _WHOLE) + "ᵀ", _POWER
            case "relation":
                return f" {node.value} ".join(self._written(arg, atoms)[0] for arg in node.args), _SUM
            case "call":
                name, *args = (self._written(arg, atoms)[0] for arg in node.args)
                return f"{name}({self.separator().join(args)})", _WHOLE
            case _:
                return self.construct(node.op, [self._written(arg, atoms)[0] for arg in node.args]), _WHOLE
