"""Makes a method of a plain calculation: its parameters are the inputs, their defaults the example."""

import dataclasses
import inspect
import re
from collections.abc import Callable, Mapping
from typing import Any, Protocol

import numpy as np

from ...units.errors import UnitError
from ...units.registry import Quantity
from ...units.unit import as_quantity, is_quantity, unit_of
from ..sheet.errors import CalculationError, Place
from ..sheet.schema import entry
from ..sheet.text import is_number
from .method import Method

_PARAMETER_COMMENT = re.compile(r"\s*(?:def \w+\()?(\w+)\s*[:=][^#]*#\s*(.*)")
_RESERVED = ("method", "decimal", "report", "limits")


class Decorated(Protocol):
    function: Callable[..., Any]

    def __call__(self, *args: Any, **kwargs: Any) -> Any: ...


def plain_method(calculation: Decorated, name: str = "", values: Mapping[str, Any] | None = None) -> Method:
    """`values` stand in for the defaults. The docstring's first line is the title, the rest the summary."""
    function = calculation.function
    place = Place(function.__code__.co_filename, function.__code__.co_firstlineno)
    labels = _parameter_comments(function)
    fields = []
    for parameter in inspect.signature(function).parameters.values():
        value = as_quantity((values or {}).get(parameter.name, parameter.default))
        if parameter.name in _RESERVED or parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            raise CalculationError(f"the parameter {parameter} cannot be an input of a case file", place)
        try:
            hint, unit = _kind_of(value)
        except (TypeError, UnitError) as error:
            raise CalculationError(f"the parameter {parameter.name}: {error}", place) from None
        if hint is int and parameter.annotation in (float, "float"):
            hint = float
        label = labels.get(parameter.name) or parameter.name
        fields.append((parameter.name, hint, entry(label, parameter.name, unit, default=_as_default(value))))
    title, _, summary = (inspect.getdoc(function) or function.__name__).partition("\n")
    return Method(
        name=name or function.__name__,
        title=title.removesuffix("."),
        summary=" ".join(summary.split()),
        inputs=dataclasses.make_dataclass("Inputs", fields, frozen=True, kw_only=True, eq=False),
        calculate=lambda inputs: calculation(**vars(inputs)),
    )


def _parameter_comments(function: Any) -> dict[str, str]:
    try:
        lines = inspect.getsourcelines(function)[0]
    except OSError:
        return {}
    labels = {}
    for line in lines:
        if found := _PARAMETER_COMMENT.match(line):
            labels[found[1]] = found[2].strip()
        if re.match(r"[^#]*\)[^#]*:\s*(#.*)?$", line):
            break
    return labels


def _items(value: Any) -> list[Any] | None:
    is_list = isinstance(value, list | tuple) or (is_number(value) and np.ndim(getattr(value, "magnitude", value)))
    return list(map(as_quantity, value)) if is_list else None


def _kind_of(value: Any) -> tuple[Any, str]:
    if items := _items(value):
        hint, unit = _kind_of(items[0])
        return list[hint], unit
    if is_quantity(value):
        return Quantity, str(unit_of(value))
    if isinstance(value, bool | str):
        return type(value), ""
    if is_number(value):
        return int if isinstance(value, int | np.integer) else float, ""
    raise TypeError('give it a default that shows its unit, as in L=Q("6 m")')


def _as_default(value: Any) -> Any:
    return _items(value) or value
