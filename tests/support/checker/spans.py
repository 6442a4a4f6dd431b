"""Interval arithmetic with dimensions: all that a value can be, given its printed digits."""

import math
from functools import reduce
from typing import NamedTuple

import numpy as np

from ..pocket import FUNCTIONS, NONE, printed_number, unit_value

NOISE = 2e-12  # a number that is printed as exact went through floats and unit conversions
_USUAL_DIGITS = 4


class Span(NamedTuple):
    """In SI. A bare zero has no dimensions, and fits any."""

    low: float
    high: float
    dimensions: tuple | None = NONE

    @property
    def middle(self):
        return (self.low + self.high) / 2

    @property
    def is_bounded(self):
        return math.isfinite(self.high - self.low)

    def meets(self, other):
        fits = None in (self.dimensions, other.dimensions) or self.dimensions == other.dimensions
        return fits and self.low <= other.high and other.low <= self.high

    def __neg__(self):
        return Span(-self.high, -self.low, self.dimensions)

    def __abs__(self):
        return Span(max(self.low, -self.high, 0), max(self.high, -self.low), self.dimensions)

    def __add__(self, other):
        return Span(self.low + other.low, self.high + other.high, shared(self, other))

    def __sub__(self, other):
        return self + -other

    def __mul__(self, other):
        ends = [a * b if a and b else 0.0 for a in self[:2] for b in other[:2]]
        return Span(min(ends), max(ends), combined(self.dimensions, other.dimensions))

    def __truediv__(self, other):
        ends = (-math.inf, math.inf) if other.low <= 0 <= other.high else (1 / other.high, 1 / other.low)
        return self * Span(*ends, combined(NONE, other.dimensions, -1))

    def __pow__(self, exponent):
        assert exponent.dimensions in (NONE, None), "an exponent has a unit"
        dimensions, whole = combined(NONE, self.dimensions, exponent.middle), round(exponent.middle)
        if exponent.high - exponent.low < 1e-9 and abs(exponent.middle - whole) < 1e-9:
            base = self if whole % 2 else abs(self)
            raised = Span(base.low ** abs(whole), base.high ** abs(whole))
            return (raised if whole >= 0 else ONE / raised)._replace(dimensions=dimensions if whole else NONE)
        assert self.high >= 0, "a root of a negative number"
        ends = [max(base, 1e-300) ** power for base in self[:2] for power in exponent[:2]]
        return Span(min(ends) * (self.low > 0 or exponent.low < 0), max(ends), dimensions)

    def __repr__(self):
        return f"[{self.low:.8g} … {self.high:.8g}]" + f" {self.dimensions}" * (self.dimensions not in (NONE, None))


ZERO, ONE, UNKNOWN = Span(0.0, 0.0, None), Span(1.0, 1.0), Span(-math.inf, math.inf, None)


def combined(left, right, power=1):
    if left is None or right is None:
        return None
    if right == NONE:
        return left
    powers = (a + power * b for a, b in zip(left, right, strict=True))
    return tuple(round(own) if abs(own - round(own)) < 1e-3 else round(own, 5) for own in powers)


def shared(*spans):
    found = {span.dimensions for span in spans} - {None}
    assert len(found) <= 1, f"unlike things are added or compared: {spans}"
    return next(iter(found), None)


def hull(*spans):
    return Span(min(span.low for span in spans), max(span.high for span in spans), shared(*spans))


def around(size, reach=0.0, unit=""):
    scale, dimensions = unit_value(unit)
    reach += NOISE * abs(size)
    return Span((size - reach) * float(scale), (size + reach) * float(scale), dimensions if size or reach else None)


def span_of(tree, may_be_short=False, unit=None):
    """Half a last digit either way. A number with fewer than the usual digits is exact, unless it `may_be_short`."""
    size, last_digit, own_unit = printed_number(tree)
    is_exact = not size or (abs(size) / last_digit < 10 ** (_USUAL_DIGITS - 1) and not may_be_short)
    return around(float(size), 0.0 if is_exact else float(last_digit) / 2, own_unit if unit is None else unit)


def truth(sign, left, right):
    """None if the digits leave it open."""
    gap = left - right
    if gap.is_bounded and abs(gap).high <= 10 * NOISE * abs(left).high:  # both are exact, and equal
        return sign in "=≤≥"
    if sign in "=≠":
        return None if gap.low <= 0 <= gap.high else sign == "≠"
    gap = gap if sign in "<≤" else -gap
    return True if gap.high < 0 else False if gap.low > 0 else None


