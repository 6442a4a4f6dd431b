"""Tells a temperature from a difference, and writes the step to another scale into the formula.

A value in °C is held as that number, so a formula first takes it for a difference. It is tried as a
temperature too; only where the two readings part is there anything to decide.
"""

import re
from typing import Any

import numpy as np

from ...units.conversion import COLDEST
from ...units.errors import UnitError
from ...units.quantity import is_offset
from ...units.unit import TEMPERATURE, Unit, as_difference, single
from ..sheet.expression import Node, formula, number
from ..sheet.records import Step
from ..sheet.schema import names_difference
from ..sheet.trees import changed, factors, nodes, numeral, plus, times
from ..sheet.variants import agreed
from .draft import Draft

KELVIN = single("K")
_TEMPERATURE_NAME = re.compile(r"(?:[Ttθϑ]|[Tt]heta|vartheta)(?:$|[_\d]|[a-z]{1,3}$)|.*[Tt]emp")
_LINEAR = ("sum", "min", "max", "neg", "abs", "mul")
_AS_DIFFERENCE = (
    "{value} is taken for a temperature difference. Say so with the unit Δ{scale} or a name such as dT; "
    "for a temperature, use the unit {scale}(abs). || "
    "{value} is opgevat als een temperatuurverschil. Leg dat vast met de eenheid Δ{scale} of een naam als dT; "
    "gebruik voor een temperatuur de eenheid {scale}(abs)."
)
_AS_NUMBER = (
    "{value} is divided by {divisor} as a number of degrees. For a ratio of absolute temperatures, give both in K. || "
    "{value} is als aantal graden gedeeld door {divisor}. Geef beide in K voor een absolute verhouding."
)
_AS_LEVEL = (
    "{value} is subtracted as a temperature, which leaves a difference. Write {scale}(abs) to say so, or Δ{scale} for "
    "a drop. || {value} is afgetrokken als temperatuur, zodat een verschil overblijft. Schrijf {scale}(abs) als dat "
    "klopt, of Δ{scale} voor een daling."
)
_AS_TEMPERATURE = (
    "{value} is taken for a temperature and converted. For a difference, use the unit Δ°C or a name such as dT. || "
    "{value} is opgevat als een temperatuur en omgerekend. Gebruik voor een verschil de eenheid Δ°C of een naam als dT."
)
KELVIN_AS_DIFFERENCE = (
    "{value} is in K beside a temperature in degrees, and is taken for a difference. Say so with a name such as dT, "
    "or give both on one scale. || {value} staat in K naast een temperatuur in graden en is opgevat als een verschil. "
    "Leg dat vast met een naam als dT, of geef beide op één schaal."
)


def names_temperature(name: str) -> bool:
    return bool(_TEMPERATURE_NAME.match(name)) and not names_difference(name)


def is_reading(step: Step) -> bool:
    """Whether it may be a temperature on a scale that does not start at absolute zero."""
    return bool(step.unit.zero) and not names_difference(step.symbol)


def is_absolute(step: Step) -> bool:
    return _in_kelvin(step) and agreed(step.value >= COLDEST)


def _in_kelvin(step: Step) -> bool:
    return step.unit is KELVIN and not names_difference(step.symbol)


def _trial_value(step: Step, position: int) -> Any:
    """Two temperatures that happen to be equal, or a factor that happens to be nil, say nothing about a formula."""
    if step.kind == "literal":
        return step.value
    return step.value + 0.731 * position if is_reading(step) else step.value + 0.731 * (step.value == 0)


