"""Pieces of an Excel formula, and the form that each op of a formula tree takes there."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...units.numbers import NOISE

# Excel binds a leading minus tighter than ^, so a negative term counts as a sum and gets brackets.
RELATION, SUM, PRODUCT, POWER, ATOM = range(5)
SIGNS = {"<": "<", "≤": "<=", ">": ">", "≥": ">=", "=": "=", "≠": "<>"}
_NAMESAKES = "sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp log10 erf erfc and or not"
_DEGREE = math.pi / 180


class Term(NamedTuple):
    """`text` times `scale` is the value in SI. Cells hold display units, whose scales mostly cancel."""

    text: str
    scale: float = 1.0
    binding: int = ATOM
    constant: float | None = None  # what `text` says, if it is a number

    def within(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"

    def at(self, scale: float) -> "Term":
        """The same value, counted in another unit."""
        factor = self.scale / scale
        if _is(factor, 1):
            return self._replace(scale=scale)
        if self.constant is not None:
            return constant(self.constant * factor, scale)
        if _is(factor, _DEGREE) or _is(factor, 1 / _DEGREE):
            return Term(f"{'RADIANS' if factor < 1 else 'DEGREES'}({self.text})", scale)
        times, over = numeral(factor), numeral(1 / factor)
        is_divided = len(over) < len(times) or (len(over) == len(times) and factor < 1)
        return Term(self.within(PRODUCT) + (f"/{over}" if is_divided else f"*{times}"), scale, PRODUCT)


def _is(factor: float, other: float) -> bool:
    return abs(factor - other) <= 2e-15 * other


def numeral(value: float) -> str:
    """Excel keeps fifteen digits of a typed number, and has no infinity."""
    if not math.isfinite(value):
        return "NA()" if math.isnan(value) else f"{math.copysign(1e300, value):G}"
    short = f"{value:.13G}"
    return short if abs(float(short) - value) <= 2e-15 * abs(value) else f"{value:.15G}"


def constant(value: float, scale: float = 1.0) -> Term:
    return Term(numeral(value + 0.0), scale, SUM if value < 0 else ATOM, value)


def alike(terms: Sequence[Term]) -> list[Term]:
    scale = next((term for term in terms if term.constant is None), terms[0]).scale
    return [term.at(scale) for term in terms]


def call(name: str, *terms: Term, scale: float = 1.0) -> Term:
    return Term(f"{name}({','.join(term.text for term in terms)})", scale)


def total(signs: str, terms: Sequence[Term], is_exact: bool = False) -> Term:
    """An exact sum is nil where its terms cancel, as on the sheet."""
    terms = alike(terms)
    text = "".join(
        sign + term.within(PRODUCT if index else ATOM if sign == "-" else SUM)
        for index, (sign, term) in enumerate(zip(signs, terms, strict=True))
    ).removeprefix("+")
    if is_exact:
        largest = ",".join(f"ABS({term.text})" for term in terms)
        return Term(f"IF(ABS({text})<={NOISE:G}*MAX({largest}),0,{text})", terms[0].scale)
    return Term(text, terms[0].scale, SUM)


def compared(left: Term, sign: str, right: Term) -> Term:
    left, right = alike([left, right])
    return Term(left.within(SUM) + SIGNS[sign] + right.within(SUM), binding=RELATION)


def holds(left: Term, sign: str, right: Term) -> Term:
    """As `expression.holds`: float noise decides no tie."""
    left, right = alike([left, right])
    if 0 in (left.constant, right.constant):
        return compared(left, sign, right)
    difference = f"{left.within(SUM)}-{right.within(PRODUCT)}"
    margin = f"{NOISE / 2:G}*(ABS({left.text})+ABS({right.text}))"
    if sign in "=≠":
        return Term(f"ABS({difference}){'<=' if sign == '=' else '>'}{margin}", binding=RELATION)
    return Term(f"{difference}{SIGNS[sign]}{'-' * (sign in '<≥')}{margin}", binding=RELATION)


def power(base: Term, exponent: Term) -> Term:
    exponent = exponent.at(1)
    if exponent.constant is None or abs(exponent.constant * math.log10(base.scale)) > 100:
        base = base.at(1)
    return Term(f"{base.within(ATOM)}^{exponent.within(ATOM)}", base.scale ** (exponent.constant or 0), POWER)


def exact_zero(function: Term, angle: Term) -> Term:
    """cos 90° is nil, though the float nearest to 90° has a cosine of 6e-17."""
    return Term(f"IF(ABS({function.text})>1E-15*ABS({angle.at(1).text}),{function.text},0)")


def _rounded(value: Term, decimals: Term | None = None) -> Term:
    """A half goes to the even side, as in Python; ROUND takes it away from nil."""
    shift = "" if decimals is None else f"10^{decimals.at(1).within(ATOM)}"
    x = value.at(1).within(PRODUCT) + (shift and f"*{shift}")
    whole = f"IF(ABS({x}-INT({x})-0.5)<={NOISE:G}*ABS({x}),2*ROUND({x}/2,0),ROUND({x},0))"
    return Term(whole + (shift and f"/{shift}"), binding=PRODUCT)


def _direction(*sides: Term) -> Term:
    y, x = (side.within(SUM) for side in alike(sides))
    return Term(f"IF(AND({x}=0,{y}=0),0,ATAN2({x},{y}))")


def _of_numbers(name: str) -> Callable[..., Term]:
    return lambda *terms: call(name, *(term.at(1) for term in terms))


def _of_like(name: str) -> Callable[..., Term]:
    return lambda *terms: call(name, *alike(terms), scale=alike(terms)[0].scale)


def _written(pattern: str, binding: int = ATOM) -> Callable[..., Term]:
    return lambda *terms: Term(pattern.format(*(term.at(1).within(PRODUCT) for term in terms)), binding=binding)


FORMS: dict[str, Callable[..., Term]] = {
    "pi": lambda: Term("PI()"),
    "neg": lambda x: Term(f"-{x.within(ATOM)}", x.scale, SUM) if x.constant is None else constant(-x.constant, x.scale),
    "mul": lambda a, b: Term(f"{a.within(PRODUCT)}*{b.within(PRODUCT)}", a.scale * b.scale, PRODUCT),
    "div": lambda a, b: Term(f"{a.within(PRODUCT)}/{b.within(POWER)}", a.scale / b.scale, PRODUCT),
    "pow": power,
    "sqrt": lambda x: call("SQRT", x, scale=math.sqrt(x.scale)),
    "cbrt": lambda x: Term(f"SIGN({x.text})*ABS({x.text})^(1/3)", math.cbrt(x.scale), PRODUCT),
    "log": _of_numbers("LN"),
    "gamma": _of_numbers("_xlfn.GAMMA"),
    "factorial": _written("IF({0}=INT({0}),FACT({0}),NA())"),
    "cot": _written("COS({0})/SIN({0})", PRODUCT),
    "atan2": _direction,
    "sign": lambda x: call("SIGN", x),
    "copysign": lambda x, y: Term(f"ABS({x.text})*IF({y.within(SUM)}<0,-1,1)", x.scale, PRODUCT),
    "round": _rounded,
    "trunc": _written(f"TRUNC({{0}}*(1+{NOISE:G}))"),
    "floor": _written(f"INT({{0}}+{NOISE:G}*ABS({{0}}))"),
    "ceil": _written(f"-INT({NOISE:G}*ABS({{0}})-{{0}})", SUM),
    **{name: _of_like(name.upper()) for name in ("abs", "min", "max")},
    **{name: _of_numbers(name.upper()) for name in _NAMESAKES.split()},
}
