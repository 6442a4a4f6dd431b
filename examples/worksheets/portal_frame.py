import numpy as np

from rekennota.calcs import Drawing, Q, calculation, check, figure, note, section, step


def sketch(L, h):
    drawing, foot = Drawing(height=45), L / 20
    drawing.line([(0 * L, 0 * h), (0 * L, h), (L, h), (L, 0 * h)], stroke="thick")
    for x, corner, side in ((0 * L, "`phi_B`", "below right"), (L, "`phi_C`", "below left")):
        drawing.line([(x - foot, 0 * h), (x + foot, 0 * h)], stroke="thick")
        drawing.label((x, h), corner, side)
    for x in np.linspace(0 * L, L, 13):
        drawing.arrow((x, h + 2 * foot), (x, h), "accent")
    drawing.label((L / 2, h + 2 * foot), "`q`", "above", "accent")
    drawing.arrow((-4 * foot, h), (0 * L, h), "accent")
    drawing.label((-4 * foot, h), "`H`", "left", "accent")
    drawing.dimension((0 * L, 0 * h), (L, 0 * h), "`L`", -6)
    drawing.dimension((L, 0 * h), (L, h), "`h`", -10)
    return drawing


@calculation
def portal_frame(
    L=Q("8 m"),  # Span || Overspanning
    h=Q("4 m"),  # Height || Hoogte
    q=Q("12 kN/m"),  # Load on the beam || Belasting op de ligger
    H=Q("20 kN"),  # Sideways load || Zijdelingse belasting
    EI_c=Q("12000 kN*m2"),  # Bending stiffness of a column || Buigstijfheid van een kolom
    EI_b=Q("24000 kN*m2"),  # Bending stiffness of the beam || Buigstijfheid van de ligger
    M_Rd=Q("130 kNm"),  # Moment resistance of the members || Momentcapaciteit van de staven
):
    """Portal frame || Portaal

    Fixed feet, by the stiffness method. || Ingeklemde voeten, met de verplaatsingsmethode.
    """
    figure("The frame || Het portaal", lambda: sketch(L, h), overview=True)

    with section("Displacements || Verplaatsingen"):
        # The unknowns are the sway and the clockwise rotations `phi_B` and `phi_C`. ||
        # De onbekenden zijn de uitwijking en de hoekverdraaiingen `phi_B` en `phi_C`, met de klok mee.

        k_c = EI_c / h  # Stiffness of a column || Stijfheid van een kolom
        k_b = EI_b / L  # Stiffness of the beam || Stijfheid van de ligger
        M_0 = q * L**2 / 12  # Fixed-end moment || Inklemmingsmoment
        # Stiffness matrix || Stijfheidsmatrix
        K = np.array([
            [24 * k_c / h**2, -6 * k_c / h, -6 * k_c / h],
            [-6 * k_c / h, 4 * (k_c + k_b), 2 * k_b],
            [-6 * k_c / h, 2 * k_b, 4 * (k_c + k_b)],
        ])  # fmt: skip
        F = np.array([H, M_0, -M_0])  # Loads || Belastingen
        u = np.linalg.solve(K, F)  # Sway and rotations || Uitwijking en hoekverdraaiingen
        check(abs(u[0]) <= h / 300, "sway")  # Sway || Uitwijking

    with section("Moments || Momenten"):
        # From displacements to the moments at the feet and the heads ||
        # Van verplaatsingen naar de momenten in de voeten en de koppen
        S = np.array([[-6 / h, 2, 0], [-6 / h, 4, 0], [-6 / h, 0, 4], [-6 / h, 0, 2]])
        M = step(k_c * (S @ u), "kNm")  # Moments in the columns, left to right || Kolommomenten, van links naar rechts
        V_B = q * L / 2 + (M[1] + M[2]) / L  # Shear at the left end of the beam || Dwarskracht links in de ligger
        x = min(max(V_B / q, 0), L)  # Place of the span moment || Plaats van het veldmoment
        M_f = V_B * x - q * x**2 / 2 - M[1]  # Span moment || Veldmoment
        check(np.abs(M) <= M_Rd, "columns")  # Columns || Kolommen
        check(abs(M_f) <= M_Rd, "beam")  # Beam || Ligger

    note("assumption", "The members keep their length. || De staven behouden hun lengte.")
    note("not checked", "axial force, shear and stability || normaalkracht, dwarskracht en stabiliteit")
    note("not checked", "conformity to any standard || overeenstemming met een norm")
