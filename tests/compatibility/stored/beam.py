from rekennota.calcs import Q, calculation, check, step


@calculation
def beam(q=Q("5 kN/m"), L=Q("6 m"), W=Q("324 cm3"), f_y=Q("235 MPa")):
    """Steel beam."""
    M = step(q * L**2 / 8, "kNm")
    sigma = step(M / W, "N/mm2")
    check(sigma <= f_y, "bending")
