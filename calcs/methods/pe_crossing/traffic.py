"""Step 9: the traffic load."""

from typing import Any

from ... import (
    Column,
    Q,
    Quantity,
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
from . import wheel_loads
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
    paragraph(
        "Graph II stands for lorry 4 of Fatigue Load Model 2. Its wheel loads `F` spread as point loads "
        "(Boussinesq); the share `eta` lands on a strip of `D_o` by `l` at the depth `H`. The lorry stands where "
        "that load is highest, found on a grid of 0.1 m. || Grafiek II staat voor vrachtwagen 4 van Fatigue "
        "Load Model 2. De wiellasten `F` spreiden als puntlasten (Boussinesq); het deel `eta` komt op een strook "
        "van `D_o` bij `l` op diepte `H`. De wagen staat waar die belasting het grootst is, gezocht op een "
        "raster van 0,1 m."
    )
    axles = _axles(H, D_o)
    # Length of the strip || Lengte van de strook
    l = given(Q(wheel_loads.STRIP, "m"), status=None)
    # Traffic pressure at the top of the pipe || Verkeersdruk op de bovenkant van de leiding
    q_v = step(sum(F * eta for F, eta in axles) / (D_o * l), "kN/m2", "pressure", status="estimated", clause=_CLAUSE)
    _state_doubts(H)
    return q_v


@calculation
def _axle(number: str, wheel_load: Quantity, share: Any, H: Quantity, D_o: Quantity) -> tuple[Quantity, Any]:
    # Wheel load || Wiellast
    F = given(wheel_load, "kN", symbol=f"F_{number}", status=None)
    # Share of both wheels on the strip || Aandeel van beide wielen op de strook
    eta = given(share, symbol=f"eta_{number}", status="estimated", uses=(H, D_o))
    return F, eta


def _axles(H: Quantity, D_o: Quantity) -> list[tuple[Quantity, Any]]:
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
    warn(
        "The traffic pressure `q_v` is an estimate, confirmed against graph II at one point only. Compare it with "
        "the graph in NEN 3650-1 and enter the value read there as standard.traffic_pressure. || De verkeersdruk "
        "`q_v` is een schatting, die op slechts één punt aan grafiek II is getoetst. Vergelijk haar met de grafiek "
        "in NEN 3650-1 en geef de afgelezen waarde op als standard.traffic_pressure."
    )
    warn(
        "Under less than 0.5 m of cover a wheel is no point load, so the estimate of `q_v` is less reliable still. "
        "|| Bij minder dan 0,5 m dekking is een wiel geen puntlast; de schatting van `q_v` is dan nog onzekerder.",
        when=H < Q("0.5 m"),
    )
    note(
        "assumption",
        "The lorry has axles of 90, 190, 140 and 140 kN at 0, 3.4, 9.4 and 11.2 m, with wheels 2 m apart; these "
        "were not checked against EN 1991-2. The model gives 66.33 kN/m² where the worked example reads 66.23 "
        "kN/m². It was the closest of several models, so that match may be partly chance. || De vrachtwagen heeft "
        "assen van 90, 190, 140 en 140 kN op 0; 3,4; 9,4 en 11,2 m, met wielen op 2 m; dit is niet aan EN 1991-2 "
        "getoetst. Het model geeft 66,33 kN/m² waar het uitgewerkte voorbeeld 66,23 kN/m² afleest. Het kwam van "
        "meerdere modellen het dichtst bij, dus die overeenkomst kan deels toeval zijn.",
    )
