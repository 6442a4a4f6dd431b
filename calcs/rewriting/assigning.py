"""Rewrites what gives a value its name: assignments, with the forms that only they may hold."""

import ast
from collections.abc import Callable
from typing import Any

from ..evaluation.source import Assigned, Helper, spelt_name
from ..sheet.symbols import read_symbol
from .building import copied
from .expressions import ExpressionRewriter
from .names import Names, converted_part
from .reading import Definition
from .translate import is_numeral, translate
from .uses import Uses

_PART = "_rekennota_part"
_SIGNS = {ast.Add: "+", ast.Sub: "-"}


class AssignmentRewriter(ExpressionRewriter):
    def __init__(
        self, function: Callable[..., Any], definition: Definition, helper_of: Callable[[Any], Helper | None]
    ) -> None:
        super().__init__(function, Names(function, definition), helper_of)
        self.uses = Uses(definition, self.names)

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
            return self._call("step", at, self._formula(part), node.args[0])
        return self._call("assign", at, self._expression(node, comment, "value", name), self._facts(node, name))

    def _formula(self, node: ast.expr) -> ast.expr:
        return self._operands(node, role="operand" if self.names.is_arithmetic(node) else "value")

    def _defined(self, function: ast.expr, name: str, comment: str) -> ast.expr:
        return self._call("defined", self._line(name, comment), function, self._site(function, "other"))

    def _target_line(self, target: ast.expr | str, comment: str, adds: bool) -> ast.expr:
        if not isinstance(target, ast.Subscript):
            return self._line(target if isinstance(target, str) else spelt_name(target), comment)
        name, index, owner = spelt_name(target), self._index(target), target.value
        while isinstance(owner, ast.Subscript):
            self.written_to.add(owner)
            owner = owner.value
        spelt = [self._literal(name + "_"), ast.FormattedValue(index, -1, None, **self.position)]
        at = self._line(name if isinstance(target.slice, ast.Slice) else ast.JoinedStr(spelt, **self.position), comment)
        details = index, self._literal(name), self._literal(adds)
        return self._call("item_line", at, self._expression(target.value), *details)

    def _added(self, node: ast.AugAssign, comment: str) -> list[ast.stmt]:
        target, is_users = node.target, self.names.is_users
        current: Any = copied(target)
        current.ctx = ast.Load()
        self.written_to.add(current)

        def result(addend: ast.expr, comment: str) -> ast.expr:
            return self._assigned(ast.BinOp(current, node.op, addend, **self.position), target, comment, True)

        value = result(node.value, comment)
        if isinstance(target, ast.Name) and is_users:
            value = self._call("updated", current, value)
        # A list grows in place, and every other name for it must see that.
        in_place = ast.AugAssign(target, node.op, self._expression(node.value), **self.position)
        added = ast.If(self._call("is_value", current), [self._store(target, value)], [in_place], **self.position)
        if isinstance(target, ast.Subscript) and is_users and type(node.op) in _SIGNS:
            part = self._placed(self._expression(node.value, comment), target, _SIGNS[type(node.op)], comment)
            to_block = [self._store(_PART, part), self._store(target, result(self._name(_PART), ""))]
            added = ast.If(self._call("is_vector", current), to_block, [added], **self.position)
        self._bind(target)
        return [added]

    def _placed(self, value: ast.expr, target: ast.Subscript, sign: str, comment: str) -> ast.expr:
        where = target.value, self._index(target)
        return self._call("placed", value, *where, self._literal(sign), self._line("", comment))

    def _unpacked(self, targets: list[ast.expr], source: ast.expr, comment: str) -> list[ast.stmt]:
        value = self._expression(source, role="value")
        if self.names.is_users and isinstance(source, ast.Call):
            value = self._call("unpacked", self._line("", comment), value, self._facts(source, ""))
        statements: list[ast.stmt] = [ast.Assign(targets, value, **self.position)]
        for name in self._bind(targets[0]):
            entered = self._call("assign", self._line(name), self._name(name), self._facts(source, name, True))
            statements.append(self._store(name, entered))
        return statements

    def _facts(self, source: ast.expr, name: str, is_unpacked: bool = False) -> ast.expr:
        names = self.names
        # In a built-in method a word is English, and no symbol to give to a helper's line.
        is_symbol = names.is_users or 0 < len(read_symbol(name).base) <= 2
        parts = source.elts if isinstance(source, ast.Tuple) else [source]
        is_called = is_symbol and all(isinstance(part, ast.Call) for part in parts)
        is_copied = isinstance(source, ast.Name | ast.Subscript) and not is_unpacked
        calls = (part for part in ast.walk(source) if isinstance(part, ast.Call))
        is_check = names.is_users and any(self._form(call) == "check" for call in calls)
        facts = Assigned(
            source,
            "copied" if is_copied else "called" if is_called else "held",
            may_be_stated=not isinstance(source, ast.Call) if is_unpacked else self._is_stated(source),
            is_users=names.is_users,
            is_wording=is_check or name in self.uses.wording or name.startswith("_"),
            is_acted_on=name in self.uses.read,
            is_returned=name in self.uses.returned,
            is_index=name in self.uses.indices,
        )
        return self._constant(facts)

    def _is_stated(self, source: ast.expr) -> bool:
        is_count = isinstance(source, ast.Call) and self.names.resolve(source.func) is len
        is_variable = isinstance(source, ast.Name | ast.Attribute | ast.Subscript)
        return is_count or is_variable or is_numeral(source) or self.names.is_literal(source)

    def _valued_form(self, form: str, node: ast.Call, at: ast.expr) -> ast.expr:
        if not node.args:
            raise self._refuse(f"{form}(...) needs its formula or value first")
        first, *rest = node.args
        if form == "step":
            parts = [self._formula(first)]
        elif form == "given":
            parts = [ast.Tuple(_arguments(first), ast.Load(), **self.position), self._unprinted(first)]
        else:
            form, *parts = self._equation(first)
        return self._call(form, at, *parts, *rest, keywords=node.keywords)

    def _unprinted(self, node: ast.expr) -> ast.expr:
        """A function whose outcome is given gets arrays for its vectors."""
        if isinstance(node, ast.Subscript):
            return ast.Subscript(self._unprinted(node.value), node.slice, ast.Load(), **self.position)
        if self.names.is_users and isinstance(node, ast.Call) and node.args and spelt_name(node) != "eval":
            return self._call("on_arrays", node.func, *node.args, keywords=node.keywords)
        return node

    def _equation(self, node: ast.expr) -> tuple[str, ast.expr]:
        """The function that solves it, and one that gives its two sides."""
        usage = "solve(lambda x: left == right, low, high)"
        if not isinstance(node, ast.Lambda) or len(node.args.args) != 1:
            raise self._refuse(f"write the equation as in {usage}")
        unknown, body = node.args.args[0].arg, node.body
        self.names.local.add(unknown)
        left, _, right = self._one_relation(body, "=", usage)
        assert isinstance(body, ast.Compare)
        leaves = translate(ast.BinOp(body.left, ast.Sub(), body.comparators[0]), self.names, self.place).leaves
        within = (part for leaf in leaves if not isinstance(leaf.source, ast.Name) for part in ast.walk(leaf.source))
        is_hidden = any(isinstance(part, ast.Name) and part.id == unknown for part in within)
        sides = ast.Lambda(node.args, ast.Tuple([left, right], ast.Load(), **self.position), **self.position)
        return "solve_with_calls" if is_hidden else "solve", sides


def _arguments(node: ast.AST) -> list[ast.expr]:
    """The variables that go into a value from outside the sheet: what it depends on."""
    root = node
    while isinstance(root, ast.Attribute | ast.Subscript):
        root = root.value
    if isinstance(root, ast.Name) and isinstance(node, ast.expr):
        return [node]
    if isinstance(node, ast.Lambda | ast.IfExp | ast.BoolOp | ast.GeneratorExp | ast.ListComp | ast.DictComp):
        return []
    if isinstance(node, ast.Call):
        owner = [node.func.value] if isinstance(node.func, ast.Attribute) else []
        return [found for part in (*owner, *node.args, *node.keywords) for found in _arguments(part)]
    return [found for child in ast.iter_child_nodes(node) for found in _arguments(child)]