class Temperatures:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.settled: set[Node] = set()  # parts in which the author has said what is meant
        self.by_hand: set[Node] = set()  # those of them that are in kelvin
        self.is_sure = False  # that the result is a temperature
        self.trial = [_trial_value(part, position) for position, part in enumerate(draft.operands, 1)]
        for node in nodes(draft.tree):
            self._recognise(node)
            self._doubt_drop(node)

    def _is_offset(self, node: Node) -> bool:
        part = self.draft.operand(node)
        is_constant = part is not None and part.unit.dimensions == TEMPERATURE and not np.ndim(part.value)
        return part is not None and is_constant and is_offset(part.value)

    def _is_literal(self, node: Node) -> bool:
        return (part := self.draft.operand(node)) is not None and part.kind == "literal" and is_reading(part)

    def _recognise(self, node: Node) -> None:
        if node.op == "sum":
            added = [term for term, sign in zip(node.args, node.value, strict=True) if sign == "+"]
            has_one = any(numeral(term) == 1 for term in added)
            if any(map(self._is_offset, added)) and self._readings(node):  # T + 273.15 K
                self.settled.add(node)
                self.by_hand.add(node)
            elif has_one and any(term.op == "div" and self._is_offset(term.args[1]) for term in added):
                self.settled.add(node)  # 1 + T / 273.15 K
            elif any(self._readings(term) and not self._is_literal(term) for term in added):
                rises = [term for term in added if self._is_literal(term)]  # T + 5 °C
                scaled = [arg for term in added if term.op == "mul" for arg in term.args if self._is_literal(arg)]
                self.settled.update(scaled or rises)
        elif node.op == "div" and self._is_literal(node.args[1]):
            divisor = self.draft.operands[node.args[1].value]
            if round(divisor.value / divisor.unit.scale, 9) in (1, 10, 100, 1000):  # θ / 100 °C is a plain number
                for part in self._varying(node.args[0]) if divisor.value != divisor.unit.scale else ():
                    self.draft.warn(_AS_NUMBER, value=part, divisor=divisor)
                is_kelvin = any(_in_kelvin(part) and is_absolute(part) for part in self.draft.within(node.args[0]))
                if is_kelvin and divisor.value != divisor.unit.scale and "abs" not in divisor.unit.symbol:
                    self.draft.warn(_AS_DIFFERENCE, value=divisor, scale=divisor.unit.symbol)
                self.settled.add(node)
            elif self._readings(node.args[0]) and self._is_invariant(node.args[0]):
                self.settled.add(node.args[1])

    def _doubt_drop(self, node: Node) -> None:
        """In a divisor or a high power, T - 5 °C may be a lower temperature just as well as a difference."""
        is_high_power = node.op == "pow" and (numeral(node.args[1]) or 0) > 2
        if node.op != "div" and not is_high_power:
            return
        for part, _ in factors(node.args[node.op == "div"]):
            if part.op == "sum" and part.value == "+-" and self._is_literal(part.args[1]):
                drop = self.draft.operands[part.args[1].value]
                if "abs" not in drop.unit.symbol and any(step.symbol for step in self._readings(part.args[0])):
                    self.draft.warn(_AS_LEVEL, value=drop, scale=drop.unit.symbol)

    def _reading_at(self, node: Node) -> Step | None:
        part = self.draft.operand(node)
        return part if part and is_reading(part) and node not in self.settled else None

    def _readings(self, node: Node) -> list[Step]:
        if node in self.settled:
            return []
        return [part] if (part := self._reading_at(node)) else [s for arg in node.args for s in self._readings(arg)]

    def _shifts_by(self, node: Node, shift: float) -> bool:
        """Whether `node` is `shift` more when its temperatures count from absolute zero."""

        def absolute(part: Node) -> Node | None:
            reading = self._reading_at(part)
            return plus(part, number(reading.unit.zero)) if reading else part if part in self.settled else None

        before, after = formula(node)(self.trial), formula(changed(node, absolute))(self.trial)
        return bool(np.all(np.abs(after - before - shift) <= 1e-9 * (np.abs(before) + np.abs(after))))

    def _is_invariant(self, node: Node) -> bool:
        return self._shifts_by(node, 0)

    def _is_temperature(self, node: Node) -> bool:
        readings = self._readings(node)
        is_level = bool(readings) and self._shifts_by(node, readings[0].unit.zero)
        return is_level and self.draft.measure(node).dimensions == TEMPERATURE

    def _needs_kelvin(self, node: Node) -> bool:
        """Whether a temperature stands in a divisor, a power, a root or a function."""
        if not self._readings(node) or self._is_invariant(node):
            return False
        if node.op == "div":
            return self._needs_kelvin(node.args[0]) or not self._is_invariant(node.args[1])
        return bool(node.args) and (node.op not in _LINEAR or any(map(self._needs_kelvin, node.args)))

    def _is_fitted(self) -> bool:
        """Whether the formula is a fit in degrees: b·T² with b per °C², or T / (T + 237.3 °C)."""
        units = [part.unit for part in self.draft.operands]
        divisors = [node.args[1] for node in nodes(self.draft.tree) if node.op == "div" and node.args[1].op == "sum"]
        return any(unit.power_of("°C", "°F") in (-2, -3) for unit in units) or any(
            term in self.settled and term.op == "slot" for divisor in divisors for term in divisor.args
        )

    def _in_kelvin(self, node: Node, whole: bool) -> Node | None:
        readings = self._readings(node)
        if not readings or self._is_invariant(node):
            return node
        if node.op == "slot" or (whole and self._is_temperature(node)):
            return plus(node, self._zero(readings[0].unit))
        return None

    def _zero(self, scale: Unit) -> Node:
        unit = KELVIN if scale.scale == 1 else as_difference(scale)
        return self.draft.literal(round(scale.zero / unit.scale, 2), unit)

    def rewrite(self) -> Unit | None:
        """Returns the unit that the result has if it is a temperature or a difference."""
        draft, tree = self.draft, self.draft.tree
        readings = self._readings(tree)
        kelvins = [part for part in draft.within(changed(tree, self._unsettled)) if _in_kelvin(part)]
        absolute = [part for part in kelvins if is_absolute(part)]
        if not readings:
            self.is_sure = bool(absolute or self.by_hand)
            if tree.op == "sum" and tree.value[-1] == "-" and self._is_offset(tree.args[-1]) and len(absolute) > 1:
                return single("°C")
            return KELVIN if self.is_sure else None
        scale = single(readings[0].unit.symbol[:2])
        if self._is_invariant(tree):
            self.is_sure = bool(absolute)
            return KELVIN if absolute else as_difference(scale)
        is_mixed = any(part.unit.zero != scale.zero for part in readings)
        is_added = tree.op == "sum" and "-" not in tree.value
        beside = [part for part in absolute if names_temperature(part.symbol) or not is_added]
        is_level = self._is_temperature(tree)
        if is_mixed and is_added:
            raise UnitError("cannot add temperatures on two scales; write a difference in Δ°C, Δ°F or K")
        is_stated = any("abs" in part.unit.symbol for part in readings)
        needs_kelvin = not is_level and (is_stated or (self._needs_kelvin(tree) and not self._is_fitted()))
        if is_mixed or beside or needs_kelvin or (self.by_hand and not is_added):
            self._doubt(_AS_TEMPERATURE, [*self._varying(tree), *beside])
            draft.tree = changed(tree, lambda node: self._in_kelvin(node, not is_mixed and not beside))
            self.is_sure = True
            return KELVIN
        for part in kelvins:
            if part in absolute or names_temperature(part.symbol):
                draft.warn(KELVIN_AS_DIFFERENCE, value=part)
        is_plain_sum = tree.op == "sum" and all(term.op == "slot" or not self._varying(term) for term in tree.args)
        if not is_level and not is_plain_sum:
            for part in self._varying(tree):
                draft.warn(_AS_DIFFERENCE, value=part, scale=scale.symbol)
        self.is_sure = is_level
        return scale

    def _unsettled(self, node: Node) -> Node | None:
        return number(0) if node in self.settled else None

    def _varying(self, node: Node) -> list[Step]:
        """The readings for which it matters whether they are temperatures."""
        if not self._readings(node) or self._is_invariant(node):
            return []
        return [part for arg in node.args for part in self._varying(arg)] if node.args else self._readings(node)

    def _doubt(self, wording: str, converted: list[Step]) -> None:
        for part in converted:
            if part.symbol and not names_temperature(part.symbol) and "abs" not in part.unit.symbol:
                self.draft.warn(wording, value=part)

    def restate(self, found: Unit, stated: Unit, name: str) -> Unit:
        """Converts a result in `found` to the scale that the author asks for. Returns its unit."""
        draft = self.draft
        if stated.symbol.startswith("Δ") or found.symbol.startswith("Δ") or names_difference(name):
            return as_difference(stated)
        if found.zero == stated.zero:
            return stated
        if found.zero:
            if not self.is_sure:
                return as_difference(stated)
            self._doubt(_AS_TEMPERATURE, self._readings(draft.tree))
        else:
            value: Any = draft.value(draft.tree)
            if not agreed(value >= COLDEST) or not (self.is_sure or names_temperature(name)):
                if names_temperature(name) or agreed(value >= COLDEST):
                    draft.warn(KELVIN_AS_DIFFERENCE, value=Step(value, KELVIN, "value", name))
                return as_difference(stated)
        draft.tree = self._on_scale(draft.tree, found, stated)
        return stated

    def _on_scale(self, tree: Node, found: Unit, stated: Unit) -> Node:
        draft = self.draft
        if not found.zero:
            return plus(tree, self._zero(stated), "-")
        if not stated.zero:
            return plus(tree, self._zero(found))
        if stated.scale == 1:
            return Node("div", (plus(tree, draft.literal(32, "Δ°F"), "-"), draft.literal(1.8, "Δ°F/Δ°C")))
        return plus(times(draft.literal(1.8, "Δ°F/Δ°C"), tree), draft.literal(32, "Δ°F"))


def as_named(step: Step, name: str) -> Unit:
    """The unit of a temperature or a difference, now that it has a name."""
    if names_difference(name):
        return as_difference(step.unit)
    if step.unit.symbol.startswith("Δ") and names_temperature(name) and step.formula is not None:
        readings = [part for part in step.operands if is_reading(part)]
        if not readings or not all(names_temperature(part.symbol) for part in readings):
            return single(step.unit.symbol[1:])  # T_2 = T_1 - 5 °C
    return step.unit
