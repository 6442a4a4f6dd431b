"""Keeps revolutions, radians per second and hertz apart, which pint takes for one thing."""

import math

from ...units.catalogue import TURNS
from ...units.errors import UnitError
from ...units.spelling import is_angular, is_frequency, read_unit
from ...units.unit import MOMENT, RATE, Unit, dimensions_of
from ..sheet.expression import Node, number
from ..sheet.trees import changed, factors, nodes, numeral, over, times
from .draft import Draft

_TWO_PI = times(number(2), Node("pi"))
_TURNING = (MOMENT, dimensions_of(2, 1, -3), dimensions_of(2, 1), dimensions_of(1, 1), dimensions_of(0, 1))
_AS_ANGULAR = (
    '{speed} enters as an angular speed, 2π for each revolution. To count revolutions, divide it by Q("1 rev"). || '
    '{speed} telt als hoeksnelheid, 2π per omwenteling. Deel door Q("1 rev") om omwentelingen te tellen.'
)
_CONVERTED_TWICE = (
    "{speed} has its unit and needs no factor for minutes; if the formula holds one, leave it out. || "
    "{speed} heeft een eenheid en vraagt geen factor voor minuten; laat die weg als de formule er een bevat."
)
_NO_TWO_PI = (
    "A root such as √(k/m) is in rad/s, but is stated in Hz. A frequency is that root divided by 2π. || "
    "Een wortel als √(k/m) is in rad/s, maar is opgegeven in Hz. Een frequentie is die wortel gedeeld door 2π."
)
_NOT_HERTZ = "2π times a frequency is in rad/s, not in Hz. || 2π maal een frequentie is in rad/s, niet in Hz."


def settle_rotation(draft: Draft, stated: Unit | None) -> Unit | None:
    """Returns the unit of a result that is evidently a frequency or an angular speed."""
    _count_turns(draft, stated)
    level = _level(draft, draft.tree)
    if draft.measure(draft.tree).dimensions != RATE:
        return None
    units = [part.unit for part in draft.within(draft.tree)]
    is_known = any(is_angular(unit) or is_frequency(unit) for unit in units)
    if stated is None:
        if level == 1:
            is_converted = any(part.op == "pi" for part in nodes(draft.tree))
            return next((unit for unit in units if is_angular(unit) and not is_converted), read_unit("rad/s"))
        return next(filter(is_frequency, units), read_unit("Hz")) if level == (0 if is_known else -1) else None
    if is_frequency(stated) and level == 1:
        if not any(map(is_angular, units)):
            draft.warn(_NOT_HERTZ)
            return read_unit("rad/s")
        draft.tree = over(draft.tree, _TWO_PI)
    elif is_frequency(stated) and draft.tree.op == "sqrt" and not is_known and not level:
        draft.warn(_NO_TWO_PI)
    elif is_angular(stated) and level == (0 if is_known else -1):
        draft.tree = (
            times(draft.tree, draft.literal(1, "rev")) if stated.power_of(*TURNS) else times(_TWO_PI, draft.tree)
        )
    return None


def _count_turns(draft: Draft, stated: Unit | None) -> None:
    """n in rpm is a count in 2·π·n/60 and in n·t, and an angular speed beside a torque."""
    steps = draft.within(draft.tree)
    speed = next((step for step in steps if step.unit.power_of(*TURNS) == 1 and step.unit.dimensions == RATE), None)
    if speed is None or any(step.unit.symbol == "rev" for step in steps):
        return
    parts = list(factors(draft.tree))
    own_side = next((side for part, side in parts if speed in draft.within(part)), 1)
    minutes = next((part for part, side in parts if side != own_side and numeral(part) in (30, 60)), None)
    others = [step.unit.dimensions for step in steps if any(step.unit.dimensions) and step.unit.dimensions != RATE]
    has_pi = any(_is_pi(part) for part in nodes(draft.tree))
    is_counted = has_pi or others or (stated and is_frequency(stated))
    if not (is_counted and minutes) and any(numeral(part) in (30, 60, 9549, 9550, 5252) for part in nodes(draft.tree)):
        draft.warn(_CONVERTED_TWICE, speed=speed)
    if not is_counted:
        return
    is_count = has_pi or minutes or not any(own in (*_TURNING, dimensions_of(1)) for own in others)
    if not is_count and not any(own in _TURNING for own in others):
        draft.warn(_AS_ANGULAR, speed=speed)
    turn = draft.literal(1, "rev")

    def change(node: Node) -> Node | None:
        if node is minutes:
            return draft.literal(float(node.value), "s/min")
        if (part := draft.operand(node)) and part.unit.power_of(*TURNS) == 1:
            return over(node, turn) if is_count else over(times(_TWO_PI, node), turn)
        return None

    draft.tree = changed(draft.tree, change)


def _is_pi(node: Node) -> bool:
    return node.op == "pi" or any(abs((numeral(node) or 0) / known - 1) < 1e-3 for known in (math.pi, math.tau))


def _level(draft: Draft, node: Node) -> float:
    """How often 2π is in it: once in an angular speed, and not in a frequency."""
    if part := draft.operand(node):
        return is_angular(part.unit) or part.unit.symbol == "rev" or (part.unit.is_angle and part.kind != "literal")
    if not node.args:
        return _is_pi(node) - (abs((numeral(node) or 0) * math.tau - 1) < 2e-3)
    levels = [_level(draft, arg) for arg in node.args]
    match node.op:
        case "mul" | "div":
            return levels[0] + levels[1] if node.op == "mul" else levels[0] - levels[1]
        case "sqrt":
            return levels[0] / 2
        case "pow":
            return levels[0] * (numeral(node.args[1]) or 1)
        case "sum" | "min" | "max" | "neg" | "abs":
            require_one_kind([part.unit for arg in node.args if (part := draft.operand(arg))])
            return max(levels)
        case _:
            return 0


def require_one_kind(units: list[Unit]) -> None:
    if any(map(is_angular, units)) and any(map(is_frequency, units)):
        raise UnitError('an angular speed is no frequency; convert one of them first, as in omega.to("Hz")')
