"""Which symbols a line shows, and the lines that give those which no printed line has given."""

from collections.abc import Iterator, Sequence

from .expression import leaves
from .records import Block, Check, Comparison, Display, Equation, Step, Table
from .symbols import printed_symbol


def mentioned(block: Block) -> list[Step | Display]:
    """What a reader looks up to follow the formulas of a line."""
    found: list[Step | Display] = []
    if stated := block.statement if isinstance(block, Step) else isinstance(block, Display) and block.stated:
        for leaf in leaves(stated):
            if leaf.op == "named":
                found += [leaf.value[0], *(mentioned(leaf.value[0]) if leaf.value[0].parameters else ())]
            elif leaf.op == "slot" and leaf.value.symbol:
                found.append(leaf.value)
    elif isinstance(block, Step):
        found += [part for part in block.operands if part.symbol]
    elif isinstance(block, (Check, Comparison, Equation)):
        for side in (block.left, block.right):
            found += [side] if side.symbol else mentioned(side)
    return found


def with_reminders(blocks: Sequence[Block]) -> list[Block]:
    """Before a printed line that uses values of repeated work, adds a line that gives them."""
    if all(part.shown for block in blocks for part in mentioned(block)):
        return list(blocks)
    given: set[Block] = set()
    symbols: set[str] = set()
    in_table = {cell for block in blocks if isinstance(block, Table) and block.shown for cell in _steps_of(block)}
    in_table.update(item for block in blocks if isinstance(block, Display) and block.is_long for item in block.gives)
    result: list[Block] = []
    for block in blocks:
        if block.shown:
            # A comparison prints a side that is one symbol with its value, which will do unless it had another.
            sides = (block.left, block.right) if isinstance(block, (Check, Comparison)) else ()
            given.update([side for side in sides if _printed(side) not in symbols])
            if lacking := [part for part in mentioned(block) if not part.shown and part not in given]:
                result += _reminders(lacking, in_table)
            given.update(lacking, block.gives if isinstance(block, Display) and not block.is_long else ())
            symbols.update([_printed(part) for part in (block, *sides, *lacking) if isinstance(part, Step)])
        result.append(block)
    return result


def _reminders(lacking: Sequence[Step | Display], in_table: set[Step]) -> list[Display]:
    """A function or a vector has its own line printed; numbers share a new one."""
    for display in (part for part in lacking if isinstance(part, Display) and part.depth):
        display.shown = True
    steps = tuple(dict.fromkeys(part for part in lacking if isinstance(part, Step)))
    return [Display(gives=steps, uses=steps, status="table" if in_table >= {*steps} else "derived")] if steps else []


def _printed(step: Step) -> str:
    return printed_symbol(step.wish or step.symbol)


def _steps_of(table: Table) -> Iterator[Step]:
    return (cell for row in table.rows for cell in row if isinstance(cell, Step))
