"""Chapter D: the saddle beams, the roof of an abutment, the hanger and the pile cap."""

from ... import Quantity, Text, calculation, check, cos, key_for, paragraph, pi, section, step, tan, warn
from ...mechanics.reinforced_section import required_steel
from ...mechanics.span import point_load_deflection, point_load_moment
from .inputs import Dossier
from .inputs_works import AbutmentRoof, Bars, Hanger, PileCap, SaddleBeam, Supports
from .strength import Strength


def supports(case: Dossier, design: Supports, pipe: Strength) -> Quantity | None:
    """Returns the deflection of the hanger's beam, if the case has a hanger."""
    deflection = None
    with section("Supports || Ondersteuningen", number="D"):
        paragraph(
            "The supports take the reactions of chapter C. Concrete is calculated as cracked and elastic, with the "
            "reinforcement at its allowable stress. The concrete stress is given but not checked: the method has no "
            "limit for it. || De ondersteuningen nemen de reacties uit hoofdstuk C op. Beton is berekend als "
            "gescheurd en elastisch, met de wapening op de toelaatbare spanning. De betonspanning is vermeld maar "
            "niet getoetst: de methode kent daarvoor geen grens."
        )
        for beam in design.saddle_beams or []:
            reaction = next(run.R for run in pipe.land.runs if run.stretch.name == beam.stretch)
            _saddle_beam(design, beam, reaction)
        if design.abutment_roof is not None:
            _abutment_roof(design, design.abutment_roof, pipe.land.Q_1, case.crossing.abutments.block_length)
        if design.hanger is not None:
            reactions, E = pipe.beam.reactions, case.steel.elastic_modulus
            deflection = _hanger(design.hanger, design.allowable_steel_stress, E, reactions["B"], reactions["E"])
        if design.pile_cap is not None:
            piles = case.crossing.saddles.piles
            assert piles is not None and pipe.saddle_load is not None  # the limits see to that
            with section("Pile cap at C and D || Poer in C en D", "pile_cap"):
                _pile_cap(design, design.pile_cap, pipe.saddle_load)
                warn(
                    "The pile cap is calculated as a triangle on three piles, but the case has {count}. || "
                    "De poer is berekend als driehoek op drie palen, maar het geval heeft er {count}.",
                    when=piles.count != 3,
                    count=piles.count,
                )
    return deflection


@calculation
def _reinforcement(design: Supports, name: Text, M: Quantity, width: Quantity, depth: Quantity, bars: Bars) -> None:
    A_t, _ = required_steel(M, width, depth, design.allowable_reinforcement_stress, design.modular_ratio)
    if bars.spacing is None:
        # Reinforcement provided || Toegepaste wapening
        A_s = step(bars.count * pi * bars.diameter**2 / 4, "cm2", "provided_steel")
    else:
        # Reinforcement provided || Toegepaste wapening
        A_s = step(width / bars.spacing * pi * bars.diameter**2 / 4, "cm2", "provided_steel")
    # Reinforcement, {name} || Wapening, {name}
    check(A_t <= A_s, "reinforcement")


@calculation
def _saddle_beam(design: Supports, beam: SaddleBeam, R: Quantity) -> None:
    title = Text("Saddle beam {name} || Zadelbalk {name}", name=beam.name)
    with section(title, f"saddle_beam.{key_for(beam.name)}"):
        paragraph(
            "The reaction of stretch {stretch} stands in the middle of a simple span. || "
            "De reactie van strekking {stretch} staat midden op een vrij opgelegde balk.",
            stretch=beam.stretch,
        )
        # Moment at midspan || Veldmoment
        M = step(point_load_moment(R, beam.span), "kgf*cm", "moment")
        name = Text("saddle beam {name} || zadelbalk {name}", name=beam.name)
        _reinforcement(design, name, M, beam.width, beam.effective_depth, beam.bars)


@calculation
def _abutment_roof(design: Supports, roof: AbutmentRoof, Q_1: Quantity, length: Quantity) -> None:
    with section("Roof of the abutments || Dek van de landhoofden", "abutment_roof"):
        paragraph(
            "The concrete above the pipe keeps the soil off it. It is partly fixed in the walls and works over the "
            "length of the block. || Het beton boven de buis houdt de grond ervan af. Het is gedeeltelijk ingeklemd "
            "in de wanden en werkt over de lengte van het blok."
        )
        # Moment at midspan || Veldmoment
        M = step(Q_1 * roof.span**2 / 11, "kgf*cm", "moment")
        # Width of the section || Breedte van de doorsnede
        B = step(length, "cm")
        _reinforcement(design, Text("abutment roof || dek van het landhoofd"), M, B, roof.effective_depth, roof.bars)


@calculation
def _hanger(hanger: Hanger, allowable: Quantity, E: Quantity, R_B: Quantity, R_E: Quantity) -> Quantity:
    with section("Hangers B and E || Ophangingen B en E", "hanger"):
        paragraph(
            "The clamp hangs on two slings, which a spreader holds apart. They meet in one rod, in the middle of a "
            "simply supported beam on the sheet piling. || De beugel hangt aan twee schuine staven, die een drukstaaf "
            "uit elkaar houdt. Zij komen samen in één hangstaaf, midden aan een ligger die vrij op de damwanden ligt."
        )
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
def _pile_cap(design: Supports, cap: PileCap, P_tot: Quantity) -> None:
    across, along = cap.across, cap.along
    paragraph(
        "The load stands in the centroid of the triangle: in the middle of strip 1, parallel to the base, and at a "
        "third of strip 2, from base to apex. The strips share it so that they deflect alike, at equal stiffness. || "
        "De last staat in het zwaartepunt van de driehoek: midden op strook 1, evenwijdig aan de basis, en op een "
        "derde van strook 2, van basis naar top. De stroken delen de last zo dat zij bij gelijke stijfheid evenveel "
        "doorbuigen."
    )
    # Deflection of strip 1 per unit load, times EI || Doorbuiging van strook 1 per eenheidslast, maal EI
    w_1 = step(across.span**3 / 48, "cm3")
    # Deflection of strip 2 per unit load, times EI || Doorbuiging van strook 2 per eenheidslast, maal EI
    w_2 = step(4 * along.span**3 / 243, "cm3")
    # Load on strip 1 || Last op strook 1
    P_1 = step(P_tot * w_2 / (w_1 + w_2), "kgf")
    # Load on strip 2 || Last op strook 2
    P_2 = step(P_tot - P_1, "kgf")
    with section("Strip 1, parallel to the base || Strook 1, evenwijdig aan de basis", "across"):
        # Moment under the load || Moment onder de last
        M = step(point_load_moment(P_1, across.span), "kgf*cm", "moment")
        name = Text("pile cap, strip 1 || poer, strook 1")
        _reinforcement(design, name, M, across.width, across.effective_depth, across.bars)
    with section("Strip 2, from base to apex || Strook 2, van basis naar top", "along"):
        # Moment under the load || Moment onder de last
        M = step(2 * P_2 * along.span / 9, "kgf*cm", "moment")
        name = Text("pile cap, strip 2 || poer, strook 2")
        _reinforcement(design, name, M, along.width, along.effective_depth, along.bars)
