"""A cross-section of the pipe, and the stresses found in it."""

from dataclasses import dataclass

from .... import Quantity, Text
from .pipe import Curve
from .spangler import Bedding


@dataclass(frozen=True)
class Restraint:
    """What the restrained elongation adds to a section: hogging moment, compression and shear."""

    M: Quantity
    N: Quantity
    D: Quantity


@dataclass(frozen=True)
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


@dataclass(frozen=True)
class RingPoint:
    """The ring's forces at one point, and their stresses before rerounding. M is a magnitude."""

    M: Quantity
    N: Quantity
    sigma_M: Quantity
    sigma_N: Quantity


@dataclass(frozen=True)
class State:
    """The stresses at one point; `sigma_y1` is on the more tensile surface."""

    sigma_x: Quantity
    sigma_y1: Quantity
    sigma_y2: Quantity
    tau: Quantity | None
    rho: Quantity
    sigma_v: Quantity


@dataclass(frozen=True)
class Loading:
    """Top, side and bottom under one loading, and their largest principal and equivalent stress."""

    states: list[State]
    rho: Quantity
    sigma_v: Quantity


@dataclass(frozen=True)
class Examined:
    place: Place
    ring: list[RingPoint]
    empty: Loading
    pressurised: Loading
    rho: Quantity
