"""Holds a case against expected values, an earlier version or someone else's figures."""
