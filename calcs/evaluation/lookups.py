"""Takes a number from a list, a dict or a table, and prints where it stands. Places count from 1."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ..sheet.errors import CalculationError, Place
from ..sheet.records import Paragraph, Step
from ..sheet.sheet import Recorder, recorder
from ..sheet.symbols import read_symbol
from ..sheet.text import Text, is_number, verbatim
from ..sheet.variants import require_single
from .arrays.items import is_constant
from .arrays.lines import is_same_number, show
from .arrays.vector import Vector, holds_variants, is_data, plain, steps_of
from .evaluate import enter, outside_value, stated_value
from .source import Line

_MOST_PLACED = 144
_PLACED = {
    "=": "{part} goes into {whole}, {where}. || {part} komt in {whole}, {where}.",
    "+": "{part} is added to {whole}, {where}. || {part} wordt opgeteld bij {whole}, {where}.",
    "-": "{part} is subtracted from {whole}, {where}. || {part} wordt afgetrokken van {whole}, {where}.",
}
_PLACES = (
    "at items {rows} || op de plaatsen {rows}",
    "in rows {rows} and columns {columns} || in de rijen {rows} en de kolommen {columns}",
)


class Row(dict[Any, Any]):
    """A row of a table that was read from a file: its keys are the heads of the columns."""

    def __getattr__(self, name: str) -> Any:
        if name not in self:
            raise AttributeError(f"the table has no column {name}, only {', '.join(map(str, self))}")
        return self[name]


class Trail(NamedTuple):
    """The way from a named container to something in it."""

    root: Any
    name: str
    keys: tuple[str, ...] = ()
    places: tuple[int, ...] = ()  # from 0, as far as the containers are lists
    column: str = ""
    is_table: bool = False

    def symbol(self) -> str:
        return self.column or self.full_symbol()

    def full_symbol(self) -> str:
        return "_".join([self.column or self.name, *(re.sub(r"[^\w.]", "", key) for key in self.keys)])

    def followed(self, container: Any, index: Any, is_spelt: bool) -> "Trail":
        """`is_spelt` says that the index is written in the source, as a column's name mostly is."""
        if type(container).__module__.startswith("pandas"):
            return self._in_pandas(container, index)._replace(is_table=True)
        if isinstance(container, Mapping):
            is_symbol = isinstance(index, str) and index.isidentifier() and len(read_symbol(index).base) <= 3
            if isinstance(container, Row) or (self.keys and is_spelt and is_symbol):
                return self._replace(column=str(index), is_table=True)
            return self._replace(keys=(*self.keys, *_labels(index)), is_table=self.is_table or not is_spelt)
        indices = _each(index)
        if not all(isinstance(place, int | np.integer) for place in indices) or not hasattr(container, "__len__"):
            return self._replace(root=None)
        sizes = container.shape if len(indices) > 1 else (len(container),)
        places = tuple(int(place) % size for place, size in zip(indices, sizes, strict=False))
        return self._replace(keys=(*self.keys, *(str(place + 1) for place in places)), places=self.places + places)

    def _in_pandas(self, container: Any, index: Any) -> "Trail":
        table = getattr(container, "obj", None) if "Indexer" in type(container).__name__ else None
        axes = (container if table is None else table).axes
        if table is None and len(axes) == 2:
            return self._replace(column=index) if isinstance(index, str) else self
        indices = index if isinstance(index, tuple) and len(axes) == 2 else (index,)
        if not all(np.isscalar(part) for part in indices):
            return self._replace(column=indices[-1]) if isinstance(indices[-1], str) else self
        if type(container).__name__.startswith("_i"):
            indices = [axis[place] for axis, place in zip(axes, indices, strict=False)]
        if len(axes) == 1 and self.keys and not self.column:
            return self._replace(column=str(indices[0]))
        return self._replace(
            keys=(*self.keys, str(indices[0])), column=str(indices[1]) if len(indices) > 1 else self.column
        )


def _labels(index: Any) -> list[str]:
    return [f"{part:g}" if isinstance(part, float) else str(getattr(part, "name", part)) for part in _each(index)]


def _trail(run: Recorder, container: Any, name: str) -> Trail:
    holder = container.obj if "Indexer" in type(container).__name__ else container
    known = run.trails.get(id(holder))
    return known[1] if known and id(holder) not in run.data else Trail(holder, name)


def item(container: Any, index: Any, name: str, place: Place, is_spelt: bool = False, table: str = "") -> Any:
    """`container[index]`. `table` is the name before a `.loc`."""
    if holds_variants(container):
        raise CalculationError("an array argument holds variants; pass a list to index into", place)
    if container is np.r_ and not any(isinstance(part, slice | str) for part in _each(index)):
        return Vector(np.hstack([steps_of(part, place) for part in _each(index)]))
    if any(map(holds_variants, _each(index))):
        require_single()
    run = recorder()
    # Keys of checks follow this symbol, so it stays as Python counts.
    symbol = "_".join([name, *(str(part) for part in _each(index) if not isinstance(part, Vector))])
    if isinstance(container, Vector):
        found = _part_of(container, index, place)
    else:
        try:
            found = container[plain(index)]
        except KeyError:
            raise _no_such_key(container, index, table or name, place) from None
        known = run.origin(found)
        if not isinstance(index, slice) and (known is None or not known.symbol):
            found = _entry(
                run,
                found,
                _trail(run, container, table or name).followed(container, index, is_spelt),
                index,
                symbol,
                place,
            )
    step = run.origin(found)
    if step is not None and (step in run.from_elsewhere or step in run.owners or not step.symbol):
        found = run.issue(step)
        run.item_names[id(found)] = (found, symbol)
    return found


