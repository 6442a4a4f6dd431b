"""The equivalent stress of Von Mises in plane stress. Each function returns its formula unnamed."""

from .. import Quantity, calculation, sqrt


@calculation
def with_shear(sigma: Quantity, tau: Quantity) -> Quantity:
    return sqrt(sigma**2 + 3 * tau**2)


@calculation
def with_opposite_signs(sigma_x: Quantity, sigma_y: Quantity, tau: Quantity | None = None) -> Quantity:
    """From the sizes of two stresses, of which one is taken to pull and the other to push."""
    if tau is None:
        return sqrt(sigma_x**2 + sigma_x * sigma_y + sigma_y**2)
    return sqrt(sigma_x**2 + sigma_x * sigma_y + sigma_y**2 + 3 * tau**2)


@calculation
def on_worse_face(sigma_x: Quantity, sigma_y1: Quantity, sigma_y2: Quantity, tau: Quantity | None) -> Quantity:
    """Of a wall whose two faces have the stresses `sigma_y1` and `sigma_y2`."""
    if tau is None:
        return sqrt(sigma_x**2 + max(sigma_y1 * (sigma_y1 - sigma_x), sigma_y2 * (sigma_y2 - sigma_x)))
    return sqrt(sigma_x**2 + max(sigma_y1 * (sigma_y1 - sigma_x), sigma_y2 * (sigma_y2 - sigma_x)) + 3 * tau**2)
