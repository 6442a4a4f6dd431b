"""What a check returns, and a comparison that gives one."""

from typing import TypeAlias

import numpy as np

from .. import Quantity, at_most

Verdict: TypeAlias = bool | np.ndarray  # an array holds one verdict for each variant


def exceeds(value: Quantity, limit: Quantity) -> Verdict:
    """`value > limit`, where equal values typed in different units tie."""
    return np.logical_not(at_most(value, limit))
