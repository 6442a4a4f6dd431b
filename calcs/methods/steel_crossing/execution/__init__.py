"""Chapter G: building and testing the crossing."""
