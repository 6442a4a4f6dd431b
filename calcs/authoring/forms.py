"""The calls whose arguments are printed. They work only inside a @calculation, which rewrites them."""

import os
import sys
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ...units.reading import Q
from ..rewriting.marks import marked
from ..sheet.errors import CalculationError
from ..sheet.records import Status
from ..sheet.sheet import active_recorder
from ..sheet.text import Text

Wording = str | Text | None


def _outside(name: str, value: Any = None, unit: str | None = None) -> Any:
    """A script that is started with `python` goes on with `value`, if there is one."""
    names = sys._getframe(2).f_globals
    if active_recorder() or names.get("__name__") != "__main__" or "__file__" not in names:
        raise CalculationError(f"{name}(...) belongs directly in a function marked @calculation, or in a %%calc cell")
    advice = f"run this file as: rekennota report {os.path.basename(names['__file__'])}"
    if value is None:
        sys.exit(f"Python alone cannot compute this {name}(...); {advice}")
    if name == "check" and not np.all(value):
        print(f"The check on line {sys._getframe(2).f_lineno} is not met; {advice}", file=sys.stderr)
    return Q(value, unit) if unit else value


@marked("form")
def step(
    formula: Any,
    /,
    unit: str | None = None,
    key: str | None = None,
    *,
    assumes: Sequence[str] | None = None,
    delivers: str | None = None,
    symbol: str | None = None,
    text: Wording = None,
    clause: Wording = None,
    status: Status | None = None,
    digits: int | None = None,
) -> Any:
    """A formula with its result unit and result key: `M = step(q * L**2 / 8, "kNm", "moment")`.

    An empirical formula lists in `assumes` the units its constants take. Its operands enter as
    numbers in those units, and its result is read in the unit that it `delivers`, or else in `unit`.
    """
    return _outside("step", None if assumes else formula, unit)


@marked("form")
def given(
    value: Any,
    /,
    unit: str | None = None,
    key: str | None = None,
    *,
    status: Status | None = "given",
    uses: Sequence[Any] = (),
    digits: int | None = None,
    symbol: str | None = None,
    text: Wording = None,
    clause: Wording = None,
) -> Any:
    """A value that no printed formula made: a constant, a table value, the outcome of a solver.

    It depends on the variables named in `value` and on `uses`.
    """
    return _outside("given", value, unit)


@marked("form")
def solve(
    equation: Callable[[Any], Any],
    low: Any,
    high: Any,
    /,
    unit: str | None = None,
    key: str | None = None,
    *,
    symbol: str | None = None,
    text: Wording = None,
    clause: Wording = None,
) -> Any:
    """The root between two bounds: `z = solve(lambda z: z**3 == a * z + b, 0, z_max, "cm")`.

    Prints the equation, the root, and the root put back. The bounds must enclose one root.
    """
    return _outside("solve")


@marked("form")
def confirm(equality: Any, /, *, text: Wording = None, clause: Wording = None) -> None:
    """Puts a solution back: `confirm(N_c + N_s == N)`. Sides that differ stop the calculation."""
    _outside("confirm", equality)


@marked("form")
def check(
    comparison: Any,
    /,
    key: str | None = None,
    *,
    text: Wording = None,
    clause: Wording = None,
    supplementary: bool = False,
) -> Any:
    """A requirement with its verdict: `check(sigma <= f_y)`. Returns whether it is met.

    Without a key it is named after the result on its left. A `supplementary` check is one that the
    method's source lacks: it counts in the verdict, unless the case file accepts its failure with a reason.
    """
    return _outside("check", comparison)
