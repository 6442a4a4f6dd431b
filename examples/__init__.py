"""Example cases with their expected values, one folder per method."""
