"""Supplementary checks of the empty pipe under water: implosion and uplift."""

from ... import Quantity, Text, agreed, at_most, calculation, check, note, paragraph, pi, scope, step, warn
from .._pe_pipes import ground
from .._pe_pipes.prose import UPLIFT
from .._pe_pipes.section import Section, own_weight
from .._short import Short
from . import prose, remarks
from .inputs import Crossing
from .soil import SoilLoads

_UPLIFT = Text("Uplift of the empty pipe || Opdrijven van de lege leiding")
_IMPLOSION = Text("Implosion of the empty pipe || Implosie van de lege leiding")


@calculation
def water_pressure(case: Crossing, D_o: Quantity, gamma_w: Quantity, p_o_l: Quantity) -> None:
    H, H_werk, z_w = case.installation.cover, case.dike.crest_height, case.soil.groundwater_depth
    if z_w is None:
        paragraph(prose.CREST_WATER)
        # Water pressure on the bottom of the pipe || Waterdruk op de onderkant van de leiding
        p_w = step(gamma_w * (H_werk + H + D_o), "N/mm2", "implosion.water_pressure")
    else:
        # Water pressure on the bottom of the pipe || Waterdruk op de onderkant van de leiding
        p_w = step(ground.water_on_invert(H, D_o, z_w, gamma_w), "N/mm2", "implosion.water_pressure")
        warn(
            prose.FLOOD_IMPLODES,
            when=(gamma_w * (H_werk + H + D_o) > p_o_l) & (p_w <= p_o_l),
            head=Short(H_werk + H + D_o, "m"),
        )
    check(p_w <= p_o_l, text=_IMPLOSION, supplementary=True)


def uplift(case: Crossing, pipe: Section, soil: SoilLoads) -> None:
    z_w, H = case.soil.groundwater_depth, case.installation.cover
    if z_w is None:
        note("not checked", remarks.NO_WATER_LEVEL)
        lift = soil.gamma_w * pi * pipe.D_o**2 / 4
        wet = case.soil.saturated_unit_weight
        weight = ((case.soil.unit_weight if wet is None else wet) - soil.gamma_w) * H * pipe.D_o
        warn(prose.FLOOD_LIFTS, when=lift > weight, lift=Short(lift, "N/mm"), weight=Short(weight, "N/mm"))
    elif agreed(at_most(H + pipe.D_o, z_w)):
        paragraph(
            "The pipe lies above the water table and cannot float. || "
            "De leiding ligt boven het grondwater en kan niet opdrijven."
        )
    else:
        paragraph(UPLIFT)
        w = None if pipe.gamma_PE is None else own_weight(pipe, pipe.gamma_PE)[1]
        with scope("uplift"):
            ground.uplift(_UPLIFT, soil.cover, pipe.D_o, w, soil.gamma_w)
