"""After an edit LibreOffice gives the results of a run to nine digits, or the workbook withholds its verdict."""

import random
from functools import cache
from pathlib import Path

import pytest

from rekennota.cases import load_case
from support import EXAMPLES, example
from support.formulas import random_case
from support.libreoffice import needs_libreoffice
from support.spreadsheet import CALCULATION, INPUTS, Trial, Workbooks, assert_agrees, input_steps, recalculated, typed

pytestmark = needs_libreoffice
OWN = Path(__file__).parent / "calculations"
LIVE = None
# The file, its edits as factors, and what the workbook must then say.
QUICK = [
    ("functions", {"x": 1.3, "a": 0.4, "b": 1.7, "phi": 2, "n": 2}, LIVE),
    ("functions", {"x": -1, "a": -1, "half": 1.4}, LIVE),
    ("functions", {"x": 9}, "Has no value"),
    ("steering", {"load": 1.1}, LIVE),
    ("steering", {"load": 2.5}, "Checks not met: 1 of 2"),
    ("steering", {"span": 1.9}, "another branch"),
    ("steering", {"count": 2}, "cannot be followed"),
    ("arrays", {"x.1": 2, "x.3": 1.5, "d": 1.25, "L": 1.2}, LIVE),
    ("arrays", {"k": 1.5}, "solved or looked up"),
    ("pe100-dike", {"settlement.consolidation_difference": 1.1, "material.minimum_required_strength": 0.9}, LIVE),
    ("pe100-dike", {"installation.cover": 1.1}, "look it up again"),
]
TRIALS = [
    *QUICK,
    ("functions", {}, LIVE),
    ("functions", {"base": -1}, "Has no value"),
    ("functions", {"phi": 3}, "Has no value"),
    ("functions", {"power": 2}, "Has no value"),
    ("steering", {"load": 4}, "would choose otherwise"),
    ("steering", {"span": 1.2}, LIVE),
    ("steering", {"span": 0.1}, "would be refused"),
    ("steering", {"depth": 1.2}, LIVE),
    ("steering", {"depth": 3}, "would choose otherwise"),
    ("steering", {"rough": 1.01}, "solved or looked up"),
    ("steering", {"area": 1.01}, "solved or looked up"),
    ("steering", {"left": 1.01}, "would choose otherwise"),
    ("steering", {"first": 1.2}, LIVE),
    ("steering", {"first": 3}, "Another item governs"),
    ("steering", {"scrap": 1.1}, LIVE),
    ("steering", {"scrap": 3}, "would choose otherwise"),
    ("arrays", {"x.2": -1}, "another branch"),
    ("arrays", {"L": 1.5}, "another branch"),
    ("arrays", {"reach": 1.5}, "solved or looked up"),
    ("arrays", {"hidden": 1.5}, "No verdict"),
    ("arrays", {"listed": 1.5}, "cannot be followed"),
    ("unfollowed", {}, LIVE),
    ("unfollowed", {"x": 1.1}, "No input can be changed"),
    ("pe100-dike", {}, LIVE),
    ("pe100-dike", {"material.minimum_required_strength": 0.4}, "Checks not met"),
    ("pe100-dike", {"material.long_term_modulus": 5}, "would be refused"),
    ("pe100-dike", {"soil.unit_weight": -1}, "Must be > 0"),
]
# A cell by its key or its description, what is typed there, and what the workbook must then say.
MISTAKES = [
    (INPUTS, "load", "10 kN", "Needs a number"),
    (INPUTS, "load", None, "Needs a number"),
    (INPUTS, "count", 2.5, "Needs a whole number"),
    (INPUTS, "grade", "S355", "Cannot be changed"),
    (CALCULATION, "Moment", 1.0, "typed over"),
    (CALCULATION, "Resistance", 999.0, "Cannot be changed"),
]


def case_named(name):
    return load_case(example(name) if "-" in name else OWN / f"{name}.py")


