"""Writes a file whole or not at all."""

import os
import shutil
from collections.abc import Iterable
from pathlib import Path

from ..calcs import OutputError


def write_whole(path: Path, content: bytes | Iterable[bytes]) -> None:
    try:
        path = path.resolve()
        if path.exists() and not path.is_file():
            raise OutputError(f"{path}: cannot be written: it is not a file")
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.with_name(f".{path.name[:100]}.{os.urandom(4).hex()}.part")
        try:
            with draft.open("wb") as file:
                file.writelines([content] if isinstance(content, bytes) else content)
            if path.exists():
                shutil.copymode(path, draft)
            os.replace(draft, path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        hint = " (is it open in another program?)" if isinstance(error, PermissionError) else ""
        raise OutputError(f"{path}: cannot be written: {error.strerror}{hint}") from None
