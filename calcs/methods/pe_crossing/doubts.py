"""Inputs that make the load too light: a factor below 1, and a cover that leaves out the dike."""

from ... import Quantity, Text, Value, agreed, calculation, check, warn
from .._pe_pipes.section import Section
from .._short import Short
from . import prose
from .inputs import Crossing
from .ring import Ring


def check_load_factors(case: Crossing) -> None:
    """Stored cases may hold a factor below 1, so it fails a check instead of being refused."""
    for key, factor, name in (
        ("soil.unit_weight_factor", case.soil.unit_weight_factor, "the soil || de grond"),
        ("settlement.consolidation_factor", case.settlement.consolidation_factor, "the settlement || de zetting"),
    ):
        if agreed(factor < 1):
            warn(prose.RELIEVING_FACTOR, key=key, factor=factor)
            _at_least_one(factor, f"load_factors.{key.partition('.')[0]}", Text(name))


@calculation
def _at_least_one(factor: Value, key: str, name: Text) -> None:
    # Load factor on {name} || Belastingsfactor op {name}
    check(factor >= 1, key, supplementary=True)


def doubt_the_cover(
    case: Crossing, pipe: Section, ring: Ring, Q_n: Quantity, Q_d: Quantity, allowable: Quantity
) -> None:
    """After two years and without pressure, with the dike's own weight in place of the traffic."""
    soil, H_werk = case.soil, case.dike.crest_height
    load = Q_n + soil.unit_weight_factor * soil.unit_weight * H_werk * pipe.D_o
    stress = pipe.alpha_sigma * (ring.K_b * load + ring.K_b_ind * Q_d) * pipe.r_g / pipe.W_w
    warn(
        prose.UNDER_THE_CREST,
        when=stress > allowable,
        cover=Short(case.installation.cover + H_werk, "m"),
        stress=Short(stress, "N/mm2"),
        allowable=Short(allowable, "N/mm2"),
    )
