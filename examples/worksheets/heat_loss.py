from rekennota.calcs import Q, calculation, check, headline, log, note, pi, section, solve, step


@calculation
def heat_loss(
    T_i=Q("180 °C"),  # Temperature of the pipe || Temperatuur van de buis
    T_a=Q("20 °C"),  # Temperature of the room || Temperatuur van de ruimte
    D_i=Q("114.3 mm"),  # Diameter of the pipe || Diameter van de buis
    t=Q("50 mm"),  # Thickness of the insulation || Dikte van de isolatie
    L=Q("40 m"),  # Length || Lengte
    k=Q("0.045 W/(m*K)"),  # Conductivity of the insulation || Warmtegeleiding van de isolatie
    h=Q("4 W/(m2*K)"),  # Convection coefficient || Convectiecoëfficiënt
    epsilon=0.9,  # Emissivity of the jacket || Emissiefactor van de mantel
    T_max=Q("50 °C"),  # Highest temperature to touch || Hoogste aanraaktemperatuur
):
    """Heat loss of an insulated pipe || Warmteverlies van een geïsoleerde buis

    Conduction, convection and radiation. || Geleiding, convectie en straling.
    """
    with section("Surface temperature || Oppervlaktetemperatuur"):
        sigma = Q("5.670374e-8 W/(m2*K4)")  # Stefan-Boltzmann constant || Constante van Stefan-Boltzmann
        D = D_i + 2 * t  # Diameter of the jacket || Diameter van de mantel
        U = step(2 * k / (D * log(D / D_i)), "W/(m2*K)")  # Conductance of the insulation || Doorgang door de isolatie
        T_1 = T_i.to("K")  # The pipe, in kelvin || De buis, in kelvin
        T_2 = T_a.to("K")  # The room, in kelvin || De ruimte, in kelvin
        # What reaches the jacket leaves it || Wat de mantel bereikt, verlaat hem ook
        T = solve(lambda T: h * (T - T_2) + epsilon * sigma * (T**4 - T_2**4) == U * (T_1 - T), T_2, T_1)
        T_s = T.to("°C")  # Temperature of the jacket || Temperatuur van de mantel
        check(T_s <= T_max)  # Safe to touch || Veilig aan te raken

    with section("Loss || Verlies"):
        A = step(pi * D * L, "m2")  # Area of the jacket || Oppervlak van de mantel
        Phi_c = h * A * (T - T_2)  # By convection || Door convectie
        Phi_r = epsilon * sigma * A * (T**4 - T_2**4)  # By radiation || Door straling
        Phi = Phi_c + Phi_r  # Heat loss || Warmteverlies
        headline(Phi, digits=2)

    note("assumption", "The walls are as warm as the air. || De wanden zijn even warm als de lucht.")
    note("not checked", "supports, flanges and valves || opleggingen, flenzen en afsluiters")
    note("not checked", "conformity to any standard || overeenstemming met een norm")
