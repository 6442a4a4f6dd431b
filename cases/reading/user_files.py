"""Loads a user's own calculation. Such a file is a program, and is run as one."""

import hashlib
import io
import linecache
import os
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from types import ModuleType

from ...calcs import CalculationError, Method, RekennotaError
from ...calcs.authoring.calculation import Calculation
from ...calcs.authoring.plain_method import plain_method
from ...calcs.files.sources import gathering
from ...calcs.sheet.errors import Place
from .files import decode, read_bytes


@contextmanager
def blaming(file: str) -> Iterator[None]:
    """Turns an exception in a user's file into an error that names its line."""
    try:
        yield
    except RekennotaError:
        raise
    except (Exception, SystemExit) as error:
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == file]
        if isinstance(error, SyntaxError) and error.filename == file:
            raise CalculationError(error.msg, Place(file, error.lineno or 1)) from None
        if not lines:
            raise
        raise CalculationError(f"{type(error).__name__}: {error}", Place(file, lines[-1] or 1)) from error


def _run_file(path: Path) -> ModuleType:
    source, file = decode(read_bytes(path), str(path)), str(path)
    module = ModuleType(f"_rekennota_user_{hashlib.sha256(bytes(path.resolve())).hexdigest()[:12]}")
    module.__file__ = file
    # The formulas are printed from the very text that runs, whatever its encoding and later edits.
    linecache.cache[file] = (len(source), None, io.StringIO(source).readlines(), file)
    sys.modules[module.__name__] = module
    sys.path.insert(0, folder := str(path.resolve().parent))
    try:
        with blaming(file):
            exec(compile(source, file, "exec", dont_inherit=True), vars(module))
    finally:
        sys.path.remove(folder)
    return module


def method_in_file(path: Path, name: str) -> Method:
    """The file's `METHOD` if it has one, and otherwise its last @calculation."""
    with gathering(set()) as sources:
        method = _method_among(vars(_run_file(path)), path, name)
    return replace(method, sources=method.sources | sources)


def _method_among(names: dict[str, object], path: Path, name: str) -> Method:
    if isinstance(names.get("METHOD"), Method):
        return replace(names["METHOD"], name=name, file=str(path))
    own = [
        value
        for value in names.values()
        if isinstance(value, Calculation) and value.function.__code__.co_filename == str(path)
    ]
    if not own:
        raise CalculationError(f"{path}: has no function marked @calculation")
    last = max(own, key=lambda calculation: calculation.function.__code__.co_firstlineno)
    return replace(plain_method(last, name), file=str(path))


def name_from(folder: Path, file: Path) -> str:
    """What a case in `folder` calls this file."""
    try:
        return Path(os.path.relpath(file, folder)).as_posix()
    except ValueError:  # on another drive
        return file.absolute().as_posix()
