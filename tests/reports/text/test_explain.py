"""`explain`: the steps behind one result, with the digits of the report."""

import re

import pytest

from rekennota.calcs import InputError, Q, calculation, check, solve, tabulated
from rekennota.calcs.sheet.sheet import behind
from rekennota.cases import example_files, load_case, method_names
from rekennota.cli import main
from rekennota.reports.text.explain import explain
from support import example, latex, run_example
from support.algebra import chain, wrapped
from support.formulas import random_case
from support.pocket import check_line
from support.reading import latex_lines, latex_tokens

CROSSING = str(example("pe100-dike"))
LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
RAISED = "[⁰¹²³⁴-⁹⁻]+"
UNIT = r"°| (?![·/] )(?:[^\W\d]|[%‰]|1/)(?:[^\s(),;|⌋⌉]|\([^\s()]+\))*"
TOKEN = re.compile(
    rf"(?P<digits>\d[\d\u202f]*(?:[.,]\d+)?)(?:·10(?P<scale>{RAISED}))?(?P<unit>{UNIT})?|(?P<power>{RAISED})"
    r"|(?P<call>[a-z]{2,}(?:10)?|[√∛])(?=\()|(?P<symbol>[^\W\d](?:(?!" + RAISED + r")[\w′*\u0304]|,(?=\w))*)"
    r"|(?P<opens>(?<![^ (|−⌊⌈])\|(?![ )|,;]|$)|(?<![^ (−])\|(?=\|+[^ )|,;])|[⌊⌈])|(?P<sign>\S)"
)


def text_tokens(line):
    """Reads a line of the terminal into the tokens of `support.reading`."""

    def power(raised):
        digits = raised.translate(LOWERED)
        return ["^", *wrapped(["-"] * digits.startswith("-") + [("digits", digits.lstrip("-"))])]

    tokens = []
    for found in TOKEN.finditer(line):
        if found["digits"]:
            tokens.append(("digits", found["digits"].replace("\u202f", "")))
            tokens += ["*", ("digits", "10"), *power(found["scale"])] if found["scale"] else []
            if found["unit"]:
                tokens.append(("unit", re.sub(RAISED, lambda r: "^" + r[0].translate(LOWERED), found["unit"].strip())))
        elif found["power"]:
            tokens += power(found["power"])
        elif found["call"]:
            tokens.append(("call", {"√": "sqrt", "∛": "cbrt"}.get(found[0], found[0])))
        elif found["symbol"]:
            tokens.append(("pi",) if found[0] == "π" else ("symbol", found[0]))
        elif found["opens"]:
            tokens += [("call", {"|": "abs", "⌊": "floor", "⌈": "ceil"}[found[0]]), "("]
        else:
            tokens.append({"·": "*", "−": "-", ";": ",", "|": ")", "⌋": ")", "⌉": ")"}.get(found[0], found[0]))
    return tokens


def formulas(text):
    """Each worked line, unbroken."""
    lines = re.findall(r"^    (?!Utilisation|Benutting)(\S.*(?:\n(?: {5,}|    (?=[=<>≤≥≠])).*)*)", text, re.MULTILINE)
    return [re.sub(r"\s*\n\s*", " ", line) for line in lines]


def numbers(tokens):
    return [token for token in tokens if token[0] in ("digits", "unit")]


@pytest.mark.parametrize("seed", range(6))
def test_random_formulas_can_be_redone_and_have_the_digits_of_the_report(tmp_path, seed):
    sheet, _ = random_case(tmp_path, seed)
    language, units = ("nl", "en")[seed % 2], ("si", "technical", "both")[seed % 3]
    for key, (printed, _) in zip(sheet.steps, latex_lines(latex(sheet, language, units)), strict=True):
        (line,) = formulas(explain(sheet, key, language=language, units=units))
        check_line(chain(text_tokens(line)))
        # The report may write a long root as a power of 1/2, which adds digits of its own.
        if r"\bigr)^{1/" not in printed:
            assert numbers(text_tokens(line)) == numbers(latex_tokens(printed)), line


