"""Printed formulas: their digits, their line breaks and their markup. Only `patterns` uses handcalcs."""
