"""The checks that the worked example leaves out: implosion, uplift, and the states of a pressure pipe."""

from ... import (
    Column,
    Q,
    Quantity,
    Text,
    Value,
    agreed,
    at_most,
    calculation,
    check,
    given,
    note,
    paragraph,
    section,
    step,
)
from .._pe_pipes import ground, medium
from .._pe_pipes import prose as shared
from .._pe_pipes.inputs import Liquid
from .._pe_pipes.ring import Implosion
from .._pe_pipes.section import Section
from .._verdict import Verdict
from . import prose, remarks
from .loads import Overburden
from .path import Path
from .service import Basis
from .stations import Station, at_each, tabulate

_VERDICT = Column("Verdict || Oordeel")


@calculation
def mud_on_pipe(path: Path, gamma_m: Quantity, flowing: list[Quantity], buckling: Implosion) -> None:
    with section("Implosion while pulling in || Implosie tijdens het intrekken", "implosion"):
        paragraph(prose.MUD_ON_PIPE)
        # Mud at rest on the deepest point || Stilstaande boorspoeling op het diepste punt
        p_st = step(gamma_m * (path.h_max - min(path.h_uit, Q("0 m"))), "bar", "static_mud_pressure")
        # Greatest mud pressure on the pipe || Grootste boorspoeldruk op de leiding
        p_u = step(max([p_st, *flowing]), "N/mm2", "mud_pressure")
        # Implosion while pulling in || Implosie tijdens het intrekken
        check(p_u <= buckling.short_term, supplementary=True)


def groundwater(
    soils: dict[Station, Overburden], pipe: Section, w: Quantity, gamma_w: Quantity, buckling: Implosion
) -> None:
    levels = {at: at.soil.groundwater_depth for at in soils if at.soil.groundwater_depth is not None}
    if not levels:
        note("not checked", remarks.NO_WATER_LEVEL)
    wet = {at: z_w for at, z_w in levels.items() if not agreed(at_most(at.soil.cover + pipe.D_o, z_w))}
    if not wet:
        return

    def work(at: Station) -> list[Value]:
        p_w, holds = _water_on_pipe(at.name, at.soil.cover, pipe.D_o, wet[at], gamma_w, buckling.long_term)
        what = Text("Uplift, section {name} || Opdrijven, doorsnede {name}", name=at.name)
        return [p_w, holds, *ground.uplift(what, soils[at].cover, pipe.D_o, w, gamma_w)]

    with section("Implosion and uplift in groundwater || Implosie en opdrijven in grondwater"):
        paragraph(prose.GROUNDWATER)
        paragraph(shared.UPLIFT)
        columns = [
            Column("Water pressure || Waterdruk", "N/mm2", "p_w"),
            Column("Implosion || Implosie"),
            Column("Buoyancy || Opwaartse kracht", "N/mm", "F_op"),
            Column("Weight || Gewicht", "N/mm", "F_neer"),
            Column("Uplift || Opdrijven"),
        ]
        cells = at_each(list(wet), work, lambda _, row: row[0])
        tabulate("The empty pipe in groundwater || De lege leiding in het grondwater", columns, cells)


@calculation
def _water_on_pipe(
    name: Text, H: Quantity, D_o: Quantity, z_w: Quantity, gamma_w: Quantity, p_o_l: Quantity
) -> tuple[Quantity, Verdict]:
    # Water pressure on the bottom of the pipe || Waterdruk op de onderkant van de leiding
    p_w = step(ground.water_on_invert(H, D_o, z_w, gamma_w), "N/mm2", "water_pressure")
    # Implosion, section {name} || Implosie, doorsnede {name}
    passed = check(p_w <= p_o_l, supplementary=True)
    return p_w, passed


def pressure_pipe(basis: Basis, hoop: dict[Station, Quantity], liquid: Liquid | None, path: Path) -> None:
    inside = basis.inside
    if inside is None:
        return

    def work(at: Station) -> list[Value]:
        where = Text("section {name} || doorsnede {name}", name=at.name)
        return medium.further_hoop_stresses(where, basis.pipe, inside.sigma_p, hoop[at], inside.f_rr, basis.sigma_bar)

    with section("Hoop stress with and without pressure || Omtreksspanning met en zonder druk"):
        paragraph(shared.FURTHER_HOOP)
        columns = [
            Column("Stress without pressure || Spanning zonder druk", "N/mm2", "sigma_y0"),
            _VERDICT,
            Column("Stress with pressure || Spanning met druk", "N/mm2", "sigma_y"),
            _VERDICT,
        ]
        cells = at_each(list(hoop), work, lambda _, row: row[0])
        tabulate("Hoop stress with and without pressure || Omtreksspanning met en zonder druk", columns, cells)
        if liquid:
            _liquid_column(liquid, inside.sigma_p, path.h_max, basis.sigma_bar)


@calculation
def _liquid_column(liquid: Liquid, sigma_p: Quantity, h_max: Quantity, sigma_bar: Quantity) -> None:
    paragraph(prose.LIQUID_COLUMN)
    # Acceleration of gravity || Valversnelling
    g = given(Q("9.81 m/s2"), status=None)
    # Hoop stress from pressure at the deepest point || Omtreksspanning door druk op het diepste punt
    sigma_p_max = step(
        sigma_p * (1 + liquid.density * g * h_max / liquid.design_pressure), "N/mm2", "pressure.deepest_hoop_stress"
    )
    check(sigma_p_max <= sigma_bar, supplementary=True)
