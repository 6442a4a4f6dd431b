"""An upper bound on the equivalent stress in the pipe during the water tests."""

from .... import Quantity, Value, calculation, check, given, paragraph, step, tabulated
from ....mechanics import von_mises
from ....sheet.structs import struct
from ..strength.elongation import Elongation
from ..theory.chapter import Theory
from . import prose
from .pressure_limit import Limits, rerounding_growth


@struct
class _Extremes:
    """The largest of each kind in size, and the range of the bend factors."""

    sigma_M: Quantity
    sigma_N: Quantity
    M: Quantity
    D: Quantity
    f_max: Value
    f_min: Value


def yield_in_test(
    theory: Theory, sections: list[Limits], middle: Quantity, stretched: Elongation, p: Quantity, sigma_vl: Quantity
) -> None:
    paragraph(prose.ENVELOPE)
    places = [one.place for one in sections]
    factors = [factor for place in places for factor in (place.curve.top, place.curve.bottom)]
    extremes = _extremes(
        [one.sigma_M for one in sections],
        [one.sigma_N for one in sections],
        [middle, *(place.M for place in places)],
        [place.D for place in places],
        factors,
    )
    _check(theory, extremes, stretched, p, sigma_vl)


@calculation
def _size(values: list[Quantity]) -> Quantity:
    with tabulated():
        # Largest in size || Absoluut grootste waarde
        largest = step(max(abs(value) for value in values))
    return largest


@calculation
def _extremes(
    bending: list[Quantity],
    normal: list[Quantity],
    moments: list[Quantity],
    shears: list[Quantity],
    factors: list[Value],
) -> _Extremes:
    """The lists are too long to print; the tables hold them."""
    # Largest ring bending stress || Grootste ringbuigspanning
    sigma_M_max = given(_size(bending), "kgf/cm2", status=None)
    # Largest ring normal stress || Grootste ringnormaalspanning
    sigma_N_max = given(_size(normal), "kgf/cm2", status=None)
    # Largest beam moment || Grootste liggermoment
    M_max = given(_size(moments), "kgf*m", status=None)
    # Largest shear || Grootste dwarskracht
    D_max = given(_size(shears), "kgf", status=None)
    with tabulated():
        # Highest bend factor || Hoogste bochtfactor
        highest = step(max(factors))
        # Lowest bend factor || Laagste bochtfactor
        lowest = step(min(factors))
    # Highest bend factor || Hoogste bochtfactor
    f_max = given(highest, status=None)
    # Lowest bend factor || Laagste bochtfactor
    f_min = given(lowest, status=None)
    return _Extremes(sigma_M_max, sigma_N_max, M_max, D_max, f_max, f_min)


@calculation
def _check(theory: Theory, most: _Extremes, stretched: Elongation, p: Quantity, sigma_vl: Quantity) -> None:
    tube, at_a, at_c = theory.tube, stretched.restraints["A"], stretched.restraints["C"]
    paragraph("Full of water, without pressure: || Vol water, zonder druk:")
    # Ring stress in size, without pressure || Absolute omtreksspanning zonder druk
    sigma_y_0 = step(most.sigma_N + most.sigma_M, "kgf/cm2")
    # Beam stress in size, without pressure || Absolute langsspanning zonder druk
    sigma_x_0 = step(most.M / tube.W_1, "kgf/cm2")
    # Shear stress, with that from elongation || Schuifspanning, met die door verlenging
    tau = step(2 * (most.D + at_a.D * p / tube.p) / tube.F_1, "kgf/cm2")
    # Equivalent stress without pressure || Vergelijkingsspanning zonder druk
    sigma_v_0 = step(von_mises.with_opposite_signs(sigma_x_0, sigma_y_0, tau), "kgf/cm2")
    paragraph("At the test pressure: || Bij de afpersdruk:")
    kappa = rerounding_growth(tube, theory.enclosed.k_y)
    # Hoop stress from the test pressure || Omtreksspanning door de afpersdruk
    sigma_yp = step(tube.lame * p, "kgf/cm2")
    # Hoop stress from the load, in size || Absolute omtreksspanning door de belasting
    sigma_yq = step(most.sigma_N + most.sigma_M / (1 + kappa * p), "kgf/cm2")
    # Axial stress from load and elongation, in size || Absolute langsspanning door belasting en verlenging
    sigma_xq = step(sigma_x_0 + (max(abs(at_a.M), abs(at_c.M)) / tube.W_1 + at_c.N / tube.F_1) * p / tube.p, "kgf/cm2")
    # Highest hoop stress || Hoogste omtreksspanning
    sigma_y_max = step(most.f_max * sigma_yp + sigma_yq, "kgf/cm2")
    # Lowest hoop stress || Laagste omtreksspanning
    sigma_y_min = step(most.f_min * sigma_yp - sigma_yq, "kgf/cm2")
    # Highest axial stress || Hoogste langsspanning
    sigma_x_max = step((1 / 2 + tube.nu * (most.f_max - 1)) * sigma_yp + sigma_xq, "kgf/cm2")
    # Lowest axial stress || Laagste langsspanning
    sigma_x_min = step((1 / 2 + tube.nu * (most.f_min - 1)) * sigma_yp - sigma_xq, "kgf/cm2")
    # Equivalent stress at the highest axial stress || Vergelijkingsspanning bij de hoogste langsspanning
    sigma_v_1 = step(von_mises.on_worse_face(sigma_x_max, sigma_y_max, sigma_y_min, tau), "kgf/cm2")
    # Equivalent stress at the lowest axial stress || Vergelijkingsspanning bij de laagste langsspanning
    sigma_v_2 = step(von_mises.on_worse_face(sigma_x_min, sigma_y_max, sigma_y_min, tau), "kgf/cm2")
    # Highest equivalent stress || Hoogste vergelijkingsspanning
    sigma_v_max = step(max(sigma_v_0, sigma_v_1, sigma_v_2), "kgf/cm2", "equivalent_stress")
    # Yield of the pipe, water test || Vloeien van de buis, bij het afpersen
    check(sigma_v_max <= sigma_vl, supplementary=True)
