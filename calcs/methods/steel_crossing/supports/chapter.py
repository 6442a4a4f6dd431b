"""The supports in service, and the same under the loads of another stage."""

import numpy as np

from .... import Quantity, Text, at_most, figure, label_of, paragraph, scope, section, tabulated, warn
from ..inputs.dossier import Dossier
from ..inputs.supports import Supports
from ..stages import SERVICE
from ..strength.chapter import Strength
from ..strength.piles import Reactions
from . import figures, hanger, members, prose
from .doubts import weigh_doubts
from .reinforcement import reinforcement


def supports(case: Dossier, design: Supports, pipe: Strength) -> hanger.Hung | None:
    """Returns what chapter G needs of the hanger, if the case has one."""
    hung, concrete, diameter, block = None, [], case.pipe.outer_diameter, case.crossing.abutments
    with section("Supports || Ondersteuningen", number="D"):
        paragraph(prose.INTRODUCTION)
        if design.saddle_beams:
            with section("Saddle beams on land || Zadelbalken op het land"):
                paragraph(prose.SADDLE_BEAMS)
                for beam in design.saddle_beams:
                    caption = Text(prose.SADDLE_BEAM_CAPTION, name=label_of(beam))
                    figure(caption, lambda beam=beam: figures.saddle_beam(beam, diameter))
                concrete += members.saddle_beams(design.saddle_beams, pipe.land.runs)
        if (roof := design.abutment_roof) is not None:
            with section("Roof of the abutments || Dek van de landhoofden", "abutment_roof"):
                paragraph(prose.ROOF)
                figure(prose.ROOF_CAPTION, lambda: figures.roof(roof, block, diameter))
                concrete.append(members.roof(case, roof, pipe.land.Q_1))
                fits = at_most(diameter, roof.span) & at_most(diameter + roof.effective_depth, block.block_height)
                warn(prose.ROOF_MISFIT, when=np.logical_not(fits))
        if (parts := design.hanger) is not None:
            with section("Hangers B and E || Ophangingen B en E", "hanger"):
                paragraph(prose.HANGER)
                figure(prose.HANGER_CAPTION, lambda: figures.hanger(parts, diameter))
                hung = hanger.in_service(parts, design.allowable_steel_stress, case.steel, pipe.reactions)
        if (cap := design.pile_cap) is not None:
            piles = case.crossing.saddles.piles
            assert piles is not None and pipe.saddle_load is not None  # the limits see to that
            with section("Pile cap at C and D || Poer in C en D", "pile_cap"):
                paragraph(prose.PILE_CAP)
                figure(prose.PILE_CAP_CAPTION, lambda: figures.pile_cap(cap))
                concrete += members.pile_cap(cap, pipe.saddle_load)
                warn(prose.NOT_THREE_PILES, when=piles.count != 3, count=piles.count)
        if concrete:
            with section("Reinforcement || Wapening"):
                paragraph(prose.REINFORCEMENT)
                weigh_doubts(case, design, SERVICE, pipe.saddle_load, reinforcement(design, SERVICE, concrete))
    return hung


def supports_again(
    case: Dossier, design: Supports, hung: hanger.Hung | None, reactions: Reactions, saddle_load: Quantity | None
) -> None:
    """The roof of an abutment carries only soil, whatever the pipe holds."""
    if hung is not None:
        with scope("hanger"):
            hanger.stresses(hung.limits, reactions)
    with tabulated():
        concrete = members.saddle_beams(design.saddle_beams or [], reactions.runs)
        if design.pile_cap is not None and saddle_load is not None:
            with scope("pile_cap"):
                concrete += members.pile_cap(design.pile_cap, saddle_load)
    if concrete:
        paragraph(prose.MOMENTS_AGAIN)
        weigh_doubts(case, design, reactions.stage, saddle_load, reinforcement(design, reactions.stage, concrete))
