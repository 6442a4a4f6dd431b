"""Arithmetic on what is no number: lists and strings are joined with the same operators, and so are paths and dates."""

import ast
import operator
from functools import reduce
from typing import Any

import numpy as np

from ...units.unit import is_quantity, to_si
from ..sheet.expression import Node, formula, slot
from ..sheet.sheet import Recorder
from ..sheet.text import is_number
from ..sheet.variants import Variants, require_single
from .arrays.arithmetic import evaluate
from .arrays.conditions import is_truth
from .arrays.lines import remember_data
from .arrays.vector import Vector, is_data, is_printable, is_series
from .evaluate import Operands, unprintable
from .keeping import is_words
from .source import Expression

_OPERATORS = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv,
    ast.Pow: operator.pow, ast.Mod: operator.mod, ast.USub: operator.neg,
}  # fmt: skip
_ROUNDINGS = ("floor", "ceil", "trunc", "round")
_READERS = {"float": float, "int": int}


def _in_python(given: Operands) -> Any:
    """Raises TypeError for what Python cannot do either."""
    expression = given.expression
    by_source = {ast.dump(leaf.source): value for leaf, value in zip(expression.leaves, given.values, strict=True)}

    def run(node: ast.expr) -> Any:
        if ast.dump(node) in by_source:
            return by_source[ast.dump(node)]
        match node:
            case ast.Constant():
                return node.value
            case ast.UnaryOp() if type(node.op) in _OPERATORS:
                return _OPERATORS[type(node.op)](run(node.operand))
            case ast.BinOp() if type(node.op) in _OPERATORS:
                return _OPERATORS[type(node.op)](run(node.left), run(node.right))
            case ast.Call(func=ast.Name(id=name), args=[text]) if name in _READERS and node is expression.source:
                return _READERS[name](run(text))
        raise TypeError

    return run(expression.source)


def as_python(given: Operands) -> Any:
    """What Python makes of an expression, unless that is a number, which needs its formula."""
    expression = given.expression
    try:
        result = _in_python(given)
    except TypeError:
        raise unprintable(expression.source, expression.place) from None
    is_read = isinstance(expression.source, ast.Call)
    if (is_number(result) or is_data(result)) and not is_words(result) and not is_read:
        raise unprintable(expression.source, expression.place)
    return result


def longer_list(given: Operands) -> Any:
    """`[a] * ceil(L / s) + [b]`; None if the lists in an expression stand for vectors."""

    def parts_of(node: Node) -> list[Any]:
        if node.op in ("slot", "spread"):
            return [given.values[node.value]] if node.op == "slot" else list(given.values[node.value])
        parts = [part for arg in node.args for part in parts_of(arg)]
        if any(isinstance(part, list | tuple) for part in parts):
            return [_joined(node, parts)]
        signs = "+" * len(parts) if node.op == "sum" and len(parts) != len(node.value) else node.value
        size = formula(Node(node.op, tuple(map(slot, range(len(parts)))), signs))(list(map(to_si, parts)))
        return [size if node.op in _ROUNDINGS or not any(map(is_quantity, parts)) else size * 1.0]

    try:
        (result,) = parts_of(given.expression.tree)
    except (TypeError, ValueError, ArithmeticError):
        return None
    return result if isinstance(result, list | tuple) else None


def _joined(node: Node, parts: list[Any]) -> Any:
    """Raises TypeError for what makes no list."""
    if any(isinstance(part, Variants) for part in parts):
        require_single()  # a whole number would repeat the list
    parts = [int(part) if isinstance(part, np.integer) else part for part in parts]
    is_joining = node.op == "mul" or (node.op == "sum" and "-" not in node.value and len(node.args) > 1)
    if not is_joining or not all(isinstance(part, list | tuple | int) for part in parts):
        raise TypeError
    return reduce(operator.mul if node.op == "mul" else operator.add, parts)


def joins_masks(expression: Expression, values: tuple[Any, ...]) -> bool:
    """For numpy the sum or product of two masks is a mask."""
    is_pair = expression.tree.op in ("sum", "mul") and all(part.op == "slot" for part in expression.tree.args)
    return is_pair and all(is_truth(value) and np.ndim(value) for value in values)


def of_columns(run: Recorder, given: Operands) -> Any:
    """Arithmetic on columns of pandas gives a column, as long as that needs no unit."""
    first, *others = columns = [value for value in given.values if is_series(value)]
    if not all(map(is_printable, columns)) or not all(first.index.equals(other.index) for other in others):
        return as_python(given)
    require_single()
    made = evaluate(run, given)
    if not isinstance(made, Vector):
        return run.issue(made)
    if made.shape != first.shape or is_quantity(made.plain()) or made.plain().dtype == object:
        return made
    column = type(first)(made.plain(), index=first.index)
    remember_data(run, column, made)
    return column
