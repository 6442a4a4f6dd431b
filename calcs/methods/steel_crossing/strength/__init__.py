"""Chapter C: the pipe on land and in the crossing."""
