"""Settings for all tests. With REKENNOTA_NO_SKIPS set, as in CI, a skipped test is a failed one."""

import gc
import os

import pytest

pytest.register_assert_rewrite("support")
# Each worker has one core, which numpy's own threads would fight over.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# The largest dossier takes the tests that run a case many times over as long as all other examples together.
_DOSSIER = ("wiericke", "steel-crossing")
_MANY_RUNS = (
    "test_solve_gives_a_value_that_passes_beside_one_that_fails",
    "test_a_sweep_equals_the_single_runs",
    "test_arrays_give_what_single_runs_give",
    "test_batch_reports_a_row",
    "test_lines_left_to_a_table_can_be_redone_too",
    "test_every_reference_leads_to_one_element",
    "test_nothing_runs_past_the_margin",
    "test_the_mathml_says_what_the_latex_says_in_both_unit_systems",
)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.name in (f"{test}[{name}]" for test in _MANY_RUNS for name in _DOSSIER):
            item.add_marker(pytest.mark.long)


def pytest_collection_finish():
    """What is imported by now lives on, and need not be searched for garbage again and again."""
    gc.freeze()
    gc.set_threshold(50_000, 20, 20)


def _refuse_skip(report):
    if report.skipped and os.environ.get("REKENNOTA_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"no test may be skipped here: {report.longrepr}"
    return report


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    return _refuse_skip((yield))


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _refuse_skip((yield))
