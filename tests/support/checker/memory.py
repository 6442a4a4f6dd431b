"""What a checker has been given so far, and what a formula in symbols comes to with that."""

import math
import re
from contextlib import contextmanager, suppress
from itertools import count, product
from typing import NamedTuple

import numpy as np

from ..pocket import NONE
from .spans import ONE, UNKNOWN, Span, around, called, determinant, hull, inverse, shared, total, truth

_INDEX = r"(?:i|j|i\+1|k≤i|\d+)"
_ITEM = re.compile(rf"(.+?)[_,]({_INDEX})"), re.compile(rf"(.+?)[_,]({_INDEX}),({_INDEX})")
_SAMPLES = 200


class Given(NamedTuple):
    span: Span
    units: tuple[str, ...]  # those that it was printed in


class _PastTheEndError(Exception):
    pass


def item_name(stem, *indices):
    return stem + ("," if "_" in stem else "_") + ",".join(map(str, indices))


def as_array(spans, shape):
    return np.fromiter(spans, object).reshape(shape)


class Memory:
    def __init__(self):
        self.values = {}  # by printed symbol; the items of a vector too
        self.shapes = {}
        self.singles = set()  # inputs, which may be lists of one number
        self.functions = {}  # the parameters, and formulas in order with the symbol that each gives
        self.bound = {}  # variables of a function, an integral or an extreme
        self.indices = {}
        self.assumed = None
        self.met = []  # each number that the present line has used

    def give(self, name, span, units):
        self.shapes.pop(name, None)
        self.values[name] = Given(span, tuple(units))

    def give_shape(self, name, shape):
        for hidden in (name, item_name(name, *"ij"[: len(shape)])):
            self.values.pop(hidden, None)
        self.shapes[name] = shape

    @contextmanager
    def having(self, **state):
        before = {name: getattr(self, name) for name in state}
        vars(self).update(state)
        try:
            yield
        finally:
            vars(self).update(before)

    def item(self, name):
        """The vector or matrix and the indices, if a symbol such as x_i or K_i,j names an item of one."""
        for size, pattern in enumerate(_ITEM, 1):
            if (found := pattern.fullmatch(name)) and len(self._shape(found[1])) == size:
                return found[1], found.groups()[1:]
        return None

    def _shape(self, name):
        return self.shapes.get(name) or (1,) * (name in self.singles)

    def look_up(self, name):
        if name in self.bound:
            return self.bound[name]
        if name == "∞":
            return Span(math.inf, math.inf, None)
        if name in self.indices and name not in self.values:
            self.met += [(around(whole), ()) for whole in (self.indices[name], self.indices[name] - 1)]
            return around(self.indices[name])
        if name in self.values:
            return self._scalar(name)
        if name in self.shapes:
            shape = self.shapes[name]
            return as_array((self._scalar(item_name(name, *place), name) for place in places(shape)), shape)
        found = self.item(name)
        assert found, f"{name} has not been given"
        stem, marks = found
        assert all(mark.isdigit() or mark[0] in self.indices for mark in marks), f"{name} has a loose index"
        place = [int(mark) if mark.isdigit() else self.indices[mark[0]] + (mark == "i+1") for mark in marks]
        if any(at > size for at, size in zip(place, self._shape(stem), strict=True)):
            raise _PastTheEndError(name)
        return self._scalar(item_name(stem, *place), stem)

    def _scalar(self, name, stem=None):
        span = self.values[name].span
        if self.assumed is not None and (unit := self.assumed.get(name) or self.assumed.get(stem)):
            span = span / around(1, unit=unit)
            assert span.dimensions in (NONE, None), f"{name} cannot be in {unit}"
        self.met.append((span, () if self.assumed is not None else self.values[name].units))
        return span

    def value(self, tree):
        match tree:
            case ("symbol", name):
                return self.look_up(name)
            case ("number", digits, unit):
                self.met.append((span := around(float(digits.replace(",", ".")), unit=unit), (unit,)))
                return span
            case ("pi",):
                return around(math.pi)
            case ("group", inner):
                return self.value(inner)
            case ("neg", inner):
                return -self.value(inner)
            case ("matrix", rows, unit):
                items = (self.value(item) * around(1, unit=unit) for row in rows for item in row)
                return as_array(items, shape_of(tree))
            case ("transpose", inner):
                return np.atleast_2d(found) if (found := self.value(inner)).ndim == 1 else found.T
            case ("total", body):
                return total(self.each(body))
            case ("relation", sign, left, right):
                return truth(sign, self.value(left), self.value(right))
            case ("apply", (_, name), arguments):
                return self._applied(name, list(map(self.value, arguments)))
            case ("range", kind, body, (_, variable), low, high):
                return self._over_range(kind, body, variable, self.value(low), self.value(high))
            case ("call", name, arguments):
                return self._called(name, arguments)
        return _operated(tree[0], self.value(tree[1]), self.value(tree[2]))

    def _called(self, name, arguments):
        if name in self.functions:
            return self._applied(name, list(map(self.value, arguments)))
        if name == "if":
            holds = self.value(arguments[0])
            return hull(*map(self.value, arguments[1:])) if holds is None else self.value(arguments[2 - holds])
        if name in ("min", "max") and len(arguments) == 1:
            return called(name, self.each(arguments[0]))
        values = list(map(self.value, arguments))
        if name in ("and", "or"):
            deciding = name == "or"
            return deciding if deciding in values else None if None in values else not deciding
        if name == "det":
            return determinant(values[0])
        if name == "norm":
            return called("sqrt", [total(item ** around(2) for item in values[0].flat)])
        return called(name, values)

    def each(self, body):
        """The values of a formula for all items. Within a sum of its own, an index is another."""
        marks = self._marks(body)
        assert marks, "a sum or an extreme over no index"
        if "k" in marks:
            return [self.at(body, {**self.indices, "k": k}) for k in range(1, self.indices["i"] + 1)]
        found = []
        for row in count(1):
            before = len(found)
            with suppress(_PastTheEndError):
                for column in count(1) if len(marks) == 2 else [row]:
                    found.append(self.at(body, self.indices | dict(zip(sorted(marks), (row, column), strict=False))))
            if len(found) == before:
                return found

    def _marks(self, body):
        items = (self.item(name) for name in _loose(body) if name not in self.values)
        return {mark[0] for found in items if found for mark in found[1]} & {*"ijk"}

    def takes_index(self, body):
        return bool(self._marks(body)) or "k≤i" in str(body) or ("i" in _loose(body) and "i" not in self.values)

    def at(self, body, indices):
        with self.having(indices=indices):
            return self.value(body)

    def _applied(self, name, arguments):
        assert name in self.functions, f"the function {name} has not been stated"
        parameters, formulas = self.functions[name]
        with self.having(bound=dict(zip(parameters, arguments, strict=True))):
            for symbol, formula in formulas:
                result = self.bound[symbol] = self.value(formula)
        return result if formulas else UNKNOWN

    def _over_range(self, kind, body, variable, low, high):
        from scipy.integrate import quad

        measure, seen = shared(low, high), {}

        def curve(x, reach=0.0):
            if (x, reach) not in seen:
                with self.having(bound={**self.bound, variable: Span(x - reach, x + reach, measure)}):
                    seen[x, reach] = self.value(body)
            return seen[x, reach]

        ends = [(end, curve(end.middle, end.high - end.middle)) for end in (low, high) if math.isfinite(end.low)]
        if any(span is UNKNOWN for span in seen.values()):
            return UNKNOWN
        if kind == "integral":
            sides = [
                quad(lambda x, side=side: curve(x)[side], low.middle, high.middle, epsabs=0, epsrel=1e-7, full_output=1)
                for side in (0, 1)
            ]
            # What the rule cannot settle, and the strips that the rounding of the bounds leaves open.
            reach = max(side[1] for side in sides) + sum((end.high - end.middle) * abs(at).high for end, at in ends)
            sizes = sorted(side[0] for side in sides)
            unit = Span(1, 1, shared(*seen.values())) * Span(1, 1, measure)
            return Span(sizes[0] - reach, sizes[1] + reach, unit.dimensions)
        sign = 1 if kind == "max" else -1
        for side in (0, 1):
            start, end = low.middle, high.middle
            for samples in (_SAMPLES, *[8] * 12):
                grid = np.linspace(start, end, samples + 1).tolist()
                best = max(range(samples + 1), key=lambda i, grid=grid, side=side: sign * curve(grid[i])[side])
                start, end = grid[max(best - 1, 0)], grid[min(best + 1, samples)]
        # At a bound, only all that the bound can be counts.
        inner = [span for (x, _), span in seen.items() if low.high < x < high.low]
        return called(kind, inner + [span for _, span in ends])


