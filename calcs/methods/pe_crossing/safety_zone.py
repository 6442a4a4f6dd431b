"""Steps 2 and 3: whether the simplified method applies, and the crater of a leak."""

from typing import Literal

from ... import (
    Q,
    Quantity,
    Value,
    at_most,
    calculation,
    check,
    given,
    headline,
    paragraph,
    pi,
    section,
    sqrt,
    step,
    warn,
)
from .._pe_pipes.inputs import Liquid
from .._pe_pipes.prose import WORKED_EXAMPLE
from .._pe_pipes.section import Section
from . import prose
from .inputs import FOR_GAS, FOR_LIQUID, Crossing, Gas

_APPLICABILITY = "Is the simplified method allowed? || Toepasbaarheid van de vereenvoudigde methode"
_ZONE = "Safety zone || Veiligheidszone"
_ESTIMATED_WIDTH = "Width of the safety zone, estimated || Breedte van de veiligheidszone, geschat"


def safety_zone(case: Crossing, pipe: Section) -> Quantity:
    """Returns the zone's width."""
    read, H, H_werk = case.standard, case.installation.cover, case.dike.crest_height
    for name in FOR_LIQUID if case.gas else FOR_GAS:
        warn(prose.UNUSED, when=getattr(read, name) is not None, name=name)
    if case.gas:
        assert read.applicability_factor is not None and read.crater_factor is not None
        _gas_criterion(case.gas.design_pressure, read.applicability_factor, pipe.D_i, H)
        with section(_ZONE, "safety_zone"):
            G_L = _gas_crater(case.gas, pipe, H, read.crater_factor)
            return _width(H_werk, G_L, case.gas.design_pressure, None)
    assert case.liquid and read.applicability_limit is not None and read.crater_length_factor is not None
    Phi = _liquid_criterion(case.liquid, pipe.D_i, read.applicability_limit)
    with section(_ZONE, "safety_zone"):
        G_L = _liquid_crater(Phi, read.crater_length_factor)
        return _width(H_werk, G_L, case.liquid.design_pressure, "estimated")


@calculation
def _gas_criterion(p_d: Quantity, v_1: Value, D_i: Quantity, H: Quantity) -> None:
    with section(_APPLICABILITY):
        paragraph(prose.GAS_CRITERION)
        # Criterion for the simplified method || Criterium voor de vereenvoudigde methode
        Phi = step(
            (p_d ** (1 / 1.4) * v_1 * D_i**2) ** 3 / (1.6 * D_i + H) ** 2,
            key="applicability.criterion",
            assumes=("bar", "m"),
        )
        # Limit for gas || Grens voor gas
        Phi_max = given(600, status=None, clause=WORKED_EXAMPLE)
        check(Phi < Phi_max)


@calculation
def _gas_crater(gas: Gas, pipe: Section, H: Quantity, R_w: Value) -> Quantity:
    p_d, rho_omg, kappa, D_i = gas.design_pressure, gas.density, gas.heat_capacity_ratio, pipe.D_i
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
    return G_L


@calculation
def _liquid_criterion(liquid: Liquid, D_i: Quantity, Phi_max: Quantity) -> Quantity:
    with section(_APPLICABILITY, "applicability"):
        paragraph(prose.LIQUID_CRITERION)
        # Acceleration of gravity || Valversnelling
        g = given(Q("9.81 m/s2"), status=None)
        # Pressure head || Drukhoogte
        H_p = step(liquid.design_pressure / (liquid.density * g), "m", "head")
        # Criterion for the simplified method || Criterium voor de vereenvoudigde methode
        Phi = step(H_p**3 * D_i**5, "m8", "criterion", status="estimated")
        check(Phi < Phi_max)
    return Phi


@calculation
def _liquid_crater(Phi: Quantity, f_L: Value) -> Quantity:
    paragraph(prose.LIQUID_CRATER)
    warn(prose.LIQUID_ESTIMATE)
    # Radius of the crater || Kraterstraal
    R_B = step(8 * Phi ** (1 / 8), "m", "crater_radius", status="estimated")
    # Length of the crater || Kraterlengte
    G_L = step(f_L * R_B, "m", "crater_length", status="estimated")
    return G_L


@calculation
def _width(H_werk: Quantity, G_L: Quantity, p_d: Quantity, status: Literal["estimated"] | None) -> Quantity:
    # Width of the safety zone || Breedte van de veiligheidszone
    Z_v = step(4 * H_werk + G_L, "m", "width", status=status)
    headline(Z_v, text=_ESTIMATED_WIDTH if status else None, digits=3)
    warn(prose.HIGH_PRESSURE, when=at_most(Q("1 N/mm2"), p_d))
    return Z_v
