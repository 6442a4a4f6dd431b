"""Turns a formula, once, into markup with slots, and keeps that between runs.

Importing handcalcs takes longer than setting a whole report, so it is asked only for a formula that is new.
A pattern holds no symbol and no number. It follows from the tree and from code, and is filed under both.
"""

import atexit
import contextlib
import hashlib
import json
import os
import sys
from collections.abc import Sequence
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from ...calcs.sheet.expression import Node
from ...units.registry import cache_folder

_MOST_KEPT = 3000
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
    if key not in store.patterns:
        from .brackets import set_out

        found = set_out(tree, notation, compound)
        if len(key) > _LONGEST_KEPT:
            return found
        store.add(key, found)
    return store.patterns[key]


def _spelt(tree: Node) -> str:
    return f"{tree.op}{'' if tree.value is None else f':{tree.value}'}({','.join(map(_spelt, tree.args))})"


class Store:
    """A file of patterns. It only saves time, so one that cannot be read or written is done without."""

    def __init__(self, path: Path, stamp: str) -> None:
        self.path, self.stamp, self.is_changed = path, stamp, False
        self.patterns: dict[str, list[str | int]] = {}
        with contextlib.suppress(OSError, ValueError):
            seal, _, content = path.read_bytes().partition(b"\n")
            self.patterns = json.loads(content) if seal == self._seal(content) else {}

    def _seal(self, content: bytes) -> bytes:
        """Differs for other code, and for a file that is damaged."""
        return hashlib.sha256(self.stamp.encode() + content).hexdigest().encode()

    def add(self, key: str, found: list[str | int]) -> None:
        if len(self.patterns) >= _MOST_KEPT:
            del self.patterns[next(iter(self.patterns))]
        self.patterns[key] = found
        if not self.is_changed:
            self.is_changed = True
            atexit.register(self.save)

    def save(self) -> None:
        content, draft = json.dumps(self.patterns).encode(), self.path.with_suffix(f".{os.getpid()}")
        with contextlib.suppress(OSError):
            try:
                draft.write_bytes(self._seal(content) + b"\n" + content)
                os.replace(draft, self.path)
            finally:
                draft.unlink(missing_ok=True)


@cache
def _store(kind: type, language: str) -> Store:
    modules = (sys.modules[base.__module__] for base in kind.__mro__)
    files = [Path(file) for module in modules if (file := getattr(module, "__file__", None))]
    files += [Path(__file__), Path(__file__).with_name("brackets.py")]
    handcalcs = find_spec("handcalcs")
    files += [Path(handcalcs.origin).parent / "renderers" / "base.py"] if handcalcs and handcalcs.origin else []
    try:
        stamp = hashlib.sha256(b"".join(file.read_bytes() for file in files)).hexdigest()
    except OSError:  # installed without its source
        stamp = os.urandom(16).hex()
    return Store(cache_folder() / f"{kind.__name__}-{language}.patterns", stamp)
