"""Scans a range and narrows down where the verdict changes."""

import math
from collections.abc import Iterator
from decimal import Decimal
from itertools import groupby, pairwise
from typing import Any, NamedTuple

import numpy as np

from ....calcs import RekennotaError, Sheet, Text
from ....calcs.sheet.errors import CalculationError, refusal
from ....calcs.sheet.records import Caution
from ....reports.document.verdict import check_title
from ....units.display import Units
from ....units.numbers import DIGITS
from ...reading.acceptance import accepted_failures
from ...reading.case import Case
from ..axes import Axis, ends_of, typed
from ..outcomes import Outcomes
from ..presentation import Presentation
from ..remarks import spanning, without_numbers
from .findings import Boundary, State, Stretch
from .solution import Solution

# Points in the first scan, and pieces into which a doubtful interval is cut. A whole number costs a run each.
_SCAN, _PIECES = 1025, 32
_WHOLE_SCAN, _WHOLE_PIECES = 129, 2
_RESOLUTION = 1e-10
_CLOSE = 1e-3  # the utilisation that rounding the answer may give away


class _Point(NamedTuple):
    value: float
    state: State
    outcomes: Outcomes
    position: int

    @property
    def governing(self) -> str:
        return list(self.outcomes.checks)[self.outcomes.governing[self.position]]

    @property
    def reason(self) -> Text | None:
        return self.outcomes.reason(self.position) if self.state == "refused" else None

    def utilisation(self, check: str) -> float:
        return float(self.outcomes.checks[check][self.position]) if check in self.outcomes.checks else math.nan


def solve_for(case: Case, key: str, low: Any, high: Any, *, units: Units | None = None) -> Solution:
    """Finds where the verdict turns: `solve_for(case, "pipe.wall_thickness", "5 mm", "20 mm")`.

    Each value is rounded to the safe side, in the unit of `low` unless `units` names a system.
    """
    ends = ends_of(case, key, low, high)
    unit = Presentation.of(case, None, units).input_unit(ends.unit)
    axis = Axis(ends.key, ends.field, unit, np.sort(ends.values) * (ends.unit.scale / unit.scale))
    points = _tried(case, axis, _scan(axis))
    scan, file = points[0].outcomes, str(case.path or "")
    if scan.refused.all():
        wording = "the whole range is refused: {reason} || het hele bereik is geweigerd: {reason}"
        raise refusal("", wording, file, reason=scan.reason(0))
    if not scan.checks:
        raise refusal("", "this calculation has no checks || deze berekening bevat geen toetsen", file)
    while len(between := _doubtful(axis, points)):
        points = sorted([*points, *_tried(case, axis, between)], key=lambda point: point.value)

    runs = [list(run) for _, run in groupby(points, lambda point: (point.state, _kind_of_refusal(point)))]
    boundaries = []
    for left, right in pairwise(runs):
        if (left[0].state, right[0].state) == ("not met", "met"):
            boundaries.append(_boundary(case, axis, left[-1], right))
        elif (left[0].state, right[0].state) == ("met", "not met"):
            boundaries.append(_boundary(case, axis, right[0], left[::-1]))
    cautions = [caution.text for boundary in boundaries for caution in _remarks(boundary.sheet) if caution.text]
    warnings = cautions if boundaries else [text for text, _ in scan.warnings()]
    distinct = list({text.plain(): text for text in warnings}.values())
    return Solution(
        case.method.name,
        axis.key,
        unit,
        boundaries,
        list(map(_stretch, runs)),
        _closest(points),
        distinct,
        list(scan.not_checked.values()),
    )


def _remarks(sheet: Sheet) -> list[Caution]:
    return [*accepted_failures(sheet), *sheet.cautions]


