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
from ...calcs.evaluation.draft import nodes
from ...calcs.evaluation.temperatures import KELVIN
from ...calcs.sheet.expression import FUNCTIONS, Node, number
from ...calcs.sheet.records import Step
from ...calcs.sheet.sheet import Recorder, behind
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
        self.stated: list[tuple[Step, Recorder, int]] = []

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

    def finish(self) -> Course:
        self._hold_reinterpreted()
        self._keep_shared_lines_equal()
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

    def _keep_shared_lines_equal(self) -> None:
        """Equal numbers under one name share a line, which is right only while they stay equal."""
        derived = self.course.derived
        for step, run, position in (
            entry for entry in self.stated if not entry[0].symbol and entry[0].kind != "literal"
        ):
            for line in run.constants.values():
                if (line.value, line.unit) == (step.value, step.unit) and derived.get(step) != derived.get(line):
                    tree = agreeing(derived.get(step, number(float(step.value))), "=", leaf(line))
                    self.course.conditions.append(Condition("decision", tree, position))


def _is_bare_arithmetic(step: Step) -> bool:
    is_bare = all(part.unit is PLAIN or part.kind == "literal" for part in step.operands)
    return is_bare and step.formula is not None and all(node.op not in FUNCTIONS for node in nodes(step.formula.tree))


def _place() -> str:
    frame = sys._getframe(1)
    while frame.f_back and _MACHINERY.match(frame.f_globals.get("__name__", "")):
        frame = frame.f_back
    return f"{PurePath(frame.f_code.co_filename).name}:{frame.f_lineno}"
