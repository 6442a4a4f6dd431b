"""Parts of formulas that can be put together: a call within a sum, an item within a product.

A step's formula numbers its operands. In a term each slot holds the step itself, so terms join without renumbering.
"""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ...units.errors import UnitError
from ...units.unit import PLAIN, Unit
from ..sheet.errors import CalculationError, Place
from ..sheet.expression import Formula, Node, formula, leaves, number, replace_slots, slot
from ..sheet.records import Display, Step
from ..sheet.sheet import Recorder
from .measuring import settle

NIL = number(0)


class Term(NamedTuple):
    worked: Node  # what is computed, and printed with numbers
    stated: Node  # the same as it is printed in symbols


def held(step: Step) -> Node:
    return Node("slot", value=step)


def named(display: Display, subscript: str = "") -> Node:
    return Node("named", value=(display, subscript))


def variable(name: str) -> Node:
    return Node("variable", value=name)


def total(terms: Sequence[Node], signs: str = "") -> Node:
    signs = signs or "+" * len(terms)
    if any(term.op == "sum" for term in terms):
        signed = zip(signs, terms, strict=True)
        parts = [zip(t.value, t.args, strict=True) if s == "+" and t.op == "sum" else [(s, t)] for s, t in signed]
        each_sign, terms = zip(*(pair for part in parts for pair in part), strict=True)
        signs = "".join(each_sign)
    return Node("sum", tuple(terms), signs) if len(terms) > 1 else terms[0] if terms else NIL


def minus(left: Node, right: Node) -> Node:
    return total((left, right), "+-")


def can_merge(step: Step) -> bool:
    """Whether a step has no line, and a formula that holds within another."""
    return not step.symbol and step.formula is not None and step.assumes is None


def opened(step: Step) -> Term:
    """The formula of a step that has no line; of any other, its symbol."""
    if not can_merge(step):
        return Term(held(step), held(step))
    worked = _worked(step)
    return Term(worked, step.statement or worked)


def _worked(step: Step) -> Node:
    assert step.formula is not None
    return replace_slots(step.formula.tree, lambda node: held(step.operands[node.value]))


def closed(tree: Node) -> tuple[Formula, tuple[Step, ...]]:
    slots: dict[Step, int] = {}
    numbered = replace_slots(tree, lambda node: slot(slots.setdefault(node.value, len(slots))))
    return formula(numbered), tuple(slots)


def by_value(tree: Node) -> Any:
    """Equal for formulas that read alike: a constant is a new step each time that it is met."""
    if tree.op == "slot" and tree.value.kind == "literal" and isinstance(tree.value.value, int | float):
        return tree.value.value, tree.value.unit
    return tree.op, tree.value, tuple(map(by_value, tree.args))


def rests_on(stated: Node) -> tuple[Step | Display, ...]:
    """The lines that a stated formula names."""
    parts = (leaf.value[0] if leaf.op == "named" else leaf.value for leaf in leaves(stated))
    return tuple(dict.fromkeys(part for part in parts if isinstance(part, Step | Display) and part.symbol))


def unsettled(worked: Node, stated: Node | None, place: Place) -> Step:
    """A step with its formula and operands, but no value yet."""
    step = Step(None, PLAIN, "formula", "", *closed(worked), place=place, stated=stated)
    if stated is not None:
        step.uses = tuple(part for part in rests_on(stated) if isinstance(part, Display))
    return step


def settled(
    run: Recorder, step: Step, source: object, unit: Unit | None = None, assumes: Any = None, **details: Any
) -> Step:
    """`source` names the expression in an error."""
    run.count_step(step.place)
    before, is_plain = step.formula, step.stated is not None and step.stated == _worked(step)
    try:
        settle(run, step, unit, assumes, **details)
    except UnitError as error:
        raise CalculationError(f"{error}, in `{source}`", step.place) from None
    if is_plain and step.formula is not before:
        step.stated = _worked(step)  # with its conversions
    return step
