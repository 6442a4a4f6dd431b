"""Runs a calculation once more, to learn what its plain Python did with the values.

A sheet records formulas and their branches. Limits, warnings, counts of loops and values from helper functions
leave no trace on it, yet a workbook must know when an edit would change them.
"""

import dataclasses
import math
from collections.abc import Iterator
from typing import Any, Literal

from ...calcs import Method, Sheet, Text
from ...calcs.sheet.errors import Place
from ...calcs.sheet.expression import holds
from ...calcs.sheet.records import Check, Comparison, Step
from ...calcs.sheet.sheet import B, Mark, Recorder, active_recorder, recorder_kind, recording
from ...calcs.sheet.text import as_text
from ...units.unit import Unit, is_quantity, with_unit
from .log import Condition, Course, Log, agreeing, all_of
from .watched import Truth, Watched, leaf, leaves, scaled, tree_of, value_of


class _Follower(Recorder):
    draws = False  # a workbook has no figures

    def __init__(self, sheet: Sheet) -> None:
        super().__init__(sheet)
        outer = active_recorder()
        self.is_scrap = isinstance(outer, _Follower)
        self.log: Log = outer.log if isinstance(outer, _Follower) else Log(sheet)

    def add(self, block: B) -> B:
        """Scrap paper gets no rows, which would have held its branches and its values from elsewhere."""
        if self.is_scrap and isinstance(block, Comparison):
            self.log.note("decision", agreeing(leaf(block.left), block.relation, leaf(block.right)))
        elif self.is_scrap and isinstance(block, Step) and not block.formula and block not in self.log.course.derived:
            self.log.hold(all_of(step for step in block.uses if isinstance(step, Step)))
        return super().add(block)

    def undo(self, mark: Mark) -> None:
        super().undo(mark)
        if not self.is_scrap:
            self.log.go_back(mark.blocks)

    def issue(self, step: Step) -> Any:
        plain = super().issue(step)
        self.log.values[step] = step.value
        if is_quantity(plain):
            magnitude = Watched(self.log, plain.magnitude, scaled(leaf(step), 1 / step.unit.scale))
            value = with_unit(magnitude, step.unit)
        else:
            value = Watched(self.log, step.value, leaf(step))
        self.remember(value, step)
        return value

    def stated(self, magnitude: Any, unit: Unit, kind: Any, place: Place | None) -> Step:
        step = super().stated(value_of(magnitude), unit, kind, place)
        if isinstance(magnitude, Watched):
            self.log.course.derived[step], self.log.values[step] = tree_of(magnitude), step.value
        if not self.is_scrap and (kind != "literal" or isinstance(magnitude, Watched)):
            self.log.stated.append(step)
        return step

    def guard(self, kind: Literal["warn", "require"], condition: Any, wording: str | Text, values: Any) -> Any:
        if isinstance(condition, Truth) and not (self.is_scrap and kind == "warn"):
            self.log.note(kind, tree_of(condition), as_text(wording, **values), value_of(condition))
        return value_of(condition) if isinstance(condition, Truth) else condition

    def largest(self, values: list[Any]) -> int:
        worst = super().largest(list(map(value_of, values)))
        for index, value in enumerate(values):
            relation = "≥" if index > worst else ">"
            tree = agreeing(tree_of(values[worst]), relation, tree_of(value))
            if index == worst or not any(leaves(tree)) or value_of(value) == -math.inf:
                continue
            if holds(value_of(values[worst]), relation, value_of(value)):
                self.log.note("governing", tree)
            else:  # a tie that rounding decided
                self.log.hold(tree)
        return worst

    def verdict(self, check: Check) -> Any:
        return Truth(self.log, bool(check.passed), agreeing(leaf(check.left), check.relation, leaf(check.right)))


def _tables(table: Any) -> Iterator[Any]:
    for value in vars(table).values():
        for item in value if isinstance(value, list) else (value,):
            if dataclasses.is_dataclass(item):
                yield from _tables(item)
    yield table


def input_steps(sheet: Sheet) -> list[Step]:
    return [value for group in sheet.inputs for row in group.rows for value in row.values if isinstance(value, Step)]


def _numbers(sheet: Sheet) -> list[Any]:
    steps = [*input_steps(sheet), *(block for block in sheet.blocks if isinstance(block, Step))]
    return [(step.symbol, step.value) for step in steps] + [(key, check.passed) for key, check in sheet.checks.items()]


def _followed(method: Method, arguments: Any) -> Course:
    runs: list[Any] = []

    def calculate(inputs: Any) -> None:
        runs.append(active_recorder())
        with recording(Sheet()):
            for table in _tables(inputs):
                getattr(table, "limits", lambda: None)()
        method.calculate(inputs)

    token = recorder_kind.set(_Follower)
    try:
        dataclasses.replace(method, calculate=calculate).run(arguments)
    finally:
        recorder_kind.reset(token)
    return runs[0].log.finish(runs[0].constants.values())


def follow(sheet: Sheet) -> Course:
    """If the second run fails or differs, nothing is known: then every input must keep its value."""
    if isinstance(sheet.method, Method) and sheet.arguments is not None:
        try:
            course = _followed(sheet.method, sheet.arguments)
        except Exception:  # whatever a user's code makes of a watched number
            course = None
        if course and _numbers(course.sheet) == _numbers(sheet):
            for key, check in sheet.checks.items():
                course.sheet.checks[key].accepted = check.accepted
            return course
    return Course(sheet, [Condition("unfollowed", all_of(input_steps(sheet)), 0)])
