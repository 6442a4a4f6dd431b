"""The inputs of a cased crossing and their limits."""

from ... import Quantity, at_most, entry, inputs, require
from .._verdict import exceeds
from .soil_inputs import Profile, Soil

_FROM_RING_THEORY = "Follows from the bedding angle when left out || Volgt uit de opleghoek indien weggelaten"


@inputs
class Span:
    span: Quantity = entry(
        "Span || Overspanning",
        "L",
        "m",
        above=0,
        usual=("5 m", "100 m"),
        help="The stretch over which the soil settles || De strekking waarover de grond zakt",
    )
    end_restraint_factor: float = entry(
        "Factor for partly fixed ends || Factor voor gedeeltelijke inklemming",
        "r",
        at_most=1,
        help="On the moments and deflections of a simply supported beam; from 2/3 to 1"
        " || Op de momenten en doorbuigingen van een vrij opgelegde ligger; van 2/3 tot 1",
    )
    load_sharing: str = entry(
        "Sharing between casing and support pipe || Verdeling over mantelbuis en steunbuis",
        choices={"approximate": "approximate || benaderd", "exact": "exact || exact"},
    )

    def limits(self) -> None:
        require(
            at_most(2 / 3, self.end_restraint_factor),
            "end_restraint_factor",
            "must be at least 2/3, which gives the moment at a fully fixed end || "
            "moet ten minste 2/3 zijn; dat geeft het moment bij volledige inklemming",
        )


@inputs
class Steel:
    elastic_modulus: Quantity = entry(
        "Modulus of elasticity || Elasticiteitsmodulus",
        "E",
        "kgf/cm2",
        above=0,
        usual=("1900000 kgf/cm2", "2250000 kgf/cm2"),
    )
    unit_weight: Quantity = entry(
        "Unit weight || Volumegewicht", "gamma_st", "tf/m3", above=0, usual=("7.5 tf/m3", "8.2 tf/m3")
    )


def _diameter(pipe: str) -> Quantity:
    return entry("Outer diameter || Uitwendige middellijn", f"D_u_{pipe}", "cm", above=0, usual=("5 cm", "250 cm"))


def _wall(pipe: str) -> Quantity:
    return entry("Wall thickness || Wanddikte", f"t_{pipe}", "cm", above=0, usual=("0.2 cm", "5 cm"))


def _yield(pipe: str) -> Quantity:
    return entry(
        "Yield strength || Vloeigrens", f"sigma_vl_{pipe}", "kgf/cm2", above=0, usual=("1700 kgf/cm2", "7500 kgf/cm2")
    )


def _tensile(pipe: str) -> Quantity:
    return entry(
        "Tensile strength || Treksterkte",
        f"sigma_br_{pipe}",
        "kgf/cm2",
        above=0,
        usual=("3000 kgf/cm2", "9000 kgf/cm2"),
    )


class Pipe:
    """What the three pipes have in common. Each declares these again, under its own symbols."""

    outer_diameter: Quantity
    wall_thickness: Quantity
    yield_strength: Quantity
    tensile_strength: Quantity

    def bore(self) -> Quantity:
        return self.outer_diameter - 2 * self.wall_thickness

    def limits(self) -> None:
        require(
            exceeds(self.outer_diameter, 2 * self.wall_thickness),
            "wall_thickness",
            "leaves no bore; it must be less than {half} || laat geen doorlaat over; moet kleiner zijn dan {half}",
            half=self.outer_diameter / 2,
        )
        require(
            at_most(self.yield_strength, self.tensile_strength),
            "yield_strength",
            "must not exceed the tensile strength, {limit} || mag niet groter zijn dan de treksterkte, {limit}",
            limit=self.tensile_strength,
        )


@inputs
class Casing(Pipe):
    outer_diameter: Quantity = _diameter("m")
    wall_thickness: Quantity = _wall("m")
    yield_strength: Quantity = _yield("m")
    tensile_strength: Quantity = _tensile("m")
    bedding_angle: Quantity = entry(
        "Bedding angle || Opleghoek",
        "beta",
        "deg",
        at_least="0 deg",
        at_most="180 deg",
        usual=("30 deg", None),
        help="The whole supported arc; 120° for a bored pipe || De hele ondersteunde boog; 120° bij een geboorde buis",
    )


@inputs
class SupportPipe(Pipe):
    outer_diameter: Quantity = _diameter("s")
    wall_thickness: Quantity = _wall("s")
    yield_strength: Quantity = _yield("s")
    tensile_strength: Quantity = _tensile("s")


