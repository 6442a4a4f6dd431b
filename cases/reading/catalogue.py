"""Finds methods and their examples."""

import difflib
import importlib
import pkgutil
from dataclasses import replace
from functools import cache
from importlib.metadata import EntryPoint, entry_points
from pathlib import Path

from ... import examples
from ...calcs import CalculationError, Method, methods
from ...calcs.authoring.calculation import Calculation
from ...calcs.authoring.plain_method import plain_method
from ...calcs.sheet.errors import InputError, Problem
from ...calcs.sheet.text import Text
from .user_files import is_program
from .values import as_typed, folded

ENTRY_POINT_GROUP = "rekennota.methods"


@cache
def _built_in() -> list[str]:
    packages = (module.name for module in pkgutil.iter_modules(methods.__path__))
    return sorted(name.replace("_", "-") for name in packages if not name.startswith("_"))


def _normalised(name: str) -> str:
    return folded(name).replace("_", "-")


def _installed() -> dict[str, EntryPoint]:
    return {_normalised(point.name): point for point in entry_points(group=ENTRY_POINT_GROUP)}


def method_names() -> list[str]:
    """The built-in methods, then those of installed packages."""
    return list(dict.fromkeys([*_built_in(), *sorted(_installed())]))


def _load(point: EntryPoint, name: str) -> Method:
    try:
        found = point.load()
    except Exception as error:
        raise CalculationError(f"the installed method {name} ({point.value}) does not load: {error}") from error
    if not isinstance(found, Method | Calculation):
        raise CalculationError(f"the installed method {name} ({point.value}) is no Method or @calculation")
    return replace(found, name=name) if isinstance(found, Method) else plain_method(found, name)


def find_method(name: str) -> Method:
    """A built-in or installed method. This never runs a file; only `load_case` does."""
    wanted = _normalised(name)
    if wanted in _built_in():
        return importlib.import_module(f"{methods.__name__}.{wanted.replace('-', '_')}").METHOD
    if point := _installed().get(wanted):
        return _load(point, wanted)
    if is_program(wanted):
        wording = (
            "a Python file is run only for a case file that is opened from disk || "
            "een Python-bestand wordt alleen uitgevoerd voor een invoerbestand dat van schijf is geopend"
        )
        raise InputError([Problem("method", Text(wording), as_typed(name[:80]))])
    names = method_names()
    options = ", ".join(difflib.get_close_matches(wanted[:100], names, n=1, cutoff=0.75) or names)
    message = Text(
        "unknown method; did you mean {options}? || onbekende methode; bedoelt u {options}?", options=options
    )
    raise InputError([Problem("method", message, as_typed(name[:80]))])


def example_files(method: str) -> list[Path]:
    """The case files that ship with a method."""
    return sorted((Path(examples.__file__).parent / method).glob("*.toml"), key=lambda path: path.stem)
