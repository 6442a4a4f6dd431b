"""Keeps the rewritten functions of the built-in methods between runs. A user's function is never kept.

One is filed under the text of its module, what its names stand for, and the state of every file of ours.
"""

import hashlib
import os
import pickle
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

from ...units import registry
from ..files.store import Store
from .assembling import Rewritten

_CALCS = Path(__file__).parents[1]
_BUILT_IN = tuple(str(_CALCS / name) + os.sep for name in ("methods", "mechanics"))


def _states(folder: str | Path) -> Iterator[tuple[Any, ...]]:
    with os.scandir(folder) as entries:
        for entry in entries:
            if entry.name.endswith(".py"):
                state = entry.stat()
                yield entry.path, state.st_size, state.st_mtime_ns, state.st_ctime_ns
            elif entry.name != "__pycache__" and entry.is_dir():
                yield from _states(entry.path)


def _stamp() -> bytes | None:
    try:
        return hashlib.sha256(repr([*_states(_CALCS), *_states(Path(registry.__file__).parent)]).encode()).digest()
    except OSError:
        return None


# Taken on import: after an upgrade, a process that still runs the old code must not file its work as new.
_STAMP = _stamp()


@cache
def _store(module: str, file: str) -> Store | None:
    try:
        text = Path(file).read_bytes()
    except OSError:
        return None
    return Store(registry.cache_folder() / f"{module}.rewritten", _STAMP + text) if _STAMP else None


def _meaning(value: Any) -> str:
    if isinstance(value, float):  # π becomes part of a formula
        return repr(value)
    named = value if hasattr(value, "__name__") else type(value)
    return f"{getattr(named, '__module__', '')}.{named.__name__}"


def instrumented(function: Callable[..., Any]) -> Callable[..., Any]:
    code, known = function.__code__, function.__globals__
    is_built_in = code.co_filename.startswith(_BUILT_IN) and code.co_name.isidentifier() and not code.co_freevars
    if not is_built_in or (store := _store(known["__name__"], code.co_filename)) is None:
        return _rewritten(function).in_place_of(function)
    key = (code.co_qualname, code.co_firstlineno, *(_meaning(known[name]) for name in code.co_names if name in known))
    if key not in store.entries:
        new_code, constants = _rewritten(function)
        store.add(key, (new_code, pickle.dumps(constants)))
    new_code, pickled = store.entries[key]
    return Rewritten(new_code, pickle.loads(pickled)).in_place_of(function)


def _rewritten(function: Callable[..., Any]) -> Rewritten:
    from .instrument import rewritten  # the rewriter is not imported while all is kept

    return rewritten(function)
