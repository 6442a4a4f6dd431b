"""The chapters A to G in their order."""

from ... import figure
from .execution.chapter import execution
from .floors.chapter import relieving_floors
from .inputs.dossier import Dossier
from .remarks import PROFILE_CAPTION, state_remarks
from .sheet_piling.chapter import sheet_piling
from .strength.beam_figures import longitudinal_profile
from .strength.chapter import strength
from .supports.chapter import supports
from .theory.chapter import theory
from .theory.safety import safety_requirements


def calculate(case: Dossier) -> None:
    allowable = safety_requirements(case)
    rules = theory(case)
    pipe = strength(case, rules, allowable)
    hanger_sag = None if case.supports is None else supports(case, case.supports, pipe)
    if case.sheet_piling is not None:
        sheet_piling(case.sheet_piling)
    if case.relieving_floor is not None:
        relieving_floors(case.relieving_floor)
    if case.execution is not None:
        execution(case, case.execution, rules, pipe, allowable, hanger_sag)
    figure(
        PROFILE_CAPTION,
        lambda: longitudinal_profile(case.crossing, pipe.profile, case.pipe.outer_diameter),
        overview=True,
    )
    state_remarks(case)
