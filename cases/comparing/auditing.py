"""Audits someone else's printed figures, and tells rounding from slips."""

import math
import os
from dataclasses import dataclass
from pathlib import Path

from ...calcs import Sheet, Text
from ...calcs.sheet.errors import refusal
from ...calcs.sheet.records import Step
from ...calcs.sheet.sheet import behind
from ...calcs.sheet.text import verbatim
from ...units.numbers import Language
from .expected import Difference, Listed, ValueTable, differences
from .findings import Entry, Listing, Subject, labels_of, percentage_text, plain_text, relative_change, report_blocks

# Rounding on the way (3.14 for π, a slide rule, a design chart) seldom adds up to more.
ROUNDING = 0.01


@dataclass(frozen=True)
class Audit:
    """The figures that do not hold to their last digit, by kind, and the largest first.

    `carried` ones follow from the printed figures before them; `causes` names the figure that weighs most.
    `unmatched` has the rows with another verdict, an unknown key or a unit that does not fit.
    """

    table: Path
    sheet: Sheet
    count: int
    slips: list[Difference]
    carried: list[Difference]
    rounding: list[Difference]
    unmatched: list[Difference]
    causes: dict[str, str]
    remarks: tuple[Text, ...] = ()

    @property
    def passed(self) -> bool:
        return not (self.slips or self.carried or self.rounding or self.unmatched)

    @property
    def summary(self) -> Text:
        return self._sentences()[0]

    def text(self, language: Language = "en") -> str:
        return plain_text(self._sentences(), self._listings(), language)

    def __str__(self) -> str:
        return self.text()

    def add_to(self, sheet: Sheet) -> None:
        """Gives the sheet's report this comparison as an appendix."""
        title = Text("Appendix: comparison with printed figures || Bijlage: vergelijking met gedrukte waarden")
        sheet.appendix += report_blocks(title, self._sentences(), self._listings())

    def _sentences(self) -> list[Text]:
        counts = {name: len(getattr(self, name)) for name in ("slips", "carried", "rounding", "unmatched")}
        wording = (
            "Of the figures in {table}, {agreeing} of {count} agree with the recomputation to their last digit or "
            "stated tolerance. || Van de waarden in {table} komen er {agreeing} van de {count} overeen met de "
            "herberekening, tot op het laatste cijfer of de opgegeven tolerantie."
        )
        agreeing = self.count - sum(counts.values())
        sentences = [Text(wording, table=self.table.name, agreeing=agreeing, count=self.count)]
        if self.slips or self.carried or self.rounding:
            wording = (
                "Likely slips: {slips}; carried over from an earlier figure: {carried}; rounding: {rounding}. || "
                "Vermoedelijke fouten: {slips}; doorwerking van een eerdere waarde: {carried}; afronding: {rounding}."
            )
            caveat = (
                "This sorting rests on the numbers alone: a slip of less than {limit} % passes for rounding. || "
                "Deze indeling berust alleen op de getallen: een fout van minder dan {limit} % geldt als afronding."
            )
            sentences += [Text(wording, **counts), Text(caveat, limit=ROUNDING * 100)]
        if failing := sum(not check.passed for check in self.sheet.checks.values()):
            wording = (
                "Checks not met in the recomputation: {count}. || "
                "Toetsen die in de herberekening niet voldoen: {count}."
            )
            sentences.append(Text(wording, count=failing))
        return [*sentences, *self.remarks]

    def _listings(self) -> list[Listing]:
        labels, symbols = labels_of(self.sheet), labels_of(self.sheet, brief=True)

        def subject(key: str, is_check: bool = False) -> Subject:
            block = (self.sheet.checks if is_check else self.sheet.steps).get(key)
            return Subject(key, labels.get(block) if block else None)

        def row(one: Difference, cause: str | None) -> list[Entry]:
            return [
                subject(one.key, isinstance(one.expected, bool)),
                *one.sides(),
                one.cause() or percentage_text(_deviation(one)),
                Subject(cause, symbols[self.sheet.steps[cause]]) if cause else None,
                verbatim(one.listed.note) if one.listed.note else _pattern(one),
            ]

        head = (
            "Result || Resultaat",
            "Printed || Gedrukt",
            "Recomputed || Herberekend",
            "Deviation || Afwijking",
            "Follows from || Volgt uit",
            "Note || Opmerking",
        )
        groups = {
            "Other verdicts, and rows that do not fit || Andere oordelen, en rijen die niet passen": self.unmatched,
            "Likely slips, largest first || Vermoedelijke fouten, grootste eerst": self.slips,
            "Carried over from an earlier figure || Doorwerking van een eerdere waarde": self.carried,
            "Differences the size of rounding || Verschillen ter grootte van afronding": self.rounding,
        }
        return [
            Listing(
                Text(caption),
                head,
                [row(one, self.causes[one.key] if found is self.carried else None) for one in found],
            )
            for caption, found in groups.items()
        ]


