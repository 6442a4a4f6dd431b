"""Values as they appear in figures and messages."""

from ... import Q, Quantity


def in_unit(value: Quantity, unit: str) -> Quantity:
    """Keeps the unit as written: pint would cancel kN*m/m to kN."""
    return Q((value / Q(1, unit)).m_as(""), unit)
