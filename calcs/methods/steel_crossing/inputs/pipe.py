"""The pipe and its materials."""

from .... import Quantity, at_most, entry, inputs, require
from .common import NAME, below, label_entry, require_entry


@inputs
class Steel:
    yield_strength: Quantity = entry(
        "Yield strength || Vloeigrens", "sigma_vl", "kgf/cm2", above=0, usual=("1800 kgf/cm2", "7500 kgf/cm2")
    )
    tensile_strength: Quantity = entry(
        "Tensile strength || Treksterkte", "sigma_br", "kgf/cm2", above=0, usual=("3000 kgf/cm2", "9000 kgf/cm2")
    )
    elastic_modulus: Quantity = entry(
        "Modulus of elasticity || Elasticiteitsmodulus",
        "E",
        "kgf/cm2",
        above=0,
        usual=("1.9e6 kgf/cm2", "2.2e6 kgf/cm2"),
    )
    poisson_ratio: float = entry(
        "Poisson's ratio || Dwarscontractiecoëfficiënt", "nu", at_least=0, below=0.5, usual=(0.25, 0.35)
    )
    required_rupture_safety: float = entry(
        "Required safety against rupture || Vereiste veiligheid tegen breuk", "n_br_min", at_least=1, usual=(1.5, 5)
    )
    diameter_ratio_at_burst: float = entry(
        "Bore at bursting over original bore || Inwendige middellijn bij breuk, gedeeld door de oorspronkelijke",
        "zeta",
        above=0,
        usual=(1, 1.3),
    )

    def limits(self) -> None:
        require(
            below(self.yield_strength, self.tensile_strength),
            "yield_strength",
            "must be below steel.tensile_strength, {limit} || moet lager zijn dan steel.tensile_strength, {limit}",
            limit=self.tensile_strength,
        )


@inputs
class UnitWeights:
    steel: Quantity = entry("Steel || Staal", "gamma_a", "tf/m3", above=0, usual=("7.5 tf/m3", "8.2 tf/m3"))
    concrete: Quantity = entry("Concrete || Beton", "gamma_b", "tf/m3", above=0, usual=("1.8 tf/m3", "3.5 tf/m3"))
    water: Quantity = entry("Water || Water", "gamma_w", "tf/m3", above=0, usual=("0.95 tf/m3", "1.1 tf/m3"))

    def limits(self) -> None:
        require(
            at_most(self.water, self.concrete),
            "concrete",
            "must not be lighter than water, {water} || mag niet lichter zijn dan water, {water}",
            water=self.water,
        )


@inputs
class WallClass:
    name: str = entry(NAME)
    label: str = label_entry()
    wall_thickness: Quantity = entry("Wall thickness || Wanddikte", "t", "cm", above=0, usual=("0.3 cm", "6 cm"))


@inputs
class Pipe:
    outer_diameter: Quantity = entry(
        "Outer diameter || Uitwendige middellijn", "D_u", "cm", above=0, usual=("10 cm", "250 cm")
    )
    working_pressure: Quantity = entry(
        "Working pressure || Werkdruk", "p", "kgf/cm2", above=0, usual=("1 kgf/cm2", "250 kgf/cm2")
    )
    wall_class: str = entry(
        "Class used || Toegepaste klasse",
        help="The name of one of the classes || De naam van een van de klassen",
    )
    classes: list[WallClass] = entry("Class || Klasse")

    @property
    def chosen(self) -> WallClass:
        return next(item for item in self.classes if item.name == self.wall_class)

    def limits(self) -> None:
        require_entry(self.wall_class, (item.name for item in self.classes), "wall_class")
        for position, item in enumerate(self.classes, 1):
            require(
                at_most(20 * item.wall_thickness, self.outer_diameter),
                f"classes.{position}.wall_thickness",
                "must be at most a twentieth of pipe.outer_diameter, {limit}: the theory is for a thin wall "
                "|| mag ten hoogste een twintigste van pipe.outer_diameter zijn, {limit}: de theorie geldt voor een "
                "dunne wand",
                limit=self.outer_diameter / 20,
            )
