"""The safety of a service point: the factor on its normal force and moment at which it first reaches a limit."""

from collections.abc import Callable

import numpy as np

from ... import (
    Q,
    Quantity,
    Text,
    Value,
    agreed,
    at_most,
    calculation,
    check,
    confirm,
    given,
    paragraph,
    scope,
    step,
)
from ...sheet.structs import struct
from .._concrete_pipes.concrete import CRUSHING_STRAIN
from .._verdict import Verdict
from .envelope import Envelope, depth_at, reduction, reduction_at
from .forces import Forces, confirm_normal_force, crushing_forces, plane_forces, resultants
from .planes import FULL_DEPTH, Plane
from .wall import INNER_TENSION, OUTER_TENSION, REDUCTION, Side, WallSection

# A compression zone below this share of the wall is the solver's noise around full tension.
_NO_DEPTH = 1e-12


@struct
class LoadPoint:
    number: int
    name: Text
    normal_force: Quantity
    moment: Quantity
    supplementary: bool = False


@struct
class LimitSection:
    """`plane` is the depth at crushing, or the strains of the outer and the inner face at yield."""

    plane: tuple[Quantity, ...]
    forces: Forces


@struct
class Safety:
    factor: Value
    reduction: Value
    section: LimitSection


@struct
class Search:
    factor: Value
    plane: Plane


WriteOut = Callable[[WallSection, LoadPoint, Plane, Value], LimitSection]


def _search(wall: WallSection, point: LoadPoint, yielding: bool, eta: float) -> Search:
    return Search(*wall.numbers.first_limit(point.normal_force.m_as("N/m"), point.moment.m_as("N"), yielding, eta))


@calculation
def _safety(wall: WallSection, point: LoadPoint, yielding: bool, write_out: WriteOut) -> Safety:
    N, M, N_gr = point.normal_force, point.moment, wall.threshold
    found = _search(wall, point, yielding, 1.0)
    # Factor at the limit, with the full strength || Factor bij de grens, met de volle sterkte
    lambda_ = given(found.factor, status="solved", uses=(wall, N, M))
    if lambda_ * N >= N_gr:  # the full strength counts || de volle sterkte telt mee
        eta = reduction(1.0)
        return Safety(lambda_, eta, _confirmed(write_out(wall, point, found.plane, eta), lambda_, point))
    else:  # the strength is reduced || de sterkte wordt gereduceerd
        eta = reduction(REDUCTION)
        found = _search(wall, point, yielding, REDUCTION)
        # Factor at the limit, with the reduced strength || Factor bij de grens, met de gereduceerde sterkte
        lambda_red = given(found.factor, status="solved", uses=(wall, N, M, eta))
        limit = _confirmed(write_out(wall, point, found.plane, eta), lambda_red, point)
        # Factor at the limit; up to `N_gr` at full strength || Factor bij de grens; tot `N_gr` met volle sterkte
        lambda_max = step(max(lambda_red, N_gr / N), "")
        return Safety(lambda_max, eta, limit)


@calculation
def _confirmed(limit: LimitSection, factor: Value, point: LoadPoint) -> LimitSection:
    # Equilibrium of forces || Krachtenevenwicht
    confirm(sum(limit.forces.normal_forces) == factor * point.normal_force)
    # Equilibrium of moments || Momentenevenwicht
    confirm(sum(limit.forces.moments) == factor * point.moment)
    return limit


def _side_of(plane: Plane) -> Side:
    outer, inner = plane
    return INNER_TENSION if agreed(inner >= outer) else OUTER_TENSION


def _depth_of(wall: WallSection, plane: Plane) -> Quantity:
    outer, inner = plane
    # Past the full depth nothing changes, so any flatter plane gets that depth.
    share = np.maximum(-np.minimum(outer, inner), 0) / np.maximum(np.abs(inner - outer), CRUSHING_STRAIN / FULL_DEPTH)
    return np.where(share < _NO_DEPTH, 0.0, share)[()] * wall.thickness


