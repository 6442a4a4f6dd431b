"""Moment and normal force at the crown, springline and invert of a thin ring that is full of liquid.

The top load and the bedding reaction are vertical, each spread evenly over the horizontal projection
of its arc; the soil gives no side support. The liquid has no pressure at the crown. A normal force is
positive in tension, and a moment where it stretches the inner face.
"""

from dataclasses import dataclass
from typing import Any

from .. import Quantity, calculation, pi, step
from .ring import Arc


@dataclass(frozen=True)
class RingLoads:
    radius: Quantity  # to the middle of the wall
    top_load: Quantity  # per unit length of pipe
    wall_weight: Quantity  # per unit area of wall
    liquid_weight: Quantity  # per unit volume


@dataclass(frozen=True)
class Coefficients:
    """Of the moment (K) and the normal force (n), for top load Q, own weight q and liquid."""

    K_Q: Any
    K_q: Any
    K_delta: Any
    n_Q: Any
    n_q: Any
    n_delta: Any


@dataclass(frozen=True)
class SectionForces:
    """The parts are those of top load, own weight and liquid."""

    moment_parts: tuple[Quantity, Quantity, Quantity]
    normal_force_parts: tuple[Quantity, Quantity, Quantity]
    moment: Quantity
    normal_force: Quantity


@calculation
def crown_coefficients(top: Arc, bed: Arc) -> Coefficients:
    return _named(
        top.near + bed.far, 2 * pi * bed.far, top.varying - bed.varying, 1 - 2 * pi * bed.varying, 1 - pi * bed.varying
    )


@calculation
def springline_coefficients(top: Arc, bed: Arc) -> Coefficients:
    return _named(top.mean + bed.mean - 1 / 2, 2 * pi * bed.mean - pi / 2, -1 / 2, -pi / 2, 1 - pi / 4)


@calculation
def invert_coefficients(top: Arc, bed: Arc) -> Coefficients:
    return _named(
        top.far + bed.near, 2 * pi * bed.near, bed.varying - top.varying, 2 * pi * bed.varying - 1, 1 + pi * bed.varying
    )


@calculation
def _named(load_moment: Any, weight_moment: Any, load_force: Any, weight_force: Any, liquid_force: Any) -> Coefficients:
    """Gives each formula its line."""
    # Moment by the top load || Moment door de bovenbelasting
    K_Q = step(load_moment, key="top_load_coefficient")
    # Moment by own weight || Moment door het eigen gewicht
    K_q = step(weight_moment, key="own_weight_coefficient")
    # Moment by the liquid || Moment door de vulling
    K_delta = step(K_q / 2, key="water_coefficient")
    # Normal force by the top load || Normaalkracht door de bovenbelasting
    n_Q = step(load_force)
    # Normal force by own weight || Normaalkracht door het eigen gewicht
    n_q = step(weight_force)
    # Normal force by the liquid || Normaalkracht door de vulling
    n_delta = step(liquid_force)
    return Coefficients(K_Q, K_q, K_delta, n_Q, n_q, n_delta)


@calculation
def section_forces(ring: Coefficients, loads: RingLoads) -> SectionForces:
    R, Q, q, delta = loads.radius, loads.top_load, loads.wall_weight, loads.liquid_weight
    # Moment by the top load || Moment door de bovenbelasting
    M_Q = step(ring.K_Q * Q * R, "kN*m/m", "top_load_moment")
    # Moment by own weight || Moment door het eigen gewicht
    M_q = step(ring.K_q * q * R**2, "kN*m/m", "own_weight_moment")
    # Moment by the liquid || Moment door de vulling
    M_delta = step(ring.K_delta * delta * R**3, "kN*m/m", "water_moment")
    # Service moment || Gebruiksmoment
    M = step(M_Q + M_q + M_delta, "kN*m/m", "moment")
    # Normal force by the top load || Normaalkracht door de bovenbelasting
    N_Q = step(ring.n_Q * Q, "kN/m", "top_load_normal_force")
    # Normal force by own weight || Normaalkracht door het eigen gewicht
    N_q = step(ring.n_q * q * R, "kN/m", "own_weight_normal_force")
    # Normal force by the liquid || Normaalkracht door de vulling
    N_delta = step(ring.n_delta * delta * R**2, "kN/m", "water_normal_force")
    # Normal force without internal pressure || Normaalkracht zonder inwendige druk
    N_0 = step(N_Q + N_q + N_delta, "kN/m", "normal_force")
    return SectionForces((M_Q, M_q, M_delta), (N_Q, N_q, N_delta), M, N_0)
