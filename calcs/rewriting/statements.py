"""Rewrites a calculation's statements: each gets its name and its comment, and branches are marked."""

import ast
from collections.abc import Callable
from typing import Any

from ..sheet.errors import Place
from ..sheet.symbols import read_symbol
from .comments import Comments
from .expressions import ExpressionRewriter, copied
from .translate import is_numeral, spelt_name

_BRANCH = "_rekennota_branch"


class Rewriter(ExpressionRewriter):
    def __init__(self, function: Callable[..., Any], lines: list[str]) -> None:
        super().__init__(function)
        self.comments = Comments(lines)

    def block(self, body: list[ast.stmt], previous_line: int) -> list[ast.stmt]:
        rewritten: list[ast.stmt] = []
        for statement in body:
            self._move_to(statement)
            paragraphs, comment = self.comments.before(statement, previous_line)
            rewritten += [self._do(self._call("paragraph", self._line("", text))) for text in paragraphs]
            rewritten += self._statement(statement, comment)
            previous_line = statement.end_lineno or statement.lineno
        return rewritten

    def _move_to(self, node: ast.stmt) -> None:
        self.place = Place(self.place.file, node.lineno)
        self.position = {
            "lineno": node.lineno,
            "end_lineno": node.lineno,
            "col_offset": 0,
            "end_col_offset": 0,
        }

    def _do(self, call: ast.expr) -> ast.stmt:
        return ast.Expr(call, **self.position)

    def _in_branch(self, body: list[ast.stmt], lasting: bool) -> list[ast.stmt]:
        target = ast.Name(_BRANCH, ast.Store(), **self.position)
        opening = ast.withitem(self._call("branch", self._literal(lasting)), target)
        return [ast.With([opening], body, **self.position)]

    def _statement(self, node: ast.stmt, comment: str) -> list[ast.stmt]:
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
            return [self._do(self._expression(node.value, comment))]
        if isinstance(node, ast.Return):
            is_step = comment or self._form(node.value) in ("step", "given", "solve")
            value = self._assigned(node.value, self.function_name, comment) if is_step else None
            return [ast.Return(value or self._expression(node.value), **self.position)]
        targets = node.targets if isinstance(node, ast.Assign) else [node.target]
        first, source = targets[0], node.value
        if isinstance(node, ast.AugAssign):
            current: Any = copied(first)
            current.ctx = ast.Load()
            source = ast.BinOp(current, node.op, source, **self.position)
        if not isinstance(first, ast.Tuple | ast.List):
            statement = ast.Assign(targets, self._assigned(source, self._symbol(first), comment), **self.position)
            for target in targets:
                self._bind(target)
            if isinstance(source, ast.BinOp) and isinstance(node, ast.AugAssign):
                # A list grows in place, and every other name for it must see that.
                in_place = ast.AugAssign(first, node.op, self._expression(node.value), **self.position)  # pyright: ignore[reportArgumentType]
                return [ast.If(self._call("is_number", source.left), [statement], [in_place], **self.position)]
            return [statement]
        statements: list[ast.stmt] = [ast.Assign(targets, self._expression(source), **self.position)]
        origin = self._constant(source if isinstance(source, ast.Call) else None)
        for name in self._bind(first):
            how = self._literal("called" if self._names_result(source, name) else "held")
            entered = self._call("assign", self._line(name), self._name(name), origin, how)
            statements.append(ast.Assign([ast.Name(name, ast.Store(), **self.position)], entered, **self.position))
        return statements

    def _names_result(self, source: ast.expr, name: str | ast.expr) -> bool:
        """Whether a helper's line takes this name. In a built-in method a word is English, and no symbol."""
        is_word = not isinstance(name, str) or len(read_symbol(name).base) > 2
        parts = source.elts if isinstance(source, ast.Tuple) else [source]
        return all(isinstance(part, ast.Call) for part in parts) and (self.names.is_users or not is_word)

    def _symbol(self, target: ast.expr) -> str | ast.expr:
        if not isinstance(target, ast.Subscript) or isinstance(target.slice, ast.Slice):
            return spelt_name(target)
        index = ast.FormattedValue(target.slice, -1, None, **self.position)
        return ast.JoinedStr([self._literal(spelt_name(target) + "_"), index], **self.position)

    def _assigned(self, node: ast.expr, name: str | ast.expr, comment: str) -> ast.expr:
        """The right-hand side of `name = node`."""
        if chosen := self._choice(node, lambda arm: self._assigned(arm, name, comment), comment):
            return chosen
        at = self._line(name, comment)
        form = self._form(node)
        if isinstance(node, ast.Call) and form in ("step", "given", "solve"):
            return self._valued_form(form, node, at)
        if self._is_conversion(node):
            assert isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute)
            return self._call("step", at, self._operands(node.func.value), node.args[0])
        is_stated = isinstance(node, ast.Name | ast.Attribute | ast.Subscript) or self.names.is_literal(node)
        is_count = isinstance(node, ast.Call) and self.names.resolve(node.func) is len
        source = None if is_stated or is_count or is_numeral(node) else node
        how = (
            "copied"
            if isinstance(node, ast.Name | ast.Subscript)
            else "called"
            if self._names_result(node, name)
            else "held"
        )
        return self._call("assign", at, self._expression(node, comment), self._constant(source), self._literal(how))
