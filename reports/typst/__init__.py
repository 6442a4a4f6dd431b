"""The report as Typst source, and the embedded engine that sets it."""