@calculation
def _at_crushing(wall: WallSection, point: LoadPoint, plane: Plane, eta: Value) -> LimitSection:
    side = _side_of(plane)
    # Compression zone at the limit, {side.name} || Drukzone bij de grens, {side.name}
    x = given(_depth_of(wall, plane), "mm", status="solved", uses=(point.normal_force, point.moment, eta))
    return LimitSection((x,), crushing_forces(wall, side, x, eta))


def _strain(plane: Plane, face: int) -> Quantity:
    return Q(1000 * plane[face], "‰")


@calculation
def _at_yield(wall: WallSection, point: LoadPoint, plane: Plane, eta: Value) -> LimitSection:
    reasons = (wall, point.normal_force, point.moment, eta)
    # Strain of the outer face at the limit || Vervorming van de buitenzijde bij de grens
    epsilon_e = given(_strain(plane, 0), "‰", status="solved", uses=reasons)
    # Strain of the inner face at the limit || Vervorming van de binnenzijde bij de grens
    epsilon_i = given(_strain(plane, 1), "‰", status="solved", uses=reasons)
    side = _side_of(plane)
    near, far = (epsilon_e, epsilon_i) if side is INNER_TENSION else (epsilon_i, epsilon_e)
    return LimitSection((epsilon_e, epsilon_i), plane_forces(wall, side, near, far, eta))


@calculation
def rupture_safety(wall: WallSection, point: LoadPoint, gamma: float) -> tuple[Safety, Verdict]:
    found = _safety(wall, point, False, _at_crushing)
    # Safety against rupture || Veiligheid tegen breuk
    n_u = step(found.factor, "", "rupture_safety", clause="III-2")
    # Rupture, point {point.number}: {point.name} || Breuk, punt {point.number}: {point.name}
    passed = check(n_u >= gamma, "rupture", clause="III-3.1", supplementary=point.supplementary)
    return Safety(n_u, found.reduction, found.section), passed


@calculation
def yield_safety(wall: WallSection, point: LoadPoint, gamma_v: float | None) -> tuple[Safety, Verdict]:
    paragraph("Point {number}: {name} || Punt {number}: {name}", number=str(point.number), name=point.name)
    with scope(subscript="v"):
        found = _safety(wall, point, True, _at_yield)
    # Safety against yielding || Veiligheid tegen vloeien
    n_v = step(found.factor, "", "yield_safety", clause="III-3.2")
    if gamma_v is None:
        # Yielding, point {point.number}: {point.name} || Vloeien, punt {point.number}: {point.name}
        passed = check(n_v >= 1, "yield", supplementary=True)
    else:
        # Yielding, point {point.number}: {point.name} || Vloeien, punt {point.number}: {point.name}
        passed = check(n_v >= gamma_v, "yield", clause="III-3.1", supplementary=point.supplementary)
    return Safety(n_v, found.reduction, found.section), passed


@struct
class MomentCapacity:
    """Beyond the tips of the envelope there is no depth and no capacity."""

    normal_force: Quantity
    moment: Quantity
    depth: Quantity | None = None
    capacity: Quantity | None = None


@calculation
def _factored(point: LoadPoint, gamma: float) -> tuple[Quantity, Quantity]:
    # Factored normal force || Rekenwaarde van de normaalkracht
    N_d = step(gamma * point.normal_force, "kN/m")
    # Factored moment || Rekenwaarde van het moment
    M_d = step(gamma * point.moment, "kN*m/m")
    return N_d, M_d


def moment_capacity(wall: WallSection, envelope: Envelope, point: LoadPoint, gamma: float) -> MomentCapacity:
    """The envelope's moment at the factored normal force, on the side of the service moment."""
    N_d, M_d = _factored(point, gamma)
    with scope(subscript="d"):
        tension, compression = (tip.normal_force for tip in envelope.tips)
        if not (at_most(N_d, tension) and at_most(compression, N_d)):
            return MomentCapacity(N_d, M_d)
        side = INNER_TENSION if M_d.magnitude >= 0 else OUTER_TENSION
        eta = reduction_at(wall, N_d)
        x = depth_at(wall, side, N_d, eta)
        forces = crushing_forces(wall, side, x, eta)
        confirm_normal_force(forces, N_d)
        return MomentCapacity(N_d, M_d, x, resultants(forces, None, "moment_capacity")[1])
