"""The mathematical functions that a formula may call, and the tree that each becomes."""

import ast
import builtins
import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ..sheet.expression import Node, number
from ..sheet.trees import over, times
from .marks import name_as

_MANY = 99
_PI, _ONE, _TWO = Node("pi"), number(1), number(2)


class Function(NamedTuple):
    """One row of the table from which the manual's list is made."""

    name: str
    synonyms: str = ""  # its other names in builtins, math and numpy
    least: int = 1  # arguments
    most: int = 1
    tree: Callable[..., Node] | None = None  # if it is no node of its own
    remark: str = ""


def _node(op: str) -> Callable[..., Node]:
    return lambda *args: Node(op, args)


_power, _ln, _floor, _trunc = map(_node, ("pow", "log", "floor", "trunc"))


def _sum(signs: str, *terms: Node) -> Node:
    return Node("sum", terms, signs)


def _log(x: Node, base: Node | None = None) -> Node:
    if base is None:
        return _ln(x)
    return Node("log10", (x,)) if base == number(10) else over(_ln(x), _ln(base))


def _hypot(*sides: Node) -> Node:
    return Node("sqrt", (_sum("+" * len(sides), *(_power(side, _TWO) for side in sides)),))


def _rest(whole: Callable[..., Node]) -> Callable[..., Node]:
    return lambda x, y: _sum("+-", x, times(y, whole(over(x, y))))


def _conversion(name: str, above: Node, below: Node) -> Callable[..., Node]:
    return lambda angle: over(Node("mul", (angle, above), name), below)


def _ways(n: Node, *others: Node) -> Node:
    below = [Node("factorial", (other,)) for other in others]
    return over(Node("factorial", (n,)), below[0] if len(below) == 1 else times(*below))


TABLE = (
    Function("sqrt"),
    Function("cbrt"),
    Function("isqrt", tree=lambda x: _floor(Node("sqrt", (x,)))),
    Function("pow", "power float_power", 2, 2),
    Function("square", tree=lambda x: _power(x, _TWO)),
    Function("hypot", "", 2, _MANY, _hypot),
    Function("exp"),
    Function("exp2", tree=lambda x: _power(_TWO, x)),
    Function("expm1", tree=lambda x: _sum("+-", Node("exp", (x,)), _ONE)),
    Function("log", "", 1, 2, _log, "Prints as ln; `log(x, b)` as ln x / ln b"),
    Function("log10"),
    Function("log2", tree=lambda x: _log(x, _TWO)),
    Function("log1p", tree=lambda x: _ln(_sum("++", _ONE, x))),
    *map(Function, ("sin", "cos", "tan")),
    Function("cot", remark="From `rekennota.calcs`"),
    *(Function(f"a{name}", f"arc{name}", remark="Gives an angle") for name in ("sin", "cos", "tan")),
    Function("atan2", "arctan2", 2, 2, remark="`atan2(y, x)`, both in units of one kind. Gives an angle"),
    Function("radians", "deg2rad", tree=_conversion("radians", _PI, number(180))),
    Function("degrees", "rad2deg", tree=_conversion("degrees", number(180), _PI), remark="Gives an angle"),
    *map(Function, ("sinh", "cosh", "tanh")),
    *(Function(f"a{name}", f"arc{name}") for name in ("sinh", "cosh", "tanh")),
    Function("abs", "fabs absolute"),
    Function("sign", remark="-1, 0 or 1"),
    Function("copysign", "", 2, 2),
    Function("min", "minimum fmin amin", 1, _MANY),
    Function("max", "maximum fmax amax", 1, _MANY),
    Function("clip", "", 3, 3, lambda x, low, high: Node("min", (Node("max", (x, low)), high))),
    Function("sum", "fsum"),
    Function("floor"),
    Function("ceil"),
    Function("trunc", "int fix", remark="Towards zero"),
    Function("round", "rint around", 1, 2, remark="A half goes to the even side, as in Python, with a warning"),
    Function("floor_divide", "", 2, 2, lambda x, y: _floor(over(x, y))),
    Function("mod", "", 2, 2, _rest(_floor), "With the sign of the divisor"),
    Function("fmod", "", 2, 2, _rest(_trunc), "With the sign of the dividend"),
    Function("add", "", 2, 2, lambda x, y: _sum("++", x, y)),
    Function("subtract", "", 2, 2, lambda x, y: _sum("+-", x, y)),
    Function("multiply", "", 2, 2, times),
    Function("divide", "true_divide", 2, 2, over),
    Function("negative", tree=_node("neg")),
    Function("reciprocal", tree=lambda x: over(_ONE, x)),
    Function("float", "positive", tree=lambda x: x),
    *map(Function, ("erf", "erfc", "gamma", "factorial")),
    Function("comb", "", 2, 2, lambda n, k: _ways(n, k, _sum("+-", n, k))),
    Function("perm", "", 2, 2, lambda n, k: _ways(n, _sum("+-", n, k))),
)
_BY_NAME = {function.name: function for function in TABLE}
_KNOWN: dict[int, str] = {
    id(vars(module)[spelling]): function.name
    for function in TABLE
    for spelling in (function.name, *function.synonyms.split())
    for module in (builtins, math, np)
    if spelling in vars(module)
}


def function_name(called: Any, call: ast.Call) -> str | None:
    """The name of the function `called`, if this call of it can be printed."""
    name, count = _KNOWN.get(id(called)) or name_as("maths", called), len(call.args)
    if name not in _BY_NAME or call.keywords:
        return None
    if name in ("min", "max"):
        is_axis = count > 1 and called in (np.min, np.max, np.amin, np.amax)
        return name if count and not is_axis else None
    if any(isinstance(arg, ast.Starred) for arg in call.args):
        return None
    if name in ("float", "trunc") and count and isinstance(getattr(call.args[0], "value", None), str):
        return None  # float("inf") reads text
    # A further argument of a ufunc is where to put its result.
    most = called.nin if isinstance(called, np.ufunc) else _BY_NAME[name].most
    return name if _BY_NAME[name].least <= count <= most else None


def function_tree(name: str, args: tuple[Node, ...]) -> Node:
    tree = _BY_NAME[name].tree if name in _BY_NAME else None
    return tree(*args) if tree else Node(name, args)
