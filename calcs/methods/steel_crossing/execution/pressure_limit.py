"""The highest pressure that a section full of water can take."""

from .... import Column, Q, Quantity, Value, calculation, each, given, paragraph, sqrt, step, table, tabulated
from ....sheet.structs import struct
from ..theory.chapter import Theory
from ..theory.examined import Place, RingPoint
from ..theory.pipe import Tube
from ..theory.stresses import POINTS, bend_factor, ring_point
from . import prose


@struct
class Limits:
    place: Place
    sigma_M: Quantity  # the largest of the three points, in size
    sigma_N: Quantity
    at_points: list[Quantity]
    lowest: Quantity


def limits_of(theory: Theory, place: Place, sigma_t: Quantity) -> Limits:
    paragraph(prose.WORKED_OUT, name=place.name)
    kappa = rerounding_growth(theory.tube, place.bedding.k_y)

    def at(key: str) -> tuple[RingPoint, Quantity]:
        ring = ring_point(theory, place, key)
        return ring, _pressure_limit(theory.tube, kappa, sigma_t, ring, bend_factor(theory, place, key))

    points, _ = each(POINTS, at, lambda point: -point[1])
    pressures = [pressure for _, pressure in points]
    with tabulated():
        return Limits(place, *_largest([ring for ring, _ in points]), pressures, _lowest(pressures))


def limits_table(caption: str, sections: list[Limits], worst: int) -> None:
    table(
        caption,
        [
            Column("Section || Doorsnede"),
            Column("", "kgf/cm", "Q"),
            Column("", "kgf/cm", "Q_D"),
            Column("", "kgf*m", "M"),
            Column("", "kgf", "D"),
            Column("largest || grootste", "kgf/cm2", "sigma_M"),
            Column("largest || grootste", "kgf/cm2", "sigma_N", 3),
            *(Column(point, "kgf/cm2", "p_max") for point in POINTS.values()),
        ],
        [
            (
                one.place.name,
                one.place.Q,
                one.place.Q_D,
                one.place.M,
                one.place.D,
                one.sigma_M,
                one.sigma_N,
                *one.at_points,
            )
            for one in sections
        ],
        bold=[worst],
    )


@calculation
def rerounding_growth(tube: Tube, k_y: Value) -> Quantity:
    # Growth of the rerounding with pressure || Toename van de rerounding met de druk
    kappa = step(2 * tube.r**3 * k_y / (tube.E * tube.I_2), "cm2/kgf")
    return kappa


@calculation
def _pressure_limit(tube: Tube, kappa: Quantity, sigma_t: Quantity, ring: RingPoint, f_b: Value) -> Quantity:
    if ring.sigma_N + ring.sigma_M < sigma_t:  # the load alone stays below it || de belasting alleen blijft eronder
        # Half the sum of the two roots || Halve som van de twee wortels
        p_m = step(((sigma_t - ring.sigma_N) / (f_b * tube.lame) - 1 / kappa) / 2, "kgf/cm2")
        # Highest pressure at this point || Hoogste druk in dit punt
        p_max = step(
            p_m + sqrt(p_m**2 + (sigma_t - ring.sigma_N - ring.sigma_M) / (f_b * tube.lame * kappa)), "kgf/cm2"
        )
    else:  # the load alone reaches it || de belasting alleen bereikt die al
        # Highest pressure at this point || Hoogste druk in dit punt
        p_max = given(Q("0 kgf/cm2"), status=None)
    return p_max


@calculation
def _largest(ring: list[RingPoint]) -> tuple[Quantity, Quantity]:
    # Largest ring bending stress in the section || Grootste ringbuigspanning in de doorsnede
    sigma_M = step(max([point.sigma_M for point in ring]), "kgf/cm2")
    # Largest ring normal stress in the section || Grootste ringnormaalspanning in de doorsnede
    sigma_N = step(max(abs(point.sigma_N) for point in ring), "kgf/cm2")
    return sigma_M, sigma_N


@calculation
def _lowest(pressures: list[Quantity]) -> Quantity:
    # Highest test pressure for this section || Hoogste afpersdruk voor deze doorsnede
    p_max = step(min(pressures), "kgf/cm2")
    return p_max
