"""Runs one piece by itself, as a cell of a live notebook."""

from typing import Any, NamedTuple

from ...units.unit import to_si, unit_of
from ..evaluation.calls.helpers import within
from ..sheet.records import Display, Step
from ..sheet.sheet import Sheet, recording
from .history import names_taken
from .piece import Piece
from .program import release_vectors
from .statements import Namespace
from .syntax import bound_names


class _Printed(NamedTuple):
    value: Any
    size: Any  # pint can change a quantity in place
    step: Step


class Cells:
    """A variable that still holds what an earlier cell printed keeps its symbol. Any other is stated as given."""

    def __init__(self, namespace: Namespace) -> None:
        self.namespace = namespace
        self._printed: dict[str, _Printed] = {}

    def run(self, piece: Piece) -> Sheet:
        sheet, names, carried = Sheet(), bound_names(piece.body), dict[Step, str]()
        try:
            with recording(sheet) as run:
                for name in sorted(names_taken(piece.body, self.namespace) & self._printed.keys()):
                    value, size, old = self._printed[name]
                    if self.namespace[name] is value and _size(value) == size and not run.origin(value):
                        step = Step(old.value, old.unit, "value", old.symbol, text=old.text, depth=1, variable=name)
                        run.remember(value, step)
                        carried[step] = old.symbol
                within(run, "cell", piece.run, (self.namespace,), {})
        finally:
            release_vectors(self.namespace, set(names))
        if renamed := tuple(step for step, old in carried.items() if step.symbol != old and step not in sheet.blocks):
            sheet.blocks.insert(0, Display(gives=renamed, uses=renamed, status="derived"))
        for name in names:
            if (step := run.origin(value := self.namespace.get(name))) and step.symbol:
                self._printed[name] = _Printed(value, _size(value), step)
        return sheet


def _size(value: Any) -> Any:
    return to_si(value), unit_of(value)
