"""Writes a case's expected values, keeping what a user has put in the file."""

import csv
import io
from pathlib import Path

from ...calcs import Sheet
from ...calcs.files.tables import LARGEST_TABLE
from ...calcs.sheet.errors import refusal
from ...reports.files import write_whole
from ...units.reading import DecimalMark, ambiguous_mark
from ..reading.files import decode, read_bytes
from .expected import Difference, ValueTable, differences

_DIGITS = 6


def _figure(value: float, decimal: DecimalMark) -> str:
    text = f"{value + 0.0:#.{_DIGITS}g}".rstrip(".")
    if ambiguous_mark(text):  # 163.600 could be read as 163600
        text = f"{value:#.{_DIGITS + 1}g}"
    return text.replace(".", ",") if decimal == "comma" else text


def write_expected(sheet: Sheet, path: Path, old: ValueTable | None) -> tuple[list[Difference], int]:
    """Returns the rows that were changed or removed, and how many were added.

    A row that still holds stays as typed, so that small drifts cannot add up unseen.
    """
    if old and not old.table.delimiter:
        raise refusal("", "this is a workbook; save it as .csv || dit is een werkmap; sla deze op als .csv", str(path))
    header = list(old.table.header) if old else ["key", "value"]
    columns = dict(old.columns) if old else {"key": 0, "value": 1}
    if "unit" not in columns:
        columns["unit"] = len(header)
        header.append("unit")
    delimiter = old.table.delimiter if old else ","
    decimal = (old and old.decimal) or ("comma" if delimiter == ";" else "point")

    def filled(cells: list[str], key: str, value: float | bool, unit: str) -> list[str]:
        cells = cells + [""] * (len(header) - len(cells))
        text = str(value).lower() if isinstance(value, bool) else _figure(value, decimal)
        cells[columns["key"]], cells[columns["value"]], cells[columns["unit"]] = key, text, unit
        return cells

    listed = old.rows if old else []
    rows = {row.number: list(map(str, row.cells)) for row in old.table.rows} if old else {}
    results = {row.key for row in listed if not isinstance(row.value, bool)}
    checks = {row.key for row in listed if isinstance(row.value, bool)}
    changes = differences(sheet, listed)
    for change in changes:
        row, key = change.listed, change.key
        if key in sheet.steps and not isinstance(row.value, bool):
            step = sheet.steps[key]
            unit = row.unit_for(step.unit) if row.unit or row.value is not None else None
            if unit is None and row.tolerance and row.tolerance[1] != "%" and change.kind == "unit":
                wording = (
                    "row {row}: the result is now in {unit}, which the tolerance does not fit; change the row || "
                    "rij {row}: het resultaat is nu in {unit}, waar de tolerantie niet bij past; wijzig de rij"
                )
                raise refusal(key, wording, str(path), row=str(row.row), unit=str(step.unit) or "-")
            spelling = row.unit if unit else str(step.unit)
            rows[row.row] = filled(rows[row.row], key, float(step.value / (unit or step.unit).scale), spelling)
        elif key in sheet.checks and not isinstance(row.value, float):
            rows[row.row] = filled(rows[row.row], key, bool(sheet.checks[key].passed), "")
            checks.add(key)
        elif change.kind == "no value":
            wording = "row {row}: no such result or check || rij {row}: dat resultaat of die toets is er niet"
            raise refusal(key, wording, str(path), row=str(row.row))
        else:
            del rows[row.row]
    added = [
        filled([], key, float(step.value / step.unit.scale), str(step.unit))
        for key, step in sheet.steps.items()
        if key not in results
    ]
    added += [filled([], key, bool(check.passed), "") for key, check in sheet.checks.items() if key not in checks]
    if changes or added:
        above = [list(map(str, row.cells)) for row in old.table.preamble] if old else []
        body = [cells + [""] * (len(header) - len(cells)) for cells in rows.values()]
        write_whole(path, _as_saved([*above, header, *body, *added], delimiter, path if old else None))
    return changes, len(added)


def _as_saved(rows: list[list[str]], delimiter: str, before: Path | None) -> bytes:
    """In the manner of the file as it was, so that the spreadsheet that made it opens it as before."""
    content = read_bytes(before, LARGEST_TABLE) if before else b""
    was, text = decode(content), io.StringIO()
    line_end = "\r\n" if b"\r" in content else "\n"
    if was.lstrip('"').lower().startswith("sep="):
        text.write(f"sep={delimiter}{line_end}")
    csv.writer(text, delimiter=delimiter, lineterminator=line_end).writerows(rows)
    was_plain_utf8 = content.replace(b"\r", b"") == was.encode() and (bool(content) or text.getvalue().isascii())
    return text.getvalue().encode("utf-8" if was_plain_utf8 else "utf-8-sig")
