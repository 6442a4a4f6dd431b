"""The closed forms against a ring that is cut at the crown and solved by least work."""

import numpy as np
import pytest

from rekennota.calcs import Q, calculation
from rekennota.calcs.mechanics import ring_forces
from rekennota.calcs.mechanics.ring import arc_coefficients

PLACES = (ring_forces.crown_coefficients, ring_forces.springline_coefficients, ring_forces.invert_coefficients)
STEPS = 3600


def by_least_work(R, top_load, q, delta, load_angle, bedding_angle):
    """M and N round half a ring, from the crown down; y is upward."""
    t = np.linspace(0, np.pi, STEPS + 1)
    middle, step = (t[1:] + t[:-1]) / 2, np.pi / STEPS
    x, y = R * np.sin(t), R * np.cos(t)

    def share(angles, arc):
        half = max(np.radians(arc) / 2, 1e-9)
        return np.abs(np.diff(np.sin(np.minimum(angles, half)))) / np.sin(half) / 2

    pressure = delta * R * (1 - np.cos(middle)) * R * step
    reaction = top_load + 2 * np.pi * R * q + np.pi * R**2 * delta
    f_x = pressure * np.sin(middle)
    f_y = pressure * np.cos(middle) - q * R * step - top_load * share(t, load_angle)
    f_y += reaction * share(np.pi - t, bedding_angle)
    X, Y, turning = (np.r_[0, np.cumsum(f)] for f in (f_x, f_y, R * (np.sin(middle) * f_y - np.cos(middle) * f_x)))
    cut = x * Y - y * X - turning
    weights = np.sqrt(np.r_[0.5, np.ones(STEPS - 1), 0.5])
    redundants = np.column_stack([np.ones_like(t), R - y])
    crown_moment, thrust = np.linalg.lstsq(redundants * weights[:, None], -cut * weights)[0]
    return cut + redundants @ (crown_moment, thrust), -(X + thrust) * np.cos(t) + Y * np.sin(t)


@calculation
def coefficients_at(place, load_angle, bedding_angle):
    return place(arc_coefficients(load_angle), arc_coefficients(bedding_angle))


@calculation
def coefficients_between(theta, load_angle, bedding_angle):
    top = arc_coefficients(load_angle)
    return ring_forces.coefficients_at(theta, top, arc_coefficients(bedding_angle), load_angle, bedding_angle)


def ring_loads(R, top_load, q, delta):
    return ring_forces.RingLoads(Q(R, "m"), Q(top_load, "kN/m"), Q(q, "kN/m2"), Q(delta, "kN/m3"))


@pytest.mark.parametrize("load_angle", [0, 45, 120, 180])
@pytest.mark.parametrize("bedding_angle", [0, 30, 90, 180])
@pytest.mark.parametrize("loads", [(0.8, 30, 0, 0), (0.8, 0, 3, 0), (1.3, 0, 0, 10), (0.54, 19, 2, 10)])
def test_section_forces_are_those_of_least_work(loads, load_angle, bedding_angle):
    M, N = by_least_work(*loads, load_angle, bedding_angle)
    angles = Q(load_angle, "deg"), Q(bedding_angle, "deg")
    for place, index in zip(PLACES, (0, STEPS // 2, STEPS), strict=True):
        forces = ring_forces.section_forces(coefficients_at(place, *angles), ring_loads(*loads))
        # A line load acts half a step beside the crown in the numerical ring.
        assert forces.moment.m_as("kN") == pytest.approx(M[index], abs=1e-3 * np.abs(M).max())
        assert forces.normal_force.m_as("kN/m") == pytest.approx(N[index], abs=1e-3 * np.abs(N).max())
    for degrees in (20, 75, 100, 160):
        forces = ring_forces.section_forces(coefficients_between(Q(degrees, "deg"), *angles), ring_loads(*loads))
        assert forces.moment.m_as("kN") == pytest.approx(M[20 * degrees], abs=1e-3 * np.abs(M).max())
        assert forces.normal_force.m_as("kN/m") == pytest.approx(N[20 * degrees], abs=1e-3 * np.abs(N).max())
    # So a wall that is alike for both signs of moment needs no section beside the springline.
    assert np.abs(M).max() <= (1 + 1e-3) * max(M[0], M[-1])


@pytest.mark.parametrize(
    ("bedding_angle", "own_weight", "liquid"), [(0, 1.5, 0.75), (60, 0.841, 0.42), (90, 0.641, 0.320)]
)
def test_the_invert_has_the_coefficients_of_guerrin_and_daniel(bedding_angle, own_weight, liquid):
    invert = coefficients_at(ring_forces.invert_coefficients, Q(180, "deg"), Q(bedding_angle, "deg"))
    assert (invert.K_q, invert.K_delta) == pytest.approx((own_weight, liquid), abs=1e-3)
