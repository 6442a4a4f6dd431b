"""A case over ranges of its inputs."""

import difflib
import math
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from ...calcs import InputError, OutputError, Quantity, Text
from ...calcs.output import write_whole
from ...calcs.sheet.errors import Problem, refusal
from ...units.display import Units
from ...units.numbers import Language
from ...units.unit import with_unit
from ..case import Case
from .axes import Axis, listed_axis, spaced_axis
from .outcomes import Outcomes

MOST_VARIANTS = 1_000_000
TABLES, PLOTS = ("csv", "xlsx"), ("png", "svg", "pdf")


class Sweep:
    """Every combination of the varied inputs. Each array has one dimension per input, in their order.

    A figure is nan where the variant is refused, or where its branch has no such check or result.
    """

    def __init__(self, case: Case, axes: Sequence[Axis], show: Sequence[str]) -> None:
        self.case, self.axes, self.show = case, tuple(axes), tuple(show)
        self.shape = tuple(len(axis.values) for axis in axes)
        grids = np.meshgrid(*(axis.values for axis in axes), indexing="ij")
        self.outcomes = Outcomes(case, [axis.at(grid.ravel()) for axis, grid in zip(axes, grids, strict=True)], show)

    @property
    def inputs(self) -> dict[str, Quantity]:
        """The values along each dimension."""
        return {axis.key: axis.quantity for axis in self.axes}

    @property
    def passed(self) -> np.ndarray:
        return self.outcomes.passed.reshape(self.shape)

    @property
    def refused(self) -> np.ndarray:
        return self.outcomes.refused.reshape(self.shape)

    @property
    def utilisation(self) -> np.ndarray:
        """That of the governing check."""
        return self.outcomes.utilisation.reshape(self.shape)

    @cached_property
    def governing(self) -> np.ndarray:
        """The key of the governing check; empty if there is none."""
        return np.array([*self.outcomes.checks, ""], dtype=object)[self.outcomes.governing].reshape(self.shape)

    @property
    def checks(self) -> dict[str, np.ndarray]:
        """The utilisation of each check."""
        return {key: values.reshape(self.shape) for key, values in self.outcomes.checks.items()}

    @property
    def results(self) -> dict[str, Quantity]:
        """The results that `show` names."""
        units = {key: self.outcomes.result_labels[key][1] for key in self.show if key in self.outcomes.results}
        return {k: with_unit(self.outcomes.results[k].reshape(self.shape) / u.scale, u) for k, u in units.items()}

    @property
    def warnings(self) -> list[str]:
        return [text.plain() for text in self.warning_texts()]

    def reason(self, *index: int, language: Language = "en") -> str:
        """Why the variant at this index is refused; empty if it is not."""
        flat = np.ravel_multi_index([range(size)[i] for i, size in zip(index, self.shape, strict=True)], self.shape)
        text = self.outcomes.reason(int(flat))
        return text.plain(language) if text else ""

    def warning_texts(self) -> list[Text]:
        computed = int((~self.outcomes.refused).sum())
        some = "{text} ({count} of the variants) || {text} ({count} van de varianten)"
        return [
            text if count == computed else Text(some, text=text, count=str(count))
            for text, count in self.outcomes.warnings()
        ]

    def render(self, format: str, *, language: Language | None = None, units: Units | None = None) -> bytes:
        """A table (`csv`, `xlsx`) or a plot (`png`, `svg`, `pdf`)."""
        return b"".join(self._pieces(format, language, units))

    def write(
        self, path: str | os.PathLike[str], *, language: Language | None = None, units: Units | None = None
    ) -> Path:
        """Writes the format that the path's suffix names, whole or not at all."""
        path = Path(path)
        write_whole(path, self._pieces(path.suffix[1:].lower(), language, units))
        return path

    def _pieces(self, format: str, language: Language | None, units: Units | None) -> Iterable[bytes]:
        from .presentation import Presentation

        require_format(format, len(self.axes))
        # Programs read a CSV as often as people do, so it is Dutch only on request.
        shown = Presentation.of(self.case, language or ("en" if format == "csv" else None), units)
        if format in PLOTS:
            from ...reports.sweep_plot import sweep_plot

            return [sweep_plot(self, format, shown)]
        from .sweep_table import csv_pieces, workbook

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
