"""An engineer may accept a supplementary check that fails, with a reason."""

import pytest

from rekennota.calcs import InputError
from rekennota.cases import Case, load_case
from rekennota.cases.reading.files import parse_toml
from rekennota.cli import main


def test_an_accepted_failure_stands_but_covers_no_other(accepting):
    assert main(["run", str(accepting())]) == 1
    path = str(accepting("transport"))
    assert main(["run", path]) == 0
    assert main(["run", path, "--set", "L=9 m"]) == 1
    sheet = load_case(path).run()
    assert sheet.to_json()["checks"]["transport"]["accepted"] == "Welded on site" and not sheet.warnings


@pytest.mark.parametrize(
    ("checks", "reason", "cause"),
    [
        (["transprot"], "Yes", "did you mean transport"),
        (["x"], "Yes", "checks of this case are: transport"),
        (["bending"], "Yes", "only a supplementary check"),
        (["transport"] * 2, "Yes", r"accepted\.2\.check.*twice"),
        (["transport"], " ", r"accepted\.1\.reason.*must not be empty"),
    ],
)
@pytest.mark.parametrize("overrides", [{}, {"L": "7 m"}])
def test_a_wrong_acceptance_is_refused(accepting, checks, reason, cause, overrides):
    with pytest.raises(InputError, match=cause):
        load_case(accepting(*checks, reason=reason), overrides).run()


@pytest.mark.parametrize(("span", "words"), [("4 m", "is not needed"), ("2 m", "does not apply")])
def test_a_stale_acceptance_is_pointed_out_and_the_effective_case_still_runs(accepting, span, words):
    case = load_case(accepting("transport"), {"L": span})
    sheet = case.run()
    assert [words in warning for warning in sheet.warnings] == [True]
    assert Case(parse_toml(sheet.case_text), method=case.method).run().passed
