"""Makes a method of a plain calculation: its parameters are the inputs, their defaults the example."""

import inspect
import re
from collections.abc import Callable, Mapping
from typing import Any, Protocol

from ...units.errors import UnitError
from ..sheet.errors import CalculationError, Place
from .arguments import input_table
from .lookup_tables import LookupTable
from .method import Method

_PARAMETER_COMMENT = re.compile(r"\s*(?:def \w+\()?(\w+)\s*[:=][^#]*#\s*(.*)")
RESERVED = ("method", "decimal", "report", "limits")


class Decorated(Protocol):
    function: Callable[..., Any]

    def __call__(self, *args: Any, **kwargs: Any) -> Any: ...


def plain_method(calculation: Decorated, name: str = "", values: Mapping[str, Any] | None = None) -> Method:
    """`values` stand in for the defaults. The docstring's first line is the title, the rest the summary."""
    function = calculation.function
    place = Place(function.__code__.co_filename, function.__code__.co_firstlineno)
    labels = _parameter_comments(function)
    arguments = {}
    for parameter in inspect.signature(function).parameters.values():
        if parameter.name in RESERVED or parameter.kind in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD):
            raise CalculationError(f"the parameter {parameter} cannot be an input of a case file", place)
        arguments[parameter.name] = (values or {}).get(parameter.name, parameter.default)
    hints = {name: parameter.annotation for name, parameter in inspect.signature(function).parameters.items()}
    try:
        table, arguments_of = input_table(arguments, labels, hints)
    except (TypeError, UnitError) as error:
        raise CalculationError(f"the parameter {error}", place) from None
    title, _, summary = (inspect.getdoc(function) or function.__name__).partition("\n")
    return Method(
        name=name or function.__name__,
        title=title.removesuffix("."),
        summary=" ".join(summary.split()),
        inputs=table,
        sources={value.file for value in function.__globals__.values() if isinstance(value, LookupTable)},
        calculate=lambda inputs: calculation(**arguments_of(inputs)),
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
