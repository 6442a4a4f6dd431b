"""Rewrites a function so that its arithmetic runs as formula trees and its lines are recorded.

Control flow stays Python's own. Lambdas, inner functions and helpers are left as they are, and are
rewritten in their turn when a rewritten line calls them.
"""

import ast
import inspect
import os
import sysconfig
import types
from collections.abc import Callable
from functools import cache, lru_cache, partial
from typing import Any, NamedTuple

import numpy as np

from ..evaluation import runtime
from ..evaluation.source import Expression, Helper, Leaf
from ..evaluation.terms import variable
from ..sheet.errors import CalculationError, Place
from ..sheet.expression import formula, slot
from .assembling import CONSTANTS, RUNTIME, Rewritten
from .definitions import Source, source_of
from .functions import function_name, function_tree
from .marks import name_as
from .names import Names, is_ours
from .reading import changes_arguments, gives_numbers, has_forms, is_generator, is_pure, statement_of
from .statements import Rewriter


class _Setting(NamedTuple):
    """A function's code, with what decides how it is rewritten. A lambda is made anew on each run; this is not."""

    identity: int  # equal code may stand under other comments
    code: types.CodeType
    known_cells: tuple[int, ...]


class _Keyed:
    """A function that counts as equal to any other of the same setting."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self.function = function
        known = [_known_in(cell) for cell in function.__closure__ or ()]
        self.setting = _Setting(id(function.__code__), function.__code__, tuple(known))

    def __hash__(self) -> int:
        return hash(self.setting)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Keyed) and self.setting == other.setting


def _known_in(cell: types.CellType) -> int:
    try:
        held = cell.cell_contents
    except ValueError:
        return 0
    if isinstance(held, types.FunctionType) and not is_ours(held):
        return id(held.__code__)
    return id(held) if callable(held) or isinstance(held, types.ModuleType) else 0


@lru_cache(maxsize=1024)
def _compiled(keyed: _Keyed, is_formula: bool) -> Rewritten:
    function, code = keyed.function, keyed.function.__code__
    if (source := source_of(function)) is None:
        raise CalculationError(
            f"the source of {code.co_name} cannot be read, so its formulas cannot be printed",
            Place(code.co_filename, code.co_firstlineno),
        )
    home = function.__globals__.get("__name__", "").partition(".")[0]
    rewriter = Rewriter(function, source, partial(helper_of, home), is_formula)
    # An outer function makes the free names cells, so the original's closure can be shared.
    module = ast.parse(
        f"def outer({', '.join((RUNTIME, CONSTANTS, *code.co_freevars))}):\n def _rekennota_inner(): pass"
    )
    inner: Any = module.body[0].body[0]  # pyright: ignore[reportAttributeAccessIssue]
    inner.args, inner.body = source.definition.args, rewriter.body()
    inner.lineno = inner.end_lineno = source.definition.lineno
    compiled = compile(module, code.co_filename, "exec", dont_inherit=True)
    new_code = _inner_code(_inner_code(compiled, "outer"), inner.name).replace(co_name=code.co_name)
    return Rewritten(new_code, rewriter.constants)


def rewritten(function: Callable[..., Any], is_formula: bool = False) -> Rewritten:
    """The comment on the `return` of a function that `is_formula` describes the function, and makes no line."""
    return _compiled(_Keyed(function), is_formula)


def _inner_code(code: types.CodeType, name: str) -> types.CodeType:
    return next(part for part in code.co_consts if isinstance(part, types.CodeType) and part.co_name == name)


def helper_of(home: str, function: Any) -> Helper | None:
    """`home` is the caller's package: a function of any other installed one is not the user's to print."""
    if getattr(function, "is_calculation", False) is True:
        return _helper(function.function, True)
    if not isinstance(function, types.FunctionType) or name_as("maths", function):
        return _mathematical(function)
    is_installed = function.__code__.co_filename.startswith(_libraries())
    package = str(function.__module__).partition(".")[0]
    if is_ours(function) or package == "rekennota" != home or (is_installed and package != home):
        return None
    return _helper(function, False)


@cache
def _libraries() -> tuple[str, ...]:
    return (*(sysconfig.get_path(name) for name in ("stdlib", "purelib", "platlib")), os.path.dirname(np.__path__[0]))


@lru_cache(maxsize=512)
def _helper(function: Any, is_calculation: bool) -> Helper | None:
    if (facts := _facts(_Keyed(function))) is None:
        return None
    signature = inspect.signature(function, follow_wrapped=False)
    recording = cache(lambda: rewritten(function, facts["statement"] is not None).in_place_of(function))
    return Helper(function.__name__, function, recording, signature, **facts, is_calculation=is_calculation)


@lru_cache(maxsize=1024)
def _facts(keyed: _Keyed) -> dict[str, Any] | None:
    function, code = keyed.function, keyed.function.__code__
    source: Source | None = source_of(function)
    if source is None or is_generator(source.definition):
        return None
    read = (source.definition, Names(function, source.definition))
    statement = statement_of(*read, Place(code.co_filename, code.co_firstlineno))
    pure = is_pure(*read)
    return {
        "statement": statement,
        "description": Rewriter.description(source, read[1]) if statement else "",
        # One that cannot run twice has no way back from a line that will not print, so it prints only if it must.
        "gives_numbers": gives_numbers(*read, in_containers=pure),
        "has_forms": has_forms(*read),
        "is_pure": pure,
        "changes_arguments": changes_arguments(*read),
    }


def _mathematical(function: Any) -> Helper | None:
    """`np.sin` as the function of an integral, or under a name of the calculation's own."""
    argument = ast.Name("x")
    name = function_name(function, ast.Call(ast.Name("f"), [argument], []))
    if name in (None, "min", "max", "sum"):
        return None
    tree = function_tree(name, (slot(0),))
    expression = Expression(
        Place(name, 1), ast.Call(ast.Name(name), [argument], []), tree, (Leaf("x", "name", argument),), formula(tree)
    )

    def recording(x: Any) -> Any:
        return runtime.value(expression, x)

    statement = function_tree(name, (variable("x"),))
    return Helper(name, function, lambda: recording, inspect.signature(recording), statement, is_maths=True)
