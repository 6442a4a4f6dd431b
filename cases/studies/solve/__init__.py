"""The value of one input at which the governing check is just met."""
