"""Makes a method of a script, or of the cells of a notebook."""

import ast
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from typing import Any, NamedTuple

import numpy as np

from ...units.errors import UnitError
from ...units.foreign import is_foreign
from ...units.registry import Quantity
from ...units.unit import in_library_of, is_quantity
from ..authoring.arguments import input_table
from ..authoring.method import Method
from ..authoring.structure import section
from ..evaluation.arrays.vector import Vector, plain
from ..evaluation.calls.helpers import within
from ..sheet.errors import CalculationError, Place
from ..sheet.sheet import recorder
from ..sheet.text import Text
from .leading import Input, Leading
from .lenient import standing_for
from .piece import Piece
from .statements import Namespace
from .syntax import read_names


class Title(NamedTuple):
    """Opens a section, which lasts until the next of its level."""

    level: int
    text: Text


Part = Piece | Title | Callable[[Namespace], None]


def docstring_of(body: Sequence[ast.stmt]) -> str:
    return ast.get_docstring(ast.Module(list(body), [])) or ""


def program_method(
    name: str, heading: str, parts: Sequence[Part], known: Namespace, home: Callable[[], Namespace] | None = None
) -> Method:
    """Each run starts from a copy of `known`, or in `home`. The first line of `heading` is the title."""
    pieces = [part for part in parts if isinstance(part, Piece)]
    leading = Leading(pieces, dict(known))
    table, values_of = _input_table(pieces, leading)
    has_python = any(piece.manner != "calculation" for piece in pieces)

    def run_piece(piece: Piece, namespace: Namespace, values: dict[str, Any]) -> None:
        for statement in piece.body:
            if written := leading.inputs.get(statement):
                value = values[written.name]
                namespace[written.name] = _as_written(written, value) if has_python else value
            elif statement in leading.settled:
                namespace.update(leading.settled[statement])
            else:
                if piece.manner == "python":
                    release_vectors(namespace, read_names(ast.walk(statement)))
                piece.run_statement(statement, namespace)

    def run_parts(values: dict[str, Any]) -> None:
        namespace = home() if home else dict(known)
        sections: list[tuple[int, ExitStack]] = []
        with ExitStack() as everything, _closing_figures():
            for part in parts:
                if isinstance(part, Piece):
                    run_piece(part, namespace, values)
                elif isinstance(part, Title):
                    while sections and sections[-1][0] >= part.level:
                        sections.pop()[1].close()
                    sections.append((part.level, everything.enter_context(ExitStack())))
                    sections[-1][1].enter_context(_section(part.text))
                else:
                    part(namespace)

    title, _, summary = heading.partition("\n")
    return Method(
        name=name,
        title=title.removesuffix("."),
        summary=" ".join(summary.split()),
        inputs=table,
        calculate=lambda inputs: within(recorder(), "script", run_parts, (values_of(inputs),), {}),
    )


@contextmanager
def _section(title: Text) -> Iterator[None]:
    """One that held only inputs is left out."""
    run = recorder()
    with section(title):
        heading = run.sheet.blocks[-1]
        yield
    if run.sheet.blocks[-1] is heading:
        run.sheet.blocks.pop()
        run.section_counts[-1] -= 1


@contextmanager
def _closing_figures() -> Iterator[None]:
    """Or pyplot would draw the next run over this one."""

    def open_figures() -> set[int]:
        return set(pyplot.get_fignums() if (pyplot := sys.modules.get("matplotlib.pyplot")) else ())

    before = open_figures()
    try:
        yield
    finally:
        for number in open_figures() - before:
            sys.modules["matplotlib.pyplot"].close(number)


def _input_table(pieces: Sequence[Piece], leading: Leading) -> tuple[type, Callable[[Any], Any]]:
    found = leading.inputs.values()
    values = {own.name: _broken(own.value) if own.may_be_broken else own.value for own in found}
    try:
        table, values_of = input_table(values, {own.name: own.label for own in found})
    except (TypeError, UnitError) as error:
        statement = next(line for line, own in leading.inputs.items() if str(error).startswith(f"{own.name}:"))
        file = next(piece.file for piece in pieces if statement in piece.body)
        raise CalculationError(str(error), Place(file, statement.lineno)) from None
    table.not_inputs = leading.not_inputs
    return table, values_of


def _broken(value: Any) -> Any:
    return float(value) if type(value) is int else value


def _as_written(written: Input, value: Any) -> Any:
    """An input in the library of units that it was written in, for the lines that Python computes."""
    run, original = recorder(), written.value
    step = run.origin(value)
    if step is None or np.ndim(step.value) or isinstance(original, Quantity):
        return value
    if is_quantity(original) or is_foreign(original):
        return standing_for(run, in_library_of(original, step.value), step)
    is_whole = type(original) is int and type(step.value) is float and step.value.is_integer()
    return standing_for(run, int(value), step) if is_whole else value


def release_vectors(namespace: Namespace, names: set[str]) -> None:
    """Plain Python gets arrays."""
    for name in names:
        if isinstance(namespace.get(name), Vector):
            namespace[name] = plain(namespace[name])
