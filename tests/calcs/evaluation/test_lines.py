"""Calculations as plain functions: what they compute, record and refuse."""

import itertools
import math
import sys

import numpy as np
import pint
import pytest

from rekennota.calcs import (
    CalculationError,
    Column,
    InputError,
    Q,
    calculation,
    check,
    confirm,
    each,
    given,
    require,
    result,
    scope,
    section,
    sin,
    solve,
    sqrt,
    step,
    table,
    warn,
)
from rekennota.calcs.sheet.records import Comparison, Equation, Heading, Paragraph, Step
from rekennota.calcs.sheet.sheet import behind
from rekennota.units import show
from support import record


def lines(sheet):
    return [block for block in sheet.blocks if isinstance(block, Step)]


def by_symbol(sheet):
    return {line.symbol: line for line in lines(sheet)}


@calculation
def stress(M, W):
    sigma = M / W
    return sigma


@calculation
def hoop(p, D, t):
    if D / t <= 20:  # thick
        sigma = p * (D**2 + t**2) / (2 * D * t)
    elif D / t <= 100:
        sigma = step(p * D / (2 * t), "kgf/cm2")
    else:  # too thin
        return Q("0 N/mm2"), 0
    return sigma, 1


def test_units_that_cancel_do_so():
    assert show(stress(Q("5 kNm"), Q("50000 mm3"))) == "100 N/mm²"


def test_takes_quantities_of_another_registry():
    theirs = pint.UnitRegistry()
    assert show(stress(5 * theirs.kN * theirs.m, 50 * theirs.cm**3)) == "100 N/mm²"


def test_arrays_take_every_branch_as_single_calls_do():
    walls = [20.0, 5.0, 1.0, 10.0, 3.0]
    sigma, flag = hoop(Q("1 N/mm2"), Q("200 mm"), Q(walls, "mm"))
    singles = [hoop(Q("1 N/mm2"), Q("200 mm"), Q(wall, "mm")) for wall in walls]
    assert sigma.m_as("Pa") == pytest.approx([single.m_as("Pa") for single, _ in singles])
    assert flag.tolist() == [1, 1, 0, 1, 1]


def test_arrays_broadcast():
    grid = stress(Q(np.array([[1.0], [2.0]]), "kNm"), Q([10, 20, 40], "cm3"))
    assert grid.m_as("MPa") == pytest.approx(np.array([[100, 50, 25], [200, 100, 50]]))


def test_a_branch_records_the_relation_that_holds_and_only_the_arm_taken():
    sheet = record(hoop, Q("1 N/mm2"), Q("200 mm"), Q("5 mm"))
    conditions = [block for block in sheet.blocks if isinstance(block, Comparison)]
    assert [condition.relation for condition in conditions] == [">", "≤"]
    assert [line.symbol for line in lines(sheet) if line.formula] == ["sigma"]
    assert set(conditions) <= behind(by_symbol(sheet)["sigma"])


def test_the_units_typed_do_not_decide_a_tie():
    for wall in ("0.35 cm", "3.5 mm", "0.0035 m"):
        sheet = record(hoop, Q("1 bar"), Q("7 cm"), Q(wall))
        assert next(b for b in sheet.blocks if isinstance(b, Comparison)).outcome.en == "thick"


def test_a_name_assigned_twice_keeps_both_values():
    @calculation
    def twice(a):
        x = 2 * a
        y = x + a
        x += y
        return x

    first, _, second = (line for line in lines(record(twice, 1.5)) if line.formula)
    assert (first.value, second.value) == (3, 7.5)
    assert second.operands[0] is first


def test_loops_indexing_and_sums_are_written_out():
    @calculation
    def reactions(loads, arms):
        total = 0
        for F in loads:
            total = total + F
        M = sum(F * x for F, x in zip(loads, arms, strict=True))
        first = 2 * loads[0]
        peak = max(loads)
        return total, M, first, peak

    arguments = [Q("2 kN"), Q("500 N")], [Q("1 m"), Q("4 m")]
    assert list(map(show, reactions(*arguments))) == ["2.5 kN", "4 kNm", "4 kN", "2 kN"]
    assert len(by_symbol(record(reactions, *arguments))["M"].operands) == 4


