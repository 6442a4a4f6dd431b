"""How the functions of numpy that make, move and sum up vectors are printed."""

import ast
from collections.abc import Callable
from typing import Any

import numpy as np

from ....units.reading import Q
from ....units.unit import to_si, unit_of
from ...sheet.expression import Node, number
from ...sheet.records import Step
from ...sheet.sheet import recorder
from ...sheet.text import is_number
from ...sheet.variants import agreed, require_single
from ..arrays import algebra
from ..arrays.arithmetic import Many, Work, gathered, simplified
from ..arrays.conditions import chosen
from ..arrays.lines import MOST_ITEMS, show
from ..arrays.vector import Vector, constant, is_data, objects, plain, require_fixed, shape_of, steps_of
from ..draft import over, times
from ..evaluate import listed_terms, outside_value
from ..source import Leaf, Site, spelt_name
from ..terms import NIL, Term, held, minus, total, variable
from .helpers import merging

Printer = Callable[..., Any]


def _work(site: Site) -> Work:
    return Work(recorder(), site.place, site)


def _part(site: Site, position: int, value: Any) -> Any:
    source = site.argument(position)
    is_variable = isinstance(source, ast.Name | ast.Attribute | ast.Subscript)
    return _work(site).part(value, source, spelt_name(source) if is_variable else "v")


def of_vectors(function: Callable[..., Any], count: int = 1, takes_name: bool = False) -> Printer:
    def printer(site: Site, *values: Any) -> Any:
        if len(values) != count or not all(map(shape_of, values)):
            return NotImplemented
        work = _work(site)
        parts = [_part(site, position, value) for position, value in enumerate(values)]
        made = function(work, *parts, *[site.target] * takes_name)
        return (
            made if isinstance(made, Vector) else work.run.issue(made) if isinstance(made, Step) else work.value(made)
        )

    return printer


def array(site: Site, values: Any, dtype: Any = None) -> Any:
    if (
        not shape_of(values)
        or dtype not in (None, float, object, np.float64)
        or np.prod(shape_of(values) or 0) > MOST_ITEMS
    ):
        return NotImplemented
    vector = _part(site, 0, values)
    return Vector(vector.items, *vector.statement())


def filled(value: int, site: Site, shape: Any, dtype: Any = None) -> Any:
    shape = tuple(map(_count, shape)) if isinstance(shape, list | tuple) else (_count(shape),)
    if dtype not in (None, float, object, np.float64) or len(shape) > 2 or not 0 < np.prod(shape) <= MOST_ITEMS:
        return NotImplemented
    return Vector(objects((constant(value, site.place) for _ in range(int(np.prod(shape)))), shape))


def filled_like(value: int, site: Site, model: Any) -> Any:
    return filled(value, site, shape) if (shape := shape_of(model)) else NotImplemented


def _count(value: Any) -> int:
    if isinstance(value, np.ndarray):
        require_single()
    return value.__index__()


def identity(site: Site, size: Any) -> Any:
    return Vector(steps_of(np.eye(_count(size), dtype=int).tolist(), site.place))


def rearranged(function: Callable[..., Any], site: Site, values: Any, *args: Any, **kwargs: Any) -> Any:
    """A function that only moves items about moves their steps."""
    if not shape_of(values):
        return NotImplemented
    moved = function(_part(site, 0, values).items, *map(plain, args), **kwargs)
    return _vector_of(moved, site)


def joined(function: Callable[..., Any], site: Site, parts: Any, **kwargs: Any) -> Any:
    def steps(part: Any) -> Any:
        return list(map(steps, part)) if function is np.block and isinstance(part, list) else steps_of(part, site.place)

    if function is not np.block and any(shape_of(part) is None for part in parts):
        return NotImplemented
    return _vector_of(function([steps(part) for part in parts], **kwargs), site)


def _vector_of(items: np.ndarray, site: Site) -> Vector:
    """numpy fills up with zeros."""
    return Vector(objects((i if isinstance(i, Step) else constant(i, site.place) for i in items.flat), items.shape))


def _spaced(site: Site, start: Term, spacing: Callable[[Node], Term], count: int) -> Vector:
    place = Term(NIL, minus(variable("i"), number(1)))
    items = (simplified(total([start.worked, spacing(number(k)).worked])) if k else start.worked for k in range(count))
    stated = simplified(total([start.stated, spacing(place.stated).stated]))
    return _work(site).vector(Many(objects(items, (count,)), stated, "items"))


def linspace(site: Site, start: Any, stop: Any, num: Any = 50) -> Any:
    if shape_of([start, stop]) != (2,) or not 2 <= _count(num) <= MOST_ITEMS:
        return NotImplemented
    first, last = _part(site, 0, start), _part(site, 1, stop)
    span = [simplified(Node("sum", pair, "+-")) for pair in zip(last, first, strict=True)]
    return _spaced(
        site,
        first,
        lambda k: Term(*(over(simplified(times(tree, k)), number(_count(num) - 1)) for tree in span)),
        _count(num),
    )


