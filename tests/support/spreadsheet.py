"""Types in a workbook as a user would, and compares what LibreOffice then calculates with a run."""

import io
import math
import re
import zipfile
from typing import NamedTuple

import openpyxl
import pytest

from rekennota.calcs import RekennotaError
from rekennota.calcs.sheet.records import Step
from rekennota.reports import render_report
from rekennota.reports.appearance.style import Style
from rekennota.units.unit import with_unit

from .libreoffice import converted

INPUTS, CALCULATION = 1, 2  # places of the worksheets
_STORED = re.compile(r"(</f>)<v>[^<]*</v>")


def pages(file):
    """Each worksheet as rows of stored values."""
    book = openpyxl.load_workbook(io.BytesIO(file) if isinstance(file, bytes) else file, read_only=True, data_only=True)
    try:
        return [[(*row, *[None] * 9) for row in page.iter_rows(values_only=True)] for page in book]
    finally:
        book.close()


def typed(content, cells):
    """With these values, by worksheet and row, in column D, and without a stored result that could spare the sums."""
    changed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(changed, "w") as target:
        for name in source.namelist():
            text = _STORED.sub(r"\1", source.read(name).decode())
            for (page, row), value in cells.items():
                if name.endswith(f"/sheet{page + 1}.xml"):
                    inner = (
                        f' t="inlineStr"><is><t>{value}</t></is>' if isinstance(value, str) else f"><v>{value!r}</v>"
                    )
                    cell = "" if value is None else f'<c r="D{row}"{inner}</c>'
                    text, count = re.subn(rf'<c r="D{row}".*?</c>', cell, text, count=1)
                    assert count
            target.writestr(name, text)
    return changed.getvalue()


class Reading:
    def __init__(self, file):
        self.pages = pages(file)
        self.verdict, self.notice = self.pages[0][1][0], self.pages[0][2][0]
        self.is_withheld = self.verdict.startswith("No verdict.")
        self.doubt_from = next(row[2] for row in self.pages[-1] if row[1] == "The calculation is in doubt from row")
        rows = list(enumerate(self.pages[CALCULATION], 1))[4:]
        self.steps = [(number, row[3]) for number, row in rows if row[6] is not None]
        self.checks = [(row[3], row[4]) for _, row in rows if row[1] == "Utilisation" and row[5] is None]


class Trial(NamedTuple):
    """`edits` gives inputs by key the factor by which they change."""

    case: object
    edits: dict
    units: str | None = None


class Workbooks:
    def __init__(self):
        self._made = {}

    def of(self, case, units=None):
        if (case, units) not in self._made:
            sheet = case.run()
            content = render_report(sheet, "xlsx", language="en", units=units)
            rows = {row[8]: (number, row[3]) for number, row in enumerate(pages(content)[INPUTS], 1)}
            self._made[case, units] = sheet, content, rows
        return self._made[case, units]

    def row_of(self, case, page, label):
        return next(number for number, row in enumerate(pages(self.of(case)[1])[page], 1) if label in (row[1], row[8]))

    def edited(self, trial):
        """The workbook after the edits, and the run with the same values; None if that is refused."""
        sheet, content, rows = self.of(trial.case, trial.units)
        steps, style = input_steps(sheet), Style.of(sheet, "en", trial.units)
        cells, overrides = {}, {}
        for key, factor in trial.edits.items():
            (row, size), unit = rows[key], style.unit(steps[key].unit)
            size = float(f"{size * factor or factor - 1:.6g}")
            size = cells[INPUTS, row] = round(size) if isinstance(steps[key].value, int) else size
            overrides[key] = size if unit.is_bare else with_unit(size, unit)
        try:
            return typed(content, cells), trial.case.changed(overrides).run()
        except RekennotaError:
            return typed(content, cells), None


def input_steps(sheet):
    values = (value for group in sheet.inputs for row in group.rows for value in row.values)
    return {value.key: value for value in values if isinstance(value, Step)}


def recalculated(contents, folder):
    return [Reading(path) for path in converted(contents, "xlsx", "xlsx", folder)]


def _float_noise(step):
    """How far the fifteenth digit of its operands, a spreadsheet's last, moves a result whose terms cancel."""
    if step.formula is None or step.assumes is not None:
        return 0
    values = [part.value for part in step.operands]
    nudged = ([*values[:i], value * (1 + 1e-14), *values[i + 1 :]] for i, value in enumerate(values))
    moves = [abs(step.formula.scalar(trial) - step.formula.scalar(values)) for trial in nudged]
    return sum(move for move in moves if math.isfinite(move))


def assert_agrees(reading, sheet, units=None, before=None):
    """To nine digits, in every row that the workbook does not strike out. `before` is the unedited run."""
    if sheet is None:
        assert reading.is_withheld, "the run refuses this input"
        return
    style = Style.of(sheet, "en", units)
    steps = [block for block in dict.fromkeys(sheet.blocks) if isinstance(block, Step)]
    for step, (row, size) in zip(steps, reading.steps, strict=not reading.is_withheld):
        # The rows of a table stand before the condition that chose them.
        if row < reading.doubt_from and not (reading.is_withheld and step.status == "table"):
            unit = style.unit(step.unit)
            due = step.value / unit.scale
            assert size == pytest.approx(due, rel=1e-9, abs=_float_noise(step) / unit.scale), (
                f"{step.symbol} in row {row}"
            )
    if reading.is_withheld:
        assert {verdict for _, verdict in reading.checks} <= {"no verdict"}
        return
    for check, (usage, verdict) in zip(sheet.checks.values(), reading.checks, strict=True):
        assert usage == (pytest.approx(check.utilisation, rel=1e-9) if math.isfinite(check.utilisation) else "∞")
        assert verdict == ("met" if check.passed else "accepted" if check.stands else "not met"), check.key
    assert reading.verdict.startswith("Checks not met:") != bool(sheet.passed)
    if before and {caution.text.en for caution in sheet.cautions} - {caution.text.en for caution in before.cautions}:
        assert "Warning: " in reading.notice, sheet.warnings
