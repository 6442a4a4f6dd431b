"""The worksheets against computations by other routes, on plain numbers in SI. Those are model-made."""

import math

import numpy as np
import pytest

from rekennota.cases import load_case
from rekennota.reports import render_report
from support import ROOT
from support.readers import assert_checks_out

FOLDER = ROOT / "examples" / "worksheets"
WORKSHEETS = sorted(path.stem for path in FOLDER.glob("*.py"))


def values(name, **overrides):
    sheet = load_case(FOLDER / f"{name}.py", overrides).run()
    return {key: step.value for key, step in sheet.steps.items()}


@pytest.mark.parametrize("name", WORKSHEETS)
def test_can_be_redone_from_its_page_in_every_format(name):
    sheet = load_case(FOLDER / f"{name}.py").run()
    assert sheet.passed and not sheet.warnings and (FOLDER / f"{name}.expected.csv").exists()
    assert_checks_out(sheet)
    assert all(render_report(sheet, kind) for kind in ("html", "docx", "xlsx"))


@pytest.mark.parametrize(("a", "F"), [(2, 60e3), (4.5, 150e3), (0, 10e3)])
def test_concrete_beam(a, F):
    found = values("concrete_beam", a=f"{a} m", F=f"{F} N")
    x = np.linspace(0, 6, 60001)
    moments = 30e3 * x * (6 - x) / 2 + F * np.minimum(x * (6 - a), a * (6 - x)) / 6
    ratio = 4 * math.pi * 0.01**2 * 435 / (0.3 * 0.5 * 20)
    assert found["M_Ed"] == pytest.approx(moments.max(), rel=1e-8)
    assert found["V_Ed"] == pytest.approx(90e3 + F * max(a, 6 - a) / 6)
    assert found["M_Rd"] == pytest.approx(ratio * (1 - ratio / 2) * 0.3 * 0.5**2 * 20e6)
    assert found["V_Rd_s"] == pytest.approx(0.5 * (1 - ratio / 2) / 0.125 * 2 * math.pi * 0.004**2 * 435e6)


@pytest.mark.parametrize(("D", "t", "L"), [(168.3, 6.3, 4.5), (273, 10, 3), (114.3, 5, 7)])
def test_steel_column(D, t, L):
    """At its resistance, the bowed column just yields."""
    found = values("steel_column", tube=f"CHS {D}x{t}", L_cr=f"{L} m")
    area, gyration = math.pi * (D - t) * t / 1e6, math.hypot(D, D - 2 * t) / 4000
    assert (found["A"], found["I"]) == pytest.approx((area, area * gyration**2), rel=5e-4)  # four digits in the table
    stress, euler = found["N_Rd"] / found["A"], math.pi**2 * 210e9 * found["I"] / found["A"] / L**2
    bow = 0.21 * (math.sqrt(355e6 / euler) - 0.2)
    assert stress < euler and stress * (1 + bow / (1 - stress / euler)) == pytest.approx(355e6)


@pytest.mark.parametrize("x_V", [0.25, -0.4])
def test_bolt_group(x_V):
    """The plate's three movements, from equilibrium about the origin."""
    x, y = np.tile([0, 0.1], 3), np.repeat([0, 0.08, 0.16], 2)
    moves = np.array([row for at in zip(x, y, strict=True) for row in ([1, 0, -at[1]], [0, 1, at[0]])])
    forces = moves @ np.linalg.solve(moves.T @ moves, [0, 120e3, 120e3 * x_V])
    found = values("bolt_group", x_V=f"{x_V} m")
    assert [found[f"F.{i}"] for i in range(1, 7)] == pytest.approx(np.hypot(forces[::2], forces[1::2]))


@pytest.mark.parametrize(("L", "h"), [(8, 4), (5, 6)])
def test_portal_frame(L, h):
    """The closed forms for a symmetric and an antisymmetric load."""
    k, q, H = 2 * h / L, 12e3, 20e3
    corner, head, foot = (
        q * L**2 / (6 * (k + 2)),
        H * h / 2 * 3 * k / (6 * k + 1),
        H * h / 2 * (3 * k + 1) / (6 * k + 1),
    )
    found = values("portal_frame", L=f"{L} m", h=f"{h} m")
    moments = [corner / 2 - foot, corner - head, -corner - head, -corner / 2 - foot]
    assert [found[f"M.{i}"] for i in range(1, 5)] == pytest.approx(moments)
    assert found["u.1"] == pytest.approx(H * h**3 * (3 * k + 2) / (12 * 12e6 * (6 * k + 1)))
    x = np.linspace(0, L, 20001)
    assert found["M_f"] == pytest.approx(max(q * x * (L - x) / 2 - corner + head * (1 - 2 * x / L)))


@pytest.mark.parametrize(("typed", "inside"), [("180 °C", 453.15), ("752 °F", 673.15)])
def test_heat_loss(typed, inside):
    """Resistances in series, with a coefficient for radiation that is iterated."""
    D, room, surface = 0.2143, 293.15, 300.0
    for _ in range(100):
        outer = 1 / (math.pi * D * 40 * (4 + 0.9 * 5.670374e-8 * (surface**2 + room**2) * (surface + room)))
        loss = (inside - room) / (math.log(D / 0.1143) / (2 * math.pi * 0.045 * 40) + outer)
        surface = room + loss * outer
    found = values("heat_loss", T_i=typed)
    assert (found["Phi"], found["T_s"]) == pytest.approx((loss, surface - 273.15))


@pytest.mark.parametrize(("size", "d"), [("2x10", 9.25), ("2x6", 5.5)])
def test_floor_joist(size, d):
    """In inches and pounds."""
    psi, L, dead, live = 6894.757293168, 162, 12 * 16 / 144, 40 * 16 / 144
    found = values("floor_joist", size=size)
    assert found["f_b"] / psi == pytest.approx((dead + live) * L**2 / (2 * d**2))
    assert found["f_v"] / psi == pytest.approx((dead + live) * L / (2 * d))
    assert found["delta"] / 0.0254 == pytest.approx(5 * live * L**4 / (48 * 1.6e6 * d**3))
