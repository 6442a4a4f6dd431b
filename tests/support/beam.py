"""A small calculation of a user's own, whose results are easy to redo by head."""

BEAM = '''
from rekennota.calcs import Q, calculation, check


@calculation
def beam(L=Q("6 m"), q=Q("5 kN/m"), W=Q("100 cm3"), f_y=Q("235 N/mm2")):
    """Steel beam"""
    M = q * L**2 / 8  # Moment
    sigma = M / W  # Stress
    u = sigma / f_y  # Share of the strength
    check(sigma <= f_y, "strength")
'''


def beam(folder, expected=None, source=BEAM):
    """M = 22.5 kNm, sigma = 225 N/mm2 and u = 0.957447."""
    path = folder / "beam.py"
    path.write_text(source, encoding="utf-8")
    if expected is not None:
        path.with_suffix(".expected.csv").write_bytes(expected if isinstance(expected, bytes) else expected.encode())
    return path
