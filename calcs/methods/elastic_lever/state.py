"""How a lever stands once it is loaded."""

from dataclasses import dataclass
from typing import Any

from ... import Quantity, Text, headline, warn

CONTACT = "Distance from the load to the point of contact || Afstand van de last tot het raakpunt"
LIFT = "Lift of the load || Hefhoogte van de last"
# At this slope the small-deflection curvature is 1.5 % off.
_SMALL_ROTATION = 0.1


@dataclass(frozen=True)
class Beam:
    E: Quantity
    I: Quantity
    Q: Quantity


@dataclass(frozen=True)
class State:
    """`R` acts `z` behind the load. `P` is the upward force at the end or edge; `delta` is that of the far tip."""

    z: Quantity
    R: Quantity
    P: Quantity | None
    h: Quantity
    alpha_t: Any
    delta: Quantity


def headline_for(name: str | Text, wording: str, value: Quantity | None) -> None:
    headline(value, text=Text("{what}, {name} || {what}, {name}", what=Text(wording), name=name))


def stable(name: str) -> Text:
    return Text("Stability against tipping, {name} || Kantelevenwicht, {name}", name=name)


def mean_slope(rise: Quantity, run: Quantity) -> Any:
    return rise.m_as("m") / run.m_as("m")


def warn_of_large_rotation(name: Any, rotation: Any) -> None:
    warn(
        "{name}: the lever turns by more than 0.1 rad, so the theory of small deflections is only approximate. || "
        "{name}: de hefboom draait meer dan 0,1 rad; de theorie van kleine doorbuigingen is dan een benadering.",
        when=abs(rotation) > _SMALL_ROTATION,
        name=name,
    )


def warn_of_tipping(name: str) -> None:
    warn(
        "{name}: the lever tips over and has no results. || {name}: de hefboom kantelt; er zijn geen uitkomsten.",
        name=name,
    )
