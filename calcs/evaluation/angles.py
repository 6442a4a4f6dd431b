"""Writes into a formula where degrees become radians, and reads a bare number beside an angle.

An angle is typed (30°), comes from an inverse function (`ARC`), or is a number of degrees (`COUNT`).
The last two are plain numbers to Python, so a bare number may stand beside them.
"""

import math
from functools import lru_cache

import numpy as np

from ...units.catalogue import COUNT, DEGREES, RADIANS
from ...units.unit import PLAIN, RATE, Unit, single
from ..sheet.expression import CIRCULAR, Formula, Node, formula, number
from ..sheet.records import Step
from ..sheet.trees import nodes, numeral, over, times
from ..sheet.variants import agreed
from .dimensions import BARE
from .draft import Draft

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
_MIXED = (
    "A number of degrees is added to an angle in radians, or compared with one; convert it with radians(…). || "
    "Een aantal graden is opgeteld bij of vergeleken met een hoek in radialen; reken het om met radians(…)."
)
TAKEN_AS_RADIANS = (
    'The bare number {number} is taken for radians. If degrees are meant, write Q("{number} deg") or radians(…). || '
    'Het kale getal {number} is opgevat als radialen. Zijn graden bedoeld, schrijf dan Q("{number} deg") of radians(…).'
)


@lru_cache(maxsize=16384)
def _harmless(of: Formula, units: tuple[Unit, ...], stated: Unit | None) -> list[bool]:
    """Gets an item once this formula has proved to need nothing."""
    return []


class Angles:
    def __init__(self, draft: Draft, stated: Unit | None) -> None:
        self.draft, self.stated = draft, stated
        self.saw_doubt = False  # so that other values or names might be treated otherwise

    def rewrite(self) -> None:
        before, units = self.draft.tree, tuple([part.unit for part in self.draft.operands])
        harmless = _harmless(formula(before), units, self.stated)
        if not harmless:
            self._rewrite()
            is_firm = not any(unit.factors and unit.is_bare for unit in units)
            if is_firm and not self.saw_doubt and self.draft.tree == before:
                harmless.append(True)

    def _rewrite(self) -> None:
        tree, stated = self._walk(self.draft.tree), self.stated
        found = self.draft.measure(tree)
        if stated is not None and not stated.is_angle:
            tree = self._plain(tree)
        elif stated is not None and found.counted:
            tree = tree if stated.power_of(*DEGREES) and self._recount(tree) else self._count_in_radians(tree)
        elif stated is not None and stated.power_of(*DEGREES) and found == BARE and not self.is_converted_by_hand:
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
        """A bare number is in radians, unless that would be more than a full turn."""
        steps, size = self.draft.within(tree), self.draft.value(tree)
        if not _has_unit(steps) and agreed(abs(size) > math.tau if steps else abs(size) > math.tau or size % 1 == 0):
            whole = numeral(tree)
            return self.draft.literal(whole, _DEGREE) if whole else times(tree, self.draft.literal(1, _DEGREE))
        self._doubt_radians(tree)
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
            args = [self._count_in_radians(args[0])] if self.draft.measure(args[0]).counted else args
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
        return over(node, self.draft.literal(1, _COUNT)) if self.draft.measure(node).counted else node

    def _plain(self, node: Node) -> Node:
        """`node` as the number that Python has. A typed angle is none, and stays."""
        node = self._uncounted(node)
        return self._in_radians(node) if self.draft.measure(node).arc else node

    def _alike(self, terms: list[Node]) -> list[Node]:
        found = [self.draft.measure(term) for term in terms]
        bare = [term for term, own in zip(terms, found, strict=True) if own == BARE]
        if not any(own.counted for own in found):
            return list(map(self._plain, terms)) if bare else terms
        others = [
            term for term, own in zip(terms, found, strict=True) if not own.counted and own != BARE and not own.nil
        ]
        if any(0 < (numeral(term) or 0) < 5 for term in bare) or not all(map(self._is_typed, others)):
            if any(own.arc for own in found):
                self.draft.warn(_MIXED)
            return list(map(self._plain, terms))
        counted = [self._counted(term) for term in terms]
        if all(counted):
            return list(filter(None, counted))
        pairs = zip(terms, counted, strict=True)
        return [self._count_in_radians(count) if count else term for term, count in pairs]

    def _is_typed(self, node: Node) -> bool:
        """Whether it is an angle to Python too."""
        found = self.draft.measure(node)
        in_radians = any(step.unit.power_of(*RADIANS) for step in self.draft.within(node))
        return not found.arc and (found.degrees == 1 or (found.radians and in_radians))

    def _counted(self, term: Node) -> Node | None:
        """`term` as a number of degrees, if that takes no conversion."""
        found, part = self.draft.measure(term), self.draft.operand(term)
        if found.counted or found.nil:
            return term
        if part and part.kind == "literal" and part.unit is _DEGREE:
            return self.draft.literal(math.degrees(part.value), _COUNT)
        if found != BARE:
            return None
        size = numeral(term)
        return times(term, self.draft.literal(1, _COUNT)) if size is None else self.draft.literal(size, _COUNT)

    def _product(self, node: Node) -> Node:
        """A product is an angle if it scales one. In any other, each angle becomes its number."""
        parts = self._read_numbers([(self._walk(part), side) for part, side in _factors(node)])
        new = [part for part, _ in parts]
        degrees, count, is_plain = self._totals(parts)
        if count == 1 and (PI, -1) in parts and (PI, 1) not in parts and any(map(self._is_half_turn, new)):
            return _rebuilt(node, new)
        if count and (count != 1 or degrees or not is_plain or PI in new or any(map(self._conversion_factor, new))):
            new = list(map(self._uncounted, new))
        if is_plain and degrees and (degrees != 1 or (PI, -1) in parts or any(map(self._conversion_factor, new))):
            new = list(map(self._plain, new))
        elif not is_plain and sum(side * self._degrees_in(part) for part, side in parts):
            is_rate = self.draft.measure(_rebuilt(node, new)).dimensions == RATE
            if not is_rate and not (self.stated is not None and self.stated.power_of(*DEGREES)):
                new = list(map(self._in_radians, new))
        return _rebuilt(node, new)

    def _totals(self, parts: list[tuple[Node, int]]) -> tuple[float, float, bool]:
        """The powers of degrees and of numbers of degrees in a product, and whether it has no dimension."""
        found = [(self.draft.measure(part), side) for part, side in parts]
        dimensions = np.sum([np.multiply(own.dimensions, side) for own, side in found], axis=0)
        degrees, count = sum(own.degrees * side for own, side in found), sum(own.counted * side for own, side in found)
        return degrees, count, bool(np.allclose(dimensions, 0))

    def _is_half_turn(self, node: Node) -> bool:
        return (part := self.draft.operand(node)) is not None and part.kind == "literal" and part.unit is _COUNT

    @property
    def is_converted_by_hand(self) -> bool:
        """As 180°·s/(π·r) is. Its degrees cancel against π, yet on a pocket calculator it gives degrees."""
        parts = _factors(self.draft.tree)
        above = (self.draft.operand(part) for part, side in parts if side > 0)
        turns = [part for part in above if part and part.kind == "literal" and part.unit is _DEGREE]
        is_turn = len(turns) == 1 and round(turns[0].value / math.pi, 9) in (1, 2)
        return is_turn and (PI, -1) in parts and self.draft.measure(self.draft.tree)._replace(radians=False) == BARE

    def _conversion_factor(self, node: Node) -> float:
        """The size of a factor such as 57.3 or 0.01745; else 0."""
        part = self.draft.operand(node)
        size = part.value if part and part.unit is PLAIN and not np.ndim(part.value) else numeral(node) or 0
        return size if any(abs(size / known - 1) < 0.005 for known in (180 / math.pi, math.pi / 180)) else 0

    def _degrees_in(self, node: Node) -> float:
        part = self.draft.operand(node)
        return part.unit.power_of(*DEGREES) if part else self.draft.measure(node).degrees

    def _read_numbers(self, parts: list[tuple[Node, int]]) -> list[tuple[Node, int]]:
        """Gives its degree sign to the 180 of α·π/180 and of x·180/π, and to the 30 of (60° - α)/30."""
        degrees, count, is_plain = self._totals(parts)
        found = {part: self.draft.measure(part) for part, _ in parts}
        is_typed = degrees == 1 and not any(own.arc for own in found.values())
        operands = [step for part, _ in parts for step in self.draft.within(part) if step.unit.is_angle]
        self.saw_doubt |= is_typed and not all(own.degrees or numeral(part) in (2, 3, 4) for part, own in found.items())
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
            elif is_typed and angle and (factor := self._conversion_factor(part)):
                self.draft.warn(_CONVERTED_TWICE, angle=angle, number=factor)
            if unit:
                return self._read_numbers([*parts[:index], (self.draft.literal(size, unit), side), *parts[index + 1 :]])
        return parts

    def _has_literal(self, node: Node) -> bool:
        return any(step.kind == "literal" and step.unit.is_angle for step in self.draft.within(node))

    def _doubt_radians(self, argument: Node) -> None:
        found = self.draft.measure(argument)
        self.saw_doubt |= not (found.degrees or found.radians)
        if found == BARE and (size := _degrees_behind(argument, self.draft.operands)):
            self.draft.warn(TAKEN_AS_RADIANS, number=f"{size:g}")


