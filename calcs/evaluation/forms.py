"""Records the lines that an author spells out: `step(...)` and `given(...)`."""

import dataclasses
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...units.unit import PLAIN
from ..sheet.errors import CalculationError
from ..sheet.expression import OPERAND
from ..sheet.records import Status, Step
from ..sheet.sheet import Recorder, recorder
from ..sheet.text import Text, is_number, optional_text
from ..sheet.variants import adopted, require_single
from .arrays.arithmetic import evaluate, has_arrays
from .arrays.items import objects
from .arrays.lines import show
from .arrays.vector import Vector, is_data, shape_of, steps_of
from .assignments import chosen_digits, record
from .evaluate import Operands, compute, outside_value
from .keeping import item_key, name_items
from .measuring import in_unit, stated_unit
from .source import Line
from .terms import can_merge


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
    if isinstance(made, Vector):
        return _record_vector(run, made, at, key, **details)
    return record(run, made, at, key, **details)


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
    for place, item in np.ndenumerate(vector.items):
        item.digits = chosen_digits(digits, at.place)
        if key:
            run.file_result(item_key(key, place), item)
    name_items(run, vector, at.name)
    run.unprinted.append((vector, at._replace(text=None)))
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
