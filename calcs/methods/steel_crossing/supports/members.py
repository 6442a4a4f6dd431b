"""Moments and shears in the concrete supports."""

from .... import Quantity, Text, calculation, key_for, label_of, scope, step
from ....mechanics.span import point_load_moment
from ....sheet.structs import struct
from ..inputs.dossier import Dossier
from ..inputs.supports import AbutmentRoof, Bars, PileCap, SaddleBeam, StripAcross, StripAlong
from ..stages import not_checked
from ..strength.land import Run


@struct
class Member:
    """A concrete section to reinforce."""

    key: str
    mark: str  # its subscript
    name: Text
    M: Quantity
    D: Quantity
    width: Quantity
    depth: Quantity
    height: Quantity  # that takes the shear
    bars: Bars


def beam_key(beam: SaddleBeam) -> str:
    return f"saddle_beam.{key_for(beam.name)}"


def saddle_beams(beams: list[SaddleBeam], runs: list[Run]) -> list[Member]:
    reactions, found = {run.stretch.name: run.R for run in runs}, []
    for number, beam in enumerate(beams, 1):
        key, mark = beam_key(beam), f"zb{number}"
        name = Text("saddle beam {name} || zadelbalk {name}", name=label_of(beam))
        with scope(key, mark):
            sagging, hogging, D = _saddle_beam(name, reactions[beam.stretch], beam.span)
        sizes = beam.width, beam.effective_depth, beam.effective_depth if beam.height is None else beam.height
        found.append(Member(key, mark, name, sagging, D, *sizes, beam.bars))
        top = Text("{name}, top || {name}, boven", name=name)
        if beam.top_bars is None:
            not_checked(Text("Top bars, {name} || Bovenwapening, {name}", name=name))
        else:
            found.append(Member(f"{key}.top", f"st_{mark}", top, hogging, D, *sizes, beam.top_bars))
    for run in runs:
        if beams and all(beam.stretch != run.stretch.name for beam in beams):
            not_checked(Text("Saddle beam, {name} || Zadelbalk, {name}", name=run.name))
    return found


@calculation
def _saddle_beam(name: Text, R: Quantity, L: Quantity) -> tuple[Quantity, Quantity, Quantity]:
    # Moment at midspan, {name} || Veldmoment, {name}
    M = step(point_load_moment(R, L), "kgf*m", "moment")
    # Moment at the bearings, {name} || Steunpuntsmoment, {name}
    M_st = step(M / 3, "kgf*m", "hogging_moment")
    # Shear, {name} || Dwarskracht, {name}
    D = step(R / 2, "kgf", "shear")
    return M, M_st, D


@calculation
def roof(case: Dossier, slab: AbutmentRoof, Q_1: Quantity) -> Member:
    length = case.crossing.abutments.block_length
    # Load on the roof || Belasting op het dek
    q_dek = step(max(Q_1, case.land.soil_load * length / case.pipe.outer_diameter), "kgf/m", "load")
    # Moment in the roof || Veldmoment in het dek
    M_dek = step(q_dek * slab.span**2 / 11, "kgf*m", "moment")
    # Shear in the roof || Dwarskracht in het dek
    D_dek = step(q_dek * slab.span / 2, "kgf", "shear")
    # Width of the roof's section || Breedte van de doorsnede van het dek
    B_dek = step(length, "cm")
    name, depth = Text("abutment roof || dek landhoofd"), slab.effective_depth
    return Member("abutment_roof", "dek", name, M_dek, D_dek, B_dek, depth, depth, slab.bars)


@calculation
def pile_cap(cap: PileCap, P_tot: Quantity) -> list[Member]:
    across, along = cap.across, cap.along
    # Deflection of strip 1 per unit load, times EI || Doorbuiging van strook 1 per eenheidslast, maal EI
    w_1 = step(across.span**3 / 48, "cm3")
    # Deflection of strip 2 per unit load, times EI || Doorbuiging van strook 2 per eenheidslast, maal EI
    w_2 = step(4 * along.span**3 / 243, "cm3")
    # Load on strip 1 || Last op strook 1
    P_1 = step(P_tot * w_2 / (w_1 + w_2), "kgf")
    # Load on strip 2 || Last op strook 2
    P_2 = step(P_tot - P_1, "kgf")
    # Moment in strip 1 || Moment in strook 1
    M_p1 = step(point_load_moment(P_1, across.span), "kgf*m", "across.moment")
    # Moment in strip 2 || Moment in strook 2
    M_p2 = step(2 * P_2 * along.span / 9, "kgf*m", "along.moment")
    # Shear in strip 1 || Dwarskracht in strook 1
    D_p1 = step(P_1 / 2, "kgf")
    # Shear in strip 2 || Dwarskracht in strook 2
    D_p2 = step(2 * P_2 / 3, "kgf")
    return [_strip("across", "1", M_p1, D_p1, across), _strip("along", "2", M_p2, D_p2, along)]


def _strip(key: str, number: str, M: Quantity, D: Quantity, strip: StripAcross | StripAlong) -> Member:
    name, depth = Text("pile cap, strip {number} || poer, strook {number}", number=number), strip.effective_depth
    return Member(f"pile_cap.{key}", f"p{number}", name, M, D, strip.width, depth, depth, strip.bars)
