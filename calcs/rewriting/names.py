"""What the names in a function stand for, as far as that is known before it runs."""

import ast
import builtins
import contextlib
from collections import Counter
from collections.abc import Callable
from types import ModuleType
from typing import Any

from ...units.reading import Q
from ...units.registry import Quantity
from .functions import function_name

UNKNOWN = object()
_OPERATORS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.FloorDiv, ast.Mod)


def is_ours(value: Any) -> bool:
    return str(getattr(value, "__module__", "")).startswith("rekennota.calcs.")


class Names:
    def __init__(self, function: Callable[..., Any], definition: ast.AST) -> None:
        code = function.__code__
        self.local = {*code.co_varnames, *code.co_cellvars}
        self.cells = dict(zip(code.co_freevars, function.__closure__ or (), strict=True))
        self.globals = function.__globals__
        # A built-in method keeps its bookkeeping to itself.
        self.is_users = not is_ours(function)
        self.counters: set[str] = set()
        self.imported: dict[str, Any] = {}
        if self.is_users:
            self._read(list(ast.walk(definition)))

    def _read(self, nodes: list[ast.AST]) -> None:
        loops = (node.target for node in nodes if isinstance(node, ast.For | ast.comprehension))
        self.counters = {part.id for target in loops for part in ast.walk(target) if isinstance(part, ast.Name)}
        self.local |= self.counters
        bindings = Counter(node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store))
        bindings.update(node.arg for node in nodes if isinstance(node, ast.arg))
        for node in (node for node in nodes if isinstance(node, ast.Import | ast.ImportFrom)):
            found: dict[str, Any] = {}
            with contextlib.suppress(ImportError):  # it is raised again when that line runs
                exec(compile(ast.Module([node], []), "<import>", "exec"), dict(self.globals), found)
            for name, value in found.items():
                is_sure = not bindings[name] and self.imported.get(name, value) is value
                self.imported[name] = value if is_sure else UNKNOWN

    def resolve(self, node: ast.expr) -> Any:
        if isinstance(node, ast.Attribute):
            owner = self.resolve(node.value)
            return getattr(owner, node.attr, UNKNOWN) if isinstance(owner, ModuleType) else UNKNOWN
        if not isinstance(node, ast.Name) or node.id in self.local:
            return self.imported.get(getattr(node, "id", ""), UNKNOWN)
        if node.id in self.cells:
            try:
                return self.cells[node.id].cell_contents
            except ValueError:
                return UNKNOWN
        return self.globals.get(node.id, getattr(builtins, node.id, UNKNOWN))

    def is_known(self, name: str) -> bool:
        return name in self.local or name in self.cells or name in self.globals or hasattr(builtins, name)

    def function(self, node: ast.expr) -> str | None:
        """The name of the mathematical function that `node` calls, if it can be printed."""
        if not isinstance(node, ast.Call) or any(isinstance(a, ast.Constant) and a.value is None for a in node.args):
            return None
        return function_name(self.resolve(node.func), node)

    def is_arithmetic(self, node: ast.expr) -> bool:
        if isinstance(node, ast.UnaryOp):
            return isinstance(node.op, ast.USub | ast.UAdd)
        if isinstance(node, ast.BinOp):
            return isinstance(node.op, _OPERATORS)
        return self.function(node) is not None

    def is_literal(self, node: ast.expr) -> bool:
        """Whether `node` is a quantity written out, such as Q("5 m")."""
        if not isinstance(node, ast.Call) or not any(self.resolve(node.func) is f for f in (Q, Quantity)):
            return False
        parts = [part for arg in node.args for part in ast.walk(arg)]
        return all(isinstance(part, ast.Constant | ast.UnaryOp | ast.unaryop) for part in parts)


def converted_part(node: ast.expr) -> ast.expr | None:
    """The `x` of `x.to(unit)`."""
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute):
        return node.func.value if node.func.attr == "to" and len(node.args) == 1 else None
    return None
