"""Integrals, extremes and interpolation, which print as such. They work outside a calculation too."""

import ast
import functools
from collections.abc import Callable
from typing import Any, Literal, ParamSpec

from ..evaluation.arrays.vector import plain
from ..evaluation.calls import analysis, interpolation
from ..evaluation.calls.dispatch import OWN
from ..evaluation.source import Site
from ..rewriting.instrument import helper_of
from ..sheet.sheet import Sheet, recording
from .pictures import caller

P = ParamSpec("P")


def _printed_by(printer: Callable[..., Any]) -> Callable[[Callable[P, Any]], Callable[P, Any]]:
    """A rewritten line calls `printer` with its site. Any other code gets the number, and leaves no line."""

    def decorate(function: Callable[P, Any]) -> Callable[P, Any]:
        @functools.wraps(function)
        def unprinted(*args: P.args, **kwargs: P.kwargs) -> Any:
            source = ast.Call(ast.Name(function.__name__), [], [])
            site = Site(caller(), source, "value", functools.partial(helper_of, ""))
            with recording(Sheet(), is_read=False) as run:
                run.calls.append(function.__name__)
                return plain(printer(site, *args, **kwargs))

        OWN[id(unprinted)] = printer
        return unprinted

    return decorate


def _extreme(op: str, site: Site, function: Any, low: Any, high: Any, *, with_place: bool = False) -> Any:
    found = analysis.extreme(site, op, function, low, high)
    return found if with_place else found[1]


@_printed_by(analysis.integral)
def integral(function: Callable[[Any], Any], low: Any, high: Any, /) -> Any:
    """`W = integral(lambda x: q * x, 0, L)`, to ten digits. Kinks and jumps are fine."""


@_printed_by(functools.partial(_extreme, "maximum"))
def maximum(function: Callable[[Any], Any], low: Any, high: Any, /, *, with_place: bool = False) -> Any:
    """The greatest value between two bounds; `with_place` gives the place first.

    It looks at 400 intervals and then closer, so a peak that is narrower than one of those can be missed.
    """


@_printed_by(functools.partial(_extreme, "minimum"))
def minimum(function: Callable[[Any], Any], low: Any, high: Any, /, *, with_place: bool = False) -> Any:
    """The least value between two bounds, found as `maximum` finds the greatest."""


@_printed_by(interpolation.interpolate)
def interpolate(
    at: Any, table: Any, values: Any = None, /, *, outside: Literal["refuse", "hold", "extend"] = "refuse"
) -> Any:
    """Linear interpolation: `interpolate(x, xs, ys)`, or `interpolate(x, table)` with a dict or a list of pairs.

    In two directions: `interpolate((x, y), (xs, ys), rows)`, or `interpolate((x, y), table)` with a dict of dicts,
    a pandas table or one from `read_table`. Outside the table it refuses, or warns and holds or extends.
    """
