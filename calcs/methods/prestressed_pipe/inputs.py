"""The inputs of a prestressed pipe and their limits."""

from ... import Quantity, at_most, entry, inputs, require
from ...sheet.schema import Bound
from .._concrete_pipes.inputs import (
    USUAL_BORE,
    USUAL_CONCRETE_WEIGHT,
    USUAL_RUPTURE_FACTOR,
    USUAL_STEEL_MODULUS,
    USUAL_STRENGTH,
    USUAL_TOP_PRESSURE,
    USUAL_WALL,
    Installation,
    Loads,
)

_USUAL_MODULUS = ("20000 N/mm2", "55000 N/mm2")
_USUAL_WIRE = ("2 mm", "12 mm")
_USUAL_PITCH = ("5 mm", "100 mm")
_USUAL_WINDING = ("500 N/mm2", "1500 N/mm2")
_USUAL_RELAXATION = ("10 N/mm2", "250 N/mm2")


@inputs
class Pipe:
    inner_diameter: Quantity = entry("Inner diameter || Inwendige middellijn", "D_i", "mm", above=0, usual=USUAL_BORE)
    wall_thickness: Quantity = entry(
        "Wall thickness, cover coat included || Wanddikte, met de deklaag", "t", "mm", above=0, usual=USUAL_WALL
    )
    prestressed_thickness: Quantity = entry(
        "Prestressed thickness || Voorgespannen dikte",
        "h_t",
        "mm",
        usual=USUAL_WALL,
        above=0,
        help="The core, or the whole wall if the coat is prestressed too || "
        "De kernbuis, of de hele wand als ook de deklaag is voorgespannen",
    )

    def limits(self) -> None:
        self.require_core_in_wall("prestressed_thickness")

    def require_core_in_wall(self, key: str) -> None:
        require(
            at_most(self.prestressed_thickness, self.wall_thickness),
            key,
            "must not exceed the wall thickness, {t} || mag niet groter zijn dan de wanddikte, {t}",
            t=self.wall_thickness,
        )


@inputs
class Concrete:
    compressive_strength: Quantity = entry(
        "Design compressive strength || Rekenwaarde van de druksterkte",
        "f_prime_b",
        "N/mm2",
        above=0,
        usual=USUAL_STRENGTH,
    )
    tensile_strength: Quantity = entry(
        "Design tensile strength || Rekenwaarde van de treksterkte",
        "f_b",
        "N/mm2",
        above=0,
        usual=("0.8 N/mm2", "5 N/mm2"),
    )
    elastic_modulus: Quantity = entry(
        "Modulus of elasticity || Elasticiteitsmodulus", "E_prime_b", "N/mm2", above=0, usual=_USUAL_MODULUS
    )
    unit_weight: Quantity = entry(
        "Unit weight || Volumegewicht", "gamma_b", "kN/m3", above=0, usual=USUAL_CONCRETE_WEIGHT
    )
    shrinkage_strain: float = entry(
        "Final shrinkage strain || Eindwaarde van de krimp", "epsilon_r", at_least=0, usual=(0.00005, 0.001)
    )
    creep_factor: float = entry(
        "Creep factor || Kruipfactor",
        "phi",
        at_least=0,
        usual=(0.5, 5),
        help="Final creep as a multiple of the elastic shortening || "
        "Eindwaarde van de kruip als veelvoud van de elastische verkorting",
    )

    def limits(self) -> None:
        # Keeps the compressed face on the linear branch at the crack limit, up to the largest prestress allowed.
        require(
            at_most(self.tensile_strength, self.compressive_strength / 5),
            "tensile_strength",
            "must not exceed a fifth of the compressive strength, {limit} || "
            "mag niet groter zijn dan een vijfde van de druksterkte, {limit}",
            limit=self.compressive_strength / 5,
        )


@inputs
class Wire:
    diameter: Quantity = entry("Wire diameter || Draaddiameter", "d_p", "mm", above=0, usual=_USUAL_WIRE)
    pitch: Quantity = entry("Pitch of the spiral || Spoed van de spiraal", "s_p", "mm", above=0, usual=_USUAL_PITCH)
    elastic_modulus: Quantity = entry(
        "Modulus of elasticity || Elasticiteitsmodulus", "E_p", "N/mm2", above=0, usual=USUAL_STEEL_MODULUS
    )
    winding_stress: Quantity = entry(
        "Winding stress || Wikkelspanning", "sigma_p_0", "N/mm2", above=0, usual=_USUAL_WINDING
    )
    relaxation_loss: Quantity = entry(
        "Final loss by relaxation || Eindwaarde van het relaxatieverlies",
        "Delta_sigma_p_relax",
        "N/mm2",
        at_least=0,
        usual=_USUAL_RELAXATION,
        help="As stated by the manufacturer || Volgens opgave van de fabrikant",
    )

    tensile_strength: Quantity | None = entry(
        "Tensile strength || Treksterkte",
        "f_p",
        "N/mm2",
        default=None,
        above=0,
        usual=("1000 N/mm2", "2200 N/mm2"),
        help="When left out, the wire fails only where that of the source breaks || "
        "Indien weggelaten voldoet de draad pas niet waar die van de bron breekt",
    )

    def limits(self) -> None:
        self.require_room("pitch")

    def require_room(self, key: str) -> None:
        require(
            at_most(self.diameter, self.pitch),
            key,
            "must be at least the wire diameter, {d} || moet ten minste de draaddiameter zijn, {d}",
            d=self.diameter,
        )


