"""Records the lines that give a value: formulas, copies and values from elsewhere."""

import dataclasses
from collections.abc import Iterator, Sequence
from typing import Any

from ...units.unit import PLAIN, is_quantity
from ..sheet.errors import CalculationError, Place
from ..sheet.expression import OPERAND
from ..sheet.records import Status, Step
from ..sheet.sheet import Position, Recorder, recorder
from ..sheet.text import Text, is_number, optional_text
from ..sheet.variants import adopted, require_single
from .arrays.arithmetic import evaluate, has_arrays
from .arrays.lines import show
from .arrays.vector import Vector, is_data, objects, shape_of, steps_of
from .evaluate import Operands, compute, enter, outside_value, unprintable
from .keeping import is_words, keep_data, keep_fields, keep_vector, keep_words, name_items, parts_of
from .measuring import in_unit, stated_unit
from .not_numbers import as_python
from .source import Assigned, Expression, Line
from .terms import can_merge, opened


def line(place: Place, name: str, wording: str, values: dict[str, Any] | None = None) -> Line:
    return Line(place, name, Text(wording, **(values or {})) if wording else None)


def operands(expression: Expression, *values: Any) -> Operands:
    return Operands(expression, values)


def value(expression: Expression, *values: Any) -> Any:
    """Computes arithmetic. The result gets its line once it is assigned or used."""
    run, given = recorder(), Operands(expression, values)
    if has_arrays(run, given):
        if not any(map(is_data, values)) and (joined := as_python(given, lists_only=True)) is not None:
            return joined
        made = evaluate(run, given)
        return made if isinstance(made, Vector) else run.issue(made)
    return run.issue(compute(run, given)) if given.is_numeric else as_python(given)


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
    if isinstance(result, Vector):
        keep_vector(run, at, result, assigned)
    elif isinstance(result, list | tuple) or is_data(result):
        _assign_list(run, at, result, assigned)
    elif is_words(result):
        if assigned.is_users:
            keep_words(run, at, result, assigned)
    elif is_number(result) and not isinstance(result, Position):
        if not assigned.may_be_stated:
            raise unprintable(assigned.source, at.place)
        return record(run, outside_value(result, at.place), at)
    elif assigned.is_users and "" not in parts_of(result):
        keep_fields(run, at, result, assigned)
    return result


def _assign_known(run: Recorder, at: Line, result: Any, known: Step, assigned: Assigned) -> Any:
    """A "copied" value that has a line already gets another: M = M_1."""
    if not known.symbol:
        is_unwanted = at.name == "_" and known.status == "estimated"
        return result if is_unwanted else record(run, known, at, status=known.status, digits=known.digits)
    if run.is_fresh(known):
        known.symbol, known.text, known.depth = run.subscripted(at.name), at.text, len(run.calls)
        known.wish, run.fresh = run.subscripted(at.wish) * bool(at.wish), None
    elif not (assigned.how == "called" and _claims(run, known, at)):
        is_item = assigned.is_users and known in run.owners and known.kind != "input"
        if assigned.how == "copied" or at.text is not None or is_item:
            return record(run, Step(known.value, known.unit, "formula", "", OPERAND, (known,), place=at.place), at)
    _note_name(run, at.name, known)
    return result


def _assign_list(run: Recorder, at: Line, items: Any, assigned: Assigned) -> None:
    """A list of formulas prints line by line, and one of numbers as a vector."""
    has_formulas = False
    for position, part in enumerate(items if isinstance(items, list | tuple) else (), 1):
        waiting = run.origin(part)
        if waiting is not None and not waiting.symbol:
            waiting.text, has_formulas = at.text, True
            _note_name(run, f"{at.name}_{position}", enter(run, waiting, f"{at.name}_{position}"))
    if not assigned.is_users:
        return
    if has_formulas or not shape_of(items):
        keep_fields(run, at, items, assigned)
    else:
        keep_data(run, at, items, assigned)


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


def step(
    at: Line,
    given: Operands,
    unit: Any = None,
    key: str | None = None,
    *,
    assumes: Sequence[str] | None = None,
    delivers: str | None = None,
    **details: Any,
) -> Any:
    run = recorder()
    due = stated_unit(unit, at.place)
    texts = [assumes] if isinstance(assumes, str) else assumes
    assumed = None if texts is None else [stated_unit(text, at.place) or PLAIN for text in texts]
    more = {"delivers": stated_unit(delivers, at.place), "name": at.name}
    waiting = run.origin(given.values[0]) if given.expression.formula is OPERAND else None
    if waiting is not None and not waiting.symbol and waiting.assumes is None and assumes is None:
        # A formula that another calculation returned: print it here, under this name.
        made = in_unit(run, waiting, due, at.place, at.name)
        details.setdefault("status", made.status if made.stated else None)
    elif has_arrays(run, given):
        made = evaluate(run, given, due, assumed, **more)
    else:
        made = compute(run, given, due, assumed, **more)
    return (
        _record_vector(run, made, at, key, **details)
        if isinstance(made, Vector)
        else record(run, made, at, key, **details)
    )


def _record_vector(
    run: Recorder,
    vector: Vector,
    at: Line,
    key: str | None,
    *,
    symbol: str | None = None,
    text: str | Text | None = None,
    clause: str | Text | None = None,
    status: Status | None = None,
    digits: int | None = None,
) -> Vector:
    if at.is_silent:
        return vector
    display = show(run, vector, symbol or at.name, at.place, optional_text(text) or at.text, status)
    display.clause, vector.name = optional_text(clause), at.name
    for position, item in enumerate(display.gives, 1):
        item.digits = chosen_digits(digits, at.place)
        if key:
            run.file_result(f"{key}.{position}", item)
    name_items(run, vector)
    return vector


def given(
    at: Line,
    arguments: tuple[Any, ...],
    result: Any,
    unit: str | None = None,
    key: str | None = None,
    *,
    status: Status | None = "given",
    uses: Sequence[Any] = (),
    **details: Any,
) -> Any:
    run, due = recorder(), stated_unit(unit, at.place)
    rests_on = tuple(dict.fromkeys(_steps_in(run, (result, arguments, tuple(uses)))))

    def stated(number: Any) -> Step:
        made = in_unit(run, outside_value(number, at.place), due, at.place, at.name)
        made.uses = rests_on
        return made

    if isinstance(result, list | tuple | Vector) or is_data(adopted(result)):
        if not (shape := shape_of(result)):
            raise CalculationError("given(...) needs numbers, in rows of equal length", at.place)
        require_single()
        items = (stated(run.issue(step)) for step in steps_of(result, at.place).flat)
        return _record_vector(run, Vector(objects(items, shape)), at, key, status=status, **details)
    if not is_number(result):
        raise CalculationError(f"given(...) needs a number, not {result!r}", at.place)
    return record(run, stated(adopted(result)), at, key, status=status, **details)


def _steps_in(run: Recorder, holder: Any) -> Iterator[Step]:
    if (known := run.origin(holder)) is not None:
        if not known.symbol and can_merge(known):
            yield from (part for part in known.operands if part.symbol)
        else:
            yield known
    elif isinstance(holder, Vector):
        yield from (found for part in holder for found in _steps_in(run, part))
    elif isinstance(holder, list | tuple | dict):
        for part in holder.values() if isinstance(holder, dict) else holder:
            yield from _steps_in(run, part)
    elif dataclasses.is_dataclass(holder) and not isinstance(holder, type):
        yield from _steps_in(run, [getattr(holder, field.name) for field in dataclasses.fields(holder)])
