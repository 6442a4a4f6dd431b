"""Products, determinants, inverses and linear systems, with units that may differ from item to item."""

from collections.abc import Sequence
from itertools import permutations
from typing import Any

import numpy as np

from ....units.unit import Unit
from ...sheet.errors import CalculationError
from ...sheet.expression import Node, number
from ...sheet.records import Display, Step
from ...sheet.text import Text
from ..draft import over, times
from ..terms import NIL, Term, held, rests_on, settled, total, unsettled
from .arithmetic import Many, Work, gathered, simplified
from .lines import indexed, show
from .vector import Vector, objects, require_fixed

# Beyond this condition number, the last bits of the input decide the fourth digit of the solution.
_SINGULAR = 1e12
_LARGEST_EXPANDED = 3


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
    return Vector(vector.items.T, Node("transpose", (stated,)))


def norm(work: Work, vector: Vector) -> Term:
    many = work.many(vector, "whole")
    squares = [Node("pow", (tree, number(2))) for tree in many.items.flat if tree != NIL]
    return Term(Node("sqrt", (total(squares),)), Node("norm", (many.stated,), "reduced"))


def mean(work: Work, vector: Vector) -> Term:
    return Term(*(over(tree, number(vector.size)) for tree in work.reduced("sum", vector)))


def trapezoid(work: Work, y: Vector, x: Vector | Term) -> Term:
    """With the places of the values, or their spacing."""
    ends = [_neighbours(work, vector) for vector in (y, x) if isinstance(vector, Vector)]
    heights = work.applied(Node("sum", value="++"), ends[0])
    widths = x if isinstance(x, Term) else work.applied(Node("sum", value="+-"), ends[1][::-1])
    areas = work.applied(Node("mul"), [work.applied(Node("div"), [heights, Term(number(2), number(2))]), widths])
    assert isinstance(areas, Many)
    return work.reduced("sum", areas)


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
        show(work.run, vector, vector.name or name or "vA"[vector.ndim > 1], work.place).depth += not vector.name
    return vector


def determinant(work: Work, matrix: Vector) -> Step:
    _require_square(work, matrix)
    many = work.many(with_line(work, matrix), "whole")
    stated = Node("det", (many.stated,), "reduced")
    if len(matrix) > _LARGEST_EXPANDED:
        system = System(work, matrix, must_be_regular=False)
        value = float(np.linalg.det(system.scaled) * np.prod(system.row_sizes) * np.prod(system.column_sizes))
        trees = [over(row, column) for row, column in zip(system.rows, system.columns, strict=True)]
        return system.solved(0.0 if system.is_singular else value, _product_of(trees), stated)
    terms, signs = [], ""
    for order in permutations(range(len(matrix))):
        terms.append(_product_of([many.items[row, column] for row, column in enumerate(order)]))
        signs += "+-"[sum(a > b for at, a in enumerate(order) for b in order[at:]) % 2]
    return work.step(Term(simplified(Node("sum", tuple(terms), signs)), stated))


def _product_of(trees: Sequence[Node]) -> Node:
    return simplified(times(_product_of(trees[:-1]), trees[-1])) if len(trees) > 1 else trees[0]


def inverse(work: Work, matrix: Vector, name: str) -> Vector:
    _require_square(work, matrix)
    system = System(work, with_line(work, matrix))
    values = _without_noise(np.linalg.inv(system.scaled)) / np.outer(system.column_sizes, system.row_sizes)
    steps = (system.solved(value, over(system.columns[i], system.rows[j])) for (i, j), value in np.ndenumerate(values))
    result = Vector(objects(steps, matrix.shape), _inverted(work, matrix))
    work.run.returned.add(show(work.run, result, name or "A", work.place, status="solved"))
    return result


def solution(work: Work, matrix: Vector, loads: Vector, name: str) -> Vector:
    """The line of the solution, and the one that puts it back."""
    _require_square(work, matrix)
    if len(loads) != len(matrix):
        raise work.mismatch(matrix.shape, loads.shape)
    with_line(work, matrix)
    with_line(work, loads, "b")
    columns = [_solved_column(work, matrix, column) for column in np.atleast_2d(loads.items.T)]
    known = work.many(loads, "whole").stated
    result = Vector(np.array(columns, object).T.reshape(loads.shape), times(_inverted(work, matrix), known))
    work.run.returned.add(show(work.run, result, name or "u", work.place, status="solved"))
    back = product(work, matrix, result)
    assert isinstance(back, Many)
    items = tuple(work.vector(back).items.flat)
    for item, load in zip(items, loads.items.flat, strict=True):
        item.unit = load.unit if load.unit.dimensions == item.unit.dimensions else item.unit
    stated, text = Node("relation", (back.stated, known), "="), Text("Solution put back || Oplossing ingevuld")
    work.run.add(Display(stated=stated, shape=loads.shape, proof=items, uses=rests_on(stated), text=text))
    return result


