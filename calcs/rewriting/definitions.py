"""Finds the source of a function or a lambda."""

import ast
import linecache
from collections.abc import Callable
from functools import lru_cache
from types import CodeType
from typing import Any, NamedTuple


class Source(NamedTuple):
    definition: ast.FunctionDef | ast.Lambda
    lines: list[str]


@lru_cache(maxsize=256)
def _parsed(source: str) -> ast.Module:
    try:
        return ast.parse(source)
    except SyntaxError:  # it has been changed since it was loaded
        return ast.Module([], [])


@lru_cache(maxsize=256)
def _functions(source: str) -> dict[tuple[str, int], ast.FunctionDef]:
    found: dict[tuple[str, int], ast.FunctionDef] = {}
    waiting: list[ast.AST] = [_parsed(source)]
    while waiting:
        node = waiting.pop()
        if isinstance(node, ast.FunctionDef):
            found[node.name, min(part.lineno for part in (node, *node.decorator_list))] = node
        waiting += (child for child in ast.iter_child_nodes(node) if not isinstance(child, ast.expr))
    return found


@lru_cache(maxsize=64)
def _lambdas(source: str) -> list[ast.Lambda]:
    return [node for node in ast.walk(_parsed(source)) if isinstance(node, ast.Lambda)]


def _lambda(source: str, code: CodeType) -> ast.Lambda | None:
    """Of several on one line, the innermost whose body holds all of the code."""
    spans: list[Any] = [((line, start), (last, end)) for line, last, start, end in code.co_positions() if end]

    def holds(body: Any) -> bool:
        start, end = (body.lineno, body.col_offset), (body.end_lineno, body.end_col_offset)
        return all(start <= first and last <= end for first, last in spans)

    found = [node for node in _lambdas(source) if node.lineno == code.co_firstlineno and holds(node.body)]
    return found[-1] if found and (spans or len(found) == 1) else None


def source_of(function: Callable[..., Any]) -> Source | None:
    code = function.__code__
    linecache.checkcache(code.co_filename)
    lines = linecache.getlines(code.co_filename, function.__globals__)
    text = "".join(lines)
    found = (
        _lambda(text, code) if code.co_name == "<lambda>" else _functions(text).get((code.co_name, code.co_firstlineno))
    )
    return Source(found, lines) if found else None
