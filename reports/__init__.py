"""Turns a sheet into a report."""

from typing import TYPE_CHECKING

from ..calcs.sheet.late import late_names
from .output import render_report, write_report

if TYPE_CHECKING:
    from .text.explain import explain
else:
    __getattr__ = late_names(__name__, {"explain": ".text.explain"})

__all__ = ["explain", "render_report", "write_report"]
