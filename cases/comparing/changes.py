"""What changed between two versions of a calculation, and how that is put."""

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

from ...calcs import Sheet, Text
from ...units.display import System, display_unit
from ...units.numbers import Language, digits_in_full, fixed, rounded, utilisation
from ...units.unit import same_kind, with_unit
from .findings import (
    Entry,
    Listing,
    Subject,
    digits_to_tell_apart,
    figure_text,
    in_each_language,
    percentage_text,
    plain_text,
    relative_change,
    report_blocks,
)
from .snapshots import Amount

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
        if isinstance(old, Amount) and isinstance(new, Amount) and same_kind(old.unit, new.unit):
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
    has_inputs: bool = True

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
        if self.same and not self.has_inputs:
            wording = (
                "Compared with {old}, no result or verdict has changed. || "
                "Ten opzichte van {old} zijn resultaten en oordelen ongewijzigd."
            )
        elif self.same:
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
