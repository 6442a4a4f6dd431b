"""Reads listed values and verdicts, and holds them against a sheet."""

import difflib
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from ...calcs import InputError, Sheet, Text
from ...calcs.files.cells import Cell, cell_number
from ...calcs.files.tables import Row, Table, read_table
from ...calcs.sheet.errors import Problem, refusal
from ...units.errors import UnitError
from ...units.numbers import DIGITS, NOISE, Printed, fixed, rounded
from ...units.reading import DecimalMark
from ...units.spelling import read_unit
from ...units.unit import PLAIN, RATE, Unit, same_kind
from ..reading.values import folded
from .findings import digits_to_tell_apart, figure_text, relative_change

COLUMNS = {
    "key": ("key", "sleutel"),
    "value": ("value", "waarde", "printed"),
    "unit": ("unit", "eenheid"),
    "tolerance": ("tolerance", "tolerantie"),
    "note": ("note", "opmerking"),
}
_VERDICTS = {
    "true": True, "waar": True, "met": True, "voldoet": True,
    "false": False, "onwaar": False, "not met": False, "voldoet niet": False,
}  # fmt: skip
_MOST_PROBLEMS = 20


@dataclass(frozen=True)
class Listed:
    """One row: a figure, the verdict of a check, or a key whose value is left empty."""

    key: str
    value: float | bool | None
    unit: str = ""  # as typed, because kg is a force or a mass according to the result
    last_digit: float = 0.0
    tolerance: tuple[float, str] | None = None  # in its own unit, the row's (""), or "%" of the value
    note: str = ""
    row: int = 0

    def unit_for(self, due: Unit) -> Unit | None:
        """The row's unit, if it can measure a result in `due`."""
        if read_unit(self.unit) is PLAIN and same_kind(PLAIN, due):
            return PLAIN  # 0.05 for 5 %
        if read_unit(self.unit).dimensions == due.dimensions == RATE:
            return read_unit(self.unit)  # stored tables list 2π·f in Hz, as so many per second
        try:
            return read_unit(self.unit, due)
        except UnitError:
            return None

    def margin(self, unit: Unit) -> float:
        """How far the result may be off, in `unit`."""
        if self.tolerance is None:
            return self.last_digit
        size, own = self.tolerance
        if own == "%":
            return abs(self.value or 0) * size / 100
        return size * read_unit(own, unit).scale / unit.scale if own else size

    def holds(self, computed: float, unit: Unit) -> bool:
        value = self.value or 0.0
        return abs(computed - value) <= self.margin(unit) + NOISE * abs(value)

    @property
    def digits(self) -> int:
        """The number of significant digits as listed."""
        if not self.value or not self.last_digit:
            return 0
        return min(15, max(1, math.floor(math.log10(abs(self.value)) - math.log10(self.last_digit) + 1e-9) + 1))

    def printed(self) -> Printed:
        value = float(self.value or 0)
        if 1e-9 <= self.last_digit <= 1 and abs(value) < 1e12:
            return Printed(f"{value + 0.0:.{round(-math.log10(self.last_digit))}f}", 0, value, self.last_digit)
        return rounded(value, max(self.digits, 1))


Kind = Literal["verdict", "unlisted failure", "vanished", "no value", "unit", "value"]


@dataclass(frozen=True)
class Difference:
    """A row that does not hold. Two figures are both in `unit`."""

    kind: Kind
    listed: Listed
    computed: float | bool | None = None
    unit: Unit = PLAIN
    similar_key: str = ""

    @property
    def key(self) -> str:
        return self.listed.key

    @property
    def expected(self) -> float | bool | None:
        return self.listed.value

    @property
    def relative(self) -> float:
        """How far the computed figure is from the listed one; unbounded if they are not two figures."""
        return relative_change(self.computed or 0, self.expected or 0) if self.kind == "value" else math.inf

    def sides(self) -> tuple[Text | bool | None, Text | bool | None]:
        """What is listed and what is computed, with enough digits to tell them apart."""
        listed, computed = self.expected, self.computed
        if isinstance(listed, bool) or listed is None:
            return listed, None if computed is None else bool(computed)
        printed = self.listed.printed()
        if computed is None or self.kind != "value":
            own = None if computed is None else figure_text(rounded(computed), self.unit)
            return figure_text(printed, read_unit(self.listed.unit)), own
        digits = digits_to_tell_apart(listed, computed, max(DIGITS, self.listed.digits))
        shown = rounded(computed, digits)
        if shown.exponent and not printed.exponent and 1e-12 < abs(computed) < 1e12:  # both written alike
            shown = fixed(computed, max(0, round(-math.log10(shown.last_digit))))
        return figure_text(printed, self.unit), figure_text(shown, self.unit)

    def cause(self) -> Text | None:
        if self.kind == "vanished":
            is_check = isinstance(self.expected, bool)
            lost = Text(
                "no such check || die toets is er niet" if is_check else "no such result || dat resultaat is er niet"
            )
            hint = "{lost}; did you mean {key}? || {lost}; bedoelt u {key}?"
            return Text(hint, lost=lost, key=self.similar_key) if self.similar_key else lost
        wording = {
            "verdict": "another verdict || ander oordeel",
            "unlisted failure": "fails, and is not listed || voldoet niet, en staat niet in de lijst",
            "no value": "no value is listed || er staat geen waarde",
            "unit": "the unit measures something else || de eenheid meet iets anders",
        }
        return Text(wording[self.kind]) if self.kind in wording else None


