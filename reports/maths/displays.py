"""What a line says that gives a function, a vector or a matrix."""

from ...calcs.sheet.records import Display
from ..appearance.style import Style
from .chain import Chain, symbol_part


def display_chain(display: Display, style: Style) -> Chain:
    return [("", symbol_part(display.symbol))]
