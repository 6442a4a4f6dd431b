"""What a check returns, for annotations."""

from typing import TypeAlias

import numpy as np

Verdict: TypeAlias = bool | np.ndarray  # an array holds one verdict for each variant
