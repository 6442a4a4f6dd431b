"""What can go wrong between a case and its results."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ...units.numbers import Language
from .text import Text


class Place(NamedTuple):
    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}, line {self.line}"


@dataclass(frozen=True)
class Problem:
    """One thing wrong with the input. `key` is empty if it concerns the file as a whole."""

    key: str
    message: Text
    typed: str | None = None

    def plain(self, language: Language = "en") -> str:
        subject = self.key if self.typed is None else f"{self.key} = {self.typed}"
        return ": ".join(filter(None, (subject, self.message.plain(language))))

    def __str__(self) -> str:
        return self.plain()


class RekennotaError(Exception):
    """The base of every error that is the user's to mend."""

    def _render_traceback_(self) -> list[str]:
        """What Jupyter shows in place of a traceback."""
        return str(self).splitlines()


class InputError(RekennotaError):
    """Input that is refused, with every problem found in it."""

    def __init__(self, problems: Iterable[Problem], file: str = "") -> None:
        self.problems = tuple(problems)
        self.file = file
        super().__init__(self.problems, file)

    def plain(self, language: Language = "en") -> str:
        lead = f"{self.file}: " if self.file else ""
        return "\n".join(lead + problem.plain(language) for problem in self.problems)

    def __str__(self) -> str:
        return self.plain()


class CalculationError(RekennotaError):
    """A line that cannot be computed, or cannot be printed truthfully."""

    def __init__(self, message: str, place: Place | None = None) -> None:
        super().__init__(f"{place}: {message}" if place else message)


class TooLongError(CalculationError):
    """More steps than any report could hold."""


class OutputError(RekennotaError):
    """No output could be made. What stood at the path before is untouched."""


def refusal(key: str, message: str, file: str = "", /, **values: object) -> InputError:
    """An InputError with one problem."""
    return InputError([Problem(key, Text(message, **values))], file)