def differences(sheet: Sheet, rows: Sequence[Listed]) -> list[Difference]:
    """The rows that do not hold, in their order."""
    listed_keys, found = {row.key for row in rows}, list[Difference]()
    for row in rows:
        known = sheet.checks if isinstance(row.value, bool) else sheet.steps
        if row.value is None:
            found.append(Difference("no value", row))
        elif row.key not in known:
            # Suggestions are slow, and of no use for a table that belongs to another case.
            others = [key for key in known if key not in listed_keys] if len(found) < 50 else []
            found.append(Difference("vanished", row, similar_key=_similar(row.key, others)))
        elif isinstance(row.value, bool):
            if (passed := bool(sheet.checks[row.key].passed)) != row.value:
                found.append(Difference("verdict", row, passed))
        else:
            step = sheet.steps[row.key]
            if (unit := row.unit_for(step.unit)) is None:
                found.append(Difference("unit", row, float(step.value / step.unit.scale), step.unit))
            elif not row.holds(computed := float(step.value / unit.scale), unit):
                found.append(Difference("value", row, computed, unit))
    return found


def unlisted_failures(sheet: Sheet, rows: Sequence[Listed]) -> list[Difference]:
    listed = {row.key for row in rows if isinstance(row.value, bool)}
    failing = (key for key, check in sheet.checks.items() if not check.stands and key not in listed)
    return [Difference("unlisted failure", Listed(key, None), False) for key in failing]


def _similar(key: str, keys: Iterable[str]) -> str:
    by_case = {folded(other): other for other in keys}
    matches = difflib.get_close_matches(folded(key)[:200], by_case, n=1, cutoff=0.85)
    return by_case[matches[0]] if matches else ""


class ValueTable:
    """A table with the columns key and value, and perhaps unit, tolerance and note. Raises InputError."""

    def __init__(self, path: Path) -> None:
        self.table: Table = read_table(path, header_hint=(name for names in COLUMNS.values() for name in names))
        found = {column: self.table.column(*names) for column, names in COLUMNS.items()}
        self.columns = {column: position for column, position in found.items() if position is not None}
        self._check_header()
        numeric = [self.columns[name] for name in ("value", "tolerance") if name in self.columns]
        self.decimal: DecimalMark | None = self.table.decimal_mark(numeric)
        self.rows: list[Listed] = []
        problems = []
        for row in self.table.rows:
            try:
                self.rows += filter(None, [self._listed(row)])
            except InputError as error:
                problems += error.problems
            if len(problems) == _MOST_PROBLEMS:
                wording = "the rows below row {row} were not read || de rijen onder rij {row} zijn niet gelezen"
                problems.append(Problem("", Text(wording, row=str(row.number))))
                break
        if problems:
            raise InputError(problems, str(path))

    def _check_header(self) -> None:
        header, file = self.table.header, str(self.table.path)
        if not {"key", "value"} <= self.columns.keys():
            wording = (
                "expected a header with the columns key, value and unit; found: {found} || "
                "verwacht is een kopregel met de kolommen key, value en unit; gevonden: {found}"
            )
            raise refusal("", wording, file, found=repr(", ".join(header)[:100]))
        # Other columns are the user's own, but a misspelt tolerance must not go unused.
        others = [name for position, name in enumerate(header) if position not in self.columns.values()]
        for name in others if "tolerance" not in self.columns else ():
            if folded(name).startswith("tol") or _similar(name, ["tolerance"]):
                wording = "unknown column; did you mean tolerance? || onbekende kolom; bedoelt u tolerance?"
                raise refusal(name[:80], wording, file)

    def _listed(self, row: Row) -> Listed | None:
        cells: dict[str, Cell] = dict.fromkeys(COLUMNS, "") | {name: row.cells[i] for name, i in self.columns.items()}
        key, note, column = str(cells["key"]), " ".join(str(cells["note"]).split()), "key"
        if key.startswith("#") or key == cells["value"] == "":
            return None
        try:
            if not key:
                raise UnitError("a value needs a key", "bij een waarde hoort een sleutel")
            if (verdict := _VERDICTS.get(folded(str(cells["value"])))) is not None:
                return Listed(key, verdict, note=note, row=row.number)
            column = "unit"
            unit = str(cells["unit"]).strip("[]")
            if unit.isdecimal():
                raise UnitError("expected a unit; put a number with a comma in quotes", "verwacht is een eenheid")
            read_unit(unit)
            column = "value"
            value, last_digit, suffix = (
                cell_number(cells[column], self.decimal) if cells[column] != "" else (None, 0, "")
            )
            if suffix and read_unit(suffix) is not read_unit(unit or suffix):
                raise UnitError(f"the unit column says {unit}", f"in de kolom met eenheden staat {unit}")
            column, unit = "tolerance", unit or suffix
            return Listed(key, value, unit, last_digit, self._tolerance(cells[column], unit), note, row.number)
        except UnitError as error:
            message = Text(
                'row {row}, {column} "{typed}": {english} || rij {row}, {column} "{typed}": {dutch}',
                row=str(row.number),
                column=column,
                typed=str(cells[column])[:60],
                english=str(error)[:300],
                dutch=error.dutch[:300],
            )
            raise InputError([Problem(key[:100], message)]) from None

    def _tolerance(self, cell: Cell, unit: str) -> tuple[float, str] | None:
        if cell == "":
            return None
        size, _, own = cell_number(cell.removeprefix("±") if type(cell) is str else cell, self.decimal)
        if size < 0:
            raise UnitError("must not be negative", "mag niet negatief zijn")
        if own and own != "%":
            read_unit(own, read_unit(unit))
        return size, own
