"""The output folder of a batch, and its record of which reports are current."""

import hashlib
import json
import os
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from ....calcs import OutputError
from ....reports.files import is_read_only, reporting_failure, write_whole
from .lock import locked

SUMMARY, SUPERSEDED = "summary.xlsx", "superseded"
_JOURNAL, _LOCK = ".rekennota-batch.jsonl", ".rekennota-batch.lock"


def digest(path: Path) -> str:
    """Of a file's content; empty if it cannot be read."""
    try:
        if not path.is_file():
            return ""
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except (OSError, ValueError):
        return ""


def _line(record: Mapping[str, Any]) -> bytes:
    return json.dumps(record).encode() + b"\n"


class Folder:
    """The journal has a line per report: its file, a fingerprint of what made it, its digest and its outcome."""

    def __init__(self, path: Path) -> None:
        self.path, self._journal = path, path / _JOURNAL

    @contextmanager
    def held(self) -> Iterator[None]:
        """Makes the folder, and keeps other batches out of it."""
        if self.path.exists() and not self.path.is_dir():
            raise OutputError(f"{self.path}: is not a folder")
        with ExitStack() as stack:
            with reporting_failure(self.path):
                self.path.mkdir(parents=True, exist_ok=True)
                is_ours = stack.enter_context(locked(self.path / _LOCK))
            if not is_ours:
                raise OutputError(f"{self.path}: another batch is writing in this folder; wait until it has ended")
            yield

    def tidy(self, wanted: Mapping[str, str]) -> dict[str, dict[str, Any]]:
        """Sets aside every report that is not current. Returns the outcomes of the others, by file.

        `wanted` has the fingerprint of each file. This comes first, so an interruption leaves nothing stale.
        """
        with reporting_failure(self.path):
            records = self._records()
            current = {
                file: record
                for file, record in records.items()
                if record.get("fingerprint") == wanted.get(file, "")
                and record.get("digest") == digest(self.path / file)
            }
            # The summary goes too: it stands only beside a finished batch.
            stale = (records.keys() | wanted.keys() | {SUMMARY}) - current.keys()
            summary = self.path / SUMMARY
            if records.get(SUMMARY, {}).get("digest") == digest(summary) and not is_read_only(summary):
                summary.unlink()
            for file in sorted(stale):
                self._set_aside(self.path / file)
            for draft in list(self.path.glob(f".*.{'[0-9a-f]' * 8}.part")):
                draft.unlink()
        write_whole(self._journal, map(_line, current.values()))
        return {file: record["outcome"] for file, record in current.items()}

    def write(
        self, file: str, content: bytes, fingerprint: str = "-", outcome: Mapping[str, Any] | None = None
    ) -> None:
        """The record goes first: without its file it is void, but a file without one would be unknown."""
        record = {"file": file, "fingerprint": fingerprint, "digest": hashlib.sha256(content).hexdigest()}
        with reporting_failure(self._journal), self._journal.open("ab") as journal:
            journal.write(_line(record | {"outcome": outcome or {}}))
        write_whole(self.path / file, content)

    def _records(self) -> dict[str, dict[str, Any]]:
        records = {}
        for line in self._journal.read_bytes().splitlines() if self._journal.exists() else []:
            try:
                record = json.loads(line)
                if Path(record["file"]).name == record["file"] and record["digest"] and "outcome" in record:
                    records[record["file"]] = record
            except (ValueError, KeyError, TypeError):
                continue  # cut short by an interruption
        return records

    def _set_aside(self, path: Path) -> None:
        """Moved, not deleted: it may have been signed or sent."""
        if path.is_file() or path.is_symlink():
            (self.path / SUPERSEDED).mkdir(exist_ok=True)
            os.replace(path, self.path / SUPERSEDED / f"{path.stem}.{digest(path)[:8]}{path.suffix}")
