"""Everything that a rewritten calculation calls as its lines run."""

from ..sheet.text import is_number
from .assignments import assign, attribute, given, item, line, operands, step, value
from .relations import arm, branch, check, compare, confirm, paragraph, solve, truth

__all__ = [
    "arm", "assign", "attribute", "branch", "check", "compare", "confirm", "given", "is_number", "item", "line",
    "operands", "paragraph", "solve", "step", "truth", "value",
]  # fmt: skip
