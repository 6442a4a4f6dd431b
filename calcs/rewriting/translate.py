"""Translates a Python expression into a formula tree and the operands that fill it."""

import ast
import builtins
import math
from collections.abc import Callable
from types import ModuleType
from typing import Any

import numpy as np

from ...units.reading import Q
from ...units.registry import Quantity
from ..evaluation.source import Expression, Leaf
from ..sheet.errors import Place
from ..sheet.expression import Node, formula, number, slot
from .functions import function_name, function_tree

UNKNOWN = object()
RELATIONS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠"}
_OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.FloorDiv, ast.Mod)


class Names:
    """What the names in a function stand for, as far as that is known before it runs."""

    def __init__(self, function: Callable[..., Any]) -> None:
        code = function.__code__
        self.local = {*code.co_varnames, *code.co_cellvars}
        self.cells = dict(zip(code.co_freevars, function.__closure__ or (), strict=True))
        self.globals = function.__globals__
        self.is_users = not str(self.globals.get("__name__")).startswith("rekennota.calcs.")

    def resolve(self, node: ast.expr) -> Any:
        if isinstance(node, ast.Attribute):
            owner = self.resolve(node.value)
            return getattr(owner, node.attr, UNKNOWN) if isinstance(owner, ModuleType) else UNKNOWN
        if not isinstance(node, ast.Name) or node.id in self.local:
            return UNKNOWN
        if node.id in self.cells:
            try:
                return self.cells[node.id].cell_contents
            except ValueError:
                return UNKNOWN
        return self.globals.get(node.id, getattr(builtins, node.id, UNKNOWN))

    def function(self, node: ast.expr) -> str | None:
        """The name of the mathematical function that `node` calls, if it can be printed."""
        return function_name(self.resolve(node.func), node) if isinstance(node, ast.Call) else None

    def is_arithmetic(self, node: ast.expr) -> bool:
        if isinstance(node, ast.UnaryOp):
            return isinstance(node.op, ast.USub | ast.UAdd)
        if isinstance(node, ast.BinOp):
            return isinstance(node.op, _OPERATORS)
        return self.function(node) is not None

    def is_literal(self, node: ast.expr) -> bool:
        """Whether `node` is a quantity written out, such as Q("5 m")."""
        if not isinstance(node, ast.Call) or not any(self.resolve(node.func) is f for f in (Q, Quantity)):
            return False
        parts = [part for arg in node.args for part in ast.walk(arg)]
        return all(isinstance(part, ast.Constant | ast.UnaryOp | ast.unaryop) for part in parts)


def is_numeral(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and type(node.value) in (int, float) and math.isfinite(node.value)  # pyright: ignore[reportArgumentType]


def spelt_name(node: ast.expr) -> str:
    match node:
        case ast.Name():
            return node.id
        case ast.Attribute():
            return node.attr
        case ast.Subscript():
            return spelt_name(node.value)
        case ast.Call():
            return "n" if spelt_name(node.func) == "len" else spelt_name(node.func)
        case _:
            return "x"


def _identity(node: ast.expr) -> str:
    """Equal for two mentions of one variable."""
    if isinstance(node, ast.Attribute):
        return f"{_identity(node.value)}.{node.attr}"
    return node.id if isinstance(node, ast.Name) else f"#{id(node)}"


def translate(node: ast.expr, names: Names, place: Place) -> Expression:
    leaves: list[Leaf] = []
    slots: dict[str, int] = {}

    def leaf(source: ast.expr, kind: str) -> int:
        identity = _identity(source) if kind == "name" else str(len(leaves))
        if identity not in slots:
            slots[identity] = len(leaves)
            leaves.append(Leaf(spelt_name(source), kind, source, names.is_users))
        return slots[identity]

    def walk(part: ast.expr) -> Node:
        if isinstance(part, ast.Constant) and is_numeral(part):
            return number(part.value)  # pyright: ignore[reportArgumentType]
        if isinstance(part, ast.Name | ast.Attribute | ast.Subscript):
            is_pi = spelt_name(part) in ("pi", "π") and names.resolve(part) is math.pi
            is_pi = is_pi or (spelt_name(part) == "pi" and names.resolve(part) is np.pi)
            return Node("pi") if is_pi else slot(leaf(part, "name"))
        if not names.is_arithmetic(part):
            is_count = isinstance(part, ast.Call) and names.resolve(part.func) is len
            return slot(leaf(part, "name" if is_count else "literal" if names.is_literal(part) else "opaque"))
        if isinstance(part, ast.UnaryOp):
            return Node("neg", (walk(part.operand),)) if isinstance(part.op, ast.USub) else walk(part.operand)
        if isinstance(part, ast.BinOp):
            return _binary(part.op, walk(part.left), walk(part.right))
        assert isinstance(part, ast.Call)
        name = names.function(part) or ""
        if name == "sum" or (name in ("min", "max") and len(part.args) == 1):
            only = part.args[0]
            listed = only.value if isinstance(only, ast.Starred) else only
            return Node(name, (Node("spread", value=leaf(listed, "spread")),), "+" if name == "sum" else None)
        args = tuple(
            Node("spread", value=leaf(arg.value, "spread")) if isinstance(arg, ast.Starred) else walk(arg)
            for arg in part.args
        )
        return function_tree(name, args)

    tree = walk(node)
    is_fixed = all(leaf.kind != "spread" for leaf in leaves)
    return Expression(place, node, tree, tuple(leaves), formula(tree) if is_fixed else None)


def _binary(operator: ast.operator, left: Node, right: Node) -> Node:
    if isinstance(operator, ast.Add | ast.Sub):
        sign = "+" if isinstance(operator, ast.Add) else "-"
        if left.op == "sum" and left.args[0].op != "spread":
            return Node("sum", (*left.args, right), left.value + sign)
        return Node("sum", (left, right), "+" + sign)
    if isinstance(operator, ast.FloorDiv | ast.Mod):
        whole = Node("floor", (Node("div", (left, right)),))
        remainder = Node("sum", (left, Node("mul", (right, whole))), "+-")
        return whole if isinstance(operator, ast.FloorDiv) else remainder
    op = "mul" if isinstance(operator, ast.Mult) else "div" if isinstance(operator, ast.Div) else "pow"
    return Node(op, (left, right))