def places(shape):
    return product(*(range(1, size + 1) for size in shape))


def shape_of(matrix):
    rows = matrix[1]
    return (len(rows),) if len(rows[0]) == 1 else (len(rows), len(rows[0]))


def _loose(tree):
    """The symbols of a formula that no inner sum or extreme binds."""
    if tree[0] == "symbol":
        return [tree[1]]
    if tree[0] == "total" or (tree[:2] in (("call", "min"), ("call", "max")) and len(tree[2]) == 1):
        return []
    return [name for part in tree if isinstance(part, tuple) and part for name in _loose(part)]


def _operated(sign, left, right):
    is_array = [isinstance(side, np.ndarray) for side in (left, right)]
    if sign == "^" and is_array[0]:
        assert right.meets(-ONE), "a power of a matrix"
        return inverse(left)
    if sign == "*" and all(is_array):
        columns = np.atleast_2d(right.T)
        rows = left[:, None] if left.ndim == 1 else left
        assert rows.shape[1] == columns.shape[1], "the shapes of a product do not fit"
        items = (total(a * b for a, b in zip(row, column, strict=True)) for row in rows for column in columns)
        return _squeezed(as_array(items, (len(rows), len(columns))))
    if any(is_array):
        left, right = (side if isinstance(side, np.ndarray) else as_array([side], ()) for side in (left, right))
    match sign:
        case "+":
            return left + right
        case "-":
            return left - right
        case "*":
            return left * right
        case "/":
            return left / right
    return left**right


def _squeezed(array):
    return array.item() if array.size == 1 else array[:, 0] if array.shape[1] == 1 else array
