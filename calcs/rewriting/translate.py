"""Translates a Python expression into a formula tree and the operands that fill it."""

import ast
import math

import numpy as np

from ..evaluation.source import Expression, Leaf, spelt_name
from ..sheet.errors import Place
from ..sheet.expression import Node, formula, number, slot
from ..sheet.trees import plus
from .functions import function_tree
from .names import Names

RELATIONS = {ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠"}


def is_numeral(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and type(node.value) in (int, float) and math.isfinite(node.value)  # pyright: ignore[reportArgumentType]


def _identity(node: ast.expr) -> str:
    """Equal for two mentions of one variable."""
    if isinstance(node, ast.Attribute):
        return f"{_identity(node.value)}.{node.attr}"
    return node.id if isinstance(node, ast.Name) else f"#{id(node)}"


def translate(node: ast.expr, names: Names, place: Place) -> Expression:
    leaves: list[Leaf] = []
    slots: dict[str, int] = {}

    def leaf(source: ast.expr, kind: str, by_rows: bool = False, is_starred: bool = False) -> int:
        identity = _identity(source) if kind in ("name", "counter") else str(len(leaves))
        if identity not in slots:
            slots[identity] = len(leaves)
            leaves.append(Leaf(spelt_name(source), kind, source, names.is_users, by_rows, is_starred))
        return slots[identity]

    def walk(part: ast.expr) -> Node:
        if isinstance(part, ast.Constant) and is_numeral(part):
            return number(part.value)  # pyright: ignore[reportArgumentType]
        if isinstance(part, ast.Name | ast.Attribute | ast.Subscript):
            is_pi = spelt_name(part) in ("pi", "π") and names.resolve(part) is math.pi
            is_pi = is_pi or (spelt_name(part) == "pi" and names.resolve(part) is np.pi)
            is_counter = isinstance(part, ast.Name) and part.id in names.counters
            return Node("pi") if is_pi else slot(leaf(part, "counter" if is_counter else "name"))
        if isinstance(part, ast.Compare) and part is not node:
            return slot(leaf(part, "counter"))  # prints as the 1 or 0 that it comes to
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
            by_rows = listed is not only or names.resolve(part.func) in (sum, min, max)
            spread = Node("spread", value=leaf(listed, "spread", by_rows, listed is not only))
            return Node(name, (spread,), "+" if name == "sum" else None)
        args = tuple(
            Node("spread", value=leaf(arg.value, "spread", True, True)) if isinstance(arg, ast.Starred) else walk(arg)
            for arg in part.args
        )
        return function_tree(name, args)

    tree = walk(node)
    is_fixed = all(leaf.kind != "spread" for leaf in leaves)
    return Expression(place, node, tree, tuple(leaves), formula(tree) if is_fixed else None)


def _binary(operator: ast.operator, left: Node, right: Node) -> Node:
    if isinstance(operator, ast.Add | ast.Sub):
        return plus(left, right, "+" if isinstance(operator, ast.Add) else "-")
    if isinstance(operator, ast.FloorDiv | ast.Mod):
        whole = Node("floor", (Node("div", (left, right)),))
        remainder = Node("sum", (left, Node("mul", (right, whole))), "+-")
        return whole if isinstance(operator, ast.FloorDiv) else remainder
    op = "mul" if isinstance(operator, ast.Mult) else "div" if isinstance(operator, ast.Div) else "pow"
    return Node(op, (left, right))
