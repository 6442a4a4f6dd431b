"""Quantities as engineers type and read them."""

from .conversion import convert
from .display import show
from .errors import UnitError
from .quantity import teach_quantities
from .reading import Q
from .registry import Quantity, ureg

teach_quantities()

__all__ = ["Q", "Quantity", "UnitError", "convert", "show", "ureg"]
