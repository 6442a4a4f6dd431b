"""Mohr's circle and the cracked concrete section, against their definitions."""

import numpy as np
import pytest

from rekennota.calcs import Q
from rekennota.calcs.mechanics.mohr import largest_principal_stress
from rekennota.calcs.mechanics.reinforced_section import required_steel


def test_the_largest_principal_stress_is_the_largest_eigenvalue_in_size():
    x, y, tau = np.random.default_rng(1).uniform(-200, 200, (3, 200))
    eigenvalues = np.linalg.eigvalsh(np.moveaxis([[x, tau], [tau, y]], -1, 0))
    found = largest_principal_stress(Q(x, "MPa"), Q(y, "MPa"), Q(tau, "MPa"))
    assert found.m_as("MPa") == pytest.approx(np.abs(eigenvalues).max(axis=1))


def test_the_required_steel_is_stressed_to_its_limit_in_the_transformed_section():
    random = np.random.default_rng(2)
    M, b, h = 10 ** random.uniform(5, 9, 200), random.uniform(200, 1000, 200), random.uniform(100, 1500, 200)
    area, concrete = required_steel(Q(M, "N*mm"), Q(b, "mm"), Q(h, "mm"), Q("140 MPa"), 15)
    transformed = 15 * area.m_as("mm**2")
    x = transformed / b * (np.sqrt(1 + 2 * b * h / transformed) - 1)
    second_moment = b * x**3 / 3 + transformed * (h - x) ** 2
    assert 15 * M * (h - x) / second_moment == pytest.approx(140, rel=1e-7)
    assert M * x / second_moment == pytest.approx(concrete.m_as("MPa"), rel=1e-7)
