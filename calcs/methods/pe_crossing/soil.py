"""Steps 6 to 9 and the first half of 13: what soil and traffic put on the pipe, and what the soil can bear."""

import numpy as np

from ... import Quantity, Value, atan, calculation, given, note, paragraph, pi, scope, section, sqrt, step, warn
from ...sheet.structs import struct
from .._pe_pipes import ground, traffic
from .._pe_pipes.doubts import aside, compare
from . import prose, remarks
from .inputs import Crossing, Soil


@struct
class SoilLoads:
    cover: ground.Cover
    gamma_w: Quantity
    K_0: Value
    Q_n: Quantity
    Q_k: Quantity


@calculation
def soil_loads(case: Crossing, D_o: Quantity) -> SoilLoads:
    soil, H = case.soil, case.installation.cover
    with section("Neutral soil load || Neutrale grondbelasting", "soil"):
        paragraph(prose.NEUTRAL)
        gamma_w = ground.water_weight()
        cover = ground.divided_cover(soil, H)
        q_n, Q_n = ground.neutral_load(cover, soil.unit_weight_factor, gamma_w, D_o)
    with section("Passive soil load || Passieve grondbelasting", "soil"):
        paragraph(prose.PASSIVE)
        # Passive soil pressure || Passieve gronddruk
        q_p = step(q_n * (1 + soil.marston_factor * H / D_o), "kN/m2", "passive_pressure")
        # Passive soil load || Passieve grondbelasting
        Q_p = step(q_p * D_o, "N/mm", "passive_load")
    with section("Actual soil load || Reële grondbelasting", "soil"):
        paragraph(prose.ACTUAL)
        K_0 = ground.earth_pressure_coefficient(soil)
        z_max = _displacement(case, D_o, K_0, q_n)
        if z_max is None:
            paragraph(prose.SAND_BOUND)
            # Actual soil pressure, at its upper bound || Reële gronddruk, op de bovengrens
            q_k = step(q_p, "kN/m2", "actual_pressure", status="derived")
        else:
            mu, k_v_min = soil.backfill_shrinkage, soil.minimum_subgrade_modulus
            # Soil pressure from shrinkage, before its upper limit || Gronddruk door klink, vóór begrenzing
            q_k0 = step(q_n + mu * D_o / z_max * (q_p - q_n) / (1 + (q_p - q_n) / (z_max * k_v_min)), "kN/m2")
            # Actual soil pressure, at most the passive one || Reële gronddruk, ten hoogste de passieve
            q_k = step(min(q_k0, q_p), "kN/m2", "actual_pressure")
            _note_the_cap(q_k0, q_p)
        # Actual soil load || Reële grondbelasting
        Q_k = step(q_k * D_o, "N/mm", "actual_load")
        warn(prose.SHRINKAGE, when=soil.backfill_shrinkage > 0.2)
    return SoilLoads(cover, gamma_w, K_0, Q_n, Q_k)


def _note_the_cap(q_k0: Quantity, q_p: Quantity) -> None:
    if np.any(q_k0 > q_p):
        note("departure", remarks.CAPPED_PRESSURE)


def _displacement(case: Crossing, D_o: Quantity, K_0: Value, q_n: Quantity) -> Quantity | None:
    """None for sand without the table's value."""
    soil, read = case.soil, case.standard.passive_displacement
    if soil.kind != "sand" and soil.reference_modulus is not None:
        arguments = (soil, soil.reference_modulus, case.installation.cover, D_o, K_0, q_n)
        if read is None:
            return _clay_displacement(*arguments)
        compare("standard.passive_displacement", read, aside(_clay_displacement, *arguments), "m")
    return None if read is None else _read_displacement(read)


@calculation
def _read_displacement(read: Quantity) -> Quantity:
    # Displacement for the full passive load || Verplaatsing bij volledig passieve belasting
    z_max = given(read, "m", "passive_displacement")
    return z_max


@calculation
def _clay_displacement(soil: Soil, E_100: Quantity, H: Quantity, D_o: Quantity, K_0: Value, q_n: Quantity) -> Quantity:
    nu_g, E_n = ground.soil_elasticity(soil, K_0, E_100, q_n)
    note("assumption", remarks.BACKFILL_MODULUS)
    # Modulus of the backfill || Elasticiteitsmodulus van de aanvulling
    E_1 = step(E_n * (1 - nu_g) / (1 - nu_g - 2 * nu_g**2), "MN/m2", "backfill_modulus")
    # Displacement for the full passive load || Verplaatsing bij volledig passieve belasting
    z_max = step(0.25 * D_o / (E_1**1.5 * sqrt(H / D_o)), "m", "passive_displacement", assumes=("m", "MN/m2"))
    return z_max


@calculation
def traffic_load(case: Crossing, D_o: Quantity) -> Quantity:
    load, read, H = case.traffic.load, case.standard.traffic_pressure, case.installation.cover
    with section("Traffic load || Verkeersbelasting", "traffic"):
        paragraph("No relief by a road pavement is counted. || Er is niet gerekend met ontlasting door een wegdek.")
        q_v = traffic.traffic_pressure(load, read, H, D_o, "pressure")
        traffic.compare_reading("standard.traffic_pressure", load, read, H, D_o)
        if traffic.is_estimated(load, read):
            traffic.state_estimate("standard.traffic_pressure", [H])
        # Traffic load || Verkeersbelasting
        Q_v = step(q_v * D_o, "N/mm", "load")
    return Q_v


@calculation
def bearing_capacity(case: Crossing, D_o: Quantity) -> Quantity:
    """Per unit length of pipe."""
    read, c_u, H = case.standard.bearing_pressure, case.soil.undrained_shear_strength, case.installation.cover
    with scope("bearing"):
        if read is None:
            assert c_u is not None
            P_we = _undrained_pressure(c_u, H, D_o)
        else:
            # Ultimate bearing capacity || Evenwichtsdraagvermogen
            P_we = given(read, "kN/m2", "pressure")
            if c_u is not None and case.soil.kind != "sand":
                compare("standard.bearing_pressure", read, aside(_undrained_pressure, c_u, H, D_o), "kN/m2")
        # Bearing capacity per length of pipe || Draagvermogen per lengte-eenheid leiding
        Q_we = step(P_we * D_o, "N/mm", "capacity")
    return Q_we


@calculation
def _undrained_pressure(c_u: Quantity, H: Quantity, D_o: Quantity) -> Quantity:
    # Depth of the pipe's axis || Diepte van het hart van de leiding
    Z = step(H + D_o / 2, "m", "depth")
    # Shape factor, for a width of 0.1 of the length || Vormfactor, bij een breedte van 0,1 maal de lengte
    s_c = step(0.2 * 0.1, key="shape_factor")
    # Depth factor; the arctangent is in radians || Dieptefactor; de arctangens is in radialen
    d_c = step(0.4 * atan(Z / D_o), key="depth_factor")
    # Ultimate bearing capacity, undrained || Evenwichtsdraagvermogen, ongedraineerd
    P_we = step(0.85 * c_u * (pi + 2) * (1 + s_c + d_c), "kN/m2", "pressure")
    return P_we
