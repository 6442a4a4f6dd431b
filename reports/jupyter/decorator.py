"""The decorator of handcalcs."""

import functools
import importlib
import types
from collections.abc import Callable
from typing import Any

from ...calcs import Sheet
from ...calcs.scripts.handcalcs import HandcalcsFunction
from ...calcs.scripts.notebook_file import Options, read_options
from ...calcs.sheet.errors import Place
from ...calcs.sheet.sheet import active_recorder, recording
from .options import completed, style_of


def show(sheet: Sheet, options: Options) -> None:
    from ..html.notebook import cell_html

    if any(block.shown for block in sheet.blocks):
        shown = {"text/html": cell_html(sheet, style_of(sheet, options)), "text/plain": "<calculation>"}
        importlib.import_module("IPython.display").display(shown, raw=True)


def latex_of(sheet: Sheet, options: Options) -> str:
    from .aligned import aligned

    return aligned(sheet, style_of(sheet, options))


class _Rendered:
    def __init__(self, function: Callable[..., Any], options: Options, around: tuple[str, str] | None) -> None:
        functools.update_wrapper(self, function)
        self.function, self._options, self._around = function, options, around
        self._lines = HandcalcsFunction(function, completed(options, "handcalcs").decimals)

    def __get__(self, owner: Any, _: type | None = None) -> Any:
        return self if owner is None else types.MethodType(self, owner)

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        if active_recorder():  # its lines go on that sheet, and need no LaTeX
            result = self._lines.run(args, kwargs)
            return (None, result) if self._around else result
        sheet, options = Sheet(), completed(self._options, "handcalcs")
        with recording(sheet):
            result = self._lines.run(args, kwargs)
        if self._around is None:
            show(sheet, options)
            return result
        return f"{self._around[0]}\n{latex_of(sheet, options)}\n{self._around[1]}", result


def handcalc(
    override: Any = "",
    precision: int | None = None,
    left: str = "",
    right: str = "",
    scientific_notation: bool | None = None,
    jupyter_display: bool = False,
    decimal_separator: str | None = None,
) -> Any:
    """The function returns its lines in LaTeX and its result. With `jupyter_display` it shows the lines instead."""
    if callable(override):
        return handcalc()(override)

    def decorate(function: Callable[..., Any]) -> _Rendered:
        options = read_options(override, Place(function.__code__.co_filename, function.__code__.co_firstlineno))
        language = "nl" if decimal_separator == "," else options.language
        options = options._replace(decimals=precision, language=language)
        return _Rendered(function, options, None if jupyter_display else (left, right))

    return decorate
