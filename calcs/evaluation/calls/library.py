"""The functions of numpy, scipy and Python that print as more than one formula, and the printer of each."""

import bisect
import builtins
import math
import statistics
from functools import partial, reduce
from typing import Any

import numpy as np

from ....units.reading import Q
from ....units.registry import Quantity
from ..arrays import algebra, systems
from . import choosing, making, of_scipy, summing
from .interpolation import numpy_interp
from .printers import Printer, of_vectors

_MOVING = [
    "diag",
    "diagonal",
    "flip",
    "flipud",
    "fliplr",
    "roll",
    "reshape",
    "ravel",
    "squeeze",
    "delete",
    "tile",
    "repeat",
]
_JOINING = ["concatenate", "hstack", "vstack", "column_stack", "stack", "block"]
_LINEAR: dict[str, Printer] = {
    "solve": of_vectors(systems.solution, 2, takes_name=True),
    "inv": of_vectors(systems.inverse, takes_name=True),
    "det": of_vectors(systems.determinant),
    "norm": summing.norm,
}
_EIGEN = ("eig", "eigh", "eigvals", "eigvalsh")
NUMPY: dict[str, Printer] = {
    **dict.fromkeys(("array", "copy"), making.array),
    **dict.fromkeys(("eye", "identity"), making.identity),
    **{name: partial(making.filled, value) for name, value in (("zeros", 0.0), ("empty", 0.0), ("ones", 1.0))},
    **{
        f"{name}_like": partial(making.filled_like, value)
        for name, value in (("zeros", 0.0), ("empty", 0.0), ("ones", 1.0))
    },
    **{name: partial(making.rearranged, getattr(np, name)) for name in _MOVING},
    **{name: partial(making.joined, getattr(np, name)) for name in _JOINING},
    **{name: getattr(making, name) for name in ("full", "full_like", "linspace", "arange", "meshgrid")},
    "asarray": making.as_array,
    "append": making.appended,
    "insert": making.inserted,
    **{name: partial(summing.along, name.removeprefix("a")) for name in ("sum", "mean", "max", "min", "amax", "amin")},
    **{name: getattr(summing, name) for name in ("median", "trapezoid", "dot", "inner")},
    "count_nonzero": summing.count,
    "average": summing.weighted,
    "prod": summing.product_of,
    "std": partial(summing.spread, True),
    "var": partial(summing.spread, False),
    "polyval": summing.polynomial,
    "ptp": of_vectors(summing.extent),
    "trace": of_vectors(summing.trace),
    "cumsum": of_vectors(partial(summing.running, "sum"), takes_name=True),
    "cumprod": of_vectors(partial(summing.running, "mul"), takes_name=True),
    "diff": of_vectors(algebra.differences),
    "transpose": of_vectors(algebra.transposed),
    "matmul": of_vectors(algebra.product, 2),
    "outer": of_vectors(algebra.outer, 2),
    "cross": of_vectors(algebra.cross, 2),
    **{f"linalg.{name}": printer for name, printer in _LINEAR.items()},
    **{f"linalg.{name}": partial(of_scipy.eigen, getattr(np.linalg, name)) for name in _EIGEN},
    **{name: partial(choosing.place_of, name) for name in ("argmax", "argmin")},
    **dict.fromkeys(("round", "around"), choosing.rounded),
    "clip": choosing.clipped,
    "sort": choosing.in_order,
    "where": choosing.where,
    "select": choosing.select,
    "searchsorted": partial(choosing.found_place, np.searchsorted),
    "interp": numpy_interp,
}
OTHERS: dict[Any, Printer] = {
    **dict.fromkeys((Q, Quantity), making.quantity),
    **dict.fromkeys((statistics.mean, statistics.fmean), NUMPY["mean"]),
    **{function: partial(choosing.extreme_of, function) for function in (builtins.max, builtins.min)},
    **{function: partial(choosing.found_place, function) for function in (bisect.bisect_left, bisect.bisect_right)},
    statistics.median: summing.median,
    statistics.stdev: partial(summing.spread, True, ddof=1),
    statistics.pstdev: NUMPY["std"],
    math.prod: summing.product_of,
    builtins.sum: summing.sum_from,
    builtins.round: choosing.rounded,
    builtins.divmod: choosing.whole_and_rest,
    builtins.next: partial(choosing.picked, next),
}
_BY_IDENTITY: dict[int, Printer] = {
    **{id(reduce(getattr, name.split("."), np)): printer for name, printer in NUMPY.items()},
    **{id(function): printer for function, printer in OTHERS.items()},
}
# scipy is known by name, so that it need not be installed. These printers take its function first.
SCIPY: dict[str, Printer] = {
    **{
        name: getattr(of_scipy, name)
        for name in ("quad", "newton", "fsolve", "root_scalar", "minimize_scalar", "interp1d")
    },
    **dict.fromkeys(("brentq", "brenth", "bisect", "ridder"), of_scipy.bracketed),
    **dict.fromkeys(_EIGEN, of_scipy.eigen),
    "RegularGridInterpolator": of_scipy.on_grid,
}
_AS_IN_NUMPY = {"trapezoid": summing.trapezoid, "cumulative_trapezoid": summing.running_trapezoid, **_LINEAR}


def library_of(function: Any) -> str:
    return str(getattr(function, "__module__", None) or type(function).__module__).partition(".")[0]


def is_from_library(function: Any) -> bool:
    """Such a function takes the numbers of a vector, and may drop their unit."""
    return library_of(function) in ("numpy", "scipy", "pandas")


def printer_of(function: Any) -> Printer | None:
    if printer := _BY_IDENTITY.get(id(function)):
        return printer
    name = getattr(function, "__name__", type(function).__name__)
    if isinstance(function, np.ufunc) and name in ("erf", "erfc", "gamma"):
        return partial(choosing.special, name)
    if library_of(function) == "scipy" and not isinstance(function, type):
        return partial(SCIPY[name], function) if name in SCIPY else _AS_IN_NUMPY.get(name)
    return None
