"""Linear interpolation in a table, in one or two directions. The rows that it uses are printed."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any, Literal, NamedTuple

import numpy as np

from ....units.unit import to_si, unit_of
from ...sheet.errors import CalculationError
from ...sheet.expression import Node, holds
from ...sheet.records import Caution, Comparison, Display, Step
from ...sheet.sheet import recorder
from ...sheet.text import Text, is_number
from ...sheet.trees import over, times
from ...sheet.variants import agreed
from ..arrays.algebra import with_line
from ..arrays.arithmetic import Many, Work
from ..arrays.items import objects
from ..arrays.lines import known_vector
from ..arrays.vector import Vector, is_data, is_printable, shape_of
from ..evaluate import enter, operand, outside_value
from ..measuring import comparable, on_scale
from ..source import Leaf, Site, spelt_name
from ..terms import NIL, Term, held, minus, total
from .curves import NoSolutionError
from .printers import part_of

Outside = Literal["refuse", "hold", "extend"]
_OUTSIDE = {
    "hold": "{name} = {x} lies outside the table, which runs from {low} to {high}; its last value is kept. || "
    "{name} = {x} ligt buiten de tabel, die van {low} tot {high} loopt; de laatste waarde is aangehouden.",
    "extend": "{name} = {x} lies outside the table, which runs from {low} to {high}; it is extrapolated. || "
    "{name} = {x} ligt buiten de tabel, die van {low} tot {high} loopt; er is geëxtrapoleerd.",
}


class Axis(NamedTuple):
    values: list[Any]
    order: list[int]  # their places, from the least up


class Between(NamedTuple):
    """A value, and the one or two places in a table that it calls for."""

    x: Step
    places: tuple[int, ...]
    ends: tuple[Step, ...]
    side: int | None  # 0 below the table, 1 above it

    def applied(self, values: Sequence[Step]) -> Node:
        if len(values) == 1:
            return held(values[0])
        (x_1, x_2), (y_1, y_2) = map(held, self.ends), map(held, values)
        return total([y_1, over(times(minus(y_2, y_1), minus(held(self.x), x_1)), minus(x_2, x_1))])


class Interpolation:
    """`beyond` holds the values that the author gives below and above the table, if any."""

    def __init__(self, site: Site, outside: Outside, beyond: tuple[Any, Any] = (None, None)) -> None:
        if outside not in ("refuse", *_OUTSIDE):
            raise CalculationError(f'outside is "refuse", "hold" or "extend", not {outside!r}', site.place)
        self.run, self.site, self.outside, self.beyond = recorder(), site, outside, beyond
        self.work = Work(self.run, site.place, site)
        self.name = site.target or "y"
        self.cells: dict[tuple[Any, ...], Step] = {}  # taken from the table, and yet to be printed
        self.is_warned = False

    def along(self, x: Any, xs: Any, ys: Any) -> Any:
        axis, ys = self._axis(xs), self._column(ys)
        if len(axis.values) != len(ys):
            raise CalculationError(f"the table in `{self.site}` has columns of unequal length", self.site.place)
        if shape_of(x) == ():
            step = self._named(x, self.site.argument(0), "x")
            tree = self._tree(step, step.symbol, axis, ys)
            self._print_cells()
            return self.work.value(Term(tree, tree))
        vector = with_line(self.work, part_of(self.site, 0, x))
        assert vector.display is not None
        name = f"{vector.display.symbol}_t"
        trees = objects([self._tree(step, name, axis, ys) for step in vector.items.flat], vector.shape)
        self._print_cells()
        return Vector(self.work.vector(Many(trees, NIL, "items")).items)

    def _tree(self, x: Step, name: str, axis: Axis, ys: Sequence[Any]) -> Node:
        between = self._between(x, name, axis)
        if between.side is not None and self.beyond[between.side] is not None:
            return part_of(self.site, 3 + between.side, self.beyond[between.side]).worked
        return between.applied([self._cell(ys[place], None, self.name, place) for place in between.places])

    def across(self, point: Sequence[Any], axes: Sequence[Any], grid: Any) -> Any:
        """`grid` has a row for each place on the first axis."""
        rows, columns = map(self._axis, axes)
        grid, shape = [self._column(row) for row in self.known(grid)], (len(rows.values), len(columns.values))
        if len(grid) != shape[0] or any(len(row) != shape[1] for row in grid):
            raise self.work.mismatch(shape, (len(grid), len(grid[0])))
        sources = getattr(self.site.argument(0), "elts", (None, None))
        x, y = map(self._named, point, sources, "xy")
        down, along = self._between(x, x.symbol, rows), self._between(y, y.symbol, columns)
        corners = [[self._cell(grid[i][j], None, self.name, i, j) for j in along.places] for i in down.places]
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
        return list(self.known(values))

    def known(self, values: Any) -> Any:
        """With the symbols that its numbers have on the sheet already, if they do."""
        vector = values if isinstance(values, Vector) else known_vector(self.run, values)
        return values if vector is None else with_line(self.work, vector) if vector.name else vector

    def _axis(self, column: Any) -> Axis:
        values = self._column(column)
        unit = max(map(unit_of, values), key=lambda unit: bool(unit.factors))
        if any(unit_of(value).dimensions != unit.dimensions and np.any(to_si(value)) for value in values):
            raise CalculationError(f"a column of the table in `{self.site}` mixes dimensions", self.site.place)
        sizes, order = [on_scale(value, unit) for value in values], list(range(len(values)))
        order = order if agreed(sizes[0] < sizes[-1]) else order[::-1]
        if not agreed(sizes[order[0]] < sizes[order[-1]]) or any(
            agreed(sizes[i] > sizes[j]) for i, j in pairwise(order)
        ):
            wording = "needs two rows or more, in order of size"
            raise CalculationError(f"the table in `{self.site}` {wording}", self.site.place)
        return Axis(values, order)

    def _named(self, value: Any, source: Any, name: str) -> Step:
        if not is_number(value) or is_data(value):
            raise CalculationError(f"`{self.site}` takes one number for each direction", self.site.place)
        is_variable = hasattr(source, "id") or hasattr(source, "attr")
        return operand(
            self.run, value, Leaf(spelt_name(source) if is_variable else name, "name", source), self.site.place
        )

    def _cell(self, value: Any, axis: Axis | None, name: str, *places: int) -> Step:
        known, key = self.run.origin(value), (id(axis), places)
        if known is not None and known.symbol:
            return known
        if key not in self.cells:
            symbol = "_".join([name, *(str(place + 1) for place in places)])
            if known is not None and any(part.symbol for part in known.operands):
                return enter(self.run, known, symbol)
            step = self.cells[key] = enter(self.run, outside_value(value, self.site.place), symbol)
            step.shown, step.status, step.depth = False, "table", step.depth + 1
        return self.cells[key]

    def _print_cells(self) -> None:
        if cells := tuple(self.cells.values()):
            text = Text("Rows used for interpolation || Rijen voor de interpolatie")
            self.run.add(Display(gives=cells, uses=cells, status="table", text=text))

    def _between(self, x: Step, name: str, axis: Axis) -> Between:
        values, order = axis

        def is_(relation: str, place: int) -> bool:
            own, other = self._as_compared(x, values[place])
            return agreed(holds(own, relation, other))

        passed = bisect_left(order, True, key=lambda place: is_("<", place))
        side = 0 if not passed else 1 if passed == len(order) and is_(">", order[-1]) else None
        first = min(max(passed - 1, 0), len(order) - 2)
        places = tuple(order[first : first + 2])
        low, high = (self._as_compared(x, values[place])[1] for place in places)
        if agreed(low == high) or (side is not None and self.outside != "extend"):
            places = (order[max(passed - 1, 0)],)
        ends = tuple(self._cell(values[place], axis, name, place) for place in places)
        is_given = side is not None and self.beyond[side] is not None
        if side is not None and not is_given:
            self._outside(x, values[order[0]], values[order[-1]])
        for place, end in zip(places, ends, strict=True):
            if end.unit.dimensions == x.unit.dimensions and end.unit.zero == x.unit.zero:
                relation = ">" if side == 1 else "<" if is_("<", place) else "≥"
                self.run.add(Comparison(x, relation, end, x.unit, shown=is_given))
        return Between(x, places, ends, side)

    def _outside(self, x: Step, low: Any, high: Any) -> None:
        values = {"name": Text(f"`{x.wish or x.symbol}`"), "x": x.quantity, "low": low, "high": high}
        if self.outside == "refuse":
            found = str(Text(_OUTSIDE["hold"], **values)).partition(";")[0]
            raise NoSolutionError(
                f'{found}; to go on, write interpolate(..., outside="hold") or "extend"', self.site.place
            )
        if not self.is_warned:
            self.is_warned = True
            self.run.add(Caution(text=Text(_OUTSIDE[self.outside], **values)))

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
        return work.along(at, *zip(*work.known(table), strict=True))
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
    if len(shape_of(xp) or ()) == 1 and not all(agreed(np.asarray(a <= b)) for a, b in pairwise(xp)):
        raise NoSolutionError("np.interp gives a wrong value unless its table rises; use interpolate(...)", site.place)
    if shape_of(x) is None or any(side is not None and not is_printable([side]) for side in (left, right)):
        return NotImplemented
    return Interpolation(site, "hold", (left, right)).along(x, xp, fp)
