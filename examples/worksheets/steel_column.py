from rekennota.calcs import Q, calculation, check, note, pi, plot, read_table, section, sqrt

TUBES = read_table("tubes.csv")  # A and I are those of an exact ring


def reduction(lambda_bar, alpha):
    Phi = (1 + alpha * (lambda_bar - 0.2) + lambda_bar**2) / 2  # Auxiliary value || Hulpgrootheid
    return min(1, 1 / (Phi + sqrt(Phi**2 - lambda_bar**2)))


@calculation
def steel_column(
    tube="CHS 168.3x6.3",  # Section || Profiel
    L_cr=Q("4.5 m"),  # Buckling length || Kniklengte
    N_Ed=Q("600 kN"),  # Design axial force || Normaalkracht (rekenwaarde)
    f_y=Q("355 N/mm2"),  # Yield strength || Vloeigrens
    E=Q("210 GPa"),  # Modulus of elasticity || Elasticiteitsmodulus
    alpha=0.21,  # Imperfection factor || Imperfectiefactor
):
    """Steel column || Stalen kolom

    Buckling of a round tube, with an initial bow. || Knik van een ronde buis, met een vooruitbuiging.
    """
    with section("Section || Doorsnede"):
        row = TUBES[tube]
        D = row.D  # Diameter || Diameter
        t = row.t  # Wall thickness || Wanddikte
        A = row.A  # Area || Oppervlak
        I = row.I  # Second moment of area || Traagheidsmoment
        check(D / t <= 0.1 * E / f_y, "wall")  # The wall is compact || De wand is gedrongen

    with section("Buckling || Knik"):
        N_pl = A * f_y  # Squash load || Vloeikracht
        N_cr = pi**2 * E * I / L_cr**2  # Euler load || Eulerse kniklast
        lambda_bar = sqrt(N_pl / N_cr)  # Relative slenderness || Relatieve slankheid
        chi = reduction(lambda_bar, alpha)  # Reduction for buckling || Reductie voor knik
        N_Rd = chi * N_pl  # Buckling resistance || Knikweerstand
        check(N_Ed <= N_Rd)  # Buckling || Knik
        plot(lambda lambda_bar: reduction(lambda_bar, alpha), 0, 3, "Buckling curve || Knikkromme", y_title="`chi`")

    note("not checked", "bending and the connections || buiging en de verbindingen")
    note("not checked", "conformity to any standard || overeenstemming met een norm")
