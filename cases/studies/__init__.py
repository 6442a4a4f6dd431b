"""Design studies: one case run many times, by the formulas that its report prints."""
