"""A user's function at trial values, as a solver needs it: on plain numbers, and leaving no lines."""

import inspect
import math
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import Any

from ....units.unit import PLAIN, Unit, to_si, unit_of
from ...sheet.errors import CalculationError
from ...sheet.expression import Node, holds
from ...sheet.records import Block, Caution, Comparison, Paragraph, Step
from ...sheet.sheet import Recorder, recorder
from ...sheet.text import Text, is_number
from ...sheet.variants import require_single
from ..arrays.arithmetic import argument_term
from ..arrays.vector import shape_of
from ..evaluate import enter
from ..measuring import on_scale
from ..source import Helper, Site, spelt_name
from ..terms import held, named, rests_on, variable
from .helpers import call_helper, run_helper, step_behind
from .stating import body_of, state

_MOST_PATHS = 16
_WORKED_OUT = "The function {name}, worked out at one point. || De functie {name}, uitgewerkt in één punt."


class NoSolutionError(CalculationError):
    """The function could be followed, but the answer does not exist or is not sure."""


class Trials:
    """Runs part of a calculation at trial values of its unknowns."""

    def __init__(self, run: Recorder, units: Sequence[Unit], symbol: str, work: Callable[..., Sequence[Step]]) -> None:
        require_single()
        self.run, self.units, self.symbol, self.work = run, units, symbol, work
        self.uses: dict[Any, None] = {}  # what the outcomes rest on
        self.cautions: dict[str, Caution] = {}  # the first of each kind
        self.unknowns: list[Step] = []  # of the last trial, as are its conditions
        self.conditions: list[Comparison] = []

    def __call__(self, *sizes: float) -> Sequence[Step]:
        run = self.run
        self.unknowns = [
            Step(float(size), unit, "value", self.symbol) for size, unit in zip(sizes, self.units, strict=True)
        ]
        keys, run.named = run.named, {}
        mark = run.mark()
        try:
            outcomes = self.work(*map(run.issue, self.unknowns))
            made: list[Block] = [*run.sheet.blocks[mark.blocks :], *outcomes]
        finally:
            run.undo(mark)
            run.named = keys
        self._note(made, {*self.unknowns, *made})
        self.conditions = [block for block in made if isinstance(block, Comparison)]
        for block in made:
            if isinstance(block, Caution) and block.text:
                self.cautions.setdefault(block.text.en, block)
        return outcomes

    def _note(self, blocks: Iterable[Any], passed: set[Block]) -> None:
        waiting = list(blocks)
        while waiting:
            for part in getattr(waiting.pop(), "depends_on", ()):
                if part not in passed and getattr(part, "symbol", ""):
                    self.uses[part] = None
                elif part not in passed and isinstance(part, Step):
                    passed.add(part)
                    waiting.append(part)


def _replayed(step: Step, unknown: Step, size: float) -> float:
    """What a step of a trial comes to at another value of the unknown."""
    if step is unknown:
        return size
    if step.symbol or step.formula is None:
        return step.value
    return step.formula.scalar([_replayed(part, unknown, size) for part in step.operands])


def helper_at(site: Site, function: Any) -> tuple[Helper, tuple[Any, ...], dict[str, Any]]:
    """The function behind a method or a partial, with the arguments that it has already."""
    if isinstance(function, partial):
        helper, args, kwargs = helper_at(site, function.func)
        return helper, (*args, *function.args), kwargs | function.keywords
    if inspect.ismethod(function):
        return helper_at(site, function.__func__)[0], (function.__self__,), {}
    if (helper := site.helper_of(function)) is None:
        wording = "needs a function whose source can be read, such as `lambda x: q * x`"
        raise CalculationError(f"`{site}` {wording}", site.place)
    return helper, (), {}


