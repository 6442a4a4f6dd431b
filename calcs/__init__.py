"""Everything needed to write a calculation or a method. The built-in methods use nothing else."""

from ..units import Q, Quantity
from .output import OutputError
from .sheet.calculation import calculation
from .sheet.errors import CalculationError, InputError, RekennotaError
from .sheet.figures import Chart, Drawing
from .sheet.forms import check, confirm, given, solve, step
from .sheet.maths import acos, asin, at_most, atan, cbrt, cos, exp, log, pi, sin, sqrt, tan
from .sheet.method import Method
from .sheet.records import Column
from .sheet.schema import entry, inputs, key_for
from .sheet.sheet import Sheet
from .sheet.structure import (
    each,
    figure,
    headline,
    note,
    paragraph,
    require,
    result,
    scope,
    section,
    table,
    tabulated,
    warn,
)
from .sheet.text import Text
from .sheet.variants import agreed

__all__ = [
    "CalculationError", "Chart", "Column", "Drawing", "InputError", "Method", "OutputError", "Q", "Quantity",
    "RekennotaError", "Sheet", "Text", "acos", "agreed", "asin", "at_most", "atan", "calculation", "cbrt", "check",
    "confirm", "cos", "each", "entry", "exp", "figure", "given", "headline", "inputs", "key_for", "log", "note",
    "paragraph", "pi", "require", "result", "scope", "section", "sin", "solve", "sqrt", "step", "table", "tabulated",
    "tan", "warn",
]  # fmt: skip
