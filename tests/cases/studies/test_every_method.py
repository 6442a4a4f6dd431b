"""Sweep, solve and batch on every example, against single runs."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from rekennota.calcs import Q, RekennotaError
from rekennota.calcs.sheet.records import Step
from rekennota.calcs.sheet.sheet import behind
from rekennota.cases import batch, find_method, load_case, solve_for, sweep
from rekennota.cases.reading.validation import typed_numbers
from rekennota.cases.reading.values import read_value
from rekennota.cases.studies.remarks import reason_of
from rekennota.units.unit import to_si
from support import EXAMPLES

every_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
FIRST_EXAMPLES = [path for path in EXAMPLES if path.stem == find_method(path.parent.name).example]
every_method = pytest.mark.parametrize("path", FIRST_EXAMPLES, ids=lambda path: path.stem)


def numbers_of(case):
    """Key, unit and size of each real input that is not zero; then the same for whole numbers."""
    found = {"number": [], "whole": []}
    for key, field, raw in typed_numbers(case.method.inputs, case.data):
        if size := to_si(read_value(field, raw, case.data.get("decimal"))) / field.unit.scale:
            found[field.kind].append((key, str(field.unit), size))
    return found["number"], found["whole"]


def assert_equals_single_runs(case, vary):
    study = sweep(case, vary, show=case.run().steps)
    results, checks = study.results, study.checks
    for index in np.ndindex(study.shape):
        values = {key: values[i] for (key, values), i in zip(vary.items(), index, strict=True)}
        try:
            sheet = case.changed(values).run()
        except RekennotaError as error:
            assert study.refused[index] and not study.passed[index]
            assert study.reason(*index) == reason_of(error).plain()
            continue
        assert not study.refused[index] and study.passed[index] == sheet.passed
        for key, usage in checks.items():
            expected = sheet.checks[key].utilisation if key in sheet.checks else np.nan
            assert usage[index] == pytest.approx(expected, rel=1e-8, abs=1e-9, nan_ok=True), key
        assert sheet.checks.keys() <= checks.keys()
        for key in sheet.steps.keys() & results.keys():
            step = sheet.steps[key]
            assert to_si(results[key])[index] == pytest.approx(step.value, rel=1e-8, abs=1e-9 * step.unit.scale), key
        if sheet.checks:
            worst = max(check.utilisation for check in sheet.checks.values())
            assert study.utilisation[index] == pytest.approx(worst, rel=1e-8)
            assert sheet.checks[study.governing[index]].utilisation == pytest.approx(worst, rel=1e-8)


@every_example
def test_a_sweep_equals_the_single_runs(path):
    case, random = load_case(path), np.random.default_rng(7)
    reals, wholes = numbers_of(case)
    vary = {}
    for position in random.choice(len(reals), 2, replace=False):
        key, unit, size = reals[position]
        vary[key] = [Q(size * factor, unit) for factor in (random.uniform(0.1, 0.7), 1.0, random.uniform(1.5, 4))]
    if wholes:
        key, _, size = wholes[random.integers(len(wholes))]
        vary[key] = [int(size), int(size) + 1]
    assert_equals_single_runs(case, vary)


def test_a_sweep_equals_the_single_runs_across_the_branches_of_the_pe_crossing():
    (path,) = (path for path in EXAMPLES if path.stem == "pe100-dike-derived")
    random = np.random.default_rng(3)
    vary = {
        "pipe.wall_thickness": [Q(size, "mm") for size in (5.0, 18.2, 60.0, 120.0)],
        "installation.cover": [Q(size, "m") for size in (-0.1, *random.uniform(0.2, 9, 3))],
        "settlement.length": [Q(size, "m") for size in (0.5, 30.0)],
    }
    assert_equals_single_runs(load_case(path), vary)


@every_method
def test_solve_gives_a_value_that_passes_beside_one_that_fails(path):
    case = load_case(path)
    sheet, reals = case.run(), numbers_of(case)[0]
    if not sheet.checks:
        key, unit, size = reals[0]
        with pytest.raises(RekennotaError, match="no checks"):
            solve_for(case, key, Q(size / 2, unit), Q(size * 2, unit))
        return
    worst = max(sheet.checks.values(), key=lambda check: check.utilisation)
    of_influence = {block.key for block in behind(worst) if isinstance(block, Step) and block.kind == "input"}
    for key, unit, size in [real for real in reals if real[0] in of_influence][:6]:
        coarse = sweep(case, {key: Q(size * np.array([0.2, 0.5, 1, 2, 5]), unit)})
        passed, failed = coarse.passed, ~coarse.passed & ~coarse.refused
        if (passed[1:] & failed[:-1] | passed[:-1] & failed[1:]).any():
            break
    solution = solve_for(case, key, Q(size / 5, unit), Q(size * 5, unit))
    assert solution.boundaries or not (passed.any() and failed.any())
    assert key in solution.describe("nl")
    for boundary in solution.boundaries:
        assert all(case.changed({key: boundary.text(language)}).run().passed for language in ("nl", "en"))
        nudge = 2e-3 * abs(boundary.value) * (-1 if boundary.safe_side == "above" else 1)
        assert not case.changed({key: boundary.value + nudge}).run().checks[boundary.check].passed


@every_method
def test_batch_reports_a_row(path, tmp_path):
    case = load_case(path)
    key, unit, size = numbers_of(case)[0][-1]
    (tmp_path / "rows.csv").write_text(f"name,{key} [{unit}]\nfirst,{size * 0.99:.9e}\nsecond,many\n", "utf-8")
    with ThreadPoolExecutor(1) as executor:
        first, second = batch(case, tmp_path / "rows.csv", tmp_path / "out", executor=executor)
    sheet = case.changed({key: Q(size * 0.99, unit)}).run()
    assert first.verdict == ("met" if sheet.passed else "not met"), first.problem
    assert first.utilisation == pytest.approx(max((c.utilisation for c in sheet.checks.values()), default=None))
    assert first.report.read_bytes().startswith(b"%PDF") and second.verdict == "refused"
