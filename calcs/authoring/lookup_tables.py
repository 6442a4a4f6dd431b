"""Tables from a file, to look up or interpolate in."""

import math
import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...units.reading import DecimalMark
from ...units.unit import to_si, unit_of
from ..evaluation.lookups import Row
from ..files.sources import note_source
from ..sheet.errors import CalculationError, InputError
from ..sheet.text import is_number
from .pictures import caller

if TYPE_CHECKING:
    from ..files.keyed import Label


class _Labelled(dict[Any, Any]):
    """Finds a key by its text too, whatever the spaces in it, and a quantity in any unit."""

    def __init__(self, entries: Iterable[tuple["Label", Any]] = ()) -> None:
        self.labels: list[Label] = []
        for label, entry in entries:
            self[label.value] = entry
            self.labels.append(label)

    def _keys_like(self, key: Any) -> list[Any]:
        return [label.value for label in self.labels if _answers_to(label, key)]

    def __missing__(self, key: Any) -> Any:
        if len(keys := self._keys_like(key)) != 1:
            raise KeyError(key)
        return self[keys[0]]

    def __contains__(self, key: Any) -> bool:
        return super().__contains__(key) or len(self._keys_like(key)) == 1

    def get(self, key: Any, default: Any = None) -> Any:
        return self[key] if key in self else default  # noqa: SIM401


def _answers_to(label: "Label", key: Any) -> bool:
    if isinstance(key, str):
        return _bare(key) == _bare(label.text)
    if not (is_number(key) and is_number(label.value)) or unit_of(key).dimensions != unit_of(label.value).dimensions:
        return False
    return math.isclose(*(to_si(own) + unit_of(own).zero for own in (key, label.value)), rel_tol=1e-12)


def _bare(text: str) -> str:
    """`W_el,y` is `W_el_y` as an attribute. A number keeps its separator."""
    return "".join(text.split()) if text[:1].isdigit() else "".join(text.split()).replace(",", "_").replace(".", "_")


class _Row(_Labelled, Row):
    pass


class LookupTable(_Labelled):
    """The rows by their keys."""

    file: Path

    def column(self, head: Any) -> "LookupTable":
        """One column by the same keys, without its empty cells: `interpolate(x, TABLE.column("k"))`."""
        rows = [(label, self[label.value]) for label in self.labels]
        column = LookupTable((label, row[head]) for label, row in rows if isinstance(row, Row) and head in row)
        if not column:
            heads = dict.fromkeys(str(own) for _, row in rows if isinstance(row, Row) for own in row)
            raise CalculationError(f"{self.file.name} has no column {head}, only {', '.join(heads)}", caller())
        column.file = self.file
        return column


def read_table(
    path: str | os.PathLike[str], *, unit: str = "", decimal: DecimalMark | None = None, sheet: str | None = None
) -> LookupTable:
    """A .csv or .xlsx beside the calling file: `SECTIONS = read_table("sections.csv")`, then `SECTIONS[name].W_el`.

    The first column holds the keys. A unit stands in a head, as in `W_el [cm3]`, or in a row below the heads;
    `unit` is that of the other columns. `decimal` settles a number such as 1.250 if the table itself does not.
    """
    from ..files.keyed import TableError, read_keyed

    place = caller()
    folder = Path(place.file).absolute().parent if os.path.isfile(place.file) else Path.cwd()
    note_source(file := folder / os.fspath(path).replace("\\", "/"))
    if decimal not in (None, "comma", "point"):
        raise CalculationError(f'decimal is "comma" or "point", not {decimal!r}', place)
    if not file.exists():
        raise CalculationError(f"{path} is not found in {folder}", place)
    try:
        heads, rows = read_keyed(file, sheet, unit, decimal)
    except (TableError, InputError) as error:
        cause = error.problems[0] if isinstance(error, InputError) else error
        raise CalculationError(f"{path}: {cause}", place) from None
    table = LookupTable(
        (key, _Row((head, cell) for head, cell in zip(heads, cells, strict=True) if cell is not None))
        for key, cells in rows
    )
    table.file = file
    return table
