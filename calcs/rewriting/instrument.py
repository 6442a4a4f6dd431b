"""Rewrites a function so that its arithmetic runs as formula trees and its lines are recorded.

Control flow stays Python's own. Lambdas and inner functions are left as they are: a number that
comes out of one has no formula, and is refused where it would be printed.
"""

import ast
import linecache
import types
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from ..evaluation import runtime
from ..sheet.errors import CalculationError, Place
from .expressions import CONSTANTS, RUNTIME, copied
from .statements import Rewriter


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
    rewriter = Rewriter(function, lines)
    inner = copied(definition)
    inner.decorator_list, inner.body = [], rewriter.block(definition.body, definition.lineno)
    # An outer function makes the free names cells, so the original's closure can be shared.
    module = ast.parse(f"def outer({', '.join((RUNTIME, CONSTANTS, *code.co_freevars))}):\n pass")
    outer = module.body[0]
    assert isinstance(outer, ast.FunctionDef)
    inner.name = "_rekennota_function"
    outer.body = [inner]
    compiled = compile(module, code.co_filename, "exec", dont_inherit=True)
    new_code = _inner_code(_inner_code(compiled, "outer"), inner.name).replace(co_name=code.co_name)
    cells = rewriter.names.cells | {
        RUNTIME: types.CellType(runtime),
        CONSTANTS: types.CellType(rewriter.constants),
    }
    closure = tuple(cells[name] for name in new_code.co_freevars)
    result = types.FunctionType(new_code, function.__globals__, code.co_name, function.__defaults__, closure)
    result.__kwdefaults__ = function.__kwdefaults__
    return result


def _inner_code(code: types.CodeType, name: str) -> types.CodeType:
    return next(part for part in code.co_consts if isinstance(part, types.CodeType) and part.co_name == name)
