from rekennota.calcs import Q, calculation, check, note, section

DEPTHS = {"2x6": Q("5.5 in"), "2x8": Q("7.25 in"), "2x10": Q("9.25 in"), "2x12": Q("11.25 in")}


@calculation
def floor_joist(
    size="2x10",  # Nominal size || Handelsmaat
    L=Q("13 ft 6 in"),  # Span || Overspanning
    s=Q("16 in"),  # Spacing || Hart-op-hartafstand
    p_D=Q("12 psf"),  # Dead load || Permanente belasting
    p_L=Q("40 psf"),  # Live load || Veranderlijke belasting
    F_b=Q("1100 psi"),  # Allowable bending stress || Toelaatbare buigspanning
    F_v=Q("180 psi"),  # Allowable shear stress || Toelaatbare schuifspanning
    E=Q("1600 ksi"),  # Modulus of elasticity || Elasticiteitsmodulus
):
    """Timber floor joist || Houten vloerbalk

    By allowable stresses, in US units. || Met toelaatbare spanningen, in Amerikaanse eenheden.
    """
    with section("Section || Doorsnede"):
        b = Q("1.5 in")  # Width || Breedte
        d = DEPTHS[size]  # Depth || Hoogte
        S = b * d**2 / 6  # Section modulus || Weerstandsmoment
        I = b * d**3 / 12  # Second moment of area || Traagheidsmoment

    with section("Strength || Sterkte"):
        w = (p_D + p_L) * s  # Line load || Lijnlast
        M = w * L**2 / 8  # Moment at midspan || Veldmoment
        f_b = M / S  # Bending stress || Buigspanning
        check(f_b <= F_b)
        V = w * L / 2  # Shear at a support || Dwarskracht bij een oplegging
        f_v = 3 * V / (2 * b * d)  # Shear stress || Schuifspanning
        check(f_v <= F_v)

    with section("Stiffness || Stijfheid"):
        delta = (5 * p_L * s * L**4 / (384 * E * I)).to("in")  # Live-load deflection || Bijkomende doorbuiging
        check(delta <= L / 360)

    note("not checked", "bearing, lateral stability and vibration || oplegdruk, kip en trillingen")
    note("not checked", "conformity to any standard || overeenstemming met een norm")
