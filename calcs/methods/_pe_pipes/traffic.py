"""The traffic load: as read from the standard, or estimated from a lorry's wheels."""

from functools import reduce
from operator import or_

from ... import (
    Column,
    Q,
    Quantity,
    Text,
    Value,
    atan,
    calculation,
    given,
    note,
    paragraph,
    pi,
    sqrt,
    step,
    table,
    warn,
)
from .._short import Short
from . import lorry, prose
from .doubts import compare

_CLAUSE = "NEN 3650-1, C.17"
_SHARES = {"graph II": 1.0, "half graph II": 0.5}
_LABEL = Text("Traffic pressure at the top of the pipe || Verkeersdruk op de bovenkant van de leiding")


def is_estimated(load: str, read: Quantity | None) -> bool:
    return read is None and load in _SHARES


@calculation
def traffic_pressure(load: str, read: Quantity | None, H: Quantity, D_o: Quantity, key: str) -> Quantity:
    if read is not None:
        q_v = given(read, "kN/m2", key, text=_LABEL, clause=_CLAUSE)
    elif load == "none":
        # No traffic crosses the pipe || Er rijdt geen verkeer over de leiding
        q_v = given(Q("0 kN/m2"), key=key)
    else:
        paragraph(prose.LORRY)
        # Length of the patch || Lengte van het vlak
        l_v = given(Q(lorry.PATCH, "m"), status=None)
        # Load of wheel 1 || Last van wiel 1
        F_1 = given(Q(lorry.WHEELS[0].load, "N"), "kN", status=None)
        eta_1 = _wheel_above(H, D_o, l_v)
        # Load of wheel 1 on the patch || Last van wiel 1 op het vlak
        P_1 = step(eta_1 * F_1, "kN")
        # Load of wheels 2 to 8 on the patch || Last van de wielen 2 tot en met 8 op het vlak
        P_rest = given(_other_wheels(H, D_o, eta_1, P_1), "kN", status="table")
        if load == "graph II":
            q_v = step((P_1 + P_rest) / (D_o * l_v), "kN/m2", key, text=_LABEL, status="estimated", clause=_CLAUSE)
        else:
            # Traffic pressure, half that of graph II || Verkeersdruk, de helft van grafiek II
            q_v = step((P_1 + P_rest) / (2 * D_o * l_v), "kN/m2", key, status="estimated", clause=_CLAUSE)
    return q_v


@calculation
def _wheel_above(H: Quantity, D_o: Quantity, l_v: Quantity) -> Value:
    """Four times the share of a quarter of the patch."""
    # Distance from wheel 1 to a corner of the patch || Afstand van wiel 1 tot een hoek van het vlak
    R_v = step(sqrt(0.25 * l_v**2 + 0.25 * D_o**2 + H**2), "m")
    # Auxiliary value for wheel 1 || Hulpgrootheid voor wiel 1
    xi = step(l_v * D_o / (4 * H * R_v))
    # Share of wheel 1 on the patch || Aandeel van wiel 1 op het vlak
    eta_1 = step(2 / pi * (atan(xi) + xi * (H**2 / (0.25 * l_v**2 + H**2) + H**2 / (0.25 * D_o**2 + H**2))))
    return eta_1


def _other_wheels(H: Quantity, D_o: Quantity, eta_1: Value, P_1: Quantity) -> Quantity:
    """Tabulates all wheels, and returns what those beside the patch put on it together."""
    others = lorry.WHEELS[1:]
    shares = [lorry.share(wheel, H.m_as("m"), D_o.m_as("m")) for wheel in others]
    loads = [wheel.load * eta for wheel, eta in zip(others, shares, strict=True)]
    found = [(eta_1, P_1), *((eta, Q(load, "N")) for eta, load in zip(shares, loads, strict=True))]
    rows = [
        [str(number), Q(wheel.along, "m"), Q(wheel.across, "m"), Q(wheel.load, "N"), *cells]
        for number, (wheel, cells) in enumerate(zip(lorry.WHEELS, found, strict=True), 1)
    ]
    columns = [
        Column("Wheel || Wiel"),
        Column("Along || In de rijrichting", "m", digits=2),
        Column("Across || Dwars daarop", "m", digits=2),
        Column("Wheel load || Wiellast", "kN", "F"),
        Column("Share || Aandeel", "", "eta"),
        Column("Load on the patch || Last op het vlak", "kN", "P"),
    ]
    table(prose.WHEELS, columns, rows)
    return Q(sum(loads), "N")


def compare_reading(key: str, load: str, read: Quantity | None, H: Quantity, D_o: Quantity) -> None:
    """A pressure that was read for another cover is the commonest slip in a case file."""
    if read is None or load == "none":
        return
    own = Q(_SHARES.get(load, 0.5) * lorry.pressure(H.m_as("m"), D_o.m_as("m")) / 1000, "kN/m2")
    if load in _SHARES:
        compare(key, read, own, "kN/m2", within=0.1)
    else:
        warn(prose.LIGHT_GRAPH_I, when=read < own, key=key, read=read, own=Short(own, "kN/m2"))


def state_estimate(key: str | Text, covers: list[Quantity]) -> None:
    warn(prose.ESTIMATE, key=key)
    warn(prose.SHALLOW, when=reduce(or_, (H < Q("0.5 m") for H in covers)))
    note("assumption", prose.LORRY_MODEL)
