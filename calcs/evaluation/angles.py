"""Writes into a formula where degrees become radians, and reads a bare number beside an angle.

An angle is typed (30°), comes from an inverse function (`ARC`), or is a number of degrees (`COUNT`).
The last two are plain numbers to Python, so a bare number may stand beside them.
"""

import math

import numpy as np

from ...units.catalogue import COUNT, DEGREES
from ...units.unit import NO_DIMENSIONS, PLAIN, RATE, Unit, single
from ..sheet.expression import CIRCULAR, Node, number
from ..sheet.records import Step
from .dimensions import BARE
from .draft import Draft, nodes, numeral, over, times

PI, _DEGREE, _COUNT = Node("pi"), single("deg"), single(COUNT)
_TAKEN_AS_DEGREES = (
    'An angle is divided by {number}, which is read as {number}°. Write Q("{number} deg") to say so. || '
    'Een hoek wordt gedeeld door {number}; dat is gelezen als {number}°. Schrijf Q("{number} deg") als dat klopt.'
)
_LEFT_AN_ANGLE = (
    '{angle} divided by {number} is still an angle. If {number}° is meant, write Q("{number} deg"). || '
    '{angle} gedeeld door {number} is nog steeds een hoek. Is {number}° bedoeld, schrijf dan Q("{number} deg").'
)
_CONVERTED_TWICE = (
    "{angle} has its unit and needs no factor {number} to convert it; leave the factor out. || "
    "{angle} heeft een eenheid en hoeft niet met {number} te worden omgerekend; laat die factor weg."
)
TAKEN_AS_RADIANS = (
    'The bare number {number} is taken for radians. If degrees are meant, write Q("{number} deg") or radians(…). || '
    'Het kale getal {number} is opgevat als radialen. Zijn graden bedoeld, schrijf dan Q("{number} deg") of radians(…).'
)


