"""Which lines of a sheet rest on which. A reviewer walks these, in the HTML report and in `explain`."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from ...calcs import Sheet
from ...calcs.sheet.records import Block, Comparison, Display, Equation, Step, Table
from .body import Body
from .model import Item
from .numbering import Line, givers


class Lineage:
    """A line is an input or a block with mathematics, whether the report prints it or leaves it to a table."""

    def __init__(self, sheet: Sheet) -> None:
        rows = (row for group in sheet.inputs for row in group.rows)
        self.inputs = [value for row in rows for value in row.values if isinstance(value, Step)]
        printed = {block for block in sheet.blocks if block.shown}
        self.givers = {item: display for item, display in givers(sheet).items() if item not in printed}
        worked = (block for block in sheet.blocks if isinstance(block, Line) and block not in self.givers)
        self.lines: list[Line] = [*self.inputs, *worked]
        self._known: set[Block] = set(self.lines)
        # A solved value comes with the equation before it and with the proof after it.
        self.companions: dict[Block, list[Line]] = {}
        solved = None
        for before, line in pairwise(self.lines):
            if isinstance(before, Equation):
                solved = line
                self.companions[solved] = [before]
            elif solved is not None and isinstance(line, Comparison):
                self.companions[solved].append(line)
                solved = None

    def uses(self, block: Line | Table) -> list[Line]:
        """The lines that a block rests on directly, looking through terms that have no line of their own."""
        return list(dict.fromkeys(self._beneath(block)))

    def _beneath(self, block: Line | Table) -> Iterator[Line]:
        if isinstance(block, Table):
            parts = [cell for row in block.rows for cell in row if isinstance(cell, Step)]
        elif isinstance(block, Display):
            parts = [*block.depends_on, *(part for item in block.gives for part in item.depends_on)]
        else:
            parts = () if isinstance(block, Equation) else block.depends_on
        for part in parts:
            if (line := self.givers.get(part, part)) in self._known:
                if line is not block:
                    yield line
            else:
                yield from self._beneath(part)

    def behind(self, target: Line) -> list[Line]:
        """The target and every line it rests on, from the inputs down."""
        found: set[Block] = set()
        waiting = [target]
        while waiting:
            line = waiting.pop()
            if line not in found:
                found.add(line)
                waiting += [*self.uses(line), *self.companions.get(line, ())]
        return [line for line in self.lines if line in found]


class FullBody(Body[str]):
    def worked_out(self, lines: Sequence[Line]) -> Iterator[Item]:
        """The items for these lines, those that the report leaves to a table included."""
        for before, line in zip([None, *lines], lines, strict=False):
            for item in self._items(line, isinstance(before, Equation)):
                item.source = line
                yield item
