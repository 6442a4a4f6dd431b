"""Pulling the pipe in, from the exit back to the rig."""

from functools import reduce
from operator import and_

import numpy as np

from ... import (
    Column,
    Q,
    Quantity,
    Text,
    Value,
    calculation,
    check,
    each,
    figure,
    headline,
    key_for,
    paragraph,
    pi,
    scope,
    section,
    sin,
    step,
    table,
    warn,
)
from ...sheet.structs import struct
from .._pe_pipes.section import Section
from .._short import Short
from .._verdict import Verdict
from . import charts, prose
from .bends import Reaction, bending_stress
from .inputs import Drilling, Factors
from .path import Leg, Path
from .stations import Station


@struct
class Product:
    """The pipe as it is pulled."""

    pipe: Section
    A: Quantity
    w: Quantity
    L_tot: Quantity


@struct
class Bends:
    """The friction of the bend just passed, and of all bends so far."""

    T_3b: Quantity
    T_3c: Quantity
    Sigma_T_3b: Quantity
    Sigma_T_3c: Quantity


@struct
class Stage:
    """The moment that the head leaves a part."""

    leg: Leg
    l_b: Quantity
    T_1: Quantity
    T_2: Quantity
    bends: Bends | None
    T_tot: Quantity
    T_d: Quantity
    sigma_b: Quantity | None
    sigma_T: Quantity
    passed: Verdict


def pull_in(case: Drilling, product: Product, path: Path, reactions: dict[Station, Reaction]) -> None:
    factors = case.factors
    with section("Pulling in || Intrekken"):
        with section("Above ground || Boven maaiveld", "above_ground"):
            T_0 = _above_ground(product, factors, case.bore.radius_above_ground)
        with section("In the hole || In het boorgat", "pull"):
            paragraph(prose.PULLING)
            w_e = _effective_weight(product, case.mud.unit_weight)
            stages = _stages(path, product, factors, w_e, reactions)
            _tables(stages)
            forces = [(stage.leg, stage.T_tot, stage.T_d) for stage in stages]
            figure(prose.PULL_FIGURE, lambda: charts.pulling_force(path, T_0, factors.pull, forces))
        with section("The rig needed || Benodigde boorstelling"):
            T_max = _rig([T_0, *(stage.T_tot for stage in stages)], factors.pull, case.bore.rig_capacity)
            _doubt_the_tail(product, factors.pull * T_max, stages)


def _stages(
    path: Path, product: Product, factors: Factors, w_e: Quantity, reactions: dict[Station, Reaction]
) -> list[Stage]:
    """Prints the bend with the highest stress; a straight part has the same lines but fewer."""
    done: list[Stage] = []

    def work(leg: Leg) -> Stage:
        frictions = [r.T_b for at, r in reactions.items() if at.leg.end in (leg.start, leg.end)]
        with scope(key_for(leg.part.name), leg.number):
            done.append(_stage(leg, leg.name, product, factors, w_e, frictions, done[-1].bends if done else None))
        return done[-1]

    return each(reversed(path.legs), work, lambda stage: 0 if stage.sigma_b is None else stage.sigma_T)[0]


@calculation
def _above_ground(product: Product, factors: Factors, R_r: Quantity) -> Quantity:
    """Returns the force that starts the pipe moving."""
    pipe = product.pipe
    paragraph(prose.ABOVE_GROUND)
    # Pulling force at the start || Trekkracht bij aanvang
    T_0 = step(product.L_tot * product.w * factors.ground_friction, "N", "force")
    # Bending stress above ground || Buigspanning boven maaiveld
    sigma_b_0 = step(factors.bending_above_ground * pipe.E * pipe.I_b / (R_r * pipe.W_b), "N/mm2", "bending_stress")
    # Axial stress above ground || Langsspanning boven maaiveld
    sigma_T_0 = step(factors.pull * T_0 / product.A + pipe.alpha_sigma * sigma_b_0, "N/mm2", "stress")
    check(sigma_T_0 <= pipe.MRS)
    return T_0


@calculation
def _effective_weight(product: Product, gamma_m: Quantity) -> Quantity:
    # Effective weight of the empty pipe in the mud || Effectief gewicht van de lege leiding in de boorspoeling
    w_e = step(abs(product.w - gamma_m * pi * product.pipe.D_e**2 / 4), "N/mm", "effective_weight")
    return w_e


