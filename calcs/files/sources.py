"""Keeps track of the files that a calculation reads, which no output may replace."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

_gathered: ContextVar[tuple[set[Path], ...]] = ContextVar("sources", default=())


@contextmanager
def gathering(sources: set[Path]) -> Iterator[set[Path]]:
    token = _gathered.set((*_gathered.get(), sources))
    try:
        yield sources
    finally:
        _gathered.reset(token)


def note_source(file: Path) -> None:
    for sources in _gathered.get():
        sources.add(file.absolute())
