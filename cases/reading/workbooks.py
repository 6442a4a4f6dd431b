"""Reads the cells of an .xlsx workbook."""

import datetime
import io
import math
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from typing import Any

from ...calcs.sheet.errors import InputError, refusal
from ...units.reading import ambiguous_mark

LARGEST_UNPACKED = 30_000_000
_MOST_PARTS, _MOST_SHEETS, _MOST_CELLS = 2000, 20, 2_000_000


class Number(float):
    """A numeric cell. `last_digit` is the worth of the last digit that the spreadsheet shows."""

    last_digit: float

    def __str__(self) -> str:
        return f"{self:.15g}"


class Percentage(str):
    """A cell that holds 0.05 and shows 5%, as the text "5 %". Its point says nothing about typed numbers."""


Cell = str | Number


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


def worksheets(content: bytes) -> list[Iterator[list[Cell]]]:
    """The rows of each visible worksheet, empty ones included."""
    with _refusing_damage():
        # zipfile never unpacks more than a part declares.
        parts = zipfile.ZipFile(io.BytesIO(content)).infolist()
        if len(parts) > _MOST_PARTS or sum(part.file_size for part in parts) > LARGEST_UNPACKED:
            raise _too_large()

        import openpyxl

        values, formulas = (
            openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=data_only, keep_links=False)
            for data_only in (True, False)
        )
        pairs = zip(values.worksheets, formulas.worksheets, strict=True)
        return [_rows(*pair) for pair in pairs if pair[0].sheet_state == "visible"][:_MOST_SHEETS]


def _rows(values: Any, formulas: Any) -> Iterator[list[Cell]]:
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
            cells = list(map(_cell, *pair))
        yield cells


def _cell(cell: Any, source: Any) -> Cell:
    value = cell.value
    if value is None:
        if source.data_type == "f" and cell.data_type == "n":
            wording = (
                "cell {cell} is a formula that was never computed; open the workbook and save it || "
                "cel {cell} is een formule die nooit is berekend; open de werkmap en sla deze op"
            )
            raise refusal("", wording, cell=source.coordinate)
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    if not isinstance(value, int | float) or not math.isfinite(value):
        return str(value)
    pattern = re.sub(r'"[^"]*"|\\.|\[[^\]]*\]|_.', "", cell.number_format or "").split(";")[0]
    digits = Decimal(f"{value * 100 if '%' in pattern else value:.15g}")
    place = int(digits.as_tuple().exponent)
    if shown := re.search(r"0(?:\.([0#]+))?([eE])?(?!.*[0#]\.)", pattern):
        place = -len(shown[1] or "") + (digits.adjusted() if shown[2] else 0)
    if "%" in pattern:
        text = f"{digits:.{max(0, -place, -int(digits.as_tuple().exponent))}f}"
        return Percentage(text + "0" * bool(ambiguous_mark(text)) + " %")
    number = Number(value)
    number.last_digit = float(f"1e{place}")
    return number
