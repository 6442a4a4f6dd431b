"""Runs a calculation on arrays of variants, branches included.

Where the variants disagree on a condition, the run stops and each side runs again on its own.
So every arm sees only the variants that reach it, exactly as single runs would.
"""

import dataclasses
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from types import SimpleNamespace
from typing import Any, TypeVar

import numpy as np

from ...units.unit import is_quantity, to_si, unit_of, with_unit
from .errors import CalculationError, RekennotaError
from .text import is_number

T = TypeVar("T")
_group_size: ContextVar[int | None] = ContextVar("group_size", default=None)


class Disagreement(BaseException):
    """Not an Exception, so that a calculation's own `except Exception` cannot swallow it."""

    def __init__(self, mask: np.ndarray) -> None:
        self.mask = mask


class _OneByOne(BaseException):
    pass


class Variants(np.ndarray):
    """One value per variant. Unlike other arrays it may stand in an `if`."""

    def __bool__(self) -> bool:
        return agreed(self)


def in_variants() -> bool:
    return _group_size.get() is not None


def require_single() -> None:
    """For work that takes one number at a time: the run stops, and starts again for each variant alone."""
    if (_group_size.get() or 1) > 1:
        raise _OneByOne


def agreed(condition: Any) -> bool:
    """The truth of a condition that may differ between variants."""
    if not isinstance(condition, np.ndarray):
        return bool(condition)
    mask = np.asarray(condition, dtype=bool)
    if mask.all():
        return True
    if not mask.any():
        return False
    raise Disagreement(mask)


def as_variants(values: np.ndarray) -> Variants:
    view = values.view(Variants)
    view.flags.writeable = False  # `x += 1` in a helper would change a recorded step
    return view


def adopted(value: Any) -> Any:
    """Marks as variants what a numpy function made of them: np.where, for one, drops the subclass."""
    magnitude = getattr(value, "magnitude", value)
    if type(magnitude) is not np.ndarray or magnitude.shape != (_group_size.get(),):
        return value
    return with_unit(as_variants(magnitude), unit_of(value)) if is_quantity(value) else as_variants(magnitude)


def partition(count: int, run: Callable[[np.ndarray], T]) -> Iterator[tuple[np.ndarray, T | RekennotaError]]:
    """Calls `run` with indices until each group takes one path; yields it with its outcome or refusal."""
    groups = [np.arange(count)]
    while groups:
        indices = groups.pop()
        token = _group_size.set(len(indices))
        try:
            with np.errstate(all="ignore"):  # each step checks that its result is finite
                outcome = run(indices)
        except Disagreement as disagreement:
            mask = disagreement.mask
            if mask.shape != indices.shape:
                raise CalculationError("a condition must have one value per variant") from None
            groups += [indices[~mask], indices[mask]]
            continue
        except _OneByOne:
            groups += np.split(indices, len(indices))[::-1]
            continue
        except RekennotaError as error:
            outcome = error
        finally:
            _group_size.reset(token)
        yield indices, outcome


def map_numbers(function: Callable[..., Any], *values: Any) -> Any:
    """Applies `function` to the numbers at the same place in tuples, lists, dicts or dataclasses."""
    first = values[0]
    if is_number(first) or isinstance(first, bool | np.bool_ | np.ndarray):
        return function(*values)
    if any(type(value) is not type(first) for value in values):
        raise CalculationError("the branches return different kinds of result")
    if isinstance(first, list | tuple):
        items = [map_numbers(function, *column) for column in zip(*values, strict=True)]
        return type(first)(*items) if hasattr(first, "_fields") else type(first)(items)
    if isinstance(first, dict):
        if any(value.keys() != first.keys() for value in values):
            raise CalculationError("the branches return different keys")
        return {key: map_numbers(function, *(value[key] for value in values)) for key in first}
    if isinstance(first, SimpleNamespace):
        return SimpleNamespace(**map_numbers(function, *map(vars, values)))
    if dataclasses.is_dataclass(first) and not isinstance(first, type):
        names = [field.name for field in dataclasses.fields(first) if field.init]
        fields = map_numbers(function, *({name: getattr(value, name) for name in names} for value in values))
        return dataclasses.replace(first, **fields)
    if any(value is not first and value != first for value in values):
        raise CalculationError("the branches return different results that are not numbers")
    return first


def call_on_arrays(call: Callable[[Any], Any], arguments: Any) -> Any:
    """Calls `call(arguments)`; arrays among them are broadcast as variants and give arrays back."""
    shapes: list[tuple[int, ...]] = []
    map_numbers(lambda value: shapes.append(np.shape(getattr(value, "magnitude", value))) or value, arguments)
    shape = np.broadcast_shapes(*shapes)
    if not shape:
        return call(arguments)

    def select(indices: np.ndarray, value: Any) -> Any:
        magnitude = getattr(value, "magnitude", value)
        if not np.ndim(magnitude):
            return value
        chosen = as_variants(np.broadcast_to(magnitude, shape).ravel()[indices].astype(float))
        chosen = chosen if len(indices) > 1 else float(chosen[0])
        return with_unit(chosen, unit_of(value)) if is_quantity(value) else chosen

    count = int(np.prod(shape))
    groups = list(partition(count, lambda indices: call(map_numbers(lambda v: select(indices, v), arguments))))
    for _, outcome in groups:
        if isinstance(outcome, RekennotaError):
            raise outcome

    def merge(*parts: Any) -> Any:
        if not all(is_number(part) or isinstance(part, bool | np.bool_ | np.ndarray) for part in parts):
            raise CalculationError("the branches return different kinds of result")
        unit = unit_of(max(parts, key=is_quantity))
        if any(unit_of(part).dimensions != unit.dimensions and np.any(to_si(part)) for part in parts):
            raise CalculationError("the branches return different dimensions")
        own = (
            ()
            if np.shape(to_si(parts[0])) == groups[0][0].shape and len(groups[0][0]) > 1
            else np.shape(to_si(parts[0]))
        )
        merged = np.empty((count, *own), dtype=np.result_type(*{np.asarray(to_si(part)).dtype for part in parts}))
        for (indices, _), part in zip(groups, parts, strict=True):
            merged[indices] = to_si(part)
        merged = merged.reshape(shape + own)
        return with_unit(merged / unit.scale, unit) if unit.factors else merged

    return map_numbers(merge, *(outcome for _, outcome in groups))
