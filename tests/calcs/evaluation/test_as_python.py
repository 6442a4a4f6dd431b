"""Calculations as engineers write them give what plain Python gives. They stand in snippets/."""

import json
from pathlib import Path

import pytest

from support.as_python import assert_as_python, assert_variants_as_single_runs, case_of, snippets
from support.readers import assert_checks_out

FOLDER = Path(__file__).with_name("snippets")
SNIPPETS = {
    name: text for kind in ("functions", "vectors", "tables") for name, text in snippets(FOLDER / f"{kind}.txt").items()
}
RELEASED = json.loads((FOLDER / "released.json").read_text(encoding="utf-8"))  # as d8ec02d ran them
# The second reader follows no function that is shown at one point, no pole, no sum of a hundred cancelling terms,
# and no index that stays 1.
BEYOND_THE_READER = {"interp in a function", "double integral", "integral with a pole", "series", "broadcasting"}


@pytest.mark.parametrize("name", SNIPPETS)
def test_gives_what_python_gives(name, tmp_path):
    assert_as_python(case_of(tmp_path, SNIPPETS[name]).run(), SNIPPETS[name])


@pytest.mark.long
@pytest.mark.parametrize("name", SNIPPETS)
def test_can_be_redone_from_the_page_and_swept(name, tmp_path):
    case = case_of(tmp_path, SNIPPETS[name])
    if name not in BEYOND_THE_READER:
        assert_checks_out(case.run())
    assert_variants_as_single_runs(case)


@pytest.mark.parametrize("name", RELEASED)
def test_keeps_the_keys_and_values_of_the_release(name, tmp_path):
    found = case_of(tmp_path, snippets(FOLDER / "released.txt")[name]).run().to_json()
    results = RELEASED[name]["results"]
    assert {key: found["results"][key]["value"] for key in results} == pytest.approx(results, rel=1e-9)
    assert list(found["checks"]) == RELEASED[name]["checks"]
