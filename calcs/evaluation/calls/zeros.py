"""Roots of a user's function, each with its solution put back."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ....units.unit import to_si, unit_of
from ...sheet.errors import CalculationError
from ...sheet.expression import number
from ...sheet.records import Display, Equation, Step
from ...sheet.sheet import Recorder, recorder
from ...sheet.text import Text, optional_text
from ..arrays.arithmetic import Work
from ..arrays.items import objects
from ..arrays.lines import show
from ..arrays.vector import Vector, steps_of
from ..assignments import record, summed_up
from ..evaluate import Operands, compute
from ..measuring import comparable
from ..relations import put_back, unknown_between
from ..roots import bisect
from ..source import Line, Site
from ..terms import NIL, Term, held
from .curves import Curve, NoSolutionError, Trials, helper_at
from .helpers import run_helper
from .printers import work_at

_NIL = Term(NIL, number(0))
_SOLVED_WITHIN = 1e-7


def zero(site: Site, function: Any, bounds: Sequence[Any], rest: Any, finder: Callable[..., float]) -> Any:
    """`finder` takes a function and the bounds, all on plain numbers in the unit of the bounds."""
    curve = Curve(site, function, bounds, rest)
    run, scale, work = curve.run, curve.unit.scale, work_at(site)
    reach = max(abs(curve.tried(size)) for size in curve.sizes)
    try:
        size = float(finder(lambda x: curve(x * scale), *(size / scale for size in curve.sizes))) * scale
    except (ValueError, RuntimeError) as error:
        raise NoSolutionError(f"`{site}` finds no root: {error}", site.place) from None
    # A loose tolerance of the solver is the author's choice; a jump or a pole is no root.
    if abs(curve(size)) > 1e-3 * reach:
        raise NoSolutionError(f"`{site}` ends where the function is not zero; try other bounds", site.place)
    unknown, at = curve.place(size, ""), Line(site.place, curve.symbol, None)
    reach = max(reach, 2 * abs(curve(size)) / _SOLVED_WITHIN)
    _print_root(run, at, unknown, lambda x: [_side(work, curve.at(x)), work.step(_NIL)], reach)
    run.returned.add(unknown)
    return run.issue(unknown)


def zeros(site: Site, function: Any, guess: Sequence[Any], rest: Any, finder: Callable[..., Any]) -> Vector:
    """The solution of as many equations as unknowns. `finder` takes a function and the guess, on plain numbers."""
    run, work, units = recorder(), work_at(site), [unit_of(value) for value in guess]
    helper, lead, keywords = helper_at(site, function)
    scales, rest = np.array([unit.scale for unit in units]), rest if isinstance(rest, tuple) else (rest,)

    def residuals(unknowns: Vector) -> list[Step]:
        return list(steps_of(run_helper(run, helper, (*lead, unknowns, *rest), keywords), site.place).flat)

    def values(sizes: Any) -> Any:
        return np.array([step.value for step in trials(*(sizes * scales))], float)

    trials = Trials(run, units, "x", lambda *unknowns: residuals(Vector(steps_of(unknowns, site.place))))
    start = np.array([float(to_si(value)) for value in guess]) / scales
    sizes = finder(values, start)
    reaches = np.abs([values(start), values(1.1 * sizes + 0.1)]).max(axis=0)
    if not np.all(np.abs(values(sizes)) <= _SOLVED_WITHIN * reaches):
        raise NoSolutionError(f"`{site}` finds no root; try another guess", site.place)
    pairs = zip((sizes * scales).tolist(), units, strict=True)
    steps = (Step(size, unit, "value", uses=tuple(trials.uses), place=site.place) for size, unit in pairs)
    solution, name = Vector(objects(steps, (len(units),))), site.target or [*helper.signature.parameters][len(lead)]
    run.returned.add(show(run, solution, name, site.place, status="solved"))
    for residual, reach in zip(residuals(solution), reaches, strict=True):
        sides = comparable(run, [_side(work, residual), work.step(_NIL)], site.place)
        put_back(run, Line(site.place, name, None), *sides, reach)
    return solution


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

    trials = Trials(run, [unknown.unit], unknown.symbol, lambda x: comparable(run, sides(x), at.place)[:2])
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
