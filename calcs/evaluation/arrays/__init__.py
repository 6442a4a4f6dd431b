"""Vectors and matrices. Each item is a step of its own, so all that holds for a number holds for them."""
