"""Records a requirement with its verdict."""

import re
from typing import Any

import numpy as np

from ..sheet.errors import CalculationError
from ..sheet.expression import OPERAND, holds
from ..sheet.records import Check, Step
from ..sheet.sheet import Recorder, recorder
from ..sheet.text import Text, optional_text
from ..sheet.variants import as_variants
from .arrays.arithmetic import has_arrays
from .arrays.conditions import governing
from .assignments import summed_up
from .evaluate import Operands, utilisation
from .relations import as_vectors, finite_sides, sides_of
from .source import Line

_MIRRORED = {"<": ">", "≤": "≥", ">": "<", "≥": "≤"}


def check(
    at: Line,
    left: Operands,
    relation: str,
    right: Operands,
    key: str | None = None,
    *,
    text: str | Text | None = None,
    clause: str | Text | None = None,
    supplementary: bool = False,
) -> Any:
    run, written = recorder(), left
    left, right = summed_up(run, left), summed_up(run, right)
    if has_arrays(run, left) or has_arrays(run, right):
        work, (first, second) = as_vectors(run, left, right)
        first, relation, second = governing(work, first, relation, second)
        first, second, unit = finite_sides(run, [work.step(first), work.step(second)], at.place)
    else:
        first, second, unit = sides_of(run, left, right)
    passed = holds(first.value, relation, second.value)
    passed = as_variants(passed) if isinstance(passed, np.ndarray) else bool(passed)
    demand, limit = (first, second) if relation in "<≤" else (second, first)
    checks = run.sheet.checks
    has_own_key = True
    if key:
        key = run.prefix + key
        if key in checks:
            raise CalculationError(f"the check key {key!r} is used twice", at.place)
    else:
        stem, has_own_key = _stem(run, first, written)
        key = _free_key(run, stem)
    usage = utilisation(demand.value, limit.value, passed)
    made = checks[key] = Check(key, first, relation, second, unit, passed, usage, tuple(run.conditions), supplementary)
    made.text, made.clause = optional_text(text) or at.text or first.text, optional_text(clause)
    made.has_own_key = has_own_key
    return run.verdict(run.add(made))


def _stem(run: Recorder, side: Step, written: Operands) -> tuple[str, bool]:
    """A check is named after its left side. Also returns whether the author keyed that."""
    is_one = written.expression.formula is OPERAND
    side = run.picked.get(run.origin(written.values[0]) or side, side) if is_one else side
    if side.key and side.kind != "input":
        return side.key, True
    symbol = side.symbol
    if is_one and side.kind != "input" and (side in run.from_elsewhere or side in run.owners or not symbol):
        leaf = written.expression.leaves[0]
        _, name = run.item_names.get(id(written.values[0]), (None, leaf.name))
        symbol = run.subscripted(name) if leaf.is_users and leaf.kind in ("name", "counter") else symbol
    return run.prefix + (re.sub(r"\W", "", symbol) or "check"), False


def _free_key(run: Recorder, stem: str) -> str:
    checks, number = run.sheet.checks, run.check_counts.get(stem, 1)
    number = number if f"{stem}_{number}" in checks else 1  # a loop of checks goes on where it was
    while (key := stem + f"_{number}" * (number > 1)) in checks:
        number += 1
    run.check_counts[stem] = number
    return key


def check_range(
    at: Line,
    low: Operands,
    first: str,
    middle: Operands,
    second: str,
    high: Operands,
    key: str | None = None,
    **details: Any,
) -> Any:
    """`check(a <= x <= b)` is two checks of x."""
    keys = [key and f"{key}.{'lower' if relation in '>≥' else 'upper'}" for relation in (_MIRRORED[first], second)]
    met = check(at, middle, _MIRRORED[first], low, keys[0], **details)
    return met & check(at, middle, second, high, keys[1], **details)
