"""Everything that a rewritten calculation calls as its lines run."""

from typing import TYPE_CHECKING

from ..sheet.late import late_names
from .arrays.vector import on_arrays
from .assignments import assign, attribute, converted, is_value, is_vector, line, operands, updated, value
from .calls.helpers import returned
from .calls.stating import defined
from .checks import check, check_range
from .forms import given, step
from .keeping import unpacked
from .lookups import held_item, item, item_line, placed
from .relations import arm, both, branch, compare, confirm, paragraph, solve, truth

if TYPE_CHECKING:
    from .calls.dispatch import call, discarded, matmul, member, method
    from .calls.zeros import solve_with_calls

__getattr__ = late_names(
    __name__,
    dict.fromkeys(("call", "discarded", "matmul", "member", "method"), ".calls.dispatch")
    | {"solve_with_calls": ".calls.zeros"},
)

__all__ = [
    "arm", "assign", "attribute", "both", "branch", "call", "check", "check_range", "compare", "confirm", "converted",
    "defined", "discarded", "given", "held_item", "is_value", "is_vector", "item", "item_line", "line", "matmul",
    "member", "method", "on_arrays", "operands", "paragraph", "placed", "returned", "solve", "solve_with_calls",
    "step", "truth", "unpacked", "updated", "value",
]  # fmt: skip
