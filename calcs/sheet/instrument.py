"""Rewrites a function so that its arithmetic runs as formula trees and its lines are recorded.

Control flow stays Python's own. Lambdas and inner functions are left as they are: a number that
comes out of one has no formula, and is refused where it would be printed.
"""

import ast
import linecache
import re
import types
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from . import forms, runtime, structure
from .comments import Comments
from .errors import CalculationError, Place
from .translate import RELATIONS, Names, is_numeral, spelt_name, translate

_RUNTIME, _CONSTANTS, _BRANCH = "_rekennota_runtime", "_rekennota_constants", "_rekennota_branch"
_FORMS = {id(getattr(forms, name)): name for name in ("step", "given", "solve", "check", "confirm")}
_REFUSED = {
    ast.NamedExpr: "the := operator", ast.Yield: "yield", ast.YieldFrom: "yield", ast.Await: "await",
}  # fmt: skip
_PLACEHOLDER = re.compile(r"\{([A-Za-z_]\w*)((?:\.[A-Za-z_]\w*)*)\}")


@lru_cache(maxsize=256)
def _functions(source: str) -> dict[tuple[str, int], ast.FunctionDef]:
    found: dict[tuple[str, int], ast.FunctionDef] = {}
    waiting: list[ast.AST] = [ast.parse(source)]
    while waiting:
        node = waiting.pop()
        if isinstance(node, ast.FunctionDef):
            found[node.name, min(part.lineno for part in (node, *node.decorator_list))] = node
        waiting += (child for child in ast.iter_child_nodes(node) if not isinstance(child, ast.expr))
    return found


def instrument(function: Callable[..., Any]) -> Callable[..., Any]:
    code = function.__code__
    linecache.checkcache(code.co_filename)
    lines = linecache.getlines(code.co_filename, function.__globals__)
    definition = _functions("".join(lines)).get((code.co_name, code.co_firstlineno))
    if definition is None:
        raise CalculationError(
            f"the source of {code.co_name} cannot be read, so its formulas cannot be printed",
            Place(code.co_filename, code.co_firstlineno),
        )
    rewriter = _Rewriter(function, lines)
    inner = _copy(definition)
    inner.decorator_list, inner.body = [], rewriter.block(definition.body, definition.lineno)
    # An outer function makes the free names cells, so the original's closure can be shared.
    module = ast.parse(f"def outer({', '.join((_RUNTIME, _CONSTANTS, *code.co_freevars))}):\n pass")
    outer = module.body[0]
    assert isinstance(outer, ast.FunctionDef)
    inner.name = "_rekennota_function"
    outer.body = [inner]
    compiled = compile(module, code.co_filename, "exec", dont_inherit=True)
    new_code = _inner_code(_inner_code(compiled, "outer"), inner.name).replace(co_name=code.co_name)
    cells = rewriter.names.cells | {
        _RUNTIME: types.CellType(runtime),
        _CONSTANTS: types.CellType(rewriter.constants),
    }
    closure = tuple(cells[name] for name in new_code.co_freevars)
    result = types.FunctionType(new_code, function.__globals__, code.co_name, function.__defaults__, closure)
    result.__kwdefaults__ = function.__kwdefaults__
    return result


def _inner_code(code: types.CodeType, name: str) -> types.CodeType:
    return next(part for part in code.co_consts if isinstance(part, types.CodeType) and part.co_name == name)


def _copy(node: Any) -> Any:
    new = ast.AST.__new__(type(node))
    vars(new).update(vars(node))
    return new


def _rebuilt(node: Any, change: Callable[[Any], Any]) -> Any:
    """A copy of `node` with each child changed; the parsed source is shared and stays as it is."""
    new = _copy(node)
    for name, child in ast.iter_fields(node):
        if isinstance(child, list):
            setattr(new, name, [change(part) if isinstance(part, ast.AST) else part for part in child])
        elif isinstance(child, ast.AST):
            setattr(new, name, change(child))
    return new


