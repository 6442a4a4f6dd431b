"""The inputs of the optional chapters D to G, with their limits."""

from .... import Quantity, entry, inputs, require

_NAME = "Name || Naam"
_SPAN = "Span || Overspanning"
_WIDTH = "Width || Breedte"
_DEPTH = "Effective depth || Nuttige hoogte"
_BARS = "Bars || Wapening"
_STEEL_STRESS = "Allowable steel stress || Toelaatbare staalspanning"
_COUNT_OR_SPACING = "Give a count or a spacing || Geef een aantal of een hartafstand op"


@inputs
class Bars:
    diameter: Quantity = entry("Bar diameter || Staafmiddellijn", "phi", "cm", above=0)
    count: int | None = entry(
        "Number of bars || Aantal staven", "n_s", default=None, at_least=1, help=_COUNT_OR_SPACING
    )
    spacing: Quantity | None = entry(
        "Bar spacing || Hartafstand van de staven", "s", "cm", default=None, above=0, help=_COUNT_OR_SPACING
    )

    def limits(self) -> None:
        require(
            self.count is not None or self.spacing is not None,
            "count",
            "missing; bars need a count or a spacing || ontbreekt; geef count of spacing op",
        )
        require(
            self.count is None or self.spacing is None,
            "spacing",
            "bars take a count or a spacing, not both || geef count of spacing op, niet beide",
        )


@inputs
class Strip:
    span: Quantity = entry(_SPAN, "L", "cm", above=0)
    width: Quantity = entry(_WIDTH, "B", "cm", above=0)
    effective_depth: Quantity = entry(_DEPTH, "h", "cm", above=0)
    bars: Bars = entry(_BARS)


@inputs
class SaddleBeam:
    name: str = entry(_NAME)
    stretch: str = entry(
        "Carries the stretch || Draagt de strekking", help="The name of a land stretch || De naam van een strekking"
    )
    span: Quantity = entry(_SPAN, "L", "cm", above=0)
    width: Quantity = entry(_WIDTH, "B", "cm", above=0)
    effective_depth: Quantity = entry(_DEPTH, "h", "cm", above=0)
    bars: Bars = entry(_BARS)


@inputs
class AbutmentRoof:
    span: Quantity = entry(_SPAN, "L", "m", above=0)
    effective_depth: Quantity = entry(_DEPTH, "h", "cm", above=0)
    bars: Bars = entry(_BARS)


@inputs
class Hanger:
    beam_span: Quantity = entry("Span of the beam || Overspanning van de ligger", "L", "cm", above=0)
    beam_section_modulus: Quantity = entry(
        "Section modulus of the beam || Weerstandsmoment van de ligger", "W", "cm3", above=0
    )
    beam_second_moment: Quantity = entry(
        "Second moment of the beam || Traagheidsmoment van de ligger", "I", "cm4", above=0
    )
    rod_core_area: Quantity = entry("Core area of the rod || Kerndoorsnede van de hangstaaf", "F_h", "cm2", above=0)
    sling_core_area: Quantity = entry(
        "Core area of one sling || Kerndoorsnede van één schuine staaf", "F_s", "cm2", above=0
    )
    sling_angle: Quantity = entry(
        "Angle of a sling to the vertical || Hoek van een schuine staaf met de verticaal",
        "theta",
        "deg",
        at_least="0 deg",
        below="90 deg",
    )
    spreader_area: Quantity = entry("Area of the spreader || Doorsnede van de drukstaaf", "F_d", "cm2", above=0)
    spreader_buckling_factor: float = entry(
        "Buckling factor of the spreader || Knikfactor van de drukstaaf",
        "alpha_k",
        above=0,
        at_most=1,
        help="From the code's table, for the spreader's slenderness || Uit de tabel van het voorschrift, bij de "
        "slankheid van de drukstaaf",
        read_for=("supports.hanger.spreader_area",),
    )


@inputs
class PileCap:
    across: Strip = entry("Strip parallel to the base || Strook evenwijdig aan de basis")
    along: Strip = entry("Strip from base to apex || Strook van basis naar top")


