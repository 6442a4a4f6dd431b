"""Steps 6 to 8 and the first half of 13: what the soil puts on the pipe, and what it can bear."""

from dataclasses import dataclass

from ... import Q, Quantity, Value, atan, calculation, given, paragraph, pi, scope, section, sin, sqrt, step, warn
from . import prose
from .inputs import Crossing


@dataclass(frozen=True)
class SoilLoads:
    Q_n: Quantity
    Q_k: Quantity


@calculation
def soil_loads(case: Crossing, D_o: Quantity) -> SoilLoads:
    soil, H = case.soil, case.installation.cover
    with section("Neutral soil load || Neutrale grondbelasting", "soil"):
        paragraph(prose.NEUTRAL)
        # Neutral soil pressure || Neutrale gronddruk
        q_n = step(soil.unit_weight_factor * soil.unit_weight * H, "kN/m2", "neutral_pressure")
        # Neutral soil load || Neutrale grondbelasting
        Q_n = step(q_n * D_o, "N/mm", "neutral_load")
    with section("Passive soil load || Passieve grondbelasting", "soil"):
        paragraph(prose.PASSIVE)
        # Passive soil pressure || Passieve gronddruk
        q_p = step(q_n * (1 + soil.marston_factor * H / D_o), "kN/m2", "passive_pressure")
        # Passive soil load || Passieve grondbelasting
        Q_p = step(q_p * D_o, "N/mm", "passive_load")
    with section("Actual soil load || Reële grondbelasting", "soil"):
        paragraph(prose.ACTUAL)
        z_max = _passive_displacement(case, D_o, q_n)
        mu, k_v_min = soil.backfill_shrinkage, soil.minimum_subgrade_modulus
        # Soil pressure from shrinkage, before its upper limit || Gronddruk door klink, vóór begrenzing
        q_k0 = step(q_n + mu * D_o / z_max * (q_p - q_n) / (1 + (q_p - q_n) / (z_max * k_v_min)), "kN/m2")
        # Actual soil pressure, at most the passive one || Reële gronddruk, ten hoogste de passieve
        q_k = step(min(q_k0, q_p), "kN/m2", "actual_pressure")
        # Actual soil load || Reële grondbelasting
        Q_k = step(q_k * D_o, "N/mm", "actual_load")
        _warn_of_shrinkage(mu)
    return SoilLoads(Q_n, Q_k)


def _warn_of_shrinkage(mu: Value) -> None:
    warn(
        prose.SHRINKAGE,
        when=mu > 0.2,
    )


@calculation
def _passive_displacement(case: Crossing, D_o: Quantity, q_n: Quantity) -> Quantity:
    if case.standard.passive_displacement is not None:
        # Displacement for the full passive load || Verplaatsing bij volledig passieve belasting
        z_max = given(case.standard.passive_displacement, "m", "passive_displacement")
        return z_max
    E_100 = case.soil.reference_modulus
    # Earth pressure coefficient at rest || Neutrale gronddrukcoëfficiënt
    K_0 = step(1 - sin(case.soil.friction_angle), key="earth_pressure_coefficient")
    # Poisson's ratio of the soil || Dwarscontractiecoëfficiënt van de grond
    nu_g = step(K_0 / (1 + K_0), key="poisson_ratio")
    # Soil modulus at the neutral pressure || Grondmodulus bij de neutrale gronddruk
    E_100_norm = step(E_100 * (q_n / Q("100 kN/m2")) ** 0.8, "MN/m2", "normalised_modulus")
    # Modulus of the backfill || Elasticiteitsmodulus van de aanvulling
    E_1 = step(E_100_norm * (1 - nu_g) / (1 - nu_g - 2 * nu_g**2), "MN/m2", "backfill_modulus")
    # Displacement for the full passive load || Verplaatsing bij volledig passieve belasting
    z_max = step(
        0.25 * D_o / (E_1**1.5 * sqrt(case.installation.cover / D_o)),
        "m",
        "passive_displacement",
        assumes=("m", "MN/m2"),
    )
    return z_max


@calculation
def bearing_capacity(case: Crossing, D_o: Quantity) -> Quantity:
    """Per unit length of pipe."""
    with scope("bearing"):
        if case.standard.bearing_pressure is not None:
            # Ultimate bearing capacity || Evenwichtsdraagvermogen
            P_we = given(case.standard.bearing_pressure, "kN/m2", "pressure")
        else:
            c_u = case.soil.undrained_shear_strength
            # Depth of the pipe's axis || Diepte van de leidingas
            Z = step(case.installation.cover + D_o / 2, "m", "depth")
            # Shape factor, for a width of 0.1 of the length || Vormfactor, bij een breedte van 0,1 maal de lengte
            s_c = step(0.2 * 0.1, key="shape_factor")
            # Depth factor; the arctangent is in radians || Dieptefactor; de arctangens is in radialen
            d_c = step(0.4 * atan(Z / D_o), key="depth_factor")
            # Ultimate bearing capacity, undrained || Evenwichtsdraagvermogen, ongedraineerd
            P_we = step(0.85 * c_u * (pi + 2) * (1 + s_c + d_c), "kN/m2", "pressure")
        # Bearing capacity per length of pipe || Draagvermogen per lengte-eenheid leiding
        Q_we = step(P_we * D_o, "N/mm", "capacity")
    return Q_we
