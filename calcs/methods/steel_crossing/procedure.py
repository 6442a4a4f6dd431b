"""The chapters A to G in their order."""

from ... import figure
from .beam_figures import longitudinal_profile
from .execution import execution
from .floor import relieving_floors
from .inputs import Dossier
from .remarks import state_remarks
from .safety import safety_requirements
from .sheet_piling import sheet_piling
from .strength import strength
from .supports import supports
from .theory import theory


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
        "Longitudinal profile with the abutments A and F, the hangers B and E, the saddles C and D, and the load per "
        "metre on plan || Lengteprofiel met de landhoofden A en F, de ophangingen B en E, de zadels C en D, en de "
        "belasting per horizontale meter",
        lambda: longitudinal_profile(case.crossing, pipe.profile, case.pipe.outer_diameter),
        overview=True,
    )
    state_remarks(case)
