"""Every function of the table computes what Python computes and prints a true line."""

import builtins
import math

import numpy as np
import pytest

from rekennota.calcs import CalculationError, calculation
from rekennota.calcs.rewriting.functions import TABLE
from support.plain import answer, sheet_of

VALUES = {"x": 0.62, "y": -1.7, "z": 3.3, "n": 7, "k": 2}
ARGUMENTS = {"acosh": "z", "factorial": "n", "isqrt": "n", "comb": "n, k", "perm": "n, k", "clip": "z, y, x"}
ARGUMENTS |= dict.fromkeys(("trunc", "round", "floor", "ceil", "sign", "abs"), "y")


def calls():
    for function in TABLE:
        arguments = (
            ARGUMENTS.get(function.name) or ("x", "z, y")[min(function.most, 2) - 1 if function.least > 1 else 0]
        )
        for spelling in (function.name, *function.synonyms.split()):
            for prefix, module in (("", builtins), ("math.", math), ("np.", np)):
                if spelling in vars(module) and function.name not in ("min", "max", "sum"):
                    yield f"{prefix}{spelling}({arguments})"
    yield from (
        "math.log(z, 2)",
        "math.log(z, n)",
        "math.hypot(x, y, z)",
        "round(x, 1)",
        "np.fmax(x, y)",
        "round(n * 100, -3)",
    )


def test_each_function_gives_what_python_gives(tmp_path):
    sources = list(calls())
    sheet = sheet_of(tmp_path, VALUES, *(f"r_{index} = {source}" for index, source in enumerate(sources)))
    found = {source: sheet.steps[f"r_{index}"].value for index, source in enumerate(sources)}
    assert found == pytest.approx(
        {source: float(eval(source, {"math": math, "np": np} | VALUES)) for source in sources}
    )


@pytest.mark.parametrize(
    ("formula", "result", "warns"),
    [
        ("round(2.5 * x)", "2", True),
        ("round(3.5 * x)", "4", False),
        ("round(2.675 * x, 2)", "2.68", False),
        ("int(0.3 * x / 0.1)", "3", False),
        ("round(L, 1)", "2.4 m", False),
        ("np.clip(L, Q('1 m'), Q('2000 mm'))", "2 m", False),
        ("math.copysign(L, -x)", "−2.37 m", False),
        ("np.sign(-L)", "−1", False),
        ("cot(Q('90 deg') * x)", "0", False),
    ],
)
def test_halves_noise_and_units(tmp_path, formula, result, warns):
    sheet = sheet_of(tmp_path, {"x": 1.0, "L": "2.37 m"}, f"y = {formula}")
    assert (answer(sheet), bool(sheet.warnings)) == (result, warns)


def test_a_whole_result_can_count(tmp_path):
    assert answer(sheet_of(tmp_path, {"x": 2.7}, "n = round(x)", "y = x * len(range(n + int(x)))")) == "13.5"


def test_a_quantity_is_cut_off_only_to_a_stated_size(tmp_path):
    with pytest.raises(CalculationError, match="say to what"):
        sheet_of(tmp_path, {"L": "2.37 m"}, "y = int(L)")


def test_variants_round_as_single_runs_do():
    @calculation
    def stepped(x):
        return round(x) + int(-x) + math.erf(x)

    values = [0.5, 1.5, 2.4, 2.6]
    assert stepped(np.array(values)).tolist() == pytest.approx([stepped(value) for value in values])
