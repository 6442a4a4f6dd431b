"""How the integrals, roots and interpolations of scipy are printed. Each takes scipy's own function first."""

from functools import partial
from types import SimpleNamespace
from typing import Any

import numpy as np

from ....units.unit import to_si
from ...sheet.records import Step
from ...sheet.sheet import recorder
from ..arrays.vector import shape_of
from ..source import Site
from . import analysis
from .interpolation import Interpolation


def quad(function: Any, site: Site, func: Any, a: Any, b: Any, args: Any = (), **options: Any) -> Any:
    errors = []

    def rule(curve: Any, low: float, high: float) -> float:
        points = None if options.get("points") is None else [float(to_si(point)) for point in options["points"]]
        # Its absolute tolerance would be in SI, whatever the size of the result.
        value, error, *_ = function(
            curve, low, high, **{"epsabs": 0, "limit": 200, **options, "points": points, "full_output": 1}
        )
        errors.append(error)
        size = (
            max(abs(curve(low + (high - low) * share)) for share in (0.21, 0.77)) * abs(high - low)
            if np.isfinite(high - low)
            else 0
        )
        return value if error <= 1e-6 * max(abs(value), size) else np.nan

    if set(options) - {"points", "limit", "epsabs", "epsrel"}:
        return NotImplemented
    result = analysis.integral(site, func, a, b, args, rule)
    made = recorder().origin(result)
    assert made is not None
    return result, recorder().issue(Step(errors[0], made.unit, "value", uses=(made,), status="estimated", digits=1))


def bracketed(finder: Any, site: Site, f: Any, a: Any, b: Any, args: Any = (), **options: Any) -> Any:
    return (
        NotImplemented if "full_output" in options else analysis.zero(site, f, (a, b), args, partial(finder, **options))
    )


def from_guess(finder: Any, site: Site, func: Any, x0: Any, args: Any = (), **options: Any) -> Any:
    is_listed = finder.__name__ == "fsolve"
    guess = x0[0] if is_listed and shape_of(x0) == (1,) else x0
    if shape_of(guess) != () or set(options) - {"tol", "xtol", "maxiter"}:
        return NotImplemented
    found = analysis.zero(
        site,
        func,
        (guess,),
        args,
        lambda f, x: float(np.ravel(finder(lambda t: f(float(np.ravel(t)[0])), x, **options))[0]),
    )
    return [found] if is_listed else found


def minimize_scalar(_: Any, site: Site, fun: Any, *, bounds: Any, method: str = "bounded") -> Any:
    x, least = analysis.extreme(site, "minimum", fun, *bounds)
    return SimpleNamespace(x=x, fun=least, success=True)


def interp1d(table: Any, site: Site, x: Any) -> Any:
    if table._kind != "linear" or table.y.ndim != 1 or not (table.bounds_error or table._extrapolate):
        return NotImplemented
    return Interpolation(site, "extend" if table._extrapolate else "refuse").along(x, table.x, table.y)


def on_grid(table: Any, site: Site, point: Any) -> Any:
    if table.method != "linear" or len(table.grid) != 2 or shape_of(point) != (2,) or not table.bounds_error:
        return NotImplemented
    return Interpolation(site, "refuse").across(point, table.grid, table.values)
