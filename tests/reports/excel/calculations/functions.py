import math

import numpy as np

from rekennota.calcs import Q, calculation, check, step


@calculation
def functions(x=0.3, a=Q("2 m"), b=Q("150 mm"), phi=Q("30 deg"), n=3, half=2.5, base=8.0, power=2, T=Q("20 °C")):
    d = -(x**2) + (-x) ** 2 * 2**-x - (x - 1) / (2 / x / 3) + 2**x**2
    D = math.sqrt(a**2 + b**2) - math.cbrt(a * b**2) + abs(-a) + min(a, b, Q("1 in")) - max(a, -b)
    R1 = math.sin(phi) + 1 / math.cos(phi) + math.tan(x) + math.asin(x) + math.acos(x) + math.atan(x)
    E100 = math.sinh(x) + math.cosh(x) + math.tanh(x) + math.asinh(x) + math.acosh(1 + x**2) + math.atanh(x)
    y = math.exp(x) + math.log(n) + math.log10(n) + math.erf(x) + 2 * math.erfc(x) + math.gamma(x) + math.factorial(n)
    k = math.floor(x / 0.1) + 10 * math.ceil(a / b) + 100 * math.trunc(a / b) + 1000 * round(half)
    r = round(x / 7, 2) + round(2.675 * x / 0.3, 2) + round(-half)
    theta = math.atan2(b, a)
    s = np.sign(a) * math.copysign(b, x)
    root = base ** (1 / 3)
    A = b**power
    sigma = step(0.3 * b**0.5 + a**2, "N/mm2", assumes=("cm",))
    T_K = step(T, "K")
    check(T <= Q("300 K"))
    check(b <= abs(a))
