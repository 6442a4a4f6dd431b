"""Yield of the wall under axial, hoop and shear stress together. The source has no such check."""

from .... import Quantity, Text, calculation, check, step, tabulated
from .examined import Loading, State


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
