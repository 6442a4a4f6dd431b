"""Integrals, extremes and roots of a user's function."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ....units.unit import Unit, as_difference, to_si, unit_of
from ...sheet.errors import CalculationError
from ...sheet.expression import Node, number
from ...sheet.records import Block, Display, Equation, Paragraph, Step
from ...sheet.sheet import Recorder, recorder
from ...sheet.text import Text, is_number, optional_text
from ...sheet.variants import require_single
from ..arrays.arithmetic import Work, argument_term
from ..assignments import record, summed_up
from ..draft import times
from ..evaluate import Operands, compute, enter
from ..measuring import comparable, on_scale
from ..relations import put_back, unknown_between
from ..roots import bisect
from ..source import Helper, Line, Site, spelt_name
from ..terms import NIL, Term, held, named, rests_on, variable
from .helpers import body_of, call_helper, restated, state, step_behind, within
from .numerical import greatest_at, integrate

_WORKED_OUT = "The function {name}, worked out at one point. || De functie {name}, uitgewerkt in één punt."
_EXTREMES = {
    "maximum": Text("Place of the maximum || Plaats van het maximum"),
    "minimum": Text("Place of the minimum || Plaats van het minimum"),
}


class Trials:
    """Runs part of a calculation at trial values of one variable, and leaves no line of it."""

    def __init__(self, run: Recorder, unit: Unit, symbol: str, work: Callable[[Any], Sequence[Step]]) -> None:
        require_single()
        self.run, self.unit, self.symbol, self.work = run, unit, symbol, work
        self.uses: dict[Any, None] = {}  # what the outcomes rest on

    def __call__(self, size: float) -> Sequence[Step]:
        run, trial = self.run, Step(float(size), self.unit, "value", self.symbol)
        mark = run.mark()
        try:
            outcomes = self.work(run.issue(trial))
            made: list[Block] = [*run.sheet.blocks[mark.blocks :], *outcomes]
        finally:
            run.undo(mark)
        self._note(made, {trial, *made})
        return outcomes

    def _note(self, blocks: Iterable[Any], passing: set[Block]) -> None:
        for part in (part for block in blocks for part in getattr(block, "depends_on", ())):
            if part not in passing and getattr(part, "symbol", ""):
                self.uses[part] = None
            elif isinstance(part, Step) and part not in passing:
                self._note([part], passing)


class Curve:
    """A function of one variable, between two bounds, on plain numbers in SI."""

    def __init__(self, site: Site, function: Any, bounds: Sequence[Any], rest: Any = ()) -> None:
        self.run, self.site, self.rest = recorder(), site, rest if isinstance(rest, tuple) else (rest,)
        self.helper = _helper(site, function)
        if not all(map(is_number, bounds)):
            raise CalculationError(f"`{site}` takes a function and numbers for its bounds", site.place)
        self.unit = next((unit_of(bound) for bound in bounds[::-1] if unit_of(bound).factors), unit_of(0))
        require_single()
        for bound in bounds:
            if unit_of(bound).dimensions != self.unit.dimensions and 0 < abs(to_si(bound)) < math.inf:
                raise CalculationError(f"the bounds in `{site}` need units that measure the same", site.place)
        self.sizes = [float(on_scale(bound, self.unit)) for bound in bounds]
        self.ends = [self._end(bound, position) for position, bound in enumerate(bounds, 1)]
        self.symbol = next(iter(self.helper.signature.parameters), "x")
        self.body = self._body()
        self.trials = Trials(self.run, self.unit, self.symbol, lambda x: [self.at(x)])
        self.measure = unit_of(0)
        self.sample: Any = None  # its value at the one point where it is worked out

    def _end(self, bound: Any, position: int) -> Node:
        if math.isinf(to_si(bound)):
            return variable("∞") if to_si(bound) > 0 else Node("neg", (variable("∞"),))
        source = self.site.argument(position)
        return argument_term(self.run, bound, source, spelt_name(source), self.site.place).stated

    def _body(self) -> Node | None:
        """M(x), or the formula itself where the function has no name; None if it is more than a formula."""
        run, site, helper = self.run, self.site, self.helper
        if not all(map(is_number, self.rest)) or len(helper.signature.parameters) != 1 + len(self.rest):
            return None
        source = site.argument(0)
        if not self.rest and not self._has_name():
            return body_of(run, site, helper)
        line = state(run, site, helper, spelt_name(source) if self._has_name() else "f")
        rest = (argument_term(run, value, None, "", site.place).stated for value in self.rest)
        return line and Node("call", (named(line), variable(self.symbol), *rest))

    def _has_name(self) -> bool:
        return not self.helper.is_maths and hasattr(self.site.argument(0), "id")

    def at(self, x: Any) -> Step:
        run, site, args = self.run, self.site._replace(role="value"), (x, *self.rest)
        is_named = self.body is not None and self.body.op == "call"
        result = (
            call_helper(run, site, self.helper, args, {})
            if is_named
            else within(run, self.helper.name, self.helper.rewritten(), args, {})
        )
        return step_behind(run, site, result)

    def __call__(self, size: float) -> float:
        (outcome,) = self.trials(size)
        if not math.isfinite(outcome.value):
            where = Text("{x}", x=Step(size, self.unit, "value").quantity)
            raise CalculationError(f"the function in `{self.site}` has no finite value at {where}", self.site.place)
        if outcome.value and self.measure.factors and outcome.unit.dimensions != self.measure.dimensions:
            raise CalculationError(f"the function in `{self.site}` changes its unit on the way", self.site.place)
        if outcome.conversions:
            self.body = None  # which does not show them
        self.measure = outcome.unit if outcome.unit.factors else self.measure
        return float(outcome.value)

    def place(self, size: float, symbol: str, text: Text | None = None) -> Step:
        uses = (*self.trials.uses, *(part for end in self.ends for part in rests_on(end)))
        return Step(size, self.unit, "value", uses=uses, status="solved", place=self.site.place, text=text, wish=symbol)

    def stated(self, op: str) -> Node:
        body = self.body or Node("call", (held(self.sample), variable(self.symbol)))
        return Node(op, (body, variable(self.symbol), *self.ends))

    def work_out(self, point: Step, symbol: str) -> Any:
        """A function of several lines cannot be stated, so it is shown at one point. Returns that point."""
        run = self.run
        lead = run.add(Paragraph())
        x = run.issue(enter(run, point, symbol))
        outcome, name = self.at(x), spelt_name(self.site.argument(0)) if self._has_name() else "f"
        self.sample = outcome if outcome.symbol else enter(run, outcome, name)
        point.depth = outcome.depth = len(run.calls) + 1
        lead.text = Text(_WORKED_OUT, name=outcome)
        return x


def _helper(site: Site, function: Any) -> Helper:
    if (helper := site.helper_of(function)) is None:
        raise CalculationError(
            f"`{site}` needs a function whose source can be read first, such as `lambda x: q * x`", site.place
        )
    return helper


def integral(site: Site, function: Any, low: Any, high: Any, rest: Any = (), rule: Any = None) -> Any:
    """`rule` takes a function and two bounds, all on plain numbers; the default is our own."""
    curve = Curve(site, function, (low, high), rest)
    run, (start, end) = curve.run, curve.sizes
    if rule is None and math.isinf(end - start):
        raise CalculationError(f"`{site}` needs finite bounds", site.place)
    value = (rule or integrate)(curve, start, end)
    if not math.isfinite(value):
        raise CalculationError(f"the integral in `{site}` does not converge", site.place)
    if curve.body is None:
        size = next((size for size in ((start + end) / 2, start, end) if math.isfinite(size)), 0.0)
        point = curve.place(size, "")
        point.status = None
        curve.work_out(point, curve.symbol)
    ones = (held(Step(unit.scale, unit, "literal")) for unit in (curve.measure, as_difference(curve.unit)))
    product, stated = times(*ones), curve.stated("integral")
    step = curve.place(value, "I")
    step.unit, step.stated = Work(run, site.place, site).step(Term(product, product)).unit, stated
    step.uses = tuple(dict.fromkeys((*step.uses, *rests_on(stated))))
    return run.issue(step)


def extreme(site: Site, op: str, function: Any, low: Any, high: Any) -> tuple[Any, Any]:
    """The place and the value of the "maximum" or the "minimum"."""
    curve = Curve(site, function, (low, high))
    run, sign = curve.run, 1 if op == "maximum" else -1
    if not -math.inf < curve.sizes[0] <= curve.sizes[1] < math.inf:
        raise CalculationError(f"`{site}` needs finite bounds, the lower one first", site.place)
    size = greatest_at(lambda x: sign * curve(x), *curve.sizes)
    point, symbol = curve.place(size, "", _EXTREMES[op]), f"{curve.symbol}_{op[:3]}"
    x = curve.work_out(point, symbol) if curve.body is None else run.issue(enter(run, point, symbol))
    point.depth = len(run.calls) + 1
    run.returned.add(point)
    outcome = restated(run, site, curve.sample or curve.at(x), curve.stated(op))
    outcome.uses += (point,)
    return x, run.issue(outcome)


def zero(site: Site, function: Any, bounds: Sequence[Any], rest: Any, finder: Callable[..., float]) -> Any:
    """`finder` takes a function and the bounds, all on plain numbers."""
    curve = Curve(site, function, bounds, rest)
    run, scale = curve.run, curve.unit.scale
    try:
        size = finder(lambda x: curve(x * scale), *(size / scale for size in curve.sizes)) * scale
    except (ValueError, RuntimeError) as error:
        raise CalculationError(f"`{site}` finds no root: {error}", site.place) from None
    reach = max(abs(curve(size)) for size in curve.sizes)
    unknown, work = curve.place(float(size), ""), Work(run, site.place, site)
    at = Line(site.place, curve.symbol, None)
    _print_root(run, at, unknown, lambda x: [_side(work, curve.at(x)), work.step(Term(NIL, number(0)))], reach)
    run.returned.add(unknown)
    return run.issue(unknown)


def _side(work: Work, step: Step) -> Step:
    return work.step(Term(held(step), held(step))) if step.symbol else step


def solve_with_calls(
    at: Line,
    equation: Callable[[Any], tuple[Operands, Operands]],
    low: Any,
    high: Any,
    unit: str | None = None,
    key: str | None = None,
    **details: Any,
) -> Any:
    """`solve` for an equation whose unknown goes into a function: it is run anew for each trial."""
    run = recorder()
    unknown, start, end = unknown_between(run, at, low, high, unit, details.get("symbol"))

    def sides(x: Any) -> list[Step]:
        return [compute(run, summed_up(run, side)) for side in equation(x)]

    def residual(size: float) -> float:
        left, right = trials(size)
        return left.value - right.value

    trials = Trials(run, unknown.unit, unknown.symbol, lambda x: comparable(run, sides(x), at.place)[:2])
    unknown.value = bisect(residual, start, end)
    if not math.isfinite(unknown.value):
        raise CalculationError(f"the equation for {unknown.symbol} has no single root between its bounds", at.place)
    unknown.uses = tuple(trials.uses)
    return _print_root(run, at, unknown, sides, max(abs(residual(start)), abs(residual(end))), key, **details)


def _print_root(
    run: Recorder,
    at: Line,
    unknown: Step,
    sides: Callable[[Any], Sequence[Step]],
    reach: float,
    key: str | None = None,
    *,
    symbol: str | None = None,
    text: str | Text | None = None,
    clause: str | Text | None = None,
) -> Any:
    """The equation if it can be written in one line, its root, and the root put back."""
    unknown.symbol = unknown.symbol or at.name
    mark, wording = run.mark(), optional_text(text) or at.text
    left, right = sides(run.issue(unknown))
    made = run.sheet.blocks[mark.blocks :]
    if any(isinstance(block, Step) and block.depends_on for block in made):
        run.undo(mark)
    else:
        run.sheet.blocks[mark.blocks :] = [block for block in made if isinstance(block, Step | Display)]
        run.add(Equation(left, right, text=wording, clause=optional_text(clause)))
    solution = record(run, unknown, at, key, symbol=symbol, text=wording, status="solved")
    put_back(run, at, *comparable(run, sides(solution), at.place), reach)
    return solution
