"""Reads the ranges of a sweep, runs it and writes it."""

import difflib
import math
import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ....calcs import InputError, OutputError, Text
from ....calcs.sheet.errors import Problem, refusal
from ....reports.files import require_writable, write_whole
from ....units.display import Units
from ....units.numbers import Language
from ...reading.case import Case
from ..axes import Axis, listed_axis, spaced_axis
from ..presentation import Presentation
from .grid import Grid

MOST_VARIANTS = 1_000_000
TABLES, PLOTS = ("csv", "xlsx"), ("png", "svg", "pdf")


class Sweep(Grid):
    """A grid of variants that can be written as a table or a plot."""

    def render(self, format: str, *, language: Language | None = None, units: Units | None = None) -> bytes:
        """A table (`csv`, `xlsx`) or a plot (`png`, `svg`, `pdf`)."""
        return b"".join(self._pieces(format, language, units))

    def write(
        self, path: str | os.PathLike[str], *, language: Language | None = None, units: Units | None = None
    ) -> Path:
        """Writes the format that the path's suffix names, whole or not at all."""
        path = Path(path)
        require_writable(path, self.case.files)
        write_whole(path, self._pieces(path.suffix[1:].lower(), language, units))
        return path

    def _pieces(self, format: str, language: Language | None, units: Units | None) -> Iterable[bytes]:
        require_format(format, len(self.axes))
        # Programs read a CSV as often as people do, so it is Dutch only on request.
        shown = Presentation.of(self.case, language or ("en" if format == "csv" else None), units)
        if format in PLOTS:
            from .plot import sweep_plot

            return [sweep_plot(self, format, shown)]
        from .table import csv_pieces, workbook

        return csv_pieces(self, shown) if format == "csv" else [workbook(self, shown)]


def require_format(format: str, inputs: int) -> None:
    if format not in TABLES + PLOTS:
        found = f".{format}" if format else "a name without a suffix"
        raise OutputError(f"a sweep is written as one of .{', .'.join(TABLES + PLOTS)}, not as {found}")
    if format in PLOTS and inputs > 2:
        raise OutputError(f"a plot shows one or two inputs, not {inputs}; write .csv or .xlsx")


def sweep(case: Case, vary: Mapping[str, Any], show: Iterable[str] = ()) -> Sweep:
    """Runs every combination: `sweep(case, {"pipe.wall_thickness": ("8 mm", "20 mm", 25)})`.

    A range is the tuple (first, last, count) or the text "FROM:TO:COUNT"; a list or an array gives the
    values themselves. `show` names the results to keep. Raises InputError if no variant can be computed.
    """
    show = list(dict.fromkeys([show] if isinstance(show, str) else show))
    study = Sweep(case, _axes(case, vary), show)
    if study.outcomes.refused.all():
        wording = "every variant is refused; the first: {reason} || elke variant is geweigerd; de eerste: {reason}"
        raise refusal("", wording, str(case.path or ""), reason=study.outcomes.reason(0))
    known = list(dict.fromkeys([*study.outcomes.result_labels, *study.outcomes.checks]))
    if unknown := [_unknown_result(key, known) for key in show if key not in known]:
        raise InputError(unknown, str(case.path or ""))
    return study


def _unknown_result(key: str, known: list[str]) -> Problem:
    close = [name for name in known if name.endswith("." + key)] or difflib.get_close_matches(key[:100], known, n=1)
    if close:
        return Problem(key, Text("unknown result; did you mean {key}? || onbekend; bedoelt u {key}?", key=close[0]))
    return Problem(key, Text("unknown result; `rekennota run` lists them || onbekend; zie rekennota run"))


def _axes(case: Case, vary: Mapping[str, Any]) -> list[Axis]:
    if not vary:
        raise refusal("", "name at least one input to vary || noem ten minste één invoer om te variëren")
    problems: list[Problem] = []
    ranges: dict[str, Any] = {}
    for key, given in vary.items():
        try:
            ranges[key] = _range(key, given)
        except InputError as error:
            problems += error.problems
    sizes = (r[2] if isinstance(r, tuple) else np.size(getattr(r, "magnitude", range(len(r)))) for r in ranges.values())
    if (count := math.prod(map(int, sizes))) > MOST_VARIANTS:
        wording = (
            "{count} variants are too many; a sweep takes at most {most} || "
            "{count} varianten zijn te veel; het mogen er ten hoogste {most} zijn"
        )
        raise InputError([*problems, Problem("", Text(wording, count=str(count), most=str(MOST_VARIANTS)))])
    axes: dict[str, Axis] = {}
    for key, given in ranges.items():
        try:
            axis = spaced_axis(case, key, *given) if isinstance(given, tuple) else listed_axis(case, key, given)
            if axes.setdefault(axis.key, axis) is not axis:
                raise varied_twice(axis.key)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems, str(case.path or ""))
    return list(axes.values())


def varied_twice(key: str) -> InputError:
    return refusal(key, "is varied twice || wordt tweemaal gevarieerd")


def _range(key: str, given: Any) -> Any:
    """(first, last, count), or the values as they were given."""
    if isinstance(given, list | range) or (
        not isinstance(given, tuple) and np.ndim(getattr(given, "magnitude", given))
    ):
        return given
    parts = given.strip().strip('"').split(":") if isinstance(given, str) else given
    if not isinstance(parts, list | tuple) or len(parts) != 3:
        wording = 'expected FROM:TO:COUNT, as in "8 mm:20 mm:25" || verwacht is VAN:TOT:AANTAL, zoals "8 mm:20 mm:25"'
        raise InputError([Problem(key, Text(wording), str(given)[:80])])
    if not re.fullmatch(r"[0-9]{1,30}", count := str(parts[2]).strip()) or int(count) < 2:
        wording = (
            "the last part is the number of values, a whole number from 2; not {count} || "
            "het laatste deel is het aantal waarden, een geheel getal vanaf 2; niet {count}"
        )
        raise refusal(key, wording, count=count[:40])
    return parts[0], parts[1], int(count)
