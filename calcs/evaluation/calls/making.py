"""How the functions that make a vector, or move its items about, are printed."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ....units.reading import Q
from ....units.unit import PLAIN, to_si, unit_of
from ...sheet.expression import Node, number
from ...sheet.records import Step
from ...sheet.sheet import recorder
from ...sheet.text import is_number
from ...sheet.trees import over, times
from ...sheet.variants import require_single
from ..arrays.arithmetic import Many, simplified
from ..arrays.items import constant, objects
from ..arrays.vector import MOST_ITEMS, Vector, is_data, is_printable, of_steps, plain, shape_of, steps_of
from ..evaluate import outside_value
from ..source import Site, spelt_name
from ..terms import Term, held, minus, total, variable
from .printers import count_of, part_of, work_at

_REAL = (None, float, object, np.float64)


def array(site: Site, values: Any, dtype: Any = None) -> Any:
    if dtype not in _REAL or not is_printable(values):
        return NotImplemented
    vector = part_of(site, 0, values)
    return Vector(vector.items, *vector.statement())


def as_array(site: Site, values: Any, dtype: Any = None) -> Any:
    return values if is_data(values) and dtype in _REAL else array(site, values, dtype)


def full(site: Site, shape: Any, fill_value: Any, dtype: Any = None) -> Any:
    shape = tuple(map(count_of, shape)) if isinstance(shape, list | tuple) else (count_of(shape),)
    if dtype not in _REAL or len(shape) > 2 or not 0 < np.prod(shape) <= MOST_ITEMS or not is_printable([fill_value]):
        return NotImplemented
    if shape_of(fill_value):
        return NotImplemented
    known = recorder().origin(fill_value)
    return Vector(objects((known or constant(fill_value, site.place) for _ in np.ndindex(shape)), shape))


def full_like(site: Site, model: Any, fill_value: Any, dtype: Any = None) -> Any:
    return full(site, shape, fill_value, dtype) if (shape := shape_of(model)) else NotImplemented


def filled(value: float, site: Site, shape: Any, dtype: Any = None) -> Any:
    return full(site, shape, value, dtype)


def filled_like(value: float, site: Site, model: Any, dtype: Any = None) -> Any:
    return full_like(site, model, value, dtype)


def identity(site: Site, size: Any) -> Any:
    if count_of(size) ** 2 > MOST_ITEMS:
        return NotImplemented
    return Vector(steps_of(np.eye(count_of(size)).tolist(), site.place))


def rearranged(function: Callable[..., Any], site: Site, values: Any, *args: Any, **kwargs: Any) -> Any:
    """A function that only moves items about moves their steps."""
    if not is_printable(values) or (is_data(values) and not isinstance(values, Vector) and not site.target):
        return NotImplemented
    return part_of(site, 0, values).moved(lambda items: np.atleast_1d(function(items, *plain(args), **kwargs)))


def joined(function: Callable[..., Any], site: Site, parts: Any, axis: Any = None) -> Any:
    def steps(part: Any) -> Any:
        return list(map(steps, part)) if function is np.block and isinstance(part, list) else steps_of(part, site.place)

    if function is not np.block and not all(shape_of(part) == () or is_printable(part) for part in parts):
        return NotImplemented
    return of_steps(function([steps(part) for part in parts], **({} if axis is None else {"axis": axis})))


def appended(site: Site, arr: Any, values: Any, axis: Any = None) -> Any:
    if not is_printable(arr) or shape_of(values) is None:
        return NotImplemented
    return Vector(np.append(steps_of(arr, site.place), steps_of(values, site.place), axis))


def inserted(site: Site, arr: Any, obj: Any, values: Any, axis: Any = None) -> Any:
    if not is_printable(arr) or shape_of(values) is None:
        return NotImplemented
    return Vector(np.insert(steps_of(arr, site.place), plain(obj), steps_of(values, site.place), axis))


def meshgrid(site: Site, x: Any, y: Any, indexing: Any = "xy") -> Any:
    if not (is_printable(x) and is_printable(y)) or len(x) * len(y) > MOST_ITEMS:
        return NotImplemented
    return tuple(map(Vector, np.meshgrid(part_of(site, 0, x).items, part_of(site, 1, y).items, indexing=indexing)))


def _spaced(site: Site, start: Term, offsets: Callable[[Node], Term], count: int) -> Vector:
    """`offsets` gives how far an item lies from the first, in the number of items before it."""

    def worked(place: int) -> Node:
        # An operand, so that all items share one compiled formula.
        return simplified(total([start.worked, offsets(held(Step(place, PLAIN, "literal"))).worked]))

    stated = simplified(total([start.stated, offsets(minus(variable("i"), number(1))).stated]))
    items = objects((worked(place) if place else start.worked for place in range(count)), (count,))
    return work_at(site).vector(Many(items, stated, "items"))


def linspace(site: Site, start: Any, stop: Any, num: Any = 50, endpoint: bool = True) -> Any:
    if shape_of([start, stop]) != (2,) or not 2 <= count_of(num) <= MOST_ITEMS:
        return NotImplemented
    first, last = part_of(site, 0, start), part_of(site, 1, stop)
    spans = [simplified(Node("sum", pair, "+-")) for pair in zip(last, first, strict=True)]
    intervals = number(count_of(num) - bool(endpoint))
    return _spaced(
        site, first, lambda k: Term(*(over(simplified(times(s, k)), intervals) for s in spans)), count_of(num)
    )


def arange(site: Site, *given: Any) -> Any:
    if shape_of(given) != (len(given),) or not 1 <= len(given) <= 3:
        return NotImplemented
    if any(isinstance(to_si(value), np.ndarray) for value in given):
        require_single()
    # Rounding decides whether the stop is an item, so the numbers are taken in the unit that was written.
    unit = unit_of(given[-1])
    sizes = np.arange(*(to_si(value) / unit.scale if unit.factors else to_si(value) for value in given))
    if not 0 < len(sizes) <= MOST_ITEMS:
        return NotImplemented
    if len(given) < 3 or sizes.dtype.kind == "i":
        has_unit = any(unit_of(value).factors for value in given)
        return NotImplemented if has_unit else Vector(steps_of(sizes.tolist(), site.place))
    first, spacing = part_of(site, 0, given[0]), part_of(site, 2, given[2])
    return _spaced(site, first, lambda k: Term(*(simplified(times(k, tree)) for tree in spacing)), len(sizes))


def quantity(site: Site, value: Any, *unit: Any) -> Any:
    """`Q(x, "cm3")` gives a unit to a number that has none, such as one from a table."""
    run, known = recorder(), recorder().origin(value)
    if shape_of(value) and not is_printable(value):
        return NotImplemented
    if shape_of(value) is None or not unit or (known is None and not shape_of(value)):
        return _stated(site, Q(value, *unit))
    steps = list(steps_of(value, site.place).flat)
    if any(step.unit.factors for step in steps):
        return NotImplemented if unit_of(plain(value)).factors or known else array(site, value)
    if known is not None and run.is_fresh(known):
        made = outside_value(Q(known.value, *unit), site.place)
        known.value, known.unit = made.value, made.unit
        run.constants = {key: step for key, step in run.constants.items() if step is not known}
        return run.issue(known)
    if shape_of(value) and not isinstance(value, Vector) and not any(step.symbol or step.operands for step in steps):
        return NotImplemented
    one = held(outside_value(Q(1, *unit), site.place, "literal"))
    return work_at(site).value(work_at(site).applied(Node("mul"), [part_of(site, 0, value), Term(one, one)]))


def _stated(site: Site, value: Any) -> Any:
    if not is_number(value) or is_data(value):
        return value
    step = outside_value(value, site.place)
    step.status, step.wish = "given", spelt_name(site.argument(0))
    return recorder().issue(step)
