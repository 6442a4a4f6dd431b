"""Chapter E: the sheet piling."""
