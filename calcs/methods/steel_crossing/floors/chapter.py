"""Chapter F: the timber relieving floors, with every pile, cap beam, plank and tie."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from .... import (
    Column,
    Quantity,
    Text,
    at_most,
    calculation,
    check,
    cos,
    each,
    figure,
    key_for,
    paragraph,
    section,
    sqrt,
    step,
    table,
    tabulated,
    warn,
)
from ....mechanics.section import wall_section_modulus
from ..inputs.works import Floor, RelievingFloor
from ..strength.pile_figures import floor_piles
from . import prose


@dataclass(frozen=True)
class _Timber:
    given: RelievingFloor
    P_v: Quantity  # the vertical load that a pile may take
    W_k: Quantity
    W_p: Quantity


@dataclass(frozen=True)
class _Bay:
    """A cap beam between two piles, or planks between two rows."""

    name: str
    span: Quantity
    M: Quantity
    sigma: Quantity


@dataclass(frozen=True)
class _Pile:
    name: str  # row.pile
    width: Quantity
    height: Quantity
    length: Quantity
    load: Quantity


def relieving_floors(floors: RelievingFloor) -> None:
    with section("Relieving floors || Ontlastvloeren", number="F"):
        paragraph(prose.INTRODUCTION)
        timber = _timber(floors)
        for floor in floors.sides:
            with section(Text("Floor {name} || Vloer {name}", name=floor.name), f"floor.{key_for(floor.name)}"):
                with section("Piles and cap beams || Palen en kespen"):
                    _piles_and_cap_beams(timber, floor)
                with section("Planks || Planken"):
                    _planks(timber, floor)
                with section("Ties to the sheet piling || Verbindingen met de damwand"):
                    _ties(floors, floor)


@calculation
def _timber(floors: RelievingFloor) -> _Timber:
    # Allowable vertical load on a pile || Toelaatbare verticale paalbelasting
    P_bar_v = step(floors.pile_capacity / sqrt(1 + floors.pile_rake**2), "tf", "floor.allowable_pile_load")
    # Section modulus of a cap beam || Weerstandsmoment van een kesp
    W_k = step(floors.cap_beam_width * floors.cap_beam_depth**2 / 6, "cm3")
    # Section modulus of the planks || Weerstandsmoment van de planken
    W_p = step(wall_section_modulus(floors.plank_thickness), "cm3/m")
    return _Timber(floors, P_bar_v, W_k, W_p)


def _piles_and_cap_beams(timber: _Timber, floor: Floor) -> None:
    paragraph(prose.ROWS)
    gamma, spans = timber.given.soil_unit_weight, floor.plank_spans
    widths = [_row_width(str(row), *pair) for row, pair in enumerate(pairwise([spans[0], *spans]), 1)]
    to_piles, to_beams = [], []
    for number, (row, width) in enumerate(zip(floor.pile_rows, widths, strict=True), 1):
        heights, (first, last) = row.soil_heights, row.end_lengths
        for index, height in enumerate(heights):
            name, beside = f"{number}.{index + 1}", row.spacings[max(index - 1, 0) : index + 1]
            end = first if index == 0 else last if index == len(row.spacings) else None
            to_piles.append((name, gamma, width, height, beside, end))
            if index < len(row.spacings):
                to_beams.append((timber, name, width, height, heights[index + 1], row.spacings[index]))
    piles, worst = each(to_piles, lambda arguments: _pile(*arguments), lambda pile: pile.load)
    beams, _ = each(to_beams, lambda arguments: _cap_beam(*arguments), lambda bay: bay.sigma)
    _pile_table(timber, floor, piles, {bay.name: bay for bay in beams}, worst)
    figure(
        Text("Pile loads against capacity, {name} || Paalbelastingen en draagvermogen, {name}", name=floor.name),
        lambda: floor_piles([(pile.name, pile.load) for pile in piles], timber.P_v),
    )
    _check_piles(timber, floor.name, [pile.load for pile in piles], [bay.sigma for bay in beams])
    overloaded = sum(np.logical_not(at_most(pile.load, timber.P_v)).astype(int) for pile in piles)
    warn(
        prose.OVERLOADED,
        when=overloaded > 0,
        name=floor.name,
        overloaded=overloaded,
        count=len(piles),
        limit=timber.P_v,
    )


@calculation
def _row_width(row: str, inner: Quantity, outer: Quantity) -> Quantity:
    # Width carried by row {row} || Meewerkende breedte van rij {row}
    return step((inner + outer) / 2, "m", symbol=f"b_{row}")


@calculation
def _pile(
    name: str, gamma: Quantity, b: Quantity, h: Quantity, spacings: list[Quantity], end: Quantity | None
) -> _Pile:
    if end is None:
        # Length carried by pile {name} || Gedragen lengte van paal {name}
        l = step(sum(spacings) / 2, "m")
    else:
        # Length carried by pile {name} || Gedragen lengte van paal {name}
        l = step(end + sum(spacings) / 2, "m")
    # Load on pile {name} || Belasting van paal {name}
    P = step(gamma * b * h * l, "tf")
    return _Pile(name, b, h, l, P)


@calculation
def _cap_beam(timber: _Timber, name: str, b: Quantity, h_1: Quantity, h_2: Quantity, s: Quantity) -> _Bay:
    # Load on the cap beam after pile {name} || Belasting op de kesp na paal {name}
    q_k = step(timber.given.soil_unit_weight * b * (h_1 + h_2) / 2, "tf/m")
    # Moment in the cap beam || Moment in de kesp
    M_k = step(q_k * s**2 / 10, "tf*m")
    # Stress in the cap beam || Spanning in de kesp
    sigma_k = step(M_k / timber.W_k, "kgf/cm2")
    return _Bay(name, s, M_k, sigma_k)


def _pile_table(timber: _Timber, floor: Floor, piles: list[_Pile], beams: dict[str, _Bay], worst: int) -> None:
    rows = []
    for pile in piles:
        bay = beams.get(pile.name)
        to_next = (bay.span, bay.M, bay.sigma) if bay else (None, None, None)
        holds = at_most(pile.load, timber.P_v)
        rows.append((pile.name, pile.width, pile.height, pile.length, pile.load, holds, *to_next))
    table(
        Text(
            "Piles of floor {name}, and the cap beam to the next pile "
            "|| Palen van vloer {name}, en de kesp naar de volgende paal",
            name=floor.name,
        ),
        [
            Column("Pile || Paal"),
            Column("", "m", "b"),
            Column("", "m", "h", 3),
            Column("", "m", "l"),
            Column("", "tf", "P", 5),
            Column("Pile load || Paalbelasting"),
            Column("", "m", "s", 3),
            Column("", "tf*m", "M_k"),
            Column("", "kgf/cm2", "sigma_k", 3),
        ],
        rows,
        bold=[worst],
        rules=[index for index, pile in enumerate(piles) if index and pile.name.endswith(".1")],
    )


@calculation
def _check_piles(timber: _Timber, name: str, loads: list[Quantity], stresses: list[Quantity]) -> None:
    with tabulated():
        # Pile load, floor {name} || Paalbelasting, vloer {name}
        P_max = step(max(loads), "tf", "pile_load")
        # Cap beam stress, floor {name} || Kespspanning, vloer {name}
        sigma_k_max = step(max(stresses), "kgf/cm2", "cap_beam_stress")
    check(P_max <= timber.P_v)
    check(sigma_k_max <= timber.given.allowable_cap_beam_stress)


def _planks(timber: _Timber, floor: Floor) -> None:
    paragraph(prose.PLANKS)
    bays, worst = each(
        enumerate(zip(floor.plank_spans, pairwise(floor.plank_soil_heights), strict=True), 1),
        lambda item: _plank(timber, str(item[0]), item[1][0], *item[1][1]),
        lambda bay: bay.sigma,
    )
    table(
        Text("Planks of floor {name} || Planken van vloer {name}", name=floor.name),
        [
            Column("Span || Veld"),
            Column("", "m", "a", 3),
            Column("", "tf*m/m", "M_pl"),
            Column("", "kgf/cm2", "sigma_p", 3),
        ],
        [(bay.name, bay.span, bay.M, bay.sigma) for bay in bays],
        bold=[worst],
    )
    _check_planks(timber, floor.name, [bay.sigma for bay in bays])


@calculation
def _plank(timber: _Timber, name: str, a: Quantity, h_1: Quantity, h_2: Quantity) -> _Bay:
    # Load on the planks, span {name} || Belasting op de planken, veld {name}
    q_pl = step(timber.given.soil_unit_weight * (h_1 + h_2) / 2, "tf/m2")
    # Moment in the planks || Moment in de planken
    M_pl = step(q_pl * a**2 / 10, "tf*m/m")
    # Stress in the planks || Spanning in de planken
    sigma_p = step(M_pl / timber.W_p, "kgf/cm2")
    return _Bay(name, a, M_pl, sigma_p)


@calculation
def _check_planks(timber: _Timber, name: str, stresses: list[Quantity]) -> None:
    with tabulated():
        # Plank stress, floor {name} || Plankspanning, vloer {name}
        sigma_p_max = step(max(stresses), "kgf/cm2", "plank_stress")
    check(sigma_p_max <= timber.given.allowable_plank_stress)


@calculation
def _ties(floors: RelievingFloor, floor: Floor) -> None:
    ties, gamma, h_k = floors.ties, floors.soil_unit_weight, floor.retained_height
    paragraph(prose.TIES)
    # Surcharge from the mound || Bovenbelasting door het grondlichaam
    q_g = step(gamma * floor.mound_width * floor.mound_height / (2 * floor.floor_width), "tf/m2")
    # Earth thrust || Horizontale gronddruk
    H = step(
        floors.earth_pressure_coefficient * (q_g + gamma * h_k / 2) * h_k * floor.floor_width, "tf", "earth_thrust"
    )
    # Force in one tie || Kracht in één verbinding
    H_v = step(H / ties.count, "kgf")
    # Strap stress, floor {floor.name} || Stripspanning, vloer {floor.name}
    sigma_s = step(
        H_v / (2 * cos(ties.strap_angle) * ties.strap_width * ties.strap_thickness), "kgf/cm2", "strap_stress"
    )
    check(sigma_s <= ties.allowable_stress)
    # Channel stress, floor {floor.name} || Spanning in het U-profiel, vloer {floor.name}
    sigma_u = step(H_v * ties.channel_span / (4 * ties.channel_section_modulus), "kgf/cm2", "channel_stress")
    check(sigma_u <= ties.allowable_stress)
    # Weld stress, floor {floor.name} || Lasspanning, vloer {floor.name}
    tau_las = step(H_v / (ties.weld_length * ties.weld_throat), "kgf/cm2", "weld_stress")
    # Allowable stress in a weld || Toelaatbare lasspanning
    tau_bar = step(0.58 * ties.allowable_stress, "kgf/cm2")
    check(tau_las <= tau_bar)
