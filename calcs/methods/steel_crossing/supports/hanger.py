"""A hanger: its beam, rod, slings and spreader."""

import numpy as np

from .... import Quantity, at_most, calculation, check, cos, paragraph, pi, sqrt, step, tan, warn
from ....mechanics.span import point_load_deflection, point_load_moment
from ....sheet.structs import struct
from ..inputs.pipe import Steel
from ..inputs.supports import Hanger
from ..stages import not_checked
from ..strength.piles import Reactions
from . import prose


@struct
class Limits:
    hanger: Hanger
    stress: Quantity
    buckling: Quantity  # by the table
    euler: Quantity | None


@struct
class Hung:
    limits: Limits
    deflection: Quantity


@calculation
def in_service(hanger: Hanger, allowable: Quantity, steel: Steel, reactions: Reactions) -> Hung:
    # Allowable stress against buckling || Toelaatbare knikspanning
    sigma_bar_d = step(hanger.spreader_buckling_factor * allowable, "kgf/cm2", "allowable_buckling_stress")
    limits = Limits(hanger, allowable, sigma_bar_d, _euler_if_known(hanger, steel, sigma_bar_d))
    P_h = stresses(limits, reactions)
    # Deflection of the hanger's beam || Doorbuiging van de ligger van de ophanging
    f_l = step(
        point_load_deflection(P_h, hanger.beam_span, steel.elastic_modulus, hanger.beam_second_moment),
        "cm",
        "beam_deflection",
    )
    return Hung(limits, f_l)


def _euler_if_known(hanger: Hanger, steel: Steel, by_table: Quantity) -> Quantity | None:
    length, second_moment = hanger.spreader_length, hanger.spreader_second_moment
    if length is None or second_moment is None:
        not_checked("Slenderness of the spreader || Slankheid van de drukstaaf")
        return None
    paragraph(prose.SLENDERNESS)
    slenderness, euler = _euler(length, second_moment, hanger.spreader_area, steel)
    too_high = np.logical_not(at_most(by_table, euler))
    warn(prose.BUCKLING_FACTOR, when=too_high, allowed=by_table, slenderness=slenderness, euler=euler)
    return euler


@calculation
def _euler(l_d: Quantity, I_d: Quantity, F_d: Quantity, steel: Steel) -> tuple[float, Quantity]:
    # Radius of gyration of the spreader || Traagheidsstraal van de drukstaaf
    i_d = step(sqrt(I_d / F_d), "cm")
    # Slenderness of the spreader || Slankheid van de drukstaaf
    lambda_d = step(l_d / i_d, key="spreader_slenderness")
    # Allowable stress after Euler || Toelaatbare knikspanning volgens Euler
    sigma_bar_E = step(pi**2 * steel.elastic_modulus / (steel.required_rupture_safety * lambda_d**2), "kgf/cm2")
    return lambda_d, sigma_bar_E


@calculation
def stresses(limits: Limits, reactions: Reactions) -> Quantity:
    """Returns the load."""
    hanger, stage = limits.hanger, reactions.stage
    # Load on a hanger || Belasting van een ophanging
    P_h = step(max(reactions.hangers), "kgf", "load")
    # Moment in the hanger's beam || Moment in de ligger van de ophanging
    M_l = step(point_load_moment(P_h, hanger.beam_span), "kgf*cm")
    # Stress in the hanger's beam || Spanning in de ligger van de ophanging
    sigma_l = step(M_l / hanger.beam_section_modulus, "kgf/cm2", "beam_stress")
    # Hanger's beam, {stage.name} || Ligger van de ophanging, {stage.name}
    check(sigma_l <= limits.stress, supplementary=stage.supplementary)
    # Stress in the hanger's rod || Spanning in de hangstaaf
    sigma_h = step(P_h / hanger.rod_core_area, "kgf/cm2", "rod_stress")
    # Hanger's rod, {stage.name} || Hangstaaf, {stage.name}
    check(sigma_h <= limits.stress, supplementary=stage.supplementary)
    # Stress in a sling || Spanning in een schuine staaf
    sigma_s = step(P_h / (2 * cos(hanger.sling_angle) * hanger.sling_core_area), "kgf/cm2", "sling_stress")
    # Sling, {stage.name} || Schuine staaf, {stage.name}
    check(sigma_s <= limits.stress, supplementary=stage.supplementary)
    # Stress in the spreader || Spanning in de drukstaaf
    sigma_d = step(P_h * tan(hanger.sling_angle) / (2 * hanger.spreader_area), "kgf/cm2", "spreader_stress")
    # Spreader, {stage.name} || Drukstaaf, {stage.name}
    check(sigma_d <= limits.buckling, supplementary=stage.supplementary)
    if limits.euler is not None:
        # Spreader after Euler, {stage.name} || Drukstaaf volgens Euler, {stage.name}
        check(sigma_d <= limits.euler, "spreader_buckling", supplementary=True)
    return P_h
