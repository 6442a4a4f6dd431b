"""The input table. The items of a list that repeat the same inputs stand side by side in a grid."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import repeat

from ...calcs import Sheet, Text
from ...calcs.sheet.records import InputGroup, InputRow, Step
from ...units.display import unit_text
from ...units.numbers import rounded
from ..appearance.style import Style
from ..maths.chain import own_digits
from ..maths.typesetter import M
from .body import Body
from .model import Cell, Item, Row

_IN_ITEM = re.compile(r"(.+)\.(\d+)\.(.+)")  # the innermost list, the place in it, and the key within the item
EQUALS = "\u00a0=\u00a0"
_MOST_ITEMS_ACROSS = 4
_LONGEST_LIST_ACROSS = 3


@dataclass(eq=False, repr=False)
class _List:
    title: Text
    label: Text  # of an item
    names: dict[str, Text] = field(default_factory=dict)  # by place
    keys: set[str] = field(default_factory=set)
    # By key within the item: the label, and the row of each item that has one.
    fields: dict[str, tuple[Text, dict[str, InputRow]]] = field(default_factory=dict)


def input_tables(sheet: Sheet, body: Body[M]) -> list[Item]:
    lists = _lists(sheet.inputs)
    in_grids = {key for found in lists for key in found.keys}
    tables, rows = body.tables, []
    for group in sheet.inputs:
        if any(row.key in in_grids for row in group.rows):
            continue
        if group.title:
            rows.append(Row([tables.cell(group.title)], bold=True))
        for row in _without_name(group):
            rows.append(Row([tables.cell(row.label), _symbol(row, body), _values(row, body), _unit(row, body)]))
    head = tables.head("description", "symbol", "value", "unit")
    items: list[Item] = [*tables.fit("llrl", head, rows, stretch=[0], role="inputs")] if rows else []
    return items + [item for found in lists for item in _grid(found, body)]


def _without_name(group: InputGroup) -> list[InputRow]:
    """An item's name is in its title already."""
    return [row for row in group.rows if not re.search(r"\.\d+\.name$", row.key)]


def title_parts(title: Text | None) -> list[Text]:
    """A table's title names the tables around it first."""
    if title is None:
        return []
    return [*title_parts(title.values["parent"]), title.values["title"]] if "parent" in title.values else [title]


def joined_titles(parts: Sequence[Text]) -> Text:
    return parts[0] if len(parts) == 1 else Text("{outer} – {inner}", outer=joined_titles(parts[:-1]), inner=parts[-1])


def _lists(groups: Sequence[InputGroup]) -> list[_List]:
    lists: dict[str, _List] = {}
    for group in groups:
        parts = title_parts(group.title)
        at = max((index for index, part in enumerate(parts) if {"label", "name"} <= part.values.keys()), default=None)
        for row in group.rows:
            if at is None or not (match := _IN_ITEM.fullmatch(row.key)):
                continue
            key, place, inner_key = match.groups()
            label, name = parts[at].values["label"], parts[at].values["name"]
            found = lists.setdefault(key, _List(joined_titles([*parts[:at], label]), label))
            found.names[place] = Text("{name}", name=name)
            found.keys.add(row.key)
            if inner_key != "name":
                meaning = joined_titles([*parts[at + 1 :], row.label])
                found.fields.setdefault(inner_key, (meaning, {}))[1][place] = row
    return [found for found in lists.values() if len(found.names) > 1 and found.fields]


def _grid(found: _List, body: Body[M]) -> list[Item]:
    tables, caption = body.tables, body.text(found.title)
    labels, units, values = [], [], []
    for label, rows in found.fields.values():
        own = {_unit_text(row, body.style) for row in rows.values()}
        labels.append(label)
        units.append(next(iter(own)) if len(own) == 1 else "")
        values.append([_equation(rows.get(place), body, len(own) > 1) for place in found.names])
    names = [tables.cell(name) for name in found.names.values()]
    longest = max(len(row.values) for _, rows in found.fields.values() for row in rows.values())
    if len(names) <= (_MOST_ITEMS_ACROSS if longest <= _LONGEST_LIST_ACROSS else 2):
        head = [*tables.head("description"), *names, *tables.head("unit")]
        lines = zip(labels, values, units, strict=True)
        rows = [Row([tables.cell(label), *cells, tables.cell(unit)]) for label, cells, unit in lines]
    else:
        head = [tables.cell(found.label), *(tables.heading(*own) for own in zip(labels, repeat(""), units))]
        rows = [Row([name, *cells]) for name, *cells in zip(names, *values, strict=True)]
    return [*tables.fit("l" * len(head), head, rows, range(len(head)), caption=caption, role="inputs")]


def _equation(row: InputRow | None, body: Body[M], with_unit: bool) -> Cell[M]:
    """Each item has symbols of its own."""
    if row is None:
        return body.tables.cell("–")
    cell, symbol = _values(row, body, with_unit), _symbol(row, body)
    if symbol.text:
        cell.text = body.notation.joined([symbol.text, cell.text], EQUALS)
        cell.narrowest, cell.widest = (width + symbol.widest + 1.5 for width in (cell.narrowest, cell.widest))
    return cell


def _unit_text(row: InputRow, style: Style) -> str:
    first = row.values[0]
    return unit_text(style.unit(first.unit), style.language) if isinstance(first, Step) else ""


def _symbol(row: InputRow, body: Body[M]) -> Cell[M]:
    return body.tables.symbol_cell(row.symbol if isinstance(row.values[0], Step) else "")


def _unit(row: InputRow, body: Body[M]) -> Cell[M]:
    return body.tables.cell(_unit_text(row, body.style))


def _values(row: InputRow, body: Body[M], with_unit: bool = False) -> Cell[M]:
    style, first = body.style, row.values[0]
    if not isinstance(first, Step):
        return body.tables.cell("; ".join(style.plain(value) for value in row.values if isinstance(value, Text)))
    unit = style.unit(first.unit)
    steps = (value for value in row.values if isinstance(value, Step))
    texts = (rounded(step.value / unit.scale, own_digits(step, unit)).text(style.language) for step in steps)
    text = "; ".join(texts).replace("-", "−") + ("\u00a0" + _unit_text(row, style)) * with_unit
    return body.tables.cell(text, source=first, anchor=body.claim_anchor(first))
