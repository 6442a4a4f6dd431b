"""Case files: reading, validating and running them."""

from .approximate import approx
from .auditing import audit
from .case import Case, load_case
from .catalogue import example_files, find_method, method_names
from .changes import diff
from .starter import starter_text
from .studies.batch import batch
from .studies.solve import solve_for
from .studies.sweep import sweep
from .verification import verify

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
