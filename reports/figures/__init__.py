"""Lays drawings and charts out on paper, as paths and labels that every format can draw."""
