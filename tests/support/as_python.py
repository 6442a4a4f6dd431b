"""Runs a few lines as a calculation and as plain Python on numbers in SI, and compares every variable."""

import math
import re
import textwrap
from pathlib import Path

import numpy as np
import pytest

from rekennota.calcs.sheet.variants import as_variants, partition
from rekennota.cases import load_case
from rekennota.units import Q

from .plain import calculation_file

PARAMETERS = (
    'q=Q("5 kN/m"), L=Q("6 m"), P=Q("10 kN"), a=Q("200 cm"), c=0.7, n=3, name="B", '
    'x=Q([1.5, 4.0, 2.5], "m"), w=[1.0, 3.0, 2.0]'
)


def snippets(file):
    """`## name` starts one. What stands before a line `--` goes above the calculation."""
    _, *parts = re.split(r"^## (.*)\n", Path(file).read_text(encoding="utf-8"), flags=re.MULTILINE)
    return dict(zip(parts[::2], parts[1::2], strict=True))


def case_of(folder, snippet):
    above, _, body = snippet.rpartition("--\n")
    return load_case(calculation_file(folder, body, PARAMETERS, above))


def _in_si(*given):
    quantity = Q(*given)
    is_celsius = "°C" in str(given[-1])
    return quantity.magnitude if is_celsius else quantity.to_base_units().magnitude


def _integral(function, low, high):
    from scipy.integrate import quad

    return quad(function, low, high, epsabs=0, epsrel=1e-11, limit=500, full_output=1)[0]


def _extreme(pick):
    return lambda function, low, high: pick(map(function, np.linspace(low, high, 6001).tolist()))


def _interpolate(at, table, values=None, outside=""):
    rows = sorted(dict(table).items() if values is None else zip(table, values, strict=True))
    return np.interp(at, *zip(*rows, strict=True))


def in_python(snippet):
    """The variables that the lines leave behind."""
    above, _, body = re.sub(r'\.to\("[^"]*"\)', "", snippet).rpartition("--\n")
    names = {"__name__": __name__, "math": math, "np": np, "Q": _in_si, "check": np.all}
    names |= {"integral": _integral, "maximum": _extreme(max), "minimum": _extreme(min), "interpolate": _interpolate}
    names |= dict.fromkeys(("given", "step", "calculation"), lambda value, *_, **__: value)
    exec(f"{above}def own({PARAMETERS}):\n{textwrap.indent(body, '    ')}\n    return locals()", names)
    return names["own"]()


def assert_as_python(sheet, snippet):
    """Each variable that holds a number, and each item of an array, has Python's value under its key."""
    compared = 0
    for name, value in in_python(snippet).items():
        is_number = isinstance(value, float | np.number) or type(value) is int
        if is_number and name in sheet.steps:
            pairs = {name: value}
        elif isinstance(value, np.ndarray) and value.dtype.kind in "fi":
            pairs = {".".join([name, *(str(i + 1) for i in at)]): item for at, item in np.ndenumerate(value)}
        else:
            continue
        for key in pairs.keys() & sheet.steps.keys():
            noise = 1e-12 * np.abs(value).max()
            assert sheet.steps[key].value == pytest.approx(pairs[key], rel=1e-6, abs=noise), (
                key,
                sheet.steps[key].value,
                pairs[key],
            )
            compared += 1
    assert compared and "y" in sheet.steps, "every snippet ends in a number y"


def assert_variants_as_single_runs(case):
    """As many variants as `x` and `w` have items."""
    columns = {"L": ([6.0, 7.5, 5.0], "m"), "c": ([0.7, 0.9, 0.4], ""), "P": ([10.0, 4.0, 25.0], "kN")}

    def run(pick):
        return case.changed({key: Q(pick(np.array(row)), unit) for key, (row, unit) in columns.items()}).run()

    for indices, together in partition(
        3, lambda indices: run(lambda row: as_variants(row[indices]) if len(indices) > 1 else float(row[indices[0]]))
    ):
        if isinstance(together, Exception):
            raise together
        for position, index in enumerate(indices):
            alone = run(lambda row, index=index: float(row[index]))
            assert together.steps.keys() == alone.steps.keys()
            for key, step in alone.steps.items():
                value = np.broadcast_to(together.steps[key].value, indices.shape)[position]
                assert value == pytest.approx(step.value, rel=1e-9, abs=1e-12 * step.unit.scale), key
            assert np.broadcast_to(together.passed, indices.shape)[position] == alone.passed
