"""What changed between two versions of a calculation."""

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

from ...calcs import RekennotaError, Sheet, Text
from ...calcs.sheet.cover import presentation
from ...calcs.sheet.records import Block
from ...calcs.sheet.text import verbatim
from ...units.display import System, display_unit
from ...units.numbers import Language, digits_in_full, fixed, rounded, utilisation
from ...units.unit import Unit, same_kind, with_unit
from .attachments import SAME_ABSOLUTE, SAME_RELATIVE, Outcome
from .findings import (
    Entry,
    Listing,
    Subject,
    digits_to_tell_apart,
    figure_text,
    in_each_language,
    labels_of,
    percentage_text,
    plain_text,
    relative_change,
    report_blocks,
)
from .snapshots import Amount, Snapshot, Source, inputs_of, snapshot

_ABSENT = Text("–")
_WAS, _IS, _CHANGE = "Was || Was", "Is || Wordt", "Change || Verschil"


class Verdict(NamedTuple):
    passed: bool
    utilisation: float


@dataclass(frozen=True)
class Change:
    """`old` and `new` are quantities, texts or verdicts; None on the side that lacks the key."""

    key: str
    before: Amount | Text | Verdict | None
    after: Amount | Text | Verdict | None
    label: Text | None = None

    @property
    def old(self) -> Any:
        return _public(self.before)

    @property
    def new(self) -> Any:
        return _public(self.after)

    @property
    def relative(self) -> float:
        """The change as a fraction of the old size; unbounded where there is no such thing."""
        old, new = self.before, self.after
        if isinstance(old, Amount) and isinstance(new, Amount) and _comparable(old.unit, new.unit):
            return relative_change(new.value, old.value)
        if isinstance(old, Verdict) and isinstance(new, Verdict) and math.isfinite(old.utilisation):
            return relative_change(new.utilisation, old.utilisation)
        return math.inf


def _public(side: Amount | Text | Verdict | None) -> Any:
    if isinstance(side, Amount):
        return with_unit(side.value / side.unit.scale, side.unit)
    return str(side) if isinstance(side, Text) else side


@dataclass(frozen=True)
class Diff:
    """`verdicts` has the checks that flipped, came or went; `utilisations` those that only moved."""

    old_name: str
    verdicts: list[Change]
    inputs: list[Change]
    utilisations: list[Change]
    results: list[Change]
    system: System = "si"
    remarks: tuple[Text, ...] = ()
    warnings: tuple[Text, ...] = ()  # new or changed; a report has them in its conclusion already

    @property
    def same(self) -> bool:
        return not (self.verdicts or self.inputs or self.utilisations or self.results)

    def text(self, language: Language = "en", units: System | None = None) -> str:
        wording = "New warning: {warning} || Nieuwe waarschuwing: {warning}"
        warnings = [Text(wording, warning=text.plain(language, units or self.system)) for text in self.warnings]
        return plain_text([*self._sentences(), *warnings], self.listings(units), language)

    def __str__(self) -> str:
        return self.text()

    def add_to(self, sheet: Sheet, units: System | None = None) -> None:
        """Gives the sheet's report a revision section."""
        title = Text("Changes since the previous version || Wijzigingen ten opzichte van de vorige versie")
        sheet.revision += report_blocks(title, self._sentences(), self.listings(units))

    def _sentences(self) -> list[Text]:
        if self.same:
            wording = (
                "Compared with {old}, no input, result or verdict has changed. || "
                "Ten opzichte van {old} zijn invoer, resultaten en oordelen ongewijzigd."
            )
        else:
            wording = (
                "Changed since {old}: verdicts {verdicts}, inputs {inputs}, results {results}. || "
                "Gewijzigd ten opzichte van {old}: oordelen {verdicts}, invoer {inputs}, resultaten {results}."
            )
        counts = {name: len(getattr(self, name)) for name in ("verdicts", "inputs", "results")}
        return [Text(wording, old=self.old_name, **counts), *self.remarks]

    def listings(self, units: System | None = None) -> list[Listing]:
        system = units or self.system
        usage = "Utilisation || Benutting"
        return [
            Listing(
                Text("Changed verdicts || Gewijzigde oordelen"),
                ("Check || Toets", _WAS, _IS, usage),
                list(map(_verdict_row, self.verdicts)),
            ),
            Listing(
                Text("Changed inputs || Gewijzigde invoer"),
                ("Input || Invoer", _WAS, _IS, _CHANGE),
                [_row(change, system, in_full=True) for change in self.inputs],
            ),
            Listing(
                Text("Changed utilisations, same verdict || Gewijzigde benutting bij gelijk oordeel"),
                ("Check || Toets", _WAS, _IS, _CHANGE, "Verdict || Oordeel"),
                [
                    [Subject(c.key, c.label), *_utilisations(c), percentage_text(c.relative), c.new.passed]
                    for c in self.utilisations
                ],
            ),
            Listing(
                Text("Changed results, largest change first || Gewijzigde resultaten, grootste verschil eerst"),
                ("Result || Resultaat", _WAS, _IS, _CHANGE),
                [_row(change, system) for change in self.results],
            ),
        ]


