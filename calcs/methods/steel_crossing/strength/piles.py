"""What the supports of the pipe pass on to their piles and sheet piles."""

from .... import Quantity, Text, calculation, check, figure, key_for, paragraph, pi, scope, step
from ..inputs.dossier import Dossier, Piles
from . import prose
from .beam import Beam
from .land import Land
from .pile_figures import saddle_piles


def foundations(case: Dossier, land: Land, beam: Beam) -> Quantity | None:
    """Returns the load on the piles of one saddle in the bed, if the case has those."""
    paragraph(prose.FOUNDATIONS)
    loads, saddle_load = [], None
    for run in land.runs:
        if (piles := run.stretch.piles) is not None:
            name = Text("stretch {name} || strekking {name}", name=run.stretch.name)
            with scope(f"land.{key_for(run.stretch.name)}"):
                total = _on_land(name, run.R, piles, case.unit_weights.concrete)
                loads.append((name, _pile_load(name, total, piles), piles.capacity))
    if (piles := case.crossing.saddles.piles) is not None:
        name = Text("saddles C and D || zadels C en D")
        with scope("saddles"):
            saddle_load = _in_bed(case, beam.reactions["C"], beam.reactions["D"], piles)
            loads.append((name, _pile_load(name, saddle_load, piles), piles.capacity))
    with scope("abutments"):
        _sheet_pile_load(case, beam.reactions["A"], beam.reactions["F"])
    if loads:
        figure("Pile loads against capacity || Paalbelastingen en draagvermogen", lambda: saddle_piles(loads))
    return saddle_load


@calculation
def _on_land(name: Text, R: Quantity, piles: Piles, gamma_b: Quantity) -> Quantity:
    # Load with concrete, {name} || Belasting met beton, {name}
    P_tot = step(R + gamma_b * piles.concrete_volume, "tf")
    return P_tot


@calculation
def _in_bed(case: Dossier, R_C: Quantity, R_D: Quantity, piles: Piles) -> Quantity:
    weights = case.unit_weights
    # Load with concrete, saddles C and D || Belasting met beton, zadels C en D
    P_tot = step(max(R_C, R_D) + (weights.concrete - weights.water) * piles.concrete_volume, "tf", "total_load")
    return P_tot


@calculation
def _pile_load(name: Text, P_tot: Quantity, piles: Piles) -> Quantity:
    # Pile load, {name} || Paalbelasting, {name}
    P = step(P_tot / piles.count, "tf", "pile_load")
    check(P <= piles.capacity)
    return P


@calculation
def _sheet_pile_load(case: Dossier, R_A: Quantity, R_F: Quantity) -> None:
    block, D_u = case.crossing.abutments, case.pipe.outer_diameter
    # Concrete in an abutment || Beton in een landhoofd
    V_A = step((block.block_width * block.block_height - pi * D_u**2 / 4) * block.block_length, "m3", symbol="V_bA")
    # Load on one sheet pile || Belasting per damplank
    P_d = step((max(R_A, R_F) + case.unit_weights.concrete * V_A) / block.sheet_pile_count, "tf", "sheet_pile_load")
