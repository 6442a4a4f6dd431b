"""Puts a vector or a matrix on the sheet, and finds the line of one that is there."""

import ast
import copy
from typing import Any

import numpy as np

from ...sheet.errors import CalculationError, Place
from ...sheet.expression import OPERAND, Node, leaves
from ...sheet.records import Display, Status, Step
from ...sheet.sheet import Recorder, recorder
from ...sheet.text import Text
from ...sheet.variants import agreed, require_single
from ..evaluate import no_number, outside_value
from ..measuring import take_name
from ..terms import opened, rests_on
from .items import is_constant, is_nil, objects
from .vector import MOST_ITEMS, Form, Vector, is_data, is_series, shape_of, steps_of

_MOST_WRITTEN_OUT = 36


def show(
    run: Recorder, vector: Vector, name: str, place: Place, text: Text | None = None, status: Status | None = None
) -> Display:
    """Gives a vector its line. Its items get symbols, and stay unshown."""
    if not vector.size:
        raise CalculationError(f"{name} has no items; test for that first, with `if len(...)`", place)
    if vector.ndim > 2:
        raise CalculationError(f"{name} runs in {vector.ndim} directions; make it a list of matrices", place)
    stated, form = vector.statement()
    is_numbers = all(
        _is_bare_number(step) or not (step.symbol or (step.formula and not is_constant(step)))
        for step in vector.items.flat
    )
    if stated is None and not is_numbers:
        stated = written_out(vector)
    elif stated is not None and form == "items":
        stated = indexed(stated, vector.shape)
    symbol = run.subscripted(name)
    display = Display(symbol=symbol, text=text, status=status, stated=stated, shape=vector.shape)
    display.depth, display.by_item = len(run.calls) or 1, form == "items"
    gives: dict[Step, None] = {}
    for position, step in np.ndenumerate(vector.items):
        item = _own_item(step, step in gives, place)
        take_name(item, name)
        item.symbol, item.shown, item.stated = f"{symbol}_{position[-1]}", False, None
        item.status = item.status or status
        if not agreed(np.isfinite(item.value)):
            raise no_number(item)
        item.uses = (*item.uses, *run.nearest_conditions)
        run.owners[item], gives[item] = display, None
    display.gives = tuple(gives)
    parts = rests_on(stated) if stated else (part for item in gives for part in item.depends_on)
    display.uses = tuple(dict.fromkeys((*parts, *run.nearest_conditions)))
    run.sheet.blocks += [display, *gives]
    vector.shown_as(display)
    return display


def _is_bare_number(step: Step) -> bool:
    """One such as the -1 of a rotation matrix, which reads better than its symbol."""
    return is_nil(step) or (is_constant(step) and not step.operands and not step.status and step in recorder().owners)


def _own_item(step: Step, is_taken: bool, place: Place) -> Step:
    """Every item belongs to one place in one vector."""
    if not step.symbol and not is_taken:
        return step
    if is_constant(step):
        twin = copy.copy(step)
        twin.key = twin.wish = twin.hint = ""
        return (
            twin if is_taken or _is_bare_number(step) else Step(step.value, step.unit, "formula", "", OPERAND, (step,))
        )
    return copy.copy(step) if is_taken else Step(step.value, step.unit, "formula", "", OPERAND, (step,), place=place)


def written_out(vector: Vector) -> Node | None:
    """The matrix of its items in symbols, unless that is too large to read."""
    if vector.size > _MOST_WRITTEN_OUT or vector.shape[-1] > 8 or len(vector) > 8:
        return None
    items = tuple(
        step.formula.tree if step.formula and _is_bare_number(step) else opened(step).stated
        for step in vector.items.flat
    )
    steps = (leaf.value for item in items for leaf in leaves(item) if leaf.op == "slot")
    if any(not step.symbol and step.kind != "literal" for step in steps):
        return None
    return Node(f"matrix{vector.shape[1] if vector.ndim == 2 else 1}", items)


def indexed(stated: Node, shape: tuple[int, ...]) -> Node:
    """The formula for item i, or i, j."""
    if stated.op == "named" and stated.value[0].shape and not stated.value[1]:
        own = stated.value[0].shape
        letters = "ij"[len(shape) - len(own) : len(shape)]
        marks = (
            letter if size == full else "1" for letter, size, full in zip(letters, own, shape[-len(own) :], strict=True)
        )
        return stated._replace(value=(stated.value[0], "_".join(marks)))
    if stated.value == "reduced":
        return stated
    return stated._replace(args=tuple(indexed(arg, shape) for arg in stated.args))


