"""What the tests of the two PE methods share."""

from fnmatch import fnmatchcase

from rekennota.calcs import InputError, Q
from rekennota.cases import load_case
from rekennota.cases.reading.validation import typed_numbers
from rekennota.cases.reading.values import read_value
from rekennota.units.unit import to_si
from support import example, run_example


def values(name, overrides=None):
    """Results in SI."""
    return {key: step.value for key, step in run_example(name, overrides).steps.items()}


def failed(sheet):
    return [key for key, check in sheet.checks.items() if not check.passed]


def assert_no_slip_of_a_thousand_is_silent(name, keys="*"):
    """Each input, a thousand times too large or too small, is refused, fails a check or adds a warning."""
    case = load_case(example(name))
    standing, silent = set(case.run().warnings), []
    for key, field, raw in typed_numbers(case.method.inputs, case.data):
        size = to_si(read_value(field, raw, None)) / field.unit.scale
        if not size or not fnmatchcase(key, keys):
            continue
        for factor in (1000, 0.001):
            try:
                sheet = case.changed({key: Q(size * factor, str(field.unit))}).run()
            except InputError:
                continue
            if sheet.passed and all(text in standing or "is held at" in text for text in sheet.warnings):
                silent.append((key, factor))
    assert silent == []
