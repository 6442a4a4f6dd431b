"""The sheet keeps symbols apart. Each calculation here passes both readers, and prints the line that is asked of it."""

import pytest

from support.plain import plain_lines, run_lines
from support.readers import assert_checks_out

MOMENT = "@calculation\ndef M(q, L, x):\n    return q * x * (L - x) / 2\n"
AREA = "@calculation\ndef area(d):\n    A = math.pi * d**2 / 4\n    return A\n"
SECTIONS = 'import pandas as pd\nTABLE = pd.DataFrame({"W": [194.0], "A": [28.5]}, index=["IPE200"])\n'
BEAM = 'q=Q("4 kN/m"), L=Q("8 m")'
HEATS = 'T_1=Q("20 °C"), T_2=Q("80 °C")'


def assert_prints(folder, parameters, body, wanted, above="", open_lines=0):
    sheet = run_lines(folder, body, parameters, above)
    assert assert_checks_out(sheet, open_lines=open_lines).redone
    assert wanted in "\n".join(plain_lines(sheet))
    return sheet


@pytest.mark.parametrize(
    ("above", "body", "wanted"),
    [
        (MOMENT, 'M_1 = M(q, L, L / 4)\nM_2 = M(q, L, Q("1 m")) + M(q, L, Q("4 m"))', "M_2 = M_a + M_b = 14 + 32"),
        (AREA, "A_i = area(L)\nA_o = area(2 * L)\nr = A_o / A_i", "r = A_o / A_i = 201.1 / 50.27 = 4"),
        (SECTIONS, 'k = TABLE.loc["IPE200", "W"] / TABLE.loc["IPE200", "A"]', "k = W / A = 194 / 28.5 = 6.807"),
    ],
    ids=["called twice", "named by the caller", "table"],
)
def test_values_from_elsewhere(tmp_path, above, body, wanted):
    assert_prints(tmp_path, BEAM, body, wanted, above)


@pytest.mark.parametrize(
    ("parameters", "body", "wanted"),
    [
        ("c=[2.0, 3.0]", "k = [5.0, 7.0]\ny = c[1] * k[1]", "y = c_2 · k_2 = 3 · 7"),
        (
            "",
            "K = [[2.0, 3.0], [5.0, 7.0]]\nd = K[0][0] * K[1][1] - K[0][1] * K[1][0]",
            "K_1,1 · K_2,2 − K_1,2 · K_2,1",
        ),
        ("x=[2.5]", "S = np.sum(np.array(x) * 2)", "S = Σ(x_i · 2) = 2.5 · 2"),
        ("K=[[1.0, 2], [3, 4]]", "r = np.sum(K, axis=0)\nS = np.sum(K)", "S = Σ(K_i,j) = 1 + 2 + 3 + 4"),
        ("", "x = [1.0, 2.0]\nS = sum(x)\nx[0] = 5.0\nT = sum(x)", "= 5 + 2 = 7"),
        (BEAM, "v = np.array([L, 2 * L])\ns = np.sum(v)\nv[0] = 7 * L\nt = np.sum(v)", "= 56 + 16 = 72 m"),
        ('r_i=Q("2 m")', "r = np.array([1.0, 2]) * r_i\nS = np.sum(r * r_i)", "S = Σ(r_a,i · r_i)"),
        ("i=1.5", "s = np.linspace(0, 2, 3) * i\nS = np.sum(s * i)", "S = Σ(s_i · i_a)"),
        (BEAM, "x = np.array([3.0] * 10) * L\ny = np.array([5.0] * 10) * q", "The items of v, y"),
        (BEAM, "x = np.linspace(0, L, 50)\nS = np.sum(x[::-1] * x)", "(50 rows)"),
        (BEAM, 'x = [Q("1.5 m"), Q("720 mm")]\ny = 2 * x[1]', "x = [1.5 m, 720 mm]"),
        ('p=Q("8 %")', "w = np.array([p, 0.5]) * 2", "= [0.16, 1]"),
    ],
)
def test_items_and_indices(tmp_path, parameters, body, wanted):
    assert_prints(tmp_path, parameters, body, wanted)


