"""The folder that the workbench was started in: the only place where it reads or writes a user's files."""

import codecs
import hashlib
import os
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from ..calcs import InputError
from ..calcs.sheet.errors import refusal
from ..cases.reading.files import LARGEST_CASE, decode, read_bytes
from ..reports.files import write_whole

_MOST_FOLDERS, _MOST_CASES, _DEEPEST, _LONGEST_NAME = 500, 200, 3, 255
_NAMES_A_METHOD = re.compile(r"^\s*method\s*=", re.MULTILINE)


class Conflict(InputError):
    """Saving would overwrite something that the page has not seen."""


def _stamp(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _no_file_name(key: str) -> InputError:
    return refusal(key, "this is no valid file name || dit is geen geldige bestandsnaam")


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = root.resolve()

    def inside(self, name: str | Path, key: str = "") -> Path:
        """The real path of a name, with every link followed."""
        if "\0" in str(name) or any(len(part) > _LONGEST_NAME for part in Path(name).parts):
            raise _no_file_name(key)
        try:
            # The plain path goes first: on Windows, resolving a network path would already contact its host.
            plain = Path(os.path.normpath(self.root / name))
            if plain.is_relative_to(self.root) and (path := (self.root / name).resolve()).is_relative_to(self.root):
                path.exists()
                return path
        except (OSError, ValueError, RuntimeError):
            raise _no_file_name(key) from None
        wording = (
            "{name} lies outside the folder that the workbench was started in || "
            "{name} ligt buiten de map waarin de werkbank is gestart"
        )
        raise refusal(key, wording, name=str(name))

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()

    def case_path(self, name: str) -> Path:
        path = self.inside(name)
        if path.suffix.lower() != ".toml":
            raise refusal("", "the name of a case file ends in .toml || de naam van een invoerbestand eindigt op .toml")
        return path

    def read(self, name: str) -> tuple[str, str]:
        """The text of a case file and its stamp."""
        content = read_bytes(self.case_path(name))
        return decode(content, name), _stamp(content)

    def write(self, name: str, text: str, stamp: str) -> str:
        """Writes a case if the file is still as `stamp` says, or absent. Returns the new stamp."""
        path = self.case_path(name)
        if not stamp and re.search(r'[<>:"|?*]', name):  # after a colon, Windows would write a hidden stream
            raise _no_file_name("")
        before = read_bytes(path) if path.exists() else None
        if before is not None and _stamp(before) != stamp:
            wording = (
                "{name} has changed on disk since it was opened, and is not overwritten || "
                "{name} is op schijf gewijzigd sinds het werd geopend, en wordt niet overschreven"
                if stamp
                else "{name} exists already; choose another name || {name} bestaat al; kies een andere naam"
            )
            raise Conflict(refusal("", wording, name=name).problems)
        if before is not None and decode(before) == text:
            return stamp
        before = before or b""
        lines = text.replace("\n", "\r\n") if b"\r\n" in before.replace(b"\0", b"") else text
        content = codecs.BOM_UTF8 * before.startswith(codecs.BOM_UTF8) + lines.encode()
        if len(content) > LARGEST_CASE:
            raise refusal("", "the case is larger than 1 MB || de invoer is groter dan 1 MB")
        write_whole(path, content)
        return _stamp(content)

    def case_names(self) -> list[str]:
        """The case files here and in the nearest subfolders."""
        return list(islice(filter(self._is_case, self._toml_names()), _MOST_CASES))

    def _toml_names(self) -> Iterator[str]:
        for folder, subfolders, files in islice(os.walk(self.root), _MOST_FOLDERS):
            is_last = len(Path(folder).relative_to(self.root).parts) >= _DEEPEST or "pyvenv.cfg" in files
            subfolders[:] = [] if is_last else sorted(name for name in subfolders if not name.startswith((".", "_")))
            names = (name for name in sorted(files) if name.lower().endswith(".toml") and name.isprintable())
            yield from (self.name_of(Path(folder, name)) for name in names)

    def _is_case(self, name: str) -> bool:
        try:
            return bool(_NAMES_A_METHOD.search(self.read(name)[0]))
        except InputError:
            return False
