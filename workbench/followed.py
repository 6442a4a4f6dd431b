"""A user's calculation that is loaded again when it is saved."""

import sys
import threading
from contextlib import suppress
from importlib.util import cache_from_source
from pathlib import Path

from ..calcs import Method, RekennotaError
from ..cases.reading.user_files import method_in_file


class Followed:
    """The modules beside the file that it imports are followed too."""

    def __init__(self, file: Path) -> None:
        self.file, self._helpers = file, dict[str, Path]()
        self._loading = threading.Lock()
        self._loaded: Method | RekennotaError = self._load()

    def stamp(self) -> str:
        """Differs after each save."""
        return " ".join(map(_stamp, [self.file, *self._helpers.values()]))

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
        for name, file in self._helpers.items():
            sys.modules.pop(name, None)
            with suppress(OSError):  # Python's own cache misses an edit of the same length within a second
                Path(cache_from_source(str(file))).unlink()
        before, stamps = set(sys.modules), {file: _stamp(file) for file in [self.file, *self._helpers.values()]}
        try:
            return method_in_file(self.file, self.file.name)
        finally:
            for name in sys.modules.keys() - before:
                file = Path(getattr(sys.modules[name], "__file__", None) or "")
                if file.is_relative_to(self.file.parent / name.partition(".")[0]) or file == self.file.with_name(
                    f"{name}.py"
                ):
                    self._helpers[name] = file
            # As they were before the loading, so that a save during it is not missed.
            self._loaded_at = " ".join(
                stamps.get(file) or _stamp(file) for file in [self.file, *self._helpers.values()]
            )


def _stamp(file: Path) -> str:
    try:
        status = file.stat()
    except OSError:
        return "-"  # an editor may remove the file for a moment while it saves
    return f"{status.st_mtime_ns}:{status.st_size}"