def test_a_list_grows_in_place_and_a_bare_number_is_a_condition():
    @calculation
    def grown(a, k):
        parts = [a]
        same = parts
        parts += [2 * a]
        if k:
            total = sum(same) * math.sin(math.radians(k))
            return total

    assert grown(1.0, 30.0) == pytest.approx(1.5)
    assert [b.relation for b in record(grown, 1.0, 0.0).blocks if isinstance(b, Comparison)] == ["="]
    with pytest.raises(CalculationError, match="radians needs a plain number"):
        grown(1.0, Q("30 m"))


def test_a_number_from_elsewhere_is_marked_as_given():
    @calculation
    def fetched(a):
        sizes = list(itertools.starmap(plain_helper, [[a]]))
        x = 2 * sizes[0]

    assert by_symbol(record(fetched, Q("1 m")))["sizes_1"].status == "given"


def test_a_conditional_expression_prints_the_arm_taken():
    @calculation
    def pick(a, b):
        x = 2 * (a if a > b else b) + 1
        return x

    assert (pick(1.0, 3.0), pick(5.0, 3.0)) == (7, 11)
    assert by_symbol(record(pick, 1.0, 3.0))["x"].names == ("b",)


def test_a_call_prints_its_argument_and_takes_the_callers_symbols():
    @calculation
    def square(side):
        return side**2

    @calculation
    def outer(a):
        b = 2 * a
        A = square(b)
        B = square(a + b) + A
        return B

    found = by_symbol(record(outer, Q("1 m")))
    assert found["A"].names == ("b",)
    assert (found["side"].value, found["B"].names, found["B"].value) == (3, ("square", "A"), 13)


def test_two_values_with_one_symbol_are_told_apart():
    @calculation
    def half(a):
        M = a / 2
        return M

    @calculation
    def both(a, b):
        left, right = half(a), half(b)
        total = left + right

    assert by_symbol(record(both, 1.0, 2.0))["total"].names == ("left", "right")


def test_comments_describe_lines():
    @calculation
    def commented(a, name):
        # Stands free || Staat los

        # Above, for {name}
        # || Erboven
        x = 2 * a
        y = (  # 5 % of σ
            x * 0.05 + a * 1000000000 + a * 1000000000 + a * 1000000000 + a * 1000000000 + a * 1000000000 + a
        )
        z = y  # type: ignore

    sheet = record(commented, 1.0, "A || {x}")
    assert [b.text.nl for b in sheet.blocks if isinstance(b, Paragraph)] == ["Staat los"]
    found = by_symbol(sheet)
    assert (str(found["x"].text), found["x"].text.nl) == ("Above, for A || {x}", "Erboven")
    assert (str(found["y"].text), found["z"].text) == ("5 % of σ", None)


def test_an_empirical_formula_takes_numbers_in_the_units_it_assumes():
    @calculation
    def modulus(f):
        E = step(9500 * (f + 8) ** (1 / 3), "N/mm2", assumes=("N/mm2",))
        return E

    assert modulus(Q("190 bar")).m_as("MPa") == pytest.approx(28500)


def test_solve_finds_the_root_and_puts_it_back():
    @calculation
    def root(a):
        z = solve(lambda z: z**3 == a**2 * z + 6 * a**3, 0, 10 * a, "cm", "z")
        return z

    sheet = record(root, Q("10 mm"))
    assert show(sheet.results["z"]) == "2 cm"
    assert [type(block) for block in sheet.blocks[-3:]] == [Equation, Step, Comparison]
    assert root(Q([10, 30], "mm")).m_as("cm") == pytest.approx([2, 6])


def test_checks_sections_and_keys():
    @calculation
    def checked(F, R):
        with section("One", "one"), section("Two"), scope("pile", subscript="p"):
            S = step(2 * F, "kN", "load")
            check(S <= R)
            check(R >= 4 * S, "margin")
            result("force", S)
            warn("High", when=S > R / 4)

    sheet = record(checked, Q("1 kN"), Q("4000 N"))
    assert [block.number for block in sheet.blocks if isinstance(block, Heading)] == ["1", "1.1"]
    assert sheet.steps["one.pile.force"].symbol == "S_p"
    assert {key: (c.passed, c.utilisation) for key, c in sheet.checks.items()} == {
        "one.pile.load": (True, 0.5),
        "one.pile.margin": (False, 2),
    }
    assert (sheet.passed, sheet.warnings) == (False, ["High"])


