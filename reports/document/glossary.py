"""The list of symbols: each once, with its meaning and the line that gives it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ...calcs import Sheet, Text
from ...calcs.sheet.records import Block, Display, Heading, Step, Table
from ...calcs.sheet.symbols import Symbol, read_symbol
from ...calcs.sheet.text import as_text
from ..appearance.style import Style
from ..maths.typesetter import M
from .body import Body
from .inputs import joined_titles, title_parts
from .model import Cell, Item, Row

_FEWEST_LINES = 12  # on a page or two the lines explain themselves


class _Use(NamedTuple):
    wording: str  # equal for uses that mean the same, but for the values in their text
    meaning: Text
    block: Block


@dataclass
class _Entry:
    names: list[str]  # a series has several
    uses: list[_Use]


def symbol_list(sheet: Sheet, body: Body[M]) -> list[Item]:
    described = {block.symbol for block in sheet.blocks if isinstance(block, Step) and block.shown and block.text}
    if len(described) < _FEWEST_LINES:
        return []
    entries: dict[Symbol, _Entry] = {}
    for name, use in _uses(sheet):
        entries.setdefault(read_symbol(name), _Entry([name], [])).uses.append(use)
    known = {*entries, *map(_stem, entries)}  # a column repeats what the lines have given
    for name, use in _columns(sheet):
        if (symbol := read_symbol(name)) not in known:
            entries.setdefault(symbol, _Entry([name], [use]))
    cells = [_cells(entry, body) for entry in _folded(entries)]
    cells.append([body.tables.cell("")] * 2)
    rows = [Row(left + right) for left, right in zip(cells[::2], cells[1::2], strict=False)]
    head = body.tables.head(*("symbol", "meaning_and_line") * 2)
    return [*body.tables.fit("llll", head, rows, stretch=[1, 3], size=8)]


def _uses(sheet: Sheet) -> Iterator[tuple[str, _Use]]:
    """An input's label leans on the title of its table, and a line with no description on that of its section."""
    for group in sheet.inputs:
        titles = [part.values.get("label", part) for part in title_parts(group.title)[-2:]]
        for row in group.rows:
            if row.symbol and isinstance(first := row.values[0], Step):
                meaning = row.label
                if titles:
                    meaning = Text("{table}: {label}", label=meaning, table=joined_titles(titles))
                yield row.symbol, _Use(str(meaning), meaning, first)
    section = Text("")
    for block in sheet.blocks:
        if isinstance(block, Heading):
            section = block.text or section
        elif isinstance(block, Step | Display) and block.shown:
            for giver in block.gives if isinstance(block, Display) and not block.symbol else [block]:
                meaning = giver.text or section
                has_words = re.search(r"\w\w", re.sub(r"\{.*?\}", "", meaning.en))
                wording = meaning.en if has_words else str(meaning)
                yield giver.symbol, _Use(wording, meaning, block)


def _columns(sheet: Sheet) -> Iterator[tuple[str, _Use]]:
    for table in (block for block in sheet.blocks if isinstance(block, Table) and block.shown):
        for column in table.columns:
            if column.symbol and column.title:
                yield column.symbol, _Use("", as_text(column.title), table)


def _stem(symbol: Symbol) -> Symbol:
    return symbol._replace(subscripts=symbol.subscripts[:-1]) if _index(symbol) >= 0 else symbol


def _index(symbol: Symbol) -> int:
    return int(symbol.subscripts[-1]) if symbol.subscripts and symbol.subscripts[-1].isdecimal() else -1


def _folded(entries: dict[Symbol, _Entry]) -> list[_Entry]:
    """In alphabetical order. P_1, P_2 and P_3 that mean the same are one entry."""

    def order(symbol: Symbol) -> tuple[str, str, int]:
        stem = _stem(symbol).plain()
        return stem.casefold(), stem, _index(symbol)

    series: dict[object, _Entry] = {}
    for symbol in sorted(entries, key=order):
        entry = entries[symbol]
        kind = (_stem(symbol), frozenset(use.wording for use in entry.uses)) if _index(symbol) >= 0 else symbol
        if (first := series.setdefault(kind, entry)) is not entry:
            first.names += entry.names
            first.uses += entry.uses
    return list(series.values())


def _names(names: list[str]) -> Text:
    span = _index(read_symbol(names[-1])) - _index(read_symbol(names[0])) + 1
    if span == len(names) > 2:
        return Text(f"`{names[0]}`\u00a0… `{names[-1]}`")
    return Text(", ".join(f"`{name}`" for name in names))


def _cells(entry: _Entry, body: Body[M]) -> list[Cell[M]]:
    """A symbol that serves several ends has them all, each with its first line."""
    by_wording: dict[str, list[_Use]] = {}
    for use in entry.uses:
        by_wording.setdefault(use.wording, []).append(use)
    meaning = None
    for uses in by_wording.values():
        line = body.line_text(uses[0].block)
        wording = "{before}; " * bool(meaning) + "{text}" + "\u00a0({line})" * bool(line)
        meaning = Text(wording, before=meaning, text=_common([use.meaning for use in uses], body.style), line=line)
    symbol = body.tables.cell(_names(entry.names))
    symbol.link, symbol.widest = body.anchors.get(entry.uses[0].block, ""), symbol.narrowest
    return [symbol, body.tables.cell(meaning or "")]


def _common(texts: list[Text], style: Style) -> Text:
    """One description for a symbol that recurs for several supports or periods."""
    first = texts[0]
    wording = first.nl if style.language == "nl" else first.en
    differing = [
        name
        for name, value in first.values.items()
        if any(str(text.values.get(name)) != str(value) for text in texts[1:])
    ]
    for name in differing:
        wording = wording.replace(f", {{{name}}}", "").replace(f"{{{name}}}", "…")
    return Text(wording, **first.values) if differing else first
