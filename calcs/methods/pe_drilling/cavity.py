"""The mud pressure that the soil around the hole can take, by cavity expansion (Luger and Hergarden)."""

import numpy as np

from ... import (
    Column,
    Q,
    Quantity,
    Value,
    calculation,
    cos,
    given,
    note,
    paragraph,
    require,
    section,
    sin,
    sqrt,
    step,
    tan,
)
from ...sheet.structs import struct
from .._short import Short
from . import prose, remarks
from .loads import Overburden
from .stations import Station, at_each, tabulate


@struct
class Cavity:
    sigma_0: Quantity
    u_w: Quantity
    p_f: Quantity
    p_c: Quantity
    Q_e: Value
    n_p: Value
    p_lim: Quantity


def limit_pressures(
    soils: dict[Station, Overburden], gamma: Value, gamma_w: Quantity
) -> tuple[Value, dict[Station, Cavity]]:
    """Returns the strain that bounds the plastic zone in sand too."""
    with section("Limit pressure of the soil || Grensdruk van de grond"):
        paragraph(prose.CAVITY)
        epsilon = _greatest_strain() if any(at.soil.kind == "sand" for at in soils) else 0
        found = at_each(
            list(soils),
            lambda at: _cavity(at, soils[at], gamma, gamma_w),
            lambda at, cavity: -cavity.p_lim / at.soil.cover,
        )
        columns = [
            *(Column("", "kN/m2", symbol) for symbol in ("sigma_0", "u_w", "p_f", "p_c")),
            Column("", "", "Q_e", 5),
            Column("", "", "n_p"),
            Column("Limit pressure || Grensdruk", "bar", "p_lim"),
        ]
        cells = {at: list(vars(cavity).values()) for at, cavity in found.items()}
        tabulate("Limit pressure of the soil || Grensdruk van de grond", columns, cells)
    return epsilon, found


@calculation
def _greatest_strain() -> Value:
    # Greatest strain of the hole's wall in sand || Grootste rek van de boorgatwand in zand
    epsilon = given(0.05, status="estimated")
    return epsilon


@calculation
def _cavity(at: Station, soil: Overburden, gamma: Value, gamma_w: Quantity) -> Cavity:
    phi, c, gamma_d, z_w = at.soil.friction_angle, at.soil.cohesion, at.soil.unit_weight, at.soil.groundwater_depth
    H_d, H_n, gamma_n = soil.cover.H_d, soil.cover.H_n, soil.cover.gamma_n
    if gamma_n is None or H_n is None or z_w is None:
        # Vertical effective stress || Verticale korrelspanning
        sigma_v = step(gamma_d * H_d / gamma, "kN/m2", "vertical_stress")
        # Water pressure || Waterspanning
        u_w = given(Q("0 kN/m2"), key="pore_pressure", status=None)
    else:
        # Vertical effective stress || Verticale korrelspanning
        sigma_v = step((gamma_d * H_d + gamma_n * H_n) / gamma - gamma_w * H_n, "kN/m2", "vertical_stress")
        # Water pressure || Waterspanning
        u_w = step(gamma_w * max(at.soil.cover - z_w, Q("0 m")), "kN/m2", "pore_pressure")
    # Mean effective stress || Gemiddelde korrelspanning
    sigma_0 = step(sigma_v * (1 + soil.K_0) / 2, "kN/m2", "mean_stress")
    # Effective pressure at which the wall starts to yield || Korrelspanning waarbij de boorgatwand begint te vloeien
    p_f = step(sigma_0 * (1 + sin(phi)) + c * cos(phi), "kN/m2", "yield_pressure")
    # Cohesion as an all-round pressure || Cohesie als alzijdige druk
    p_c = step(c / tan(phi), "kN/m2")
    require(
        sigma_0 + p_c > Q("0 Pa"),
        f"sections.{at.number}.saturated_unit_weight",
        prose.WEIGHTLESS,
        stress=Short(sigma_v, "kN/m2"),
    )
    # Shear modulus || Glijdingsmodulus
    G = step(soil.E_n / (2 * (1 + soil.nu_g)), "MN/m2", "shear_modulus")
    # Elastic shear strain at yield || Elastische afschuiving bij vloeien
    Q_e = step((sigma_0 * sin(phi) + c * cos(phi)) / G)
    # Exponent of the plastic zone || Exponent van de plastische zone
    n_p = step(-sin(phi) / (1 + sin(phi)))
    # Limit pressure, for an endless plastic zone || Grensdruk, bij een onbegrensde plastische zone
    p_lim = step((p_f + p_c) * Q_e**n_p - p_c + u_w, "bar", "limit_pressure")
    return Cavity(sigma_0, u_w, p_f, p_c, Q_e, n_p, p_lim)


@calculation
def allowable_pressure(at: Station, soil: Cavity, R_0: Quantity, epsilon: Value) -> tuple[Quantity, Quantity, Quantity]:
    """Returns the plastic radius, the pressure that reaches it, and the allowable pressure."""
    H = at.soil.cover
    # Greatest radius of the plastic zone || Grootste straal van de plastische zone
    R_p = step(
        min(H / 2, R_0 * sqrt(2 * epsilon / soil.Q_e)) if at.soil.kind == "sand" else H / 2, "m", "plastic_radius"
    )
    _note_small_zone(R_p, R_0)
    # Pressure at that radius || Druk bij die straal
    p_max = step(
        (soil.p_f + soil.p_c) * ((R_0 / R_p) ** 2 + soil.Q_e) ** soil.n_p - soil.p_c + soil.u_w,
        "bar",
        "maximum_pressure",
    )
    # Allowable mud pressure || Toelaatbare boorspoeldruk
    p_bar = step(min(p_max, 0.9 * soil.p_lim), "bar", "allowable_pressure")
    return R_p, p_max, p_bar


def _note_small_zone(R_p: Quantity, R_0: Quantity) -> None:
    if np.any(R_p < R_0):
        note("assumption", remarks.SMALL_ZONE)
