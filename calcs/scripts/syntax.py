"""The statements at the top level of a text, and the names that they read and bind."""

import ast
import io
import linecache
from collections.abc import Iterable, Iterator

from ..evaluation.source import spelt_name
from ..sheet.errors import CalculationError, Place

_SCOPES = (ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda, ast.ClassDef)


def parsed(file: str, text: str) -> list[ast.stmt]:
    # The formulas are printed from the very text that runs, whatever its encoding and later edits.
    linecache.cache[file] = (len(text), None, io.StringIO(text).readlines(), file)
    try:
        compile(text, file, "exec", dont_inherit=True)  # finds more than the parser does
    except SyntaxError as error:
        raise CalculationError(error.msg, Place(file, error.lineno or 1)) from None
    return ast.parse(text).body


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


def one_by_one(statement: ast.stmt) -> list[ast.stmt]:
    """`b, h = Q("2 m"), 3` as two assignments, so that each may be an input."""
    match statement:
        case ast.Assign(targets=[ast.Tuple(elts=names)], value=ast.Tuple(elts=values)) if len(names) == len(values):
            is_plain = not any(isinstance(part, ast.Starred) for part in (*names, *values))
            calls = (node for node in ast.walk(statement) if isinstance(node, ast.Call))
            is_written = all(spelt_name(call) in ("Q", "Quantity") for call in calls)
            if is_plain and is_written and read_names(ast.walk(statement)).isdisjoint(bound_names(names)):
                pairs = zip(names, values, strict=True)
                return [ast.copy_location(ast.Assign([name], value), statement) for name, value in pairs]
    return [statement]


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
