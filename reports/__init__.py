"""Turns a sheet into a report."""

from .output import render_report, write_report

__all__ = ["render_report", "write_report"]
