"""The workbook that sums up a batch."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from ....calcs.files.tables import Row, Table
from ..presentation import Presentation
from ..remarks import in_a_row
from ..workbook import Field, Link, Page, workbook_bytes
from .outcome import BatchRow

VERDICTS = {"met": "passes", "not met": "fails", "refused": "study_refused"}
_MOST_TEXTS = 10


def remarks(rows: Sequence[BatchRow], shown: Presentation) -> Iterator[str]:
    """What must be read with the verdicts, in a few lines."""
    if texts := dict.fromkeys(text for row in rows for text in row.not_checked):
        yield f"{shown.say('not checked')}: {in_a_row(texts)}"
    for lead, member in (("accepted_lead", "accepted"), ("warning", "warnings")):
        counts = Counter(text for row in rows for text in getattr(row, member))
        yield from (f"{shown.say(lead)} ({count}×): {text}" for text, count in counts.most_common(_MOST_TEXTS))
        if len(counts) > _MOST_TEXTS:
            yield shown.say("study_more", count=str(len(counts) - _MOST_TEXTS))
    for key in dict.fromkeys(key for row in rows for key in row.from_base_case):
        numbers = [str(row.number) for row in rows if key in row.from_base_case]
        listed = ", ".join(numbers[:_MOST_TEXTS]) + ", …" * (len(numbers) > _MOST_TEXTS)
        yield shown.say("batch_rows_from_base_case", key=key, rows=listed)


def summary(table: Table, sources: Sequence[Row], rows: Sequence[BatchRow], shown: Presentation) -> bytes:
    """A line for each row, followed by the cells that it had in the table."""
    echoed = [position for position in range(len(table.header)) if position != table.column("name", "naam")]
    notes = {
        "accepted_lead": [" ".join(row.accepted) for row in rows],
        "not checked": [in_a_row(row.not_checked) for row in rows],
        "batch_from_base_case": [", ".join(row.from_base_case) for row in rows],
    }
    notes = {title: texts for title, texts in notes.items() if any(texts)}
    fields = [
        Field(shown.say("batch_row"), 7),
        Field(shown.say("batch_name"), 26),
        Field(shown.say("verdict"), 14),
        Field(shown.say("study_governing"), 30),
        Field(shown.say("utilisation"), 13, "0.000"),
        Field(shown.say("batch_description"), 50),
        Field(shown.say("batch_report"), 28),
        Field(shown.say("study_remark"), 60),
        *(Field(table.header[position], 24) for position in echoed),
        *(Field(shown.say(title), 60) for title in notes),
    ]

    def line(row: BatchRow, cells: Sequence[Any]) -> list[Any]:
        accepted = [shown.say("batch_with_accepted")] * bool(row.accepted)
        remark = row.problem or " ".join([*accepted, *(f"{shown.say('warning')}: {text}" for text in row.warnings)])
        description = f"{shown.say('supplementary_check')}: " * row.supplementary + row.description
        outcome = [shown.say(VERDICTS[row.verdict]), row.governing, row.utilisation, description]
        report = Link(row.report.name) if row.report else None
        return [row.number, row.name, *outcome, report, remark, *(cells[position] for position in echoed)]

    lines = ([*line(row, source.cells), *own] for row, source, *own in zip(rows, sources, *notes.values(), strict=True))
    return workbook_bytes([Page(shown.say("batch_cases"), fields, lines, (2, shown.say("passes")))])
