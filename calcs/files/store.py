"""Keeps what took long to make between runs, for as long as the code that made it stays the same."""

import atexit
import contextlib
import hashlib
import marshal
import os
import sys
from pathlib import Path
from typing import Any

_MOST_KEPT = 3000


class Store:
    """A file of entries. It only saves time, so one that cannot be read or written is done without."""

    def __init__(self, path: Path, stamp: bytes) -> None:
        self.path, self.stamp, self.is_changed = path, sys.version.encode() + stamp, False
        self.entries: dict[Any, Any] = {}
        with contextlib.suppress(OSError):
            seal, _, content = path.read_bytes().partition(b"\n")
            self.entries = marshal.loads(content) if seal == self._seal(content) else {}

    def _seal(self, content: bytes) -> bytes:
        """Differs for another stamp, and for a file that is damaged."""
        return hashlib.sha256(self.stamp + content).hexdigest().encode()

    def add(self, key: Any, entry: Any) -> None:
        """Both are of the built-in types."""
        if len(self.entries) >= _MOST_KEPT:
            del self.entries[next(iter(self.entries))]
        self.entries[key] = entry
        if not self.is_changed:
            self.is_changed = True
            atexit.register(self.save)

    def save(self) -> None:
        content, draft = marshal.dumps(self.entries), self.path.with_name(f"{self.path.name}.{os.getpid()}")
        with contextlib.suppress(OSError):
            try:
                draft.write_bytes(self._seal(content) + b"\n" + content)
                os.replace(draft, self.path)
            finally:
                draft.unlink(missing_ok=True)
