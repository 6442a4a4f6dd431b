"""Reads the cells of an .xlsx workbook."""

import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any, NamedTuple

from ..sheet.errors import InputError, refusal
from .cells import Cell, formatted, unusable

LARGEST_UNPACKED = 30_000_000
_MOST_PARTS, _MOST_SHEETS, _MOST_CELLS = 2000, 200, 2_000_000
# A program that writes formulas without computing them leaves this request, which a spreadsheet drops on saving.
_RECALCULATE = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)|calcCompleted=["'](?:0|false)""")


class Layout(NamedTuple):
    """Rows and columns count from 1."""

    merged: Sequence[tuple[int, int, int, int]] = ()  # first column and row, last column and row
    hidden_rows: Sequence[int] = ()
    hidden_columns: Sequence[range] = ()


class Worksheet(NamedTuple):
    name: str
    rows: Iterator[list[Cell]]  # empty ones included
    layout: Callable[[], Layout]


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not read
            yield
    except InputError:
        raise
    except Exception:  # openpyxl lets through whatever the zip and XML readers raise
        wording = "this is not an .xlsx workbook, or it is damaged || dit is geen .xlsx-werkmap, of deze is beschadigd"
        raise refusal("", wording) from None


def _too_large() -> InputError:
    return refusal(
        "",
        "the workbook is too large when unpacked; save the table alone, or as .csv || "
        "de werkmap is uitgepakt te groot; sla alleen de tabel op, of als .csv",
    )


def worksheets(content: bytes) -> list[Worksheet]:
    """The visible ones."""
    with _refusing_damage():
        # zipfile never unpacks more than a part declares.
        archive = zipfile.ZipFile(io.BytesIO(content))
        parts = archive.infolist()
        if len(parts) > _MOST_PARTS or sum(part.file_size for part in parts) > LARGEST_UNPACKED:
            raise _too_large()

        import openpyxl

        values, formulas = (
            openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=data_only, keep_links=False)
            for data_only in (True, False)
        )
        if len(values.worksheets) > _MOST_SHEETS:
            raise _too_large()
        is_stale = any(
            _RECALCULATE.search(archive.read(part)) for part in parts if part.filename.endswith("workbook.xml")
        )
        return [
            Worksheet(own.title, _rows(own, source, is_stale), partial(_layout, own))
            for own, source in zip(values.worksheets, formulas.worksheets, strict=True)
            if own.sheet_state == "visible"
        ]


def _layout(sheet: Any) -> Layout:
    """openpyxl tells this only of a sheet that it loads whole, with a cell for every place in a merged range."""
    from openpyxl.utils import range_boundaries
    from openpyxl.xml.functions import iterparse

    merged, rows, columns, row = list[Any](), list[int](), list[range](), 0
    with _refusing_damage(), sheet._get_source() as source:
        for _, element in iterparse(source):
            tag, is_hidden = element.tag.rpartition("}")[2], element.get("hidden") in ("1", "true")
            if tag == "mergeCell":
                merged.append(tuple(map(int, range_boundaries(element.get("ref")))))  # pyright: ignore[reportArgumentType]
            elif tag == "row":
                row = int(element.get("r", row + 1))
                rows += [row] * is_hidden
            elif tag == "col" and is_hidden:
                columns.append(range(int(element.get("min")), int(element.get("max")) + 1))
            element.clear()
    return Layout(merged, rows, columns)


def _rows(values: Any, formulas: Any, is_stale: bool) -> Iterator[list[Cell]]:
    values.reset_dimensions()  # the stated size may be wrong, and would cut the table short
    formulas.reset_dimensions()
    pairs, count = zip(values.iter_rows(), formulas.iter_rows(), strict=True), 0
    while True:
        with _refusing_damage():
            pair = next(pairs, None)
            if pair is None:
                return
            count += len(pair[0]) or 5
            if count > _MOST_CELLS:
                raise _too_large()
            cells = [_cell(cell, source, is_stale) for cell, source in zip(*pair, strict=True)]
        yield cells


def _cell(cell: Any, source: Any, is_stale: bool) -> Cell:
    if source.data_type == "f" and (is_stale or (cell.value is None and cell.data_type == "n")):
        wording = (
            "cell {cell} is a formula that was not computed when the workbook was saved; open the workbook, "
            "recalculate it (Ctrl+Shift+F9 in LibreOffice) and save it || "
            "cel {cell} is een formule die bij het opslaan niet is berekend; open de werkmap, "
            "herbereken deze (Ctrl+Shift+F9 in LibreOffice) en sla haar op"
        )
        return unusable(source.value if isinstance(source.value, str) else "=", wording, cell=source.coordinate)
    if cell.value is None:
        return ""
    if cell.data_type == "e":
        return unusable(cell.value, "cell {cell} holds an error || cel {cell} bevat een fout", cell=cell.coordinate)
    return formatted(cell.value, cell.number_format or "General")
