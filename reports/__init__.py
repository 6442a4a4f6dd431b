"""Turns a sheet into a report."""

from .output import render_report, write_report
from .text.explain import explain

__all__ = ["explain", "render_report", "write_report"]