@inputs
class Safety:
    rupture_factor: float = entry(
        "Load factor for rupture || Belastingsfactor voor breuk",
        "gamma",
        default=1.7,
        at_least=1,
        usual=USUAL_RUPTURE_FACTOR,
    )
    relative_strength_factor: float = entry(
        "Factor for relative strength || Factor voor relatieve sterkte",
        "gamma_rel",
        default=1.2,
        at_least=1,
        usual=(1.1, 2),
        help="How much stronger the crossing must be than the pipe outside the dike || "
        "Hoeveel sterker de kruising moet zijn dan de veldleiding",
    )


@inputs
class LineLoadTest:
    failure_load: Quantity = entry(
        "Line load at failure || Lijnlast bij bezwijken",
        "Q_u",
        "kN/m",
        above=0,
        usual=("5 kN/m", "2000 kN/m"),
        help="Serves only the older method, which has no verdict || "
        "Dient alleen voor de oudere methode, die niet wordt getoetst",
    )


def _own(label: str, symbol: str, unit: str, usual: tuple[Bound, Bound]) -> Quantity | None:
    return entry(label, f"{symbol}_vl", unit, default=None, above=0, usual=usual)


def _own_angle(label: str, symbol: str) -> Quantity | None:
    return entry(label, f"{symbol}_vl", "deg", default=None, at_least=0, at_most="180 deg")


@inputs
class FieldPipe:
    """What is left out is as in the crossing."""

    inner_diameter: Quantity | None = _own("Inner diameter || Inwendige middellijn", "D_i", "mm", USUAL_BORE)
    wall_thickness: Quantity | None = _own("Wall thickness || Wanddikte", "t", "mm", USUAL_WALL)
    prestressed_thickness: Quantity | None = _own(
        "Prestressed thickness || Voorgespannen dikte", "h_t", "mm", USUAL_WALL
    )
    compressive_strength: Quantity | None = _own(
        "Design compressive strength || Rekenwaarde van de druksterkte", "f_prime_b", "N/mm2", USUAL_STRENGTH
    )
    elastic_modulus: Quantity | None = _own(
        "Modulus of the concrete || Elasticiteitsmodulus van het beton", "E_prime_b", "N/mm2", _USUAL_MODULUS
    )
    wire_diameter: Quantity | None = _own("Wire diameter || Draaddiameter", "d_p", "mm", _USUAL_WIRE)
    wire_pitch: Quantity | None = _own("Pitch of the spiral || Spoed van de spiraal", "s_p", "mm", _USUAL_PITCH)
    winding_stress: Quantity | None = _own("Winding stress || Wikkelspanning", "sigma_p_0", "N/mm2", _USUAL_WINDING)
    relaxation_loss: Quantity | None = _own(
        "Final loss by relaxation || Eindwaarde van het relaxatieverlies",
        "Delta_sigma_p_relax",
        "N/mm2",
        _USUAL_RELAXATION,
    )
    bedding_angle: Quantity | None = _own_angle(
        "Bedding angle, on a plain bedding || Opleghoek, op een doorgaand bed", "beta"
    )
    load_angle: Quantity | None = _own_angle("Load angle || Belastinghoek", "alpha")
    top_pressure: Quantity | None = entry(
        "Top load from soil and traffic || Bovenbelasting door grond en verkeer",
        "q_v_vl",
        "kN/m2",
        default=None,
        at_least=0,
        usual=USUAL_TOP_PRESSURE,
        help="Take it low: that makes the field pipe strong || Neem haar laag: dat maakt de veldleiding sterk",
    )
    service_pressure: Quantity | None = entry(
        "Allowable service pressure || Toelaatbare gebruiksdruk",
        "p_bar_vl",
        "bar",
        default=None,
        above=0,
        usual=("0.1 bar", "40 bar"),
        help="In place of all the rest, for a pipe of another kind || "
        "In plaats van al het andere, voor een buis van een andere soort",
    )

    def limits(self) -> None:
        described = [name for name, value in vars(self).items() if value is not None and name != "service_pressure"]
        require(
            self.service_pressure is None or not described,
            "service_pressure",
            "cannot stand beside {keys}; give the pressure or the pipe || "
            "kan niet naast {keys} staan; geef de druk of de buis op",
            keys=", ".join(described),
        )


@inputs
class PrestressedPipe:
    pipe: Pipe = entry("Pipe || Buis")
    concrete: Concrete = entry("Concrete || Beton")
    wire: Wire = entry("Prestressing wire || Voorspandraad")
    installation: Installation = entry("Installation || Ligging")
    loads: Loads = entry("Loads || Belastingen")
    safety: Safety = entry("Safety || Veiligheid", default={})
    field_pipe: FieldPipe | None = entry(
        "Pipe outside the dike || Veldleiding",
        default=None,
        help="What is left out is as in the crossing || Wat is weggelaten, is zoals in de kruising",
    )
    line_load_test: LineLoadTest | None = entry("Line-load test || Lijn-lijnproef", default=None)
