"""Decides what a line says: formula = substitution = result, with the digits that make it true.

Each substitution is evaluated again from its rounded operands, and those get more digits until
the line gives its printed result.
"""

import math
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from itertools import repeat
from typing import NamedTuple

from ...calcs import CalculationError
from ...calcs.sheet.expression import NEGATED, OPERAND, Formula, Node, holds, slot
from ...calcs.sheet.long_arrays import MOST_NUMBERS, numbers_in
from ...calcs.sheet.records import Check, Comparison, Display, Equation, Step
from ...units.display import System, display_unit
from ...units.numbers import DIGITS, Printed, digits_in_full, rounded, rounded_off
from ...units.unit import PLAIN, Unit
from ..appearance.style import Style
from .consistency import carries_its_unit, is_consistent

_MOST_DIGITS = 17
_DIGITS_BEYOND_NOISE = 9


class Number(NamedTuple):
    printed: Printed  # without its sign, which is a node of the tree
    unit: Unit = PLAIN
    step: Step | None = None


class Name(NamedTuple):
    name: str
    step: Step | Display | None = None


Atom = Number | Name


class Part(NamedTuple):
    """One member of a chain: a tree whose slots hold the atoms."""

    tree: Node
    atoms: tuple[Atom, ...]
    is_result: bool = False

    @property
    def has_names(self) -> bool:
        return Name in map(type, self.atoms)


Chain = list[tuple[str, Part]]  # each part with the relation before it; the first has none


def _constant(node: Node) -> Number:
    return Number(rounded(float(node.value), max(DIGITS, len(Decimal(node.value).normalize().as_tuple().digits))))


@lru_cache(maxsize=16384)
def _presented(of: Formula, negative: tuple[bool, ...]) -> tuple[Node, tuple[Number, ...]]:
    """The tree with signs drawn out of its operands and its constants moved into further slots."""
    constants: list[Number] = []

    def walk(node: Node) -> Node:
        if node.op == "number":
            constants.append(_constant(node))
            return slot(len(negative) + len(constants) - 1)
        if node.op == "slot":
            return Node("neg", (node,)) if negative[node.value] else node
        return node._replace(args=tuple(map(walk, node.args)))

    return walk(of.tree), tuple(constants)


def _part(of: Formula, atoms: Sequence[Atom], is_result: bool = False) -> Part:
    negative = tuple([type(atom) is Number and atom.printed.value < 0 for atom in atoms])
    tree, constants = _presented(of, negative)
    if True in negative:
        atoms = [_unsigned(atom) if sign else atom for atom, sign in zip(atoms, negative, strict=True)]
    return Part(tree, (*atoms, *constants), is_result)


def _unsigned(atom: Atom) -> Atom:
    assert isinstance(atom, Number)
    return atom._replace(printed=atom.printed._replace(mantissa=atom.printed.mantissa[1:]))


def symbol_part(name: str, step: Step | Display | None = None) -> Part:
    return Part(OPERAND.tree, (Name(name, step),))


def number_part(printed: Printed, unit: Unit = PLAIN, is_result: bool = False) -> Part:
    if printed.value >= 0:
        return Part(OPERAND.tree, (Number(printed, unit),), is_result)
    return _part(OPERAND, [Number(printed, unit)], is_result)


def own_digits(step: Step, unit: Unit) -> int:
    """What someone typed is shown whole; what was computed gets the usual digits."""
    if step.digits:
        return step.digits
    if step.kind == "formula" or step.status in ("solved", "estimated", "derived"):
        return digits_in_full(step.value / unit.scale, 5)
    if unit is step.unit:
        return digits_in_full(step.value / unit.scale, 10)
    shift = math.log10(unit.scale / step.unit.scale)
    # Times 9.80665 a typed value is still exact, but no longer worth reading in full.
    return digits_in_full(step.value / unit.scale, 10 if abs(shift - round(shift)) < 1e-9 else 6)


def _as_written(step: Step) -> Atom:
    if step.kind != "literal":
        return Name(step.symbol, step)
    return Number(rounded(size := step.value / step.unit.scale, digits_in_full(size, 12)), step.unit)


def _symbolic(step: Step) -> Part:
    if (stated := step.statement) is not None:
        return stated_part(stated)
    assert step.formula is not None
    return _part(step.formula, list(map(_as_written, step.operands)))


