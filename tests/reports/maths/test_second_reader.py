"""A symbol means one thing: each result follows from its formula in symbols and the values last given."""

import random
import re

import pytest

from rekennota.cases import load_case
from support import EXAMPLES, latex, run_example
from support.checker import read_report
from support.formulas import every_notation, random_case
from support.readers import assert_checks_out
from support.reading import latex_lines

STYLES = (("nl", None), ("en", "technical"), ("en", "us"), ("nl", "both"), ("en", "si"))


@pytest.mark.parametrize(
    ("path", "turn"),
    [
        pytest.param(path, turn, marks=[pytest.mark.long] * bool(turn), id=f"{path.stem}-{turn}")
        for path in EXAMPLES
        for turn in range(len(STYLES))
    ],
)
def test_an_example_checks_out(path, turn):
    style = STYLES[(EXAMPLES.index(path) + turn) % len(STYLES)]
    findings = assert_checks_out(load_case(path).run(), *style)
    assert findings.redone >= 40 and findings.has_symbol_list


@pytest.mark.parametrize("seed", range(4))
def test_random_formulas_check_out(tmp_path, seed):
    findings = read_report(latex(random_case(tmp_path, seed)[0], *STYLES[seed]))
    assert not findings.faults and findings.redone >= 15


def page(*lines):
    start, end = "\\rknumber{line}{1}%\n\\rkstep\\rkbeside{}{%\n\\rkline{", "}\n}{}\n"
    return "\\begin{document}\n" + "".join(start + line + end for line in lines)


@pytest.mark.parametrize(
    ("lines", "fault"),
    [
        # The first three are what a helper called twice, its results and a nested list come to if names are kept.
        (["M_{1} = 16.875", "M = 20", "M = 22.5", "M_{2} = M_{1} + M_{2} = 20 + 22.5 = 42.5"], "M_2 has not been"),
        (["V = 10", "A = 7854", "A = 31416", "v = V / A = 10 / 7854 = 0.001273"], "7854 +is put in for A"),
        (["K_{0} = 1", "K_{1} = 4", r"d = K_{0,1} \cdot K_{1,1} = 1 \cdot 4 = 4"], "K_0,1 has not been"),
        (["a = 2", "b = 3", r"c = a \cdot b = 3 \cdot 2 = 6"], "put in for a"),
        (["a = 2", "b = 3", r"c = a + b = 2 \cdot 3 = 6"], r"the numbers have \* for \+"),
        (["a = 1.234", r"c = 2 \cdot a = 2.470"], "the formula gives"),
        (["a = 5", "c = a = 5.001"], "the formula gives"),
        ([r"a = 2\rkunit{m}", r"c = a = 2\rkunit{mm}"], "the formula gives"),
        ([r"a = 2\rkunit{m}", r"a = 2\rkunit{kN}"], "other dimensions"),
        (["a = 2", "a = 3 > 1"], "the formula gives"),
        (["a = 30", r"s = \operatorname{sin}\left(a\right) = 0.5000"], "the formula gives"),
        (["a = 2", r"f\left(x\right) = a \cdot x", "a = 3", r"y = f\left(5\right) = 2 \cdot 5 = 10"], "formula gives"),
    ],
)
def test_it_catches_a_false_page(lines, fault):
    assert re.search(fault, "\n".join(read_report(page(*lines)).faults))


def test_it_allows_what_rounding_allows():
    findings = read_report(page("a = 1.234", "b = 1.233", "c = a - b = 1.23449 - 1.23251 = 0.001980"))
    assert (findings.faults, findings.redone) == ([], 1)


def test_any_other_symbol_in_a_formula_of_an_example_is_caught():
    source, pick = latex(run_example("pe100-dike"), "en", None), random.Random(0)
    links = list(re.finditer(r"\\rkto\{[^{}]*\}\{[A-Za-z](?=_|\})", source))
    for link in pick.sample(links, 12):
        other = "H" if link[0][-1] != "H" else "p"
        assert read_report(source[: link.end() - 1] + other + source[link.end() :]).faults, link[0]


@pytest.mark.parametrize(
    ("before", "after", "fault"),
    [
        (r"(\\rkat\{input-2\})\d", r"\g<1>9", "last given"),
        (r"\$p_\{\\mathrm\{d\}\}\$ in bar", r"$p_{\\mathrm{d}}$ in MPa", "is put in for p_d"),
        (r"(\\hyperlink\{input-\d+\}\{\$)c_\{\\mathrm\{u\}\}", r"\1H", "repeats"),
        (r"(\\hyperlink\{input-\d+\}\{\$)c_\{\\mathrm\{u\}\}", r"\1c_{zz}", "lacks"),
    ],
)
def test_it_reads_the_input_the_assumed_units_and_the_symbol_list(before, after, fault):
    tampered, count = re.subn(before, after, latex(run_example("pe100-dike"), "en", None))
    assert count and fault in "\n".join(read_report(tampered).faults)


def test_one_changed_result_of_any_kind_is_caught(tmp_path):
    sheet = every_notation(tmp_path)
    assert_checks_out(sheet)
    source, changed = latex(sheet, "en", None), 0
    for line, _ in latex_lines(source):
        # The third digit of the result, or of its first item.
        if found := re.search(r"\\rkresult\{[^1-9]*[1-9]\D{0,2}\d\D{0,2}(\d)", line):
            result, digit = line[found.start() : found.end() - 1], (int(found[1]) + 5) % 10
            tampered = source.replace(f"{result}{found[1]}", f"{result}{digit}", 1)
            assert read_report(tampered).faults, line
            changed += 1
    assert changed >= 12
