"""The number of each line, and the place in print where each value is given."""

from ...calcs import Sheet
from ...calcs.sheet.records import Block, Check, Comparison, Display, Equation, Step, Table

Line = Step | Comparison | Equation | Check | Display


def givers(sheet: Sheet) -> dict[Block, Display]:
    """The items of a vector or a matrix have no line but the one that gives them all."""
    displays = (block for block in reversed(sheet.blocks) if isinstance(block, Display) and block.symbol)
    return {item: display for display in displays for item in display.gives if item.kind != "input"}


def line_numbers(sheet: Sheet) -> dict[Block, str]:
    """The same in every format, language and unit system. Inputs have none.

    Printed lines count from 1. Those that are left to a table count on from the line before: 12.1, 12.2.
    """
    items = givers(sheet)
    numbers: dict[Block, str] = {}
    printed = unprinted = 0
    for block in sheet.blocks:
        if not isinstance(block, Line) or block in numbers or (block in items and not block.shown):
            continue
        printed, unprinted = (printed + 1, 0) if block.shown else (printed, unprinted + 1)
        numbers[block] = f"{printed}.{unprinted}" if unprinted else str(printed)
    return {item: numbers[display] for item, display in items.items()} | numbers


def anchors(sheet: Sheet, numbers: dict[Block, str]) -> dict[Block, str]:
    """Names the printed line, input row or table in which a reader finds each value."""
    found: dict[Block, str] = {}
    tables = (block for block in sheet.blocks if isinstance(block, Table) and block.shown)
    for index, table in enumerate(tables, 1):
        found[table] = f"table-{index}"
        for cell in (cell for row in table.rows for cell in row if isinstance(cell, Step)):
            found.setdefault(cell, found[table])
    # A display with no symbol repeats such values just before they are used.
    for display in (block for block in reversed(sheet.blocks) if isinstance(block, Display) and block.shown):
        found |= dict.fromkeys(display.gives, f"line-{numbers[display]}")
    found |= {block: f"line-{number}" for block, number in numbers.items() if "." not in number}
    rows = (row for group in sheet.inputs for row in group.rows)
    for index, row in enumerate(rows, 1):
        found |= {value: f"input-{index}" for value in (*row.values, row.vector) if isinstance(value, Block)}
    return found
