"""Steps 2 and 3: whether the simplified method applies, and the crater of a leak."""

from ... import Q, Quantity, at_most, calculation, check, given, headline, paragraph, pi, section, sqrt, step, warn
from . import prose
from .inputs import Crossing
from .pipe import Section


@calculation
def applicability(case: Crossing, pipe: Section) -> None:
    p_d, H, v_1, D_i = (
        case.gas.design_pressure,
        case.installation.cover,
        case.standard.applicability_factor,
        pipe.D_i,
    )
    with section("Is the simplified method allowed? || Toepasbaarheid van de vereenvoudigde methode"):
        paragraph(prose.GAS_CRITERION)
        # Criterion for the simplified method || Criterium voor de vereenvoudigde methode
        Phi = step(
            (p_d ** (1 / 1.4) * v_1 * D_i**2) ** 3 / (1.6 * D_i + H) ** 2,
            key="applicability.criterion",
            assumes=("bar", "m"),
        )
        check(Phi < 600)


@calculation
def safety_zone(case: Crossing, pipe: Section) -> tuple[Quantity, Quantity]:
    """Returns the crater's length and the zone's width."""
    p_d, rho_omg, kappa = case.gas.design_pressure, case.gas.density, case.gas.heat_capacity_ratio
    H, R_w, D_i = case.installation.cover, case.standard.crater_factor, pipe.D_i
    with section("Safety zone || Veiligheidszone", "safety_zone"):
        paragraph(prose.GAS_CRATER)
        # Pressure in the pipe, as a number || Druk in de leiding, als getal
        p_0 = step(10000 * p_d, assumes=("bar",))
        # Density in the pipe || Volumieke massa in de leiding
        rho_0 = step(rho_omg * p_0 / 10000, "kg/m3", "gas_density")
        # Critical outflow velocity || Kritieke uitstroomsnelheid
        u_star = step(sqrt(2 * kappa / (kappa + 1) * p_0 / rho_0), "m/s", "critical_velocity", assumes=("kg/m3",))
        # Critical pressure, as a number || Kritieke druk, als getal
        p_star = p_0 * (2 / (kappa + 1)) ** (kappa / (kappa - 1))
        # Critical pressure || Kritieke druk
        p_star_kr = step(p_star / 10000, "bar", "critical_pressure", assumes=())
        # Critical density || Kritieke volumieke massa
        rho_star = step(rho_0 * (p_star / p_0) ** (1 / kappa), "kg/m3", "critical_density")
        # Mass flow || Massastroom
        Q_star = step(rho_star * u_star * pi * D_i**2 / 4, "kg/s", "mass_flow")
        # Force of the jet || Impulsstroom van de gasstraal
        I = step(
            Q_star * u_star + max(p_star - 10000, 0) * pi * D_i**2 / 4,
            "N",
            "jet_force",
            assumes=("kg/s", "m/s", "m"),
        )
        # Depth of the crater || Kraterdiepte
        D_k = step(40 * R_w * pipe.D_o + H, "m", "crater_depth")
        # Acceleration of gravity || Valversnelling
        g = given(Q("9.81 m/s2"), status=None)
        # Duration of the outflow || Uitstroomduur
        t = given(Q("7200 s"), status=None)
        # Width of the crater || Kraterbreedte
        G_B = step(R_w * (g / D_k**2 * (I / (rho_omg * g)) ** 3 * t**2) ** (1 / 8), "m", "crater_width")
        # Length of the crater || Kraterlengte
        G_L = step(G_B / 4, "m", "crater_length")
        # Width of the safety zone || Breedte van de veiligheidszone
        Z_v = step(4 * case.dike.crest_height + G_L, "m", "width")
        headline(Z_v)
        _warn_of_high_pressure(p_d)
    return G_L, Z_v


def _warn_of_high_pressure(p_d: Quantity) -> None:
    warn(
        prose.HIGH_PRESSURE,
        when=at_most(Q("1 N/mm2"), p_d),
    )
