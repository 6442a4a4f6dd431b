"""Checks a case's data against a schema, and finds every problem in one go."""

import difflib
from collections.abc import Iterable, Iterator
from typing import Any

from ...calcs.sheet.errors import InputError, Problem
from ...calcs.sheet.schema import Field, fields_of, key_for
from ...calcs.sheet.sheet import Sheet, recording
from ...calcs.sheet.text import Text
from ...units.reading import DecimalMark, agreed_mark
from .values import Rejected, as_typed, expectation, folded, read_value

_LONGEST_QUOTE = 80


def unknown_key(key: str, known: Iterable[str], prefix: str = "", table: type | None = None) -> Problem:
    if reason := getattr(table, "not_inputs", {}).get(key):  # a line of a script
        return Problem(key, reason)
    by_lower = {name.lower(): name for name in known}
    close = difflib.get_close_matches(key.lower()[:100], by_lower, n=1)
    if close:
        wording = "unknown key; did you mean {key}? || onbekende sleutel; bedoelt u {key}?"
        return Problem(prefix + key, Text(wording, key=prefix + by_lower[close[0]]))
    wording = "unknown key; expected one of {keys} || onbekende sleutel; verwacht is een van {keys}"
    return Problem(prefix + key, Text(wording, keys=", ".join(by_lower.values())))


def typed_numbers(table: type, data: Any, prefix: str = "") -> Iterator[tuple[str, Field, Any]]:
    """Each numeric input that the data holds: its key, its field and its value as typed."""
    for name, field in fields_of(table).items():
        raw = data.get(name) if isinstance(data, dict) else None
        if raw is None:
            continue
        items = {f"{name}.{n}": item for n, item in enumerate(raw, 1)} if isinstance(raw, list) else {name: raw}
        for key, item in items.items():
            if field.kind == "table":
                yield from typed_numbers(field.table, item, f"{prefix}{key}.")
            elif field.kind in ("number", "whole"):
                yield prefix + key, field, item


def looked_up_with(key: str, field: Field) -> list[str]:
    """The keys of the inputs that a table value was read for. A leading dot means its own table."""
    return [(key.rpartition(".")[0] + own).lstrip(".") if own.startswith(".") else own for own in field.read_for]


def decimal_mark(table: type, data: dict[str, Any]) -> DecimalMark | None:
    """The decimal mark that the quantities in a file use, if they agree on one."""
    return agreed_mark(raw for _, _, raw in typed_numbers(table, data) if isinstance(raw, str))


def stated_decimal(raw: Any) -> DecimalMark | None:
    marks: dict[str, DecimalMark] = {"comma": "comma", "komma": "comma", "point": "point", "punt": "point"}
    if raw is not None and folded(str(raw)) not in marks:
        message = Text('expected "comma" or "point" || verwacht is "comma" of "point"')
        raise InputError([Problem("decimal", message, as_typed(raw))])
    return marks.get(folded(str(raw)))


def mark_of(table: type, data: dict[str, Any]) -> DecimalMark | None:
    """The decimal mark that a file states, or else shows."""
    return stated_decimal(data.get("decimal")) or decimal_mark(table, data)


class Validation:
    def __init__(self, decimal: DecimalMark | None) -> None:
        self.decimal: DecimalMark | None = decimal
        self.problems: list[Problem] = []

    def _reject(self, key: str, message: Text, raw: Any) -> None:
        typed = None if raw is None or isinstance(raw, dict) else as_typed(raw)
        if typed and len(typed) > _LONGEST_QUOTE:
            typed = typed[:_LONGEST_QUOTE] + "…"
        self.problems.append(Problem(key, message, typed))

    def table(self, table: type, data: Any, prefix: str = "") -> Any:
        """An instance of the @inputs class, or None if anything in it is wrong."""
        if not isinstance(data, dict):
            return self._reject(prefix.rstrip("."), Text("expected a table || verwacht is een tabel"), data)
        fields = fields_of(table)
        self.problems += [unknown_key(key, fields, prefix, table) for key in data if key not in fields]
        before = len(self.problems)
        values = {name: self._field(field, data.get(name), prefix + name) for name, field in fields.items()}
        if len(self.problems) > before:
            return None
        instance = table(**values)
        if hasattr(instance, "limits"):
            with recording(Sheet(), is_read=False) as run:
                run.problems = []
                instance.limits()
            for problem in run.problems:
                self._reject(prefix + problem.key, problem.message, value_at(data, problem.key))
        return instance

    def _field(self, field: Field, raw: Any, key: str) -> Any:
        if raw is None:
            if field.required:
                wording = "missing; expected {what} ({label}) || ontbreekt; verwacht is {what} ({label})"
                return self._reject(key, Text(wording, what=expectation(field), label=field.label), None)
            return None if field.default is None else self._given(field, field.default, key, "point")
        return self._given(field, raw, key, self.decimal)

    def _given(self, field: Field, raw: Any, key: str, decimal: DecimalMark | None) -> Any:
        if not field.repeated:
            return self._item(field, raw, key, decimal)
        if not isinstance(raw, list | tuple):
            form = f"[[{key}]]" if field.kind == "table" else "[…, …]"
            return self._reject(key, Text("expected a list: {form} || verwacht is een lijst: {form}", form=form), raw)
        if len(raw) < field.at_least_items:
            return self._reject(key, Text("needs at least one item || heeft ten minste één regel nodig"), raw)
        items = [self._item(field, item, f"{key}.{position}", decimal) for position, item in enumerate(raw, 1)]
        self._require_distinct_names(items, key)
        return items

    def _item(self, field: Field, raw: Any, key: str, decimal: DecimalMark | None) -> Any:
        if field.kind == "table":
            return self.table(field.table, raw, key + ".")
        try:
            return read_value(field, raw, decimal)
        except Rejected as rejection:
            return self._reject(key, rejection.message, raw)

    def _require_distinct_names(self, items: list[Any], key: str) -> None:
        """Names become parts of result keys."""
        seen = {""}
        for position, item in enumerate(items, 1):
            if name := getattr(item, "name", ""):
                if key_for(name) in seen:
                    wording = (
                        "each name must differ from the others in a letter or a digit || "
                        "elke naam moet in een letter of cijfer van de andere verschillen"
                    )
                    self._reject(f"{key}.{position}.name", Text(wording), name)
                seen.add(key_for(name))


def value_at(data: Any, key: str) -> Any:
    """What the data holds at a dotted key, with list items counted from 1; None if nothing."""
    for part in key.split("."):
        if isinstance(data, list) and part.isdecimal() and 0 < int(part) <= len(data):
            data = data[int(part) - 1]
        elif isinstance(data, dict):
            data = data.get(part)
        else:
            return None
    return data
