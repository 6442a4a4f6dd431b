"""The inputs of chapter D."""

from .... import Quantity, entry, inputs, require
from .common import HIGHEST_SHEAR, NAME, STEEL_STRESS, label_entry

_SPAN = "Span || Overspanning"
_WIDTH = "Width || Breedte"
_DEPTH = "Effective depth || Nuttige hoogte"
_BARS = "Bars || Wapening"
_COUNT_OR_SPACING = "Give a count or a spacing || Geef een aantal of een hartafstand op"


@inputs
class Bars:
    diameter: Quantity = entry("Bar diameter || Staafmiddellijn", "phi_s", "cm", above=0, usual=("0.5 cm", "5 cm"))
    count: int | None = entry(
        "Number of bars || Aantal staven", "n_s", default=None, at_least=1, help=_COUNT_OR_SPACING, usual=(None, 40)
    )
    spacing: Quantity | None = entry(
        "Bar spacing || Hartafstand van de staven",
        "s_s",
        "cm",
        default=None,
        above=0,
        help=_COUNT_OR_SPACING,
        usual=("4 cm", "50 cm"),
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
class StripAcross:
    span: Quantity = entry(_SPAN, "L_p1", "cm", above=0, usual=("30 cm", "400 cm"))
    width: Quantity = entry(_WIDTH, "B_p1", "cm", above=0, usual=("20 cm", "400 cm"))
    effective_depth: Quantity = entry(_DEPTH, "h_p1", "cm", above=0, usual=("8 cm", "200 cm"))
    bars: Bars = entry(_BARS, "p1")


@inputs
class StripAlong:
    span: Quantity = entry(_SPAN, "L_p2", "cm", above=0, usual=("30 cm", "400 cm"))
    width: Quantity = entry(_WIDTH, "B_p2", "cm", above=0, usual=("20 cm", "400 cm"))
    effective_depth: Quantity = entry(_DEPTH, "h_p2", "cm", above=0, usual=("8 cm", "200 cm"))
    bars: Bars = entry(_BARS, "p2")


@inputs
class PileCap:
    across: StripAcross = entry("Strip parallel to the base || Strook evenwijdig aan de basis")
    along: StripAlong = entry("Strip from base to apex || Strook van basis naar top")


@inputs
class SaddleBeam:
    name: str = entry(NAME)
    label: str = label_entry()
    stretch: str = entry(
        "Carries the stretch || Draagt de strekking", help="The name of a land stretch || De naam van een strekking"
    )
    span: Quantity = entry(_SPAN, "L_zb", "cm", above=0, usual=("30 cm", "600 cm"))
    width: Quantity = entry(_WIDTH, "B_zb", "cm", above=0, usual=("15 cm", "300 cm"))
    effective_depth: Quantity = entry(_DEPTH, "h_zb", "cm", above=0, usual=("8 cm", "300 cm"))
    bars: Bars = entry(_BARS, "zb")
    top_bars: Bars | None = entry("Top bars || Bovenwapening", "st", default=None)
    height: Quantity | None = entry(
        "Height at the bearings || Hoogte bij de opleggingen",
        "H_zb",
        "cm",
        default=None,
        above=0,
        usual=("10 cm", "400 cm"),
        help="For the shear stress; without it the effective depth counts "
        "|| Voor de schuifspanning; zonder deze maat telt de nuttige hoogte",
    )


@inputs
class AbutmentRoof:
    span: Quantity = entry(_SPAN, "L_dek", "m", above=0, usual=("0.3 m", "6 m"))
    effective_depth: Quantity = entry(_DEPTH, "h_dek", "cm", above=0, usual=("5 cm", "150 cm"))
    bars: Bars = entry(_BARS, "dek")


@inputs
class Hanger:
    beam_span: Quantity = entry(
        "Span of the beam || Overspanning van de ligger", "L_l", "cm", above=0, usual=("50 cm", "1500 cm")
    )
    beam_section_modulus: Quantity = entry(
        "Section modulus of the beam || Weerstandsmoment van de ligger",
        "W_l",
        "cm3",
        above=0,
        usual=("30 cm3", "20000 cm3"),
    )
    beam_second_moment: Quantity = entry(
        "Second moment of the beam || Traagheidsmoment van de ligger",
        "I_l",
        "cm4",
        above=0,
        usual=("200 cm4", "1e6 cm4"),
    )
    rod_core_area: Quantity = entry(
        "Core area of the rod || Kerndoorsnede van de hangstaaf", "F_h", "cm2", above=0, usual=("0.5 cm2", "100 cm2")
    )
    sling_core_area: Quantity = entry(
        "Core area of one sling || Kerndoorsnede van één schuine staaf",
        "F_s",
        "cm2",
        above=0,
        usual=("0.5 cm2", "100 cm2"),
    )
    sling_angle: Quantity = entry(
        "Angle of a sling to the vertical || Hoek van een schuine staaf met de verticaal",
        "theta",
        "deg",
        at_least="0 deg",
        below="90 deg",
        usual=("5 deg", "70 deg"),
    )
    spreader_area: Quantity = entry(
        "Area of the spreader || Doorsnede van de drukstaaf", "F_d", "cm2", above=0, usual=("2 cm2", "200 cm2")
    )
    spreader_buckling_factor: float = entry(
        "Buckling factor of the spreader || Knikfactor van de drukstaaf",
        "alpha_k",
        above=0,
        at_most=1,
        help="From the code's table, for the spreader's slenderness || Uit de tabel van het voorschrift, bij de "
        "slankheid van de drukstaaf",
        read_for=tuple(f"supports.hanger.spreader_{size}" for size in ("area", "length", "second_moment")),
        usual=(0.05, None),
    )
    spreader_length: Quantity | None = entry(
        "Length of the spreader || Lengte van de drukstaaf",
        "l_d",
        "cm",
        default=None,
        above=0,
        usual=("10 cm", "400 cm"),
    )
    spreader_second_moment: Quantity | None = entry(
        "Least second moment of the spreader || Kleinste traagheidsmoment van de drukstaaf",
        "I_d",
        "cm4",
        default=None,
        above=0,
        usual=("0.5 cm4", "10000 cm4"),
    )


@inputs
class Supports:
    allowable_steel_stress: Quantity = entry(
        STEEL_STRESS, "sigma_bar_s", "kgf/cm2", above=0, usual=("800 kgf/cm2", "3600 kgf/cm2")
    )
    allowable_reinforcement_stress: Quantity = entry(
        "Allowable stress in reinforcement || Toelaatbare spanning in de wapening",
        "sigma_bar_a",
        "kgf/cm2",
        above=0,
        usual=("800 kgf/cm2", "4500 kgf/cm2"),
    )
    modular_ratio: float = entry("Modular ratio || Verhouding van de elasticiteitsmoduli", "n", above=0, usual=(5, 25))
    allowable_concrete_stress: Quantity | None = entry(
        "Allowable compression in concrete || Toelaatbare betondrukspanning",
        "sigma_bar_b",
        "kgf/cm2",
        default=None,
        above=0,
        usual=("20 kgf/cm2", "400 kgf/cm2"),
    )
    allowable_concrete_shear: Quantity | None = entry(
        "Allowable shear in concrete || Toelaatbare schuifspanning in beton",
        "tau_bar_b",
        "kgf/cm2",
        default=None,
        above=0,
        usual=("2 kgf/cm2", HIGHEST_SHEAR),
    )
    saddle_beams: list[SaddleBeam] | None = entry("Saddle beam || Zadelbalk", default=None)
    abutment_roof: AbutmentRoof | None = entry("Roof of the abutment || Dek van het landhoofd", default=None)
    hanger: Hanger | None = entry("Hanger || Ophanging", default=None)
    pile_cap: PileCap | None = entry("Pile cap || Poer", default=None)