class Angles:
    def __init__(self, draft: Draft, stated: Unit | None) -> None:
        self.draft, self.stated = draft, stated

    def rewrite(self) -> None:
        tree, stated = self._walk(self.draft.tree), self.stated
        found = self.draft.measure(tree)
        if found.count not in (0, 1) or (stated is not None and not stated.is_angle):
            tree = self._plain(tree)
        elif stated is not None and found.count:
            tree = tree if stated.power_of(*DEGREES) and self._recount(tree) else self._count_in_radians(tree)
        elif stated is not None and stated.power_of(*DEGREES) and found == BARE and self.draft.within(tree):
            tree = self._bare_as_degrees(tree)
        self.draft.tree = tree

    def _recount(self, tree: Node) -> bool:
        """Makes the 180° of a last factor 180°/π a true angle, so that the result is one."""
        mine = self.draft.operands
        counts = [part.value for part in nodes(tree) if part.op == "slot" and mine[part.value].unit is _COUNT]
        if len(counts) != 1 or mine[counts[0]].kind != "literal" or self.draft.measure(tree).degrees:
            return False
        mine[counts[0]] = Step(math.radians(mine[counts[0]].value), _DEGREE, "literal", place=self.draft.step.place)
        return True

    def _bare_as_degrees(self, tree: Node) -> Node:
        if any(map(_looks_like_degrees, self.draft.within(tree))) and not _has_unit(self.draft.within(tree)):
            return times(tree, self.draft.literal(1, _DEGREE))
        return over(times(tree, self.draft.literal(180, _DEGREE)), PI)

    def _walk(self, node: Node) -> Node:
        if not node.args:
            return node
        if node.op in ("mul", "div"):
            return self._product(node)
        args = [self._walk(arg) for arg in node.args]
        if node.op in ("sum", "min", "max"):
            args = self._alike(args)
        elif node.op in CIRCULAR:
            self._doubt_radians(args[0])
            is_count = self.draft.measure(args[0]).count == 1
            args = [self._count_in_radians(args[0]) if is_count else self._uncounted(args[0])]
        elif node.op not in ("neg", "abs", "sign"):
            args = list(map(self._plain, args))
        return node._replace(args=tuple(args))

    def _in_radians(self, node: Node) -> Node:
        if not (power := self.draft.measure(node).degrees):
            return node
        half_turn = self.draft.literal(180, _DEGREE)
        if power == 1:
            return over(times(node, PI), half_turn)
        return times(node, Node("pow", (over(PI, half_turn), _signed(power))))

    def _count_in_radians(self, node: Node) -> Node:
        return over(times(node, PI), self.draft.literal(180, _COUNT))

    def _uncounted(self, node: Node) -> Node:
        if not (power := self.draft.measure(node).count):
            return node
        one = self.draft.literal(1, _COUNT)
        return over(node, one if power == 1 else Node("pow", (one, _signed(power))))

    def _plain(self, node: Node) -> Node:
        """`node` as the number that Python has. A typed angle is none, and stays."""
        node = self._uncounted(node)
        return self._in_radians(node) if self.draft.measure(node).arc else node

    def _alike(self, terms: list[Node]) -> list[Node]:
        found = [self.draft.measure(term) for term in terms]
        bare = [term for term, own in zip(terms, found, strict=True) if own == BARE]
        if not any(own.count for own in found):
            return list(map(self._plain, terms)) if bare else terms
        if any(own.count not in (0, 1) for own in found) or any(0 < (numeral(term) or 0) < 5 for term in bare):
            return list(map(self._uncounted, terms))
        counted = [self._counted(term) for term in terms]
        if all(counted):
            return list(filter(None, counted))
        pairs = zip(terms, counted, strict=True)
        return [self._count_in_radians(count) if count else term for term, count in pairs]

    def _counted(self, term: Node) -> Node | None:
        """`term` as a number of degrees, if that takes no conversion."""
        found, part = self.draft.measure(term), self.draft.operand(term)
        if found.count or found.nil:
            return term
        if part and part.kind == "literal" and part.unit is _DEGREE:
            return self.draft.literal(math.degrees(part.value), _COUNT)
        if found != BARE:
            return None
        size = numeral(term)
        return times(term, self.draft.literal(1, _COUNT)) if size is None else self.draft.literal(size, _COUNT)

    def _product(self, node: Node) -> Node:
        parts = [(self._walk(part), side) for part, side in _factors(node, 1, True)]
        parts = self._read_numbers(parts)
        whole = self.draft.measure(_rebuilt(node, [part for part, _ in parts], True))
        new = [part for part, _ in parts]
        if whole.dimensions != NO_DIMENSIONS:
            new = list(map(self._uncounted, new))
            is_kept = whole.dimensions == RATE or (self.stated is not None and self.stated.power_of(*DEGREES))
            if not is_kept and sum(side * self._degrees_in(part) for part, side in parts):
                new = list(map(self._in_radians, new))
        elif any(part.op == "pi" and side < 0 for part, side in parts) and whole.arc:
            new = list(map(self._plain, new))
        return _rebuilt(node, new, True)

    def _degrees_in(self, node: Node) -> float:
        part = self.draft.operand(node)
        return part.unit.power_of(*DEGREES) if part else self.draft.measure(node).degrees

    def _read_numbers(self, parts: list[tuple[Node, int]]) -> list[tuple[Node, int]]:
        """Gives its degree sign to the 180 of α·π/180 and of x·180/π, and to the 30 of (60° - α)/30."""
        found = [(self.draft.measure(part), side) for part, side in parts]
        degrees, count = sum(own.degrees * side for own, side in found), sum(own.count * side for own, side in found)
        is_plain = not np.any(np.sum([np.multiply(own.dimensions, side) for own, side in found], axis=0))
        is_typed = degrees == 1 and not any(own.arc for own, _ in found)
        operands = [step for part, _ in parts for step in self.draft.within(part) if step.unit.is_angle]
        angle = next((step for step in operands if step.symbol), None)
        for index, (part, side) in enumerate(parts):
            size, unit = numeral(part) or 0, None
            faces_pi = (PI, -side) in parts
            if side > 0 and size == 180 and faces_pi and is_plain and not count and degrees in (0, 1):
                unit = _COUNT
            elif side < 0 and size >= 15 and size % 5 == 0:
                is_span = any(term.op == "sum" and self._has_literal(term) for term, _ in parts)
                if count == 1:
                    unit = _COUNT
                elif is_typed and faces_pi and size in (90, 180, 360):
                    unit = _DEGREE
                elif is_typed and is_span and angle:
                    unit = _DEGREE
                    self.draft.warn(_TAKEN_AS_DEGREES, number=f"{size:g}")
                elif is_typed and angle:
                    self.draft.warn(_LEFT_AN_ANGLE, angle=angle, number=f"{size:g}")
            elif is_typed and angle and any(abs(size / known - 1) < 0.01 for known in (180 / math.pi, math.pi / 180)):
                self.draft.warn(_CONVERTED_TWICE, angle=angle, number=size)
            if unit:
                return [*parts[:index], (self.draft.literal(size, unit), side), *parts[index + 1 :]]
        return parts

    def _has_literal(self, node: Node) -> bool:
        return any(step.kind == "literal" and step.unit.is_angle for step in self.draft.within(node))

    def _doubt_radians(self, argument: Node) -> None:
        found = self.draft.measure(argument)
        if found == BARE and (size := _degrees_behind(argument, self.draft.operands)):
            self.draft.warn(TAKEN_AS_RADIANS, number=f"{size:g}")


