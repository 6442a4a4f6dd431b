"""The workbook that sums up a batch."""

from collections.abc import Sequence
from typing import Any

from ...reading.tables import Table
from ..presentation import Presentation
from ..workbook import Field, Link, Page, workbook_bytes
from .outcome import BatchRow

VERDICTS = {"met": "passes", "not met": "fails", "refused": "study_refused"}


def summary(table: Table, rows: Sequence[BatchRow], shown: Presentation) -> bytes:
    """A line for each row, followed by the cells that it had in the table."""
    echoed = [position for position in range(len(table.header)) if position != table.column("name", "naam")]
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
    ]

    def line(row: BatchRow, cells: Sequence[Any]) -> list[Any]:
        remark = row.problem or " ".join(f"{shown.say('warning')}: {text}" for text in row.warnings)
        outcome = [shown.say(VERDICTS[row.verdict]), row.governing, row.utilisation, row.description]
        report = Link(row.report.name) if row.report else None
        return [row.number, row.name, *outcome, report, remark, *(cells[position] for position in echoed)]

    lines = (line(row, source.cells) for row, source in zip(rows, table.rows, strict=True))
    return workbook_bytes([Page(shown.say("batch_cases"), fields, lines, (2, shown.say("passes")))])
