"""Results and checks as plain text."""

from collections.abc import Sequence

from ...calcs import Sheet
from ...calcs.sheet.records import Check, Step
from ...calcs.sheet.symbols import read_symbol
from ...units.display import join_unit
from ...units.numbers import rounded
from ..appearance.style import Style
from ..document.verdict import (
    check_groups,
    check_title,
    governing_phrase,
    outcome_text,
    remarks,
    utilisation_text,
    verdict_phrase,
)


def columns(rows: Sequence[Sequence[str]]) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(("  " + "  ".join(map(str.ljust, row, widths))).rstrip() for row in rows)


def step_text(step: Step, style: Style) -> str:
    units = filter(None, (style.unit(step.unit), style.second_unit(step.unit)))
    texts = (join_unit(rounded(step.value / u.scale).text(style.language), u, style.language) for u in units)
    return " = ".join(texts)


def results_text(sheet: Sheet, style: Style) -> str:
    rows = [
        (key, f"{read_symbol(step.symbol).plain()} = {step_text(step, style)}", style.plain(step.text))
        for key, step in sheet.steps.items()
    ]
    return f"{style.say('results')}\n{columns(rows)}"


def verdict_text(sheet: Sheet, style: Style) -> str:
    found = sorted(remarks(sheet, style), key=lambda remark: remark.role != "scope")  # the last lines are read first
    lines = [f"{style.plain(remark.lead)}: {style.plain(text)}" for remark in found for text in remark.texts]
    verdict = f"{style.plain(verdict_phrase(sheet, style))} {style.plain(governing_phrase(sheet, style))}"
    return "\n".join([*lines, verdict.strip()])


def conclusion_text(sheet: Sheet, style: Style) -> str:
    tables = [
        f"{style.plain(heading) or style.say('checks')}\n{columns([_check_row(check, style) for check in checks])}"
        for heading, checks in check_groups(sheet, style)
    ]
    return "\n\n".join([*tables, verdict_text(sheet, style)])


def _check_row(check: Check, style: Style) -> tuple[str, ...]:
    outcome = outcome_text(check, style)
    outcome = outcome if check.passed else outcome.upper()
    return check.key, utilisation_text(check, style), outcome, style.plain(check_title(check))
