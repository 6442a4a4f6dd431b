"""Works out an expression in which some operands are vectors or matrices, item by item."""

import ast
import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pint

from ....units.unit import PLAIN, Unit
from ...sheet.errors import CalculationError, Place
from ...sheet.expression import Node, number
from ...sheet.records import Step
from ...sheet.sheet import Recorder
from ...sheet.text import is_number
from ..evaluate import Operands, joined, listed_terms, term_of, unprintable
from ..source import Leaf
from ..terms import NIL, Term, opened, settled, total, unsettled
from .conversions import with_conversions
from .items import common_unit, constant, is_fixed_zero, is_nil, objects
from .lines import as_vector, in_symbols, indexed, is_written_out
from .vector import Form, Vector, is_data, is_series, shape_of

_ONE = (number(1), number(1.0))


class Many(NamedTuple):
    """A part of a formula that has more than one item."""

    items: np.ndarray  # of worked trees
    stated: Node
    form: Form


def has_arrays(run: Recorder, given: Operands) -> bool:
    """A list is a vector too, except where it is summed or searched as it stands."""
    if run.knows(given.values):
        return False
    for leaf, value in zip(given.expression.leaves, given.values, strict=True):
        if run.origin(value) is None and _is_array(run, leaf, value):
            return True
    return False


def _is_array(run: Recorder, leaf: Leaf, value: Any) -> bool:
    if is_data(value):
        return True
    if leaf.kind == "spread" and id(value) not in run.data and not is_series(value):
        if not isinstance(value, list | tuple) or not value:
            return False
        return any(map(is_data, value)) or (isinstance(value[0], list) and not leaf.by_rows)
    return not isinstance(value, str) and bool(shape_of(value))


def _is_list_of_vectors(value: Any) -> bool:
    return isinstance(value, list | tuple) and any(map(is_data, value))


def evaluate(
    run: Recorder, given: Operands, unit: Unit | None = None, assumes: Any = None, **details: Any
) -> Vector | Step:
    """A vector, or the step that an expression sums up to; neither has a line yet."""
    expression = given.expression
    work = Work(run, expression.place, expression)

    def taken(leaf: Leaf, value: Any) -> Any:
        is_whole = _is_array(run, leaf, value) and not (leaf.by_rows and _is_list_of_vectors(value))
        return as_vector(run, value, leaf.source, leaf.name, work.place) if is_whole else value

    values = list(map(taken, expression.leaves, given.values))

    def walk(node: Node) -> Vector | Many | Term:
        if node.op == "slot":
            value, leaf = values[node.value], expression.leaves[node.value]
            if not isinstance(value, Vector) and not is_number(value) and not isinstance(value, pint.Unit):
                raise unprintable(expression.source, work.place)
            return value if isinstance(value, Vector) else term_of(run, value, leaf, work.place)
        if not any(arg.op == "spread" for arg in node.args):
            return work.applied(node, [walk(arg) for arg in node.args])
        terms = [term for arg in node.args for term in (spread(node.op, arg) if arg.op == "spread" else [walk(arg)])]
        whole = Node(node.op, value="+" * len(terms) if node.op == "sum" else None)
        return work.applied(whole, terms) if len(terms) > 1 else terms[0]

    def spread(op: str, node: Node) -> Sequence[Vector | Term]:
        value, leaf = values[node.value], expression.leaves[node.value]
        if leaf.by_rows and (_is_list_of_vectors(value) or (isinstance(value, Vector) and value.ndim > 1)):
            if op != "sum" and not leaf.is_starred:
                raise CalculationError(f"Python's {op} cannot compare vectors; write np.{op}(...)", work.place)
            return [work.part(row, None, leaf.name) for row in value]
        return [work.reduced(op, value)] if isinstance(value, Vector) else listed_terms(run, value, leaf, work.place)

    return work.finished(walk(expression.tree), unit, assumes, **details)


