"""The highest pressure to which the line may be tested with water."""

from dataclasses import dataclass

import numpy as np

from .... import (
    Column,
    Q,
    Quantity,
    Text,
    Value,
    calculation,
    check,
    cos,
    each,
    given,
    headline,
    paragraph,
    pi,
    result,
    solve,
    step,
    table,
    tabulated,
    warn,
)
from ..inputs.dossier import Dossier
from ..inputs.works import Execution
from ..strength import faces, land
from ..strength.beam import SUPPORTS, solve_beam
from ..strength.chapter import Strength
from ..strength.geometry import Span
from ..theory.chapter import Theory
from ..theory.examined import Place, RingPoint
from ..theory.pipe import Tube
from ..theory.stresses import POINTS, ring_point
from . import prose


@dataclass(frozen=True)
class _Limits:
    place: Place
    at_points: list[Quantity]
    lowest: Quantity


def water_test(case: Dossier, works: Execution, theory: Theory, pipe: Strength) -> None:
    paragraph(prose.WATER_TEST)
    q_w, q_slope, Q_full, sigma_t = _water(case, works, theory.tube, pipe.profile.alpha, pipe.land.Q_1)
    with tabulated():
        spans = [_filled(span, q_w if span.name == "CD" else q_slope) for span in pipe.profile.spans]
        beam = solve_beam(spans)
        in_crossing = [
            place for _, place in faces.places(theory, case.crossing, pipe.profile.alpha, pipe.offsets, beam)
        ]
        on_land = land.under_load(theory, pipe.land.runs, Q_full)
    table(
        "The beam A-F full of water || De ligger A-F vol water",
        [Column("Support || Steunpunt"), Column("", "kgf*m", "M"), Column("", "kgf", "R")],
        [(name, beam.moments[name], beam.reactions[name]) for name in SUPPORTS],
    )
    limits, worst = each(
        [*on_land, *in_crossing], lambda place: _limits(theory, place, sigma_t), lambda one: -one.lowest
    )
    for one in limits[len(on_land) :]:
        result(f"pressure_limit_at_{one.place.key.removeprefix('support_')}", one.lowest)
    table(
        "The pressure at which each point reaches `sigma_t` || De druk waarbij elk punt `sigma_t` bereikt",
        [
            Column("Section || Doorsnede"),
            Column("", "kgf/cm", "Q"),
            Column("", "kgf/cm", "Q_D"),
            *(Column(point, "kgf/cm2", "p_max") for point in POINTS.values()),
        ],
        [(one.place.name, one.place.Q, one.place.Q_D, *one.at_points) for one in limits],
        bold=[worst],
    )
    _verdict([one.lowest for one in limits], works.test_pressure)


@calculation
def _water(
    case: Dossier, works: Execution, tube: Tube, alpha: Quantity, Q_1: Quantity
) -> tuple[Quantity, Quantity, Quantity, Quantity]:
    # Weight of the water || Gewicht van de watervulling
    q_w = step(case.unit_weights.water * pi * tube.r_i**2, "kgf/m", "water_load")
    # Water on a slope, per metre on plan || Water op een helling, per horizontale meter
    q_wh = step(q_w / cos(alpha), "kgf/m")
    # Load on land, full of water || Belasting op het land, vol water
    Q_w = step(Q_1 + q_w, "kgf/m")
    # Stress allowed in the test || Toelaatbare spanning bij het afpersen
    sigma_t = step(works.test_yield_fraction * case.steel.yield_strength, "kgf/cm2", "allowable_stress")
    return q_w, q_wh, Q_w, sigma_t


@calculation
def _filled(span: Span, q_w: Quantity) -> Span:
    # Load with water, left || Belasting met water, links
    q_l = step(span.q_left + q_w, "kgf/m")
    # Load with water, right || Belasting met water, rechts
    q_r = step(span.q_right + q_w, "kgf/m")
    return Span(span.name, span.L, span.s, q_l, q_r)


def _limits(theory: Theory, place: Place, sigma_t: Quantity) -> _Limits:
    paragraph(prose.WORKED_OUT, name=place.name, direct=place.Q, indirect=place.Q_D)
    factors = {"top": place.curve.top, "side": theory.straight.top, "bottom": place.curve.bottom}

    def at(key: str) -> Quantity:
        ring = ring_point(theory, place, key)
        return _pressure_limit(theory.tube, place.bedding.k_y, sigma_t, POINTS[key], ring, factors[key])

    pressures, _ = each(POINTS, at, lambda pressure: -pressure)
    with tabulated():
        return _Limits(place, pressures, _lowest(pressures))


@calculation
def _pressure_limit(tube: Tube, k_y: Value, sigma_t: Quantity, point: Text, ring: RingPoint, f_b: Value) -> Quantity:
    # Growth of the rerounding with pressure || Toename van de rerounding met de druk
    kappa = step(2 * tube.r**3 * k_y / (tube.E * tube.I_2), "cm2/kgf")
    if ring.sigma_N + ring.sigma_M < sigma_t:  # the load alone stays below it || de belasting alleen blijft eronder
        # Highest pressure, {point} || Hoogste druk, {point}
        p_max = solve(
            lambda p_max: f_b * tube.lame * p_max + ring.sigma_N + ring.sigma_M / (1 + kappa * p_max) == sigma_t,
            0,
            sigma_t - ring.sigma_N,
            "kgf/cm2",
        )
    else:  # the load alone reaches it || de belasting alleen bereikt die al
        # Highest pressure, {point} || Hoogste druk, {point}
        p_max = given(Q("0 kgf/cm2"), status=None)
    return p_max


@calculation
def _lowest(pressures: list[Quantity]) -> Quantity:
    # Highest test pressure for this section || Hoogste afpersdruk voor deze doorsnede
    p_max = step(min(pressures), "kgf/cm2")
    return p_max


@calculation
def _verdict(limits: list[Quantity], prescribed: Quantity | None) -> None:
    with tabulated():
        # Highest test pressure || Hoogst toelaatbare afpersdruk
        p_bar_t = step(min(limits), "bar", "pressure_limit")
    paragraph(prose.LOWEST_LIMIT, limit=p_bar_t)
    headline(p_bar_t)
    if prescribed is not None:
        # Prescribed test pressure || Voorgeschreven afpersdruk
        passed = check(prescribed <= p_bar_t, "pressure")
        _warn_in_bar(prescribed, p_bar_t, passed)


def _warn_in_bar(prescribed: Quantity, limit: Quantity, passed: bool | np.ndarray) -> None:
    """In the unit of the gauge on site, whatever the report's units, and with the limit rounded down."""
    warn(
        prose.TOO_HIGH,
        when=np.logical_not(passed),
        prescribed=prescribed.m_as("bar"),
        limit=np.floor(10 * limit.m_as("bar")) / 10,
    )
