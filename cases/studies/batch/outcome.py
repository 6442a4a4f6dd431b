"""What a batch tells of each row."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal


@dataclass(frozen=True)
class BatchRow:
    """What became of one row. A refused row has a `problem` and no `report`."""

    number: int  # as the spreadsheet shows it
    name: str
    report: Path | None
    verdict: Literal["met", "not met", "refused"]
    governing: str = ""
    description: str = ""  # of the governing check
    utilisation: float | None = None
    warnings: Sequence[str] = ()
    problem: str = ""
    reused: bool = False  # its report was up to date
    supplementary: bool = False  # the governing check is not one of the method's source
    accepted: Sequence[str] = ()  # each failing check that the case accepts, with the reason
    not_checked: Sequence[str] = ()
    from_base_case: Sequence[str] = ()  # the inputs whose cells are empty
