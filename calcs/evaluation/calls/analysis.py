"""Integrals and extremes of a user's function."""

import math
from collections.abc import Callable
from typing import Any

from ....units.unit import PLAIN, as_difference
from ...sheet.errors import CalculationError
from ...sheet.records import Step
from ...sheet.text import Text
from ...sheet.trees import times
from ..evaluate import enter
from ..source import Site
from ..terms import Term, held, rests_on
from .curves import Curve, NoSolutionError
from .helpers import restated
from .numerical import greatest_at, integrate
from .printers import work_at

_EXTREMES = {
    "maximum": Text("Place of the maximum || Plaats van het maximum"),
    "minimum": Text("Place of the minimum || Plaats van het minimum"),
}


def integral(site: Site, function: Any, low: Any, high: Any, rest: Any = (), rule: Any = None) -> Any:
    """`rule` takes a function and two bounds, all on plain numbers; the default is our own."""
    curve = Curve(site, function, (low, high), rest)
    start, end = curve.sizes
    if rule is None and not math.isfinite(end - start):
        raise CalculationError(f"`{site}` needs finite bounds; scipy's quad takes others", site.place)
    curve.survey()
    value = (rule or integrate)(curve, start, end)
    if not math.isfinite(value):
        remedy = "split it at a pole, and take scipy's quad for a pole at a bound"
        raise NoSolutionError(f"the integral in `{site}` does not converge; {remedy}", site.place)
    if curve.body is None:
        finite = [size for size in curve.sizes if math.isfinite(size)]
        point = curve.place(sum(finite) / len(finite) if finite else 0.0, "")
        point.status = None
        curve.work_out(point, curve.symbol)
    curve.warn()
    width = PLAIN if curve.unit.is_angle else as_difference(curve.unit)
    product = times(*(held(Step(unit.scale, unit, "literal")) for unit in (curve.measure, width)))
    step = curve.place(value, "")
    step.unit, step.stated = work_at(site).step(Term(product, product)).unit, curve.stated("integral")
    step.uses, step.unit_is_chosen = tuple(dict.fromkeys((*step.uses, *rests_on(step.stated)))), True
    return curve.run.issue(step)


def extreme(
    site: Site, op: str, function: Any, low: Any, high: Any, guess: Callable[[Curve], float] | None = None
) -> tuple[Any, Any]:
    """The place and the value of the "maximum" or the "minimum". A `guess` gives the place, if it is as good."""
    curve = Curve(site, function, (low, high))
    run, sign = curve.run, 1 if op == "maximum" else -1
    if not -math.inf < curve.sizes[0] <= curve.sizes[1] < math.inf:
        raise CalculationError(f"`{site}` needs finite bounds, the lower one first", site.place)
    curve.survey()
    size = greatest_at(lambda x: sign * curve(x), *curve.sizes)
    if guess is not None:
        other, scale = guess(curve), max(abs(curve(x)) for x in (size, *curve.sizes))
        size = other if sign * (curve(size) - curve(other)) <= 1e-5 * scale else size
    curve.warn()
    point, symbol = curve.place(size, "", _EXTREMES[op]), f"{curve.symbol}_{op[:3]}"
    x = curve.work_out(point, symbol) if curve.body is None else run.issue(enter(run, point, symbol))
    point.depth = len(run.calls) + 1
    run.returned.add(point)
    outcome = restated(run, site, curve.sample or curve.at(x), curve.stated(op))
    outcome.uses += (point,)
    return x, run.issue(outcome)
