"""One input over a range: where the verdict turns, and the plot of the utilisations."""

import base64
from contextlib import suppress
from decimal import Decimal
from typing import Any

from ..calcs import InputError
from ..calcs.sheet.errors import Problem, refusal
from ..cases import Case, solve_for, sweep
from ..cases.reading.marks import MARKS
from ..cases.studies.axes import typed
from ..units.errors import UnitError
from ..units.reading import DecimalMark, read_quantity
from ..units.unit import Unit
from .editing import Editing, sentence
from .entries import is_numeric, shown_default
from .numbers import doubt, is_doubtful, stored_number

_POINTS, _WHOLE_POINTS = 201, 41
_WIDEST = 10  # an automatic range looks this many times further than the present value


class Study:
    def __init__(self, editing: Editing, key: str) -> None:
        field = editing.reading.fields.get(key)
        if field is None or not is_numeric(field):
            raise refusal("", "choose a numeric input || kies een numerieke invoer")
        self.editing, self.key, self.field, self.case = editing, key, field, editing.case()
        self.mark: DecimalMark = MARKS[editing.draft.language]

    def answer(self, low: str, high: str) -> dict[str, Any]:
        """An empty end of the range is filled in."""
        language = self.editing.draft.language
        if not (low and high):
            suggested = self._suggested_range()
            low, high = low or suggested[0], high or suggested[1]
        ends = self._end(low), self._end(high)
        try:
            solution = solve_for(self.case, self.key, *ends)
            text, offers = solution.describe(language), [boundary.text(language) for boundary in solution.boundaries]
        except InputError as error:
            if any(problem.key for problem in error.problems):
                raise
            # A calculation without checks has nothing to solve for, but its results can still be plotted.
            text, offers = sentence(error.problems[0].message, language), []
        plot = sweep(self.case, {self.key: self._values(*ends)}, _results_to_plot(self.case))
        image = "data:image/svg+xml;base64," + base64.b64encode(plot.render("svg", language=language)).decode()
        return {"low": low, "high": high, "text": self.editing.with_labels(text), "offers": offers, "plot": image}

    def _suggested_range(self) -> tuple[str, str]:
        """From half the present value to twice it, or on to the nearest value at which the verdict turns."""
        draft = self.editing.draft
        text = draft.entries.get(self.key, "").strip() or shown_default(self.field, draft.language)
        try:
            value, unit = read_quantity(text, self.field.unit, self.mark)
        except UnitError:
            value, unit = 0, self.field.unit
        if not value:
            raise refusal("", "give the range to search || geef het bereik op waarin gezocht wordt")
        marks = [value / 2, value * 2]
        with suppress(InputError):
            wide = self._bounded([value / _WIDEST, value * _WIDEST], unit)
            turns = [float(turn.number) for turn in solve_for(self.case, self.key, *wide).boundaries]
            nearest = min(turns, key=lambda turn: abs(turn - value), default=value)
            marks += [nearest * 0.75, nearest * 1.25]
        return self._bounded(marks, unit)

    def _bounded(self, marks: list[float], unit: Unit) -> tuple[str, str]:
        low, high = (float(f"{end:.2g}") for end in (min(marks), max(marks)))
        for relation, bound in self.field.bounds:
            limit, own = read_quantity(bound, self.field.unit, "point") if isinstance(bound, str) else (bound, unit)
            limit *= own.scale / unit.scale
            low, high = (max(low, limit), high) if relation in ">≥" else (low, min(high, limit))
        if self.field.kind == "whole":
            low, high = round(low) or 1, round(high)
        first, last = (typed(Decimal(f"{end:.6g}"), unit, self.editing.draft.language) for end in (low, high))
        return first, last

    def _end(self, text: str) -> Any:
        if is_doubtful(text, self.mark):
            raise InputError([Problem(self.key, doubt(text, self.mark)[0], text)])
        return stored_number(text, self.field, self.mark, self.mark)

    def _values(self, first: Any, last: Any) -> Any:
        if self.field.kind != "whole":
            return first, last, _POINTS
        first, last = (int(read_quantity(str(end), None, "point")[0]) for end in (first, last))
        return sorted({first + (last - first) * step // (_WHOLE_POINTS - 1) for step in range(_WHOLE_POINTS)})


def _results_to_plot(case: Case) -> list[str]:
    """Where there are no checks: the headline results, or else the last one."""
    try:
        sheet = case.run()
    except InputError:
        return []
    keys = [key for key, step in sheet.steps.items() if step in sheet.headlines] or list(sheet.steps)[-1:]
    return [] if sheet.checks else keys[:2]
