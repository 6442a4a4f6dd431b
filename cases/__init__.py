"""Case files: reading, validating, running, comparing and studying them."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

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

# Imported when first asked for: one report needs none of these.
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


def __getattr__(name: str) -> Any:
    if name not in _LATE:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_LATE[name], __name__), name)
