"""How the functions that sum up a vector are printed."""

import ast
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ...sheet.expression import Node, number
from ...sheet.records import Step
from ...sheet.text import Text
from ...sheet.trees import over, times
from ..arrays import algebra
from ..arrays.arithmetic import Many, Work, gathered
from ..arrays.conditions import counted, is_truth
from ..arrays.items import objects
from ..arrays.lines import show
from ..arrays.vector import Vector, is_printable, shape_of
from ..evaluate import enter, listed_terms
from ..source import Leaf, Site, spelt_name
from ..terms import NIL, Term, held, minus, opened, total
from .printers import count_of, part_of, work_at

_MOST_FACTORS = 100
_TWO = Term(number(2), number(2))


def _vector(site: Site, values: Any) -> Vector | None:
    values = counted(work_at(site), values) if np.ndim(values if is_truth(values) else 0) else values
    return part_of(site, 0, values) if isinstance(values, Vector) or is_printable(values) else None


def _each_row(work: Work, matrix: Vector, axis: Any, tree: Callable[[Sequence[Node]], Node]) -> Vector:
    rows = np.moveaxis(work.many(algebra.with_line(work, matrix), "items").items, count_of(axis), -1)
    return Vector(work.vector(Many(objects(map(tree, rows), (len(rows),)), NIL, "items")).items)


def along(op: str, site: Site, values: Any, axis: Any = None) -> Any:
    """The sum, the mean or an extreme: of all items, or of each row or column."""
    if (vector := _vector(site, values)) is None:
        return NotImplemented
    work = work_at(site)
    if axis is None or vector.ndim == 1:
        return work.value(algebra.mean(work, vector) if op == "mean" else work.reduced(op, vector))
    if op == "mean":
        return _each_row(work, vector, axis, lambda row: over(gathered("sum", row), number(len(row))))
    return _each_row(work, vector, axis, lambda row: gathered(op, row))


def count(site: Site, mask: Any) -> Any:
    return along("sum", site, mask) if is_truth(mask) else NotImplemented


def _terms(site: Site, values: Any) -> list[Term]:
    if isinstance(values, Vector):
        return [opened(step) for step in algebra.with_line(work_at(site), values).items.flat]
    source = site.argument(0) or site.source
    return listed_terms(work_at(site).run, values, Leaf(spelt_name(source), "spread", source), site.place)


def sum_from(site: Site, values: Any, start: Any) -> Any:
    if shape_of(start) != () or (isinstance(values, Vector) and values.ndim > 1):
        return NotImplemented
    work, first = work_at(site), part_of(site, 1, start)
    terms = [work.reduced("sum", values)] if isinstance(values, Vector) else _terms(site, values)
    return work.value(Term(*(total(trees) for trees in zip(first, *terms, strict=True))))


def product_of(site: Site, values: Any) -> Any:
    values = list(values) if isinstance(site.argument(0), ast.GeneratorExp) else values
    if not 0 < np.prod(shape_of(values) or 0) <= _MOST_FACTORS:
        return NotImplemented
    terms = _terms(site, part_of(site, 0, values))
    return work_at(site).value(Term(*map(algebra.multiplied, zip(*terms, strict=True))))


def running(op: str, work: Work, vector: Vector, name: str) -> Vector:
    """Sums or products so far. Each follows from the one before, so that the work grows with the length only."""
    items = algebra.with_line(work, vector).items.ravel()
    made = _accumulated(work, map(held, items), (lambda *pair: total(pair)) if op == "sum" else times)
    stated = Node("total", (Node("named", value=(vector.display, "k≤i")),), "reduced") if op == "sum" else None
    return _shown(work, Vector(objects(made, items.shape), stated, "items" if stated else "whole"), name)


def _accumulated(work: Work, terms: Any, join: Callable[[Node, Node], Node]) -> list[Step]:
    made: list[Step] = []
    for term in terms:
        made.append(work.step(Term(*[join(held(made[-1]), term) if made else term] * 2)))
    return made


def _shown(work: Work, vector: Vector, name: str) -> Vector:
    """Items that rest on each other need their symbols before anything else takes them."""
    work.run.returned.add(show(work.run, vector, name or "S", work.place))
    return vector


def weighted(site: Site, values: Any, axis: None = None, weights: Any = None) -> Any:
    if weights is None:
        return along("mean", site, values, axis)
    if len(shape_of(values) or ()) != 1 or shape_of(weights) != shape_of(values):
        return NotImplemented
    work, shares = work_at(site), part_of(site, 2, weights)
    parts = algebra.product(work, part_of(site, 0, values), shares), work.reduced("sum", shares)
    return work.value(work.applied(Node("div"), parts))


