"""Chapter D: the saddle beams, the roof of an abutment, the hanger and the pile cap."""

from dataclasses import dataclass

from .... import (
    Column,
    Quantity,
    Text,
    calculation,
    check,
    cos,
    each,
    key_for,
    paragraph,
    pi,
    scope,
    section,
    step,
    table,
    tan,
    warn,
)
from ....mechanics.reinforced_section import required_steel
from ....mechanics.span import point_load_deflection, point_load_moment
from ..inputs.dossier import Dossier
from ..inputs.works import AbutmentRoof, Bars, Hanger, PileCap, SaddleBeam, Supports
from ..strength.chapter import Strength
from . import prose


@dataclass(frozen=True)
class _Member:
    """A concrete section to reinforce."""

    key: str
    name: Text
    M: Quantity
    width: Quantity
    depth: Quantity
    bars: Bars


@dataclass(frozen=True)
class _Reinforced:
    member: _Member
    sigma_b: Quantity
    required: Quantity
    provided: Quantity


def supports(case: Dossier, design: Supports, pipe: Strength) -> Quantity | None:
    """Returns the deflection of the hanger's beam, if the case has a hanger."""
    deflection, members = None, []
    with section("Supports || Ondersteuningen", number="D"):
        paragraph(prose.INTRODUCTION)
        if design.saddle_beams:
            with section("Saddle beams on land || Zadelbalken op het land"):
                paragraph(prose.SADDLE_BEAMS)
                reactions = {run.stretch.name: run.R for run in pipe.land.runs}
                members += [_saddle_beam(beam, reactions[beam.stretch]) for beam in design.saddle_beams]
        if design.abutment_roof is not None:
            members.append(_abutment_roof(design.abutment_roof, pipe.land.Q_1, case.crossing.abutments.block_length))
        if design.hanger is not None:
            R, E = pipe.beam.reactions, case.steel.elastic_modulus
            deflection = _hanger(design.hanger, design.allowable_steel_stress, E, R["B"], R["E"])
        if design.pile_cap is not None:
            piles = case.crossing.saddles.piles
            assert piles is not None and pipe.saddle_load is not None  # the limits see to that
            with section("Pile cap at C and D || Poer in C en D", "pile_cap"):
                members += _pile_cap(design.pile_cap, pipe.saddle_load)
                warn(
                    prose.NOT_THREE_PILES,
                    when=piles.count != 3,
                    count=piles.count,
                )
        if members:
            with section("Reinforcement || Wapening"):
                _reinforcement(design, members)
    return deflection


@calculation
def _saddle_beam(beam: SaddleBeam, R: Quantity) -> _Member:
    key, name = f"saddle_beam.{key_for(beam.name)}", Text("saddle beam {name} || zadelbalk {name}", name=beam.name)
    with scope(key):
        # Moment, {name} || Moment, {name}
        M = step(point_load_moment(R, beam.span), "kgf*cm", "moment")
    return _Member(key, name, M, beam.width, beam.effective_depth, beam.bars)


@calculation
def _abutment_roof(roof: AbutmentRoof, Q_1: Quantity, length: Quantity) -> _Member:
    with section("Roof of the abutments || Dek van de landhoofden", "abutment_roof"):
        paragraph(prose.ROOF)
        # Moment at midspan || Veldmoment
        M = step(Q_1 * roof.span**2 / 11, "kgf*cm", "moment")
        # Width of the section || Breedte van de doorsnede
        B = step(length, "cm")
    return _Member("abutment_roof", Text("abutment roof || dek landhoofd"), M, B, roof.effective_depth, roof.bars)


