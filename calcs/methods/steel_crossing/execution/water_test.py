"""The line full of water: the highest test pressure, and what the pipe and its supports then bear."""

from functools import partial

import numpy as np

from .... import (
    Quantity,
    Text,
    at_most,
    calculation,
    check,
    cos,
    each,
    headline,
    paragraph,
    pi,
    result,
    scope,
    section,
    step,
    tabulated,
    warn,
)
from ..inputs.dossier import Dossier
from ..inputs.execution import Execution
from ..stages import TEST, not_checked
from ..strength import faces, land
from ..strength.beam import Beam, reactions_by_pair, require_bearing, solve_beam
from ..strength.chapter import Strength
from ..strength.free_pipe import free_places
from ..strength.geometry import Span
from ..strength.piles import Reactions, abutment_load, pile_loads
from ..supports.chapter import supports_again
from ..supports.hanger import Hung
from ..theory.chapter import Theory
from ..theory.examined import Place
from ..theory.pipe import Tube
from . import prose
from .first_test import first_test
from .instructions import bar_rounded_down
from .pressure_limit import Limits, limits_of, limits_table
from .yield_in_test import yield_in_test


def water_test(
    case: Dossier, works: Execution, theory: Theory, pipe: Strength, hung: Hung | None, sunk: Quantity
) -> Quantity:
    """Returns the highest pressure on site. `sunk` is the reaction at a saddle while sinking."""
    with section("The line full of water || De leiding vol water"):
        paragraph(prose.WATER_TEST)
        q_w, q_slope, Q_full, sigma_t = _water(case, works, theory.tube, pipe.profile.alpha, pipe.land.Q_1)
        with scope(subscript="w"):
            spans, _ = each(
                pipe.profile.spans, lambda span: _filled(span, q_w if span.name == "CD" else q_slope), lambda _: 0
            )
            beam = solve_beam(spans, explained=False)
    with section("Highest test pressure || Hoogste afpersdruk"):
        paragraph(prose.PRESSURE_LIMIT)
        with scope(subscript="w"):
            runs, sections = _sections_of_the_method(case, theory, pipe, beam, Q_full, sigma_t)
        of_method = _method_limit([one.lowest for one in sections], works.test_pressure)
    with section("The crossing's own test, and the free pipe || De aparte afpersing van de zinker, en de vrije buis"):
        first = first_test(case.crossing, theory, pipe.profile, q_w, works.end_overhang)
        paragraph(prose.ADDED_SECTIONS)
        at = {one.place.key: one.place for one in sections}
        with scope(subscript="w"), tabulated():
            free = [place for _, place in free_places(theory, beam, at["support_a"], at["support_f"])]
        with scope(subscript="w"):
            added, worst = each(
                [*first.places, *free], lambda place: limits_of(theory, place, sigma_t), lambda one: -one.lowest
            )
        limits_table(prose.ADDED_CAPTION, added, worst)
        limit = _site_limit(of_method, [one.lowest for one in added], works.test_pressure)
        pressure = limit if works.test_pressure is None else works.test_pressure
        _check_least(theory.tube.p, works, pressure)
    with section("Yield of the pipe || Vloeien van de buis"), scope(subscript="w"):
        yield_in_test(theory, [*sections, *added], first.middle, pipe.elongation, pressure, case.steel.yield_strength)
    with section("Supports and piles || Ondersteuningen en palen"), scope(subscript="w"):
        paragraph(prose.SUPPORTS_IN_TEST)
        abutments, hangers, saddles = reactions_by_pair(beam)
        reactions = Reactions(TEST, runs, abutments, [*hangers, *first.hangers], [*saddles, *first.saddles, sunk])
        saddle_load = pile_loads(case, reactions)
        abutment_load(case, TEST, abutments, pipe.abutment_volume)
        if case.supports is not None:
            supports_again(case, case.supports, hung, reactions, saddle_load)
    return limit


