"""Printed formulas: their digits, their line breaks and their markup. Only `brackets` uses handcalcs."""
