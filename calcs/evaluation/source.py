"""The parts of a calculation as the rewriter hands them over."""

import ast
import inspect
from collections.abc import Callable
from functools import cached_property
from types import CodeType
from typing import Any, Literal, NamedTuple

from ..sheet.errors import Place
from ..sheet.expression import OPERAND, Formula, Node
from ..sheet.structs import struct
from ..sheet.text import Text


@struct
class Leaf:
    """An operand that Python evaluates."""

    name: str  # to print it under, if its value has no symbol yet
    # name, literal, counter (of a loop), spread (a list for sum, min or max) or opaque (a call, say)
    kind: str
    source: ast.expr
    is_users: bool = False  # the names in a built-in method are English, and stay out of a report
    by_rows: bool = False  # Python's own sum, min or max takes it, and not numpy's
    is_starred: bool = False


@struct
class Expression:
    place: Place
    source: ast.expr
    tree: Node
    leaves: tuple[Leaf, ...]
    formula: Formula | None  # None until the lists in it are spread out

    @cached_property
    def is_of_variables(self) -> bool:
        """Whether its operands need nothing but their lines: none is written out, or is a field of a user's object."""
        return not any(
            leaf.kind == "literal" or (leaf.is_users and isinstance(leaf.source, ast.Attribute)) for leaf in self.leaves
        )

    def __str__(self) -> str:
        return ast.unparse(self.source)

    def as_one(self, name: str = "x") -> "Expression":
        """The same source, for an operand that holds its value."""
        return Expression(self.place, self.source, OPERAND.tree, (Leaf(name, "name", self.source),), OPERAND)


class Line(NamedTuple):
    """The statement being run: where it is, the name it assigns and its comment."""

    place: Place
    name: str
    text: Text | None
    wish: str = ""  # the symbol of an item, which counts from 1 where its key counts from 0
    is_silent: bool = False  # it adds to a matrix, which is printed when it is whole


@struct
class Assigned:
    """What the source says of the right-hand side of an assignment, and of what becomes of it."""

    source: ast.expr
    how: Literal["copied", "called", "held"]
    may_be_stated: bool  # a number without a formula is fine here: it is written out, or taken from a variable
    is_users: bool = False
    is_wording: bool = False  # the variable goes into a title, a key or a description
    is_acted_on: bool = False  # a later line reads it
    is_returned: bool = False
    is_index: bool = False  # it only serves to pick items


class Outer(NamedTuple):
    """A value that a function takes from around it."""

    leaf: Leaf
    code: CodeType


@struct
class Helper:
    """A function whose source can be read."""

    name: str
    function: Callable[..., Any]
    rewritten: Callable[[], Callable[..., Any]]
    signature: inspect.Signature
    # What it returns, if that is one formula. The leaves are `variable`s, and `outer`s that hold an Outer.
    statement: Node | None
    description: str = ""
    gives_numbers: bool = True
    has_forms: bool = False
    is_pure: bool = True  # it changes nothing outside itself, so it may run twice
    changes_arguments: bool = False
    is_calculation: bool = False
    is_maths: bool = False  # one such as sin, which needs no line to state it


class Site(NamedTuple):
    """A call in the source."""

    place: Place
    source: Any  # a call, or an operator or attribute that works as one
    # Its result is assigned, is an operand, is held in a list or passed on, or is of no concern to the sheet.
    role: Literal["value", "operand", "held", "other"]
    helper_of: Callable[[Any], Helper | None]
    target: str = ""  # the name that it is assigned to
    sources: tuple[ast.expr | None, ...] | None = None  # of the arguments, where the call has them in another order

    def __str__(self) -> str:
        return ast.unparse(self.source)

    def argument(self, position: int) -> ast.expr | None:
        if self.sources is not None:
            return self.sources[position] if position < len(self.sources) else None
        match self.source:
            case ast.BinOp():
                return (self.source.left, self.source.right)[position]
            case ast.Attribute():
                return self.source.value
        given = getattr(self.source, "args", [])
        is_known = position < len(given) and not any(isinstance(arg, ast.Starred) for arg in given[: position + 1])
        return given[position] if is_known else None

    def keyword(self, name: str) -> ast.expr | None:
        return next((given.value for given in getattr(self.source, "keywords", ()) if given.arg == name), None)

    def led_by(self, *sources: ast.expr | None) -> "Site":
        """For a call that gets more arguments in front, such as the owner of a method."""
        count = len(self.sources or getattr(self.source, "args", ()))
        return self._replace(sources=(*sources, *map(self.argument, range(count))))


def spelt_name(node: ast.expr | None) -> str:
    match node:
        case ast.Name():
            return node.id
        case ast.Attribute():
            return node.attr
        case ast.Subscript():
            return spelt_name(node.value)
        case ast.Call():
            return "n" if spelt_name(node.func) == "len" else spelt_name(node.func)
        case _:
            return "x"
