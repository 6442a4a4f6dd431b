"""Case files: reading, validating, running, comparing and studying them."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .case import Case, load_case
from .catalogue import example_files, find_method, method_names

if TYPE_CHECKING:
    from .approximate import approx
    from .auditing import audit
    from .changes import diff
    from .starter import starter_text
    from .studies.batch import batch
    from .studies.solve import solve_for
    from .studies.sweep import sweep
    from .verification import verify

# Imported when first asked for: one report needs none of these.
_LATE = {
    "approx": ".approximate",
    "audit": ".auditing",
    "batch": ".studies.batch",
    "diff": ".changes",
    "solve_for": ".studies.solve",
    "starter_text": ".starter",
    "sweep": ".studies.sweep",
    "verify": ".verification",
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
