"""Tells the remarks and totals in a table from its cases."""

import math
import re

from ....calcs import Text
from ....calcs.files.cells import cell_number
from ....calcs.sheet.errors import Problem
from ....units.errors import UnitError
from ....units.reading import DecimalMark
from .columns import Column
from .entry import Entry

_TOTAL = re.compile(r"(?:sub|eind|grand )?(?:totaal|totale?n?|totals|som|sum)\b[\s:.]*", re.I)
_AVERAGE = re.compile(r"gemiddelde?|average|mean", re.I)
_REMARK = re.compile(
    r"(?:opmerking(?:en)?|opm|toelichting|let op|bron|noot|n\.?b|remarks?|notes?|source)\b|\*|.*: ", re.I
)
_NO_CASE = Text(
    "this row looks like a remark or a total; remove it, or start its name with # and a space to have it skipped || "
    "deze rij lijkt een opmerking of een totaal; verwijder haar, of begin de naam met # en een spatie om haar "
    "over te slaan"
)
_BASE_CASE = Text(
    "This row of the table gives no input, so this is the base case. || "
    "Deze rij van de tabel geeft geen invoer; dit is dus de basisberekening."
)
_PERHAPS_NO_CASE = Text(
    "This last row of the table may be a total or an average, and not a case. || "
    "Deze laatste rij van de tabel is mogelijk een totaal of een gemiddelde, en geen geval."
)


def point_out_what_is_no_case(entries: list[Entry], columns: list[Column], decimal: DecimalMark | None) -> None:
    """A row is refused where that is plain, and otherwise gets a warning."""
    inputs = {column.position for column in columns}

    def adds_up(position: int, least: int) -> bool:
        return any(_terms(entries[position], entries[:position], own, decimal) >= least for own in columns)

    for position, entry in enumerate(entries):
        labels = (
            [entry.name] if entry.name else [str(own) for at, own in enumerate(entry.row.cells) if at not in inputs]
        )
        is_blank = bool(columns) and len(entry.empty) == len(columns)
        may_be_total = _TOTAL.match(entry.name) or (position > 1 and not entry.name and entries[position - 1].name)
        if (
            any(map(_TOTAL.fullmatch, labels))
            or (is_blank and (not entry.name or may_be_total or _REMARK.match(entry.name)))
            or (may_be_total and adds_up(position, 2))
        ):
            entry.problems[:] = [Problem("", _NO_CASE)]
        elif is_blank:
            entry.warnings.append(_BASE_CASE)
        elif entry is entries[-1] and (
            any(map(_AVERAGE.fullmatch, labels)) or (not entry.name and adds_up(position, 3))
        ):
            entry.warnings.append(_PERHAPS_NO_CASE)


def _terms(entry: Entry, above: list[Entry], column: Column, decimal: DecimalMark | None) -> int:
    """Of how many cells right above it this row's cell is the sum; 0 if of none."""
    total, count = 0.0, 0
    try:
        target = cell_number(entry.row.cells[column.position], decimal)[0]
        for cell in filter(None, (other.row.cells[column.position] for other in reversed(above))):
            total, count = total + cell_number(cell, decimal)[0], count + 1
            if abs(total) >= abs(target) * (1 - 1e-9):
                break
    except UnitError:
        return 0
    return count if column.is_number and math.isclose(total, target) else 0
