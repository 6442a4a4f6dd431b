"""Any program prints lines that a checker can follow, and computes what plain pint computes."""

import pytest

from rekennota.cases import load_case
from support.programs import HEAD, Program, in_plain_pint
from support.readers import assert_checks_out

QUICK, LONG, PER_TEST = 30, 600, 10
STYLES = (("en", None), ("nl", None), ("nl", "si"), ("en", "technical"), ("en", "us"), ("nl", "both"), ("en", None))


@pytest.mark.parametrize(
    "first", [pytest.param(first, marks=[pytest.mark.long] * (first >= QUICK)) for first in range(0, LONG, PER_TEST)]
)
def test_random_programs_check_out(tmp_path, first):
    redone = 0
    for seed in range(first, first + PER_TEST):
        program, path = Program(seed), tmp_path / f"program_{seed}.py"
        print(path)
        path.write_text(f"{HEAD}from rekennota.calcs import Q, calculation\n{program.source}", encoding="utf-8")
        sheet, expected = load_case(path).run(), in_plain_pint(program)
        values = {name: sheet.steps[name].value for name in expected if name in sheet.steps or name.startswith("out")}
        assert values == pytest.approx({name: expected[name] for name in values}, rel=1e-9)
        redone += assert_checks_out(sheet, *STYLES[seed % len(STYLES)]).redone
    assert redone >= 5 * PER_TEST
