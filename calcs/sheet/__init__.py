"""The calculation sheet: runs plain functions and records each line as it is computed."""
