"""Reads a typed unit. pint misreads too many of these (kNm, ton, m') to be given the text."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

from .catalogue import ARC, COUNT, DEGREES, HERTZ, LENGTHS, PINT_NAMES, RADIANS, TURNS, UNSURE
from .errors import UnitError
from .unit import FORCE, RATE, STRESS, Factors, Unit, compose, dimensions_of, respelt

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−–", "0123456789-+--")
_LOOKALIKES = str.maketrans(
    {
        "μ": "µ",
        "\u2126": "Ω",
        "∆": "Δ",
        "₂": "2",
        "℃": "°C",
        "℉": "°F",
        "º": "°",
        "˚": "°",
        "”": '"',
        "“": '"',
        "″": '"',
        "’": "'",
        "‘": "'",
        "′": "'",
        "´": "'",
    }
    | dict.fromkeys("·⋅×•", "*")
)
# Compiled only when a spelling needs them, which saves start-up time.
_REWRITES: tuple[tuple[str, Any], ...] = (
    (r"(?:°|\bdeg(?:rees?)?[_ ]?|\bgraden )\s*([CF])(?:elsius|ahrenheit)?\b", r"°\1"),
    (r"(?:Δ|\bdelta[_ ]?)\s*(?:°|deg(?:ree_)?)([CF])(?:elsius|ahrenheit)?\b", r"Δ°\1"),
    (r"(°[CF])\s*\(?abs\)?", r"\1abs"),
    (r"/\s*([cm]?m|(?-i:kg)|mol|ft|lb)(\^?\d?)((?-i:K)|°[CF])$", r"/(\1\2*\3)"),  # W/m2K
    (r"\b(?:([cm]?m)|meters?)\s*(?:w\.?\s?[kc]\b\.?|waterkolom|H2O)", lambda found: f"{found[1] or 'm'}wk"),
    (r"\b(m?bar|[kM]Pa|psi)\s*(?:\((?:[go]|ü|gauge|overdruk)\)|[go]\b|gauge|overdruk)", r"\1g"),
    (r"\b(m?bar|[kM]Pa|psi)\s*(?:\(a(?:bs)?\)|a(?:bs)?\b)", r"\1a"),
    (r"\bmm Hg\b", "mmHg"),
    (r"\bsq\.?\s*(in|ft|yd|mi)\b", r"\g<1>2"),
    (r"\bcu\.?\s*(in|ft|yd)\b", r"\g<1>3"),
    (r"(?<=[a-z])-(?=[a-z])", "*"),  # kip-ft
    (r"\bk\.\s?g\b", "kg"),
    (r"\b([cdm])\.m\b", r"\1m"),
    (r"(?<=m)'", ""),  # a running metre
    (r"(?<=[a-z\d])\.(?=$|[/*)\s])|(?<=[a-z])\.(?=\d)", ""),  # the full stop of an abbreviation
    (r"\*\*", "^"),
    (r"\s+per\s+", "/"),
)
_SIGNS = re.compile(r"\d?(?:[*/]\(?|\)?$)")
ALIASES = {
    "°": "deg", "degree": "deg", "degrees": "deg", "graad": "deg", "graden": "deg",
    "radian": "rad", "radians": "rad", '"': "in", "''": "in", "inch": "in", "inches": "in", "um": "µm",
    "meter": "m", "meters": "m", "metre": "m", "metres": "m", "millimeter": "mm", "centimeter": "cm",
    "ton": "t", "tons": "t", "tonne": "t", "tonnes": "t", "tonf": "tf", "kp": "kgf", "newton": "N",
    "sec": "s", "hour": "h", "uur": "h", "days": "day", "dag": "day", "dagen": "day",
    "years": "year", "yr": "year", "jaar": "year", "jr": "year", "kelvin": "K",
    "percent": "%", "procent": "%", "permille": "‰", "promille": "‰", "ato": "at",
    "°Cabs": "°C(abs)", "°Fabs": "°F(abs)", "celsius": "°C", "fahrenheit": "°F",
    "'": "ft", "foot": "ft", "feet": "ft", "yard": "yd", "mile": "mi", "miles": "mi", "kips": "kip", "lbs": "lb",
    "pound": "lb", "pounds": "lb", "gallon": "gal", "gallons": "gal", "knots": "knot", "kton": "kt",
    "liter": "l", "liters": "l", "litre": "l", "litres": "l", "hr": "h", "hours": "h", "u": "h", "d": "day",
    "second": "s", "seconds": "s", "minute": "min", "minutes": "min", "weeks": "week", "weken": "week",
    "omw": "rev", "tpm": "rpm", "watt": "W", "joule": "J", "volt": "V", "ampere": "A",
    "ohm": "Ω", "kohm": "kΩ", "kOhm": "kΩ", "Mohm": "MΩ", "MOhm": "MΩ", "mohm": "mΩ", "mOhm": "mΩ",
}  # fmt: skip
_AS_FORCE = {"kg": "kgf", "t": "tf", "lb": "lbf"}
_AS_MASS = {"lb": "lbm"}
_TYPED = [symbol for symbol in PINT_NAMES if symbol not in (ARC, COUNT)]
_MOMENTS: dict[str, Sequence[str]] = {
    force + length: (_AS_FORCE.get(symbol, symbol), length)
    for force in ("N", "daN", "kN", "MN", "kgf", "tf", "kg", "t", "ton", "lbf", "lb", "kip")
    for symbol in (ALIASES.get(force, force),)
    for length in ("mm", "cm", "m") * (force != "lb") + ("ft", "in") * (force in ("lbf", "lb", "kip"))
}
_WORDS: dict[str, Sequence[str]] = {
    **_MOMENTS,
    **{"mK": ("m", "K"), "kgK": ("kg", "K"), "Pas": ("Pa", "s"), "mPas": ("mPa", "s"), "Ns": ("N", "s")},
    **{"kNs": ("kN", "s"), "ftlb": ("lbf", "ft"), "ftlbf": ("lbf", "ft"), "Ωm": ("Ω", "m")},
    **{alias: (symbol,) for alias, symbol in ALIASES.items()},
    **{symbol.replace("µ", "u"): (symbol,) for symbol in _TYPED},
    **{symbol[:-1] + "L": (symbol,) for symbol in ("l", "µl", "ml", "cl", "dl", "hl", "Ml")},
    **{symbol: (symbol,) for symbol in _TYPED},
}


def _in_any_case() -> dict[str, list[Sequence[str]]]:
    """For a word in lower case, all that it may stand for."""
    found: dict[str, list[Sequence[str]]] = {}
    for word, symbols in _WORDS.items():
        if symbols not in found.setdefault(word.lower(), []):
            found[word.lower()].append(symbols)
    return found


_ANY_CASE = _in_any_case()
# What a word in the wrong case is taken for, where it could be several things.
_LIKELIEST = {
    "mpa": ("MPa",), "mn": ("MN",), "mpag": ("MPag",), "nm": ("N", "m"), "pa": ("Pa",), "t": ("t",), "s": ("s",),
    "h": ("h",), "cm": ("cm",),
}  # fmt: skip
_OTHER_PREFIX = re.compile(r"mN\w+|Mbar|Mrad|Mp")
# One letter in the wrong case is another unit or a prefix, unless it is one of these.
_LONE_LETTERS = frozenset("Mwj")
# Beside other units these are the tonne, second and hour of T/m2, M/S and m3/H, unless the whole is electrical.
_CAPITALS = frozenset("TSH")
_ELECTRICAL = re.compile(r"[AVΩ]|Wb|^[SH]/[cmk]?m$")
_TOKEN = re.compile(
    r"""\s*(?:(?P<word>Δ?°[CFcf](?:abs)?|[A-Za-zµΩ]+|''|[°%‰"'])(?:\^\(?(?P<real>[-+]?\d(?:\.\d+)?)\)?|(?P<whole>-?\d))?"""
    r"|(?P<sign>[*./()])|(?P<one>1(?=\s*/)))"
)


def _unreadable(text: str) -> UnitError:
    return UnitError(f"{text!r} is not a known unit", f"{text!r} is geen bekende eenheid")


def _factors(text: str, any_case: bool) -> Factors:
    spelling = text.translate(_SUPERSCRIPTS).translate(_LOOKALIKES).strip()
    if "**" in spelling or not all(word in _WORDS for word in _SIGNS.split(spelling) if word):
        for pattern, plain in _REWRITES:
            spelling = re.sub(pattern, plain, spelling, flags=re.IGNORECASE)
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
            factors += _word_factors(token, side, text, any_case)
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


def _symbols(word: str, whole: str, any_case: bool, is_divisor: bool) -> Sequence[str] | None:
    """With `any_case` the quantity is known, so that letter case need not tell nm from Nm."""
    lower, is_alone = word.lower(), word == whole
    if word in _CAPITALS and not is_alone and not _ELECTRICAL.search(whole):
        return (lower,)
    if any_case and lower in _LIKELIEST and word not in ("mN", "mPa"):
        return _LIKELIEST[lower]
    if word in _WORDS:
        return _WORDS[word]
    is_evident = word in _LONE_LETTERS or (word == "k" and is_divisor) or (word in "nG" and not is_alone)
    if _OTHER_PREFIX.fullmatch(word) or (len(word) == 1 and not any_case and not is_evident):
        return None
    options = _ANY_CASE.get(lower, ())
    if len(options) == 1:
        return options[0]
    return _LIKELIEST[lower] if lower in ("mpa", "mn", "nm") else None


def _word_factors(token: re.Match[str], side: int, text: str, any_case: bool) -> list[tuple[str, float]]:
    symbols = _symbols(token["word"], token.string, any_case, side < 0)
    power = float(token["real"] or token["whole"] or 1)
    if not symbols or not power:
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
    """The unit that `text` means. kg, t and lb are forces where `due` asks for that.

    With nothing due, kg and t are forces only in a stress (kg/cm², t/mm²) or a moment (kg*m),
    and lb is one unless it stands with more than lengths.
    """
    if due is None:
        return _unprompted(_without_slips(compose(_factors(text, False)), text, None))
    refusal = None
    for any_case in (False, True):
        try:
            written = _without_slips(compose(_factors(text, any_case)), text, due)
        except UnitError as error:
            refusal = refusal or error
            continue
        for unit in (respelt(written, _AS_MASS), as_force(written)):
            if measures_same(unit, due):
                return unit
    if refusal:
        raise refusal
    if not due.factors:
        raise UnitError(f"expected a plain number, not {text}", f"verwacht is een kaal getal, geen {text}")
    raise UnitError(
        f"expected a unit such as {due}, not {text or 'a bare number'}",
        f"verwacht is een eenheid zoals {due}, niet {text or 'een kaal getal'}",
    )


def _without_slips(unit: Unit, text: str, due: Unit | None) -> Unit:
    """Refuses milli where mega is far more likely to be meant."""
    is_slip = unit.dimensions == STRESS or (due is not None and unit.dimensions == FORCE and not due.power_of("mN"))
    if is_slip and unit.power_of("mPa", "mN"):
        raise _unreadable(text)
    return unit


def _unprompted(written: Unit) -> Unit:
    if written.power_of("lb"):
        is_load = all(symbol == "lb" or symbol in (*LENGTHS, *RADIANS, *DEGREES) for symbol, _ in written.factors)
        return respelt(written, _AS_FORCE if is_load else _AS_MASS)
    if written.dimensions == dimensions_of(-2, 1) and written.power_of("cm", "mm") == -2:
        return as_force(written)
    return respelt(written, UNSURE) if written.dimensions == dimensions_of(1, 1) else written


def as_force(unit: Unit) -> Unit:
    return respelt(unit, _AS_FORCE | {unsure: _AS_FORCE[symbol] for symbol, unsure in UNSURE.items()})


def as_mass(unit: Unit) -> Unit:
    return respelt(unit, {unsure: symbol for symbol, unsure in UNSURE.items()})


def is_angular(unit: Unit) -> bool:
    """Whether it is a speed of rotation, such as rad/s, and so no frequency."""
    return unit.dimensions == RATE and unit.power_of(*DEGREES, *RADIANS, *TURNS) == 1


def is_frequency(unit: Unit) -> bool:
    return unit.symbol in HERTZ


def measures_same(unit: Unit, due: Unit) -> bool:
    """Whether `unit` may be given where `due` is. An angle or a percentage is never a bare number."""
    if unit.dimensions != due.dimensions or unit.is_angle != due.is_angle:
        return False
    if (is_angular(unit) and is_frequency(due)) or (is_frequency(unit) and is_angular(due)):
        return False
    if {unit.mark, due.mark} == {"g", "a"}:
        return False
    return bool(unit.factors) or not due.factors