@inputs
class GasPipe(Pipe):
    outer_diameter: Quantity = _diameter("g")
    wall_thickness: Quantity = _wall("g")
    yield_strength: Quantity = _yield("g")
    tensile_strength: Quantity = _tensile("g")
    design_pressure: Quantity = entry(
        "Design pressure || Ontwerpdruk", "p", "kgf/cm2", at_least=0, usual=("0.5 kgf/cm2", "120 kgf/cm2")
    )
    test_pressure: Quantity | None = entry(
        "Test pressure || Beproevingsdruk",
        "p_bp",
        "kgf/cm2",
        default=None,
        above=0,
        usual=("0.5 kgf/cm2", "200 kgf/cm2"),
    )
    clearance_allowance: Quantity = entry(
        "Allowance on the clearance || Aftrek op de vrije hoogte",
        "Delta_h",
        "cm",
        at_least=0,
        usual=(None, "20 cm"),
        help="Taken off the clearance inside the support pipe || Gaat af van de vrije hoogte in de steunbuis",
    )

    def limits(self) -> None:
        super().limits()
        if self.test_pressure is not None:
            require(
                at_most(self.design_pressure, self.test_pressure),
                "test_pressure",
                "must be at least the design pressure, {limit} || moet ten minste de ontwerpdruk zijn, {limit}",
                limit=self.design_pressure,
            )


@inputs
class Coating:
    thickness: Quantity = entry("Thickness || Dikte", "t_b", "cm", above=0, usual=("0.5 cm", "20 cm"))
    unit_weight: Quantity = entry(
        "Unit weight || Volumegewicht", "gamma_b", "tf/m3", above=0, usual=("1.8 tf/m3", "3.6 tf/m3")
    )
    modular_ratio: float = entry(
        "Modulus of steel over that of concrete || Verhouding van de moduli van staal en beton",
        "n_E",
        above=0,
        usual=(5, 25),
    )


@inputs
class Requirements:
    rupture_safety_factor: float = entry(
        "Safety against rupture of a pipe that carries gas || Veiligheid tegen breuk van een gasvoerende buis",
        "n_eis",
        at_least=1,
        usual=(1.5, 5),
    )


@inputs
class Comparison:
    support_pipe_hoop_stress: Quantity = entry(
        "Hoop stress if the support pipe carried the gas || Omtreksspanning als de steunbuis gasvoerend was",
        "sigma_t_s",
        "kgf/cm2",
        at_least=0,
        usual=("50 kgf/cm2", "7500 kgf/cm2"),
    )


@inputs
class Standard:
    moment_coefficient: float | None = entry(
        "Moment coefficient || Momentcoëfficiënt",
        "K_b",
        default=None,
        usual=(0.1, 0.35),
        above=0,
        help=_FROM_RING_THEORY,
        read_for=("casing.bedding_angle",),
    )
    deflection_coefficient: float | None = entry(
        "Deflection coefficient || Deflectiecoëfficiënt",
        "K_z",
        default=None,
        usual=(0.07, 0.16),
        above=0,
        help=_FROM_RING_THEORY,
        read_for=("casing.bedding_angle",),
    )


@inputs
class Crossing:
    crossing: Span = entry("Crossing || Kruising")
    soil: Soil = entry("Soil || Grond")
    profile: Profile | None = entry("Soil profile || Grondprofiel", default=None)
    steel: Steel = entry("Steel of all three pipes || Staal van de drie buizen")
    casing: Casing = entry("Casing || Mantelbuis")
    support_pipe: SupportPipe = entry("Support pipe || Steunbuis")
    gas_pipe: GasPipe = entry("Gas pipe || Gasbuis")
    concrete_coating: Coating = entry("Concrete coating of the gas pipe || Betonbekleding van de gasbuis")
    requirements: Requirements = entry("Requirements || Eisen")
    comparison: Comparison | None = entry("Comparison || Vergelijking", default=None)
    standard: Standard = entry("Spangler's coefficients || Coëfficiënten van Spangler", default={})

    def limits(self) -> None:
        require(
            self.soil.mean_load is not None or self.profile is not None,
            "soil.mean_load",
            "is needed where there is no [profile] || is nodig als er geen [profile] is",
        )
        require(
            exceeds(self.casing.bore(), self.support_pipe.outer_diameter),
            "support_pipe.outer_diameter",
            "does not fit; it must be less than the bore of the casing, {bore} || "
            "past niet; moet kleiner zijn dan de inwendige middellijn van de mantelbuis, {bore}",
            bore=self.casing.bore(),
        )
        gas = self.gas_pipe
        needed = gas.outer_diameter + 2 * self.concrete_coating.thickness + gas.clearance_allowance
        require(
            exceeds(self.support_pipe.bore(), needed),
            "gas_pipe.outer_diameter",
            "has no room; with concrete_coating.thickness and gas_pipe.clearance_allowance it takes {needed}, and "
            "the bore of the support pipe is {bore} || past niet; met concrete_coating.thickness en "
            "gas_pipe.clearance_allowance is {needed} nodig, en de steunbuis is inwendig {bore}",
            needed=needed,
            bore=self.support_pipe.bore(),
        )
        require(
            exceeds(self.steel.unit_weight, self.soil.water_unit_weight),
            "steel.unit_weight",
            "must exceed soil.water_unit_weight, {water} || moet groter zijn dan soil.water_unit_weight, {water}",
            water=self.soil.water_unit_weight,
        )
