"""Mechanics that serves more than one method."""
