"""Scales the inputs of a case up and down, and holds that no green variant has a stress beyond its strength.

A method supplies a table such as

    LIMITS = {
        "*.rivet_stress": "steel.elastic_limit",  # a pattern of result keys, and the key of an input or a result
        "ring.hoop_stress": Q("235 N/mm2"),  # or a quantity
        "*.rivet_shear": lambda v: v["steel.elastic_limit"] / 3**0.5,  # or a function of all values, in SI
        "shear in the leg": (lambda v: v["force"] / v["area"], "steel.elastic_limit"),  # a stress of the test's own
    }

The sign of a stress is ignored. A warning is no excuse: only a failed check or a refusal is.
"""

from fnmatch import fnmatchcase
from typing import NamedTuple

import numpy as np

from rekennota.calcs import InputError, Q, RekennotaError
from rekennota.calcs.sheet.records import Step
from rekennota.calcs.sheet.variants import as_variants, partition
from rekennota.cases import load_case
from rekennota.cases.reading.validation import typed_numbers
from rekennota.cases.reading.values import read_value
from rekennota.units.unit import to_si, unit_of, with_unit
from support import example

_STEPS = np.array([1.1, 1.25, 1.5, 2, 3, 5, 10, 30, 1000])
_FINE_STEPS = np.concatenate([1.05 ** np.arange(1, 15), 2 * 1.25 ** np.arange(1, 18), [300, 1000]])
_STRESS = unit_of(Q("1 N/mm2")).dimensions


class Tally(NamedTuple):
    green: int
    failed: int
    refused: int
    highest: dict  # for each row of the table, the largest stress over strength in a green variant


def assert_green_is_safe(case, limits, *, long=False, seed=1, mixed=None, fixed=(), ignoring=()):
    """Varies each numeric input alone, and in `mixed` seeded pairs and triples.

    `case` is a Case or the name of an example; change an example that fails into one that passes.
    `fixed` holds patterns of inputs to leave alone, and `ignoring` of checks that the verdict must do without.
    """
    case, random = _as_case(case), np.random.default_rng(seed)
    numbers = {key: number for key, number in _numbers(case).items() if not _matches(key, fixed)}
    variants = _variants(numbers, random, long, (3000 if long else 200) if mixed is None else mixed)
    green = failed = refused = 0
    highest, unsafe = {}, {}
    for group, sheet in _runs(case, numbers, variants):
        if isinstance(sheet, RekennotaError):
            refused += len(group)
            continue
        is_green = np.ones(len(group), bool)
        for key, check in sheet.checks.items():
            is_green &= np.asarray(check.stands) | _matches(key, ignoring)
        green, failed = green + int(is_green.sum()), failed + int((~is_green).sum())
        for row, name, ratio in _ratios(_values(sheet), limits) if is_green.any() else ():
            ratio = np.where(is_green, ratio, 0)
            highest[row] = max(highest.get(row, 0), float(ratio.max()))
            for index in np.flatnonzero(~(ratio <= 1 + 1e-9)):
                unsafe.setdefault(name, []).append((group[index], float(ratio[index])))
    assert not unsafe, "green, but beyond its strength:\n" + _described(unsafe, numbers)
    assert green and failed, f"{green} variants pass and {failed} fail; start from a case that passes"
    assert not (unmet := limits.keys() - highest.keys()), f"no green variant has {sorted(unmet)}"
    return Tally(green, failed, refused, highest)


def unlisted_stresses(case, limits, harmless=()):
    """Computed pressures and stresses that the table forgot, by result key or else by symbol.

    `harmless` holds patterns of those that no strength bounds, such as a modulus or a part of a listed sum.
    """
    sheet = _as_case(case).run()
    listed = [*limits, *harmless, *(strength for strength in limits.values() if isinstance(strength, str))]
    names = {step: [] for step in sheet.blocks if isinstance(step, Step) and step.kind != "input"}
    for key, step in sheet.steps.items():
        names.get(step, []).append(key)
    return sorted(
        {
            (keys or [step.symbol])[0]
            for step, keys in names.items()
            if step.unit.dimensions == _STRESS and not any(_matches(name, listed) for name in [*keys, step.symbol])
        }
    )


def _as_case(case):
    return load_case(example(case)) if isinstance(case, str) else case