class Curve:
    """A function of one variable, between bounds, in SI. `rest` are its further arguments."""

    def __init__(self, site: Site, function: Any, bounds: Sequence[Any], rest: Any = ()) -> None:
        self.run, self.site, self.rest = recorder(), site, rest if isinstance(rest, tuple) else (rest,)
        self.helper, self.lead, self.keywords = helper_at(site, function)
        if any(shape_of(bound) != () for bound in bounds):
            raise CalculationError(f"`{site}` takes a function and numbers for its bounds", site.place)
        self.unit = next((unit_of(bound) for bound in bounds[::-1] if unit_of(bound).factors), PLAIN)
        require_single()
        for bound in bounds:
            if unit_of(bound).dimensions != self.unit.dimensions and 0 < abs(to_si(bound)) < math.inf:
                raise CalculationError(f"the bounds in `{site}` need units that measure the same", site.place)
        self.sizes = [float(on_scale(bound, self.unit)) for bound in bounds]
        self.ends = [self._end(bound, position) for position, bound in enumerate(bounds, 1)]
        self.symbol = [*self.helper.signature.parameters, *"xx"][len(self.lead)]
        source = site.argument(0)
        self.has_name = not self.helper.is_maths and (hasattr(source, "id") or hasattr(source, "attr"))
        self.name = spelt_name(source) if self.has_name else "f"
        self.body = self._body()
        self.trials = Trials(self.run, [self.unit], self.symbol, lambda x: [self.at(x)])
        self.measure = PLAIN
        self.sample: Any = None  # its value at the one point where it is worked out
        self._is_formula = self.body is not None
        self._paths: list[tuple[Step, list[Comparison], Step]] = []

    def _end(self, bound: Any, position: int) -> Node:
        if math.isinf(to_si(bound)):
            return variable("∞") if to_si(bound) > 0 else Node("neg", (variable("∞"),))
        return self._stated(bound, self.site.argument(position))

    def _stated(self, value: Any, source: Any = None) -> Node:
        return argument_term(self.run, value, source, spelt_name(source), self.site.place).stated

    def _body(self) -> Node | None:
        """M(x), or the formula itself where the function has no name; None if it is more than a formula."""
        others = (*self.lead, *self.rest)
        if self.keywords or not all(map(is_number, others)) or len(self.helper.signature.parameters) != 1 + len(others):
            return None
        if not others and not self.has_name:
            return body_of(self.run, self.site, self.helper)
        line = state(self.run, self.site, self.helper, self.name)
        args = (*map(self._stated, self.lead), variable(self.symbol), *map(self._stated, self.rest))
        return line and Node("call", (named(line), *args))

    def at(self, x: Any) -> Step:
        """The function's value, with its lines."""
        run, site, args = self.run, self.site._replace(role="value", sources=()), (*self.lead, x, *self.rest)
        if self.body is not None and self.body.op == "call" and (self.has_name or len(args) > 1):
            return step_behind(run, site, call_helper(run, site, self.helper, args, {}))
        return step_behind(run, site, run_helper(run, self.helper, args, self.keywords))

    def __call__(self, size: float) -> float:
        # One formula need not be run anew while its conditions come out as they did before.
        for unknown, conditions, outcome in self._paths:
            sides = (
                (_replayed(c.left, unknown, size), c.relation, _replayed(c.right, unknown, size)) for c in conditions
            )
            if all(holds(*side) for side in sides) and math.isfinite(value := _replayed(outcome, unknown, size)):
                return value
        return self.tried(size)

    def tried(self, size: float) -> float:
        (outcome,) = self.trials(size)
        if not math.isfinite(outcome.value):
            where = Text("{x}", x=Step(size, self.unit, "value").quantity)
            raise NoSolutionError(f"the function in `{self.site}` has no finite value at {where}", self.site.place)
        if outcome.value and self.measure.factors and outcome.unit.dimensions != self.measure.dimensions:
            raise CalculationError(f"the function in `{self.site}` changes its unit on the way", self.site.place)
        self.measure = outcome.unit if outcome.unit.factors else self.measure
        if outcome.conversions:
            self.body = None  # which does not show them
        if self._is_formula and size and len(self._paths) < _MOST_PATHS:  # a zero fits any unit
            self._paths.append((self.trials.unknowns[0], self.trials.conditions, outcome))
        return float(outcome.value)

    def survey(self) -> None:
        """Runs it far apart first, since a doubt about a unit may arise only at some values."""
        low, high = self.sizes
        for share in (0.618, 0.977, 0.023) if math.isfinite(high - low) else ():
            self.tried(low + (high - low) * share)

    def warn(self) -> None:
        """A warning anywhere between the bounds concerns the result."""
        for caution in self.trials.cautions.values():
            self.run.add(caution)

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
        outcome = self.at(x)
        self.sample = outcome if outcome.symbol else enter(run, outcome, self.name)
        point.depth = outcome.depth = len(run.calls) + 1
        lead.text = Text(_WORKED_OUT, name=outcome)
        return x
