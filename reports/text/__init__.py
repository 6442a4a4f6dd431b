"""Results and derivations for a terminal."""
