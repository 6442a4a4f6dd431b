"""Step 9: the traffic load."""

from ... import (
    Column,
    Q,
    Quantity,
    Value,
    calculation,
    given,
    note,
    paragraph,
    section,
    step,
    table,
    tabulated,
    warn,
)
from . import prose, wheel_loads
from .inputs import Crossing

_CLAUSE = "NEN 3650-1, C.17"


@calculation
def traffic_load(case: Crossing, D_o: Quantity) -> Quantity:
    with section("Traffic load || Verkeersbelasting", "traffic"):
        paragraph("No relief by a road pavement is counted. || Er is niet gerekend met ontlasting door een wegdek.")
        if case.standard.traffic_pressure is not None:
            # Traffic pressure at the top of the pipe || Verkeersdruk op de bovenkant van de leiding
            q_v = given(case.standard.traffic_pressure, "kN/m2", "pressure", clause=_CLAUSE)
        elif case.traffic.load == "none":
            # No traffic crosses the pipe || Er rijdt geen verkeer over de leiding
            q_v = given(Q("0 kN/m2"), key="pressure")
        else:
            q_v = _estimated_pressure(case.installation.cover, D_o)
        # Traffic load || Verkeersbelasting
        Q_v = step(q_v * D_o, "N/mm", "load")
    return Q_v


@calculation
def _estimated_pressure(H: Quantity, D_o: Quantity) -> Quantity:
    paragraph(prose.LORRY)
    axles = _axles(H, D_o)
    # Length of the strip || Lengte van de strook
    l = given(Q(wheel_loads.STRIP, "m"), status=None)
    # Traffic pressure at the top of the pipe || Verkeersdruk op de bovenkant van de leiding
    q_v = step(sum(F * eta for F, eta in axles) / (D_o * l), "kN/m2", "pressure", status="estimated", clause=_CLAUSE)
    _state_doubts(H)
    return q_v


@calculation
def _axle(number: str, wheel_load: Quantity, share: Value, H: Quantity, D_o: Quantity) -> tuple[Quantity, Value]:
    # Wheel load || Wiellast
    F = given(wheel_load, "kN", symbol=f"F_{number}", status=None)
    # Share of both wheels on the strip || Aandeel van beide wielen op de strook
    eta = given(share, symbol=f"eta_{number}", status="estimated", uses=(H, D_o))
    return F, eta


def _axles(H: Quantity, D_o: Quantity) -> list[tuple[Quantity, Value]]:
    depth, width = H.m_as("m"), D_o.m_as("m")
    along, across = wheel_loads.worst_place(depth, width)
    axles, rows = [], []
    for index, (near, far) in enumerate(wheel_loads.wheel_shares(along, across, depth, width)):
        with tabulated():
            F, eta = _axle(str(index + 1), Q(wheel_loads.AXLE_LOADS[index] / 2, "N"), near + far, H, D_o)
        axles.append((F, eta))
        distance = Q(wheel_loads.AXLE_POSITIONS[index] - along, "m")
        rows.append([str(index + 1), F, distance, Q(across, "m"), Q(wheel_loads.TRACK - across, "m"), eta])
    table(
        "Wheels of the lorry, measured from the middle of the strip || "
        "Wielen van de vrachtwagen, gemeten vanaf het midden van de strook",
        [
            Column("Axle || As"),
            Column("Wheel load || Wiellast", "kN", "F"),
            Column("Along the road || Langs de weg", "m", digits=2),
            Column("Near wheel || Nabij wiel", "m", digits=2),
            Column("Far wheel || Ver wiel", "m", digits=2),
            Column("Both wheels || Beide wielen", "", "eta"),
        ],
        rows,
    )
    return axles


def _state_doubts(H: Quantity) -> None:
    warn(prose.ESTIMATE)
    warn(
        prose.SHALLOW,
        when=H < Q("0.5 m"),
    )
    note(
        "assumption",
        prose.LORRY_MODEL,
    )
