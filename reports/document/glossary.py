"""The list of symbols: each once, with its meaning and the line that gives it."""

import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...calcs import Sheet, Text
from ...calcs.sheet.records import Block, Check, Display, Heading, Step, Table
from ...calcs.sheet.symbols import Symbol, read_symbol
from ...calcs.sheet.text import as_text
from ..appearance.style import Style
from ..maths.typesetter import M
from .body import Body
from .inputs import joined_titles, title_parts
from .model import Cell, Item, Row

_FEWEST_LINES = 12  # on a page or two the lines explain themselves
_LARGE_FAMILY = 4  # from this size, symbols share an entry even if their descriptions name different things
_PAGE_OF_ROWS = 50  # a longer list is set smaller
_NAMES_WIDTH = 8.0  # em, beyond which the symbols of an entry wrap
_PLACE = re.compile(r"\{.*?\}")


class _Use(NamedTuple):
    wording: str  # equal for uses that mean the same, but for the values in their text
    meaning: Text
    block: Block


@dataclass(eq=False, repr=False)
class _Entry:
    names: list[str]  # a series has several
    uses: list[_Use]


def symbol_list(sheet: Sheet, body: Body[M]) -> list[Item]:
    described = {block.symbol for block in sheet.blocks if isinstance(block, Step) and block.shown and block.text}
    if len(described) < _FEWEST_LINES:
        return []
    entries: dict[Symbol, _Entry] = {}
    for name, use in _inputs(sheet):
        entries.setdefault(read_symbol(name), _Entry([name], [])).uses.append(use)
    given = set(entries)  # a line may repeat an input
    for name, use in _lines(sheet):
        if (symbol := read_symbol(name)) not in given:
            entries.setdefault(symbol, _Entry([name], [])).uses.append(use)
    # A column repeats what the lines have given, with fewer subscripts.
    known = {one._replace(subscripts=one.subscripts[:n]) for one in entries for n in range(len(one.subscripts) + 1)}
    for name, use in _columns(sheet):
        if (symbol := read_symbol(name)) not in known:
            entries.setdefault(symbol, _Entry([name], [use]))
    cells = [_cells(entry, body) for entry in _folded(entries)]
    cells.append([body.tables.cell("")] * 2)
    rows = [Row(left + right) for left, right in zip(cells[::2], cells[1::2], strict=False)]
    head = body.tables.head(*("symbol", "meaning_and_line") * 2)
    return [*body.tables.fit("llll", head, rows, stretch=[1, 3], size=7 if len(rows) > _PAGE_OF_ROWS else 8)]


def _inputs(sheet: Sheet) -> Iterator[tuple[str, _Use]]:
    """A label leans on the title of its table, and on the title around that if several tables share it."""
    titles = [[part.values.get("label", part) for part in title_parts(group.title)[-2:]] for group in sheet.inputs]
    sharing = Counter(names[-1] for names in {tuple(map(str, parts)) for parts in titles if parts})
    for group, parts in zip(sheet.inputs, titles, strict=True):
        table = parts and joined_titles(parts if sharing[str(parts[-1])] > 1 else parts[-1:])
        for row in group.rows:
            if row.symbol and isinstance(first := row.values[0], Step):
                meaning = Text("{table}: {label}", label=row.label, table=table) if table else row.label
                yield row.symbol, _Use(str(meaning), meaning, first)


def _lines(sheet: Sheet) -> Iterator[tuple[str, _Use]]:
    """A line with no description leans on the title of its section."""
    section = Text("")
    for block in sheet.blocks:
        if isinstance(block, Heading):
            section = block.text or section
        elif block.shown:
            for giver in _givers(block):
                meaning = giver.text or section
                wording = _PLACE.sub("{}", meaning.en)
                yield giver.symbol, _Use(wording if re.search(r"\w\w", wording) else str(meaning), meaning, block)


