"""Puts the plot of a function on the sheet."""

import ast
import inspect
import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ...units.unit import PLAIN, Unit, compose, in_library_of, to_si, unit_of
from ..evaluation.calls.dispatch import call
from ..evaluation.natural import natural_unit
from ..evaluation.source import Site
from ..rewriting.instrument import helper_of
from ..sheet.errors import CalculationError, Place, RekennotaError
from ..sheet.figures import Chart, Drawing
from ..sheet.records import Figure
from ..sheet.sheet import Sheet, active_recorder, recording
from ..sheet.text import Text, as_text, is_number
from .pictures import blamed, caller, has_variants, steps_on

_INTERVALS = 200


def plot(
    function: Callable[[Any], Any],
    start: Any,
    end: Any,
    caption: str | Text | None = None,
    *,
    x_title: str | Text | None = None,
    y_title: str | Text | None = None,
    y_unit: str | None = None,
    y_downward: bool = False,
) -> None:
    """Draws a function of one variable from `start` to `end`. Its values get no lines."""
    run = active_recorder()
    if run is None or has_variants(run.sheet):
        return
    if not getattr(run, "draws", True):  # a run that only follows the numbers, for a workbook
        run.add(Figure(Drawing))
        return
    place = caller()
    if not callable(function) or not (is_number(start) and is_number(end)):
        raise CalculationError("plot takes a function and the two ends of a range: plot(M, 0, L)", place)
    with blamed(place):
        x_unit, points = _sampled(function, start, end, place)
        variable, name = _names(function)
        if inspect.isfunction(function):
            name, _ = run.function_names.get(function, (name, None))
        unit = _axis_unit([y for _, y in points], run.sheet)
        titles = x_title or f"`{variable}`", y_title or f"`{name}`"
        chart = Chart(titles[0], str(x_unit), titles[1], str(unit) if y_unit is None else y_unit, height=55)
        chart.y_downward = y_downward
        if min(to_si(y) for _, y in points) <= 0 <= max(to_si(y) for _, y in points):
            chart.area([(points[0][0], 0), *points, (points[-1][0], 0)], "accent", "none")
        chart.line(points, "accent", "thick")
    wording = "{y} against {x} || {y} als functie van {x}"
    run.add(Figure(lambda: chart, text=as_text(caption or wording, x=as_text(titles[0]), y=as_text(titles[1]))))


def _sampled(function: Callable[[Any], Any], start: Any, end: Any, place: Place) -> tuple[Unit, list[tuple[Any, Any]]]:
    unit = unit_of(end) if unit_of(end).factors else unit_of(start)
    for bound in (start, end):
        if unit_of(bound).dimensions != unit.dimensions and to_si(bound) != 0:
            raise CalculationError(f"the range of a plot cannot run from {start} to {end}; give both a unit", place)
    first, last = float(to_si(start)) / unit.scale, float(to_si(end)) / unit.scale
    if first == last or not math.isfinite(first + last):
        raise CalculationError(f"the range of a plot cannot run from {start} to {end}", place)

    site = Site(place, ast.Call(ast.Name("f"), [], []), "held", partial(helper_of, ""))

    def point(size: float) -> tuple[Any, Any]:
        x = in_library_of(end if unit_of(end).factors else start, size * unit.scale) if unit.factors else size
        try:
            with recording(Sheet(), is_read=False) as run:
                run.calls.append("plot")
                y = call(site, function, x)  # by the rules of its printed formula
        except (ArithmeticError, ValueError, RekennotaError) as error:
            raise CalculationError(f"the function of this plot has no value at {x}: {error}", place) from None
        if is_number(y) and np.isnan(to_si(y)).all():
            raise CalculationError(f"the function of this plot has no value at {x}", place)
        if not is_number(y) or np.ndim(to_si(y)) or not math.isfinite(to_si(y)):
            raise CalculationError(
                f"the function of this plot must give one finite number, but at {x} gives {y}", place
            )
        return x, y

    return unit, [point(size) for size in np.linspace(first, last, _INTERVALS + 1).tolist()]


def _axis_unit(values: list[Any], sheet: Sheet) -> Unit:
    """Plain Python leaves a deflection in kN·m³/(GPa·cm⁴); a line of the sheet would have it in mm."""
    unit = next((unit_of(value) for value in values if unit_of(value).factors), PLAIN)
    kinds = {compose(((symbol, 1),)).dimensions for symbol, _ in unit.factors}
    if len(kinds) == len(unit.factors) <= 2:
        return unit
    used = dict.fromkeys(step.unit for step in steps_on(sheet))
    return natural_unit(unit.dimensions, tuple(used), np.array([to_si(value) for value in values]))


def _names(function: Callable[[Any], Any]) -> tuple[str, str]:
    """Of the variable and of the function."""
    name = getattr(function, "__name__", "")
    try:
        variable = next(iter(inspect.signature(function).parameters), "x")
    except (TypeError, ValueError):
        variable = "x"
    return variable, name if name.isidentifier() else "f" if variable == "y" else "y"
