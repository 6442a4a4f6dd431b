"""The inputs of chapter F."""

from .... import Quantity, entry, inputs, require
from .common import HIGHEST_SHEAR, NAME, STEEL_STRESS, label_entry


@inputs
class Ties:
    count: int = entry("Number of ties || Aantal verbindingen", "n_v", at_least=1, usual=(None, 30))
    allowable_stress: Quantity = entry(
        STEEL_STRESS, "sigma_bar_v", "kgf/cm2", above=0, usual=("800 kgf/cm2", "3600 kgf/cm2")
    )
    strap_width: Quantity = entry(
        "Strap width || Breedte van een strip", "b_st", "cm", above=0, usual=("2 cm", "40 cm")
    )
    strap_thickness: Quantity = entry(
        "Strap thickness || Dikte van een strip", "d_st", "cm", above=0, usual=("0.4 cm", "6 cm")
    )
    strap_angle: Quantity = entry(
        "Half the angle between the straps || Halve hoek tussen de strippen",
        "beta",
        "deg",
        at_least="0 deg",
        below="90 deg",
        usual=("1 deg", "60 deg"),
    )
    channel_span: Quantity = entry(
        "Span of the channel || Overspanning van het U-profiel", "L_u", "cm", above=0, usual=("10 cm", "300 cm")
    )
    channel_section_modulus: Quantity = entry(
        "Section modulus of the channel || Weerstandsmoment van het U-profiel",
        "W_u",
        "cm3",
        above=0,
        usual=("10 cm3", "5000 cm3"),
    )
    weld_length: Quantity = entry(
        "Weld length per tie || Laslengte per verbinding", "l_las", "cm", above=0, usual=("4 cm", "300 cm")
    )
    weld_throat: Quantity = entry(
        "Throat of the weld || Keelhoogte van de las", "a_las", "cm", above=0, usual=("0.3 cm", "3 cm")
    )


@inputs
class PileRow:
    soil_heights: list[Quantity] = entry(
        "Soil height on each pile || Grondhoogte boven elke paal", "h", "m", above=0, usual=("0.1 m", "10 m")
    )
    spacings: list[Quantity] = entry("Pile spacings || Paalafstanden", "s", "m", above=0, usual=("0.3 m", "5 m"))
    end_lengths: list[Quantity] = entry(
        "Floor beyond the first and last pile || Vloer voorbij de eerste en laatste paal",
        "e",
        "m",
        above=0,
        usual=("0.05 m", "3 m"),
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
    name: str = entry(NAME)
    label: str = label_entry()
    floor_width: Quantity = entry(
        "Width of the floor || Breedte van de vloer", "B_v", "m", above=0, usual=("2 m", "50 m")
    )
    retained_height: Quantity = entry("Retained height || Kerende hoogte", "h_k", "m", above=0, usual=("0.1 m", "6 m"))
    mound_width: Quantity = entry(
        "Width of the mound || Breedte van het grondlichaam", "B_g", "m", above=0, usual=("2 m", "60 m")
    )
    mound_height: Quantity = entry(
        "Height of the mound || Hoogte van het grondlichaam", "h_g", "m", at_least=0, usual=(None, "10 m")
    )
    plank_spans: list[Quantity] = entry(
        "Plank spans || Overspanningen van de planken", "a", "m", above=0, usual=("0.3 m", "4 m")
    )
    plank_soil_heights: list[Quantity] = entry(
        "Soil heights at their ends || Grondhoogten aan de einden daarvan",
        "h_pl",
        "m",
        above=0,
        usual=("0.1 m", "10 m"),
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
    soil_unit_weight: Quantity = entry(
        "Unit weight of soil || Volumegewicht van grond", "gamma_g", "tf/m3", above=0, usual=("1 tf/m3", "2.3 tf/m3")
    )
    earth_pressure_coefficient: float = entry(
        "Coefficient of earth pressure at rest || Neutrale gronddrukcoëfficiënt", "K_0", above=0, usual=(0.3, 1)
    )
    pile_capacity: Quantity = entry(
        "Allowable load along a pile || Toelaatbare belasting in de paalas",
        "P_bar_as",
        "tf",
        above=0,
        usual=("1 tf", "100 tf"),
    )
    pile_rake: float = entry(
        "Rake of the piles || Schoorstand van de palen",
        "i_p",
        at_least=0,
        help="0.25 is 1 in 4; 0 for plumb piles || 0,25 is 1 op 4; 0 voor palen te lood",
        usual=(None, 0.5),
    )
    plank_thickness: Quantity = entry(
        "Plank thickness || Dikte van de planken", "d_pl", "cm", above=0, usual=("2 cm", "30 cm")
    )
    allowable_plank_stress: Quantity = entry(
        "Allowable stress in planks || Toelaatbare spanning in de planken",
        "sigma_bar_pl",
        "kgf/cm2",
        above=0,
        usual=("30 kgf/cm2", "300 kgf/cm2"),
    )
    cap_beam_width: Quantity = entry(
        "Width of a cap beam || Breedte van een kesp", "b_k", "cm", above=0, usual=("5 cm", "60 cm")
    )
    cap_beam_depth: Quantity = entry(
        "Depth of a cap beam || Hoogte van een kesp", "d_k", "cm", above=0, usual=("5 cm", "60 cm")
    )
    allowable_cap_beam_stress: Quantity = entry(
        "Allowable stress in cap beams || Toelaatbare spanning in de kespen",
        "sigma_bar_k",
        "kgf/cm2",
        above=0,
        usual=("30 kgf/cm2", "300 kgf/cm2"),
    )
    allowable_timber_shear: Quantity | None = entry(
        "Allowable shear in timber || Toelaatbare schuifspanning in hout",
        "tau_bar_h",
        "kgf/cm2",
        default=None,
        above=0,
        usual=("4 kgf/cm2", HIGHEST_SHEAR),
    )
    ties: Ties = entry("Ties to the sheet piling || Verbindingen met de damwand")
    sides: list[Floor] = entry("Side || Zijde")
