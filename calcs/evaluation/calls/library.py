"""The functions of numpy, scipy and Python that print as more than one formula, and how each does.

A printer gives NotImplemented for arguments that are none of its business; the function then runs as it is.
"""

import builtins
import statistics
from functools import partial, reduce
from typing import Any

import numpy as np

from ....units.reading import Q
from ....units.registry import Quantity
from ..arrays import algebra
from . import of_numpy, of_scipy
from .interpolation import numpy_interp
from .of_numpy import Printer, along, filled, filled_like, of_vectors

_MOVING = ("diag", "flip", "reshape", "ravel", "delete", "tile", "repeat")
_JOINING = ("concatenate", "hstack", "vstack", "column_stack", "stack", "block")
_LINEAR: dict[str, Printer] = {
    "solve": of_vectors(algebra.solution, 2, takes_name=True),
    "inv": of_vectors(algebra.inverse, takes_name=True),
    "det": of_vectors(algebra.determinant),
    "norm": of_vectors(algebra.norm),
}
NUMPY: dict[str, Printer] = {
    **dict.fromkeys(("array", "asarray", "copy"), of_numpy.array),
    **dict.fromkeys(("eye", "identity"), of_numpy.identity),
    "zeros": partial(filled, 0),
    "ones": partial(filled, 1),
    "zeros_like": partial(filled_like, 0),
    "ones_like": partial(filled_like, 1),
    "linspace": of_numpy.linspace,
    "arange": of_numpy.arange,
    **{name: partial(of_numpy.rearranged, getattr(np, name)) for name in _MOVING},
    **{name: partial(of_numpy.joined, getattr(np, name)) for name in _JOINING},
    "transpose": of_vectors(algebra.transposed),
    "sort": of_numpy.in_order,
    **{name: partial(along, name) for name in ("sum", "mean", "max", "min")},
    "average": of_numpy.weighted,
    "cumsum": of_vectors(of_numpy.running_sum),
    "diff": of_vectors(algebra.differences),
    "trapezoid": of_numpy.trapezoid,
    **dict.fromkeys(("dot", "matmul"), of_vectors(algebra.product, 2)),
    "outer": of_vectors(algebra.outer, 2),
    "cross": of_vectors(algebra.cross, 2),
    **{f"linalg.{name}": printer for name, printer in _LINEAR.items()},
    "where": of_numpy.where,
    "interp": numpy_interp,
}
# scipy is known by name, so that it need not be installed.
SCIPY: dict[str, Printer] = {
    "quad": of_scipy.quad,
    **dict.fromkeys(("brentq", "brenth", "bisect", "ridder"), of_scipy.bracketed),
    **dict.fromkeys(("newton", "fsolve"), of_scipy.from_guess),
    "minimize_scalar": of_scipy.minimize_scalar,
    "interp1d": of_scipy.interp1d,
    "RegularGridInterpolator": of_scipy.on_grid,
}
_AS_IN_NUMPY = {"trapezoid": of_numpy.trapezoid, **_LINEAR}
_BY_IDENTITY: dict[int, Printer] = {
    **{id(reduce(getattr, name.split("."), np)): printer for name, printer in NUMPY.items()},
    **dict.fromkeys(map(id, (statistics.mean, statistics.fmean)), NUMPY["mean"]),
    **dict.fromkeys(map(id, (Q, Quantity)), of_numpy.quantity),
    id(builtins.sum): of_numpy.sum_from,
}


def printer_of(function: Any) -> Printer | None:
    if printer := _BY_IDENTITY.get(id(function)):
        return printer
    if str(getattr(function, "__module__", "")).startswith("scipy.") and not isinstance(function, type):
        name = getattr(function, "__name__", type(function).__name__)
        return partial(SCIPY[name], function) if name in SCIPY else _AS_IN_NUMPY.get(name)
    return None
