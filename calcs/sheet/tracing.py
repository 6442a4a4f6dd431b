"""What a run remembers of its helpers, vectors and tables."""

from typing import Any

from .records import Display, Step
from .text import Text


class PlainCall(str):
    """The name of a function that is running and is no calculation."""


class Tracing:
    def __init__(self) -> None:
        self.calls: list[str] = []
        self.returned: set[Step | Display] = set()  # lines of a helper that its caller may still name
        self.functions: dict[Any, Display] = {}  # by their code and their name
        self.function_names: dict[Any, tuple[str, Text | None]] = {}
        self.effects = 0  # calls of helpers that change something, and so cannot be run again
        self.fresh: Step | None = None  # the last value that was looked up in a table
        self.owners: dict[Step, Display] = {}  # of the items of vectors
        self.unprinted: list[tuple[Any, Any]] = []  # vectors that may have changed since their line, if they have one
        self.appended: dict[Step, str] = {}  # formulas in lists, with the symbol for one that no line takes
        self.item_keys: dict[str, set[str]] = {}  # by the key of their vector
        self.stripped = 0  # how often a vector has lost its unit to plain code
        # By the id of a list, an array or a row, which is held too: the vector of its numbers, and the way to it.
        self.data: dict[Any, tuple[Any, Any]] = {}
        self.trails: dict[int, tuple[Any, Any]] = {}
        # A check is keyed by the name that it writes for a value from a helper or a table, whatever that prints as.
        self.from_elsewhere: set[Step] = set()
        self.item_names: dict[int, tuple[Any, str]] = {}  # by the id of a value that was looked up: T_0
        self.picked: dict[Step, Step] = {}  # the argument that a helper returned
        self.check_counts: dict[str, int] = {}

    @property
    def is_in_helper(self) -> bool:
        return bool(self.calls) and type(self.calls[-1]) is PlainCall

    def path_to(self, name: str) -> str:
        """A variable's result key. That in a calculation is the same whichever helper calls it."""
        calls = self.calls[1:]
        if calls and not self.is_in_helper:
            calls = [call for call in calls if type(call) is not PlainCall]
        return ".".join([*calls, name])
