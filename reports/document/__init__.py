"""The report before it has a format: its parts, their order and their widths."""
