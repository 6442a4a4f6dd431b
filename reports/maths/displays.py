"""What a line says that gives a function, a vector, a matrix or a row of values."""

from collections.abc import Sequence
from itertools import accumulate

from ...calcs.sheet.expression import Node, replace_slots, slot
from ...calcs.sheet.long_arrays import is_worked, is_worked_in_line
from ...calcs.sheet.records import Display, Step
from ...units.numbers import Printed, rounded
from ...units.unit import PLAIN, Unit
from ..appearance.style import Style
from .chain import Chain, Name, Number, Part, equalities, number_part, own_digits, stated_part, substituted, symbol_part
from .consistency import carries_its_unit

_NO_NUMBER = Printed("", 0, 0.0, 0.0)


def display_chain(display: Display, style: Style) -> Chain:
    stated = display.stated
    if stated is not None and display.proof:
        left, right = map(stated_part, stated.args)
        return equalities([left, *([] if display.is_long else _numbers(display, style)), right])
    if stated is not None and display.parameters:
        names = (Name(display.symbol, display), *map(Name, display.parameters))
        return equalities([Part(Node("call", tuple(map(slot, range(len(names))))), names), stated_part(stated)])
    if not display.shape:
        return _values(display, style) if stated is None else [("", stated_part(stated))]
    is_indexed = display.by_item or (display.is_long and stated is None)
    symbol = "_".join([display.symbol, *"ij"[: len(display.shape) * is_indexed]])
    parts = [symbol_part(symbol, display), *([stated_part(stated)] if stated is not None else [])]
    if display.is_long:
        return equalities(parts)
    *working, result = _numbers(display, style)
    if stated is not None and not parts[-1].has_names:
        parts.pop()  # the numbers say it all
    return equalities([*parts, *working, result._replace(is_result=True)])


def _numbers(display: Display, style: Style) -> list[Part]:
    """The matrix of sums, if there are any and they fit, and that of their results."""
    items = display.gives or display.proof
    shared = _shared_unit(items, style)
    units = [shared or style.unit(item.unit) for item in items]
    is_summed = is_worked_in_line(display) and any(map(is_worked, items)) and all(i.assumes is None for i in items)
    is_written_out = all(operand.kind == "literal" for item in items for operand in item.operands)
    for with_units in (not shared or is_written_out, True):  # bare numbers only if they serve for every item
        pairs = [_item(item, unit, style, is_summed, with_units) for item, unit in zip(items, units, strict=True)]
        atoms = (atom for part, _ in pairs for atom in part.atoms)
        if with_units or not any(any(atom.unit.dimensions) for atom in atoms if isinstance(atom, Number)):
            break
    sums, results = zip(*pairs, strict=True)
    columns = display.shape[1] if len(display.shape) > 1 else 1
    numbers = [
        number_part(value, unit if not shared and (value.value or (is_summed and is_worked(item))) else PLAIN)
        for item, value, unit in zip(items, results, units, strict=True)
    ]
    result = _matrix(numbers, columns)
    if shared and units[0].factors:
        tree = Node("measured", (result.tree, slot(len(result.atoms))))
        result = Part(tree, (*result.atoms, Number(_NO_NUMBER, units[0])))
    return [_matrix(sums, columns), result] if is_summed else [result]


def _shared_unit(items: Sequence[Step], style: Style) -> Unit | None:
    """Later lines put an item in as a bare number in its own unit, so the matrix may not show it in another."""
    units = {style.unit(item.unit) for item in items if item.value} or {style.unit(items[0].unit)}
    unit = units.pop()
    return (
        None if units or any(item.unit.factors and item.unit.dimensions != unit.dimensions for item in items) else unit
    )


def _item(item: Step, unit: Unit, style: Style, is_summed: bool, with_units: bool) -> tuple[Part, Printed]:
    digits = own_digits(item, unit)
    if is_summed and is_worked(item):
        return substituted(item, unit, digits, style, with_units)
    printed = rounded(item.value / unit.scale, digits)
    with_units = with_units or any(part.kind == "literal" and part.unit.scale != unit.scale for part in item.operands)
    return number_part(printed, unit if printed.value and (with_units or carries_its_unit(unit)) else PLAIN), printed


def _matrix(parts: Sequence[Part], columns: int) -> Part:
    starts = [0, *accumulate(len(part.atoms) for part in parts)]
    trees = (_shifted(part.tree, start) for part, start in zip(parts, starts, strict=False))
    atoms = (atom for part in parts for atom in part.atoms)
    return Part(Node(f"matrix{columns}", tuple(trees)), tuple(atoms))


def _shifted(tree: Node, by: int) -> Node:
    return replace_slots(tree, lambda node: slot(node.value + by))


def _values(display: Display, style: Style) -> Chain:
    chain: Chain = []
    for step in display.gives:
        unit = style.unit(step.unit)
        number = number_part(rounded(step.value / unit.scale, own_digits(step, unit)), unit)
        chain += [(";" if chain else "", symbol_part(step.symbol, step)), ("=", number)]
    return chain
