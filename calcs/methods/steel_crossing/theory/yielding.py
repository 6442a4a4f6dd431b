"""Yield of the wall under axial, hoop and shear stress together. The source has no such check."""

from .... import Quantity, Text, calculation, check, sqrt, step, tabulated
from .examined import Loading, State


@calculation
def von_mises(sigma_x: Quantity, sigma_y1: Quantity, sigma_y2: Quantity, tau: Quantity | None) -> Quantity:
    """On the worse of the two faces of the wall."""
    if tau is None:
        return sqrt(sigma_x**2 + max(sigma_y1 * (sigma_y1 - sigma_x), sigma_y2 * (sigma_y2 - sigma_x)))
    return sqrt(sigma_x**2 + max(sigma_y1 * (sigma_y1 - sigma_x), sigma_y2 * (sigma_y2 - sigma_x)) + 3 * tau**2)


@calculation
def loading_of(states: list[State], rho: Quantity) -> Loading:
    with tabulated():
        # Equivalent stress in the section || Vergelijkingsspanning in de doorsnede
        sigma_v = step(max([state.sigma_v for state in states]), "kgf/cm2")
    return Loading(states, rho, sigma_v)


@calculation
def check_yield(stage: Text, loadings: list[Loading], sigma_vl: Quantity) -> None:
    with tabulated():
        # Highest equivalent stress || Hoogste vergelijkingsspanning
        sigma_v_max = step(max([one.sigma_v for one in loadings]), "kgf/cm2", "equivalent_stress")
    # Yield of the pipe, {stage} || Vloeien van de buis, {stage}
    check(sigma_v_max <= sigma_vl, supplementary=True)