@inputs
class Supports:
    allowable_steel_stress: Quantity = entry(_STEEL_STRESS, "sigma_bar_s", "kgf/cm2", above=0)
    allowable_reinforcement_stress: Quantity = entry(
        "Allowable stress in reinforcement || Toelaatbare spanning in de wapening", "sigma_bar_a", "kgf/cm2", above=0
    )
    modular_ratio: float = entry("Modular ratio || Verhouding van de elasticiteitsmoduli", "n", above=0)
    saddle_beams: list[SaddleBeam] | None = entry("Saddle beam || Zadelbalk", default=None)
    abutment_roof: AbutmentRoof | None = entry("Roof of the abutment || Dek van het landhoofd", default=None)
    hanger: Hanger | None = entry("Hanger || Ophanging", default=None)
    pile_cap: PileCap | None = entry("Pile cap || Poer", default=None)


@inputs
class Wall:
    name: str = entry(_NAME)
    bending_moment: Quantity = entry("Bending moment || Buigend moment", "M_d", "tf*m/m", above=0)
    anchor_load: Quantity = entry("Anchor load per metre of wall || Ankerkracht per meter wand", "q_a", "tf/m", above=0)
    anchor_spacing: Quantity = entry("Anchor spacing || Hartafstand van de ankers", "s", "m", above=0)
    waling_overhang: Quantity | None = entry(
        "Overhang of the waling || Overstek van de gording",
        "e",
        "m",
        default=None,
        above=0,
        help="For a waling on two anchors; leave out if it is continuous || Voor een gording op twee ankers; "
        "weglaten als zij doorgaat",
    )


@inputs
class SheetPiling:
    allowable_stress: Quantity = entry(_STEEL_STRESS, "sigma_bar_s", "kgf/cm2", above=0)
    section_modulus: Quantity = entry(
        "Section modulus of the wall || Weerstandsmoment van de damwand", "W_d", "cm3/m", above=0
    )
    anchor_core_area: Quantity = entry("Core area of an anchor || Kerndoorsnede van een anker", "F_a", "cm2", above=0)
    waling_section_modulus: Quantity = entry(
        "Section modulus of the waling || Weerstandsmoment van de gording", "W_g", "cm3", above=0
    )
    walls: list[Wall] = entry("Wall || Wand")


@inputs
class Ties:
    count: int = entry("Number of ties || Aantal verbindingen", "n_v", at_least=1)
    allowable_stress: Quantity = entry(_STEEL_STRESS, "sigma_bar_s", "kgf/cm2", above=0)
    strap_width: Quantity = entry("Strap width || Breedte van een strip", "b_s", "cm", above=0)
    strap_thickness: Quantity = entry("Strap thickness || Dikte van een strip", "d_s", "cm", above=0)
    strap_angle: Quantity = entry(
        "Half the angle between the straps || Halve hoek tussen de strippen",
        "beta",
        "deg",
        at_least="0 deg",
        below="90 deg",
    )
    channel_span: Quantity = entry("Span of the channel || Overspanning van het U-profiel", "L_u", "cm", above=0)
    channel_section_modulus: Quantity = entry(
        "Section modulus of the channel || Weerstandsmoment van het U-profiel", "W_u", "cm3", above=0
    )
    weld_length: Quantity = entry("Weld length per tie || Laslengte per verbinding", "l_las", "cm", above=0)
    weld_throat: Quantity = entry("Throat of the weld || Keeldoorsnede van de las", "a_las", "cm", above=0)


@inputs
class PileRow:
    soil_heights: list[Quantity] = entry("Soil height on each pile || Grondhoogte boven elke paal", "h", "m", above=0)
    spacings: list[Quantity] = entry("Pile spacings || Paalafstanden", "s", "m", above=0)
    end_lengths: list[Quantity] = entry(
        "Floor beyond the first and last pile || Vloer voorbij de eerste en laatste paal", "e", "m", above=0
    )

    def limits(self) -> None:
        require(
            len(self.spacings) == len(self.soil_heights) - 1,
            "spacings",
            "needs one item fewer than the {n} soil_heights || moet één waarde minder hebben dan de {n} soil_heights",
            n=str(len(self.soil_heights)),
        )
        require(len(self.end_lengths) == 2, "end_lengths", "needs two items || moet twee waarden hebben")


