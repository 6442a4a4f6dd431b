"""The error for a quantity that cannot be read or converted, and the warning for one that reads two ways."""

import warnings
from collections.abc import Callable


class UnitError(ValueError):
    """`str()` gives the cause in English, `dutch` in Dutch."""

    def __init__(self, english: str, dutch: str = "") -> None:
        super().__init__(english)
        self.dutch = dutch or english


# Each is offered a doubt in both languages, and says whether it has passed it on.
listeners: list[Callable[[str], bool]] = []


def doubt(english: str, dutch: str) -> None:
    """Warns of a guess in plain Python: on the sheet if one is being made, and otherwise as Python warns."""
    if not any(listener(f"{english} || {dutch}") for listener in listeners):
        warnings.warn(english, stacklevel=3)
