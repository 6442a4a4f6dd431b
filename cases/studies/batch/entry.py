"""One row of a batch's table, as it is read."""

from dataclasses import dataclass, field

from ....calcs import Text
from ....calcs.files.tables import Row
from ....calcs.sheet.errors import Problem


@dataclass(frozen=True)
class Entry:
    """One row of the table. `problems` are those that show before the case is read."""

    row: Row
    name: str
    file: str
    overrides: dict[str, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)  # for its report
    empty: list[str] = field(default_factory=list)  # the inputs that it leaves to the base case
