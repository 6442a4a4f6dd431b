"""An expression of a calculation as the rewriter hands it over."""

import ast
from dataclasses import dataclass

from ..sheet.errors import Place
from ..sheet.expression import Formula, Node


@dataclass(frozen=True)
class Leaf:
    """An operand that Python evaluates."""

    name: str  # to print it under, if its value has no symbol yet
    kind: str  # name, literal, spread (a list for sum, min or max) or opaque (a call, say)
    source: ast.expr
    is_users: bool = False  # the names in a built-in method are English, and stay out of a report


@dataclass(frozen=True)
class Expression:
    place: Place
    source: ast.expr
    tree: Node
    leaves: tuple[Leaf, ...]
    formula: Formula | None  # None until the lists in it are spread out
