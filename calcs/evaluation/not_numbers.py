"""Arithmetic on what is no number: lists and strings are joined with the same operators, and so are paths and dates."""

import ast
import operator
from typing import Any

from ..sheet.text import is_number
from .arrays.vector import is_data
from .evaluate import Operands, unprintable
from .keeping import is_words

_OPERATORS = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv,
    ast.Pow: operator.pow, ast.Mod: operator.mod, ast.USub: operator.neg,
}  # fmt: skip
_READERS = {"float": float, "int": int}


def as_python(given: Operands, lists_only: bool = False) -> Any:
    """What Python makes of an expression. With `lists_only`, None unless that is a longer list."""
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
                left, right = run(node.left), run(node.right)
                if lists_only and any(isinstance(side, list | tuple) for side in (left, right)):
                    return _joined(left, node.op, right)
                return _OPERATORS[type(node.op)](left, right)
            case ast.Call(func=ast.Name(id=name), args=[text]) if name in _READERS and node is expression.source:
                return _READERS[name](run(text))
        raise TypeError if lists_only else unprintable(expression.source, expression.place)

    try:
        result = run(expression.source)
    except TypeError:
        if lists_only:
            return None
        raise unprintable(expression.source, expression.place) from None
    is_read = isinstance(expression.source, ast.Call)
    if (is_number(result) or is_data(result)) and not is_words(result) and not is_read:
        raise unprintable(expression.source, expression.place)
    return result


def _joined(left: Any, sign: ast.operator, right: Any) -> Any:
    other = right if isinstance(left, list | tuple) else left
    if not isinstance(sign, ast.Add | ast.Mult) or not isinstance(other, list | tuple | int):
        raise TypeError
    return left + right if isinstance(sign, ast.Add) else left * right
