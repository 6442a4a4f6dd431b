"""What a sheet knows of the method that made it."""

from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ...units.display import System


@dataclass(frozen=True, kw_only=True)
class Definition:
    name: str
    title: str
    inputs: type
    calculate: Callable[[Any], Any]
    source: str = ""  # the publication it follows
    summary: str = ""  # opens the conclusion
    caveat: str = ""  # stands beside the verdict: which standard was not consulted, say
    units: System = "si"  # leaves units as written; another system shows each as its counterpart there
    example: str = ""  # the example that `rekennota new` starts from
    file: str = ""  # set for a method that was loaded from a user's file
    # The tables and modules that it has read so far, while it was loaded or run.
    sources: set[Path] = field(default_factory=set, compare=False)
