"""A pocket calculator for the trees of `algebra`. It knows units, and nothing of the product."""

import math
import re
from decimal import Decimal, getcontext
from functools import cache
from itertools import pairwise

from .algebra import chain, has_symbols, leaves
from .reading import latex_lines, latex_tokens

getcontext().prec = 40
PI = Decimal("3.141592653589793238462643383279502884197")
NONE, LENGTH, MASS, TIME, HEAT = (0, 0, 0, 0), (1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1)
FORCE, STRESS = (1, 1, -2, 0), (-1, 1, -2, 0)
RATE, WORK, POWER = (0, 0, -1, 0), (2, 1, -2, 0), (2, 1, -3, 0)
INCH, FOOT, POUND = Decimal("0.0254"), Decimal("0.3048"), Decimal("4.4482216152605")
UNITS = {
    "mm": ("0.001", LENGTH), "cm": ("0.01", LENGTH), "m": (1, LENGTH), "km": (1000, LENGTH),
    "l": ("0.001", tuple(3 * power for power in LENGTH)), "min": (60, TIME),
    "kg": (1, MASS), "t": (1000, MASS), "s": (1, TIME), "K": (1, HEAT),
    "year": (31557600, TIME), "years": (31557600, TIME), "jaar": (31557600, TIME),
    "N": (1, FORCE), "kN": (1000, FORCE), "MN": (10**6, FORCE), "kgf": ("9.80665", FORCE), "tf": ("9806.65", FORCE),
    "Pa": (1, STRESS), "kPa": (1000, STRESS), "MPa": (10**6, STRESS), "bar": (10**5, STRESS),
    "°": (PI / 180, NONE), "rad": (1, NONE), "mrad": ("0.001", NONE), "%": ("0.01", NONE), "‰": ("0.001", NONE),
    "°C": (1, HEAT), "°F": (Decimal(5) / 9, HEAT), "h": (3600, TIME), "uur": (3600, TIME),
    "Hz": (1, RATE), "rpm": (PI / 30, RATE), "rev": (2 * PI, NONE), "omw": (2 * PI, NONE),
    "J": (1, WORK), "kJ": (1000, WORK), "MJ": (10**6, WORK), "W": (1, POWER), "kW": (1000, POWER),
    "GPa": (10**9, STRESS), "barg": (10**5, STRESS), "bara": (10**5, STRESS), "Btu": ("1055.056", WORK),
    "in": (INCH, LENGTH), "ft": (FOOT, LENGTH), "lbm": ("0.45359237", MASS), "lbf": (POUND, FORCE),
    "kip": (1000 * POUND, FORCE), "psi": (POUND / INCH**2, STRESS), "ksi": (1000 * POUND / INCH**2, STRESS),
    "psf": (POUND / FOOT**2, STRESS), "plf": (POUND / FOOT, (0, 1, -2, 0)), "pcf": (POUND / FOOT**3, (-2, 1, -2, 0)),
    "psig": (POUND / INCH**2, STRESS), "psia": (POUND / INCH**2, STRESS),
    "gpm": (231 * INCH**3 / 60, (3, 0, -1, 0)),
    "pci": (POUND / INCH**3, (-2, 1, -2, 0)), "kcf": (1000 * POUND / FOOT**3, (-2, 1, -2, 0)),
    "ksf": (1000 * POUND / FOOT**2, STRESS), "klf": (1000 * POUND / FOOT, (0, 1, -2, 0)),
}  # fmt: skip
FUNCTIONS = {
    "sin": math.sin, "cos": math.cos, "tan": math.tan, "arcsin": math.asin, "arccos": math.acos, "arctan": math.atan,
    "sinh": math.sinh, "cosh": math.cosh, "tanh": math.tanh, "exp": math.exp, "ln": math.log, "log10": math.log10,
    "floor": math.floor, "ceil": math.ceil, "trunc": math.trunc, "cot": lambda x: 1 / math.tan(x),
    "asinh": math.asinh, "acosh": math.acosh, "atanh": math.atanh, "erf": math.erf, "erfc": math.erfc,
    "gamma": math.gamma, "factorial": lambda x: math.factorial(int(x)),
}  # fmt: skip


def times(left, right, power=1):
    dimensions = tuple(round(a + float(power) * b, 6) for a, b in zip(left[1], right[1], strict=True))
    return left[0] * (right[0] ** power if power else 1), dimensions


@cache
def unit_value(text):
    value = (Decimal(1), NONE)
    for side, product in zip((1, -1), text.split("/"), strict=False):
        for name, power in re.findall(r"([^\d^·().-]+)(?:\^(-?[\d.]+))?", product):
            moment = re.fullmatch(r"([kM]?N)([cm]?m)", name)
            for part, exponent in ((moment[1], 1), (moment[2], power)) if moment else ((name, power),):
                value = times(value, (Decimal(UNITS[part][0]), UNITS[part][1]), side * Decimal(exponent or 1))
    return value


def common_dimensions(values):
    found = {dimensions for size, dimensions in values if size or dimensions != NONE}
    assert len(found) <= 1, f"mixed dimensions: {values}"
    return next(iter(found), NONE)


