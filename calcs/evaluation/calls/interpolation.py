"""Linear interpolation in a table, in one or two directions. The rows that it uses are printed."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any, Literal, NamedTuple

import numpy as np

from ....units.unit import to_si
from ...sheet.errors import CalculationError
from ...sheet.expression import Node, holds
from ...sheet.records import Caution, Comparison, Display, Step
from ...sheet.sheet import Recorder, recorder
from ...sheet.text import Text, is_number
from ...sheet.variants import agreed
from ..arrays.arithmetic import Many, Work
from ..arrays.lines import known_vector
from ..arrays.vector import Vector, is_data, objects, shape_of
from ..draft import over, times
from ..evaluate import enter, operand, outside_value
from ..measuring import comparable
from ..source import Leaf, Site, spelt_name
from ..terms import Term, held, minus, total

Outside = Literal["refuse", "hold", "extend"]
_OUTSIDE = {
    "hold": "{name} = {x} lies outside the table, which runs from {low} to {high}; its last value is kept. || "
    "{name} = {x} ligt buiten de tabel, die van {low} tot {high} loopt; de laatste waarde is aangehouden.",
    "extend": "{name} = {x} lies outside the table, which runs from {low} to {high}; it is extrapolated. || "
    "{name} = {x} ligt buiten de tabel, die van {low} tot {high} loopt; er is geëxtrapoleerd.",
}


class Between(NamedTuple):
    """A value, and the one or two places in a table that it calls for."""

    x: Step
    places: tuple[int, ...]
    ends: tuple[Step, ...]

    def applied(self, values: Sequence[Step]) -> Node:
        if len(values) == 1:
            return held(values[0])
        (x_1, x_2), (y_1, y_2) = map(held, self.ends), map(held, values)
        return total([y_1, over(times(minus(y_2, y_1), minus(held(self.x), x_1)), minus(x_2, x_1))])


class Interpolation:
    def __init__(self, site: Site, outside: Outside) -> None:
        if outside not in ("refuse", *_OUTSIDE):
            raise CalculationError(f'outside is "refuse", "hold" or "extend", not {outside!r}', site.place)
        self.run, self.site, self.outside = recorder(), site, outside
        self.work = Work(self.run, site.place, site)
        self.name = site.target or "y"
        self.cells: dict[tuple[str, ...], Step] = {}  # taken from the table, and yet to be printed

    def along(self, x: Any, xs: Any, ys: Any) -> Any:
        xs, ys = self._column(xs), self._column(ys)
        if len(xs) != len(ys):
            raise CalculationError(f"the table in `{self.site}` has columns of unequal length", self.site.place)
        if is_number(x) and not is_data(x):
            tree = self._tree(self._named(x, self.site.argument(0), "x"), xs, ys)
            self._print_cells()
            return self.work.value(Term(tree, tree))
        many = self.work.many(self.work.part(x, self.site.argument(0), spelt_name(self.site.argument(0))), "items")  # pyright: ignore[reportArgumentType]
        vector = self.work.vector(many)
        steps = (
            step.operands[0] if step.formula and step.formula.tree.op == "slot" else step for step in vector.items.flat
        )
        trees = objects(
            [self._tree(step if step.symbol else enter(self.run, step, "x"), xs, ys) for step in steps], vector.shape
        )
        self._print_cells()
        return Vector(self.work.vector(Many(trees, many.stated, "items")).items)

    def _tree(self, x: Step, xs: Sequence[Any], ys: Sequence[Any]) -> Node:
        between = self._between(x, xs)
        return between.applied([self._cell(ys[place], self.name, str(place + 1)) for place in between.places])

    def across(self, point: Sequence[Any], axes: Sequence[Any], grid: Any) -> Any:
        """`grid` has a row for each place on the first axis."""
        rows, columns = map(self._column, axes)
        grid = [self._column(row) for row in _as_printed(self.run, grid)]
        if len(grid) != len(rows) or any(len(row) != len(columns) for row in grid):
            raise self.work.mismatch((len(rows),), (len(columns),), (len(grid), len(grid[0])))
        sources = getattr(self.site.argument(0), "elts", (None, None))
        down, along = (
            self._between(self._named(value, source, name), axis)
            for value, source, name, axis in zip(point, sources, "xy", (rows, columns), strict=True)
        )
        corners = [
            [self._cell(grid[i][j], self.name, str(i + 1), str(j + 1)) for j in along.places] for i in down.places
        ]
        self._print_cells()
        halfway = []
        for i, row in zip(down.places, corners, strict=True):
            step = row[0]
            if len(row) > 1:
                step = enter(self.run, self.work.step(Term(*[along.applied(row)] * 2)), f"{self.name}_{i + 1}")
                step.depth += 1
            halfway.append(step)
        return self.work.value(Term(*[down.applied(halfway)] * 2))

    def _column(self, values: Any) -> list[Any]:
        if isinstance(values, Mapping) or hasattr(values, "mapping"):
            values = list(values)
        if len(shape_of(values) or ()) != 1:
            raise CalculationError(f"the table in `{self.site}` needs lists of numbers", self.site.place)
        return list(_as_printed(self.run, values))

    def _named(self, value: Any, source: Any, name: str) -> Step:
        if not is_number(value) or is_data(value):
            raise CalculationError(f"`{self.site}` takes one number for each direction", self.site.place)
        is_variable = hasattr(source, "id") or hasattr(source, "attr")
        return operand(
            self.run, value, Leaf(spelt_name(source) if is_variable else name, "name", source), self.site.place
        )

    def _cell(self, value: Any, *words: str) -> Step:
        known = self.run.origin(value)
        if known is not None and known.symbol:
            return known
        if words not in self.cells:
            if known is not None and known.depends_on and any(part.symbol for part in known.operands):
                return enter(self.run, known, "_".join(words))
            step = self.cells[words] = enter(self.run, outside_value(value, self.site.place), "_".join(words))
            step.shown, step.status, step.depth = False, "table", step.depth + 1
        return self.cells[words]

    def _print_cells(self) -> None:
        if cells := tuple(self.cells.values()):
            text = Text("Rows used for interpolation || Rijen voor de interpolatie")
            self.run.add(Display(gives=cells, uses=cells, status="table", text=text))

    def _between(self, x: Step, axis: Sequence[Any]) -> Between:
        run, place = self.run, self.site.place
        sizes = [self._as_compared(x, value) for value in axis]
        order = list(range(len(axis)))
        if len(axis) < 2 or not all(agreed(a[1] < b[1]) for a, b in pairwise(sizes)):
            order.reverse()
            if len(axis) < 2 or not all(agreed(a[1] > b[1]) for a, b in pairwise(sizes)):
                raise CalculationError(f"the table in `{self.site}` needs two rows or more, in order of size", place)
        passed = sum(agreed(holds(sizes[i][0], "≥", sizes[i][1])) for i in order)
        is_on = passed and agreed(holds(sizes[order[passed - 1]][0], "=", sizes[order[passed - 1]][1]))
        is_outside = not is_on and passed in (0, len(order))
        if is_outside:
            values = {"name": Text(f"`{x.symbol}`"), "x": x.quantity, "low": axis[order[0]], "high": axis[order[-1]]}
            if self.outside == "refuse":
                found = str(Text(_OUTSIDE["hold"], **values)).partition(";")[0]
                raise CalculationError(f'{found}; to go on, write outside="hold" or outside="extend"', place)
            run.add(Caution(text=Text(_OUTSIDE[self.outside], **values)))
        first = min(max(passed - 1, 0), len(order) - 2)
        places = (
            (order[max(passed - 1, 0)],) if is_outside and self.outside == "hold" else tuple(order[first : first + 2])
        )
        ends = tuple(self._cell(axis[i], x.symbol, str(i + 1)) for i in places)
        for end in ends:
            relation = "≥" if agreed(holds(x.value, "≥", end.value)) else "<"
            if end.unit.dimensions == x.unit.dimensions:
                run.add(Comparison(x, relation, end, x.unit, shown=False))
        return Between(x, places, ends)

    def _as_compared(self, x: Step, value: Any) -> tuple[Any, Any]:
        """Both as they are compared; a unit that does not fit is refused."""
        other = self.run.origin(value) or outside_value(value, self.site.place, "literal")
        try:
            sides = [self.work.step(Term(held(step), held(step))) for step in (x, other)]
            left, right, _ = comparable(self.run, sides, self.site.place)
        except CalculationError:
            wording = f'{x.symbol} and its column in the table differ in unit; write the column as Q([…], "{x.unit}")'
            raise CalculationError(wording, self.site.place) from None
        return left.value, right.value


def interpolate(site: Site, at: Any, table: Any, values: Any = None, *, outside: Outside = "refuse") -> Any:
    work = Interpolation(site, outside)
    is_point = isinstance(at, tuple) and len(at) == 2
    if values is None and hasattr(table, "columns") and hasattr(table, "iloc"):
        table = {key: dict(row.items()) for key, row in table.iterrows()}
    if values is not None:
        return (
            work.across(at, table, values) if is_point and isinstance(table, tuple) else work.along(at, table, values)
        )
    if not hasattr(table, "items") or isinstance(table, Vector):
        if len(shape := shape_of(table) or ()) != 2 or shape[1] != 2:
            raise CalculationError(f"`{site}` needs two columns, a dict, or a list of pairs", site.place)
        return work.along(at, *zip(*_as_printed(work.run, table), strict=True))
    keys, rows = zip(*table.items(), strict=True)
    if not is_point:
        rows = [next(iter(row.values())) if isinstance(row, Mapping) and len(row) == 1 else row for row in rows]
        return work.along(at, keys, rows)
    if not all(isinstance(row, Mapping) and list(row) == list(rows[0]) for row in rows):
        raise CalculationError(f"the table in `{site}` needs the same columns in every row", site.place)
    heads = [_as_number(head) for head in rows[0]]
    return work.across(at, (keys, heads), [list(row.values()) for row in rows])


def _as_number(head: Any) -> Any:
    """pandas reads the heads of a CSV's columns as text."""
    try:
        return float(head) if isinstance(head, str) else head
    except ValueError:
        return head


def numpy_interp(site: Site, x: Any, xp: Any, fp: Any, left: Any = None, right: Any = None) -> Any:
    """As numpy's, which keeps the last value outside the table."""
    if left is not None or right is not None:
        raise CalculationError("np.interp cannot be printed with left= or right=; write that case as an if", site.place)
    if shape_of(xp) and not all(np.all(to_si(a) < to_si(b)) for a, b in pairwise(xp)):
        raise CalculationError("np.interp gives a wrong value unless its table rises; use interpolate(...)", site.place)
    return Interpolation(site, "hold").along(x, xp, fp)


def _as_printed(run: Recorder, numbers: Any) -> Any:
    known = known_vector(run, numbers)
    return numbers if known is None else known
