"""Numbers and truths that remember how plain Python made them, and say when it acts on them.

They only pose as a float, an int or a bool: C code reads a real subclass without asking it.
Their trees are those of a formula, with the further ops step, scaled, compared, truth, and, or and not.
"""

import math
import operator
from collections.abc import Callable, Iterator
from typing import Any, Protocol

import numpy as np

from ...calcs.sheet.expression import Node, number
from ...calcs.sheet.records import Step

_MOST_OPERANDS = 100  # beyond this it is an iteration, which no cell can follow
_LAST_BITS = 4e-15
_RELATIONS = {"<": "lt", "≤": "le", ">": "gt", "≥": "ge", "=": "eq", "≠": "ne"}
_OPERATORS = {
    "add": "add", "subtract": "sub", "multiply": "mul", "divide": "truediv", "power": "pow", "negative": "neg",
    "absolute": "abs", "less": "lt", "less_equal": "le", "greater": "gt", "greater_equal": "ge", "equal": "eq",
    "not_equal": "ne",
}  # fmt: skip
_FUNCTIONS = {name: name for name in ("sqrt", "sin", "cos", "tan", "exp", "log")} | {
    "minimum": "min", "maximum": "max", "arctan": "atan",
}  # fmt: skip
_LOGIC = {
    "logical_and": "and", "bitwise_and": "and", "logical_or": "or", "bitwise_or": "or", "logical_not": "not",
}  # fmt: skip


class Observer(Protocol):
    held: set[Step]

    def hold(self, tree: Node) -> None:
        """The value has gone where it cannot be followed, so its steps are held."""

    def decide(self, tree: Node, outcome: bool) -> None:
        """The program has acted on a condition."""


def leaf(step: Step) -> Node:
    return Node("step", value=step)


def leaves(tree: Node) -> Iterator[Step]:
    if tree.op == "step":
        yield tree.value
    for arg in tree.args:
        yield from leaves(arg)


def scaled(tree: Node, factor: float) -> Node:
    if tree.op == "scaled":
        tree, factor = tree.args[0], factor * tree.value
    return tree if factor == 1 else Node("scaled", (tree,), factor)


class _Posing:
    __slots__ = ("_observer", "_steps", "_tree", "_value")
    ndim, shape = 0, ()

    def __init__(self, observer: Observer, value: Any, tree: Node, steps: tuple[Step, ...] = ()) -> None:
        self._observer, self._value, self._tree, self._steps = observer, value, tree, steps or tuple(leaves(tree))

    def _released(self) -> Any:
        raise NotImplementedError

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or not hasattr(self._value, name):
            raise AttributeError(name)
        return getattr(self._released(), name)

    def __array__(self, dtype: Any = None, copy: Any = None) -> np.ndarray:
        return np.array(self._released(), dtype)

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *args: Any, **options: Any) -> Any:
        name = ufunc.__name__
        if method == "__call__" and not options:
            if name in _LOGIC and all(map(_is_truth, args)):
                return _made(Truth, ufunc(*map(value_of, args)), _LOGIC[name], args)
            if all(map(_is_real, args)):
                if name in ("isfinite", "isnan", "isinf"):
                    return ufunc(self._value)  # a cell that is not finite is an error by itself
                if name in _FUNCTIONS:
                    return _made(Watched, ufunc(*map(value_of, args)), _FUNCTIONS[name], args)
                if name in _OPERATORS:
                    plain = (arg.item() if issubclass(type(arg), np.generic) else arg for arg in args)
                    return getattr(operator, _OPERATORS[name])(*plain)
        return getattr(ufunc, method)(*map(_released, args), **options)

    def __array_function__(self, function: Any, types: Any, args: tuple[Any, ...], options: dict[str, Any]) -> Any:
        """Code that also serves arrays of variants calls these on single values."""
        if not all(issubclass(kind, _Posing | np.ndarray) for kind in types):
            return NotImplemented
        name = function.__name__
        if name in (("any", "all") if type(self) is Truth else ("max", "min")) and len(args) == 1 and not options:
            return self.__copy__()
        return function.__wrapped__(*args, **options)

    @property
    def unwatched(self) -> Any:
        """For a figure, which has no bearing on the workbook."""
        return self._value

    def __copy__(self) -> "_Posing":
        return type(self)(self._observer, self._value, self._tree, self._steps)

    def __deepcopy__(self, _: Any) -> "_Posing":
        return self.__copy__()


class Watched(_Posing):
    __slots__ = ()

    @property
    def __class__(self) -> type:  # pyright: ignore[reportIncompatibleMethodOverride]
        return int if isinstance(self._value, int) else float

    def _released(self) -> Any:
        self._observer.hold(self._tree)
        return self._value

    def __neg__(self) -> Any:
        return _made(Watched, -self._value, "neg", (self,))

    def __abs__(self) -> Any:
        return _made(Watched, abs(self._value), "abs", (self,))

    def __bool__(self) -> bool:
        return bool(self != 0)


