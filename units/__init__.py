"""Quantities as engineers type and read them."""

from .display import convert, show
from .errors import UnitError
from .reading import Q
from .registry import Quantity, ureg

__all__ = ["Q", "Quantity", "UnitError", "convert", "show", "ureg"]
