"""Names that a module offers, but imports only when one is asked for: a report of a built-in method needs few."""

import sys
from collections.abc import Callable, Mapping
from importlib import import_module
from typing import Any


def late_names(module: str, homes: Mapping[str, str]) -> Callable[[str], Any]:
    """The `__getattr__` of `module`. `homes` gives each name the relative module that defines it."""

    def find(name: str) -> Any:
        if name not in homes:
            raise AttributeError(f"module {module!r} has no attribute {name!r}")
        owner = sys.modules[module]
        setattr(owner, name, found := getattr(import_module(homes[name], owner.__package__), name))
        return found

    return find
