"""Vectors, tables, functions and integrals, also of numbers that plain Python made."""

import numpy as np

from rekennota.calcs import Q, calculation, check, integral, interpolate


class Plain:
    def __init__(self, value):
        self.half, self.pair = value / 2, [value / 2, 1.0]


def area(d):
    return np.pi * d**2 / 4


@calculation
def arrays(x=(1.0, -2.0, 0.0), d=Q("16 mm"), L=Q("6 m"), k=2.0, reach=3.0, hidden=4.0, listed=6.0):
    v = np.array(x) * 2 + 1
    length = np.linalg.norm(v)
    w = np.where(v > 0, v, -2 * v)
    A = 4 * area(d)
    y = interpolate(L, {Q("4 m"): 1.0, Q("8 m"): 0.8, Q("10 m"): 0.3})
    u = np.linalg.solve(np.array([[k, 1], [1, 3]]), np.array([1, 2]))
    check(integral(lambda t: t**2, 0, reach) <= 100)
    inner, outer = Plain(hidden), Plain(listed)
    J = integral(lambda t: inner.half * t, 0, 1)
    s = np.sum(np.array(outer.pair) * 3)
