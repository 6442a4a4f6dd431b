"""Turns the trees of a sheet into Excel formulas over named cells."""

import math
import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from ...calcs import OutputError
from ...calcs.evaluation.dimensions import Analysis
from ...calcs.sheet.expression import CIRCULAR, Node, formula, number, slot
from ...calcs.sheet.records import Step
from ...calcs.sheet.symbols import GREEK
from ...units.unit import Unit
from . import terms
from .terms import FORMS, Term, constant

# A formula holds 8,192 characters, 64 levels and 255 arguments, and some forms state an operand five times.
_LARGEST = 1400
_LONGEST_REPEATED = 80
_DIVISIBLE = ("sum", "min", "max")
_STEPPED = ("floor", "ceil", "trunc", "round", "sign", "copysign", "atan2")
_SPELT = {ord(letter): name for name, letter in GREEK.items()} | {ord("′"): "_prime", ord("'"): "_prime"}


class Names:
    """Excel knows no case in a name, and reads R1, E100, K or TRUE as something else in one language or another."""

    def __init__(self) -> None:
        self._taken: set[str] = set()

    def new(self, symbol: str) -> str:
        spelt = unicodedata.normalize("NFKD", symbol.translate(_SPELT)).encode("ascii", "ignore").decode()
        stem = re.sub(r"\W+", "_", spelt).strip("_")[:60]
        stem = stem if stem[:1].isalpha() else f"x_{stem}"
        is_like_cell = re.match(r"[A-Za-z]{1,3}\d+_|[RrCc]\d*[Cc]?\d+", stem)
        stem = f"_{stem}" if is_like_cell else stem
        name, count = stem if "_" in stem else f"{stem}_", 1
        while name.lower() in self._taken:
            count += 1
            name = f"{stem}__{count}"
        self._taken.add(name.lower())
        return name


class _Scope(NamedTuple):
    operands: Sequence[Step] = ()
    assumes: Sequence[Unit] | None = None
    is_exact: bool = False  # whether it matters here that what cancels is nil
    is_divisor: bool = False


def of_cell(name: str, unit: Unit) -> Term:
    return Term(name, unit.scale)


class Formulas:
    """`set_aside` puts a part of a long formula, with its value, in a cell of its own and names that."""

    def __init__(self, derived: Mapping[Step, Node], set_aside: Callable[[str, float], str]) -> None:
        self.cells: dict[Step, Term] = {}
        self.provisos: list[str] = []  # of the formulas made since it was emptied: where Excel is more lenient
        self.give_row: Callable[[Step], None]  # to a solved value without a line, which an edit may outdate
        self._derived, self._set_aside = derived, set_aside

    def of(self, step: Step, is_repeated: bool = False) -> Term:
        """The step's cell, or else its working. If that is long and may recur, as from scrap paper, it gets a cell."""
        if step not in self.cells and step.formula is None and step.uses and step not in self._derived:
            self.give_row(step)
        if step in self.cells:
            return self.cells[step]
        term = self.working(step)
        if (step.symbol or is_repeated) and len(term.text) > _LONGEST_REPEATED:
            term = self.cells[step] = Term(self._set_aside(term.text, step.value / term.scale), term.scale)
        return term

    def working(self, step: Step) -> Term:
        if step in self._derived:
            return self.tree(self._derived[step])
        if step.formula is None:
            return constant(step.value / step.unit.scale, step.unit.scale)
        term = self._term(step.formula.tree, _Scope(step.operands, step.assumes, step.value == 0))
        return term if step.assumes is None else term.at(1)._replace(scale=(step.delivers or step.unit).scale)

    def tree(self, tree: Node, operands: Sequence[Step] = ()) -> Term:
        return self._term(tree, _Scope(operands))

    def _term(self, node: Node, scope: _Scope) -> Term:
        match node.op:
            case "number":
                return constant(float(node.value))
            case "truth":
                return Term("TRUE" if node.value else "FALSE")
            case "step":
                return self.of(node.value, is_repeated=True)
            case "slot":
                term = self.of(scope.operands[node.value])
                return term if scope.assumes is None else term.at(scope.assumes[node.value].scale)._replace(scale=1.0)
        args = self._arguments(node, scope)
        if len(args) > 2 and node.op in _DIVISIBLE and sum(map(_size, args)) > _LARGEST:
            return self._term(_halved(node), scope)
        match node.op:
            case "scaled":
                return args[0]._replace(scale=args[0].scale * node.value)
            case "sum":
                return terms.total(node.value, args, scope.is_exact)
            case "compared":
                return terms.compared(args[0], node.value, args[1])
            case "holds":
                return terms.holds(args[0], node.value, args[1])
            case "pow":
                self._limit_power(node, args[0], args[1], scope)
            case op if op in CIRCULAR and (scope.is_exact or scope.is_divisor):
                return terms.exact_zero(FORMS[node.op](*args), args[0])
        if node.op not in FORMS:
            raise OutputError(f"a workbook has no form for {node.op}")
        return FORMS[node.op](*args)

    def _arguments(self, node: Node, scope: _Scope) -> list[Term]:
        inner = scope._replace(is_exact=True) if node.op in _STEPPED else scope
        args = [
            self._term(arg, inner._replace(is_divisor=True) if node.op == "div" and index else inner)
            for index, arg in enumerate(node.args)
        ]
        if (len(args) > 2 and node.op in _DIVISIBLE) or sum(map(_size, args)) <= _LARGEST:
            return args
        return [
            Term(self._set_aside(term.text, _value(arg, scope) / term.scale), term.scale)
            if _size(term) > _LARGEST / 4 and not _is_logic(arg)
            else term
            for arg, term in zip(node.args, args, strict=True)
        ]

    def _limit_power(self, node: Node, base: Term, exponent: Term, scope: _Scope) -> None:
        """Excel takes odd roots of negative numbers, and knows nothing of the dimension that an exponent gives."""
        power = exponent.at(1)
        if base.constant is None and (power.constant is None or power.constant % 1):
            self.provisos.append(f"OR({base.within(terms.SUM)}>=0,MOD({power.text},1)=0)")
        if power.constant is None and scope.assumes is None and _has_dimension(node.args[0], scope):
            self.provisos.append(terms.holds(power, "=", constant(_value(node.args[1], scope))).text)


def _size(term: Term) -> int:
    return len(term.text) + 24 * term.text.count("(") + 10


def _is_logic(node: Node) -> bool:
    return node.op in ("and", "or", "not", "compared", "holds")


def _halved(node: Node) -> Node:
    half = len(node.args) // 2
    parts = [
        Node(node.op, node.args[part], node.value and node.value[part]) for part in (slice(half), slice(half, None))
    ]
    return Node(node.op, tuple(parts), node.value and "++")


def _has_dimension(node: Node, scope: _Scope) -> bool:
    if not scope.operands:
        return False
    analysis = Analysis([step.unit for step in scope.operands], [step.value for step in scope.operands])
    return any(analysis.measure(node).dimensions)


def _value(node: Node, scope: _Scope) -> float:
    units = scope.assumes or ()
    values = [step.value / units[index].scale if units else step.value for index, step in enumerate(scope.operands)]

    def plain(part: Node) -> Node:
        if part.op == "step":
            values.append(part.value.value)
            return slot(len(values) - 1)
        args = tuple(map(plain, part.args))
        return Node("mul", (*args, number(part.value))) if part.op == "scaled" else part._replace(args=args)

    value = formula(plain(node)).scalar(values)
    return value if math.isfinite(value) else 0.0