def stated_part(stated: Node) -> Part:
    """A formula that names functions, vectors or bound variables."""
    atoms: list[Atom] = []

    def walk(node: Node) -> Node:
        match node.op:
            case "slot":
                atoms.append(_as_written(node.value))
            case "named":
                atoms.append(Name("_".join(filter(None, (node.value[0].symbol, node.value[1]))), node.value[0]))
            case "variable":
                atoms.append(Name(node.value))
            case "number":
                atoms.append(_constant(node))
            case _:
                return node._replace(args=tuple(map(walk, node.args)))
        index, atom = len(atoms) - 1, atoms[-1]
        if isinstance(atom, Name) or atom.printed.value >= 0:
            return slot(index)
        atoms[index] = _unsigned(atom)
        return Node("neg", (slot(index),))

    return Part(walk(stated), tuple(atoms))


@lru_cache(maxsize=16384)
def _operand_units(
    of: Formula, kinds: tuple[tuple[Unit, bool, bool], ...], result: Unit, system: System
) -> tuple[Sequence[Unit], Sequence[Unit], Sequence[float]]:
    """The unit that each operand is displayed in, is printed with, and its scale.

    A kind is an operand's unit, whether it is zero, and whether it is written out in the formula.
    """
    units = [display_unit(unit, system) for unit, _, _ in kinds]
    # A constant that the formula shows in feet would not be known again as a bare number of metres.
    is_bare = is_consistent(of, units, result, [is_nil for _, is_nil, _ in kinds]) and not any(
        is_literal and own.scale != unit.scale for (own, _, is_literal), unit in zip(kinds, units, strict=True)
    )
    shown = [unit if not is_bare or carries_its_unit(unit) else PLAIN for unit in units]
    return units, shown, [unit.scale for unit in units]


def _float_noise(of: Formula, values: list[float]) -> float:
    """How far the last bits of its operands move a result: a calculator rounds them differently."""
    value = of.scalar(values)
    nudged = ([*values[:i], values[i] * (1 + 5e-16), *values[i + 1 :]] for i in range(len(values)))
    return sum(abs(of.scalar(trial) - value) for trial in nudged)


def substituted(step: Step, unit: Unit, digits: int, style: Style, with_units: bool = False) -> tuple[Part, Printed]:
    """The formula with its numbers, and the result in `unit` that those numbers give."""
    assert step.formula is not None
    if step.assumes is None:
        kinds = tuple([(part.unit, part.value == 0, part.kind == "literal") for part in step.operands])
        units, shown, scales = _operand_units(step.formula, kinds, unit, style.system)
        shown, result_scale = units if with_units else shown, unit.scale
    else:
        units, shown = step.assumes, [PLAIN] * len(step.assumes)
        scales, result_scale = [1.0] * len(units), 1.0
    sizes = [part.value / own.scale for part, own in zip(step.operands, units, strict=True)]
    least = list(map(own_digits, step.operands, units))
    # A result whose last digits are float noise cannot be redone; it then gets fewer.
    for result_digits in range(digits, 0, -1):
        result = rounded(step.value / unit.scale, result_digits)
        reach = 0.99 * result.last_digit or 1e-3 * min(1, max(map(abs, sizes), default=1))
        for operand_digits in range(DIGITS, _MOST_DIGITS + 1):
            numbers = list(map(rounded, sizes, [own if own > operand_digits else operand_digits for own in least]))
            values = [number.value * scale for number, scale in zip(numbers, scales, strict=True)]
            error = abs(step.formula.scalar(values) - result.value * result_scale)
            if operand_digits > _DIGITS_BEYOND_NOISE:
                error += _float_noise(step.formula, values)
            if error <= reach * result_scale:
                return _part(step.formula, list(map(Number, numbers, shown, step.operands))), result
    raise CalculationError(f"{step.symbol or 'a term'} is too sensitive to rounding to be printed", step.place)


def _is_plain_value(step: Step) -> bool:
    """Whether there is nothing to work out: the formula is a number, a quantity or the negative of one."""
    if step.formula is None:
        return True
    tree = step.formula.tree
    tree = tree.args[0] if tree.op == "neg" else tree
    return tree.op == "number" or (tree.op == "slot" and step.operands[0].kind == "literal")


def _working(step: Step, unit: Unit, digits: int, style: Style) -> tuple[list[Part], Printed]:
    """The parts between a step's symbol and its result."""
    is_plain = _is_plain_value(step)
    stated = step.statement
    if stated is not None and stated.args and (is_plain or step.formula is OPERAND or numbers_in(step) > MOST_NUMBERS):
        return [_symbolic(step)], rounded(step.value / unit.scale, digits)
    if is_plain:
        return [], rounded(step.value / unit.scale, digits)
    if step.formula is OPERAND and step.assumes is None:
        parts = [] if step.operands[0].symbol == step.symbol else [_symbolic(step)]
        return parts, rounded(step.value / unit.scale, digits)
    symbolic = _symbolic(step)
    has_names = symbolic.has_names
    # A number without a name has no other line that gives its unit.
    substitution, result = substituted(step, unit, digits, style, with_units=not has_names)
    says_more = has_names or not _units_in(symbolic) <= _units_in(substitution)
    return [symbolic, substitution] if says_more else [substitution], result


