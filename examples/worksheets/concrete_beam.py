from rekennota.calcs import Q, calculation, check, maximum, note, pi, plot, require, section, step


def area(phi):
    """Area of one bar || Oppervlak van één staaf"""
    return pi * phi**2 / 4


@calculation
def concrete_beam(
    L=Q("6 m"),  # Span || Overspanning
    q=Q("30 kN/m"),  # Design line load, self-weight included || Lijnlast, met eigen gewicht (rekenwaarde)
    F=Q("60 kN"),  # Design point load || Puntlast (rekenwaarde)
    a=Q("2 m"),  # Place of the point load || Plaats van de puntlast
    b=Q("300 mm"),  # Width || Breedte
    d=Q("500 mm"),  # Effective depth || Nuttige hoogte
    n=4,  # Number of bars || Aantal staven
    phi=Q("20 mm"),  # Bar diameter || Staafdiameter
    phi_w=Q("8 mm"),  # Stirrup diameter || Beugeldiameter
    s=Q("125 mm"),  # Stirrup spacing || Beugelafstand
    f_cd=Q("20 N/mm2"),  # Design strength of the concrete || Rekensterkte van het beton
    f_yd=Q("435 N/mm2"),  # Design strength of the steel || Rekensterkte van het staal
):
    """Reinforced concrete beam || Gewapende betonbalk

    A beam on two supports, in bending and shear. || Een balk op twee steunpunten, op buiging en dwarskracht.
    """
    with section("Forces || Krachten"):
        require(0 <= a <= L, "a", "must lie on the span || moet op de overspanning liggen")
        R_A = q * L / 2 + F * (L - a) / L  # Left reaction || Reactie links
        R_B = q * L + F - R_A  # Right reaction || Reactie rechts

        def V(x):
            """Shear force || Dwarskracht"""
            return R_A - q * x if x < a else R_A - q * x - F

        def M(x):
            """Bending moment || Buigend moment"""
            return R_A * x - q * x**2 / 2 - F * max(x - a, 0)

        plot(V, 0, L, "Shear force || Dwarskrachtenlijn")
        plot(M, 0, L, "Bending moment || Momentenlijn", y_downward=True)
        M_Ed = maximum(M, 0, L)  # Greatest moment || Grootste moment
        V_Ed = max(R_A, R_B)  # Greatest shear force || Grootste dwarskracht

    with section("Bending || Buiging"):
        A_s = n * area(phi)  # Bottom reinforcement || Onderwapening
        x_u = step(A_s * f_yd / (0.8 * b * f_cd), "mm")  # Depth of the compression zone || Hoogte van de drukzone
        check(x_u <= 0.45 * d)  # The steel yields first || Het staal vloeit eerst
        z = d - 0.4 * x_u  # Lever arm || Hefboomsarm
        M_Rd = step(A_s * f_yd * z, "kNm")  # Moment resistance || Momentcapaciteit
        check(M_Ed <= M_Rd)  # Bending || Buiging

    with section("Shear || Dwarskracht"):
        V_Rd_s = 2 * area(phi_w) / s * z * f_yd  # Resistance of the stirrups || Capaciteit van de beugels
        V_Rd_c = b * z * 0.5 * f_cd / 2  # Resistance of the struts || Capaciteit van de drukdiagonalen
        check(V_Ed <= min(V_Rd_s, V_Rd_c))  # Shear || Dwarskracht

    note("assumption", "A uniform stress over 0.8 `x_u`. || Een gelijkmatige spanning over 0,8 `x_u`.")
    note("assumption", "Struts at 45°, at half the strength. || Drukdiagonalen onder 45°, op halve sterkte.")
    note("not checked", "deflection, cracking and detailing || doorbuiging, scheurvorming en detaillering")
    note("not checked", "conformity to any standard || overeenstemming met een norm")