@pytest.mark.parametrize("method", method_names())
def test_the_lines_behind_a_check_have_the_digits_of_the_report(method):
    sheet = load_case(example_files(method)[0]).run()
    key, target = [*sheet.steps.items(), *sheet.checks.items()][-1]
    text = explain(sheet, key, language="nl", units="si")
    explained = [numbers(text_tokens(line)) for line in formulas(text)]
    printed = [numbers(latex_tokens(line)) for line, _ in latex_lines(latex(sheet, "nl", "si"))]
    unprinted = sum(not block.shown for block in behind(target))
    assert sum(line not in printed for line in explained) <= unprinted < len(explained)
    assert max(len(line) for line in text.splitlines() if line.startswith("    ")) <= 80


def test_it_goes_from_the_inputs_down_and_holds_nothing_else():
    text = explain(run_example("pe100-dike"), "section.mean_diameter", language="en")
    title, inputs, choices, working, verdict = text.split("\n\n")
    assert title.startswith("Result section.mean_diameter: Mean diameter") and "soil.kind = clay" in choices
    assert "All 15 checks are met" in verdict
    assert [inputs, working] == [
        "Input\n"
        "  D_e = 200 mm   Outer diameter  [pipe.outer_diameter]\n"
        "  d_n = 18.2 mm  Wall thickness  [pipe.wall_thickness]",
        "1 Properties of the pipe\n"
        "  (1) Inner diameter  [section.inner_diameter]\n"
        "    D_i = D_e − 2 · d_n = 200 − 2 · 18.2 = 163.6 mm\n"
        "  (2) Mean diameter  [section.mean_diameter]\n"
        "    D_g = (D_e + D_i) / 2 = (200 + 163.6) / 2 = 181.8 mm",
    ]


def test_a_key_of_both_a_result_and_a_check_gives_the_result_first():
    result, verdict = explain(run_example("pe100-dike"), "long_term.hoop_stress").split("\nToets long_term")
    assert formulas(result)[-1] == "σ_y2,l = α_σ · σ_q,l = 0,65 · 6,627 = 4,308 N/mm²" and "MRS" not in result
    assert formulas(verdict)[-1] == "σ_y2,l = 4,308 N/mm² ≤ σ̄ = 7,6 N/mm²" and "Benutting 0,57: voldoet" in verdict


@calculation
def square(A=Q("400 mm2"), unused=3):
    a = solve(lambda a: a**2 == A, Q("0 mm"), Q("100 mm"), "mm")
    if a > Q("10 mm"):
        with tabulated():
            b = 2 * a
    else:
        b = a
    check(b <= Q("30 mm"), "fits")


def test_equations_branches_and_lines_left_to_a_table_are_all_there():
    text = explain(square.sheet(), "fits", language="en")
    assert formulas(text) == [
        *("a² = A", "a = 20 mm", "a² = 20² = 400 mm² = A = 400 mm²", "a = 20 mm > 10 mm"),
        *("b = 2 · a = 2 · 20 = 40 mm", "b = 40 mm > 30 mm"),
    ]
    assert "Utilisation 1.33: NOT MET" in text and "unused" not in text


def test_the_command_takes_overrides_language_and_units(capsys):
    options = ["--set", "pipe.wall_thickness=20 mm", "--lang", "en", "--units", "technical"]
    assert main(["explain", CROSSING, "section.inner_diameter", *options]) == 0
    assert formulas(capsys.readouterr().out) == ["D_i = D_e − 2 · d_n = 20 − 2 · 2 = 16 cm"]


def test_a_failing_case_is_explained_with_status_1_and_says_why(capsys):
    assert main(["explain", CROSSING, "section.inner_diameter", "--set", "pipe.wall_thickness=5 mm"]) == 1
    assert "wordt niet voldaan" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("key", "help"),
    [
        ("long_term.hoop_stres", "did you mean long_term.hoop_stress?"),
        ("longterm.hoopstress", "did you mean long_term.hoop_stress"),
        ("Inner_Diameter", "did you mean section.inner_diameter?"),
        ("zzz", "`rekennota run` lists them"),
        ("", "`rekennota run` lists them"),
    ],
)
def test_an_unknown_key_is_refused_with_help(capsys, key, help):
    assert main(["explain", CROSSING, key]) == 2
    output = capsys.readouterr()
    assert help in output.err and not output.out


def test_the_function_raises_an_input_error():
    with pytest.raises(InputError, match="did you mean fits"):
        explain(square.sheet(), "fit")
