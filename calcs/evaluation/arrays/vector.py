"""The value of a vector or a matrix while a calculation runs."""

import math
import operator
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, Literal

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin
from pint.compat import upcast_type_map

from ....units.registry import Quantity
from ....units.unit import PLAIN, is_quantity, to_si, with_unit
from ...sheet.errors import Place
from ...sheet.expression import Node
from ...sheet.records import Display, Step
from ...sheet.sheet import recorder
from ...sheet.text import Text, is_number
from ...sheet.variants import Variants, require_single
from ..evaluate import stated_value
from ..terms import named, opened
from .items import common_unit, constant, objects, require_fixed

# Whether a formula holds item by item (x_i·y_i), for the whole (K·u), or reads the same both ways (x + y).
Form = Literal["items", "whole", "both"]
MOST_ITEMS = 20_000
_REARRANGEMENTS = ("reshape", "ravel", "flatten", "squeeze", "diagonal", "copy", "swapaxes", "repeat", "take")


class Vector(NDArrayOperatorsMixin):
    """Holds steps, and is never an array of variants. To code that is not rewritten it passes for an array."""

    def __init__(self, items: np.ndarray, stated: Node | None = None, form: Form = "whole") -> None:
        self.name = ""  # of its variable
        self.text: Text | None = None  # the comment on that variable
        self.display: Display | None = None
        self._stated, self._form = stated, form
        # A slice shares `_held`, as in numpy. Where that still holds what `_was` there, `_printed` stands for it.
        self._held, self._was, self._printed = items, items.copy(), items.copy()

    @property
    def items(self) -> np.ndarray:
        return np.where(self._held == self._was, self._printed, self._held)

    def becomes(self, other: "Vector") -> None:
        self._held[...] = other.items
        self._was, self._printed = self._held.copy(), self._held.copy()
        self.display, (self._stated, self._form) = other.display, other.statement()

    def shown_as(self, display: Display) -> None:
        self._was, self._printed = self._held.copy(), objects(display.gives, display.shape)
        self.display, self._stated, self._form = display, named(display), "both"

    @property
    def is_changed(self) -> bool:
        """Whether an item was assigned to since it was made or printed."""
        return bool((self._held != self._was).any())

    def shape_at(self, index: Any) -> tuple[int, ...]:
        return np.shape(self._held[plain(index)])

    @property
    def has_line(self) -> bool:
        return self.display is not None and self.statement()[0] is not None

    def statement(self) -> tuple[Node | None, Form]:
        """How it reads in symbols, if there is more to that than its items."""
        is_undone = self.display is not None and not self.display.symbol  # its line was part of a trial
        return (None, "whole") if is_undone or self.is_changed else (self._stated, self._form)  # pyright: ignore[reportReturnType]

    def moved(self, move: Callable[[np.ndarray], np.ndarray], stated: Node | None = None) -> "Vector":
        """Its items in other places. Where numpy would give a view, a change to either shows in both."""
        held = move(self._held)
        if not np.may_share_memory(held, self._held):
            return of_steps(move(self.items))
        part = Vector(held, stated)
        part._was, part._printed = move(self._was), move(self._printed)
        return part

    def copied(self) -> "Vector":
        twin = self.__copy__()
        twin.display = self.display if self.has_line else None
        return twin

    def step_at(self, place: tuple[int, ...]) -> Step:
        return self._printed[place] if self._held[place] is self._was[place] else self._held[place]

    def sort(self) -> None:
        self._held[...] = np.take_along_axis(self.items, self.order(), -1)

    def order(self) -> np.ndarray:
        sizes = self.plain()
        if not is_number(sizes):
            raise ValueError("items that differ in dimension have no order")
        return np.argsort(getattr(sizes, "magnitude", sizes), kind="stable")

    @property
    def shape(self) -> tuple[int, ...]:
        return self._held.shape

    @property
    def ndim(self) -> int:
        return self._held.ndim

    @property
    def size(self) -> int:
        return self._held.size

    def __len__(self) -> int:
        return len(self._held)

    def __iter__(self) -> Iterator[Any]:
        return (self[index] for index in range(len(self)))

    def __getitem__(self, index: Any) -> Any:
        index = plain(index)
        held, was, printed = self._held[index], self._was[index], self._printed[index]
        if isinstance(held, np.ndarray):
            part = Vector(held)
            part._was, part._printed = was, printed
            return part
        found: Any = printed if held is was else held
        if not found.symbol and found.stated is None and found.formula is not None:
            found.stated = opened(found).stated  # goes into the formula that takes it
        return recorder().issue(found)

    def __setitem__(self, index: Any, value: Any) -> None:
        found = steps_of(value, None)
        self._held[plain(index)] = found if found.ndim else found.item()

    def tolist(self) -> list[Any]:
        return [part.tolist() if isinstance(part, Vector) else part for part in self]

    def plain(self) -> Any:
        """An array or a quantity; where the items differ in dimension, an array of quantities."""
        steps, run = list(self.items.flat), recorder()
        require_fixed(steps)
        values, unit = [run.issue(step) for step in steps], common_unit(steps)
        if unit is None:
            return objects(values, self.shape)
        kind = int if unit is PLAIN and all(isinstance(step.value, int) for step in steps) else float
        if not unit.factors:
            return np.array([kind(to_si(value)) for value in values], kind).reshape(self.shape)
        sizes = [float(value.m_as(unit.pint) if is_quantity(value) else value) for value in values]
        return with_unit(np.array(sizes).reshape(self.shape), unit)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> np.ndarray:
        require_single()
        sizes = self.plain()
        recorder().stripped += is_quantity(sizes)
        found = np.array(getattr(sizes, "magnitude", sizes), dtype)
        found.flags.writeable = bool(copy)  # a change to it would not reach the items
        return found

    def __array_ufunc__(self, ufunc: Any, method: str, *args: Any, **kwargs: Any) -> Any:
        return on_arrays(getattr(ufunc, method) if method != "__call__" else ufunc, *args, **kwargs)

    def __array_function__(self, function: Any, types: Any, args: Any, kwargs: Any) -> Any:
        return on_arrays(function, *args, **kwargs)

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or not (hasattr(np.ndarray, name) or hasattr(Quantity, name)):
            raise AttributeError(name)
        if name in _REARRANGEMENTS:
            return lambda *args, **kwargs: self.moved(lambda items: getattr(items, name)(*plain(args), **kwargs))
        if name == "T":
            return self.moved(np.transpose)
        sizes = self.plain()
        if callable(found := getattr(sizes, name)):
            return partial(on_arrays, lambda own, *args, **kwargs: getattr(own, name)(*args, **kwargs), self)
        getattr(sizes, "magnitude", sizes).flags.writeable = False  # a change to it would not reach the items
        return found

    def __copy__(self, *_: Any) -> "Vector":
        return Vector(self.items, *self.statement())

    __deepcopy__ = __copy__

    def __format__(self, spec: str) -> str:
        return format(self.plain(), spec)

    def __bool__(self) -> bool:
        return bool(self.plain())

    def __repr__(self) -> str:
        return str(self.plain())