def _solved_column(work: Work, matrix: Vector, loads: np.ndarray) -> list[Step]:
    system = System(work, matrix, loads)
    sizes = np.array([float(step.value) for step in loads]) / system.row_sizes
    values = _without_noise(np.linalg.solve(system.scaled, sizes)) / system.column_sizes
    return [system.solved(value, column) for value, column in zip(values, system.columns, strict=True)]


def _inverted(work: Work, matrix: Vector) -> Node:
    return Node("pow", (work.many(matrix, "whole").stated, Node("neg", (number(1),))))


def _without_noise(values: np.ndarray) -> np.ndarray:
    return values * (np.abs(values) > 1e-14 * np.abs(values).max())


def _require_square(work: Work, matrix: Vector) -> None:
    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise CalculationError(f"`{work.source}` needs a square matrix", work.place)


class System:
    """A square matrix in numbers. Item i, j measures `rows[i]` over `columns[j]`, as a force over a displacement."""

    def __init__(self, work: Work, matrix: Vector, loads: Any = (), must_be_regular: bool = True) -> None:
        self.work = work
        self.uses = (*matrix.items.flat, *loads)
        require_fixed(self.uses)
        values = np.array([[float(step.value) for step in row] for row in matrix.items])
        # Scaled, so that metres against radians do not pass for a bad condition.
        self.row_sizes = np.where((sizes := np.abs(values).max(axis=1)) > 0, sizes, 1)
        values = values / self.row_sizes[:, None]
        self.column_sizes = np.where((sizes := np.abs(values).max(axis=0)) > 0, sizes, 1)
        self.scaled = values / self.column_sizes
        self.is_singular = not np.linalg.cond(self.scaled) < _SINGULAR
        if self.is_singular and must_be_regular:
            wording = "is singular, or nearly so: is a support or an equation missing?"
            raise CalculationError(f"the matrix in `{work.source}` {wording}", work.place)
        self.rows, self.columns = self._measures(matrix.items, loads)

    def _measures(self, items: np.ndarray, loads: Any) -> tuple[list[Node], list[Node]]:
        rows = {i: self._one(held(step)) for i, step in enumerate(loads) if step.unit.factors or step.value}
        columns: dict[int, Node] = {}
        waiting = list(rows)
        while waiting or len(rows) < len(items):
            if not waiting:
                waiting.append(next(i for i in range(len(items)) if i not in rows))
                rows[waiting[0]] = number(1)
            i = waiting.pop()
            for j in (j for j, step in enumerate(items[i]) if step.value and j not in columns):
                columns[j] = self._one(over(rows[i], held(items[i, j])))
                for k in (k for k, step in enumerate(items[:, j]) if step.value):
                    measure = self._one(times(held(items[k, j]), columns[j]))
                    if k not in rows:
                        rows[k] = measure
                        waiting.append(k)
                    elif self._unit(rows[k]).dimensions != self._unit(measure).dimensions:
                        wording = f"the units in row {k + 1} and column {j + 1} do not fit those of the others"
                        raise CalculationError(f"{wording}, in `{self.work.source}`", self.work.place)
        return [rows[i] for i in range(len(items))], [columns.get(j, number(1)) for j in range(len(items))]

    def _unit(self, tree: Node) -> Unit:
        return settled(self.work.run, unsettled(tree, None, self.work.place), self.work.source).unit

    def _one(self, tree: Node) -> Node:
        """One of the unit that a tree has."""
        unit = self._unit(tree)
        return held(Step(unit.scale, unit, "literal"))

    def solved(self, value: float, measure: Node, stated: Node | None = None) -> Step:
        uses = (*self.uses, *(rests_on(stated) if stated else ()))
        unit = self._unit(measure)
        return Step(float(value), unit, "value", uses=uses, status="solved", place=self.work.place, stated=stated)
