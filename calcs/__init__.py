"""Everything needed to write a calculation or a method. The built-in methods use nothing else."""

from ..units import Q, Quantity
from .authoring.analysis import integral, interpolate, maximum, minimum
from .authoring.calculation import calculation
from .authoring.forms import check, confirm, given, solve, step
from .authoring.lookup_tables import read_table
from .authoring.maths import acos, asin, at_most, atan, cbrt, cos, cot, exp, log, pi, sin, sqrt, tan
from .authoring.method import Method
from .authoring.pictures import figure, plot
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
from .sheet.records import Column
from .sheet.schema import entry, inputs, key_for, label_of
from .sheet.sheet import Sheet
from .sheet.text import Text
from .sheet.variants import agreed

__all__ = [
    "CalculationError", "Chart", "Column", "Drawing", "InputError", "Method", "OutputError", "Q", "Quantity",
    "RekennotaError", "Sheet", "Text", "Value", "acos", "agreed", "asin", "at_most", "atan", "calculation", "cbrt",
    "check", "confirm", "cos", "cot", "each", "entry", "exp", "figure", "given", "headline", "inputs", "integral",
    "interpolate", "key_for", "label_of", "log", "maximum", "minimum", "note", "paragraph", "pi", "plot",
    "read_table", "require", "result", "scope", "section", "sin", "solve", "sqrt", "step", "table", "tabulated", "tan",
    "warn",
]  # fmt: skip
