"""Results and checks as plain text."""

from collections.abc import Sequence

from ...calcs import Sheet
from ...calcs.sheet.records import Step
from ...calcs.sheet.symbols import read_symbol
from ...units.display import join_unit
from ...units.numbers import rounded
from ..appearance.style import Style
from ..document.verdict import (
    check_title,
    distinct_warnings,
    failures_first,
    governing_phrase,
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
    lines = [f"{style.say('warning')}: {style.plain(text)}" for text in distinct_warnings(sheet, style)]
    verdict = f"{style.plain(verdict_phrase(sheet, style))} {style.plain(governing_phrase(sheet, style))}"
    return "\n".join([*lines, verdict.strip()])


def conclusion_text(sheet: Sheet, style: Style) -> str:
    rows = [
        (
            check.key,
            utilisation_text(check, style),
            style.say("passes") if check.passed else style.say("fails").upper(),
            style.plain(check_title(check)),
        )
        for check in failures_first(sheet)
    ]
    table = f"{style.say('checks')}\n{columns(rows)}\n\n" if rows else ""
    return table + verdict_text(sheet, style)
