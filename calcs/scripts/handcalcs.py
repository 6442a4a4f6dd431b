"""Runs a function that was written for handcalcs."""

import functools
import inspect
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from ..evaluation.arrays.vector import without_vectors
from ..evaluation.calls.helpers import within
from ..rewriting.definitions import source_of
from ..sheet.errors import CalculationError, Place
from ..sheet.sheet import recorder
from .piece import Piece
from .syntax import bound_names


class HandcalcsFunction:
    """Its body runs as a cell does, among its arguments and the names around it."""

    def __init__(self, function: Callable[..., Any], decimals: int | None) -> None:
        self.function, self._decimals = function, decimals
        self._signature = inspect.signature(function)

    @functools.cached_property
    def _piece(self) -> Piece:
        code, source = self.function.__code__, source_of(self.function)
        if source is None or not isinstance(body := source.definition.body, list):
            place = Place(code.co_filename, code.co_firstlineno)
            raise CalculationError(f"the source of {code.co_name} cannot be read; write it with def, in a file", place)
        details = {"name": code.co_name, "first_line": source.definition.lineno, "decimals": self._decimals}
        return Piece(
            code.co_filename, body, "handcalcs", arguments=self._signature.parameters, has_screen=True, **details
        )

    def run(self, args: Any, kwargs: Any) -> Any:
        """Adds its lines to the run in progress."""
        bound = self._signature.bind(*args, **kwargs)
        bound.apply_defaults()
        names = dict(self.function.__globals__)
        for name, cell in zip(self.function.__code__.co_freevars, self.function.__closure__ or (), strict=True):
            with suppress(ValueError):  # not assigned yet
                names[name] = cell.cell_contents
        own = bound_names(self._piece.body)
        for name in own:
            names.pop(name, None)
        names |= bound.arguments
        names["locals"] = lambda: {name: names[name] for name in (*bound.arguments, *own) if name in names}
        return without_vectors(within(recorder(), self.function.__name__, self._piece.run, (names,), {}))