@pytest.fixture(scope="module")
def outcome(tmp_path_factory):
    """The reading, the run after the edit and that before it. The quick trials share one call, and so do the others."""
    books, cases = Workbooks(), cache(case_named)

    @cache
    def group(is_quick):
        chosen = [index for index in range(len(TRIALS)) if (index < len(QUICK)) == is_quick]
        edited = [books.edited(Trial(cases(TRIALS[index][0]), TRIALS[index][1])) for index in chosen]
        readings = recalculated([content for content, _ in edited], tmp_path_factory.mktemp("workbooks"))
        return dict(zip(chosen, zip(readings, (sheet for _, sheet in edited), strict=True), strict=True))

    return lambda index: (*group(index < len(QUICK))[index], books.of(cases(TRIALS[index][0]))[0])


@pytest.mark.parametrize(
    "index",
    [
        pytest.param(index, id=f"{name} {edits}", marks=[pytest.mark.long] * (index >= len(QUICK)))
        for index, (name, edits, _) in enumerate(TRIALS)
    ],
)
def test_an_edit_is_followed_or_the_reason_is_given(outcome, index):
    (reading, sheet, before), (_, edits, words) = outcome(index), TRIALS[index]
    assert words in reading.verdict if words is not LIVE else not reading.is_withheld, reading.verdict
    assert_agrees(reading, sheet, before=before)
    assert ("differs from the report" in reading.notice) == bool(edits)


def test_a_warning_comes_with_the_edit_that_causes_it(outcome):
    notices = {edits.get("load"): outcome(index)[0].notice for index, (_, edits, _) in enumerate(QUICK)}
    assert "Warning: A load of … is heavy" in notices[2.5]
    assert "Warning" not in notices[1.1]


@pytest.mark.long
def test_a_mistake_in_a_cell_withholds_the_verdict(tmp_path):
    books, case = Workbooks(), case_named("steering")
    cells = [{(page, books.row_of(case, page, label)): value} for page, label, value, _ in MISTAKES]
    readings = recalculated([typed(books.of(case)[1], mistake) for mistake in cells], tmp_path)
    for reading, (*_, words) in zip(readings, MISTAKES, strict=True):
        assert reading.is_withheld and words in reading.verdict
        assert {verdict for _, verdict in reading.checks} == {"no verdict"}


def tried(trials, folder):
    books = Workbooks()
    edited = [books.edited(trial) for trial in trials]
    readings = recalculated([content for content, _ in edited], folder)
    for trial, (_, sheet), reading in zip(trials, edited, readings, strict=True):
        print(trial.case.path, trial.edits, reading.verdict)
        assert trial.edits or not reading.is_withheld
        assert_agrees(reading, sheet, trial.units, books.of(trial.case, trial.units)[0])
    return readings


@pytest.mark.long
def test_every_example_after_random_edits(tmp_path):
    trials = []
    for path in EXAMPLES:
        case, pick = load_case(path), random.Random(path.stem)
        keys, units = list(input_steps(case.run())), pick.choice((None, "si", "technical", "us"))
        edits = [{key: pick.choice((0.3, 0.9, 1.07, 1.5, 4)) for key in pick.sample(keys, n)} for n in (0, 1, 2)]
        trials += [Trial(case, changes, units) for changes in edits]
    readings = tried(trials, tmp_path)
    followed = [
        trial for trial, reading in zip(trials, readings, strict=True) if trial.edits and not reading.is_withheld
    ]
    assert len(followed) >= len(trials) / 8


@pytest.mark.long
def test_random_formulas_and_very_long_ones(tmp_path):
    cases = [load_case(OWN / "lengthy.py")]
    for seed in range(6):
        (folder := tmp_path / f"seed{seed}").mkdir()
        random_case(folder, seed)
        cases.append(load_case(folder / "formulas.py"))
    trials = [Trial(case, {}, ("si", "technical", "us")[index % 3]) for index, case in enumerate(cases)]
    assert not tried([*trials, Trial(cases[0], {"x": 1.1})], tmp_path)[-1].is_withheld


@pytest.mark.long
def test_an_accepted_failure_is_told_apart(tmp_path):
    failing = [key for key, check in load_case(example("joint-80")).run().checks.items() if not check.passed]
    reasons = [{"check": key, "reason": "=tested"} for key in failing]
    (reading,) = tried([Trial(load_case(example("joint-80"), {"report.accepted": reasons}), {})], tmp_path)
    assert reading.verdict.startswith(f"Checks not met but accepted: {len(failing)} of")
    assert "Accepted if not met: =tested" in [row[1] for row in reading.pages[0]]
