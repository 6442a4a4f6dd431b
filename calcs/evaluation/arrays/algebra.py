"""Products and sums of vectors and matrices, with units that may differ from item to item."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from ...sheet.errors import CalculationError
from ...sheet.expression import Node, number
from ...sheet.trees import over, times
from ..terms import NIL, Term, total
from .arithmetic import Many, Work, gathered, simplified
from .items import objects
from .lines import indexed, show
from .vector import Vector


def product(work: Work, left: Vector | Many, right: Vector | Many) -> Many | Term:
    if left.items.ndim == right.items.ndim == 1:
        if left.items.shape != right.items.shape:
            raise work.mismatch(left.items.shape, right.items.shape)
        pairs = work.applied(Node("mul"), [left, right])
        assert isinstance(pairs, Many)
        return work.reduced("sum", pairs)
    first, second = work.many(left, "whole"), work.many(right, "whole")
    if first.items.shape[-1] != second.items.shape[0]:
        raise work.mismatch(first.items.shape, second.items.shape)
    rows, columns = np.atleast_2d(first.items), np.atleast_2d(second.items.T)
    trees = (
        gathered("sum", [simplified(times(a, b)) for a, b in zip(row, column, strict=True)])
        for row in rows
        for column in columns
    )
    lead = Node("transpose", (first.stated,)) if first.items.ndim == 1 else first.stated
    shape = first.items.shape[:-1] + second.items.shape[1:]
    return Many(objects(trees, shape), times(lead, second.stated), "whole")


def outer(work: Work, left: Vector, right: Vector) -> Many:
    first, second = work.many(left, "whole"), work.many(right, "whole")
    trees = (simplified(times(a, b)) for a in first.items.flat for b in second.items.flat)
    stated = times(first.stated, Node("transpose", (second.stated,)))
    return Many(objects(trees, (left.size, right.size)), stated, "whole")


def cross(work: Work, left: Vector, right: Vector) -> Vector:
    if not left.shape == right.shape == (3,):
        raise CalculationError(f"a cross product takes two vectors of three items, in `{work.source}`", work.place)
    a, b = (work.many(part, "items").items for part in (left, right))
    pairs = ((simplified(times(a[i], b[j])), simplified(times(a[j], b[i]))) for i, j in ((1, 2), (2, 0), (0, 1)))
    trees = objects((simplified(Node("sum", pair, "+-")) for pair in pairs), (3,))
    return Vector(work.vector(Many(trees, NIL, "whole")).items)


def transposed(work: Work, vector: Vector) -> Vector:
    if vector.ndim < 2:
        return vector
    stated = work.many(vector, "whole").stated
    return vector.moved(np.transpose, Node("transpose", (stated,)))


def norm(work: Work, vector: Vector) -> Term:
    many = work.many(vector, "whole")
    return Term(length(list(many.items.flat)), Node("norm", (many.stated,), "reduced"))


def length(trees: Sequence[Node]) -> Node:
    return Node("sqrt", (total([Node("pow", (tree, number(2))) for tree in trees if tree != NIL]),))


def mean(work: Work, vector: Vector) -> Term:
    return Term(*(over(tree, number(vector.size)) for tree in work.reduced("sum", vector)))


def trapezoids(work: Work, y: Vector, x: Vector | Term) -> Many:
    """The areas under values, with their places or their spacing."""
    heights = work.applied(Node("sum", value="++"), _neighbours(work, y))
    widths = x if isinstance(x, Term) else differences(work, x)
    areas = work.applied(Node("mul"), [work.applied(Node("div"), [heights, Term(number(2), number(2))]), widths])
    assert isinstance(areas, Many)
    return areas


def differences(work: Work, vector: Vector) -> Many | Term:
    return work.applied(Node("sum", value="+-"), _neighbours(work, vector)[::-1])


def _neighbours(work: Work, vector: Vector) -> list[Many]:
    """Items i and i + 1."""
    if vector.ndim != 1 or vector.size < 2:
        raise CalculationError(f"`{work.source}` needs a vector of two items or more", work.place)
    many = work.many(with_line(work, vector), "items")
    first = indexed(many.stated, vector.shape)
    return [
        Many(many.items[:-1], first, "items"),
        Many(many.items[1:], first._replace(value=(first.value[0], "i+1")), "items"),
    ]


def with_line(work: Work, vector: Vector, name: str = "") -> Vector:
    if not vector.has_line:
        show(
            work.run, vector, vector.name or name or "vA"[vector.ndim > 1], work.place, vector.text
        ).depth += not vector.name
    return vector


def multiplied(trees: Sequence[Node]) -> Node:
    return reduce(lambda left, right: simplified(times(left, right)), trees)
