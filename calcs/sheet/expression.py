"""A formula as a tree. The number and the printed line both come from this one tree."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache, reduce
from typing import Any, NamedTuple

import numpy as np

from ...units.numbers import NOISE

_FEW = 1000


class Node(NamedTuple):
    """`op` is slot, number, pi, sum, neg, mul, div, pow, or the name of a function.

    `value` holds a slot's index, a number's spelling, or the signs of a sum's terms. On a product it
    names the conversion (radians or degrees) that it is part of.
    """

    op: str
    args: tuple["Node", ...] = ()
    value: Any = None


@cache
def slot(index: int) -> Node:
    return Node("slot", value=index)


def number(value: float) -> Node:
    return Node("number", value=repr(value))


def replace_slots(node: Node, replacement: Callable[[Node], Node]) -> Node:
    if node.op in ("slot", "spread"):
        return replacement(node)
    return Node(node.op, tuple([replace_slots(arg, replacement) for arg in node.args]), node.value)


def leaves(node: Node) -> Iterator[Node]:
    if not node.args:
        yield node
    for arg in node.args:
        yield from leaves(arg)


def _scalar_sum(*terms: float) -> float:
    total = sum(terms)
    # 0.1 + 0.2 - 0.3 is nil, whatever binary fractions make of it.
    return total * 0 if abs(total) <= NOISE * max(map(abs, terms)) else total


def _array_sum(*terms: Any) -> Any:
    total = reduce(np.add, terms)
    # Nearly every sum is far from nil for all its variants, which two extremes of each term can show.
    if np.ndim(total) and total.size > _FEW and _least_size(total) > NOISE * max(map(_greatest_size, terms)):
        return total
    return total * (np.abs(total) > NOISE * reduce(np.maximum, map(np.abs, terms)))


def _least_size(values: Any) -> float:
    """Not above zero if the signs differ."""
    plain = np.asarray(values)
    return max(plain.min(), -plain.max())


def _greatest_size(values: Any) -> float:
    plain = np.asarray(values)
    return max(plain.max(), -plain.min())


def _nudged(rounding: Callable[[Any], Any], direction: int) -> Callable[[Any], Any]:
    # 0.3 / 0.1 is three whole times, though the float falls just short.
    return lambda value: rounding(value + direction * NOISE * abs(value))


def _round(value: float, decimals: float | None = None) -> float:
    # 2.675 lies halfway, though the float falls just short.
    scale = 10.0 ** (decimals or 0)
    halves = round(2 * value * scale)
    whole = round(halves / 2 if abs(2 * value * scale - halves) <= NOISE * abs(halves) else value * scale)
    return whole if decimals is None else round(whole / scale, int(decimals))


def _each(function: Callable[..., float]) -> tuple[Callable[..., Any], Callable[..., Any]]:
    """For a function that numpy lacks."""

    def total(*values: float) -> float:
        try:
            return function(*values)
        except (ArithmeticError, ValueError):
            return math.nan

    return function, lambda *values: np.vectorize(total, otypes=[float])(*values)


def _factorial(value: float) -> float:
    if value % 1 or not 0 <= value <= 170:
        return math.nan
    return math.factorial(int(value))


CIRCULAR = ("sin", "cos", "tan", "cot")
FUNCTIONS: dict[str, tuple[Callable[..., Any], Callable[..., Any]]] = {
    "sqrt": (math.sqrt, np.sqrt),
    "cbrt": (math.cbrt, np.cbrt),
    "abs": (abs, np.abs),
    "min": (lambda *values: min(values), lambda *values: reduce(np.minimum, values)),
    "max": (lambda *values: max(values), lambda *values: reduce(np.maximum, values)),
    "sin": (math.sin, np.sin),
    "cos": (math.cos, np.cos),
    "tan": (math.tan, np.tan),
    "asin": (math.asin, np.arcsin),
    "acos": (math.acos, np.arccos),
    "atan": (math.atan, np.arctan),
    "sinh": (math.sinh, np.sinh),
    "cosh": (math.cosh, np.cosh),
    "tanh": (math.tanh, np.tanh),
    "exp": (math.exp, np.exp),
    "log": (math.log, np.log),
    "log10": (math.log10, np.log10),
    "floor": (_nudged(math.floor, 1), _nudged(np.floor, 1)),
    "ceil": (_nudged(math.ceil, -1), _nudged(np.ceil, -1)),
    "trunc": (lambda x: math.trunc(x * (1 + NOISE)), lambda x: np.trunc(x * (1 + NOISE))),
    "round": _each(_round),
    "cot": (lambda x: math.cos(x) / math.sin(x), lambda x: np.cos(x) / np.sin(x)),
    "atan2": (math.atan2, np.arctan2),
    "asinh": (math.asinh, np.arcsinh),
    "acosh": (math.acosh, np.arccosh),
    "atanh": (math.atanh, np.arctanh),
    "sign": (lambda x: int(x > 0) - int(x < 0), np.sign),
    # The sign of a zero is not printed, so it must not count.
    "copysign": (lambda x, y: math.copysign(x, y + 0.0), lambda x, y: np.copysign(x, y + 0.0)),
    "erf": _each(math.erf),
    "erfc": _each(math.erfc),
    "gamma": _each(math.gamma),
    "factorial": _each(_factorial),
}


def _exact_zeros(function: Callable[[Any], Any]) -> Callable[[Any], Any]:
    # cos 90° is nil, though the float nearest to 90° has a cosine of 6e-17.
    def exact(angle: Any) -> Any:
        value = function(angle)
        return value * (abs(value) > 1e-15 * abs(angle))

    return exact


def _power(base: float, exponent: float) -> float:
    result = math.pow(base, exponent)
    return int(result) if isinstance(base, int) and isinstance(exponent, int) and exponent >= 0 else result


def _namespace(column: int, total: Callable[..., Any], power: Callable[..., Any]) -> dict[str, Any]:
    names = {name: pair[column] for name, pair in FUNCTIONS.items()}
    names |= {name: _exact_zeros(names[name]) for name in CIRCULAR}
    return names | {"total": total, "pow": power, "pi": math.pi, "__builtins__": {}}


_SCALAR = _namespace(0, _scalar_sum, _power)
_ARRAY = _namespace(1, _array_sum, lambda base, exponent: np.multiply(base, 1.0) ** exponent)


def _source(node: Node) -> str:
    args = [_source(arg) for arg in node.args]
    match node.op:
        case "slot":
            return f"v[{node.value}]"
        case "number":
            return node.value
        case "pi":
            return "pi"
        case "sum":
            terms = ("-" * (sign == "-") + arg for sign, arg in zip(node.value, args, strict=True))
            return f"total({', '.join(terms)})"
        case "neg":
            return f"(-{args[0]})"
        case "mul" | "div":
            return f"({args[0]} {'*' if node.op == 'mul' else '/'} {args[1]})"
        case _:
            return f"{node.op}({', '.join(args)})"


class Formula:
    """A tree with its compiled form. Made by `formula`, so caches can key on the object."""

    __slots__ = ("_array", "_code", "_scalar", "tree")

    def __init__(self, tree: Node) -> None:
        self.tree = tree
        # The source holds only slots, float literals and the names above: nothing a user typed.
        self._code = compile(f"lambda v: {_source(tree)}", "<formula>", "eval")
        self._scalar = eval(self._code, _SCALAR)
        self._array = eval(self._code, _ARRAY)

    def __reduce__(self) -> tuple[Any, ...]:
        return formula, (self.tree,)

    def scalar(self, values: Sequence[float]) -> float:
        """The value for plain floats; nan where there is none."""
        try:
            return self._scalar(values)
        except (ArithmeticError, ValueError):
            return math.nan

    def __call__(self, values: Sequence[Any]) -> Any:
        for value in values:
            if isinstance(value, np.ndarray):
                try:
                    return self._array(values)
                except ArithmeticError:
                    return math.nan
        return self.scalar(values)


@lru_cache(maxsize=16384)
def formula(tree: Node) -> Formula:
    return Formula(tree)


OPERAND = formula(slot(0))

NEGATED = {"<": "≥", "≤": ">", ">": "≤", "≥": "<", "=": "≠", "≠": "="}


def holds(left: Any, relation: str, right: Any, noise: float = NOISE) -> Any:
    """Compares so that the units a case is typed in cannot decide a tie."""
    margin = noise * (abs(left) + abs(right)) / 2
    match relation:
        case "<":
            return left < right - margin
        case "≤":
            return left <= right + margin
        case ">":
            return left > right + margin
        case "≥":
            return left >= right - margin
        case "=":
            return abs(left - right) <= margin
        case _:
            return abs(left - right) > margin
