"""Everything needed to write a calculation or a method."""

from typing import TYPE_CHECKING

from ..units import Q, Quantity
from .authoring.calculation import calculation
from .authoring.forms import check, confirm, given, solve, step
from .authoring.lookup_tables import read_table
from .authoring.maths import acos, asin, at_most, atan, cbrt, cos, cot, exp, log, pi, sin, sqrt, tan
from .authoring.method import Method
from .authoring.pictures import figure
from .authoring.structure import (
    each,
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
from .authoring.values import Value
from .sheet.errors import CalculationError, InputError, OutputError, RekennotaError
from .sheet.figures import Chart, Drawing
from .sheet.late import late_names
from .sheet.records import Column
from .sheet.schema import entry, inputs, key_for, label_of
from .sheet.sheet import Sheet
from .sheet.text import Text
from .sheet.variants import agreed

if TYPE_CHECKING:
    from .authoring.analysis import integral, interpolate, maximum, minimum
    from .authoring.plots import plot
else:
    __getattr__ = late_names(
        __name__,
        dict.fromkeys(("integral", "interpolate", "maximum", "minimum"), ".authoring.analysis")
        | {"plot": ".authoring.plots"},
    )

__all__ = [
    "CalculationError", "Chart", "Column", "Drawing", "InputError", "Method", "OutputError", "Q", "Quantity",
    "RekennotaError", "Sheet", "Text", "Value", "acos", "agreed", "asin", "at_most", "atan", "calculation", "cbrt",
    "check", "confirm", "cos", "cot", "each", "entry", "exp", "figure", "given", "headline", "inputs", "integral",
    "interpolate", "key_for", "label_of", "log", "maximum", "minimum", "note", "paragraph", "pi", "plot",
    "read_table", "require", "result", "scope", "section", "sin", "solve", "sqrt", "step", "table", "tabulated", "tan",
    "warn",
]  # fmt: skip
