"""Makes a function of rewritten code."""

import types
from collections.abc import Callable
from typing import Any, NamedTuple

from ..evaluation import runtime

RUNTIME, CONSTANTS = "_rekennota_runtime", "_rekennota_constants"


class Rewritten(NamedTuple):
    code: types.CodeType
    constants: list[Any]

    def in_place_of(self, function: Callable[..., Any]) -> Callable[..., Any]:
        """It shares the original's globals, closure and defaults."""
        cells = dict(zip(function.__code__.co_freevars, function.__closure__ or (), strict=True))
        cells |= {RUNTIME: types.CellType(runtime), CONSTANTS: types.CellType(self.constants)}
        closure = tuple(cells[name] for name in self.code.co_freevars)
        result = types.FunctionType(self.code, function.__globals__, self.code.co_name, function.__defaults__, closure)
        result.__kwdefaults__ = function.__kwdefaults__
        return result