def _matches(key, patterns):
    return any(fnmatchcase(key, pattern) for pattern in patterns)


def _numbers(case):
    """Field and size, in the field's unit, of each numeric input that is not zero."""
    sizes = {
        key: (field, to_si(read_value(field, raw, case.data.get("decimal"))) / field.unit.scale)
        for key, field, raw in typed_numbers(case.method.inputs, case.data)
    }
    return {key: (field, size) for key, (field, size) in sizes.items() if size}


def _variants(numbers, random, long, mixed):
    """Each variant maps the inputs that it changes to their sizes. A count costs a run, so it takes few values."""
    steps = _FINE_STEPS if long else _STEPS
    counts = {
        key: sorted({1, max(round(size / 2), 1), round(2 * size), *([max(round(size) - 1, 1)] * long)} - {size})
        for key, (field, size) in numbers.items()
        if field.kind == "whole"
    }
    reals = [key for key in numbers if key not in counts]
    variants = [{}, *({key: count} for key in counts for count in counts[key])]
    variants += [{key: numbers[key][1] * factor} for key in reals for factor in (*steps, *1 / steps)]
    for _ in range(mixed):
        keys = random.choice(reals, min(random.integers(2, 4), len(reals)), replace=False)
        variant = {str(key): numbers[key][1] * np.exp(random.normal(0, random.choice([0.4, 1.2]))) for key in keys}
        if counts and long and random.random() < 0.25:
            key = str(random.choice(list(counts)))
            variant[key] = int(random.choice(counts[key]))
        variants.append(variant)
    return variants


def _runs(case, numbers, variants):
    """Groups of variants that take one path, each with its sheet or its refusal."""

    def run(group):
        overrides = {}
        for key in dict.fromkeys(key for variant in group for key in variant):
            field, size = numbers[key]
            sizes = np.array([variant.get(key, size) for variant in group], float)
            if field.kind == "whole":
                overrides[key] = int(sizes[0])
            else:
                overrides[key] = with_unit(as_variants(sizes) if len(group) > 1 else float(sizes[0]), field.unit)
        return case.changed(overrides).run()

    by_counts = {}
    for variant in variants:
        counts = tuple((key, size) for key, size in variant.items() if numbers[key][0].kind == "whole")
        by_counts.setdefault(counts, []).append(variant)
    for alike in by_counts.values():
        for indices, outcome in partition(len(alike), lambda indices, alike=alike: run([alike[i] for i in indices])):
            group = [alike[index] for index in indices]
            if isinstance(outcome, RekennotaError) and not isinstance(outcome, InputError):
                ((_, alone),) = partition(1, lambda _, group=group: run(group[:1]))
                assert isinstance(alone, RekennotaError), f"only an array of variants gives: {outcome}"
            yield group, outcome


def _values(sheet):
    rows = (row for group in sheet.inputs for row in group.rows)
    inputs = {step.key: step for row in rows for step in row.values if isinstance(step, Step)}
    return {key: np.asarray(step.value, float) for key, step in (inputs | sheet.steps).items()}


def _ratios(values, limits):
    """Row, name and stress over strength. A function that asks for a key which this branch lacks is passed over."""

    def read(source):
        return values[source] if isinstance(source, str) else source(values) if callable(source) else to_si(source)

    for row, limit in limits.items():
        if isinstance(limit, tuple):
            try:
                stresses, limit = {row: read(limit[0])}, limit[1]
            except KeyError:
                continue
        else:
            stresses = {key: value for key, value in values.items() if fnmatchcase(key, row)}
        for name, stress in stresses.items():
            yield row, name, abs(stress) / read(limit)


def _described(unsafe, numbers):
    """For each stress the variant with the fewest and smallest changes, as `--set` takes it."""

    def distance(found):
        return len(found[0]), sum(abs(np.log(size / numbers[key][1])) for key, size in found[0].items())

    lines = []
    for name, found in unsafe.items():
        variant, ratio = min(found, key=distance)
        changes = " ".join(f'--set "{key}={size:.6g} {numbers[key][0].unit}"' for key, size in variant.items())
        lines.append(f"  {name} in {len(found)} variants, such as {ratio:.3g} times with {changes or 'no change'}")
    return "\n".join(lines)
