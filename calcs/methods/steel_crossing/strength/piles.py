"""What the supports of the pipe pass on to their piles and sheet piles."""

import numpy as np

from .... import (
    Quantity,
    Text,
    at_most,
    calculation,
    check,
    figure,
    key_for,
    paragraph,
    pi,
    scope,
    step,
    tabulated,
    warn,
)
from ....sheet.structs import struct
from ..._short import Short
from ..inputs.dossier import Dossier
from ..inputs.land import Piles
from ..stages import SERVICE, Stage, not_checked
from . import prose
from .land import Run
from .pile_figures import abutment, saddle_piles

_IN_BED = Text("saddles C and D || zadels C en D")
_LAND_MARGIN = 1.25  # the first span on land need not be a full one


@struct
class Reactions:
    """What the pipe puts on each kind of support in one stage. The largest of each list counts."""

    stage: Stage
    runs: list[Run]
    abutments: list[Quantity]
    hangers: list[Quantity]
    saddles: list[Quantity]


def foundations(case: Dossier, reactions: Reactions) -> tuple[Quantity, Quantity, Quantity | None]:
    """Returns the volume of an abutment, its load, and what `pile_loads` does."""
    paragraph(prose.FOUNDATIONS)
    saddle_load = pile_loads(case, reactions)
    figure(prose.ABUTMENT_CAPTION, lambda: abutment(case))
    bearing, length = case.crossing.abutments.bearing_length, case.crossing.abutments.block_length
    warn(prose.BEARING_BEYOND_BLOCK, when=np.logical_not(at_most(bearing, length)), bearing=bearing, block=length)
    _warn_of_land_side([run.R for run in reactions.runs], reactions.abutments)
    volume = _abutment_volume(case)
    load, _ = abutment_load(case, SERVICE, reactions.abutments, volume)
    return volume, load, saddle_load


@calculation
def _warn_of_land_side(on_land: list[Quantity], abutments: list[Quantity]) -> None:
    """The method doubles the shear of the crossing, whatever the spans on land are."""
    with tabulated():
        # Shear at the end of the shortest span on land || Dwarskracht aan het einde van het kortste veld op het land
        V_L = step(min(on_land) / 2, "tf")
        # Shear taken for the land side || Dwarskracht die voor de landzijde is gerekend
        V_A = step(max(abutments) / 2, "tf")
    warn(prose.LAND_SIDE, when=V_L > _LAND_MARGIN * V_A, land=Short(V_L, "tf"), taken=Short(V_A, "tf"))


def pile_loads(case: Dossier, reactions: Reactions) -> Quantity | None:
    """Returns the load on the piles of one saddle in the bed, if the case has those."""
    loads, saddle_load, stage = [], None, reactions.stage
    for run in reactions.runs:
        if (piles := run.stretch.piles) is None:
            not_checked(Text("Piles, {name} || Palen, {name}", name=run.name))
            continue
        with scope(f"land.{key_for(run.stretch.name)}", run.mark):
            total = _on_land(run.R, piles, case.unit_weights.concrete)
            loads.append((run.name, _pile_load(run.name, stage, total, piles), piles.capacity))
    if (piles := case.crossing.saddles.piles) is None:
        not_checked("Piles at C and D || Palen in C en D")
    else:
        with scope("saddles", "C"):
            saddle_load = _in_bed(case, reactions.saddles, piles)
            loads.append((_IN_BED, _pile_load(_IN_BED, stage, saddle_load, piles), piles.capacity))
    if loads and stage is SERVICE:
        caption = "Pile loads against capacity, {stage} || Paalbelastingen en draagvermogen, {stage}"
        figure(Text(caption, stage=stage.name), lambda: saddle_piles(loads))
    return saddle_load


@calculation
def _on_land(R: Quantity, piles: Piles, gamma_b: Quantity) -> Quantity:
    # Load of a saddle on land, with its concrete || Belasting van een zadel op het land, met beton
    P_tot = step(R + gamma_b * piles.concrete_volume, "tf")
    return P_tot


@calculation
def _in_bed(case: Dossier, reactions: list[Quantity], piles: Piles) -> Quantity:
    weights = case.unit_weights
    # Load at C or D, with its concrete || Belasting in C of D, met beton
    P_tot = step(max(reactions) + (weights.concrete - weights.water) * piles.concrete_volume, "tf", "total_load")
    return P_tot


@calculation
def _pile_load(name: Text, stage: Stage, P_tot: Quantity, piles: Piles) -> Quantity:
    # Pile load || Paalbelasting
    P = step(P_tot / piles.count, "tf", "pile_load")
    # Piles, {name}, {stage.name} || Palen, {name}, {stage.name}
    check(P <= piles.capacity, supplementary=stage.supplementary)
    return P


@calculation
def _abutment_volume(case: Dossier) -> Quantity:
    block, D_u = case.crossing.abutments, case.pipe.outer_diameter
    # Concrete in an abutment || Beton in een landhoofd
    V_bA = step((block.block_width * block.block_height - pi * D_u**2 / 4) * block.block_length, "m3")
    return V_bA


@calculation
def abutment_load(case: Dossier, stage: Stage, reactions: list[Quantity], V_bA: Quantity) -> tuple[Quantity, Quantity]:
    """The larger reaction, and the load on one sheet pile. The source gives the latter no verdict."""
    block = case.crossing.abutments
    with scope("abutments"):
        # Load on an abutment || Belasting van een landhoofd
        P_A = step(max(reactions), "tf", "load")
        # Load on one sheet pile || Belasting per damplank
        P_d = step((P_A + case.unit_weights.concrete * V_bA) / block.sheet_pile_count, "tf", "sheet_pile_load")
        if block.sheet_pile_capacity is None:
            not_checked("Bearing of the sheet piles || Draagvermogen van de damplanken")
        else:
            # Sheet piles under A and F, {stage.name} || Damplanken onder A en F, {stage.name}
            check(P_d <= block.sheet_pile_capacity, supplementary=True)
        if case.supports is not None and case.supports.allowable_concrete_stress is not None:
            # Bearing stress under the pipe || Oplegdruk onder de buis
            sigma_o = step(P_A / (case.pipe.outer_diameter * block.bearing_length), "kgf/cm2", "bearing_stress")
            # Concrete at A and F, {stage.name} || Beton in A en F, {stage.name}
            check(sigma_o <= case.supports.allowable_concrete_stress, supplementary=True)
    return P_A, P_d