def evaluate(tree):
    """The value in SI, with its dimensions."""
    match tree:
        case ("number", digits, unit):
            return times((Decimal(digits.replace(",", ".")), NONE), unit_value(unit))
        case ("pi",):
            return PI, NONE
        case ("group", inner):
            return evaluate(inner)
        case ("neg", inner):
            return times((Decimal(-1), NONE), evaluate(inner))
        case ("call", name, arguments):
            values = list(map(evaluate, arguments))
            if name in ("min", "max"):
                return {"min": min, "max": max}[name](size for size, _ in values), common_dimensions(values)
            if name == "atan2":
                common_dimensions(values)
                return Decimal(math.atan2(values[0][0], values[1][0])), NONE
            if name == "copysign":
                return abs(values[0][0]) * (-1 if values[1][0] < 0 else 1), values[0][1]
            if name == "round":
                assert all(dimensions == NONE for _, dimensions in values)
                return round(values[0][0], int(values[1][0]) if values[1:] else 0), NONE
            ((size, dimensions),) = values
            if name == "sign":
                return Decimal((size > 0) - (size < 0)), NONE
            if name in ("sqrt", "cbrt", "abs"):
                power = {"sqrt": Decimal("0.5"), "cbrt": Decimal(1) / 3, "abs": 1}[name]
                assert size >= 0 or name != "sqrt"
                return times((Decimal(-1 if size < 0 and name == "cbrt" else 1), NONE), (abs(size), dimensions), power)
            assert dimensions == NONE
            return Decimal(FUNCTIONS[name](size)), NONE
    operator, left, right = tree[0], evaluate(tree[1]), evaluate(tree[2])
    if operator in "+-":
        return left[0] + (right[0] if operator == "+" else -right[0]), common_dimensions([left, right])
    if operator == "^":
        assert right[1] == NONE
        return times((Decimal(1), NONE), left, right[0])
    return times(left, right, 1 if operator == "*" else -1)


def items_of(tree):
    """Those of a matrix, each with the unit that stands behind it. Anything else is its own only item."""
    if tree[0] != "matrix":
        return [tree]
    return [_measured(item, tree[2]) if tree[2] else item for row in tree[1] for item in row]


def _measured(item, unit):
    match item:
        case ("neg", inner):
            return ("neg", _measured(inner, unit))
        case ("number", digits, ""):
            return ("number", digits, unit)
        case ("*", mantissa, scale):
            return ("*", mantissa, ("*", scale, ("number", "1", unit)))
    raise ValueError(f"a unit behind a matrix of sums: {item}")


def printed_number(tree):
    """The size, the worth of the last digit and the unit, if the tree is one number and no sum to do."""
    match tree:
        case ("neg", inner) if found := printed_number(inner):
            return -found[0], *found[1:]
        case ("number", digits, unit):
            size = Decimal(digits.replace(",", "."))
            return size, Decimal(1).scaleb(size.as_tuple().exponent), unit
        case ("*", ("number", _, "") as mantissa, ("^", ("number", "10", ""), _) as scale):
            unit = ""
        case (
            "*",
            ("number", _, "") as mantissa,
            ("*", ("^", ("number", "10", ""), _) as scale, ("number", "1", unit)),
        ):
            pass
        case _:
            return None
    size, last_digit, _ = printed_number(mantissa)
    return size * evaluate(scale)[0], last_digit * evaluate(scale)[0], unit


def redo(working, result, is_empirical=False):
    """Asserts that `working` gives the printed `result`, to one unit of its last digit."""
    size, last_digit, unit = printed_number(result)
    value, dimensions = evaluate(working)
    scale, due = unit_value(unit)
    shows_units = any(leaf[0] == "number" and unit_value(leaf[2])[1] != NONE for leaf in leaves(working))
    if shows_units:
        assert dimensions == due or not value, f"{dimensions} is not in {unit}"
    elif due != NONE or is_empirical:
        scale = 1  # bare numbers give the bare result
    if size == 0:
        last_digit = Decimal("0.001")  # a zero has no last digit, and must not excuse a 1
    assert abs(value / scale - size) <= last_digit * Decimal("1.000001"), f"gives {value / scale:.8g}, not {size}"


def check_line(members, is_empirical=False):
    """Redoes one line. Returns the number of sums done."""
    if any(relation == ";" for relation, _ in members):
        return 0  # a row of values
    sides, relations, done = [[]], [], 0
    for relation, tree in members:
        if relation not in ("", "="):
            sides.append([])
            relations.append(relation)
        if not has_symbols(tree):
            sides[-1].append(tree)
    for side in sides:
        for workings, results in pairwise(map(items_of, side)):
            if all(map(printed_number, results)):
                for working, result in zip(workings, results, strict=True):
                    redo(working, result, is_empirical and not printed_number(working))
                done += 1
        is_worked_out = not side or all(map(printed_number, items_of(side[-1])))
        assert is_worked_out or len(members) == 2, "a sum without a result"
    for relation, (left, right) in zip(relations, pairwise(sides), strict=True):
        if not left or not right:
            continue  # of every item of a vector, in symbols
        (a, _, unit), (b, _, same_unit) = printed_number(left[-1]), printed_number(right[-1])
        assert unit == same_unit
        assert {"<": a < b, "≤": a <= b, ">": a > b, "≥": a >= b, "≠": a != b}[relation]
        done += 1
    return done


def check_report(latex):
    """Redoes every line of a report. Returns the number of sums done."""
    done = 0
    for line, is_empirical in latex_lines(latex):
        try:
            done += check_line(chain(latex_tokens(line)), is_empirical)
        except (AssertionError, ArithmeticError, KeyError, ValueError) as error:
            raise AssertionError(f"{error!r} in the line\n{line}") from None
    return done
