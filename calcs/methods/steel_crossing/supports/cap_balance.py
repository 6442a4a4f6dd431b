"""The pile cap as a whole, whose two strips are not in equilibrium with its three piles."""

from .... import Quantity, calculation, paragraph, scope, step, warn
from ..._short import Short
from ..inputs.dossier import Dossier
from ..inputs.supports import PileCap
from ..stages import SERVICE, Stage
from . import prose
from .reinforcement import Reinforced


@calculation
def cap_balance(case: Dossier, cap: PileCap, stage: Stage, P_tot: Quantity, sections: list[Reinforced]) -> None:
    """The case does not give the width of the cap, so this is a warning and no check."""
    (strip,) = (one for one in sections if one.member.key == "pile_cap.along")
    if stage is SERVICE:
        paragraph(prose.CAP_BALANCE)
    with scope("pile_cap"):
        # Width over which the load spreads || Breedte waarover de last zich spreidt
        c_p = step(max(case.crossing.saddles.saddle_length, case.pipe.outer_diameter), "cm")
        # Moment in the whole pile cap || Moment in de hele poer
        M_ev = step(P_tot * (2 * cap.along.span / 9 - c_p / 8), "kgf*m", "equilibrium_moment")
        # Moment that the bars of strip 2 take, about || Moment dat de wapening van strook 2 ongeveer opneemt
        M_op = step(strip.member.M * strip.provided / strip.required, "kgf*m")
    if stage is SERVICE and case.execution is not None:
        return  # the water test loads the cap more
    warn(
        prose.CAP_UNBALANCED,
        when=M_ev > M_op,
        needed=Short(M_ev, "kgf*m"),
        taken=Short(M_op, "kgf*m"),
        stage=stage.name,
    )
