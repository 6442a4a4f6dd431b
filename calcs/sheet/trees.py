"""Builds, walks and changes formula trees."""

from collections.abc import Callable, Iterator

from .expression import Node


def nodes(node: Node) -> Iterator[Node]:
    yield node
    for arg in node.args:
        yield from nodes(arg)


def changed(node: Node, change: Callable[[Node], Node | None]) -> Node:
    """The tree with the outermost parts replaced for which `change` gives something."""
    if replacement := change(node):
        return replacement
    return Node(node.op, tuple([changed(arg, change) for arg in node.args]), node.value) if node.args else node


def factors(node: Node, side: int = 1) -> Iterator[tuple[Node, int]]:
    """The factors of a product, each with 1 if it is above the bar and -1 if below."""
    if node.op in ("mul", "div"):
        yield from factors(node.args[0], side)
        yield from factors(node.args[1], side if node.op == "mul" else -side)
    else:
        yield node, side


def numeral(node: Node) -> float | None:
    return float(node.value) if node.op == "number" else None


def times(left: Node, right: Node) -> Node:
    return Node("mul", (left, right))


def over(above: Node, below: Node) -> Node:
    return Node("div", (above, below))


def plus(left: Node, right: Node, sign: str = "+") -> Node:
    if left.op == "sum" and left.args[0].op != "spread":
        return Node("sum", (*left.args, right), left.value + sign)
    return Node("sum", (left, right), "+" + sign)
