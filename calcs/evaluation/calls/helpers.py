"""Runs a user's function within a calculation. One that is a single formula is stated once and then used."""

import ast
import contextlib
import inspect
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ...sheet.errors import CalculationError, Place, TooLongError
from ...sheet.expression import Node
from ...sheet.records import Display, Step
from ...sheet.sheet import Position, Recorder, recorder
from ...sheet.text import is_number, optional_text
from ...sheet.variants import adopted
from ..arrays.arithmetic import Work, argument_term
from ..arrays.lines import show
from ..arrays.vector import Vector, is_data
from ..assignments import assign
from ..draft import changed
from ..evaluate import enter, operand, outside_value
from ..keeping import is_words, keep_data, keep_words, parts_of
from ..lookups import item
from ..source import Assigned, Helper, Line, Outer, Site, spelt_name
from ..terms import Term, can_merge, held, named, opened, rests_on


def within(run: Recorder, name: str, function: Callable[..., Any], args: Any, kwargs: Any) -> Any:
    """Runs a rewritten function. A formula that it returns waits for the caller to name it."""
    run.calls.append(name)
    conditions, start, unprinted = len(run.conditions), len(run.sheet.blocks), len(run.unprinted)
    try:
        returned = function(*args, **kwargs)
        place = Place(function.__code__.co_filename, function.__code__.co_firstlineno)
        parts = parts_of(returned)
        for vector, at in run.unprinted[unprinted:]:
            if not vector.has_line and not (len(run.calls) > 1 and any(part is vector for part in parts.values())):
                show(run, vector, vector.name, at.place, at.text)
        if len(run.calls) > 1:
            _hand_over(run, list(parts.values()), run.conditions[conditions:], start)
        else:
            _name_result(run, name, parts, place)
        return returned
    finally:
        run.calls.pop()
        del run.conditions[conditions:], run.unprinted[unprinted:]


def _hand_over(run: Recorder, parts: Sequence[Any], conditions: Sequence[Any], start: int) -> None:
    for part in parts:
        line = part.display if isinstance(part, Vector) else run.origin(part)
        if isinstance(line, Step) and not line.symbol:
            line.uses = (*line.uses, *conditions)
        elif line is not None and any(block is line for block in reversed(run.sheet.blocks[start:])):
            run.returned.add(line)


def _name_result(run: Recorder, name: str, parts: Mapping[str, Any], place: Place) -> None:
    """The outermost call has no caller to print what it returns."""
    for label, part in parts.items():
        symbol = label if label.isidentifier() else f"{name}_{label}" if len(parts) > 1 else name
        if isinstance(part, Vector) and not part.has_line:
            assign(Line(place, symbol, None), part, Assigned(ast.Name(symbol), "held", True, True))
        elif (step := run.origin(part)) is not None and not step.symbol:
            run.named.setdefault(symbol, enter(run, step, symbol))


def defined(at: Line, function: Any, site: Site) -> Any:
    """`M = lambda x: …`, or an inner function: stated where it stands, if all that it takes is known by then."""
    run = recorder()
    if helper := site.helper_of(function):
        run.function_names[helper.function.__code__] = (at.name, at.text)
        state(run, site, helper, at.name)
    return function


class _NoFormulaError(Exception):
    pass


def state(run: Recorder, site: Site, helper: Helper, name: str, open_calls: tuple[Any, ...] = ()) -> Display | None:
    """The line that states a function. It gets a new one if a value that it takes has changed."""
    code = getattr(helper.function, "__code__", helper.function)
    if code in open_calls or (tree := body_of(run, site, helper, (*open_calls, code))) is None:
        return None
    known = run.functions.get(code)
    if known is None or known.stated != tree or not known.symbol:
        symbol, text = run.function_names.get(code, (helper.name if helper.name.isidentifier() else name, None))
        known = Display(symbol=symbol, stated=tree, parameters=tuple(helper.signature.parameters), uses=rests_on(tree))
        known.text, known.depth, known.variable = text or optional_text(helper.description), len(run.calls), symbol
        run.functions[code] = run.add(known)
    return known


