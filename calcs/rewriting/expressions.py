"""Rewrites a calculation's expressions as calls that compute and record them."""

import ast
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial, reduce
from typing import Any

from ..evaluation.calls.dispatch import OWN
from ..evaluation.calls.library import is_from_library, printer_of
from ..evaluation.source import Helper, Site, spelt_name
from .building import Builder, rebuilt
from .marks import name_as
from .names import UNKNOWN, Names, converted_part, is_ours
from .translate import RELATIONS, translate

_REFUSED = {
    ast.NamedExpr: "the := operator", ast.Yield: "yield", ast.YieldFrom: "yield", ast.Await: "await",
}  # fmt: skip
_NO_ARGUMENTS = ast.arguments([], [], None, [], [], None, [])


class _Index:
    """`_INDEX[1:3, 0]` is that index itself."""

    def __getitem__(self, index: Any) -> Any:
        return index


_INDEX = _Index()


class ExpressionRewriter(Builder):
    def __init__(self, function: Callable[..., Any], names: Names, helper_of: Callable[[Any], Helper | None]) -> None:
        super().__init__(function)
        self.names, self.helper_of = names, helper_of
        self.is_printed = True  # false within the arguments of `range` or `table`, say, where a helper runs as it is
        self.has_choice = False
        self.written_to: set[ast.expr] = set()  # the `K[i]` of `K[i][j] = …`, and the target of a `+=`

    def _form(self, node: ast.expr) -> str | None:
        return name_as("form", self.names.resolve(node.func)) if isinstance(node, ast.Call) else None

    def _is_guard(self, node: ast.expr) -> bool:
        """The condition of a warning or a refusal is no branch of the calculation."""
        called = self.names.resolve(node.func) if isinstance(node, ast.Call) else None
        return name_as("guard", called) is not None

    @contextmanager
    def _printing(self, is_printed: bool) -> Iterator[None]:
        before, self.is_printed = self.is_printed, is_printed
        yield
        self.is_printed = before

    def _choice(self, node: ast.expr, finish: Callable[[ast.expr], ast.expr], comment: str) -> ast.expr | None:
        """Lifts `a if c else b` out of a formula, so that only the arm taken is printed."""
        choice = self._first_choice(node)
        if choice is None:
            return None

        def taking(arm: ast.expr, part: Any) -> Any:
            return arm if part is choice else rebuilt(part, lambda child: taking(arm, child))

        test = self._condition(choice.test, comment)
        then, otherwise = (finish(taking(arm, node)) for arm in (choice.body, choice.orelse))
        self.has_choice = True
        return ast.IfExp(test, then, otherwise, **self.position)

    def _first_choice(self, node: ast.expr) -> ast.IfExp | None:
        if isinstance(node, ast.IfExp):
            return node
        if isinstance(node, ast.Call) and self._form(node) in ("step", "check", "confirm"):
            parts = node.args[:1]
        elif part := converted_part(node):
            parts = [part]
        elif self.names.is_arithmetic(node) or isinstance(node, ast.Compare):
            parts = [child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)]
        else:
            return None
        return next(filter(None, map(self._first_choice, parts)), None)

    def _expression(self, node: Any, comment: str = "", role: Any = None, target: str = "") -> Any:
        """`role` and `target` are those of a Site."""
        if type(node) in _REFUSED:
            raise self._refuse(f"{_REFUSED[type(node)]} cannot be printed in a calculation")
        if isinstance(node, ast.Name | ast.Constant | ast.Lambda | ast.JoinedStr | ast.Slice):
            return node
        if isinstance(node, ast.comprehension):
            self._bind(node.target)
            conditions = [self._condition(test, comment) for test in node.ifs]
            return ast.comprehension(node.target, self._expression(node.iter), conditions, node.is_async)
        if not isinstance(node, ast.expr):
            return rebuilt(node, self._expression) if isinstance(node, ast.keyword) else node
        if chosen := self._choice(node, lambda arm: self._expression(arm, comment, role, target), comment):
            return chosen
        if self.names.is_literal(node) or self._is_guard(node):
            return node
        if self.names.is_arithmetic(node):
            return self._operands(node, "value")
        if isinstance(node, ast.Compare):
            return self._comparison(node, comment)
        if isinstance(node, ast.Call) and (form := self._form(node)):
            if form not in ("check", "confirm"):
                raise self._refuse(f"{form}(...) must be assigned to a name, which becomes its symbol")
            return self._relation_form(form, node, comment)
        if isinstance(node, ast.Subscript):
            return self._item(node)
        if isinstance(node, ast.Attribute) and node.attr in ("magnitude", "m", "m_as"):
            owner = self._expression(node.value)
            return self._call("attribute", owner, self._literal(node.attr), self._constant(self.place))
        role = role or ("held" if self.is_printed else "other")
        if isinstance(node, ast.Call):
            return self._function_call(node, role, target)
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.MatMult):
            return self._on_parts("matmul", node, role, [node.left, node.right])
        if isinstance(node, ast.Attribute) and self.names.is_users and self.names.resolve(node) is UNKNOWN:
            return self._on_parts("member", node, role, [node.value], self._literal(node.attr))
        return rebuilt(node, self._expression)

    def _site(self, node: Any, role: Any, target: str = "") -> ast.expr:
        return self._constant(Site(self.place, node, role, self.helper_of, target))

    def _on_parts(self, name: str, node: ast.expr, role: Any, parts: list[ast.expr], *more: ast.expr) -> ast.expr:
        return self._call(name, self._site(node, role), *map(self._expression, parts), *more)

    def _index(self, node: ast.Subscript) -> ast.expr:
        return ast.Subscript(self._constant(_INDEX), node.slice, ast.Load(), **self.position)

    def _item(self, node: ast.Subscript) -> ast.expr:
        is_part = any(isinstance(part, ast.Slice) for part in getattr(node.slice, "elts", [node.slice]))
        if not self.names.is_users and (is_part or isinstance(node.slice, ast.Tuple)):
            return ast.Subscript(self._expression(node.value), node.slice, ast.Load(), **self.position)
        owner: Any = node.value
        is_indexer = isinstance(owner, ast.Attribute) and owner.attr in ("loc", "iloc", "at", "iat")
        details = spelt_name(node), isinstance(node.slice, ast.Constant), spelt_name(owner.value) if is_indexer else ""
        name, is_spelt, table = map(self._literal, details)
        # pint would round 6 m / 200 cm to 0 m/cm.
        is_rounded = self.names.is_users and self.names.function(node.slice) == "round"
        index = self._expression(node.slice) if is_rounded or isinstance(node.slice, ast.Compare) else self._index(node)
        call = "held_item" if node in self.written_to else "item"
        return self._call(call, self._expression(owner), index, name, self._constant(self.place), is_spelt, table)

    def _function_call(self, node: ast.Call, role: Any, target: str) -> ast.expr:
        """Where the function may be one that prints, the call is left to the moment that it is known."""
        called, is_users = self.names.resolve(node.func), self.names.is_users
        if (part := converted_part(node)) and is_users and role != "other":
            return self._call("converted", self._operands(part), *node.args)
        if id(called) not in OWN and not (is_users and self._may_print(called)):
            with self._printing(self.is_printed and _holds_its_arguments(called)):
                return rebuilt(node, self._expression)
        site = self._site(node, role, target)
        with self._printing(self.is_printed or not (printer_of(called) or is_from_library(called))):
            args, keywords = ([self._expression(part) for part in parts] for parts in (node.args, node.keywords))
        if called is UNKNOWN and isinstance(node.func, ast.Attribute) and node.func.attr != "m_as":
            owner, name = self._expression(node.func.value), self._literal(node.func.attr)
            return self._call("method", site, owner, name, *args, keywords=keywords)
        return self._call("call", site, self._expression(node.func), *args, keywords=keywords)

    def _may_print(self, called: Any) -> bool:
        if (
            any(called is f for f in (UNKNOWN, map, reduce))
            or isinstance(called, partial)
            or hasattr(called, "cache_info")
        ):
            return True
        return bool(printer_of(called) or is_from_library(called) or self.helper_of(called))

    def _operands(self, node: ast.expr, call: str = "operands", role: str = "operand") -> ast.expr:
        expression = translate(node, self.names, self.place)
        with self._printing(True):
            leaves = [self._expression(leaf.source, role=role) for leaf in expression.leaves]
        return self._call(call, self._constant(expression), *leaves)

    def _condition(self, node: ast.expr, comment: str) -> ast.expr:
        if isinstance(node, ast.BoolOp) or (isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not)):
            return rebuilt(node, lambda p: self._condition(p, comment) if isinstance(p, ast.expr) else p)
        is_value = isinstance(node, ast.Name | ast.Attribute | ast.Subscript) or self.names.is_arithmetic(node)
        if is_value and not self._first_choice(node):
            return self._call("truth", self._line("", comment), self._operands(node), self._operands(self._literal(0)))
        return self._expression(node, comment)

    def _comparison(self, node: ast.Compare, comment: str) -> ast.expr:
        if any(type(op) not in RELATIONS for op in node.ops):
            return node
        sides = [node.left, *node.comparators]
        calls = [
            self._call("compare", self._line("", comment), *self._relation(left, op, right))
            for left, op, right in zip(sides, node.ops, sides[1:], strict=False)
        ]
        joined = calls.pop()
        for call in reversed(calls):
            joined = self._call("both", call, ast.Lambda(_NO_ARGUMENTS, joined, **self.position))
        return joined

    def _relation(self, left: ast.expr, op: ast.cmpop, right: ast.expr) -> list[ast.expr]:
        return [self._operands(left), self._literal(RELATIONS[type(op)]), self._operands(right)]

    def _one_relation(self, node: ast.expr | None, allowed: str, usage: str) -> list[ast.expr]:
        if isinstance(node, ast.Compare) and len(node.ops) == 1:
            relation = RELATIONS.get(type(node.ops[0]))
            if relation and relation in allowed:
                return self._relation(node.left, node.ops[0], node.comparators[0])
        raise self._refuse(f"write one comparison, as in {usage}")

    def _relation_form(self, form: str, node: ast.Call, comment: str) -> ast.expr:
        allowed, usage = ("<≤>≥", "check(demand <= limit)") if form == "check" else ("=", "confirm(a == b)")
        match node.args:
            case [ast.Compare(left=low, ops=[first, second], comparators=[middle, high]), *rest] if form == "check":
                signs = [RELATIONS.get(type(op), "=") for op in (first, second)]
                if set(signs) <= set("<≤") or set(signs) <= set(">≥"):
                    sides = [*self._relation(low, first, middle), self._literal(signs[1]), self._operands(high)]
                    return self._call("check_range", self._line("", comment), *sides, *rest, keywords=node.keywords)
        relation = self._one_relation(next(iter(node.args), None), allowed, usage)
        return self._call(form, self._line("", comment), *relation, *node.args[1:], keywords=node.keywords)


def _holds_its_arguments(called: Any) -> bool:
    is_users_class = isinstance(called, type) and called.__module__ != "builtins" and not is_ours(called)
    return is_users_class or any(called is holder for holder in (list, tuple, dict, zip, enumerate, sorted))
