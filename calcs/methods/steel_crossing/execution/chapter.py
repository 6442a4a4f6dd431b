"""The states of the crossing apart from service, and the instructions that follow from them."""

from .... import Quantity, paragraph, section
from ..._tiny import warn_if_tiny
from ..inputs.dossier import Dossier
from ..inputs.execution import Execution
from ..strength.chapter import Strength
from ..supports.hanger import Hung
from ..theory.chapter import Theory
from . import prose
from .instructions import Settings, instructions
from .sinking import hanger_correction, sinking
from .support_loss import support_loss
from .water_test import water_test


def execution(
    case: Dossier, works: Execution, theory: Theory, pipe: Strength, allowable: Quantity, hung: Hung | None
) -> None:
    stretched = pipe.elongation
    with section("Execution || Uitvoering", number="G"):
        paragraph(prose.INTRODUCTION)
        warn_if_tiny("execution.end_overhang", works.end_overhang, "5 cm")
        with section("Sinking || Afzinken", "sinking"):
            droop, reaction = sinking(case.crossing, theory, pipe.profile, works.end_overhang, allowable)
            correction = None if hung is None else hanger_correction(hung.deflection, stretched.drop_at_hangers)
        with section("Loss of supports B to E || Wegvallen van de steunpunten B tot en met E", "support_loss"):
            support_loss(case, theory, pipe, allowable)
        with section("Water test || Afpersen met water", "water_test"):
            limit = water_test(case, works, theory, pipe, hung, reaction)
        with section("Instructions for building and erection || Bouw- en montagevoorschriften"):
            instructions(
                case, works, Settings(stretched.drop_at_c, droop, correction, stretched.drop_at_hangers, limit)
            )
