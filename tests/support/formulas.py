"""Seeded random formulas, as a calculation and as plain floats; and a sheet with every notation."""

import math
import random

from rekennota.cases import load_case

from .plain import run_lines


class Formulas:
    """Random formulas with sound dimensions, each as source and as a float in metres and newtons."""

    LENGTHS = (("mm", 1e-3), ("cm", 1e-2), ("m", 1.0))

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.parameters = {}

    def operand(self, power):
        size = self.random.choice((-1, 1, 1)) * 10 ** self.random.uniform(-3, 4)
        size = float(f"{size:.{self.random.choice((2, 4, 15))}g}")
        return self.named(size, power)

    def named(self, size, power):
        name = self.random.choice(("a", "sigma", "E_prime", "Delta_T", "u_star")) + f"_{len(self.parameters)}"
        unit, scale = self.random.choice(self.LENGTHS)
        self.parameters[name] = f'Q({size / scale**power!r}, "{unit}^{power}")' if power else repr(size)
        return name, size

    def make(self, depth, power=0):
        """A formula whose dimension is a length to `power`."""
        pick = self.random.choice
        if depth == 0 or abs(power) > 4:
            constant = pick((2, 3, 0.5, 1e-4, 12500.5))
            return (repr(constant), constant) if not power and pick((0, 0, 1)) else self.operand(power)
        kind = pick(("+", "-", "*", "*", "/", "/", "neg", "**", "root", "call", "pick", "cancel"))
        other = pick((0, 0, 1, -1, 2))
        if kind in "+-":
            (a, x), (b, y) = self.make(depth - 1, power), self.make(depth - 1, power)
            return f"({a} {kind} {b})", x + y if kind == "+" else x - y
        if kind in ("*", "/"):
            (a, x), (b, y) = (
                self.make(depth - 1, power + (other if kind == "/" else -other)),
                self.make(depth - 1, other),
            )
            return f"({a} {kind} {b})", x * y if kind == "*" else x / y
        if kind == "**":
            exponent = pick([n for n in (2, 3, -1, -2, 1) if power % n == 0])
            a, x = self.make(depth - 1, power // exponent)
            return f"({a} ** {exponent})", x**exponent
        if kind == "root":
            a, x = self.make(depth - 1, 2 * power)
            return pick((f"math.sqrt(abs({a}))", f"(abs({a}) ** (1 / 2))")), math.sqrt(abs(x))
        a, x = self.make(depth - 1, power)
        if kind == "cancel":
            b, y = self.named(x * (1 - 10.0 ** -pick((2, 4, 6))), power)
            return f"({a} - {b})", x - y
        if kind == "pick":
            function, (b, y) = pick((min, max)), self.make(depth - 1, power)
            return f"{function.__name__}({a}, {b})", function(x, y)
        if kind == "call" and not power and abs(x) < 50:
            name = pick(("sin", "cos", "atan", "tanh", "exp", "cbrt"))
            return f"math.{name}({a})", getattr(math, name)(x)
        return f"(-{a})", -x


def random_case(folder, seed, count=25):
    formulas, lines, values = Formulas(seed), [], []
    while len(lines) < count:
        try:
            source, value = formulas.make(formulas.random.choice((1, 2, 3, 3, 5)), formulas.random.choice((0, 0, 1, 2)))
        except ArithmeticError:
            continue
        if 1e-30 < abs(value) < 1e30:
            lines.append(f"    x_{len(lines)} = {source}")
            values.append(value)
    parameters = ", ".join(f"{name}={value}" for name, value in formulas.parameters.items())
    path = folder / "formulas.py"
    head = "import math\nfrom rekennota.calcs import Q, calculation\n@calculation\n"
    path.write_text(head + f"def formulas({parameters}):\n" + "\n".join(lines), encoding="utf-8")
    return load_case(path).run(), values


_EVERY_NOTATION = """
M = lambda x: q * x * (L - x) / 2
W = integral(M, 0, L)
M_top = maximum(M, 0, L)
z = solve(lambda z: M(z) == Q("5 kNm"), 0, L / 2)
K = np.array([[3 * q, q * L], [q * L, 7 * q * L**2]])
u = np.linalg.solve(K, np.array([q * L, M_top]))
C = np.linalg.inv(K)
D = np.linalg.det(K)
r = np.sqrt(w**2 + 1)
n = np.linalg.norm(r)
S = np.sum(r * w)
s = np.linspace(0, L, 61)
m = q * s * (L - s) / 7
A = np.trapezoid(m, s)
e = np.where((w > 1) & (w < 3), m[7] + m[9], m[11] + m[13] + m[15] + m[17]) / 3
B = np.outer(w, r).T @ w
G = np.outer(r, np.array([1.1, 2.3, 3.7, 4.1, 5.3, 6.7])) * q * L**2
"""


def every_notation(folder):
    return run_lines(folder, _EVERY_NOTATION, 'q=Q("5.3 kN/m"), L=Q("6.1 m"), w=Q([1, 2, 3], "")')