def test_a_limit_below_zero_cannot_give_a_reassuring_utilisation():
    @calculation
    def checked(p, limit):
        check(p <= limit, "p")

    assert record(checked, 3.0, -1.0).to_json()["checks"]["p"] == {"passed": False, "utilisation": None}


def test_repeated_work_prints_the_governing_item():
    @calculation
    def pile(load):
        R = 2 * load
        return R

    @calculation
    def piles(loads):
        forces, worst = each(loads, pile, lambda R: R)
        R_max = max(forces)
        table("Piles", [Column("R", "kN")], [[R] for R in forces], bold=[worst])

    sheet = record(piles, [Q("1 kN"), Q("3 kN"), Q("2 kN")])
    assert [line.value for line in lines(sheet) if line.symbol == "R_2" and line.shown] == [6000]
    assert by_symbol(sheet)["R_max"].names == ("R_1", "R_2", "R_3")


def test_a_value_from_outside_depends_on_what_went_in():
    @calculation
    def looked_up(a):
        x = 2 * a
        k = given(np.interp(x, [0, 10], [0, 1]), status="table")

    found = by_symbol(record(looked_up, 2.0))
    assert found["x"] in behind(found["k"])
    assert found["k"].value == pytest.approx(0.4)


def test_require_names_the_input():
    with pytest.raises(InputError, match="span: too long"):
        require(False, "span", "too long || te lang")


def plain_helper(x):
    return 2 * x


@calculation
def mixed_dimensions(a):
    x = a + a * a


@calculation
def wrong_result_unit(a):
    x = step(a * a, "kN")


@calculation
def bare_number_and_angle(a):
    x = sin(45 - Q("30 deg") / 2)


@calculation
def angle_against_bare_number(a):
    if Q("40 deg") > 30:
        x = a


@calculation
def hidden_formula(a):
    x = sys.getsizeof(a)


@calculation
def hidden_term(a):
    x = a + sys.getsizeof(a)


@calculation
def stripped_unit(a):
    x = 2 * a.magnitude


@calculation
def walrus(a):
    x = (y := a) * 2


@calculation
def negative_root(a):
    x = sqrt(-a * a)


@calculation
def sine_of_length(a):
    x = math.sin(a)


@calculation
def false_solution(a):
    confirm(a == 1.001 * a)


@calculation
def no_root(a):
    x = solve(lambda x: x * x == -a * a, 0, a, "m")


@calculation
def double_check(a):
    check(0 < a > 2 * a)


@pytest.mark.parametrize(
    ("function", "cause"),
    [
        (mixed_dimensions, "cannot add or subtract m and m²"),
        (wrong_result_unit, "the result is m², not kN"),
        (bare_number_and_angle, "bare number and an angle"),
        (angle_against_bare_number, "bare number and an angle"),
        (hidden_formula, r"`sys.getsizeof\(a\)` cannot be printed"),
        (hidden_term, r"`sys.getsizeof\(a\)` cannot be printed"),
        (stripped_unit, "strips a unit"),
        (walrus, ":= operator"),
        (negative_root, "no finite value"),
        (sine_of_length, "sin needs a plain number, not m"),
        (false_solution, "the two sides differ"),
        (no_root, "no single root"),
        (double_check, "one comparison"),
    ],
)
def test_what_cannot_be_printed_truthfully_is_refused_with_file_and_line(function, cause):
    line = function.function.__code__.co_firstlineno + 2
    with pytest.raises(CalculationError, match=rf"test_lines\.py, line {line}: .*{cause}"):
        function(Q("2 m"))


def test_a_function_without_source_is_refused():
    scope = {}
    exec("def f(a):\n    x = 2 * a", scope)
    with pytest.raises(CalculationError, match="source of f cannot be read"):
        calculation(scope["f"])(1.0)
