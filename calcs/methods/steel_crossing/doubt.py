"""How much the stresses owe to the source's favourable coefficients for the indirect load."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ... import Column, Quantity, at_most, calculation, each, given, paragraph, step, table, tabulated, warn
from ...mechanics.ring import arc_coefficients
from .examined import Examined
from .theory import Theory


@dataclass(frozen=True)
class _Estimate:
    examined: Examined
    c_T: Any
    c_B: Any
    top: Quantity
    bottom: Quantity


def spangler_bedding(theory: Theory, sections: list[Examined], allowable: Quantity) -> None:
    paragraph(
        "This section is no part of the method and has no verdict. The method lets the reaction to the indirect load "
        "act at the sides of the pipe, but that to the direct load on the bedding. If both act on the bedding, the "
        "coefficients `c_star` are `k_2` and `k_1` of the reaction's arc in chapter B. The estimate below changes "
        "only the ring moments, under pressure. It is on the high side: it too lets only the length of the support "
        "carry the load, while the pipe beside it helps. || Deze paragraaf hoort niet bij de methode en wordt niet "
        "getoetst. De methode laat de reactie op de indirecte belasting in de zijkanten aangrijpen, maar die op de "
        "directe belasting in de oplegging. Grijpen beide in de oplegging aan, dan zijn de coëfficiënten `c_star` "
        "gelijk aan `k_2` en `k_1` van de boog van de oplegreactie in hoofdstuk B. De schatting hieronder wijzigt "
        "alleen de ringmomenten, onder druk. Zij is aan de hoge kant: ook hier draagt alleen de lengte van het "
        "steunpunt, terwijl de buis ernaast meewerkt."
    )
    estimates, worst = each(sections, lambda one: _estimate(theory, one), lambda one: one.bottom)
    table(
        "Hoop stress with the indirect load on Spangler's bedding || "
        "Ringspanning met de indirecte belasting op de oplegging van Spangler",
        [
            Column("Section || Doorsnede"),
            Column("method || methode", "kgf/cm2", "rho"),
            Column("", "", "c_star_T", 3),
            Column("", "", "c_star_Bo", 3),
            Column("", "kgf/cm2", "sigma_star_y_T"),
            Column("", "kgf/cm2", "sigma_star_y_Bo"),
        ],
        [
            (one.examined.place.name, one.examined.pressurised.rho, one.c_T, one.c_B, one.top, one.bottom)
            for one in estimates
        ],
        bold=[worst],
    )
    highest = _highest([stress for one in estimates for stress in (one.top, one.bottom)])
    warn(
        "The method's coefficients for the indirect load are favourable. With the bedding that it takes for the "
        "direct load, the hoop stress would reach about {stress}, against {allowable} allowed. || De coëfficiënten "
        "van de methode voor de indirecte belasting zijn gunstig. Met de oplegging die zij voor de directe belasting "
        "aanneemt, zou de ringspanning circa {stress} bedragen, tegen {allowable} toelaatbaar.",
        when=np.logical_not(at_most(highest, allowable)),
        stress=highest,
        allowable=allowable,
    )


@calculation
def _estimate(theory: Theory, examined: Examined) -> _Estimate:
    tube, place, bed = theory.tube, examined.place, examined.place.bedding
    top, _, bottom = examined.ring
    with tabulated():
        arc = arc_coefficients(bed.angle, deflection=False)
    paragraph("Worked out for {name}: || Uitgewerkt voor {name}:", name=place.name)
    # Coefficient on the bedding, top || Coëfficiënt op de oplegging, top
    c_star_T = given(arc.far, status="derived")
    # Coefficient on the bedding, bottom || Coëfficiënt op de oplegging, bodem
    c_star_Bo = given(arc.near, status="derived")
    # Bending stress in the ring, top || Buigspanning in de ring, top
    sigma_star_M_T = step((bed.k_T * place.Q + c_star_T * place.Q_D) * tube.r / tube.W_2, "kgf/cm2")
    # Bending stress in the ring, bottom || Buigspanning in de ring, bodem
    sigma_star_M_Bo = step((bed.k_B * place.Q + c_star_Bo * place.Q_D) * tube.r / tube.W_2, "kgf/cm2")
    # Hoop stress, top || Ringspanning, top
    sigma_star_y_T = step(place.curve.top * tube.sigma_yp + top.sigma_N + bed.f_rr * sigma_star_M_T, "kgf/cm2")
    # Hoop stress, bottom || Ringspanning, bodem
    sigma_star_y_Bo = step(place.curve.bottom * tube.sigma_yp + bottom.sigma_N + bed.f_rr * sigma_star_M_Bo, "kgf/cm2")
    return _Estimate(examined, c_star_T, c_star_Bo, sigma_star_y_T, sigma_star_y_Bo)


@calculation
def _highest(stresses: list[Quantity]) -> Quantity:
    with tabulated():
        # Highest hoop stress on Spangler's bedding || Hoogste ringspanning op de oplegging van Spangler
        sigma_star_y = step(max(stresses), "kgf/cm2", "sensitivity.hoop_stress")
    return sigma_star_y
