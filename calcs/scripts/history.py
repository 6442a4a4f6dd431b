"""Remembers how the cells of a live notebook ran, and runs its calculations again as one.

A notebook is out of date if a cell used a value that has been made anew since, and differs. It then gives no report.
"""

import ast
import copy
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from types import CodeType, FunctionType
from typing import Any

import numpy as np

from ...units.unit import to_si, unit_of
from ..authoring.arguments import defaults_of
from ..evaluation.arrays.vector import plain
from ..sheet.errors import CalculationError
from ..sheet.sheet import Sheet
from ..sheet.text import is_number
from .piece import Manner, Piece
from .program import Part, docstring_of, program_method
from .statements import Namespace
from .syntax import bound_names, imported_names, read_names

_AGAIN = "run that cell again, or all of them from the top"


@dataclass(eq=False)
class Run:
    """One run of a cell."""

    cell: Any  # equal for two runs of one cell
    file: str
    body: Sequence[ast.stmt]
    manner: Manner
    decimals: int | None
    reads: dict[str, tuple["Run | None", Any]]  # with the run that gave it
    gives: Namespace = field(default_factory=dict)
    has_failed: bool = True


class History:
    def __init__(self, namespace: Namespace) -> None:
        self.namespace = namespace
        self.latest: dict[Any, Run] = {}  # in the order in which they first ran
        self._givers: dict[str, tuple[Run, Any]] = {}

    def start(
        self, cell_id: str | None, file: str, body: Sequence[ast.stmt], manner: Manner, decimals: int | None = None
    ) -> Run:
        """Where the editor does not say which cell it is, one that assigns the same names is the same."""
        cell = cell_id or frozenset(_given_names(body)) or ast.dump(ast.Module(list(body), []))
        reads = {}
        for name in names_taken(body, self.namespace):
            giver, given = self._givers.get(name, (None, None))
            reads[name] = (giver if given is self.namespace[name] else None, _kept(self.namespace[name]))
        run = Run(cell, file, body, manner, decimals, reads)
        for failed in [own for own in self.latest.values() if own.has_failed and not cell_id]:
            names = _given_names(failed.body)
            if failed.cell != cell and (not names or names & _given_names(body)):
                del self.latest[failed.cell]  # this is that cell, mended
        self.latest[cell] = run
        return run

    def finish(self, run: Run) -> None:
        for name in _given_names(run.body) & self.namespace.keys():
            self._givers[name] = (run, self.namespace[name])
            run.gives[name] = _kept(self.namespace[name])
        run.has_failed = False

    def sheet(self, name: str, title: str = "") -> Sheet:
        parts: list[Part] = []
        runs = [run for run in self._in_order() if run.manner != "python"]
        if not runs:
            raise CalculationError("no cell with %%calc has run yet")
        for run in runs:
            piece = Piece(run.file, run.body, run.manner, decimals=run.decimals)
            parts += [partial(_put_outside_values, run), piece, partial(_require_same_values, run)]
        heading = title or next(filter(None, (docstring_of(run.body) for run in runs)), name)
        method = program_method(name, heading, parts, self.namespace, lambda: self.namespace)

        def calculate(inputs: Any) -> Any:
            # In the notebook's own namespace, as that is where its functions look.
            before = dict(self.namespace)
            try:
                return method.calculate(inputs)
            finally:
                for made in self.namespace.keys() - before.keys():
                    del self.namespace[made]
                self.namespace.update(before)

        return replace(method, calculate=calculate).run(defaults_of(method.inputs))

    def _in_order(self) -> list[Run]:
        """The calculations, each after the cells that it rests on."""
        ordered: list[Run] = []
        seen: set[Run] = set()

        def visit(run: Run) -> None:
            if run in seen:
                return
            seen.add(run)
            if run.has_failed:
                raise CalculationError(f"{run.file} ended in an error; mend it and {_AGAIN}")
            for name, (giver, _) in run.reads.items():
                if giver is not None:
                    current = self.latest.get(giver.cell)
                    if current:
                        visit(current)
                    if current is not giver and not (current and _still_gives(current, giver, name)):
                        raise CalculationError(f"{run.file} used a value of {name} that has changed since; {_AGAIN}")
            ordered.append(run)

        for run in self.latest.values():
            if run.manner != "python":
                visit(run)
        return ordered


def _given_names(body: Sequence[ast.stmt]) -> set[str]:
    return {*bound_names(body), *(name for statement in body for name in imported_names(statement))}


def names_taken(body: Sequence[ast.stmt], namespace: Namespace) -> set[str]:
    """What a cell takes from other cells, also through their functions."""
    taken, own = set[str](), set[str]()
    for statement in body:
        waiting = read_names(ast.walk(statement)) - _locals_within(statement)
        while waiting:
            if (name := waiting.pop()) in namespace and name not in taken | own:
                taken.add(name)
                function = getattr(namespace[name], "__wrapped__", namespace[name])
                if isinstance(function, FunctionType) and function.__globals__ is namespace:
                    waiting.update(_global_names(function.__code__))
        if isinstance(statement, ast.Assign | ast.AnnAssign | ast.Import | ast.ImportFrom | ast.FunctionDef):
            own |= _given_names([statement])
    return taken


def _locals_within(statement: ast.stmt) -> set[str]:
    """The body of a function runs later, and a loop has its own variable."""
    if isinstance(statement, ast.FunctionDef):
        return read_names(node for part in statement.body for node in ast.walk(part)) - read_names(
            ast.walk(statement.args)
        )
    loops = (node.target for node in ast.walk(statement) if isinstance(node, ast.For | ast.comprehension))
    return {*bound_names(loops), *(node.arg for node in ast.walk(statement) if isinstance(node, ast.arg))}


def _global_names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for part in code.co_consts:
        yield from _global_names(part) if isinstance(part, CodeType) else ()


def _kept(value: Any) -> Any:
    """Safe from a later change in place."""
    return copy.copy(value) if type(value) in (list, dict, np.ndarray) or hasattr(type(value), "ito") else value


def _still_gives(current: Run, earlier: Run, name: str) -> bool:
    if name not in current.gives:
        return False
    new, old = current.gives[name], earlier.gives[name]
    if callable(new) or type(new).__eq__ is object.__eq__:
        return new is old or _sources(current, name) == _sources(earlier, name)
    return _is_same(new, old)


def _sources(run: Run, name: str) -> list[str]:
    return [ast.dump(statement) for statement in run.body if name in _given_names([statement])]


def _is_same(value: Any, other: Any) -> bool:
    if is_number(value) and is_number(other):
        sizes = [np.asarray(to_si(own) + unit_of(own).zero, float) for own in (value, other)]
        is_alike = unit_of(value).dimensions == unit_of(other).dimensions and sizes[0].shape == sizes[1].shape
        return is_alike and bool(np.allclose(*sizes, rtol=1e-9, atol=0, equal_nan=True))
    with suppress(Exception):
        return value.equals(other) if hasattr(type(value), "equals") else bool(np.all(value == other))
    return False


def _put_outside_values(run: Run, namespace: Namespace) -> None:
    for name, (giver, value) in run.reads.items():
        is_outside = giver is None or giver.manner == "python"
        if is_outside or not (callable(value) or _is_same(plain(namespace.get(name)), value)):
            namespace[name] = _kept(value)


def _require_same_values(run: Run, namespace: Namespace) -> None:
    for name, value in run.gives.items():
        if is_number(value) and not _is_same(plain(namespace.get(name)), value):
            raise CalculationError(f"{run.file} gives another value of {name} than it did; {_AGAIN}")
