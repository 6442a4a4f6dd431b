"""A frozen dataclass that is quick to define."""

from dataclasses import dataclass, fields
from typing import Any, TypeVar, dataclass_transform

T = TypeVar("T")


def _values(self: Any) -> tuple[Any, ...]:
    return tuple([getattr(self, field.name) for field in fields(self)])


def _equals(self: Any, other: object) -> bool:
    return _values(self) == _values(other) if type(other) is type(self) else NotImplemented


def _hash(self: Any) -> int:
    return hash(_values(self))


def _repr(self: Any) -> str:
    return f"{type(self).__name__}({', '.join(f'{f.name}={getattr(self, f.name)!r}' for f in fields(self))})"


@dataclass_transform(frozen_default=True)
def struct(cls: type[T]) -> type[T]:
    """`dataclass(frozen=True)` compiles six methods for each class, at every start. This compiles one.

    The type checker holds it frozen, and the other methods are shared.
    """
    for name, shared in (("__eq__", _equals), ("__hash__", _hash), ("__repr__", _repr)):
        setattr(cls, name, shared)
    cls.__doc__ = cls.__doc__ or cls.__name__  # or one is made from its signature
    return dataclass(eq=False, repr=False)(cls)
