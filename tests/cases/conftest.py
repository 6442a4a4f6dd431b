import pytest

ACCEPTING = """
from rekennota.calcs import Q, calculation, check, note, step


@calculation
def beam(L=Q("6 m")):
    M = step(Q("5 kN/m") * L**2 / 8, "kNm")
    check(M <= Q("40 kNm"), "bending")
    note("not checked", "Shear || Dwarskracht")
    if L > Q("3 m"):
        check(L <= Q("5 m"), "transport", supplementary=True)
"""


@pytest.fixture
def accepting(tmp_path):
    """Writes a case that accepts these checks. Its own check is met up to 8 m, its supplementary one up to 5 m."""

    def write(*checks, reason="Welded on site"):
        (tmp_path / "accepting.py").write_text(ACCEPTING, "utf-8")
        entries = "".join(f'[[report.accepted]]\ncheck = "{check}"\nreason = "{reason}"\n' for check in checks)
        (path := tmp_path / "accepting.toml").write_text(f'method = "accepting.py"\n{entries}', "utf-8")
        return path

    return write
