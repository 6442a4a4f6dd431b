"""A lock that the system holds, so that it ends with its process, however that ends."""

import errno
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path


@contextmanager
def locked(path: Path) -> Iterator[bool]:
    """Whether the lock was free. Its file is removed afterwards."""
    descriptor, is_ours = os.open(path, os.O_RDWR | os.O_CREAT, 0o666), False
    try:
        # Its last holder may have removed the file between the opening and the locking.
        is_ours = _take(descriptor) and path.exists() and os.path.samestat(os.fstat(descriptor), path.stat())
        yield is_ours
    finally:
        # Windows removes no open file; elsewhere it must go while it is still locked.
        if sys.platform == "win32":
            os.close(descriptor)
        if is_ours:
            with suppress(OSError):
                path.unlink()
        if sys.platform != "win32":
            os.close(descriptor)


def _take(descriptor: int) -> bool:
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        return error.errno in (errno.ENOLCK, errno.ENOSYS, errno.EOPNOTSUPP)  # a network drive without locks
    return True
