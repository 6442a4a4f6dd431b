"""pandoc reads the equations back, and each is redone from its printed digits as the LaTeX is."""

import pytest

from rekennota.cases import load_case
from rekennota.reports import render_report
from support import EXAMPLES, ROOT, latex, run_example
from support.algebra import chain
from support.formulas import every_notation, random_case
from support.pocket import check_line
from support.reading import latex_lines, latex_tokens
from support.word import needs_pandoc, word_chain, word_lines

pytestmark = needs_pandoc
QUICK = ("pe100-dike", "joint-80")


def symbols(tree):
    """Whatever the order in which a notation writes primes and subscripts."""
    if tree and tree[0] == "symbol":
        return ["".join(sorted(tree[1].replace("^", "")))]
    return [name for part in tree if isinstance(part, tuple | list) for name in symbols(part)]


def assert_word_can_be_redone(sheet, language, units):
    """Word breaks its lines elsewhere, which turns some fractions into slashes; symbols and results stay."""
    printed = latex_lines(latex(sheet, language, units))
    lines = word_lines(render_report(sheet, "docx", language=language, units=units))
    done = 0
    for line, (other, is_empirical) in zip(lines, printed, strict=True):
        print(line)
        members, theirs = word_chain(line), chain(latex_tokens(other))
        done += check_line(members, is_empirical)
        assert [relation for relation, _ in members] == [relation for relation, _ in theirs]
        assert symbols(members) == symbols(theirs)
        assert symbols(members[-1]) or members[-1] == theirs[-1]
    assert done >= 0.5 * len(lines) > 0


@pytest.mark.parametrize(
    "path", [pytest.param(path, marks=[pytest.mark.long] * (path.stem not in QUICK), id=path.stem) for path in EXAMPLES]
)
def test_every_line_of_an_example_can_be_redone(path):
    language, units = (("nl", None), ("en", "technical"), ("nl", "both"))[EXAMPLES.index(path) % 3]
    assert_word_can_be_redone(load_case(path).run(), language, units)


def test_every_function_can_be_redone():
    sheet = load_case(ROOT / "tests" / "reports" / "excel" / "calculations" / "functions.py").run()
    assert_word_can_be_redone(sheet, "nl", "si")


@pytest.mark.parametrize("seed", [0, 1, *(pytest.param(seed, marks=pytest.mark.long) for seed in range(2, 16))])
def test_random_formulas_can_be_redone(tmp_path, seed):
    assert_word_can_be_redone(random_case(tmp_path, seed)[0], ("nl", "en")[seed % 2], "si")


def test_one_changed_digit_is_caught():
    line = word_lines(render_report(run_example("plank"), "docx"))[1]
    assert check_line(word_chain(line))
    with pytest.raises(AssertionError, match="gives"):
        check_line(word_chain(line.replace(r"\mathbf{", r"\mathbf{1", 1)))


def test_functions_and_matrices_can_be_redone(tmp_path):
    assert_word_can_be_redone(every_notation(tmp_path), "nl", None)