def body_of(run: Recorder, site: Site, helper: Helper, open_calls: tuple[Any, ...] = ()) -> Node | None:
    """The formula of a function, with the lines that it names; None if it is more than a formula."""
    if helper.statement is None:
        return None
    function: Any = helper.function
    around = {}
    for name, cell in zip(
        getattr(function, "__code__", _NO_CODE).co_freevars, getattr(function, "__closure__", None) or (), strict=True
    ):
        with contextlib.suppress(ValueError):  # not assigned yet
            around[name] = cell.cell_contents

    def value_of(outer: Outer) -> Any:
        try:
            return eval(outer.code, function.__globals__, around)
        except Exception:
            raise _NoFormulaError from None

    def walk(node: Node) -> Node:
        if node.op == "call":
            outer = node.args[0].value
            inner = site.helper_of(value_of(outer))
            if inner and inner.is_maths and inner.statement and len(node.args) == 2:
                return changed(inner.statement, lambda part: walk(node.args[1]) if part.op == "variable" else None)
            line = inner and state(run, site, inner, outer.leaf.name, open_calls)
            if not line or len(line.parameters) != len(node.args) - 1:
                raise _NoFormulaError
            return Node("call", (named(line), *map(walk, node.args[1:])))
        if node.op == "item":
            holder, index = (value_of(arg.value) for arg in node.args)
            leaf = node.args[0].value.leaf
            return _held(run, item(holder, index, leaf.name, site.place), leaf, site.place)
        if node.op == "outer":
            return _held(run, value_of(node.value), node.value.leaf, site.place)
        return node._replace(args=tuple(map(walk, node.args)))

    mark = run.mark()
    try:
        return walk(helper.statement)
    except _NoFormulaError:
        run.undo(mark)
        return None


_NO_CODE = (lambda: None).__code__


def _held(run: Recorder, value: Any, leaf: Any, place: Place) -> Node:
    if not is_number(value) or is_data(value):
        raise _NoFormulaError
    return held(operand(run, value, leaf, place))


def call_helper(run: Recorder, site: Site, helper: Helper, args: Any, kwargs: Any) -> Any:
    try:
        bound = helper.signature.bind(*args, **kwargs)
    except TypeError as error:
        raise CalculationError(f"{error}, in `{site}`", site.place) from None
    bound.apply_defaults()
    values = list(bound.arguments.values())
    mark = run.mark()
    try:
        is_formula = bool(values) and all(is_number(value) and not is_data(value) for value in values)
        if is_formula and not helper.is_maths and (line := state(run, site, helper, spelt_name(site.source.func))):
            return _used(run, site, helper, line, bound)
        return within(run, helper.name, helper.rewritten(), args, kwargs)
    except Exception as error:
        if isinstance(error, TooLongError) or not helper.is_pure or helper.has_forms or helper.is_calculation:
            raise
        # It may be bookkeeping that only Python can run. A number that would be printed needs its formula, though.
        run.undo(mark)
        with contextlib.suppress(Exception):
            result = helper.function(*args, **kwargs)
            parts = result if isinstance(result, tuple) else [result]
            is_bare = any(is_number(part) and not is_data(part) and not run.origin(part) for part in parts)
            if site.role in ("held", "other") or not is_bare:
                return result
        raise


def _used(run: Recorder, site: Site, helper: Helper, line: Display, bound: inspect.BoundArguments) -> Any:
    stated = []
    for position, (name, value) in enumerate(bound.arguments.items()):
        source = site.argument(position) or next((k.value for k in site.source.keywords if k.arg == name), None)
        term = argument_term(run, value, source, spelt_name(source) if source else name, site.place)
        bound.arguments[name] = merging(run, site, term)
        stated.append(term.stated)
    result = step_behind(run, site, within(run, helper.name, helper.rewritten(), bound.args, bound.kwargs))
    return run.issue(restated(run, site, result, Node("call", (named(line), *stated))))


def merging(run: Recorder, site: Site, term: Term) -> Any:
    """A value that goes into the formulas that take it, and gets no line."""
    is_named = term.stated.op == "slot" and term.stated.value.symbol
    return run.issue(term.stated.value if is_named else Work(run, site.place, site).step(term))


def step_behind(run: Recorder, site: Site, value: Any) -> Step:
    if (step := run.origin(value)) is None:
        raise CalculationError(f"the function in `{site}` must return one number, made by a formula", site.place)
    return step


def restated(run: Recorder, site: Site, step: Step, stated: Node) -> Step:
    """A step with the same numbers, that reads otherwise in symbols."""
    if not can_merge(step):
        step = Work(run, site.place, site).step(opened(step if step.symbol else enter(run, step, "y")))
    step.stated = stated
    step.uses = tuple(dict.fromkeys((*step.uses, *rests_on(stated))))
    return step


def returned(at: Line, result: Any, assigned: Assigned) -> Any:
    """`return 1.35` states a number, which waits for its name. Words that nobody takes up are printed."""
    run = recorder()
    if is_words(result):
        if len(run.calls) == 1 and not isinstance(assigned.source, ast.Name):
            keep_words(run, at, result, assigned)
    elif is_number(result) and not is_data(result) and run.origin(result) is None:
        if assigned.may_be_stated and not isinstance(result, Position):
            return run.issue(outside_value(result, at.place))
        if len(run.calls) == 1 and not isinstance(result, Position):
            step = outside_value(adopted(result), at.place)
            step.status = "given"
            return run.issue(step)
    elif len(run.calls) == 1 and is_data(result) and not isinstance(result, Vector):
        keep_data(run, at, result, assigned)
    return result
