"""Makes input tables of a plain calculation's arguments, and the arguments again of the inputs.

A number, a text or a list is an input. A dict, an object or a matrix is a table of inputs.
"""

import copy
import dataclasses
import inspect
import keyword
import re
from collections.abc import Callable, Mapping
from types import SimpleNamespace
from typing import Any, NamedTuple

import numpy as np

from ...units.errors import UnitError
from ...units.registry import Quantity
from ...units.unit import as_quantity, is_quantity, unit_of
from ..evaluation.arrays.lines import as_vector
from ..evaluation.arrays.vector import Vector, is_data, shape_of, steps_of
from ..sheet.errors import Place
from ..sheet.schema import entry, fields_of
from ..sheet.sheet import recorder
from ..sheet.text import is_number

Restore = Callable[[Any], Any]


class _Input(NamedTuple):
    hint: Any
    unit: str
    default: Any
    restore: Restore = lambda value: value


def input_table(
    arguments: Mapping[Any, Any], labels: Mapping[str, str] = {}, hints: Mapping[str, Any] = {}, stem: str = ""
) -> tuple[type, Restore]:
    """An @inputs class, and the function that gives the arguments from an instance. `stem` leads the symbols."""
    fields, restorers = [], {}
    for key, value in arguments.items():
        name = _field_name(key, restorers)
        symbol = f"{stem}_{key}" if stem else name
        try:
            found = _input(as_quantity(value), symbol)
        except (TypeError, UnitError) as error:
            raise type(error)(f"{key}: {error}") from None
        if found is None:
            restorers[name] = (key, None)
            continue
        hint = float if found.hint is int and hints.get(key) in (float, "float") else found.hint
        fields.append((name, hint, entry(labels.get(key) or str(key), symbol, found.unit, default=found.default)))
        restorers[name] = (key, found.restore)

    def restored(table: Any) -> dict[Any, Any]:
        return {key: back(getattr(table, name)) if back else arguments[key] for name, (key, back) in restorers.items()}

    mark = {"holds_arguments": True}
    return dataclasses.make_dataclass("Inputs", fields, namespace=mark, frozen=True, kw_only=True, eq=False), restored


def defaults_of(table: type) -> Any:
    fields = fields_of(table).items()
    return table(**{name: defaults_of(field.table) if field.table else field.default for name, field in fields})


def _field_name(key: Any, taken: Mapping[str, Any]) -> str:
    name = re.sub(r"\W+", "_", str(key))
    name = name if name.isidentifier() and not keyword.iskeyword(name) and name != "limits" else f"item_{name}"
    return _field_name(f"{name}_", taken) if name in taken else name


def _input(value: Any, symbol: str) -> _Input | None:
    """None for what a case file cannot hold, such as a function: that is passed on as it is."""
    if value is inspect.Parameter.empty:
        raise TypeError('give it a default that shows its unit, as in L=Q("6 m")')
    if isinstance(value, bool | str):
        return _Input(type(value), "", value)
    if is_number(value) and not is_data(value):
        if is_quantity(value):
            return _Input(Quantity, str(unit_of(value)), value)
        return _Input(int, "", int(value)) if isinstance(value, int | np.integer) else _Input(float, "", float(value))
    if isinstance(value, list | tuple) or is_data(value):
        return _listed(value, symbol) if not hasattr(value, "_fields") else _object(value, value._asdict())  # pyright: ignore[reportAttributeAccessIssue]
    if isinstance(value, Mapping):
        are_symbols = all(isinstance(key, str) and key.isidentifier() for key in value)
        table, restored = input_table(value, stem="" if are_symbols else symbol)
        return _Input(table, "", {}, restored)
    if callable(value) or type(value).__module__.startswith("pandas") or isinstance(value, type):
        return None
    if dataclasses.is_dataclass(value):
        return _object(value, {f.name: getattr(value, f.name) for f in dataclasses.fields(value) if f.init})
    return _object(value, _attributes(value)) if hasattr(value, "__dict__") and not hasattr(value, "_value_") else None


def _listed(values: Any, symbol: str) -> _Input | None:
    items = [_input(as_quantity(item), symbol) for item in values]
    if not items:
        return None
    hints = {item and item.hint for item in items}
    dimensions = {unit_of(as_quantity(item)).dimensions for item in values if is_number(item)}
    is_flat = len(dimensions) <= 1 and (hints <= {int, float, Quantity} or hints in ({str}, {bool}))
    if is_flat:
        first = next((item for item in items if item and item.hint is Quantity), items[0])
        assert first is not None
        hint = first.hint if len(hints) == 1 or first.hint is Quantity else float
        defaults = [item.default for item in items if item]
        return _Input(list[hint], first.unit, defaults, _as_vector if is_data(values) else lambda value: value)  # pyright: ignore[reportInvalidTypeArguments]
    table, restored = input_table(dict(enumerate(values, 1)), stem=symbol)

    def restore(inputs: Any) -> Any:
        parts = list(restored(inputs).values())
        return Vector(steps_of(parts, None)) if is_data(values) and shape_of(parts) else parts

    return _Input(table, "", {}, restore)


def _as_vector(items: list[Any]) -> Vector:
    return as_vector(recorder(), items, None, "x", Place("", 0))


def _attributes(value: Any) -> dict[str, Any]:
    """Those that the object is made from, if it keeps them under the same names; else all."""
    held = {name: part for name, part in vars(value).items() if not name.startswith("_")}
    made_from = _parameters(value)
    return {name: held[name] for name in made_from} if made_from and made_from <= held.keys() else held


def _parameters(value: Any) -> Any:
    return {}.keys() if isinstance(value, SimpleNamespace) else inspect.signature(type(value)).parameters.keys()


def _object(value: Any, parts: dict[str, Any]) -> _Input:
    table, restored = input_table(parts)

    def restore(inputs: Any) -> Any:
        # Made anew where that can be, so that what it derives from its parts follows them.
        if parts.keys() == _parameters(value):
            return type(value)(**restored(inputs))
        made = copy.copy(value)
        for name, part in restored(inputs).items():
            object.__setattr__(made, name, part)
        return made

    return _Input(table, "", {}, restore)
