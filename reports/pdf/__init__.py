"""The report as a PDF, by either engine."""
