"""Determinants, inverses, linear systems and eigenvalues, with units that may differ from item to item."""

from collections.abc import Callable
from itertools import permutations
from typing import Any

import numpy as np

from ....units.unit import PLAIN, Unit
from ...sheet.errors import CalculationError
from ...sheet.expression import Node, number
from ...sheet.records import Display, Step
from ...sheet.text import Text
from ...sheet.trees import over, times
from ..terms import Term, held, rests_on, settled, unsettled
from .algebra import multiplied, product, with_line
from .arithmetic import Many, Work, simplified
from .items import common_unit, objects, require_fixed
from .lines import show
from .vector import Vector

# Beyond this condition number, the last bits of the input decide the fourth digit of the solution.
_SINGULAR = 1e12
_NIL_DETERMINANT = 1e15
_LARGEST_EXPANDED = 3
_EIGENVALUES = "Eigenvalues of {names} || Eigenwaarden van {names}"
_MODES = "Eigenvectors of {names}, one in each column || Eigenvectoren van {names}, één per kolom"


def determinant(work: Work, matrix: Vector) -> Step:
    _require_square(work, matrix)
    many = work.many(with_line(work, matrix), "whole")
    stated = Node("det", (many.stated,), "reduced")
    if len(matrix) > _LARGEST_EXPANDED:
        system = System(work, matrix, must_be_regular=False)
        value = float(np.linalg.det(system.scaled) * np.prod(system.row_sizes) * np.prod(system.column_sizes))
        trees = [over(row, column) for row, column in zip(system.rows, system.columns, strict=True)]
        return system.solved(value if system.condition < _NIL_DETERMINANT else 0.0, multiplied(trees), stated)
    terms, signs = [], ""
    for order in permutations(range(len(matrix))):
        terms.append(multiplied([many.items[row, column] for row, column in enumerate(order)]))
        signs += "+-"[sum(a > b for at, a in enumerate(order) for b in order[at:]) % 2]
    return work.step(Term(simplified(Node("sum", tuple(terms), signs)), stated))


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


def eigen(work: Work, function: Callable[..., Any], matrices: list[Vector], name: str) -> Any:
    """The eigenvalues of A, or of A against B, and the modes if `function` gives those. NotImplemented if complex."""
    units = [common_unit(with_line(work, matrix).items.flat) for matrix in matrices]
    uses = tuple(step for matrix in matrices for step in matrix.items.flat)
    require_fixed(uses)
    if None in units:
        wording = "needs a matrix whose items share one dimension; scale its rotations with a length"
        raise CalculationError(f"`{work.source}` {wording}", work.place)
    found = function(*(np.reshape([float(step.value) for step in m.items.flat], m.shape) for m in matrices))
    arrays = list(found) if isinstance(found, tuple) else [found]
    if any(np.iscomplexobj(array) and array.imag.any() for array in arrays):
        return NotImplemented
    ones = [held(Step(unit.scale, unit, "literal")) for unit in units if unit]
    unit = work.step(Term(*[over(*ones) if len(ones) > 1 else ones[0]] * 2)).unit
    names = Text(", ".join(f"`{m.display.wish or m.display.symbol}`" for m in matrices if m.display))
    lines = (unit, name or "lambda", _EIGENVALUES), (PLAIN, "V", _MODES)
    results = []
    for array, (unit, symbol, wording) in zip(arrays, lines, strict=False):
        steps = (Step(float(value), unit, "value", uses=uses, place=work.place) for value in array.real.flat)
        results.append(Vector(objects(steps, array.shape)))
        work.run.returned.add(show(work.run, results[-1], symbol, work.place, Text(wording, names=names), "solved"))
    if not isinstance(found, tuple):
        return results[0]
    return found._make(results) if hasattr(found, "_make") else tuple(results)  # pyright: ignore[reportAttributeAccessIssue]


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
        self.condition = np.linalg.cond(self.scaled)
        if must_be_regular and not self.condition < _SINGULAR:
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
