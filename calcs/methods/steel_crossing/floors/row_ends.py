"""The cantilever at each end of a row, which the source passes over."""

import numpy as np

from .... import Column, Quantity, Text, Value, calculation, check, each, paragraph, scope, step, table, tabulated
from ....mechanics.span import cantilever_moment
from ....sheet.structs import struct
from .rows import Pile, Row
from .timber import Bay, Timber


@struct
class _End:
    pile: Pile
    e: Quantity
    M: Quantity
    sigma: Quantity
    tau: Quantity
    load: Quantity


def row_ends(timber: Timber, name: Text, rows: list[Row]) -> list[Quantity]:
    """Returns the shear stresses."""
    ends, worst = each(
        [
            (row.piles[side], row.given.end_lengths[side], row.bays[side], len(row.bays) > 1)
            for row in rows
            for side in (0, -1)
        ],
        lambda arguments: _end(timber, *arguments),
        lambda end: _utilisation(timber, end),
    )
    table(
        Text("Ends of the rows of floor {name} || Einden van de rijen van vloer {name}", name=name),
        [
            Column("Pile || Paal"),
            Column("", "m", "e", 3),
            Column("", "tf*m", "M_ov"),
            Column("", "kgf/cm2", "sigma_ov", 3),
            Column("", "kgf/cm2", "tau_ov", 3),
            Column("", "tf", "P_ov"),
        ],
        [(end.pile.name, end.e, end.M, end.sigma, end.tau, end.load) for end in ends],
        bold=[worst],
    )
    _check(timber, name, [end.sigma for end in ends], [end.load for end in ends])
    return [end.tau for end in ends]


def _utilisation(timber: Timber, end: _End) -> Value:
    return np.maximum((end.sigma / timber.given.allowable_cap_beam_stress).m_as(""), (end.load / timber.P_v).m_as(""))


@calculation
def _end(timber: Timber, pile: Pile, e: Quantity, bay: Bay, is_continuous: bool) -> _End:
    floors = timber.given
    paragraph("The governing end, at pile {name}: || Het maatgevende einde, bij paal {name}:", name=pile.name)
    # Load on the cantilever || Belasting op het overstek
    q_ov = step(floors.soil_unit_weight * pile.width * pile.height, "tf/m")
    # Moment in the cantilever || Moment in het overstek
    M_ov = step(cantilever_moment(q_ov, e), "tf*m")
    # Stress in the cantilever || Spanning in het overstek
    sigma_ov = step(M_ov / timber.W_k, "kgf/cm2")
    if is_continuous:
        # Load on the end pile || Belasting van de eindpaal
        P_ov = step(pile.load + (max(M_ov, bay.M) - bay.M) / bay.span, "tf")
    else:
        # Load on the end pile || Belasting van de eindpaal
        P_ov = step(pile.load + M_ov / bay.span, "tf")
    # Shear stress beside the end pile || Schuifspanning naast de eindpaal
    tau_ov = step(1.5 * max(q_ov * e, P_ov - q_ov * e) / (floors.cap_beam_width * floors.cap_beam_depth), "kgf/cm2")
    return _End(pile, e, M_ov, sigma_ov, tau_ov, P_ov)


@calculation
def _check(timber: Timber, name: Text, stresses: list[Quantity], loads: list[Quantity]) -> None:
    with scope(subscript=timber.mark), tabulated():
        # Highest stress in a cantilever || Hoogste spanning in een overstek
        sigma_ov_max = step(max(stresses), "kgf/cm2", "cantilever_stress")
        # Highest load on an end pile || Hoogste belasting van een eindpaal
        P_ov_max = step(max(loads), "tf", "end_pile_load")
    # Cantilevers, floor {name} || Overstekken, vloer {name}
    check(sigma_ov_max <= timber.given.allowable_cap_beam_stress, supplementary=True)
    # End piles, floor {name} || Eindpalen, vloer {name}
    check(P_ov_max <= timber.P_v, supplementary=True)
