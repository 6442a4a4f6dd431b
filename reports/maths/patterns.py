"""Turns a formula, once, into markup with slots, and keeps that between runs.

Importing handcalcs takes longer than setting a whole report, so it is asked only for a formula that is new.
A pattern holds no symbol and no number. It follows from the tree and from code, and is filed under both.
"""

import os
import sys
from collections.abc import Sequence
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ...calcs.files.store import Store
from ...calcs.sheet.expression import Node
from ...units.registry import cache_folder

_LONGEST_KEPT = 4000  # characters of a tree


@lru_cache(maxsize=16384)
def bases(tree: Node) -> frozenset[int]:
    """The slots in a power, the only ones whose brackets depend on what fills them."""
    if tree.op == "slot":
        return frozenset()
    return _slots(tree) if tree.op in ("pow", "raised") else frozenset().union(*map(bases, tree.args))


def _slots(tree: Node) -> frozenset[int]:
    return frozenset([tree.value]) if tree.op == "slot" else frozenset().union(*map(_slots, tree.args))


@lru_cache(maxsize=16384)
def pattern(tree: Node, notation: Any, compound: frozenset[int]) -> Sequence[str | int]:
    """Markup and slot numbers by turns. A `compound` slot needs brackets under an exponent."""
    store, key = _store(type(notation), notation.language), f"{_spelt(tree)}{sorted(compound)}"
    if key not in store.entries:
        from .brackets import set_out

        found = set_out(tree, notation, compound)
        if len(key) > _LONGEST_KEPT:
            return found
        store.add(key, found)
    return store.entries[key]


def _spelt(tree: Node) -> str:
    return f"{tree.op}{'' if tree.value is None else f':{tree.value}'}({','.join(map(_spelt, tree.args))})"


@cache
def _store(kind: type, language: str) -> Store:
    modules = (sys.modules[base.__module__] for base in kind.__mro__)
    files = [Path(file) for module in modules if (file := getattr(module, "__file__", None))]
    files += [Path(__file__), Path(__file__).with_name("brackets.py")]
    handcalcs = find_spec("handcalcs")
    files += [Path(handcalcs.origin).parent / "renderers" / "base.py"] if handcalcs and handcalcs.origin else []
    try:
        stamp = b"".join(file.read_bytes() for file in files)
    except OSError:  # installed without its source
        stamp = os.urandom(16)
    return Store(cache_folder() / f"{kind.__name__}-{language}.patterns", stamp)
