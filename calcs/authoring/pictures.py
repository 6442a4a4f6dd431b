"""Puts a figure on the sheet: a sketch, a chart or a picture from elsewhere."""

import copy
import math
import os
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from ...units.errors import UnitError
from ..sheet.errors import CalculationError, Place, RekennotaError
from ..sheet.figures import Chart, Drawing, FigureError
from ..sheet.images import Image, ImageError, plotted_image, read_image, require_file
from ..sheet.records import Figure, Step
from ..sheet.sheet import Sheet, active_recorder
from ..sheet.text import Text, as_text

_MACHINERY = tuple(str(Path(__file__).parents[1] / name) + os.sep for name in ("authoring", "evaluation", "rewriting"))


def figure(caption: str | Text, draw: Any, *, overview: bool = False, width: float | None = None) -> None:
    """`draw` is a Drawing, a Chart, a matplotlib figure, or the path of a PNG, JPEG or SVG beside the calling file.

    It may also be a function that returns one, which is called only when a report is made.
    An overview stands before the input table. `width` is in millimetres of paper.
    """
    run = active_recorder()
    if run is None:
        return
    place = caller()
    if not isinstance(caption, str | Text):
        raise CalculationError('a figure takes its caption first: figure("Section", picture)', place)
    if width is not None and not (isinstance(width, int | float) and 0 < width < math.inf):
        raise CalculationError("the width of a figure is a plain number of millimetres, such as 80", place)
    folder, file = Path(place.file).absolute().parent if os.path.isfile(place.file) else Path.cwd(), None
    with blamed(place):
        if isinstance(draw, str | os.PathLike):
            require_file(file := _beside(folder, draw))
        elif not callable(draw) and not has_variants(run.sheet):
            draw = _drawn(draw, folder)  # as it stands: the next lines may draw on

    @cache
    def drawn() -> Drawing | Chart | Image:
        with blamed(place):
            made = _drawn(draw() if callable(draw) else draw, folder)
        if width is None:
            return made
        if isinstance(made, Image):
            return replace(made, width=width, height=made.height * width / made.width)
        made.width = width
        return made

    run.add(Figure(drawn, overview, file, text=as_text(caption)))


def steps_on(sheet: Sheet) -> Iterator[Step]:
    inputs = (value for group in sheet.inputs for row in group.rows for value in row.values)
    return (step for step in (*inputs, *sheet.blocks) if isinstance(step, Step))


def has_variants(sheet: Sheet) -> bool:
    return any(isinstance(step.value, np.ndarray) for step in steps_on(sheet))


def _beside(folder: Path, path: str | os.PathLike[str]) -> Path:
    return folder / os.fspath(path).replace("\\", "/")


def _drawn(made: Any, folder: Path) -> Drawing | Chart | Image:
    if isinstance(made, Drawing | Chart):
        made = copy.copy(made)
        made.shapes = list(made.shapes)
        return made
    if isinstance(made, Image):
        return made
    if isinstance(made, str | os.PathLike):
        return read_image(_beside(folder, made))
    for plotted in (made, getattr(made, "figure", None)):
        if hasattr(plotted, "savefig"):
            return plotted_image(plotted)
    kind = "nothing" if made is None else f"a {type(made).__name__}"
    raise FigureError(
        f"got {kind}; give a Drawing, a Chart, a matplotlib figure or a path, or a function that returns one"
    )


def caller() -> Place:
    frame = sys._getframe(1)
    while frame.f_back and frame.f_code.co_filename.startswith(_MACHINERY):
        frame = frame.f_back
    return Place(frame.f_code.co_filename, frame.f_lineno)


@contextmanager
def blamed(place: Place) -> Iterator[None]:
    """Names the last line of the author's own file that an error passed through."""
    try:
        yield
    except RekennotaError:
        raise
    except Exception as error:
        lines = [
            line for frame, line in traceback.walk_tb(error.__traceback__) if frame.f_code.co_filename == place.file
        ]
        why = (
            str(error)
            if isinstance(error, FigureError | ImageError | UnitError)
            else f"{type(error).__name__}: {error}"
        )
        raise CalculationError(
            f"the figure cannot be drawn: {why}", Place(place.file, [place.line, *lines][-1])
        ) from None
