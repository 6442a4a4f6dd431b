"""One module per command, with `ORDER`, `add_arguments` and `execute`. Its docstring is its help."""
