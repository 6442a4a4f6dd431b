"""Runs a case on many variants, a chunk at a time, and keeps only what a study shows."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...calcs import InputError, RekennotaError, Sheet, Text
from ...calcs.sheet.errors import refusal
from ...calcs.sheet.variants import partition
from ...reports.document.verdict import check_title
from ...units.unit import Unit
from ..reading.acceptance import accepted_failures
from ..reading.case import Case
from .axes import Axis
from .remarks import Remark, reason_of, spanning, without_numbers

MOST_FIGURES = 50_000_000  # variants × (checks + results kept), at 8 bytes each
_FIGURES_AT_ONCE = 8_000_000  # variants × lines of the sheet
_SMALLEST_CHUNK, _LARGEST_CHUNK = 2048, 32_768


class Outcomes:
    """One entry per variant. A figure is nan where the variant is refused or its branch lacks it.

    Each column holds the value of one input for every variant. Results are in coherent SI.
    """

    def __init__(self, case: Case, columns: Sequence[Axis], kept: Sequence[str] = ()) -> None:
        self._case, self._columns, self._kept = case, columns, kept
        self.count = len(columns[0].values)
        self.passed = np.zeros(self.count, bool)
        self.refused = np.zeros(self.count, bool)
        self.utilisation = np.full(self.count, np.nan)
        self.governing = np.full(self.count, -1, np.int32)  # a position in `checks`
        self.checks: dict[str, np.ndarray] = {}
        self.results: dict[str, np.ndarray] = {}
        self.check_titles: dict[str, Text] = {}
        self.result_labels: dict[str, tuple[str, Unit, Text | None]] = {}  # of every result met, kept or not
        self.refusals: list[Remark] = []
        self.cautions: dict[str, list[Remark]] = {}  # by their wording without numbers
        self.supplementary: set[str] = set()
        self.accepted = {acceptance.check for acceptance in case.cover.accepted}
        self.not_checked: dict[str, Text] = {}
        self._lines = 0
        for chunk in self._chunks():
            self._run_together(chunk)

    def reason(self, index: int) -> Text | None:
        """Why this variant is refused."""
        for remark in self.refusals:
            if len(found := np.flatnonzero(remark.indices == index)):
                return remark.of(int(found[0]))
        return None

    def reasons(self) -> list[tuple[Text, int]]:
        """Each kind of refusal, with the number of variants it concerns."""
        kinds: dict[str, list[Remark]] = {}
        for remark in self.refusals:
            kinds.setdefault(without_numbers(remark.text).plain(), []).append(remark)
        return list(map(self._summed_up, kinds.values()))

    def warnings(self) -> list[tuple[Text, int]]:
        """Each warning, with the number of variants it concerns."""
        return list(map(self._summed_up, self.cautions.values()))

    def _summed_up(self, remarks: list[Remark]) -> tuple[Text, int]:
        concerned = np.zeros(self.count, bool)
        for remark in remarks:
            concerned[remark.indices] = True
        return spanning([remark.text for remark in remarks]), int(concerned.sum())

    def _chunks(self) -> Iterator[np.ndarray]:
        """Variants that agree on every whole number, and few enough to bound the memory of one run."""
        wholes = [column.values for column in self._columns if column.is_whole]
        groups = [np.arange(self.count)]
        if wholes:
            order = np.lexsort(wholes)
            changes = np.any([np.diff(values[order]) != 0 for values in wholes], axis=0)
            groups = np.split(order, np.flatnonzero(changes) + 1)
        for group in groups:
            while len(group):
                room = _FIGURES_AT_ONCE // self._lines if self._lines else 0
                size = min(max(room, _SMALLEST_CHUNK), _LARGEST_CHUNK)
                yield group[:size]
                group = group[size:]

    def _run(self, indices: np.ndarray) -> Sheet:
        return self._case.changed({column.key: column.override(indices) for column in self._columns}).run()

    def _run_alone(self, index: int) -> Sheet | RekennotaError:
        try:
            return self._run(np.array([index]))
        except RekennotaError as error:
            return error

    def _run_together(self, chunk: np.ndarray) -> None:
        def attempt(positions: np.ndarray) -> Sheet | None:
            try:
                return self._run(chunk[positions])
            except (TypeError, ValueError, IndexError):
                return None  # code that takes no arrays; a real fault shows again in the single runs

        for positions, outcome in partition(len(chunk), attempt):
            indices = chunk[positions]
            if isinstance(outcome, Sheet) and self._is_confirmed(indices, outcome):
                self._keep(indices, outcome)
            elif isinstance(outcome, RekennotaError) and self._holds(remark := Remark(indices, reason_of(outcome))):
                self._refuse(remark)
            else:
                for index in indices:
                    self._keep_single(int(index))
            del outcome  # or its arrays would stay through the next run

    def _is_confirmed(self, indices: np.ndarray, sheet: Sheet) -> bool:
        """Whether single runs give the same at both ends. A helper such as np.max would mix the variants."""
        if len(indices) == 1 or self._case.is_built_in:  # the tests hold the built-in methods to this
            return True
        together = _figures(sheet)
        for position in (0, -1):
            alone = self._run_alone(int(indices[position]))
            if not isinstance(alone, Sheet) or (figures := _figures(alone)).keys() != together.keys():
                return False
            for key, (value, scale) in figures.items():
                if not np.isclose(np.ravel(together[key][0])[position], value, rtol=1e-7, atol=1e-9 * scale):
                    return False
        return True

    def _holds(self, remark: Remark) -> bool:
        """Whether single runs give this reason too. If not, it came of running arrays."""
        for position in {0, len(remark.indices) - 1} if len(remark.indices) > 1 else ():
            alone = self._run_alone(int(remark.indices[position]))
            if isinstance(alone, Sheet) or reason_of(alone).plain() != remark.of(position).plain():
                return False
        return True

    def _keep_single(self, index: int) -> None:
        outcome = self._run_alone(index)
        if isinstance(outcome, Sheet):
            self._keep(np.array([index]), outcome)
        else:
            self._refuse(Remark(np.array([index]), reason_of(outcome)))

    def _refuse(self, remark: Remark) -> None:
        self.refused[remark.indices] = True
        self.refusals.append(remark)

    def _keep(self, indices: np.ndarray, sheet: Sheet) -> None:
        self._lines = max(self._lines, len(sheet.blocks), 1)
        self._make_room(sheet)
        # Assigning to a slice is several times faster, and most groups are one.
        where = slice(indices[0], indices[-1] + 1) if indices[-1] - indices[0] == len(indices) - 1 else indices
        positions = {key: position for position, key in enumerate(self.checks)}
        worst, governing = np.full(len(indices), -1.0), np.full(len(indices), -1)
        passed = np.ones(len(indices), bool)
        for key, check in sheet.checks.items():
            usage, met = np.asarray(check.utilisation), np.asarray(check.passed)
            self.checks[key][where] = usage
            # As in the report: a failure governs before a pass, and the first of equals.
            governs = (usage > worst) & (passed | ~met) | (passed & ~met)
            if check.accepted:  # its failure decides nothing
                governs, met = governs & met, True
            worst, governing = np.where(governs, usage, worst), np.where(governs, positions[key], governing)
            passed &= met
        self.passed[where], self.governing[where] = passed, governing
        self.utilisation[where] = np.where(governing < 0, np.nan, worst)
        for key in self.results.keys() & sheet.steps.keys():
            self.results[key][where] = sheet.steps[key].value
        self.supplementary.update(key for key, check in sheet.checks.items() if check.supplementary)
        for text in sheet.not_checked:
            self.not_checked.setdefault(without_numbers(text).plain(), text)
        for caution in [*accepted_failures(sheet), *sheet.cautions]:
            assert caution.text is not None
            remark = Remark(indices, caution.text)
            remark = remark.only(np.asarray(caution.applies)) if np.ndim(caution.applies) else remark
            self.cautions.setdefault(without_numbers(caution.text).plain(), []).append(remark)

    def _make_room(self, sheet: Sheet) -> None:
        figures = len(self.checks.keys() | sheet.checks.keys()) + len(self._kept)
        if figures * self.count > MOST_FIGURES:
            raise _too_large(self.count, figures)
        for key, check in sheet.checks.items():
            if key not in self.checks:
                self.checks[key], self.check_titles[key] = np.full(self.count, np.nan), check_title(check)
        for key, step in sheet.steps.items():
            self.result_labels.setdefault(key, (step.symbol, step.unit, step.text))
            if key in self._kept and key not in self.results:
                self.results[key] = np.full(self.count, np.nan)


def _figures(sheet: Sheet) -> dict[tuple[str, str], tuple[Any, float]]:
    """Each result and utilisation, with the size of its unit."""
    results = {("result", key): (step.value, step.unit.scale) for key, step in sheet.steps.items()}
    return results | {("check", key): (check.utilisation, 1.0) for key, check in sheet.checks.items()}


def _too_large(count: int, figures: int) -> InputError:
    wording = (
        "{count} variants with {figures} checks and results each are too many; at most {most} variants fit || "
        "{count} varianten met elk {figures} toetsen en resultaten zijn te veel; er passen er ten hoogste {most}"
    )
    return refusal("", wording, count=str(count), figures=str(figures), most=str(MOST_FIGURES // figures))
