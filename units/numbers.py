"""Rounds numbers to significant digits and writes them in Dutch or English."""

from functools import lru_cache
from typing import Literal, NamedTuple

Language = Literal["nl", "en"]

DIGITS = 4
# Below this relative difference two floats are one number, apart only by conversion noise.
NOISE = 1e-12
THIN_SPACE = "\u202f"
_RAISED = str.maketrans("0123456789-.", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻·")


class Printed(NamedTuple):
    """A number as it stands on the page: mantissa × 10^exponent."""

    mantissa: str  # with a sign and a decimal point
    exponent: int
    value: float  # what a reader takes it for
    last_digit: float  # the worth of the last significant digit, or of the last printed one if that is less

    def digits(self, language: Language, separator: str = THIN_SPACE) -> str:
        """The mantissa with the language's decimal mark, and thousands apart from 10 000 on."""
        if -9999 < self.value < 9999:
            return self.mantissa.replace(".", ",") if language == "nl" else self.mantissa
        whole, _, fraction = self.mantissa.partition(".")
        if len(whole.lstrip("-")) > 4:
            whole = f"{int(whole):,}".replace(",", separator)
        return f"{whole}{',' if language == 'nl' else '.'}{fraction}" if fraction else whole

    def text(self, language: Language = "en") -> str:
        return self.digits(language) + (f"·10{raised(self.exponent)}" if self.exponent else "")


def raised(power: float) -> str:
    return f"{power:.4g}".translate(_RAISED)


@lru_cache(maxsize=8192)
def rounded(value: float, digits: int = DIGITS) -> Printed:
    """`value` to `digits` significant digits. Trailing zeros go only if the number is exact."""
    if value == 0:
        return Printed("0", 0, 0.0, 0.0)
    scientific = f"{value:.{digits - 1}e}"
    figures, _, power = scientific.partition("e")
    order = int(power)
    if order == 4 and digits == DIGITS:
        return rounded(value, 5)  # 13 403 reads better than 13,40·10³
    taken = float(scientific)
    exact = abs(taken - value) <= NOISE * abs(value)
    figures = figures.lstrip("-").replace(".", "")
    if exact:
        figures = figures.rstrip("0")
    plain = -5 <= order < 7 if exact else -3 <= order < min(digits, 7)
    exponent = 0 if plain else order // 3 * 3
    if not exact and order - exponent >= digits:
        exponent = order  # 130·10⁻⁹ would pass off its zero as a third digit
    point = order - exponent + 1
    if point <= 0:
        mantissa = "0." + "0" * -point + figures
    elif point >= len(figures):
        mantissa = figures + "0" * (point - len(figures))
    else:
        mantissa = f"{figures[:point]}.{figures[point:]}"
    return Printed("-" * bool(value < 0) + mantissa, exponent, taken, 10.0 ** min(order - digits + 1, exponent))


def rounded_off(value: float, digits: int) -> Printed:
    """As `rounded`, but 463 to two digits is 460, as one says it, and not 4.6·10²."""
    printed = rounded(value, digits)
    return rounded(printed.value)._replace(last_digit=printed.last_digit) if printed.exponent > 0 else printed


@lru_cache(maxsize=8192)
def digits_in_full(value: float, most: int = 8) -> int:
    """The digits that show a typed value whole; the usual number if it is not that short."""
    count = len(f"{abs(value):.12e}"[:14].rstrip("0")) - 1
    return count if DIGITS < count <= most else DIGITS


def fixed(value: float, decimals: int) -> Printed:
    """`value` to a number of decimals, as in a table column, but never as a false zero."""
    mantissa = f"{value:.{decimals}f}"
    if float(mantissa) == 0:
        return rounded(value, 2)
    return Printed(mantissa, 0, float(mantissa), 10.0**-decimals)


def utilisation(value: float, passed: bool) -> Printed:
    """Two decimals, or as many as it takes for a failure not to read as 1,00."""
    decimals = 2
    while not passed and value > 1 + NOISE and round(value, decimals) <= 1:
        decimals += 1
    return fixed(value, decimals) if abs(value) < 1e4 else rounded(value, 3)
