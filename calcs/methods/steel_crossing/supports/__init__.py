"""Chapter D: what carries the pipe."""
