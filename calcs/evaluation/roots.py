"""Root finding on plain numbers or arrays of them."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

# Enough to close any bracket whose root is not absurdly small beside its width.
_HALVINGS = 200


def bisect(function: Callable[[Any], Any], low: Any, high: Any) -> Any:
    """The point between `low` and `high` where `function` changes sign, to the last bit.

    Gives nan where the signs at the bounds agree. Bisection is slower than Brent's method, but it
    takes arrays and gives each variant the very number that a single run gets.
    """
    at_low, at_high = function(low), function(high)
    if not any(isinstance(value, np.ndarray) and value.ndim for value in (low, high, at_low, at_high)):
        return _bisect_scalar(function, float(low), float(high), at_low, at_high)
    low, high, at_low, at_high = (np.array(a, float) for a in np.broadcast_arrays(low, high, at_low, at_high))
    enclosed = np.sign(at_low) * np.sign(at_high) <= 0
    high = np.where((at_low == 0) | ~enclosed, low, high)
    low = np.where(at_high == 0, high, low)
    middle = (low + high) / 2
    for _ in range(_HALVINGS):
        if np.all((middle == low) | (middle == high)):
            break
        at_middle = np.asarray(function(middle))
        same = np.sign(at_middle) == np.sign(at_low)
        low, high = np.where(same | (at_middle == 0), middle, low), np.where(same, high, middle)
        middle = (low + high) / 2
    return np.where(enclosed, middle, np.nan)


def _bisect_scalar(function: Callable[[Any], Any], low: float, high: float, at_low: float, at_high: float) -> float:
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    if not (at_low < 0 < at_high or at_high < 0 < at_low):
        return math.nan
    middle = (low + high) / 2
    for _ in range(_HALVINGS):
        if middle in (low, high) or (at_middle := function(middle)) == 0:
            break
        low, high = (middle, high) if (at_middle < 0) == (at_low < 0) else (low, middle)
        middle = (low + high) / 2
    return middle
