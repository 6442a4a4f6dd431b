"""Makes the pieces that a rewritten function is built from."""

import ast
import re
from collections.abc import Callable
from typing import Any

from ..evaluation import runtime
from ..sheet.errors import CalculationError, Place
from .assembling import CONSTANTS, RUNTIME

_PLACEHOLDER = re.compile(r"\{([A-Za-z_]\w*)((?:\.[A-Za-z_]\w*)*)\}")


def copied(node: Any) -> Any:
    new = ast.AST.__new__(type(node))
    vars(new).update(vars(node))
    return new


def rebuilt(node: Any, change: Callable[[Any], Any]) -> Any:
    """A copy of `node` with each child changed; the parsed source is shared and stays as it is."""
    new = copied(node)
    for name, child in ast.iter_fields(node):
        if isinstance(child, list):
            setattr(new, name, [change(part) if isinstance(part, ast.AST) else part for part in child])
        elif isinstance(child, ast.AST):
            setattr(new, name, change(child))
    return new


class Builder:
    """Its nodes carry the line of the statement at hand, so that an error names the author's line."""

    def __init__(self, function: Callable[..., Any]) -> None:
        code = function.__code__
        self.constants: list[Any] = []
        self.bound = set(code.co_varnames[: code.co_argcount + code.co_kwonlyargcount])
        self.function_name = code.co_name
        self.place = Place(code.co_filename, code.co_firstlineno)
        self.position: dict[str, Any] = {}

    def _move_to(self, node: ast.stmt | ast.expr) -> None:
        self.place = Place(self.place.file, node.lineno)
        self.position = {"lineno": node.lineno, "end_lineno": node.lineno, "col_offset": 0, "end_col_offset": 0}

    def _do(self, call: ast.expr) -> ast.stmt:
        return ast.Expr(call, **self.position)

    def _store(self, target: ast.expr | str, value: ast.expr) -> ast.stmt:
        target = ast.Name(target, ast.Store(), **self.position) if isinstance(target, str) else target
        return ast.Assign([target], value, **self.position)

    def _name(self, name: str) -> ast.expr:
        return ast.Name(name, ast.Load(), **self.position)

    def _literal(self, value: Any) -> ast.expr:
        return ast.Constant(value, **self.position)

    def _constant(self, value: Any) -> ast.expr:
        self.constants.append(value)
        index = self._literal(len(self.constants) - 1)
        return ast.Subscript(self._name(CONSTANTS), index, ast.Load(), **self.position)

    def _call(self, name: str, *args: ast.expr, keywords: list[ast.keyword] | None = None) -> ast.expr:
        function = ast.Attribute(self._name(RUNTIME), name, ast.Load(), **self.position)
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

    def _bind(self, target: ast.expr) -> list[str]:
        names = [p.id for p in ast.walk(target) if isinstance(p, ast.Name) and isinstance(p.ctx, ast.Store)]
        self.bound.update(names)
        return names

    def _refuse(self, message: str) -> CalculationError:
        return CalculationError(message, self.place)
