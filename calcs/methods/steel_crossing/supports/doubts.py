"""What the method leaves out of the concrete: the weight of a saddle beam, and the equilibrium of the pile cap."""

from .... import Quantity, at_most, calculation, paragraph, scope, step, tabulated, warn
from ..._short import Short
from ..inputs.dossier import Dossier
from ..inputs.supports import PileCap, SaddleBeam, Supports
from ..stages import SERVICE, Stage
from . import prose
from .members import beam_key
from .reinforcement import Reinforced


def weigh_doubts(
    case: Dossier, design: Supports, stage: Stage, saddle_load: Quantity | None, sections: list[Reinforced]
) -> None:
    """Only the stage with the heaviest load warns."""
    is_heaviest, found = stage is not SERVICE or case.execution is None, {one.member.key: one for one in sections}
    if is_heaviest:
        for beam in design.saddle_beams or []:
            _own_weight(case.unit_weights.concrete, beam, stage, found[beam_key(beam)])
    if design.pile_cap is not None and saddle_load is not None:
        if stage is SERVICE:
            paragraph(prose.CAP_BALANCE)
        needed, taken = _cap_balance(case, design.pile_cap, saddle_load, found["pile_cap.along"])
        if is_heaviest:
            figures = {"needed": Short(needed, "kgf*m"), "taken": Short(taken, "kgf*m")}
            warn(prose.CAP_UNBALANCED, when=needed > taken, stage=stage.name, **figures)


@calculation
def _own_weight(gamma_b: Quantity, beam: SaddleBeam, stage: Stage, one: Reinforced) -> None:
    with tabulated():
        # Moment from the beam's own weight || Moment door het eigen gewicht van de balk
        M_eg = step(gamma_b * beam.width * beam.effective_depth * beam.span**2 / 8, "kgf*m")
        # Reinforcement required with it, about || Daarmee ongeveer benodigde wapening
        A_eg = step(one.required * (1 + M_eg / one.member.M), "cm2")
    tips = at_most(one.required, one.provided) & (A_eg > one.provided)
    figures = {"needed": Short(A_eg, "cm2"), "provided": Short(one.provided, "cm2")}
    warn(prose.OWN_WEIGHT, when=tips, name=one.member.name, stage=stage.name, **figures)


@calculation
def _cap_balance(case: Dossier, cap: PileCap, P_tot: Quantity, strip: Reinforced) -> tuple[Quantity, Quantity]:
    """The case does not give the width of the cap, so this is a warning and no check."""
    with scope("pile_cap"):
        # Width over which the load spreads || Breedte waarover de last zich spreidt
        c_p = step(max(case.crossing.saddles.saddle_length, case.pipe.outer_diameter), "cm")
        # Moment in the whole pile cap || Moment in de hele poer
        M_ev = step(P_tot * (2 * cap.along.span / 9 - c_p / 8), "kgf*m", "equilibrium_moment")
        # Moment that the bars of strip 2 take, about || Moment dat de wapening van strook 2 ongeveer opneemt
        M_op = step(strip.member.M * strip.provided / strip.required, "kgf*m")
    return M_ev, M_op
