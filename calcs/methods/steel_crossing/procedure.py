"""The chapters A to G in their order."""

from ... import figure
from .execution.chapter import execution
from .floors.chapter import relieving_floors
from .inputs.dossier import Dossier
from .plausibility import warn_of_contradictions
from .remarks import PROFILE_CAPTION, state_remarks
from .sheet_piling.chapter import sheet_piling
from .strength.chapter import strength
from .strength.situation import longitudinal_profile
from .supports.chapter import supports
from .theory.chapter import theory
from .theory.safety import safety_requirements


def calculate(case: Dossier) -> None:
    warn_of_contradictions(case)
    allowable = safety_requirements(case)
    rules = theory(case)
    pipe = strength(case, rules, allowable)
    hung = None if case.supports is None else supports(case, case.supports, pipe)
    if case.sheet_piling is not None:
        sheet_piling(case.sheet_piling, case.crossing)
    if case.relieving_floor is not None:
        relieving_floors(case, case.relieving_floor, rules.tube)
    if case.execution is not None:
        execution(case, case.execution, rules, pipe, allowable, hung)
    figure(
        PROFILE_CAPTION,
        lambda: longitudinal_profile(case.crossing, pipe.profile, case.pipe.outer_diameter),
        overview=True,
    )
    state_remarks(case)
