"""A cross-section of the pipe, and the stresses found in it."""

from .... import Quantity, Text
from ....sheet.structs import struct
from .pipe import Curve
from .spangler import Bedding


@struct
class Restraint:
    """What the restrained elongation adds to a section: hogging moment, compression and shear."""

    M: Quantity
    N: Quantity
    D: Quantity


@struct
class Place:
    """A section of the pipe with its forces. M is hogging."""

    key: str
    name: Text
    bedding: Bedding
    curve: Curve
    Q: Quantity
    Q_D: Quantity
    M: Quantity
    D: Quantity
    restraint: Restraint | None = None
    supplementary: bool = False  # a section that the source passes over
    mark: str = ""  # its subscript


@struct
class RingPoint:
    """The ring's forces at one point, and their stresses before rerounding. M is a magnitude."""

    M: Quantity
    N: Quantity
    sigma_M: Quantity
    sigma_N: Quantity


@struct
class State:
    """The stresses at one point; `sigma_y1` is on the more tensile surface."""

    sigma_x: Quantity
    sigma_y1: Quantity
    sigma_y2: Quantity
    tau: Quantity | None
    rho: Quantity
    sigma_v: Quantity


@struct
class Loading:
    """Top, side and bottom under one loading, and their largest principal and equivalent stress."""

    states: list[State]
    rho: Quantity
    sigma_v: Quantity


@struct
class Examined:
    place: Place
    ring: list[RingPoint]
    empty: Loading
    pressurised: Loading
    rho: Quantity
