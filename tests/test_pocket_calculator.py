"""What is printed is what was computed: every line is redone from the digits in the emitted source."""

import contextlib
import math
import random
import re
from decimal import Decimal

import pytest

from rekennota.calcs import InputError
from rekennota.cases import load_case
from rekennota.cases.validation import typed_numbers
from rekennota.cases.values import read_value
from rekennota.reports import render_report
from rekennota.reports.style import Style
from rekennota.reports.theme import Theme
from rekennota.reports.typst import typst_document, typst_source
from support import EXAMPLES, run_example
from support.pocket import check_line, check_report, evaluate, printed_number
from support.reading import chain, latex_lines, latex_tokens, typst_lines, typst_tokens

every_example = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)


def latex(sheet, language, units):
    return render_report(sheet, "tex", language=language, units=units).decode()


def assert_typst_says_the_same(sheet, language, units):
    theme = Theme.load(None)
    typst = typst_source(typst_document(sheet, Style.of(sheet, language, units), theme), theme, "")
    pairs = list(zip(latex_lines(latex(sheet, language, units)), typst_lines(typst), strict=True))
    assert pairs
    for (ours, _), theirs in pairs:
        assert chain(typst_tokens(theirs)) == chain(latex_tokens(ours)), theirs


@every_example
@pytest.mark.parametrize(("language", "units"), [("nl", "si"), ("en", "technical"), ("nl", "both")])
def test_every_line_of_an_example_can_be_redone(path, language, units):
    source = latex(load_case(path).run(), language, units)
    assert check_report(source) >= 0.5 * len(latex_lines(source)) > 0


@every_example
@pytest.mark.parametrize(("language", "units"), [("en", "si"), ("nl", "technical")])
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


class Formulas:
    """Random formulas with sound dimensions, each as source and as a float in metres and newtons."""

    LENGTHS = (("mm", 1e-3), ("cm", 1e-2), ("m", 1.0))

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.parameters = {}

    def operand(self, power):
        size = self.random.choice((-1, 1, 1)) * 10 ** self.random.uniform(-3, 4)
        size = float(f"{size:.{self.random.choice((2, 4, 15))}g}")
        return self.named(size, power)

    def named(self, size, power):
        name = self.random.choice(("a", "sigma", "E_prime", "Delta_T", "u_star")) + f"_{len(self.parameters)}"
        unit, scale = self.random.choice(self.LENGTHS)
        self.parameters[name] = f'Q({size / scale**power!r}, "{unit}^{power}")' if power else repr(size)
        return name, size

    def make(self, depth, power=0):
        """A formula whose dimension is a length to `power`."""
        pick = self.random.choice
        if depth == 0 or abs(power) > 4:
            constant = pick((2, 3, 0.5, 1e-4, 12500.5))
            return (repr(constant), constant) if not power and pick((0, 0, 1)) else self.operand(power)
        kind = pick(("+", "-", "*", "*", "/", "/", "neg", "**", "root", "call", "pick", "cancel"))
        other = pick((0, 0, 1, -1, 2))
        if kind in "+-":
            (a, x), (b, y) = self.make(depth - 1, power), self.make(depth - 1, power)
            return f"({a} {kind} {b})", x + y if kind == "+" else x - y
        if kind in ("*", "/"):
            (a, x), (b, y) = (
                self.make(depth - 1, power + (other if kind == "/" else -other)),
                self.make(depth - 1, other),
            )
            return f"({a} {kind} {b})", x * y if kind == "*" else x / y
        if kind == "**":
            exponent = pick([n for n in (2, 3, -1, -2, 1) if power % n == 0])
            a, x = self.make(depth - 1, power // exponent)
            return f"({a} ** {exponent})", x**exponent
        if kind == "root":
            a, x = self.make(depth - 1, 2 * power)
            return pick((f"math.sqrt(abs({a}))", f"(abs({a}) ** (1 / 2))")), math.sqrt(abs(x))
        a, x = self.make(depth - 1, power)
        if kind == "cancel":
            b, y = self.named(x * (1 - 10.0 ** -pick((2, 4, 6))), power)
            return f"({a} - {b})", x - y
        if kind == "pick":
            function, (b, y) = pick((min, max)), self.make(depth - 1, power)
            return f"{function.__name__}({a}, {b})", function(x, y)
        if kind == "call" and not power and abs(x) < 50:
            name = pick(("sin", "cos", "atan", "tanh", "exp", "cbrt"))
            return f"math.{name}({a})", getattr(math, name)(x)
        return f"(-{a})", -x


def random_case(folder, seed, count=25):
    formulas, lines, values = Formulas(seed), [], []
    while len(lines) < count:
        try:
            source, value = formulas.make(formulas.random.choice((1, 2, 3, 3, 5)), formulas.random.choice((0, 0, 1, 2)))
        except ArithmeticError:
            continue
        if 1e-30 < abs(value) < 1e30:
            lines.append(f"    x_{len(lines)} = {source}")
            values.append(value)
    parameters = ", ".join(f"{name}={value}" for name, value in formulas.parameters.items())
    path = folder / "formulas.py"
    head = "import math\nfrom rekennota.calcs import Q, calculation\n@calculation\n"
    path.write_text(head + f"def formulas({parameters}):\n" + "\n".join(lines), encoding="utf-8")
    return load_case(path).run(), values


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