@pytest.mark.parametrize(
    ("body", "wanted"),
    [
        ("def inner(b):\n    f = lambda L: L * b\n    return f(2 * b)\ny = inner(L)", "f(L′) = L′ · L"),
        ("x_1 = 2 * L\nz = integral(lambda x1: x1 * x_1, 0, 1)", "(x′_1 · x_1) dx′_1"),
        ("a = 2 * L\nf = lambda x: a * x\ny = f(2)\na = 3 * L\nz = f(2) + y", "z = f(2) + y = 24 · 2 + 32"),
        ("M = lambda x: q * x**2\nM_1 = M(L)\nM = 2 * M_1", "M_a = 2 · M_1"),
        ('f = lambda x: x + Q("1 m")\ny = f(L)\nz = f(y)', "= 9 m\nz = f(y)"),
        ("cot = lambda x: 2 * x\ny = cot(L)", "y = cot(L) = 2 · 8"),
        ("J = integral(lambda t: integral(lambda s: s * t, 0, t), 0, 2)", "J = ∫[0 … 2] (f(t)) dt = 2"),
        ("x = solve(lambda x: x == math.cos(x), 0, 1)\nx = solve(lambda x: x**2 == 2, 0, 3)", "x² = 2\nx = 1.414"),
        ("a = step(L / 3, digits=2)\nb = a * 7", "a = L / 3 = 8 / 3 = 2.7 m"),
    ],
)
def test_functions_and_their_variables(tmp_path, body, wanted):
    assert_prints(tmp_path, BEAM, body, wanted)


@pytest.mark.parametrize(
    ("parameters", "body", "wanted"),
    [
        (HEATS, "f = lambda T: 1 / T\ny = 2 * f(T_1)", "y = 2 · (1 / (T_1 + 273.15 K))"),
        (HEATS, "T = np.linspace(T_1, T_2, 12)\nq = T**4", "q_i = (T_a,i + 273.15 K)⁴"),
        (HEATS, "T = np.array([T_1, T_2])\nS = np.sum(T**4)", "+ 273.15 K)⁴ + (T_2 + 273.15 K)⁴"),
        (HEATS, "J = integral(lambda T: 1 / T, T_1, T_2)", "f = 1 / (T + 273.15 K)"),
        (HEATS, "m = maximum(lambda x: x / T_1, 0, 2)", "f = x_max / (T_1 + 273.15 K)"),
        ('a=Q([20, 30], "deg")', "n = np.sin(a * np.pi / 180)", "n_i = sin(a_i · π / (180°))"),
        ("c=[1.0, 2.0]", "d = np.degrees(np.arctan(c))", "d_i = arctan(c_i) · 180° / π"),
        ('a=Q("30 deg")', "arc = lambda b: Q('2 m') * b\ns = arc(a)", "s = arc(a) = "),
        ('f=Q([20, 30], "MPa")', 'v = step(0.3 * np.sqrt(f), "MPa", assumes=("MPa",))', "[1.342, 1.643] MPa"),
    ],
)
def test_a_formula_in_symbols_hides_no_conversion(tmp_path, parameters, body, wanted):
    assert not assert_prints(tmp_path, parameters, body, wanted).warnings


def test_a_doubt_about_all_items_is_one_warning(tmp_path):
    (warning,) = run_lines(tmp_path, "w = np.linspace(T_1, T_2, 12)\nq = w**4", HEATS).warnings
    assert warning.startswith("w is taken for a temperature")


def test_a_function_with_a_branch_is_worked_out_at_one_point_under_its_final_name(tmp_path):
    body = """
    f = 2 * q
    def g(x):
        a = 2 * x
        if a > L:
            a = L
        return a * x
    W = integral(lambda x: 1 * g(x), 0, L)
    """
    assert_prints(tmp_path, BEAM, body, "The function f_2, worked out", open_lines=1)
