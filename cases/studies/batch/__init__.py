"""A report for every row of a table."""
