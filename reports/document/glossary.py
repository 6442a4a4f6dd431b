"""The list of symbols: each once, with its meaning and the line that gives it."""

from collections.abc import Iterator

from ...calcs import Sheet, Text
from ...calcs.sheet.records import Block, Display, Heading, Step, Table
from ...calcs.sheet.symbols import read_symbol
from ...calcs.sheet.text import as_text
from ..maths.typesetter import M
from .body import Body
from .inputs import joined_titles, title_parts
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
    entries.append([body.tables.cell("")] * 2)
    rows = [Row(left + right) for left, right in zip(entries[::2], entries[1::2], strict=False)]
    head = body.tables.head(*("symbol", "meaning_and_line") * 2)
    return [*body.tables.fit("llll", head, rows, stretch=[1, 3], size=8)]


def _uses(sheet: Sheet) -> Iterator[tuple[str, Text, Block]]:
    """An input's label leans on the title of its table, and a line with no description on that of its section."""
    for group in sheet.inputs:
        titles = title_parts(group.title)[-2:]
        for row in group.rows:
            if row.symbol and isinstance(first := row.values[0], Step):
                meaning = (
                    Text("{table}: {label}", label=row.label, table=joined_titles(titles)) if titles else row.label
                )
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
        wording = meaning.en if block in body.numbers else body.style.plain(meaning)
        by_wording.setdefault(wording, []).append((meaning, block))
    meaning = None
    for own in by_wording.values():
        wording = "{before}; " * bool(meaning) + "{text}" + "\u00a0({line})" * bool(line := body.line_text(own[0][1]))
        meaning = Text(wording, before=meaning, text=_common([text for text, _ in own], body), line=line)
    cells = [body.tables.symbol_cell(name), body.tables.cell(meaning or "")]
    cells[0].link = body.anchors.get(uses[0][1], "")
    return cells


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
