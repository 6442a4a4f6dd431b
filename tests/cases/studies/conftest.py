import pytest

BEAM = '''
from rekennota.calcs import Q, calculation, check, require, solve, step, warn


@calculation
def beam(L=Q("6 m"), q=Q("5 kN/m"), W=Q("100 cm3"), n=2, f_y=Q("235 N/mm2")):
    """Steel beam."""
    require(L <= 3 * Q("5 m"), "L", "at most 15 m, not {L} || ten hoogste 15 m, niet {L}", L=L)
    warn("Long span of {L} || Grote overspanning van {L}", when=L > Q("10 m"), L=L)
    M = step(q * L**2 / 8, "kNm")
    sigma = step(M / (n * W), "N/mm2")
    check(sigma <= f_y, "bending")
    if L > Q("8 m"):
        z = solve(lambda z: z**2 == L * Q("1 m"), Q("0 m"), Q("99 m"), "m")
        check(z <= Q("3.5 m"), "long")
'''


@pytest.fixture
def beam(tmp_path):
    """A user's own calculation, with a limit, a warning, a branch, a solved step and a whole number."""
    path = tmp_path / "beam.py"
    path.write_text(BEAM)
    return path


@pytest.fixture
def own_case(tmp_path):
    """Makes a case of a calculation with the inputs x and n and these lines."""
    from rekennota.cases import load_case

    def make(*lines, helper=""):
        path = tmp_path / "own.py"
        head = f"from rekennota.calcs import *\n{helper}\n@calculation\ndef own(x=1.0, n=1):\n"
        path.write_text(head + "".join(f"    {line}\n" for line in lines), "utf-8")
        return load_case(path)

    return make