def _signed(power: float) -> Node:
    return number(power) if power > 0 else Node("neg", (number(-power),))


def _is_call(node: Node) -> bool:
    """Whether it is radians(…) or degrees(…), whose factors are no business of the product around it."""
    return node.op == "div" and node.args[0].op == "mul" and bool(node.args[0].value)


def _factors(node: Node, side: int, is_root: bool = False) -> list[tuple[Node, int]]:
    if node.op not in ("mul", "div") or (_is_call(node) and not is_root):
        return [(node, side)]
    return _factors(node.args[0], side) + _factors(node.args[1], side if node.op == "mul" else -side)


def _rebuilt(node: Node, parts: list[Node], is_root: bool = False) -> Node:
    """The product `node` with other factors."""
    if node.op not in ("mul", "div") or (_is_call(node) and not is_root):
        return parts[0]
    count = len(_factors(node.args[0], 1))
    return node._replace(args=(_rebuilt(node.args[0], parts[:count]), _rebuilt(node.args[1], parts[count:])))


def _has_unit(steps: list[Step]) -> bool:
    return any(step.unit.factors for step in steps)


def _looks_like_degrees(step: Step) -> float:
    """The bare number behind a step that is too large or too round for radians; else 0."""
    if step.unit is not PLAIN or step.assumes is not None:
        return 0
    if step.formula is not None:
        return _degrees_behind(step.formula.tree, list(step.operands))
    size = float(np.max(np.abs(step.value)))
    is_named = step.symbol.split("_")[0] in ("alpha", "beta", "delta", "phi", "varphi", "psi", "theta", "angle", "hoek")
    return size if size > math.tau or (is_named and size >= 2 and size.is_integer()) else 0


def _degrees_behind(tree: Node, operands: list[Step]) -> float:
    parts = list(nodes(tree))
    steps = [operands[part.value] for part in parts if part.op == "slot"]
    if _has_unit(steps) or any(part.op not in ("slot", "number", "sum", "neg", "mul", "div") for part in parts):
        return 0
    terms = [numeral(term) or 0 for part in (Node("sum", (tree,)), *parts) if part.op == "sum" for term in part.args]
    sizes = [size for size in terms if size > math.tau]
    if not sizes and any(0 < (numeral(part) or 0) < 0.02 or (numeral(part) or 0) > 57 for part in parts):
        return 0  # converted by hand
    return next(filter(None, (*map(_looks_like_degrees, steps), *sizes)), 0)
