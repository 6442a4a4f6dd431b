"""What the source of a function tells before it runs: whether it is one formula, and what it gives and changes."""

import ast
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..evaluation.source import Leaf, Outer, spelt_name
from ..evaluation.terms import variable
from ..sheet.errors import Place
from ..sheet.expression import Node, number, replace_slots
from .marks import name_as
from .names import UNKNOWN, Names, converted_part, is_ours
from .translate import RELATIONS, is_numeral, translate

Definition = ast.FunctionDef | ast.Lambda


_CHANGING = {"append", "extend", "insert", "pop", "remove", "setdefault", "update", "next"}


class _NoFormulaError(Exception):
    pass


def statement_of(definition: Definition, names: Names, place: Place) -> Node | None:
    """What a function returns, if that is one formula or a choice between several."""
    arguments = definition.args
    parameters = _parameters(definition)

    def outer(source: ast.expr, leaf: Leaf) -> Node:
        if any(isinstance(part, ast.Name) and part.id in parameters for part in ast.walk(source)):
            raise _NoFormulaError
        if leaf.kind != "literal" and any(isinstance(part, ast.Call) for part in ast.walk(source)):
            raise _NoFormulaError
        return Node("outer", value=Outer(leaf, compile(ast.Expression(source), place.file, "eval")))

    def operand(leaf: Leaf) -> Node:
        match source := leaf.source:
            case _ if leaf.kind == "spread":
                raise _NoFormulaError
            case ast.Name() if source.id in parameters:
                return variable(source.id)
            case ast.Subscript() if isinstance(source.value, ast.Name) and not isinstance(source.slice, ast.Slice):
                return Node("item", (outer(source.value, leaf), outer(source.slice, leaf)))
            case ast.IfExp():
                return Node("if", (condition(source.test), formula(source.body), formula(source.orelse)))
            case ast.Compare():
                return Node("if", (condition(source), number(1), number(0)))
            case ast.Call() if part := converted_part(source):
                return formula(part)
            case ast.Call() if names.resolve(source.func) is np.where and len(source.args) == 3:
                return Node("if", (condition(source.args[0]), *map(formula, source.args[1:])))
            case ast.Call() if leaf.kind == "opaque" and not source.keywords:
                return Node("call", (outer(source.func, leaf), *map(formula, source.args)))
        if leaf.kind == "opaque":
            raise _NoFormulaError
        return outer(source, leaf)

    def formula(source: ast.expr) -> Node:
        expression = translate(source, names, place)
        return replace_slots(expression.tree, lambda node: operand(expression.leaves[node.value]))

    def condition(test: ast.expr) -> Node:
        if isinstance(test, ast.BoolOp):
            return Node("and" if isinstance(test.op, ast.And) else "or", tuple(map(condition, test.values)))
        if not isinstance(test, ast.Compare) or any(type(op) not in RELATIONS for op in test.ops):
            raise _NoFormulaError
        tree = formula(test.left)
        for op, side in zip(test.ops, test.comparators, strict=True):
            tree = Node("relation", (tree, formula(side)), RELATIONS[type(op)])
        return tree

    def result(source: ast.expr) -> Node:
        if isinstance(source, ast.Compare):  # a truth, and no number
            raise _NoFormulaError
        return formula(source)

    def block(body: list[ast.stmt]) -> Node:
        match body:
            case [ast.Expr(value=ast.Constant(value=str())), *rest]:
                return block(rest)
            case [ast.Return(value=ast.expr() as returned), *_]:
                return result(returned)
            case [ast.If() as choice, *rest]:
                return Node("if", (condition(choice.test), block(choice.body + rest), block(choice.orelse + rest)))
        raise _NoFormulaError

    try:
        if arguments.vararg or arguments.kwarg or not parameters:
            return None
        return result(definition.body) if isinstance(definition, ast.Lambda) else block(definition.body)
    except _NoFormulaError:
        return None


def _own_nodes(node: ast.AST) -> Iterator[ast.AST]:
    """Without those of inner functions."""
    for child in ast.iter_child_nodes(node):
        yield child
        if not isinstance(child, ast.FunctionDef | ast.Lambda | ast.ClassDef):
            yield from _own_nodes(child)


