"""Holds the [[report.accepted]] entries of a case against its checks."""

import difflib
from collections.abc import Callable, Sequence

import numpy as np

from ...calcs import InputError, Sheet, Text
from ...calcs.sheet.cover import Acceptance
from ...calcs.sheet.errors import Problem
from ...calcs.sheet.records import Caution, Check
from ...calcs.sheet.text import bilingual
from .values import as_typed

_NEEDLESS = (
    "The check {key} is met, so its acceptance is not needed; remove it from the case. || "
    "Aan de toets {key} wordt voldaan, dus de aanvaarding is niet nodig; verwijder deze uit de invoer."
)
_ABSENT = (
    "The accepted check {key} does not apply to this input. || "
    "De aanvaarde toets {key} is bij deze invoer niet van toepassing."
)
_OF_THE_SOURCE = (
    "only a supplementary check can be accepted, and this is one of the method's own || "
    "alleen een aanvullende toets is te aanvaarden, en dit is een toets van de methode zelf"
)


def accept(sheet: Sheet, acceptances: Sequence[Acceptance], applies_elsewhere: Callable[[str], bool]) -> None:
    """Marks the accepted checks and warns of stale acceptances. Raises InputError.

    `applies_elsewhere` tells a check that only this variant of the case lacks from a mistyped key.
    """
    problems, cautions = [], []
    for position, acceptance in enumerate(acceptances, 1):
        key, check = acceptance.check, sheet.checks.get(acceptance.check)
        if check is None and applies_elsewhere(key):
            cautions.append(Caution(text=Text(_ABSENT, key=key)))
        elif check is None or not check.supplementary or check.accepted:
            problems.append(Problem(f"report.accepted.{position}.check", _objection(sheet, key), as_typed(key[:80])))
        else:
            check.accepted = acceptance.reason
            if np.any(check.passed):
                cautions.append(Caution(check.passed, text=Text(_NEEDLESS, key=key)))
    if problems:
        raise InputError(problems)
    sheet.blocks[:0] = cautions


def _objection(sheet: Sheet, key: str) -> Text:
    if check := sheet.checks.get(key):
        return Text("is accepted twice || is tweemaal aanvaard" if check.accepted else _OF_THE_SOURCE)
    known = [own.key for own in sheet.checks.values() if own.supplementary]
    if close := difflib.get_close_matches(key[:100], known, n=1):
        return Text("no such check; did you mean {key}? || die toets is er niet; bedoelt u {key}?", key=close[0])
    wording = (
        "no such check; the supplementary checks of this case are: {keys} || "
        "die toets is er niet; de aanvullende toetsen van deze berekening zijn: {keys}"
    )
    return Text(wording, keys=", ".join(known) or Text("none || geen"))


def acceptance_text(check: Check) -> Text:
    return Text("{key}: {reason}", key=check.key, reason=bilingual(check.accepted))


def accepted_failures(sheet: Sheet) -> list[Caution]:
    """As warnings, for a study, which has no first page to put them on."""
    wording = "Not met, but accepted: {what} || Voldoet niet, maar aanvaard: {what}"
    return [
        Caution(np.logical_not(check.passed), text=Text(wording, what=acceptance_text(check)))
        for check in sheet.checks.values()
        if check.accepted and not np.all(check.passed)
    ]