def _row(change: Change, system: System, in_full: bool = False) -> list[Entry]:
    amounts = [side for side in (change.before, change.after) if isinstance(side, Amount)]
    sizes = [amount.value / display_unit(amount.unit, system).scale for amount in amounts]
    digits = digits_to_tell_apart(sizes[0], sizes[1]) if len(sizes) == 2 else 4

    def entry(side: Any) -> Entry:
        if not isinstance(side, Amount):
            return side or _ABSENT
        unit = display_unit(side.unit, system)
        size = side.value / unit.scale
        return figure_text(rounded(size, max(digits, digits_in_full(size)) if in_full else digits), unit)

    subject = Subject(change.key, change.label)
    return [subject, entry(change.before), entry(change.after), percentage_text(change.relative)]


def _utilisations(change: Change) -> list[Text]:
    def texts(decimals: int) -> list[Text]:
        return [_utilisation_text(side, decimals) for side in (change.old, change.new)]

    return next((pair for pair in map(texts, range(2, 10)) if str(pair[0]) != str(pair[1])), texts(2))


def _utilisation_text(verdict: Verdict | None, decimals: int) -> Text:
    if verdict is None or not math.isfinite(verdict.utilisation):
        return Text("∞") if verdict else _ABSENT
    value = verdict.utilisation
    return in_each_language((fixed(value, decimals) if decimals > 2 else utilisation(value, verdict.passed)).text)


def _verdict_row(change: Change) -> list[Entry]:
    old, new = _utilisations(change)
    verdicts = [side.passed if side else _ABSENT for side in (change.old, change.new)]
    return [Subject(change.key, change.label), *verdicts, Text("{old} → {new}", old=old, new=new)]


def _comparable(first: Unit, second: Unit) -> bool:
    return same_kind(first, second)


def _same(old: Any, new: Any, relative: float) -> bool:
    if isinstance(old, Amount) and isinstance(new, Amount):
        close = math.isclose(old.value, new.value, rel_tol=relative)
        are_nil = max(abs(old.value), abs(new.value)) < SAME_ABSOLUTE * min(old.unit.scale, new.unit.scale)
        return _comparable(old.unit, new.unit) and (close or are_nil)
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
        return Amount(value, steps[key].unit if key in steps and _comparable(steps[key].unit, unit) else unit)

    for key in new.results | old.results:
        before, after = amount(old, key), amount(new, key)
        if not _same(before, after, SAME_RELATIVE):
            results.append(Change(key, before, after, labels.get(steps.get(key))))
    verdicts.sort(key=lambda change: (change.new is None or change.new.passed, change.old is None))
    utilisations.sort(key=lambda change: -change.new.utilisation)
    # Keys that came or went go last: there may be many, and they have no size.
    results.sort(key=lambda c: (c.before is None or c.after is None, -float(f"{abs(c.relative):.9g}")))
    return verdicts, utilisations, results


def _describing_sheet(*sides: Snapshot) -> Sheet | None:
    """For two PDFs a case is run only to learn the units that its results are shown in."""
    if sheet := next((side.sheet for side in sides if side.sheet), None):
        return sheet
    try:
        return next((side.case.run() for side in sides if side.case), None)
    except RekennotaError:
        return None


def diff(old: Source, new: Source) -> Diff:
    """Compares two cases. Each is a Case, a case file, or one of our PDFs, whose stored results count."""
    before, after = snapshot(old), snapshot(new)
    sheet = _describing_sheet(after, before)
    verdicts, utilisations, results = compare_outcomes(before.outcome, after.outcome, sheet)
    inputs, remarks = list[Change](), list[Text]()
    methods = [side.outcome.method for side in (before, after)]
    if len({method.replace("\\", "/").rpartition("/")[2] for method in methods}) > 1:
        inputs.append(Change("method", verbatim(methods[0]), verbatim(methods[1]), Text("Method || Methode")))
    if all(side.data or side.case for side in (before, after)):
        was, now = inputs_of(before, after)
        for key, known in {**now, **was, **now}.items():
            values = [side[key].value if key in side else None for side in (was, now)]
            if not _same(values[0], values[1], 1e-11):
                inputs.append(Change(key, values[0], values[1], known.label))
        if not inputs and (verdicts or utilisations or results):
            wording = (
                "The inputs are the same, so the calculation itself has changed. || "
                "De invoer is gelijk; de berekening zelf is dus gewijzigd."
            )
            remarks.append(Text(wording))
    else:
        wording = (
            "The inputs are not compared, because a PDF does not carry them. || "
            "De invoer is niet vergeleken, omdat een PDF deze niet bevat."
        )
        remarks.append(Text(wording))
    worded = {str(caution.text): caution.text for caution in after.sheet.cautions} if after.sheet else {}
    warnings = tuple(
        worded.get(own) or verbatim(own) for own in sorted(after.outcome.warnings - before.outcome.warnings)
    )
    return Diff(before.name, verdicts, inputs, utilisations, results, system_of(sheet), tuple(remarks), warnings)


def system_of(sheet: Sheet | None) -> System:
    return presentation(sheet.cover, sheet.method.units)[1] if sheet and sheet.method else "si"