# So that a quantity times a vector is left to the vector.
upcast_type_map[f"{Vector.__module__}.{Vector.__qualname__}"] = Vector  # pyright: ignore[reportIndexIssue]


def on_arrays(function: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Any:
    """Calls a function with plain arrays for its vectors, and takes over what it changed in place."""
    copies: dict[int, tuple[Vector, Any]] = {}

    def copied(value: Any) -> Any:
        if isinstance(value, Vector):
            require_single()  # plain code cannot tell its items from variants
            return copies.setdefault(id(value), (value, value.plain()))[1]
        is_holder = type(value) in (list, tuple) and any(isinstance(part, Vector | list | tuple) for part in value)
        parts = list(map(copied, value)) if is_holder else ()
        return type(value)(parts) if any(map(operator.is_not, parts, value if parts else ())) else value

    if not getattr(function, "is_calculation", False):
        args, kwargs = tuple(map(copied, args)), {name: copied(value) for name, value in kwargs.items()}
    result = function(*args, **kwargs)
    for vector, after in copies.values():
        for place in map(tuple, np.argwhere(np.asarray(after != vector.plain()))):
            vector[place] = recorder().issue(stated_value(after[place], None))
        result = vector if result is after and kwargs.get("out") else result
    return result


def plain(value: Any) -> Any:
    if isinstance(value, Vector):
        return value.plain()
    return type(value)(map(plain, value)) if type(value) in (list, tuple) else value


def without_vectors(result: Any) -> Any:
    """What a calculation gives to plain Python."""
    if isinstance(result, dict):
        result.update({key: plain(part) for key, part in result.items()})
    return plain(result)


def of_steps(items: np.ndarray) -> Vector:
    """numpy fills up with zeros."""
    return Vector(objects((i if isinstance(i, Step) else constant(i, None) for i in items.flat), items.shape))


def holds_variants(value: Any) -> bool:
    return isinstance(value.magnitude if is_quantity(value) else value, Variants)


def is_series(value: Any) -> bool:
    """Whether it is a column of pandas."""
    return hasattr(type(value), "iloc") and value.ndim == 1


def is_data(value: Any) -> bool:
    """Whether it is a vector or a matrix, and not one number or one number per variant."""
    magnitude = value.magnitude if is_quantity(value) else value
    if isinstance(magnitude, np.ndarray):
        return not isinstance(magnitude, Variants) and magnitude.ndim > 0 and magnitude.dtype.kind in "fiuO"
    return isinstance(magnitude, Vector)


def shape_of(value: Any) -> tuple[int, ...] | None:
    """That of numbers in rows of equal length; None for anything else."""
    if isinstance(value, Vector):
        return value.shape
    if is_number(value):
        return np.shape(to_si(value)) if is_data(value) else ()
    if not (is_series(value) or isinstance(value, list | tuple | range) or is_data(value)) or not len(value):
        return None
    shapes = set(map(shape_of, value))
    return None if None in shapes or len(shapes) > 1 else (len(value), *shapes.pop())  # pyright: ignore[reportOptionalIterable]


def steps_of(value: Any, place: Place | None) -> np.ndarray:
    """The steps behind numbers in rows. One that has none becomes a constant."""
    run, shape = recorder(), shape_of(value)
    if shape is None:
        raise ValueError("a vector or a matrix holds numbers only, in rows of equal length")

    def walk(part: Any) -> Iterator[Step]:
        if isinstance(part, Vector):
            yield from part.items.flat
        elif is_number(part) and not is_data(part):
            yield run.origin(part) or constant(part, place)
        else:
            for inner in part:
                yield from walk(inner)

    return objects(walk(value), shape)


def is_printable(value: Any) -> bool:
    """Whether numbers in rows can be a line: finite, in one or two directions, and not too many."""
    shape = shape_of(value)
    if not shape or isinstance(value, np.matrix) or len(shape) > 2 or not 0 < math.prod(shape) <= MOST_ITEMS:
        return False

    def is_finite(part: Any) -> bool:
        return isinstance(part, Vector) or (
            np.isfinite(to_si(part)).all() if is_number(part) else all(map(is_finite, part))
        )

    return is_finite(value)