def called(name, arguments):
    first = arguments[0]
    match name:
        case "min" | "max":
            pick = {"min": min, "max": max}[name]
            return Span(pick(a.low for a in arguments), pick(a.high for a in arguments), shared(*arguments))
        case "abs":
            return abs(first)
        case "sqrt":
            return first ** Span(0.5, 0.5)
        case "cbrt":
            return Span(math.cbrt(first.low), math.cbrt(first.high), combined(NONE, first.dimensions, 1 / 3))
        case "sign":
            return Span(*(float(np.sign(end)) for end in first[:2]))
        case "copysign":
            return abs(first) * Span(*(math.copysign(1, end) for end in arguments[1][:2]))
        case "atan2":
            shared(*arguments)
            if first.low < 0 <= first.high and arguments[1].low < 0:  # it lies across the jump from -π to π
                return Span(-math.pi, math.pi)
            ends = [math.atan2(y, x) for y in first[:2] for x in arguments[1][:2]]
            return Span(min(ends), max(ends))
    assert first.dimensions in (NONE, None), f"{name} of a value with a unit"
    if not first.is_bounded:
        return UNKNOWN
    if name == "round":
        return Span(*(round(end, round(arguments[1].middle) if arguments[1:] else 0) for end in first[:2]))
    if name == "factorial":
        return around(math.factorial(round(first.middle)))
    least, most = {"arcsin": (-1, 1), "arccos": (-1, 1), "acosh": (1, math.inf)}.get(name, (-math.inf, math.inf))
    assert first.high >= least and first.low <= most, f"{name} of {first}"
    places = [max(first.low, least), min(first.high, most)]
    if name in ("sin", "cos", "cosh", "tan", "cot"):  # their peaks and poles lie at quarter turns
        quarters = range(math.ceil(first.low / (math.pi / 2)), math.floor(first.high / (math.pi / 2)) + 1)[:4]
        if name in ("tan", "cot") and any(quarter % 2 == (name == "tan") for quarter in quarters):
            return UNKNOWN
        places += [quarter * math.pi / 2 for quarter in quarters]
    ends = [FUNCTIONS[name](place) for place in places]
    return Span(min(ends), max(ends))


def total(spans):
    return reduce(Span.__add__, spans, ZERO)


def _measures(matrix):
    """Item i, j measures rows[i] over columns[j]. Also the part of the matrix that each row and column belong to."""
    rows, columns = {}, {}
    for start in (i for i in range(len(matrix)) if i not in rows):
        rows[start], waiting = (NONE, start), [start]
        while waiting:
            i = waiting.pop()
            for j in (j for j, item in enumerate(matrix[i]) if any(item[:2]) and j not in columns):
                columns[j] = (combined(rows[i][0], matrix[i, j].dimensions, -1), start)
                for k in (k for k, item in enumerate(matrix[:, j]) if any(item[:2]) and k not in rows):
                    rows[k] = (combined(matrix[k, j].dimensions, columns[j][0]), start)
                    waiting.append(k)
    return rows, columns


def _perturbed(matrix):
    """The middle A, and |A⁻¹|·R for the reach R of the items: how far rounding can move it, relatively."""
    middle = np.array([[item.middle for item in row] for row in matrix])
    reach = np.array([[item.high - item.middle for item in row] for row in matrix])
    if not np.isfinite(reach).all() or not np.linalg.det(middle):
        return middle, None, math.inf
    spread = abs(np.linalg.inv(middle)) @ reach
    return middle, spread, max(abs(np.linalg.eigvals(spread)))


def inverse(matrix):
    """Within (I − E)⁻¹·E·|A⁻¹| of A⁻¹, by the Neumann series."""
    (middle, spread, radius), result = _perturbed(matrix), np.empty(matrix.shape, object)
    result.fill(UNKNOWN)
    if radius < 1:
        centre, (rows, columns) = np.linalg.inv(middle), _measures(matrix)
        reach = abs(np.linalg.solve(np.eye(len(matrix)) - spread, spread @ abs(centre)))
        for (j, i), size in np.ndenumerate(centre):
            item = Span(float(size - reach[j, i]), float(size + reach[j, i]), combined(columns[j][0], rows[i][0], -1))
            result[j, i] = item if columns[j][1] == rows[i][1] else ZERO
    return result


def determinant(matrix):
    if len(matrix) == 1:
        return matrix[0, 0]
    middle, _, radius = _perturbed(matrix)
    if len(matrix) <= 3 or radius >= 1:
        minors = ((j, item, np.delete(matrix[1:], j, 1)) for j, item in enumerate(matrix[0]) if any(item[:2]))
        return total((-item if j % 2 else item) * determinant(minor) for j, item, minor in minors)
    (rows, columns), size = _measures(matrix), float(np.linalg.det(middle))
    dimensions = reduce(combined, (combined(rows[i][0], columns[i][0], -1) for i in rows))
    return around(size, abs(size) * ((1 + radius) ** len(matrix) - 1))._replace(dimensions=dimensions)
