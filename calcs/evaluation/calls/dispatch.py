"""Decides what a call in a calculation is, now that the function is known."""

import ast
import inspect
from collections.abc import Mapping
from functools import lru_cache, partial, reduce
from typing import Any

import numpy as np

from ....units.unit import is_quantity
from ...sheet.errors import CalculationError
from ...sheet.sheet import recorder
from ..arrays import algebra
from ..arrays.conditions import is_truth
from ..arrays.lines import as_vector, show
from ..arrays.vector import Vector, is_data, is_printable, is_series, on_arrays, shape_of, steps_of
from ..evaluate import enter
from ..lookups import field, item
from ..source import Helper, Line, Site, spelt_name
from . import making
from .choosing import as_given
from .helpers import call_helper, is_bare
from .library import NUMPY, is_from_library, printer_of
from .printers import Printer, work_at

# The methods of an array that print as numpy's function of that name. A column of pandas shares the first five.
_METHODS = [
    "sum",
    "mean",
    "max",
    "min",
    "prod",
    "dot",
    "cumsum",
    "cumprod",
    "transpose",
    "copy",
    "std",
    "var",
    "round",
    "clip",
    "argmax",
    "argmin",
    "trace",
]
_PICKING = ("item", "pop", "index", "count")
# The printers of our own functions, such as `integral`, by the function's identity.
OWN: dict[int, Printer] = {}
_signature = lru_cache(maxsize=256)(inspect.signature)


def call(site: Site, function: Any, /, *args: Any, **kwargs: Any) -> Any:
    while isinstance(function, partial):
        site = site.led_by(*[None] * len(function.args))
        function, args, kwargs = function.func, (*function.args, *args), function.keywords | kwargs
    if own := OWN.get(id(function)):
        try:
            _signature(function).bind(*args, **kwargs)
        except TypeError as error:
            raise CalculationError(f"{error}, in `{site}`", site.place) from None
        return own(site, *args, **kwargs)
    if site.role != "other" and (result := _printed(site, function, args, kwargs)) is not NotImplemented:
        return result
    is_bound = inspect.ismethod(function)
    helper = site.helper_of(function.__func__ if is_bound else function)
    if helper is None or (helper.is_maths and (len(args) != 1 or kwargs or shape_of(args[0]) is None)):
        return _unprinted(site, function, args, kwargs)
    if helper.is_calculation:
        result = function(*args, **kwargs)
    elif not _is_followed(site, helper, (*args, *kwargs.values())):
        return on_arrays(function, *args, **kwargs)
    elif is_bound:
        result = call_helper(recorder(), site.led_by(None), helper, (function.__self__, *args), kwargs)
    else:
        result = call_helper(recorder(), site, helper, args, kwargs)
    step = recorder().origin(result)
    if site.role == "operand" and step is not None and not step.symbol and step.stated is None:
        # Right after the lines that it rests on, before another call gives their symbols anew.
        enter(recorder(), step, spelt_name(site.source)).depth += 1
    return result


def _is_followed(site: Site, helper: Helper, values: tuple[Any, ...]) -> bool:
    """Whether a helper's lines are printed. Bookkeeping runs as it is."""
    fills_a_vector = helper.changes_arguments and any(isinstance(value, Vector) for value in values)
    return helper.has_forms or fills_a_vector or (helper.gives_numbers and site.role != "other")


def _printed(site: Site, function: Any, args: Any, kwargs: Any) -> Any:
    if printer := printer_of(function):
        return _by_printer(printer, site, args, kwargs)
    if isinstance(function, np.vectorize) and not kwargs and all(len(shape_of(arg) or ()) == 1 for arg in args):
        return Vector(steps_of(list(_mapped(site, function.pyfunc, args)), site.place))
    if (function is map or function is reduce) and args and site.helper_of(args[0]):
        inner = site._replace(source=ast.Call(site.argument(0) or site.source, [], []), sources=None)
        if function is map:
            return _mapped(inner, args[0], args[1:])
        return reduce(partial(call, inner._replace(role="operand"), args[0]), *args[1:])
    if hasattr(function, "cache_info") and (helper := site.helper_of(inspect.unwrap(function))):
        # A cache is there for a reason, but a bare number needs its formula.
        if helper.statement or is_bare(result := function(*args, **kwargs)):
            return call(site, helper.function, *args, **kwargs)
        return result
    return NotImplemented


