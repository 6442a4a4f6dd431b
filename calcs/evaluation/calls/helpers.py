"""Runs a user's function within a calculation. One that is a single formula is stated once and then used."""

import ast
import contextlib
import inspect
from collections.abc import Callable, Mapping, Sequence
from types import CodeType
from typing import Any

from ...sheet.errors import CalculationError, Place, TooLongError
from ...sheet.expression import Node, holds
from ...sheet.records import Display, Step
from ...sheet.sheet import MOST_STEPS, Mark, Position, Recorder, recorder
from ...sheet.text import is_number
from ...sheet.tracing import PlainCall
from ...sheet.variants import adopted, agreed
from ..arrays.arithmetic import Work, argument_term
from ..arrays.vector import Vector, is_data, on_arrays
from ..assignments import assign
from ..evaluate import enter, outside_value
from ..keeping import is_words, keep_changed_vectors, keep_data, keep_words, parts_of
from ..source import Assigned, Helper, Line, Site, spelt_name
from ..terms import Term, can_merge, named, opened, rests_on
from .stating import state

_MOST_HELPER_STEPS = 2000  # some hundred pages


def within(run: Recorder, name: str, function: Callable[..., Any], args: Any, kwargs: Any) -> Any:
    """Runs a rewritten function. A formula that it returns waits for the caller to name it."""
    run.calls.append(name)
    conditions, start, unprinted = len(run.conditions), len(run.sheet.blocks), len(run.unprinted)
    try:
        returned = function(*args, **kwargs)
        parts = parts_of(returned)
        if len(run.unprinted) > unprinted:
            keep_changed_vectors(run, unprinted, list(parts.values()) if len(run.calls) > 1 else ())
        if len(run.calls) > 1:
            _hand_over(run, list(parts.values()), run.conditions[conditions:], start)
        else:
            _name_result(run, name, parts, function.__code__)
        return returned
    finally:
        run.calls.pop()
        del run.conditions[conditions:], run.unprinted[unprinted:]


def _hand_over(run: Recorder, parts: Sequence[Any], conditions: Sequence[Any], start: int) -> None:
    for part in parts:
        line = part.display if isinstance(part, Vector) else run.origin(part)
        if isinstance(line, Step) and not line.symbol:
            line.uses = (*line.uses, *conditions)
        elif line is not None and line in run.sheet.blocks[start:]:
            run.returned.add(line)


def _name_result(run: Recorder, name: str, parts: Mapping[str, Any], code: CodeType) -> None:
    """The outermost call has no caller to print what it returns."""
    for label, part in parts.items():
        symbol = label if label.isidentifier() else f"{name}_{label}" if len(parts) > 1 else name
        if isinstance(part, Vector) and not (part.has_line and part.name):
            place = Place(code.co_filename, code.co_firstlineno)
            assign(Line(place, symbol, None), part, Assigned(ast.Name(symbol), "called", True, True))
        elif (step := run.origin(part)) is not None and not step.symbol:
            run.named.setdefault(symbol, enter(run, step, symbol))
    for step, symbol in run.appended.items():
        if not step.symbol:
            enter(run, step, symbol)
    run.appended.clear()


def call_helper(run: Recorder, site: Site, helper: Helper, args: Any, kwargs: Any) -> Any:
    """Prints a helper's lines. If it cannot, or they are too many, and no number needs them, it runs as it is."""
    try:
        bound = helper.signature.bind(*args, **kwargs)
    except TypeError as error:
        raise CalculationError(f"{error}, in `{site}`", site.place) from None
    bound.apply_defaults()
    if not helper.is_pure or helper.has_forms:
        run.effects, run.most_steps = run.effects + 1, MOST_STEPS
        return _followed(run, site, helper, bound)
    is_outermost = run.most_steps == MOST_STEPS and not run.is_in_helper
    mark, effects, sections = run.mark(), run.effects, list(run.section_counts)
    run.most_steps = min(run.most_steps, run.steps_done + _MOST_HELPER_STEPS) if is_outermost else run.most_steps
    try:
        return _followed(run, site, helper, bound)
    except Exception as error:
        if run.effects != effects or (isinstance(error, TooLongError) and not is_outermost):
            raise
        failure = error
    finally:
        run.most_steps = MOST_STEPS if is_outermost else run.most_steps
    run.section_counts[:] = sections
    if (result := plainly(run, site, mark, helper.function, args, kwargs)) is not NotImplemented:
        return result
    if not isinstance(failure, TooLongError):
        raise failure
    run.section_counts[:] = sections
    return _followed(run, site, helper, bound)


def plainly(run: Recorder, site: Site, mark: Mark, function: Any, args: Any, kwargs: Any) -> Any:
    """Goes back to `mark` and runs a function as it is. NotImplemented if that fails, or its number needs a formula."""

    def go_back() -> None:
        run.undo(mark)
        for key in [key for key, step in run.named.items() if not step.symbol]:
            del run.named[key]

    go_back()
    with contextlib.suppress(Exception):
        result = on_arrays(function, *args, **kwargs)
        is_unpacked = isinstance(result, tuple) and not site.target
        if site.role in ("held", "other") or not any(map(is_bare, result if is_unpacked else [result])):
            return result
    go_back()
    return NotImplemented


def is_bare(value: Any) -> bool:
    """Whether it is one number that nothing on the sheet accounts for."""
    return is_number(value) and not is_data(value) and recorder().origin(value) is None


def _followed(run: Recorder, site: Site, helper: Helper, bound: inspect.BoundArguments) -> Any:
    values = bound.arguments.values()
    is_formula = bool(values) and not helper.is_maths and all(is_number(v) and not is_data(v) for v in values)
    if is_formula and (line := state(run, site, helper, spelt_name(getattr(site.source, "func", site.source)))):
        return _used(run, site, helper, line, bound)
    return run_helper(run, helper, bound.args, bound.kwargs)


def run_helper(run: Recorder, helper: Helper, args: Any, kwargs: Any) -> Any:
    return within(
        run, helper.name if helper.is_calculation else PlainCall(helper.name), helper.rewritten(), args, kwargs
    )


def _used(run: Recorder, site: Site, helper: Helper, line: Display, bound: inspect.BoundArguments) -> Any:
    stated, merged = [], inspect.BoundArguments(bound.signature, bound.arguments.copy())
    for position, (name, value) in enumerate(bound.arguments.items()):
        source = site.keyword(name) or site.argument(position)
        term = argument_term(run, value, source, spelt_name(source) if source else name, site.place)
        merged.arguments[name] = merging(run, site, term)
        stated.append(term.stated)
    result = step_behind(run, site, run_helper(run, helper, merged.args, merged.kwargs))
    made = restated(run, site, result, Node("call", (named(line), *stated)))
    if line.stated and _only_picks(line.stated):
        candidates = (step for step in map(run.origin, bound.arguments.values()) if step and step.symbol)
        if picked := next((step for step in candidates if agreed(holds(step.value, "=", made.value))), None):
            run.picked[made] = picked
    return run.issue(made)


def _only_picks(tree: Node) -> bool:
    arms = tree.args[1:] if tree.op == "if" else tree.args
    return tree.op in ("variable", "if", "min", "max") and all(map(_only_picks, arms))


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
