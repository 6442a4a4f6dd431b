"""What the tests of Haarman's methods share: a finite-element beam on supports that can only push.

The beam knows none of the dissertation's formulas. It is told where contact is possible, and finds where it occurs.
"""

import copy
from itertools import pairwise

import numpy as np
import pytest

from rekennota.calcs import InputError
from rekennota.calcs.sheet.records import Figure
from rekennota.cases import Case, load_case
from rekennota.cases.reading.validation import typed_numbers
from rekennota.cases.reading.values import read_value
from rekennota.units import convert
from support import example

_MOST_UNKNOWNS = 700


def stations(*spans):
    """Nodes from (start, end, elements) triples that follow on each other."""
    return np.concatenate([[spans[0][0]], *(np.linspace(a, b, n + 1)[1:] for a, b, n in spans if b > a)])


def node_at(places, x):
    return int(np.argmin(abs(places - x)))


class Frame:
    """Cubic beam elements. Unknowns are numbered; `beam` returns those of the deflections and of the slopes."""

    def __init__(self):
        self.stiffness, self.loads = np.zeros((_MOST_UNKNOWNS, _MOST_UNKNOWNS)), np.zeros(_MOST_UNKNOWNS)
        self.count, self.resting, self.held = 0, [], {}

    def beam(self, places, rigidity, last_slope=None):
        """`rigidity` may differ per element. `last_slope` joins the end squarely to another beam."""
        w = self.count + np.arange(len(places))
        slopes = w + len(places)
        self.count += 2 * len(places) - (last_slope is not None)
        if last_slope is not None:
            slopes[-1] = last_slope
        for j, (l, EI) in enumerate(np.broadcast(np.diff(places), rigidity)):
            unit = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
            ends, scale = [w[j], slopes[j], w[j + 1], slopes[j + 1]], np.array([1, l, 1, l])
            self.stiffness[np.ix_(ends, ends)] += EI / l**3 * unit * np.outer(scale, scale)
        return w, slopes

    def spring(self, unknown, stiffness):
        self.stiffness[unknown, unknown] += stiffness

    def line_load(self, places, w, slopes, q):
        for j, (start, end) in enumerate(pairwise(places)):
            l = end - start
            self.loads[[w[j], slopes[j], w[j + 1], slopes[j + 1]]] += q * l * np.array([6, l, 6, -l]) / 12

    def solve(self):
        """Displacements and reactions. Supports that pull are let go, and caught again where they would sink."""
        K, f = self.stiffness[: self.count, : self.count], self.loads[: self.count]
        touching, u = set(self.resting), np.zeros(self.count)
        for _ in range(20 * self.count):
            trial, free = np.zeros(self.count), np.ones(self.count, bool)
            trial[list(self.held)] = list(self.held.values())
            free[[*touching, *self.held]] = False
            trial[free] = np.linalg.solve(K[np.ix_(free, free)], (f - K @ trial)[free])
            if sinking := [j for j in self.resting if trial[j] < 0]:
                share, first = min((u[j] / (u[j] - trial[j]), j) for j in sinking)
                u = u + share * (trial - u)
                touching.add(first)
                continue
            u, reactions = trial, K @ trial - f
            worst = min(touching, key=lambda j: reactions[j], default=None)
            if worst is None or reactions[worst] > -1e-6 * abs(reactions).max():
                return u, reactions
            touching.remove(worst)
        raise AssertionError("the contact did not settle")


def varied(name, **tables):
    """The case of an example with tables merged in, lists replaced, and whatever is None left out."""
    data = copy.deepcopy(load_case(example(name)).data)
    for key, table in tables.items():
        data[key] = {**data.get(key, {}), **table} if isinstance(table, dict) else table
    return Case(data)


def values(sheet, prefix):
    """Reads the results under a name, in a unit."""
    return lambda key, unit="": convert(sheet.results[f"{prefix}.{key}"], unit).magnitude


def refused_keys(name, **tables):
    with pytest.raises(InputError) as refusal:
        varied(name, **tables).run()
    return [problem.key for problem in refusal.value.problems]


def assert_same_results(one, other, rel):
    assert one.steps.keys() == other.steps.keys()
    for key, step in one.steps.items():
        assert other.steps[key].value == pytest.approx(step.value, rel=rel, abs=rel * step.unit.scale * 1e-3), key


def drawings(sheet):
    """Draws every figure, all of whose points must be finite."""
    drawn = [block.draw() for block in sheet.blocks if isinstance(block, Figure)]
    assert all(np.isfinite(shape.points).all() for drawing in drawn for shape in drawing.shapes)
    return drawn


def failing(sheet):
    return [key for key, check in sheet.checks.items() if not check.passed]


def shear_limit(v):
    return v["steel.elastic_limit"] / 3**0.5


def assert_thousandfold_is_noticed(name):
    """An input a thousand times off fails a check, is refused or warns anew."""

    def kinds(sheet):
        return {caution.text.en for caution in sheet.cautions}

    case = load_case(example(name))
    usual, silent = case.run(), []
    for key, field, raw in typed_numbers(case.method.inputs, case.data):
        value = read_value(field, raw, "point")
        for factor in (1000, 0.001) if field.kind == "number" and value else ():
            try:
                sheet = case.changed({key: factor * value}).run()
            except InputError:
                continue
            if set(failing(sheet)) <= set(failing(usual)) and kinds(sheet) <= kinds(usual):
                silent.append((key, factor))
    assert silent == []
