"""Prints what is assigned and is not one number, so that nothing vanishes: lists, tables, words and verdicts."""

import ast
import dataclasses
import numbers
from collections.abc import Mapping
from types import SimpleNamespace
from typing import Any

import numpy as np

from ...units.unit import is_quantity
from ..sheet.records import Caution, Display, Paragraph, Step
from ..sheet.sheet import Position, Recorder
from ..sheet.text import Text, is_number
from ..sheet.variants import in_variants
from .arrays.lines import MOST_ITEMS, is_written_out, known_vector, show, state_data
from .arrays.vector import Vector, is_data, is_nil, shape_of, steps_of
from .evaluate import enter, stated_value
from .lookups import Trail, cell_key
from .source import Assigned, Line

_MOST_KEYS = 50  # the items of a longer vector are no results of their own
_MOST_CELLS = 24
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
    if isinstance(value, list | tuple):
        return {str(position): part for position, part in enumerate(value, 1)}
    if isinstance(value, Mapping):
        return {str(key): part for key, part in value.items()}
    if isinstance(value, SimpleNamespace):
        return vars(value)
    if dataclasses.is_dataclass(value) and not isinstance(value, type):
        return {field.name: getattr(value, field.name, None) for field in dataclasses.fields(value)}
    return {"": value}


def keep_vector(run: Recorder, at: Line, vector: Vector, assigned: Assigned) -> None:
    display = vector.display if vector.has_line else None
    if all(map(is_nil, vector.items.flat)) and display is None:
        run.unprinted.append((vector, at))  # a matrix to be filled: printed when it is used
    elif display in run.returned and assigned.how == "called":
        assert display is not None
        run.returned.remove(display)
        display.wish, display.text, display.depth = run.subscripted(at.name), at.text or display.text, len(run.calls)
    elif display is None or assigned.how == "copied" or at.text:
        vector.name = ""
        show(run, vector, at.wish or at.name, at.place, at.text)
        run.unprinted.append((vector, at._replace(text=None)))
    vector.name = at.wish or at.name
    name_items(run, vector)


def name_items(run: Recorder, vector: Vector) -> None:
    if vector.display is not None and vector.size <= _MOST_KEYS:
        vector.display.variable = vector.display.variable or run.path_to(vector.name)
        for position, step in np.ndenumerate(vector.items):
            key = run.path_to("_".join([vector.name, *(str(place + 1) for place in position)]))
            if key not in run.named or run.named[key] in run.owners:
                run.named[key] = step


def keep_data(run: Recorder, at: Line, data: Any, assigned: Assigned) -> None:
    """A list or an array of numbers. It stays what it is; its items are found again by their place."""
    shape = shape_of(data) or ()
    if known_vector(run, data) is not None or (in_variants() and is_data(data)) or isinstance(data, range):
        return
    if len(shape) > 2 or np.prod(shape) > MOST_ITEMS:
        run.add(Paragraph(text=Text(_TOO_MANY, name=Text(f"`{at.name}`"), size=int(np.prod(shape)))))
        return
    steps = steps_of(data, at.place)
    if any(isinstance(part, Position) for part in data) or (
        assigned.how != "copied"
        and all(step.symbol for step in steps.flat)
        and not isinstance(assigned.source, ast.List | ast.Tuple)
    ):
        return
    status = None if is_written_out(assigned.source) else "given"
    state_data(run, Vector(steps), data, at.wish or at.name, at.place, at.text, status).variable = run.path_to(at.name)


def keep_fields(run: Recorder, at: Line, holder: Any, assigned: Assigned) -> None:
    """A dict or an object: its formulas get their lines, and the numbers written in it one line together."""
    cells: list[Step] = []

    def walk(container: Any, trail: Trail) -> None:
        is_object = not isinstance(container, Mapping | list | tuple)
        for key, part in (
            container.items()
            if isinstance(container, Mapping)
            else enumerate(container)
            if not is_object
            else parts_of(container).items()
        ):
            further = trail._replace(column=key) if is_object else trail.followed(container, key, True)
            if (step := run.origin(part)) is not None and not step.symbol:
                enter(run, step, str(key) if is_object else f"{at.name}_{key}")
                step.hint = f"{key}_{at.name}" if is_object else ""
                step.wish, step.text = "" if is_object else further.full_symbol(), at.text
            elif step is None and is_number(part) and not is_data(part) and not is_object and is_written:
                step = stated_value(part, at.place)
                step.wish, step.status = further.full_symbol(), None
                cells.append(step)
                keys[step] = cell_key(further, step), f"{at.name}_{key}"
            elif isinstance(part, Mapping | list | tuple) and len(trail.keys) < 2:
                walk(part, further)

    keys: dict[Step, tuple[Any, str]] = {}
    is_written = (
        isinstance(assigned.source, ast.Dict | ast.List | ast.Tuple)
        or getattr(getattr(assigned.source, "func", None), "id", "") == "dict"
    )
    walk(holder, Trail(holder, at.name))
    if len(cells) > _MOST_CELLS:
        run.add(Paragraph(text=Text(_TOO_MANY, name=Text(f"`{at.name}`"), size=len(cells))))
    elif cells:
        for step in cells:
            run.constants[keys[step][0]] = enter(run, step, keys[step][1])
            step.shown = False
        run.add(Display(gives=tuple(cells), uses=tuple(cells), text=at.text))


def keep_words(run: Recorder, at: Line, value: Any, assigned: Assigned) -> None:
    """A string, a truth, or a number that no formula can hold, such as a complex one."""
    source, is_truth = assigned.source, isinstance(value, bool | np.bool_)
    if assigned.is_wording or (assigned.how == "held" and isinstance(source, ast.Attribute)):
        return
    if is_truth:
        words = Text("yes || ja" if value else "no || nee")
    elif isinstance(value, str):
        words = Text("“{words}” || „{words}”", words=value)
    else:
        words = Text("{formula} = {value}", formula=ast.unparse(source), value=str(value))
    name = Text(f"`{at.wish or at.name}`")
    lead = Text("{text}: {name}", text=at.text, name=name) if at.text else name
    is_acted_on = assigned.is_acted_on or (assigned.is_returned and len(run.calls) > 1)
    is_decided = run.conditions or any(isinstance(part, ast.Compare) for part in ast.walk(source))
    if (is_truth or isinstance(value, str)) and is_decided and not is_acted_on:
        run.add(Caution(text=Text(_UNCOUNTED, name=lead, value=words)))
    else:
        run.add(Paragraph(text=Text("{name} = {value}", name=lead, value=words)))


def is_words(value: Any) -> bool:
    size = value.magnitude if is_quantity(value) else value
    if isinstance(size, np.ndarray):
        return size.dtype.kind == "c"
    is_other_number = isinstance(size, numbers.Number) and not isinstance(size, int | float | np.integer | np.floating)
    return isinstance(size, str | bool | np.bool_) or is_other_number
