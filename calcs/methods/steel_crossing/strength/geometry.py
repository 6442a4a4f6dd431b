"""The shape of the crossing and the loads on its five spans."""

from .... import Quantity, atan, calculation, cos, step
from ....sheet.structs import struct
from ..inputs.crossing import Crossing
from ..theory.pipe import Tube


@struct
class Span:
    """L is on plan and s along the pipe; the loads, left and right, are per length on plan."""

    name: str
    L: Quantity
    s: Quantity
    q_left: Quantity
    q_right: Quantity


@struct
class Profile:
    l_1: Quantity
    l_2: Quantity
    l_3: Quantity
    alpha: Quantity
    s: Quantity  # A to C, along the pipe
    spans: list[Span]


@calculation
def profile(crossing: Crossing, tube: Tube, Q_1: Quantity) -> Profile:
    l_1, L_CD, g_w = crossing.slope_length, crossing.bed_length, crossing.submerged_weight
    L_AB, L_EF = crossing.hangers.distance_a_to_b, crossing.hangers.distance_f_to_e
    # Rise of the axis || Hoogteverschil van de as
    l_3 = step(crossing.top_of_pipe_at_abutments - crossing.underside_of_pipe_in_bed - tube.D_u, "m", "rise")
    # Slope || Hellingshoek
    alpha = step(atan(l_3 / l_1), "deg", "slope_angle")
    # Length of a slope along the pipe || Ware lengte van een helling
    s = step(l_1 / cos(alpha), "m")
    # Half the level part || Helft van het horizontale deel
    l_2 = step(L_CD / 2, "m")
    # B to C, on plan || B tot C, horizontaal
    L_BC = step(l_1 - L_AB, "m")
    # D to E, on plan || D tot E, horizontaal
    L_DE = step(l_1 - L_EF, "m")
    # Load at A and F, as on land || Belasting in A en F, als op het land
    q_A = step(Q_1, "kgf/m")
    # Load at B and E || Belasting in B en E
    q_B = step(crossing.hangers.soil_load + g_w, "kgf/m")
    # Load from C to D || Belasting van C tot D
    q_C = step(crossing.saddles.soil_load + g_w, "kgf/m")
    # Total load || Totale belasting
    Q_tot = step((q_A + q_B) * (L_AB + L_EF) / 2 + (q_B + q_C) * (L_BC + L_DE) / 2 + q_C * L_CD, "kgf", "total_load")
    spans = [
        _sloping("AB", L_AB, alpha, q_A, q_B),
        _sloping("BC", L_BC, alpha, q_B, q_C),
        Span("CD", L_CD, L_CD, q_C, q_C),
        _sloping("DE", L_DE, alpha, q_C, q_B),
        _sloping("EF", L_EF, alpha, q_B, q_A),
    ]
    return Profile(l_1, l_2, l_3, alpha, s, spans)


@calculation
def _sloping(name: str, L: Quantity, alpha: Quantity, q_left: Quantity, q_right: Quantity) -> Span:
    # True length of span {name} || Ware lengte van veld {name}
    s = step(L / cos(alpha), "m", symbol=f"s_{name}")
    return Span(name, L, s, q_left, q_right)
