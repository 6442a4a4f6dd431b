"""Prints what is assigned and is not one number, so that nothing vanishes: lists, tables, words and verdicts."""

import ast
import dataclasses
import math
import numbers
from collections.abc import Mapping, Sequence
from types import FunctionType, SimpleNamespace
from typing import Any

import numpy as np

from ...units.registry import Quantity
from ...units.unit import is_quantity, to_si
from ..sheet.records import Caution, Display, Paragraph, Step
from ..sheet.sheet import Position, Recorder, recorder
from ..sheet.text import Text
from ..sheet.variants import Variants, in_variants, require_single
from .arrays.conditions import is_truth
from .arrays.items import is_nil
from .arrays.lines import is_written_out, known_vector, remember_data, show, state_data
from .arrays.vector import Vector, is_data, is_printable, shape_of, steps_of
from .evaluate import enter, stated_value
from .lookups import Trail, cell_key
from .source import Assigned, Line, spelt_name

_MOST_KEYS = 50  # the items of a longer vector are no results of their own
_MOST_CELLS = 24
_MOST_UNUSED = 1000  # the items of a larger array get their steps when a formula takes it
_EMPTY = "{name} has no items. || {name} heeft geen elementen."
_PLACES = "{name}: the places {places}, counted from 1. || {name}: de plaatsen {places}, geteld vanaf 1."
_TOO_MANY = (
    "{name} holds {size} numbers; those that are used are printed. || "
    "{name} bevat {size} getallen; de gebruikte worden afgedrukt."
)
_UNCOUNTED = (
    "{name} = {value} is a conclusion that the verdict does not count. If it is a requirement, write check(...). || "
    "{name} = {value} is een conclusie die niet meetelt in het oordeel. Is het een eis, schrijf dan check(...)."
)


def parts_of(value: Any) -> dict[str, Any]:
    """What a result holds, by place or by name; itself if it is one thing."""
    if value is None or isinstance(value, (float, Quantity)):
        return {"": value}
    if isinstance(value, list | tuple):
        return {str(position): part for position, part in enumerate(value, 1)}
    if isinstance(value, Mapping):
        return {str(key): part for key, part in value.items()}
    if isinstance(value, SimpleNamespace):
        return vars(value)
    if dataclasses.is_dataclass(value) and not isinstance(value, type):
        return {field.name: getattr(value, field.name, None) for field in dataclasses.fields(value)}
    return {"": value}


def keep(run: Recorder, at: Line, value: Any, assigned: Assigned, has_formulas: bool = False) -> None:
    """`has_formulas` says that it is a list whose items have just got their lines."""
    if assigned.is_index and _keep_places(run, at, value):
        return
    if isinstance(value, Vector):
        keep_vector(run, at, value, assigned)
    elif is_words(value):
        keep_words(run, at, value, assigned)
    elif is_truth(value):
        _keep_mask(run, at, value, assigned)
    elif isinstance(value, list | tuple) and any(isinstance(part, Vector) for part in value):
        _Fields(run, at, assigned).keep(value)
    elif not has_formulas and not isinstance(value, range) and shape_of(value):
        keep_data(run, at, value, assigned)
    elif isinstance(value, FunctionType):
        if assigned.how == "called" and "<locals>" in value.__qualname__:
            run.function_names[value] = (at.name, at.text)
    elif "" not in parts_of(value):
        _Fields(run, at, assigned).keep(value)


def _keep_places(run: Recorder, at: Line, value: Any) -> bool:
    """Python counts from 0 and the page from 1, so a list of indices prints as the places that it means."""
    if not isinstance(value, list) or not value or not all(isinstance(part, int) and part >= 0 for part in value):
        return False
    if any(isinstance(part, bool) for part in value):
        return False
    places = ", ".join(str(part + 1) for part in value)
    run.add(Paragraph(text=Text(_PLACES, name=_lead(at), places=places)))
    return True


