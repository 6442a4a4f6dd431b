"""The addresses of a report's lines, and the map of them that its script reads."""

import json
import re
from collections import Counter
from typing import Any

from ...calcs import Sheet
from ...calcs.sheet.records import Block, Check, Step, Table
from ..document.lineage import Lineage
from ..document.numbering import Line, anchors, line_numbers
from ..maths.notation import Notation


class Links:
    """Numbers every line and table. An address follows the key where there is one, so it outlives a revision."""

    def __init__(self, sheet: Sheet) -> None:
        self.lineage = Lineage(sheet)
        tables = (block for block in sheet.blocks if isinstance(block, Table) and block.shown)
        self.blocks: list[Line | Table] = [*self.lineage.lines, *tables]
        self.numbers: dict[Block, int] = {block: number for number, block in enumerate(self.blocks)}
        printed = line_numbers(sheet)
        self.addresses: dict[Block, str] = {}
        taken: set[str] = set()
        for number, block in enumerate(self.blocks):
            address = _address(block)
            fallback = f"line-{printed[block]}" if block in printed else f"item-{number}"
            self.addresses[block] = address if address and address not in taken else fallback
            taken.add(address)
        # What the document calls a line, an input or a table, and its address here.
        places = anchors(sheet, printed)
        self.by_anchor = {
            places[block]: self.addresses[block] for block in self.blocks[::-1] if block.shown and block in places
        }
        for item, display in self.lineage.givers.items():
            self.numbers[item], self.addresses[item] = self.numbers[display], self.addresses[display]

    def references(self) -> dict[Block | str, int]:
        """The number of each line; also under its symbol, if no other line has that symbol."""
        steps = [line for line in self.lineage.lines if isinstance(line, Step)]
        counts = Counter(step.symbol for step in steps)
        by_name = {step.symbol: self.numbers[step] for step in steps if step.symbol and counts[step.symbol] == 1}
        return {**self.numbers, **by_name}

    def attributes(self, block: Block | None) -> str:
        """For the element that shows the block."""
        return f' id="{self.addresses[block]}" data-line="{self.numbers[block]}"' if block in self.numbers else ""

    def json(self, notation: Notation) -> str:
        """Per line: what it `uses`, what it is shown `with`, its `key` and its `symbol`. Safe inside <script>."""
        entries = []
        for block in self.blocks:
            entry: dict[str, Any] = {
                "uses": [self.numbers[line] for line in self.lineage.uses(block)],
                "with": [self.numbers[line] for line in self.lineage.companions.get(block, ())],
                "key": getattr(block, "key", ""),
                "symbol": notation.name(block.symbol) if isinstance(block, Step) and block.symbol else "",
            }
            entries.append({name: value for name, value in entry.items() if value})
        text = json.dumps(entries, ensure_ascii=False, separators=(",", ":"))
        return text.replace("</", "<\\/").replace("<!", "\\u003c!")


def _address(block: Block) -> str:
    if not isinstance(block, Step | Check) or not block.key:
        return ""
    kind = "check" if isinstance(block, Check) else "input" if block.kind == "input" else "result"
    return kind + "-" + re.sub(r"[^\w.-]", "_", block.key)
