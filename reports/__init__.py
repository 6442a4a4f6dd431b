"""Turns a sheet into a report."""

from .explain import explain
from .output import render_report, write_report

__all__ = ["explain", "render_report", "write_report"]