def keep_vector(run: Recorder, at: Line, vector: Vector, assigned: Assigned) -> None:
    display = vector.display if vector.has_line else None
    is_unfilled = display is None and all(map(is_nil, vector.items.flat))  # printed when it is used
    if not vector.size or vector.ndim > 2:
        return _keep_size(run, at, vector.size)
    if display is not None and display in run.returned and assigned.how == "called":
        run.returned.remove(display)
        display.wish, display.text, display.depth = run.subscripted(at.name), at.text or display.text, len(run.calls)
    elif not is_unfilled and (display is None or assigned.how == "copied" or at.text):
        vector.name = ""
        show(run, vector, at.wish or at.name, at.place, at.text)
    vector.name, vector.text = at.wish or at.name, at.text
    run.unprinted.append((vector, at))
    name_items(run, vector, vector.name)


def keep_changed_vectors(run: Recorder, start: int, handed_on: Sequence[Any]) -> None:
    """When a function ends, its vectors stand on the sheet and under their keys as they were left."""
    for vector, at in run.unprinted[start:]:
        if not vector.has_line and not any(vector is part for part in handed_on):
            show(run, vector, vector.name, at.place, at.text)
    for name, vector in {at.wish or at.name: vector for vector, at in run.unprinted[start:]}.items():
        name_items(run, vector, name)


def item_key(name: str, place: Sequence[int]) -> str:
    """From 1, as in the keys of inputs. The line of `x[0] = …` has the key x_0."""
    return ".".join([name, *(str(index + 1) for index in place)])


def name_items(run: Recorder, vector: Vector, name: str) -> None:
    if vector.display is None or not vector.has_line:
        return
    path = run.path_to(name)
    vector.display.variable = vector.display.variable or path
    items = {item_key(path, at): step for at, step in np.ndenumerate(vector.items)} if vector.size <= _MOST_KEYS else {}
    for key in run.item_keys.get(path, set()) - items.keys():
        run.named.pop(key, None)
    run.item_keys[path] = set(items)
    run.named.update(items)


def keep_data(run: Recorder, at: Line, data: Any, assigned: Assigned) -> None:
    """A list or an array of numbers. It stays what it is; its items are found again by their place."""
    if (known := known_vector(run, data)) is not None:
        if not known.has_line:  # a column that a formula made
            show(run, known, at.wish or at.name, at.place, at.text)
            remember_data(run, data, known)
        return
    if in_variants() and is_data(data):
        return
    if not is_printable(data) or (is_data(data) and np.size(data) > _MOST_UNUSED):
        return _keep_size(run, at, math.prod(shape_of(data) or ()))
    steps, source = steps_of(data, at.place), assigned.source
    is_passed_on = assigned.how != "copied" and not isinstance(source, ast.List | ast.Tuple)
    if any(isinstance(part, Position) for part in data) or (is_passed_on and all(step.symbol for step in steps.flat)):
        return
    status = None if is_written_out(source) else "given"
    text = at.text or (_computed_by(source) if status else None)
    state_data(run, Vector(steps), data, at.wish or at.name, at.place, text, status).variable = run.path_to(at.name)


def _keep_size(run: Recorder, at: Line, size: int) -> None:
    run.add(Paragraph(text=Text(_TOO_MANY if size else _EMPTY, name=_lead(at), size=size)))


def _computed_by(source: ast.expr) -> Text | None:
    is_call = isinstance(source, ast.Call)
    return Text("From {function} || Uit {function}", function=f"{ast.unparse(source.func)}()") if is_call else None


def unpacked(at: Line, values: Any, assigned: Assigned) -> Any:
    """`a, b = np.polyfit(...)`: the items of an array that no formula made are given, as the array would be."""
    if isinstance(values, Vector) or not is_data(values) or len(shape_of(values) or ()) != 1:
        return values
    require_single()
    steps = [stated_value(part, at.place) for part in values]
    for step in steps:
        step.text = at.text or _computed_by(assigned.source)
    return list(map(recorder().issue, steps))


