"""Plane stress. Each function returns its formula unnamed."""

from .. import Quantity, calculation, sqrt


@calculation
def largest_principal_stress(sigma_x: Quantity, sigma_y: Quantity, tau: Quantity) -> Quantity:
    """The largest in size, tension or compression: the distance to the far side of Mohr's circle."""
    return abs(sigma_x + sigma_y) / 2 + sqrt(((sigma_x - sigma_y) / 2) ** 2 + tau**2)
