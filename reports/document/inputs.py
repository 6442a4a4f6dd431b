"""The input table. The items of a list that repeat the same inputs stand side by side in a grid."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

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
_MOST_ITEMS_ACROSS = 5
_LONGEST_LIST_ACROSS = 3


@dataclass
class _List:
    title: Text
    label: Text  # of an item
    names: dict[str, Text] = field(default_factory=dict)  # by place
    # By key within the item and symbol: the label, and the row of each item that has one.
    fields: dict[tuple[str, str], tuple[Text, dict[str, InputRow]]] = field(default_factory=dict)


def input_tables(sheet: Sheet, body: Body[M]) -> list[Item]:
    lists = _lists(sheet.inputs)
    in_grids = {row.key for found in lists for _, rows in found.fields.values() for row in rows.values()}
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
    return [row for row in group.rows if not re.search(r"\.\d+\.name$", row.key)] or group.rows


def title_parts(title: Text | None) -> list[Text]:
    """A table's title names the tables around it first."""
    if title is None:
        return []
    return [*title_parts(title.values["parent"]), title.values["title"]] if "parent" in title.values else [title]


def _joined(parts: Sequence[Text]) -> Text:
    return parts[0] if len(parts) == 1 else Text("{outer} – {inner}", outer=_joined(parts[:-1]), inner=parts[-1])


def _lists(groups: Sequence[InputGroup]) -> list[_List]:
    lists: dict[str, _List] = {}
    for group in groups:
        parts = title_parts(group.title)
        at = max((index for index, part in enumerate(parts) if {"label", "name"} <= part.values.keys()), default=None)
        for row in _without_name(group):
            if at is None or not (match := _IN_ITEM.fullmatch(row.key)):
                continue
            key, place, inner_key = match.groups()
            label, name = parts[at].values["label"], parts[at].values["name"]
            found = lists.setdefault(key, _List(_joined([*parts[:at], label]), label))
            found.names[place] = Text("{name}", name=name)
            meaning = _joined([*parts[at + 1 :], row.label])
            found.fields.setdefault((inner_key, row.symbol), (meaning, {}))[1][place] = row
    return [found for found in lists.values() if len(found.names) > 1]


def _grid(found: _List, body: Body[M]) -> list[Item]:
    tables, caption = body.tables, body.text(found.title)
    fields = [(label, rows, next(iter(rows.values()))) for label, rows in found.fields.values()]
    # Inputs that are given in a unit of their own choosing cannot share one.
    own_units = [len({_unit_text(row, body.style) for row in rows.values()}) > 1 for _, rows, _ in fields]
    values = [
        [_values(rows[place], body, is_own) if place in rows else tables.cell("–") for place in found.names]
        for (_, rows, _), is_own in zip(fields, own_units, strict=True)
    ]
    units = [
        "" if is_own else _unit_text(first, body.style) for (*_, first), is_own in zip(fields, own_units, strict=True)
    ]
    names = [tables.cell(name) for name in found.names.values()]
    longest = max(len(row.values) for _, rows, _ in fields for row in rows.values())
    if len(names) <= _MOST_ITEMS_ACROSS and longest <= _LONGEST_LIST_ACROSS:
        head = [*tables.head("description", "symbol"), *names, *tables.head("unit")]
        rows = [
            Row([tables.cell(label), _symbol(first, body), *cells, tables.cell(unit)])
            for (label, _, first), cells, unit in zip(fields, values, units, strict=True)
        ]
        return [*tables.fit(f"ll{'r' * len(names)}l", head, rows, [0], caption=caption, role="inputs")]
    head = [
        tables.heading(label, first.symbol if isinstance(first.values[0], Step) else "", unit)
        for (label, _, first), unit in zip(fields, units, strict=True)
    ]
    rows = [Row([name, *cells]) for name, *cells in zip(names, *values, strict=True)]
    sides = "l" + ("l" if longest > _LONGEST_LIST_ACROSS else "r") * len(fields)
    return [*tables.fit(sides, [tables.cell(found.label), *head], rows, caption=caption, role="inputs")]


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
