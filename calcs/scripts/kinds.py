"""Tells from a Python file, without running it, what in it is the calculation."""

import ast
from collections.abc import Sequence
from typing import NamedTuple

from ..evaluation.source import spelt_name
from .syntax import bound_names, imported_names, is_import, is_main_guard, is_output, own_nodes, read_names


class Function(NamedTuple):
    name: str
    needs: list[ast.stmt]  # the file without the lines that call it


def declares_calculation(body: Sequence[ast.stmt]) -> bool:
    """Whether it has a `METHOD` or uses @calculation, under whatever name, and no checks of its own."""
    if _has_checks(body):
        return False
    nodes = [node for statement in body for node in ast.walk(statement)]
    aliases = {node.asname for node in nodes if isinstance(node, ast.alias) and node.name == "calculation"}
    used = {spelt_name(node) for node in nodes if isinstance(node, ast.Name | ast.Attribute)}
    imported = {name for statement in body for name in imported_names(statement)}
    may_import = "*" in imported and all(is_import(own) or _is_docstring(own) for own in body)
    return may_import or "METHOD" in {*bound_names(body), *imported} or not used.isdisjoint({"calculation", *aliases})


def main_function(body: Sequence[ast.stmt]) -> Function | None:
    """The last function that nothing else uses, unless the file goes on to calculate without it."""
    if declares_calculation(body) or _has_checks(body):
        return None
    needs = [own for own in body if not (is_main_guard(own) or is_output(own) or _is_bare_call(own, body))]
    functions = [own for own in needs if isinstance(own, ast.FunctionDef)]
    if len(functions) > 1 and functions[-1].name == "main" and not any(map(_computes, functions[-1].body)):
        needs.remove(functions.pop())
    for function in reversed(functions):
        others = [own for own in needs if own is not function]
        if function.name in read_names(node for own in others for node in ast.walk(own)):
            continue
        arguments = function.args
        is_complete = len(arguments.defaults) == len(arguments.args) and all(arguments.kw_defaults)
        later = (
            needs[needs.index(function) + 1 :] if is_complete and (arguments.args or arguments.kwonlyargs) else needs
        )
        is_called = any(function.name in read_names(ast.walk(own)) for own in body if own not in needs)
        if not any(map(_computes, later)) and (is_complete or not is_called):
            return Function(function.name, needs)
    return None


def script_body(body: Sequence[ast.stmt]) -> list[ast.stmt]:
    """Empty if there is nothing to print. What stands under `if __name__ == …` counts if nothing else does."""
    statements = [own for own in body if not is_main_guard(own)]
    if not any(map(_computes, statements)):
        statements = [inner for own in body for inner in (own.body if is_main_guard(own) else [own])]  # pyright: ignore[reportAttributeAccessIssue]
    return statements if any(not (is_import(own) or _is_docstring(own)) for own in statements) else []


def _computes(statement: ast.stmt) -> bool:
    """Whether it holds arithmetic on variables."""
    return not is_output(statement) and any(
        (isinstance(node, ast.BinOp | ast.Compare) and read_names(ast.walk(node))) for node in own_nodes(statement)
    )


def _has_checks(body: Sequence[ast.stmt]) -> bool:
    nodes = (node for statement in body if not is_main_guard(statement) for node in own_nodes(statement))
    calls = (node for node in nodes if isinstance(node, ast.Call) and spelt_name(node) == "check")
    return any(isinstance(part, ast.Compare) for call in calls for part in call.args[:1])


def _is_docstring(statement: ast.stmt) -> bool:
    return isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Constant)


def _is_bare_call(statement: ast.stmt, body: Sequence[ast.stmt]) -> bool:
    """`beam()` or `result = beam()` at the very end."""
    match statement:
        case ast.Expr(value=call) | ast.Assign(value=call) if isinstance(call, ast.Call):
            is_last = all(is_output(own) or is_main_guard(own) for own in body[body.index(statement) + 1 :])
            return is_last and not call.args and not call.keywords and spelt_name(call) in bound_names(body)
    return False
