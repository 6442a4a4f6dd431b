"""A case's data as the flat entries of a form, and back.

An entry is the text of one field under its dotted key, with list items counted from 1. An optional table
that is present has an empty entry. The entry of a table in a list is its position in the file, so that
its comments follow it; that of a new one is empty. A key that the method does not know has a `?` before it.
"""

import re
from collections.abc import Iterator
from typing import Any

from ..calcs.sheet.errors import InputError, Problem, refusal
from ..calcs.sheet.schema import Field, fields_of
from ..cases.reading.marks import MARKS, shown_number
from ..cases.reading.overrides import COVER_FIELD
from ..cases.reading.validation import decimal_mark, mark_of, typed_numbers
from ..cases.reading.values import Rejected, as_typed, names_a_file, read_value, tidied
from ..units.numbers import Language
from ..units.reading import DecimalMark, ambiguous_mark
from .draft import BadRequest
from .numbers import doubt, is_doubtful, stored_number

Entries = dict[str, str]
STRAY = "?"
_SETTINGS = ("method", "decimal")


def form_fields(inputs: type) -> dict[str, Field]:
    return {**fields_of(inputs), "report": COVER_FIELD}


def is_numeric(field: Field) -> bool:
    return field.kind in ("number", "whole")


def item_keys(entries: Entries, key: str) -> Iterator[str]:
    position = 1
    while (item := f"{key}.{position}") in entries:
        yield item
        position += 1


def shown(field: Field, raw: Any, file_mark: DecimalMark | None, language: Language) -> str:
    if raw is None:
        return ""
    if is_numeric(field):
        return shown_number(raw, file_mark, MARKS[language])
    try:
        value = read_value(field, raw, None)
    except Rejected:
        value = raw
    return (
        tidied(field, raw if names_a_file(field) and isinstance(raw, str) else value)
        if isinstance(value, str)
        else as_typed(value)
    )


def shown_default(field: Field, language: Language) -> str:
    return "" if field.required or field.repeated else shown(field, field.default, "point", language)


class Source:
    """The data of the file that a form stands for."""

    def __init__(self, inputs: type, data: dict[str, Any], language: Language) -> None:
        self.inputs, self.data = inputs, data
        self.language: Language = language
        self.mark: DecimalMark | None = mark_of(inputs, data)

    def shown(self, field: Field, raw: Any) -> str:
        return shown(field, raw, self.mark, self.language)

    def default_items(self, field: Field) -> list[str]:
        """A list cannot show its default as a placeholder, so it shows it as its items."""
        items = field.default if field.kind != "table" and isinstance(field.default, list | tuple) else []
        return [shown(field, item, "point", self.language) for item in items]

    def entries(self) -> Entries:
        own = {name: raw for name, raw in self.data.items() if name not in _SETTINGS}
        return dict(self._table(form_fields(self.inputs), own, ""))

    def blank(self, field: Field, key: str) -> Entries:
        """The entries of a new table."""
        return {key: "", **dict(self._table(fields_of(field.table), {}, key + "."))}

    def _table(self, fields: dict[str, Field], data: Any, prefix: str) -> Iterator[tuple[str, str]]:
        if not isinstance(data, dict):
            raise refusal(prefix.rstrip("."), "expected a table || verwacht is een tabel")
        yield from ((prefix + STRAY + name, as_typed(raw)) for name, raw in data.items() if name not in fields)
        for name, field in fields.items():
            key, raw = prefix + name, data.get(name)
            if field.repeated:
                yield from self._list(field, raw, key)
            elif field.kind != "table":
                yield key, self.shown(field, raw)
            elif raw is not None or field.default is not None:
                yield key, ""
                yield from self._table(fields_of(field.table), {} if raw is None else raw, key + ".")

    def _list(self, field: Field, raw: Any, key: str) -> Iterator[tuple[str, str]]:
        if raw is None:
            items = [""] if field.required else self.default_items(field)
            yield from ((f"{key}.{position}", text) for position, text in enumerate(items, 1))
            if field.required and field.kind == "table":
                yield from self.blank(field, f"{key}.1").items()
            return
        if not isinstance(raw, list):
            raise refusal(key, "expected a list || verwacht is een lijst")
        for position, item in enumerate(raw, 1):
            if field.kind == "table":
                yield f"{key}.{position}", str(position)
                yield from self._table(fields_of(field.table), item, f"{key}.{position}.")
            else:
                yield f"{key}.{position}", self.shown(field, item)