def _sections_of_the_method(
    case: Dossier, theory: Theory, pipe: Strength, beam: Beam, Q_full: Quantity, sigma_t: Quantity
) -> tuple[list[land.Run], list[Limits]]:
    """The stretches on land full of water, and the limits of all sections, of which the lowest is printed."""
    runs: list[land.Run] = []

    def on_land(run: land.Run) -> list[Place]:
        with scope("land"):
            runs.append(land.forces(theory, run.stretch, run.mark, run.face.bedding, run.face.curve, Q_full))
        return [runs[-1].face, runs[-1].midspan]

    def in_crossing(name: str, work: faces.Working) -> list[Place]:
        places = work()
        require_bearing(name, places[0].Q_D)
        return places

    def examine(work: faces.Working) -> tuple[list[Limits], int]:
        return each(work(), lambda place: limits_of(theory, place, sigma_t), lambda one: -one.lowest)

    supports = faces.workings(theory, case.crossing, pipe.profile.alpha, pipe.offsets, beam)
    works = [
        *(partial(on_land, run) for run in pipe.land.runs),
        *(partial(in_crossing, *pair) for pair in supports.items()),
    ]
    groups, worst = each(works, examine, lambda group: -group[0][group[1]].lowest)
    sections = [one for group, _ in groups for one in group]
    for one in sections[2 * len(runs) :]:
        result(f"pressure_limit_at_{one.place.key.removeprefix('support_')}", one.lowest)
    row = sum(len(group) for group, _ in groups[:worst]) + groups[worst][1]
    limits_table(
        "The pressure at which each point reaches `sigma_t` || De druk waarbij elk punt `sigma_t` bereikt",
        sections,
        row,
    )
    return runs, sections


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
    # Load with water, left end of a span || Belasting met water, linkereinde van een veld
    q_l = step(span.q_left + q_w, "kgf/m", symbol=f"q_{span.name}")
    # Load with water, right end of a span || Belasting met water, rechtereinde van een veld
    q_r = step(span.q_right + q_w, "kgf/m", symbol=f"q_{span.name[::-1]}")
    return Span(span.name, span.L, span.s, q_l, q_r)


@calculation
def _method_limit(limits: list[Quantity], prescribed: Quantity | None) -> Quantity:
    with tabulated():
        # Highest test pressure of the method || Hoogste afpersdruk volgens de methode
        p_bar_t = step(min(limits), "bar", "pressure_limit")
    paragraph(prose.LOWEST_LIMIT, limit=p_bar_t)
    if prescribed is None:
        not_checked("A prescribed test pressure || Een voorgeschreven afpersdruk")
    else:
        # Prescribed test pressure || Voorgeschreven afpersdruk
        check(prescribed <= p_bar_t, "pressure")
    return p_bar_t


@calculation
def _site_limit(p_bar_t: Quantity, added: list[Quantity], prescribed: Quantity | None) -> Quantity:
    with tabulated():
        # Lowest limit of the added sections || Laagste grens van de toegevoegde doorsneden
        p_bar_a = step(min(added), "bar")
    # Highest test pressure on site || Hoogste afpersdruk op het werk
    p_bar_s = step(min(p_bar_t, p_bar_a), "bar", "site_pressure_limit")
    headline(p_bar_s, text=Text(prose.SITE_LIMIT, limit=bar_rounded_down(p_bar_s)))
    if prescribed is not None:
        # Test pressure, added sections || Afpersdruk, toegevoegde doorsneden
        check(prescribed <= p_bar_a, "pressure_in_added_sections", supplementary=True)
        _warn_in_bar(prescribed, p_bar_s)
    return p_bar_s


def _warn_in_bar(prescribed: Quantity, limit: Quantity) -> None:
    too_high = np.logical_not(at_most(prescribed, limit))
    warn(prose.TOO_HIGH, when=too_high, prescribed=prescribed.m_as("bar"), limit=bar_rounded_down(limit))


@calculation
def _check_least(p: Quantity, works: Execution, reached: Quantity) -> None:
    paragraph(prose.LEAST_PRESSURE)
    if works.test_pressure_factor is None:
        # Test pressure high enough || Afpersdruk hoog genoeg
        check(reached >= p, "least_pressure", supplementary=True)
    else:
        # Least test pressure || Laagste afpersdruk
        p_t_min = step(works.test_pressure_factor * p, "bar")
        # Test pressure high enough || Afpersdruk hoog genoeg
        check(reached >= p_t_min, "least_pressure", supplementary=True)
