"""The command line. Each module in `commands` is one thin command."""

from .main import main

__all__ = ["main"]
