"""Records the lines that give a value: formulas, copies and values from elsewhere."""

from collections.abc import Iterator, ValuesView
from typing import Any

from ...units.unit import is_quantity
from ..sheet.errors import CalculationError, Place
from ..sheet.expression import OPERAND
from ..sheet.records import Status, Step
from ..sheet.sheet import Position, Recorder, recorder
from ..sheet.text import Text, is_number, optional_text
from .arrays.arithmetic import Work, evaluate, has_arrays
from .arrays.conditions import counted, is_truth
from .arrays.vector import Vector, is_data, is_series
from .evaluate import Operands, compute, enter, outside_value, unprintable
from .keeping import is_words, keep
from .measuring import stated_unit
from .not_numbers import as_python, joins_masks, longer_list, of_columns
from .source import Assigned, Expression, Line
from .terms import opened


def line(place: Place, name: str, wording: str, values: dict[str, Any] | None = None) -> Line:
    return Line(place, name, Text(wording, **(values or {})) if wording else None)


def operands(expression: Expression, *values: Any) -> Operands:
    if not values or not expression.leaves[0].is_users or expression.formula is OPERAND:
        return Operands(expression, values)
    if expression.formula is None:  # what a generator holds decides whether this is a sum of vectors
        values = tuple(list(value) if isinstance(value, Iterator | ValuesView) else value for value in values)
    if any(map(is_truth, values)) and not joins_masks(expression, values):
        work = Work(recorder(), expression.place, expression)
        values = tuple(counted(work, value) for value in values)
    return Operands(expression, values)


def value(expression: Expression, *values: Any) -> Any:
    """Computes arithmetic. The result gets its line once it is assigned or used."""
    run, given = recorder(), operands(expression, *values)
    if not has_arrays(run, given):
        return run.issue(compute(run, given)) if given.is_numeric else as_python(given)
    if any(map(is_series, values)):
        return of_columns(run, given)
    if not any(map(is_data, given.values)) and (joined := longer_list(given)) is not None:
        return joined
    made = evaluate(run, given)
    return made if isinstance(made, Vector) else run.issue(made)


def summed_up(run: Recorder, given: Operands) -> Operands:
    """An expression with vectors in it, as one operand: a vector, or the number that it comes to."""
    if not has_arrays(run, given) or given.expression.formula is OPERAND:
        return given
    return Operands(given.expression.as_one(), (value(given.expression, *given.values),))


def converted(given: Operands, unit: Any) -> Any:
    """`(a + b).to("mm")` within a formula."""
    run, place = recorder(), given.expression.place
    if not given.is_numeric and not has_arrays(run, given):
        return as_python(given).to(unit)
    due = stated_unit(unit, place)
    made = evaluate(run, given, due) if has_arrays(run, given) else compute(run, given, due)
    if isinstance(made, Vector):
        return made
    made.stated, made.is_converted = opened(made).stated, True
    return run.issue(made)


def attribute(owner: Any, name: str, place: Place) -> Any:
    if is_quantity(owner) or isinstance(owner, Vector):
        raise CalculationError(f".{name} strips a unit; for an empirical formula use step(..., assumes=(units))", place)
    return getattr(owner, name)


def chosen_digits(digits: Any, place: Place | None) -> int | None:
    if digits is not None and (not isinstance(digits, int) or not 1 <= digits <= 12):
        raise CalculationError(f"digits is a whole number from 1 to 12, not {digits!r}", place)
    return digits and int(digits)


def record(
    run: Recorder,
    made: Step,
    at: Line,
    key: str | None = None,
    *,
    symbol: str | None = None,
    text: str | Text | None = None,
    clause: str | Text | None = None,
    status: Status | None = None,
    digits: int | None = None,
) -> Any:
    made.digits = chosen_digits(digits, at.place)
    made.text, made.clause, made.status = optional_text(text) or at.text, optional_text(clause), status
    enter(run, made, symbol or at.name)
    # A stated symbol is its own wish, which no caller changes.
    made.wish = made.symbol if symbol else run.subscripted(at.wish) * bool(at.wish)
    if key:
        run.file_result(key, made)
    _note_name(run, at.name, made)
    return run.issue(made)


def _note_name(run: Recorder, name: str, step: Step) -> None:
    path = run.path_to(name)
    run.named[path] = step
    step.variable = step.variable or path


def _claims(run: Recorder, step: Step, at: Line) -> bool:
    """Lets a line of a helper print under the name that its caller gives it, unless the helper insists."""
    if step not in run.returned or step.wish == step.symbol or at.name == "_" or (step.key and at.text):
        return False
    run.returned.remove(step)
    if at.text:
        step.symbol, step.wish, step.text = run.subscripted(at.name), run.subscripted(at.wish) * bool(at.wish), at.text
    elif not step.variable.endswith(f".{at.name}"):  # else only the subscripts of a scope differ
        step.wish = run.subscripted(at.wish or at.name)
    step.depth, step.variable = len(run.calls), ""
    return True


def assign(at: Line, result: Any, assigned: Assigned) -> Any:
    """`name = result`."""
    run = recorder()
    known = run.origin(result)
    if at.is_silent:
        if known is not None:
            run.named[run.path_to(at.name)] = known
        return result
    if known is not None:
        return _assign_known(run, at, result, known, assigned)
    if is_number(result) and not is_data(result) and not is_words(result):
        if isinstance(result, Position):
            return result
        if not assigned.may_be_stated:
            raise unprintable(assigned.source, at.place)
        return record(run, outside_value(result, at.place), at)
    has_formulas = isinstance(result, list | tuple) and _name_formulas(run, at, result, assigned)
    if assigned.is_users or isinstance(result, Vector):
        keep(run, at, result, assigned, has_formulas)
    return result


def _assign_known(run: Recorder, at: Line, result: Any, known: Step, assigned: Assigned) -> Any:
    """A "copied" value that has a line already gets another: M = M_1."""
    if not known.symbol:
        is_unwanted = at.name == "_" and known.status == "estimated"
        details = {"status": known.status, "digits": known.digits, "text": at.text or known.text}
        return result if is_unwanted else record(run, known, at, **details)
    if run.is_fresh(known):
        known.symbol, known.text, known.depth = run.subscripted(at.name), at.text, len(run.calls)
        known.wish, run.fresh = run.subscripted(at.wish) * bool(at.wish), None
    elif not (assigned.how == "called" and _claims(run, known, at)):
        is_item = assigned.is_users and known in run.owners and known.kind != "input"
        if assigned.how == "copied" or at.text is not None or is_item:
            return record(run, Step(known.value, known.unit, "formula", "", OPERAND, (known,), place=at.place), at)
    _note_name(run, at.name, known)
    return result


def _name_formulas(run: Recorder, at: Line, items: Any, assigned: Assigned) -> bool:
    """A list of formulas prints line by line."""
    has_formulas = False
    for position, part in enumerate(items, 1):
        waiting = run.origin(part)
        if waiting is not None and not waiting.symbol:
            waiting.text, waiting.shown, has_formulas = at.text, not (assigned.is_index and isinstance(part, int)), True
            _note_name(run, f"{at.name}_{position}", enter(run, waiting, f"{at.name}_{position}"))
    return has_formulas


def updated(old: Any, new: Any) -> Any:
    """`x += …` changes a vector or an array in place, for every name that it has."""
    if isinstance(old, Vector) and isinstance(new, Vector):
        old.becomes(new)
        return old
    if is_data(old):
        old[...] = new.plain()
    return new


def is_vector(held: Any) -> bool:
    return isinstance(held, Vector)


def is_value(held: Any) -> bool:
    return is_number(held) or isinstance(held, Vector)