def in_symbols(run: Recorder, vector: Vector, form: Form, place: Place) -> tuple[Node, Form]:
    """How a vector reads within a formula of this form. If it cannot, it gets a line of its own first."""
    stated, own = vector.statement()
    if vector.name and not vector.has_line:
        stated = None
    elif stated is None and form != "items" and (stated := written_out(vector)):
        return stated, "whole"
    if stated is None or (own != "both" and form not in (own, "both")):
        display = show(run, vector, vector.name or "vA"[vector.ndim > 1], place, vector.text)
        display.depth += not vector.name
        return in_symbols(run, vector, form, place)
    return stated, own


def as_vector(run: Recorder, value: Any, source: ast.expr | None, name: str, place: Place) -> Vector:
    """Numbers in rows as a vector. Those that come from outside the sheet are printed as given."""
    if isinstance(value, Vector):
        return value
    if isinstance(value, np.matrix):
        raise CalculationError(f"{name} is an np.matrix; make it an np.array, and multiply with @", place)
    if is_data(value):
        require_single()  # it may have been made from variants
    if (known := known_vector(run, value)) is not None:
        return known
    if is_series(value) and isinstance(value.name, str) and value.name.isidentifier():
        name = value.name
    shape = shape_of(value)
    if not shape:
        raise CalculationError(f"{name} is no list of numbers, or its rows differ in length", place)
    if np.prod(shape) > MOST_ITEMS:
        raise CalculationError(f"{name} has more than {MOST_ITEMS} items; state what follows as given(...)", place)
    vector = Vector(steps_of(value, place))
    first = vector.items.flat[0]
    if (display := run.owners.get(first)) and display.shape == shape and display.gives == tuple(vector.items.flat):
        vector.shown_as(display)
    elif not is_written_out(source):
        state_data(run, vector, value, name, place, status="given")
    return vector


def is_written_out(source: ast.expr | None) -> bool:
    """Whether the numbers stand in the source, as in [1, 2] or Q([1, 2], "m")."""
    if isinstance(source, ast.Call) and source.args and getattr(source.func, "id", "") in ("Q", "Quantity", "range"):
        return all(isinstance(arg, ast.Constant | ast.UnaryOp) or is_written_out(arg) for arg in source.args)
    return isinstance(source, ast.List | ast.Tuple | ast.ListComp | ast.BinOp)


def state_data(
    run: Recorder, vector: Vector, holder: Any, name: str, place: Place, text: Text | None = None, status: Any = None
) -> Display:
    """Prints the numbers of a list or an array that stays what it is, and remembers where they stand."""
    is_outside = all(not step.symbol and is_constant(step) for step in vector.items.flat)
    if is_outside and status:
        vector = _restated(vector, place)
    display = show(run, vector, name, place, text, status if is_outside else None)
    remember_data(run, holder, vector)
    return display


def _restated(vector: Vector, place: Place) -> Vector:
    values = (
        step if is_nil(step) else outside_value(step.quantity if step.unit.factors else step.value, place)
        for step in vector.items.flat
    )
    vector.becomes(Vector(objects(values, vector.shape)))
    return vector


def remember_data(run: Recorder, holder: Any, vector: Vector) -> None:
    run.data[_key(holder)] = (holder, vector)


def _key(holder: Any) -> Any:
    """pandas makes a column anew each time that it is asked for."""
    return (holder.name, len(holder)) if is_series(holder) and holder.name else id(holder)


def known_vector(run: Recorder, holder: Any) -> Vector | None:
    """The vector that a list or an array still holds the numbers of."""
    vector = run.data.get(_key(holder), (None, None))[1]
    if vector is None or shape_of(holder) != vector.shape:
        return None
    if not all(map(is_same_number, steps_of(holder, None).flat, vector.items.flat)):
        return None
    return vector.copied()


def is_same_number(step: Step, item: Step) -> bool:
    if step is item or item.operands[:1] == (step,):
        return True
    return not step.symbol and np.array_equal(step.value, item.value) and step.unit.dimensions == item.unit.dimensions
