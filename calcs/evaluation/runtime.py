"""Everything that a rewritten calculation calls as its lines run."""

from .assignments import assign, attribute, converted, given, is_value, is_vector, line, operands, step, updated, value
from .calls.analysis import solve_with_calls
from .calls.dispatch import call, discarded, matmul, member, method
from .calls.helpers import defined, returned
from .lookups import held_item, item, item_line, placed
from .relations import arm, both, branch, check, check_range, compare, confirm, paragraph, solve, truth

__all__ = [
    "arm", "assign", "attribute", "both", "branch", "call", "check", "check_range", "compare", "confirm", "converted",
    "defined", "discarded", "given", "held_item", "is_value", "is_vector", "item", "item_line", "line", "matmul",
    "member", "method", "operands", "paragraph", "placed", "returned", "solve", "solve_with_calls", "step", "truth",
    "updated", "value",
]  # fmt: skip