def _each(index: Any) -> tuple[Any, ...]:
    return index if isinstance(index, tuple) else (index,)


def _entry(run: Recorder, found: Any, trail: Trail, index: Any, symbol: str, place: Place) -> Any:
    """Gives a number its line. Of a row, the way to it is remembered."""
    if not is_number(found) or is_data(found):
        if not isinstance(found, str):
            run.trails[id(found)] = (found, trail)
        return found
    step = run.origin(found) or _printed_item(run, trail, found, place) or _cell(run, trail, found, index, place)
    run.fresh = None
    if not step.symbol:
        _enter(run, step, symbol, trail)
    return run.issue(step)


def held_item(container: Any, index: Any, *details: Any) -> Any:
    """The `container[index]` of `+=`, which needs no line if it is part of a matrix that is being filled."""
    if not isinstance(container, Vector):
        return item(container, index, *details)
    part = container[index]
    if isinstance(part, Vector) and isinstance(index, int | np.integer):
        recorder().trails[id(part)] = (part, Trail(container, details[0]).followed(container, index, True))
    return part


def _part_of(vector: Vector, index: Any, place: Place) -> Any:
    """A matrix that is being filled gets its line before a part of it is used; one item gets a line of its own."""
    run = recorder()
    if vector.name and vector.shape_at(index) and not vector.has_line:
        show(run, vector, vector.name, place, vector.text)
    found = vector[index]
    if vector.name and (step := run.origin(found)) is not None and not step.symbol and not is_constant(step):
        enter(run, step, Trail(vector, vector.name).followed(vector, plain(index), False).symbol())
    return found


def placed(value: Any, container: Any, index: Any, sign: str, at: Line) -> Any:
    """`K[part] += value`: says what goes where, as the items of the whole do not show that."""
    if not (isinstance(container, Vector) and isinstance(value, Vector) and container.name and value.size):
        return value
    run = recorder()
    if not value.has_line:
        name = value.name or f"{'Delta_' * (sign != '=')}{container.name}"
        show(run, value, name, at.place, at.text or value.text).depth += not value.name
    assert value.display is not None
    if 0 < value.size <= _MOST_PLACED:
        grids = (np.broadcast_to(grid, container.shape) for grid in np.indices(container.shape, sparse=True))
        lists = [", ".join(str(place + 1) for place in dict.fromkeys(np.ravel(grid[plain(index)]))) for grid in grids]
        where = Text(_PLACES[container.ndim > 1], rows=lists[0], columns=lists[-1])
        names = {"part": value.display, "whole": Text(f"`{container.name}`")}
        run.add(Paragraph(text=Text(_PLACED[sign], where=where, **names)))
    return value


def field(owner: Any, name: str, place: Place) -> Any:
    """`owner.name`, which is a cell if the owner is a row of a table."""
    found, run = getattr(owner, name), recorder()
    known = run.trails.get(id(owner))
    is_cell = known and known[1].is_table and not known[1].column and is_number(found) and not is_data(found)
    if not known or not is_cell or run.origin(found) is not None:
        return found
    trail = known[1]._replace(column=name)
    step = _cell(run, trail, found, None, place)
    if not step.symbol:
        _enter(run, step, name, trail)
    return run.issue(step)


def cell_key(trail: Trail, step: Step) -> tuple[Any, ...]:
    return trail.name, trail.keys, trail.column, step.value if np.ndim(step.value) == 0 else id(step.value), step.unit


def _cell(run: Recorder, trail: Trail, found: Any, index: Any, place: Place) -> Step:
    step = stated_value(found, place)
    if (key := run.origin(index)) is not None and key.symbol:
        step.uses = (key,)
    step = run.constants.setdefault(cell_key(trail, step), step)
    run.from_elsewhere.add(step)
    return step


def _enter(run: Recorder, step: Step, symbol: str, trail: Trail) -> None:
    enter(run, step, symbol)
    suffix = f"_{run.subscript}" if run.subscript else ""
    step.wish, step.hint, step.depth = trail.symbol() + suffix, trail.full_symbol() + suffix, step.depth + 1
    if trail.is_table and step.formula is None:
        step.status, step.clause, run.fresh = "table", verbatim(", ".join(trail.keys)) if trail.keys else None, step


def _printed_item(run: Recorder, trail: Trail, found: Any, place: Place) -> Step | None:
    """The item of a list whose numbers stand on the sheet already."""
    vector = run.data.get(id(trail.root), (None, None))[1]
    if vector is None or len(trail.places) != vector.ndim or any(np.greater_equal(trail.places, vector.shape)):
        return None
    step = vector.step_at(trail.places)
    return step if is_same_number(outside_value(found, place), step) else None


def _no_such_key(container: Any, index: Any, name: str, place: Place) -> Exception:
    table = container.obj if "Indexer" in type(container).__name__ else container
    keys = [str(key) for axis in getattr(table, "axes", [table]) for key in axis]
    listed = ", ".join(keys[:24]) + ", …" * (len(keys) > 24)
    return MissingKeyError(f"{name} has no {index!r}; it has {listed}", place)


class MissingKeyError(CalculationError, KeyError):
    """A KeyError too, for a calculation that catches one."""

    def __str__(self) -> str:
        return self.args[0]


def item_line(at: Line, container: Any, index: Any, name: str, adds: bool) -> Line:
    """The line for `container[index] = …`, or with `adds` for `+=`."""
    if isinstance(container, Vector) and (adds or container.shape_at(index)):
        return at._replace(is_silent=True)
    trail = _trail(recorder(), container, name).followed(container, index, True)
    return at._replace(wish=trail.full_symbol())
