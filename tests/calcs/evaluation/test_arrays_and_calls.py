"""How functions, vectors and tables print, what is refused, and rules that hold for any numbers."""

import numpy as np
import pytest

from rekennota.calcs import CalculationError, Q, calculation, integral, interpolate, maximum
from rekennota.calcs.sheet import sheet as sheets
from support.as_python import case_of
from support.plain import plain_lines, run_lines
from support.readers import assert_checks_out

seeded = pytest.mark.parametrize("seed", range(6))


@pytest.mark.parametrize(
    ("source", "line"),
    [
        ("M = lambda t: q * t**2 / 2\ny = M(a)", "M(t) = q · t² / 2"),
        ("y = P * (L - a) * (L > a)", "y = P · (L − a) · 1 = 10 kN · (6 m − 200 cm) · 1 = 40 kNm"),
        ("i = np.argmax(x)", "The greatest item of x is number 2."),
        ("free = [0, 2]\ny = x[free].sum()", "free: the places 1, 3, counted from 1."),
        ("v = x[x > L]", "v has no items."),
        ("v = []\nv.append(2 * L)", "v_1 = 2 · L = 2 · 6 = 12 m"),
        ("v = np.array(w)\nv[0] = c", "v_1 = c = 0.7"),
    ],
)
def test_prints(source, line, tmp_path):
    assert line in plain_lines(case_of(tmp_path, source).run())


@pytest.mark.parametrize(
    ("source", "warning"),
    [
        ("ok = x <= a", "write check(...)"),
        ("y = np.interp(c, [1, 2], [3, 4])", "outside the table"),
        ("y = integral(lambda t: np.interp(t, [0, 1], [3, 4]), 0, 2)", "outside the table"),
    ],
)
def test_warns(source, warning, tmp_path):
    (found,) = case_of(tmp_path, source).run().warnings
    assert warning in found


@pytest.mark.parametrize(
    ("source", "remedy"),
    [
        ("y = max(np.outer(x, w))", "write np.max"),
        ("y = np.matrix([[c, 1], [2, 3]]) * 2", "make it an np.array"),
        ("y = x + np.array([L, a])", "sizes 3 and 2 do not fit"),
        ("y = x + P", "cannot add"),
        ("y = np.linalg.solve([[c, c], [c, c]], [P, P])", "is a support or an equation missing"),
        ("y = np.linalg.solve([[P, P], [P, L]], [P, P])", "do not fit those of the others"),
        ("y = np.interp(c, [1, 0], [3, 4])", "use interpolate"),
        ("y = interpolate(c, {1: 3, 2: 4})", 'outside="hold"'),
        ("y = interpolate(L, {1: 3, 9: 4})", "write the column as Q"),
        ("y = integral(lambda t: 1 / (t - c), 0, 1)", "does not converge|no finite value"),
        ("y = np.linalg.cholesky(np.diag(x))", "divide by one first"),
        ("from scipy.integrate import simpson; y = simpson(x)", "would drop the unit"),
        ("from scipy.optimize import brentq; y = brentq(lambda t: 1 if t > c else -1, 0, 1)", "not zero"),
        ("from scipy.optimize import fsolve; y = fsolve(lambda v: [v[0] ** 2 + 1], [1.0])", "another guess"),
        ("y = np.percentile(w, 30)", r"given\(...\)"),
    ],
)
def test_refuses_with_file_line_and_remedy(source, remedy, tmp_path):
    with pytest.raises(CalculationError, match=rf"own.py, line 6: .*({remedy})"):
        case_of(tmp_path, source).run()


def test_a_calculation_keeps_its_keys_under_a_plain_helper(tmp_path):
    above = "@calculation\ndef part(t):\n    z = 2 * t\n    return z\ndef both(t):\n    return [part(t)]\n--\n"
    assert case_of(tmp_path, above + "y = 2 * both(L)[0]").run().results["part.z"] == Q("12 m")


def test_two_columns_of_one_name_stay_apart(tmp_path):
    assert case_of(tmp_path, "y = c\nz = 2 * np.interp(y, [0, 1], [10, 20])").run().steps["z"].value == pytest.approx(
        34
    )


