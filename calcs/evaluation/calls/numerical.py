"""Integrals and maxima, on plain numbers. scipy takes longer to import than these to run."""

import heapq
import math
from collections.abc import Callable
from itertools import pairwise

_PANELS, _MOST_PANELS, _TOLERANCE = 8, 4000, 1e-10
_INTERVALS, _GOLDEN = 400, (math.sqrt(5) - 1) / 2


def integrate(function: Callable[[float], float], low: float, high: float) -> float:
    """Halves the panel with the largest error until the sum is sure to ten digits; nan if it never is.

    Lobatto's rule looks at the ends of a panel too, so that no kink or jump can hide near one.
    """
    outer, inner = math.sqrt(5 / 11 + 2 / 11 * math.sqrt(5 / 3)), math.sqrt(5 / 11 - 2 / 11 * math.sqrt(5 / 3))
    near, far = (124 + 7 * math.sqrt(15)) / 350, (124 - 7 * math.sqrt(15)) / 350
    rule = [(0.0, 256 / 525), *((s * x, w) for x, w in ((inner, near), (outer, far), (1, 1 / 21)) for s in (-1, 1))]
    # An end of the whole may be a pole that integrates, as that of ln x.
    first, last = low + (high - low) * 1e-14, high - (high - low) * 1e-14

    def area(start: float, end: float) -> float:
        places = ((start + end) / 2 + x * (end - start) / 2 for x, _ in rule)
        heights = (function(min(max(x, min(first, last)), max(first, last))) for x in places)
        return math.fsum(weight * height for (_, weight), height in zip(rule, heights, strict=True)) * (end - start) / 2

    def panel(start: float, end: float, whole: float) -> tuple[float, float, float, float, float]:
        left, right = area(start, (start + end) / 2), area((start + end) / 2, end)
        return -abs(left + right - whole), start, end, left, right

    edges = [low + (high - low) * index / _PANELS for index in range(_PANELS + 1)]
    panels = sorted(panel(start, end, area(start, end)) for start, end in pairwise(edges))
    while len(panels) < _MOST_PANELS:
        size = sum(abs(left) + abs(right) for *_, left, right in panels)
        if -sum(error for error, *_ in panels) <= _TOLERANCE * size:
            value = math.fsum(left + right for *_, left, right in panels)
            return float(f"{value:.9e}") if abs(value) > _TOLERANCE * size else 0.0
        _, start, end, left, right = heapq.heappop(panels)
        if abs(end - start) < 1e-13 * abs(high - low):
            break
        heapq.heappush(panels, panel(start, (start + end) / 2, left))
        heapq.heappush(panels, panel((start + end) / 2, end, right))
    return math.nan


def greatest_at(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a function is greatest: the highest peaks on a grid, each narrowed down by golden section."""
    grid = [low + (high - low) * index / _INTERVALS for index in range(_INTERVALS)] + [high]
    values = [function(x) for x in grid]
    peaks = [i for i, value in enumerate(values) if value >= max(values[max(i - 1, 0) : i + 2])]
    found = []
    for i in sorted(peaks, key=lambda i: -values[i])[:8]:
        x = _narrowed(function, grid[max(i - 1, 0)], grid[min(i + 1, _INTERVALS)])
        # A smooth top is flat to the last bit over eight digits; the roundest place on it reads best.
        found += [grid[i], min(max(float(f"{x:.6e}"), low), high), x]
    heights = [function(x) for x in found]
    top = max(heights)
    return next(x for x, height in zip(found, heights, strict=True) if height >= top - 1e-13 * abs(top))


def _narrowed(function: Callable[[float], float], low: float, high: float) -> float:
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = function(left), function(right)
    for _ in range(36):
        if at_left >= at_right:
            high, right, at_right = right, left, at_left
            at_left = function(left := high - _GOLDEN * (high - low))
        else:
            low, left, at_left = left, right, at_right
            at_right = function(right := low + _GOLDEN * (high - low))
    return left if at_left >= at_right else right