class Reading:
    """The data that a form holds. Whatever was not edited is exactly what the file has."""

    def __init__(self, source: Source, entries: Entries) -> None:
        self.source, self.entries = source, entries
        self.page_mark: DecimalMark = MARKS[source.language]
        self.fields: dict[str, Field] = {}  # by key, for every single value
        self.origins: dict[str, int] = {}  # by key, the position that a table of a list has in the file
        self.doubts: list[Problem] = []
        self.readings: dict[str, list[str]] = {}  # of each doubtful number
        settings = {name: source.data[name] for name in _SETTINGS if name in source.data}
        self.data = settings | self._table(form_fields(source.inputs), source.data, "")
        numbers = (raw for _, _, raw in typed_numbers(source.inputs, self.data) if isinstance(raw, str))
        if source.mark and decimal_mark(source.inputs, self.data) != source.mark and any(map(ambiguous_mark, numbers)):
            # The numbers that showed how to read the file's 1.286 have been edited away.
            self.data.setdefault("decimal", source.mark)

    def require_no_doubts(self) -> None:
        if self.doubts:
            raise InputError(self.doubts)

    def _table(self, fields: dict[str, Field], old: Any, prefix: str) -> dict[str, Any]:
        old = old if isinstance(old, dict) else {}
        table = {name: raw for name, raw in old.items() if name not in fields and prefix + STRAY + name in self.entries}
        table |= {name: self._field(field, old.get(name), prefix + name) for name, field in fields.items()}
        return {name: table[name] for name in {**old, **table} if table.get(name) is not None}

    def _field(self, field: Field, old: Any, key: str) -> Any:
        if field.repeated:
            return self._list(field, old, key)
        if field.kind != "table":
            return self._value(field, old, key)
        if field.default is None and key not in self.entries:
            return None
        table = self._table(fields_of(field.table), old, key + ".")
        return table if table or old is not None or field.required or field.default is None else None

    def _list(self, field: Field, old: Any, key: str) -> list[Any] | None:
        keys, olds = list(item_keys(self.entries, key)), old if isinstance(old, list) else []
        defaults = self.source.default_items(field)
        if field.kind == "table":
            items: list[Any] = [self._row(field, olds, item) for item in keys]
        else:
            by_text = {self.source.shown(field, raw): raw for raw in olds}
            items = []
            for position, item in enumerate(keys):
                text = self.entries[item]
                in_place = position < len(olds) and self.source.shown(field, olds[position]) == text
                value = self._value(field, olds[position] if in_place else by_text.get(text), item)
                items.append("" if value is None else value)
        if old is None and [self.entries[item] for item in keys] == defaults:
            return None
        return items if items or defaults or old == [] else None

    def _row(self, field: Field, olds: list[Any], key: str) -> dict[str, Any]:
        origin = self.entries[key]
        if origin.isdecimal() and 0 < int(origin[:9]) <= len(olds):
            self.origins[key] = int(origin[:9])
        old = olds[self.origins[key] - 1] if key in self.origins else None
        return self._table(fields_of(field.table), old, key + ".")

    def _value(self, field: Field, old: Any, key: str) -> Any:
        self.fields[key] = field
        text = tidied(field, self.entries.get(key, ""))
        is_untouched = text == self.source.shown(field, old)
        if is_untouched:
            is_unsettled = isinstance(old, str) and not self.source.mark and ambiguous_mark(old)
        else:
            is_unsettled = is_doubtful(text, self.page_mark)
        if is_numeric(field) and is_unsettled:
            message, self.readings[key] = doubt(text, self.page_mark)
            self.doubts.append(Problem(key, message, as_typed(text)))
            return ""  # never a guess
        if is_untouched:
            return old
        if text and is_numeric(field):
            return stored_number(text, field, self.page_mark, self.source.mark or self.page_mark)
        return {"true": True, "false": False}.get(text, text or None) if field.kind == "flag" else text or None


def _field_at(inputs: type, key: str) -> Field:
    fields, field = form_fields(inputs), None
    for name in (part for part in key.split(".") if not part.isdecimal()):
        if (field := fields.get(name)) is None:
            break
        fields = fields_of(field.table) if field.table else {}
    if field is None or not (field.repeated or field.table):
        raise BadRequest("no list or table has this key")
    return field


def with_added(source: Source, entries: Entries, key: str) -> tuple[Entries, str]:
    """The entries with an optional table or one more item of a list, and the key of what was added.

    A table in a list starts as a copy of the one before it, without its name.
    """
    field = _field_at(source.inputs, key)
    items = list(item_keys(entries, key))
    new = f"{key}.{len(items) + 1}" if field.repeated else key
    if field.kind != "table":
        return entries | {new: ""}, new
    if not items:
        return entries | source.blank(field, new), new
    last = items[-1] + "."
    copy = {new + "." + own.removeprefix(last): text for own, text in entries.items() if own.startswith(last)}
    return entries | {own: text for own, text in copy.items() if STRAY not in own} | {new: "", f"{new}.name": ""}, new


def with_removed(entries: Entries, key: str) -> Entries:
    """The entries without a table, an item or an unknown key. Later items move up."""
    kept = {own: text for own, text in entries.items() if own != key and not own.startswith(key + ".")}
    parent, _, position = key.rpartition(".")
    if STRAY in key or not re.fullmatch(r"[0-9]{1,9}", position):
        return kept

    def moved(item: re.Match[str]) -> str:
        return f"{parent}.{int(item[1]) - (int(item[1]) > int(position))}"

    sibling = re.compile(rf"^{re.escape(parent)}\.([0-9]{{1,9}})(?=\.|$)")
    return {sibling.sub(moved, own): text for own, text in kept.items()}


def with_new_inputs(source: Source, entries: Entries, is_untouched: bool) -> Entries:
    """The entries after the calculation has changed. What was typed stays; the rest is read afresh."""
    fresh, fields = source.entries(), form_fields(source.inputs)
    if is_untouched:
        return fresh
    typed = {key.partition(".")[0] for key in entries} & fields.keys()
    kept = {key: text for key, text in entries.items() if key.partition(".")[0] in typed}
    return {key: text for key, text in fresh.items() if key.partition(".")[0] not in typed} | kept
