"""Reads a typed unit. pint misreads too many of these (kNm, ton, m') to be given the text."""

import re
from collections.abc import Sequence
from functools import lru_cache

from .errors import UnitError
from .unit import FORCES, PINT_NAMES, Factors, Unit, compose

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−–", "0123456789-+--")
_LOOKALIKES = str.maketrans(
    {"μ": "µ", "º": "°", "˚": "°", "”": '"', "“": '"', "″": '"', "’": "'", "‘": "'", "′": "'", "´": "'"}
    | dict.fromkeys("·⋅×•", "*")
)
_REWRITES = [
    (re.compile(pattern, re.IGNORECASE), plain)
    for pattern, plain in (
        (r"°\s*C\b|℃|\bdeg\s?C\b", "K"),  # every temperature here is a difference
        (r"\bk\.\s?g\b", "kg"),
        (r"\b([cdm])\.m\b", r"\1m"),
        (r"(?<=m)'", ""),  # a running metre
        (r"(?<=[a-z\d])\.(?=$|[/*)\s])|(?<=[a-z])\.(?=\d)", ""),  # the full stop of an abbreviation
        (r"\*\*", "^"),
        (r"\s+per\s+", "/"),
    )
]
_ALIASES = {
    "°": "deg", "degree": "deg", "degrees": "deg", "graad": "deg", "graden": "deg",
    "radian": "rad", "radians": "rad", '"': "in", "''": "in", "inch": "in", "inches": "in", "um": "µm",
    "meter": "m", "meters": "m", "metre": "m", "metres": "m", "millimeter": "mm", "centimeter": "cm",
    "ton": "t", "tons": "t", "tonne": "t", "tonnes": "t", "tonf": "tf", "kp": "kgf", "newton": "N",
    "sec": "s", "hour": "h", "uur": "h", "days": "day", "dag": "day", "dagen": "day",
    "years": "year", "yr": "year", "jaar": "year", "jr": "year", "kelvin": "K",
    "percent": "%", "procent": "%", "permille": "‰", "promille": "‰", "barg": "bar", "ato": "at",
}  # fmt: skip
_AS_FORCE = {"kg": "kgf", "t": "tf"}
_WORDS: dict[str, Sequence[str]] = {
    **{
        (force + length).lower(): (_AS_FORCE.get(symbol, symbol), length)
        for force, symbol in {**{name: name for name in (*FORCES, *_AS_FORCE)}, "ton": "t"}.items()
        for length in ("mm", "cm", "m")
    },
    **{alias: (symbol,) for alias, symbol in _ALIASES.items()},
    **{symbol.lower(): (symbol,) for symbol in PINT_NAMES},
}
# Letter case is free, except where it would turn milli into mega.
_OTHER_PREFIX = re.compile(r"mN\w*|mPa|Mbar|Mrad|Mp")
_TOKEN = re.compile(
    r"""\s*(?:(?P<word>[A-Za-zµ]+|''|[°%‰"])(?:\^\(?(?P<real>[-+]?\d(?:\.\d+)?)\)?|(?P<whole>-?\d))?"""
    r"|(?P<sign>[*./()])|(?P<one>1(?=\s*/)))"
)


def _unreadable(text: str) -> UnitError:
    return UnitError(f"{text!r} is not a known unit", f"{text!r} is geen bekende eenheid")


def _factors(text: str) -> Factors:
    spelling = text.translate(_SUPERSCRIPTS).translate(_LOOKALIKES).strip()
    for pattern, plain in _REWRITES:
        spelling = pattern.sub(plain, spelling)
    if spelling in ("", "-", "1"):
        return ()
    factors: list[tuple[str, float]] = []
    position, side, bracketed, operand_due = 0, 1, False, True
    while position < len(spelling):
        token = _TOKEN.match(spelling, position)
        if token is None or (token["one"] and position):
            raise _unreadable(text)
        position, sign = token.end(), token["sign"]
        if token["word"]:
            if not operand_due and side < 0 and not bracketed:
                raise _needs_brackets(text)
            factors += _word_factors(token, side, text)
            operand_due = False
        elif token["one"]:
            operand_due = False
        elif sign == "/" and not bracketed and (not operand_due or token.start() == 0):
            side, operand_due = -1, True
        elif sign == "(" and operand_due and not bracketed:
            bracketed = True
        elif sign == ")" and bracketed and not operand_due:
            bracketed = False
        elif sign in ("*", ".") and not operand_due:
            if side < 0 and not bracketed:
                raise _needs_brackets(text)
            operand_due = True
        else:
            raise _unreadable(text)
    if bracketed or operand_due:
        raise _unreadable(text)
    return tuple(factors)


def _word_factors(token: re.Match[str], side: int, text: str) -> list[tuple[str, float]]:
    symbols = _WORDS.get(token["word"].lower())
    power = float(token["real"] or token["whole"] or 1)
    if not symbols or not power or _OTHER_PREFIX.fullmatch(token["word"]):
        raise _unreadable(text)
    if len(symbols) > 1 and power < 0:
        raise _needs_brackets(text)
    # In kNm2 the power belongs to the length alone.
    *leading, final = symbols
    last = (final, side * (int(power) if power.is_integer() else power))
    return [*((symbol, side) for symbol in leading), last]


def _needs_brackets(text: str) -> UnitError:
    return UnitError(
        f"{text!r} can be read in two ways; put the divisor in brackets",
        f"{text!r} is op twee manieren te lezen; zet de noemer tussen haakjes",
    )


@lru_cache(maxsize=4096)
def read_unit(text: str, due: Unit | None = None) -> Unit:
    """The unit that `text` means. kg and t are forces where `due` asks for that.

    With nothing due they are forces only in a stress (kg/cm², t/mm²) or a moment (kg*m).
    """
    written = compose(_factors(text))
    as_force = compose(tuple((_AS_FORCE.get(symbol, symbol), power) for symbol, power in written.factors))
    if due is None:
        stress = written.dimensions == (-2, 1, 0, 0) and written.power_of("cm", "mm") == -2
        return as_force if stress or written.dimensions == (1, 1, 0, 0) else written
    for unit in (written, as_force):
        if measures_same(unit, due):
            return unit
    if not due.factors:
        raise UnitError(f"expected a plain number, not {text}", f"verwacht is een kaal getal, geen {text}")
    raise UnitError(
        f"expected a unit such as {due}, not {text or 'a bare number'}",
        f"verwacht is een eenheid zoals {due}, niet {text or 'een kaal getal'}",
    )


def measures_same(unit: Unit, due: Unit) -> bool:
    """Whether `unit` may be given where `due` is. An angle or a percentage is never a bare number."""
    if unit.dimensions != due.dimensions or unit.is_angle != due.is_angle:
        return False
    return bool(unit.factors) or not due.factors
