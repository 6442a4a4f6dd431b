"""What goes with a vector or a matrix that is too large to work out in one line: one item worked, and a table."""

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from .expression import OPERAND, Formula, leaves
from .records import Block, Column, Display, Step, Table
from .text import Text, verbatim

MOST_ROWS = 40
_MOST_ROWS_OF_DATA = 200
_MOST_COLUMNS = 7
_MOST_NUMBERS_IN_A_ROW = 12
MOST_NUMBERS = 30  # of one sum; a longer one is printed in symbols only
_SEE_TABLE = Text("See the table below || Zie de tabel hieronder")


def numbers_in(step: Step) -> int:
    return _leaf_count(step.formula) if step.formula else 0


@lru_cache(maxsize=4096)
def _leaf_count(of: Formula) -> int:
    return sum(1 for _ in leaves(of.tree))


def is_worked(step: Step) -> bool:
    """Whether there is a sum to do."""
    tree = step.formula.tree if step.formula else OPERAND.tree
    return bool((tree.args[0] if tree.op == "neg" else tree).args)


def is_worked_in_line(display: Display) -> bool:
    """Whether its line has the room to put in the numbers of every item."""
    rows = np.reshape([numbers_in(item) for item in display.gives or display.proof], (display.shape[0], -1))
    return not display.is_long and rows.max(axis=0).sum() <= _MOST_NUMBERS_IN_A_ROW


def with_worked_items(blocks: Sequence[Block]) -> Sequence[Block]:
    for block in blocks:
        if isinstance(block, Display) and block.shown and block.shape and block.gives and not is_worked_in_line(block):
            worked = [item for item in block.gives if is_worked(item) and numbers_in(item) <= MOST_NUMBERS]
            if worked:
                item = max(worked, key=lambda item: abs(item.value / item.unit.scale))
                item.shown, item.text = True, Text("One item worked out || Eén element uitgewerkt")
    return blocks


def with_tables(blocks: Sequence[Block]) -> list[Block]:
    """Vectors of one length that follow each other share a table."""
    if Display not in map(type, blocks):
        return list(blocks)
    result: list[Block] = []
    waiting: list[Display] = []
    for block in blocks:
        is_long = isinstance(block, Display) and block.shown and bool(block.gives) and block.is_long
        is_reminder = isinstance(block, Display) and not block.symbol and block.gives and not block.text
        belongs = not block.shown or is_reminder or any(block in display.gives for display in waiting[-1:])
        if is_long and isinstance(block, Display):
            block.text = block.text or (None if block.stated else _SEE_TABLE)
            block.clause = block.clause or Text("see table || zie tabel")
            fits = waiting and waiting[0].shape == block.shape and len(block.shape) == 1
            belongs = fits and len(waiting) < _MOST_COLUMNS and all(other.symbol != block.symbol for other in waiting)
        if waiting and not belongs:
            result.append(_table(waiting))
            waiting = []
        waiting += [block] if is_long and isinstance(block, Display) else []
        result.append(block)
    return [*result, _table(waiting)] if waiting else result


def _table(displays: Sequence[Display]) -> Table:
    first = displays[0]
    if len(first.shape) == 1:
        heads, columns = [f"{display.symbol}_i" for display in displays], [display.gives for display in displays]
    else:
        width = first.shape[1]
        heads = [f"{first.symbol}_i_{j + 1}" for j in range(width)]
        columns = [first.gives[j::width] for j in range(width)]
    count = first.shape[0]
    kept = list(range(count))
    names = Text(", ".join(f"`{display.symbol}`" for display in displays))
    caption = Text("The items of {names} || De elementen van {names}", names=names)
    # What no formula gives, a checker can only get from the table.
    if count > (MOST_ROWS if all(display.stated for display in displays) else _MOST_ROWS_OF_DATA):
        ends = (pick(kept, key=lambda i, items=items: items[i].value) for items in columns for pick in (min, max))
        kept = sorted({*np.linspace(0, count - 1, 21).round().astype(int).tolist(), *ends})
        caption = Text(
            "{shown} of the {count} items of {names}, with the extremes || "
            "{shown} van de {count} elementen van {names}, met de uitersten",
            shown=len(kept), count=count, names=names,
        )  # fmt: skip
    made = [_column(head, [items[i] for i in kept]) for head, items in zip(heads, columns, strict=True)]
    rows = [[verbatim(str(i + 1)), *(cells[place] for _, cells in made)] for place, i in enumerate(kept)]
    return Table((Column(symbol="i"), *(column for column, _ in made)), rows, text=caption)


def _column(symbol: str, items: Sequence[Step]) -> tuple[Column, list[Any]]:
    units = [item.unit for item in items if item.unit.factors or item.value]
    if any(unit.dimensions != units[0].dimensions for unit in units):
        return Column(symbol=symbol), [Text("{value}", value=item.quantity) for item in items]
    return Column(unit=str(units[0]) if units else "", symbol=symbol, digits=5), list(items)