def audit(sheet: Sheet, table: str | os.PathLike[str]) -> Audit:
    """Holds the figures in a table (key, value, unit) against a sheet. Rows without a value are passed over."""
    path = Path(table)
    listed = ValueTable(path)
    rows = [row for row in listed.rows if row.value is not None]
    if not rows:
        raise refusal("", "the table has no figures || de tabel bevat geen waarden", str(path))
    found = differences(sheet, rows)
    figures = sorted((one for one in found if one.kind == "value"), key=lambda one: -abs(_deviation(one)))
    as_printed = _as_printed(sheet, rows)
    # An author goes on with a rounded figure as it is printed, or with more digits than that.
    unrounded = {step: float(step.value) for step in as_printed} | _as_printed(sheet, [one.listed for one in figures])
    slips, carried, rounding, causes = [], [], [], {}
    for one in figures:
        step = sheet.steps[one.key]
        if _within_rounding(one, one.computed or 0.0):
            rounding.append(one)
        elif cause := _cause(one, step, unrounded) or _cause(one, step, as_printed):
            carried.append(one)
            causes[one.key] = next(key for key, other in sheet.steps.items() if other is cause)
        else:
            slips.append(one)
    unmatched = sorted((one for one in found if one.kind != "value"), key=lambda one: one.kind != "verdict")
    return Audit(path, sheet, len(rows), slips, carried, rounding, unmatched, causes, listed.table.remarks)


def _as_printed(sheet: Sheet, rows: list[Listed]) -> dict[Step, float]:
    """The printed figures in coherent SI."""
    known = ((sheet.steps[row.key], row) for row in rows if row.key in sheet.steps and not isinstance(row.value, bool))
    return {step: (row.value or 0.0) * unit.scale for step, row in known if (unit := row.unit_for(step.unit))}


def _deviation(one: Difference) -> float:
    """Of the printed figure from the recomputed one."""
    return relative_change(one.expected or 0.0, one.computed or 0.0)


def _within_rounding(one: Difference, value: float, share: float = ROUNDING) -> bool:
    printed, place = one.expected or 0.0, one.listed.last_digit
    # 1200 may stand for 1240, but 20 not for 24: at least two digits count.
    while place >= 1 and printed % (place * 10) == 0 and abs(printed) >= place * 100:
        place *= 10
    return abs(printed - value) <= max(share * abs(value), place / 2, one.listed.margin(one.unit))


def _cause(one: Difference, step: Step, as_printed: dict[Step, float]) -> Step | None:
    """The earlier figure that explains this one, if the formulas give it when fed the figures as printed."""
    fed = {other: value for other, value in as_printed.items() if other is not step}
    redone = _redone(step, fed) / one.unit.scale
    # The earlier figures must account for most of the gap, not just nudge it under the limit.
    share = min(ROUNDING, abs(_deviation(one)) / 3)
    if not _within_rounding(one, redone, share):
        return None

    def weight(other: Step) -> float:
        without = _redone(step, fed | {other: float(other.value)}) / one.unit.scale
        return abs(without - redone) if math.isfinite(without) else math.inf

    earlier = behind(step)
    return max((other for other in fed if other in earlier and fed[other] != other.value), key=weight, default=None)


def _redone(target: Step, fed: dict[Step, float]) -> float:
    """A step's value when some steps before it have other values. Branches and solvers stay as they were."""
    values, waiting = dict(fed), [target]
    while waiting:
        step = waiting[-1]
        if step in values or step.formula is None:
            values.setdefault(waiting.pop(), step.value)
        elif unknown := [operand for operand in step.operands if operand not in values]:
            waiting += unknown
        else:
            scales = [unit.scale for unit in step.assumes] if step.assumes else [1] * len(step.operands)
            numbers = [values[operand] / scale for operand, scale in zip(step.operands, scales, strict=True)]
            values[step] = step.formula.scalar(numbers) * (
                1 if step.assumes is None else (step.delivers or step.unit).scale
            )
    return values[target]


def _pattern(one: Difference) -> Text | None:
    """A slip that shows in the ratio alone."""
    if one.kind != "value" or not one.expected or not one.computed:
        return None
    ratio = one.expected / one.computed
    if abs(ratio + 1) <= ROUNDING:
        return Text("the opposite sign || het tegengestelde teken")
    power = round(math.log10(abs(ratio))) if 1e-12 < abs(ratio) < 1e12 else 0
    if power and abs(ratio / 10.0**power - 1) <= ROUNDING:
        return Text("off by a factor of {factor} || scheelt een factor {factor}", factor=10 ** abs(power))
    return None
