"""Which names a statement at the top level reads and binds."""

import ast
from collections.abc import Iterable, Iterator

from ..evaluation.source import spelt_name

_SCOPES = (ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda, ast.ClassDef)


def own_nodes(node: ast.AST) -> Iterator[ast.AST]:
    """Without the insides of functions and classes, and the variables of comprehensions."""
    yield node
    for child in () if isinstance(node, _SCOPES) else ast.iter_child_nodes(node):
        if not (isinstance(node, ast.comprehension) and child is node.target):
            yield from own_nodes(child)


def bound_names(statements: Iterable[ast.AST]) -> list[str]:
    """Once for each time that it is bound, by anything but an import."""
    names = []
    for node in (node for statement in statements for node in own_nodes(statement)):
        if isinstance(node, ast.Name) and not isinstance(node.ctx, ast.Load):
            names.append(node.id)
        elif isinstance(node, _SCOPES) and not isinstance(node, ast.Lambda):
            names.append(node.name)
    return names


def imported_names(statement: ast.AST) -> list[str]:
    aliases = (node for node in own_nodes(statement) if isinstance(node, ast.alias))
    return [alias.asname or alias.name.partition(".")[0] for alias in aliases]


def read_names(nodes: Iterable[ast.AST]) -> set[str]:
    names = set()
    for node in nodes:
        if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Load):
            names.add(node.id)
        elif isinstance(node, ast.AugAssign) and isinstance(node.target, ast.Name):
            names.add(node.target.id)
    return names


def assignment(statement: ast.stmt) -> tuple[str, ast.expr] | None:
    """The two sides of `name = value`."""
    match statement:
        case ast.Assign(targets=[ast.Name(id=name)]) | ast.AnnAssign(target=ast.Name(id=name)) if statement.value:
            return name, statement.value
    return None


def is_import(statement: ast.stmt) -> bool:
    """Also one that is tried, with another to fall back on."""
    if isinstance(statement, ast.Try):
        return all(map(is_import, statement.body))
    return isinstance(statement, ast.Import | ast.ImportFrom)


def is_main_guard(statement: ast.stmt) -> bool:
    return isinstance(statement, ast.If) and ast.unparse(statement.test) == "__name__ == '__main__'"


def is_output(statement: ast.stmt) -> bool:
    """A line that writes on the screen or opens a window."""
    is_call = isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Call)
    return is_call and spelt_name(statement.value) in ("print", "pprint", "display", "show")  # pyright: ignore[reportAttributeAccessIssue]
