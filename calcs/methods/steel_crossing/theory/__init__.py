"""Chapters A and B: the demands, and the stresses in one section of the pipe."""
