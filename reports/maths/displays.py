"""What a line says that gives a function, a vector, a matrix or a row of values."""

from ...calcs.sheet.records import Display
from ...units.numbers import rounded
from ..appearance.style import Style
from .chain import Chain, number_part, own_digits, symbol_part


def display_chain(display: Display, style: Style) -> Chain:
    return _values(display, style)


def _values(display: Display, style: Style) -> Chain:
    chain: Chain = []
    for step in display.gives:
        unit = style.unit(step.unit)
        number = number_part(rounded(step.value / unit.scale, own_digits(step, unit)), unit)
        chain += [(";" if chain else "", symbol_part(step.symbol, step)), ("=", number)]
    return chain