class Truth(_Posing):
    __slots__ = ()

    @property
    def __class__(self) -> type:  # pyright: ignore[reportIncompatibleMethodOverride]
        return np.bool_

    def _released(self) -> Any:
        self._observer.decide(self._tree, bool(self._value))
        return self._value

    def __bool__(self) -> bool:
        return bool(self._released())

    def __and__(self, other: Any) -> Any:
        return _joined("and", self, other)

    def __or__(self, other: Any) -> Any:
        return _joined("or", self, other)

    __rand__, __ror__ = __and__, __or__


def tree_of(value: Any) -> Node:
    if isinstance(value, _Posing):
        return value._tree
    return Node("truth", value=bool(value)) if _is_truth(value) else number(float(value))


def value_of(value: Any) -> Any:
    """The plain value, without its observer being told."""
    return value._value if isinstance(value, _Posing) else value


def _released(value: Any) -> Any:
    return value._released() if isinstance(value, _Posing) else value


def _is_truth(value: Any) -> bool:
    return isinstance(value, bool | np.bool_)


def _is_real(value: Any) -> bool:
    return isinstance(value, int | float | np.integer) and math.isfinite(value_of(value))


def _made(kind: type[_Posing], value: Any, op: str, args: tuple[Any, ...], detail: Any = None) -> Any:
    posing = [arg for arg in args if isinstance(arg, _Posing)]
    observer, steps = posing[0]._observer, tuple(step for arg in posing for step in arg._steps)
    if observer.held.issuperset(steps):
        return value
    if (
        len(steps) > _MOST_OPERANDS
        or max(map(_depth, posing)) > _MOST_OPERANDS
        or not (kind is Truth or _is_real(value))
    ):
        for arg in posing:
            arg._released()
        return value
    return kind(observer, value, Node(op, tuple(map(tree_of, args)), detail), steps)


def _depth(of: _Posing | Node) -> int:
    return 1 + max(map(_depth, (of._tree if isinstance(of, _Posing) else of).args), default=0)


def _joined(op: str, left: Truth, right: Any) -> Any:
    combine = getattr(operator, f"__{op}__")
    if not _is_truth(right):
        return combine(left._released(), _released(right))
    return _made(Truth, combine(value_of(left), value_of(right)), op, (left, right))


def _arithmetic(name: str, left: Any, right: Any) -> Any:
    value = getattr(operator, name)(value_of(left), value_of(right))
    own, other = (right, left) if name == "mul" and type(left) is not Watched else (left, right)
    if name in ("mul", "truediv") and type(other) is not Watched and other > 0 and _is_real(value):
        # Mostly a conversion of units, which the cell's own unit may cancel.
        return Watched(own._observer, value, scaled(own._tree, other if name == "mul" else 1 / other), own._steps)
    op, signs = {"add": ("sum", "++"), "sub": ("sum", "+-"), "truediv": ("div", None)}.get(name, (name, None))
    return _made(Watched, value, op, (left, right), signs)


def _compared(sign: str, left: Any, right: Any) -> Any:
    compare, first, second = getattr(operator, _RELATIONS[sign]), value_of(left), value_of(right)
    if 0 < abs(first - second) <= _LAST_BITS * abs(first):  # a spreadsheet calls these equal
        return compare(_released(left), _released(right))
    return _made(Truth, compare(first, second), "compared", (left, right), sign)


def _binary(name: str, is_reflected: bool, followed: Callable[[Any, Any], Any] | None = None) -> Callable[..., Any]:
    function = divmod if name == "divmod" else getattr(operator, f"__{name}__")

    def method(self: _Posing, other: Any) -> Any:
        pair = (other, self) if is_reflected else (self, other)
        if followed and type(self) is Watched and _is_real(other):
            return followed(*pair)
        if isinstance(other, int | float | complex | np.generic | np.ndarray):
            return function(*map(_released, pair))
        return NotImplemented  # a quantity takes it as its magnitude

    return method


def _releasing(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda self, *args: function(self._released(), *args)


for _name in ("add", "sub", "mul", "truediv", "pow", "floordiv", "mod", "divmod", "and", "or", "xor"):
    _followed = (lambda a, b, name=_name: _arithmetic(name, a, b)) if _name in _OPERATORS.values() else None
    setattr(_Posing, f"__{_name}__", _binary(_name, False, _followed))
    setattr(_Posing, f"__r{_name}__", _binary(_name, True, _followed))
for _sign, _name in _RELATIONS.items():
    setattr(_Posing, f"__{_name}__", _binary(_name, False, lambda a, b, sign=_sign: _compared(sign, a, b)))
for _function in (float, int, hash, str, repr, format, round, math.floor, math.ceil, math.trunc):
    setattr(_Posing, f"__{_function.__name__}__", _releasing(_function))
for _function in (operator.index, operator.pos, operator.invert):
    setattr(_Posing, f"__{_function.__name__}__", _releasing(_function))
