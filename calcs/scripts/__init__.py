"""Calculations that are no function: scripts, notebook cells, and what was written for handcalcs."""
