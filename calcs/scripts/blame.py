"""Turns an exception in a user's Python into an error that names its line, and a remedy if there is a usual one."""

import difflib
import math
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import FrameType

import pint

from ... import calcs
from ...units.errors import UnitError
from ..sheet.errors import CalculationError, Place, RekennotaError

_USUAL_IMPORTS = {"np": "import numpy as np", "pd": "import pandas as pd", "math": "import math"}


@contextmanager
def blaming_files(is_users: Callable[[str], bool]) -> Iterator[None]:
    try:
        yield
    except (Exception, SystemExit) as error:
        is_placeless = type(error) is CalculationError and ", line " not in str(error)
        if isinstance(error, RekennotaError) and not is_placeless:
            raise
        if isinstance(error, SyntaxError) and is_users(error.filename or ""):
            raise CalculationError(error.msg, Place(error.filename or "", error.lineno or 1)) from None
        frames = [own for own in traceback.walk_tb(error.__traceback__) if is_users(own[0].f_code.co_filename)]
        if not frames:
            raise
        frame, line = frames[-1]
        cause = (
            str(error)
            if is_placeless or isinstance(error, UnitError)
            else type(error).__name__ + f": {error}" * bool(str(error))
        )
        message = "; ".join(filter(None, (cause, _remedy(error, frame))))
        raise CalculationError(message, Place(frame.f_code.co_filename, line or 1)) from error


def _remedy(error: BaseException, frame: FrameType) -> str:
    match error:
        case NameError(name=str(name)):
            return _for_name(name, [*frame.f_locals, *frame.f_globals])
        case ModuleNotFoundError():
            return "install that package, or put the module beside this file"
        case FileNotFoundError():
            return "mind that Python looks in the folder that it was started in"
        case ZeroDivisionError():
            return "look at the values that go into this line"
        case pint.DimensionalityError():
            return 'give each value its unit, as in Q("6 m")'
        case SystemExit() | EOFError():
            return "a calculation cannot stop the program or ask a question; use an input, check(...) or require(...)"
        case AssertionError():
            return "for a verdict in the report, write check(...) in place of assert"
        case TypeError() if "for ^" in str(error):
            return "write a power as **"
    return ""


def _for_name(name: str, known: list[str]) -> str:
    if name in calcs.__all__:
        return f"add: from rekennota.calcs import {name}"
    if close := difflib.get_close_matches(name, [own for own in known if not own.startswith("_")], n=1, cutoff=0.75):
        return f"did you mean {close[0]}?"
    if name in _USUAL_IMPORTS or (callable(getattr(math, name, None)) and name != "gamma"):
        return "add: " + _USUAL_IMPORTS.get(name, f"from math import {name}")
    return "give it a value before this line"
