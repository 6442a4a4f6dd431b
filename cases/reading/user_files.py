"""Loads a user's own calculation. Such a file is a program, and is run as one."""

import ast
import hashlib
import importlib
import os
import sys
import traceback
from collections.abc import Iterator
from contextlib import AbstractContextManager, chdir, contextmanager, nullcontext
from dataclasses import replace
from pathlib import Path
from types import ModuleType
from typing import Any

from ...calcs import CalculationError, Method, calculation
from ...calcs.authoring.calculation import Calculation
from ...calcs.authoring.plain_method import plain_method
from ...calcs.files.sources import gathering, note_source
from ...calcs.files.text import decode, read_bytes
from .siblings import Siblings

PROGRAMS = (".py", ".ipynb")
_PRODUCT = Path(__file__).parents[2]


def is_program(name: str | os.PathLike[str]) -> bool:
    return os.fspath(name).lower().endswith(PROGRAMS)


def _is_users(file: str, other: str) -> bool:
    """Whether `other` is the user's `file`, a cell of it, or a module beside it."""
    if other == file or other.startswith(f"{file}, cell "):
        return True
    path, folder = Path(other), Path(file).resolve().parent
    libraries = (own for own in (_PRODUCT, sys.prefix, sys.base_prefix) if Path(own).is_relative_to(folder))
    return (
        path.is_relative_to(folder)
        and "site-packages" not in path.parts
        and not any(map(path.is_relative_to, libraries))
    )


def blaming(file: str) -> AbstractContextManager[None]:
    """Turns an exception in a user's file into an error that names its line."""
    if not file:
        return nullcontext()
    from ...calcs.scripts.blame import blaming_files

    return blaming_files(lambda other: _is_users(file, other))


def method_in_file(path: Path, name: str) -> Method:
    """The file's `METHOD`, its last @calculation, its function, or else the file itself as a script."""
    # Before the user's folder is on the path, where a file could stand in for a module of Python's own.
    importlib.import_module("...calcs.rewriting.instrument", __package__)
    siblings, sources = Siblings(path.resolve().parent), set[Path]()
    is_notebook = path.suffix.lower() == ".ipynb"

    @contextmanager
    def at_home() -> Iterator[None]:
        with gathering(sources), siblings.importable(), chdir(siblings.folder) if is_notebook else nullcontext():
            try:
                yield
            except Exception as error:
                _note_broken_modules(error, str(siblings.folder / path.name))
                raise

    module = ModuleType(f"_rekennota_user_{hashlib.sha256(bytes(path.resolve())).hexdigest()[:12]}")
    module.__file__ = str(path)
    sys.modules[module.__name__] = module
    importlib.invalidate_caches()
    file = path.absolute()
    with blaming(str(path)), at_home():
        method = _in_notebook(file, path, name, vars(module)) if is_notebook else _in_python(path, name, vars(module))

    def calculate(inputs: Any) -> Any:
        with at_home():
            return method.calculate(inputs)

    sources.update(method.sources)
    return replace(method, name=name, file=str(path), calculate=calculate, sources=sources)


def _note_broken_modules(error: BaseException, file: str) -> None:
    """A module that fails to import is a source too: mending it is a change."""
    files = [frame.f_code.co_filename for frame, _ in traceback.walk_tb(error.__traceback__)]
    for other in (*files, getattr(error, "filename", None) if isinstance(error, SyntaxError) else None):
        if other and other != file and _is_users(file, other) and os.path.isfile(other):
            note_source(Path(other))


def _in_notebook(file: Path, shown: Path, name: str, names: dict[str, Any]) -> Method:
    from ...calcs.scripts.notebook_file import read_notebook
    from ...calcs.scripts.program import program_method

    return program_method(name, *read_notebook(file, str(shown)), names | {"display": lambda *_, **__: None})


def _in_python(path: Path, name: str, names: dict[str, Any]) -> Method:
    from ...calcs.scripts.kinds import declares_calculation, main_function, script_body
    from ...calcs.scripts.syntax import parsed

    file = str(path)
    body = parsed(file, decode(read_bytes(path), file))
    function = main_function(body)
    if declares_calculation(body) or function:
        exec(compile(ast.Module(body if not function else function.needs, []), file, "exec", dont_inherit=True), names)
        if isinstance(names.get("METHOD"), Method):
            return names["METHOD"]
        own = [
            one for one in names.values() if isinstance(one, Calculation) and one.function.__code__.co_filename == file
        ]
        if own:
            return plain_method(max(own, key=lambda one: one.function.__code__.co_firstlineno), name)
        if function:
            found = names[function.name]
            return plain_method(found if hasattr(found, "function") else calculation(found), name)
    from ...calcs.scripts.piece import Piece
    from ...calcs.scripts.program import docstring_of, program_method

    if not (statements := script_body(body)):
        raise CalculationError(f"{path}: has no formulas, and no function marked @calculation")
    return program_method(name, docstring_of(body) or path.stem, [Piece(file, statements)], names)


def name_from(folder: Path, file: Path) -> str:
    """What a case in `folder` calls this file."""
    try:
        return Path(os.path.relpath(file, folder)).as_posix()
    except ValueError:  # on another drive
        return file.absolute().as_posix()
