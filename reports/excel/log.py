"""What must stay true for a workbook to take the course that the calculation took."""

import math
import re
import sys
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Any, Literal, NamedTuple

from ...calcs import Sheet, Text
from ...calcs.evaluation.temperatures import KELVIN
from ...calcs.sheet.expression import FUNCTIONS, Node, number
from ...calcs.sheet.records import Block, Step, Table
from ...calcs.sheet.sheet import behind
from ...calcs.sheet.trees import nodes
from ...units.conversion import COLDEST
from ...units.unit import PLAIN
from .watched import leaf, leaves

_MOST_CONDITIONS_PER_LINE = 40  # more is a search, which any edit sends another way
_MACHINERY = re.compile(r"(pint|numpy|rekennota\.(reports|units|calcs\.(authoring|evaluation|sheet)))\b")


class Condition(NamedTuple):
    """What must stay true. Of a `held` tree the steps must keep their values; a warning applies while it is true."""

    kind: Literal["require", "decision", "governing", "held", "unfollowed", "warn"]
    tree: Node
    position: int  # of the first block that rests on it
    text: Text | None = None
    place: str = ""
    applies: bool = True


@dataclass
class Course:
    """`sheet` equals the sheet that was asked about, but is the one whose steps stand in the trees."""

    sheet: Sheet
    conditions: list[Condition] = field(default_factory=list)
    derived: dict[Step, Node] = field(default_factory=dict)  # how plain Python made a stated value

    def sources(self, block: Block) -> list[Block]:
        """What it rests on directly."""
        if isinstance(block, Step) and block in self.derived:
            return list(leaves(self.derived[block]))
        return [*getattr(block, "depends_on", ()), *getattr(block, "gives", ())]


def agreeing(left: Node, sign: str, right: Node) -> Node:
    """The relation as the sheet tests it, so that float noise decides no tie."""
    return Node("holds", (left, right), sign)


def all_of(steps: Iterable[Step]) -> Node:
    return Node("and", tuple(map(leaf, steps)))


class Log:
    """What the watched numbers report to, from the run itself and from any on scrap paper within it."""

    def __init__(self, sheet: Sheet) -> None:
        self.course, self.is_running = Course(sheet), True
        self.held: set[Step] = set()
        self._known: set[tuple[str, Node]] = set()
        self._counts: Counter[str] = Counter()
        self.values: dict[Step, float] = {}  # as the trees took them
        self.stated: list[Step] = []  # on the sheet itself, by plain Python

    def hold(self, tree: Node) -> None:
        if self.is_running and (steps := [step for step in dict.fromkeys(leaves(tree)) if step not in self.held]):
            self.held.update(steps)
            self.note("held", all_of(steps))

    def decide(self, tree: Node, outcome: bool) -> None:
        if not self.is_running or self.held.issuperset(leaves(tree)):
            return
        self._counts[place := _place()] += 1
        if self._counts[place] > _MOST_CONDITIONS_PER_LINE:
            self.hold(tree)
        else:
            self.note("decision", tree if outcome else Node("not", (tree,)))

    def note(self, kind: Any, tree: Node, text: Text | None = None, applies: bool = True) -> None:
        if kind == "warn" or (kind, tree) not in self._known:
            self._known.add((kind, tree))
            position = len(self.course.sheet.blocks)
            self.course.conditions.append(Condition(kind, tree, position, text, _place(), bool(applies)))

    def go_back(self, position: int) -> None:
        """The blocks from there on were a trial."""
        conditions = self.course.conditions
        for index in reversed(range(len(conditions))):
            if conditions[index].position <= position:
                break
            conditions[index] = conditions[index]._replace(position=position)

    def finish(self, shared: Iterable[Step]) -> Course:
        """`shared` are the lines that stand for every equal number under their name."""
        self._hold_reinterpreted()
        self._hold_lost_derivations(list(shared))
        self._keep_kelvins()
        self._keep_bare_angles()
        self.is_running = False
        return self.course

    def _hold_reinterpreted(self) -> None:
        """A formula may decide later that a bare number meant degrees, or a kilogram a mass."""
        for step in (step for step, value in self.values.items() if step.value != value):
            tree = self.course.derived.pop(step, leaf(step))
            self.course.conditions.append(Condition("held", all_of(leaves(tree)), 0))

    def _keep_kelvins(self) -> None:
        """Beside degrees Celsius, its size decides whether a value in K is a temperature or a difference."""
        if any(step.unit.zero for step in self.values):
            for step in (step for step in self.values if step.unit is KELVIN and step.symbol):
                tree = Node("compared", (leaf(step), number(COLDEST)), "≥" if step.value >= COLDEST else "<")
                self.course.conditions.append(Condition("decision", tree, 0))

    def _keep_bare_angles(self) -> None:
        """Its size decides too whether a bare number that is made an angle meant degrees or radians."""
        for angle in (step for step in self.values if step.unit.is_angle and _is_bare_arithmetic(step)):
            sources = behind(angle)
            for step in self.values:
                if step in sources and step.kind == "input" and step.unit is PLAIN:
                    size = abs(step.value)
                    relation, bound = (">", math.tau) if size > math.tau else ("<", 2) if size < 2 else ("=", size)
                    tree = agreeing(Node("abs", (leaf(step),)), relation, number(bound))
                    self.course.conditions.append(Condition("decision", tree, 0))

    def _hold_lost_derivations(self, shared: list[Step]) -> None:
        """A number that follows the input may have been merged with an equal one, copied, or used in a trial."""
        course, derived, used = self.course, self.course.derived, self._used()
        fixed = {(step.value, step.place) for step in used if step.formula is None and step not in derived}
        lost: list[Step] = []
        for step in self.stated:
            tree = derived.get(step)
            twins = (
                [] if step in used else [line for line in shared if (line.value, line.unit) == (step.value, step.unit)]
            )
            for twin in (twin for twin in twins if derived.get(twin) != tree):
                equal = agreeing(tree or number(float(step.value)), "=", leaf(twin))
                course.conditions.append(Condition("decision", equal, 0))
            if tree and ((step.value, step.place) in fixed or not (twins or step in used)):
                lost += leaves(tree)
        if lost:
            course.conditions.append(Condition("held", all_of(dict.fromkeys(lost)), 0))

    def _used(self) -> set[Step]:
        blocks, found = self.course.sheet.blocks, set()
        waiting: list[Any] = [*blocks, *(step for kept in self.course.conditions for step in leaves(kept.tree))]
        waiting += (cell for block in blocks if isinstance(block, Table) for row in block.rows for cell in row)
        while waiting:
            if isinstance(block := waiting.pop(), Block) and block not in found:
                found.add(block)
                waiting += self.course.sources(block)
        return {block for block in found if isinstance(block, Step)}


def _is_bare_arithmetic(step: Step) -> bool:
    is_bare = all(part.unit is PLAIN or part.kind == "literal" for part in step.operands)
    return is_bare and step.formula is not None and all(node.op not in FUNCTIONS for node in nodes(step.formula.tree))


def _place() -> str:
    frame = sys._getframe(1)
    while frame.f_back and _MACHINERY.match(frame.f_globals.get("__name__", "")):
        frame = frame.f_back
    return f"{PurePath(frame.f_code.co_filename).name}:{frame.f_lineno}"
