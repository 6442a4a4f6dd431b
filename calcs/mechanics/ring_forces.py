"""Moment and normal force at the crown, springline and invert of a thin ring that is full of liquid.

The top load and the bedding reaction are vertical, each spread evenly over the horizontal projection
of its arc; the soil gives no side support. The liquid has no pressure at the crown. A normal force is
positive in tension, and a moment where it stretches the inner face.
"""

from dataclasses import dataclass

import numpy as np

from .. import Q, Quantity, Value, calculation, pi, step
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

    K_Q: Value
    K_q: Value
    K_delta: Value
    n_Q: Value
    n_q: Value
    n_delta: Value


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
def _named(
    load_moment: Value, weight_moment: Value, load_force: Value, weight_force: Value, liquid_force: Value
) -> Coefficients:
    """Gives each formula its line."""
    # Moment coefficient, top load || Momentcoëfficiënt, bovenbelasting
    K_Q = step(load_moment, key="top_load_coefficient")
    # Moment coefficient, own weight || Momentcoëfficiënt, eigen gewicht
    K_q = step(weight_moment, key="own_weight_coefficient")
    # Moment coefficient, liquid || Momentcoëfficiënt, vulling
    K_delta = step(K_q / 2, key="water_coefficient")
    # Force coefficient, top load || Krachtcoëfficiënt, bovenbelasting
    n_Q = step(load_force)
    # Force coefficient, own weight || Krachtcoëfficiënt, eigen gewicht
    n_q = step(weight_force)
    # Force coefficient, liquid || Krachtcoëfficiënt, vulling
    n_delta = step(liquid_force)
    return Coefficients(K_Q, K_q, K_delta, n_Q, n_q, n_delta)


@calculation
def section_forces(ring: Coefficients, loads: RingLoads) -> SectionForces:
    R, Q_top, q, delta = loads.radius, loads.top_load, loads.wall_weight, loads.liquid_weight
    # Moment by the top load || Moment door de bovenbelasting
    M_Q = step(ring.K_Q * Q_top * R, "kN*m/m", "top_load_moment")
    # Moment by own weight || Moment door het eigen gewicht
    M_q = step(ring.K_q * q * R**2, "kN*m/m", "own_weight_moment")
    # Moment by the liquid || Moment door de vulling
    M_delta = step(ring.K_delta * delta * R**3, "kN*m/m", "water_moment")
    # Service moment || Gebruiksmoment
    M = step(M_Q + M_q + M_delta, "kN*m/m", "moment")
    # Normal force by the top load || Normaalkracht door de bovenbelasting
    N_Q = step(ring.n_Q * Q_top, "kN/m", "top_load_normal_force")
    # Normal force by own weight || Normaalkracht door het eigen gewicht
    N_q = step(ring.n_q * q * R, "kN/m", "own_weight_normal_force")
    # Normal force by the liquid || Normaalkracht door de vulling
    N_delta = step(ring.n_delta * delta * R**2, "kN/m", "water_normal_force")
    # Normal force without internal pressure || Normaalkracht zonder inwendige druk
    N_0 = step(N_Q + N_q + N_delta, "kN/m", "normal_force")
    return SectionForces((M_Q, M_q, M_delta), (N_Q, N_q, N_delta), M, N_0)


def least_moment(loads: RingLoads, load_angle: Quantity, bedding_angle: Quantity) -> Quantity:
    """The largest negative moment round the ring, sought to the degree. It prints no lines."""
    R, Q_top = loads.radius.m_as("m"), loads.top_load.m_as("N/m")
    weight = 2 * pi * R * loads.wall_weight.m_as("Pa") + pi * R**2 * loads.liquid_weight.m_as("N/m**3")
    top, bed = load_angle.m_as("rad") / 2, bedding_angle.m_as("rad") / 2
    # From the crown, on the first axis. The extreme stays within 16° of the springline.
    t = np.radians(np.arange(70, 111)).reshape(-1, *[1] * np.ndim(R + Q_top + weight + top + bed))
    on_a_line = Q_top * (1 / pi - np.sin(t) / 2) + weight * (1 - np.cos(t) / 2 - t * np.sin(t)) / (2 * pi)
    moments = on_a_line + Q_top * _spreading(top, t) + (Q_top + weight) * _spreading(bed, pi - t)
    return Q(R * np.min(np.asarray(moments), axis=0), "N*m/m")


def _spreading(half_arc: np.ndarray, t: np.ndarray) -> np.ndarray:
    """What spreading a line load over an arc adds to M / (Q R), at an angle t from its middle."""
    b = np.maximum(half_arc, 1e-9)
    s = np.sin(b)
    beyond = (b / s + 2 * b * s + 3 * np.cos(b) - 4) / (8 * pi) + s**2 * np.cos(t) / (6 * pi)
    return beyond - np.where(t < b, (s - np.sin(t)) ** 2 / (4 * s), 0)
