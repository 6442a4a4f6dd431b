"""Rewrites a calculation's statements: each gets its name and its comment, and branches are marked."""

import ast
from collections.abc import Callable
from typing import Any

from ..evaluation.source import Assigned, Helper, spelt_name
from ..sheet.errors import Place
from ..sheet.symbols import read_symbol
from .comments import Comments
from .definitions import Source
from .expressions import ExpressionRewriter, copied
from .names import Names, converted_part
from .reading import Uses
from .translate import is_numeral

_BRANCH, _PART = "_rekennota_branch", "_rekennota_part"
_SIGNS = {ast.Add: "+", ast.Sub: "-"}


class Rewriter(ExpressionRewriter):
    def __init__(
        self, function: Callable[..., Any], source: Source, helper_of: Callable[[Any], Helper | None], is_formula: bool
    ) -> None:
        super().__init__(function, Names(function, source.definition), helper_of)
        self.definition, self.is_formula = source.definition, is_formula
        self.comments = Comments(source.lines, self.names.is_known)
        self.uses = Uses(source.definition, self.names)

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

    def _move_to(self, node: ast.stmt | ast.expr) -> None:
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
        if isinstance(node, ast.FunctionDef) and self.names.is_users and not node.decorator_list:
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

    def _defined(self, function: ast.expr, name: str | ast.expr, comment: str) -> ast.expr:
        return self._call("defined", self._line(name, comment), function, self._site(function, "other"))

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
        value = self._expression(node, role="value")
        return self._call("returned", self._line(self.function_name), value, self._facts(node, ""))

    def _added(self, node: ast.AugAssign, comment: str) -> list[ast.stmt]:
        current: Any = copied(node.target)
        current.ctx, self.added_to = ast.Load(), current
        sum_ = self._assigned(ast.BinOp(current, node.op, node.value, **self.position), node.target, comment, True)
        if isinstance(node.target, ast.Name) and self.names.is_users:
            sum_ = self._call("updated", current, sum_)
        # A list grows in place, and every other name for it must see that.
        added: ast.stmt = ast.AugAssign(node.target, node.op, self._expression(node.value), **self.position)
        added = ast.If(
            self._call("is_value", current),
            [ast.Assign([node.target], sum_, **self.position)],
            [added],
            **self.position,
        )
        if isinstance(node.target, ast.Subscript) and self.names.is_users and type(node.op) in _SIGNS:
            part = ast.Name(_PART, ast.Store(), **self.position)
            taken = ast.Assign(
                [part],
                self._placed(self._expression(node.value, comment), node.target, _SIGNS[type(node.op)], comment),
                **self.position,
            )
            block = self._assigned(
                ast.BinOp(current, node.op, self._name(_PART), **self.position), node.target, "", True
            )
            added = ast.If(
                self._call("is_vector", current),
                [taken, ast.Assign([node.target], block, **self.position)],
                [added],
                **self.position,
            )
        self._bind(node.target)
        return [added]

    def _placed(self, value: ast.expr, target: ast.Subscript, sign: str, comment: str) -> ast.expr:
        return self._call(
            "placed", value, target.value, self._index(target), self._literal(sign), self._line("", comment)
        )

    def _unpacked(self, targets: list[ast.expr], source: ast.expr, comment: str) -> list[ast.stmt]:
        statements: list[ast.stmt] = [ast.Assign(targets, self._expression(source, role="value"), **self.position)]
        for name in self._bind(targets[0]):
            entered = self._call("assign", self._line(name), self._name(name), self._facts(source, name, True))
            statements.append(ast.Assign([ast.Name(name, ast.Store(), **self.position)], entered, **self.position))
        return statements

    def _facts(self, source: ast.expr, name: str, is_unpacked: bool = False) -> ast.expr:
        # In a built-in method a word is English, and no symbol to give to a helper's line.
        is_symbol = self.names.is_users or 0 < len(read_symbol(name).base) <= 2
        parts = source.elts if isinstance(source, ast.Tuple) else [source]
        is_called = is_symbol and all(isinstance(part, ast.Call) for part in parts)
        is_copied = isinstance(source, ast.Name | ast.Subscript) and not is_unpacked
        is_stated = isinstance(source, ast.Name | ast.Attribute | ast.Subscript) or self.names.is_literal(source)
        is_count = isinstance(source, ast.Call) and self.names.resolve(source.func) is len
        is_check = self.names.is_users and any(
            self._form(part) == "check" for part in ast.walk(source) if isinstance(part, ast.Call)
        )
        facts = Assigned(
            source,
            "copied" if is_copied else "called" if is_called else "held",
            may_be_stated=not isinstance(source, ast.Call)
            if is_unpacked
            else is_stated or is_count or is_numeral(source),
            is_users=self.names.is_users,
            is_wording=is_check or name in self.uses.wording or name.startswith("_"),
            is_acted_on=name in self.uses.read,
            is_returned=name in self.uses.returned,
        )
        return self._constant(facts)

    def _target_line(self, target: ast.expr | str, comment: str, adds: bool) -> ast.expr:
        if not isinstance(target, ast.Subscript):
            return self._line(target if isinstance(target, str) else spelt_name(target), comment)
        name = spelt_name(target)
        index = self._index(target)
        key = ast.JoinedStr(
            [self._literal(name + "_"), ast.FormattedValue(index, -1, None, **self.position)], **self.position
        )
        at = self._line(name if isinstance(target.slice, ast.Slice) else key, comment)
        return self._call(
            "item_line", at, self._expression(target.value), index, self._literal(name), self._literal(adds)
        )

    def _assigned(self, node: ast.expr, target: ast.expr | str, comment: str, adds: bool = False) -> ast.expr:
        """The right-hand side of `target = node`."""
        if chosen := self._choice(node, lambda arm: self._assigned(arm, target, comment, adds), comment):
            return chosen
        name = target if isinstance(target, str) else spelt_name(target)
        if isinstance(node, ast.Lambda) and self.names.is_users and isinstance(target, ast.Name):
            return self._defined(node, name, comment)
        at = self._target_line(target, comment, adds)
        form = self._form(node)
        if isinstance(node, ast.Call) and form in ("step", "given", "solve"):
            return self._valued_form(form, node, at)
        if isinstance(node, ast.Call) and (part := converted_part(node)):
            role = "operand" if self.names.is_arithmetic(part) else "value"
            return self._call("step", at, self._operands(part, role=role), node.args[0])
        return self._call("assign", at, self._expression(node, comment, "value", name), self._facts(node, name))
