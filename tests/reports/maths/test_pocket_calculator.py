"""What is printed is what was computed: every line is redone from the digits in the emitted source."""

import contextlib
import random
import re
from decimal import Decimal

import pytest

from rekennota.calcs import InputError
from rekennota.cases import load_case
from rekennota.cases.reading.validation import typed_numbers
from rekennota.cases.reading.values import read_value
from rekennota.reports.appearance.style import Style
from rekennota.reports.appearance.theme import Theme
from rekennota.reports.typst.source import typst_document, typst_source
from support import EXAMPLES, latex, run_example
from support.algebra import chain
from support.formulas import every_notation, random_case
from support.pocket import check_line, check_report, evaluate, printed_number
from support.reading import latex_lines, latex_tokens, typst_lines, typst_tokens

every_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)


def assert_typst_says_the_same(sheet, language, units):
    theme = Theme.load(None)
    typst = typst_source(typst_document(sheet, Style.of(sheet, language, units), theme), theme, "")
    pairs = list(zip(latex_lines(latex(sheet, language, units)), typst_lines(typst), strict=True))
    assert pairs
    for (ours, _), theirs in pairs:
        assert chain(typst_tokens(theirs)) == chain(latex_tokens(ours)), theirs


@every_example
@pytest.mark.parametrize(("language", "units"), [pytest.param("en", "si", marks=pytest.mark.long), ("nl", "technical")])
def test_typst_says_what_latex_says(path, language, units):
    assert_typst_says_the_same(load_case(path).run(), language, units)


@pytest.mark.parametrize(
    "line",
    [
        r"x = a \cdot b = 2 \cdot 3 = \rkresult{6{,}002}",
        r"x = -2^{2} = 4",
        r"x = 1 - \left(2 - 3\right) = -4",
        r"x = 2\rkunit{kN} \cdot 3\rkunit{mm} = 6\rkunit{kNm}",
        r"x = 2\rkunit{kN} + 3\rkunit{mm} = 5\rkunit{kN}",
        r"x = \operatorname{sin}\!\left(30\right) = 0{,}5000",
        r"x = 1\rkunit{N/mm^{2}} = 10{,}00\rkunit{kgf/cm^{2}}",
        r"x = 1{,}000 > y = 1",
        r"x = 0{,}4 - 0{,}1 = 0",
    ],
)
def test_the_calculator_catches_a_false_line(line):
    with pytest.raises(AssertionError):
        check_line(chain(latex_tokens(line)))


def test_the_calculator_catches_one_changed_digit_in_a_report():
    source = latex(run_example("pe100-dike"), "nl", "si")
    assert source.count(r"\rkresult{4{,}308") == 1
    with pytest.raises(AssertionError, match=r"not 4\.328"):
        check_report(source.replace(r"\rkresult{4{,}308", r"\rkresult{4{,}328"))


def test_a_round_result_holds_to_its_last_zero():
    source = latex(run_example("plank", {"overhang.length": "200 m"}), "nl", "si")
    assert r"\rkresult{160\,000" in source and check_report(source)


@every_example
def test_lines_hold_away_from_the_example(path):
    case, pick, redone = load_case(path), random.Random(path.stem), 0
    numbers = [number for number in typed_numbers(case.method.inputs, case.data) if number[1].kind == "number"]
    while redone < 2:
        changes = {
            key: read_value(field, raw, case.data.get("decimal")) * pick.choice((0.1, 0.7, 1.3, 10))
            for key, field, raw in pick.sample(numbers, 3)
        }
        with contextlib.suppress(InputError):
            redone += check_report(latex(case.changed(changes).run(), "nl", pick.choice(("si", "technical")))) > 0


@pytest.mark.parametrize("seed", range(16))
def test_random_formulas_print_what_python_computes(tmp_path, seed):
    sheet, values = random_case(tmp_path, seed)
    assert [step.value for step in sheet.steps.values()] == pytest.approx(values, rel=1e-3)
    language, units = ("nl", "en")[seed % 2], ("si", "technical", "both")[seed % 3]
    source = latex(sheet, language, units)
    assert check_report(source) >= 15
    assert_typst_says_the_same(sheet, language, units)
    for (line, _), step in zip(latex_lines(source), sheet.steps.values(), strict=True):
        members = [tree for _, tree in chain(latex_tokens(line))]
        assert float(evaluate(members[-1])[0]) == pytest.approx(step.value, rel=0.06 if units == "both" else 6e-4)
        if not printed_number(members[1]):
            # The formula in symbols, given the exact inputs, is the same formula.
            assert float(evaluate(with_values(members[1], step))[0]) == pytest.approx(step.value, rel=1e-3), line


def with_values(tree, step):
    if tree[0] == "symbol":
        index = re.search(r"\d+$", tree[1])[0]
        (operand,) = (part for part in step.operands if part.symbol.endswith(f"_{index}"))
        power = operand.unit.dimensions[0]
        return ("number", str(Decimal(operand.value)), f"m^{power}" if power else "")
    if tree[0] in ("number", "pi"):
        return tree
    if tree[0] == "call":
        return (*tree[:2], tuple(with_values(part, step) for part in tree[2]))
    return (tree[0], *(with_values(part, step) for part in tree[1:]))


def test_typst_says_it_of_functions_and_matrices_too(tmp_path):
    assert_typst_says_the_same(every_notation(tmp_path), "nl", None)
