"""How the rewriter knows the functions of the layer above it, under whatever name they are imported."""

from collections.abc import Callable
from typing import Any, Literal, TypeVar

F = TypeVar("F", bound=Callable[..., Any])
# A form's arguments are printed, a guard's are not, and maths becomes part of a formula.
Role = Literal["form", "guard", "maths"]

_marked: dict[int, tuple[Role, Callable[..., Any]]] = {}


def marked(role: Role) -> Callable[[F], F]:
    def mark(function: F) -> F:
        _marked[id(function)] = (role, function)
        return function

    return mark


def name_as(role: Role, called: Any) -> str | None:
    """The own name of `called`, if it is marked with this role."""
    found = _marked.get(id(called))
    return found[1].__name__ if found and found[0] == role else None