def _mapped(site: Site, function: Any, columns: Any) -> Any:
    return map(partial(call, site._replace(role="held", sources=()), function), *columns)


def _by_printer(printer: Printer, site: Site, args: Any, kwargs: Any) -> Any:
    signature = _signature(printer)
    try:
        signature.bind(site, *args, **kwargs)
    except TypeError:
        return NotImplemented
    names = list(signature.parameters)[1 + len(args) :]
    sources = (*map(site.argument, range(len(args))), *map(site.keyword, names))
    return printer(site._replace(sources=sources), *args, **kwargs)


def _unprinted(site: Site, function: Any, args: Any, kwargs: Any) -> Any:
    if not is_from_library(function) or site.role == "other":
        return function(*args, **kwargs)
    run, remedy = recorder(), 'divide by one first, as in x / Q("1 m")'
    stripped = run.stripped
    try:
        result = function(*args, **kwargs)
    except TypeError as error:
        if "__array_" not in str(error):
            raise
        raise CalculationError(f"`{site}` takes no units; {remedy}", site.place) from None
    if run.stripped != stripped:
        raise CalculationError(f"`{site}` would drop the unit of a vector; {remedy}", site.place)
    return result


def method(site: Site, owner: Any, name: str, /, *args: Any, **kwargs: Any) -> Any:
    """`owner.name(...)`: on a vector, what numpy's function of that name does."""
    source, run = site.source.func.value, recorder()
    if name == "append" and isinstance(owner, list) and args and (step := run.origin(args[0])) and not step.symbol:
        run.appended[step] = f"{spelt_name(source)}_{len(owner) + 1}"
    if site.role == "other":
        return call(site, getattr(owner, name), *args, **kwargs)
    is_column = name in _METHODS[:5] and is_series(owner) and is_printable(owner)
    is_array = name in _METHODS and (is_data(owner) or (name in ("sum", "mean") and is_truth(owner)))
    is_cast = name == "astype" and isinstance(owner, Vector)
    if is_column or is_array or is_cast:
        printer = making.array if is_cast else NUMPY[name]
        if (result := _by_printer(printer, site.led_by(source), (owner, *args), kwargs)) is not NotImplemented:
            return result
    if name == "item" and not args and run.origin(owner):
        return owner
    if name == "get" and isinstance(owner, Mapping) and 1 <= len(args) <= 2 and not kwargs:
        if args[0] in owner:
            return item(owner, args[0], spelt_name(source), site.place)
        return as_given(site, args[1]) if args[1:] else None
    result = call(site, getattr(owner, name), *args, **kwargs)
    is_picked = name in _PICKING and (isinstance(owner, list | tuple | dict) or is_series(owner) or is_data(owner))
    return as_given(site, result) if is_picked else result


def matmul(site: Site, left: Any, right: Any) -> Any:
    result = NUMPY["matmul"](site, left, right)
    return left @ right if result is NotImplemented else result


def member(site: Site, owner: Any, name: str) -> Any:
    """`owner.name` in a user's calculation: a transpose, a property with a formula, or a cell of a table."""
    run, source = recorder(), site.argument(0)
    if name == "T" and is_data(owner) and is_printable(owner):
        vector = as_vector(run, owner, source, spelt_name(source), site.place)
        return algebra.transposed(work_at(site), vector)
    declared = getattr(type(owner), name, None)
    if isinstance(declared, property) and not is_quantity(owner) and site.helper_of(declared.fget):
        return call(site, declared.fget, owner)
    return field(owner, name, site.place)


def discarded(at: Line, result: Any) -> None:
    """A formula that stands by itself, or that a call returns to nobody, is printed all the same."""
    run = recorder()
    if (step := run.origin(result)) is not None and not step.symbol:
        enter(run, step, at.name).text = at.text
    elif isinstance(result, Vector) and result.size and not result.has_line:
        show(run, result, result.name or at.name, at.place, at.text)
