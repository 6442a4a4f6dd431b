"""One input over a range: where the verdict turns, and the plot of the utilisations."""

import base64
from decimal import Decimal
from typing import Any

from ..calcs import InputError
from ..calcs.sheet.errors import Problem, refusal
from ..calcs.sheet.schema import Field
from ..cases import Case, solve_for, sweep
from ..cases.studies.axes import typed
from ..units.errors import UnitError
from ..units.reading import read_quantity
from .editing import Editing, sentence
from .entries import is_numeric
from .numbers import MARKS, doubt, is_doubtful, stored_number

_POINTS, _WHOLE_POINTS = 201, 41


def suggested_range(editing: Editing, key: str, field: Field) -> tuple[str, str]:
    """From a quarter of the present value to twice it, within the bounds of the field."""
    language = editing.draft.language
    try:
        value, unit = read_quantity(editing.draft.entries.get(key, ""), field.unit, MARKS[language])
    except UnitError:
        value, unit = 0, field.unit
    if not value:
        raise refusal("", "give the range to search || geef het bereik op waarin gezocht wordt")
    low, high = sorted((value / 4, value * 2))
    for relation, bound in field.bounds:
        limit, own = read_quantity(bound, field.unit, "point") if isinstance(bound, str) else (bound, unit)
        limit *= own.scale / unit.scale
        low, high = (max(low, limit), high) if relation in ">≥" else (low, min(high, limit))
    if field.kind == "whole":
        low, high = round(low) or 1, round(high)
    first, last = (typed(Decimal(f"{end:.3g}"), unit, language) for end in (low, high))
    return first, last


def _end(editing: Editing, field: Field, text: str) -> Any:
    mark = MARKS[editing.draft.language]
    if is_doubtful(text, mark):
        raise InputError([Problem("", doubt(text, mark)[0])])
    return stored_number(text.strip(), field, mark, mark)


def study(editing: Editing, key: str, low: str, high: str) -> dict[str, Any]:
    """An empty end of the range is filled in."""
    field, language = editing.reading.fields.get(key), editing.draft.language
    if field is None or not is_numeric(field):
        raise refusal("", "choose a numeric input || kies een numerieke invoer")
    case = editing.case()
    if not (low.strip() and high.strip()):
        suggested = suggested_range(editing, key, field)
        low, high = low.strip() or suggested[0], high.strip() or suggested[1]
    ends = _end(editing, field, low), _end(editing, field, high)
    answer: dict[str, Any] = {"low": low, "high": high}
    try:
        solution = solve_for(case, key, *ends)
        answer["text"] = solution.describe(language)
        answer["offers"] = [boundary.text(language) for boundary in solution.boundaries]
    except InputError as error:
        if any(problem.key for problem in error.problems):
            raise
        # A calculation without checks has nothing to solve for, but its results can still be plotted.
        answer["text"], answer["offers"] = sentence(error.problems[0].message, language), []
    values: Any = (*ends, _POINTS)
    if field.kind == "whole":
        first, last = sorted(int(float(read_quantity(str(end))[0])) for end in ends)
        values = sorted({first + (last - first) * step // (_WHOLE_POINTS - 1) for step in range(_WHOLE_POINTS)})
    plot = sweep(case, {key: values}, _results_to_plot(case)).render("svg", language=language)
    return answer | {"plot": "data:image/svg+xml;base64," + base64.b64encode(plot).decode()}


def _results_to_plot(case: Case) -> list[str]:
    """Where there are no checks: the headline results, or else the last one."""
    try:
        sheet = case.run()
    except InputError:
        return []
    keys = [key for key, step in sheet.steps.items() if step in sheet.headlines] or list(sheet.steps)[-1:]
    return [] if sheet.checks else keys[:2]
