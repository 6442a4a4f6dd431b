"""A formula while its conversions are being written into it. They become part of the printed line."""

from typing import Any

from ...units.errors import listeners
from ...units.spelling import read_unit
from ...units.unit import Unit
from ..sheet.expression import Node, formula, slot
from ..sheet.records import Caution, Step
from ..sheet.sheet import Recorder, active_recorder
from ..sheet.text import Text
from ..sheet.trees import changed, nodes
from .dimensions import Analysis, Measure


class Draft:
    def __init__(self, run: Recorder, step: Step) -> None:
        assert step.formula is not None
        self.run, self.step = run, step
        self.tree = step.formula.tree
        self.operands = list(step.operands)

    def add(self, literal: Step) -> Node:
        self.operands.append(literal)
        return slot(len(self.operands) - 1)

    def literal(self, size: float, unit: Unit | str) -> Node:
        unit = read_unit(unit) if isinstance(unit, str) else unit
        return self.add(Step(size * unit.scale, unit, "literal", place=self.step.place))

    def operand(self, node: Node) -> Step | None:
        return self.operands[node.value] if node.op == "slot" else None

    def within(self, node: Node) -> list[Step]:
        return [self.operands[part.value] for part in nodes(node) if part.op == "slot"]

    def value(self, node: Node) -> Any:
        return formula(node)([part.value for part in self.operands])

    def measure(self, node: Node) -> Measure:
        return Analysis([part.unit for part in self.operands], [part.value for part in self.operands]).measure(node)

    def warn(self, wording: str, **values: Any) -> None:
        caution(self.run, wording, **values)

    def commit(self) -> None:
        """Gives the step the tree as it stands, and the operands that it still holds."""
        assert self.step.formula is not None
        if self.tree == self.step.formula.tree:
            return
        kept = sorted({part.value for part in nodes(self.tree) if part.op == "slot"})
        self.step.formula = formula(
            changed(self.tree, lambda part: slot(kept.index(part.value)) if part.op == "slot" else None)
        )
        self.step.operands = tuple(self.operands[index] for index in kept)


def caution(run: Recorder, wording: str, **values: Any) -> None:
    """Warns, once. A step among the values is named by its symbol, or else by its value."""
    text = Text(wording, **{key: _mention(run, value) for key, value in values.items()})
    if str(text) not in run.sheet.warnings:
        run.add(Caution(text=text))


def _on_the_sheet(wording: str) -> bool:
    if run := active_recorder():
        caution(run, wording)
    return run is not None


listeners.append(_on_the_sheet)


def _mention(run: Recorder, value: Any) -> Any:
    """What holds for each item of a vector is said once, of the vector."""
    if isinstance(value, Step):
        return run.owners.get(value, value) if value.symbol else value.quantity
    return value
