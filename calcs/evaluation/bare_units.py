"""Joins a number and the units that it is multiplied by into one quantity: 5 * u.kN / u.m is 5 kN/m."""

import builtins
import sys
from typing import Any

import pint

from ...units.errors import UnitError
from ...units.foreign import is_foreign
from ...units.unit import Factors, compose, to_si, unit_of
from ..sheet.errors import CalculationError, Place
from ..sheet.expression import Node
from ..sheet.records import Step
from ..sheet.trees import numeral
from .draft import Draft


class BareUnit(Step):
    """A unit that stands in a formula by itself."""

    __slots__ = ()


def bare_unit(value: Any, name: str, place: Place) -> BareUnit | None:
    """The operand for `value`, if that is a unit of pint or, under its own `name`, one of forallpeople."""
    if isinstance(value, pint.Unit):
        value = type(value)._REGISTRY.Quantity(1, value)  # pyright: ignore[reportAttributeAccessIssue]
    elif not is_foreign(value) or not any(vars(home).get(name) is value for home in _homes()):
        return None
    try:
        return BareUnit(to_si(value), unit_of(value), "literal", place=place)
    except UnitError as error:
        raise CalculationError(str(error), place) from None


def _homes() -> tuple[Any, Any]:
    return sys.modules["forallpeople"], builtins  # where its environments put their units


def join_bare_units(draft: Draft) -> None:
    def one(unit: Factors, size: float = 1) -> Node:
        return draft.literal(size, compose(unit))

    def as_unit(node: Node) -> tuple[float, Factors] | None:
        """How many of which unit `node` is, if it holds nothing but units."""
        if isinstance(part := draft.operand(node), BareUnit):
            return part.value / part.unit.scale, part.unit.factors
        if node.op not in ("mul", "div", "pow") or not (left := as_unit(node.args[0])):
            return None
        if node.op == "pow":
            power = None if draft.within(node.args[1]) else draft.value(node.args[1])
            return _raised(left, power) if power else None
        right = as_unit(node.args[1])
        if right and node.op == "div":
            right = _raised(right, -1)
        return (left[0] * right[0], left[1] + right[1]) if right else None

    def joined(left: Node, size: float, unit: Factors) -> Node | None:
        if (number := numeral(left)) is not None:
            return one(unit, number * size)
        if (part := draft.operand(left)) and part.kind == "literal":
            return one(part.unit.factors + unit, part.value / part.unit.scale * size)
        if left.op in ("mul", "neg") and (last := joined(left.args[-1], size, unit)):
            return left._replace(args=(*left.args[:-1], last))
        return None

    def walk(node: Node) -> Node:
        if found := as_unit(node):
            return one(found[1], found[0])
        if node.op in ("mul", "div") and (found := as_unit(node.args[1])):
            left = walk(node.args[0])
            whole = joined(left, *_raised(found, 1 if node.op == "mul" else -1))
            return whole or node._replace(args=(left, one(found[1], found[0])))
        return node._replace(args=tuple(map(walk, node.args)))

    draft.tree = walk(draft.tree)


def _raised(unit: tuple[float, Factors], power: float) -> tuple[float, Factors]:
    return unit[0] ** power, tuple((symbol, own * power) for symbol, own in unit[1])