@inputs
class Floor:
    name: str = entry(_NAME)
    floor_width: Quantity = entry("Width of the floor || Breedte van de vloer", "B_v", "m", above=0)
    retained_height: Quantity = entry("Retained height || Kerende hoogte", "h_k", "m", above=0)
    mound_width: Quantity = entry("Width of the mound || Breedte van het grondlichaam", "B_g", "m", above=0)
    mound_height: Quantity = entry("Height of the mound || Hoogte van het grondlichaam", "h_g", "m", at_least=0)
    plank_spans: list[Quantity] = entry("Plank spans || Overspanningen van de planken", "a", "m", above=0)
    plank_soil_heights: list[Quantity] = entry(
        "Soil heights at their ends || Grondhoogten aan de einden daarvan", "h_p", "m", above=0
    )
    pile_rows: list[PileRow] = entry("Pile row || Palenrij")

    def limits(self) -> None:
        require(
            len(self.plank_spans) == len(self.pile_rows),
            "plank_spans",
            "needs one item for each of the {n} pile_rows || moet één waarde hebben voor elk van de {n} pile_rows",
            n=str(len(self.pile_rows)),
        )
        require(
            len(self.plank_soil_heights) == len(self.plank_spans) + 1,
            "plank_soil_heights",
            "needs one item more than the {n} plank_spans || moet één waarde meer hebben dan de {n} plank_spans",
            n=str(len(self.plank_spans)),
        )


@inputs
class RelievingFloor:
    soil_unit_weight: Quantity = entry("Unit weight of soil || Volumiek gewicht van grond", "gamma_g", "tf/m3", above=0)
    earth_pressure_coefficient: float = entry(
        "Coefficient of earth pressure at rest || Neutrale gronddrukcoëfficiënt", "K_0", above=0
    )
    pile_capacity: Quantity = entry(
        "Allowable load along a pile || Toelaatbare belasting in de paalas", "P_bar", "tf", above=0
    )
    pile_rake: float = entry(
        "Rake of the piles || Schoorstand van de palen",
        "i",
        at_least=0,
        help="0.25 is 1 in 4; 0 for plumb piles || 0,25 is 1 op 4; 0 voor palen te lood",
    )
    plank_thickness: Quantity = entry("Plank thickness || Dikte van de planken", "d_p", "cm", above=0)
    allowable_plank_stress: Quantity = entry(
        "Allowable stress in planks || Toelaatbare spanning in de planken", "sigma_bar_p", "kgf/cm2", above=0
    )
    cap_beam_width: Quantity = entry("Width of a cap beam || Breedte van een kesp", "b_k", "cm", above=0)
    cap_beam_depth: Quantity = entry("Depth of a cap beam || Hoogte van een kesp", "d_k", "cm", above=0)
    allowable_cap_beam_stress: Quantity = entry(
        "Allowable stress in cap beams || Toelaatbare spanning in de kespen", "sigma_bar_k", "kgf/cm2", above=0
    )
    ties: Ties = entry("Ties to the sheet piling || Verbindingen met de damwand")
    sides: list[Floor] = entry("Side || Zijde")


@inputs
class Execution:
    end_overhang: Quantity = entry(
        "Level pipe beyond A and F while sinking || Overstek voorbij A en F bij het afzinken", "e", "m", at_least=0
    )
    test_yield_fraction: float = entry(
        "Share of yield allowed in the water test || Toelaatbaar deel van de vloeigrens bij het afpersen",
        "eta",
        above=0,
        at_most=1,
    )
    test_pressure: Quantity | None = entry(
        "Prescribed test pressure || Voorgeschreven afpersdruk", "p_t", "bar", default=None, above=0
    )
