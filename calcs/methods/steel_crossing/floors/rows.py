"""Every pile of a floor, and the cap beams between them."""

from itertools import pairwise

import numpy as np

from .... import (
    Column,
    Quantity,
    Text,
    at_most,
    calculation,
    check,
    each,
    figure,
    label_of,
    scope,
    step,
    table,
    tabulated,
    warn,
)
from ....sheet.structs import struct
from ..inputs.floors import Floor, PileRow
from . import figures, prose
from .timber import Bay, Timber, check_few_spans


@struct
class Pile:
    name: str  # row.pile
    width: Quantity
    height: Quantity
    length: Quantity
    load: Quantity


@struct
class Row:
    given: PileRow
    piles: list[Pile]
    bays: list[Bay]


def piles_and_cap_beams(timber: Timber, floor: Floor) -> list[Row]:
    name, rows = label_of(floor), []
    figure(Text(prose.PLAN_CAPTION, name=name), lambda: figures.plan(floor))
    piles, worst, beams = _loads(timber, floor)
    _pile_table(timber, name, piles, {bay.name: bay for bay in beams}, worst)
    figure(
        Text("Pile loads against capacity, {name} || Paalbelastingen en draagvermogen, {name}", name=name),
        lambda: figures.floor_piles([(pile.name, pile.load) for pile in piles], timber.P_v),
    )
    _check_piles(timber, name, [pile.load for pile in piles], [bay.sigma for bay in beams])
    for number, row in enumerate(floor.pile_rows, 1):
        start = f"{number}."
        rows.append(
            Row(
                row,
                [pile for pile in piles if pile.name.startswith(start)],
                [bay for bay in beams if bay.name.startswith(start)],
            )
        )
    if few := [bay.sigma for row in rows if len(row.bays) <= 2 for bay in row.bays]:
        part = Text("Cap beams, floor {name} || Kespen, vloer {name}", name=name)
        check_few_spans(part, "short_row_stress", few, timber.given.allowable_cap_beam_stress)
    both_sides = [*piles, *piles[len(rows[0].piles) :]]
    overloaded = sum(np.logical_not(at_most(pile.load, timber.P_v)).astype(int) for pile in both_sides)
    warn(
        prose.OVERLOADED, when=overloaded > 0, name=name, overloaded=overloaded, count=len(both_sides), limit=timber.P_v
    )
    return rows


def _loads(timber: Timber, floor: Floor) -> tuple[list[Pile], int, list[Bay]]:
    """The piles, the position of the heaviest, and the cap beams."""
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
    return piles, worst, beams


@calculation
def _row_width(row: str, inner: Quantity, outer: Quantity) -> Quantity:
    # Width carried by row {row} || Meewerkende breedte van rij {row}
    return step((inner + outer) / 2, "m", symbol=f"b_{row}")


@calculation
def _pile(name: str, gamma: Quantity, b: Quantity, h: Quantity, spacings: list[Quantity], end: Quantity | None) -> Pile:
    if end is None:
        # Length carried by pile {name} || Gedragen lengte van paal {name}
        l = step(sum(spacings) / 2, "m")
    else:
        # Length carried by pile {name} || Gedragen lengte van paal {name}
        l = step(end + sum(spacings) / 2, "m")
    # Load on pile {name} || Belasting van paal {name}
    P = step(gamma * b * h * l, "tf", symbol=f"P_{name}")
    return Pile(name, b, h, l, P)


@calculation
def _cap_beam(timber: Timber, name: str, b: Quantity, h_1: Quantity, h_2: Quantity, s: Quantity) -> Bay:
    # Load on the cap beam after pile {name} || Belasting op de kesp na paal {name}
    q_k = step(timber.given.soil_unit_weight * b * (h_1 + h_2) / 2, "tf/m")
    # Moment in the cap beam || Moment in de kesp
    M_k = step(q_k * s**2 / 10, "tf*m", symbol=f"M_k_{name}")
    # Stress in the cap beam || Spanning in de kesp
    sigma_k = step(M_k / timber.W_k, "kgf/cm2")
    # Shear stress in the cap beam || Schuifspanning in de kesp
    tau_k = step(1.5 * 0.625 * q_k * s / (timber.given.cap_beam_width * timber.given.cap_beam_depth), "kgf/cm2")
    return Bay(name, s, M_k, sigma_k, tau_k)


def _pile_table(timber: Timber, name: Text, piles: list[Pile], beams: dict[str, Bay], worst: int) -> None:
    rows = []
    for pile in piles:
        bay = beams.get(pile.name)
        to_next = (bay.span, bay.M, bay.sigma, bay.tau) if bay else (None,) * 4
        holds = at_most(pile.load, timber.P_v)
        rows.append((pile.name, pile.width, pile.height, pile.length, pile.load, holds, *to_next))
    table(
        Text(
            "Piles of floor {name}, and the cap beam to the next pile "
            "|| Palen van vloer {name}, en de kesp naar de volgende paal",
            name=name,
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
            Column("", "kgf/cm2", "tau_k", 3),
        ],
        rows,
        bold=[worst],
        rules=[index for index, pile in enumerate(piles) if index and pile.name.endswith(".1")],
    )


@calculation
def _check_piles(timber: Timber, name: Text, loads: list[Quantity], stresses: list[Quantity]) -> None:
    with scope(subscript=timber.mark), tabulated():
        # Highest load on a floor pile || Hoogste belasting van een vloerpaal
        P_max = step(max(loads), "tf", "pile_load")
        # Highest stress in a cap beam || Hoogste spanning in een kesp
        sigma_k_max = step(max(stresses), "kgf/cm2", "cap_beam_stress")
    # Piles, floor {name} || Palen, vloer {name}
    check(P_max <= timber.P_v)
    # Cap beams, floor {name} || Kespen, vloer {name}
    check(sigma_k_max <= timber.given.allowable_cap_beam_stress)
