"""Evaluates a line as it runs: its dimensions, its value and its record."""
