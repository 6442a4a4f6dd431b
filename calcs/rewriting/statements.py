"""Rewrites a calculation's statements: each gets its name and its comment, and branches are marked."""

import ast
from collections.abc import Callable
from typing import Any

from ..evaluation.source import Helper, spelt_name
from .assigning import AssignmentRewriter
from .building import copied
from .comments import Comments
from .definitions import Source
from .names import Names

_BRANCH = "_rekennota_branch"


class Rewriter(AssignmentRewriter):
    def __init__(
        self, function: Callable[..., Any], source: Source, helper_of: Callable[[Any], Helper | None], is_formula: bool
    ) -> None:
        super().__init__(function, source.definition, helper_of)
        self.definition, self.is_formula = source.definition, is_formula
        self.comments = Comments(source.lines, self.names.is_known)

    @staticmethod
    def description(source: Source, names: Names) -> str:
        """Of a function that is one formula: its docstring's first line, or the comment beside its last."""
        if isinstance(source.definition, ast.Lambda):
            return ""
        summary = (ast.get_docstring(source.definition) or "").partition("\n")[0].removesuffix(".")
        last = source.definition.body[-1]
        is_one = isinstance(last, ast.Return) and not any(isinstance(part, ast.If) for part in source.definition.body)
        return summary or (Comments(source.lines, names.is_known).beside(last) if is_one else "")

    def body(self) -> list[ast.stmt]:
        if isinstance(self.definition, ast.FunctionDef):
            return self.block(self.definition.body, self.definition.lineno)
        self._move_to(self.definition)
        return self._in_branch([ast.Return(self._returned(self.definition.body), **self.position)], True)

    def block(self, body: list[ast.stmt], previous_line: int) -> list[ast.stmt]:
        rewritten: list[ast.stmt] = []
        for statement in body:
            self._move_to(statement)
            paragraphs, comment = self.comments.before(statement, previous_line)
            rewritten += [self._do(self._call("paragraph", self._line("", text))) for text in paragraphs]
            rewritten += self._statement(statement, comment)
            previous_line = statement.end_lineno or statement.lineno
        return rewritten

    def _in_branch(self, body: list[ast.stmt], lasting: bool) -> list[ast.stmt]:
        target = ast.Name(_BRANCH, ast.Store(), **self.position)
        opening = ast.withitem(self._call("branch", self._literal(lasting)), target)
        return [ast.With([opening], body, **self.position)]

    def _statement(self, node: ast.stmt, comment: str) -> list[ast.stmt]:
        if isinstance(node, ast.FunctionDef) and self._is_stated_here(node):
            return [node, self._do(self._defined(self._name(node.name), node.name, comment))]
        if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
            return [node]
        if isinstance(node, ast.If):
            leaves_early = any(isinstance(part, ast.Return | ast.Break | ast.Continue) for part in ast.walk(node))
            return self._in_branch([self._if(node, comment)], leaves_early)
        if isinstance(node, ast.Assign | ast.AnnAssign | ast.AugAssign | ast.Return | ast.Expr):
            beside = self.comments.beside(node)
            lead = [self._do(self._call("paragraph", self._line("", comment)))] if comment and beside else []
            self.has_choice = False
            body = self._simple(node, beside or comment)
            return lead + (self._in_branch(body, False) if self.has_choice else body)
        return [self._compound(node, comment)]

    def _is_stated_here(self, function: ast.FunctionDef) -> bool:
        """A function that is handed on is stated where it is used, under the name that it has there."""
        is_handed_on = function.name in self.uses.returned and function.name not in self.uses.read
        return self.names.is_users and not function.decorator_list and not is_handed_on

    def _if(self, node: ast.If, comment: str) -> ast.stmt:
        position, test = self.position, self._condition(node.test, comment)
        then, otherwise = (
            [self._do(self._call("arm", self._line("", text), self._name(_BRANCH)))] if text else []
            for text in self.comments.on_arms(node)
        )
        then += self.block(node.body, node.test.end_lineno or node.lineno)
        if node.orelse and isinstance(node.orelse[0], ast.If) and node.orelse[0].col_offset == node.col_offset:
            self._move_to(node.orelse[0])
            otherwise.append(self._if(node.orelse[0], comment))
        else:
            otherwise += self.block(node.orelse, node.body[-1].end_lineno or node.lineno)
        return ast.If(test, then, otherwise, **position)

    def _compound(self, node: Any, comment: str = "") -> Any:
        new = copied(node)
        for name, child in ast.iter_fields(node):
            if name == "test" and isinstance(node, ast.While):
                new.test = self._condition(child, comment)
            elif name == "target":
                self._bind(child)
            elif name in ("handlers", "cases"):
                setattr(new, name, [self._compound(part) for part in child])
            elif isinstance(child, list) and child and isinstance(child[0], ast.stmt):
                setattr(new, name, self.block(child, 0))
            elif name == "iter":
                new.iter = self._expression(child)
        return new

    def _simple(self, node: Any, comment: str) -> list[ast.stmt]:
        if node.value is None:
            return [node]
        if isinstance(node, ast.Expr):
            return [self._do(self._alone(node.value, comment))]
        if isinstance(node, ast.Return):
            is_step = (comment and not self.is_formula) or self._form(node.value) in ("step", "given", "solve")
            value = self._assigned(node.value, self.function_name, comment) if is_step else self._returned(node.value)
            return [ast.Return(value, **self.position)]
        targets = node.targets if isinstance(node, ast.Assign) else [node.target]
        if isinstance(node, ast.AugAssign):
            return self._added(node, comment)
        if isinstance(targets[0], ast.Tuple | ast.List):
            return self._unpacked(targets, node.value, comment)
        value = self._assigned(node.value, targets[0], comment)
        if isinstance(targets[0], ast.Subscript) and self.names.is_users:
            value = self._placed(value, targets[0], "=", comment)
        statement = ast.Assign(targets, value, **self.position)
        for target in targets:
            self._bind(target)
        return [statement]

    def _alone(self, node: ast.expr, comment: str) -> ast.expr:
        """An expression that is a statement."""
        is_formula = self.names.is_arithmetic(node)
        value = self._expression(node, comment, "value" if is_formula else "other")
        is_ours = isinstance(node, ast.Call) and (self._form(node) or self._is_guard(node))
        if not self.names.is_users or is_ours or not (is_formula or isinstance(node, ast.Call)):
            return value
        return self._call("discarded", self._line(spelt_name(node), comment), value)

    def _returned(self, node: ast.expr) -> ast.expr:
        if not self.names.is_users:
            return self._expression(node)
        if chosen := self._choice(node, self._returned, ""):
            return chosen
        if isinstance(node, ast.Tuple) and not any(isinstance(part, ast.Starred) for part in node.elts):
            return ast.Tuple(list(map(self._returned, node.elts)), ast.Load(), **self.position)
        value = self._expression(node, role="held")
        return self._call("returned", self._line(self.function_name), value, self._facts(node, ""))