def _givers(block: Block) -> Sequence[Step | Display]:
    if isinstance(block, Check):  # it prints the values of repeated work that it compares
        return [side for side in (block.left, block.right) if side.symbol and side.text and not side.shown]
    if isinstance(block, Display) and not block.symbol:
        return block.gives
    return [block] if isinstance(block, Step | Display) else []


def _columns(sheet: Sheet) -> Iterator[tuple[str, _Use]]:
    """A title leans on the caption of its table."""
    for table in (block for block in sheet.blocks if isinstance(block, Table) and block.shown):
        for column in table.columns:
            if column.symbol and column.title:
                meaning = as_text(column.title)
                if table.text:
                    meaning = Text("{table}: {title}", table=table.text, title=meaning)
                yield column.symbol, _Use(str(meaning), meaning, table)


def _stem(symbol: Symbol) -> Symbol:
    return symbol._replace(subscripts=symbol.subscripts[:-1]) if _index(symbol) >= 0 else symbol


def _index(symbol: Symbol) -> int:
    return int(symbol.subscripts[-1]) if symbol.subscripts and symbol.subscripts[-1].isdecimal() else -1


def _folded(entries: dict[Symbol, _Entry]) -> list[_Entry]:
    """In alphabetical order. P_1 to P_3 that mean the same are one entry, and so are M_A, M_B and M_A_w."""

    def order(symbol: Symbol) -> tuple[str, str, int]:
        stem = _stem(symbol).plain()
        return stem.casefold(), stem, _index(symbol)

    def numbered(entry: _Entry) -> Hashable:
        symbol = read_symbol(entry.names[0])
        return (_stem(symbol), _family(entry)) if _index(symbol) >= 0 else symbol

    def related(entry: _Entry) -> Hashable:
        if _is_range(entry.names):
            return entry.names[0]
        family = _family(entry)
        return family if sizes[family] >= _LARGE_FAMILY else (family, str(entry.uses[0].meaning))

    series = _merged((entries[symbol] for symbol in sorted(entries, key=order)), numbered)
    sizes = Counter(map(_family, series))
    return _merged(series, related)


def _family(entry: _Entry) -> Hashable:
    return read_symbol(entry.names[0])._replace(subscripts=()), frozenset(use.wording for use in entry.uses)


def _merged(entries: Iterable[_Entry], kind: Callable[[_Entry], Hashable]) -> list[_Entry]:
    merged: dict[Hashable, _Entry] = {}
    for entry in entries:
        whole = merged.setdefault(kind(entry), _Entry([], []))
        whole.names += entry.names
        whole.uses += entry.uses
    return list(merged.values())


def _is_range(names: list[str]) -> bool:
    symbols = list(map(read_symbol, names))
    return _index(symbols[-1]) - _index(symbols[0]) + 1 == len(names) > 2 and len(set(map(_stem, symbols))) == 1


def _names(names: list[str]) -> Text:
    if _is_range(names):
        return Text(f"`{names[0]}`\u00a0… `{names[-1]}`")
    return Text(", ".join(f"`{name}`" for name in names))


def _cells(entry: _Entry, body: Body[M]) -> list[Cell[M]]:
    """A symbol that serves several ends has them all, each with its first line."""
    by_wording: dict[str, list[_Use]] = {}
    for use in entry.uses:
        by_wording.setdefault(use.wording, []).append(use)
    meaning = None
    for uses in by_wording.values():
        line, _ = body.reference(uses[0].block)
        wording = "{before}; " * bool(meaning) + "{text}" + "\u00a0({line})" * bool(line)
        meaning = Text(wording, before=meaning, text=_common([use.meaning for use in uses], body.style), line=line)
    symbol = body.tables.cell(_names(entry.names))
    symbol.link, symbol.widest = body.anchors.get(entry.uses[0].block, ""), symbol.narrowest
    if len(entry.names) > 2 and not _is_range(entry.names):
        symbol.narrowest = symbol.widest = max(symbol.narrowest, _NAMES_WIDTH)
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
