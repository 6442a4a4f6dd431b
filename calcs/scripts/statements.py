"""Rewrites statements that stand in no function. Their variables live in a namespace, as a module's do."""

import ast
from collections.abc import Sequence
from functools import partial
from types import CodeType, FunctionType, ModuleType
from typing import Any

import numpy as np

from ..evaluation import runtime
from ..evaluation.arrays.vector import is_data
from ..evaluation.evaluate import operand
from ..evaluation.source import Assigned, Leaf, Line
from ..rewriting.assembling import CONSTANTS, RUNTIME
from ..rewriting.definitions import Source
from ..rewriting.instrument import helper_of
from ..rewriting.statements import Rewriter
from ..sheet.records import Paragraph
from ..sheet.sheet import recorder
from ..sheet.text import is_number, verbatim
from ..sheet.variants import in_variants
from .syntax import bound_names, imported_names, is_import, is_output, read_names

Namespace = dict[str, Any]
GOES_ON = object()  # what a statement gives unless it returns


class TopLevel(Rewriter):
    """Each statement is rewritten when it is reached, as the imports above it say what its names stand for."""

    def __init__(self, file: str, name: str, lines: list[str], body: Sequence[ast.stmt], has_screen: bool) -> None:
        definition: Any = ast.parse("def statements(): pass").body[0]
        definition.body = [statement for statement in body if not is_import(statement)]
        stand_in = FunctionType((lambda: None).__code__.replace(co_filename=file, co_name=name), {"__name__": ""})
        super().__init__(stand_in, Source(definition, lines), partial(helper_of, ""), False)
        self.names.local.update(bound_names(definition.body))
        self.has_screen = has_screen
        self._current: ast.stmt | None = None

    def compiled(self, statement: ast.stmt, previous_line: int, namespace: Namespace) -> CodeType:
        self.names.globals, self._current = namespace, statement
        self.bound.update(namespace)
        body = self.block([statement], previous_line)
        if names := sorted({*bound_names([statement]), *imported_names(statement)}):
            body.insert(0, ast.Global(names, **self.position))
        module: Any = ast.parse(f"def outer({RUNTIME}, {CONSTANTS}):\n def inner(): pass\n return inner")
        module.body[0].body[0].body = [*body, ast.Return(self._constant(GOES_ON), **self.position)]
        code = compile(module, self.place.file, "exec", dont_inherit=True)
        return next(part for part in code.co_consts if isinstance(part, CodeType))

    def run(self, code: CodeType, namespace: Namespace) -> Any:
        return FunctionType(code, namespace)(runtime, self.constants)()

    def _calling(self, function: Any, *args: ast.expr) -> ast.expr:
        return ast.Call(self._constant(function), list(args), [], **self.position)

    def _statement(self, node: ast.stmt, comment: str) -> list[ast.stmt]:
        match node:
            case ast.Expr(value=ast.Call() as call) if is_output(node):
                return [*self._said(call), node if self.has_screen else ast.Pass(**self.position)]
            case ast.Expr(value=ast.Call() as call) if self._draws(call):
                return [ast.If(self._calling(in_variants), [ast.Pass(**self.position)], [node], **self.position)]
            case ast.Expr(value=ast.Name() | ast.Tuple() as names):
                text = self.comments.beside(node) or comment
                parts = getattr(names, "elts", [names])
                if all(isinstance(part, ast.Name) for part in parts):
                    return [self._do(self._calling(mention, self._line(part.id, text), part)) for part in parts]
            case ast.AnnAssign(value=None) | ast.Global():
                return [ast.Pass(**self.position)]
        return super()._statement(node, comment)

    def _draws(self, call: ast.Call) -> bool:
        """A call of matplotlib takes bare numbers, and one case at a time."""
        root = call.func
        while isinstance(root, ast.Attribute | ast.Subscript):
            root = root.value
        owner = self.names.globals.get(getattr(root, "id", ""))
        owner = owner.flat[0] if isinstance(owner, np.ndarray) and owner.size else owner  # an array of axes
        home = owner.__name__ if isinstance(owner, ModuleType) else type(owner).__module__
        return home.partition(".")[0] == "matplotlib"

    def _said(self, call: ast.Call) -> list[ast.stmt]:
        """Words that are printed under a condition are its conclusion. A user's function keeps its lines."""
        if self.has_screen:
            return []
        calls = (part for arg in call.args for part in ast.walk(arg) if isinstance(part, ast.Call))
        own = [part for part in calls if self._form(part) or read_names([part.func]) & self.names.local]
        words = [arg.value for arg in call.args if isinstance(arg, ast.Constant) and isinstance(arg.value, str)]
        if words and len(words) == len(call.args) and call is not getattr(self._current, "value", None):
            return [self._do(self._calling(_say, self._literal(" ".join(words))))]
        return [self._do(self._alone(part, "")) for part in own[:1]]


def _say(words: str) -> None:
    recorder().add(Paragraph(text=verbatim(words.strip())))


def mention(at: Line, value: Any) -> None:
    """A name on a line of its own gives its value, unless the sheet has done that."""
    run, source = recorder(), ast.Name(at.name)
    known = run.origin(value)
    if is_number(value) and not is_data(value):
        step = operand(run, value, Leaf(at.name, "name", source, True), at.place)
        if step.kind != "input" and step not in run.sheet.blocks:
            run.add(step)
        step.text = step.text or at.text
    elif known is None and not hasattr(value, "has_line"):
        runtime.assign(at, value, Assigned(source, "copied", True, True, is_acted_on=True))
