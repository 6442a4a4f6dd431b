"""Lets a user's calculation import the modules beside it, and keeps those of two folders apart."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from types import ModuleType

from ...calcs.files.sources import note_source

_lent: dict[str, ModuleType] = {}  # the siblings that stand in sys.modules


class Siblings:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._modules: dict[str, ModuleType] = {}

    @contextmanager
    def importable(self) -> Iterator[None]:
        """Those of an earlier loading make way, so that a saved change is seen."""
        for name, module in list(_lent.items()):
            if self._modules.get(name) is not module and sys.modules.get(name) is _lent.pop(name, None):
                sys.modules.pop(name, None)
        sys.modules.update(self._modules)
        before, was_caching = set(sys.modules), not sys.dont_write_bytecode
        sys.path.insert(0, str(self.folder))
        sys.dont_write_bytecode = True  # Python's own cache misses an edit of the same length within a second
        try:
            yield
        finally:
            sys.dont_write_bytecode = not was_caching
            sys.path.remove(str(self.folder))
            self._keep(sys.modules.keys() - before)

    def _keep(self, names: set[str]) -> None:
        for name in names:
            module = sys.modules[name]
            file = getattr(module, "__file__", None)
            place = file or next(iter(getattr(module, "__path__", ())), "")
            if is_beside(self.folder, place, name.partition(".")[0]):
                self._modules[name] = module
                if file:
                    note_source(Path(file))
        _lent.update(self._modules)


def is_beside(folder: Path, file: str, package: str) -> bool:
    return Path(file).is_relative_to(folder / package) or Path(file) == folder / f"{package}.py"
