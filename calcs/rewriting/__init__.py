"""Rewrites a function's source, so that its arithmetic runs as formula trees."""
