"""Case files: reading, validating and running them."""

from .case import Case, load_case
from .catalogue import example_files, find_method, method_names
from .starter import starter_text
from .studies.solve import solve_for
from .studies.sweep import sweep

__all__ = ["Case", "example_files", "find_method", "load_case", "method_names", "solve_for", "starter_text", "sweep"]
