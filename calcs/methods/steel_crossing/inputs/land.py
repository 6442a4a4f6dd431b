"""The stretches on land, and the piles under a saddle."""

from .... import Quantity, entry, inputs, require
from .common import BEDDING, NAME, PILES, SADDLE_LENGTH, below, label_entry


@inputs
class Piles:
    count: int = entry("Number of piles || Aantal palen", "n_p", at_least=1, usual=(None, 12))
    capacity: Quantity = entry(
        "Allowable pile load || Toelaatbare paalbelasting", "P_bar", "tf", above=0, usual=("1 tf", "200 tf")
    )
    concrete_volume: Quantity = entry(
        "Concrete on the piles || Beton op de palen", "V_b", "m3", above=0, usual=("0.02 m3", "15 m3")
    )


@inputs
class Bend:
    radius: Quantity = entry("Radius || Straal", "R_b", "m", above=0, usual=("0.5 m", "500 m"))
    shape: str = entry(
        "Shape || Vorm", choices={"sag": "sag, hollow upward || holle bocht", "hog": "hog, a crest || bolle bocht"}
    )


@inputs
class Stretch:
    name: str = entry(NAME)
    label: str = label_entry()
    span: Quantity = entry(
        "Distance between saddles || Hartafstand van de steunpunten", "L_L", "m", above=0, usual=("1 m", "25 m")
    )
    saddle_length: Quantity = entry(SADDLE_LENGTH, "l_0", "m", above=0, usual=("0.1 m", "3 m"))
    bedding_angle: Quantity = entry(
        BEDDING, "phi_B", "deg", at_least="0 deg", at_most="180 deg", usual=("30 deg", None)
    )
    bend: Bend | None = entry("Vertical bend || Verticale bocht", default=None)
    piles: Piles | None = entry(PILES, default=None)

    def limits(self) -> None:
        require(
            below(self.saddle_length, self.span),
            "saddle_length",
            "must be shorter than the span, {span} || moet korter zijn dan de overspanning, {span}",
            span=self.span,
        )


@inputs
class Land:
    soil_load: Quantity = entry(
        "Soil load || Grondbelasting",
        "Q_g",
        "kgf/m",
        above=0,
        help="Without the pipe's own weight || Zonder het eigen gewicht van de buis",
        usual=("100 kgf/m", "25000 kgf/m"),
    )
    stretches: list[Stretch] = entry("Stretch || Strekking")
