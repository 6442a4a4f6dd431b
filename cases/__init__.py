"""Case files: reading, validating, running, comparing and studying them."""

from typing import TYPE_CHECKING

from ..calcs.sheet.late import late_names
from .reading.case import Case, load_case
from .reading.catalogue import example_files, find_method, method_names

if TYPE_CHECKING:
    from .comparing.approximate import approx
    from .comparing.auditing import audit
    from .comparing.differing import diff
    from .comparing.verification import verify
    from .reading.starter import starter_text
    from .studies.batch.run import batch
    from .studies.solve.search import solve_for
    from .studies.sweep.run import sweep

_LATE = {
    "approx": ".comparing.approximate",
    "audit": ".comparing.auditing",
    "batch": ".studies.batch.run",
    "diff": ".comparing.differing",
    "solve_for": ".studies.solve.search",
    "starter_text": ".reading.starter",
    "sweep": ".studies.sweep.run",
    "verify": ".comparing.verification",
}
__getattr__ = late_names(__name__, _LATE)

__all__ = [
    "Case",
    "approx",
    "audit",
    "batch",
    "diff",
    "example_files",
    "find_method",
    "load_case",
    "method_names",
    "solve_for",
    "starter_text",
    "sweep",
    "verify",
]
