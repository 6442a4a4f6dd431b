"""Conditions on the items of a vector, and the choice between two formulas that follows from one."""

from typing import Any

import numpy as np

from ...sheet.expression import NEGATED, Node, holds, number
from ...sheet.records import Comparison, Display
from ...sheet.text import Text
from ...sheet.variants import Variants, agreed
from ..measuring import comparable
from ..terms import NIL, Term, rests_on, settled, unsettled
from .arithmetic import Many, Work
from .items import objects, require_fixed
from .lines import indexed
from .vector import Vector


class Mask(np.ndarray):
    """Truth per item. It knows its condition, until numpy makes something else of it."""

    stated: Node | None = None
    lines: tuple[Display, ...] = ()
    held = b""  # the truths that the condition gave

    @property
    def condition(self) -> Node | None:
        return self.stated if self.held == self.tobytes() else None

    def states(self, condition: Node, lines: tuple[Display, ...]) -> None:
        self.stated, self.lines, self.held = condition, lines, self.tobytes()

    def _joined(self, other: Any, word: str, truth: Any) -> Any:
        if isinstance(other, Mask) and self.shape == other.shape and self.condition and other.condition:
            truth.states(Node(word, (self.condition, other.condition)), self.lines + other.lines)
        return truth

    def __and__(self, other: Any) -> Any:
        return self._joined(other, "and", super().__and__(other))

    def __or__(self, other: Any) -> Any:
        return self._joined(other, "or", super().__or__(other))


def compared(work: Work, left: Vector | Term, relation: str, right: Vector | Term, text: Text | None) -> Mask:
    run = work.run
    both = work.applied(Node("relation", value=relation), [left, right])
    assert isinstance(both, Many)
    truths = []
    for item in both.items.flat:
        sides = [settled(run, unsettled(side, None, work.place), work.source) for side in item.args]
        require_fixed(sides)
        first, second, unit = comparable(run, sides, work.place)
        truths.append(bool(holds(first.value, relation, second.value)))
        run.add(Comparison(first, relation if truths[-1] else NEGATED[relation], second, unit, shown=False))
    outcome = Text(
        "{lead}: holds for {count} of the {size} items || {lead}: geldt voor {count} van de {size} elementen",
        lead=text or Text("Condition || Voorwaarde"),
        count=sum(truths),
        size=len(truths),
    )
    line = run.add(Display(stated=indexed(both.stated, both.items.shape), uses=rests_on(both.stated), text=outcome))
    mask = np.array(truths).reshape(both.items.shape).view(Mask)
    mask.states(both.stated, (line,))
    return mask


def chosen(work: Work, mask: np.ndarray, then: Vector | Term, otherwise: Vector | Term) -> Vector:
    arms = [arm if isinstance(arm, Term) else work.many(arm, "items") for arm in (then, otherwise)]
    trees = [objects([arm.worked], ()) if isinstance(arm, Term) else arm.items for arm in arms]
    items = np.where(*work.broadcast([np.asarray(mask), *trees]))
    if not isinstance(mask, Mask) or mask.condition is None:
        return Vector(work.vector(Many(items, arms[0].stated, "items")).items)
    for line in mask.lines:
        line.shown = False  # the formula says it
    return work.vector(Many(items, Node("if", (mask.condition, arms[0].stated, arms[1].stated)), "items"))


def is_truth(value: Any) -> bool:
    return isinstance(value, bool | np.bool_) or (isinstance(value, np.ndarray) and value.dtype.kind == "b")


def counted(work: Work, value: Any) -> Any:
    """In a sum or a product a truth is 1 or 0."""
    if not is_truth(value):
        return value
    if isinstance(value, Variants) or not np.ndim(value):
        return int(agreed(value))
    return chosen(work, value, Term(number(1), number(1)), Term(NIL, NIL))


def governing(work: Work, left: Vector | Term, relation: str, right: Vector | Term) -> tuple[Term, str, Term]:
    """Two numbers that stand in a relation only if every pair of items does."""
    is_upper = relation in "<≤"
    if isinstance(left, Term) or isinstance(right, Term):
        first = left if isinstance(left, Term) else work.reduced("max" if is_upper else "min", left)
        return first, relation, right if isinstance(right, Term) else work.reduced("min" if is_upper else "max", right)
    demands, limits = (left, right) if is_upper else (right, left)
    is_on_a_scale = any(step.unit.zero or step.unit.mark for part in (left, right) for step in part.items.flat)
    has_ratio = not is_on_a_scale and all(
        agreed(work.run.issue(step) > 0 * step.quantity) for step in limits.items.flat
    )
    node, bound = (Node("div"), number(1)) if has_ratio else (Node("sum", value="+-"), NIL)
    each = work.applied(node, [demands, limits])
    assert isinstance(each, Many)
    return work.reduced("max", each), "<" if relation in "<>" else "≤", Term(bound, bound)