def _signed(power: float) -> Node:
    return number(power) if power > 0 else Node("neg", (number(-power),))


def _is_call(node: Node) -> bool:
    """Whether it is radians(…) or degrees(…), whose factors are no business of the product around it or in it."""
    return node.op == "div" and node.args[0].op == "mul" and bool(node.args[0].value)


def _factors(node: Node, side: int = 1, is_root: bool = True) -> list[tuple[Node, int]]:
    if _is_call(node) and is_root:
        return [*((arg, 1) for arg in node.args[0].args), (node.args[1], -1)]
    if node.op not in ("mul", "div") or _is_call(node):
        return [(node, side)]
    return _factors(node.args[0], side, False) + _factors(node.args[1], side if node.op == "mul" else -side, False)


def _rebuilt(node: Node, parts: list[Node], is_root: bool = True) -> Node:
    """The product `node` with other factors."""
    if _is_call(node) and is_root:
        return over(node.args[0]._replace(args=tuple(parts[:2])), parts[2])
    if node.op not in ("mul", "div") or _is_call(node):
        return parts[0]
    count = len(_factors(node.args[0], 1, False))
    return node._replace(
        args=(_rebuilt(node.args[0], parts[:count], False), _rebuilt(node.args[1], parts[count:], False))
    )


def _has_unit(steps: list[Step]) -> bool:
    return any(step.unit.factors for step in steps)


def _has_operand(node: Node) -> bool:
    return any(part.op == "slot" for part in nodes(node))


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
    if any(part.op in ("mul", "div") and all(map(_has_operand, part.args)) for part in parts):
        return 0  # h/L and ω·t are radians
    terms = [numeral(term) or 0 for part in (Node("sum", (tree,)), *parts) if part.op == "sum" for term in part.args]
    sizes = [size for size in terms if size > math.tau]
    if not sizes and any(0 < (numeral(part) or 0) < 0.02 or (numeral(part) or 0) > 57 for part in parts):
        return 0  # converted by hand
    return next(filter(None, (*map(_looks_like_degrees, steps), *sizes)), 0)