class _Rewriter:
    def __init__(self, function: Callable[..., Any], lines: list[str]) -> None:
        code = function.__code__
        self.names = Names(function)
        self.comments = Comments(lines)
        self.constants: list[Any] = []
        self.bound = set(code.co_varnames[: code.co_argcount + code.co_kwonlyargcount])
        self.function_name = code.co_name
        self.place = Place(code.co_filename, code.co_firstlineno)
        self.position: dict[str, Any] = {}
        self.has_choice = False

    # Building blocks of the generated code

    def _name(self, name: str) -> ast.expr:
        return ast.Name(name, ast.Load(), **self.position)

    def _literal(self, value: Any) -> ast.expr:
        return ast.Constant(value, **self.position)

    def _constant(self, value: Any) -> ast.expr:
        self.constants.append(value)
        index = self._literal(len(self.constants) - 1)
        return ast.Subscript(self._name(_CONSTANTS), index, ast.Load(), **self.position)

    def _call(self, name: str, *args: ast.expr, keywords: list[ast.keyword] | None = None) -> ast.expr:
        function = ast.Attribute(self._name(_RUNTIME), name, ast.Load(), **self.position)
        return ast.Call(function, list(args), keywords or [], **self.position)

    def _line(self, name: str | ast.expr = "", wording: str = "") -> ast.expr:
        used = {root + rest: root for root, rest in _PLACEHOLDER.findall(wording) if root in self.bound}
        if not used and isinstance(name, str):
            return self._constant(runtime.line(self.place, name, wording))
        values = [ast.parse(path, mode="eval").body for path in used]
        for part in (part for value in values for part in ast.walk(value)):
            vars(part).update(self.position)
        mapping = ast.Dict([self._literal(path) for path in used], values, **self.position)
        symbol = self._literal(name) if isinstance(name, str) else name
        return self._call("line", self._constant(self.place), symbol, self._literal(wording), mapping)

    def _refuse(self, message: str) -> CalculationError:
        return CalculationError(message, self.place)

    # Statements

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
        new = _copy(node)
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

    def _bind(self, target: ast.expr) -> list[str]:
        names = [p.id for p in ast.walk(target) if isinstance(p, ast.Name) and isinstance(p.ctx, ast.Store)]
        self.bound.update(names)
        return names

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
            current: Any = _copy(first)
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
            entered = self._call("assign", self._line(name), self._name(name), origin, self._literal(False))
            statements.append(ast.Assign([ast.Name(name, ast.Store(), **self.position)], entered, **self.position))
        return statements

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
        copies = self._literal(isinstance(node, ast.Name | ast.Subscript))
        return self._call("assign", at, self._expression(node, comment), self._constant(source), copies)

    # Expressions

    def _form(self, node: ast.expr) -> str | None:
        return _FORMS.get(id(self.names.resolve(node.func))) if isinstance(node, ast.Call) else None

    def _is_guard(self, node: ast.expr) -> bool:
        """The condition of a warning or a refusal is no branch of the calculation."""
        called = self.names.resolve(node.func) if isinstance(node, ast.Call) else None
        return called is structure.warn or called is structure.require

    def _is_conversion(self, node: ast.expr) -> bool:
        is_method = isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute)
        return is_method and node.func.attr == "to" and len(node.args) == 1  # pyright: ignore[reportAttributeAccessIssue]

    def _choice(self, node: ast.expr, finish: Callable[[ast.expr], ast.expr], comment: str) -> ast.expr | None:
        """Lifts `a if c else b` out of a formula, so that only the arm taken is printed."""
        choice = self._first_choice(node)
        if choice is None:
            return None

        def taking(arm: ast.expr, part: Any) -> Any:
            return arm if part is choice else _rebuilt(part, lambda child: taking(arm, child))

        test = self._condition(choice.test, comment)
        then, otherwise = (finish(taking(arm, node)) for arm in (choice.body, choice.orelse))
        self.has_choice = True
        return ast.IfExp(test, then, otherwise, **self.position)

    def _first_choice(self, node: ast.expr) -> ast.IfExp | None:
        if isinstance(node, ast.IfExp):
            return node
        if isinstance(node, ast.Call) and self._form(node) in ("step", "check", "confirm"):
            parts = node.args[:1]
        elif self._is_conversion(node):
            parts = [node.func.value]  # pyright: ignore[reportAttributeAccessIssue]
        elif self.names.is_arithmetic(node) or isinstance(node, ast.Compare):
            parts = [child for child in ast.iter_child_nodes(node) if isinstance(child, ast.expr)]
        else:
            return None
        return next(filter(None, map(self._first_choice, parts)), None)

    def _expression(self, node: Any, comment: str = "") -> Any:
        if type(node) in _REFUSED:
            raise self._refuse(f"{_REFUSED[type(node)]} cannot be printed in a calculation")
        if isinstance(node, ast.Name | ast.Constant | ast.Lambda | ast.JoinedStr | ast.Slice):
            return node
        if isinstance(node, ast.comprehension):
            self._bind(node.target)
            conditions = [self._condition(test, comment) for test in node.ifs]
            return ast.comprehension(node.target, self._expression(node.iter), conditions, node.is_async)
        if not isinstance(node, ast.expr):
            return _rebuilt(node, self._expression) if isinstance(node, ast.keyword) else node
        if chosen := self._choice(node, lambda arm: self._expression(arm, comment), comment):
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
        if isinstance(node, ast.Subscript) and not isinstance(node.slice, ast.Slice | ast.Tuple):
            name, place = self._literal(spelt_name(node)), self._constant(self.place)
            return self._call("item", self._expression(node.value), node.slice, name, place)
        if isinstance(node, ast.Attribute) and node.attr in ("magnitude", "m", "m_as"):
            owner = self._expression(node.value)
            return self._call("attribute", owner, self._literal(node.attr), self._constant(self.place))
        return _rebuilt(node, self._expression)

    def _operands(self, node: ast.expr, call: str = "operands") -> ast.expr:
        expression = translate(node, self.names, self.place)
        leaves = [self._expression(leaf.source) for leaf in expression.leaves]
        return self._call(call, self._constant(expression), *leaves)

    def _condition(self, node: ast.expr, comment: str) -> ast.expr:
        if isinstance(node, ast.BoolOp) or (isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not)):
            return _rebuilt(node, lambda p: self._condition(p, comment) if isinstance(p, ast.expr) else p)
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
        return calls[0] if len(calls) == 1 else ast.BoolOp(ast.And(), calls, **self.position)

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
        relation = self._one_relation(next(iter(node.args), None), allowed, usage)
        return self._call(form, self._line("", comment), *relation, *node.args[1:], keywords=node.keywords)

    def _valued_form(self, form: str, node: ast.Call, at: ast.expr) -> ast.expr:
        if not node.args:
            raise self._refuse(f"{form}(...) needs its formula or value first")
        first, *rest = node.args
        if form == "step":
            return self._call(form, at, self._operands(first), *rest, keywords=node.keywords)
        if form == "given":
            arguments = ast.Tuple(_arguments(first), ast.Load(), **self.position)
            return self._call(form, at, arguments, *node.args, keywords=node.keywords)
        usage = "solve(lambda x: left == right, low, high)"
        if not isinstance(first, ast.Lambda) or len(first.args.args) != 1:
            raise self._refuse(f"write the equation as in {usage}")
        unknown = first.args.args[0].arg
        self.names.local.add(unknown)
        left, _, right = self._one_relation(first.body, "=", usage)
        for leaf in translate(ast.BinOp(*_as_difference(first.body)), self.names, self.place).leaves:
            hidden = any(isinstance(part, ast.Name) and part.id == unknown for part in ast.walk(leaf.source))
            if hidden and not isinstance(leaf.source, ast.Name):
                raise self._refuse(f"`{ast.unparse(leaf.source)}` hides the unknown; write the equation out")
        equation = ast.Lambda(first.args, ast.Tuple([left, right], ast.Load(), **self.position), **self.position)
        return self._call(form, at, equation, *rest, keywords=node.keywords)


def _as_difference(equation: Any) -> tuple[ast.expr, ast.operator, ast.expr]:
    return equation.left, ast.Sub(), equation.comparators[0]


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