def gives_numbers(definition: Definition, names: Names, in_containers: bool) -> bool:
    """False for bookkeeping: a function that returns only words, rows for a table, a drawing, or nothing.

    Numbers in a list, a dict or an object count only `in_containers`.
    """
    nodes = list(_own_nodes(definition))
    assignments = [node for node in nodes if isinstance(node, ast.Assign | ast.AnnAssign)]

    def values_of(name: str) -> list[Any]:
        targets = ((node, getattr(node, "targets", None) or [node.target]) for node in assignments)  # pyright: ignore[reportAttributeAccessIssue]
        return [node.value for node, held in targets if any(getattr(target, "id", "") == name for target in held)]

    def may_be(node: Any, depth: int = 0, seen: tuple[str, ...] = ()) -> bool:
        match node:
            case ast.Name():
                values = values_of(node.id)
                return node.id not in seen and (not values or any(may_be(v, depth, (*seen, node.id)) for v in values))
            case ast.IfExp():
                return may_be(node.body, depth, seen) or may_be(node.orelse, depth, seen)
            case ast.Tuple(elts=parts) | ast.List(elts=parts) | ast.Dict(values=parts):
                counts = in_containers or isinstance(node, ast.Tuple)
                return counts and depth == 0 and any(may_be(part, 1, seen) for part in parts)
            case ast.ListComp():
                return in_containers and depth == 0 and may_be(node.elt, 1, seen)
            case ast.Call() if isinstance(made := names.resolve(node.func), type) and not names.function(node):
                parts = [*node.args, *(keyword.value for keyword in node.keywords)]
                counts = in_containers and depth == 0 and not is_ours(made)
                return names.is_literal(node) or (counts and any(may_be(part, 1, seen) for part in parts))
        kinds = ast.BinOp | ast.Call | ast.Subscript | ast.Attribute | ast.UnaryOp | ast.Lambda | ast.Compare
        return is_numeral(node) or isinstance(node, kinds)

    if isinstance(definition, ast.Lambda):
        return may_be(definition.body)
    return any(may_be(node.value) for node in nodes if isinstance(node, ast.Return))


def has_forms(definition: Definition, names: Names) -> bool:
    calls = (node for node in _own_nodes(definition) if isinstance(node, ast.Call))
    return any(name_as("form", names.resolve(call.func)) for call in calls)


def is_generator(definition: Definition) -> bool:
    return any(isinstance(node, ast.Yield | ast.YieldFrom) for node in _own_nodes(definition))


def is_pure(definition: Definition, names: Names) -> bool:
    """Whether it evidently changes nothing but its own variables and the sheet."""
    own = names.local - _parameters(definition)
    for node in _own_nodes(definition):
        match node:
            case ast.Global() | ast.Nonlocal():
                return False
            case ast.Subscript(ctx=ast.Store()) | ast.Attribute(ctx=ast.Store()) if _root(node) not in own:
                return False
            case ast.AugAssign() if _root(node.target) not in own:
                return False
            case ast.Call(func=called) if spelt_name(called) in _CHANGING and _root(called) not in own:
                is_new = names.resolve(called) is not UNKNOWN and isinstance(called, ast.Attribute)  # np.append
                if not is_new and not any(isinstance(arg, ast.GeneratorExp) for arg in node.args):
                    return False
            case ast.Expr(value=ast.Call(func=called)) if _root(called) not in own:
                if not is_ours(names.resolve(called)) and spelt_name(called) != "print":
                    return False
    return True


def changes_arguments(definition: Definition, names: Names) -> bool:
    """Whether it writes into one, or hands one to a function for no result."""
    parameters = _parameters(definition)
    for node in _own_nodes(definition):
        match node:
            case ast.Subscript(ctx=ast.Store()) | ast.AugAssign():
                if _root(getattr(node, "target", node)) in parameters:  # pyright: ignore[reportArgumentType]
                    return True
            case ast.Expr(value=ast.Call(func=ast.Name() as called, args=args)):
                function = names.resolve(called)
                if function is not print and not is_ours(function) and parameters & set(map(_root, args)):
                    return True
    return False


def _parameters(definition: Definition) -> set[str]:
    return {node.arg for node in ast.walk(definition.args) if isinstance(node, ast.arg)}


def _root(node: ast.expr) -> str:
    while isinstance(node, ast.Attribute | ast.Subscript):
        node = node.value
    return getattr(node, "id", "")