def test_a_vector_is_checked_against_a_vector_item_by_item(tmp_path):
    checks = (
        case_of(tmp_path, "v = np.array([a, a, L])\ncheck(v >= x, 'low')\ncheck(x <= 2.5 * v, 'high')").run().checks
    )
    assert [(check.passed, round(check.utilisation, 9)) for check in checks.values()] == [(False, 2), (True, 0.8)]


def test_an_item_of_a_matrix_or_an_object_can_be_set(tmp_path):
    parameters = 'K=Q([[2.0, -1], [-1, 1]], "kN/mm"), loads={"G": Q("2 kN"), "Q": Q("3 kN")}'
    body = 'u = np.linalg.solve(K, [loads["G"], loads["Q"]])'
    sheet = run_lines(tmp_path, body, parameters, **{"K.item_1.1": "3 kN/mm", "loads.G": "1 kN"})
    assert [sheet.results[key].m_as("mm") for key in ("u.1", "u.2")] == pytest.approx([2, 5])
    assert_checks_out(sheet)


def test_an_endless_loop_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(sheets, "MOST_STEPS", 500)
    with pytest.raises(CalculationError, match=r"line 8: .*more than 500 steps"):
        case_of(tmp_path, "y = c\nwhile True:\n    y = y + 1").run()


def test_variants_are_not_taken_for_a_vector_of_their_length():
    @calculation
    def repeated(k, x=Q([1.0, 2.0, 4.0], "m")):
        return (k * x).sum() * len([1.0] * int(k))

    assert repeated(np.array([1.0, 2.0, 3.0])).m_as("m").tolist() == [7, 28, 63]


@calculation
def displacements(K, F):
    u = np.linalg.solve(K, F)
    return u, np.linalg.inv(K) @ F, np.linalg.det(K)


@seeded
def test_a_system_has_one_solution_in_any_units(seed):
    random = np.random.default_rng(seed)
    size = 2 + seed % 4
    K, F = random.normal(size=(size, size)) + 4 * np.eye(size), random.normal(size=size)
    loads, moves = random.choice(["N", "N*m"], size), random.choice(["m", ""], size)
    lengths = random.choice(["mm", "cm", "ft"], (size, size))

    def typed(value, load, move, length):
        quantity = Q(value, load) / Q(1.0, move or "")
        return quantity.to(f"kN*{length}**{round(quantity.dimensionality['[length]']) - 1}")

    matrix = [[typed(K[i, j], loads[i], moves[j], lengths[i, j]) for j in range(size)] for i in range(size)]
    solved, inverted, determinant = displacements(matrix, [Q(F[i], loads[i]) for i in range(size)])
    for found in (solved, inverted):
        sizes = [(Q(1.0, "") * value).m_as(move) for value, move in zip(found, moves, strict=True)]
        assert sizes == pytest.approx(np.linalg.solve(K, F))
    assert determinant.to_base_units().magnitude == pytest.approx(np.linalg.det(K))


@seeded
def test_interpolation_is_that_of_numpy_in_any_unit_and_order(seed):
    random = np.random.default_rng(seed)
    xs, ys = np.sort(random.uniform(0, 9, 2 + seed)), random.normal(size=2 + seed)
    for x in (*xs, *random.uniform(-1, 10, 5)):
        turn = random.choice([1, -1])
        found = interpolate(Q(100 * x, "cm"), Q(xs[::turn], "m"), Q(ys[::turn], "kN"), outside="hold")
        assert found.m_as("kN") == pytest.approx(np.interp(x, xs, ys), abs=1e-12)


@seeded
def test_integral_and_maximum_of_a_broken_line_are_exact(seed):
    a, rise, fall = np.random.default_rng(seed).uniform(0.5, 5.5, 3)
    at, up, down = Q(a, "m"), Q(rise, "kN"), Q(fall, "kN")

    def M(x):
        return up * x if x < at else up * at - down * (x - at)

    area = rise * a**2 / 2 + rise * a * (6 - a) - fall * (6 - a) ** 2 / 2
    assert integral(M, 0, Q("600 cm")).m_as("kN*m**2") == pytest.approx(area, rel=1e-8)
    assert maximum(M, 0, Q("600 cm")).m_as("kN*m") == pytest.approx(rise * a, rel=1e-8)