class _Fields:
    """A dict or an object: its formulas get their lines, and the numbers written in it one line together."""

    def __init__(self, run: Recorder, at: Line, assigned: Assigned) -> None:
        self.run, self.at, source = run, at, assigned.source
        is_dict_call = isinstance(source, ast.Call) and spelt_name(source) == "dict"
        self.is_written = is_dict_call or isinstance(source, ast.Dict | ast.List | ast.Tuple)
        self.cells: list[tuple[Step, Trail, str]] = []

    def keep(self, holder: Any) -> None:
        run, at = self.run, self.at
        self._walk(holder, Trail(holder, at.name))
        if len(self.cells) > _MOST_CELLS:
            _keep_size(run, at, len(self.cells))
        elif steps := tuple(step for step, *_ in self.cells):
            for step, trail, symbol in self.cells:
                run.constants[cell_key(trail, step)] = enter(run, step, symbol)
                step.shown = False
            run.add(Display(gives=steps, uses=steps, text=at.text))

    def _walk(self, container: Any, trail: Trail) -> None:
        if not isinstance(container, Mapping | list | tuple):
            return self._name_attributes(container)
        for key, part in container.items() if isinstance(container, Mapping) else enumerate(container):
            further, symbol = trail.followed(container, key, True), f"{self.at.name}_{key}"
            if (step := self.run.origin(part)) is not None:
                if not step.symbol:
                    enter(self.run, step, symbol)
                    step.wish, step.text = further.full_symbol(), self.at.text
            elif isinstance(part, Vector):
                if not part.has_line and part.size:
                    show(self.run, part, further.full_symbol(), self.at.place, self.at.text)
            elif self.is_written and shape_of(part) == () and np.isfinite(to_si(part)).all():
                step = stated_value(part, self.at.place)
                step.wish, step.status = further.full_symbol(), None
                self.cells.append((step, further, symbol))
            elif isinstance(part, Mapping | list | tuple) and len(trail.keys) < 2:
                self._walk(part, further)

    def _name_attributes(self, holder: Any) -> None:
        for name, part in parts_of(holder).items():
            if (step := self.run.origin(part)) is not None and not step.symbol:
                enter(self.run, step, name)
                step.hint, step.text = f"{name}_{self.at.name}", self.at.text


def _lead(at: Line) -> Text:
    name = Text(f"`{at.wish or at.name}`")
    return Text("{text}: {name}", text=at.text, name=name) if at.text else name


def _is_acted_on(run: Recorder, assigned: Assigned) -> bool:
    return assigned.is_acted_on or (assigned.is_returned and len(run.calls) > 1)


def _keep_mask(run: Recorder, at: Line, mask: np.ndarray, assigned: Assigned) -> None:
    """Its condition has a line. If nothing follows from it, it may have been meant as a requirement."""
    if not isinstance(mask, Variants) and not assigned.is_wording and not _is_acted_on(run, assigned):
        count = Text("{count} of {size} || {count} van {size}", count=int(np.sum(mask)), size=mask.size)
        run.add(Caution(text=Text(_UNCOUNTED, name=_lead(at), value=count)))


def keep_words(run: Recorder, at: Line, value: Any, assigned: Assigned) -> None:
    """A string, a truth, or a number that no formula can hold, such as a complex one."""
    source = assigned.source
    if assigned.is_wording or (assigned.how == "held" and isinstance(source, ast.Attribute)):
        return
    if is_truth(value):
        words = Text("yes || ja" if value else "no || nee")
    elif isinstance(value, str):
        words = Text("“{words}” || „{words}”", words=value)
    else:
        words = Text("{formula} = {value}", formula=ast.unparse(source), value=str(value))
    lead = _lead(at)
    is_decided = run.conditions or any(isinstance(part, ast.Compare) for part in ast.walk(source))
    if (is_truth(value) or isinstance(value, str)) and is_decided and not _is_acted_on(run, assigned):
        run.add(Caution(text=Text(_UNCOUNTED, name=lead, value=words)))
    else:
        run.add(Paragraph(text=Text("{name} = {value}", name=lead, value=words)))


def is_words(value: Any) -> bool:
    size = value.magnitude if is_quantity(value) else value
    if isinstance(size, np.ndarray):
        return size.dtype.kind == "c"
    is_other_number = isinstance(size, numbers.Number) and not isinstance(size, int | float | np.integer | np.floating)
    return isinstance(size, str | bool | np.bool_) or is_other_number
