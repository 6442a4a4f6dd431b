"""A typesetter whose markup is no string but a row of runs, as a writer that builds a tree would have it."""

from collections.abc import Iterable
from dataclasses import dataclass

from rekennota.reports.maths.breaking import Line
from rekennota.reports.maths.typesetter import Typesetter, printable


@dataclass(frozen=True)
class Maths:
    line: Line


class LineBreak:
    pass


LINE_BREAK = LineBreak()
Run = str | Maths | LineBreak
Runs = tuple[Run, ...]


class RunsTypesetter(Typesetter[Runs]):
    def words(self, text: str) -> Runs:
        return (printable(text),) if text else ()

    def line(self, line: Line) -> Runs:
        return (Maths(line),)

    def inline(self, maths: Runs) -> Runs:
        return maths

    def joined(self, parts: Iterable[Runs], between: str = "") -> Runs:
        return _chained(parts, self.words(between))

    def stacked(self, lines: Iterable[Runs]) -> Runs:
        return _chained(lines, (LINE_BREAK,))


def _chained(parts: Iterable[Runs], between: Runs) -> Runs:
    return tuple(run for index, part in enumerate(parts) for run in (between + part if index else part))