def arange(site: Site, *given: Any) -> Any:
    if shape_of(given) != (len(given),) or not 1 <= len(given) <= 3:
        return NotImplemented
    if any(isinstance(to_si(value), np.ndarray) for value in given):
        require_single()
    sizes = np.arange(*map(to_si, given))
    if not 0 < len(sizes) <= MOST_ITEMS:
        return NotImplemented
    if len(given) < 3 or sizes.dtype.kind == "i":
        return (
            NotImplemented
            if any(unit_of(value).factors for value in given)
            else Vector(steps_of(sizes.tolist(), site.place))
        )
    first, spacing = _part(site, 0, given[0]), _part(site, 2, given[2])
    return _spaced(site, first, lambda k: Term(*(simplified(times(k, tree)) for tree in spacing)), len(sizes))


def along(op: str, site: Site, values: Any, axis: Any = None) -> Any:
    """The sum, the mean or an extreme: of all items, or of each row or column."""
    if not shape_of(values):
        return NotImplemented
    work, vector = _work(site), _part(site, 0, values)
    if axis is None or vector.ndim == 1:
        return work.value(algebra.mean(work, vector) if op == "mean" else work.reduced(op, vector))
    rows = np.moveaxis(work.many(algebra.with_line(work, vector), "items").items, axis, -1)
    trees = (over(gathered("sum", row), number(len(row))) if op == "mean" else gathered(op, row) for row in rows)
    return Vector(work.vector(Many(objects(trees, (len(rows),)), NIL, "items")).items)


def sum_from(site: Site, values: Any, start: Any) -> Any:
    if not is_number(start) or is_data(start):
        return NotImplemented
    work, first, source = _work(site), _part(site, 1, start), site.argument(0) or site.source
    if isinstance(values, Vector):
        terms = [work.reduced("sum", values)]
    else:
        terms = listed_terms(work.run, values, Leaf(spelt_name(source), "spread", source), site.place)
    return work.value(Term(*(total(trees) for trees in zip(first, *terms, strict=True))))


def running_sum(work: Work, vector: Vector) -> Vector:
    """Each item is worked out from the one before, so that the work grows with the length only."""
    items = algebra.with_line(work, vector).items.ravel()
    sums = [work.step(Term(held(items[0]), NIL))]
    for item in items[1:]:
        sums.append(work.step(Term(total([held(sums[-1]), held(item)]), NIL)))
    part = Node("total", (Node("named", value=(vector.display, "k≤i")),), "reduced")
    result = Vector(objects(sums, items.shape), part, "items")
    work.run.returned.add(show(work.run, result, "S", work.place))
    return result


def weighted(site: Site, values: Any, weights: Any = None) -> Any:
    if weights is None or not shape_of(values):
        return along("mean", site, values)
    work = _work(site)
    shares = work.part(weights, next((k.value for k in site.source.keywords), None), "w")
    parts = algebra.product(work, _part(site, 0, values), shares), work.reduced("sum", shares)  # pyright: ignore[reportArgumentType]
    return work.value(work.applied(Node("div"), parts))


def trapezoid(site: Site, y: Any, x: Any = None, dx: Any = 1) -> Any:
    if not shape_of(y):
        return NotImplemented
    source = site.argument(1) or next((keyword.value for keyword in site.source.keywords), None)
    places = _work(site).part(dx if x is None else x, source, spelt_name(source))
    return _work(site).value(algebra.trapezoid(_work(site), _part(site, 0, y), places))


def in_order(site: Site, values: Any) -> Any:
    if len(shape_of(values) or ()) != 1:
        return NotImplemented
    vector = algebra.with_line(_work(site), _part(site, 0, values))
    require_fixed(vector.items)
    return vector[np.argsort(vector.plain(), kind="stable")]


def where(site: Site, condition: Any, then: Any, otherwise: Any) -> Any:
    if shape_of(then) is None or shape_of(otherwise) is None:
        return NotImplemented
    is_mask = isinstance(condition, np.ndarray) and condition.ndim and type(condition).__name__ != "Variants"
    if is_mask:
        return chosen(_work(site), condition, _part(site, 1, then), _part(site, 2, otherwise))
    position, taken = (1, then) if agreed(condition) else (2, otherwise)
    return taken if shape_of(taken) else merging(recorder(), site, _part(site, position, taken))


def quantity(site: Site, value: Any, *unit: Any) -> Any:
    """`Q(x, "cm3")` gives a unit to a number that has none, such as one from a table."""
    run, known = recorder(), recorder().origin(value)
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
    return _work(site).value(_work(site).applied(Node("mul"), [_part(site, 0, value), Term(one, one)]))


def _stated(site: Site, value: Any) -> Any:
    if not is_number(value) or is_data(value):
        return value
    step = outside_value(value, site.place)
    step.status, step.wish = "given", spelt_name(site.argument(0))
    return recorder().issue(step)
