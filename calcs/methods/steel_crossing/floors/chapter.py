"""The timber relieving floors, one on each side of the canal."""

from dataclasses import replace

import numpy as np

from .... import (
    Quantity,
    Text,
    at_most,
    calculation,
    figure,
    key_for,
    label_of,
    paragraph,
    pi,
    section,
    step,
    warn,
)
from ..._tiny import warn_if_tiny
from ..inputs.dossier import Dossier
from ..inputs.floors import RelievingFloor
from ..theory.pipe import Tube
from . import figures, prose
from .planks import planks
from .row_ends import row_ends
from .rows import piles_and_cap_beams
from .ties import check_rake, ties
from .timber import check_shear, timber_properties


def relieving_floors(case: Dossier, floors: RelievingFloor, tube: Tube) -> None:
    with section("Relieving floors || Ontlastvloeren", number="F"):
        for text in (prose.INTRODUCTION, prose.ROWS, prose.ENDS, prose.TIES):
            paragraph(text)
        figure(prose.TIE_CAPTION, lambda: figures.tie(floors.ties))
        pipe, soil = _pipe_and_soil(case, tube, floors.soil_unit_weight)
        warn(prose.HEAVY_PIPE, when=np.logical_not(at_most(pipe, soil)), pipe=pipe, soil=soil)
        shared = timber_properties(floors)
        for number, floor in enumerate(floors.sides, 1):
            warn_if_tiny(f"relieving_floor.sides.{number}.mound_height", floor.mound_height, "5 cm")
            name, timber = label_of(floor), replace(shared, mark=str(number))
            with section(Text("Floor {name} || Vloer {name}", name=name), f"floor.{key_for(floor.name)}"):
                with section("Piles and cap beams || Palen en kespen"):
                    rows = piles_and_cap_beams(timber, floor)
                with section("Ends of the rows || Einden van de rijen"):
                    overhangs = row_ends(timber, name, rows)
                with section("Planks || Planken"):
                    bays = planks(timber, floor)
                    check_shear(
                        timber,
                        name,
                        [*overhangs, *(bay.tau for row in rows for bay in row.bays)],
                        [bay.tau for bay in bays],
                    )
                with section("Ties to the sheet piling || Verbindingen met de damwand"):
                    figure(Text(prose.MOUND_CAPTION, name=name), lambda floor=floor: figures.mound(floor))
                    thrust = ties(floors, floor, name)
                    check_rake(floors, name, thrust, [[pile.load for pile in row.piles] for row in rows])


@calculation
def _pipe_and_soil(case: Dossier, tube: Tube, gamma_g: Quantity) -> tuple[Quantity, Quantity]:
    # Weight of the pipe full of water || Gewicht van de buis vol water
    g_vol = step(case.unit_weights.steel * tube.F_1 + case.unit_weights.water * pi * tube.r_i**2, "kgf/m")
    # Weight of the soil in its place || Gewicht van de grond op haar plaats
    g_g = step(gamma_g * pi * tube.D_u**2 / 4, "kgf/m")
    return g_vol, g_g
