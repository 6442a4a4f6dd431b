"""The ring on bearers, radial reactions, an encasement or spaced supports, or under an earth load, in plain numbers."""

from math import pi
from typing import cast

import numpy as np

from ... import Quantity
from ...mechanics import ring_supports as rings
from ...mechanics.ring_forces import RingLoads
from ...mechanics.ring_supports import BESIDE, Kind, Reactions, Support
from ...sheet.structs import struct
from . import places
from .earth import HALF_ARC, earth_coefficients
from .inputs import Earth, Installation
from .places import Place


@struct
class Extras:
    """The loads that the closed forms of a plain bedding lack."""

    earth: Earth | None = None
    earth_load: Quantity | None = None
    passed_on: Quantity | None = None  # what the pipe between two supports brings to the ring on a support
    total: Quantity | None = None  # what a ring between two supports sheds


class SolvedRing:
    def __init__(self, installation: Installation, ring: RingLoads, extras: Extras) -> None:
        self.ring, self.extras = ring, extras
        kink, half_arc = (_plain(angle, "rad") / 2 for angle in (installation.load_angle, installation.bedding_angle))
        kind, reactions = installation.support or "bedding", installation.reactions or "vertical"
        self.support = Support(cast(Kind, kind), cast(Reactions, reactions), half_arc)
        loads = {"Q": rings.top_load(kink), "q": rings.own_weight, "delta": rings.liquid}
        self._influences = {name: rings.influence(load, self.support, kink) for name, load in loads.items()}
        if extras.earth is not None:
            self._influences["gr"] = rings.influence(rings.top_load(HALF_ARC), self.support, HALF_ARC)
        if extras.passed_on is not None:
            self._influences["lambda"] = rings.influence(rings.shear_flow, self.support, kink)

    def coefficients(self, t: np.ndarray) -> dict[str, np.ndarray]:
        """By symbol, in the form in which the tables of Guerrin and Daniel give them."""
        found = {}
        for name, forces in self._influences.items():
            scale = {"q": 2 * pi, "delta": pi}.get(name, 1)
            found[f"K_{name}"], found[f"n_{name}"] = (scale * force for force in forces(t))
        if "K_gr" in found:
            found["a_gr"], found["b_gr"] = earth_coefficients(found.pop("K_gr"), t)
        # Rounded, so that the solver's noise prints as zero.
        return {symbol: np.round(value, 12)[()] + 0.0 for symbol, value in found.items()}

    def angles(self) -> dict[Place, np.ndarray]:
        """Of the sections at which a moment can be largest."""
        support = self.support
        found = {places.CROWN: np.array(0.0), places.SPRINGLINE: np.array(pi / 2)}
        found |= {places.EDGE: support.edge} if support.kind == "encasement" else {places.INVERT: np.array(pi)}
        if support.kind == "bearers":
            found |= {places.ABOVE_BEARER: support.edge - BESIDE, places.BELOW_BEARER: support.edge + BESIDE}
        found[places.NEGATIVE_PEAK] = self.peak(-1)
        if self.extras.earth is not None or (support.kind == "bedding" and support.reactions != "vertical"):
            found[places.POSITIVE_PEAK] = self.peak(1)
        if self.extras.passed_on is not None:
            found |= {places.FREE_CROWN: found[places.CROWN], places.FREE_SPRINGLINE: found[places.SPRINGLINE]}
        return found

    def peak(self, sign: int) -> np.ndarray:
        """Where the moment of this sign is largest, to the degree."""
        degrees = np.radians(np.arange(181.0))
        t = degrees.reshape(-1, *[1] * np.ndim(self.moment(np.array(0.0))))
        end = self.support.edge if self.support.kind == "encasement" else pi
        return np.asarray(degrees[np.argmax(np.where(t <= end + BESIDE, sign * self.moment(t), -np.inf), axis=0)])

    def moment(self, t: np.ndarray) -> np.ndarray:
        K, ring, extras, R = self.coefficients(t), self.ring, self.extras, _plain(self.ring.radius, "m")
        M = K["K_Q"] * _plain(ring.top_load, "N/m") * R + K["K_q"] * _plain(ring.wall_weight, "Pa") * R**2
        M = M + K["K_delta"] * _plain(ring.liquid_weight, "N/m**3") * R**3
        if earth := extras.earth:
            M = M + _plain(earth.unit_weight, "N/m**3") * R**2 * (K["a_gr"] * _plain(earth.cover, "m") + K["b_gr"] * R)
        if extras.passed_on is not None:
            M = M + K["K_lambda"] * _plain(extras.passed_on, "N/m") * R
        return M


def _plain(value: Quantity, unit: str) -> np.ndarray:
    return np.asarray(value.m_as(unit), float)
