import numpy as np

from rekennota.calcs import Drawing, Q, calculation, check, figure, note


def forces(x, y, right, up):
    drawing = Drawing(height=60)
    for number, (x_i, y_i, dx, dy) in enumerate(zip(x, y, right, up, strict=True), 1):
        drawing.arrow((x_i, y_i), (x_i + dx * Q("0.8 mm/kN"), y_i + dy * Q("0.8 mm/kN")), "accent")
        drawing.area(Drawing.arc((x_i, y_i), Q("7 mm")), "steel")
        drawing.label((x_i, y_i), str(number))
    return drawing


@calculation
def bolt_group(
    x=Q([0, 100, 0, 100, 0, 100], "mm"),  # Places of the bolts, across || Plaats van de bouten, horizontaal
    y=Q([0, 0, 80, 80, 160, 160], "mm"),  # Places of the bolts, upward || Plaats van de bouten, verticaal
    V=Q("120 kN"),  # Design load, upward || Belasting, omhoog (rekenwaarde)
    x_V=Q("250 mm"),  # Place of the load || Plaats van de belasting
    F_Rd=Q("94 kN"),  # Resistance of one bolt || Capaciteit van één bout
):
    """Eccentric bolt group || Excentrisch belaste boutgroep

    A rigid plate on elastic bolts. || Een stijve plaat op elastische bouten.
    """
    n = len(x)  # Number of bolts || Aantal bouten
    x_c = np.mean(x)  # Centre of the group || Zwaartepunt van de groep
    y_c = np.mean(y)  # Its height || De hoogte daarvan
    u = x - x_c  # Distances from the centre, across || Afstanden tot het zwaartepunt, horizontaal
    v = y - y_c  # Distances from the centre, upward || Afstanden tot het zwaartepunt, verticaal
    I_p = np.sum(u**2 + v**2)  # Polar moment || Polair moment
    M = V * (x_V - x_c)  # Moment about the centre || Moment om het zwaartepunt
    F_x = -M * v / I_p  # Forces across || Horizontale krachten
    F_y = V / n + M * u / I_p  # Forces upward || Verticale krachten
    F = np.hypot(F_x, F_y)  # Forces on the bolts || Krachten op de bouten
    figure("Forces on the bolts || Krachten op de bouten", lambda: forces(x, y, F_x, F_y))
    check(F_Rd >= F, "bolt")  # The most loaded bolt || De zwaarst belaste bout

    note("not checked", "bearing, the plate and the edge distances || stuik, de plaat en de randafstanden")
    note("not checked", "conformity to any standard || overeenstemming met een norm")
