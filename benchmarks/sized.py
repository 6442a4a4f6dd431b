"""Users' calculations of any size."""

import random
from pathlib import Path

_SHAPES = (
    "{s} * {k} + {F} / {A}",
    "sqrt({s}**2 + {c} * ({F} / {A}) ** 2) / {d}",
    "{F} * {L} / ({c} * {A} * ({L} + {t}))",
    "({s} - {F} / {A}) * {k} / (1 + {c} * {t} / {L})",
    "{c} * {F} * {L}**2 / ({d} * {t}**2 * {A})",
    "max({s} / {d}, {k} * {F} / ({t} * {L}))",
)
_VECTORS = """\
import numpy as np
from rekennota.calcs import Q, calculation, check, sqrt

@calculation
def beam(q=Q("12 kN/m"), L=Q("6 m"), W=Q("557 cm3"), A=Q("2568 mm2"), f_y=Q("235 N/mm2")):
    x = np.linspace(0 * L, L, {count})
    V = q * (L / 2 - x)
    M = q * x * (L - x) / 2
    sigma = sqrt((M / W) ** 2 + 3 * (V / A) ** 2)
    sigma_mean = sum(sigma) / {count}
    sigma_max = max(sigma)
    check(sigma_max <= f_y)
"""


def _saved(name: str, source: str) -> Path:
    Path(name).write_text(source)
    return Path(name)


def long_vectors(count: int) -> Path:
    """A user's calculation with four vectors of `count` items, a sum and a maximum."""
    return _saved(f"vectors{count}.py", _VECTORS.format(count=count))


def long_calculation(count: int) -> Path:
    """A user's calculation of `count` chained formulas, each with constants of its own."""
    pick = random.Random(1)
    lines = [
        "from rekennota.calcs import Q, calculation, sqrt\n\n@calculation",
        'def long(F=Q("1234 N"), A=Q("567 mm2"), L=Q("89 mm"), t=Q("12.5 mm"), k=0.83, sigma_0=Q("5 N/mm2")):',
    ]
    for index in range(1, count + 1):
        constants = {name: round(pick.uniform(1.1, 9), 2) for name in "cd"}
        shape = pick.choice(_SHAPES).format(s=f"sigma_{index - 1}", k="k", F="F", A="A", L="L", t="t", **constants)
        lines.append(f"    sigma_{index} = {shape}")
    return _saved(f"long{count}.py", "\n".join(lines) + "\n")
