"""Writes the conversions that the items of a vector were given into its formula in symbols."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from ...sheet.expression import Node
from ...sheet.records import Step
from ..terms import by_value, opened


class _NoFormulaError(Exception):
    pass


def with_conversions(stated: Node, before: Iterable[Node], steps: Sequence[Step]) -> Node | None:
    """None if no one formula holds for all items. `before` has their formulas as they were written."""
    found: dict[Any, Node] = {}
    for written, step in zip(before, steps, strict=True):
        if step.conversions:
            try:
                tree = _restated(opened(step).worked, list(_counterparts(written, stated)))
            except _NoFormulaError:
                continue  # a zero was left out, or one value stands for two symbols
            found[by_value(tree)] = tree
    return found.popitem()[1] if len(found) == 1 else None


def _counterparts(worked: Node, stated: Node) -> Iterator[tuple[Node, Node]]:
    """The smallest parts of an item's formula, each with what stands for it in symbols."""
    if worked.args and (worked.op, worked.value, len(worked.args)) == (stated.op, stated.value, len(stated.args)):
        for pair in zip(worked.args, stated.args, strict=True):
            yield from _counterparts(*pair)
    else:
        yield worked, stated


def _restated(node: Node, counterparts: Sequence[tuple[Node, Node]]) -> Node:
    found = {stated for worked, stated in counterparts if worked == node}
    if len(found) > 1 or (not found and node.op == "slot" and node.value.kind != "literal"):
        raise _NoFormulaError
    return found.pop() if found else node._replace(args=tuple(_restated(arg, counterparts) for arg in node.args))