class Work(NamedTuple):
    run: Recorder
    place: Place
    source: Any  # names the expression in an error

    def many(self, part: Vector | Many, form: Form) -> Many:
        """The part as it stands within a formula of this form."""
        if isinstance(part, Many):
            if part.form == "both" or form in (part.form, "both"):
                return part
            part = self.vector(part)
        if not part.size:
            return Many(part.items, NIL, "both")
        stated, own = in_symbols(self.run, part, form, self.place)
        items = part.items.ravel()
        has_unit = (common_unit(items) or PLAIN) is not PLAIN
        trees = (NIL if is_nil(step) or (has_unit and is_fixed_zero(step)) else opened(step).worked for step in items)
        return Many(objects(trees, part.shape), stated, own)

    def applied(self, node: Node, parts: Sequence[Vector | Many | Term]) -> Many | Term:
        """`node` with these arguments, for each item."""
        arrays = [part for part in parts if not isinstance(part, Term)]
        if not arrays:
            worked, stated = zip(*parts, strict=True) if parts else ((), ())  # pyright: ignore[reportArgumentType]
            return Term(node._replace(args=worked), node._replace(args=stated))
        is_linear = len({part.items.shape for part in arrays}) == 1 and (
            (node.op in ("sum", "neg") and len(arrays) == len(parts))
            or (node.op == "mul" and len(arrays) == 1)
            or (node.op == "div" and isinstance(parts[1], Term))
        )
        form: Form = "both" if is_linear else "items"
        if is_linear:
            forms = {self.many(part, "both").form for part in arrays} - {"both"}
            form = "whole" if "whole" in forms else "items" if forms else "both"
        ready = [part if isinstance(part, Term) else self.many(part, form) for part in parts]
        columns = self.broadcast([objects([p.worked], ()) if isinstance(p, Term) else p.items for p in ready])
        rows = zip(*(column.flat for column in columns), strict=True)
        items = objects((simplified(node._replace(args=args)) for args in rows), columns[0].shape)
        return Many(items, node._replace(args=tuple(part.stated for part in ready)), form)

    def broadcast(self, arrays: Sequence[np.ndarray]) -> Sequence[np.ndarray]:
        try:
            return np.broadcast_arrays(*arrays)
        except ValueError:
            raise self.mismatch(*(array.shape for array in arrays if array.shape)) from None

    def mismatch(self, *shapes: tuple[int, ...]) -> CalculationError:
        sizes = " and ".join("×".join(map(str, shape)) for shape in shapes)
        return CalculationError(f"the sizes {sizes} do not fit together, in `{self.source}`", self.place)

    def reduced(self, op: str, part: Vector | Many) -> Term:
        """The sum, the least or the greatest of all items."""
        if not part.items.size:
            return joined(op, [], self.place)
        many = self.many(part, "items")
        stated = Node("total" if op == "sum" else op, (indexed(many.stated, many.items.shape),), "reduced")
        return Term(gathered(op, list(many.items.flat)), stated)

    def step(self, term: Term, *due: Any, **details: Any) -> Step:
        return settled(self.run, unsettled(*term, self.place), self.source, *due, **details)

    def vector(self, many: Many, *due: Any, **details: Any) -> Vector:
        steps = [
            settled(self.run, unsettled(tree, None, self.place), self.source, *due, **details)
            for tree in many.items.flat
        ]
        if any(step.conversions for step in steps):
            stated = None if many.form == "whole" else with_conversions(many.stated, many.items.flat, steps)
            return Vector(objects(steps, many.items.shape), stated, "items" if stated else "whole")
        return Vector(objects(steps, many.items.shape), many.stated, many.form)

    def finished(self, part: Vector | Many | Term, *due: Any, **details: Any) -> Vector | Step:
        """`due` holds the unit and the assumed units, as `settle` takes them."""
        if isinstance(part, Term):
            return self.step(part, *due, **details)
        return self.vector(self.many(part, "both"), *due, **details)

    def value(self, part: Vector | Many | Term) -> Any:
        made = self.finished(part)
        return self.run.issue(made) if isinstance(made, Step) else made

    def part(self, value: Any, source: ast.expr | None, name: str) -> Vector | Term:
        """An argument of a function as a part of a formula."""
        if is_number(value) and not is_data(value):
            return argument_term(self.run, value, source, name, self.place)
        return as_vector(self.run, value, source, name, self.place)


def argument_term(run: Recorder, value: Any, source: ast.expr | None, name: str, place: Place) -> Term:
    step = run.origin(value)
    if step is not None and step.formula is not None and step.assumes is None:
        return opened(step)
    if step is None and name == "pi" and value == math.pi:
        return Term(Node("pi"), Node("pi"))
    if step is None and isinstance(source, ast.Call) and not is_written_out(source):
        raise unprintable(source, place)
    if step is None and not isinstance(source, ast.Name | ast.Attribute | ast.Subscript):
        return opened(constant(value, place))
    return term_of(run, value, Leaf(name, "counter", source or ast.Name(name)), place)


def gathered(op: str, trees: Sequence[Node]) -> Node:
    if op == "sum":
        return total([tree for tree in trees if tree != NIL])
    return Node(op, tuple(trees)) if len(trees) > 1 else trees[0]


def simplified(node: Node) -> Node:
    """Without the zeros and ones that a matrix is full of."""
    first, last = node.args[0], node.args[-1]
    if node.op == "sum":
        kept = [(sign, term) for sign, term in zip(node.value, node.args, strict=True) if term != NIL]
        if kept and kept[0][0] == "-":
            kept[0] = ("+", Node("neg", (kept[0][1],)))
        return total([term for _, term in kept], "".join(sign for sign, _ in kept))
    if first == NIL and (node.op in ("abs", "sqrt") or (node.op == "pow" and last.op == "number" and last != NIL)):
        return NIL
    if node.op in ("mul", "div", "neg") and not node.value:
        if first == NIL or (last == NIL and node.op == "mul"):
            return NIL
        if node.op == "mul" and (first in _ONE or last in _ONE):
            return last if first in _ONE else first
        if node.op == "mul" and last.op == "neg" and last.args[0] in _ONE:
            return Node("neg", (first,))
    return node
