"""Gives the variable of a function or an integral a prime, where its formula has a value of that symbol too."""

from collections.abc import Iterable, Mapping

from .expression import Node, leaves
from .records import Block, Check, Comparison, Display, Equation, Step
from .symbols import printed_symbol


def part_variables(blocks: Iterable[Block]) -> None:
    for block in blocks:
        sides = (block.left, block.right) if isinstance(block, (Check, Comparison, Equation)) else (block,)
        for line in sides:
            if isinstance(line, (Step, Display)) and line.stated is not None:
                _part(line, line.stated)


def _part(line: Step | Display, stated: Node) -> None:
    parameters = line.parameters if isinstance(line, Display) else ()
    found = list(leaves(stated))
    variables = dict.fromkeys([*parameters, *(leaf.value for leaf in found if leaf.op == "variable")])
    if not variables:
        return
    givers = [leaf.value if leaf.op == "slot" else leaf.value[0] for leaf in found if leaf.op in ("slot", "named")]
    taken, primed = {printed_symbol(giver.symbol) for giver in givers}, {}
    for name in variables:
        primed[name] = name
        while printed_symbol(primed[name]) in taken:
            primed[name] += "_prime"
        taken.add(printed_symbol(primed[name]))
    line.stated = _renamed(stated, primed)
    if isinstance(line, Display):
        line.parameters = tuple(primed[name] for name in parameters)


def _renamed(node: Node, names: Mapping[str, str]) -> Node:
    if node.op == "variable":
        return node._replace(value=names[node.value])
    return node._replace(args=tuple(_renamed(arg, names) for arg in node.args))
