"""What the source of a function tells before it runs: whether it is one formula, and what becomes of its variables."""

import ast
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..evaluation.source import Leaf, Outer, spelt_name
from ..evaluation.terms import variable
from ..sheet.errors import Place
from ..sheet.expression import Node, replace_slots
from .marks import name_as
from .names import Names, converted_part, is_ours
from .translate import RELATIONS, is_numeral, translate

Definition = ast.FunctionDef | ast.Lambda


class _NoFormulaError(Exception):
    pass


def statement_of(definition: Definition, names: Names, place: Place) -> Node | None:
    """What a function returns, if that is one formula or a choice between several."""
    arguments = definition.args
    parameters = {arg.arg for arg in (*arguments.posonlyargs, *arguments.args, *arguments.kwonlyargs)}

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

    def block(body: list[ast.stmt]) -> Node:
        match body:
            case [ast.Expr(value=ast.Constant(value=str())), *rest]:
                return block(rest)
            case [ast.Return(value=ast.expr() as result), *_]:
                return formula(result)
            case [ast.If() as choice, *rest]:
                return Node("if", (condition(choice.test), block(choice.body + rest), block(choice.orelse + rest)))
        raise _NoFormulaError

    try:
        if arguments.vararg or arguments.kwarg or not parameters:
            return None
        return formula(definition.body) if isinstance(definition, ast.Lambda) else block(definition.body)
    except _NoFormulaError:
        return None


def _own_nodes(node: ast.AST) -> Iterator[ast.AST]:
    """Without those of inner functions."""
    for child in ast.iter_child_nodes(node):
        yield child
        if not isinstance(child, ast.FunctionDef | ast.Lambda | ast.ClassDef):
            yield from _own_nodes(child)


def gives_numbers(definition: Definition, names: Names) -> bool:
    """False for bookkeeping: a function that returns only words, rows for a table, a drawing, or nothing."""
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
                return depth == 0 and any(may_be(part, 1, seen) for part in parts)
            case ast.ListComp():
                return depth == 0 and may_be(node.elt, 1, seen)
            case ast.Call() if isinstance(made := names.resolve(node.func), type) and not names.function(node):
                parts = [*node.args, *(keyword.value for keyword in node.keywords)]
                return names.is_literal(node) or (
                    not is_ours(made) and depth == 0 and any(may_be(p, 1, seen) for p in parts)
                )
        return is_numeral(node) or isinstance(
            node, ast.BinOp | ast.Call | ast.Subscript | ast.Attribute | ast.UnaryOp | ast.Lambda
        )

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
    own = names.local - {node.arg for node in ast.walk(definition.args) if isinstance(node, ast.arg)}
    for node in _own_nodes(definition):
        match node:
            case ast.Global() | ast.Nonlocal():
                return False
            case ast.Subscript(ctx=ast.Store()) | ast.Attribute(ctx=ast.Store()) if _root(node) not in own:
                return False
            case ast.Expr(value=ast.Call(func=called)) if _root(called) not in own:
                if not is_ours(names.resolve(called)) and spelt_name(called) != "print":
                    return False
    return True


def _root(node: ast.expr) -> str:
    while isinstance(node, ast.Attribute | ast.Subscript):
        node = node.value
    return getattr(node, "id", "")


class Uses:
    """The variables that go into wording or keys, those that are returned, and those that a later line reads."""

    def __init__(self, definition: Definition, names: Names) -> None:
        self.wording: set[str] = set()
        self.returned: set[str] = set()
        self.read: set[str] = set()
        self._names = names
        if names.is_users:
            self._note(definition, self.read)

    def _note(self, node: ast.AST, into: set[str]) -> None:
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load):
            into.add(node.id)
        elif isinstance(node, ast.Return):
            into = self.returned
        elif isinstance(node, ast.Compare | ast.Subscript):
            into = self.read
        elif isinstance(node, ast.Call):
            called = self._names.resolve(node.func)
            is_structure = is_ours(called) and not getattr(called, "is_calculation", False)
            into = self.wording if is_structure else set() if called is print else self.read
        for child in ast.iter_child_nodes(node):
            self._note(child, self.read if child is getattr(node, "test", None) else into)