def _units_in(part: Part) -> set[Unit]:
    return {atom.unit for atom in part.atoms if isinstance(atom, Number) and atom.unit.factors}


def equalities(parts: Sequence[Part]) -> Chain:
    return [("", parts[0]), *zip(repeat("="), parts[1:])]


def _converted(printed: Printed, step: Step, source: Unit, target: Unit) -> Printed:
    """The value in another unit, to as many digits as follow from the printed one."""
    for digits in range(DIGITS, 0, -1):
        other = rounded(step.value / target.scale, digits)
        if abs(printed.value * source.scale / target.scale - other.value) <= other.last_digit:
            return other
    return rounded(printed.value * source.scale / target.scale)


def _digits_to_convert(step: Step, first: Unit, further: Sequence[Unit]) -> int:
    """Enough digits for each further unit to follow from the first at the usual precision."""
    digits = own_digits(step, first)
    if not further:
        return digits
    for extra in range(2):
        printed = rounded(step.value / first.scale, digits + extra).value * first.scale
        others = ((rounded(step.value / unit.scale), unit) for unit in further)
        if all(abs(printed / unit.scale - other.value) <= other.last_digit for other, unit in others):
            return digits + extra
    return digits + 2


def step_chain(step: Step, style: Style) -> Chain:
    main = style.unit(step.unit)
    first = main if step.assumes is None else step.delivers or step.unit
    further = [unit for unit in (main, style.second_unit(step.unit)) if unit and unit is not first]
    parts, result = _working(step, first, _digits_to_convert(step, first, further), style)
    parts.append(number_part(result, first, first is main))
    for unit in further:
        parts.append(number_part(_converted(result, step, first, unit), unit, unit is main))
    return equalities([symbol_part(step.symbol, step), *parts])


def result_chain(step: Step, style: Style) -> Chain:
    """A step without its working."""
    if digits := step.headline_digits:
        units = filter(None, (main := style.unit(step.unit), style.second_unit(step.unit)))
        numbers = (number_part(rounded_off(step.value / unit.scale, digits), unit, unit is main) for unit in units)
        return equalities([symbol_part(step.symbol, step), *numbers])
    (_, name), *rest = step_chain(step, style)
    first = next(index for index, (_, part) in enumerate(rest) if part.is_result)
    return [("", name), *rest[first:]]


def _deciding_digits(block: Comparison | Check, unit: Unit) -> tuple[int, int]:
    """Digits for both sides at which the printed numbers themselves bear the relation out."""
    relation = stated_relation(block)
    sides = (block.left, block.right)
    own = [own_digits(side, unit) for side in sides]
    if relation == "=":
        own = [DIGITS, DIGITS]
    for least in range(DIGITS, _MOST_DIGITS + 1):
        digits = max(own[0], least), max(own[1], least)
        left, right = (rounded(side.value / unit.scale, n) for side, n in zip(sides, digits, strict=True))
        if holds(left.value, relation, right.value):
            return digits
    return DIGITS, DIGITS


def stated_relation(block: Comparison | Check) -> str:
    """A failed check states the relation that does hold."""
    if isinstance(block, Check) and not block.passed:
        return NEGATED[block.relation]
    return block.relation


def comparison_chain(block: Comparison | Check, style: Style) -> Chain:
    unit = style.unit(block.unit)
    chains = []
    for side, digits in zip((block.left, block.right), _deciding_digits(block, unit), strict=True):
        if side.symbol:
            parts, value = [symbol_part(side.symbol, side)], rounded(side.value / unit.scale, digits)
        else:
            parts, value = _working(side, unit, digits, style)
        chains.append(equalities([*parts, number_part(value, unit)]))
    left, right = chains
    if block.relation == "=" and len(right) == 1 and right[0][1] == left[-1][1]:
        return left
    return [*left, (stated_relation(block), right[0][1]), *right[1:]]


def summary_chain(check: Check, style: Style) -> Chain:
    """The two numbers of a check, for the conclusion."""
    unit = style.unit(check.unit)
    sides = zip((check.left, check.right), _deciding_digits(check, unit), strict=True)
    left, right = (rounded(side.value / unit.scale, digits) for side, digits in sides)
    first = number_part(left, unit if carries_its_unit(unit) else PLAIN)
    return [("", first), (stated_relation(check), number_part(right, unit))]


def equation_chain(equation: Equation) -> Chain:
    return equalities([_symbolic(equation.left), _symbolic(equation.right)])
