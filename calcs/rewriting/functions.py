"""The mathematical functions that a formula may call, and the tree that each becomes."""

import ast
import builtins
import math
from typing import Any

import numpy as np

from ..sheet.expression import FUNCTIONS, Node, number
from .marks import name_as

_KNOWN: dict[int, str] = {
    id(getattr(module, spelling)): name
    for name in (*FUNCTIONS, "sum", "pow", "hypot", "radians", "degrees")
    for module in (builtins, math, np)
    for spelling in (name, f"arc{name[1:]}")
    if hasattr(module, spelling) and (spelling == name or name in ("asin", "acos", "atan"))
} | {id(np.minimum): "min", id(np.maximum): "max", id(math.fabs): "abs", id(math.fsum): "sum"}


def function_name(called: Any, call: ast.Call) -> str | None:
    """The name of the function `called`, if this call of it can be printed."""
    name, count = _KNOWN.get(id(called)) or name_as("maths", called), len(call.args)
    if call.keywords:
        return None
    if name in ("min", "max"):
        is_axis = count > 1 and called in (np.min, np.max)
        return name if count and not is_axis else None
    if any(isinstance(arg, ast.Starred) for arg in call.args):
        return None
    return name if count == (2 if name in ("pow", "hypot") else 1) else None


def function_tree(name: str, args: tuple[Node, ...]) -> Node:
    if name in ("radians", "degrees"):
        above, below = (Node("pi"), number(180))[:: 1 if name == "radians" else -1]
        return Node("div", (Node("mul", (args[0], above), name), below))
    if name == "hypot":
        return Node("sqrt", (Node("sum", tuple(Node("pow", (arg, number(2))) for arg in args), "++"),))
    return Node(name, args)
