"""How the integrals, roots and interpolations of scipy are printed. Each printer takes scipy's own function first."""

import functools
from collections.abc import Callable
from typing import Any

import numpy as np

from ....units.unit import to_si
from ...sheet.errors import TooLongError
from ...sheet.records import Step
from ...sheet.sheet import recorder
from ..arrays import systems
from ..arrays.vector import Vector, is_printable, shape_of, steps_of
from ..keeping import parts_of
from ..source import Site
from . import analysis, zeros
from .curves import Curve, NoSolutionError
from .helpers import plainly
from .interpolation import Interpolation
from .printers import Printer, part_of, work_at


def _or_plainly(printer: Printer) -> Printer:
    """If the user's function cannot be followed, scipy may still give what is then printed as given."""

    @functools.wraps(printer)
    def tried(function: Any, site: Site, *args: Any, **kwargs: Any) -> Any:
        run = recorder()
        mark, effects = run.mark(), run.effects
        try:
            result = printer(function, site, *args, **kwargs)
        except Exception as error:
            if isinstance(error, NoSolutionError | TooLongError) or run.effects != effects:
                raise
            if (result := plainly(run, site, mark, function, args, kwargs)) is NotImplemented:
                raise
        run.from_elsewhere.update(filter(None, map(run.origin, parts_of(result).values())))
        return result

    return tried


@_or_plainly
def quad(function: Any, site: Site, func: Any, a: Any, b: Any, args: Any = (), **options: Any) -> Any:
    errors = []

    def rule(curve: Curve, low: float, high: float) -> float:
        points = None if options.get("points") is None else [float(to_si(point)) for point in options["points"]]
        # Its absolute tolerance would be in SI, whatever the size of the result.
        settings = {"limit": 200, **options, "epsabs": 0, "points": points, "full_output": 1}
        value, error, *_ = function(curve, low, high, **settings)
        errors.append(error)
        shares = (0.21, 0.77) if np.isfinite(high - low) else ()
        size = max((abs(curve(low + (high - low) * share) * (high - low)) for share in shares), default=0)
        return value if error <= max(1e-6, options.get("epsrel", 0)) * max(abs(value), size) else np.nan

    if set(options) - {"points", "limit", "epsabs", "epsrel"}:
        return NotImplemented
    result = analysis.integral(site, func, a, b, args, rule)
    made = recorder().origin(result)
    assert made is not None
    return result, recorder().issue(Step(errors[0], made.unit, "value", uses=(made,), status="estimated", digits=1))


@_or_plainly
def bracketed(finder: Any, site: Site, f: Any, a: Any, b: Any, args: Any = (), **options: Any) -> Any:
    if "full_output" in options:
        return NotImplemented
    return zeros.zero(site, f, (a, b), args, functools.partial(finder, **options))


@_or_plainly
def newton(finder: Any, site: Site, func: Any, x0: Any, fprime: Any = None, args: Any = (), **options: Any) -> Any:
    if shape_of(x0) != () or set(options) - {"tol", "rtol", "maxiter"}:
        return NotImplemented
    if fprime is not None:
        slope = Curve(site._replace(sources=(site.argument(2), site.argument(1))), fprime, (x0,), args)
        options["fprime"] = lambda x: slope(x * slope.unit.scale) * slope.unit.scale
    return zeros.zero(site, func, (x0,), args, functools.partial(finder, **options))


@_or_plainly
def root_scalar(finder: Any, site: Site, f: Any, args: Any = (), method: Any = None, bracket: Any = None) -> Any:
    found = []

    def search(curve: Callable[[float], float], *ends: float) -> float:
        found.append(finder(curve, method=method, bracket=ends))
        return found[0].root

    if bracket is None:
        return NotImplemented
    root = zeros.zero(site._replace(sources=(site.argument(0),)), f, tuple(bracket), args, search)
    found[0].root = root
    return found[0]


@_or_plainly
def fsolve(finder: Any, site: Site, func: Any, x0: Any, args: Any = (), **options: Any) -> Any:
    def search(function: Any, start: Any) -> Any:
        return finder(function, start, full_output=True, **options)[0]  # no warning: the root is put back

    if set(options) - {"xtol", "maxfev"} or len(shape_of(x0) or ()) > 1:
        return NotImplemented
    if shape_of(x0):
        return zeros.zeros(site, func, list(x0), args, search)
    root = zeros.zero(site, func, (x0,), args, lambda f, start: search(lambda x: f(float(x[0])), start)[0])
    return Vector(steps_of([root], site.place))


@_or_plainly
def minimize_scalar(finder: Any, site: Site, fun: Any, *, bounds: Any, method: str = "bounded") -> Any:
    found = []

    def guess(curve: Curve) -> float:
        scale = curve.unit.scale
        found.append(finder(lambda x: curve(x * scale), bounds=[size / scale for size in curve.sizes], method=method))
        return float(found[0].x) * scale

    low, high = bounds
    x, least = analysis.extreme(site._replace(sources=(site.argument(0),)), "minimum", fun, low, high, guess)
    found[0].update(x=x, fun=least)
    return found[0]


def eigen(function: Any, site: Site, *matrices: Any) -> Any:
    if not 1 <= len(matrices) <= 2 or not all(is_printable(m) and len(shape_of(m) or ()) == 2 for m in matrices):
        return NotImplemented
    parts = [part_of(site, position, matrix) for position, matrix in enumerate(matrices)]
    return systems.eigen(work_at(site), function, parts, site.target)


def interp1d(table: Any, site: Site, x: Any) -> Any:
    if table._kind != "linear" or table.y.ndim != 1 or not (table.bounds_error or table._extrapolate):
        return NotImplemented
    return Interpolation(site, "extend" if table._extrapolate else "refuse").along(x, table.x, table.y)


def on_grid(table: Any, site: Site, point: Any) -> Any:
    if table.method != "linear" or len(table.grid) != 2 or shape_of(point) != (2,) or not table.bounds_error:
        return NotImplemented
    result = Interpolation(site, "refuse").across(point, table.grid, table.values)
    return result if isinstance(point, tuple) else Vector(steps_of([result], site.place))