def _scan(axis: Axis) -> np.ndarray:
    low, high = axis.values
    count = _WHOLE_SCAN if axis.is_whole else _SCAN
    values = np.linspace(low, high, count)
    if high > 10 * low >= 0:  # a range over several orders of magnitude needs points in each
        values = np.concatenate([values, np.geomspace(low or high * 1e-6, high, count // 4)[1:-1]])
    return np.unique(np.round(values) if axis.is_whole else values)


def _tried(case: Case, axis: Axis, values: np.ndarray) -> list[_Point]:
    outcomes = Outcomes(case, [axis.at(values)])
    return [
        _Point(value, "refused" if outcomes.refused[i] else "met" if outcomes.passed[i] else "not met", outcomes, i)
        for i, value in enumerate(values.tolist())
    ]


def _doubtful(axis: Axis, points: list[_Point]) -> np.ndarray:
    """New points between neighbours where the verdict turns, or may turn and turn back."""
    pieces, new = _WHOLE_PIECES if axis.is_whole else _PIECES, [np.empty(0)]
    width = axis.values[1] - axis.values[0]
    for left, right in pairwise(points):
        # A limit of the method is no answer, and is not chased into the last digits.
        resolution = 1e-7 if "refused" in (left.state, right.state) else _RESOLUTION
        size = width / 1e3 if left.value <= 0 <= right.value else abs(left.value)
        if right.value - left.value <= (1 if axis.is_whole else resolution * size):
            continue
        # Where one check takes over from another, a narrow stretch between them may meet both.
        if left.state != right.state or (left.state == "not met" and not _fail_alike(left, right)):
            new.append(np.linspace(left.value, right.value, pieces + 1)[1:-1])
    values = np.concatenate(new)
    return np.unique(np.round(values) if axis.is_whole else values)


def _fail_alike(left: _Point, right: _Point) -> bool:
    if left.governing == right.governing:
        return True
    counted = left.outcomes.checks.keys() - left.outcomes.accepted
    return any(left.utilisation(check) > 1 and right.utilisation(check) > 1 for check in counted)


def _round_numbers(axis: Axis, failing: float, first_safe: float, last_safe: float) -> Iterator[Decimal]:
    """The nearest numbers on the safe side, with ever more digits."""
    sign = 1 if first_safe > failing else -1
    beyond, first, last = (sign * Decimal(repr(value)) for value in (failing, first_safe, last_safe))
    is_nil = min(failing, first_safe) <= 0 <= max(failing, first_safe)
    order = Decimal(1e-9 * (axis.values[1] - axis.values[0]) if is_nil else failing).adjusted()
    for digits in range(DIGITS, 18):
        quantum = Decimal(1) if axis.is_whole else Decimal(10) ** (order - digits + 1)
        # The answer may itself be a round number, between the last failure and the first pass.
        for steps in sorted({math.floor(beyond / quantum) + 1, math.ceil(first / quantum)}):
            if steps * quantum <= last:
                yield sign * steps * quantum


def _boundary(case: Case, axis: Axis, failing: _Point, safe: list[_Point]) -> Boundary:
    """The first round value in `safe`, which starts beside `failing`, that passes when typed back in."""
    check, is_above = failing.governing, safe[0].value > failing.value
    for number in _round_numbers(axis, failing.value, safe[0].value, safe[-1].value):
        try:
            sheet = case.changed({axis.key: typed(number, axis.unit)}).run()
        except RekennotaError:
            continue
        usage = float(sheet.checks[check].utilisation) if check in sheet.checks else math.nan
        if sheet.passed and not safe[0].utilisation(check) - usage > _CLOSE:
            title = check_title(sheet.checks[check]) if check in sheet.checks else failing.outcomes.check_titles[check]
            if check in failing.outcomes.supplementary:
                title = Text("supplementary: {title} || aanvullend: {title}", title=title)
            side = "above" if is_above else "below"
            return Boundary(number, axis.unit, check, title, side, None if math.isnan(usage) else usage, sheet)
    raise CalculationError(f"{axis.key}: the checks are met at {safe[0].value} {axis.unit}, but not when that is typed")


def _kind_of_refusal(point: _Point) -> str:
    return without_numbers(reason).plain() if (reason := point.reason) else ""


def _stretch(run: list[_Point]) -> Stretch:
    reasons = [reason for point in run if (reason := point.reason)]
    return Stretch(run[0].value, run[-1].value, run[0].state, spanning(reasons) if reasons else None)


def _closest(points: list[_Point]) -> tuple[float, str, float] | None:
    judged = [point for point in points if point.outcomes.governing[point.position] >= 0]
    best = min(judged, key=lambda point: abs(point.outcomes.utilisation[point.position] - 1), default=None)
    return best and (best.value, best.governing, best.utilisation(best.governing))
