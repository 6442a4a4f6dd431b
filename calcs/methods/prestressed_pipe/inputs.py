"""The inputs of a prestressed pipe and their limits."""

from ... import Quantity, at_most, entry, inputs, require
from .._concrete_pipes.inputs import Installation, Loads


@inputs
class Pipe:
    inner_diameter: Quantity = entry("Inner diameter || Inwendige middellijn", "D_i", "mm", above=0)
    wall_thickness: Quantity = entry(
        "Wall thickness, cover coat included || Wanddikte, met de deklaag", "t", "mm", above=0
    )
    prestressed_thickness: Quantity = entry(
        "Prestressed thickness || Voorgespannen dikte",
        "h_t",
        "mm",
        above=0,
        help="The core, or the whole wall if the coat is prestressed too || "
        "De kernbuis, of de hele wand als ook de deklaag is voorgespannen",
    )

    def limits(self) -> None:
        require(
            at_most(self.prestressed_thickness, self.wall_thickness),
            "prestressed_thickness",
            "must not exceed the wall thickness, {t} || mag niet groter zijn dan de wanddikte, {t}",
            t=self.wall_thickness,
        )


@inputs
class Concrete:
    compressive_strength: Quantity = entry(
        "Design compressive strength || Rekenwaarde van de druksterkte", "f_prime_b", "N/mm2", above=0
    )
    tensile_strength: Quantity = entry(
        "Design tensile strength || Rekenwaarde van de treksterkte", "f_b", "N/mm2", above=0
    )
    elastic_modulus: Quantity = entry("Modulus of elasticity || Elasticiteitsmodulus", "E_prime_b", "N/mm2", above=0)
    unit_weight: Quantity = entry("Unit weight || Volumegewicht", "gamma_b", "kN/m3", above=0)
    shrinkage_strain: float = entry("Final shrinkage strain || Eindwaarde van de krimp", "epsilon_r", at_least=0)
    creep_factor: float = entry(
        "Creep factor || Kruipfactor",
        "phi",
        at_least=0,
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
    diameter: Quantity = entry("Wire diameter || Draaddiameter", "d_p", "mm", above=0)
    pitch: Quantity = entry("Pitch of the spiral || Spoed van de spiraal", "s_p", "mm", above=0)
    elastic_modulus: Quantity = entry("Modulus of elasticity || Elasticiteitsmodulus", "E_p", "N/mm2", above=0)
    winding_stress: Quantity = entry("Winding stress || Wikkelspanning", "sigma_p_0", "N/mm2", above=0)
    relaxation_loss: Quantity = entry(
        "Final loss by relaxation || Eindwaarde van het relaxatieverlies",
        "Delta_sigma_p_relax",
        "N/mm2",
        at_least=0,
        help="As stated by the manufacturer || Volgens opgave van de fabrikant",
    )

    def limits(self) -> None:
        require(
            at_most(self.diameter, self.pitch),
            "pitch",
            "must be at least the wire diameter, {d} || moet ten minste de draaddiameter zijn, {d}",
            d=self.diameter,
        )


@inputs
class Safety:
    rupture_factor: float = entry(
        "Load factor for rupture || Belastingsfactor voor breuk", "gamma", default=1.7, at_least=1
    )
    relative_strength_factor: float = entry(
        "Factor for relative strength || Factor voor relatieve sterkte",
        "gamma_rel",
        default=1.2,
        at_least=1,
        help="How much stronger the crossing must be than this pipe || "
        "Hoeveel sterker de kruising moet zijn dan deze buis",
    )


@inputs
class LineLoadTest:
    failure_load: Quantity = entry(
        "Line load at failure || Lijnlast bij bezwijken",
        "Q_u",
        "kN/m",
        above=0,
        help="Serves only the older method, which has no verdict || "
        "Dient alleen voor de oudere methode, die niet wordt getoetst",
    )


@inputs
class PrestressedPipe:
    pipe: Pipe = entry("Pipe || Buis")
    concrete: Concrete = entry("Concrete || Beton")
    wire: Wire = entry("Prestressing wire || Voorspandraad")
    installation: Installation = entry("Installation || Ligging")
    loads: Loads = entry("Loads || Belastingen")
    safety: Safety = entry("Safety || Veiligheid", default={})
    line_load_test: LineLoadTest | None = entry("Line-load test || Lijn-lijnproef", default=None)
