"""The soil above the pipe and the water in it."""

from ... import Q, Quantity, Text, Value, calculation, check, given, pi, sin, step
from ...sheet.structs import struct
from .inputs import Ground


@struct
class Cover:
    """`H` in its parts above and below the water table. The last two are None in dry soil."""

    soil: Ground
    H: Quantity
    H_d: Quantity
    H_n: Quantity | None
    gamma_n: Quantity | None


@calculation
def water_weight() -> Quantity:
    # Unit weight of water || Volumegewicht van water
    gamma_w = given(Q("10 kN/m3"), "kN/m3", status=None)
    return gamma_w


@calculation
def divided_cover(soil: Ground, H: Quantity) -> Cover:
    """The limits see to it that a cover without a saturated weight is dry."""
    z_w = soil.groundwater_depth
    if z_w is None or soil.saturated_unit_weight is None:
        return Cover(soil, H, H, None, None)
    # Cover above the water table || Dekking boven de grondwaterstand
    H_d = step(min(max(z_w, Q("0 m")), H), "m", "dry_cover")
    # Cover below the water table || Dekking onder de grondwaterstand
    H_n = step(H - H_d, "m", "wet_cover")
    return Cover(soil, H, H_d, H_n, soil.saturated_unit_weight)


@calculation
def neutral_load(cover: Cover, gamma: Value, gamma_w: Quantity, D_o: Quantity) -> tuple[Quantity, Quantity]:
    """Returns the pressure and the load per length."""
    gamma_d, gamma_n, H_d, H_n = cover.soil.unit_weight, cover.gamma_n, cover.H_d, cover.H_n
    if gamma_n is None or H_n is None:
        # Neutral soil pressure || Neutrale gronddruk
        q_n = step(gamma * gamma_d * H_d, "kN/m2", "neutral_pressure")
    else:
        # Neutral soil pressure || Neutrale gronddruk
        q_n = step(gamma * (gamma_d * H_d + gamma_n * H_n) - gamma_w * H_n, "kN/m2", "neutral_pressure")
    # Neutral soil load || Neutrale grondbelasting
    Q_n = step(q_n * D_o, "N/mm", "neutral_load")
    return q_n, Q_n


@calculation
def earth_pressure_coefficient(soil: Ground) -> Value:
    # Earth pressure coefficient at rest || Neutrale gronddrukcoëfficiënt
    K_0 = step(1 - sin(soil.friction_angle), key="earth_pressure_coefficient")
    return K_0


@calculation
def soil_elasticity(soil: Ground, K_0: Value, E_100: Quantity, q_n: Quantity) -> tuple[Value, Quantity]:
    """Returns Poisson's ratio and the modulus."""
    # Poisson's ratio of the soil || Dwarscontractiecoëfficiënt van de grond
    nu_g = step(K_0 / (1 + K_0), key="poisson_ratio")
    # Soil modulus at the neutral pressure || Grondmodulus bij de neutrale gronddruk
    E_n = step(E_100 * (q_n / Q("100 kN/m2")) ** (0.5 if soil.kind == "sand" else 0.8), "MN/m2", "normalised_modulus")
    return nu_g, E_n


@calculation
def water_on_invert(H: Quantity, D_o: Quantity, z_w: Quantity, gamma_w: Quantity) -> Quantity:
    return gamma_w * max(H + D_o - z_w, Q("0 m"))


@calculation
def uplift(what: Text, cover: Cover, D_o: Quantity, w: Quantity | None, gamma_w: Quantity) -> list[Value]:
    """Returns the buoyancy of the wholly submerged pipe, what holds it down, and the verdict."""
    gamma_d, gamma_n, H_d, H_n = cover.soil.unit_weight, cover.gamma_n, cover.H_d, cover.H_n
    # Buoyancy of the pipe || Opwaartse kracht op de leiding
    F_op = step(gamma_w * pi * D_o**2 / 4, "N/mm", "buoyancy")
    if gamma_n is None or H_n is None:
        # Weight of the soil on the pipe || Gewicht van de grond op de leiding
        G_g = step(gamma_d * H_d * D_o, "N/mm")
    else:
        # Weight of the soil on the pipe || Gewicht van de grond op de leiding
        G_g = step((gamma_d * H_d + (gamma_n - gamma_w) * H_n) * D_o, "N/mm")
    if w is None:
        return [F_op, G_g, check(F_op <= G_g, text=what, supplementary=True)]
    # Weight of soil and pipe || Gewicht van grond en leiding
    F_neer = step(G_g + w, "N/mm")
    return [F_op, F_neer, check(F_op <= F_neer, text=what, supplementary=True)]