@calculation
def _stage(
    leg: Leg,
    name: Text,
    product: Product,
    factors: Factors,
    w_e: Quantity,
    frictions: list[Quantity],
    bends: Bends | None,
) -> Stage:
    pipe, R, sigma_b = product.pipe, leg.part.radius, None
    paragraph("The head has passed part {name}: || De trekkop is deel {name} gepasseerd:", name=name)
    # Length of pipe in the hole || Lengte van de leiding in het boorgat
    l_b = step(product.L_tot - leg.start.s, "m", "length")
    # Friction above ground || Wrijving boven maaiveld
    T_1 = step((product.L_tot - l_b) * product.w * factors.ground_friction, "N", "ground_friction")
    # Friction of the mud and the wall || Wrijving van boorspoeling en boorgatwand
    T_2 = step(l_b * (pi * pipe.D_e * factors.mud_friction + w_e * factors.wall_friction), "N", "hole_friction")
    if leg.psi is not None:
        bends = _through_bend(leg.psi, T_1, T_2, frictions, factors.wall_friction, bends)
    terms = [T_1, T_2] if bends is None else [T_1, T_2, bends.Sigma_T_3b, bends.Sigma_T_3c]
    # Pulling force after part {name} || Trekkracht na deel {name}
    T_tot = step(sum(terms), "N", "force")
    # Design pulling force after part {name} || Rekenwaarde van de trekkracht na deel {name}
    T_d = step(factors.pull * T_tot, "N", "design_force")
    if R is None:
        # Axial stress in pulling, part {name} || Langsspanning bij intrekken, deel {name}
        sigma_T = step(T_d / product.A, "N/mm2", "stress")
    else:
        # Bending stress in bend {name} || Buigspanning in bocht {name}
        sigma_b = step(bending_stress(pipe, factors, R), "N/mm2", "bending_stress")
        # Axial stress in pulling, part {name} || Langsspanning bij intrekken, deel {name}
        sigma_T = step(T_d / product.A + pipe.alpha_sigma * sigma_b, "N/mm2", "stress")
    return Stage(leg, l_b, T_1, T_2, bends, T_tot, T_d, sigma_b, sigma_T, check(sigma_T <= pipe.MRS))


@calculation
def _through_bend(
    psi: Quantity, T_1: Quantity, T_2: Quantity, frictions: list[Quantity], f_3: Value, before: Bends | None
) -> Bends:
    # Friction from the soil's reaction in the bend || Wrijving door de grondreactie in de bocht
    T_3b = step(max(frictions), "N", "reaction_friction")
    # Friction from the soil's reaction, all bends so far || Wrijving door de grondreactie, alle bochten tot hier
    Sigma_T_3b = step(T_3b if before is None else before.Sigma_T_3b + T_3b, "N")
    # Friction from the pull around the bend || Wrijving door de bochtkracht
    T_3c = step(2 * (T_1 + T_2 + Sigma_T_3b) * sin(psi / 2) * f_3, "N", "capstan_friction")
    # Friction from the pull around all bends so far || Wrijving door de bochtkracht, alle bochten tot hier
    Sigma_T_3c = step(T_3c if before is None else before.Sigma_T_3c + T_3c, "N")
    return Bends(T_3b, T_3c, Sigma_T_3b, Sigma_T_3c)


def _tables(stages: list[Stage]) -> None:
    lead = [Column("No. || Nr."), Column("Part || Deel")]
    symbols = ("T_1", "T_2", "T_3b", "T_3c", "Sigma_T_3b", "Sigma_T_3c", "T_tot")
    rows = []
    for stage in stages:
        bends = list(vars(stage.bends).values()) if stage.bends else [None] * 4
        if stage.leg.psi is None:
            bends[:2] = None, None
        rows.append([stage.leg.number, stage.leg.name, stage.l_b, stage.T_1, stage.T_2, *bends, stage.T_tot])
    columns = [*lead, Column("", "m", "l_b"), *(Column("", "N", symbol) for symbol in symbols)]
    table("Pulling force after each part || Trekkracht na elk deel", columns, rows)
    columns = [
        *lead,
        Column("Design value || Rekenwaarde", "N", "T_d"),
        Column("Bending stress || Buigspanning", "N/mm2", "sigma_b"),
        Column("Axial stress || Langsspanning", "N/mm2", "sigma_T"),
        Column("Verdict || Oordeel"),
    ]
    rows = [[s.leg.number, s.leg.name, s.T_d, s.sigma_b, s.sigma_T, s.passed] for s in stages]
    table("Axial stress while pulling in || Langsspanning tijdens het intrekken", columns, rows)


@calculation
def _rig(forces: list[Quantity], f: Value, capacity: Quantity | None) -> Quantity:
    paragraph(prose.RIG)
    # Greatest pulling force || Grootste trekkracht
    T_max = step(max(forces), "kN", "rig.greatest_force")
    # Advised capacity of the rig, from || Geadviseerde trekkracht van de boorstelling, vanaf
    T_bs_min = step(2 * T_max, "kN", "rig.least_capacity")
    # Advised capacity of the rig, up to || Geadviseerde trekkracht van de boorstelling, tot
    T_bs_max = step(3 * T_max, "kN", "rig.ample_capacity")
    headline(T_max, T_bs_min, T_bs_max, digits=2)
    if capacity is not None:
        # Pulling force on the rig || Trekkracht op de boorstelling
        check(f * T_max <= capacity, "rig.capacity", supplementary=True)
        warn(prose.LIGHT_RIG, when=capacity < T_bs_min, least=Short(T_bs_min, "kN"))
    return T_max


def _doubt_the_tail(product: Product, T_d_max: Quantity, stages: list[Stage]) -> None:
    """Bending counts only while the head is in a bend, though the pipe behind it stays bent."""
    pipe = product.pipe
    bending = reduce(np.maximum, (stage.sigma_b.m_as("MPa") for stage in stages if stage.sigma_b is not None))
    bound = T_d_max / product.A + pipe.alpha_sigma * Q(bending, "MPa")
    turns = reduce(and_, (stage.passed for stage in stages), bound > pipe.MRS)
    warn(prose.BENT_TAIL, when=turns, stress=Short(bound, "N/mm2"))
