"""Finds methods and their examples."""

import difflib
import importlib
import pkgutil
from pathlib import Path

from .. import examples
from ..calcs import Method, methods
from ..calcs.sheet.errors import InputError, Problem
from ..calcs.sheet.text import Text
from .values import as_typed, folded


def method_names() -> list[str]:
    packages = (module.name for module in pkgutil.iter_modules(methods.__path__))
    return sorted(name.replace("_", "-") for name in packages if not name.startswith("_"))


def find_method(name: str) -> Method:
    wanted, names = folded(name).replace("_", "-"), method_names()
    if wanted in names:
        return importlib.import_module(f"{methods.__name__}.{wanted.replace('-', '_')}").METHOD
    options = ", ".join(difflib.get_close_matches(wanted[:100], names, n=1, cutoff=0.75) or names)
    message = Text(
        "unknown method; did you mean {options}? || onbekende methode; bedoelt u {options}?", options=options
    )
    raise InputError([Problem("method", message, as_typed(name[:80]))])


def example_files(method: str) -> list[Path]:
    """The case files that ship with a method."""
    return sorted((Path(examples.__file__).parent / method).glob("*.toml"), key=lambda path: path.stem)
