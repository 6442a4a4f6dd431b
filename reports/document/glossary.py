"""The list of symbols: each once, with its meaning and the line that gives it."""

from collections.abc import Iterator

from ...calcs import Sheet, Text
from ...calcs.sheet.records import Block, Display, Heading, Step, Table
from ...calcs.sheet.symbols import read_symbol
from ...calcs.sheet.text import as_text
from ..maths.typesetter import M
from .body import Body
from .inputs import title_parts
from .model import Cell, Item, Row

_FEWEST_LINES = 12  # on a page or two the lines explain themselves


def symbol_list(sheet: Sheet, body: Body[M]) -> list[Item]:
    if (
        len({block.symbol for block in sheet.blocks if isinstance(block, Step) and block.shown and block.text})
        < _FEWEST_LINES
    ):
        return []
    symbols: dict[str, tuple[str, list[tuple[Text, Block]]]] = {}
    for name, meaning, block in _uses(sheet):
        _, uses = symbols.setdefault(read_symbol(name).plain(), (name, []))
        if not uses or not isinstance(block, Table):  # a column repeats what a line has given
            uses.append((meaning, block))
    entries = [_entry(*symbols[symbol], body) for symbol in sorted(symbols, key=lambda text: (text.casefold(), text))]
    entries.append([body.tables.cell("")] * 3)
    rows = [Row(left + right) for left, right in zip(entries[::2], entries[1::2], strict=False)]
    head = body.tables.head(*("symbol", "description", "line") * 2)
    return [*body.tables.fit("llrllr", head, rows, stretch=[1, 4], size=8)]


def _uses(sheet: Sheet) -> Iterator[tuple[str, Text, Block]]:
    """An input's label leans on the title of its table, and a line with no description on that of its section."""
    for group in sheet.inputs:
        titles = [part.values.get("label", part) for part in title_parts(group.title)]
        for row in group.rows:
            if row.symbol and isinstance(first := row.values[0], Step):
                meaning = Text("{label} ({table})", label=row.label, table=titles[-1]) if titles else row.label
                yield row.symbol, meaning, first
    section = Text("")
    for block in sheet.blocks:
        if isinstance(block, Heading):
            section = block.text or section
        elif isinstance(block, Step | Display) and block.shown and block.symbol:
            yield block.symbol, block.text or section, block
    for table in (block for block in sheet.blocks if isinstance(block, Table) and block.shown):
        for column in table.columns:
            if column.symbol and column.title:
                yield column.symbol, as_text(column.title), table


def _entry(name: str, uses: list[tuple[Text, Block]], body: Body[M]) -> list[Cell[M]]:
    """A symbol that serves several ends has them all, each with its line."""
    by_wording: dict[str, list[tuple[Text, Block]]] = {}
    for meaning, block in uses:
        wording = body.style.plain(meaning) if block not in body.numbers else meaning.en
        by_wording.setdefault(wording, []).append((meaning, block))
    meanings = [(_common([text for text, _ in own], body), own[0][1]) for own in by_wording.values()]
    meaning, first = meanings[0]
    for other, block in meanings[1:]:
        number = body.numbers.get(block)
        wording = "{before}; {other} ({number})" if number else "{before}; {other}"
        meaning = Text(wording, before=meaning, other=other, number=number)
    return [body.tables.symbol_cell(name), body.tables.cell(meaning), body.line_cell(first)]


def _common(texts: list[Text], body: Body[M]) -> Text:
    """One description for a symbol that recurs for several supports or periods."""
    first = texts[0]
    if len(texts) == 1 or len({body.style.plain(text) for text in texts}) == 1:
        return first
    wording = first.nl if body.style.language == "nl" else first.en
    shared = {}
    for name, value in first.values.items():
        if all(str(text.values.get(name)) == str(value) for text in texts):
            shared[name] = value
        else:
            wording = wording.replace(f", {{{name}}}", "").replace(f"{{{name}}}", "…")
    return Text(wording, **shared)
