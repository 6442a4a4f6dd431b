"""Has handcalcs set a formula's operators and brackets around its slots. No other module imports handcalcs."""

import sys
from collections import deque
from collections.abc import Mapping, Sequence
from functools import cache
from types import SimpleNamespace
from typing import Any, ClassVar, Protocol

from ...calcs.sheet.expression import Node

# handcalcs imports IPython wherever it is installed, only to see whether a notebook is running.
# That takes longer than a whole report, and if IPython is not loaded yet the answer is no.
_hides_ipython = "IPython" not in sys.modules
if _hides_ipython:
    sys.modules["IPython"] = None  # pyright: ignore[reportArgumentType]
try:
    from handcalcs.parsing.inline_nodes import FunctionCall
    from handcalcs.parsing.nodes import Name
    from handcalcs.parsing.operator_nodes import AddOp, HcUnaryOp, MultOp, SubOp
    from handcalcs.renderers.base import BaseRenderer
finally:
    if _hides_ipython:
        del sys.modules["IPython"]

SLOT = "\x01"


class Signs(Protocol):
    """What a pattern needs of a notation."""

    left: ClassVar[str]
    right: ClassVar[str]
    minus: ClassVar[str]
    operators: ClassVar[Mapping[str, str]]

    def construct(self, name: str, args: Sequence[str]) -> str: ...


class PatternRenderer(BaseRenderer):
    """handcalcs sets the operators and their brackets; a notation supplies the markup."""

    def __init__(self, notation: Signs) -> None:
        super().__init__()
        self.notation = notation
        # handcalcs merges its settings anew at every node; ours never change.
        settings: Any = self.create_context(lpar=notation.left, rpar=notation.right, current_mode="sym")
        self.context: Any = SimpleNamespace(current=settings.current)
        self.register_handler("function_call", PatternRenderer._construct)
        self.register_handler("unary_op", PatternRenderer._negated)

    def leading_sign(self, rendered: str) -> bool:
        return rendered.startswith(self.notation.minus)

    def pattern(self, node: Any) -> str:
        return self.render_node(node, self.context)

    def _construct(self, call: FunctionCall, _: Any) -> str:
        name, args = str(call.function_name[0]), [self.pattern(arg) for arg in call.args]
        if name.startswith("relation"):
            return f" {self.notation.operators[name[-1]]} ".join(args)
        return self.notation.construct(name, args)

    def _negated(self, node: HcUnaryOp, _: Any) -> str:
        operand = self.pattern(node.operand)
        is_loose = isinstance(node.operand, AddOp | SubOp) or self.leading_sign(operand)
        return self.notation.minus + (self.notation.construct("group", [operand]) if is_loose else operand)


@cache
def _renderer(notation: Signs) -> PatternRenderer:
    return PatternRenderer(notation)


def _call(name: str, *args: Any) -> Any:
    return FunctionCall(function_name=deque([name]), args=deque(args))


def _is_open(node: Node) -> bool:
    return node.op in ("total", "maximum", "minimum") or (node.op in ("mul", "neg") and _is_open(node.args[-1]))


def _handcalcs_node(node: Node, notation: Signs, compound: frozenset[int], in_exponent: bool = False) -> Any:
    if node.op == "slot":
        return Name(f"{SLOT}{node.value}{SLOT}")
    is_power = node.op in ("pow", "raised")
    args: list[Any] = [
        _handcalcs_node(arg, notation, compound, in_exponent or (is_power and index == len(node.args) - 1))
        for index, arg in enumerate(node.args)
    ]
    signs = notation.operators
    if node.op == "mul":  # or it would not be clear where the sum or the integral ends
        args[0] = _call("group", args[0]) if _is_open(node.args[0]) else args[0]
    match node.op:
        case "sum":
            total: Any = args[0]
            for sign, term in zip(node.value[1:], args[1:], strict=True):
                operation: Any = AddOp if sign == "+" else SubOp
                total = operation(total, term, signs[sign])
            return total
        case "mul":
            return MultOp(args[0], args[1], signs["·"])
        case "relation":
            return _call(f"relation{node.value}", *args)
        case "total" | "integral" | "maximum" | "minimum" | "transpose":
            body = node.args[0].op
            is_loose = body in ("sum", "neg") or (node.op in ("total", "transpose") and body in ("mul", "total"))
            is_loose = is_loose or (node.op == "transpose" and body in ("div", "pow", "transpose"))
            return _call(node.op, _call("group", args[0]) if is_loose else args[0], *args[1:])
        case "neg":
            return HcUnaryOp(args[0])
        case "pow":
            base = node.args[0]
            is_tight = base.op in ("pi", "abs") or (base.op == "slot" and base.value not in compound)
            return _call("pow", args[0] if is_tight else _call("group", args[0]), args[1])
        case "div" if in_exponent and all(a.op == "slot" and a.value not in compound for a in node.args):
            return _call("slash", *args)
        case _:
            return _call(node.op, *args)


def set_out(tree: Node, notation: Signs, compound: frozenset[int]) -> list[str | int]:
    parts = _renderer(notation).pattern(_handcalcs_node(tree, notation, compound)).split(SLOT)
    return [int(part) if index % 2 else part for index, part in enumerate(parts)]