def spread(is_root: bool, site: Site, values: Any, axis: None = None, *, ddof: int = 0) -> Any:
    """The variance, or with `is_root` the standard deviation."""
    if axis is not None or (vector := _vector(site, values)) is None:
        return NotImplemented
    work = work_at(site)
    display = algebra.with_line(work, vector).display
    assert display is not None
    mean = work.step(algebra.mean(work, vector))
    mean.text = Text("Mean || Gemiddelde")
    enter(work.run, mean, f"{display.wish or display.symbol}_m").depth += 1
    squares = work.applied(Node("pow"), [work.applied(Node("sum", value="+-"), [vector, opened(mean)]), _TWO])
    assert isinstance(squares, Many)
    divisor = minus(number(vector.size), number(int(ddof))) if ddof else number(vector.size)
    variance = Term(*(over(tree, divisor) for tree in work.reduced("sum", squares)))
    return work.value(work.applied(Node("sqrt"), [variance]) if is_root else variance)


def median(site: Site, values: Any) -> Any:
    if len(shape_of(values) or ()) != 1 or (vector := _vector(site, values)) is None:
        return NotImplemented
    work = work_at(site)
    ordered = algebra.with_line(work, vector).items[vector.order()]
    middle = [held(step) for step in ordered[(len(ordered) - 1) // 2 : len(ordered) // 2 + 1]]
    step = work.step(Term(*[over(total(middle), number(2)) if len(middle) > 1 else middle[0]] * 2))
    step.text = Text("Median || Mediaan")
    return work.run.issue(step)


def extent(work: Work, vector: Vector) -> Many | Term:
    return work.applied(Node("sum", value="+-"), [work.reduced("max", vector), work.reduced("min", vector)])


def trace(work: Work, matrix: Vector) -> Term:
    return Term(*[total([held(step) for step in algebra.with_line(work, matrix).items.diagonal()])] * 2)


def norm(site: Site, values: Any, ord: Any = None, axis: Any = None) -> Any:
    is_vector = len(shape_of(values) or ()) == 1
    if not (ord is None or (is_vector and ord in (1, 2, np.inf))) or (vector := _vector(site, values)) is None:
        return NotImplemented
    work = work_at(site)
    if axis is not None and not is_vector:
        return _each_row(work, vector, axis, algebra.length)
    if ord in (None, 2):
        return work.value(algebra.norm(work, vector))
    sizes = work.applied(Node("abs"), [vector])
    assert isinstance(sizes, Many)
    return work.value(work.reduced("sum" if ord == 1 else "max", sizes))


def _areas(site: Site, y: Any, x: Any, dx: Any) -> Many:
    places = part_of(site, 2, dx) if x is None else part_of(site, 1, x)
    return algebra.trapezoids(work_at(site), part_of(site, 0, y), places)


def trapezoid(site: Site, y: Any, x: Any = None, dx: Any = 1) -> Any:
    if len(shape_of(y) or ()) != 1:
        return NotImplemented
    return work_at(site).value(work_at(site).reduced("sum", _areas(site, y, x, dx)))


def running_trapezoid(site: Site, y: Any, x: Any = None, dx: Any = 1, *, initial: Any = None) -> Any:
    if len(shape_of(y) or ()) != 1 or initial not in (None, 0):
        return NotImplemented
    work = work_at(site)
    areas = _areas(site, y, x, dx)
    terms = [NIL] * (initial is not None) + list(areas.items)
    made = _accumulated(work, terms, lambda *pair: total(pair))
    return _shown(work, Vector(objects(made, (len(made),))), site.target)


def polynomial(site: Site, p: Any, x: Any) -> Any:
    if len(shape_of(p) or ()) != 1 or shape_of(x) is None:
        return NotImplemented
    work, factors, at = work_at(site), part_of(site, 0, p).items, part_of(site, 1, x)
    terms = []
    for power, factor in zip(range(len(factors) - 1, -1, -1), factors, strict=True):
        raised = at if power == 1 else work.applied(Node("pow"), [at, Term(number(power), number(power))])
        terms.append(work.applied(Node("mul"), [opened(factor), raised]) if power else opened(factor))
    return work.value(work.applied(Node("sum", value="+" * len(terms)), terms) if len(terms) > 1 else terms[0])


def dot(site: Site, a: Any, b: Any) -> Any:
    shapes = shape_of(a), shape_of(b)
    if None in shapes or any(len(shape or ()) > 2 for shape in shapes):
        return NotImplemented
    work, parts = work_at(site), (part_of(site, 0, a), part_of(site, 1, b))
    return work.value(algebra.product(work, *parts) if all(shapes) else work.applied(Node("mul"), parts))


def inner(site: Site, a: Any, b: Any) -> Any:
    return dot(site, a, b) if len(shape_of(a) or ()) == len(shape_of(b) or ()) == 1 else NotImplemented
