"""Runs lines as handcalcs does: the value is Python's own, in whatever library of units it was written.

Each line is also evaluated as a formula. That is printed if it gives the same value; if not, the value is stated as
given, with a warning.
"""

import ast
import copy
from collections.abc import Callable
from types import CodeType
from typing import Any, NamedTuple

import numpy as np

from ...units.errors import UnitError
from ...units.registry import Quantity
from ...units.unit import to_si, unit_of
from ..evaluation import runtime
from ..evaluation.arrays.lines import remember_data
from ..evaluation.arrays.vector import Vector, is_data, plain
from ..evaluation.calls.library import printer_of
from ..evaluation.source import Assigned, Line, spelt_name
from ..rewriting.names import is_ours
from ..sheet.errors import CalculationError
from ..sheet.records import Caution, Step
from ..sheet.sheet import Mark, Recorder, recorder, unrecorded
from ..sheet.text import Text, is_number
from .statements import Namespace, TopLevel
from .syntax import is_output, read_names

_CONVERSIONS = ("prefix", "to_base_units", "to_preferred", "to_compact", "to_reduced_units")
_HARMLESS = (
    *_CONVERSIONS,
    "to",
    "Quantity",
    "Q_",
    "sum",
    "mean",
    "max",
    "min",
    "dot",
    "len",
    "range",
    "zip",
    "list",
    "dict",
)
_STATED = (
    "{name} = {code} is computed by Python, and cannot be printed as a formula; check it yourself. || "
    "{name} = {code} is door Python berekend en kan niet als formule worden afgedrukt; controleer dit zelf."
)


class _Side(NamedTuple):
    """The right-hand side of an assignment."""

    source: ast.expr
    code: CodeType
    names: set[str]
    may_run_twice: bool


class Lenient(TopLevel):
    _is_within = False

    def _statement(self, node: ast.stmt, comment: str) -> list[ast.stmt]:
        match node:
            case ast.AugAssign(target=ast.Name(id=name)):
                sum_ = ast.copy_location(ast.BinOp(self._name(name), node.op, node.value), node)
                node = ast.copy_location(ast.Assign([node.target], sum_), node)
            case ast.Return() if not (node.value and self.names.is_arithmetic(node.value)):
                return [node]
            case ast.Expr(value=ast.Call(func=called)) if not is_output(node):
                if not is_ours(self.names.resolve(called)):
                    return [node]
        return super()._statement(node, comment)

    def _assigned(self, node: ast.expr, target: ast.expr | str, comment: str, adds: bool = False) -> ast.expr:
        if self._is_within or adds or isinstance(node, ast.Lambda):
            return super()._assigned(node, target, comment, adds)
        self._is_within = True
        try:
            formula = super()._assigned(_unconverted(node), target, comment)
        finally:
            self._is_within = False
        calls = [part for part in ast.walk(node) if isinstance(part, ast.Call)]
        if any(is_ours(self.names.resolve(call.func)) or self.names.is_literal(call) for call in calls):
            return formula
        code = compile(ast.Expression(node), self.place.file, "eval", dont_inherit=True)
        side = _Side(node, code, read_names(ast.walk(node)), all(map(self._is_harmless, calls)))
        at = self._line(target if isinstance(target, str) else spelt_name(target), comment)
        later = ast.Lambda(ast.arguments([], [], None, [], [], None, []), formula, **self.position)
        return self._calling(_assign, at, self._constant(side), self._calling(globals), later)

    def _returned(self, node: ast.expr) -> ast.expr:
        return self._assigned(node, self.function_name, "")

    def _unpacked(self, targets: list[ast.expr], source: ast.expr, comment: str) -> list[ast.stmt]:
        """`a, b = 2, c + 1` keeps its formulas; what a call returns is stated."""
        names, parts = getattr(targets[0], "elts", []), getattr(source, "elts", [])
        if len(names) == len(parts) and not any(isinstance(part, ast.Starred) for part in (*names, *parts)):
            values = [self._assigned(part, name, comment) for name, part in zip(names, parts, strict=True)]
            return [ast.Assign(targets, ast.Tuple(values, ast.Load(), **self.position), **self.position)]
        statements: list[ast.stmt] = [ast.Assign(targets, source, **self.position)]
        for name in self._bind(targets[0]):
            stated = self._calling(_stated, self._line(name, comment), self._constant(source), self._name(name))
            statements.append(ast.Assign([ast.Name(name, ast.Store(), **self.position)], stated, **self.position))
        return statements

    def _is_harmless(self, call: ast.Call) -> bool:
        called = self.names.globals.get(call.func.id) if isinstance(call.func, ast.Name) else None
        helper = self.helper_of(called) if called else None
        is_known = self.names.function(call) or printer_of(self.names.resolve(call.func))
        return bool(is_known or spelt_name(call) in _HARMLESS or (helper and helper.is_pure))


