"""How much the stresses owe to the source's favourable coefficients for the indirect load."""

import numpy as np

from .... import Column, Quantity, Value, at_most, calculation, each, given, paragraph, step, table, tabulated, warn
from ....mechanics.ring import arc_coefficients
from ....sheet.structs import struct
from ..._short import Short
from ..theory.chapter import Theory
from ..theory.examined import Examined
from . import prose


@struct
class _Estimate:
    examined: Examined
    c_T: Value
    c_B: Value
    top: Quantity
    bottom: Quantity


def spangler_bedding(theory: Theory, sections: list[Examined], allowable: Quantity) -> None:
    paragraph(prose.SENSITIVITY)
    estimates, worst = each(sections, lambda one: _estimate(theory, one), lambda one: one.bottom)
    table(
        "Hoop stress with the indirect load on Spangler's bedding "
        "|| Omtreksspanning met de indirecte belasting op de oplegging van Spangler",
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
        prose.FAVOURABLE,
        when=np.logical_not(at_most(highest, allowable)),
        stress=Short(highest, "kgf/cm2"),
        allowable=allowable,
    )


@calculation
def _estimate(theory: Theory, examined: Examined) -> _Estimate:
    tube, place, bed = theory.tube, examined.place, examined.place.bedding
    with tabulated():
        arc = arc_coefficients(bed.angle, deflection=False)
    paragraph("Worked out for {name}: || Uitgewerkt voor {name}:", name=place.name)
    # Coefficient on the bedding, top || Coëfficiënt op de oplegging, top
    c_star_T = given(arc.far, status="derived")
    # Coefficient on the bedding, bottom || Coëfficiënt op de oplegging, bodem
    c_star_Bo = given(arc.near, status="derived")
    # Ring bending on the bedding, top || Ringbuigspanning op de oplegging, top
    sigma_star_M_T = step((bed.k_T * place.Q + c_star_T * place.Q_D) * tube.r / tube.W_2, "kgf/cm2")
    # Ring bending on the bedding, bottom || Ringbuigspanning op de oplegging, bodem
    sigma_star_M_Bo = step((bed.k_B * place.Q + c_star_Bo * place.Q_D) * tube.r / tube.W_2, "kgf/cm2")
    # Hoop stress on the bedding, top || Omtreksspanning op de oplegging, top
    sigma_star_y_T = step(
        place.curve.top * tube.sigma_yp + 0.119 * place.Q_D / tube.t + bed.f_rr * sigma_star_M_T, "kgf/cm2"
    )
    # Hoop stress on the bedding, bottom || Omtreksspanning op de oplegging, bodem
    sigma_star_y_Bo = step(
        place.curve.bottom * tube.sigma_yp - 0.119 * place.Q_D / tube.t + bed.f_rr * sigma_star_M_Bo, "kgf/cm2"
    )
    return _Estimate(examined, c_star_T, c_star_Bo, sigma_star_y_T, sigma_star_y_Bo)


@calculation
def _highest(stresses: list[Quantity]) -> Quantity:
    with tabulated():
        # Highest hoop stress on Spangler's bedding || Hoogste omtreksspanning op de oplegging van Spangler
        sigma_star_y = step(max(stresses), "kgf/cm2", "sensitivity.hoop_stress")
    return sigma_star_y