@calculation
def _hanger(hanger: Hanger, allowable: Quantity, E: Quantity, R_B: Quantity, R_E: Quantity) -> Quantity:
    with section("Hangers B and E || Ophangingen B en E", "hanger"):
        paragraph(prose.HANGER)
        # Load on a hanger || Belasting van een ophanging
        P = step(max(R_B, R_E), "kgf", "load")
        # Moment in the beam || Moment in de ligger
        M = step(point_load_moment(P, hanger.beam_span), "kgf*cm")
        # Stress in the hanger's beam || Spanning in de ligger van de ophanging
        sigma_l = step(M / hanger.beam_section_modulus, "kgf/cm2", "beam_stress")
        check(sigma_l <= allowable)
        # Deflection of the beam || Doorbuiging van de ligger
        f_l = step(point_load_deflection(P, hanger.beam_span, E, hanger.beam_second_moment), "cm", "beam_deflection")
        # Stress in the hanger's rod || Spanning in de hangstaaf
        sigma_h = step(P / hanger.rod_core_area, "kgf/cm2", "rod_stress")
        check(sigma_h <= allowable)
        # Stress in a sling || Spanning in een schuine staaf
        sigma_s = step(P / (2 * cos(hanger.sling_angle) * hanger.sling_core_area), "kgf/cm2", "sling_stress")
        check(sigma_s <= allowable)
        # Stress in the spreader || Spanning in de drukstaaf
        sigma_d = step(P * tan(hanger.sling_angle) / (2 * hanger.spreader_area), "kgf/cm2", "spreader_stress")
        # Allowable stress against buckling || Toelaatbare knikspanning
        sigma_bar_d = step(hanger.spreader_buckling_factor * allowable, "kgf/cm2")
        check(sigma_d <= sigma_bar_d)
    return f_l


@calculation
def _pile_cap(cap: PileCap, P_tot: Quantity) -> list[_Member]:
    across, along = cap.across, cap.along
    paragraph(prose.PILE_CAP)
    # Deflection of strip 1 per unit load, times EI || Doorbuiging van strook 1 per eenheidslast, maal EI
    w_1 = step(across.span**3 / 48, "cm3")
    # Deflection of strip 2 per unit load, times EI || Doorbuiging van strook 2 per eenheidslast, maal EI
    w_2 = step(4 * along.span**3 / 243, "cm3")
    # Load on strip 1 || Last op strook 1
    P_1 = step(P_tot * w_2 / (w_1 + w_2), "kgf")
    # Load on strip 2 || Last op strook 2
    P_2 = step(P_tot - P_1, "kgf")
    # Moment in strip 1 || Moment in strook 1
    M_1 = step(point_load_moment(P_1, across.span), "kgf*cm", "across.moment")
    # Moment in strip 2 || Moment in strook 2
    M_2 = step(2 * P_2 * along.span / 9, "kgf*cm", "along.moment")
    first, second = Text("pile cap, strip 1 || poer, strook 1"), Text("pile cap, strip 2 || poer, strook 2")
    return [
        _Member("pile_cap.across", first, M_1, across.width, across.effective_depth, across.bars),
        _Member("pile_cap.along", second, M_2, along.width, along.effective_depth, along.bars),
    ]


def _reinforcement(design: Supports, members: list[_Member]) -> None:
    paragraph(prose.REINFORCEMENT)
    sections, worst = each(members, lambda member: _reinforce(design, member), lambda one: one.required / one.provided)
    table(
        "Required and provided reinforcement || Benodigde en toegepaste wapening",
        [
            Column("Member || Onderdeel"),
            Column("", "kgf*m", "M"),
            Column("", "cm", "B"),
            Column("", "cm", "h"),
            Column("", "kgf/cm2", "sigma_b", 3),
            Column("required || benodigd", "cm2", "A_t"),
            Column("provided || toegepast", "cm2", "A_s"),
        ],
        [
            (member.name, member.M, member.width, member.depth, one.sigma_b, one.required, one.provided)
            for member, one in zip(members, sections, strict=True)
        ],
        bold=[worst],
    )
    for one in sections:
        _check_bars(one)


@calculation
def _reinforce(design: Supports, member: _Member) -> _Reinforced:
    bars, B, sigma_a = member.bars, member.width, design.allowable_reinforcement_stress
    paragraph("The governing member ({name}): || Het maatgevende onderdeel ({name}):", name=member.name)
    with scope(member.key):
        A_t, sigma_b = required_steel(member.M, B, member.depth, sigma_a, design.modular_ratio)
        # Area of one bar || Doorsnede van één staaf
        A_1 = step(pi * bars.diameter**2 / 4, "cm2")
        if bars.count is not None:
            # Reinforcement provided || Toegepaste wapening
            A_s = step(bars.count * A_1, "cm2", "provided_steel")
        else:
            # Reinforcement provided || Toegepaste wapening
            A_s = step(B / bars.spacing * A_1, "cm2", "provided_steel")
    return _Reinforced(member, sigma_b, A_t, A_s)


@calculation
def _check_bars(one: _Reinforced) -> None:
    with scope(one.member.key):
        # Reinforcement, {one.member.name} || Wapening, {one.member.name}
        check(one.required <= one.provided, "reinforcement")
