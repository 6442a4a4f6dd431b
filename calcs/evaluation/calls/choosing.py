"""How the functions that pick, order, round or limit values are printed."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ...sheet.expression import Node
from ...sheet.records import Paragraph
from ...sheet.sheet import Position, recorder
from ...sheet.text import Text
from ...sheet.trees import over, times
from ...sheet.variants import Variants, agreed, require_single
from ..arrays import algebra
from ..arrays.conditions import chosen, is_truth
from ..arrays.vector import Vector, is_printable, on_arrays, shape_of
from ..evaluate import joined, listed_terms, stated_value
from ..source import Leaf, Site, spelt_name
from ..terms import Term, minus
from .helpers import merging
from .printers import part_of, work_at

_EXTREMES = {
    "argmax": "The greatest item of {name} is number {place}. || Het grootste element van {name} is nummer {place}.",
    "argmin": "The least item of {name} is number {place}. || Het kleinste element van {name} is nummer {place}.",
}


def _is_mask(condition: Any) -> bool:
    return is_truth(condition) and np.ndim(condition) > 0 and not isinstance(condition, Variants)


def where(site: Site, condition: Any, then: Any, otherwise: Any) -> Any:
    if shape_of(then) is None or shape_of(otherwise) is None or not is_truth(condition):
        return NotImplemented
    if _is_mask(condition):
        return chosen(work_at(site), condition, part_of(site, 1, then), part_of(site, 2, otherwise))
    position, taken, other = (1, then, otherwise) if agreed(condition) else (2, otherwise, then)
    shape = np.broadcast_shapes(shape_of(taken) or (), shape_of(other) or ())
    if not shape:
        return merging(recorder(), site, part_of(site, position, taken))
    return chosen(work_at(site), np.ones(shape, bool), *[part_of(site, position, taken)] * 2)


def select(site: Site, condlist: Any, choicelist: Any, default: Any = 0) -> Any:
    if not all(map(_is_mask, condlist)) or any(shape_of(value) is None for value in (*choicelist, default)):
        return NotImplemented
    result = part_of(site, 2, default)
    for mask, value in reversed(list(zip(condlist, choicelist, strict=True))):
        result = chosen(work_at(site), mask, work_at(site).part(value, None, "v"), result)
    return result


def in_order(site: Site, values: Any) -> Any:
    if len(shape_of(values) or ()) != 1 or not is_printable(values):
        return NotImplemented
    vector = algebra.with_line(work_at(site), part_of(site, 0, values))
    return Vector(vector.items[vector.order()])


def place_of(name: str, site: Site, values: Any) -> Any:
    """`np.argmax` counts from 0 and the page from 1, so it is said in words."""
    if len(shape_of(values) or ()) != 1 or not is_printable(values):
        return NotImplemented
    vector = algebra.with_line(work_at(site), part_of(site, 0, values))
    sizes = vector.plain()
    place = int(getattr(np, name)(getattr(sizes, "magnitude", sizes)))
    recorder().add(Paragraph(text=Text(_EXTREMES[name], name=vector.display, place=place + 1)))
    return Position(place)


def picked(function: Callable[..., Any], site: Site, *args: Any, **kwargs: Any) -> Any:
    """For a function that finds a value or its place, and computes nothing: a number is printed as given."""
    return as_given(site, function(*args, **kwargs))


def found_place(function: Callable[..., Any], site: Site, *args: Any, **kwargs: Any) -> Any:
    require_single()
    return as_given(site, on_arrays(function, *args, **kwargs))


def as_given(site: Site, value: Any) -> Any:
    run = recorder()
    is_bare = shape_of(value) == () and run.origin(value) is None
    return run.issue(stated_value(value, site.place)) if is_bare and site.role in ("value", "operand") else value


def extreme_of(function: Callable[..., Any], site: Site, *args: Any, **kwargs: Any) -> Any:
    """`max` or `min` with a key or a default."""
    if set(kwargs) != {"default"} or len(args) != 1 or shape_of(kwargs["default"]) != ():
        return picked(function, site, *args, **kwargs)
    if not (items := list(args[0])):
        return as_given(site, kwargs["default"])
    source = site.argument(0) or site.source
    terms = listed_terms(recorder(), items, Leaf(spelt_name(source), "spread", source), site.place)
    return work_at(site).value(joined(function.__name__, terms, site.place))


def rounded(site: Site, a: Any, decimals: Any = None, ndigits: Any = None) -> Any:
    position, digits = (1, decimals) if ndigits is None else (2, ndigits)
    if shape_of(a) != () and not is_printable(a):
        return NotImplemented
    parts = [part_of(site, 0, a), *([] if digits is None else [part_of(site, position, digits)])]
    return work_at(site).value(work_at(site).applied(Node("round"), parts))


def clipped(site: Site, a: Any, a_min: Any = None, a_max: Any = None, min: Any = None, max: Any = None) -> Any:
    bounds = [(position, bound) for position, bound in enumerate((a_min, a_max, min, max), 1) if bound is not None]
    if not all(shape_of(value) == () or is_printable(value) for value in (a, *dict(bounds).values())):
        return NotImplemented
    work, result = work_at(site), part_of(site, 0, a)
    for position, bound in sorted(bounds, key=lambda pair: pair[0] % 2 == 0):
        result = work.applied(Node("max" if position % 2 else "min"), [result, part_of(site, position, bound)])
    return work.value(result)


def whole_and_rest(site: Site, x: Any, y: Any) -> Any:
    """`divmod`."""
    if shape_of((x, y)) != (2,):
        return NotImplemented
    pairs = list(zip(part_of(site, 0, x), part_of(site, 1, y), strict=True))
    whole = Term(*(Node("floor", (over(*pair),)) for pair in pairs))
    rest = Term(*(minus(a, times(b, count)) for (a, b), count in zip(pairs, whole, strict=True)))
    return work_at(site).value(whole), work_at(site).value(rest)


def special(name: str, site: Site, x: Any) -> Any:
    """scipy's twin of a function that a formula may call."""
    if shape_of(x) is None:
        return NotImplemented
    return work_at(site).value(work_at(site).applied(Node(name), [part_of(site, 0, x)]))
