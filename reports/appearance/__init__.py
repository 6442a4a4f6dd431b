"""Language, units, colours and the measures of a page."""
