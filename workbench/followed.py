"""A user's calculation that is loaded again when it is saved."""

import threading
from pathlib import Path

from ..calcs import Method, RekennotaError
from ..calcs.files.sources import gathering
from ..cases.reading.user_files import method_in_file


class Followed:
    """The tables that it reads and the modules beside it that it imports are followed too."""

    def __init__(self, file: Path) -> None:
        self.file, self._sources = file, {file}
        self._loading = threading.Lock()
        self._loaded: Method | RekennotaError = self._load()

    def stamp(self) -> str:
        """Differs after each save."""
        if isinstance(self._loaded, Method):
            self._sources.update(self._loaded.sources)  # a run may have read more
        return " ".join(map(_stamp, sorted(self._sources)))

    def method(self) -> Method:
        """Raises what is wrong with the file as it stands."""
        with self._loading:
            try:
                if self.stamp() != self._loaded_at:
                    self._loaded = self._load()
            except RekennotaError as error:
                self._loaded = error
        if isinstance(self._loaded, RekennotaError):
            raise self._loaded.with_traceback(None)
        return self._loaded

    def _load(self) -> Method:
        stamps = {file: _stamp(file) for file in sorted(self._sources)}
        try:
            with gathering(self._sources):
                return method_in_file(self.file, self.file.name)
        finally:
            # As they were before the loading, so that a save during it is not missed.
            self._loaded_at = " ".join(stamps.get(file) or _stamp(file) for file in sorted(self._sources))


def _stamp(file: Path) -> str:
    try:
        status = file.stat()
    except OSError:
        return "-"  # an editor may remove the file for a moment while it saves
    return f"{status.st_mtime_ns}:{status.st_size}"