def _unconverted(node: ast.expr) -> ast.expr:
    """Another unit is the same value."""
    match node:
        case ast.Call(func=ast.Attribute(value=converted, attr=name)) if name in _CONVERSIONS:
            return converted
    return node


def _assign(at: Line, side: _Side, namespace: Namespace, formula: Callable[[], Any]) -> Any:
    run = recorder()
    # Our own quantities follow our own rules.
    is_own = any(isinstance(namespace.get(name), Quantity) for name in side.names)
    if is_own and side.may_run_twice:
        return formula()
    try:
        with unrecorded():
            value = eval(side.code, namespace)
    except Exception:
        if not side.may_run_twice:
            raise
        return formula()  # which says what is wrong, or knows the root of a quantity
    if side.may_run_twice:
        mark = run.mark()
        try:
            found = formula()
            if _agree(value, plain(found)):
                return _bound(run, at, value, found, mark)
        except (CalculationError, UnitError, AttributeError, TypeError, ValueError):
            pass
        run.undo(mark)
    return _stated(at, side.source, value)


def _bound(run: Recorder, at: Line, value: Any, found: Any, mark: Mark) -> Any:
    """Python's value, in the place of the one that the formula found."""
    if isinstance(found, Vector):
        remember_data(run, value, found)
    if (step := run.origin(found)) is None:
        return value
    taken = [part for part in step.operands if part.symbol]
    if len(taken) == 1 and taken[0].symbol == step.symbol and run.sheet.blocks[mark.blocks :] == [*taken, step]:
        run.undo(mark)  # `D = section.D * mm` only gives a number its unit
        step = run.origin(runtime.given(at, (), step.quantity)) or step
    return standing_for(run, value, step)


def _agree(value: Any, found: Any) -> bool:
    if isinstance(value, list | tuple):
        return len(value) == len(found) and all(map(_agree, value, found))
    if not is_number(value) or not is_number(found):
        return is_number(value) == is_number(found)
    unit, own = unit_of(value), unit_of(found)
    # Python's angle is a bare number, of radians or of degrees.
    sizes = [to_si(found), *[to_si(found) / own.scale] * (own.is_angle and not unit.factors)]
    return (unit.dimensions, unit.zero) == (own.dimensions, own.zero) and any(
        np.allclose(np.asarray(to_si(value)), np.asarray(size), rtol=1e-9, atol=0) for size in sizes
    )


def standing_for(run: Recorder, value: Any, step: Step) -> Any:
    """`value` as an object of its own, by which later formulas find the step."""
    if isinstance(value, int | float):
        value = _Whole(value) if isinstance(value, int) else _Real(value)
    elif run.origin(value) is not None:
        value = copy.copy(value) if hasattr(value, "units") else value * 1
    run.remember(value, step)
    return value


class _Whole(int):
    pass


class _Real(float):
    pass


def _stated(at: Line, source: ast.expr, value: Any) -> Any:
    run = recorder()
    if not is_number(value) or is_data(value):
        runtime.assign(at, value, Assigned(source, "held", True, True, is_acted_on=True))
    elif step := run.origin(runtime.given(at, (), value)):
        value = standing_for(run, value, step)
    if is_number(value):
        run.add(Caution(text=Text(_STATED, name=Text(f"`{at.name}`"), code=ast.unparse(source))))
    return value
