"""Each form against the definition in principal stresses."""

import numpy as np
import pytest

from rekennota.calcs import Q
from rekennota.calcs.mechanics import von_mises


def from_principal_stresses(x, y, shear):
    first, second = np.linalg.eigvalsh([[x, shear], [shear, y]])
    return np.sqrt(((first - second) ** 2 + first**2 + second**2) / 2)


@pytest.mark.parametrize("seed", range(5))
def test_each_form_is_that_of_the_principal_stresses(seed):
    x, y, other, shear = np.random.default_rng(seed).uniform(-200, 200, 4)

    def found(form, *stresses):
        return form(*(None if stress is None else Q(stress, "MPa") for stress in stresses)).m_as("MPa")

    assert found(von_mises.with_shear, x, shear) == pytest.approx(from_principal_stresses(x, 0, shear))
    for tau in (shear, None):
        opposed = from_principal_stresses(abs(x), -abs(y), tau or 0)
        assert found(von_mises.with_opposite_signs, abs(x), abs(y), tau) == pytest.approx(opposed)
        worse = max(from_principal_stresses(x, face, tau or 0) for face in (y, other))
        assert found(von_mises.on_worse_face, x, y, other, tau) == pytest.approx(worse)
