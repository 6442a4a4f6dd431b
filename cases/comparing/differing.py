"""Finds what changed between two versions of a calculation."""

import math
from typing import Any

from ...calcs import RekennotaError, Sheet, Text
from ...calcs.sheet.cover import presentation
from ...calcs.sheet.records import Block
from ...calcs.sheet.text import verbatim
from ...units.display import System
from ...units.unit import same_kind
from .additions import added_checks, added_results
from .attachments import SAME_ABSOLUTE, SAME_RELATIVE, Outcome
from .changes import Change, Diff, Verdict
from .findings import (
    labels_of,
)
from .snapshots import Amount, Snapshot, Source, inputs_of, snapshot


def _same(old: Any, new: Any, relative: float) -> bool:
    if isinstance(old, Amount) and isinstance(new, Amount):
        close = math.isclose(old.value, new.value, rel_tol=relative)
        are_nil = max(abs(old.value), abs(new.value)) < SAME_ABSOLUTE * min(old.unit.scale, new.unit.scale)
        return same_kind(old.unit, new.unit) and (close or are_nil)
    return isinstance(old, Text) and isinstance(new, Text) and str(old) == str(new)


def compare_outcomes(
    old: Outcome, new: Outcome, sheet: Sheet | None
) -> tuple[list[Change], list[Change], list[Change]]:
    """Changed verdicts, utilisations and results. The sheet lends its descriptions and its units."""
    labels: dict[Block | None, Text] = dict(labels_of(sheet).items()) if sheet else {}
    checks, steps = (sheet.checks, sheet.steps) if sheet else ({}, {})
    verdicts, utilisations, results = list[Change](), list[Change](), list[Change]()
    for key in new.checks | old.checks:
        was, now = (Verdict(*side.checks[key]) if key in side.checks else None for side in (old, new))
        change = Change(key, was, now, labels.get(checks.get(key)))
        if not was or not now or was.passed != now.passed:
            verdicts.append(change)
        elif not math.isclose(was.utilisation, now.utilisation, rel_tol=SAME_RELATIVE, abs_tol=SAME_ABSOLUTE):
            utilisations.append(change)

    def amount(side: Outcome, key: str) -> Amount | None:
        if key not in side.results:
            return None
        value, unit = side.results[key]
        return Amount(value, steps[key].unit if key in steps and same_kind(steps[key].unit, unit) else unit)

    for key in new.results | old.results:
        before, after = amount(old, key), amount(new, key)
        if not _same(before, after, SAME_RELATIVE):
            results.append(Change(key, before, after, labels.get(steps.get(key))))
    verdicts.sort(key=lambda change: (change.new is None or change.new.passed, change.old is None))
    utilisations.sort(key=lambda change: -change.new.utilisation)
    # Keys that came or went go last: there may be many, and they have no size.
    results.sort(key=lambda c: (c.before is None or c.after is None, -float(f"{abs(c.relative):.9g}")))
    return verdicts, utilisations, results


def without_additions(
    verdicts: list[Change], results: list[Change], now: Outcome
) -> tuple[list[Change], list[Change], list[Text]]:
    """A later version may compute more. That is said, but is a difference only if it makes the case fail."""
    kept = [change for change in results if change.before is not None]
    added = added_checks(now, (change.key for change in verdicts if change.before is None))
    counted = [change for change in verdicts if change.before is not None or not now.stands(change.key)]
    return counted, kept, [*added, *added_results(len(results) - len(kept))]


def changed_acceptances(old: Outcome, new: Outcome) -> list[Change]:
    """Of the checks that fail on both sides."""
    failing = (key for key, (passed, _) in new.checks.items() if not passed and not old.checks.get(key, (True,))[0])
    return [
        Change(
            f"report.accepted.{key}",
            *(verbatim(side.accepted[key]) if key in side.accepted else None for side in (old, new)),
            label=Text("Acceptance of {key} || Aanvaarding van {key}", key=key),
        )
        for key in failing
        if old.accepted.get(key) != new.accepted.get(key)
    ]


def _describing_sheet(*sides: Snapshot) -> Sheet | None:
    """For two PDFs a case is run only to learn the units that its results are shown in."""
    if sheet := next((side.sheet for side in sides if side.sheet), None):
        return sheet
    try:
        return next((side.case.run() for side in sides if side.case), None)
    except RekennotaError:
        return None


def diff(old: Source, new: Source) -> Diff:
    """Compares two cases. Each is a Case, a case file, or a PDF or JSON of ours, whose stored results count."""
    before, after = snapshot(old), snapshot(new)
    sheet = _describing_sheet(after, before)
    verdicts, utilisations, results = compare_outcomes(before.outcome, after.outcome, sheet)
    inputs, remarks = list[Change](), list[Text]()
    methods = [side.outcome.method for side in (before, after)]
    if len({method.replace("\\", "/").rpartition("/")[2] for method in methods}) > 1:
        inputs.append(Change("method", verbatim(methods[0]), verbatim(methods[1]), Text("Method || Methode")))
    has_inputs = all(side.data or side.case for side in (before, after))
    if has_inputs:
        was, now = inputs_of(before, after)
        for key, known in {**now, **was, **now}.items():
            values = [side[key].value if key in side else None for side in (was, now)]
            if not _same(values[0], values[1], 1e-11):
                inputs.append(Change(key, values[0], values[1], known.label))
    if not inputs and before.sheet is None:  # stored, perhaps by a version that computed less
        verdicts, results, remarks = without_additions(verdicts, results, after.outcome)
    if not has_inputs:
        wording = (
            "The inputs are not compared, because the stored results do not carry them. || "
            "De invoer is niet vergeleken, omdat de opgeslagen resultaten deze niet bevatten."
        )
        remarks.append(Text(wording))
    elif not inputs and (verdicts or utilisations or results):
        wording = (
            "The inputs are the same, so the calculation itself has changed. || "
            "De invoer is gelijk; de berekening zelf is dus gewijzigd."
        )
        remarks.append(Text(wording))
    inputs += changed_acceptances(before.outcome, after.outcome)
    worded = {str(caution.text): caution.text for caution in after.sheet.cautions} if after.sheet else {}
    warnings = tuple(
        worded.get(own) or verbatim(own) for own in sorted(after.outcome.warnings - before.outcome.warnings)
    )
    return Diff(
        before.name, verdicts, inputs, utilisations, results, system_of(sheet), tuple(remarks), warnings, has_inputs
    )


def system_of(sheet: Sheet | None) -> System:
    return presentation(sheet.cover, sheet.method.units)[1] if sheet and sheet.method else "si"
