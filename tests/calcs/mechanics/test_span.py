"""The span formulas against anaStruct, an independent frame solver. It works in kN and m."""

import numpy as np
import pytest
from anastruct import SystemElements

from rekennota.calcs import Q
from rekennota.calcs.mechanics import span

# Length, load, modulus and second moment.
BEAMS = np.random.default_rng(3).uniform((2, 1, 1e7, 1e-4), (40, 50, 2.1e8, 1e-2), (4, 4)).tolist()
every_beam = pytest.mark.parametrize(("length", "load", "modulus", "inertia"), BEAMS)


def halves(length, stiffness):
    frame = SystemElements(EI=stiffness, EA=1e3 * stiffness)
    frame.add_sequential_elements([[0, 0], [length / 2, 0], [length, 0]])
    return frame


def solved(frame, node):
    """The largest moment, and the deflection of a node."""
    frame.solve()
    moment = max(max(abs(element["Mmin"]), abs(element["Mmax"])) for element in frame.get_element_results())
    return pytest.approx((moment, abs(frame.get_node_displacements(node)["uy"])), rel=1e-5)  # it has 32-bit nodes


@every_beam
def test_line_load(length, load, modulus, inertia):
    frame = halves(length, modulus * inertia)
    frame.add_support_hinged(1)
    frame.add_support_roll(3)
    frame.q_load(load, [1, 2])
    q, L = Q(load, "kN/m"), Q(length, "m")
    moment = span.line_load_moment(q, L)
    deflection = span.line_load_deflection(q, L, Q(modulus, "kN/m2"), Q(inertia, "m4"))
    assert (moment.m_as("kN*m"), deflection.m_as("m")) == solved(frame, 2)
    assert span.line_load_for_moment(moment, L).m_as("kN/m") == pytest.approx(load)


@every_beam
def test_point_load(length, load, modulus, inertia):
    frame = halves(length, modulus * inertia)
    frame.add_support_hinged(1)
    frame.add_support_roll(3)
    frame.point_load(2, Fy=load)
    P, L = Q(load, "kN"), Q(length, "m")
    deflection = span.point_load_deflection(P, L, Q(modulus, "kN/m2"), Q(inertia, "m4"))
    assert (span.point_load_moment(P, L).m_as("kN*m"), deflection.m_as("m")) == solved(frame, 2)


@every_beam
def test_fixed_ends(length, load, modulus, inertia):
    frame = halves(length, modulus * inertia)
    frame.add_support_fixed([1, 3])
    frame.q_load(load, [1, 2])
    assert (span.fixed_end_moment(Q(load, "kN/m"), Q(length, "m")).m_as("kN*m"), 0) == solved(frame, 1)


@every_beam
def test_cantilever(length, load, modulus, inertia):
    frame = halves(length, modulus * inertia)
    frame.add_support_fixed(1)
    frame.q_load(load, [1, 2])
    assert (span.cantilever_moment(Q(load, "kN/m"), Q(length, "m")).m_as("kN*m"), 0) == solved(frame, 1)


def test_end_restraint_of_four_fifths_gives_the_customary_fractions():
    assert span.line_load_moment(1, 1, 0.8) == pytest.approx(1 / 10)
    assert span.line_load_for_moment(1, 1, 0.8) == pytest.approx(10)
    assert span.point_load_moment(1, 1, 0.8) == pytest.approx(1 / 5)
    assert span.line_load_deflection(1, 1, 1, 1, 0.8) == pytest.approx(4 / 384)
    assert span.point_load_deflection(1, 1, 1, 1, 0.8) == pytest.approx(1 / 60)
