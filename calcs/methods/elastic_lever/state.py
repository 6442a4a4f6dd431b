"""How a lever stands once it is loaded."""

import numpy as np

from ... import Quantity, Text, Value, headline, warn
from ...sheet.structs import struct
from . import prose
from .inputs import Lever

CONTACT = "Distance from the load to the point of contact || Afstand van de last tot het raakpunt"
LIFT = "Lift of the load || Hefhoogte van de last"
# At this slope the small-deflection curvature is 1.5 % off.
_SMALL_ROTATION = 0.1


@struct
class Beam:
    lever: Lever
    E: Quantity
    I: Quantity
    W: Quantity
    Q: Quantity


@struct
class State:
    """`R` acts `z` behind the load. `P` is the upward force at the end or edge; `delta` is that of the far tip."""

    z: Quantity
    R: Quantity
    P: Quantity | None
    h: Quantity
    alpha_t: Value
    delta: Quantity


def about(wording: str, name: Text) -> Text:
    return Text("{what}, {name} || {what}, {name}", what=Text(wording), name=name)


def headline_for(name: Text, wording: str, value: Quantity | None) -> None:
    headline(value, text=about(wording, name), digits=3)


def stable(name: Text) -> Text:
    return about("Stability against tipping || Kantelevenwicht", name)


def mean_slope(rise: Quantity, run: Quantity) -> float | np.ndarray:
    return rise.m_as("m") / run.m_as("m")


def warn_of_large_rotation(name: Text, rotation: Value) -> None:
    warn(prose.LARGE_ROTATION, when=abs(rotation) > _SMALL_ROTATION, name=name)


def warn_of_tipping(name: Text) -> None:
    warn(prose.TIPS_OVER, name=name)
