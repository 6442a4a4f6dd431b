"""Decides what a call in a calculation is, now that the function is known."""

import ast
import inspect
from collections.abc import Callable
from functools import partial
from typing import Any

from ....units.unit import is_quantity
from ...sheet.errors import CalculationError
from ...sheet.sheet import recorder
from ...sheet.text import is_number
from ..arrays import algebra
from ..arrays.arithmetic import Work
from ..arrays.lines import as_vector, show
from ..arrays.vector import Vector, is_data, shape_of
from ..evaluate import enter
from ..lookups import field
from ..source import Line, Site, spelt_name
from .helpers import call_helper
from .library import NUMPY, printer_of

_METHODS = ("sum", "mean", "max", "min", "dot", "cumsum", "transpose")
# The printers of our own functions, such as `integral`, by the function's identity.
OWN: dict[int, Callable[..., Any]] = {}


def call(site: Site, function: Any, /, *args: Any, **kwargs: Any) -> Any:
    run = recorder()
    while isinstance(function, partial):
        function, args, kwargs = function.func, (*function.args, *args), function.keywords | kwargs
    if own := OWN.get(id(function)):
        try:
            inspect.signature(function).bind(*args, **kwargs)
        except TypeError as error:
            raise CalculationError(f"{error}, in `{site}`", site.place) from None
        return own(site, *args, **kwargs)
    if (printer := printer_of(function)) and site.role != "other" and _fits(printer, site, args, kwargs):
        result = printer(site, *args, **kwargs)
        return function(*args, **kwargs) if result is NotImplemented else result
    is_bound = inspect.ismethod(function)
    helper = site.helper_of(function.__func__ if is_bound else function)
    has_vectors = any(isinstance(value, Vector) for value in (*args, *kwargs.values()))
    if helper is not None and helper.is_maths and (len(args) != 1 or kwargs or not is_number(args[0])):
        helper = None
    if helper is None or helper.is_calculation:
        result = function(*args, **kwargs)
    elif helper.has_forms or has_vectors or (helper.gives_numbers and site.role != "other"):
        result = call_helper(run, site, helper, (function.__self__, *args) if is_bound else args, kwargs)
    else:
        return function(*args, **kwargs)
    step = run.origin(result)
    if helper and site.role == "operand" and step is not None and not step.symbol and step.stated is None:
        # Right after the lines that it rests on, before another call gives their symbols anew.
        enter(run, step, spelt_name(site.source)).depth += 1
    return result


def _fits(printer: Callable[..., Any], site: Site, args: Any, kwargs: Any) -> bool:
    try:
        inspect.signature(printer).bind(site, *args, **kwargs)
    except TypeError:
        return False
    return True


def method(site: Site, owner: Any, name: str, /, *args: Any, **kwargs: Any) -> Any:
    """`owner.name(...)`: on a vector, what numpy's function of that name does."""
    if name in _METHODS and is_data(owner) and site.role != "other":
        assert isinstance(site.source.func, ast.Attribute)
        source = ast.Call(site.source.func, [site.source.func.value, *site.source.args], site.source.keywords)
        if _fits(NUMPY[name], site, (owner, *args), kwargs):
            result = NUMPY[name](site._replace(source=source), owner, *args, **kwargs)
            return getattr(owner, name)(*args, **kwargs) if result is NotImplemented else result
    if name == "item" and not args and is_number(owner) and not is_data(owner) and recorder().origin(owner):
        return owner
    return call(site, getattr(owner, name), *args, **kwargs)


def matmul(site: Site, left: Any, right: Any) -> Any:
    return NUMPY["matmul"](site, left, right) if shape_of(left) and shape_of(right) else left @ right


def member(site: Site, owner: Any, name: str) -> Any:
    """`owner.name` in a user's calculation: a transpose, a property with a formula, or a cell of a table."""
    run, source = recorder(), site.argument(0)
    if name == "T" and is_data(owner):
        vector = as_vector(run, owner, source, spelt_name(source), site.place)
        return algebra.transposed(Work(run, site.place, site), vector)
    declared = getattr(type(owner), name, None)
    if isinstance(declared, property) and not is_quantity(owner) and site.helper_of(declared.fget):
        return call(site, declared.fget, owner)
    return field(owner, name, site.place)


def discarded(at: Line, result: Any) -> None:
    """A formula that stands by itself, or that a call returns to nobody, is printed all the same."""
    run = recorder()
    if (step := run.origin(result)) is not None and not step.symbol:
        enter(run, step, at.name).text = at.text
    elif isinstance(result, Vector) and not result.has_line:
        show(run, result, result.name or at.name, at.place, at.text)
