"""Puts new data into the text of a case file, and leaves its comments, order and layout alone."""

import difflib
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

import tomlkit
from tomlkit.container import Container
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT, Array, InlineTable, Item, Table

from ..calcs.sheet.errors import InputError, refusal
from ..cases.reading.files import parse_toml, valid_toml
from ..cases.reading.values import as_typed

_SWITCHED_OFF = re.compile(r"\s*#\s*[\w.]+\s*=")  # a key behind a #


def is_same(first: Any, second: Any) -> bool:
    """Equality in which true is not 1, and nan is nan."""
    if isinstance(first, dict) and isinstance(second, dict):
        return first.keys() == second.keys() and all(is_same(first[key], second[key]) for key in first)
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(is_same, first, second))
    return repr(first) == repr(second)


def rewritten(text: str, data: dict[str, Any], origins: Mapping[str, int]) -> str:
    """`origins` gives, by its key in `data`, the position in `text` of each table that stays in a list."""
    old = parse_toml(text)
    if is_same(old, data):
        return text
    for inline in (False, True):  # among dotted keys a new table cannot have a header
        with suppress(TOMLKitError, InputError):
            document = tomlkit.parse(valid_toml(text).removesuffix("\n") + "\n")
            leads, ending = _take_leads(document)
            _Update(origins, inline).table(document, old, data, "")
            ending = _restore_leads(document, leads) + ending
            result = document.as_string() + ending
            if is_same(parse_toml(result), data):
                return result
    raise refusal(
        "",
        "this change does not fit the layout of the file; save the case under a new name, without comments || "
        "deze wijziging past niet in de opmaak van het bestand; sla de invoer op onder een nieuwe naam, "
        "zonder commentaar",
    )


def _headed(container: Container) -> Iterator[Table]:
    """The tables that have a [header], from top to bottom."""
    for _, item in container.body:
        for table in item.body if isinstance(item, AoT) else [item] if isinstance(item, Table) else []:
            if not table.is_super_table():
                yield table
            yield from _headed(table.value)


def _take_leads(document: Container) -> tuple[list[tuple[Table, str]], str]:
    """Takes out the comments that introduce each table, which tomlkit counts to the table before it."""
    tables, leads = list(_headed(document)), [""]
    for table in tables:
        body = table.value.body
        cut = len(body)
        for position in reversed(range(len(body))):
            key, item = body[position]
            if key is not None or _SWITCHED_OFF.match(item.as_string()):
                break
            if not item.as_string().strip():
                cut = position
        leads.append("".join(item.as_string() for _, item in body[cut:]))
        del body[cut:]
    return [(table, lead + table.trivia.indent) for table, lead in zip(tables, leads, strict=False)], leads[-1]


def _restore_leads(document: Container, leads: list[tuple[Table, str]]) -> str:
    """The comments above a removed table pass to the next one. Returns those that have no next one."""
    present = {id(table): table for table in _headed(document)}
    for table in present.values():
        table.trivia.indent = "\n"
    waiting = ""
    for table, lead in leads:
        if id(table) in present:
            table.trivia.indent, waiting = waiting + lead, ""
        elif lead.strip():
            waiting += lead.rstrip() + "\n"
    return waiting


def _is_tables(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and isinstance(value[0], dict)


def _item(value: Any, inline: bool) -> Any:
    if isinstance(value, dict):
        table = tomlkit.inline_table() if inline else tomlkit.table(False)
        for name, own in value.items():
            table[name] = _item(own, inline)
        return table
    if _is_tables(value):
        tables = tomlkit.array() if inline else tomlkit.aot()
        for own in value:
            tables.append(_item(own, inline))
        return tables
    return tomlkit.value(as_typed(value))


class _Update(NamedTuple):
    origins: Mapping[str, int]
    inline: bool

    def table(self, node: Any, old: dict[str, Any], new: dict[str, Any], prefix: str) -> None:
        for name, value in new.items():
            before, key = old.get(name), prefix + name
            if isinstance(before, dict) and isinstance(value, dict):
                self.table(node[name], before, value, key + ".")
            elif _is_tables(before) and _is_tables(value):
                self.tables(node[name], old[name], value, key)
            elif isinstance(before, list) and isinstance(value, list) and not _is_tables(before + value):
                _update_values(node[name], before, value)
            elif not is_same(before, value):
                _set(node, name, _item(value, self.inline or isinstance(node, InlineTable)))
        for name in old.keys() - new.keys():
            del node[name]

    def tables(self, node: Any, old: list[Any], new: list[Any], key: str) -> None:
        kept = set()
        for position, table in enumerate(new, 1):
            if origin := self.origins.get(f"{key}.{position}"):
                kept.add(origin - 1)
                self.table(node[origin - 1], old[origin - 1], table, f"{key}.{position}.")
            else:
                node.append(_item(table, isinstance(node, Array)))
        for index in sorted(set(range(len(old))) - kept, reverse=True):
            del node[index]


def _set(node: Any, name: str, item: Item) -> None:
    before = node.get(name)
    node[name] = item
    if isinstance(before, Item) and len(gap := before.trivia.comment_ws) > 1:  # comments stay in their column
        item.trivia.comment_ws = " " * max(2, len(gap) + len(before.as_string()) - len(item.as_string()))


def _update_values(node: Any, old: list[Any], new: list[Any]) -> None:
    changes = difflib.SequenceMatcher(None, list(map(repr, old)), list(map(repr, new))).get_opcodes()
    for _, start, stop, first, last in reversed([change for change in changes if change[0] != "equal"]):
        for index in reversed(range(start + last - first, stop)):
            del node[index]
        for index, value in enumerate(new[first:last], start):
            if index < stop:
                node[index] = _item(value, True)
            else:
                node.insert(index, _item(value, True))
