"""What a value in a formula is, for annotations."""

from typing import TypeAlias

import numpy as np

from ...units.registry import Quantity

Value: TypeAlias = float | Quantity | np.ndarray  # an array holds one value for each variant
